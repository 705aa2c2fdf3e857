//! How images store their texels.

use super::{Component, Numeric};

/// How texels are stored. Colour formats hold red, green, blue and alpha in that order, as far as they go.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Format {
    Rgba8,
    /// As `Rgba8`, but sampling and filtering decode sRGB. Drawing stores what it is given, unless it asks to encode.
    Srgba8,
    /// Ten bits of each colour and two of alpha.
    Rgb10A2,
    /// Unsigned and normalised. Optional: see [`crate::Gpu::storage_for`].
    Rgba16,
    Rgba16Float,
    /// Optional as a texture: see [`crate::Gpu::storage_for`].
    Rgba32Float,
    R8,
    Rg8,
    /// Alpha, in the only channel.
    A8,
    /// Luminance, and alpha in the second channel.
    La8,
    /// Optional, as `Rgba16` is.
    R16,
    /// Also counts of fragments.
    R16Float,
    /// Also depths and stencil values on their way to and from the CPU. Optional as a texture.
    R32Float,
    /// Signed and normalised. These three are optional.
    Rgba8Snorm,
    Rgba16Snorm,
    /// Three floats without a sign.
    Rg11B10Float,
    R8Uint,
    R8Sint,
    R16Uint,
    R16Sint,
    R32Uint,
    R32Sint,
    Rgba8Uint,
    Rgba8Sint,
    Rgba16Uint,
    Rgba16Sint,
    /// With several samples, these two are optional.
    Rgba32Uint,
    Rgba32Sint,
    Rgb10A2Uint,
    /// S3TC and RGTC blocks, which can be sampled and copied but not drawn to. Optional: see [`crate::Gpu::storage_for`].
    Bc1,
    Bc2,
    Bc3,
    Bc1Srgb,
    Bc2Srgb,
    Bc3Srgb,
    Bc4,
    Bc4Snorm,
    Bc5,
    Bc5Snorm,
    Depth16,
    /// 24 bits of depth and 8 of stencil. Some devices keep these depths as floats.
    DepthStencil,
    /// A float.
    Depth32,
    /// A float, and 8 bits of stencil. Optional: see [`crate::Gpu::storage_for`].
    Depth32Stencil,
}

impl Format {
    /// The size of a texel or a block in uploads and reads, where depth and stencil are an `f32` each.
    pub fn texel_bytes(self) -> usize {
        match self {
            Self::R8 | Self::A8 | Self::R8Uint | Self::R8Sint => 1,
            Self::Rg8 | Self::La8 | Self::R16 | Self::R16Float | Self::R16Uint | Self::R16Sint => 2,
            Self::Rgba8 | Self::Srgba8 | Self::Rgb10A2 | Self::R32Float | Self::Rgba8Snorm | Self::Rg11B10Float => 4,
            Self::R32Uint | Self::R32Sint | Self::Rgba8Uint | Self::Rgba8Sint | Self::Rgb10A2Uint => 4,
            Self::Depth16 | Self::DepthStencil | Self::Depth32 | Self::Depth32Stencil => 4,
            Self::Rgba16 | Self::Rgba16Float | Self::Bc1 | Self::Bc1Srgb => 8,
            Self::Rgba16Snorm | Self::Rgba16Uint | Self::Rgba16Sint | Self::Bc4 | Self::Bc4Snorm => 8,
            Self::Rgba32Float | Self::Bc2 | Self::Bc2Srgb | Self::Bc3 | Self::Bc3Srgb => 16,
            Self::Rgba32Uint | Self::Rgba32Sint | Self::Bc5 | Self::Bc5Snorm => 16,
        }
    }

    pub fn is_compressed(self) -> bool {
        (Self::Bc1 as u8..=Self::Bc5Snorm as u8).contains(&(self as u8))
    }

    /// The width and height of the squares that are uploaded, copied and read as a whole.
    pub fn block_side(self) -> u32 {
        if self.is_compressed() { 4 } else { 1 }
    }

    /// The bytes in one row of texels or blocks.
    pub fn row_bytes(self, width: u32) -> usize {
        width.div_ceil(self.block_side()) as usize * self.texel_bytes()
    }

    /// The number of rows of texels or blocks.
    pub fn rows(self, height: u32) -> usize {
        height.div_ceil(self.block_side()) as usize
    }

    /// The format of four plain channels that holds the same colours. Only such formats are drawn to by programs.
    pub fn widened(self) -> Self {
        match self {
            Self::R8 | Self::Rg8 | Self::A8 | Self::La8 | Self::Bc1 | Self::Bc2 | Self::Bc3 => Self::Rgba8,
            Self::Bc1Srgb | Self::Bc2Srgb | Self::Bc3Srgb => Self::Srgba8,
            Self::Bc4 | Self::Bc5 => Self::Rgba8,
            Self::Bc4Snorm | Self::Bc5Snorm => Self::Rgba8Snorm,
            Self::R8Uint => Self::Rgba8Uint,
            Self::R8Sint => Self::Rgba8Sint,
            Self::R16Uint => Self::Rgba16Uint,
            Self::R16Sint => Self::Rgba16Sint,
            Self::R32Uint => Self::Rgba32Uint,
            Self::R32Sint => Self::Rgba32Sint,
            Self::R16 => Self::Rgba16,
            Self::R16Float => Self::Rgba16Float,
            Self::R32Float => Self::Rgba32Float,
            other => other,
        }
    }

    pub fn is_float(self) -> bool {
        matches!(self, Self::Rgba16Float | Self::Rgba32Float | Self::R16Float | Self::R32Float | Self::Rg11B10Float)
    }

    pub fn is_snorm(self) -> bool {
        matches!(self.widened(), Self::Rgba8Snorm | Self::Rgba16Snorm)
    }

    /// The kind of number that a shader reads and writes.
    pub fn numeric(self) -> Numeric {
        match self.widened() {
            _ if !cfg!(feature = "gl3") => Numeric::Float,
            Self::Rgba8Uint | Self::Rgba16Uint | Self::Rgba32Uint | Self::Rgb10A2Uint => Numeric::Uint,
            Self::Rgba8Sint | Self::Rgba16Sint | Self::Rgba32Sint => Numeric::Int,
            _ => Numeric::Float,
        }
    }

    pub fn is_integer(self) -> bool {
        self.numeric() != Numeric::Float
    }

    /// The least and the greatest value of each channel of an integer format.
    pub fn integer_limits(self) -> [[i64; 4]; 2] {
        let bits = if self == Self::Rgb10A2Uint { [10, 10, 10, 2] } else { [2 * self.widened().texel_bytes(); 4] };
        match self.numeric() {
            Numeric::Int => [bits.map(|bits| -1 << (bits - 1)), bits.map(|bits| (1 << (bits - 1)) - 1)],
            _ => [[0; 4], bits.map(|bits| (1 << bits) - 1)],
        }
    }

    /// The channel that holds alpha, or a depth that is taken as alpha.
    pub fn alpha_channel(self) -> Component {
        match self {
            Self::A8 => Component::Red,
            depth if depth.is_depth() => Component::Red,
            Self::La8 => Component::Green,
            _ => Component::Alpha,
        }
    }

    /// 0 for a colour format.
    pub fn depth_bits(self) -> u8 {
        match self {
            Self::Depth16 => 16,
            Self::DepthStencil => 24,
            Self::Depth32 | Self::Depth32Stencil => 32,
            _ => 0,
        }
    }

    pub fn is_depth(self) -> bool {
        self.depth_bits() > 0
    }

    pub fn has_stencil(self) -> bool {
        matches!(self, Self::DepthStencil | Self::Depth32Stencil)
    }

    /// The format to draw to or copy from, with no sRGB conversion.
    pub fn linear(self) -> Self {
        if self == Self::Srgba8 { Self::Rgba8 } else { self }
    }
}

/// Which stored channels mean something. Luminance and intensity are kept in red; the other channels hold anything.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) enum Channels {
    #[default]
    Rgba,
    Rgb,
    Rg,
    Red,
    Alpha,
    Luminance,
    LuminanceAlpha,
    Intensity,
}

/// One kind of value in an image.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Aspect {
    Color,
    Depth,
    Stencil,
}

/// How a buffer object holds each texel of a buffer texture.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct BufferTexel {
    /// 1, 2 or 4.
    pub components: u8,
    /// Of each component: 8, 16 or 32.
    pub bits: u8,
    pub numeric: Numeric,
    /// Floats are stored as unsigned integers that stand for 0 to 1.
    pub normalized: bool,
}

impl BufferTexel {
    pub fn bytes(self) -> usize {
        usize::from(self.components * self.bits / 8)
    }
}
