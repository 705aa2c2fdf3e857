//! The formats and types of pixels in a program's memory, and which of them go together.

use crate::types::Result;

gl_enum! {
    /// What the elements of a pixel in memory mean.
    pub enum PixelFormat: "a pixel format" {
        ColorIndex = GL_COLOR_INDEX,
        StencilIndex = GL_STENCIL_INDEX,
        DepthComponent = GL_DEPTH_COMPONENT,
        DepthStencil = GL_DEPTH_STENCIL,
        Red = GL_RED,
        Green = GL_GREEN,
        Blue = GL_BLUE,
        Alpha = GL_ALPHA,
        Rg = GL_RG,
        Rgb = GL_RGB,
        Bgr = GL_BGR,
        Rgba = GL_RGBA,
        Bgra = GL_BGRA,
        Abgr = GL_ABGR_EXT,
        Luminance = GL_LUMINANCE,
        LuminanceAlpha = GL_LUMINANCE_ALPHA,
        YCbCr422 = GL_YCBCR_422_APPLE if "period",
        Hilo = GL_HILO_NV if "period",
        Dsdt = GL_DSDT_NV if "period",
        DsdtMag = GL_DSDT_MAG_NV if "period",
        DsdtMagVib = GL_DSDT_MAG_VIB_NV if "period",
        Dudv = GL_DUDV_ATI | GL_DU8DV8_ATI if "period",
        RedInteger = GL_RED_INTEGER,
        GreenInteger = GL_GREEN_INTEGER,
        BlueInteger = GL_BLUE_INTEGER,
        AlphaInteger = GL_ALPHA_INTEGER,
        RgInteger = GL_RG_INTEGER,
        RgbInteger = GL_RGB_INTEGER,
        BgrInteger = GL_BGR_INTEGER,
        RgbaInteger = GL_RGBA_INTEGER,
        BgraInteger = GL_BGRA_INTEGER,
        LuminanceInteger = GL_LUMINANCE_INTEGER_EXT,
        LuminanceAlphaInteger = GL_LUMINANCE_ALPHA_INTEGER_EXT,
    }
}

gl_enum! {
    /// How the elements of a pixel in memory are written.
    pub enum PixelType: "a pixel type" {
        Bitmap = GL_BITMAP,
        UnsignedByte = GL_UNSIGNED_BYTE,
        Byte = GL_BYTE,
        UnsignedShort = GL_UNSIGNED_SHORT,
        Short = GL_SHORT,
        UnsignedInt = GL_UNSIGNED_INT,
        Int = GL_INT,
        HalfFloat = GL_HALF_FLOAT_ARB,
        Float = GL_FLOAT,
        UnsignedByte332 = GL_UNSIGNED_BYTE_3_3_2,
        UnsignedByte233Rev = GL_UNSIGNED_BYTE_2_3_3_REV,
        UnsignedShort565 = GL_UNSIGNED_SHORT_5_6_5,
        UnsignedShort565Rev = GL_UNSIGNED_SHORT_5_6_5_REV,
        UnsignedShort4444 = GL_UNSIGNED_SHORT_4_4_4_4,
        UnsignedShort4444Rev = GL_UNSIGNED_SHORT_4_4_4_4_REV,
        UnsignedShort5551 = GL_UNSIGNED_SHORT_5_5_5_1,
        UnsignedShort1555Rev = GL_UNSIGNED_SHORT_1_5_5_5_REV,
        UnsignedInt8888 = GL_UNSIGNED_INT_8_8_8_8,
        UnsignedInt8888Rev = GL_UNSIGNED_INT_8_8_8_8_REV,
        UnsignedInt1010102 = GL_UNSIGNED_INT_10_10_10_2,
        UnsignedInt2101010Rev = GL_UNSIGNED_INT_2_10_10_10_REV,
        UnsignedInt248 = GL_UNSIGNED_INT_24_8,
        UnsignedShort88 = GL_UNSIGNED_SHORT_8_8_APPLE if "period",
        UnsignedShort88Rev = GL_UNSIGNED_SHORT_8_8_REV_APPLE if "period",
        UnsignedIntS8S888 = GL_UNSIGNED_INT_S8_S8_8_8_NV if "period",
        UnsignedInt88S8S8Rev = GL_UNSIGNED_INT_8_8_S8_S8_REV_NV if "period",
        UnsignedInt10F11F11FRev = GL_UNSIGNED_INT_10F_11F_11F_REV,
        UnsignedInt5999Rev = GL_UNSIGNED_INT_5_9_9_9_REV,
        Float32UnsignedInt248Rev = GL_FLOAT_32_UNSIGNED_INT_24_8_REV,
    }
}

impl PixelFormat {
    /// For each element of a pixel, its place in red, green, blue and alpha. Luminance takes red's.
    pub(crate) fn places(self) -> &'static [usize] {
        match self {
            Self::ColorIndex | Self::StencilIndex | Self::DepthComponent | Self::Red | Self::Luminance => &[0],
            Self::RedInteger | Self::LuminanceInteger => &[0],
            Self::Green | Self::GreenInteger => &[1],
            Self::Blue | Self::BlueInteger => &[2],
            Self::Alpha | Self::AlphaInteger => &[3],
            Self::DepthStencil | Self::Rg | Self::RgInteger => &[0, 1],
            Self::LuminanceAlpha | Self::LuminanceAlphaInteger => &[0, 3],
            Self::Rgb | Self::RgbInteger => &[0, 1, 2],
            Self::Bgr | Self::BgrInteger => &[2, 1, 0],
            Self::Rgba | Self::RgbaInteger => &[0, 1, 2, 3],
            Self::Bgra | Self::BgraInteger => &[2, 1, 0, 3],
            Self::Abgr => &[3, 2, 1, 0],
            // Its elements are read and written as these.
            #[cfg(feature = "period")]
            Self::YCbCr422 | Self::DsdtMag => &[0, 1, 2],
            #[cfg(feature = "period")]
            Self::Hilo | Self::Dsdt | Self::Dudv => &[0, 1],
            #[cfg(feature = "period")]
            Self::DsdtMagVib => &[0, 1, 2, 3],
        }
    }

    pub(super) fn is_luminance(self) -> bool {
        matches!(self, Self::Luminance | Self::LuminanceAlpha | Self::LuminanceInteger | Self::LuminanceAlphaInteger)
    }

    pub(crate) fn is_integer(self) -> bool {
        self as u8 >= Self::RedInteger as u8
    }

    /// Whether the elements are components of a colour, and not whole numbers.
    pub(crate) fn is_color(self) -> bool {
        self != Self::ColorIndex && !self.has_depth() && !self.has_stencil() && !self.is_integer()
    }

    pub(crate) fn has_depth(self) -> bool {
        matches!(self, Self::DepthComponent | Self::DepthStencil)
    }

    pub(crate) fn has_stencil(self) -> bool {
        matches!(self, Self::StencilIndex | Self::DepthStencil)
    }
}

/// The lowest bit and the number of bits of one element of a packed pixel.
pub(super) type Field = (u32, u32);

impl PixelType {
    /// Whether OpenGL 3 brought it. Those are the packed types that hold floats.
    pub(crate) fn is_gl3(self) -> bool {
        self as u8 >= Self::UnsignedInt10F11F11FRev as u8
    }

    /// The size of the unit in which memory is addressed and swapped.
    pub(crate) fn unit_bytes(self) -> usize {
        match self {
            Self::Bitmap | Self::UnsignedByte | Self::Byte => 1,
            Self::UnsignedShort | Self::Short | Self::HalfFloat => 2,
            Self::UnsignedInt | Self::Int | Self::Float => 4,
            Self::UnsignedInt5999Rev | Self::Float32UnsignedInt248Rev => 4,
            packed => packed.fields().iter().map(|&(_, bits)| bits as usize).sum::<usize>() / 8,
        }
    }

    /// Where a packed type keeps each element, first to last. Empty for the other types.
    pub(super) const fn fields(self) -> &'static [Field] {
        match self {
            Self::UnsignedByte332 => &[(5, 3), (2, 3), (0, 2)],
            Self::UnsignedByte233Rev => &[(0, 3), (3, 3), (6, 2)],
            Self::UnsignedShort565 => &[(11, 5), (5, 6), (0, 5)],
            Self::UnsignedShort565Rev => &[(0, 5), (5, 6), (11, 5)],
            Self::UnsignedShort4444 => &[(12, 4), (8, 4), (4, 4), (0, 4)],
            Self::UnsignedShort4444Rev => &[(0, 4), (4, 4), (8, 4), (12, 4)],
            Self::UnsignedShort5551 => &[(11, 5), (6, 5), (1, 5), (0, 1)],
            Self::UnsignedShort1555Rev => &[(0, 5), (5, 5), (10, 5), (15, 1)],
            Self::UnsignedInt8888 => &[(24, 8), (16, 8), (8, 8), (0, 8)],
            Self::UnsignedInt8888Rev => &[(0, 8), (8, 8), (16, 8), (24, 8)],
            Self::UnsignedInt1010102 => &[(22, 10), (12, 10), (2, 10), (0, 2)],
            Self::UnsignedInt2101010Rev => &[(0, 10), (10, 10), (20, 10), (30, 2)],
            Self::UnsignedInt248 => &[(8, 24), (0, 8)],
            Self::UnsignedInt10F11F11FRev => &[(0, 11), (11, 11), (22, 10)],
            Self::UnsignedInt5999Rev => &[(0, 9), (9, 9), (18, 9)],
            // In a word each.
            Self::Float32UnsignedInt248Rev => &[(0, 32), (0, 8)],
            #[cfg(feature = "period")]
            Self::UnsignedShort88 => &[(8, 8), (0, 8)],
            #[cfg(feature = "period")]
            Self::UnsignedShort88Rev => &[(0, 8), (8, 8)],
            #[cfg(feature = "period")]
            Self::UnsignedIntS8S888 => Self::UnsignedInt8888.fields(),
            #[cfg(feature = "period")]
            Self::UnsignedInt88S8S8Rev => Self::UnsignedInt8888Rev.fields(),
            _ => &[],
        }
    }
}

/// A format and a type that go together.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Encoding {
    format: PixelFormat,
    ty: PixelType,
}

impl Encoding {
    pub fn new(format: PixelFormat, ty: PixelType) -> Result<Self> {
        use PixelFormat::*;
        if ty == PixelType::Bitmap && !matches!(format, ColorIndex | StencilIndex) {
            return Err(invalid_enum!("{ty} holds colour or stencil indices, not {format}"));
        }
        if format == DepthStencil && !matches!(ty, PixelType::UnsignedInt248 | PixelType::Float32UnsignedInt248Rev) {
            return Err(invalid_enum!(
                "{format} needs a type with fields for both, such as GL_UNSIGNED_INT_24_8, not {ty}"
            ));
        }
        if format.is_integer() && matches!(ty, PixelType::Float | PixelType::HalfFloat) {
            return Err(invalid_enum!("{format} needs an integer type, not {ty}"));
        }
        let fits = match ty.fields().len() {
            #[cfg(feature = "period")]
            count if format == YCbCr422 => count == 2 && ty.unit_bytes() == 2,
            #[cfg(feature = "period")]
            _ if ty.has_signed_fields() => format == DsdtMagVib,
            0 => true,
            2 => format == DepthStencil,
            3 => format == Rgb || format == RgbInteger && !ty.is_gl3(),
            _ => matches!(format, Rgba | Bgra | Abgr | RgbaInteger | BgraInteger),
        };
        if !fits {
            return Err(invalid_operation!("the fields of {ty} do not match the elements of {format}"));
        }
        Ok(Self { format, ty })
    }

    pub fn format(self) -> PixelFormat {
        self.format
    }

    pub fn ty(self) -> PixelType {
        self.ty
    }

    pub(super) fn pixel_bits(self) -> usize {
        match self.ty {
            PixelType::Bitmap => 1,
            PixelType::Float32UnsignedInt248Rev => 64,
            ty if ty.fields().is_empty() => ty.unit_bytes() * 8 * self.format.places().len(),
            ty => ty.unit_bytes() * 8,
        }
    }
}
