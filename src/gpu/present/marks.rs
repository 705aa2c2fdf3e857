//! What is drawn over each eye's picture as it is presented: a pointer, and a line of text.

use std::sync::Arc;

use super::lettering::{self, ADVANCE};

/// Of `marks`, `sizes` and `caption` in `shaders/present.wgsl`.
pub(super) const WORDS: usize = 12 + COLUMNS / 4;
const COLUMNS: usize = 256;
const NOWHERE: [i32; 2] = [-1 << 20; 2];

/// Places are pixels from the top left, for the left eye and the right.
#[derive(Clone, Default)]
pub(crate) struct Marks {
    pub pointer: [Option<[i32; 2]>; 2],
    pub caption: Option<Arc<str>>,
    pub caption_at: [Option<[i32; 2]>; 2],
}

impl Marks {
    /// For pictures of this size. A mark's pixels are at least two wide, since some modes drop every other one.
    pub(super) fn words(&self, (width, height): (u32, u32)) -> [u32; WORDS] {
        let letters = self.caption.iter().flat_map(|text| text.chars()).take(COLUMNS / ADVANCE as usize);
        let mut columns: Vec<_> =
            letters.flat_map(|letter| lettering::columns(letter).into_iter().chain([0])).collect();
        let sizes = [columns.len() as i32, (width.min(2 * height) as i32 / 640).max(2), 0, 0];
        columns.resize(COLUMNS, 0);
        let places = [0, 1].map(|eye| [self.pointer[eye], self.caption_at[eye]].map(|place| place.unwrap_or(NOWHERE)));
        let bytes = [bytemuck::bytes_of(&places), bytemuck::bytes_of(&sizes), &columns].concat();
        bytemuck::pod_read_unaligned(&bytes)
    }
}
