//! How images store their texels.

use super::Component;

/// How texels are stored. Colour formats hold red, green, blue and alpha in that order.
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
    /// Bitmaps.
    R8,
    /// Counts of fragments.
    R16Float,
    /// Depths and stencil values on their way to and from the CPU.
    R32Float,
    Depth16,
    /// 24 bits of depth and 8 of stencil. Some devices keep these depths as floats.
    DepthStencil,
    /// A float.
    Depth32,
    /// A float, and 8 bits of stencil. Optional: see [`crate::Gpu::storage_for`].
    Depth32Stencil,
}

impl Format {
    /// The size of a texel in uploads and reads, where depth and stencil are an `f32` each.
    pub fn texel_bytes(self) -> usize {
        match self {
            Self::R8 => 1,
            Self::R16Float => 2,
            Self::Rgba8 | Self::Srgba8 | Self::Rgb10A2 | Self::R32Float => 4,
            Self::Depth16 | Self::DepthStencil | Self::Depth32 | Self::Depth32Stencil => 4,
            Self::Rgba16 | Self::Rgba16Float => 8,
            Self::Rgba32Float => 16,
        }
    }

    pub fn is_float(self) -> bool {
        matches!(self, Self::Rgba16Float | Self::Rgba32Float | Self::R16Float | Self::R32Float)
    }

    /// The channel that holds alpha.
    pub fn alpha_channel(self) -> Component {
        Component::Alpha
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
