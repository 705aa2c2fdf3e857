//! From state and vertices to recorded draws.
//!
//! After a change of state, the first draw of each class works out a [`Plan`]. Until the next change, a draw only
//! copies its vertices and indices, and adds an object if a matrix, a material or a uniform has changed.

pub(super) mod assemble;
mod bounds;
mod elements;
mod mesh;
mod object;
mod output;
mod plan;
mod rasterization;
mod rectangles;
mod resident;
mod stream;
mod texturing;
mod transform;

use relicgl_compiler::slot::Mask;

use self::assemble::Class;
pub(super) use self::mesh::Mesh;
pub(super) use self::object::MaterialSpan;
use self::object::Object;
use self::plan::Plan;
use self::resident::Resident;
use super::framebuffer::FramebufferTarget;
use super::geometry::render_mode::RenderMode;
use super::immediate::Primitive;
use super::program::ActiveStages;
use super::{Context, Dirty, Result};
use crate::gpu::Subimage;

/// What has been worked out from the state, until [`Dirty`] says otherwise.
#[derive(Default)]
pub(super) struct DrawCache {
    /// The generation of the drawable that the plans were made for.
    generation: u64,
    stages: ActiveStages,
    /// By class.
    plans: [Option<Plan>; 3],
    /// For the bitmaps in one image.
    bitmap_plan: Option<(Subimage, Plan)>,
    object: Object,
    /// The line stipple counter, where a strip is drawn one segment at a time.
    stipple_counter: f32,
}

impl DrawCache {
    /// The plan that [`Context::prepare`] made.
    #[inline]
    fn plan(&self, class: Class) -> &Plan {
        self.plans[class as usize].as_ref().expect("draws are prepared first")
    }
}

impl Context {
    /// Forgets what has become untrue.
    #[inline]
    fn refresh_cache(&mut self) -> Result {
        let generation =
            self.framebuffers.drawable(FramebufferTarget::Draw).map_or(0, |drawable| drawable.generation());
        if self.dirty.contains(Dirty::STATE) || generation != self.cache.generation {
            self.cache.stages = self.active_stages()?;
            self.cache.plans = Default::default();
            self.cache.bitmap_plan = None;
            self.cache.generation = generation;
            self.dirty = Dirty::OBJECT;
        }
        Ok(())
    }

    #[inline]
    fn prepare(&mut self, class: Class) -> Result<&Plan> {
        self.refresh_cache()?;
        if self.cache.plans[class as usize].is_none() {
            self.cache.plans[class as usize] = Some(self.plan_primitives(class)?);
        }
        Ok(self.cache.plan(class))
    }

    /// Checks that drawing is possible. Returns the attributes that it reads, or `None` if it would have no effect.
    #[inline]
    pub(super) fn prepare_draw(&mut self, primitive: Primitive) -> Result<Option<Mask>> {
        if self.render_mode != RenderMode::Render {
            self.refresh_cache()?;
            self.check_draw_framebuffer()?;
            return Ok(Some(u32::MAX.into()));
        }
        let plan = self.prepare(primitive.class())?;
        Ok((!plan.passes.is_empty()).then_some(plan.inputs))
    }

    /// Draws a mesh by copying it. Attributes that it lacks take their current values.
    #[inline]
    pub(super) fn draw_mesh(&mut self, mesh: &Mesh) -> Result {
        self.draw_with_materials(mesh, &[])
    }

    /// As [`Context::draw_mesh`], where the first vertices have other materials than the current ones.
    #[inline]
    pub(super) fn draw_with_materials(&mut self, mesh: &Mesh, materials: &[MaterialSpan]) -> Result {
        let Some(class) = mesh.class() else { return Ok(()) };
        if self.render_mode != RenderMode::Render {
            self.report_mesh(mesh, materials);
            return Ok(());
        }
        match self.prepare(class)?.one_by_one {
            true => self.stream_one_by_one(mesh, class, materials),
            false => self.stream(mesh, class, materials, false),
        }
    }
}
