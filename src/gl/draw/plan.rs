//! Plans: the setups that the present state draws one kind of thing with.

use std::sync::Arc;

use arrayvec::ArrayVec;
use relicgl_compiler::slot::{Mask, attribute};

use super::assemble::Class;
use crate::gl::framebuffer::DrawSurfaces;
use crate::gl::state::Face;
use crate::gl::state::enable::Capability;
use crate::gl::state::rasterization::PolygonMode;
use crate::gl::{Context, Result};
use crate::gpu::{Blending, ColorState, Exact, Factor, Setup, Side, Target};
use crate::shader::{Environment, Feed, Figure, Output};

/// One drawing of all the primitives.
pub(super) struct Pass {
    pub setup: Arc<Setup>,
    pub inputs: Mask,
    /// Of a streamed vertex, in words.
    pub stride: usize,
    /// How far fragments can lie from their vertices, in pixels.
    pub margin: f32,
    pub fixed_object_size: usize,
}

#[derive(Default)]
pub(super) struct Plan {
    /// Mostly one; none if nothing would be drawn. Front and back faces may each need their own, and so may counting.
    pub passes: ArrayVec<Pass, 4>,
    /// The attributes that any pass reads.
    pub inputs: Mask,
    /// Each primitive must go through all passes before the next one starts.
    pub one_by_one: bool,
}

/// A setup in the making.
pub(super) struct Draft {
    pub setup: Setup,
    pub environment: Environment,
    pub margin: f32,
}

impl Context {
    /// A draft in window space with the fragment operations of `side`. `None` if no pixel could be reached.
    pub(super) fn draft(&self, surfaces: &DrawSurfaces, side: Side) -> Option<Draft> {
        let area = self.scissored(surfaces.bounds);
        if area.is_empty() || surfaces.target() == Target::default() && !self.queries.is_counting() {
            return None;
        }
        let mut draft = Draft {
            setup: Setup::blank(surfaces.target(), surfaces.bounds, surfaces.samples),
            environment: Environment::default(),
            margin: 0.0,
        };
        draft.setup.scissor = area;
        draft.environment.values.set_viewport(draft.setup.viewport);
        self.add_outputs(&mut draft, surfaces);
        self.add_tests(&mut draft, surfaces, side);
        Some(draft)
    }

    pub(super) fn plan_primitives(&mut self, class: Class) -> Result<Plan> {
        let surfaces = self.draw_surfaces(|_| false)?;
        let mut plan = Plan::default();
        let groups = match class {
            Class::Points => [(Figure::Points, None)].into_iter().collect(),
            Class::Lines => [(Figure::Lines, None)].into_iter().collect(),
            Class::Polygons => self.face_groups(&surfaces),
        };
        for &(figure, only) in &groups {
            let Some(mut draft) = self.draft(&surfaces, only.unwrap_or(Side::Front)) else { continue };
            if !self.add_viewport(&mut draft) {
                continue;
            }
            if class == Class::Polygons {
                self.add_faces(&mut draft, only);
            }
            self.add_rasterization(&mut draft, figure, class);
            self.add_fragment_stage(&mut draft, true)?;
            self.add_vertex_stage(&mut draft);

            // Drawing one side after the other changes the order, which the depth test alone hides.
            let pipeline = &draft.setup.pipeline;
            let blends = pipeline.colors.iter().any(|color| color.blending != [Blending::REPLACE; 2]);
            let order_shows = blends || pipeline.stencil.is_some() || pipeline.depth.is_none_or(|depth| !depth.write);
            plan.one_by_one |= groups.len() > 1 && order_shows;
            self.add_to_plan(&mut plan, &surfaces, draft)?;
        }
        Ok(plan)
    }

    /// What polygons are drawn as: for both sides at once if they agree, or else for each side that is not culled.
    fn face_groups(&self, surfaces: &DrawSurfaces) -> ArrayVec<(Figure, Option<Side>), 2> {
        let polygon = &self.state.polygon;
        let figure = |side: Side| match polygon.modes[side as usize] {
            PolygonMode::Point => Figure::Points,
            PolygonMode::Line => Figure::Lines,
            PolygonMode::Fill => Figure::Triangles,
        };
        let stencil = |side| self.stencil_values(surfaces, side);
        let sides: &[Side] = match self.state.enables.has(Capability::CullFace).then_some(polygon.cull_face) {
            Some(Face::FrontAndBack) => &[],
            Some(Face::Front) => &[Side::Back],
            Some(Face::Back) => &[Side::Front],
            None if polygon.modes[0] != polygon.modes[1] || stencil(Side::Front) != stencil(Side::Back) => {
                &[Side::Front, Side::Back]
            }
            None => return [(figure(Side::Front), None)].into_iter().collect(),
        };
        sides.iter().map(|&side| (figure(side), Some(side))).collect()
    }

    /// Returns whether any pixel can still be reached.
    fn add_viewport(&self, Draft { setup, environment, .. }: &mut Draft) -> bool {
        let (rect, [near, far]) = (self.state.viewport.rect, self.state.viewport.depth_range);
        setup.viewport = rect;
        setup.scissor = setup.scissor.intersection(rect);
        setup.depth_range = [near.min(far), near.max(far)].map(Exact);
        environment.values.set_viewport(rect);
        environment.values.depth_direction = if near > far { -1.0 } else { 1.0 };
        !setup.scissor.is_empty()
    }

    /// Finishes a draft. While a query is open, its fragments are counted too.
    pub(super) fn add_to_plan(
        &mut self,
        plan: &mut Plan,
        surfaces: &DrawSurfaces,
        Draft { mut setup, environment, margin }: Draft,
    ) -> Result {
        setup.environment = environment.to_words();
        let mut counting = None;
        if self.queries.is_counting() {
            let size = if setup.target == Target::default() { surfaces.bounds } else { setup.target.extent() };
            let counter = self.recorder.counter(size, setup.pipeline.samples)?;
            let (most, budget) = self.gpu().attachment_budget();
            let formats = setup.pipeline.colors.iter().map(|color| color.format).chain([counter.format()]);
            let has_room =
                setup.target.colors.len() < most && formats.map(|it| it.attachment_cost()).sum::<u32>() <= budget;
            let counted = if has_room { &mut setup } else { counting.insert(without_effects(&setup)) };
            let blending = [Blending::sum(Factor::One, Factor::One); 2];
            counted.pipeline.colors.push(ColorState { format: counter.format(), blending, mask: 0xf });
            counted.pipeline.shader.epilogue.outputs.push(Output::Count);
            counted.target.colors.push(counter);
        }
        plan.one_by_one |= setup.reads_destination() || counting.is_some() && setup.pipeline.uses_depth_stencil();
        for setup in counting.into_iter().chain([setup]) {
            let shader = &setup.pipeline.shader;
            let (inputs, fixed_object_size) = (shader.inputs(), shader.fixed_object_size());
            let (_, stride) = Feed::Stream { many_objects: false }.layout(shader);
            plan.inputs |= inputs | Mask::from(shader.raster.outline) << attribute::EDGE_FLAG;
            plan.passes.push(Pass { setup: self.recorder.intern(setup), inputs, stride, margin, fixed_object_size });
        }
        Ok(())
    }
}

/// The same tests with no colour attachment and no write, for counting where a pass has no room for the counter.
fn without_effects(setup: &Setup) -> Setup {
    let mut setup = setup.clone();
    let pipeline = &mut setup.pipeline;
    setup.target.colors.clear();
    pipeline.colors.clear();
    pipeline.shader.epilogue.outputs.clear();
    pipeline.depth.iter_mut().for_each(|depth| depth.write = false);
    pipeline.stencil.iter_mut().for_each(|stencil| stencil.write_mask = 0);
    setup
}
