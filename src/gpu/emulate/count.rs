//! True counts of fragments. wgpu's own queries only tell none from some.
//!
//! Each query has a slot in a buffer that is read back and cleared at the end of every frame that counts. Mostly the
//! fragment stage adds to it, so any number of queries share a pass. Where that stage cannot know whether a fragment
//! passes the tests, draws add one to a counter image instead, which is an extra attachment, and closing the query sums
//! the image into the slot. A half float counts exactly up to 2048 fragments on one sample.

use std::sync::mpsc::{Receiver, Sender, TryRecvError, channel};
use std::sync::{Arc, OnceLock};

use parking_lot::Mutex;
use smallvec::SmallVec;
use wgpu::BufferUsages as Usages;

use crate::Rect;
use crate::gpu::record::step::Step;
use crate::gpu::{
    Clear, DeviceError, DrawState, Fence, Format, Gpu, ImageDescription, PassEnd, PipelineKey, Recorder, Subimage,
    Target,
};
use crate::shader::text::wgsl;
use crate::shader::{AtomicOp, Atomics};

const SLOTS: u32 = 2048;
const BYTES: u64 = 4 * SLOTS as u64;

/// The slots of a device, and their bind group.
pub(in crate::gpu) struct Counts {
    buffer: wgpu::Buffer,
    pub group: wgpu::BindGroup,
}

/// The step that ends a frame's counting.
pub(in crate::gpu) struct Collection {
    readback: wgpu::Buffer,
    mapped: Sender<bool>,
}

/// What one frame counted.
#[derive(Default)]
struct Tally {
    /// Set when the frame is handed over, unless there was no memory.
    reading: Mutex<Option<(wgpu::Buffer, Receiver<bool>, Fence)>>,
    totals: OnceLock<Vec<u32>>,
}

/// A count that the device may still be working on: one slot of each frame that the query drew in.
#[derive(Clone, Default)]
pub(crate) struct Count {
    slot: u32,
    tallies: SmallVec<[Arc<Tally>; 1]>,
}

/// A recorder's queries.
#[derive(Default)]
pub(in crate::gpu) struct Counter {
    open: Count,
    /// Of the frame that is being recorded, with the first slot that it used.
    tally: Option<(Arc<Tally>, u32)>,
    /// The images that the open query counts into, and where it has drawn in each.
    images: Vec<(Subimage, Rect)>,
}

impl Gpu {
    /// How a fragment stage can do `op` for just the fragments that pass, if it can. Tests that come early would write
    /// depth and stencil for fragments that are then discarded, and do not tell which samples passed.
    pub(crate) fn atomics_for(&self, key: &PipelineKey, op: AtomicOp) -> Option<Atomics> {
        let writes = key.depth.is_some_and(|depth| depth.write) || key.stencil.is_some_and(|it| it.write_mask != 0);
        let can_test_early = self.0.features.contains(wgpu::Features::SHADER_EARLY_DEPTH_TEST)
            && !key.shader.writes_depth()
            && !(writes && key.shader.discards());
        let (early_tests, can_store) =
            (key.uses_depth_stencil(), self.0.limits.max_storage_buffers_in_fragment_stage > 0);
        (can_store && key.samples == 1 && (can_test_early || !early_tests)).then_some(Atomics { op, early_tests })
    }

    pub(in crate::gpu) fn counts(&self) -> &Counts {
        self.0.counts.get_or_init(|| {
            let usage = Usages::STORAGE | Usages::COPY_SRC | Usages::COPY_DST;
            let descriptor = wgpu::BufferDescriptor { label: None, size: BYTES, usage, mapped_at_creation: false };
            let buffer = self.0.device.create_buffer(&descriptor);
            Counts { group: self.bind(self.atomics_layout(), [buffer.as_entire_binding()]), buffer }
        })
    }
}

impl Recorder {
    /// Where the open query's draws count.
    pub fn query_slot(&self) -> u32 {
        self.counter.open.slot
    }

    /// The counter image for passes of this size and number of samples.
    pub fn counter_image(&mut self, size: Rect, samples: u32) -> Result<Subimage, DeviceError> {
        let images = &mut self.counter.images;
        if let Some((known, _)) = images.iter().find(|(it, _)| (it.bounds(), it.samples()) == (size, samples)) {
            return Ok(known.clone());
        }
        const KEPT: usize = 4;
        if images.len() >= KEPT {
            images.retain(|(_, drawn)| !drawn.is_empty());
        }
        let flat = ImageDescription::flat(Format::R16Float, size.width as u32, size.height as u32);
        let image = self.gpu.create_image(ImageDescription { samples, ..flat })?.subimage(0, 0);
        images.push((image.clone(), Rect::EMPTY));
        Ok(image)
    }

    #[inline]
    pub(in crate::gpu) fn note_counted(&mut self, state: &DrawState, bounds: Rect) {
        if state.pipeline.counts {
            self.counter.note(state, bounds);
        }
    }

    /// As [`Recorder::take_count`], if any draw has counted since.
    #[cfg(feature = "period")]
    pub fn take_open_count(&mut self) -> Option<Count> {
        let Counter { open, images, .. } = &self.counter;
        (!open.tallies.is_empty() || images.iter().any(|(_, drawn)| !drawn.is_empty())).then(|| self.take_count())
    }

    /// The fragments that were counted since the last call.
    pub fn take_count(&mut self) -> Count {
        let drawn = self.counter.images.iter_mut().map(|(image, drawn)| (image.clone(), std::mem::take(drawn)));
        let counters: Vec<_> = drawn.filter(|(_, drawn)| !drawn.is_empty()).collect();
        if !counters.is_empty() {
            self.counter.join_frame();
            self.push(Step::Sum { counters: counters.clone(), slot: self.query_slot() }, PassEnd::Query);
            for (counter, _) in &counters {
                self.clear(&Target::of(counter), Clear { color: Some([0.0; 4]), ..Clear::default() });
            }
        }
        let slot = (self.query_slot() + 1) % SLOTS;
        if self.counter.tally.as_ref().is_some_and(|&(_, first)| first == slot) {
            self.submit(PassEnd::Query);
        }
        std::mem::replace(&mut self.counter.open, Count { slot, tallies: SmallVec::new() })
    }

    /// Adds the step that collects the frame's counts, if it has any. The result is to be called with the frame's fence.
    pub(in crate::gpu) fn collect_counts(&mut self, why: PassEnd) -> Option<impl FnOnce(Fence) + use<>> {
        let (tally, _) = self.counter.tally.take()?;
        let readback = self.gpu.create_buffer(BYTES as usize, Usages::MAP_READ | Usages::COPY_DST).ok()?;
        let (sender, mapped) = channel();
        self.push(Step::Collect(Collection { readback: readback.clone(), mapped: sender }), why);
        Some(move |fence| *tally.reading.lock() = Some((readback, mapped, fence)))
    }

    /// The count, if it is ready. Unlike a poll, it does not end the frame.
    pub fn peek_count(&mut self, count: &Count) -> Option<u32> {
        let is_submitted = count
            .tallies
            .iter()
            .all(|tally| self.counter.tally.as_ref().is_none_or(|(own, _)| !Arc::ptr_eq(own, tally)));
        is_submitted.then(|| self.poll_count(count, false))?
    }

    /// The count, if it is ready or `wait` is set. A lost device gives 0.
    pub fn poll_count(&mut self, count: &Count, wait: bool) -> Option<u32> {
        if self.counter.tally.as_ref().zip(count.tallies.last()).is_some_and(|((own, _), last)| Arc::ptr_eq(own, last))
        {
            self.submit(PassEnd::Query);
        }
        count.tallies.iter().try_fold(0u32, |sum, tally| {
            let totals = tally.totals(&self.gpu, wait)?;
            Some(sum.saturating_add(totals.get(count.slot as usize).copied().unwrap_or(0)))
        })
    }
}

impl Counter {
    fn note(&mut self, state: &DrawState, bounds: Rect) {
        let image = state.target.colors.last().filter(|_| state.pipeline.atomic_op.is_none());
        let Some(image) = image else { return self.join_frame() };
        match self.images.iter_mut().find(|(known, _)| known == image) {
            Some((_, drawn)) => *drawn = drawn.union(bounds),
            None => self.images.push((image.clone(), bounds)),
        }
    }

    /// Makes the frame that is being recorded a part of the open query's count.
    fn join_frame(&mut self) {
        let (tally, _) = self.tally.get_or_insert_with(|| (Arc::default(), self.open.slot));
        if !self.open.tallies.last().is_some_and(|last| Arc::ptr_eq(last, tally)) {
            self.open.tallies.push(Arc::clone(tally));
        }
    }
}

impl Tally {
    /// Empty if they were lost.
    fn totals(&self, gpu: &Gpu, wait: bool) -> Option<&[u32]> {
        if let Some(totals) = self.totals.get() {
            return Some(totals);
        }
        let mut reading = self.reading.lock();
        let Some((readback, mapped, fence)) = &*reading else { return Some(&[]) };
        gpu.run_callbacks();
        let is_mapped = match mapped.try_recv() {
            Err(TryRecvError::Empty) if gpu.is_lost() => false,
            Err(TryRecvError::Empty) if !wait => return None,
            Err(TryRecvError::Empty) => fence.wait(None) && !gpu.is_lost() && mapped.recv() == Ok(true),
            outcome => outcome == Ok(true),
        };
        let bytes = is_mapped.then(|| readback.get_mapped_range(..).ok()).flatten();
        let totals = bytes.map_or_else(Vec::new, |bytes| bytemuck::pod_collect_to_vec(&bytes));
        *reading = None;
        Some(self.totals.get_or_init(|| totals))
    }
}

impl Collection {
    pub fn encode(&self, gpu: &Gpu, encoder: &mut wgpu::CommandEncoder) {
        encoder.copy_buffer_to_buffer(&gpu.counts().buffer, 0, &self.readback, 0, BYTES);
        encoder.clear_buffer(&gpu.counts().buffer, 0, None);
        let mapped = self.mapped.clone();
        encoder.map_buffer_on_submit(&self.readback, wgpu::MapMode::Read, .., move |outcome| {
            _ = mapped.send(outcome.is_ok())
        });
    }
}

/// Adds what these areas of counter images hold to a slot.
pub(in crate::gpu) fn encode_sum(
    gpu: &Gpu,
    encoder: &mut wgpu::CommandEncoder,
    counters: &[(Subimage, Rect)],
    slot: u32,
) {
    for (counter, area) in counters {
        let pipeline = gpu.summing_pipeline(counter.samples());
        let job = [area.x, area.y, area.right(), area.top(), slot as i32, 0, 0, 0];
        let (job, view) = (gpu.buffer_with(bytemuck::bytes_of(&job), Usages::UNIFORM), counter.attachment());
        let totals = gpu.counts().buffer.as_entire_binding();
        let resources = [wgpu::BindingResource::TextureView(&view), job.as_entire_binding(), totals];
        let mut pass = encoder.begin_compute_pass(&Default::default());
        pass.set_pipeline(&pipeline);
        pass.set_bind_group(0, &gpu.bind(&pipeline.get_bind_group_layout(0), resources), &[]);
        pass.dispatch_workgroups((area.width as u32).div_ceil(8 * 32), (area.height as u32).div_ceil(8), 1);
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
                module: &self.wgsl(declarations + wgsl!("count.wgsl")),
                entry_point: None,
                compilation_options: Default::default(),
                cache: None,
            })
        };
        self.0.pipelines.summing.lock().entry(samples).or_insert_with(create).clone()
    }
}
