//! The steps of a frame, and what each reads and writes. That is all the schedule needs to know of a step that is no pass.

use std::sync::Arc;

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::coverage::Coverage;
use super::job::Job;
use super::read::Readback;
use super::state::{DrawState, Textures, address};
use super::stored::StoredDraw;
use super::write::Write;
use crate::Rect;
use crate::gpu::emulate::count::Collection;
use crate::gpu::{PassEnd, Sampled, Subimage, Target};
use crate::shader::AtomicOp;

/// Up to this many separate copies of a destination cost less than one of the area around them all.
const MOST_COPIES: usize = 48;

pub(in crate::gpu) enum Step {
    Pass(Box<Pass>),
    /// Copies `area` to the same place in `target`.
    Copy {
        source: Subimage,
        target: Subimage,
        area: Rect,
    },
    Upload(Texels),
    Resolve {
        source: Subimage,
        target: Subimage,
    },
    /// A compute step: adds the counts in these areas to a query's slot.
    Sum {
        counters: Vec<(Subimage, Rect)>,
        slot: u32,
    },
    /// Hands all slots to the CPU. It is the last step of its frame.
    Collect(Collection),
    Read(Readback),
    Write(Write),
    /// They write only to scratch memory and meters.
    Jobs(Vec<Job>),
}

/// Staged texels for an area of an image. The rows start at `offset`, `stride` apart.
pub(in crate::gpu) struct Texels {
    pub target: Subimage,
    pub area: Rect,
    pub offset: usize,
    pub stride: u32,
}

impl Step {
    fn writes(&self, mut wanted: impl FnMut(&Subimage) -> bool) -> bool {
        match self {
            Self::Pass(pass) => pass.touched().any(wanted),
            Self::Copy { target, .. } | Self::Upload(Texels { target, .. }) | Self::Resolve { target, .. } => {
                wanted(target)
            }
            Self::Sum { .. } | Self::Collect(_) | Self::Read(_) | Self::Write(_) | Self::Jobs(_) => false,
        }
    }

    fn reads(&self, subimage: &Subimage) -> bool {
        match self {
            Self::Pass(pass) => pass.sampled().any(|it| it.includes(subimage)),
            Self::Copy { source, .. } | Self::Resolve { source, .. } => source == subimage,
            Self::Upload(_) | Self::Collect(_) | Self::Write(_) => false,
            Self::Sum { counters, .. } => counters.iter().any(|(counter, _)| counter == subimage),
            Self::Read(read) => read.image() == Some(subimage),
            Self::Jobs(_) => self.sampled_by_jobs().any(|it| it.includes(subimage)),
        }
    }

    pub fn sampled_by_jobs(&self) -> impl Iterator<Item = &Sampled> {
        let jobs = if let Self::Jobs(jobs) = self { &jobs[..] } else { &[] };
        jobs.iter().filter_map(Job::state).flat_map(|state| state.textures.sampled())
    }

    /// Whether a job can come before this step.
    pub(super) fn lets_pass(&self, job: &Job) -> bool {
        let samples =
            |image: &Subimage| job.state().is_some_and(|it| it.textures.sampled().any(|it| it.includes(image)));
        matches!(self, Self::Pass(_)) && !self.writes(samples)
    }

    /// The step that fills scratch memory again, for passes that are repeated in another frame.
    pub fn repeated_jobs(&self) -> Option<Self> {
        if let Self::Jobs(jobs) = self { Some(Self::Jobs(jobs.iter().map(Job::repeated).collect())) } else { None }
    }

    pub fn uses(&self, subimage: &Subimage) -> bool {
        let mut is_named = false;
        self.images(|named| is_named |= named == subimage);
        is_named || self.reads(subimage)
    }

    /// Whether a draw must stay after this step.
    pub(super) fn holds_back(&self, state: &DrawState, bounds: Rect) -> bool {
        let shares_attachment = self.writes(|written| state.touched().any(|touched| touched == written));
        matches!(self, Self::Write(_))
            || matches!(self, Self::Jobs(_) if state.pipeline.is_emitted)
            || matches!(self, Self::Pass(pass) if pass.clashes_in_words(state))
            || shares_attachment && !matches!(self, Self::Pass(pass) if pass.leaves_alone(bounds))
            || self.writes(|written| state.textures.sampled().any(|sampled| sampled.includes(written)))
            || state.touched().any(|touched| self.reads(touched))
    }

    /// The images that it names when it is added.
    pub fn images(&self, mut each: impl FnMut(&Subimage)) {
        match self {
            Self::Pass(pass) => pass.target.attachments().for_each(each),
            Self::Copy { source, target, .. } | Self::Resolve { source, target } => {
                [source, target].into_iter().for_each(each)
            }
            Self::Upload(texels) => each(&texels.target),
            Self::Sum { .. } | Self::Collect(_) | Self::Write(_) | Self::Jobs(_) => {}
            Self::Read(read) => read.image().into_iter().for_each(each),
        }
    }

    pub(super) fn into_element_lists(self) -> impl Iterator<Item = Vec<u32>> {
        let batches = if let Self::Pass(pass) = self { pass.batches } else { Vec::new() };
        batches.into_iter().filter_map(|batch| match batch.content {
            Content::Stream(stream) => Some(stream.elements),
            Content::Stored(_) => None,
        })
    }
}

/// Values for whole attachments. For those of integers, the colour is their bits.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Clear {
    pub color: Option<[f32; 4]>,
    pub depth: Option<f32>,
    pub stencil: Option<u8>,
}

pub(in crate::gpu) struct Pass {
    pub target: Arc<Target>,
    /// The load operations.
    pub clear: Clear,
    pub batches: Vec<Batch>,
    /// What must be copied before the pass, for draws that read their destination.
    pub copied: Vec<Rect>,
    /// Why the next step could not be a part of this one.
    pub end: Option<PassEnd>,
    /// Draws in this viewport are the same for both eyes, whatever their sights.
    pub unshifted: Option<Rect>,
    coverage: Coverage,
    uses_depth_stencil: bool,
    /// Whether its draws flip the pixels' words, or take them.
    words: Option<AtomicOp>,
    /// By address.
    textures: FxHashMap<usize, Arc<Textures>>,
    /// The streamed batches of each state, by its address.
    streams: FxHashMap<usize, SmallVec<[u16; 8]>>,
}

pub(in crate::gpu) struct Batch {
    pub state: Arc<DrawState>,
    pub content: Content,
}

#[derive(Clone)]
pub(in crate::gpu) enum Content {
    Stream(Stream),
    Stored(StoredDraw),
}

/// Draws whose vertices are the frame's.
#[derive(Clone, Default)]
pub(in crate::gpu) struct Stream {
    /// Indices of triangles, or records of quads.
    pub elements: Vec<u32>,
    /// Each object in turn, with the first of its elements.
    pub objects: SmallVec<[(u32, u32); 2]>,
    /// Some primitive's vertices belong to different objects.
    pub mixed: bool,
    /// The largest bounds among the first few draws, in pixels.
    pub draw_area: u64,
}

impl Pass {
    pub fn new(target: &Arc<Target>) -> Self {
        Self {
            target: Arc::clone(target),
            clear: Clear::default(),
            batches: Vec::new(),
            copied: Vec::new(),
            end: None,
            unshifted: None,
            coverage: Coverage::new(target.extent()),
            uses_depth_stencil: false,
            words: None,
            textures: FxHashMap::default(),
            streams: FxHashMap::default(),
        }
    }

    /// Adds those of a finished pass's draws that `restate` gives a state for. No draw can be scheduled here afterwards.
    pub fn repeat_draws(&mut self, pass: &Self, mut restate: impl FnMut(&DrawState) -> Option<Arc<DrawState>>) {
        self.batches.reserve(pass.batches.len());
        for Batch { state, content } in &pass.batches {
            let Some(state) = restate(state) else { continue };
            self.textures.entry(address(&state.textures)).or_insert_with(|| Arc::clone(&state.textures));
            self.batches.push(Batch { state, content: content.clone() });
        }
    }

    pub fn sampled(&self) -> impl Iterator<Item = &Sampled> {
        self.textures.values().flat_map(|textures| textures.sampled())
    }

    pub fn words(&self) -> Option<AtomicOp> {
        self.words
    }

    fn touched(&self) -> impl Iterator<Item = &Subimage> {
        self.target.colors.iter().chain(self.target.depth_stencil.as_ref().filter(|_| self.uses_depth_stencil))
    }

    /// Flips and their taking are not ordered within a pass, and all targets use the same words.
    fn clashes_in_words(&self, state: &DrawState) -> bool {
        self.words.zip(state.pipeline.atomic_op).is_some_and(|(own, other)| own != other && other != AtomicOp::Count)
    }

    fn leaves_alone(&self, area: Rect) -> bool {
        self.clear == Clear::default() && self.coverage.latest(area) == 0
    }

    /// Adds to the load operations of a pass that has no draws yet.
    pub(super) fn add_clear(&mut self, clear: Clear) {
        let Clear { color, depth, stencil } = self.clear;
        self.clear =
            Clear { color: clear.color.or(color), depth: clear.depth.or(depth), stencil: clear.stencil.or(stencil) };
        self.uses_depth_stencil = self.clear.depth.is_some() || self.clear.stencil.is_some();
    }

    pub(super) fn can_take(&self, state: &DrawState, bounds: Rect) -> bool {
        let sees_true_destination = || self.clear.color.is_none() && self.coverage.latest(bounds) == 0;
        self.target == state.target
            && !self.clashes_in_words(state)
            && self.batches.len() < usize::from(u16::MAX)
            && (!state.pipeline.reads_destination || sees_true_destination())
    }

    /// The earliest streamed batch with this state that no later batch overlaps in `bounds`. Going as far back as
    /// possible leaves the most freedom to the draws that follow.
    pub(super) fn batch_to_join(&self, state: &Arc<DrawState>, bounds: Rect, reorders: bool) -> Option<usize> {
        let streams = self.streams.get(&address(state))?;
        let earliest = if reorders { self.coverage.latest(bounds) } else { self.batches.len() as u16 };
        streams.get(streams.partition_point(|batch| batch + 1 < earliest)).map(|&batch| batch.into())
    }

    /// `each_new` hears of the textures, the first time that the pass has them.
    pub(super) fn add_batch(
        &mut self,
        state: &Arc<DrawState>,
        content: Content,
        each_new: impl FnOnce(&Textures),
    ) -> usize {
        self.uses_depth_stencil |= state.pipeline.uses_depth_stencil();
        self.words = state.pipeline.atomic_op.filter(|&op| op != AtomicOp::Count).or(self.words);
        self.textures.entry(address(&state.textures)).or_insert_with(|| {
            each_new(&state.textures);
            Arc::clone(&state.textures)
        });
        if let Content::Stream(_) = content {
            self.streams.entry(address(state)).or_default().push(self.batches.len() as u16);
        }
        self.batches.push(Batch { state: Arc::clone(state), content });
        self.batches.len() - 1
    }

    pub(super) fn note_draw(&mut self, state: &DrawState, bounds: Rect, batch: usize) {
        self.coverage.mark(bounds, batch as u16 + 1);
        if state.pipeline.reads_destination {
            self.copied.push(bounds);
            if self.copied.len() > MOST_COPIES {
                self.copied = vec![self.copied.iter().copied().fold(Rect::EMPTY, Rect::union)];
            }
        }
    }
}
