//! Quick encoders for the halves of one block, as `EXT_texture_compression_s3tc` lays them out.

use glam::{Mat3A, Vec3A};

/// Four rows of four texels.
pub(super) type Block = [[u8; 4]; 16];

/// Each texel's code in turn, from the lowest bits on.
fn codes(bits: usize, code: impl Fn(usize) -> u8) -> u64 {
    (0..16).fold(0, |codes, i| codes | u64::from(code(i)) << (bits * i))
}

/// DXT3's four bits a texel.
pub(super) fn explicit_alpha(block: &Block) -> [u8; 8] {
    codes(4, |i| ((u16::from(block[i][3]) + 8) / 17) as u8).to_le_bytes()
}

/// Eight steps between the largest and the smallest value: DXT5's alpha, and each channel of RGTC.
pub(super) fn interpolated(values: [u8; 16]) -> [u8; 8] {
    /// From the smallest to the largest.
    const CODES: [u8; 8] = [1, 7, 6, 5, 4, 3, 2, 0];
    let (least, most) = values.iter().fold((255, 0), |(least, most), &it| (it.min(least), it.max(most)));
    let scale = (7 << 16) / u32::from(most - least).max(1);
    let codes = codes(3, |i| CODES[((u32::from(values[i] - least) * scale + (1 << 15)) >> 16) as usize & 7]);
    (codes << 16 | u64::from(least) << 8 | u64::from(most)).to_le_bytes()
}

/// Four opaque colours, on the line along which the block's colours vary most.
pub(super) fn colors(block: &Block) -> [u8; 8] {
    /// From the first end point to the second.
    const CODES: [u8; 4] = [0, 2, 3, 1];
    let colors = block.map(|[r, g, b, _]| Vec3A::new(r.into(), g.into(), b.into()));
    let mean = colors.iter().sum::<Vec3A>() / 16.0;
    let offsets = colors.map(|color| color - mean);
    let covariance = offsets.iter().map(|&it| Mat3A::from_cols(it * it.x, it * it.y, it * it.z)).sum::<Mat3A>();
    let widest = Vec3A::new(covariance.x_axis.x, covariance.y_axis.y, covariance.z_axis.z).max_position();
    let axis = (covariance * covariance.col(widest)).normalize_or_zero();
    let along = offsets.map(|offset| offset.dot(axis));
    let (least, most) = along.iter().fold((0.0, 0.0), |(least, most), &it| {
        (if it < least { it } else { least }, if it > most { it } else { most })
    });

    // The larger number comes first, or DXT1 would take the block as one with transparent texels.
    let [a, b] = [least, most].map(|distance| to_565(mean + axis * distance));
    let (first, second) = (a.max(b), a.min(b));
    let (start, step) = (from_565(first), from_565(second) - from_565(first));
    let scale = step * (3.0 / step.length_squared().max(1.0));
    let codes = codes(2, |i| CODES[usize::from(((colors[i] - start).dot(scale) + 0.5) as u8).min(3)]);
    (codes << 32 | u64::from(second) << 16 | u64::from(first)).to_le_bytes()
}

const LARGEST: Vec3A = Vec3A::new(31.0, 63.0, 31.0);

fn to_565(color: Vec3A) -> u16 {
    let fields = ((color * LARGEST / 255.0).min(LARGEST) + 0.5).as_uvec3();
    (fields.x << 11 | fields.y << 5 | fields.z) as u16
}

fn from_565(color: u16) -> Vec3A {
    Vec3A::new((color >> 11).into(), (color >> 5 & 63).into(), (color & 31).into()) * (255.0 / LARGEST)
}
