//! Convolution. The image is first given the border that its mode asks for, so that one loop serves all modes.

use std::sync::Arc;

use glam::Vec4;

use super::Colors;
use crate::pixel::InternalFormat;
use crate::types::Result;

#[derive(Clone, Debug)]
pub(crate) struct Filter {
    pub format: InternalFormat,
    /// One image, or a separable filter's row and then its column. They are applied in turn. Luminance and intensity
    /// are in each component that they stand for.
    pub parts: Vec<Colors>,
    /// Width and height.
    pub size: [u32; 2],
}

impl Default for Filter {
    fn default() -> Self {
        Self { format: InternalFormat::Rgba, parts: Vec::new(), size: [0; 2] }
    }
}

/// What a filter meets past the edge of the image.
#[derive(Clone, Copy)]
pub(crate) enum Border {
    /// It never gets there, so the image shrinks.
    Reduce,
    Constant([f32; 4]),
    Replicate,
}

pub(crate) struct Convolution {
    pub filter: Arc<Filter>,
    pub border: Border,
}

impl Convolution {
    /// The pixels that the filter spans along each axis beyond the first. An empty one spans none.
    fn reach(&self) -> [u32; 2] {
        if self.filter.size.contains(&0) { [0; 2] } else { self.filter.size.map(|length| length - 1) }
    }

    /// The size that a flat image comes out with.
    pub fn size(&self, [width, height]: [u32; 2]) -> [u32; 2] {
        let [across, up] = if matches!(self.border, Border::Reduce) { self.reach() } else { [0; 2] };
        [width.saturating_sub(across), height.saturating_sub(up)]
    }

    pub(super) fn apply(&self, mut image: Colors) -> Result<Colors> {
        let changed = self.filter.format.changed_components();
        if self.size([image.size[0], image.size[1]]).contains(&0) {
            return Ok(Colors::default());
        } else if self.filter.size.contains(&0) {
            for color in &mut image.pixels {
                *color = std::array::from_fn(|i| if changed[i] { 0.0 } else { color[i] });
            }
            return Ok(image);
        }
        self.filter.parts.iter().try_fold(self.bordered(image)?, |image, part| convolve(&image, part, changed))
    }

    fn bordered(&self, image: Colors) -> Result<Colors> {
        let constant = match self.border {
            Border::Reduce => return Ok(image),
            Border::Constant(color) => Some(color),
            Border::Replicate => None,
        };
        let ([width, height, _], [across, up]) = (image.size, self.reach());
        let mut bordered = Colors::zeroed([width.saturating_add(across), height.saturating_add(up), 1])?;
        let [left, below] = self.filter.size.map(|length| length as usize / 2);
        let (width, height) = (width as usize, height as usize);
        for (y, row) in bordered.pixels.chunks_exact_mut(width + across as usize).enumerate() {
            let source = &image.pixels[y.saturating_sub(below).min(height - 1) * width..][..width];
            match constant {
                Some(color) if !(below..below + height).contains(&y) => row.fill(color),
                _ => {
                    row[..left].fill(constant.unwrap_or(source[0]));
                    row[left..left + width].copy_from_slice(source);
                    row[left + width..].fill(constant.unwrap_or(source[width - 1]));
                }
            }
        }
        Ok(bordered)
    }
}

/// The sums of products at each place where the filter fits. Components that are not `changed` are those of the pixel
/// under the filter's centre.
fn convolve(image: &Colors, filter: &Colors, changed: [bool; 4]) -> Result<Colors> {
    let mut result = Colors::zeroed([image.size[0] - filter.size[0] + 1, image.size[1] - filter.size[1] + 1, 1])?;
    let [pitch, across, up, width] =
        [image.size[0], filter.size[0], filter.size[1], result.size[0]].map(|it| it as usize);
    for (y, row) in result.pixels.chunks_exact_mut(width).enumerate() {
        let under = |n: usize, m: usize| &image.pixels[(y + m) * pitch + n..][..width];
        for (place, &weight) in filter.pixels.iter().enumerate() {
            for (sum, &source) in row.iter_mut().zip(under(place % across, place / across)) {
                *sum = (Vec4::from(*sum) + Vec4::from(source) * Vec4::from(weight)).into();
            }
        }
        for i in (0..4).filter(|&i| !changed[i]) {
            row.iter_mut().zip(under(across / 2, up / 2)).for_each(|(color, centre)| color[i] = centre[i]);
        }
    }
    Ok(result)
}
