//! Drawables.

/// Which buffers a drawable has. The default is a single front left colour buffer.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Config {
    /// Back buffers beside the front ones.
    pub double_buffered: bool,
    /// Right buffers beside the left ones.
    pub stereo: bool,
    /// From 0 to 4 auxiliary colour buffers.
    pub aux_buffers: u8,
    /// 8 bits of alpha in each colour buffer.
    pub alpha: bool,
    /// A 24-bit depth buffer.
    pub depth: bool,
    /// An 8-bit stencil buffer.
    pub stencil: bool,
    /// An accumulation buffer.
    pub accum: bool,
    /// Four samples a pixel.
    pub multisample: bool,
    /// Colour buffers hold 8-bit indices into the drawable's palette.
    pub color_index: bool,
}

/// A window, or an image in memory.
#[derive(Clone)]
pub struct Drawable;
