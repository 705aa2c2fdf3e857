//! Plans: the states that the present state draws one kind of thing with.

use std::sync::Arc;

use arrayvec::ArrayVec;
use relicgl_compiler::slot::{Mask, attribute};
use smallvec::SmallVec;

use super::assemble::Class;
use super::bounds::Reach;
use super::rasterization::{OVERHANG, sample_offsets};
use super::refresh::Attachments;
use super::texturing::Texturing;
use crate::Rect;
use crate::gl::framebuffer::DrawSurfaces;
use crate::gl::state::Face;
use crate::gl::state::enable::Capability;
use crate::gl::state::rasterization::PolygonMode;
use crate::gl::{Context, Dirty, Result};
use crate::gpu::{Blending, ColorState, DrawState, DrawValues, Dynamic, Exact, Factor, PipelineKey, Side, Target};
use crate::shader::{AtomicOp, Environment, Figure, Output, Raster, Scalars, ShaderKey, VertexStage};

/// One drawing of all the primitives.
pub(super) struct Pass {
    pub state: Arc<DrawState>,
    pub reach: Reach,
    /// What its draft had, which the rest of its values are added to.
    pub drafted: (Dynamic, Scalars),
    /// It draws only what a geometry stage sends to this layer.
    pub layer: Option<u32>,
}

#[derive(Default)]
pub(super) struct Plan {
    /// Mostly one; none if nothing would be drawn. Each side of polygons may need its own, and so may the edges that
    /// clipping makes, each sample, and counting.
    pub passes: SmallVec<[Pass; 1]>,
    /// The attributes that any pass reads.
    pub inputs: Mask,
    /// Each primitive must go through all passes before the next one starts.
    pub one_by_one: bool,
    /// Draws take the way of [`super::detour`], even if there is no pass.
    pub detours: bool,
    /// Passes read [`attribute::IDS`] too.
    pub reads_ids: bool,
}

impl Plan {
    /// The only pass, if it needs nothing of a mesh but a copy of its vertices and their elements.
    #[inline]
    pub fn plain_pass(&self) -> Option<&Pass> {
        let [pass] = &self.passes[..] else { return None };
        let raster = &pass.state.pipeline.shader.raster;
        (!self.one_by_one && !self.detours && !raster.line_stipple && !raster.outline).then_some(pass)
    }

    pub fn rasters(&self) -> impl Iterator<Item = &Raster> {
        self.passes.iter().map(|pass| &pass.state.pipeline.shader.raster)
    }
}

/// What [`Dirty::PIPELINE`] stands for: a key in the making, and the values that can change only with it.
#[derive(Clone)]
pub(super) struct Draft {
    pub pipeline: PipelineKey,
    /// Its viewport and scissor box are the framebuffer's bounds.
    pub dynamic: Dynamic,
    pub values: Scalars,
}

impl Draft {
    #[inline]
    pub fn new(surfaces: &DrawSurfaces, target: &Target) -> Self {
        let (pipeline, dynamic) = (PipelineKey::blank(target, surfaces.samples), Dynamic::covering(surfaces.bounds));
        Self { pipeline, dynamic, values: Scalars::default() }
    }
}

impl Context {
    /// A draft in window space with the fragment operations of `side`. `None` if fragments would go nowhere.
    #[inline]
    pub(super) fn draft(&self, Attachments { surfaces, target }: &Attachments, side: Side) -> Option<Draft> {
        if target.attachments().next().is_none() && !self.is_counting() {
            return None;
        }
        let mut draft = Draft::new(surfaces, target);
        self.add_outputs(&mut draft, surfaces);
        self.add_tests(&mut draft, surfaces, side);
        Some(draft)
    }

    pub(super) fn plan_primitives(
        &mut self,
        plan: &mut Plan,
        class: Class,
        attachments: &Attachments,
        texturing: &Texturing,
    ) -> Result {
        self.check_outputs(&attachments.surfaces)?;
        let groups = match class {
            Class::Points => [(Figure::Points, None)].into_iter().collect(),
            Class::Lines => [(Figure::Lines, None)].into_iter().collect(),
            Class::Polygons => self.face_groups(&attachments.surfaces),
        };
        for &(figure, only) in &groups {
            let Some(draft) = &mut self.draft(attachments, only.unwrap_or(Side::Front)) else { continue };
            let [near, far] = self.state.viewport.depth_range;
            draft.dynamic.depth_range = [near.min(far), near.max(far)].map(Exact);
            draft.values.depth_direction = if near > far { -1.0 } else { 1.0 };
            if class == Class::Polygons {
                self.add_faces(draft, only);
            }
            self.add_rasterization(draft, figure, class);
            self.add_fragment_stage(draft, texturing);
            self.add_vertex_stage(draft);
            self.add_eyes(&mut draft.pipeline.shader);

            // Drawing one side after the other changes the order, which the depth test alone hides.
            let pipeline = &draft.pipeline;
            let blends = pipeline.colors.iter().any(|color| color.blending != [Blending::REPLACE; 2]);
            let order_shows = blends || pipeline.stencil.is_some() || pipeline.depth.is_none_or(|depth| !depth.write);
            plan.one_by_one |= groups.len() > 1 && order_shows;
            self.add_samples(plan, attachments, texturing, draft)?;
            if figure == Figure::Lines && class == Class::Polygons {
                draft.pipeline.shader.raster.cuts = true;
                self.add_samples(plan, attachments, texturing, draft)?;
            }
        }
        Ok(())
    }

    /// wgpu cannot turn multisampling off, so then each sample is drawn by itself, as if it were the pixel's centre.
    fn add_samples(
        &mut self,
        plan: &mut Plan,
        attachments: &Attachments,
        texturing: &Texturing,
        draft: &mut Draft,
    ) -> Result {
        if !draft.pipeline.shader.raster.aliased {
            return self.add_to_plan(plan, attachments, texturing, draft);
        }
        draft.pipeline.shader.epilogue.sample_mask = true;
        for (sample, offset) in sample_offsets(draft.pipeline.samples).enumerate() {
            (draft.values.sample_mask, draft.values.sample_offset) = (1 << sample, offset);
            draft.dynamic.viewport_shift = offset.map(Exact);
            self.add_to_plan(plan, attachments, texturing, draft)?;
        }
        Ok(())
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

    /// Finishes a draft. While a query is open, its fragments are counted too.
    pub(super) fn add_to_plan(
        &mut self,
        plan: &mut Plan,
        Attachments { surfaces, target }: &Attachments,
        texturing: &Texturing,
        draft: &mut Draft,
    ) -> Result {
        if cfg!(feature = "gl3") && draft.pipeline.shader.epilogue.dual_source && surfaces.colors.len() > 1 {
            return self.add_for_each_buffer(plan, surfaces, texturing, draft);
        }
        if let Some(first) = self.split_by_constant(draft, surfaces) {
            plan.one_by_one |= draft.pipeline.uses_depth_stencil();
            self.add_pass(plan, target, texturing, &first);
        }
        if !self.is_counting() {
            // Flips are applied where the program drew them, which is not where a turned head sees them.
            if !self.follows_head() {
                self.gpu().gather_flips(&mut draft.pipeline, &mut draft.values, target);
            }
            self.add_pass(plan, target, texturing, draft);
            return Ok(());
        }
        let has_attachments = target.attachments().next().is_some();
        if let Some(atomics) = self.gpu().atomics_for(&draft.pipeline, AtomicOp::Count).filter(|_| has_attachments) {
            draft.pipeline.shader.epilogue.atomics = Some(atomics);
            draft.values.atomic_index = self.recorder.query_slot();
            self.add_pass(plan, target, texturing, draft);
            return Ok(());
        }
        let size = if has_attachments { target.extent() } else { surfaces.bounds };
        let counter = self.recorder.counter_image(size, draft.pipeline.samples)?;
        let (most, budget) = self.gpu().attachment_budget();
        let formats = draft.pipeline.colors.iter().map(|color| color.format).chain([counter.format()]);
        let has_room = target.colors.len() < most
            && formats.map(|it| it.attachment_cost()).sum::<u32>() <= budget
            && !draft.pipeline.shader.epilogue.dual_source;

        let (mut counted, mut counted_target) = (draft.clone(), Target::clone(target));
        if !has_room {
            remove_effects(&mut counted.pipeline, &mut counted_target);
        }
        let blending = [Blending::sum(Factor::One, Factor::One); 2];
        counted.pipeline.colors.push(ColorState { format: counter.format(), blending, mask: 0xf });
        counted.pipeline.shader.epilogue.outputs.push(Output::Count);
        counted_target.colors.push(counter);
        let counted_target = self.recorder.share_target(&counted_target);
        self.add_pass(plan, &counted_target, texturing, &counted);
        if !has_room {
            plan.one_by_one |= draft.pipeline.uses_depth_stencil();
            self.add_pass(plan, target, texturing, draft);
        }
        Ok(())
    }

    /// Blending with a second source colour takes one attachment, and a slot can feed four. Only the last of them is
    /// counted, and changes depth and stencil.
    fn add_for_each_buffer(
        &mut self,
        plan: &mut Plan,
        all: &DrawSurfaces,
        texturing: &Texturing,
        draft: &Draft,
    ) -> Result {
        plan.one_by_one |= draft.pipeline.uses_depth_stencil();
        let mut draft = draft.clone();
        draft.pipeline.colors.truncate(1);
        draft.pipeline.shader.epilogue.outputs.truncate(1);
        let mut early = draft.clone();
        early.pipeline.depth.iter_mut().for_each(|depth| depth.write = false);
        early.pipeline.stencil.iter_mut().for_each(|stencil| stencil.write_mask = 0);
        for (index, buffer) in all.colors.iter().enumerate() {
            let surfaces = DrawSurfaces { colors: [buffer.clone()].into_iter().collect(), ..all.clone() };
            let target = self.recorder.share_target(&surfaces.target());
            if index + 1 < all.colors.len() {
                self.add_pass(plan, &target, texturing, &early);
            } else {
                self.add_to_plan(plan, &Attachments { surfaces, target }, texturing, &mut draft)?;
            }
        }
        Ok(())
    }

    pub(super) fn add_pass(&mut self, plan: &mut Plan, target: &Arc<Target>, texturing: &Texturing, draft: &Draft) {
        let pipeline = self.recorder.share_pipeline(&draft.pipeline);
        plan.one_by_one |= pipeline.reads_destination;
        plan.inputs |= pipeline.inputs | Mask::from(pipeline.shader.raster.outline) << attribute::EDGE_FLAG;
        let drafted = (draft.dynamic, draft.values);
        let (values, reach) = self.pass_values(&pipeline.shader, &drafted, texturing);
        let textures = self.recorder.share_textures(&texturing.textures);
        let state = self.recorder.share_state(target, &pipeline, &textures, &values);
        plan.passes.push(Pass { state, reach, drafted, layer: None });
    }

    /// Replaces the parts of a pass's state that are `stale`. Its pipeline is not among them.
    pub(super) fn update_pass(&mut self, class: Class, index: usize, stale: Dirty, texturing: &Texturing) {
        let pass = &self.cache.plan(class).passes[index];
        let (old, mut reach, mut values) = (Arc::clone(&pass.state), pass.reach, None);
        if stale.contains(Dirty::VALUES) {
            let (new, new_reach) = self.pass_values(&old.pipeline.shader, &pass.drafted.clone(), texturing);
            (values, reach) = (Some(new), new_reach);
        }
        let textures = stale.contains(Dirty::BINDINGS).then(|| self.recorder.share_textures(&texturing.textures));
        let (textures, values) = (textures.as_ref().unwrap_or(&old.textures), values.as_ref().unwrap_or(&old.values));
        let pass = &mut self.cache.plans[class as usize].passes[index];
        (pass.state, pass.reach) = (self.recorder.share_state(&old.target, &old.pipeline, textures, values), reach);
    }

    /// What [`Dirty::VALUES`] stands for: all the numbers that a key's code reads.
    fn pass_values(
        &mut self,
        shader: &ShaderKey,
        &(mut dynamic, values): &(Dynamic, Scalars),
        texturing: &Texturing,
    ) -> (Arc<DrawValues>, Reach) {
        let sight = self.sight_for(&shader.vertex).cloned();
        let mut environment = Environment { values, has_eye: sight.is_some(), ..Environment::default() };
        if !matches!(shader.vertex, VertexStage::Window) {
            dynamic.viewport = self.state.viewport.rect;
        }
        environment.values.set_viewport(dynamic.viewport);
        let margin = self.raster_values(&shader.raster, &mut environment);
        let reach = Reach { viewport: dynamic.viewport, margin, spread: sight.as_deref().map(|it| self.spread(it)) };
        let viewport @ Rect { x, y, width, height } = dynamic.viewport;
        // A viewport that is moved to a sample needs a pixel to spare.
        let is_largest = width.max(height) + 2 > self.gpu().info().limits.texture_size as i32;
        let more = if shader.raster.overhangs { OVERHANG } else { (shader.raster.aliased && !is_largest).into() };
        environment.values.overhang = more as f32;
        dynamic.viewport = Rect::new(x - more, y - more, width + 2 * more, height + 2 * more);
        let reachable = if shader.raster.overhangs { dynamic.viewport } else { viewport };
        dynamic.scissor = self.scissored(dynamic.scissor).intersection(reachable);
        self.vertex_values(shader, &mut environment);
        self.fragment_values(shader, texturing, &mut environment);
        (self.cache.values.dynamic, self.cache.values.sight) = (dynamic, sight);
        environment.write(&mut self.cache.values.environment);
        (self.recorder.share_values(&self.cache.values), reach)
    }
}

/// Leaves the same tests with no colour attachment and no write, for counting where a pass has no room for the counter.
fn remove_effects(pipeline: &mut PipelineKey, target: &mut Target) {
    target.colors.clear();
    pipeline.colors.clear();
    pipeline.shader.epilogue.outputs.clear();
    pipeline.shader.epilogue.dual_source = false;
    pipeline.depth.iter_mut().for_each(|depth| depth.write = false);
    pipeline.stencil.iter_mut().for_each(|stencil| stencil.write_mask = 0);
}
