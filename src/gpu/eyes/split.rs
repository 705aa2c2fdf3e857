//! Decides, as a frame is handed over, which images are split and which steps each eye needs.

use std::sync::atomic::AtomicBool;

use super::sight::Eye;
use super::{Camera, Lens, Role, Shift, Sight};
use crate::Rect;
use crate::gpu::record::frame::FrameData;
use crate::gpu::record::step::{Pass, Step};
use crate::gpu::{DeviceError, DrawState, Gpu, Image, Recorder, Shape, Subimage};

/// What the eyes see in place of an image.
pub(in crate::gpu) struct Twins {
    pub(super) eyes: [Image; 2],
    /// The image itself has missed drawing that can no longer be repeated.
    pub(super) is_behind: AtomicBool,
}

/// What executing a frame for the eyes needs.
pub(in crate::gpu) struct Views {
    pub(super) frame: u64,
    /// For each step, whether it writes a split image.
    pub(super) is_repeated: Vec<bool>,
    pub(super) eyes: [Eye; 2],
    pub(super) shifts: [Shift; Camera::COUNT],
    pub(super) has_solids: bool,
    /// The main camera's, for stages that have their own matrices.
    pub(super) lens: Option<Lens>,
    /// The pass that clears the eyes' colours, though the program does not.
    pub(super) clearing: Option<usize>,
}

impl Subimage {
    /// What the left (0) or right (1) eye sees of it, once the commands that draw it have been submitted.
    pub fn for_eye(&self, eye: usize) -> Self {
        Self { image: self.image.for_eye(eye), ..*self }
    }
}

impl Image {
    pub fn is_split(&self) -> bool {
        self.twins().get().is_some()
    }

    pub(super) fn for_eye(&self, eye: usize) -> Self {
        self.twins().get().map_or(self, |twins| &twins.eyes[eye]).clone()
    }

    /// The steps that copy all of it to an image of the same description.
    pub(super) fn copies_to<'a>(&'a self, target: &'a Self) -> impl Iterator<Item = Step> {
        let description = self.description();
        let layers = |level| (description.layers >> if description.shape == Shape::Volume { level } else { 0 }).max(1);
        let parts = (0..description.levels).flat_map(move |level| (0..layers(level)).map(move |layer| (level, layer)));
        parts.map(|(level, layer)| {
            let (source, target) = (self.subimage(level, layer), target.subimage(level, layer));
            Step::Copy { area: source.bounds(), source, target }
        })
    }

    /// Gives it twins, and adds the steps that fill them.
    fn split(&self, gpu: &Gpu, steps: &mut Vec<Step>) -> Result<(), DeviceError> {
        if !self.is_split() {
            let eyes = [gpu.create_image(*self.description())?, gpu.create_image(*self.description())?];
            let twins = self.twins().get_or_init(|| Twins { eyes, is_behind: false.into() });
            twins.eyes.iter().for_each(|twin| steps.extend(self.copies_to(twin)));
        }
        Ok(())
    }
}

impl Pass {
    /// One of its states with the sight, unless the eyes see that as the program does.
    pub(super) fn seen<'a>(&self, state: &'a DrawState) -> Option<(&'a DrawState, &'a Sight)> {
        let sight = state.values.sight.as_deref().filter(|_| self.unshifted != Some(state.values.dynamic.viewport));
        Some((state, sight?))
    }

    fn sights(&self) -> impl Iterator<Item = &Sight> {
        self.batches.iter().filter_map(|batch| Some(self.seen(&batch.state)?.1))
    }
}

impl Step {
    pub(super) fn written(&self) -> impl Iterator<Item = &Image> {
        let (pass, single) = match self {
            Self::Pass(pass) => (Some(pass), None),
            Self::Copy { target, .. } | Self::Resolve { target, .. } => (None, Some(target)),
            Self::Upload(texels) => (None, Some(&texels.target)),
            Self::Sum { .. } | Self::Collect(_) | Self::Read(_) | Self::Write(_) | Self::Jobs(_) => (None, None),
        };
        pass.into_iter().flat_map(|pass| pass.target.attachments()).chain(single).map(|it| &it.image)
    }

    /// Calls `each` with all that it reads or writes.
    pub(super) fn all_images(&self, mut each: impl FnMut(&Image)) {
        self.images(|subimage| each(&subimage.image));
        match self {
            Self::Pass(pass) => pass.sampled().for_each(|sampled| each(&sampled.image)),
            Self::Sum { counters, .. } => counters.iter().for_each(|(counter, _)| each(&counter.image)),
            Self::Jobs(_) => self.sampled_by_jobs().for_each(|sampled| each(&sampled.image)),
            _ => {}
        }
    }

    pub(super) fn uses_split_image(&self) -> bool {
        let mut found = false;
        self.all_images(|image| found |= image.is_split());
        found
    }
}

impl Recorder {
    /// Splits what these steps make different for the eyes. `None` on a device that has never had two.
    pub(in crate::gpu) fn plan_views(&mut self, steps: &mut Vec<Step>, data: &FrameData) -> Option<Box<Views>> {
        let gpu = self.gpu.has_eyes().then_some(&self.gpu)?;
        let (mut shifts, mut head, mut has_solids) = ([Shift::default(); Camera::COUNT], None, false);
        if let Some(gauge) = &mut self.gauge {
            gauge.measure(gpu, steps, data);
            shifts = std::array::from_fn(|camera| gauge.shift(Camera(camera as u8)).unwrap_or_default());
            (head, has_solids) = (gauge.head.map(|head| (head, gauge.metre(gpu))), gauge.has_solids());
        }
        let eyes = [0, 1].map(|eye| Eye { side: [-1.0, 1.0][eye], head: head.map(|(head, metre)| (head[eye], metre)) });
        let (frame, is_repeated) = (gpu.frames_shown(), Vec::new());
        let mut views = Views { frame, is_repeated, eyes, shifts, has_solids, lens: None, clearing: None };

        for step in std::mem::take(steps) {
            let pass = if let Step::Pass(pass) = &step { Some(pass) } else { None };
            let sights = || pass.into_iter().flat_map(|pass| pass.sights());
            let first = sights().next();
            let differs = (first.is_some() || step.uses_split_image()) && step.written().next().is_some();
            let split = differs.then(|| step.written().try_for_each(|image| image.split(gpu, steps)));
            if let Some(Err(error)) = &split {
                log::error!("some drawing is left out of the eyes' pictures: {error}");
            }
            if head.is_some() {
                let main = |sight: &&Sight| sight.camera == Camera::MAIN && sight.role != Role::Overlay;
                views.lens = views.lens.or_else(|| sights().filter(main).find_map(|it| it.lens));
                let gauge = self.gauge.as_mut().filter(|_| first.is_some_and(|sight| sight.is_on_window));
                if gauge.is_some_and(|gauge| std::mem::take(&mut gauge.owes_clear)) {
                    views.clearing = Some(steps.len());
                }
            }
            views.is_repeated.resize(steps.len(), false);
            views.is_repeated.push(matches!(split, Some(Ok(()))));
            steps.push(step);
        }
        Some(Box::new(views))
    }

    /// Has the eyes see as the program does what has just been drawn to `source` in `viewport`: it turns out to be a
    /// shadow map or the like.
    pub fn unshift(&mut self, source: &Subimage, viewport: Rect) {
        for step in self.schedule.steps.iter_mut().rev() {
            match step {
                Step::Pass(pass) if pass.target.attachments().any(|attached| attached == source) => {
                    pass.unshifted = Some(viewport);
                    if pass.clear.depth.is_some() {
                        return;
                    }
                }
                _ => {}
            }
        }
    }

    /// What this recorder knows of its scenes, for a context that gives its draws sights.
    pub fn gauge(&mut self) -> (&mut super::Gauge, &Gpu) {
        (self.gauge.get_or_insert_default(), &self.gpu)
    }
}
