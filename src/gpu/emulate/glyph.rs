//! Bitmaps, gathered in an atlas so that a page of text is one batch.

use parking_lot::Mutex;

use crate::Rect;
use crate::gpu::{DeviceError, Format, ImageDescription, Recorder, Subimage};

const ATLAS_SIZE: i32 = 1024;

/// A bitmap, which finds a place in an atlas when it is first drawn.
pub(crate) struct Glyph {
    width: u32,
    height: u32,
    coverage: Vec<u8>,
    /// The number of an atlas's image, and the place in it.
    place: Mutex<Option<(u64, Rect)>>,
}

impl Glyph {
    /// `coverage` is a byte a pixel, 0 or 255, bottom row first. Any size will do.
    pub fn new(width: u32, height: u32, coverage: Vec<u8>) -> Self {
        Self { width, height, coverage, place: Mutex::new(None) }
    }

    pub fn bounds(&self) -> Rect {
        Rect::sized(self.width, self.height)
    }

    fn copy_row(&self, area: Rect, y: usize, row: &mut [u8]) {
        let start = (area.y as usize + y) * self.width as usize + area.x as usize;
        row.copy_from_slice(&self.coverage[start..][..row.len()]);
    }
}

/// Filled row by row, and replaced when full. No place is used twice, so uploads may overtake recorded draws.
pub(in crate::gpu) struct Atlas {
    image: Subimage,
    /// The part of the current row that is taken.
    row: Rect,
}

impl Atlas {
    fn allocate(&mut self, size: Rect) -> Option<Rect> {
        if self.row.right() + size.width > ATLAS_SIZE {
            self.row = Rect::new(0, self.row.top(), 0, 0);
        }
        let place = Rect { x: self.row.right(), y: self.row.y, ..size };
        self.row = Rect { width: place.right(), height: self.row.height.max(size.height), ..self.row };
        (place.top() <= ATLAS_SIZE).then_some(place)
    }
}

impl Recorder {
    /// An image that holds the `visible` part of a glyph, and where the glyph as a whole would lie in it.
    pub fn place_glyph(&mut self, glyph: &Glyph, visible: Rect) -> Result<(Subimage, Rect), DeviceError> {
        let size = glyph.bounds();
        if size.width.max(size.height) > ATLAS_SIZE / 4 {
            let image = self.scratch(Format::R8, visible.width as u32, visible.height as u32)?;
            self.upload_unused(&image, Rect { x: 0, y: 0, ..visible }, &mut |y, row| glyph.copy_row(visible, y, row))?;
            return Ok((image, Rect { x: -visible.x, y: -visible.y, ..size }));
        }

        let mut known = glyph.place.lock();
        loop {
            if let Some(atlas) = &mut self.atlas {
                let image = atlas.image.clone();
                if let Some((_, place)) = known.filter(|&(id, _)| id == image.image.id()) {
                    return Ok((image, place));
                }
                if let Some(place) = atlas.allocate(size) {
                    self.upload_unused(&image, place, &mut |y, row| glyph.copy_row(size, y, row))?;
                    *known = Some((image.image.id(), place));
                    return Ok((image, place));
                }
            }
            let image =
                self.gpu.create_image(ImageDescription::flat(Format::R8, ATLAS_SIZE as u32, ATLAS_SIZE as u32))?;
            self.pending_bytes += image.description().bytes();
            self.atlas = Some(Atlas { image: image.subimage(0, 0), row: Rect::EMPTY });
        }
    }
}
