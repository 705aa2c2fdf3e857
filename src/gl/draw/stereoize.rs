//! Tells the eyes what each draw of a mono program is: a part of the scene, the sky, an overlay, or none of their concern.

use std::sync::Arc;

use glam::{Mat4, Vec2, Vec4Swizzles};
use relicgl_compiler::state::{Matrix, MatrixForm, StateVar};
use relicgl_compiler::{Digest, Parameter, Stage};
use rustc_hash::FxHashMap;

use super::bounds::Spread;
use crate::Rect;
use crate::gl::framebuffer::{DrawSurfaces, FramebufferTarget};
use crate::gl::pixels::read::ReadSource;
use crate::gl::state::enable::Capability;
use crate::gl::texture::parameters::CompareMode;
use crate::gl::texture::target::{ImageTarget, TextureTarget};
use crate::gl::{Context, Dirty, Result};
use crate::gpu::{Camera, Exact, Lens, Role, Setup, Sight};
use crate::pixel::Content;
use crate::shader::{Environment, Eyes, ShaderKey, VertexStage};

/// What a context keeps if its device has two eyes.
#[derive(Default)]
pub(in crate::gl) struct Stereoizer {
    /// Of primitives, and of bitmaps and pixel rectangles.
    sights: [Option<Arc<Sight>>; 2],
    guesses: bool,
    /// Where the line of letters starts that the second was found for, and its clip w.
    line: ([f32; 2], f32),
    /// What the first was found for. It is forgotten when the programs, the attachments or the frame change.
    judged: Option<Evidence>,
    /// The last projection that was looked at, whether for the window, and its lens.
    lens: Option<(Mat4, bool, Option<Lens>)>,
    /// Of the last solid that was drawn in this frame.
    solid_lens: Option<Option<Lens>>,
    /// Depth has been cleared since then.
    is_cleared: bool,
    foreground_lens: Option<Lens>,
    has_surroundings: bool,
    /// A viewport in the window, and its lens, that has turned out to serve a texture.
    texture_view: Option<(Rect, Option<Lens>)>,
    /// Whether each vertex stage takes its position from OpenGL's matrices.
    stages: FxHashMap<Digest, bool>,
}

/// The state that a sight depends on. Most changes of state leave it as it is.
#[derive(Clone, Copy, PartialEq)]
struct Evidence {
    projection: Mat4,
    stance: Stance,
    viewport: (Rect, [f32; 2]),
    /// Whether it is tested, and written.
    depth: [bool; 2],
}

/// What matters of the matrices, beside the lens.
#[derive(Clone, Copy, Default, PartialEq)]
struct Stance {
    is_projective: bool,
    /// These two are false for solids, whose matrices then never change the sight.
    is_around_eye: bool,
    is_facing: bool,
}

fn uses_projection(stage: &Stage) -> bool {
    let is_projection = |parameter: &Parameter| {
        matches!(
            parameter,
            Parameter::State(StateVar::MatrixRow {
                matrix: Matrix::Projection | Matrix::ModelViewProjection,
                form: MatrixForm::Plain | MatrixForm::Transpose,
                ..
            })
        )
    };
    stage.uses_fixed_position() || stage.interface().parameters.iter().any(is_projection)
}

fn is_affine(matrix: &Mat4) -> bool {
    [matrix.x_axis.w, matrix.y_axis.w, matrix.z_axis.w] == [0.0; 3]
}

impl Stereoizer {
    fn lens_of(&mut self, projection: Mat4, is_on_window: bool) -> Option<Lens> {
        let kept = self.lens.filter(|&(matrix, on_window, _)| (matrix, on_window) == (projection, is_on_window));
        self.lens.insert(kept.unwrap_or_else(|| (projection, is_on_window, Lens::of(projection, is_on_window)))).2
    }
}

impl Context {
    /// Follows a change of drawables, attachments or programs.
    pub(in crate::gl) fn take_up_eyes(&mut self) {
        if self.gpu().has_eyes() {
            self.cache.stereoizer.get_or_insert_default().judged = None;
        }
    }

    /// Calls `work` if the context has a stereoizer, which is out of the cache meanwhile, and up to date with the frame.
    #[inline]
    fn with_stereoizer<T>(&mut self, work: impl FnOnce(&mut Self, &mut Stereoizer) -> T) -> Option<T> {
        let mut stereoizer = self.cache.stereoizer.take()?;
        let (gauge, gpu) = self.recorder.gauge();
        if gauge.begin_frame(gpu) {
            (stereoizer.solid_lens, stereoizer.foreground_lens, stereoizer.judged) = (None, None, None);
            stereoizer.has_surroundings = false;
            self.cache.outdate(Dirty::PIPELINE);
        }
        let outcome = work(self, &mut stereoizer);
        self.cache.stereoizer = Some(stereoizer);
        Some(outcome)
    }

    fn draws_solids(&self) -> bool {
        self.state.depth.write && self.state.enables.has(Capability::DepthTest)
    }

    fn stance(&self) -> Stance {
        let (modelview, projection) = (&self.state.matrices.modelview.top, &self.state.matrices.projection.top);
        let is_projective = !is_affine(modelview) || modelview.w_axis.w != 1.0;
        if is_projective || self.draws_solids() {
            return Stance { is_projective, ..Stance::default() };
        }
        // The camera may be in either matrix. Its move, and the sky's move back to it, cancel but for rounding.
        let [across, up, origin] =
            [modelview.x_axis, modelview.y_axis, modelview.w_axis].map(|it| (*projection * it).xyw());
        let is_around_eye = origin.length_squared() <= 1e-4 * across.length_squared();
        Stance { is_projective, is_around_eye, is_facing: [across.z, up.z] == [0.0; 2] }
    }

    /// Brings the sight of primitives up to date, and outdates the plans if it changes. The cache must be fresh.
    #[inline(never)]
    pub(super) fn update_sight(&mut self) -> Result {
        let (state, stance) = (&self.state, self.stance());
        let evidence = Evidence {
            projection: state.matrices.projection.top,
            stance,
            viewport: (state.viewport.rect, state.viewport.depth_range),
            depth: [state.enables.has(Capability::DepthTest), state.depth.write],
        };
        if self.cache.stereoizer.as_ref().is_some_and(|it| it.judged == Some(evidence)) {
            return Ok(());
        }
        let attachments = self.attachments()?;
        self.with_stereoizer(|gl, stereoizer| {
            let guessed = stereoizer.guesses;
            let sight = gl.judge(stereoizer, &attachments.surfaces, stance);
            stereoizer.judged = Some(evidence);
            let old = &mut stereoizer.sights[0];
            if old.as_deref() != sight.as_ref() || guessed != stereoizer.guesses {
                let keeps_code = old.is_some() == sight.is_some() && guessed == stereoizer.guesses;
                gl.cache.outdate(if keeps_code { Dirty::VALUES } else { Dirty::PIPELINE });
                *old = sight.map(Arc::new);
            }
        });
        Ok(())
    }

    /// Whether the window is drawn to. `None` if the eyes are off, or the program draws both by itself.
    fn window_for_eyes(&mut self) -> Option<bool> {
        let drawable = self.framebuffers.drawable(FramebufferTarget::Draw);
        let is_wanted = self.recorder.gauge().0.is_on() && !drawable.is_some_and(|it| it.has_own_eyes());
        is_wanted.then(|| self.framebuffers.binding(FramebufferTarget::Draw) == 0)
    }

    pub(super) fn follows_head(&mut self) -> bool {
        self.cache.stereoizer.is_some() && self.recorder.gauge().0.follows_head()
    }

    /// Overlays move only for a tracked head.
    fn overlay(&mut self, is_on_window: bool) -> Option<Sight> {
        let sight = Sight { role: Role::Overlay, camera: Camera::MAIN, lens: None, is_on_window };
        (is_on_window && self.recorder.gauge().0.follows_head()).then_some(sight)
    }

    fn judge(&mut self, stereoizer: &mut Stereoizer, surfaces: &DrawSurfaces, stance: Stance) -> Option<Sight> {
        let is_on_window = self.window_for_eyes()?;
        let (matrices, viewport) = (&self.state.matrices, self.state.viewport.rect);
        // Either of a vertex and a geometry stage may be the one that projects.
        let mut stages = self.cache.stages.vertex.iter().chain(&self.cache.feeding);
        stereoizer.guesses = self.cache.stages.vertex.is_some()
            && !stages.any(|active| {
                *stereoizer.stages.entry(active.stage.digest()).or_insert_with(|| uses_projection(&active.stage))
            });
        // Some programs keep the projection in the modelview matrix.
        if !stereoizer.guesses && is_affine(&matrices.projection.top) && is_affine(&matrices.modelview.top) {
            return self.overlay(is_on_window);
        }
        let lens = stereoizer.lens_of(matrices.projection.top, is_on_window);
        let is_scene = match is_on_window {
            true => stereoizer.texture_view != Some((viewport, lens)),
            false => self.holds_scene(surfaces, lens.filter(|_| !stereoizer.guesses)),
        };
        if !is_scene {
            return None;
        }

        let [near, far] = self.state.viewport.depth_range;
        let is_flattened = stance.is_projective && lens.is_some() && !stereoizer.guesses;
        let camera = self.camera(stereoizer, is_on_window.then_some(surfaces.bounds), lens);
        let has_solids = stereoizer.solid_lens.is_some();
        let role = match () {
            () if near.min(far) > 0.99 => Role::Sky,
            () if is_flattened => Role::Cast,
            () if self.draws_solids() && surfaces.has_depth => Role::World,
            () if !has_solids && camera == Camera::MAIN && (stance.is_around_eye || stereoizer.guesses) => {
                Role::Backdrop
            }
            () if has_solids && stance.is_facing && !self.state.enables.has(Capability::DepthTest) => Role::Facing,
            () if has_solids => Role::Haze,
            () => Role::World,
        };
        if camera == Camera::MAIN && role == Role::World && self.draws_solids() {
            (stereoizer.solid_lens, stereoizer.is_cleared) = (Some(lens), false);
        }
        let surrounds = camera == Camera::MAIN && lens.is_some() && (is_on_window || self.has_windows_shape(viewport));
        if surrounds && !std::mem::replace(&mut stereoizer.has_surroundings, true) {
            self.gpu().note_surrounding_scene();
        }
        Some(Sight {
            role,
            camera,
            lens: lens.map(|it| if stereoizer.guesses { it.presumed() } else { it }),
            is_on_window,
        })
    }

    fn window_size(&self) -> Option<(i32, i32)> {
        let (width, height) = self.framebuffers.drawable(FramebufferTarget::Draw)?.size();
        Some((width as i32, height as i32))
    }

    fn has_windows_shape(&self, viewport: Rect) -> bool {
        let aspect = |(width, height): (i32, i32)| width as f32 / height as f32;
        self.window_size().is_some_and(|it| (aspect(it) / aspect((viewport.width, viewport.height)) - 1.0).abs() < 0.05)
    }

    /// Shadow maps have no colours, or are square; so are the faces of environment maps.
    fn holds_scene(&self, surfaces: &DrawSurfaces, lens: Option<Lens>) -> bool {
        let Rect { width, height, .. } = self.state.viewport.rect;
        if surfaces.colors.is_empty() {
            return surfaces.depth_stencil.as_ref().is_some_and(|depth| depth.image.is_split());
        }
        width != height || lens.is_some_and(|it| !it.is_square()) || self.window_size() == Some((width, height))
    }

    /// Games keep what the player holds out of the walls by a sliver of the depth range, or by clearing depth and
    /// drawing it with a projection of its own.
    fn camera(&self, stereoizer: &mut Stereoizer, window: Option<Rect>, lens: Option<Lens>) -> Camera {
        let (viewport, [near, far]) = (self.state.viewport.rect, self.state.viewport.depth_range);
        if window.is_some_and(|window| 2 * viewport.width <= window.width || 2 * viewport.height <= window.height) {
            return Camera::inset(viewport);
        }
        if stereoizer.is_cleared && stereoizer.solid_lens.is_some_and(|solids| solids != lens) {
            stereoizer.foreground_lens = lens;
        }
        let is_sliver = (near == 0.0 || near == 1.0) && near != far && (far - near).abs() <= 0.35;
        if is_sliver || lens.is_some() && lens == stereoizer.foreground_lens {
            Camera::FOREGROUND
        } else {
            Camera::MAIN
        }
    }

    /// Brings the sight of bitmaps and pixel rectangles up to date.
    #[inline]
    pub(super) fn update_raster_sight(&mut self) {
        self.with_stereoizer(|gl, stereoizer| {
            let line = (gl.state.raster.start, gl.state.raster.window[3]);
            if std::mem::replace(&mut stereoizer.line, line) == line && gl.cache.bitmap_plan.is_some() {
                return;
            }
            let sight = gl.window_for_eyes().and_then(|is_on_window| gl.raster_sight(stereoizer, is_on_window));
            if stereoizer.sights[1].as_deref() != sight.as_ref() {
                (stereoizer.sights[1], gl.cache.bitmap_plan) = (sight.map(Arc::new), None);
            }
        });
    }

    /// A raster position in the scene takes its pixels to its own depth.
    fn raster_sight(&mut self, stereoizer: &Stereoizer, is_on_window: bool) -> Option<Sight> {
        let (start, w) = stereoizer.line;
        if w == 1.0 {
            return self.overlay(is_on_window);
        }
        let scene = stereoizer.sights[0].as_deref().filter(|sight| sight.role != Role::Overlay).copied();
        let first = Sight { role: Role::World, camera: Camera::MAIN, lens: None, is_on_window };
        let scene = scene.or(is_on_window.then_some(first))?;
        // Without a tracked head only the distance matters, so all labels at one distance share a batch.
        let [left, bottom, right, top] = self.state.viewport.rect.edges();
        let share = (Vec2::from(start) - Vec2::new(left, bottom)) / Vec2::new(right - left, top - bottom);
        let place = if self.recorder.gauge().0.follows_head() { (2.0 * share - 1.0) * w } else { Vec2::ZERO };
        let role = Role::Label([place.x, place.y, w].map(Exact));
        Some(Sight { role, lens: scene.lens.map(Lens::presumed), is_on_window, ..scene })
    }

    /// Follows `glClear`.
    pub(in crate::gl) fn note_clear(&mut self, colors: bool, depth: bool) {
        self.with_stereoizer(|gl, stereoizer| {
            if colors && gl.framebuffers.binding(FramebufferTarget::Draw) == 0 {
                gl.recorder.gauge().0.note_window_cleared();
            }
            if colors && depth {
                (stereoizer.solid_lens, stereoizer.foreground_lens) = (None, None);
            }
            stereoizer.is_cleared |= depth;
            stereoizer.judged = None;
        });
    }

    /// Makes the clear of a part of the window an overlay.
    pub(in crate::gl) fn clear_as_overlay(&mut self, setup: &mut Setup) {
        let overlay = |gl: &mut Self, _: &mut Stereoizer| gl.window_for_eyes().and_then(|it| gl.overlay(it));
        if let Some(sight) = self.with_stereoizer(overlay).flatten() {
            let values = *Environment::scalars_of(&setup.environment);
            setup.environment = Environment { values, has_eye: true, ..Environment::default() }.to_words();
            (setup.pipeline.shader.eyes, setup.sight) = (Eyes::Two, Some(Arc::new(sight)));
        }
    }

    /// Comes before a copy to a texture. Without framebuffer objects, shadow maps and environment maps are drawn in the
    /// window, and only the copy tells what they are.
    pub(in crate::gl) fn note_copy(&mut self, target: ImageTarget, sources: &[ReadSource]) {
        self.with_stereoizer(|gl, stereoizer| {
            let (viewport, Some(source)) = (gl.state.viewport.rect, sources.first()) else { return };
            let lens = stereoizer.lens.and_then(|(.., lens)| lens);
            let compares = gl.get_tex_parameters(target.texture()).is_ok_and(|it| it.compare_mode != CompareMode::None);
            let is_colorless = gl.state.color.masks[0] == [false; 4];
            let is_part = viewport != source.surface.subimage.bounds();
            if target.texture() == TextureTarget::CubeMap
                || source.content == Content::Depth && (compares || is_colorless)
                || is_part && viewport.width == viewport.height && lens.is_none_or(|lens| lens.is_square())
            {
                let drawn = gl.attachments().ok().and_then(|it| it.target.attachments().last().cloned());
                drawn.iter().for_each(|drawn| gl.recorder.unshift(drawn, viewport));
                stereoizer.texture_view = is_part.then_some((viewport, lens));
                (stereoizer.solid_lens, stereoizer.judged) = (None, None);
            }
        });
    }

    /// The sight of draws that have this vertex stage.
    pub(super) fn sight_for(&self, vertex: &VertexStage) -> Option<&Arc<Sight>> {
        self.cache.stereoizer.as_ref()?.sights[usize::from(matches!(vertex, VertexStage::Window))].as_ref()
    }

    /// Comes after the vertex stage.
    pub(super) fn add_eyes(&self, shader: &mut ShaderKey) {
        if self.sight_for(&shader.vertex).is_some() {
            let guesses =
                self.cache.stereoizer.as_ref().is_some_and(|it| it.guesses) && shader.vertex_program().is_some();
            shader.eyes = if guesses { Eyes::Guessing } else { Eyes::Two };
        }
    }

    /// How far the eyes see a draw from where the program puts it.
    pub(super) fn spread(&mut self, sight: &Sight) -> Spread {
        let gauge = self.recorder.gauge().0;
        match gauge.shift(sight.camera) {
            _ if gauge.follows_head() => Spread::Anywhere,
            Some(shift) => {
                let (weight, constant) = Lens::weight(sight.lens.as_ref());
                Spread::By { shift, weight: weight.into(), constant }
            }
            None => Spread::Sideways,
        }
    }
}
