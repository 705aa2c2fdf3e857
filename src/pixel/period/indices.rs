//! The texels of paletted textures. An index has its low byte in red, and its high byte, if it has one, in green.

use crate::pixel::element::{self, Index};
use crate::pixel::{ClientImage, ClientImageMut, Transfer};
use crate::types::Format;

impl ClientImage<'_> {
    /// A function that fills in the texels of any one row of a flat image of indices, cut to `bits`.
    pub fn index_rows(&self, bits: u8, storage: Format, transfer: &Transfer) -> impl FnMut(usize, &mut [u8]) {
        let (layout, mask) = (*self.layout(), element::largest(bits.into()));
        let is_as_stored = layout.is_plain_bytes()
            && (bits, storage) == (8, Format::R8)
            && !transfer.changes(crate::pixel::Content::Index);
        let mut indices = vec![Index::default(); layout.width()];
        move |y, texels| {
            let row = &self.bytes()[layout.row(y as u32, 0)];
            if is_as_stored {
                return texels.copy_from_slice(row);
            }
            element::read_indices(&layout, row, &mut indices);
            transfer.apply_to_indices(&mut indices);
            for (texel, index) in texels.chunks_exact_mut(storage.texel_bytes()).zip(&indices) {
                texel.copy_from_slice(&(index.whole() & mask).to_le_bytes()[..texel.len()]);
            }
        }
    }
}

impl ClientImageMut<'_> {
    /// Fills an image of indices, which is not empty.
    pub fn set_indices(&mut self, indices: &[u16]) {
        let (layout, height) = (self.layout, self.layout.size()[1]);
        for (row, indices) in (0..).zip(indices.chunks_exact(layout.width())) {
            let indices: Vec<_> = indices.iter().map(|&index| Index::from_whole(index)).collect();
            element::write_indices(&layout, &mut self.bytes[layout.row(row % height, row / height)], &indices);
        }
    }
}
