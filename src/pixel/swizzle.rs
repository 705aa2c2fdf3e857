//! The shortcut for colours of one byte a component: rows are only reordered, in loops that the compiler vectorises.

use super::texel::present;
use super::{Luminance, PixelFormat};
use crate::types::{Channels, Format};

const OPAQUE: u32 = 0xff00_0000;

#[inline]
pub(super) fn each<const FROM: usize, const TO: usize>(
    from: &[u8],
    to: &mut [u8],
    convert: impl Fn([u8; FROM]) -> [u8; TO],
) {
    for (out, &pixel) in to.as_chunks_mut().0.iter_mut().zip(from.as_chunks().0) {
        *out = convert(pixel);
    }
}

/// As shifts and masks, which vectorise on processors that have no byte shuffle.
#[inline]
fn swap_red_and_blue(pixel: [u8; 4]) -> [u8; 4] {
    let word = u32::from_le_bytes(pixel);
    (word & 0xff00_ff00 | (word & 0x00ff_00ff).rotate_left(16)).to_le_bytes()
}

/// Four pixels at a time, as three words. Single bytes do not vectorise without a byte shuffle.
#[inline]
fn without_alpha(texels: &[u8], row: &mut [u8], color: impl Fn([u8; 4]) -> [u8; 4]) {
    each::<16, 12>(texels, row, |four| {
        let [a, b, c, d] =
            bytemuck::cast::<_, [[u8; 4]; 4]>(four).map(|texel| u32::from_le_bytes(color(texel)) & 0xff_ffff);
        bytemuck::cast([a | b << 24, b >> 8 | c << 16, c >> 16 | d << 8].map(u32::to_le_bytes))
    });
    let done = row.len() / 12;
    each(&texels[16 * done..], &mut row[12 * done..], |texel| pick(color(texel), [0, 1, 2]));
}

/// The reverse of [`without_alpha`]. Each pixel is loaded as a word, whose last byte is the next pixel's first.
#[inline]
fn with_alpha(row: &[u8], texels: &mut [u8], color: impl Fn(u32) -> u32) {
    let texel = |bytes| (color(u32::from_le_bytes(bytes)) | OPAQUE).to_le_bytes();
    let (Some((last, others)), &[.., a, b, c]) = (texels.as_chunks_mut().0.split_last_mut(), row) else { return };
    for (out, bytes) in others.iter_mut().zip(row.windows(4).step_by(3)) {
        *out = texel([bytes[0], bytes[1], bytes[2], bytes[3]]);
    }
    *last = texel([a, b, c, 0]);
}

pub(super) fn reverse_words(from: &[u8], to: &mut [u8]) {
    each(from, to, |word| u32::from_le_bytes(word).to_be_bytes());
}

/// Keeps the channels of `Rgba8` texels that a narrower format has.
pub(super) fn narrow(storage: Format, wide: &[u8], texels: &mut [u8]) {
    let word = u32::from_le_bytes;
    match storage {
        Format::R8 => each(wide, texels, |texel| [word(texel) as u8]),
        Format::A8 => each(wide, texels, |texel| [(word(texel) >> 24) as u8]),
        Format::Rg8 => each(wide, texels, |texel| (word(texel) as u16).to_le_bytes()),
        _ => each(wide, texels, |texel| ((word(texel) & 255 | word(texel) >> 24 << 8) as u16).to_le_bytes()),
    }
}

/// The reverse of [`narrow`].
pub(super) fn widen(storage: Format, texels: &[u8], wide: &mut [u8]) {
    let format = match storage {
        Format::R8 => PixelFormat::Luminance,
        Format::A8 => PixelFormat::Alpha,
        Format::Rg8 => PixelFormat::Rg,
        _ => PixelFormat::LuminanceAlpha,
    };
    expand(format, texels, wide);
}

/// Turns a row of colour pixels into `Rgba8` texels.
pub(super) fn expand(format: PixelFormat, row: &[u8], texels: &mut [u8]) {
    match format {
        PixelFormat::Rgba => texels.copy_from_slice(row),
        PixelFormat::Bgra => each(row, texels, swap_red_and_blue),
        PixelFormat::Abgr => reverse_words(row, texels),
        PixelFormat::Rgb => with_alpha(row, texels, |word| word),
        PixelFormat::Bgr => with_alpha(row, texels, |word| word.swap_bytes() >> 8),
        PixelFormat::Rg => each(row, texels, |rg| (u32::from(u16::from_le_bytes(rg)) | OPAQUE).to_le_bytes()),
        PixelFormat::LuminanceAlpha => each(row, texels, |pixel| {
            let both = u32::from(u16::from_le_bytes(pixel));
            (((both & 255) * 0x0101) | both << 16).to_le_bytes()
        }),
        PixelFormat::Luminance => each(row, texels, |[l]| ((u32::from(l) * 0x01_0101) | OPAQUE).to_le_bytes()),
        PixelFormat::Alpha => each(row, texels, |[a]| (u32::from(a) << 24).to_le_bytes()),
        PixelFormat::Green => each(row, texels, |[g]| [0, g, 0, 255]),
        PixelFormat::Blue => each(row, texels, |[b]| [0, 0, b, 255]),
        _ => each(row, texels, |[r]| [r, 0, 0, 255]),
    }
}

/// Turns a row of `Rgba8` texels into colour pixels.
pub(super) fn contract(format: PixelFormat, channels: Channels, luminance: Luminance, texels: &[u8], row: &mut [u8]) {
    let keep = u32::from_le_bytes(present(channels).map(|present| if present { 255 } else { 0 }));
    let opaque = !keep & OPAQUE;
    let color = |texel: [u8; 4]| (u32::from_le_bytes(texel) & keep | opaque).to_le_bytes();
    let grey = |texel| match (luminance, color(texel)) {
        (Luminance::Red, [r, _, _, a]) => [r, a],
        (Luminance::Sum, [r, g, b, a]) => [r.saturating_add(g).saturating_add(b), a],
    };
    match format {
        PixelFormat::Rgba if channels == Channels::Rgba => row.copy_from_slice(texels),
        PixelFormat::Rgba => each(texels, row, color),
        PixelFormat::Bgra => each(texels, row, |texel| swap_red_and_blue(color(texel))),
        PixelFormat::Abgr => each(texels, row, |texel| u32::from_le_bytes(color(texel)).to_be_bytes()),
        PixelFormat::Rgb => without_alpha(texels, row, color),
        PixelFormat::Bgr => without_alpha(texels, row, |texel| swap_red_and_blue(color(texel))),
        PixelFormat::Rg => each(texels, row, |texel| pick(color(texel), [0, 1])),
        PixelFormat::LuminanceAlpha => each(texels, row, grey),
        PixelFormat::Luminance => each(texels, row, |texel| [grey(texel)[0]]),
        _ => {
            let shift = format.places()[0] * 8;
            each(texels, row, |texel| [(u32::from_le_bytes(color(texel)) >> shift) as u8]);
        }
    }
}

/// Turns a row of `Rgba8` texels into the pixels of a window.
pub(crate) fn to_bgra(texels: &[u8], has_alpha: bool, row: &mut [u8]) {
    contract(PixelFormat::Bgra, if has_alpha { Channels::Rgba } else { Channels::Rgb }, Luminance::Red, texels, row);
}

#[inline]
fn pick<const N: usize>(color: [u8; 4], places: [usize; N]) -> [u8; N] {
    places.map(|place| color[place])
}
