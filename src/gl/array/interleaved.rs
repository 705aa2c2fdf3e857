//! `glInterleavedArrays`.

use super::fetch::DataType::{self, Float, UnsignedByte};
use super::memory::Pointer;
use super::pointer::ClientArray;
use crate::gl::{Context, Result};

gl_enum! {
    /// Which texture coordinates, colour, normal and position lie one after another in each vertex.
    pub enum InterleavedFormat: "an interleaved format" {
        V2f = GL_V2F,
        V3f = GL_V3F,
        C4ubV2f = GL_C4UB_V2F,
        C4ubV3f = GL_C4UB_V3F,
        C3fV3f = GL_C3F_V3F,
        N3fV3f = GL_N3F_V3F,
        C4fN3fV3f = GL_C4F_N3F_V3F,
        T2fV3f = GL_T2F_V3F,
        T4fV4f = GL_T4F_V4F,
        T2fC4ubV3f = GL_T2F_C4UB_V3F,
        T2fC3fV3f = GL_T2F_C3F_V3F,
        T2fN3fV3f = GL_T2F_N3F_V3F,
        T2fC4fN3fV3f = GL_T2F_C4F_N3F_V3F,
        T4fC4fN3fV4f = GL_T4F_C4F_N3F_V4F,
    }
}

impl InterleavedFormat {
    /// Each array in the order of storage, with its size (0 if it is absent) and type (OpenGL 2.1, table 2.5).
    fn parts(self) -> [(ClientArray, u32, DataType); 4] {
        let (tex_coord, color, color_type, normal, vertex) = match self {
            Self::V2f => (0, 0, Float, 0, 2),
            Self::V3f => (0, 0, Float, 0, 3),
            Self::C4ubV2f => (0, 4, UnsignedByte, 0, 2),
            Self::C4ubV3f => (0, 4, UnsignedByte, 0, 3),
            Self::C3fV3f => (0, 3, Float, 0, 3),
            Self::N3fV3f => (0, 0, Float, 3, 3),
            Self::C4fN3fV3f => (0, 4, Float, 3, 3),
            Self::T2fV3f => (2, 0, Float, 0, 3),
            Self::T4fV4f => (4, 0, Float, 0, 4),
            Self::T2fC4ubV3f => (2, 4, UnsignedByte, 0, 3),
            Self::T2fC3fV3f => (2, 3, Float, 0, 3),
            Self::T2fN3fV3f => (2, 0, Float, 3, 3),
            Self::T2fC4fN3fV3f => (2, 4, Float, 3, 3),
            Self::T4fC4fN3fV4f => (4, 4, Float, 3, 4),
        };
        [
            (ClientArray::TextureCoord, tex_coord, Float),
            (ClientArray::Color, color, color_type),
            (ClientArray::Normal, normal, Float),
            (ClientArray::Vertex, vertex, Float),
        ]
    }
}

impl Context {
    /// `glInterleavedArrays`
    pub fn interleaved_arrays(&mut self, format: InterleavedFormat, stride: u32, mut pointer: Pointer) -> Result {
        let bytes = |(_, size, ty): (ClientArray, u32, DataType)| if ty == Float { 4 * size } else { size };
        let parts = format.parts();
        let stride = if stride == 0 { parts.into_iter().map(bytes).sum() } else { stride };
        // The pointers come first: if one is refused, it is the first, and nothing has changed.
        for part @ (array, size, ty) in parts.into_iter().filter(|&(_, size, _)| size != 0) {
            self.conventional_pointer(array, size, ty, stride, pointer.clone())?;
            pointer = pointer.advanced(bytes(part) as usize);
        }
        for (array, size, _) in parts {
            self.set_array_enabled(self.array_number(array), size != 0)?;
        }
        [
            ClientArray::EdgeFlag,
            ClientArray::Index,
            ClientArray::SecondaryColor,
            ClientArray::FogCoord,
            #[cfg(feature = "period")]
            ClientArray::Weight,
        ]
        .into_iter()
        .try_for_each(|array| self.disable_client_state(array))
    }
}
