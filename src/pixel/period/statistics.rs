//! The histogram, and the least and greatest components. Both keep all four; the format says which a query returns.

use super::Table;
use crate::pixel::InternalFormat;

#[derive(Clone, Debug)]
pub(crate) struct Histogram {
    pub format: InternalFormat,
    pub is_sink: bool,
    pub counts: Vec<[u32; 4]>,
}

impl Default for Histogram {
    fn default() -> Self {
        Self { format: InternalFormat::Rgba, is_sink: false, counts: Vec::new() }
    }
}

impl Histogram {
    /// Returns whether the colours end here.
    pub(super) fn count(&mut self, colors: &[[f32; 4]]) -> bool {
        let width = self.counts.len();
        for color in colors.iter().filter(|_| width > 0) {
            for (i, &component) in color.iter().enumerate() {
                let count = &mut self.counts[Table::place(component, width)][i];
                *count = count.saturating_add(1);
            }
        }
        self.is_sink
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Minmax {
    pub format: InternalFormat,
    pub is_sink: bool,
    /// The least, and then the greatest.
    pub extremes: [[f32; 4]; 2],
}

impl Default for Minmax {
    fn default() -> Self {
        Self { format: InternalFormat::Rgba, is_sink: false, extremes: Self::UNSEEN }
    }
}

impl Minmax {
    pub const UNSEEN: [[f32; 4]; 2] = [[f32::MAX; 4], [f32::MIN; 4]];

    /// Returns whether the colours end here.
    pub(super) fn compare(&mut self, colors: &[[f32; 4]]) -> bool {
        let [least, greatest] = &mut self.extremes;
        for color in colors {
            *least = std::array::from_fn(|i| least[i].min(color[i]));
            *greatest = std::array::from_fn(|i| greatest[i].max(color[i]));
        }
        self.is_sink
    }
}
