//! The texels of `GL_NV_texture_shader` and `GL_ATI_envmap_bumpmap`: signed colours, normals and offsets.
//!
//! They are stored as floats, with their components in the order of red, green, blue and alpha.

use crate::pixel::element::{self, saturate};
use crate::pixel::{
    Bits, Clamp, ClientImage, ClientImageMut, Content, InternalFormat, PixelFormat, PixelType, Transfer, texel, zeroed,
};
use crate::types::{Channels, Format, Result};

/// What the components of a texel mean, and which have a sign.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum TexelKind {
    /// Any format that OpenGL itself has.
    Unsigned,
    Signed,
    /// With an unsigned alpha.
    SignedColor,
    Hilo,
    SignedHilo,
    /// DS and DT.
    Offset,
    /// DS, DT and an unsigned magnitude.
    OffsetMagnitude,
    /// Those, and an unsigned intensity.
    OffsetIntensity,
    /// ATI's DU and DV.
    Bump,
}

/// A component of a normal or an offset.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum SignedComponent {
    /// The first of a normal.
    Hi,
    /// The second of a normal.
    Lo,
    /// The offset in s.
    Ds,
    /// The offset in t.
    Dt,
    /// What an offset texel's colour is scaled by.
    Magnitude,
    /// What becomes the intensity of an offset texture.
    Vibrance,
}

/// What `glPixelTransfer` sets for each [`SignedComponent`].
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct SignedTransfer {
    pub scale: [f32; 6],
    pub bias: [f32; 6],
}

impl Default for SignedTransfer {
    fn default() -> Self {
        Self { scale: [1.0; 6], bias: [0.0; 6] }
    }
}

impl InternalFormat {
    pub(crate) fn texel_kind(self) -> TexelKind {
        use InternalFormat::*;
        match self {
            SignedRgba | SignedRgba8 | SignedRgb | SignedRgb8 | SignedAlpha | SignedAlpha8 => TexelKind::Signed,
            SignedLuminance | SignedLuminance8 | SignedLuminanceAlpha | SignedLuminance8Alpha8 => TexelKind::Signed,
            SignedIntensity | SignedIntensity8 => TexelKind::Signed,
            SignedRgbUnsignedAlpha | SignedRgb8UnsignedAlpha8 => TexelKind::SignedColor,
            Hilo | Hilo16 => TexelKind::Hilo,
            SignedHilo | SignedHilo16 => TexelKind::SignedHilo,
            Dsdt | Dsdt8 => TexelKind::Offset,
            DsdtMag | Dsdt8Mag8 => TexelKind::OffsetMagnitude,
            DsdtMagIntensity | Dsdt8Mag8Intensity8 => TexelKind::OffsetIntensity,
            Dudv | Du8Dv8 => TexelKind::Bump,
            _ => TexelKind::Unsigned,
        }
    }

    /// Refuses pixels that cannot fill, or be taken from, an image of this format.
    pub(crate) fn check_kind_of(self, format: PixelFormat) -> Result {
        match self.texel_kind().pixel_format() == format.is_for_textures_only().then_some(format) {
            true => Ok(()),
            false => Err(invalid_operation!("an image in {self} has no pixels of {format}")),
        }
    }
}

impl TexelKind {
    /// The one format that holds such texels in a program's memory, unless they are colours.
    pub fn pixel_format(self) -> Option<PixelFormat> {
        match self {
            Self::Unsigned | Self::Signed | Self::SignedColor => None,
            Self::Hilo | Self::SignedHilo => Some(PixelFormat::Hilo),
            Self::Offset => Some(PixelFormat::Dsdt),
            Self::OffsetMagnitude => Some(PixelFormat::DsdtMag),
            Self::OffsetIntensity => Some(PixelFormat::DsdtMagVib),
            Self::Bump => Some(PixelFormat::Dudv),
        }
    }

    /// The texel that stands for these components. A normal gets its third one here, for fragment programs.
    pub fn stored(self, components: [f32; 4]) -> [f32; 4] {
        let signed = match self {
            Self::Unsigned | Self::Hilo => 0,
            Self::Signed => 4,
            Self::SignedColor => 3,
            _ => 2,
        };
        let held =
            |index: usize, value: f32| if index < signed && value < 0.0 { value.max(-1.0) } else { saturate(value) };
        let [x, y, z, w] = std::array::from_fn(|index| held(index, components[index]));
        match self {
            Self::Hilo => [x, y, 1.0, 1.0],
            Self::SignedHilo => [x, y, (1.0 - x * x - y * y).max(0.0).sqrt(), 1.0],
            _ => [x, y, z, w],
        }
    }

    /// The resolutions to report where each component has `n` bits, unless it is a colour.
    pub(in crate::pixel) fn bits(self, n: u8) -> Option<Bits> {
        let none = Bits::default();
        Some(match self {
            Self::Unsigned | Self::Signed | Self::SignedColor => return None,
            Self::Hilo | Self::SignedHilo => Bits { hi: n, lo: n, ..none },
            Self::Offset | Self::Bump => Bits { ds: n, dt: n, ..none },
            Self::OffsetMagnitude => Bits { ds: n, dt: n, magnitude: n, ..none },
            Self::OffsetIntensity => Bits { ds: n, dt: n, magnitude: n, intensity: n, ..none },
        })
    }

    /// Where the scales and biases of its components start, if it has its own.
    fn transfer_place(self) -> Option<usize> {
        match self {
            Self::Hilo | Self::SignedHilo => Some(0),
            Self::Offset | Self::OffsetMagnitude | Self::OffsetIntensity => Some(2),
            _ => None,
        }
    }
}

impl PixelFormat {
    pub(crate) fn is_for_textures_only(self) -> bool {
        matches!(self, Self::Hilo | Self::Dsdt | Self::DsdtMag | Self::DsdtMagVib | Self::Dudv)
    }
}

impl PixelType {
    /// Whether it is packed, with a sign in its first two fields.
    pub(in crate::pixel) fn has_signed_fields(self) -> bool {
        matches!(self, Self::UnsignedIntS8S888 | Self::UnsignedInt88S8S8Rev)
    }
}

/// The inverse of (2c + 1) / (2ᵇ - 1).
fn to_signed(value: f32, bits: u32) -> i32 {
    ((f64::from(value) * f64::from(u32::MAX >> (32 - bits)) - 1.0) / 2.0 + 0.5).floor() as i32
}

impl ClientImage<'_> {
    /// The texels of a flat image, tightly packed.
    pub fn unpack_signed(&self, kind: TexelKind, storage: Format, transfer: &Transfer) -> Result<Vec<u8>> {
        let floats = Content::Color { storage: Format::Rgba32Float, channels: Channels::Rgba, clamp: Clamp::None };
        let bytes = match kind.pixel_format() {
            Some(_) => self.unpack(floats, &Transfer::default()),
            None => self.unpack(floats, transfer),
        }?;
        let (SignedTransfer { scale, bias }, ty) = (transfer.modes.signed, self.layout().encoding().ty());
        let mut texels = zeroed(storage.texel_bytes(), bytes.len() / 16)?;
        for (from, to) in bytes.chunks_exact(16).zip(texels.chunks_exact_mut(storage.texel_bytes())) {
            let mut texel: [f32; 4] = bytemuck::pod_read_unaligned(from);
            for field in texel.iter_mut().take(if ty.has_signed_fields() { 2 } else { 0 }) {
                *field = (2.0 * f32::from(element::to_byte(*field) as i8) + 1.0) / 255.0;
            }
            if let Some(first) = kind.transfer_place() {
                texel = std::array::from_fn(|index| texel[index] * scale[first + index] + bias[first + index]);
            }
            texel::encode(storage, &[kind.stored(texel)], to);
        }
        Ok(texels)
    }
}

impl ClientImageMut<'_> {
    /// Fills the whole image from tightly packed texels.
    pub fn pack_signed(&mut self, format: InternalFormat, storage: Format, texels: &[u8]) {
        let (layout, present) = (self.layout, texel::present(format.channels()));
        let (places, ty, [width, height, _]) = (layout.encoding.format().places(), layout.encoding.ty(), layout.size());
        let mut colors = vec![[0.0; 4]; layout.width()];
        for (index, from) in (0..).zip(texels.chunks_exact(storage.row_bytes(width).max(1))) {
            texel::decode(storage, from, &mut colors);
            let component = |color: &[f32; 4], place: usize| match place {
                _ if !present[place] => [0.0, 0.0, 0.0, 1.0][place],
                0 | 1 if ty.has_signed_fields() => f32::from(to_signed(color[place], 8) as u8) / 255.0,
                _ => color[place],
            };
            let components = colors.iter().flat_map(|color| places.iter().map(move |&place| component(color, place)));
            let row = &mut self.bytes[layout.row(index % height, index / height)];
            match ty {
                PixelType::Byte | PixelType::Short | PixelType::Int => {
                    element::store(&layout, row, components.map(|it| to_signed(it, 8 * ty.unit_bytes() as u32) as u32));
                }
                _ => element::write_components(&layout, row, &Vec::from_iter(components)),
            }
        }
    }
}
