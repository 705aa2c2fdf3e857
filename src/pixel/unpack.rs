//! Images in a program's memory, as commands take them.

use super::element::{self, Index};
use super::unpacker::unpacker;
use super::{Content, Layout, PixelFormat, Transfer, zeroed};
use crate::types::Result;

/// An image in a program's memory or in a pixel buffer.
#[derive(Clone, Copy)]
pub(crate) struct ClientImage<'a> {
    layout: Layout,
    bytes: &'a [u8],
}

/// A copy of a [`ClientImage`], for a display list. Transfer operations are still to come.
pub(crate) struct KeptImage {
    layout: Layout,
    bytes: Vec<u8>,
}

impl KeptImage {
    /// An image of zeros.
    pub fn new(layout: Layout) -> Result<Self> {
        let layout = layout.without_gaps();
        let [_, height, depth] = layout.size().map(|count| count as usize);
        Ok(Self { layout, bytes: zeroed(layout.row_bytes(), height.saturating_mul(depth))? })
    }

    pub fn view(&self) -> ClientImage<'_> {
        ClientImage { layout: self.layout, bytes: &self.bytes }
    }

    pub fn view_mut(&mut self) -> super::ClientImageMut<'_> {
        super::ClientImageMut { layout: self.layout, bytes: &mut self.bytes }
    }
}

impl<'a> ClientImage<'a> {
    /// `None` if `bytes` ends before the image does.
    pub fn new(layout: Layout, bytes: &'a [u8]) -> Option<Self> {
        Some(Self { layout, bytes: bytes.get(..layout.span())? })
    }

    pub fn layout(&self) -> &Layout {
        &self.layout
    }

    /// Every byte that the image spans.
    pub fn bytes(&self) -> &'a [u8] {
        self.bytes
    }

    /// The part of this size at `offset`, which must lie inside.
    pub fn crop(&self, offset: [u32; 3], size: [u32; 3]) -> Self {
        Self { layout: self.layout.crop(offset, size), bytes: self.bytes }
    }

    /// See [`Layout::rows_as_slices`].
    pub fn rows_as_slices(&self) -> Self {
        Self { layout: self.layout.rows_as_slices(), bytes: self.bytes }
    }

    pub fn keep(&self) -> Result<KeptImage> {
        let mut kept = KeptImage::new(self.layout)?;
        if !self.layout.is_empty() {
            let [_, height, depth] = self.layout.size();
            for (y, z) in (0..depth).flat_map(|z| (0..height).map(move |y| (y, z))) {
                kept.bytes[kept.layout.row(y, z)].copy_from_slice(&self.bytes[self.layout.row(y, z)]);
            }
        }
        Ok(kept)
    }

    /// A byte for each pixel of a bitmap: 255 where its bit is set, otherwise 0.
    pub fn coverage(&self) -> Result<Vec<u8>> {
        self.convert_rows(1, |row, out| {
            for (x, out) in out.iter_mut().enumerate() {
                let (byte, mask) = self.layout.bit(x);
                *out = if row[byte] & mask == 0 { 0 } else { 255 };
            }
        })
    }

    /// The elements of the first row of an image with one element a pixel: indices as they are, components as 0 to 1.
    pub fn values(&self) -> Vec<f32> {
        let row = &self.bytes[self.layout.row(0, 0)];
        if self.layout.encoding.format() == PixelFormat::ColorIndex {
            let mut indices = vec![Index::default(); self.layout.width()];
            element::read_indices(&self.layout, row, &mut indices);
            return indices.into_iter().map(Index::to_float).collect();
        }
        let mut components = vec![0.0; self.layout.width()];
        element::read_components(&self.layout, row, &mut components);
        components
    }

    /// The first slice as tightly packed texels. The image must not be empty, and its format must supply `content`.
    pub fn unpack(&self, content: Content, transfer: &Transfer) -> Result<Vec<u8>> {
        self.convert_rows(content.storage().texel_bytes(), unpacker(self.layout, content, transfer))
    }

    /// As [`ClientImage::unpack`], as a function that fills in any one row.
    pub fn rows(&self, content: Content, transfer: &Transfer) -> impl FnMut(usize, &mut [u8]) {
        let mut convert = unpacker(self.layout, content, transfer);
        move |y, texels| convert(&self.bytes[self.layout.row(y as u32, 0)], texels)
    }

    fn convert_rows(&self, texel_bytes: usize, mut convert: impl FnMut(&[u8], &mut [u8])) -> Result<Vec<u8>> {
        if self.layout.is_empty() {
            return Ok(Vec::new());
        }
        let row_bytes = self.layout.width().saturating_mul(texel_bytes);
        let mut texels = zeroed(row_bytes, self.layout.size()[1] as usize)?;
        for (y, out) in (0..).zip(texels.chunks_exact_mut(row_bytes)) {
            convert(&self.bytes[self.layout.row(y, 0)], out);
        }
        Ok(texels)
    }
}
