//! Pixel rectangles and bitmaps: their modes, and the commands that read, draw and copy them.
//!
//! The conversions themselves are in [`crate::pixel`].

mod bitmap;
mod draw;
pub(super) mod memory;
pub(super) mod modes;
pub(super) mod read;
mod read_async;

pub use draw::CopyKind;

use crate::pixel::{StoreModes, Transfer};

/// The modes of pixel transfers.
pub(super) struct PixelState {
    pub pack: StoreModes,
    pub unpack: StoreModes,
    pub transfer: Transfer,
    pub zoom: [f32; 2],
    glyphs: bitmap::GlyphCache,
}

impl Default for PixelState {
    fn default() -> Self {
        Self {
            pack: StoreModes::default(),
            unpack: StoreModes::default(),
            transfer: Transfer::default(),
            zoom: [1.0; 2],
            glyphs: bitmap::GlyphCache::default(),
        }
    }
}
