//! The box filter that makes the next mipmap level, for the images that the device cannot reduce by drawing.

use arrayvec::ArrayVec;

use super::{Content, texel, zeroed};
use crate::types::{Format, Result};

/// The texels along an axis that one texel of the next level covers, each with its share.
type Covered = ArrayVec<(usize, f32), 3>;

/// For each texel of the next level. `length` is without the border, whose texels are kept apart.
fn covered(length: u32, border: u32) -> Vec<Covered> {
    let (old, new, border) = (length as usize, (length as usize / 2).max(1), border as usize);
    // In units of which an old texel has `new`, and a new one `old`.
    let inner = (0..new).map(|at| {
        let (start, end) = (at * old, (at + 1) * old);
        let share = |texel: usize| (end.min((texel + 1) * new) - start.max(texel * new)) as f32 / old as f32;
        (start / new..end.div_ceil(new)).map(|texel| (border + texel, share(texel))).collect()
    });
    let edge = |texel| (border > 0).then(|| Covered::from_iter([(texel, 1.0)]));
    edge(0).into_iter().chain(inner).chain(edge(old + 1)).collect()
}

/// What stands for a box of texels.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Reduction {
    /// sRGB colours are averaged as light.
    Mean,
    /// For stencil values and indices, which have no mean.
    First,
}

/// Halves tightly packed texels along each axis, down to 1. `size` is without the `borders`, which the texels include.
/// The slices of an image that `has_layers` are kept apart.
pub(crate) fn reduce(
    content: Content,
    by: Reduction,
    texels: &[u8],
    size: [u32; 3],
    borders: [u32; 3],
    has_layers: bool,
) -> Result<Vec<u8>> {
    let storage = content.storage();
    let [mut columns, mut rows, mut slices] = [0, 1, 2].map(|axis| covered(size[axis], borders[axis]));
    if has_layers {
        slices = (0..size[2] as usize).map(|layer| Covered::from_iter([(layer, 1.0)])).collect();
    }
    let [width, height] = [0, 1].map(|axis| (size[axis] + 2 * borders[axis]) as usize);
    let (row_bytes, new_row_bytes) = (width * storage.texel_bytes(), columns.len() * storage.texel_bytes());
    let mut reduced = zeroed(new_row_bytes, rows.len() * slices.len())?;
    if (storage, by) == (Format::Rgba8, Reduction::Mean)
        && borders == [0; 3]
        && size[2] == 1
        && (width | height) % 2 == 0
    {
        halve_bytes(texels, row_bytes, &mut reduced);
        return Ok(reduced);
    }
    if by == Reduction::First {
        columns
            .iter_mut()
            .chain(&mut rows)
            .chain(&mut slices)
            .for_each(|all| *all = Covered::from_iter([(all[0].0, 1.0)]));
    }
    let convert = |colors: &mut [[f32; 4]], curve: fn(f32) -> f32| {
        if storage == Format::Srgba8 {
            colors.iter_mut().flat_map(|color| &mut color[..3]).for_each(|value| *value = curve(*value));
        }
    };

    let mut row = vec![[0.0; 4]; width];
    let mut means = vec![[0.0; 4]; columns.len()];
    for (index, out) in reduced.chunks_exact_mut(new_row_bytes).enumerate() {
        means.fill([0.0; 4]);
        for &(z, deep) in &slices[index / rows.len()] {
            for &(y, high) in &rows[index % rows.len()] {
                texel::decode(storage, &texels[(z * height + y) * row_bytes..][..row_bytes], &mut row);
                convert(&mut row, srgb_to_linear);
                for (mean, covered) in means.iter_mut().zip(&columns) {
                    for &(x, wide) in covered {
                        *mean = std::array::from_fn(|i| mean[i] + row[x][i] * (deep * high * wide));
                    }
                }
            }
        }
        convert(&mut means, linear_to_srgb);
        texel::encode(storage, &means, out);
    }
    Ok(reduced)
}

/// The usual case: boxes of two by two texels of four bytes.
fn halve_bytes(texels: &[u8], row_bytes: usize, reduced: &mut [u8]) {
    for (two, out) in texels.chunks_exact(2 * row_bytes).zip(reduced.chunks_exact_mut(row_bytes / 2)) {
        let (below, above) = two.split_at(row_bytes);
        let boxes = below.as_chunks::<8>().0.iter().zip(above.as_chunks::<8>().0);
        for (out, (below, above)) in out.as_chunks_mut::<4>().0.iter_mut().zip(boxes) {
            let sum = |row: &[u8; 8], i: usize| u16::from(row[i]) + u16::from(row[i + 4]);
            *out = std::array::from_fn(|i| ((sum(below, i) + sum(above, i) + 2) / 4) as u8);
        }
    }
}

fn srgb_to_linear(value: f32) -> f32 {
    if value <= 0.04045 { value / 12.92 } else { ((value + 0.055) / 1.055).powf(2.4) }
}

fn linear_to_srgb(value: f32) -> f32 {
    if value <= 0.003_130_8 { value * 12.92 } else { 1.055 * value.powf(1.0 / 2.4) - 0.055 }
}
