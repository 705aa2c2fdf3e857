//! The framebuffer configurations that GLX and EGL offer, and the sizes of their buffers.

use std::sync::{LazyLock, OnceLock};

use relicgl::{Config, Drawable, Gpu, Precision};

use crate::process;

/// The longest side of a pbuffer or pixmap. Every adapter that wgpu supports in full allows this much.
pub(crate) const MAX_SIDE: i32 = 8192;
/// The longest wait between swaps that a program can ask for, in refreshes of the display.
pub(crate) const MAX_SWAP_INTERVAL: u32 = 8;

/// The buffers of a configuration.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) struct Mode {
    pub(crate) config: Config,
    pub(crate) precision: Precision,
    /// Its windows pass alpha on to the window system. On X11 that takes a visual of 32 bits.
    pub(crate) translucent: bool,
}

/// Every configuration that some device has, the commonest first. An ID is a place in this list, plus one.
pub(crate) static ALL: LazyLock<Vec<Mode>> = LazyLock::new(|| {
    let mut usual: Vec<_> = (0..=4).flat_map(|aux| (0..=u8::MAX).map(move |bits| from_bits(bits, aux))).collect();
    usual.retain(|&config| is_possible(config));
    usual.sort_by_key(|c| {
        let rarity = 2 * c.aux_buffers + u8::from(c.stereo) + u8::from(c.multisample) + u8::from(c.accum);
        (c.color_index, rarity, !c.double_buffered, !c.depth, !c.stencil, !c.alpha)
    });
    usual.iter().copied().map(Mode::from).chain(unusual(&usual)).collect()
});

/// The other precisions and translucency. Programs ask for at least so many bits, so in place of all combinations,
/// one that has everything serves those who want auxiliary or accumulation buffers, or stencil without depth.
fn unusual(configs: &[Config]) -> impl Iterator<Item = Mode> {
    let is_plain = |c: &Config| c.aux_buffers == 0 && !c.accum && (c.depth || !c.stencil);
    let is_full = |c: &Config| c.aux_buffers == 4 && c.accum && c.alpha && c.depth && c.stencil;
    let mut all = Vec::new();
    for (color_bits, translucent) in [(8, false), (8, true), (10, false)] {
        for &config in configs.iter().filter(|c| !c.color_index && (is_plain(c) || is_full(c))) {
            let depths: &[u8] = match (config.depth, config.stencil) {
                (false, _) => &[24],
                (true, false) => &[24, 16, 32],
                (true, true) => &[24, 32],
            };
            let counts: &[u8] = if config.multisample { &[4, 2, 8, 16] } else { &[4] };
            for (&depth_bits, &samples) in depths.iter().flat_map(|depth| counts.iter().map(move |it| (depth, it))) {
                let mut precision = Precision::default();
                (precision.color_bits, precision.depth_bits, precision.samples) = (color_bits, depth_bits, samples);
                all.push(Mode { config, precision, translucent });
            }
        }
    }
    all.into_iter().filter(|&mode| mode != mode.config.into() && (mode.config.alpha || !mode.translucent))
}

impl From<Config> for Mode {
    fn from(config: Config) -> Self {
        Self { config, precision: Precision::default(), translucent: false }
    }
}

impl Mode {
    /// As GLX and WGL offer it. Other drivers let any window of 8 bits heed `GL_FRAMEBUFFER_SRGB`, so programs enable
    /// that without having asked for such a configuration.
    pub(crate) fn srgb_capable(mut self) -> Self {
        self.precision.srgb = self.precision.color_bits == 8 && !self.config.color_index;
        self
    }

    /// Whether the device has it. Only those that some devices lack make this ask for the device.
    pub(crate) fn is_offered(self, gpu: impl FnOnce() -> Result<&'static Gpu, String>) -> bool {
        /// With depth and samples, without stencil and with it.
        static PRECISIONS: OnceLock<[Vec<Precision>; 2]> = OnceLock::new();
        let Self { config, precision, .. } = self;
        if precision.samples == 4 && !(precision.depth_bits == 32 && config.stencil) {
            return true;
        }
        let offered = PRECISIONS.get_or_init(|| {
            let config = |stencil| Config { depth: true, stencil, multisample: true, ..Config::default() };
            let gpu = gpu().ok();
            [false, true].map(|stencil| gpu.map(|gpu| gpu.precisions(config(stencil))).unwrap_or_default())
        });
        offered[usize::from(config.stencil)].contains(&precision)
    }

    /// Whether it has the caveat of being slow. Sorting would otherwise give the most bits to whoever asks for any, and
    /// few programs want to pay for 32 of depth, or expect two of alpha on a screen that does not show ten of colour.
    pub(crate) fn is_slow(self, has_windows: bool) -> bool {
        self.precision.depth_bits == 32 || self.precision.color_bits == 10 && !has_windows
    }

    /// A drawable with these buffers, which nothing shows yet.
    pub(crate) fn drawable(self, (width, height): (u32, u32)) -> Result<Drawable, String> {
        let drawable = Drawable::headless(process::gpu()?, self.config, width, height);
        drawable.and_then(|it| it.with_precision(self.precision)).map_err(|error| error.to_string())
    }
}

pub(crate) fn is_possible(c: Config) -> bool {
    c.aux_buffers <= 4 && !(c.color_index && (c.alpha || c.accum || c.multisample))
}

/// A configuration from its flags, in the order that `relicgl.h` has them.
pub(crate) fn from_bits(bits: u8, aux_buffers: u8) -> Config {
    let [double_buffered, stereo, alpha, depth, stencil, accum, multisample, color_index] =
        std::array::from_fn(|bit| bits >> bit & 1 == 1);
    Config { double_buffered, stereo, aux_buffers, alpha, depth, stencil, accum, multisample, color_index }
}

/// The bits in each buffer of a configuration, as the window systems report them.
pub(crate) struct Sizes {
    pub(crate) buffer: i32,
    /// Each of red, green and blue.
    pub(crate) color: i32,
    pub(crate) alpha: i32,
    pub(crate) depth: i32,
    pub(crate) stencil: i32,
    /// Each of the four components.
    pub(crate) accum: i32,
    pub(crate) samples: i32,
}

impl Sizes {
    pub(crate) fn of(Mode { config, precision, .. }: Mode) -> Self {
        let bits = |present, bits: u8| if present { bits.into() } else { 0 };
        let color = bits(!config.color_index, precision.color_bits);
        let alpha = bits(config.alpha, 32 - 3 * precision.color_bits);
        Self {
            buffer: if config.color_index { 8 } else { 3 * color + alpha },
            color,
            alpha,
            depth: bits(config.depth, precision.depth_bits),
            stencil: bits(config.stencil, 8),
            accum: bits(config.accum, 16),
            samples: bits(config.multisample, precision.samples),
        }
    }
}
