//! What has been worked out from the state, and how much of it each [`Dirty`] group takes away.

use std::sync::Arc;

use super::assemble::Class;
use super::blocks::Padded;
use super::object::Object;
use super::plan::Plan;
use super::stereoize::Stereoizer;
use super::stored::Patterns;
use super::texturing::Texturing;
use crate::gl::framebuffer::{DrawSurfaces, FramebufferTarget};
use crate::gl::program::{ActiveStage, ActiveStages};
use crate::gl::{Context, Dirty, Result};
use crate::gpu::{DrawState, DrawValues, Subimage, Target};

/// What [`Dirty::ATTACHMENTS`] stands for.
pub(super) struct Attachments {
    pub surfaces: DrawSurfaces,
    pub target: Arc<Target>,
}

#[derive(Default)]
pub(in crate::gl) struct DrawCache {
    /// The generation of the drawable that the attachments are from.
    generation: u64,
    attachments: Option<Arc<Attachments>>,
    /// The last stage before rasterisation is in the vertex stage's place. If that is a geometry stage, the vertex stage
    /// is `feeding`.
    pub(super) stages: ActiveStages,
    pub(super) feeding: Option<ActiveStage>,
    /// The states of those that run as jobs, once a draw has needed them.
    pub(super) jobs: Vec<(ActiveStages, Arc<DrawState>)>,
    /// Of primitives, and room for the next. They are out while in use.
    texturing: Option<Box<[Texturing; 2]>>,
    has_textures: bool,
    /// By class, each with the groups that have changed since it was made.
    pub(super) plans: [Plan; 3],
    stale: [Dirty; 3],
    /// For the bitmaps in one image.
    pub(super) bitmap_plan: Option<(Subimage, Plan)>,
    pub(super) object: Object,
    pub(super) patterns: Patterns,
    pub(super) padded_blocks: Vec<Padded>,
    /// Room for a pass's values, until they are shared.
    pub(super) values: DrawValues,
    /// The line stipple counter, where a strip is drawn in parts.
    pub(super) stipple_counter: f32,
    pub(super) stereoizer: Option<Box<Stereoizer>>,
}

impl DrawCache {
    /// The plan that [`Context::prepare`] made.
    #[inline]
    pub(super) fn plan(&self, class: Class) -> &Plan {
        &self.plans[class as usize]
    }

    /// Has these parts of all plans worked out again, though no state has changed.
    pub(super) fn outdate(&mut self, parts: Dirty) {
        self.stale.iter_mut().for_each(|stale| *stale |= parts);
    }
}

impl Context {
    /// Forgets what has become untrue.
    #[inline]
    pub(super) fn refresh_cache(&mut self) -> Result {
        let generation =
            self.framebuffers.drawable(FramebufferTarget::Draw).map_or(0, |drawable| drawable.generation());
        if generation != self.cache.generation {
            self.cache.generation = generation;
            self.touch(Dirty::ATTACHMENTS);
        }
        if self.dirty.intersects(Dirty::STATE) { self.spread_changes() } else { Ok(()) }
    }

    #[inline(never)]
    fn spread_changes(&mut self) -> Result {
        let mut changes = self.dirty & Dirty::STATE;
        if changes.contains(Dirty::PROGRAMS) {
            self.cache.stages = self.active_stages()?;
            let stages = &mut self.cache.stages;
            self.cache.feeding = stages.geometry.take().and_then(|geometry| stages.vertex.replace(geometry));
        }
        #[cfg(feature = "period")]
        if changes.intersects(Dirty::PROGRAMS | Dirty::PIPELINE | Dirty::BINDINGS) {
            let mut stage = self.cache.stages.fragment.take();
            if self.follow_fragment_hardware(&mut stage) {
                changes |= Dirty::PROGRAMS;
            }
            self.cache.stages.fragment = stage;
            // Looking at textures can outdate more.
            changes |= self.dirty & Dirty::STATE;
        }
        if changes.intersects(Dirty::PROGRAMS | Dirty::ATTACHMENTS) {
            self.take_up_eyes();
        }
        let cache = &mut self.cache;
        if changes.contains(Dirty::ATTACHMENTS) {
            cache.attachments = None;
            // They would keep the old images alive.
            cache.plans.iter_mut().for_each(|plan| plan.passes.clear());
        }
        if changes.intersects(Dirty::PROGRAMS | Dirty::ATTACHMENTS) {
            changes |= Dirty::PIPELINE | Dirty::BINDINGS;
        }
        cache.has_textures &= !changes.contains(Dirty::BINDINGS);
        cache.stale.iter_mut().for_each(|stale| *stale |= changes);
        cache.bitmap_plan = None;
        cache.jobs.clear();

        // Programs can read any value as a parameter, and the key says how normals are scaled.
        let has_programs = cache.stages.vertex.is_some() || cache.stages.fragment.is_some();
        self.dirty &= Dirty::OBJECT;
        if changes.contains(Dirty::PIPELINE) || has_programs && changes.contains(Dirty::VALUES) {
            self.touch(Dirty::OBJECT);
        }
        Ok(())
    }

    /// The draw buffers, ready for drawing. The cache must be fresh.
    pub(super) fn attachments(&mut self) -> Result<Arc<Attachments>> {
        if let Some(attachments) = &self.cache.attachments {
            return Ok(Arc::clone(attachments));
        }
        let surfaces = self.draw_surfaces(|_| false)?;
        let target = self.recorder.share_target(&surfaces.target());
        Ok(Arc::clone(self.cache.attachments.insert(Arc::new(Attachments { surfaces, target }))))
    }

    #[inline]
    pub(super) fn prepare(&mut self, class: Class) -> Result<&Plan> {
        self.refresh_cache()?;
        if self.cache.stereoizer.is_some() {
            self.update_sight()?;
        }
        if !self.cache.stale[class as usize].is_empty() {
            self.update_plan(class)?;
        }
        Ok(self.cache.plan(class))
    }

    #[inline(never)]
    fn update_plan(&mut self, class: Class) -> Result {
        let attachments = self.attachments()?;
        let mut texturing = self.cache.texturing.take().unwrap_or_default();
        let outcome = self.update_textures(&attachments, &mut texturing).and_then(|()| {
            let (stale, mut plan) = (self.cache.stale[class as usize], Plan::default());
            if stale.contains(Dirty::PIPELINE) || stale.contains(Dirty::VALUES) && self.sizes_change_code(class) {
                match self.has_detours() {
                    true => self.plan_with_detours(&mut plan, class, &attachments, &texturing[0])?,
                    false => self.plan_primitives(&mut plan, class, &attachments, &texturing[0])?,
                }
                self.cache.plans[class as usize] = plan;
            } else {
                for index in 0..self.cache.plan(class).passes.len() {
                    self.update_pass(class, index, stale, &texturing[0]);
                }
            }
            self.cache.stale[class as usize] = Dirty::empty();
            Ok(())
        });
        self.cache.texturing = Some(texturing);
        outcome
    }

    fn update_textures(&mut self, attachments: &Attachments, [current, spare]: &mut [Texturing; 2]) -> Result {
        if !self.cache.has_textures {
            self.find_textures(spare, &attachments.target, true)?;
            let changes = spare.changes_from(current, &self.state.tex_env);
            self.cache.stale.iter_mut().for_each(|stale| *stale |= changes);
            std::mem::swap(current, spare);
            spare.textures.samplers.clear();
            spare.textures.texel_buffers.clear();
            spare.textures.uniform_blocks.clear();
            self.cache.has_textures = true;
        }
        Ok(())
    }
}
