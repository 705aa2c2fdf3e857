//! The ring of mapped buffers that every frame's bytes pass through on their way to the device.

use std::sync::Arc;

use parking_lot::Mutex;
use wgpu::BufferUsages as Usages;

use crate::gpu::device::IN_BROWSER;
use crate::gpu::record::upload::IMAGE_ALIGNMENT;
use crate::gpu::{DeviceError, Gpu};

const SMALLEST: usize = 64 << 10;
/// A buffer that has not been needed for this many frames is freed.
const FRAMES_KEPT: u64 = 64;

/// A buffer goes round: it is filled, submitted, mapped again once the device has read it, and then free.
#[derive(Default)]
pub(in crate::gpu) struct Ring {
    /// Each with the turn at which it was last used.
    free: Arc<Mutex<Vec<(wgpu::Buffer, u64)>>>,
    turn: u64,
}

impl Ring {
    /// A buffer to copy from that holds all these parts, and where each starts. A part's length is a multiple of 4.
    pub fn fill<const N: usize>(
        &mut self,
        gpu: &Gpu,
        parts: [&[u8]; N],
    ) -> Result<(wgpu::Buffer, [usize; N]), DeviceError> {
        let mut end = 0usize;
        let starts = parts.map(|part| {
            let start = end.next_multiple_of(IMAGE_ALIGNMENT);
            end = start + part.len();
            start
        });
        let buffer = self.take(gpu, end)?;
        let placed = parts.into_iter().zip(starts).filter(|(part, _)| !part.is_empty());
        if IN_BROWSER {
            // A page's mappings are copies, and come back only through its event loop.
            placed.for_each(|(part, start)| gpu.0.queue.write_buffer(&buffer, start as u64, part));
            return Ok((buffer, starts));
        }
        let mut mapped = buffer.get_mapped_range_mut(..).map_err(|error| DeviceError(error.to_string()))?;
        placed.for_each(|(part, start)| mapped.slice(start..start + part.len()).copy_from_slice(part));
        drop(mapped);
        buffer.unmap();
        Ok((buffer, starts))
    }

    fn take(&mut self, gpu: &Gpu, bytes: usize) -> Result<wgpu::Buffer, DeviceError> {
        self.turn += 1;
        let mut free = self.free.lock();
        let fitting = free.iter().enumerate().filter(|(_, (buffer, _))| buffer.size() >= bytes as u64);
        let best = fitting.min_by_key(|(_, (buffer, used))| (buffer.size(), !used)).map(|(index, _)| index);
        let taken = best.map(|index| free.swap_remove(index).0);
        let idle: Vec<_> = free.extract_if(.., |(_, used)| *used + FRAMES_KEPT < self.turn).collect();
        drop((free, idle));
        taken.map_or_else(|| Self::create(gpu, bytes), Ok)
    }

    fn create(gpu: &Gpu, bytes: usize) -> Result<wgpu::Buffer, DeviceError> {
        // Some room to spare lets it serve frames that are a little larger.
        let size = (bytes + bytes / 4).next_multiple_of(SMALLEST).max(SMALLEST) as u64;
        let usage = Usages::COPY_SRC | if IN_BROWSER { Usages::COPY_DST } else { Usages::MAP_WRITE };
        let descriptor = wgpu::BufferDescriptor { label: None, size, usage, mapped_at_creation: !IN_BROWSER };
        gpu.attempt(|device| device.create_buffer(&descriptor))
    }

    /// To be called once all that reads the buffer has been submitted.
    pub fn give_back(&self, buffer: wgpu::Buffer) {
        let (free, entry) = (Arc::downgrade(&self.free), (buffer.clone(), self.turn));
        let arrive = move || free.upgrade().into_iter().zip([entry]).for_each(|(free, entry)| free.lock().push(entry));
        match IN_BROWSER {
            true => arrive(),
            false => buffer.map_async(wgpu::MapMode::Write, .., |outcome| _ = outcome.map(|()| arrive())),
        }
    }
}
