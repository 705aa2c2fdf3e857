//! The compressed formats of OpenGL ES: ETC1 and palettes. ES cannot read a texture back, so they are decoded for good.

use super::{Encoding, KeptImage, Layout, PixelFormat, PixelType, StoreModes};
use crate::types::Result;

gl_enum! {
    /// A compressed format that only OpenGL ES has.
    pub enum EsCompressedFormat: "a compressed format of OpenGL ES" {
        Palette4Rgb8 = GL_PALETTE4_RGB8_OES,
        Palette4Rgba8 = GL_PALETTE4_RGBA8_OES,
        Palette4R5G6B5 = GL_PALETTE4_R5_G6_B5_OES,
        Palette4Rgba4 = GL_PALETTE4_RGBA4_OES,
        Palette4Rgb5A1 = GL_PALETTE4_RGB5_A1_OES,
        Palette8Rgb8 = GL_PALETTE8_RGB8_OES,
        Palette8Rgba8 = GL_PALETTE8_RGBA8_OES,
        Palette8R5G6B5 = GL_PALETTE8_R5_G6_B5_OES,
        Palette8Rgba4 = GL_PALETTE8_RGBA4_OES,
        Palette8Rgb5A1 = GL_PALETTE8_RGB5_A1_OES,
        Etc1Rgb8 = GL_ETC1_RGB8_OES,
    }
}

impl EsCompressedFormat {
    /// Of a palette's entries, and of the pixels that decoding gives.
    pub(crate) fn encoding(self) -> (PixelFormat, PixelType) {
        match self {
            Self::Palette4Rgb8 | Self::Palette8Rgb8 | Self::Etc1Rgb8 => (PixelFormat::Rgb, PixelType::UnsignedByte),
            Self::Palette4Rgba8 | Self::Palette8Rgba8 => (PixelFormat::Rgba, PixelType::UnsignedByte),
            Self::Palette4R5G6B5 | Self::Palette8R5G6B5 => (PixelFormat::Rgb, PixelType::UnsignedShort565),
            Self::Palette4Rgba4 | Self::Palette8Rgba4 => (PixelFormat::Rgba, PixelType::UnsignedShort4444),
            Self::Palette4Rgb5A1 | Self::Palette8Rgb5A1 => (PixelFormat::Rgba, PixelType::UnsignedShort5551),
        }
    }

    fn pixel_bytes(self) -> usize {
        let (format, ty) = self.encoding();
        if ty == PixelType::UnsignedByte { format.places().len() } else { 2 }
    }

    fn index_bits(self) -> usize {
        if self as u8 <= Self::Palette4Rgb5A1 as u8 { 4 } else { 8 }
    }

    /// The palette comes before all levels.
    pub(crate) fn palette_bytes(self) -> usize {
        if self == Self::Etc1Rgb8 { 0 } else { self.pixel_bytes() << self.index_bits() }
    }

    /// The size must be one that a texture can have.
    pub(crate) fn level_bytes(self, [width, height]: [u32; 2]) -> usize {
        match self {
            Self::Etc1Rgb8 => 8 * (width.div_ceil(4) * height.div_ceil(4)) as usize,
            _ => ((width * height) as usize).div_ceil(8 / self.index_bits()),
        }
    }

    /// `palette` and `level` must have the lengths that the two above tell.
    pub(crate) fn decode(self, palette: &[u8], level: &[u8], [width, height]: [u32; 2]) -> Result<KeptImage> {
        let (format, ty) = self.encoding();
        let mut image =
            KeptImage::new(Layout::new(Encoding::new(format, ty)?, [width, height, 1], StoreModes::TIGHT)?)?;
        let (mut view, size, width) = (image.view_mut(), self.pixel_bytes(), width as usize);
        for (at, pixel) in view.bytes().chunks_exact_mut(size).enumerate() {
            if self == Self::Etc1Rgb8 {
                let (x, y) = (at % width, at / width);
                let block = level.as_chunks().0[y / 4 * width.div_ceil(4) + x / 4];
                pixel.copy_from_slice(&etc1_texel(u64::from_be_bytes(block), x % 4, y % 4));
            } else {
                // Of two indices in a byte, the first is the high one.
                let index = if self.index_bits() == 8 { level[at] } else { level[at / 2] >> (4 - at % 2 * 4) & 15 };
                pixel.copy_from_slice(&palette[usize::from(index) * size..][..size]);
            }
        }
        Ok(image)
    }
}

/// A block has two halves, each with a colour and a set of four brightnesses to add to it.
fn etc1_texel(block: u64, x: usize, y: usize) -> [u8; 3] {
    const STEPS: [[i32; 2]; 8] = [[2, 8], [5, 17], [9, 29], [13, 42], [18, 60], [24, 80], [33, 106], [47, 183]];
    let field = |lowest: usize, bits: u32| (block >> lowest) as i32 & ((1 << bits) - 1);
    let (is_differential, is_flipped, place) = (field(33, 1) == 1, field(32, 1) == 1, 4 * x + y);
    let is_second = if is_flipped { y >= 2 } else { x >= 2 };
    let step = STEPS[field(if is_second { 34 } else { 37 }, 3) as usize][field(place, 1) as usize];
    let step = if field(16 + place, 1) == 1 { -step } else { step };
    [56, 48, 40].map(|lowest| {
        let base = if is_differential {
            let difference = if is_second { field(lowest, 3) << 29 >> 29 } else { 0 };
            let five = (field(lowest + 3, 5) + difference) & 31;
            five << 3 | five >> 2
        } else {
            17 * field(if is_second { lowest } else { lowest + 4 }, 4)
        };
        (base + step).clamp(0, 255) as u8
    })
}
