//! The internal formats of textures and renderbuffers, and how each is stored.

use std::fmt;

use super::Clamp;
use crate::raw::*;
use crate::types::{BufferTexel, Channels, Format, Numeric};
use crate::types::{Error, Result};

gl_enum! {
    /// The kind of number that the components of an image are.
    pub enum ComponentType: "a type of component" {
        UnsignedNormalized = GL_UNSIGNED_NORMALIZED,
        SignedNormalized = GL_SIGNED_NORMALIZED,
        Float = GL_FLOAT,
        Int = GL_INT,
        UnsignedInt = GL_UNSIGNED_INT,
    }
}

/// Which components an internal format has.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum BaseFormat {
    Alpha,
    Luminance,
    LuminanceAlpha,
    Intensity,
    Red,
    Rg,
    Rgb,
    Rgba,
    Depth,
    DepthStencil,
    Stencil,
}

impl BaseFormat {
    pub fn is_color(self) -> bool {
        !self.has_depth() && !self.has_stencil()
    }

    pub fn has_depth(self) -> bool {
        matches!(self, Self::Depth | Self::DepthStencil)
    }

    pub fn has_stencil(self) -> bool {
        matches!(self, Self::Stencil | Self::DepthStencil)
    }
}

/// How an internal format asks to be compressed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Compression {
    /// In any way, or not at all.
    Generic,
    Dxt1,
    Dxt3,
    Dxt5,
    Rgtc1,
    Rgtc2,
}

/// The resolution of each component of a stored image; 0 for those that it lacks.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Bits {
    /// Bits of red.
    pub red: u8,
    /// Bits of green.
    pub green: u8,
    /// Bits of blue.
    pub blue: u8,
    /// Bits of alpha.
    pub alpha: u8,
    /// Bits of luminance.
    pub luminance: u8,
    /// Bits of intensity.
    pub intensity: u8,
    /// Bits of depth.
    pub depth: u8,
    /// Bits of stencil.
    pub stencil: u8,
    /// Bits of an index into a palette.
    pub index: u8,
    /// Bits of a normal's HI.
    pub hi: u8,
    /// Bits of a normal's LO.
    pub lo: u8,
    /// Bits of an offset's DS.
    pub ds: u8,
    /// Bits of an offset's DT.
    pub dt: u8,
    /// Bits of an offset's magnitude.
    pub magnitude: u8,
    /// Bits of the exponent that red, green and blue share.
    pub shared: u8,
}

/// States each format once: `Variant = number, base format, wanted storage`, then its compression if it has one,
/// and `if "period"` if it exists only with that cargo feature.
macro_rules! internal_formats {
    ($($variant:ident = $raw:tt, $base:ident, $storage:ident $(, $compression:ident)? $(if $feature:literal)?;)+) => {
        /// The components and resolution asked of a texture or renderbuffer.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum InternalFormat {
            $($(#[cfg(feature = $feature)])? #[doc = concat!("`", stringify!($raw), "`")] $variant),+
        }

        impl InternalFormat {
            pub(crate) fn base(self) -> BaseFormat {
                match self {
                    $($(#[cfg(feature = $feature)])? Self::$variant => BaseFormat::$base),+
                }
            }

            /// The storage that holds every bit asked for. Pass it through [`crate::Gpu::storage_for`].
            pub(crate) fn wanted_storage(self) -> Format {
                match self {
                    $($(#[cfg(feature = $feature)])? Self::$variant => Format::$storage),+
                }
            }

            pub(crate) fn compression(self) -> Option<Compression> {
                match self {
                    $($(#[cfg(feature = $feature)])? Self::$variant => None$(.or(Some(Compression::$compression)))?),+
                }
            }
        }

        impl TryFrom<u32> for InternalFormat {
            type Error = Error;

            fn try_from(raw: u32) -> Result<Self> {
                match raw {
                    $($(#[cfg(feature = $feature)])? $raw => Ok(Self::$variant),)+
                    _ => Err(invalid_enum!("{raw:#06x} is not an internal format")),
                }
            }
        }

        impl From<InternalFormat> for u32 {
            fn from(format: InternalFormat) -> u32 {
                match format {
                    $($(#[cfg(feature = $feature)])? InternalFormat::$variant => $raw),+
                }
            }
        }

        impl fmt::Display for InternalFormat {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.write_str(match self {
                    $($(#[cfg(feature = $feature)])? Self::$variant => stringify!($raw)),+
                })
            }
        }
    };
}

internal_formats! {
    OneComponent = 1, Luminance, R8;
    TwoComponents = 2, LuminanceAlpha, La8;
    ThreeComponents = 3, Rgb, Rgba8;
    FourComponents = 4, Rgba, Rgba8;

    Alpha = GL_ALPHA, Alpha, A8;
    Alpha4 = GL_ALPHA4, Alpha, A8;
    Alpha8 = GL_ALPHA8, Alpha, A8;
    Alpha12 = GL_ALPHA12, Alpha, Rgba16;
    Alpha16 = GL_ALPHA16, Alpha, Rgba16;
    Luminance = GL_LUMINANCE, Luminance, R8;
    Luminance4 = GL_LUMINANCE4, Luminance, R8;
    Luminance8 = GL_LUMINANCE8, Luminance, R8;
    Luminance12 = GL_LUMINANCE12, Luminance, R16;
    Luminance16 = GL_LUMINANCE16, Luminance, R16;
    LuminanceAlpha = GL_LUMINANCE_ALPHA, LuminanceAlpha, La8;
    Luminance4Alpha4 = GL_LUMINANCE4_ALPHA4, LuminanceAlpha, La8;
    Luminance6Alpha2 = GL_LUMINANCE6_ALPHA2, LuminanceAlpha, La8;
    Luminance8Alpha8 = GL_LUMINANCE8_ALPHA8, LuminanceAlpha, La8;
    Luminance12Alpha4 = GL_LUMINANCE12_ALPHA4, LuminanceAlpha, Rgba16;
    Luminance12Alpha12 = GL_LUMINANCE12_ALPHA12, LuminanceAlpha, Rgba16;
    Luminance16Alpha16 = GL_LUMINANCE16_ALPHA16, LuminanceAlpha, Rgba16;
    Intensity = GL_INTENSITY, Intensity, R8;
    Intensity4 = GL_INTENSITY4, Intensity, R8;
    Intensity8 = GL_INTENSITY8, Intensity, R8;
    Intensity12 = GL_INTENSITY12, Intensity, R16;
    Intensity16 = GL_INTENSITY16, Intensity, R16;
    Red = GL_RED, Red, R8;
    R8 = GL_R8, Red, R8;
    R16 = GL_R16, Red, R16;
    Rg = GL_RG, Rg, Rg8;
    Rg8 = GL_RG8, Rg, Rg8;
    Rg16 = GL_RG16, Rg, Rgba16;
    Rgb = GL_RGB, Rgb, Rgba8;
    R3G3B2 = GL_R3_G3_B2, Rgb, Rgba8;
    Rgb4 = GL_RGB4, Rgb, Rgba8;
    Rgb5 = GL_RGB5, Rgb, Rgba8;
    Rgb8 = GL_RGB8, Rgb, Rgba8;
    Rgb10 = GL_RGB10, Rgb, Rgb10A2;
    Rgb12 = GL_RGB12, Rgb, Rgba16;
    Rgb16 = GL_RGB16, Rgb, Rgba16;
    Rgba = GL_RGBA, Rgba, Rgba8;
    Rgba2 = GL_RGBA2, Rgba, Rgba8;
    Rgba4 = GL_RGBA4, Rgba, Rgba8;
    Rgb5A1 = GL_RGB5_A1, Rgba, Rgba8;
    Rgba8 = GL_RGBA8, Rgba, Rgba8;
    Rgb10A2 = GL_RGB10_A2, Rgba, Rgb10A2;
    Rgba12 = GL_RGBA12, Rgba, Rgba16;
    Rgba16 = GL_RGBA16, Rgba, Rgba16;

    Sluminance = GL_SLUMINANCE, Luminance, Srgba8;
    Sluminance8 = GL_SLUMINANCE8, Luminance, Srgba8;
    SluminanceAlpha = GL_SLUMINANCE_ALPHA, LuminanceAlpha, Srgba8;
    Sluminance8Alpha8 = GL_SLUMINANCE8_ALPHA8, LuminanceAlpha, Srgba8;
    Srgb = GL_SRGB, Rgb, Srgba8;
    Srgb8 = GL_SRGB8, Rgb, Srgba8;
    SrgbAlpha = GL_SRGB_ALPHA, Rgba, Srgba8;
    Srgb8Alpha8 = GL_SRGB8_ALPHA8, Rgba, Srgba8;

    Alpha16F = GL_ALPHA16F_ARB, Alpha, Rgba16Float;
    Alpha32F = GL_ALPHA32F_ARB, Alpha, Rgba32Float;
    Luminance16F = GL_LUMINANCE16F_ARB, Luminance, R16Float;
    Luminance32F = GL_LUMINANCE32F_ARB, Luminance, R32Float;
    LuminanceAlpha16F = GL_LUMINANCE_ALPHA16F_ARB, LuminanceAlpha, Rgba16Float;
    LuminanceAlpha32F = GL_LUMINANCE_ALPHA32F_ARB, LuminanceAlpha, Rgba32Float;
    Intensity16F = GL_INTENSITY16F_ARB, Intensity, R16Float;
    Intensity32F = GL_INTENSITY32F_ARB, Intensity, R32Float;
    R16F = GL_R16F, Red, R16Float;
    R32F = GL_R32F, Red, R32Float;
    Rg16F = GL_RG16F, Rg, Rgba16Float;
    Rg32F = GL_RG32F, Rg, Rgba32Float;
    Rgb16F = GL_RGB16F_ARB, Rgb, Rgba16Float;
    Rgb32F = GL_RGB32F_ARB, Rgb, Rgba32Float;
    Rgba16F = GL_RGBA16F_ARB, Rgba, Rgba16Float;
    Rgba32F = GL_RGBA32F_ARB, Rgba, Rgba32Float;

    DepthComponent = GL_DEPTH_COMPONENT, Depth, DepthStencil;
    DepthComponent16 = GL_DEPTH_COMPONENT16, Depth, Depth16;
    DepthComponent24 = GL_DEPTH_COMPONENT24, Depth, DepthStencil;
    DepthComponent32 = GL_DEPTH_COMPONENT32, Depth, Depth32;
    DepthStencil = GL_DEPTH_STENCIL, DepthStencil, DepthStencil;
    Depth24Stencil8 = GL_DEPTH24_STENCIL8, DepthStencil, DepthStencil;
    StencilIndex = GL_STENCIL_INDEX, Stencil, DepthStencil;
    StencilIndex1 = GL_STENCIL_INDEX1, Stencil, DepthStencil;
    StencilIndex4 = GL_STENCIL_INDEX4, Stencil, DepthStencil;
    StencilIndex8 = GL_STENCIL_INDEX8, Stencil, DepthStencil;
    StencilIndex16 = GL_STENCIL_INDEX16, Stencil, DepthStencil;

    CompressedAlpha = GL_COMPRESSED_ALPHA, Alpha, A8, Generic;
    CompressedLuminance = GL_COMPRESSED_LUMINANCE, Luminance, R8, Generic;
    CompressedLuminanceAlpha = GL_COMPRESSED_LUMINANCE_ALPHA, LuminanceAlpha, La8, Generic;
    CompressedIntensity = GL_COMPRESSED_INTENSITY, Intensity, R8, Generic;
    CompressedRed = GL_COMPRESSED_RED, Red, R8, Generic;
    CompressedRg = GL_COMPRESSED_RG, Rg, Rg8, Generic;
    CompressedRgb = GL_COMPRESSED_RGB, Rgb, Rgba8, Generic;
    CompressedRgba = GL_COMPRESSED_RGBA, Rgba, Rgba8, Generic;
    CompressedSluminance = GL_COMPRESSED_SLUMINANCE, Luminance, Srgba8, Generic;
    CompressedSluminanceAlpha = GL_COMPRESSED_SLUMINANCE_ALPHA, LuminanceAlpha, Srgba8, Generic;
    CompressedSrgb = GL_COMPRESSED_SRGB, Rgb, Srgba8, Generic;
    CompressedSrgbAlpha = GL_COMPRESSED_SRGB_ALPHA, Rgba, Srgba8, Generic;

    RgbDxt1 = GL_COMPRESSED_RGB_S3TC_DXT1_EXT, Rgb, Bc1, Dxt1;
    RgbaDxt1 = GL_COMPRESSED_RGBA_S3TC_DXT1_EXT, Rgba, Bc1, Dxt1;
    RgbaDxt3 = GL_COMPRESSED_RGBA_S3TC_DXT3_EXT, Rgba, Bc2, Dxt3;
    RgbaDxt5 = GL_COMPRESSED_RGBA_S3TC_DXT5_EXT, Rgba, Bc3, Dxt5;
    SrgbDxt1 = GL_COMPRESSED_SRGB_S3TC_DXT1_EXT, Rgb, Bc1Srgb, Dxt1;
    SrgbAlphaDxt1 = GL_COMPRESSED_SRGB_ALPHA_S3TC_DXT1_EXT, Rgba, Bc1Srgb, Dxt1;
    SrgbAlphaDxt3 = GL_COMPRESSED_SRGB_ALPHA_S3TC_DXT3_EXT, Rgba, Bc2Srgb, Dxt3;
    SrgbAlphaDxt5 = GL_COMPRESSED_SRGB_ALPHA_S3TC_DXT5_EXT, Rgba, Bc3Srgb, Dxt5;

    RgbS3tc = GL_RGB_S3TC, Rgb, Rgba8, Generic if "period";
    Rgb4S3tc = GL_RGB4_S3TC, Rgb, Rgba8, Generic if "period";
    RgbaS3tc = GL_RGBA_S3TC, Rgba, Rgba8, Generic if "period";
    Rgba4S3tc = GL_RGBA4_S3TC, Rgba, Rgba8, Generic if "period";
    RgbaDxt5S3tc = GL_RGBA_DXT5_S3TC, Rgba, Rgba8, Generic if "period";
    Rgba4Dxt5S3tc = GL_RGBA4_DXT5_S3TC, Rgba, Rgba8, Generic if "period";

    // Indices are stored as the bytes of red and green.
    ColorIndex = GL_COLOR_INDEX, Red, R8 if "period";
    ColorIndex1 = GL_COLOR_INDEX1_EXT, Red, R8 if "period";
    ColorIndex2 = GL_COLOR_INDEX2_EXT, Red, R8 if "period";
    ColorIndex4 = GL_COLOR_INDEX4_EXT, Red, R8 if "period";
    ColorIndex8 = GL_COLOR_INDEX8_EXT, Red, R8 if "period";
    ColorIndex12 = GL_COLOR_INDEX12_EXT, Rg, Rg8 if "period";
    ColorIndex16 = GL_COLOR_INDEX16_EXT, Rg, Rg8 if "period";

    // Signed colours, normals and offsets.
    SignedRgba = GL_SIGNED_RGBA_NV, Rgba, Rgba16Float if "period";
    SignedRgba8 = GL_SIGNED_RGBA8_NV, Rgba, Rgba16Float if "period";
    SignedRgb = GL_SIGNED_RGB_NV, Rgb, Rgba16Float if "period";
    SignedRgb8 = GL_SIGNED_RGB8_NV, Rgb, Rgba16Float if "period";
    SignedAlpha = GL_SIGNED_ALPHA_NV, Alpha, Rgba16Float if "period";
    SignedAlpha8 = GL_SIGNED_ALPHA8_NV, Alpha, Rgba16Float if "period";
    SignedLuminance = GL_SIGNED_LUMINANCE_NV, Luminance, Rgba16Float if "period";
    SignedLuminance8 = GL_SIGNED_LUMINANCE8_NV, Luminance, Rgba16Float if "period";
    SignedLuminanceAlpha = GL_SIGNED_LUMINANCE_ALPHA_NV, LuminanceAlpha, Rgba16Float if "period";
    SignedLuminance8Alpha8 = GL_SIGNED_LUMINANCE8_ALPHA8_NV, LuminanceAlpha, Rgba16Float if "period";
    SignedIntensity = GL_SIGNED_INTENSITY_NV, Intensity, Rgba16Float if "period";
    SignedIntensity8 = GL_SIGNED_INTENSITY8_NV, Intensity, Rgba16Float if "period";
    SignedRgbUnsignedAlpha = GL_SIGNED_RGB_UNSIGNED_ALPHA_NV, Rgba, Rgba16Float if "period";
    SignedRgb8UnsignedAlpha8 = GL_SIGNED_RGB8_UNSIGNED_ALPHA8_NV, Rgba, Rgba16Float if "period";
    Hilo = GL_HILO_NV, Rgb, Rgba16 if "period";
    Hilo16 = GL_HILO16_NV, Rgb, Rgba16 if "period";
    SignedHilo = GL_SIGNED_HILO_NV, Rgb, Rgba32Float if "period";
    SignedHilo16 = GL_SIGNED_HILO16_NV, Rgb, Rgba32Float if "period";
    Dsdt = GL_DSDT_NV, Rg, Rgba16Float if "period";
    Dsdt8 = GL_DSDT8_NV, Rg, Rgba16Float if "period";
    DsdtMag = GL_DSDT_MAG_NV, Rgb, Rgba16Float if "period";
    Dsdt8Mag8 = GL_DSDT8_MAG8_NV, Rgb, Rgba16Float if "period";
    DsdtMagIntensity = GL_DSDT_MAG_INTENSITY_NV, Rgba, Rgba16Float if "period";
    Dsdt8Mag8Intensity8 = GL_DSDT8_MAG8_INTENSITY8_NV, Rgba, Rgba16Float if "period";
    Dudv = GL_DUDV_ATI, Rg, Rgba16Float if "period";
    Du8Dv8 = GL_DU8DV8_ATI, Rg, Rgba16Float if "period";

    // OpenGL 3's.
    DepthComponent32F = GL_DEPTH_COMPONENT32F, Depth, Depth32;
    Depth32FStencil8 = GL_DEPTH32F_STENCIL8, DepthStencil, Depth32Stencil;
    R11FG11FB10F = GL_R11F_G11F_B10F, Rgb, Rg11B10Float;
    // Half floats hold each of its values, and can be drawn to.
    Rgb9E5 = GL_RGB9_E5, Rgb, Rgba16Float;
    RedRgtc1 = GL_COMPRESSED_RED_RGTC1, Red, Bc4, Rgtc1;
    SignedRedRgtc1 = GL_COMPRESSED_SIGNED_RED_RGTC1, Red, Bc4Snorm, Rgtc1;
    RgRgtc2 = GL_COMPRESSED_RG_RGTC2, Rg, Bc5, Rgtc2;
    SignedRgRgtc2 = GL_COMPRESSED_SIGNED_RG_RGTC2, Rg, Bc5Snorm, Rgtc2;

    RedSnorm = GL_RED_SNORM, Red, Rgba8Snorm;
    R8Snorm = GL_R8_SNORM, Red, Rgba8Snorm;
    R16Snorm = GL_R16_SNORM, Red, Rgba16Snorm;
    RgSnorm = GL_RG_SNORM, Rg, Rgba8Snorm;
    Rg8Snorm = GL_RG8_SNORM, Rg, Rgba8Snorm;
    Rg16Snorm = GL_RG16_SNORM, Rg, Rgba16Snorm;
    RgbSnorm = GL_RGB_SNORM, Rgb, Rgba8Snorm;
    Rgb8Snorm = GL_RGB8_SNORM, Rgb, Rgba8Snorm;
    Rgb16Snorm = GL_RGB16_SNORM, Rgb, Rgba16Snorm;
    RgbaSnorm = GL_RGBA_SNORM, Rgba, Rgba8Snorm;
    Rgba8Snorm = GL_RGBA8_SNORM, Rgba, Rgba8Snorm;
    Rgba16Snorm = GL_RGBA16_SNORM, Rgba, Rgba16Snorm;
    AlphaSnorm = GL_ALPHA_SNORM, Alpha, Rgba8Snorm;
    Alpha8Snorm = GL_ALPHA8_SNORM, Alpha, Rgba8Snorm;
    Alpha16Snorm = GL_ALPHA16_SNORM, Alpha, Rgba16Snorm;
    LuminanceSnorm = GL_LUMINANCE_SNORM, Luminance, Rgba8Snorm;
    Luminance8Snorm = GL_LUMINANCE8_SNORM, Luminance, Rgba8Snorm;
    Luminance16Snorm = GL_LUMINANCE16_SNORM, Luminance, Rgba16Snorm;
    LuminanceAlphaSnorm = GL_LUMINANCE_ALPHA_SNORM, LuminanceAlpha, Rgba8Snorm;
    Luminance8Alpha8Snorm = GL_LUMINANCE8_ALPHA8_SNORM, LuminanceAlpha, Rgba8Snorm;
    Luminance16Alpha16Snorm = GL_LUMINANCE16_ALPHA16_SNORM, LuminanceAlpha, Rgba16Snorm;
    IntensitySnorm = GL_INTENSITY_SNORM, Intensity, Rgba8Snorm;
    Intensity8Snorm = GL_INTENSITY8_SNORM, Intensity, Rgba8Snorm;
    Intensity16Snorm = GL_INTENSITY16_SNORM, Intensity, Rgba16Snorm;

    R8I = GL_R8I, Red, R8Sint;
    R8Ui = GL_R8UI, Red, R8Uint;
    R16I = GL_R16I, Red, R16Sint;
    R16Ui = GL_R16UI, Red, R16Uint;
    R32I = GL_R32I, Red, R32Sint;
    R32Ui = GL_R32UI, Red, R32Uint;
    Rg8I = GL_RG8I, Rg, Rgba8Sint;
    Rg8Ui = GL_RG8UI, Rg, Rgba8Uint;
    Rg16I = GL_RG16I, Rg, Rgba16Sint;
    Rg16Ui = GL_RG16UI, Rg, Rgba16Uint;
    Rg32I = GL_RG32I, Rg, Rgba32Sint;
    Rg32Ui = GL_RG32UI, Rg, Rgba32Uint;
    Rgb8I = GL_RGB8I, Rgb, Rgba8Sint;
    Rgb8Ui = GL_RGB8UI, Rgb, Rgba8Uint;
    Rgb16I = GL_RGB16I, Rgb, Rgba16Sint;
    Rgb16Ui = GL_RGB16UI, Rgb, Rgba16Uint;
    Rgb32I = GL_RGB32I, Rgb, Rgba32Sint;
    Rgb32Ui = GL_RGB32UI, Rgb, Rgba32Uint;
    Rgba8I = GL_RGBA8I, Rgba, Rgba8Sint;
    Rgba8Ui = GL_RGBA8UI, Rgba, Rgba8Uint;
    Rgba16I = GL_RGBA16I, Rgba, Rgba16Sint;
    Rgba16Ui = GL_RGBA16UI, Rgba, Rgba16Uint;
    Rgba32I = GL_RGBA32I, Rgba, Rgba32Sint;
    Rgba32Ui = GL_RGBA32UI, Rgba, Rgba32Uint;
    Alpha8I = GL_ALPHA8I_EXT, Alpha, Rgba8Sint;
    Alpha8Ui = GL_ALPHA8UI_EXT, Alpha, Rgba8Uint;
    Alpha16I = GL_ALPHA16I_EXT, Alpha, Rgba16Sint;
    Alpha16Ui = GL_ALPHA16UI_EXT, Alpha, Rgba16Uint;
    Alpha32I = GL_ALPHA32I_EXT, Alpha, Rgba32Sint;
    Alpha32Ui = GL_ALPHA32UI_EXT, Alpha, Rgba32Uint;
    Luminance8I = GL_LUMINANCE8I_EXT, Luminance, R8Sint;
    Luminance8Ui = GL_LUMINANCE8UI_EXT, Luminance, R8Uint;
    Luminance16I = GL_LUMINANCE16I_EXT, Luminance, R16Sint;
    Luminance16Ui = GL_LUMINANCE16UI_EXT, Luminance, R16Uint;
    Luminance32I = GL_LUMINANCE32I_EXT, Luminance, R32Sint;
    Luminance32Ui = GL_LUMINANCE32UI_EXT, Luminance, R32Uint;
    LuminanceAlpha8I = GL_LUMINANCE_ALPHA8I_EXT, LuminanceAlpha, Rgba8Sint;
    LuminanceAlpha8Ui = GL_LUMINANCE_ALPHA8UI_EXT, LuminanceAlpha, Rgba8Uint;
    LuminanceAlpha16I = GL_LUMINANCE_ALPHA16I_EXT, LuminanceAlpha, Rgba16Sint;
    LuminanceAlpha16Ui = GL_LUMINANCE_ALPHA16UI_EXT, LuminanceAlpha, Rgba16Uint;
    LuminanceAlpha32I = GL_LUMINANCE_ALPHA32I_EXT, LuminanceAlpha, Rgba32Sint;
    LuminanceAlpha32Ui = GL_LUMINANCE_ALPHA32UI_EXT, LuminanceAlpha, Rgba32Uint;
    Intensity8I = GL_INTENSITY8I_EXT, Intensity, R8Sint;
    Intensity8Ui = GL_INTENSITY8UI_EXT, Intensity, R8Uint;
    Intensity16I = GL_INTENSITY16I_EXT, Intensity, R16Sint;
    Intensity16Ui = GL_INTENSITY16UI_EXT, Intensity, R16Uint;
    Intensity32I = GL_INTENSITY32I_EXT, Intensity, R32Sint;
    Intensity32Ui = GL_INTENSITY32UI_EXT, Intensity, R32Uint;
    Rgb10A2Ui = GL_RGB10_A2UI, Rgba, Rgb10A2Uint;

    // OpenGL ES alone has this one.
    Rgb565 = GL_RGB565, Rgb, Rgba8;
}

impl InternalFormat {
    /// Which stored channels mean something. Depth and stencil count as luminance.
    pub(crate) fn channels(self) -> Channels {
        match self.base() {
            BaseFormat::Alpha => Channels::Alpha,
            BaseFormat::LuminanceAlpha => Channels::LuminanceAlpha,
            BaseFormat::Intensity => Channels::Intensity,
            BaseFormat::Red => Channels::Red,
            BaseFormat::Rg => Channels::Rg,
            BaseFormat::Rgb => Channels::Rgb,
            BaseFormat::Rgba => Channels::Rgba,
            BaseFormat::Luminance | BaseFormat::Depth | BaseFormat::DepthStencil | BaseFormat::Stencil => {
                Channels::Luminance
            }
        }
    }

    /// The format that names what `storage` holds, `with` or without its alpha or stencil.
    pub(crate) fn stored_as(storage: Format, with: bool) -> Self {
        let (without, whole) = match storage {
            Format::Srgba8 => (Self::Srgb8, Self::Srgb8Alpha8),
            Format::Rgb10A2 => (Self::Rgb10, Self::Rgb10A2),
            Format::Rgba16 => (Self::Rgb16, Self::Rgba16),
            Format::Rgba16Float => (Self::Rgb16F, Self::Rgba16F),
            Format::Rgba32Float => (Self::Rgb32F, Self::Rgba32F),
            Format::Depth16 => (Self::DepthComponent16, Self::DepthComponent16),
            Format::DepthStencil => (Self::DepthComponent24, Self::Depth24Stencil8),
            Format::Depth32 => (Self::DepthComponent32, Self::DepthComponent32),
            Format::Depth32Stencil => (Self::DepthComponent32, Self::DepthStencil),
            _ => (Self::Rgb8, Self::Rgba8),
        };
        if with { whole } else { without }
    }

    /// Whether an older context must refuse it.
    pub(crate) fn is_gl3(self) -> bool {
        (Self::DepthComponent32F as u16..=Self::Rgb10A2Ui as u16).contains(&(self as u16))
    }

    /// Whether the core profile has removed it.
    pub(crate) fn is_deprecated(self) -> bool {
        use BaseFormat::{Alpha, Intensity, Luminance, LuminanceAlpha};
        matches!(self.base(), Alpha | Luminance | LuminanceAlpha | Intensity)
            || self.is_component_count()
            || self.index_bits().is_some()
            || !self.is_ordinary()
    }

    /// The kind of number that its colours or depths are.
    pub fn component_type(self) -> ComponentType {
        match self.wanted_storage().numeric() {
            Numeric::Int => ComponentType::Int,
            Numeric::Uint => ComponentType::UnsignedInt,
            _ if self.wanted_storage().is_snorm() => ComponentType::SignedNormalized,
            _ if matches!(self, Self::DepthComponent32F | Self::Depth32FStencil8) => ComponentType::Float,
            _ if self.is_float() && self.is_ordinary() => ComponentType::Float,
            _ => ComponentType::UnsignedNormalized,
        }
    }

    pub(crate) fn is_integer(self) -> bool {
        self.wanted_storage().is_integer()
    }

    /// `None` if a buffer texture cannot have this format (OpenGL 3.3, table 3.15).
    pub(crate) fn buffer_texel(self) -> Option<BufferTexel> {
        use InternalFormat::*;
        let is_normalized = matches!(self, Alpha8 | Alpha16 | Luminance8 | Luminance16 | Intensity8 | Intensity16)
            || matches!(self, Luminance8Alpha8 | Luminance16Alpha16 | R8 | R16 | Rg8 | Rg16 | Rgba8 | Rgba16);
        let components = match self.base() {
            _ if !is_normalized && self.component_type() == ComponentType::UnsignedNormalized => return None,
            _ if self.clamp() == Clamp::Signed || self == Rgb10A2Ui => return None,
            BaseFormat::Alpha | BaseFormat::Luminance | BaseFormat::Intensity | BaseFormat::Red => 1,
            BaseFormat::LuminanceAlpha | BaseFormat::Rg => 2,
            BaseFormat::Rgba => 4,
            _ => return None,
        };
        let storage = self.wanted_storage().widened();
        let bits = storage.texel_bytes() as u8 * 2;
        Some(BufferTexel { components, bits, numeric: storage.numeric(), normalized: is_normalized })
    }

    /// The values that its colours can have.
    pub(crate) fn clamp(self) -> Clamp {
        match self {
            Self::R11FG11FB10F | Self::Rgb9E5 => Clamp::Positive,
            _ if self.is_float() => Clamp::None,
            _ if self.wanted_storage().is_snorm() => Clamp::Signed,
            _ => Clamp::Unit,
        }
    }

    /// Whether its colours are floats.
    pub(crate) fn is_float(self) -> bool {
        self.wanted_storage().is_float()
    }

    pub(crate) fn is_srgb(self) -> bool {
        self.wanted_storage().widened() == Format::Srgba8
    }

    pub(crate) fn has_blocks(self) -> bool {
        self.compression().is_some_and(|compression| compression != Compression::Generic)
    }

    pub(crate) fn is_rgtc(self) -> bool {
        cfg!(feature = "gl3") && matches!(self.compression(), Some(Compression::Rgtc1 | Compression::Rgtc2))
    }

    /// Whether this is one of OpenGL 1.0's counts of components, which only `glTexImage*` takes.
    pub(crate) fn is_component_count(self) -> bool {
        u32::from(self) <= 4
    }

    pub(crate) fn is_color_renderable(self) -> bool {
        (self.has_colors() || self.is_integer())
            && self.compression().is_none()
            && self.is_ordinary()
            && self != Self::Rgb9E5
    }

    /// Whether its texels are colours, and not whole numbers, depths, indices, normals or offsets.
    pub(crate) fn has_colors(self) -> bool {
        #[cfg(feature = "period")]
        if self.texel_kind().pixel_format().is_some() {
            return false;
        }
        self.base().is_color() && self.index_bits().is_none() && !self.is_integer()
    }

    /// False for signed colours, normals and offsets.
    pub(crate) fn is_ordinary(self) -> bool {
        #[cfg(feature = "period")]
        return self.texel_kind() == super::TexelKind::Unsigned;
        #[cfg(not(feature = "period"))]
        true
    }

    /// The size of an index, if this is the format of a paletted texture.
    pub(crate) fn index_bits(self) -> Option<u8> {
        match u32::from(self) {
            GL_COLOR_INDEX => Some(8),
            raw @ GL_COLOR_INDEX1_EXT..=GL_COLOR_INDEX16_EXT => {
                Some([1, 2, 4, 8, 12, 16][(raw - GL_COLOR_INDEX1_EXT) as usize])
            }
            _ => None,
        }
    }

    /// The format of an image that can be compressed: the specific one that serves a generic one, if there is any.
    pub(crate) fn specific(self) -> Self {
        match self {
            Self::CompressedRgb => Self::RgbDxt1,
            Self::CompressedRgba => Self::RgbaDxt5,
            Self::CompressedSrgb => Self::SrgbDxt1,
            Self::CompressedSrgbAlpha => Self::SrgbAlphaDxt5,
            #[cfg(feature = "period")]
            Self::RgbS3tc | Self::Rgb4S3tc => Self::RgbDxt1,
            #[cfg(feature = "period")]
            Self::RgbaS3tc | Self::Rgba4S3tc => Self::RgbaDxt3,
            #[cfg(feature = "period")]
            Self::RgbaDxt5S3tc | Self::Rgba4Dxt5S3tc => Self::RgbaDxt5,
            other => other,
        }
    }

    /// The format to report: the base format if this one asks for generic compression, and none was applied.
    pub(crate) fn reported(self) -> Self {
        match self {
            Self::CompressedAlpha => Self::Alpha,
            Self::CompressedLuminance | Self::CompressedSluminance => Self::Luminance,
            Self::CompressedLuminanceAlpha | Self::CompressedSluminanceAlpha => Self::LuminanceAlpha,
            Self::CompressedIntensity => Self::Intensity,
            Self::CompressedRed => Self::Red,
            Self::CompressedRg => Self::Rg,
            _ if self.compression() == Some(Compression::Generic) && self.base() == BaseFormat::Rgb => Self::Rgb,
            _ if self.compression() == Some(Compression::Generic) => Self::Rgba,
            other => other,
        }
    }

    /// The resolutions to report for an image of this format that is kept in `storage`.
    pub(crate) fn bits(self, storage: Format) -> Bits {
        let block = |alpha| Bits { red: 5, green: 6, blue: 5, alpha, ..Bits::default() };
        match self.compression() {
            Some(Compression::Dxt1) => return block(u8::from(self.base() == BaseFormat::Rgba)),
            Some(Compression::Dxt3) => return block(4),
            Some(Compression::Dxt5) => return block(8),
            Some(Compression::Rgtc1) => return Bits { red: 8, ..Bits::default() },
            Some(Compression::Rgtc2) => return Bits { red: 8, green: 8, ..Bits::default() },
            Some(Compression::Generic) | None => {}
        }
        match self {
            Self::R11FG11FB10F => return Bits { red: 11, green: 11, blue: 10, ..Bits::default() },
            Self::Rgb9E5 => return Bits { red: 9, green: 9, blue: 9, shared: 5, ..Bits::default() },
            _ => {}
        }
        if let Some(index) = self.index_bits() {
            return Bits { index, ..Bits::default() };
        }
        let storage = storage.widened();
        let n = match storage {
            // Between 0 and 1, a half float is good for 11 bits and a float for more than was asked.
            Format::Rgba16Float if !self.is_float() || !self.is_ordinary() => 11,
            Format::Rgba32Float if !self.is_float() => 16,
            Format::Rgb10A2 | Format::Rgb10A2Uint => 10,
            _ => storage.texel_bytes() as u8 * 2,
        };
        let (alpha, depth) = (if n == 10 { 2 } else { n }, storage.depth_bits());
        let none = Bits::default();
        #[cfg(feature = "period")]
        if let Some(bits) = self.texel_kind().bits(n.min(16)) {
            return bits;
        }
        match self.base() {
            BaseFormat::Alpha => Bits { alpha: n, ..none },
            BaseFormat::Luminance => Bits { luminance: n, ..none },
            BaseFormat::LuminanceAlpha => Bits { luminance: n, alpha: n, ..none },
            BaseFormat::Intensity => Bits { intensity: n, ..none },
            BaseFormat::Red => Bits { red: n, ..none },
            BaseFormat::Rg => Bits { red: n, green: n, ..none },
            BaseFormat::Rgb => Bits { red: n, green: n, blue: n, ..none },
            BaseFormat::Rgba => Bits { red: n, green: n, blue: n, alpha, ..none },
            BaseFormat::Depth => Bits { depth, ..none },
            BaseFormat::DepthStencil => Bits { depth, stencil: 8, ..none },
            BaseFormat::Stencil => Bits { stencil: 8, ..none },
        }
    }
}
