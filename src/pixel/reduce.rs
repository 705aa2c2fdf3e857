//! The box filter that makes the next mipmap level of a volume.

use super::{texel, zeroed};
use crate::types::Format;
use crate::types::Result;

/// Halves tightly packed texels of this size along each axis, down to 1. sRGB colours are averaged as light.
pub(crate) fn reduce_volume(storage: Format, texels: &[u8], size: [u32; 3]) -> Result<Vec<u8>> {
    let [width, height, depth] = size.map(|count| count as usize);
    let [new_width, new_height, new_depth] = [width, height, depth].map(|count| (count / 2).max(1));
    let (row_bytes, new_row_bytes) = (width * storage.texel_bytes(), new_width * storage.texel_bytes());
    // The texels that one new texel covers: two, but one or three where the count is odd.
    let covered = |at: usize, old: usize, new: usize| at * old / new..((at + 1) * old).div_ceil(new);
    let convert = |colors: &mut [[f32; 4]], curve: fn(f32) -> f32| {
        if storage == Format::Srgba8 {
            colors.iter_mut().flat_map(|color| &mut color[..3]).for_each(|value| *value = curve(*value));
        }
    };

    let mut reduced = zeroed(new_row_bytes, new_height * new_depth)?;
    let mut row = vec![[0.0; 4]; width];
    let mut means = vec![[0.0; 4]; new_width];
    for (index, out) in reduced.chunks_exact_mut(new_row_bytes).enumerate() {
        let slices = covered(index / new_height, depth, new_depth);
        let rows = covered(index % new_height, height, new_height);
        means.fill([0.0; 4]);
        for source in slices.clone().flat_map(|z| rows.clone().map(move |y| z * height + y)) {
            texel::decode(storage, &texels[source * row_bytes..][..row_bytes], &mut row);
            convert(&mut row, srgb_to_linear);
            for (x, mean) in means.iter_mut().enumerate() {
                let colors = &row[covered(x, width, new_width)];
                let weight = 1.0 / (colors.len() * rows.len() * slices.len()) as f32;
                for color in colors {
                    *mean = std::array::from_fn(|i| mean[i] + color[i] * weight);
                }
            }
        }
        convert(&mut means, linear_to_srgb);
        texel::encode(storage, &means, out);
    }
    Ok(reduced)
}

fn srgb_to_linear(value: f32) -> f32 {
    if value <= 0.04045 { value / 12.92 } else { ((value + 0.055) / 1.055).powf(2.4) }
}

fn linear_to_srgb(value: f32) -> f32 {
    if value <= 0.003_130_8 { value * 12.92 } else { 1.055 * value.powf(1.0 / 2.4) - 0.055 }
}
