//! Sorts commands into passes, and a pass's draws into batches, as they are recorded.
//!
//! A draw moves back to join an earlier pass or batch only past commands that it commutes with: neither writes what
//! the other reads or writes. Screen bounds narrow that down for attachments; sampling counts as reading a whole view.

use std::ops::Range;
use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::job::Job;
use super::state::DrawState;
use super::step::{Clear, Content, Pass, Step, Stream};
use crate::Rect;
use crate::gpu::{Buffer, PassEnd, Subimage, Target};

/// How far back a draw looks for a pass. The limit keeps recording linear in time.
const STEPS_SEARCHED: usize = 32;

/// The latest streamed draws, if they had the same state.
struct Streak {
    /// The address of a state that the batch keeps alive.
    state: usize,
    step: usize,
    batch: usize,
    length: u32,
    /// The batch is known to cover the whole scissor box, so further draws need no bounds.
    everywhere: bool,
}

pub(in crate::gpu) struct Schedule {
    pub steps: Vec<Step>,
    /// Off, each command stays where it was recorded.
    pub reorders: bool,
    streak: Option<Streak>,
    /// The images that some step uses.
    images: FxHashSet<u64>,
    /// The bytes of each buffer that some draw reads, and those between them.
    buffers: FxHashMap<u64, Range<usize>>,
}

impl Schedule {
    pub fn new(reorders: bool) -> Self {
        Self { steps: Vec::new(), reorders, streak: None, images: Default::default(), buffers: Default::default() }
    }

    pub fn take_steps(&mut self) -> Vec<Step> {
        self.streak = None;
        self.images.clear();
        self.buffers.clear();
        std::mem::take(&mut self.steps)
    }

    pub fn uses(&self, subimage: &Subimage) -> bool {
        self.images.contains(&subimage.image.id())
    }

    /// Whether a write to these bytes must come after some recorded draw.
    pub fn reads(&self, buffer: &Buffer, bytes: &Range<usize>) -> bool {
        self.buffers.get(&buffer.id()).is_some_and(|read| read.start < bytes.end && bytes.start < read.end)
    }

    /// Notes that a draw reads these bytes. Returns whether it is the first to read the buffer.
    #[inline]
    pub fn note_read(&mut self, buffer: &Buffer, bytes: Range<usize>) -> bool {
        let known = self.buffers.len();
        let read = self.buffers.entry(buffer.id()).or_insert(bytes.clone());
        *read = read.start.min(bytes.start)..read.end.max(bytes.end);
        self.buffers.len() > known
    }

    pub fn push(&mut self, step: Step, why: PassEnd) {
        self.streak = None;
        step.images(|subimage| _ = self.images.insert(subimage.image.id()));
        if let Some(Step::Pass(last)) = self.steps.last_mut() {
            last.end = Some(why);
        }
        self.steps.push(step);
    }

    /// A job goes back ahead of the passes that draw nothing that it samples, so that it ends none of them.
    pub fn add_job(&mut self, job: Job) {
        self.streak = None;
        self.images.extend(job.state().iter().flat_map(|it| it.textures.sampled()).map(|it| it.image.id()));
        let searched = if self.reorders { STEPS_SEARCHED } else { 0 };
        let passed = self.steps.iter().rev().take(searched).take_while(|step| step.lets_pass(&job)).count();
        let place = self.steps.len() - passed;
        match self.steps[..place].last_mut() {
            Some(Step::Jobs(jobs)) => jobs.push(job),
            _ if passed == 0 => self.push(Step::Jobs(vec![job]), PassEnd::Transfer),
            _ => self.steps.insert(place, Step::Jobs(vec![job])),
        }
    }

    pub fn clear(&mut self, target: &Arc<Target>, clear: Clear) {
        // A streak's batch may lie before the pass that this joins.
        self.streak = None;
        if !matches!(self.steps.last(), Some(Step::Pass(pass)) if pass.target == *target && pass.batches.is_empty()) {
            self.push(Step::Pass(Box::new(Pass::new(target))), PassEnd::Clear);
        }
        let last = self.steps.len() - 1;
        pass_at(&mut self.steps, last).add_clear(clear);
    }

    /// Finds or starts the pass for a draw.
    fn place(&mut self, state: &DrawState, bounds: Rect) -> usize {
        // A draw that reads its destination goes back as far as it can, which gathers such draws into few waves.
        let sinks = state.pipeline.reads_destination;
        let searched = if self.reorders { STEPS_SEARCHED } else { usize::from(!sinks) };
        let mut found = None;
        for (index, step) in self.steps.iter().enumerate().rev().take(searched) {
            if matches!(step, Step::Pass(pass) if pass.can_take(state, bounds)) {
                found = Some(index);
                if !sinks {
                    break;
                }
            }
            if step.holds_back(state, bounds) {
                break;
            }
        }
        found.unwrap_or_else(|| {
            let same_target = matches!(self.steps.last(), Some(Step::Pass(pass)) if pass.target == state.target);
            let why = if same_target && sinks { PassEnd::LogicOpOverlap } else { PassEnd::DrawBuffersChanged };
            self.push(Step::Pass(Box::new(Pass::new(&state.target))), why);
            self.steps.len() - 1
        })
    }

    #[inline]
    fn streak_of(&self, state: &Arc<DrawState>) -> Option<&Streak> {
        self.streak.as_ref().filter(|streak| streak.state == super::state::address(state))
    }

    /// Whether tight bounds are worth working out for a draw. After many draws with one state they are not.
    #[inline]
    pub fn wants_bounds(&self, state: &Arc<DrawState>) -> bool {
        const LONG_STREAK: u32 = 32;
        self.streak_of(state).is_none_or(|streak| streak.length < LONG_STREAK && !streak.everywhere)
    }

    /// The batch for a streamed draw. `bounds` is not empty, and lies inside the scissor box. A new batch takes one
    /// of the `spare` lists.
    #[inline]
    pub fn stream(&mut self, state: &Arc<DrawState>, bounds: Rect, spare: &mut Vec<Vec<u32>>) -> &mut Stream {
        let (step, batch) = match self.streak_of(state) {
            Some(streak) if streak.everywhere => (streak.step, streak.batch),
            _ => self.place_stream(state, bounds, spare),
        };
        match &mut pass_at(&mut self.steps, step).batches[batch].content {
            Content::Stream(stream) => stream,
            Content::Stored(_) => unreachable!("streamed draws join streamed batches"),
        }
    }

    fn place_stream(&mut self, state: &Arc<DrawState>, bounds: Rect, spare: &mut Vec<Vec<u32>>) -> (usize, usize) {
        let length = self.streak_of(state).map_or(1, |streak| streak.length + 1);
        let step = self.place(state, bounds);
        let joined = pass_at(&mut self.steps, step).batch_to_join(state, bounds, self.reorders);
        let batch = joined.unwrap_or_else(|| {
            let stream = Stream { elements: spare.pop().unwrap_or_default(), ..Stream::default() };
            self.add_batch(step, state, Content::Stream(stream))
        });
        pass_at(&mut self.steps, step).note_draw(state, bounds, batch);
        let (everywhere, address) = (bounds == state.scissor(), super::state::address(state));
        self.streak =
            (!state.pipeline.reads_destination).then_some(Streak { state: address, step, batch, length, everywhere });
        (step, batch)
    }

    /// Adds a draw that is a batch of its own.
    pub fn add(&mut self, state: &Arc<DrawState>, bounds: Rect, content: Content) {
        self.streak = None;
        let step = self.place(state, bounds);
        let batch = self.add_batch(step, state, content);
        pass_at(&mut self.steps, step).note_draw(state, bounds, batch);
    }

    fn add_batch(&mut self, step: usize, state: &Arc<DrawState>, content: Content) -> usize {
        pass_at(&mut self.steps, step).add_batch(state, content, |textures| {
            self.images.extend(textures.sampled().map(|sampled| sampled.image.id()));
        })
    }
}

#[inline]
fn pass_at(steps: &mut [Step], step: usize) -> &mut Pass {
    match &mut steps[step] {
        Step::Pass(pass) => pass,
        _ => unreachable!("draws are placed in passes"),
    }
}
