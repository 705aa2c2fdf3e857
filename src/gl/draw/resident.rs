//! Meshes that stay on the device: those of display lists and of unchanging buffer objects.

use glam::{BVec4A, Vec4};
use rustc_hash::FxHashMap;

use super::Mesh;
use super::assemble::Class;
use super::elements::Elements;
use crate::gl::geometry::render_mode::RenderMode;
use crate::gl::{Context, Result};
use crate::gpu::{Geometry, Gpu};
use crate::shader::{Figure, Raster, VertexStage, slots};

/// Copying a smaller mesh into a shared batch costs less than a draw call of its own.
const FEWEST_VERTICES: u32 = 128;

pub(super) struct Resident {
    geometry: Geometry,
    /// The least and the greatest of each coordinate.
    extent: [Vec4; 2],
}

impl Resident {
    /// `None` if the device has no room, in which case the mesh is streamed.
    fn new(gpu: &Gpu, mesh: &Mesh, class: Class) -> Option<Self> {
        // Neighbouring strips and separate polygons repeat their vertices, which would each be shaded again.
        let mut numbers: FxHashMap<&[u32], u32> = FxHashMap::default();
        numbers.reserve(mesh.vertex_count() as usize);
        let mut vertices = Vec::with_capacity(mesh.vertices.len());
        let mut extent = [Vec4::MAX, Vec4::MIN];
        let mut renumber = |vertex| {
            let values = mesh.vertex(vertex);
            let next = numbers.len() as u32;
            *numbers.entry(bytemuck::cast_slice(values)).or_insert_with(|| {
                extent = [extent[0].min(values[0].into()), extent[1].max(values[0].into())];
                vertices.extend_from_slice(values);
                next
            })
        };
        let renumbered: Vec<u32> = (0..mesh.vertex_count()).map(&mut renumber).collect();

        let figure = match class {
            Class::Points => Figure::Points,
            Class::Lines => Figure::Lines,
            Class::Polygons => Figure::Triangles,
        };
        let (raster, mut elements) = (Raster { figure, ..Raster::default() }, Vec::new());
        Elements { mesh, edge_flag: true, stipple: None }.append(
            &raster,
            |vertex| renumbered[vertex as usize],
            &mut elements,
        );
        let geometry = gpu.create_geometry(mesh.mask(), &vertices, &elements, raster.record_size()).ok()?;
        Some(Self { geometry, extent })
    }

    fn corners(&self) -> impl Iterator<Item = Vec4> {
        let [least, most] = self.extent;
        let count = if least.w == most.w { 8 } else { 16 };
        (0..count)
            .map(move |corner| Vec4::select(BVec4A::from([1, 2, 4, 8].map(|axis| corner & axis != 0)), most, least))
    }
}

impl Context {
    /// Draws a mesh that will be drawn again, and may stay on the device for as long as it lives.
    pub(in crate::gl) fn draw_kept_mesh(&mut self, mesh: &Mesh) -> Result {
        let worth_keeping = mesh.vertex_count() >= FEWEST_VERTICES && self.render_mode == RenderMode::Render;
        let Some(class) = mesh.class().filter(|_| worth_keeping) else { return self.draw_mesh(mesh) };
        let plan = self.prepare(class)?;
        let mut rasters = plan.passes.iter().map(|pass| &pass.setup.pipeline.shader.raster);
        // These need elements that depend on the state.
        if plan.one_by_one || rasters.any(|raster| raster.outline || raster.line_stipple) {
            return self.draw_mesh(mesh);
        }
        let Some(resident) = mesh.resident.get_or_init(|| Resident::new(self.gpu(), mesh, class)) else {
            return self.draw_mesh(mesh);
        };

        for index in 0..self.cache.plan(class).passes.len() {
            self.recorder.make_room();
            let object = self.current_object(self.cache.plan(class).passes[index].fixed_object_size);
            let (pass, transform) = (&self.cache.plan(class).passes[index], self.cache.object.transform());
            let bounds = match pass.setup.pipeline.shader.vertex {
                VertexStage::Program(_) => pass.setup.scissor,
                _ => pass.bounds(resident.corners().map(|corner| transform * corner)),
            };
            if !bounds.is_empty() {
                let constants = slots(pass.inputs & !mesh.mask()).map(|slot| self.immediate.current[slot]);
                self.recorder.draw_resident(&pass.setup, bounds, object, &resident.geometry, constants);
            }
        }
        Ok(())
    }
}
