//! Reading back the state of arrays and buffer bindings.

use relicgl_compiler::slot::attribute as slot;

use super::pointer::{ClientArray, generic_array};
use crate::gl::buffer::buffer_name;
use crate::gl::{Context, Result};

gl_enum! {
    /// What can be asked of a generic attribute's array.
    pub enum VertexAttribQuery: "a vertex attribute parameter" {
        Enabled = GL_VERTEX_ATTRIB_ARRAY_ENABLED,
        Size = GL_VERTEX_ATTRIB_ARRAY_SIZE,
        Stride = GL_VERTEX_ATTRIB_ARRAY_STRIDE,
        Type = GL_VERTEX_ATTRIB_ARRAY_TYPE,
        Normalized = GL_VERTEX_ATTRIB_ARRAY_NORMALIZED,
        BufferBinding = GL_VERTEX_ATTRIB_ARRAY_BUFFER_BINDING,
        Integer = GL_VERTEX_ATTRIB_ARRAY_INTEGER,
        Divisor = GL_VERTEX_ATTRIB_ARRAY_DIVISOR,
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
        Weight = GL_WEIGHT_ARRAY_POINTER_ARB | GL_VERTEX_WEIGHT_ARRAY_POINTER_EXT if "period",
        PointSize = GL_POINT_SIZE_ARRAY_POINTER_OES,
    }
}

impl Context {
    /// `glGetVertexAttrib`, for the state of the attribute's array.
    pub fn get_vertex_attrib(&self, index: u32, query: VertexAttribQuery) -> Result<u32> {
        self.outside_begin_end()?;
        if matches!(query, VertexAttribQuery::Integer | VertexAttribQuery::Divisor) {
            self.gl3_name(query)?;
        }
        Ok(self.array_parameter(generic_array(index)?, query))
    }

    /// `glGetVertexAttrib` with `GL_CURRENT_VERTEX_ATTRIB`.
    pub fn get_current_vertex_attrib(&self, index: u32) -> Result<[f32; 4]> {
        self.outside_begin_end()?;
        generic_array(index)?;
        if index == 0 && !self.is_core() && !self.is_es() {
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
            #[cfg(feature = "period")]
            ArrayPointer::Weight => ClientArray::Weight,
            ArrayPointer::PointSize => ClientArray::PointSize,
        };
        self.check_client_array(array)?;
        #[cfg(feature = "period")]
        if self.array_in_object_buffer(array).is_some() {
            return Ok(0);
        }
        Ok(self.arrays.bound.arrays[self.array_number(array)].pointer.offset)
    }

    /// The buffer that holds a conventional array, and its offset there.
    #[cfg(feature = "period")]
    pub(in crate::gl) fn array_in_buffer(
        &self,
        array: ClientArray,
    ) -> Option<(&crate::gl::buffer::SharedBuffer, usize)> {
        let pointer = &self.arrays.bound.arrays[self.array_number(array)].pointer;
        Some((pointer.source.buffer()?, pointer.offset))
    }

    /// `glIsEnabled`, for a conventional array.
    pub fn is_client_state_enabled(&self, array: ClientArray) -> Result<bool> {
        self.outside_begin_end()?;
        self.check_client_array(array)?;
        Ok(self.array_parameter(self.array_number(array), VertexAttribQuery::Enabled) != 0)
    }

    /// A property of a conventional array, for `glGet`.
    pub(in crate::gl) fn client_array_parameter(&self, array: ClientArray, query: VertexAttribQuery) -> u32 {
        self.array_parameter(self.array_number(array), query)
    }

    fn array_parameter(&self, number: usize, query: VertexAttribQuery) -> u32 {
        let array = &self.arrays.bound.arrays[number];
        match query {
            VertexAttribQuery::Enabled => (self.arrays.bound.enabled >> number & 1) as u32,
            VertexAttribQuery::Integer => array.format.integer.into(),
            VertexAttribQuery::Divisor => self.arrays.bound.divisor(number),
            VertexAttribQuery::Size if array.format.bgra => super::BGRA,
            VertexAttribQuery::Size => array.format.size.into(),
            VertexAttribQuery::Stride => array.stride,
            VertexAttribQuery::Type => array.format.ty.into(),
            VertexAttribQuery::Normalized => array.format.normalized.into(),
            VertexAttribQuery::BufferBinding => buffer_name(&array.pointer.source.buffer().cloned()),
        }
    }
}
