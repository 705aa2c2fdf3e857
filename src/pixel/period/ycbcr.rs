//! Y'CbCr 4:2:2 by BT.601: luminance from 16 to 235 in each pixel, and Cb and Cr, about 128, in turn.

use crate::pixel::Layout;
use crate::pixel::element::{load, saturate, store};

/// The shares of red, green and blue in luminance.
const RED: f32 = 0.299;
const BLUE: f32 = 0.114;
const GREEN: f32 = 1.0 - RED - BLUE;

/// Reads a row as red, green and blue. A last pixel without a partner has no Cr.
pub(in crate::pixel) fn read(layout: &Layout, row: &[u8], components: &mut [f32]) {
    let (fields, pixels) = (layout.encoding.ty().fields(), components.as_chunks_mut::<3>().0);
    load(layout, row, pixels.iter_mut(), |unit, pixel| {
        let [luminance, chroma] = [0, 1].map(|field| f32::from((unit >> fields[field].0) as u8));
        *pixel = [(luminance - 16.0) / 219.0, (chroma - 128.0) / 224.0, 0.0];
    });
    for pair in pixels.chunks_mut(2) {
        let (cb, cr) = (pair[0][1], pair.get(1).map_or(0.0, |second| second[1]));
        for pixel in pair {
            let (red, blue) = (pixel[0] + 2.0 * (1.0 - RED) * cr, pixel[0] + 2.0 * (1.0 - BLUE) * cb);
            *pixel = [red, (pixel[0] - RED * red - BLUE * blue) / GREEN, blue].map(saturate);
        }
    }
}

/// The reverse of [`read`]. A pair has the mean of its pixels' chroma.
pub(in crate::pixel) fn write(layout: &Layout, row: &mut [u8], components: &[f32]) {
    let fields = layout.encoding.ty().fields();
    let luminance =
        |pixel: &[f32; 3]| RED * saturate(pixel[0]) + GREEN * saturate(pixel[1]) + BLUE * saturate(pixel[2]);
    let units = components.as_chunks::<3>().0.chunks(2).flat_map(|pair| {
        pair.iter().zip([(2, BLUE), (0, RED)]).map(move |(pixel, (place, share))| {
            let excess = pair.iter().map(|it| saturate(it[place]) - luminance(it)).sum::<f32>() / pair.len() as f32;
            let (luminance, chroma) = (16.5 + 219.0 * luminance(pixel), 128.5 + 112.0 * excess / (1.0 - share));
            (luminance as u32) << fields[0].0 | (chroma as u32) << fields[1].0
        })
    });
    store(layout, row, units);
}
