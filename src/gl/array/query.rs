//! Reading back the state of arrays and buffer bindings.

use relicgl_compiler::slot::attribute as slot;

use super::pointer::{ClientArray, generic_array};
use crate::gl::buffer::buffer_name;
use crate::gl::{Context, Result};
use crate::raw::*;

gl_enum! {
    /// What can be asked of a generic attribute's array.
    pub enum VertexAttribQuery: "a vertex attribute parameter" {
        Enabled = GL_VERTEX_ATTRIB_ARRAY_ENABLED,
        Size = GL_VERTEX_ATTRIB_ARRAY_SIZE,
        Stride = GL_VERTEX_ATTRIB_ARRAY_STRIDE,
        Type = GL_VERTEX_ATTRIB_ARRAY_TYPE,
        Normalized = GL_VERTEX_ATTRIB_ARRAY_NORMALIZED,
        BufferBinding = GL_VERTEX_ATTRIB_ARRAY_BUFFER_BINDING,
    }
}

gl_enum! {
    /// The pointer of one of the conventional arrays.
    pub enum ArrayPointer: "a pointer" {
        Vertex = GL_VERTEX_ARRAY_POINTER,
        Normal = GL_NORMAL_ARRAY_POINTER,
        Color = GL_COLOR_ARRAY_POINTER,
        SecondaryColor = GL_SECONDARY_COLOR_ARRAY_POINTER,
        FogCoord = GL_FOG_COORD_ARRAY_POINTER,
        Index = GL_INDEX_ARRAY_POINTER,
        EdgeFlag = GL_EDGE_FLAG_ARRAY_POINTER,
        TextureCoord = GL_TEXTURE_COORD_ARRAY_POINTER,
    }
}

/// Which property of which conventional array a `glGet` name asks for.
fn array_property(name: u32) -> Option<(ClientArray, VertexAttribQuery)> {
    use ClientArray::*;
    use VertexAttribQuery::*;
    Some(match name {
        GL_VERTEX_ARRAY_SIZE => (Vertex, Size),
        GL_VERTEX_ARRAY_TYPE => (Vertex, Type),
        GL_VERTEX_ARRAY_STRIDE => (Vertex, Stride),
        GL_VERTEX_ARRAY_BUFFER_BINDING => (Vertex, BufferBinding),
        GL_NORMAL_ARRAY_TYPE => (Normal, Type),
        GL_NORMAL_ARRAY_STRIDE => (Normal, Stride),
        GL_NORMAL_ARRAY_BUFFER_BINDING => (Normal, BufferBinding),
        GL_COLOR_ARRAY_SIZE => (Color, Size),
        GL_COLOR_ARRAY_TYPE => (Color, Type),
        GL_COLOR_ARRAY_STRIDE => (Color, Stride),
        GL_COLOR_ARRAY_BUFFER_BINDING => (Color, BufferBinding),
        GL_SECONDARY_COLOR_ARRAY_SIZE => (SecondaryColor, Size),
        GL_SECONDARY_COLOR_ARRAY_TYPE => (SecondaryColor, Type),
        GL_SECONDARY_COLOR_ARRAY_STRIDE => (SecondaryColor, Stride),
        GL_SECONDARY_COLOR_ARRAY_BUFFER_BINDING => (SecondaryColor, BufferBinding),
        GL_FOG_COORD_ARRAY_TYPE => (FogCoord, Type),
        GL_FOG_COORD_ARRAY_STRIDE => (FogCoord, Stride),
        GL_FOG_COORD_ARRAY_BUFFER_BINDING => (FogCoord, BufferBinding),
        GL_INDEX_ARRAY_TYPE => (Index, Type),
        GL_INDEX_ARRAY_STRIDE => (Index, Stride),
        GL_INDEX_ARRAY_BUFFER_BINDING => (Index, BufferBinding),
        GL_EDGE_FLAG_ARRAY_STRIDE => (EdgeFlag, Stride),
        GL_EDGE_FLAG_ARRAY_BUFFER_BINDING => (EdgeFlag, BufferBinding),
        GL_TEXTURE_COORD_ARRAY_SIZE => (TextureCoord, Size),
        GL_TEXTURE_COORD_ARRAY_TYPE => (TextureCoord, Type),
        GL_TEXTURE_COORD_ARRAY_STRIDE => (TextureCoord, Stride),
        GL_TEXTURE_COORD_ARRAY_BUFFER_BINDING => (TextureCoord, BufferBinding),
        _ => (ClientArray::try_from(name).ok()?, Enabled),
    })
}

impl Context {
    /// `glGetVertexAttrib`, for the state of the attribute's array.
    pub fn get_vertex_attrib(&self, index: u32, query: VertexAttribQuery) -> Result<u32> {
        self.outside_begin_end()?;
        Ok(self.array_parameter(generic_array(index)?, query))
    }

    /// `glGetVertexAttrib` with `GL_CURRENT_VERTEX_ATTRIB`.
    pub fn get_current_vertex_attrib(&self, index: u32) -> Result<[f32; 4]> {
        self.outside_begin_end()?;
        generic_array(index)?;
        if index == 0 {
            return Err(invalid_operation!("attribute 0 is the position, which has no current value"));
        }
        Ok(self.immediate.current[slot::generic(index as usize)])
    }

    /// `glGetVertexAttribPointerv`: where the array starts in its memory or buffer.
    pub fn get_vertex_attrib_pointer(&self, index: u32) -> Result<usize> {
        self.outside_begin_end()?;
        Ok(self.arrays.bound.arrays[generic_array(index)?].pointer.offset)
    }

    /// `glGetPointerv`: where the array starts in its memory or buffer.
    pub fn get_array_pointer(&self, pointer: ArrayPointer) -> Result<usize> {
        self.outside_begin_end()?;
        let array = match pointer {
            ArrayPointer::Vertex => ClientArray::Vertex,
            ArrayPointer::Normal => ClientArray::Normal,
            ArrayPointer::Color => ClientArray::Color,
            ArrayPointer::SecondaryColor => ClientArray::SecondaryColor,
            ArrayPointer::FogCoord => ClientArray::FogCoord,
            ArrayPointer::Index => ClientArray::Index,
            ArrayPointer::EdgeFlag => ClientArray::EdgeFlag,
            ArrayPointer::TextureCoord => ClientArray::TextureCoord,
        };
        Ok(self.arrays.bound.arrays[self.array_number(array)].pointer.offset)
    }

    /// `glIsEnabled`, for a conventional array.
    pub fn is_client_state_enabled(&self, array: ClientArray) -> Result<bool> {
        self.outside_begin_end()?;
        Ok(self.array_parameter(self.array_number(array), VertexAttribQuery::Enabled) != 0)
    }

    /// The value of a `glGet` name about arrays, their enables or buffer bindings.
    pub(in crate::gl) fn array_state(&self, name: u32) -> Option<u32> {
        let locked = self.arrays.locked.clone().unwrap_or_default();
        Some(match name {
            GL_ARRAY_BUFFER_BINDING => buffer_name(&self.buffers.array),
            GL_ELEMENT_ARRAY_BUFFER_BINDING => buffer_name(&self.arrays.bound.elements),
            GL_PIXEL_PACK_BUFFER_BINDING => buffer_name(&self.buffers.pixel_pack),
            GL_PIXEL_UNPACK_BUFFER_BINDING => buffer_name(&self.buffers.pixel_unpack),
            GL_VERTEX_ARRAY_BINDING => self.arrays.bound.name,
            GL_CLIENT_ACTIVE_TEXTURE => GL_TEXTURE0 + self.arrays.client_unit as u32,
            GL_ARRAY_ELEMENT_LOCK_FIRST_EXT => locked.start,
            GL_ARRAY_ELEMENT_LOCK_COUNT_EXT => locked.len() as u32,
            // The counts of EXT_vertex_array are hints that may be dropped, and 0 says that they were.
            GL_VERTEX_ARRAY_COUNT_EXT
            | GL_NORMAL_ARRAY_COUNT_EXT
            | GL_COLOR_ARRAY_COUNT_EXT
            | GL_INDEX_ARRAY_COUNT_EXT
            | GL_TEXTURE_COORD_ARRAY_COUNT_EXT
            | GL_EDGE_FLAG_ARRAY_COUNT_EXT => 0,
            _ => array_property(name).map(|(array, query)| self.array_parameter(self.array_number(array), query))?,
        })
    }

    fn array_parameter(&self, number: usize, query: VertexAttribQuery) -> u32 {
        let array = &self.arrays.bound.arrays[number];
        match query {
            VertexAttribQuery::Enabled => (self.arrays.bound.enabled >> number & 1) as u32,
            VertexAttribQuery::Size => array.format.size.into(),
            VertexAttribQuery::Stride => array.stride,
            VertexAttribQuery::Type => array.format.ty.into(),
            VertexAttribQuery::Normalized => array.format.normalized.into(),
            VertexAttribQuery::BufferBinding => buffer_name(&array.pointer.source.buffer().cloned()),
        }
    }
}
