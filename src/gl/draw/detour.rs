//! The way that draws take when they use what OpenGL 3 added: instances, IDs, a geometry stage, transform feedback, or
//! queries of primitives. All others pass it by at the cost of one flag.

use std::ops::Range;

use relicgl_compiler::slot::{Mask, attribute, varying};
use relicgl_compiler::{Geometry, InputPrimitive, OutputPrimitive};

use super::assemble::Class;
use super::plan::Plan;
use super::refresh::Attachments;
use super::texturing::Texturing;
use super::{KeptElements, MaterialSpan, Mesh, Tally, Topology};
use crate::gl::geometry::render_mode::RenderMode;
use crate::gl::immediate::Primitive;
use crate::gl::state::enable::Capability;
use crate::gl::{Context, Result};
use crate::shader::{Raster, slots};

/// Where the attributes are that change from vertex to vertex.
#[derive(Clone)]
pub(in crate::gl) enum Vertices<'a> {
    /// In these elements of the arrays that feed these slots.
    Arrays(Mask, Range<usize>),
    /// If it has [`attribute::IDS`], that holds the ID of each vertex.
    Mesh(&'a Mesh, &'a [MaterialSpan]),
}

/// Some primitives of some instances of a draw.
#[derive(Clone)]
pub(in crate::gl) struct Part<'a> {
    pub primitive: Primitive,
    pub vertices: Vertices<'a>,
    /// The slots that arrays with a divisor feed.
    pub divided: Mask,
    /// It may be empty if `kept` has all the elements that are needed.
    pub topology: &'a Topology,
    pub kept: Option<&'a KeptElements>,
    /// Of one instance.
    pub tally: Tally,
    pub first_primitive: u32,
    pub instances: Range<u32>,
}

impl Part<'_> {
    /// What [`attribute::IDS`] holds for the first vertex of these instances.
    pub fn ids(&self, instance: u32) -> [f32; 4] {
        let vertex = if let Vertices::Arrays(_, span) = &self.vertices { span.start as u32 } else { 0 };
        // From the number of a triangle to that of its polygon.
        let shift = match self.primitive {
            Primitive::Quads | Primitive::QuadStrip => 1,
            Primitive::Polygon => 31,
            _ => 0,
        };
        [vertex, instance, self.first_primitive, shift].map(f32::from_bits)
    }
}

pub(super) fn class_of(primitive: OutputPrimitive) -> Class {
    match primitive {
        OutputPrimitive::Points => Class::Points,
        OutputPrimitive::LineStrip => Class::Lines,
        OutputPrimitive::TriangleStrip => Class::Polygons,
    }
}

impl Context {
    /// That of the geometry stage in use. The cache must be fresh.
    #[inline]
    pub(super) fn geometry(&self) -> Option<Geometry> {
        self.cache.stages.vertex.as_ref().filter(|_| cfg!(feature = "gl3"))?.stage.interface().geometry
    }

    /// Whether a prepared draw must come this way.
    #[inline]
    pub(in crate::gl) fn detours(&self, class: Class) -> bool {
        cfg!(feature = "gl3")
            && if self.render_mode == RenderMode::Render {
                self.cache.plan(class).detours
            } else {
                self.reports_detour()
            }
    }

    /// The same for selection and feedback, which have no plans.
    #[inline(never)]
    fn reports_detour(&self) -> bool {
        let stage = self.cache.stages.vertex.as_ref().map(|active| active.stage.interface());
        self.runs_jobs() || self.queries.counts_generated() || stage.is_some_and(|it| it.vertex_id || it.instance_id)
    }

    /// Whether any draw can come this way. OpenGL ES 2.0 has instances, and nothing else of it.
    #[inline]
    pub(in crate::gl) fn has_detours(&self) -> bool {
        self.is_gl3() || self.is_es() && !self.is_es1()
    }

    /// Plans go by the class that is given to the draw. Their passes are for the class that is rasterised.
    pub(super) fn plan_with_detours(
        &mut self,
        plan: &mut Plan,
        class: Class,
        attachments: &Attachments,
        texturing: &Texturing,
    ) -> Result {
        if self.fails_condition() {
            return Ok(());
        }
        let class = self.geometry().map_or(class, |geometry| class_of(geometry.output));
        let last = self.cache.stages.vertex.as_ref().map(|active| active.stage.interface());
        let chooses_layer = last.is_some_and(|stage| stage.outputs >> varying::LAYER & 1 != 0);
        let rasterizes = !self.state.enables.has(Capability::RasterizerDiscard);
        if rasterizes && chooses_layer && attachments.surfaces.layers > 1 {
            for layer in 0..attachments.surfaces.layers {
                let (surfaces, first) = (self.draw_surfaces_at(layer)?, plan.passes.len());
                let target = self.recorder.share_target(&surfaces.target());
                self.plan_primitives(plan, class, &Attachments { surfaces, target }, texturing)?;
                plan.passes[first..].iter_mut().for_each(|pass| pass.layer = Some(layer));
            }
        } else if rasterizes {
            self.plan_primitives(plan, class, attachments, texturing)?;
        }
        let first = self.cache.feeding.as_ref().or(self.cache.stages.vertex.as_ref());
        plan.reads_ids = plan.inputs >> attribute::IDS & 1 != 0;
        plan.inputs &= !(1 << attribute::IDS);
        plan.inputs |= first.filter(|_| self.runs_jobs()).map_or(0, |active| active.stage.interface().inputs);
        plan.detours = plan.reads_ids || self.runs_jobs() || self.queries.counts_generated();
        Ok(())
    }

    pub(super) fn runs_jobs(&self) -> bool {
        self.geometry().is_some() || self.capturing.is_some()
    }

    /// Refuses a primitive that the geometry stage or transform feedback cannot take.
    pub(super) fn check_primitive_suits(&self, primitive: Primitive) -> Result {
        use Primitive::*;
        let mut class = primitive.class();
        if let Some(Geometry { input, output, .. }) = self.geometry() {
            let given = match primitive {
                Points => Some(InputPrimitive::Points),
                Lines | LineLoop | LineStrip => Some(InputPrimitive::Lines),
                Triangles | TriangleStrip | TriangleFan => Some(InputPrimitive::Triangles),
                LinesAdjacency | LineStripAdjacency => Some(InputPrimitive::LinesAdjacency),
                TrianglesAdjacency | TriangleStripAdjacency => Some(InputPrimitive::TrianglesAdjacency),
                Quads | QuadStrip | Polygon => None,
            };
            if given != Some(input) {
                return Err(invalid_operation!("{primitive}: the geometry shader takes {input:?}"));
            }
            class = class_of(output);
        }
        match self.capturing.as_ref().map(|capturing| capturing.primitive) {
            Some(taken) if taken.class() != class => {
                Err(invalid_operation!("transform feedback takes {taken}, and the draw makes {class:?}"))
            }
            _ => Ok(()),
        }
    }

    fn reads_primitive_ids(&self, class: Class) -> bool {
        match self.geometry() {
            Some(_) => self.cache.stages.vertex.iter().any(|active| active.stage.interface().primitive_id),
            None => self.cache.plan(class).rasters().any(|raster| raster.numbering.is_some()),
        }
    }

    /// The draws that a list has merged are parted again only if a shader can tell.
    pub(super) fn draw_mesh_by_detour(&mut self, mesh: &Mesh, materials: &[MaterialSpan]) -> Result {
        let topology = &mesh.topology;
        topology.sequences().try_for_each(|run| self.check_primitive_suits(run.primitive))?;
        let Some(primitive) = topology.sequences().next().map(|run| run.primitive) else { return Ok(()) };
        if topology.seams.is_empty() || !self.reads_primitive_ids(primitive.class()) {
            return self.draw_whole_mesh(primitive, mesh, materials);
        }
        let (mut single, mut seams, mut before) = (Mesh::default(), topology.seams.iter().peekable(), 0);
        let mut earlier = topology.earlier;
        for run in topology.sequences() {
            let mut start = 0;
            while start < run.count {
                let end = seams.next_if(|&&seam| seam < before + run.count).map_or(run.count, |seam| seam - before);
                single.clear(mesh.mask());
                (start..end).for_each(|nth| single.vertices.extend_from_slice(mesh.vertex(run.vertex(nth))));
                single.topology.add_run(run.primitive, 0..end - start);
                single.topology.resumes = topology.resumes && before + start == 0;
                single.topology.earlier = std::mem::take(&mut earlier);
                self.draw_whole_mesh(run.primitive, &single, materials)?;
                start = end;
            }
            before += run.count;
        }
        Ok(())
    }

    fn draw_whole_mesh(&mut self, primitive: Primitive, mesh: &Mesh, materials: &[MaterialSpan]) -> Result {
        self.draw_part(&Part {
            primitive,
            vertices: Vertices::Mesh(mesh, materials),
            divided: 0,
            topology: &mesh.topology,
            kept: None,
            tally: mesh.topology.tally(),
            first_primitive: mesh.topology.earlier,
            instances: 0..1,
        })
    }

    /// Whether a prepared draw of vertices with these attributes needs nothing of its topology but what is `kept`.
    pub(in crate::gl) fn has_all_elements(&self, primitive: Primitive, held: Mask, kept: &KeptElements) -> bool {
        let class = primitive.class();
        let rasterizes = || self.rasterizes_stored(primitive, held) && self.has_elements(class, kept);
        self.render_mode == RenderMode::Render
            && (!self.runs_jobs() || kept.get(self.form_for_jobs()).is_some())
            && (self.geometry().is_some() || rasterizes())
    }

    fn rasterizes_stored(&self, primitive: Primitive, held: Mask) -> bool {
        let plan = self.cache.plan(primitive.class());
        let locations =
            plan.inputs.count_ones() + u32::from(plan.reads_ids) + u32::from(plan.rasters().any(Raster::is_expanded));
        // The device cannot tell where one polygon of any size ends.
        let is_countable = primitive != Primitive::Polygon || !plan.rasters().any(Raster::is_numbered_by_device);
        // What is converted makes two streams at most.
        let can_pull = self.gpu().pulled_streams() >= 2 || !plan.rasters().any(Raster::is_expanded);
        self.render_mode == RenderMode::Render
            && locations as usize <= self.gpu().attribute_limit()
            && is_countable
            && can_pull
            && self.needs_no_vertices(primitive.class(), held)
    }

    /// Does all that a prepared draw does.
    pub(in crate::gl) fn draw_part(&mut self, part: &Part<'_>) -> Result {
        let class = part.primitive.class();
        if part.tally.assembled == 0 {
            return Ok(());
        } else if self.geometry().is_some() {
            return self.run_jobs(part);
        }
        self.queries.add_generated(u64::from(part.tally.assembled) * part.instances.len() as u64);
        if self.capturing.is_some() {
            self.run_jobs(part)?;
        }
        if self.render_mode != RenderMode::Render {
            return self.stream_instances(part);
        }
        let plan = self.cache.plan(class);
        let (inputs, pulls) =
            (plan.inputs | Mask::from(plan.reads_ids) << attribute::IDS, plan.rasters().any(Raster::is_expanded));
        let (held, has_materials) = match part.vertices {
            _ if plan.passes.is_empty() => return Ok(()),
            Vertices::Mesh(mesh, materials) if !plan.reads_ids && part.divided == 0 && part.instances.len() == 1 => {
                return self.rasterize_mesh(mesh, class, materials);
            }
            Vertices::Mesh(mesh, materials) => (mesh.mask(), !materials.is_empty()),
            Vertices::Arrays(slots, _) => (slots, false),
        };
        if has_materials || !self.rasterizes_stored(part.primitive, held | part.divided) {
            return self.stream_instances(part);
        }
        let vertices = self.supply(part, inputs, part.instances.clone(), pulls.then(|| self.gpu().pulled_streams()))?;
        self.draw_stored(class, &vertices, part.topology, part.kept, None).map(drop)
    }

    /// Draws each instance as a mesh, for what needs the vertices on the CPU.
    fn stream_instances(&mut self, part: &Part<'_>) -> Result {
        let class = part.primitive.class();
        let mut mesh = self.mesh_of(part, part.divided | 1 << attribute::IDS)?;
        let materials = if let Vertices::Mesh(_, materials) = part.vertices { materials } else { &[] };
        // A batch has many draws, so the device's numbers mean nothing.
        let is_numbered = self.render_mode == RenderMode::Render
            && self.cache.plan(class).rasters().any(Raster::is_numbered_by_device);
        for instance in part.instances.clone() {
            for slot in slots(part.divided) {
                let value = self.instance_value(slot, instance)?;
                mesh.column(slot).for_each(|own| *own = value);
            }
            let [_, instance, primitive, _] = part.ids(instance);
            mesh.column(attribute::IDS).for_each(|ids| *ids = [ids[0], instance, primitive, f32::from_bits(31)]);
            match is_numbered {
                true => self.stream_one_by_one(&mesh, class, materials)?,
                false => self.rasterize_mesh(&mesh, class, materials)?,
            }
        }
        Ok(())
    }
}
