//! Texels and bytes on their way to the CPU.

use std::ops::Range;
use std::sync::Arc;

use parking_lot::Mutex;

use super::step::Step;
use super::upload::LARGEST_UPLOAD;
use crate::Rect;
use crate::gpu::device::{IN_BROWSER, Signal};
use crate::gpu::{Aspect, Blit, Buffer, DeviceError, Fence, Format, Gpu, PassEnd, Recorder, Subimage};

pub(in crate::gpu) enum Source {
    /// The rows go `stride` apart.
    Image {
        subimage: Subimage,
        area: Rect,
        stride: u32,
    },
    Buffer {
        buffer: Buffer,
        offset: usize,
    },
}

/// The step of a read: a copy to a buffer that is mapped once it has been submitted.
pub(in crate::gpu) struct Readback {
    pub source: Source,
    pub target: wgpu::Buffer,
    pub bytes: u64,
    mapped: Option<Signal>,
}

impl Readback {
    pub(super) fn new(source: Source, target: wgpu::Buffer, mapped: Signal) -> Self {
        Self { source, bytes: target.size(), target, mapped: Some(mapped) }
    }

    pub(super) fn image(&self) -> Option<&Subimage> {
        if let Source::Image { subimage, .. } = &self.source { Some(subimage) } else { None }
    }

    /// To be called once the copy is on the queue.
    pub fn map(&mut self) {
        if let Some(signal) = self.mapped.take() {
            self.target.map_async(wgpu::MapMode::Read, ..self.bytes, move |outcome| signal.raise(outcome.is_ok()));
        }
    }
}

impl Drop for Readback {
    // The copy was never made, and the buffer may hold an earlier read's texels.
    fn drop(&mut self) {
        self.mapped.iter().for_each(|signal| signal.raise(false));
    }
}

impl Recorder {
    /// Waits for `area`, which lies inside `source`, and hands its texels (as `upload` takes them) and the distance
    /// between rows to `take`.
    pub fn read<T>(
        &mut self,
        source: &Subimage,
        aspect: Aspect,
        area: Rect,
        take: impl FnOnce(&[u8], usize) -> T,
    ) -> Result<T, DeviceError> {
        if area.is_empty() {
            return Ok(take(&[], 0));
        }
        self.set_awaited(true);
        let read = self.start_read(source, aspect, area);
        self.set_awaited(false);
        read?.finish(take)
    }

    /// Submits a copy of `area`, which is not empty and lies inside `source`, to where the CPU can read it.
    pub fn start_read(&mut self, source: &Subimage, aspect: Aspect, area: Rect) -> Result<Read, DeviceError> {
        if source.format().is_depth() {
            // This format cannot be copied to a buffer.
            let values = self.scratch(Format::R32Float, area.width as u32, area.height as u32)?;
            let held = Rect { x: 0, y: 0, ..area };
            self.blit(&Blit::exact(source, area, &values, held, aspect))?;
            return self.start_read(&values, Aspect::Color, held);
        }
        let length = source.format().row_bytes(area.width as u32);
        let stride = length.next_multiple_of(wgpu::COPY_BYTES_PER_ROW_ALIGNMENT as usize);
        let image = Source::Image { subimage: source.clone(), area, stride: stride as u32 };
        self.submit_read(image, stride * source.format().rows(area.height as u32), stride)
    }

    fn submit_read(&mut self, source: Source, bytes: usize, stride: usize) -> Result<Read, DeviceError> {
        let usage = wgpu::BufferUsages::MAP_READ | wgpu::BufferUsages::COPY_DST;
        let kept = self.readback.take(bytes);
        let buffer = kept.map_or_else(|| self.gpu.create_buffer(bytes, usage), Ok)?;
        let mapped = Signal::default();
        let step = Readback { source, target: buffer.clone(), bytes: bytes as u64, mapped: Some(mapped.clone()) };
        self.push(Step::Read(step), PassEnd::Read);
        self.submit(PassEnd::Read);
        Ok(Read {
            buffer,
            bytes,
            stride,
            mapped,
            fence: self.fence(),
            gpu: self.gpu.clone(),
            spares: self.readback.clone(),
        })
    }
}

impl Gpu {
    /// Waits for some bytes of a buffer, with all that has been written to it.
    pub(crate) fn read_buffer(&self, buffer: &Buffer, offset: usize, out: &mut [u8]) -> Result<(), DeviceError> {
        let mut recorder = Recorder::new(self);
        for (piece, start) in out.chunks_mut(LARGEST_UPLOAD).zip((offset..).step_by(LARGEST_UPLOAD)) {
            let words: Range<usize> = start & !3..(start + piece.len()).next_multiple_of(4);
            let source = Source::Buffer { buffer: buffer.clone(), offset: words.start };
            let read = recorder.submit_read(source, words.len(), 0)?;
            read.finish(|bytes, _| piece.copy_from_slice(&bytes[start % 4..][..piece.len()]))?;
        }
        Ok(())
    }
}

/// The buffers of a recorder's latest finished reads.
#[derive(Clone, Default)]
pub(super) struct SpareBuffers(Arc<Mutex<Vec<wgpu::Buffer>>>);

impl SpareBuffers {
    fn take(&self, bytes: usize) -> Option<wgpu::Buffer> {
        let mut buffers = self.0.lock();
        let fitting = buffers.iter().enumerate().filter(|(_, buffer)| buffer.size() >= bytes as u64);
        fitting.min_by_key(|(_, buffer)| buffer.size()).map(|(index, _)| index).map(|index| buffers.remove(index))
    }

    fn keep(&self, buffer: wgpu::Buffer) {
        const MOST_BYTES: u64 = 64 << 20;
        const MOST_BUFFERS: usize = 3;
        let mut buffers = self.0.lock();
        buffers.push(buffer);
        while buffers.len() > MOST_BUFFERS || buffers.iter().map(wgpu::Buffer::size).sum::<u64>() > MOST_BYTES {
            buffers.remove(0);
        }
    }
}

/// Texels on their way to the CPU.
pub(crate) struct Read {
    gpu: Gpu,
    buffer: wgpu::Buffer,
    bytes: usize,
    stride: usize,
    mapped: Signal,
    fence: Fence,
    spares: SpareBuffers,
}

impl Read {
    /// Waits for the texels and [takes](Read::take) them. The buffer then serves another read.
    pub fn finish<T>(self, take: impl FnOnce(&[u8], usize) -> T) -> Result<T, DeviceError> {
        self.wait()?;
        let taken = self.take(take)?;
        self.spares.keep(self.buffer);
        Ok(taken)
    }

    /// The memory that it holds.
    pub fn bytes(&self) -> usize {
        self.buffer.size() as usize
    }

    fn wait(&self) -> Result<(), DeviceError> {
        if IN_BROWSER {
            return self.mapped.suspend_for(None);
        }
        pollster::block_on(self.arrival());
        Ok(())
    }

    /// Ends when the texels have come or never will. Natively nothing else drives the device, so this blocks.
    pub async fn arrival(&self) {
        if !IN_BROWSER {
            self.fence.wait(None);
        }
        // Another thread's poll may be the one that runs the callback.
        if !self.gpu.is_lost() {
            self.mapped.clone().await;
        }
    }

    /// Hands the texels that have arrived, and the distance between rows, to `take`.
    pub fn take<T>(&self, take: impl FnOnce(&[u8], usize) -> T) -> Result<T, DeviceError> {
        let failed = || DeviceError("the pixels could not be read back from the device".to_owned());
        (self.mapped.outcome() == Some(true)).then_some(()).ok_or_else(failed)?;
        let taken = take(&self.buffer.get_mapped_range(..self.bytes as u64).map_err(|_| failed())?, self.stride);
        self.buffer.unmap();
        Ok(taken)
    }
}
