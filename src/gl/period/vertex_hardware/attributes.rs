//! The numbered attributes of `GL_NV_vertex_program`, most of which are other names for conventional ones.
//!
//! Setting one sets both the conventional attribute and the generic one. Their arrays are the generic arrays, with
//! enables of their own that count only while a vertex program is enabled.

use std::sync::atomic::Ordering;

use relicgl_compiler::slot::{Mask, attribute as slot};

use crate::gl::array::{DataType, Pointer};
use crate::gl::immediate::Attribute;
use crate::gl::state::enable::Capability;
use crate::gl::{Context, Result};

const ATTRIBUTES: usize = 16;

/// The bit of an attribute's array.
fn array_bit(index: usize) -> Mask {
    1 << (slot::generic(1) - 1 + index)
}

impl Context {
    /// `glVertexAttrib*NV`, for an attribute from 0 to 15. Attribute 0 makes a vertex.
    pub fn vertex_attrib_nv(&mut self, index: u32, value: [f32; 4]) -> Result {
        let generic = match Attribute::generic(index) {
            Ok(generic) => generic,
            Err(error) => return self.refuse(error),
        };
        self.attribute(generic, value);
        if slot::aliased(index as usize) != generic.slot() {
            self.attribute(Attribute::from_slot(slot::aliased(index as usize)), value);
        }
        Ok(())
    }

    /// `glVertexAttribs*NV`: attributes in a row, from the last to the first.
    pub fn vertex_attribs_nv(&mut self, first: u32, values: &[[f32; 4]]) -> Result {
        let count = values.len();
        if (first as usize).saturating_add(count) > ATTRIBUTES {
            return self
                .refuse(invalid_value!("there are {ATTRIBUTES} attributes: too few for {count} from {first} on"));
        }
        (first..first + count as u32)
            .zip(values)
            .rev()
            .try_for_each(|(index, &value)| self.vertex_attrib_nv(index, value))
    }

    /// `glGetVertexAttrib*NV` with `GL_CURRENT_ATTRIB_NV`. [`Context::get_vertex_attrib`] tells of the array.
    pub fn get_current_vertex_attrib_nv(&self, index: u32) -> Result<[f32; 4]> {
        self.outside_begin_end()?;
        match index as usize {
            index @ 1..ATTRIBUTES => Ok(self.immediate.current[slot::aliased(index)]),
            _ => Err(invalid_value!("attributes 1 to 15 have a current value, and {index} has none")),
        }
    }

    /// `glVertexAttribPointerNV`. Unsigned bytes come in fours, and are normalised.
    pub fn vertex_attrib_pointer_nv(
        &mut self,
        index: u32,
        size: u32,
        ty: DataType,
        stride: u32,
        at: Pointer,
    ) -> Result {
        self.outside_begin_end()?;
        Attribute::generic(index)?;
        match (ty, size) {
            (DataType::UnsignedByte, 1..4) => {
                Err(invalid_operation!("an attribute of {ty} has 4 components, not {size}"))
            }
            (DataType::UnsignedByte | DataType::Short | DataType::Float | DataType::Double, _) => {
                self.vertex_attrib_pointer(index, size, ty, ty == DataType::UnsignedByte, stride, at)
            }
            _ => Err(invalid_enum!("an attribute cannot be of type {ty}")),
        }
    }

    /// `glEnableClientState` or `glDisableClientState` with `GL_VERTEX_ATTRIB_ARRAYn_NV`.
    pub fn set_vertex_attrib_array_enabled_nv(&mut self, index: u32, on: bool) -> Result {
        if self.is_vertex_attrib_array_enabled_nv(index)? != on {
            self.arrays.bound.routing.differs ^= array_bit(index as usize);
            self.shared.period.reroutes_arrays.store(true, Ordering::Relaxed);
        }
        Ok(())
    }

    /// `glIsEnabled` with `GL_VERTEX_ATTRIB_ARRAYn_NV`.
    pub fn is_vertex_attrib_array_enabled_nv(&self, index: u32) -> Result<bool> {
        self.outside_begin_end()?;
        Attribute::generic(index)?;
        let object = &self.arrays.bound;
        Ok((object.enabled ^ object.routing.differs) & array_bit(index as usize) != 0)
    }

    /// Settles, before arrays are read, what depends on state that is not theirs.
    #[inline]
    pub(in crate::gl) fn route_arrays(&mut self) {
        if self.shared.period.reroutes_arrays.load(Ordering::Relaxed) {
            self.reroute_arrays();
        }
    }

    #[inline(never)]
    fn reroute_arrays(&mut self) {
        let has_program = self.state.enables.has(Capability::VertexProgram);
        let is_nv = has_program && self.has_nv_vertex_program();
        let object = &mut self.arrays.bound;
        if let Some(sums_to_one) = object.weight_completion() {
            *sums_to_one = self.state.enables.has(Capability::WeightSumUnity);
        }
        let switched = if has_program { object.routing.differs } else { 0 };
        // An ARB program's conventional attributes give way only to arrays that were enabled in NVIDIA's way.
        let aliasing = (object.enabled ^ switched) & object.sourced & if is_nv { Mask::MAX } else { switched };
        let twins = (1..ATTRIBUTES).filter(|&index| aliasing & array_bit(index) != 0).map(slot::aliased);
        (object.routing.switched, object.routing.aliased) = (switched, twins.fold(0, |mask, slot| mask | 1 << slot));
    }
}
