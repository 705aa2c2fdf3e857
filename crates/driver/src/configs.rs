//! The framebuffer configurations that GLX and EGL offer, and the sizes of their buffers.

use std::sync::LazyLock;

use relicgl::Config;

/// The longest side of a pbuffer or pixmap. Every adapter that wgpu supports in full allows this much.
pub(crate) const MAX_SIDE: i32 = 8192;
/// The longest wait between swaps that a program can ask for, in refreshes of the display.
pub(crate) const MAX_SWAP_INTERVAL: u32 = 8;

/// Every configuration, those that programs most often want first. An ID is a place in this list, plus one.
pub(crate) static ALL: LazyLock<Vec<Config>> = LazyLock::new(|| {
    let mut all: Vec<_> = (0..=4).flat_map(|aux| (0..=u8::MAX).map(move |bits| from_bits(bits, aux))).collect();
    all.retain(|c| !(c.color_index && (c.alpha || c.accum || c.multisample)));
    all.sort_by_key(|c| {
        let rarity = 2 * c.aux_buffers + u8::from(c.stereo) + u8::from(c.multisample) + u8::from(c.accum);
        (c.color_index, rarity, !c.double_buffered, !c.depth, !c.stencil, !c.alpha)
    });
    all
});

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
    pub(crate) fn of(config: Config) -> Self {
        let bits = |present, bits| if present { bits } else { 0 };
        let (color, alpha) = (bits(!config.color_index, 8), bits(config.alpha, 8));
        Self {
            buffer: if config.color_index { 8 } else { 3 * color + alpha },
            color,
            alpha,
            depth: bits(config.depth, 24),
            stencil: bits(config.stencil, 8),
            accum: bits(config.accum, 16),
            samples: bits(config.multisample, 4),
        }
    }
}
