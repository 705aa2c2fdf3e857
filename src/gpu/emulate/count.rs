//! True counts of fragments. wgpu's own queries only tell none from some.
//!
//! While a query is open, draws add one to a counter image, which is an extra attachment. Closing it sums the image
//! and clears it. A half float counts exactly up to 2048 fragments on one sample.

use std::sync::mpsc::{Receiver, Sender, TryRecvError, channel};

use wgpu::BufferUsages as Usages;

use crate::Rect;
use crate::gpu::record::step::Step;
use crate::gpu::{Clear, DeviceError, DrawState, Format, Gpu, ImageDescription, PassEnd, Recorder, Subimage, Target};

/// The device's side of a count.
pub(in crate::gpu) struct Tally {
    total: wgpu::Buffer,
    readback: wgpu::Buffer,
    mapped: Sender<bool>,
}

/// A count that the device may still be working on.
pub(crate) enum Count {
    Known(u32),
    Pending { readback: wgpu::Buffer, mapped: Receiver<bool>, epoch: u64 },
}

impl Recorder {
    /// The counter image for passes of this size and number of samples.
    pub fn counter(&mut self, size: Rect, samples: u32) -> Result<Subimage, DeviceError> {
        if let Some((known, _)) = self.counters.iter().find(|(it, _)| (it.bounds(), it.samples()) == (size, samples)) {
            return Ok(known.clone());
        }
        const KEPT: usize = 4;
        if self.counters.len() >= KEPT {
            self.counters.retain(|(_, drawn)| !drawn.is_empty());
        }
        let flat = ImageDescription::flat(Format::R16Float, size.width as u32, size.height as u32);
        let counter = self.gpu.create_image(ImageDescription { samples, ..flat })?.subimage(0, 0);
        self.counters.push((counter.clone(), Rect::EMPTY));
        Ok(counter)
    }

    #[inline]
    pub(in crate::gpu) fn note_counted(&mut self, state: &DrawState, bounds: Rect) {
        if !state.pipeline.counts {
            return;
        }
        let Some(counter) = state.target.colors.last() else { return };
        match self.counters.iter_mut().find(|(known, _)| known == counter) {
            Some((_, drawn)) => *drawn = drawn.union(bounds),
            None => self.counters.push((counter.clone(), bounds)),
        }
    }

    /// The fragments that were counted since the last call.
    pub fn take_count(&mut self) -> Result<Count, DeviceError> {
        let drawn = self.counters.iter_mut().map(|(counter, drawn)| (counter.clone(), std::mem::take(drawn)));
        let counters: Vec<_> = drawn.filter(|(_, drawn)| !drawn.is_empty()).collect();
        if counters.is_empty() {
            return Ok(Count::Known(0));
        }
        let total = self.gpu.create_buffer(4, Usages::STORAGE | Usages::COPY_SRC)?;
        let readback = self.gpu.create_buffer(4, Usages::MAP_READ | Usages::COPY_DST)?;
        let (sender, mapped) = channel();
        let tally = Tally { total, readback: readback.clone(), mapped: sender };
        let epoch = self.epoch();
        self.schedule.push(Step::Sum { counters: counters.clone(), tally }, PassEnd::Query);
        for (counter, _) in &counters {
            self.clear(&Target::of(counter), Clear { color: Some([0.0; 4]), ..Clear::default() });
        }
        Ok(Count::Pending { readback, mapped, epoch })
    }

    /// The count, if it is ready or `wait` is set. A lost device gives 0.
    pub fn poll_count(&mut self, count: &mut Count, wait: bool) -> Option<u32> {
        let (readback, mapped, epoch) = match count {
            Count::Known(count) => return Some(*count),
            Count::Pending { readback, mapped, epoch } => (readback, mapped, *epoch),
        };
        if epoch == self.epoch() {
            self.submit(PassEnd::Query);
        }
        self.gpu.run_callbacks();
        let is_mapped = match mapped.try_recv() {
            Err(TryRecvError::Empty) if self.gpu.is_lost() => false,
            Err(TryRecvError::Empty) if !wait => return None,
            Err(TryRecvError::Empty) => self.fence().wait(None) && mapped.recv() == Ok(true),
            outcome => outcome == Ok(true),
        };
        let bytes = is_mapped.then(|| readback.get_mapped_range(..).ok()).flatten();
        let total = bytes.map_or(0, |bytes| bytemuck::pod_read_unaligned(&bytes));
        *count = Count::Known(total);
        Some(total)
    }
}

impl Tally {
    pub fn encode(&self, gpu: &Gpu, encoder: &mut wgpu::CommandEncoder, counters: &[(Subimage, Rect)]) {
        for (counter, area) in counters {
            let pipeline = gpu.summing_pipeline(counter.samples());
            let job = [area.x, area.y, area.right(), area.top()];
            let (job, view) = (gpu.buffer_with(bytemuck::bytes_of(&job), Usages::UNIFORM), counter.attachment());
            let resources =
                [wgpu::BindingResource::TextureView(&view), job.as_entire_binding(), self.total.as_entire_binding()];
            let mut pass = encoder.begin_compute_pass(&Default::default());
            pass.set_pipeline(&pipeline);
            pass.set_bind_group(0, &gpu.bind(&pipeline.get_bind_group_layout(0), resources), &[]);
            pass.dispatch_workgroups((area.width as u32).div_ceil(8 * 32), (area.height as u32).div_ceil(8), 1);
        }
        encoder.copy_buffer_to_buffer(&self.total, 0, &self.readback, 0, 4);
        let mapped = self.mapped.clone();
        encoder.map_buffer_on_submit(&self.readback, wgpu::MapMode::Read, .., move |outcome| {
            _ = mapped.send(outcome.is_ok())
        });
    }
}

impl Gpu {
    fn summing_pipeline(&self, samples: u32) -> wgpu::ComputePipeline {
        let create = || {
            let kind = if samples > 1 { "texture_multisampled_2d" } else { "texture_2d" };
            let declarations = format!("@group(0) @binding(0) var counts: {kind}<f32>;\nconst SAMPLES = {samples};\n");
            self.0.device.create_compute_pipeline(&wgpu::ComputePipelineDescriptor {
                label: None,
                layout: None,
                module: &self.wgsl(declarations + include_str!("../../../shaders/count.wgsl")),
                entry_point: None,
                compilation_options: Default::default(),
                cache: None,
            })
        };
        self.0.pipelines.lock().summing.entry(samples).or_insert_with(create).clone()
    }
}
