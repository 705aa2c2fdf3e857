//! Texels as the device takes and gives them.

use half::f16;

use super::element::{from_snorm, saturate, to_byte, to_snorm, to_unsigned};
use super::{InternalFormat, PixelType, small_float};
use crate::types::{Aspect, Channels, Format};

/// The values that colours are held to, whatever their storage could keep.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Clamp {
    /// 0 to 1.
    Unit,
    /// -1 to 1.
    Signed,
    /// From 0 up.
    Positive,
    None,
}

impl Clamp {
    #[inline]
    pub fn apply(self, value: f32) -> f32 {
        match self {
            Self::Unit => saturate(value),
            Self::Signed => value.clamp(-1.0, 1.0),
            Self::Positive if value < 0.0 => 0.0,
            Self::Positive | Self::None => value,
        }
    }

    pub(super) fn apply_to(self, colors: &mut [[f32; 4]]) {
        if self != Self::None {
            colors.as_flattened_mut().iter_mut().for_each(|value| *value = self.apply(*value));
        }
    }
}

/// What the texels of an upload or a read hold.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Content {
    Color {
        storage: Format,
        channels: Channels,
        clamp: Clamp,
    },
    /// Colours that are whole numbers.
    Integer {
        storage: Format,
        channels: Channels,
    },
    /// A colour index in the red of `Rgba8`.
    Index,
    /// An `f32` from 0 to 1.
    Depth,
    /// An `f32` from 0 to 255.
    Stencil,
}

impl Content {
    /// The colours of an image of this internal format. Those of blocks are decoded.
    pub fn of_texture(format: InternalFormat, storage: Format) -> Self {
        let storage = if storage.is_compressed() { storage.widened() } else { storage };
        match storage.is_integer() {
            true => Self::Integer { storage, channels: format.channels() },
            false => Self::Color { storage, channels: format.channels(), clamp: format.clamp() },
        }
    }

    pub fn aspect(self) -> Aspect {
        match self {
            Self::Color { .. } | Self::Integer { .. } | Self::Index => Aspect::Color,
            Self::Depth => Aspect::Depth,
            Self::Stencil => Aspect::Stencil,
        }
    }

    /// The format of an image that holds these texels and nothing else.
    pub fn storage(self) -> Format {
        match self {
            Self::Color { storage, .. } | Self::Integer { storage, .. } => storage,
            Self::Index => Format::Rgba8,
            Self::Depth | Self::Stencil => Format::R32Float,
        }
    }
}

/// Which stored channels a read returns. The others read as 0, or 1 for alpha (OpenGL 2.1, table 6.1).
pub(super) fn present(channels: Channels) -> [bool; 4] {
    match channels {
        Channels::Rgba => [true; 4],
        Channels::Rgb => [true, true, true, false],
        Channels::Rg => [true, true, false, false],
        Channels::Red | Channels::Luminance | Channels::Intensity => [true, false, false, false],
        Channels::Alpha => [false, false, false, true],
        Channels::LuminanceAlpha => [true, false, false, true],
    }
}

/// For each stored channel, its place in red, green, blue and alpha.
pub(super) fn places(storage: Format) -> &'static [usize] {
    match storage {
        Format::R8 | Format::R16 | Format::R16Float | Format::R32Float => &[0],
        Format::R8Uint | Format::R8Sint | Format::R16Uint | Format::R16Sint | Format::R32Uint | Format::R32Sint => &[0],
        Format::Rg11B10Float => &[0, 1, 2],
        Format::A8 => &[3],
        Format::Rg8 => &[0, 1],
        Format::La8 => &[0, 3],
        _ => &[0, 1, 2, 3],
    }
}

/// The type in a program's memory whose elements are a colour format's channels, bit for bit.
pub(super) fn element_type(storage: Format) -> PixelType {
    match storage.widened() {
        Format::Rgb10A2 | Format::Rgb10A2Uint => PixelType::UnsignedInt2101010Rev,
        Format::Rgba8Snorm | Format::Rgba8Sint => PixelType::Byte,
        Format::Rgba16 | Format::Rgba16Uint => PixelType::UnsignedShort,
        Format::Rgba16Snorm | Format::Rgba16Sint => PixelType::Short,
        Format::Rgba32Uint => PixelType::UnsignedInt,
        Format::Rgba32Sint => PixelType::Int,
        Format::Rg11B10Float => PixelType::UnsignedInt10F11F11FRev,
        Format::Rgba16Float => PixelType::HalfFloat,
        Format::Rgba32Float => PixelType::Float,
        _ => PixelType::UnsignedByte,
    }
}

/// Reads colour texels as they are stored, with no sRGB conversion.
pub(super) fn decode(storage: Format, texels: &[u8], colors: &mut [[f32; 4]]) {
    fn each<const N: usize>(
        texels: &[u8],
        places: &[usize],
        colors: &mut [[f32; 4]],
        convert: impl Fn([u8; N]) -> f32,
    ) {
        let channels = texels.as_chunks().0;
        if places.len() == 4 {
            return colors.as_flattened_mut().iter_mut().zip(channels).for_each(|(out, &bytes)| *out = convert(bytes));
        }
        for (color, texel) in colors.iter_mut().zip(channels.chunks_exact(places.len())) {
            places.iter().zip(texel).for_each(|(&place, &bytes)| color[place] = convert(bytes));
        }
    }
    let places = places(storage);
    match storage.widened() {
        Format::Rgb10A2 => colors.iter_mut().zip(texels.as_chunks().0).for_each(|(color, &bytes)| {
            let [r, g, b, a] = [0, 10, 20, 30].map(|shift| (u32::from_ne_bytes(bytes) >> shift & 1023) as f32);
            *color = [r / 1023.0, g / 1023.0, b / 1023.0, a / 3.0];
        }),
        Format::Rgba16 => each(texels, places, colors, |bytes| f32::from(u16::from_ne_bytes(bytes)) / 65535.0),
        Format::Rgba16Float => each(texels, places, colors, |bytes| f16::from_ne_bytes(bytes).to_f32()),
        Format::Rgba32Float => each(texels, places, colors, f32::from_ne_bytes),
        Format::Rgba8Snorm => each(texels, places, colors, |bytes| from_snorm(i8::from_ne_bytes(bytes).into(), 8)),
        Format::Rgba16Snorm => each(texels, places, colors, |bytes| from_snorm(i16::from_ne_bytes(bytes).into(), 16)),
        Format::Rg11B10Float => colors.iter_mut().zip(texels.as_chunks().0).for_each(|(color, &bytes)| {
            color[..3].copy_from_slice(&small_float::from_separate(u32::from_ne_bytes(bytes)));
        }),
        _ => each(texels, places, colors, |[byte]| f32::from(byte) / 255.0),
    }
}

/// A number that is too large becomes the largest, and not infinite.
fn to_half(value: f32) -> f16 {
    f16::from_f32(if value.is_finite() { value.clamp(f16::MIN.into(), f16::MAX.into()) } else { value })
}

/// The reverse of [`decode`].
pub(super) fn encode(storage: Format, colors: &[[f32; 4]], texels: &mut [u8]) {
    fn each<const N: usize>(
        colors: &[[f32; 4]],
        places: &[usize],
        texels: &mut [u8],
        convert: impl Fn(f32) -> [u8; N],
    ) {
        let channels = texels.as_chunks_mut().0;
        if places.len() == 4 {
            return channels.iter_mut().zip(colors.as_flattened()).for_each(|(out, &value)| *out = convert(value));
        }
        for (texel, color) in channels.chunks_exact_mut(places.len()).zip(colors) {
            texel.iter_mut().zip(places).for_each(|(out, &place)| *out = convert(color[place]));
        }
    }
    let places = places(storage);
    match storage.widened() {
        Format::Rgb10A2 => texels.as_chunks_mut().0.iter_mut().zip(colors).for_each(|(out, &[r, g, b, a])| {
            let [r, g, b] = [r, g, b].map(|value| to_unsigned(value, 10));
            *out = (r | g << 10 | b << 20 | to_unsigned(a, 2) << 30).to_ne_bytes();
        }),
        Format::Rgba16 => each(colors, places, texels, |value| (to_unsigned(value, 16) as u16).to_ne_bytes()),
        Format::Rgba16Float => each(colors, places, texels, |value| to_half(value).to_ne_bytes()),
        Format::Rgba32Float => each(colors, places, texels, f32::to_ne_bytes),
        Format::Rgba8Snorm => each(colors, places, texels, |value| [to_snorm(value, 8) as u8]),
        Format::Rgba16Snorm => each(colors, places, texels, |value| (to_snorm(value, 16) as i16).to_ne_bytes()),
        Format::Rg11B10Float => texels.as_chunks_mut().0.iter_mut().zip(colors).for_each(|(out, &[r, g, b, _])| {
            *out = small_float::to_separate([r, g, b]).to_ne_bytes();
        }),
        _ => each(colors, places, texels, |value| [to_byte(value)]),
    }
}
