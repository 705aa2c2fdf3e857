//! Texels to and from the CPU, and plain copies between images.

use crate::Rect;
use crate::gpu::device::{IN_BROWSER, Signal};
use crate::gpu::execute::encode::{extent, rows};
use crate::gpu::execute::layout::ALIGNMENT;
use crate::gpu::record::schedule::Step;
use crate::gpu::{
    Aspect, Blit, DeviceError, Fence, Format, Gpu, Image, ImageDescription, PassEnd, Recorder, Shape, Subimage,
};

/// Uploads above this size go straight to the queue, after a submit if need be, and are not copied to be staged.
const LARGEST_STAGED: usize = 4 << 20;

impl Recorder {
    /// Replaces `area`, which lies inside `target`, by tightly packed texels. Depth (0 to 1) and stencil (0 to 255) are `f32`s.
    pub fn upload(&mut self, target: &Subimage, aspect: Aspect, area: Rect, texels: &[u8]) -> Result<(), DeviceError> {
        if area.is_empty() {
            return Ok(());
        }
        if target.format().is_depth() {
            // No buffer can be copied to this format.
            let values = self.scratch(Format::R32Float, area.width as u32, area.height as u32)?;
            let held = Rect { x: 0, y: 0, ..area };
            self.upload(&values, Aspect::Color, held, texels)?;
            return self.blit(&Blit::exact(&values, held, target, area, aspect));
        }

        self.make_room();
        if self.schedule.uses(target) && texels.len() > LARGEST_STAGED {
            self.submit(PassEnd::Transfer);
        }
        if !self.schedule.uses(target) {
            self.upload_ahead(target, area, texels);
            return Ok(());
        }
        let row_bytes = area.width as usize * target.format().texel_bytes();
        let (offset, stride) = (self.data.staged.len(), row_bytes.next_multiple_of(4 * ALIGNMENT));
        for row in texels.chunks_exact(row_bytes).take(area.height as usize) {
            self.data.staged.extend_from_slice(row);
            self.data.staged.resize(self.data.staged.len() + stride - row_bytes, 0);
        }
        self.schedule
            .push(Step::Upload { target: target.clone(), area, offset, stride: stride as u32 }, PassEnd::Transfer);
        Ok(())
    }

    /// Uploads before all that is recorded and not yet submitted.
    pub(in crate::gpu) fn upload_ahead(&mut self, target: &Subimage, area: Rect, texels: &[u8]) {
        let layout = rows(0, area.width as u32 * target.format().texel_bytes() as u32);
        self.gpu.0.queue.write_texture(target.texel_at(area.x, area.y), texels, layout, extent(area));
        self.pending_bytes += texels.len().max(4 << 10);
    }

    /// Copies all aspects of a subimage to another of the same size and format.
    pub fn copy(&mut self, source: &Subimage, target: &Subimage) {
        self.copy_area(source, target, source.bounds().intersection(target.bounds()));
    }

    /// Copies an area to the same place in another subimage. Depth and multisampled images are only copied whole.
    pub fn copy_area(&mut self, source: &Subimage, target: &Subimage, area: Rect) {
        self.make_room();
        self.schedule.push(Step::Copy { source: source.clone(), target: target.clone(), area }, PassEnd::Transfer);
    }

    /// Averages the samples of a colour image into a scratch image. It does not go straight to where it is wanted, since
    /// some drivers (lavapipe 22.3) resolve into layer 0 whichever layer is named.
    pub fn resolved(&mut self, source: &Subimage) -> Result<Subimage, DeviceError> {
        let target = self.scratch_like(ImageDescription { samples: 1, ..*source.image.description() })?.subimage(0, 0);
        self.schedule.push(Step::Resolve { source: source.clone(), target: target.clone() }, PassEnd::Transfer);
        Ok(target)
    }

    /// A copy of a whole image, for sampling it while it is drawn to.
    pub fn snapshot(&mut self, image: &Image) -> Result<Image, DeviceError> {
        let description = *image.description();
        let snapshot = self.scratch_like(description)?;
        for level in 0..description.levels {
            let halvings = if description.shape == Shape::Volume { level } else { 0 };
            for layer in 0..(description.layers >> halvings).max(1) {
                self.copy(&image.subimage(level, layer), &snapshot.subimage(level, layer));
            }
        }
        Ok(snapshot)
    }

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
        let read = self.start_read(source, aspect, area)?;
        self.finish_read(read, take)
    }

    /// Waits for a read, and keeps its buffer for the next.
    pub fn finish_read<T>(&mut self, read: Read, take: impl FnOnce(&[u8], usize) -> T) -> Result<T, DeviceError> {
        read.wait()?;
        let taken = read.take(take)?;
        const LARGEST_KEPT: usize = 64 << 20;
        self.readback = Some(read.buffer).filter(|_| read.bytes <= LARGEST_KEPT);
        Ok(taken)
    }

    /// Submits a copy of `area`, which is not empty and lies inside `source`, to where the CPU can read it.
    pub fn start_read(&mut self, source: &Subimage, aspect: Aspect, area: Rect) -> Result<Read, DeviceError> {
        if source.format().is_depth() {
            // Nor can it be copied to a buffer.
            let values = self.scratch(Format::R32Float, area.width as u32, area.height as u32)?;
            let held = Rect { x: 0, y: 0, ..area };
            self.blit(&Blit::exact(source, area, &values, held, aspect))?;
            return self.start_read(&values, Aspect::Color, held);
        }

        let stride = (area.width as usize * source.format().texel_bytes()).next_multiple_of(4 * ALIGNMENT);
        let bytes = stride * area.height as usize;
        let usage = wgpu::BufferUsages::MAP_READ | wgpu::BufferUsages::COPY_DST;
        let kept = self.readback.take().filter(|buffer| buffer.size() >= bytes as u64);
        let buffer = kept.map_or_else(|| self.gpu.create_buffer(bytes, usage), Ok)?;
        let is_taken = self.submit_with(PassEnd::Read, |encoder| {
            let target = wgpu::TexelCopyBufferInfo { buffer: &buffer, layout: rows(0, stride as u32) };
            encoder.copy_texture_to_buffer(source.texel_at(area.x, area.y), target, extent(area));
        });
        self.statistics.reads += 1;

        let mapped = Signal::default();
        let signal = mapped.clone();
        if is_taken {
            buffer.map_async(wgpu::MapMode::Read, ..bytes as u64, move |outcome| signal.raise(outcome.is_ok()));
        } else {
            // The buffer may hold an earlier read's texels, and there may be no submission to wait on for the mapping.
            signal.raise(false);
        }
        Ok(Read { buffer, bytes, stride, mapped, fence: self.fence(), gpu: self.gpu.clone() })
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
}

impl Read {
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
