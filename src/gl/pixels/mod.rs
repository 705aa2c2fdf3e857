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

use crate::gl::Context;
use crate::pixel::{Content, StoreModes, Transfer};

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
        #[allow(unused_mut)]
        let mut transfer = Transfer::default();
        #[cfg(feature = "period")]
        {
            transfer.leads_to_imaging = true;
        }
        Self {
            pack: StoreModes::default(),
            unpack: StoreModes::default(),
            transfer,
            zoom: [1.0; 2],
            glyphs: bitmap::GlyphCache::default(),
        }
    }
}

impl Context {
    /// Whether a transfer gives other values of this kind than it takes.
    pub(super) fn transfer_changes(&self, content: Content) -> bool {
        self.pixels.transfer.changes(content) || matches!(content, Content::Color { .. }) && self.has_imaging()
    }
}

/// Without the imaging subset, images pass as they are.
#[cfg(not(feature = "period"))]
impl Context {
    pub(super) fn has_imaging(&self) -> bool {
        false
    }

    pub(super) fn imaged_size(&self, size: [u32; 3], _axes: usize) -> [u32; 3] {
        size
    }

    pub(super) fn with_imaging<T>(
        &mut self,
        image: crate::pixel::ClientImage<'_>,
        _axes: usize,
        take: impl FnOnce(&mut Self, crate::pixel::ClientImage<'_>) -> super::Result<T>,
    ) -> super::Result<T> {
        take(self, image)
    }
}
