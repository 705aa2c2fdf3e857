//! How images store their texels.

use super::Component;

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
    /// S3TC blocks, which can be sampled and copied but not drawn to. Optional: see [`crate::Gpu::storage_for`].
    Bc1,
    Bc2,
    Bc3,
    Bc1Srgb,
    Bc2Srgb,
    Bc3Srgb,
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
            Self::R8 | Self::A8 => 1,
            Self::Rg8 | Self::La8 | Self::R16 | Self::R16Float => 2,
            Self::Rgba8 | Self::Srgba8 | Self::Rgb10A2 | Self::R32Float => 4,
            Self::Depth16 | Self::DepthStencil | Self::Depth32 | Self::Depth32Stencil => 4,
            Self::Rgba16 | Self::Rgba16Float | Self::Bc1 | Self::Bc1Srgb => 8,
            Self::Rgba32Float | Self::Bc2 | Self::Bc2Srgb | Self::Bc3 | Self::Bc3Srgb => 16,
        }
    }

    pub fn is_compressed(self) -> bool {
        matches!(self, Self::Bc1 | Self::Bc2 | Self::Bc3 | Self::Bc1Srgb | Self::Bc2Srgb | Self::Bc3Srgb)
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
            Self::R16 => Self::Rgba16,
            Self::R16Float => Self::Rgba16Float,
            Self::R32Float => Self::Rgba32Float,
            other => other,
        }
    }

    pub fn is_float(self) -> bool {
        matches!(self, Self::Rgba16Float | Self::Rgba32Float | Self::R16Float | Self::R32Float)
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
