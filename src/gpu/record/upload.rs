//! Bytes on their way to buffers and images.
//!
//! An upload that no recorded command depends on goes ahead of them all, so it ends no pass. Those wait in a list of
//! the device's, and leave with the next frame of any context: another context can then use what was uploaded.

use std::ops::Range;

use super::arena::Arena;
use super::frame::BUDGET;
use super::step::{Step, Texels};
use crate::Rect;
use crate::gpu::{Aspect, Blit, Buffer, DeviceError, Format, PassEnd, Recorder, Subimage};

/// Larger uploads go in pieces, so that they are never held in memory twice.
pub(crate) const LARGEST_UPLOAD: usize = BUDGET / 2;
/// What every back end can copy texels from directly.
const ROW_ALIGNMENT: usize = wgpu::COPY_BYTES_PER_ROW_ALIGNMENT as usize;
pub(in crate::gpu) const IMAGE_ALIGNMENT: usize = 512;
/// What a copy is reckoned to take, in wgpu and the driver too.
const COPY_COST: usize = 1 << 10;

pub(in crate::gpu) enum Upload {
    Texels(Texels),
    /// The staged bytes go to `offset` in a buffer.
    Bytes {
        target: Buffer,
        offset: usize,
        staged: Range<usize>,
    },
}

#[derive(Default)]
pub(in crate::gpu) struct Uploads {
    pub list: Vec<Upload>,
    pub staged: Arena<u8>,
}

impl Uploads {
    pub fn bytes(&self) -> usize {
        self.staged.len() + self.list.len() * COPY_COST
    }
}

fn stage(staged: &mut Arena<u8>, alignment: usize, bytes: usize) -> Result<(usize, &mut [u8]), DeviceError> {
    let offset = staged.len().next_multiple_of(alignment);
    Ok((offset, staged.place(offset, bytes).ok_or_else(|| DeviceError::no_memory(bytes))?))
}

impl Recorder {
    /// Replaces `area`, which lies inside `target`, by tightly packed texels or whole blocks. Depth (0 to 1)
    /// and stencil (0 to 255) are `f32`s.
    pub fn upload(&mut self, target: &Subimage, aspect: Aspect, area: Rect, texels: &[u8]) -> Result<(), DeviceError> {
        let length = target.format().row_bytes(area.width as u32);
        self.upload_rows(target, aspect, area, &mut |y, row| row.copy_from_slice(&texels[y * length..][..length]))
    }

    /// As [`Recorder::upload`], where `write` fills each row in turn. It is given the row's number in `area`, and
    /// must not use the device.
    pub fn upload_rows(
        &mut self,
        target: &Subimage,
        aspect: Aspect,
        area: Rect,
        write: &mut dyn FnMut(usize, &mut [u8]),
    ) -> Result<(), DeviceError> {
        if area.is_empty() {
            return Ok(());
        }
        if target.format().is_depth() {
            // No buffer can be copied to this format.
            let values = self.scratch(Format::R32Float, area.width as u32, area.height as u32)?;
            let held = Rect { x: 0, y: 0, ..area };
            self.upload_rows(&values, Aspect::Color, held, write)?;
            return self.blit(&Blit::exact(&values, held, target, area, aspect));
        }
        self.upload_in_bands(target, area, false, write)
    }

    /// Uploads to an area that no recorded command uses, even if some use the rest of the image.
    pub(in crate::gpu) fn upload_unused(
        &mut self,
        target: &Subimage,
        area: Rect,
        write: &mut dyn FnMut(usize, &mut [u8]),
    ) -> Result<(), DeviceError> {
        self.upload_in_bands(target, area, true, write)
    }

    fn upload_in_bands(
        &mut self,
        target: &Subimage,
        area: Rect,
        is_unused: bool,
        write: &mut dyn FnMut(usize, &mut [u8]),
    ) -> Result<(), DeviceError> {
        let length = target.format().row_bytes(area.width as u32);
        let stride = length.next_multiple_of(ROW_ALIGNMENT).max(ROW_ALIGNMENT);
        let band = (LARGEST_UPLOAD / stride).max(1);
        let (count, side) = (target.format().rows(area.height as u32), target.format().block_side() as i32);
        for first in (0..count).step_by(band) {
            let rows = band.min(count - first);
            let mut fill = |staged: &mut Arena<u8>| {
                let (offset, room) = stage(staged, IMAGE_ALIGNMENT, rows * stride)?;
                room.chunks_exact_mut(stride).enumerate().for_each(|(y, row)| write(first + y, &mut row[..length]));
                let area = Rect { y: area.y + first as i32 * side, height: rows as i32 * side, ..area };
                Ok(Texels { target: target.clone(), area, offset, stride: stride as u32 })
            };
            self.make_room();
            self.uploaded_bytes += (rows * length) as u64;
            if is_unused || !self.schedule.uses(target) {
                self.upload_ahead(|staged| fill(staged).map(Upload::Texels))?;
            } else {
                let texels = fill(&mut self.data.staged)?;
                self.push(Step::Upload(texels), PassEnd::Transfer);
            }
        }
        Ok(())
    }

    /// The tightly packed texels of an image, if the latest upload gave it all of them and is still waiting.
    pub fn texels_at_hand(&self, target: &Subimage) -> Option<Vec<u8>> {
        let uploads = self.gpu.0.uploads.lock();
        let Some(Upload::Texels(texels)) = uploads.list.last() else { return None };
        if texels.target != *target || texels.area != target.bounds() || self.schedule.uses(target) {
            return None;
        }
        let length = target.format().row_bytes(texels.area.width as u32);
        let rows: Vec<_> =
            uploads.staged[texels.offset..].chunks(texels.stride as usize).map(|row| &row[..length]).collect();
        Some(rows.concat())
    }

    /// Whether a write to these bytes would have to come after some recorded draw, and so end the frame.
    pub fn reads(&self, buffer: &Buffer, bytes: &Range<usize>) -> bool {
        self.schedule.reads(buffer, bytes)
    }

    /// Replaces some bytes of a buffer. `offset` is a multiple of 4; the bytes are padded to one with anything.
    pub fn write(&mut self, target: &Buffer, offset: usize, bytes: &[u8]) -> Result<(), DeviceError> {
        if self.reads(target, &(offset..offset + bytes.len())) {
            self.submit(PassEnd::Transfer);
        }
        self.uploaded_bytes += bytes.len() as u64;
        for (piece, offset) in bytes.chunks(LARGEST_UPLOAD).zip((offset..).step_by(LARGEST_UPLOAD)) {
            self.upload_ahead(|staged| {
                let (start, room) = stage(staged, 4, piece.len().next_multiple_of(4))?;
                room[..piece.len()].copy_from_slice(piece);
                Ok(Upload::Bytes { target: target.clone(), offset, staged: start..start + room.len() })
            })?;
        }
        Ok(())
    }

    fn upload_ahead(
        &mut self,
        fill: impl FnOnce(&mut Arena<u8>) -> Result<Upload, DeviceError>,
    ) -> Result<(), DeviceError> {
        let is_full = {
            let uploads = &mut *self.gpu.0.uploads.lock();
            let upload = fill(&mut uploads.staged)?;
            uploads.list.push(upload);
            uploads.bytes() >= LARGEST_UPLOAD
        };
        self.has_uploads = true;
        if is_full {
            // The recorded draws stay, so that their objects and passes do too.
            self.hand_over(Vec::new(), Default::default(), 0, PassEnd::Full);
        }
        Ok(())
    }
}
