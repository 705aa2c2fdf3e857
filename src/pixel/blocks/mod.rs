//! S3TC and RGTC blocks, to and from texels of four bytes.

mod fit;
mod rgtc;

use super::internal_format::Compression;
use super::{BaseFormat, InternalFormat, zeroed};
use crate::types::Result;

/// The width and height of a block.
pub(crate) const BLOCK: u32 = 4;

fn codec(format: InternalFormat) -> texpresso::Format {
    match format.compression() {
        Some(Compression::Dxt3) => texpresso::Format::Bc2,
        Some(Compression::Dxt5) => texpresso::Format::Bc3,
        Some(Compression::Rgtc1) => texpresso::Format::Bc4,
        Some(Compression::Rgtc2) => texpresso::Format::Bc5,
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
    match format.is_rgtc() {
        true => rgtc::decode(format, blocks, width as usize, texels.as_chunks_mut().0),
        false => codec(format).decompress(blocks, width as usize, height as usize, &mut texels),
    }
    Ok(texels)
}

/// The reverse of [`decode`], as nearly as the format allows.
///
/// Programs compress whole levels of a game as they load them, so this is built for speed. Only the blocks that
/// [`fit`] serves badly go to texpresso, which is many times slower.
pub(crate) fn encode(format: InternalFormat, texels: &[u8], width: u32, height: u32) -> Result<Vec<u8>> {
    let (codec, texels) = (codec(format), texels.as_chunks::<4>().0);
    let mut blocks = zeroed(size(format, width, height), 1)?;
    let (width, height) = (width as usize, height as usize);
    let corners = (0..height).step_by(4).flat_map(|y| (0..width).step_by(4).map(move |x| (x, y)));
    let is_punched = codec == texpresso::Format::Bc1 && format.base() == BaseFormat::Rgba;
    let mut last_plain = None;
    for (out, (x, y)) in blocks.chunks_exact_mut(codec.block_size()).zip(corners) {
        // A block that reaches past the image repeats its edge.
        let mut block: fit::Block =
            std::array::from_fn(|i| texels[(y + i / 4).min(height - 1) * width + (x + i % 4).min(width - 1)]);
        if format.is_rgtc() {
            rgtc::encode(format, &block, out);
            continue;
        }
        let (alpha, color) = out.split_at_mut(codec.block_size() - 8);
        match codec {
            texpresso::Format::Bc2 => alpha.copy_from_slice(&fit::explicit_alpha(&block)),
            texpresso::Format::Bc3 => alpha.copy_from_slice(&fit::interpolated(block.map(|texel| texel[3]))),
            _ => {}
        }
        let has_holes = is_punched && block.iter().any(|texel| texel[3] < 128);
        if !has_holes {
            block.iter_mut().for_each(|texel| texel[3] = 255);
        }
        color.copy_from_slice(&match last_plain {
            _ if !has_holes && block != [block[0]; 16] => fit::colors(&block),
            Some((last, encoded)) if last == block => encoded,
            _ => last_plain.insert((block, careful_colors(codec, block))).1,
        });
    }
    Ok(blocks)
}

/// The colour half of a block that has one colour, or transparent texels.
fn careful_colors(codec: texpresso::Format, block: fit::Block) -> [u8; 8] {
    let params = texpresso::Params { algorithm: texpresso::Algorithm::RangeFit, ..Default::default() };
    let mut out = [0; 16];
    codec.compress_block_masked(block, 0xffff, params, &mut out[..codec.block_size()]);
    out.as_chunks().0[codec.block_size() / 8 - 1]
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
