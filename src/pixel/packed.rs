//! The shortcut for pixels that are packed into 16 bits: integer arithmetic, in loops that the compiler vectorises.

use super::encoding::Field;
use super::swizzle::each;
use super::{Layout, PixelFormat, PixelType};

/// Calls `$convert` with the type's fields for red, green, blue and alpha as constants, so each gets a loop of its own.
macro_rules! with_fields {
    ($layout:expr, $convert:ident($from:expr, $to:expr)) => {
        with_fields!($layout, $convert($from, $to):
            UnsignedShort565 Rgb, UnsignedShort565Rev Rgb,
            UnsignedShort4444 Rgba, UnsignedShort4444 Bgra, UnsignedShort4444Rev Rgba, UnsignedShort4444Rev Bgra,
            UnsignedShort5551 Rgba, UnsignedShort5551 Bgra, UnsignedShort1555Rev Rgba, UnsignedShort1555Rev Bgra)
    };
    ($layout:expr, $convert:ident($from:expr, $to:expr): $($ty:ident $format:ident),+) => {
        match ($layout.encoding.ty(), $layout.encoding.format()) {
            $((PixelType::$ty, PixelFormat::$format) => {
                const FIELDS: [Field; 4] = by_channel(PixelType::$ty, PixelFormat::$format);
                each($from, $to, |pixel| $convert(pixel, FIELDS))
            })+
            _ => unreachable!("`has_shortcut` was asked first"),
        }
    };
}

pub(super) fn has_shortcut(layout: &Layout) -> bool {
    let ty = layout.encoding.ty();
    ty.unit_bytes() == 2
        && ty.fields().len() >= 3
        && layout.encoding.format() != PixelFormat::Abgr
        && !layout.swap_bytes
}

/// An absent alpha has no bits.
const fn by_channel(ty: PixelType, format: PixelFormat) -> [Field; 4] {
    match (ty.fields(), format) {
        (&[blue, green, red, alpha], PixelFormat::Bgra) => [red, green, blue, alpha],
        (&[red, green, blue, alpha], _) => [red, green, blue, alpha],
        (fields, _) => [fields[0], fields[1], fields[2], (0, 0)],
    }
}

#[inline(always)]
fn to_texel(pixel: [u8; 2], [red, green, blue, alpha]: [Field; 4]) -> [u8; 4] {
    let byte = |(shift, bits): Field| {
        let value = u16::from_ne_bytes(pixel) >> shift & ((1 << bits) - 1);
        // Each is value × 255 / largest, rounded.
        match bits {
            0 => 255,
            1 => value * 255,
            4 => value * 17,
            5 => (value * 527 + 23) >> 6,
            _ => (value * 259 + 33) >> 6,
        }
    };
    let (low, high) = (byte(red) | byte(green) << 8, byte(blue) | byte(alpha) << 8);
    (u32::from(low) | u32::from(high) << 16).to_le_bytes()
}

#[inline(always)]
fn to_pixel(texel: [u8; 4], [red, green, blue, alpha]: [Field; 4]) -> [u8; 2] {
    let field = |place: u32, (shift, bits): Field| {
        let byte = (u32::from_le_bytes(texel) >> (8 * place) & 255) as u16;
        ((byte * ((1 << bits) - 1) + 127) / 255) << shift
    };
    (field(0, red) | field(1, green) | field(2, blue) | field(3, alpha)).to_ne_bytes()
}

/// Turns a row of pixels into `Rgba8` texels.
pub(super) fn expand(layout: &Layout, row: &[u8], texels: &mut [u8]) {
    with_fields!(layout, to_texel(row, texels));
}

/// Turns a row of `Rgba8` texels into pixels.
pub(super) fn contract(layout: &Layout, texels: &[u8], row: &mut [u8]) {
    with_fields!(layout, to_pixel(texels, row));
}
