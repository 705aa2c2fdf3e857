//! From state and vertices to recorded draws.
//!
//! After a change of state, the first draw of each class brings its plan up to date, in the parts that the change
//! reached. Until the next change, a draw only copies or names its vertices, and adds an object if a matrix, a material
//! or a uniform has changed.

pub(super) mod assemble;
mod blocks;
mod bounds;
mod detour;
mod elements;
mod jobs;
mod mesh;
mod object;
mod output;
mod pieces;
mod plan;
mod rasterization;
mod rectangles;
mod refresh;
mod samples;
mod stereoize;
mod stored;
mod stream;
mod texturing;
mod topology;
mod transform;

use relicgl_compiler::slot::{Mask, attribute};

use self::assemble::Class;
pub(super) use self::detour::{Part, Vertices};
pub(super) use self::mesh::Mesh;
pub(super) use self::object::MaterialSpan;
pub(super) use self::pieces::{PIECE, Piece};
pub(super) use self::refresh::DrawCache;
pub(super) use self::stored::KeptElements;
pub(super) use self::stream::stream_plainly;
pub(super) use self::topology::{Sequence, Tally, Topology};
use super::geometry::render_mode::RenderMode;
use super::immediate::Primitive;
use super::{Context, Result};

impl Context {
    /// Checks that drawing is possible. Returns the attributes that it reads, or `None` if it would have no effect.
    #[inline]
    pub(super) fn prepare_draw(&mut self, primitive: Primitive) -> Result<Option<Mask>> {
        let read = self.prepare_class(primitive.class())?;
        if self.detours(primitive.class()) {
            self.check_primitive_suits(primitive)?;
        }
        Ok(read)
    }

    /// Whether a program, and not fixed function, would process vertices.
    pub(super) fn has_vertex_program(&self) -> bool {
        match self.dirty.contains(super::Dirty::PROGRAMS) {
            true => self.active_stages().is_ok_and(|stages| stages.vertex.is_some()),
            false => self.cache.stages.vertex.is_some(),
        }
    }

    /// Refuses a primitive that this context lacks.
    #[inline]
    pub(super) fn check_primitive_exists(&self, primitive: Primitive) -> Result {
        match primitive {
            Primitive::Quads | Primitive::QuadStrip | Primitive::Polygon => self.compatibility_name(primitive),
            _ if primitive.has_adjacency() => self.gl3_name(primitive),
            _ => Ok(()),
        }
    }

    /// As [`Context::prepare_draw`].
    #[inline]
    pub(super) fn prepare_class(&mut self, class: Class) -> Result<Option<Mask>> {
        if self.render_mode != RenderMode::Render {
            self.refresh_cache()?;
            self.check_draw_framebuffer()?;
            return Ok(Some(Mask::from(u32::MAX) & !(1 << attribute::IDS)));
        }
        let plan = self.prepare(class)?;
        Ok((!plan.passes.is_empty() || plan.detours).then_some(plan.inputs))
    }

    /// Draws a mesh by copying it. Attributes that it lacks take their current values.
    #[inline]
    pub(super) fn draw_mesh(&mut self, mesh: &Mesh) -> Result {
        let Some(class) = mesh.topology.class() else { return Ok(()) };
        match self.prepare_plain(class)? {
            Some(object) => {
                stream_plainly(&mut self.recorder, &self.cache, (class, object), mesh, &self.immediate.current)
            }
            None => self.draw_with_materials(mesh, &[]),
        }
    }

    /// As [`Context::draw_mesh`], where the first vertices have other materials than the current ones.
    pub(super) fn draw_with_materials(&mut self, mesh: &Mesh, materials: &[MaterialSpan]) -> Result {
        let Some(class) = mesh.topology.class() else { return Ok(()) };
        if self.has_detours() && self.prepare_class(class)?.is_some() && self.detours(class) {
            return self.draw_mesh_by_detour(mesh, materials);
        }
        self.rasterize_mesh(mesh, class, materials)
    }

    fn rasterize_mesh(&mut self, mesh: &Mesh, class: Class, materials: &[MaterialSpan]) -> Result {
        if self.render_mode != RenderMode::Render {
            self.report_mesh(mesh, materials);
            return Ok(());
        }
        match self.prepare(class)?.one_by_one {
            true => self.stream_one_by_one(mesh, class, materials),
            false => self.stream(mesh, class, materials),
        }
    }
}
