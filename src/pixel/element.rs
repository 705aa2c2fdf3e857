//! The elements of one row in a program's memory, as components or indices (OpenGL 2.1, tables 2.9, 4.6 and 4.7).

use half::f16;

use super::{Layout, PixelType, small_float};

/// A colour or stencil index in fixed point, since a shift to the left can bring a fraction into play.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct Index(i64);

impl Index {
    const FRACTION_BITS: u32 = 16;
    const ONE: f64 = (1 << Self::FRACTION_BITS) as f64;

    pub fn from_whole(value: impl Into<i64>) -> Self {
        Self(value.into() << Self::FRACTION_BITS)
    }

    pub fn from_float(value: f32) -> Self {
        Self((f64::from(value) * Self::ONE) as i64)
    }

    /// The low 32 bits of the integer part.
    pub fn whole(self) -> u32 {
        (self.0 >> Self::FRACTION_BITS) as u32
    }

    pub fn to_float(self) -> f32 {
        (self.0 as f64 / Self::ONE) as f32
    }

    pub fn shift_and_offset(self, shift: i32, offset: i32) -> Self {
        let bits = shift.unsigned_abs();
        let shifted = if shift >= 0 { self.0.unbounded_shl(bits) } else { self.0.unbounded_shr(bits) };
        Self(shifted.wrapping_add(Self::from_whole(offset).0))
    }
}

/// Clamps to 0 to 1, and takes a NaN to 0.
#[inline]
pub(super) fn saturate(value: f32) -> f32 {
    if value > 0.0 { value.min(1.0) } else { 0.0 }
}

pub(super) fn largest(bits: u32) -> u32 {
    u32::MAX >> (32 - bits)
}

#[inline]
fn from_unsigned(value: u32, bits: u32) -> f32 {
    if bits <= 24 { value as f32 / largest(bits) as f32 } else { (f64::from(value) / f64::from(largest(bits))) as f32 }
}

#[inline]
fn from_signed(value: i32, bits: u32) -> f32 {
    ((2.0 * f64::from(value) + 1.0) / f64::from(largest(bits))) as f32
}

#[inline]
pub(super) fn to_unsigned(value: f32, bits: u32) -> u32 {
    (f64::from(saturate(value)) * f64::from(largest(bits)) + 0.5) as u32
}

/// Adding 2²³ leaves the rounded number in the low bits. A cast would not vectorise.
#[inline]
pub(super) fn to_byte(value: f32) -> u8 {
    (saturate(value) * 255.0 + 8_388_608.0).to_bits() as u8
}

#[inline]
fn to_signed(value: f32, bits: u32) -> i32 {
    (f64::from(saturate(value)) * f64::from(largest(bits)) / 2.0) as i32
}

/// OpenGL 3.1's rule for signed normalised numbers, under which 0 is exact (equation 2.3).
#[inline]
pub(super) fn from_snorm(value: i32, bits: u32) -> f32 {
    (f64::from(value) / f64::from(largest(bits - 1))).max(-1.0) as f32
}

#[inline]
pub(super) fn to_snorm(value: f32, bits: u32) -> i32 {
    (f64::from(value.clamp(-1.0, 1.0)) * f64::from(largest(bits - 1))).round() as i32
}

/// Hands each unit of a row, as a number, to `take` with its place in `out`.
#[inline]
pub(super) fn load<T>(layout: &Layout, row: &[u8], out: impl Iterator<Item = T>, take: impl Fn(u32, T)) {
    let swap = layout.swap_bytes;
    match layout.encoding.ty().unit_bytes() {
        1 => row.iter().zip(out).for_each(|(&unit, out)| take(unit.into(), out)),
        2 => row.as_chunks().0.iter().zip(out).for_each(|(&unit, out)| {
            let unit = u16::from_ne_bytes(unit);
            take(if swap { unit.swap_bytes() } else { unit }.into(), out);
        }),
        _ => row.as_chunks().0.iter().zip(out).for_each(|(&unit, out)| {
            let unit = u32::from_ne_bytes(unit);
            take(if swap { unit.swap_bytes() } else { unit }, out);
        }),
    }
}

/// Writes the low bits of each number as one unit of a row.
#[inline]
pub(super) fn store(layout: &Layout, row: &mut [u8], units: impl Iterator<Item = u32>) {
    let swap = layout.swap_bytes;
    match layout.encoding.ty().unit_bytes() {
        1 => row.iter_mut().zip(units).for_each(|(out, unit)| *out = unit as u8),
        2 => row.as_chunks_mut().0.iter_mut().zip(units).for_each(|(out, unit)| {
            *out = if swap { (unit as u16).swap_bytes() } else { unit as u16 }.to_ne_bytes();
        }),
        _ => row.as_chunks_mut().0.iter_mut().zip(units).for_each(|(out, unit)| {
            *out = if swap { unit.swap_bytes() } else { unit }.to_ne_bytes();
        }),
    }
}

/// Replaces one field of each packed depth and stencil value in a row.
fn store_field(layout: &Layout, row: &mut [u8], field: usize, values: impl Iterator<Item = u32>) {
    let (shift, bits) = PixelType::UnsignedInt248.fields()[field];
    let order = |word: u32| if layout.swap_bytes { word.swap_bytes() } else { word };
    let mask = largest(bits) << shift;
    for (out, value) in row.as_chunks_mut().0.iter_mut().zip(values) {
        *out = (u32::from_ne_bytes(*out) & !order(mask) | order(value << shift & mask)).to_ne_bytes();
    }
}

/// The places for one of the two words that each pixel of `GL_FLOAT_32_UNSIGNED_INT_24_8_REV` has.
fn in_pairs<T>(word: usize, places: impl Iterator<Item = T>) -> impl Iterator<Item = Option<T>> {
    places.flat_map(move |place| if word == 0 { [Some(place), None] } else { [None, Some(place)] })
}

/// Replaces that word of each such pixel.
fn store_word(layout: &Layout, row: &mut [u8], word: usize, values: impl Iterator<Item = u32>) {
    for (pixel, value) in row.as_chunks_mut::<8>().0.iter_mut().zip(values) {
        store(layout, &mut pixel[4 * word..], std::iter::once(value));
    }
}

/// Reads every component of a row, in memory order. Of packed depth and stencil, that is the depths.
pub(super) fn read_components(layout: &Layout, row: &[u8], out: &mut [f32]) {
    let ty = layout.encoding.ty();
    let each = out.iter_mut();
    match ty {
        PixelType::UnsignedByte => load(layout, row, each, |unit, out| *out = from_unsigned(unit, 8)),
        PixelType::UnsignedShort => load(layout, row, each, |unit, out| *out = from_unsigned(unit, 16)),
        PixelType::UnsignedInt => load(layout, row, each, |unit, out| *out = from_unsigned(unit, 32)),
        PixelType::Byte => load(layout, row, each, |unit, out| *out = from_signed((unit as i8).into(), 8)),
        PixelType::Short => load(layout, row, each, |unit, out| *out = from_signed((unit as i16).into(), 16)),
        PixelType::Int => load(layout, row, each, |unit, out| *out = from_signed(unit as i32, 32)),
        PixelType::HalfFloat => load(layout, row, each, |unit, out| *out = f16::from_bits(unit as u16).to_f32()),
        PixelType::Float => load(layout, row, each, |unit, out| *out = f32::from_bits(unit)),
        PixelType::UnsignedInt248 => load(layout, row, each, |unit, out| *out = from_unsigned(unit >> 8, 24)),
        PixelType::Float32UnsignedInt248Rev => {
            load(layout, row, in_pairs(0, each), |unit, out| out.into_iter().for_each(|it| *it = f32::from_bits(unit)));
        }
        PixelType::UnsignedInt10F11F11FRev | PixelType::UnsignedInt5999Rev => {
            let decode =
                if ty == PixelType::UnsignedInt5999Rev { small_float::from_shared } else { small_float::from_separate };
            load(layout, row, out.as_chunks_mut().0.iter_mut(), |unit, pixel| *pixel = decode(unit));
        }
        #[cfg(feature = "period")]
        PixelType::UnsignedShort88 | PixelType::UnsignedShort88Rev => super::period::ycbcr::read(layout, row, out),
        _ => load(layout, row, out.chunks_exact_mut(ty.fields().len()), |unit, pixel| {
            for (out, &(shift, bits)) in pixel.iter_mut().zip(ty.fields()) {
                *out = from_unsigned(unit >> shift & largest(bits), bits);
            }
        }),
    }
}

/// The reverse of [`read_components`]. Types other than the floats clamp to 0 to 1.
pub(super) fn write_components(layout: &Layout, row: &mut [u8], components: &[f32]) {
    let ty = layout.encoding.ty();
    let bits = ty.unit_bytes() as u32 * 8;
    let each = components.iter().copied();
    match ty {
        PixelType::UnsignedByte | PixelType::UnsignedShort | PixelType::UnsignedInt => {
            store(layout, row, each.map(|value| to_unsigned(value, bits)));
        }
        PixelType::Byte | PixelType::Short | PixelType::Int => {
            store(layout, row, each.map(|value| to_signed(value, bits) as u32));
        }
        PixelType::HalfFloat => store(layout, row, each.map(|value| f16::from_f32(value).to_bits().into())),
        PixelType::Float => store(layout, row, each.map(f32::to_bits)),
        PixelType::UnsignedInt248 => store_field(layout, row, 0, each.map(|value| to_unsigned(value, 24))),
        PixelType::Float32UnsignedInt248Rev => store_word(layout, row, 0, each.map(f32::to_bits)),
        PixelType::UnsignedInt10F11F11FRev | PixelType::UnsignedInt5999Rev => {
            let encode =
                if ty == PixelType::UnsignedInt5999Rev { small_float::to_shared } else { small_float::to_separate };
            store(layout, row, components.as_chunks().0.iter().map(|&pixel| encode(pixel)));
        }
        #[cfg(feature = "period")]
        PixelType::UnsignedShort88 | PixelType::UnsignedShort88Rev => {
            super::period::ycbcr::write(layout, row, components)
        }
        _ => {
            let pack = |pixel: &[f32]| {
                pixel.iter().zip(ty.fields()).map(|(&value, &(shift, bits))| to_unsigned(value, bits) << shift).sum()
            };
            store(layout, row, components.chunks_exact(ty.fields().len()).map(pack));
        }
    }
}

/// The size of a signed integer type.
fn signed_bits(layout: &Layout) -> Option<u32> {
    let ty = layout.encoding.ty();
    matches!(ty, PixelType::Byte | PixelType::Short | PixelType::Int).then(|| ty.unit_bytes() as u32 * 8)
}

/// As [`read_components`], on the way to a signed normalised image.
pub(super) fn read_snorm_components(layout: &Layout, row: &[u8], out: &mut [f32]) {
    let Some(bits) = signed_bits(layout) else { return read_components(layout, row, out) };
    load(layout, row, out.iter_mut(), |unit, out| *out = from_snorm((unit << (32 - bits)) as i32 >> (32 - bits), bits));
}

/// The reverse of [`read_snorm_components`].
pub(super) fn write_snorm_components(layout: &Layout, row: &mut [u8], components: &[f32]) {
    let Some(bits) = signed_bits(layout) else { return write_components(layout, row, components) };
    store(layout, row, components.iter().map(|&value| to_snorm(value, bits) as u32));
}

/// Reads a row of colour or stencil indices.
pub(super) fn read_indices(layout: &Layout, row: &[u8], out: &mut [Index]) {
    let each = out.iter_mut();
    match layout.encoding.ty() {
        PixelType::Bitmap => each.enumerate().for_each(|(x, out)| {
            let (byte, mask) = layout.bit(x);
            *out = Index::from_whole(row[byte] & mask != 0);
        }),
        PixelType::Byte => load(layout, row, each, |unit, out| *out = Index::from_whole(unit as i8)),
        PixelType::Short => load(layout, row, each, |unit, out| *out = Index::from_whole(unit as i16)),
        PixelType::Int => load(layout, row, each, |unit, out| *out = Index::from_whole(unit as i32)),
        PixelType::HalfFloat => {
            load(layout, row, each, |unit, out| *out = Index::from_float(f16::from_bits(unit as u16).to_f32()));
        }
        PixelType::Float => load(layout, row, each, |unit, out| *out = Index::from_float(f32::from_bits(unit))),
        PixelType::UnsignedInt248 => load(layout, row, each, |unit, out| *out = Index::from_whole(unit as u8)),
        PixelType::Float32UnsignedInt248Rev => load(layout, row, in_pairs(1, each), |unit, out| {
            out.into_iter().for_each(|it| *it = Index::from_whole(unit as u8));
        }),
        _ => load(layout, row, each, |unit, out| *out = Index::from_whole(unit)),
    }
}

/// The reverse of [`read_indices`]. An integer type keeps the low bits that fit beside its sign.
pub(super) fn write_indices(layout: &Layout, row: &mut [u8], indices: &[Index]) {
    let ty = layout.encoding.ty();
    let whole = indices.iter().map(|index| index.whole());
    let floats = indices.iter().map(|index| index.to_float());
    match ty {
        PixelType::Bitmap => whole.enumerate().for_each(|(x, index)| {
            let (byte, mask) = layout.bit(x);
            row[byte] = if index & 1 == 1 { row[byte] | mask } else { row[byte] & !mask };
        }),
        PixelType::Byte | PixelType::Short | PixelType::Int => {
            store(layout, row, whole.map(|index| index & largest(ty.unit_bytes() as u32 * 8 - 1)));
        }
        PixelType::HalfFloat => store(layout, row, floats.map(|index| f16::from_f32(index).to_bits().into())),
        PixelType::Float => store(layout, row, floats.map(f32::to_bits)),
        PixelType::UnsignedInt248 => store_field(layout, row, 1, whole),
        PixelType::Float32UnsignedInt248Rev => store_word(layout, row, 1, whole.map(|index| index & 255)),
        _ => store(layout, row, whole),
    }
}
