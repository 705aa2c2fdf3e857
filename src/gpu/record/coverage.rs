//! Which batch of a pass last drew where, at the resolution of tiles.

use std::ops::Range;

use crate::Rect;

const TILES: usize = 64;

/// Batches are numbered from 1 here; 0 means that none has drawn there.
pub(in crate::gpu) struct Coverage {
    /// Tiles are `1 << shift` pixels wide and high.
    shift: [u32; 2],
    columns: usize,
    tiles: Vec<u16>,
    /// Around all that was drawn.
    bounds: Rect,
}

impl Coverage {
    pub fn new(extent: Rect) -> Self {
        let sizes = [extent.width, extent.height].map(|size| size as usize);
        let shift = sizes.map(|size| (size / TILES).max(1).ilog2());
        let [columns, rows] = [0, 1].map(|axis| sizes[axis].div_ceil(1 << shift[axis]));
        Self { shift, columns, tiles: vec![0; columns * rows], bounds: Rect::EMPTY }
    }

    /// The runs of tiles under `area`, which is not empty and lies inside the extent.
    fn runs(&self, area: Rect) -> impl Iterator<Item = Range<usize>> + use<> {
        let tiles = |first: i32, end: i32, shift| (first >> shift) as usize..((end - 1) >> shift) as usize + 1;
        let (across, columns) = (tiles(area.x, area.right(), self.shift[0]), self.columns);
        tiles(area.y, area.top(), self.shift[1])
            .map(move |row| row * columns + across.start..row * columns + across.end)
    }

    /// The last batch that may have drawn in `area`.
    pub fn latest(&self, area: Rect) -> u16 {
        let area = area.intersection(self.bounds);
        if area.is_empty() {
            return 0;
        }
        self.runs(area).fold(0, |latest, run| self.tiles[run].iter().copied().fold(latest, u16::max))
    }

    /// `batch` is no earlier than [`Coverage::latest`] of `area`.
    pub fn mark(&mut self, area: Rect, batch: u16) {
        self.bounds = self.bounds.union(area);
        self.runs(area).for_each(|run| self.tiles[run].fill(batch));
    }
}
