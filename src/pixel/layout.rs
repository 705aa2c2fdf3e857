//! Where the rows of an image lie in a program's memory (OpenGL 2.1, section 3.6.4).

use std::ops::Range;

use super::{Encoding, PixelType};
use crate::types::Result;

/// The `glPixelStore` modes of one direction.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct StoreModes {
    pub swap_bytes: bool,
    pub lsb_first: bool,
    pub row_length: u32,
    pub image_height: u32,
    pub skip_pixels: u32,
    pub skip_rows: u32,
    pub skip_images: u32,
    pub alignment: u32,
    /// The program will keep the memory of its textures. They are copied all the same.
    #[cfg(feature = "period")]
    pub client_storage: bool,
}

impl StoreModes {
    /// No gaps at all.
    pub const TIGHT: Self = Self {
        swap_bytes: false,
        lsb_first: false,
        row_length: 0,
        image_height: 0,
        skip_pixels: 0,
        skip_rows: 0,
        skip_images: 0,
        alignment: 1,
        #[cfg(feature = "period")]
        client_storage: false,
    };

    /// The modes that count for anything but a 3D texture.
    pub fn flat(self) -> Self {
        Self { image_height: 0, skip_images: 0, ..self }
    }
}

impl Default for StoreModes {
    fn default() -> Self {
        Self { alignment: 4, ..Self::TIGHT }
    }
}

/// The place and encoding of each pixel of an image. Every offset that it yields lies within [`Layout::span`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Layout {
    pub(super) encoding: Encoding,
    pub(super) swap_bytes: bool,
    pub(super) lsb_first: bool,
    /// How many bits of a bitmap's first byte come before each row.
    pub(super) first_bit: usize,
    size: [u32; 3],
    start: usize,
    row_stride: usize,
    image_stride: usize,
}

impl Layout {
    /// Fails if the image would not fit in the address space.
    pub fn new(encoding: Encoding, size: [u32; 3], modes: StoreModes) -> Result<Self> {
        // Three 32-bit counts and the size of a pixel cannot overflow 128 bits.
        let [width, height, depth] = size.map(u128::from);
        let or = |mode: u32, default: u128| if mode == 0 { default } else { u128::from(mode) };
        let bits = encoding.pixel_bits() as u128;
        let row_stride = (or(modes.row_length, width) * bits).div_ceil(8).next_multiple_of(modes.alignment.into());
        let image_stride = row_stride * or(modes.image_height, height);
        let skipped_bits = u128::from(modes.skip_pixels) * bits;
        let start =
            u128::from(modes.skip_images) * image_stride + u128::from(modes.skip_rows) * row_stride + skipped_bits / 8;

        let mut layout = Self {
            encoding,
            swap_bytes: modes.swap_bytes && encoding.ty().unit_bytes() > 1,
            lsb_first: modes.lsb_first,
            first_bit: (skipped_bits % 8) as usize,
            size,
            start: 0,
            row_stride: 0,
            image_stride: 0,
        };
        if layout.is_empty() {
            return Ok(layout);
        }
        let row_bytes = (skipped_bits % 8 + width * bits).div_ceil(8);
        let end = start + (depth - 1) * image_stride + (height - 1) * row_stride + row_bytes;
        if end.max(image_stride).max(width * bits) > isize::MAX as u128 {
            return Err(invalid_value!("an image of {width}x{height}x{depth} pixels, so stored, cannot be addressed"));
        }
        (layout.start, layout.row_stride) = (start as usize, row_stride as usize);
        layout.image_stride = image_stride as usize;
        Ok(layout)
    }

    pub fn encoding(&self) -> Encoding {
        self.encoding
    }

    pub fn size(&self) -> [u32; 3] {
        self.size
    }

    pub fn is_empty(&self) -> bool {
        self.size.contains(&0)
    }

    /// The number of bytes from the image's address to the end of its last pixel.
    pub fn span(&self) -> usize {
        if self.is_empty() { 0 } else { self.row(self.size[1] - 1, self.size[2] - 1).end }
    }

    /// The part of this size at `offset`, which must lie inside.
    pub fn crop(&self, offset: [u32; 3], size: [u32; 3]) -> Self {
        let bits = self.first_bit + offset[0] as usize * self.encoding.pixel_bits();
        Self { start: self.row(offset[1], offset[2]).start + bits / 8, first_bit: bits % 8, size, ..*self }
    }

    /// The same pixels, with each row of a flat image as a slice of its own.
    pub fn rows_as_slices(&self) -> Self {
        Self { size: [self.size[0], 1, self.size[1]], image_stride: self.row_stride, ..*self }
    }

    /// The same pixels with no gaps between rows.
    pub(super) fn without_gaps(&self) -> Self {
        let row_stride = self.row_bytes();
        Self { start: 0, row_stride, image_stride: row_stride.saturating_mul(self.size[1] as usize), ..*self }
    }

    pub(super) fn width(&self) -> usize {
        self.size[0] as usize
    }

    pub(super) fn row_bytes(&self) -> usize {
        (self.first_bit + self.width() * self.encoding.pixel_bits()).div_ceil(8)
    }

    pub(super) fn row(&self, y: u32, z: u32) -> Range<usize> {
        let start = self.start + z as usize * self.image_stride + y as usize * self.row_stride;
        start..start + self.row_bytes()
    }

    /// Whether each element is one byte, and they lie in the order that the format names.
    pub(super) fn is_plain_bytes(&self) -> bool {
        let low_byte_first = cfg!(target_endian = "little") != self.swap_bytes;
        match self.encoding.ty() {
            PixelType::UnsignedByte => true,
            PixelType::UnsignedInt8888Rev => low_byte_first,
            PixelType::UnsignedInt8888 => !low_byte_first,
            _ => false,
        }
    }

    /// Whether each pixel is four bytes, in the opposite order to the one that the format names.
    pub(super) fn is_reversed_bytes(&self) -> bool {
        matches!(self.encoding.ty(), PixelType::UnsignedInt8888 | PixelType::UnsignedInt8888Rev)
            && !self.is_plain_bytes()
    }

    /// The byte of a bitmap's row that holds pixel `x`, and the mask of its bit.
    pub(super) fn bit(&self, x: usize) -> (usize, u8) {
        let bit = self.first_bit + x;
        (bit / 8, if self.lsb_first { 1 << (bit % 8) } else { 0x80 >> (bit % 8) })
    }
}

/// `rows` rows of zeros. A program chooses the size, so a lack of memory is an error and not an abort.
pub(crate) fn zeroed(row_bytes: usize, rows: usize) -> Result<Vec<u8>> {
    let bytes = row_bytes.checked_mul(rows).and_then(|length| bytemuck::try_zeroed_vec(length).ok());
    bytes.ok_or_else(|| gl_error!(OutOfMemory, "there is no memory for {rows} rows of {row_bytes} bytes"))
}
