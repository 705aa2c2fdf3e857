//! Finds how deep a context's scenes are.
//!
//! A few times a second, a frame's draws are repeated into a small tile for each camera, as the reciprocal of their
//! distance. That sees what the user sees, whichever stage made it, and needs no depth buffer of the program's.

use std::sync::Arc;
use std::time::{Duration, Instant};

use glam::Mat4;
use rustc_hash::FxHashMap;

use super::shift::Depths;
use super::{Amount, Camera, HeadView, Role, Shift, Sight, Stereoize};
use crate::Rect;
use crate::gpu::record::frame::{Frame, FrameData};
use crate::gpu::record::state::{Recipe, address};
use crate::gpu::record::step::{Pass, Step};
use crate::gpu::{
    Aspect, Clear, ColorState, Compare, Depth, DeviceError, DrawState, Dynamic, Format, Gpu, ImageDescription, PassEnd,
    PipelineKey, Read, Recorder, Target,
};
use crate::shader::{Environment, Epilogue, Eyes, Output};

const TILE: i32 = 64;
const INTERVAL: Duration = Duration::from_millis(250);
/// A program that waits this long between frames draws on demand, and its next frame may be its last for a while.
const IDLE: Duration = Duration::from_millis(300);
/// By so many frames later, the device has finished one.
const FRAMES_IN_FLIGHT: u64 = 5;
/// The time constant with which disparities follow the scene, in seconds.
const SETTLING: f32 = 0.3;
/// Without a world scale, the nearest part of the scene is taken to be so many metres away.
const NEAREST_METRES: f32 = 2.0;

#[derive(Clone, Copy, Default)]
struct Reading {
    /// What the shifts are made from, and what that is on its way to. `None` while the camera has seen nothing.
    depths: Option<[Depths; 2]>,
    is_known: bool,
    /// Of this frame, and of the one before.
    has_solids: [bool; 2],
    has_sky: bool,
}

/// What one context knows of its scenes. It changes between frames, and where a camera is first used.
#[derive(Default)]
pub(crate) struct Gauge {
    pub(super) frame: u64,
    pub(super) settings: Option<Stereoize>,
    pub(super) head: Option<[HeadView; 2]>,
    /// A turned head sees past what the program draws, and the program has not cleared that.
    pub(super) owes_clear: bool,
    readings: [Reading; Camera::COUNT],
    tiles: Option<Arc<Target>>,
    /// This frame is measured, and whether the tiles hold a part of it yet.
    measuring: Option<bool>,
    /// With the frame that it was started in.
    read: Option<(Read, u64)>,
    measured_at: Option<Instant>,
    begun_at: Option<Instant>,
}

impl Gauge {
    /// Takes up the device's settings, if a frame has been shown since this was last called. Returns whether one has.
    pub fn begin_frame(&mut self, gpu: &Gpu) -> bool {
        let frame = gpu.frames_shown();
        if self.begun_at.is_some() && frame == self.frame {
            return false;
        }
        let (now, state) = (Instant::now(), *gpu.0.viewer.state.lock());
        // A toolkit may have each eye drawn by a context that knows nothing of the stereo window.
        let is_mono = state.stereo_frame.is_none_or(|stereo| stereo + FRAMES_IN_FLIGHT < frame);
        (self.frame, self.settings, self.head) = (frame, state.settings.filter(|_| is_mono), state.head);
        self.owes_clear = self.head.is_some();
        let is_due = self.measured_at.is_none_or(|then| now - then >= INTERVAL);
        if let Some((read, _)) = self.read.take_if(|(_, started)| is_due || frame >= *started + FRAMES_IN_FLIGHT) {
            self.take_in(read, false);
        }
        if self.measuring.take() == Some(true) {
            self.read = self.start_read(gpu).map(|read| (read, frame));
            self.measured_at = Some(now);
        } else if is_due {
            self.measuring = Some(false);
        }

        let was_idle = state.shown_at.is_some_and(|then| now - then >= IDLE);
        self.read.take_if(|_| was_idle);
        let elapsed = self.begun_at.replace(now).map_or(0.0, |then| (now - then).as_secs_f32());
        for reading in &mut self.readings {
            reading.has_solids = [false, reading.has_solids[0]];
            reading.is_known &= !was_idle;
            if let Some([depths, goal]) = &mut reading.depths {
                *depths = depths.approach(*goal, 1.0 - (-elapsed / SETTLING).exp());
            }
        }
        true
    }

    pub fn is_on(&self) -> bool {
        self.settings.is_some()
    }

    pub fn follows_head(&self) -> bool {
        self.head.is_some()
    }

    pub fn note_window_cleared(&mut self) {
        self.owes_clear = false;
    }

    /// `None` until the camera's first draws are submitted.
    pub fn shift(&self, camera: Camera) -> Option<Shift> {
        let (settings, reading) = (self.settings.as_ref()?, &self.readings[usize::from(camera.0)]);
        let found = || Shift::found(settings, camera, reading.depths.map(|[depths, _]| depths));
        Shift::given(settings).or_else(|| reading.is_known.then(found))
    }

    pub(super) fn has_solids(&self) -> bool {
        self.readings[0].has_solids != [false; 2]
    }

    /// How many of the program's units make a metre. The world must not breathe, so only another scene changes that.
    pub(super) fn metre(&self, gpu: &Gpu) -> f32 {
        let kept = &mut gpu.0.viewer.state.lock().metre;
        if let Some([_, goal]) = self.readings[0].depths {
            let found = 1.0 / (goal.near * NEAREST_METRES);
            *kept = kept.filter(|kept| (0.125..8.0).contains(&(found / kept))).or(Some(found));
        }
        self.settings.unwrap_or_default().world_scale.given(kept.unwrap_or(1.0))
    }

    /// Looks at the steps of a submit. Afterwards each of their cameras has a shift.
    pub(super) fn measure(&mut self, gpu: &Gpu, steps: &[Step], data: &FrameData) {
        let (mut has_scene, mut is_new) = (false, false);
        for (state, sight) in passes(steps).flat_map(|pass| pass.batches.iter().filter_map(|it| pass.seen(&it.state))) {
            let reading = &mut self.readings[usize::from(sight.camera.0)];
            reading.has_solids[0] |= sight.role == Role::World && is_solid(state);
            // What a stage with its own matrices draws first is as often a flat background.
            let is_guess = state.pipeline.shader.eyes == Eyes::Guessing;
            reading.has_sky |= sight.role == Role::Sky || sight.role == Role::Backdrop && !is_guess;
            has_scene |= sight.role != Role::Overlay;
            is_new |= sight.role != Role::Overlay && !reading.is_known;
        }
        let Some(settings) = self.settings.filter(|_| has_scene) else { return };
        let needs_scale = self.head.is_some() && matches!(settings.world_scale, Amount::Found(_));
        if !needs_scale && Shift::given(&settings).is_some() || !is_new && self.measuring.is_none() {
            return;
        }
        if let Err(error) = self.draw(gpu, steps, data) {
            log::warn!("the scene's depth could not be measured: {error}");
        }
        if is_new {
            self.start_read(gpu).into_iter().for_each(|read| self.take_in(read, true));
            let sights = passes(steps).flat_map(|pass| pass.batches.iter().filter_map(|it| pass.seen(&it.state)));
            sights.for_each(|(_, it)| self.readings[usize::from(it.camera.0)].is_known |= it.role != Role::Overlay);
        }
    }

    /// Hands over a frame that draws these steps' scenes into the tiles.
    fn draw(&mut self, gpu: &Gpu, steps: &[Step], data: &FrameData) -> Result<(), DeviceError> {
        let image = |format| {
            let description = ImageDescription::flat(format, TILE as u32, TILE as u32 * Camera::COUNT as u32);
            Ok::<_, DeviceError>(gpu.create_image(description)?.subimage(0, 0))
        };
        let tiles = match &self.tiles {
            Some(tiles) => Arc::clone(tiles),
            None => Arc::new(Target {
                depth_stencil: Some(image(Format::Depth32)?),
                ..Target::of(&image(Format::R32Float)?)
            }),
        };
        let (mut all, mut recipes) = (Pass::new(&tiles), FxHashMap::default());
        if self.measuring.replace(true) != Some(true) {
            all.clear = Clear { color: Some([0.0; 4]), depth: Some(1.0), stencil: None };
        }
        for pass in passes(steps) {
            all.repeat_draws(pass, |state| {
                let (_, sight) = pass.seen(state).filter(|(_, sight)| self.counts(sight))?;
                let recipe = || Arc::new(Recipe::new(measuring_key(&state.pipeline, &tiles)));
                let pipeline = Arc::clone(recipes.entry(address(&state.pipeline)).or_insert_with(recipe));
                let mut values = (*state.values).clone();
                values.dynamic = Dynamic::covering(Rect::new(0, TILE * i32::from(sight.camera.0), TILE, TILE));
                let (scalars, eye) = Environment::parts_of(&mut values.environment);
                // The scene stays where it is, and overlays shrink to nothing.
                (scalars.depth_direction, eye.scene) = (1.0, Mat4::IDENTITY.to_cols_array_2d());
                (eye.is_set, eye.nearest) = (1.0, f32::MIN);
                let (target, textures) = (Arc::clone(&tiles), Arc::clone(&state.textures));
                Some(Arc::new(DrawState { target, pipeline, textures, values: Arc::new(values) }))
            });
        }
        let steps = steps.iter().filter_map(Step::repeated_jobs).chain([Step::Pass(Box::new(all))]).collect();
        gpu.hand_over(Frame::aside(steps, data.clone(), PassEnd::Read), false);
        self.tiles = Some(tiles);
        Ok(())
    }

    /// Haze near the eye would flatten the scene behind it.
    fn counts(&self, sight: &Sight) -> bool {
        sight.role == Role::World || sight.role == Role::Backdrop && !self.has_solids()
    }

    fn start_read(&self, gpu: &Gpu) -> Option<Read> {
        let image = &self.tiles.as_ref()?.colors[0];
        Recorder::new(gpu).start_read(image, Aspect::Color, image.bounds()).ok()
    }

    /// In the middle of a frame, only the cameras that have not been used yet may change.
    fn take_in(&mut self, read: Read, is_mid_frame: bool) {
        let tiles = read.finish(|bytes, _| bytemuck::pod_collect_to_vec::<u8, f32>(bytes)).unwrap_or_default();
        for (reading, tile) in self.readings.iter_mut().zip(tiles.chunks((TILE * TILE) as usize)) {
            let has_sky = std::mem::take(&mut reading.has_sky) && reading.has_solids != [false; 2];
            let Some(found) = Depths::of(tile.iter().copied()).filter(|_| !(is_mid_frame && reading.is_known)) else {
                continue;
            };
            let goal = Depths { far: if has_sky { 0.0 } else { found.far }, ..found };
            let kept = reading.depths.filter(|_| reading.is_known);
            reading.depths = Some([kept.map_or(goal, |[depths, _]| depths), goal]);
        }
    }
}

fn passes(steps: &[Step]) -> impl Iterator<Item = &Pass> {
    steps.iter().filter_map(|step| if let Step::Pass(pass) = step { Some(&**pass) } else { None })
}

fn is_solid(state: &DrawState) -> bool {
    state.pipeline.depth.is_some_and(|depth| depth.write)
}

/// The same vertices and holes, with nothing else of the fragment operations.
fn measuring_key(key: &PipelineKey, tiles: &Target) -> PipelineKey {
    let mut shader = key.shader.clone();
    let Epilogue { alpha_test, eight_bits, .. } = shader.epilogue;
    let outputs = [Output::Nearness].into_iter().collect();
    shader.epilogue = Epilogue { outputs, alpha_test, eight_bits, ignores_depth: true, ..Epilogue::default() };
    PipelineKey {
        shader,
        colors: [ColorState::replacing(Format::R32Float, 0xf)].into_iter().collect(),
        depth: Some(Depth { compare: Compare::LessEqual, ..Depth::REPLACE }),
        front_is_clockwise: key.front_is_clockwise,
        cull: key.cull,
        ..PipelineKey::blank(tiles, 1)
    }
}
