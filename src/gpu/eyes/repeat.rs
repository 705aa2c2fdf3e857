//! Executes a frame's steps for each eye, and for the program if it reads what they draw.
//!
//! Few programs do, so their own picture *sleeps*: its steps are put aside for a few frames, and then forgotten. A read
//! wakes it. The steps that were put aside are executed then, and the picture stays awake for a while.

use std::collections::VecDeque;
use std::sync::Arc;
use std::sync::atomic::Ordering::Relaxed;

use rustc_hash::FxHashMap;

use super::sight::Seen;
use super::{Lens, Role, Sight, Views};
use crate::gpu::record::frame::{BUDGET, Frame, FrameData};
use crate::gpu::record::state::{Recipe, address};
use crate::gpu::record::step::{Pass, Step, Texels};
use crate::gpu::record::upload::Upload;
use crate::gpu::{DrawState, DrawValues, PassEnd, PipelineKey, Target, Textures};
use crate::shader::{AtomicOp, Environment};

/// The front buffer may be read in the frame after its own, and other windows count frames too.
const FRAMES_KEPT: u64 = 2;
const BYTES_KEPT: usize = 16 * BUDGET;
/// How many frames the first read keeps the picture awake for, and the most that later ones do.
const AWAKE: [u64; 2] = [4, 1024];

/// Steps of the program's own picture that have not been executed.
struct Owed {
    frame: u64,
    steps: Vec<Step>,
    data: FrameData,
}

#[derive(Default)]
pub(in crate::gpu) struct Repeater {
    awake_until: u64,
    awake_for: u64,
    owed: VecDeque<Owed>,
    /// Those of the frame that is being executed, until its data is free.
    skipped: Option<(u64, Vec<Step>)>,
}

impl Repeater {
    /// Replaces the frame's steps by those of all views. Returns frames that must be executed before it.
    pub fn repeat(&mut self, frame: &mut Frame, views: &Views) -> Vec<Frame> {
        let uploads = frame.uploads.list.iter().filter_map(|upload| match upload {
            Upload::Texels(texels) if texels.target.image.is_split() => Some([0, 1].map(|eye| texels.for_eye(eye))),
            _ => None,
        });
        let uploads: Vec<_> = uploads.flatten().map(Upload::Texels).collect();
        frame.uploads.list.extend(uploads);

        if frame.steps.iter().zip(&views.is_repeated).any(|(step, &is_repeated)| wakes(step, is_repeated)) {
            let grows = if views.frame >= self.awake_until { 4 } else { 1 };
            self.awake_for = (grows * self.awake_for).clamp(AWAKE[0], AWAKE[1]);
            self.awake_until = views.frame + self.awake_for;
        }
        // Programs that draw once are over by then, and are never approximated.
        let is_awake = views.frame < self.awake_until.max(AWAKE[0]);
        let due = self.owed.drain(..if is_awake { self.owed.len() } else { 0 }).map(|owed| {
            let mut steps = Vec::new();
            owed.steps.into_iter().for_each(|step| catch_up(step, &mut steps));
            Frame::aside(steps, owed.data, PassEnd::Read)
        });
        let due = due.collect();

        // The eyes take turns with whole runs of steps, which leaves the device on one set of images for longer.
        let mut eyes = [0, 1].map(|eye| EyeSteps::new(views, eye));
        let (mut skipped, mut is_flipping) = (Vec::new(), false);
        for (index, (step, &is_repeated)) in
            std::mem::take(&mut frame.steps).into_iter().zip(&views.is_repeated).enumerate()
        {
            if !is_repeated {
                // All views flip the same words, so none may start while another's flips wait.
                eyes.iter_mut().filter(|_| !is_flipping).for_each(|eye| frame.steps.append(&mut eye.steps));
            }
            if let Step::Pass(pass) = &step {
                is_flipping = pass.words().map_or(is_flipping, |op| op == AtomicOp::Flip);
            }
            eyes.iter_mut().filter(|_| is_repeated).for_each(|eye| eye.add(&step, views.clearing == Some(index)));
            skipped.extend((!is_awake).then(|| step.repeated_jobs()).flatten());
            match (is_repeated, is_awake) {
                (true, false) => skipped.push(step),
                (_, true) => catch_up(step, &mut frame.steps),
                _ => frame.steps.push(step),
            }
        }
        eyes.iter_mut().for_each(|eye| frame.steps.append(&mut eye.steps));
        self.skipped = (!skipped.is_empty()).then_some((views.frame, skipped));
        self.forget(views.frame);
        due
    }

    /// Takes the data of a frame that has been executed, and returns some that is no longer needed.
    pub fn exchange(&mut self, data: FrameData) -> FrameData {
        let Some((frame, steps)) = self.skipped.take() else { return data };
        self.owed.push_back(Owed { frame, steps, data });
        self.forget(frame + 1).unwrap_or_default()
    }

    /// Drops the oldest steps if they are from long before `frame`, or too much is kept.
    fn forget(&mut self, frame: u64) -> Option<FrameData> {
        let is_too_much = self.owed.iter().map(|owed| owed.data.bytes().max(BUDGET / 16)).sum::<usize>() > BYTES_KEPT;
        self.owed.front().filter(|owed| is_too_much || owed.frame + FRAMES_KEPT + 1 < frame)?;
        let Owed { steps, data, .. } = self.owed.pop_front()?;
        let twins = steps.iter().flat_map(Step::written).filter_map(|image| image.twins().get());
        twins.for_each(|twins| twins.is_behind.store(true, Relaxed));
        Some(data)
    }
}

/// Whether the program, or its host, gets to see something of a split image by this step.
fn wakes(step: &Step, is_repeated: bool) -> bool {
    match step {
        Step::Read(_) | Step::Sum { .. } | Step::Jobs(_) => step.uses_split_image(),
        Step::Pass(pass) if is_repeated && pass.batches.iter().any(|batch| batch.state.pipeline.counts) => true,
        _ => is_repeated && step.written().any(|image| image.is_shared()),
    }
}

/// Adds a step of the program's own picture. Where drawing has been forgotten, the left eye's is the next best.
fn catch_up(step: Step, steps: &mut Vec<Step>) {
    step.all_images(|image| {
        if let Some(twins) = image.twins().get().filter(|twins| twins.is_behind.swap(false, Relaxed)) {
            steps.extend(twins.eyes[0].copies_to(image));
        }
    });
    steps.push(step);
}

impl Texels {
    fn for_eye(&self, eye: usize) -> Self {
        Self { target: self.target.for_eye(eye), ..*self }
    }
}

/// One eye's steps, and the parts of their states by the addresses of the program's.
struct EyeSteps<'a> {
    views: &'a Views,
    eye: usize,
    steps: Vec<Step>,
    textures: FxHashMap<usize, Arc<Textures>>,
    /// Also by whether the draw samples a split image.
    values: FxHashMap<(usize, bool), Arc<DrawValues>>,
    recipes: FxHashMap<usize, Arc<Recipe>>,
}

impl<'a> EyeSteps<'a> {
    fn new(views: &'a Views, eye: usize) -> Self {
        let (steps, textures, values, recipes) = Default::default();
        Self { views, eye, steps, textures, values, recipes }
    }

    fn add(&mut self, step: &Step, clears: bool) {
        let eye = self.eye;
        let step = match step {
            Step::Pass(pass) => Step::Pass(Box::new(self.pass(pass, clears))),
            Step::Copy { source, target, area } => {
                Step::Copy { source: source.for_eye(eye), target: target.for_eye(eye), area: *area }
            }
            Step::Resolve { source, target } => {
                Step::Resolve { source: source.for_eye(eye), target: target.for_eye(eye) }
            }
            Step::Upload(texels) => Step::Upload(texels.for_eye(eye)),
            Step::Sum { .. } | Step::Collect(_) | Step::Read(_) | Step::Write(_) | Step::Jobs(_) => return,
        };
        self.steps.push(step);
    }

    fn pass(&mut self, pass: &Pass, clears: bool) -> Pass {
        let target = Arc::new(Target {
            colors: pass.target.colors.iter().map(|color| color.for_eye(self.eye)).collect(),
            depth_stencil: pass.target.depth_stencil.as_ref().map(|depth| depth.for_eye(self.eye)),
            srgb: pass.target.srgb,
        });
        let mut own = Pass::new(&target);
        (own.clear, own.end) = (pass.clear, pass.end);
        own.clear.color = own.clear.color.or(clears.then_some([0.0, 0.0, 0.0, 1.0]));
        own.copied = match self.views.eyes[self.eye].head {
            Some(_) if !pass.copied.is_empty() => vec![target.bounds()],
            _ => pass.copied.clone(),
        };
        own.repeat_draws(pass, |state| {
            let textures = self.textures(&state.textures);
            let values = match pass.seen(state) {
                Some((_, sight)) => self.values(state, sight, !Arc::ptr_eq(&textures, &state.textures)),
                None => Arc::clone(&state.values),
            };
            let (target, pipeline) = (Arc::clone(&target), self.recipe(&state.pipeline));
            (!values.dynamic.scissor.is_empty()).then(|| Arc::new(DrawState { target, pipeline, textures, values }))
        });
        own
    }

    fn textures(&mut self, textures: &Arc<Textures>) -> Arc<Textures> {
        if !textures.sampled().any(|sampled| sampled.image.is_split()) {
            return Arc::clone(textures);
        }
        let replace = || {
            let mut own = Textures::clone(textures);
            own.sampled_mut().for_each(|sampled| sampled.image = sampled.image.for_eye(self.eye));
            Arc::new(own)
        };
        Arc::clone(self.textures.entry(address(textures)).or_insert_with(replace))
    }

    fn values(&mut self, state: &DrawState, sight: &Sight, reads_eyes: bool) -> Arc<DrawValues> {
        let views = self.views;
        let look = || {
            let role = if sight.role == Role::Backdrop && views.has_solids { Role::Sky } else { sight.role };
            let sight = &Sight { role, lens: sight.lens.or(views.lens.map(Lens::presumed)), ..*sight };
            let (shift, window) = (views.shifts[usize::from(sight.camera.0)], state.target.bounds());
            let mut values = DrawValues::clone(&state.values);
            let (scalars, eye) = Environment::parts_of(&mut values.environment);
            *eye = views.eyes[self.eye].look(Seen { sight, shift, window, reads_eyes }, &mut values.dynamic, scalars);
            Arc::new(values)
        };
        Arc::clone(self.values.entry((address(&state.values), reads_eyes)).or_insert_with(look))
    }

    /// Only the program's own fragments count for its queries.
    fn recipe(&mut self, recipe: &Arc<Recipe>) -> Arc<Recipe> {
        if recipe.atomic_op != Some(AtomicOp::Count) {
            return Arc::clone(recipe);
        }
        let uncounted = || {
            let mut key = PipelineKey::clone(recipe);
            key.shader.epilogue.atomics = None;
            Arc::new(Recipe::new(key))
        };
        Arc::clone(self.recipes.entry(address(recipe)).or_insert_with(uncounted))
    }
}
