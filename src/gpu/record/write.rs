//! Writes to buffers that keep their place among the draws. Each ends a pass, but not the frame.

use std::ops::Range;

use super::job::Job;
use super::step::Step;
use super::upload::LARGEST_UPLOAD;
use crate::gpu::{Buffer, DeviceError, PassEnd, Recorder};

/// No draw moves past one.
pub(in crate::gpu) enum Write {
    /// The frame's staged bytes go to `offset`.
    Bytes { staged: Range<usize>, target: Buffer, offset: usize },
    /// It goes by way of the frame's scratch memory at `through`, since wgpu copies nothing within one block.
    Copy { source: Buffer, bytes: Range<usize>, through: usize, target: Buffer, offset: usize },
    /// Transform feedback.
    Capture(Job),
    /// The device's clock goes to `offset`.
    Time { target: Buffer, offset: usize },
}

/// A frame is handed over once it needs more scratch memory than this, and no one step takes more.
pub(crate) const SCRATCH_BUDGET: usize = 16 << 20;

impl Recorder {
    /// As [`Recorder::write`], after all that has been recorded.
    pub fn write_in_order(&mut self, target: &Buffer, offset: usize, bytes: &[u8]) -> Result<(), DeviceError> {
        self.uploaded_bytes += bytes.len() as u64;
        for (piece, offset) in bytes.chunks(LARGEST_UPLOAD).zip((offset..).step_by(LARGEST_UPLOAD)) {
            self.make_room();
            let (start, length) = (self.data.staged.len().next_multiple_of(4), piece.len().next_multiple_of(4));
            let room = self.data.staged.place(start, length).ok_or_else(|| DeviceError::no_memory(length))?;
            room[..piece.len()].copy_from_slice(piece);
            self.slice(target, offset..offset + length);
            let write = Write::Bytes { staged: start..start + length, target: target.clone(), offset };
            self.push(Step::Write(write), PassEnd::Transfer);
        }
        Ok(())
    }

    /// Copies whole words to a place that they do not overlap.
    pub fn copy_buffer(&mut self, source: &Buffer, bytes: Range<usize>, target: &Buffer, offset: usize) {
        for (start, offset) in bytes.clone().step_by(SCRATCH_BUDGET).zip((offset..).step_by(SCRATCH_BUDGET)) {
            let bytes = start..bytes.end.min(start + SCRATCH_BUDGET);
            self.make_scratch_room();
            let through = 16 * self.take_scratch(bytes.len().div_ceil(16)) as usize;
            self.slice(source, bytes.clone());
            self.slice(target, offset..offset + bytes.len());
            let write = Write::Copy { source: source.clone(), bytes, through, target: target.clone(), offset };
            self.push(Step::Write(write), PassEnd::Transfer);
        }
    }

    /// As [`Recorder::make_room`], before steps that take scratch memory.
    pub fn make_scratch_room(&mut self) {
        if 16 * self.data.scratch as usize >= SCRATCH_BUDGET {
            self.submit(PassEnd::Full);
        }
        self.make_room();
    }

    /// The first of so many `vec4`s on the device, which hold anything and last for this epoch.
    pub(in crate::gpu) fn take_scratch(&mut self, entries: usize) -> u32 {
        self.data.scratch += entries as u32;
        self.data.scratch - entries as u32
    }
}
