//! S3TC blocks, to and from `Rgba8` texels. Textures are sampled decoded, so no device needs to support them.

use super::internal_format::Compression;
use super::{BaseFormat, InternalFormat, zeroed};
use crate::types::Result;

/// The width and height of a block.
pub(crate) const BLOCK: u32 = 4;

fn codec(format: InternalFormat) -> texpresso::Format {
    match format.compression() {
        Some(Compression::Dxt3) => texpresso::Format::Bc2,
        Some(Compression::Dxt5) => texpresso::Format::Bc3,
        _ => texpresso::Format::Bc1,
    }
}

/// The number of bytes in the blocks that cover an image.
pub(crate) fn size(format: InternalFormat, width: u32, height: u32) -> usize {
    let blocks = (width.div_ceil(BLOCK) as usize).saturating_mul(height.div_ceil(BLOCK) as usize);
    blocks.saturating_mul(codec(format).block_size())
}

/// `blocks` must have the [`size`] of the image, which must not be empty.
pub(crate) fn decode(format: InternalFormat, blocks: &[u8], width: u32, height: u32) -> Result<Vec<u8>> {
    let mut texels = zeroed(width as usize * 4, height as usize)?;
    codec(format).decompress(blocks, width as usize, height as usize, &mut texels);
    Ok(texels)
}

/// Whether a texel of this format is either opaque or transparent black.
pub(crate) fn is_punched(format: InternalFormat) -> bool {
    format.compression() == Some(Compression::Dxt1) && format.base() == BaseFormat::Rgba
}

/// Makes each texel one that an [`is_punched`] format can hold. Programs rely on this loss, and on no other.
pub(crate) fn punch(texels: &mut [u8]) {
    for texel in texels.as_chunks_mut::<4>().0 {
        *texel = if texel[3] < 128 { [0; 4] } else { [texel[0], texel[1], texel[2], 255] };
    }
}

/// The reverse of [`decode`], as nearly as the format allows.
pub(crate) fn encode(format: InternalFormat, mut texels: Vec<u8>, width: u32, height: u32) -> Result<Vec<u8>> {
    if format.base() == BaseFormat::Rgb {
        // The stored alpha means nothing, but DXT1 would turn a low one into transparent black.
        texels.iter_mut().skip(3).step_by(4).for_each(|alpha| *alpha = 255);
    }
    let mut blocks = zeroed(size(format, width, height), 1)?;
    codec(format).compress(&texels, width as usize, height as usize, texpresso::Params::default(), &mut blocks);
    Ok(blocks)
}

/// Copies the blocks of a `part` that is `part_width` texels wide into those of an image, at the texel (`x`, `y`).
pub(crate) fn replace(
    format: InternalFormat,
    image: &mut [u8],
    width: u32,
    [x, y]: [u32; 2],
    part: &[u8],
    part_width: u32,
) {
    let rows = image.chunks_exact_mut(size(format, width, 1)).skip((y / BLOCK) as usize);
    for (row, new) in rows.zip(part.chunks_exact(size(format, part_width, 1))) {
        row[size(format, x, 1)..][..new.len()].copy_from_slice(new);
    }
}
