//! Recording: a context's commands become a frame, which is handed over to be executed. Nothing here encodes.

pub(super) mod arena;
mod coverage;
pub(super) mod frame;
pub(super) mod job;
pub(super) mod meter;
pub(super) mod read;
pub(super) mod rectangle;
mod schedule;
pub(super) mod setup;
pub(super) mod state;
pub(super) mod statistics;
pub(super) mod step;
pub(super) mod stored;
mod transfer;
pub(super) mod upload;
pub(super) mod write;

use std::sync::Arc;

use self::frame::{BUDGET, Frame, FrameData, Ledger};
use self::schedule::Schedule;
use self::state::{DrawState, Shared};
use self::statistics::is_set;
use self::step::Step;
use crate::Rect;
use crate::gpu::emulate::count::Counter;
use crate::gpu::emulate::glyph::Atlas;
use crate::gpu::execute::worker::Receipt;
use crate::gpu::eyes::Gauge;
use crate::gpu::resource::scratch::Scratch;
use crate::gpu::{Clear, DeviceError, Fence, Gpu, PassEnd, Statistics, Target};

/// What a step and a draw call are reckoned to take, in wgpu and the driver too.
const STEP_COST: usize = 8 << 10;
const CALL_COST: usize = 768;

/// So many objects of a batch are drawn with a call each, whatever their size.
pub(in crate::gpu) const FEW_OBJECTS: usize = 16;

/// Commands take effect in the order of their recording, whenever they are submitted.
pub(crate) struct Recorder {
    pub(in crate::gpu) gpu: Gpu,
    pub(in crate::gpu) schedule: Schedule,
    pub(in crate::gpu) scratch: Scratch,
    pub(in crate::gpu) atlas: Option<Atlas>,
    pub(in crate::gpu) counter: Counter,
    /// The target of the open run of `GL_XOR` draws, and where it has drawn.
    pub(in crate::gpu) flips: Option<(Arc<Target>, Rect)>,
    /// Memory that waits for the next submit, beside `data` and the steps.
    pub(in crate::gpu) pending_bytes: usize,
    pub(in crate::gpu) gauge: Option<Box<Gauge>>,
    data: FrameData,
    shared: Shared,
    /// Some of the device's waiting uploads may be this recorder's.
    has_uploads: bool,
    /// The caller will wait for what is submitted next; see [`Recorder::set_awaited`].
    is_awaited: bool,
    readback: read::SpareBuffers,
    /// For the fence of the frame that is being recorded, if something will wait for that.
    next_fence: Option<Arc<parking_lot::Mutex<Option<Fence>>>>,
    ledger: Arc<Ledger>,
    /// Of the last frame that was handed over.
    receipt: Option<Receipt>,
    epoch: u64,
    keys_derived: u64,
    uploaded_bytes: u64,
    frames: u64,
    prints_statistics: bool,
}

impl Recorder {
    pub fn new(gpu: &Gpu) -> Self {
        Self {
            gpu: gpu.clone(),
            schedule: Schedule::new(!is_set("RELICGL_IN_ORDER")),
            scratch: Scratch::default(),
            atlas: None,
            counter: Counter::default(),
            flips: None,
            pending_bytes: 0,
            gauge: None,
            data: FrameData::default(),
            shared: Shared::default(),
            has_uploads: false,
            is_awaited: false,
            readback: Default::default(),
            next_fence: None,
            ledger: Arc::default(),
            receipt: None,
            epoch: 0,
            keys_derived: 0,
            uploaded_bytes: 0,
            frames: 0,
            prints_statistics: is_set("RELICGL_STATS"),
        }
    }

    pub fn gpu(&self) -> &Gpu {
        &self.gpu
    }

    /// Waits until all that was submitted has been encoded and is on the device's queue.
    pub fn wait_for_queue(&self) {
        self.receipt.iter().for_each(|receipt| _ = self.gpu.0.worker.wait_for(receipt, None));
    }

    pub fn statistics(&self) -> Statistics {
        self.wait_for_queue();
        let mut statistics = *self.ledger.statistics.lock();
        (statistics.pipeline_keys, statistics.uploaded_bytes) = (self.keys_derived, self.uploaded_bytes);
        statistics
    }

    pub fn set_reordering(&mut self, reorders: bool) {
        self.schedule.reorders = reorders;
    }

    /// Says whether the caller is about to wait for what it submits, which may then be executed on its own thread.
    pub fn set_awaited(&mut self, is_awaited: bool) {
        self.is_awaited = is_awaited;
    }

    /// Changes with each submit. Places of objects and vertices hold for one epoch.
    #[inline]
    pub fn epoch(&self) -> u64 {
        self.epoch
    }

    #[inline]
    fn bytes(&self) -> usize {
        self.data.bytes() + self.schedule.steps.len() * STEP_COST + self.pending_bytes
    }

    /// Submits if much is waiting. To be called before a draw's objects and vertices are added, never after.
    #[inline]
    pub fn make_room(&mut self) {
        if self.bytes() > BUDGET {
            self.submit(PassEnd::Full);
        }
    }

    /// Adds an object to the frame's table, and returns its place.
    #[inline]
    pub fn add_object(&mut self, values: &[[u32; 4]]) -> u32 {
        (self.data.table.append(4, values.as_flattened()) / 4) as u32
    }

    /// Makes room for `count` vertices of a draw with this state. Returns the number of the first, and their words.
    #[inline]
    pub fn add_vertices(&mut self, state: &DrawState, count: usize) -> Result<(u32, &mut [u32]), DeviceError> {
        let (words, stride) = (self.data.words_for(&state.pipeline.shader), state.pipeline.stride);
        let first = (words.len() as u32).div_ceil(stride as u32);
        let (start, length) = (first as usize * stride, count.saturating_mul(stride));
        if length > BUDGET / 4 {
            self.gpu.check_geometry_size(length.saturating_add(start).saturating_mul(4))?;
        }
        Ok((first, words.place(start, length).ok_or_else(|| DeviceError::no_memory(4 * length))?))
    }

    /// See [`Schedule::wants_bounds`].
    #[inline]
    pub fn wants_bounds(&self, state: &Arc<DrawState>) -> bool {
        self.schedule.wants_bounds(state)
    }

    /// Draws vertices that were added to the frame. `write` appends the elements: indices of triangles, or records of
    /// quads. `object` is `None` if the vertices belong to several. `bounds` is not empty and lies inside the scissor box.
    #[inline]
    pub fn draw(
        &mut self,
        state: &Arc<DrawState>,
        bounds: Rect,
        object: Option<u32>,
        write: impl FnOnce(&mut Vec<u32>),
    ) {
        self.note_flips(state, bounds);
        self.note_counted(state, bounds);
        let stream = self.schedule.stream(state, bounds, &mut self.data.spare_elements);
        let first = stream.elements.len();
        match object {
            Some(object) if stream.objects.last().is_some_and(|last| last.0 == object) => {}
            Some(object) => stream.objects.push((object, first as u32)),
            None => stream.mixed = true,
        }
        if stream.objects.len() <= FEW_OBJECTS && (first == 0 || bounds != state.scissor()) {
            stream.draw_area = stream.draw_area.max(bounds.area());
        }
        write(&mut stream.elements);
        self.pending_bytes += 4 * (stream.elements.len() - first) + if first == 0 { CALL_COST } else { 0 };
    }

    /// Clears all of the target's attachments.
    pub fn clear(&mut self, target: &Target, clear: Clear) {
        self.make_room();
        self.end_flips();
        let target = self.share_target(target);
        self.schedule.clear(&target, clear);
    }

    /// Adds a step that is no pass.
    pub(in crate::gpu) fn push(&mut self, step: Step, why: PassEnd) {
        self.end_flips();
        self.schedule.push(step, why);
    }

    /// Hands over everything recorded so far. It reaches the device before anything that is handed over later.
    pub fn submit(&mut self, why: PassEnd) {
        let bytes = self.bytes();
        if bytes == 0 && !self.has_uploads {
            return;
        }
        self.end_flips();
        let collecting = self.collect_counts(why);
        let (steps, data) = (self.schedule.take_steps(), std::mem::take(&mut self.data));
        self.shared.clear();
        self.scratch.age();
        self.pending_bytes = 0;
        self.epoch += 1;
        self.hand_over(steps, data, bytes, why);
        self.data = self.ledger.spare_data();
        if let Some(fence) = self.next_fence.take() {
            *fence.lock() = Some(Fence::after(&self.gpu, self.receipt.clone()));
        }
        if let Some(collecting) = collecting {
            collecting(Fence::after(&self.gpu, self.receipt.clone()));
        }
    }

    fn hand_over(&mut self, mut steps: Vec<Step>, data: FrameData, bytes: usize, end: PassEnd) {
        let views = self.plan_views(&mut steps, &data);
        let (merges_objects, ledger) = (self.schedule.reorders, Arc::clone(&self.ledger));
        let (uploads, submission) = Default::default();
        let frame = Frame { uploads, steps, data, merges_objects, end, bytes, submission, ledger, views };
        self.has_uploads = false;
        self.receipt = Some(self.gpu.hand_over(frame, self.is_awaited));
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
            statistics::print(format_args!("{} frames: {}", self.frames, self.statistics()));
        }
    }

    /// Submits everything recorded so far, and marks that point.
    pub fn fence(&mut self) -> Fence {
        self.submit(PassEnd::Flush);
        Fence::after(&self.gpu, self.receipt.clone())
    }
}
