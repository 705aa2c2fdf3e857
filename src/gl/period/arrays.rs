//! The vendors' ways to vertex arrays before buffer objects: NVIDIA's range, ATI's object buffers, IBM's draws of
//! several modes, and SGI's way to choose a texture unit.

use std::collections::BTreeMap;
use std::sync::Arc;

use crate::gl::array::{ClientArray, DataType, Indices, Pointer, VertexAttribQuery};
use crate::gl::buffer::{Buffer, BufferQuery, BufferTarget, BufferUsage, SharedBuffer};
use crate::gl::immediate::{Attribute, Primitive};
use crate::gl::{Context, ErrorCode, Result};

/// `NV_vertex_array_range`. Draws read their arrays at once wherever they lie, so this is only ever read back.
#[derive(Clone, Copy, Default)]
pub(in crate::gl) struct ArrayRange {
    pub(super) is_enabled: bool,
    address: usize,
    pub(super) length: usize,
}

gl_enum! {
    /// How often a program expects to change an object buffer.
    pub enum ObjectBufferUsage: "a usage of an object buffer" {
        Static = GL_STATIC_ATI,
        Dynamic = GL_DYNAMIC_ATI,
    }
}

/// ATI's object buffers are buffer objects with names of their own.
#[derive(Default)]
pub(super) struct ObjectBuffers {
    by_name: BTreeMap<u32, SharedBuffer>,
    last_name: u32,
}

impl Context {
    /// `glVertexArrayRangeNV`: where the program keeps its arrays. The address is never followed.
    pub fn vertex_array_range(&mut self, address: usize, length: usize) -> Result {
        self.outside_begin_end()?;
        self.period.array_range = ArrayRange { address, length, ..self.period.array_range };
        Ok(())
    }

    /// `glEnableClientState` or `glDisableClientState` with `GL_VERTEX_ARRAY_RANGE_NV`, with or without a flush.
    pub fn set_vertex_array_range_enabled(&mut self, on: bool) -> Result {
        self.outside_begin_end()?;
        self.period.array_range.is_enabled = on;
        Ok(())
    }

    /// `glFlushVertexArrayRangeNV`. No draw reads the range after it has returned, so there is nothing to wait for.
    pub fn flush_vertex_array_range(&mut self) -> Result {
        self.outside_begin_end()
    }

    /// `glGetPointerv` with `GL_VERTEX_ARRAY_RANGE_POINTER_NV`.
    pub fn get_vertex_array_range_pointer(&self) -> Result<usize> {
        self.outside_begin_end()?;
        Ok(self.period.array_range.address)
    }

    pub(super) fn is_array_range_valid(&self) -> bool {
        let ArrayRange { is_enabled, address, length } = self.period.array_range;
        let has_positions = self.client_array_parameter(ClientArray::Vertex, VertexAttribQuery::Enabled) != 0
            || self.get_vertex_attrib(0, VertexAttribQuery::Enabled) == Ok(1);
        is_enabled && address != 0 && length != 0 && has_positions
    }

    /// `glNewObjectBufferATI`: the name of a new buffer that holds `data`.
    pub fn new_object_buffer(&mut self, data: &[u8], usage: ObjectBufferUsage) -> Result<u32> {
        self.add_object_buffer(usage, |gl, usage| gl.buffer_data(BufferTarget::Array, data, usage))
    }

    /// `glNewObjectBufferATI` with a null pointer.
    pub fn allocate_object_buffer(&mut self, size: usize, usage: ObjectBufferUsage) -> Result<u32> {
        self.add_object_buffer(usage, |gl, usage| gl.allocate_buffer(BufferTarget::Array, size, usage))
    }

    fn add_object_buffer(
        &mut self,
        usage: ObjectBufferUsage,
        fill: impl FnOnce(&mut Self, BufferUsage) -> Result,
    ) -> Result<u32> {
        self.outside_begin_end()?;
        let buffer = Buffer::nameless();
        let usage = if usage == ObjectBufferUsage::Static { BufferUsage::StaticDraw } else { BufferUsage::DynamicDraw };
        self.with_array_buffer(buffer.clone(), |gl| fill(gl, usage))?;
        let buffers = &mut *self.shared.period.object_buffers.lock();
        buffers.last_name =
            buffers.last_name.checked_add(1).ok_or_else(|| gl_error!(OutOfMemory, "no name is left"))?;
        buffers.by_name.insert(buffers.last_name, buffer);
        Ok(buffers.last_name)
    }

    /// `glIsObjectBufferATI`
    pub fn is_object_buffer(&self, name: u32) -> Result<bool> {
        self.outside_begin_end()?;
        Ok(self.object_buffer(name).is_ok())
    }

    /// `glUpdateObjectBufferATI`. The other bytes are always preserved.
    pub fn update_object_buffer(&mut self, name: u32, offset: usize, data: &[u8]) -> Result {
        self.with_array_buffer(self.object_buffer(name)?, |gl| gl.buffer_sub_data(BufferTarget::Array, offset, data))
    }

    /// `glGetObjectBufferATI`: its size and its usage.
    pub fn get_object_buffer(&mut self, name: u32) -> Result<(usize, ObjectBufferUsage)> {
        let buffer = self.object_buffer(name)?;
        let size = buffer.lock().size();
        let usage =
            self.with_array_buffer(buffer, |gl| gl.get_buffer_parameter(BufferTarget::Array, BufferQuery::Usage))?;
        let is_static = usage as u32 == u32::from(BufferUsage::StaticDraw);
        Ok((size, if is_static { ObjectBufferUsage::Static } else { ObjectBufferUsage::Dynamic }))
    }

    /// `glFreeObjectBufferATI`. Arrays that lay in it are left out of draws.
    pub fn free_object_buffer(&mut self, name: u32) -> Result {
        self.arrays.detach_buffer(&self.object_buffer(name)?);
        self.shared.period.object_buffers.lock().by_name.remove(&name);
        Ok(())
    }

    /// `glArrayObjectATI`: an array that starts at `offset` in an object buffer.
    pub fn array_object(
        &mut self,
        array: ClientArray,
        size: u32,
        ty: DataType,
        stride: u32,
        name: u32,
        offset: usize,
    ) -> Result {
        let buffer = self.object_buffer(name)?;
        let length = buffer.lock().size();
        if offset > length {
            return Err(invalid_value!("object buffer {name} has {length} bytes, and no offset {offset}"));
        }
        let point = |gl: &mut Self| gl.conventional_pointer(array, size, ty, stride, Pointer::in_buffer(offset));
        self.with_array_buffer(buffer, point).map_err(|error| match error.code() {
            ErrorCode::InvalidEnum => invalid_value!("{error}"),
            _ => error,
        })
    }

    /// `glGetArrayObjectATI`: the object buffer that holds an array, and its offset there. Both are 0 if none does.
    pub fn get_array_object(&self, array: ClientArray) -> Result<(u32, usize)> {
        self.outside_begin_end()?;
        Ok(self.array_in_object_buffer(array).unwrap_or_default())
    }

    pub(in crate::gl) fn array_in_object_buffer(&self, array: ClientArray) -> Option<(u32, usize)> {
        let (buffer, offset) = self.array_in_buffer(array)?;
        let buffers = self.shared.period.object_buffers.lock();
        buffers.by_name.iter().find_map(|(&name, known)| Arc::ptr_eq(known, buffer).then_some((name, offset)))
    }

    fn object_buffer(&self, name: u32) -> Result<SharedBuffer> {
        self.outside_begin_end()?;
        let buffer = self.shared.period.object_buffers.lock().by_name.get(&name).cloned();
        buffer.ok_or_else(|| invalid_value!("{name} is not the name of an object buffer"))
    }

    fn with_array_buffer<T>(&mut self, buffer: SharedBuffer, work: impl FnOnce(&mut Self) -> T) -> T {
        let bound = self.buffers.array.replace(buffer);
        let outcome = work(self);
        self.buffers.array = bound;
        outcome
    }

    /// `glMultiModeDrawArraysIBM`, with the primitive, the first element and the count of each run.
    pub fn multi_mode_draw_arrays(&mut self, runs: &[(Primitive, u32, u32)]) -> Result {
        self.check_no_primitive()?;
        runs.iter().try_for_each(|&(primitive, first, count)| self.draw_arrays(primitive, first, count))
    }

    /// `glMultiModeDrawElementsIBM`
    pub fn multi_mode_draw_elements(&mut self, runs: &[(Primitive, Indices)]) -> Result {
        self.check_no_primitive()?;
        runs.iter().try_for_each(|&(primitive, indices)| self.draw_elements(primitive, indices))
    }

    /// Refuses a draw inside `glBegin`, even if it has no runs.
    fn check_no_primitive(&mut self) -> Result {
        command!(self.check_no_primitive());
        Ok(())
    }

    /// `glSelectTextureSGIS`: chooses the unit for textures and for arrays alike. A display list keeps the first half,
    /// and the second takes effect at once, as arrays do.
    pub fn select_texture(&mut self, unit: u32) -> Result {
        if let Err(error) = Attribute::tex_coord(unit) {
            return self.refuse(self.outside_begin_end().err().unwrap_or(error));
        }
        self.active_texture(unit)?;
        self.arrays.client_unit = unit as usize;
        Ok(())
    }

    /// `glMTexCoordPointerSGIS`: `glTexCoordPointer` for any unit.
    pub fn multi_tex_coord_pointer(
        &mut self,
        unit: u32,
        size: u32,
        ty: DataType,
        stride: u32,
        pointer: Pointer,
    ) -> Result {
        let chosen = self.arrays.client_unit;
        self.client_active_texture(unit)?;
        let outcome = self.tex_coord_pointer(size, ty, stride, pointer);
        self.arrays.client_unit = chosen;
        outcome
    }
}
