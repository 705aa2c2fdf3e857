//! A context's commands, from when they are recorded to when they are submitted.

mod coverage;
pub(super) mod rectangle;
pub(super) mod schedule;
pub(super) mod setup;
pub(super) mod statistics;
pub(super) mod transfer;

use std::collections::VecDeque;
use std::sync::Arc;

use rustc_hash::FxHashSet;

use crate::Rect;
use crate::gpu::device::IN_BROWSER;
use crate::gpu::emulate::glyph::Atlas;
use crate::gpu::execute::bindings::Bindings;
use crate::gpu::execute::layout::{FEW_OBJECTS, FrameData};
use crate::gpu::record::schedule::{Content, Schedule};
use crate::gpu::record::statistics::is_set;
use crate::gpu::resource::scratch::Scratch;
use crate::gpu::{Clear, DeviceError, Fence, Geometry, Gpu, PassEnd, Setup, Statistics, Subimage, Target};

/// Recorded work is submitted once it takes this much memory, so that a program that never flushes stays bounded.
const BUDGET: usize = 24 << 20;
/// What a step and a batch are reckoned to take, in wgpu and the driver too.
const STEP_COST: usize = 32 << 10;
const BATCH_COST: usize = 2 << 10;
/// How many submissions may be unfinished before the next one waits.
const IN_FLIGHT: usize = 4;

/// Commands take effect in the order of their recording, whenever they are submitted.
pub(crate) struct Recorder {
    pub(in crate::gpu) gpu: Gpu,
    pub(in crate::gpu) schedule: Schedule,
    pub(in crate::gpu) data: FrameData,
    pub(in crate::gpu) bindings: Bindings,
    pub(in crate::gpu) scratch: Scratch,
    pub(in crate::gpu) atlas: Option<Atlas>,
    /// The images that the open occlusion query counts into, and where it has drawn in each.
    pub(in crate::gpu) counters: Vec<(Subimage, Rect)>,
    pub(in crate::gpu) readback: Option<wgpu::Buffer>,
    pub(in crate::gpu) statistics: Statistics,
    /// Memory that waits for the next submit, beside `data` and the steps.
    pub(in crate::gpu) pending_bytes: usize,
    setups: FxHashSet<Arc<Setup>>,
    in_flight: VecDeque<wgpu::SubmissionIndex>,
    frames: u64,
    prints_statistics: bool,
}

impl Recorder {
    pub fn new(gpu: &Gpu) -> Self {
        Self {
            gpu: gpu.clone(),
            schedule: Schedule::new(!is_set("RELICGL_IN_ORDER")),
            data: FrameData::default(),
            bindings: Bindings::default(),
            scratch: Scratch::default(),
            atlas: None,
            counters: Vec::new(),
            readback: None,
            statistics: Statistics::default(),
            pending_bytes: 0,
            setups: FxHashSet::default(),
            in_flight: VecDeque::new(),
            frames: 0,
            prints_statistics: is_set("RELICGL_STATS"),
        }
    }

    pub fn statistics(&self) -> Statistics {
        self.statistics
    }

    pub fn set_reordering(&mut self, reorders: bool) {
        self.schedule.reorders = reorders;
    }

    /// Changes with each submit. Places of objects and vertices hold for one epoch.
    #[inline]
    pub fn epoch(&self) -> u64 {
        self.statistics.submits
    }

    /// Submits if much is waiting. To be called before a draw's objects and vertices are added, never after.
    #[inline]
    pub fn make_room(&mut self) {
        if self.data.bytes() + self.schedule.steps.len() * STEP_COST + self.pending_bytes > BUDGET {
            self.submit(PassEnd::Full);
        }
    }

    /// Shares equal setups, since batches compare them by address.
    pub fn intern(&mut self, setup: Setup) -> Arc<Setup> {
        if let Some(known) = self.setups.get(&setup) {
            return Arc::clone(known);
        }
        self.pending_bytes += BATCH_COST + size_of_val(&*setup.environment);
        let setup = Arc::new(setup);
        self.setups.insert(Arc::clone(&setup));
        setup
    }

    /// Adds an object to the frame's table, and returns its place.
    #[inline]
    pub fn add_object(&mut self, values: &[[u32; 4]]) -> u32 {
        let place = self.data.table.len() / 4;
        self.data.table.extend_from_slice(values.as_flattened());
        place as u32
    }

    /// Makes room for `count` vertices of `stride` words each, for a draw with this setup. Returns the number of the first, and their words.
    #[inline]
    pub fn add_vertices(
        &mut self,
        setup: &Setup,
        stride: usize,
        count: usize,
    ) -> Result<(u32, &mut [u32]), DeviceError> {
        let words = self.data.elements_of(&setup.pipeline.shader);
        let first = words.len().div_ceil(stride);
        let end = (first + count) * stride;
        if 4 * end > BUDGET {
            self.gpu.check_geometry_size(4 * end)?;
        }
        words.try_reserve(end - words.len()).map_err(|_| DeviceError(format!("no memory for {count} vertices")))?;
        words.resize(end, 0);
        Ok((first as u32, &mut words[first * stride..]))
    }

    /// See [`Schedule::wants_bounds`].
    #[inline]
    pub fn wants_bounds(&self, setup: &Arc<Setup>) -> bool {
        self.schedule.wants_bounds(setup)
    }

    /// Draws vertices that were added to the frame. `write` appends the elements: indices of triangles, or records of
    /// quads. `object` is `None` if the vertices belong to several. `bounds` is not empty and lies inside the scissor box.
    #[inline]
    pub fn draw(&mut self, setup: &Arc<Setup>, bounds: Rect, object: Option<u32>, write: impl FnOnce(&mut Vec<u32>)) {
        self.note_counted(setup, bounds);
        let stream = self.schedule.stream(setup, bounds);
        let first = stream.elements.len();
        match object {
            Some(object) if stream.objects.last().is_some_and(|last| last.0 == object) => {}
            Some(object) => stream.objects.push((object, first)),
            None => stream.mixed = true,
        }
        if stream.objects.len() <= FEW_OBJECTS && (first == 0 || bounds != setup.scissor) {
            stream.draw_area = stream.draw_area.max(bounds.area());
        }
        write(&mut stream.elements);
        self.pending_bytes += 4 * (stream.elements.len() - first) + if first == 0 { BATCH_COST } else { 0 };
    }

    /// As [`Recorder::draw`], for resident geometry. `constants` are the attributes that are read and that it lacks.
    pub fn draw_resident(
        &mut self,
        setup: &Arc<Setup>,
        bounds: Rect,
        object: u32,
        geometry: &Geometry,
        constants: impl Iterator<Item = [f32; 4]>,
    ) {
        self.note_counted(setup, bounds);
        let content = Content::Resident { geometry: geometry.clone(), constants: self.data.geometry.len(), object };
        self.data.geometry.extend(constants.flatten().map(f32::to_bits));
        self.pending_bytes += BATCH_COST / 4;
        self.schedule.add_resident(setup, bounds, content);
    }

    /// Clears all of the target's attachments.
    pub fn clear(&mut self, target: &Target, clear: Clear) {
        self.make_room();
        self.schedule.clear(target, clear);
    }

    /// Hands everything recorded so far to the device.
    pub fn submit(&mut self, why: PassEnd) {
        if !self.schedule.steps.is_empty() || self.pending_bytes > 0 || self.data.bytes() > 0 {
            self.submit_with(why, |_| {});
        }
    }

    /// As [`Recorder::submit`], with more commands at the end. Returns false if wgpu is known to have refused them.
    pub(in crate::gpu) fn submit_with(&mut self, why: PassEnd, more: impl FnOnce(&mut wgpu::CommandEncoder)) -> bool {
        // The steps keep their images alive until wgpu has the commands.
        let steps = self.schedule.take_steps();
        let mut encoder = self.gpu.0.device.create_command_encoder(&Default::default());
        if let Err(error) = self.encode(&steps, why, &mut encoder) {
            log::error!("some drawing is left out of the picture: {error}");
        }
        more(&mut encoder);
        let commands = encoder.finish();
        if self.in_flight.len() == IN_FLIGHT
            && let Some(oldest) = self.in_flight.pop_front()
        {
            self.gpu.wait(&oldest, None);
        }
        let submission = self.gpu.submit(commands);
        let is_taken = IN_BROWSER || submission.is_some();
        self.in_flight.extend(submission);

        self.schedule.recycle(steps);
        self.setups.clear();
        self.data.clear(2 * BUDGET);
        self.scratch.age();
        self.pending_bytes = 0;
        self.statistics.submits += 1;
        is_taken
    }

    /// Counts a frame. Statistics are printed now and then, since many programs end without destroying their context.
    pub fn end_frame(&mut self) {
        self.frames += 1;
        if self.frames.is_power_of_two() || self.frames.is_multiple_of(1024) {
            self.print_statistics();
        }
    }

    pub fn print_statistics(&self) {
        if self.prints_statistics {
            statistics::print(format_args!("{} frames: {}", self.frames, self.statistics));
        }
    }

    /// Submits everything recorded so far, and marks that point.
    pub fn fence(&mut self) -> Fence {
        self.submit(PassEnd::Flush);
        Fence::after(&self.gpu, self.in_flight.back().cloned())
    }
}
