//! Sorts commands into passes, and a pass's draws into batches, as they are recorded.
//!
//! A draw moves back to join an earlier pass or batch only past commands that it commutes with: neither writes what
//! the other reads or writes. Screen bounds narrow that down for attachments; sampling counts as reading a whole view.

use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};

use crate::Rect;
use crate::gpu::emulate::count::Tally;
use crate::gpu::record::coverage::Coverage;
use crate::gpu::{Geometry, PassEnd, Sampled, Setup, Subimage, Target};

/// How far back a draw looks for a pass. The limit keeps recording linear in time.
const STEPS_SEARCHED: usize = 32;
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
    /// The rows start at `offset` in the staged bytes, `stride` apart.
    Upload {
        target: Subimage,
        area: Rect,
        offset: usize,
        stride: u32,
    },
    Resolve {
        source: Subimage,
        target: Subimage,
    },
    /// Adds the counts in these areas to a tally, and hands it to the CPU.
    Sum {
        counters: Vec<(Subimage, Rect)>,
        tally: Tally,
    },
}

impl Step {
    fn writes(&self, mut wanted: impl FnMut(&Subimage) -> bool) -> bool {
        match self {
            Self::Pass(pass) => pass.touched().any(wanted),
            Self::Copy { target, .. } | Self::Upload { target, .. } | Self::Resolve { target, .. } => wanted(target),
            Self::Sum { .. } => false,
        }
    }

    fn reads(&self, subimage: &Subimage) -> bool {
        match self {
            Self::Pass(pass) => pass.sampled.iter().any(|sampled| sampled.includes(subimage)),
            Self::Copy { source, .. } | Self::Resolve { source, .. } => source == subimage,
            Self::Upload { .. } => false,
            Self::Sum { counters, .. } => counters.iter().any(|(counter, _)| counter == subimage),
        }
    }

    /// Whether a draw must stay after this step.
    fn holds_back(&self, setup: &Setup, bounds: Rect) -> bool {
        let shares_attachment = self.writes(|written| setup.touched().any(|touched| touched == written));
        shares_attachment && !matches!(self, Self::Pass(pass) if pass.leaves_alone(bounds))
            || self.writes(|written| setup.sampled().any(|sampled| sampled.includes(written)))
            || setup.touched().any(|touched| self.reads(touched))
    }
}

/// Values for whole attachments.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Clear {
    pub color: Option<[f32; 4]>,
    pub depth: Option<f32>,
    pub stencil: Option<u8>,
}

pub(in crate::gpu) struct Pass {
    pub target: Target,
    /// The load operations.
    pub clear: Clear,
    pub batches: Vec<Batch>,
    /// What must be copied before the pass, for draws that read their destination.
    pub copied: Vec<Rect>,
    /// Why the next step could not be a part of this one.
    pub end: Option<PassEnd>,
    pub coverage: Coverage,
    uses_depth_stencil: bool,
    sampled: FxHashSet<Sampled>,
    /// The streamed batches of each setup, by its address.
    streams: FxHashMap<usize, Vec<usize>>,
}

pub(in crate::gpu) struct Batch {
    pub setup: Arc<Setup>,
    pub content: Content,
}

pub(in crate::gpu) enum Content {
    Stream(Stream),
    /// `constants` is where the attributes that the geometry lacks stand among the frame's vertices, in words.
    Resident {
        geometry: Geometry,
        constants: usize,
        object: u32,
    },
}

/// Draws whose vertices are the frame's.
#[derive(Default)]
pub(in crate::gpu) struct Stream {
    /// Indices of triangles, or records of quads.
    pub elements: Vec<u32>,
    /// Each object in turn, with the first of its elements.
    pub objects: Vec<(u32, usize)>,
    /// Some primitive's vertices belong to different objects.
    pub mixed: bool,
    /// The largest bounds among the first few draws, in pixels.
    pub draw_area: u64,
}

impl Pass {
    fn new(target: &Target) -> Self {
        Self {
            target: target.clone(),
            clear: Clear::default(),
            batches: Vec::new(),
            copied: Vec::new(),
            end: None,
            coverage: Coverage::new(target.extent()),
            uses_depth_stencil: false,
            sampled: FxHashSet::default(),
            streams: FxHashMap::default(),
        }
    }

    fn touched(&self) -> impl Iterator<Item = &Subimage> {
        self.target.colors.iter().chain(self.target.depth_stencil.as_ref().filter(|_| self.uses_depth_stencil))
    }

    fn leaves_alone(&self, area: Rect) -> bool {
        self.clear == Clear::default() && self.coverage.latest(area) == 0
    }

    fn can_take(&self, setup: &Setup, bounds: Rect) -> bool {
        let sees_true_destination = || self.clear.color.is_none() && self.coverage.latest(bounds) == 0;
        self.target == setup.target
            && self.batches.len() < usize::from(u16::MAX)
            && (!setup.reads_destination() || sees_true_destination())
    }

    /// The earliest streamed batch with this setup that no later batch overlaps in `bounds`. Going as far back as
    /// possible leaves the most freedom to the draws that follow.
    fn batch_to_join(&self, setup: &Arc<Setup>, bounds: Rect, reorders: bool) -> Option<usize> {
        let streams = self.streams.get(&Arc::as_ptr(setup).addr())?;
        let earliest = if reorders { self.coverage.latest(bounds).into() } else { self.batches.len() };
        streams.get(streams.partition_point(|batch| batch + 1 < earliest)).copied()
    }

    fn add_batch(&mut self, setup: &Arc<Setup>, content: Content) -> usize {
        self.uses_depth_stencil |= setup.pipeline.uses_depth_stencil();
        for sampled in setup.sampled() {
            if !self.sampled.contains(sampled) {
                self.sampled.insert(sampled.clone());
            }
        }
        if let Content::Stream(_) = content {
            self.streams.entry(Arc::as_ptr(setup).addr()).or_default().push(self.batches.len());
        }
        self.batches.push(Batch { setup: Arc::clone(setup), content });
        self.batches.len() - 1
    }

    fn note_draw(&mut self, setup: &Setup, bounds: Rect, batch: usize) {
        self.coverage.mark(bounds, batch as u16 + 1);
        if setup.reads_destination() {
            self.copied.push(bounds);
            if self.copied.len() > MOST_COPIES {
                self.copied = vec![self.copied.iter().copied().fold(Rect::EMPTY, Rect::union)];
            }
        }
    }
}

/// The latest streamed draws, if they had the same setup.
struct Streak {
    setup: Arc<Setup>,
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
    /// Lists that earlier batches grew, so that their memory need not be mapped again.
    spare_elements: Vec<Vec<u32>>,
    /// The images that some step uses.
    images: FxHashSet<u64>,
}

impl Schedule {
    pub fn new(reorders: bool) -> Self {
        Self { steps: Vec::new(), reorders, streak: None, spare_elements: Vec::new(), images: FxHashSet::default() }
    }

    pub fn take_steps(&mut self) -> Vec<Step> {
        self.streak = None;
        self.images.clear();
        std::mem::take(&mut self.steps)
    }

    /// Drops steps that have been submitted, and keeps the memory of their batches in the order of its last use.
    pub fn recycle(&mut self, steps: Vec<Step>) {
        const MOST_KEPT: usize = 256;
        let passes = steps.into_iter().filter_map(|step| if let Step::Pass(pass) = step { Some(pass) } else { None });
        self.spare_elements.clear();
        for batch in passes.flat_map(|pass| pass.batches).take(MOST_KEPT) {
            if let Content::Stream(Stream { mut elements, .. }) = batch.content {
                let used = elements.len();
                elements.clear();
                elements.shrink_to(4 * used);
                self.spare_elements.push(elements);
            }
        }
        self.spare_elements.reverse();
    }

    pub fn uses(&self, subimage: &Subimage) -> bool {
        self.images.contains(&subimage.image.id())
    }

    pub fn push(&mut self, step: Step, why: PassEnd) {
        self.streak = None;
        match &step {
            Step::Pass(pass) => self.images.extend(pass.target.attachments().map(|attached| attached.image.id())),
            Step::Copy { source, target, .. } | Step::Resolve { source, target } => {
                self.images.extend([source.image.id(), target.image.id()]);
            }
            Step::Upload { target, .. } => self.images.extend([target.image.id()]),
            Step::Sum { .. } => {}
        }
        if let Some(Step::Pass(last)) = self.steps.last_mut() {
            last.end = Some(why);
        }
        self.steps.push(step);
    }

    fn pass_mut(&mut self, step: usize) -> &mut Pass {
        match &mut self.steps[step] {
            Step::Pass(pass) => pass,
            _ => unreachable!("draws are placed in passes"),
        }
    }

    pub fn clear(&mut self, target: &Target, clear: Clear) {
        // A streak's batch may lie before the pass that this joins.
        self.streak = None;
        if !matches!(self.steps.last(), Some(Step::Pass(pass)) if pass.target == *target && pass.batches.is_empty()) {
            self.push(Step::Pass(Box::new(Pass::new(target))), PassEnd::Clear);
        }
        let pass = self.pass_mut(self.steps.len() - 1);
        let Clear { color, depth, stencil } = pass.clear;
        pass.clear =
            Clear { color: clear.color.or(color), depth: clear.depth.or(depth), stencil: clear.stencil.or(stencil) };
        pass.uses_depth_stencil = pass.clear.depth.is_some() || pass.clear.stencil.is_some();
    }

    /// Finds or starts the pass for a draw.
    fn place(&mut self, setup: &Setup, bounds: Rect) -> usize {
        self.images.extend(setup.sampled().map(|sampled| sampled.image.id()));
        // A draw that reads its destination goes back as far as it can, which gathers such draws into few waves.
        let sinks = setup.reads_destination();
        let searched = if self.reorders { STEPS_SEARCHED } else { usize::from(!sinks) };
        let mut found = None;
        for (index, step) in self.steps.iter().enumerate().rev().take(searched) {
            if matches!(step, Step::Pass(pass) if pass.can_take(setup, bounds)) {
                found = Some(index);
                if !sinks {
                    break;
                }
            }
            if step.holds_back(setup, bounds) {
                break;
            }
        }
        found.unwrap_or_else(|| {
            let same_target = matches!(self.steps.last(), Some(Step::Pass(pass)) if pass.target == setup.target);
            let why = if same_target && sinks { PassEnd::LogicOpOverlap } else { PassEnd::DrawBuffersChanged };
            self.push(Step::Pass(Box::new(Pass::new(&setup.target))), why);
            self.steps.len() - 1
        })
    }

    /// Whether tight bounds are worth working out for a draw. After many draws with one setup they are not.
    #[inline]
    pub fn wants_bounds(&self, setup: &Arc<Setup>) -> bool {
        const LONG_STREAK: u32 = 32;
        !self.streak.as_ref().is_some_and(|streak| streak.length >= LONG_STREAK && Arc::ptr_eq(&streak.setup, setup))
    }

    /// The batch for a streamed draw. `bounds` is not empty, and lies inside the scissor box.
    #[inline]
    pub fn stream(&mut self, setup: &Arc<Setup>, bounds: Rect) -> &mut Stream {
        let (step, batch) = match &self.streak {
            Some(streak) if streak.everywhere && Arc::ptr_eq(&streak.setup, setup) => (streak.step, streak.batch),
            _ => self.place_stream(setup, bounds),
        };
        match &mut self.pass_mut(step).batches[batch].content {
            Content::Stream(stream) => stream,
            Content::Resident { .. } => unreachable!("streamed draws join streamed batches"),
        }
    }

    fn place_stream(&mut self, setup: &Arc<Setup>, bounds: Rect) -> (usize, usize) {
        let streak = self.streak.take().filter(|streak| Arc::ptr_eq(&streak.setup, setup));
        let (reorders, mut spare) = (self.reorders, self.spare_elements.pop());
        let step = self.place(setup, bounds);
        let pass = self.pass_mut(step);
        let joined = pass.batch_to_join(setup, bounds, reorders);
        let batch = joined.unwrap_or_else(|| {
            let stream = Stream { elements: spare.take().unwrap_or_default(), ..Stream::default() };
            pass.add_batch(setup, Content::Stream(stream))
        });
        pass.note_draw(setup, bounds, batch);
        self.spare_elements.extend(spare);
        if !setup.reads_destination() {
            let (setup, length) = streak.map_or_else(|| (Arc::clone(setup), 1), |old| (old.setup, old.length + 1));
            self.streak = Some(Streak { everywhere: bounds == setup.scissor, setup, step, batch, length });
        }
        (step, batch)
    }

    pub fn add_resident(&mut self, setup: &Arc<Setup>, bounds: Rect, content: Content) {
        self.streak = None;
        let step = self.place(setup, bounds);
        let pass = self.pass_mut(step);
        let batch = pass.add_batch(setup, content);
        pass.note_draw(setup, bounds, batch);
    }
}
