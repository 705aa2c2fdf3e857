//! The maps of `GL_NV_vertex_program`, which generate numbered attributes while a vertex program is enabled.

use arrayvec::ArrayVec;
use glam::Vec4;
use relicgl_compiler::slot::attribute as slot;

use super::map::{ATTRIBUTES, KINDS};
use super::surface_normal;
use crate::gl::immediate::Attribute;
use crate::gl::state::enable::Capability;
use crate::gl::{Context, Result};

impl Context {
    /// The value of an attribute's map and its derivatives, if the map counts.
    #[inline]
    pub(super) fn attribute_map(&self, dimensions: usize, index: usize, at: [f32; 2]) -> Option<[Vec4; 3]> {
        let (enables, number) = (&self.state.enables, (dimensions - 1) * ATTRIBUTES + index);
        let counts = enables.attribute_maps >> number & 1 != 0 && enables.has(Capability::VertexProgram);
        counts.then(|| self.evaluators.maps[2 * KINDS + number].evaluate(at))
    }

    /// Makes a vertex for a vertex program, after the conventional maps have set their attributes.
    pub(super) fn program_vertex(&mut self, dimensions: usize, at: [f32; 2], position: [Vec4; 3]) -> Result {
        let has_auto_normal = dimensions == 2 && self.state.enables.has(Capability::AutoNormal);
        let mut saved = ArrayVec::<_, { 2 * ATTRIBUTES }>::new();
        for index in 1..ATTRIBUTES {
            let value = match slot::aliased(index) {
                // NVIDIA's programs are left to normalise it.
                slot::NORMAL if has_auto_normal => {
                    self.has_nv_vertex_program().then(|| (surface_normal(position) / position[0].w.powi(4)).extend(1.0))
                }
                _ => self.attribute_map(dimensions, index, at).map(|[value, ..]| value),
            };
            if let Some(value) = value {
                saved.extend([slot::generic(index), slot::aliased(index)].map(|it| (it, self.immediate.current[it])));
                self.vertex_attrib_nv(index as u32, value.into())?;
            }
        }
        self.attribute(Attribute::POSITION, position[0].into());
        saved.into_iter().for_each(|(slot, value)| self.attribute(Attribute::from_slot(slot), value));
        Ok(())
    }
}
