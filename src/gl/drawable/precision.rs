//! How fine a drawable's buffers are.

use super::Config;
use crate::gpu::{Format, Gpu};

/// How fine the buffers of a [`Config`] are. A field counts only if the configuration has that buffer.
///
/// Start from [`Precision::default`] and set the fields that you need, or choose from [`Gpu::precisions`].
///
/// ```
/// # use relicgl::*;
/// # let gpu = Gpu::new(&GpuOptions::default())?;
/// let mut precision = Precision::default();
/// precision.color_bits = 10;
/// precision.depth_bits = 32;
/// let config = Config { depth: true, ..Config::default() };
/// let drawable = Drawable::headless(&gpu, config, 640, 480)?.with_precision(precision)?;
///
/// let mut gl = Context::new(&gpu, config);
/// gl.make_current(Some(&drawable), Some(&drawable))?;
/// assert_eq!(gl.get(StateName::DepthBits)?.integers(), [32]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Precision {
    /// Bits of red, of green and of blue: 8 (the default), or 10 (`Rgb10a2Unorm`), which leaves alpha 2.
    pub color_bits: u8,
    /// 24 (the default), 16 (`Depth16Unorm`, without stencil only), or 32 (`Depth32Float` or `Depth32FloatStencil8`).
    pub depth_bits: u8,
    /// Samples a pixel: 4 (the default), or 2, 8 or 16 where the device has them.
    pub samples: u8,
    /// While `GL_FRAMEBUFFER_SRGB` is enabled, colours are blended as light and stored as sRGB. For 8 bits only.
    pub srgb: bool,
}

impl Default for Precision {
    fn default() -> Self {
        Self { color_bits: 8, depth_bits: 24, samples: 4, srgb: false }
    }
}

impl Precision {
    pub(crate) fn color_format(self) -> Format {
        match self {
            Self { color_bits: 10, .. } => Format::Rgb10A2,
            Self { srgb: true, .. } => Format::Srgba8,
            _ => Format::Rgba8,
        }
    }

    pub(crate) fn depth_format(self, config: Config) -> Option<Format> {
        match (config.depth.then_some(self.depth_bits), config.stencil) {
            (None, false) => None,
            (Some(16), false) => Some(Format::Depth16),
            (Some(32), false) => Some(Format::Depth32),
            (Some(32), true) => Some(Format::Depth32Stencil),
            _ => Some(Format::DepthStencil),
        }
    }

    pub(crate) fn sample_count(self, config: Config) -> u32 {
        if config.multisample { self.samples.into() } else { 1 }
    }

    pub(super) fn check(self, gpu: &Gpu, config: Config) -> Result<(), String> {
        let Self { color_bits, depth_bits, samples, srgb } = self;
        let stored = self.depth_format(config).map(|format| gpu.storage_for(format, self.sample_count(config)));
        if !matches!(color_bits, 8 | 10) {
            Err(format!("colours have 8 or 10 bits, not {color_bits}"))
        } else if config.color_index && (color_bits != 8 || srgb) {
            Err("colour indices have 8 bits, and are not sRGB".to_owned())
        } else if srgb && color_bits != 8 {
            Err("only 8-bit colours can be sRGB".to_owned())
        } else if config.multisample && !gpu.sample_counts().contains(&samples.into()) {
            Err(format!("this device has {:?} samples a pixel, not {samples}", gpu.sample_counts()))
        } else if config.depth && stored.map(Format::depth_bits) != Some(depth_bits) {
            let beside = if config.stencil { " beside stencil" } else { "" };
            Err(format!("this device has no depth buffer of {depth_bits} bits{beside}"))
        } else {
            Ok(())
        }
    }
}

impl Gpu {
    /// Every precision that a drawable of this configuration can have here, the default first. Fields that do not count
    /// for the configuration keep their defaults.
    pub fn precisions(&self, config: Config) -> Vec<Precision> {
        let depths: &[u8] = if config.depth { &[24, 16, 32] } else { &[24] };
        let counts: &[u8] = if config.multisample { &[4, 2, 8, 16] } else { &[4] };
        let mut all = Vec::new();
        for (color_bits, srgb) in [(8, false), (8, true), (10, false)] {
            for &depth_bits in depths {
                all.extend(counts.iter().map(|&samples| Precision { color_bits, depth_bits, samples, srgb }));
            }
        }
        all.retain(|precision| precision.check(self, config).is_ok());
        all
    }
}
