//! RGTC: eight bytes for each of one or two channels (OpenGL 3.3, appendix C.1).
//!
//! Signed bytes are worked on with their top bit flipped, which puts them in order as unsigned ones.

use super::fit::{self, Block};
use crate::pixel::{BaseFormat, InternalFormat};

fn sign_bit(format: InternalFormat) -> u8 {
    if format.wanted_storage().is_snorm() { 0x80 } else { 0 }
}

pub(super) fn encode(format: InternalFormat, block: &Block, out: &mut [u8]) {
    let sign = sign_bit(format);
    for (channel, half) in out.as_chunks_mut::<8>().0.iter_mut().enumerate() {
        *half = fit::interpolated(block.map(|texel| texel[channel] ^ sign));
        half[..2].iter_mut().for_each(|end| *end ^= sign);
    }
}

/// The value that each code stands for.
fn steps(ends: [u8; 2], sign: u8) -> [u8; 8] {
    // -128 means -1, as -127 does.
    let (least, [first, second]) = (u32::from(sign >> 7), ends.map(|end| u32::from(end ^ sign)));
    let between = |step: u32, of: u32| (first.max(least) * (of - step) + second.max(least) * step + of / 2) / of;
    std::array::from_fn(|code| {
        let value = match code as u32 {
            0 => between(0, 1),
            1 => between(1, 1),
            code if first > second => between(code - 1, 7),
            6 => least,
            7 => 255,
            code => between(code - 1, 5),
        };
        value as u8 ^ sign
    })
}

/// Fills red, and green if the format has it.
pub(super) fn decode(format: InternalFormat, blocks: &[u8], width: usize, texels: &mut [[u8; 4]]) {
    let (channels, across) = (if format.base() == BaseFormat::Rg { 2 } else { 1 }, width.div_ceil(4));
    for (index, &half) in blocks.as_chunks::<8>().0.iter().enumerate() {
        let (block, channel) = (index / channels, index % channels);
        let (steps, codes) = (steps([half[0], half[1]], sign_bit(format)), u64::from_le_bytes(half) >> 16);
        for i in 0..16 {
            let (x, y) = (block % across * 4 + i % 4, block / across * 4 + i / 4);
            if let Some(texel) = texels.get_mut(y * width + x).filter(|_| x < width) {
                texel[channel] = steps[(codes >> (3 * i)) as usize & 7];
            }
        }
    }
}
