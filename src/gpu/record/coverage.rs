//! Which batch of a pass last drew where, at the resolution of tiles.

use std::ops::Range;

use crate::Rect;

const TILES: usize = 64;

/// Batches are numbered from 1 here; 0 means that none has drawn there. Answers may be too late, never too early.
pub(super) struct Coverage {
    /// Tiles are `1 << shift` pixels wide and high.
    shift: [u32; 2],
    size: [usize; 2],
    /// Empty until a small draw needs them.
    tiles: Vec<u16>,
    /// From this many pixels on, an area counts as all of them, which saves going through its tiles.
    large: u64,
    /// The last batch that drew in a large area, and the last of all.
    everywhere: u16,
    anywhere: u16,
    /// Around all that was drawn.
    bounds: Rect,
}

impl Coverage {
    pub fn new(extent: Rect) -> Self {
        let pixels = [extent.width, extent.height].map(|size| size as usize);
        let shift = pixels.map(|size| (size / TILES).max(1).ilog2());
        let size = [0, 1].map(|axis| pixels[axis].div_ceil(1 << shift[axis]));
        let large = extent.area() / 8;
        Self { shift, size, tiles: Vec::new(), large, everywhere: 0, anywhere: 0, bounds: Rect::EMPTY }
    }

    /// The runs of tiles under `area`, which is not empty and lies inside the extent.
    fn runs(&self, area: Rect) -> impl Iterator<Item = Range<usize>> + use<> {
        let tiles = |first: i32, end: i32, shift| (first >> shift) as usize..((end - 1) >> shift) as usize + 1;
        let (across, columns) = (tiles(area.x, area.right(), self.shift[0]), self.size[0]);
        tiles(area.y, area.top(), self.shift[1])
            .map(move |row| row * columns + across.start..row * columns + across.end)
    }

    /// The last batch that may have drawn in `area`.
    pub fn latest(&self, area: Rect) -> u16 {
        let area = area.intersection(self.bounds);
        if area.is_empty() {
            0
        } else if self.everywhere == self.anywhere || area.area() >= self.large {
            self.anywhere
        } else {
            self.runs(area).fold(self.everywhere, |latest, run| self.tiles[run].iter().copied().fold(latest, u16::max))
        }
    }

    /// `batch` is no earlier than [`Coverage::latest`] of `area`.
    pub fn mark(&mut self, area: Rect, batch: u16) {
        self.bounds = self.bounds.union(area);
        self.anywhere = self.anywhere.max(batch);
        if area.area() >= self.large {
            self.everywhere = self.everywhere.max(batch);
        } else if batch > self.everywhere {
            self.tiles.resize(self.size[0] * self.size[1], 0);
            self.runs(area).for_each(|run| self.tiles[run].fill(batch));
        }
    }
}
