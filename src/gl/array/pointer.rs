//! Specifying and enabling arrays.

use std::ops::RangeInclusive;

use relicgl_compiler::slot::attribute as slot;

use super::fetch::DataType::{self, *};
use super::fetch::{Array, Format};
use super::memory::{Pointer, Source};
use super::object::GENERIC;
use crate::gl::immediate::Attribute;
use crate::gl::{Context, Result};

gl_enum! {
    /// One of the conventional arrays.
    pub enum ClientArray: "a vertex array" {
        Vertex = GL_VERTEX_ARRAY,
        Normal = GL_NORMAL_ARRAY,
        Color = GL_COLOR_ARRAY,
        SecondaryColor = GL_SECONDARY_COLOR_ARRAY,
        FogCoord = GL_FOG_COORD_ARRAY,
        Index = GL_INDEX_ARRAY,
        EdgeFlag = GL_EDGE_FLAG_ARRAY,
        TextureCoord = GL_TEXTURE_COORD_ARRAY,
        Weight = GL_WEIGHT_ARRAY_ARB | GL_VERTEX_WEIGHT_ARRAY_EXT if "period",
        /// Only in OpenGL ES 1.1, which has no colour index and gives it that slot.
        PointSize = GL_POINT_SIZE_ARRAY_OES,
    }
}

/// As the size of a colour or a generic attribute: four components, of which the first is blue.
pub const BGRA: u32 = crate::raw::GL_BGRA;

const ANY_TYPE: &[DataType] = &[Float, UnsignedByte, Byte, Short, UnsignedShort, Int, UnsignedInt, Double];
const COORDINATE_TYPES: &[DataType] = &[Float, Short, Int, Double];

impl ClientArray {
    /// The sizes and types that the array takes, and whether it normalises integers (OpenGL 2.1, table 2.4).
    fn rules(self) -> (RangeInclusive<u32>, &'static [DataType], bool) {
        match self {
            Self::Vertex => (2..=4, COORDINATE_TYPES, false),
            Self::Normal => (3..=3, &[Float, Byte, Short, Int, Double], true),
            Self::Color => (3..=4, ANY_TYPE, true),
            Self::SecondaryColor => (3..=3, ANY_TYPE, true),
            Self::FogCoord => (1..=1, &[Float, Double], false),
            Self::Index => (1..=1, &[Float, UnsignedByte, Short, Int, Double], false),
            Self::EdgeFlag => (1..=1, &[UnsignedByte], false),
            Self::TextureCoord => (1..=4, COORDINATE_TYPES, false),
            #[cfg(feature = "period")]
            Self::Weight => (1..=4, ANY_TYPE, true),
            Self::PointSize => (1..=1, &[], false),
        }
    }

    /// The same in OpenGL ES 1.1 (table 2.4).
    fn rules_of_es(self) -> (RangeInclusive<u32>, &'static [DataType], bool) {
        const SIGNED: &[DataType] = &[Float, Fixed, Byte, Short];
        match self {
            Self::Vertex | Self::TextureCoord => (2..=4, SIGNED, false),
            Self::Normal => (3..=3, SIGNED, true),
            Self::Color => (4..=4, &[Float, Fixed, UnsignedByte], true),
            Self::PointSize => (1..=1, &[Float, Fixed], false),
            _ => (1..=4, &[], false),
        }
    }
}

/// The number of the array of a generic attribute.
pub(super) fn generic_array(index: u32) -> Result<usize> {
    Attribute::generic(index).map(|_| GENERIC + index as usize)
}

#[inline]
fn checked_size(size: u32) -> Result<u8> {
    if (1..=4).contains(&size) {
        Ok(size as u8)
    } else {
        Err(invalid_value!("an attribute has 1 to 4 components, not {size}"))
    }
}

impl Context {
    /// `glVertexPointer`
    pub fn vertex_pointer(&mut self, size: u32, ty: DataType, stride: u32, pointer: Pointer) -> Result {
        self.conventional_pointer(ClientArray::Vertex, size, ty, stride, pointer)
    }

    /// `glNormalPointer`
    pub fn normal_pointer(&mut self, ty: DataType, stride: u32, pointer: Pointer) -> Result {
        self.conventional_pointer(ClientArray::Normal, 3, ty, stride, pointer)
    }

    /// `glColorPointer`
    pub fn color_pointer(&mut self, size: u32, ty: DataType, stride: u32, pointer: Pointer) -> Result {
        self.conventional_pointer(ClientArray::Color, size, ty, stride, pointer)
    }

    /// `glSecondaryColorPointer`
    pub fn secondary_color_pointer(&mut self, size: u32, ty: DataType, stride: u32, pointer: Pointer) -> Result {
        self.conventional_pointer(ClientArray::SecondaryColor, size, ty, stride, pointer)
    }

    /// `glFogCoordPointer`
    pub fn fog_coord_pointer(&mut self, ty: DataType, stride: u32, pointer: Pointer) -> Result {
        self.conventional_pointer(ClientArray::FogCoord, 1, ty, stride, pointer)
    }

    /// `glIndexPointer`
    pub fn index_pointer(&mut self, ty: DataType, stride: u32, pointer: Pointer) -> Result {
        self.conventional_pointer(ClientArray::Index, 1, ty, stride, pointer)
    }

    /// `glEdgeFlagPointer`
    pub fn edge_flag_pointer(&mut self, stride: u32, pointer: Pointer) -> Result {
        self.conventional_pointer(ClientArray::EdgeFlag, 1, UnsignedByte, stride, pointer)
    }

    /// `glTexCoordPointer`, for the client's active texture unit.
    pub fn tex_coord_pointer(&mut self, size: u32, ty: DataType, stride: u32, pointer: Pointer) -> Result {
        self.conventional_pointer(ClientArray::TextureCoord, size, ty, stride, pointer)
    }

    /// `glPointSizePointerOES`
    pub fn point_size_pointer(&mut self, ty: DataType, stride: u32, pointer: Pointer) -> Result {
        self.es1_command()?;
        self.conventional_pointer(ClientArray::PointSize, 1, ty, stride, pointer)
    }

    /// `glVertexAttribPointer`
    pub fn vertex_attrib_pointer(
        &mut self,
        index: u32,
        size: u32,
        ty: DataType,
        normalized: bool,
        stride: u32,
        pointer: Pointer,
    ) -> Result {
        self.outside_begin_end()?;
        let number = generic_array(index)?;
        if ty == Fixed && !self.is_es() {
            return Err(self.lacks_name(&ty));
        } else if size == BGRA && self.is_gl3() || ty as u8 > Double as u8 && ty != Fixed {
            return self.set_array(number, self.later_format(size, 1..=4, ty, normalized)?, stride, pointer);
        }
        self.set_array(number, Format::new(checked_size(size)?, ty, normalized), stride, pointer)
    }

    /// `glVertexAttribIPointer`
    pub fn vertex_attrib_i_pointer(
        &mut self,
        index: u32,
        size: u32,
        ty: DataType,
        stride: u32,
        pointer: Pointer,
    ) -> Result {
        self.outside_begin_end()?;
        self.gl3_command()?;
        let number = generic_array(index)?;
        let format = Format::of_integers(checked_size(size)?, ty)
            .ok_or_else(|| invalid_enum!("{ty} is not a type of integer"))?;
        self.set_array(number, format, stride, pointer)
    }

    /// `glVertexAttribDivisor`: the array moves on once for so many instances, or with 0 at each vertex.
    pub fn vertex_attrib_divisor(&mut self, index: u32, divisor: u32) -> Result {
        self.outside_begin_end()?;
        self.gl3_command()?;
        let number = generic_array(index)?;
        self.check_vertex_array()?;
        let object = &mut self.arrays.bound;
        object.divisors[index as usize] = divisor;
        object.divided = object.divided & !(1 << number) | u64::from(divisor != 0) << number;
        Ok(())
    }

    /// The core profile has no vertex array object 0.
    #[inline]
    pub(super) fn check_vertex_array(&self) -> Result {
        if self.is_core() && self.arrays.bound.name == 0 {
            Err(invalid_operation!("no vertex array object is bound"))
        } else {
            Ok(())
        }
    }

    /// A format with a type or an order that OpenGL 3 added.
    fn later_format(&self, size: u32, sizes: RangeInclusive<u32>, ty: DataType, normalized: bool) -> Result<Format> {
        self.gl3_name(ty)?;
        match size {
            BGRA if !(ty == UnsignedByte || ty.is_packed()) => {
                Err(invalid_operation!("GL_BGRA cannot be of type {ty}"))
            }
            BGRA if !normalized => Err(invalid_operation!("GL_BGRA must be normalised")),
            BGRA => {
                let mut format = Format::new(4, ty, true);
                format.bgra = true;
                Ok(format)
            }
            _ if !sizes.contains(&size) => Err(invalid_value!("the array cannot have {size} components")),
            // Normals and secondary colours have no choice.
            _ if ty.is_packed() && size != *sizes.end() => Err(invalid_operation!("{ty} has 4 components, not {size}")),
            _ => Ok(Format::new(size as u8, ty, normalized)),
        }
    }

    /// `glEnableClientState`
    pub fn enable_client_state(&mut self, array: ClientArray) -> Result {
        self.fixed_function_command()?;
        self.check_client_array(array)?;
        self.set_array_enabled(self.array_number(array), true)
    }

    /// `glDisableClientState`
    pub fn disable_client_state(&mut self, array: ClientArray) -> Result {
        self.fixed_function_command()?;
        self.check_client_array(array)?;
        self.set_array_enabled(self.array_number(array), false)
    }

    /// `glEnableVertexAttribArray`
    pub fn enable_vertex_attrib_array(&mut self, index: u32) -> Result {
        self.outside_begin_end()?;
        self.set_array_enabled(generic_array(index)?, true)
    }

    /// `glDisableVertexAttribArray`
    pub fn disable_vertex_attrib_array(&mut self, index: u32) -> Result {
        self.outside_begin_end()?;
        self.set_array_enabled(generic_array(index)?, false)
    }

    /// `glClientActiveTexture`, with the unit counted from 0.
    pub fn client_active_texture(&mut self, unit: u32) -> Result {
        self.outside_begin_end()?;
        Attribute::tex_coord(unit)?;
        self.arrays.client_unit = unit as usize;
        Ok(())
    }

    /// `glLockArraysEXT`. It is a promise that draws do not rely on: programs break it, by changing colours and texture
    /// coordinates between passes.
    pub fn lock_arrays(&mut self, first: u32, count: u32) -> Result {
        self.outside_begin_end()?;
        if count == 0 {
            return Err(invalid_value!("no elements to lock"));
        } else if self.arrays.locked.is_some() {
            return Err(invalid_operation!("the arrays are already locked"));
        }
        self.arrays.locked = Some(first..first.saturating_add(count));
        Ok(())
    }

    /// `glUnlockArraysEXT`
    pub fn unlock_arrays(&mut self) -> Result {
        self.outside_begin_end()?;
        self.arrays.locked.take().map(drop).ok_or_else(|| invalid_operation!("the arrays are not locked"))
    }

    #[inline]
    pub(super) fn check_client_array(&self, array: ClientArray) -> Result {
        if array == ClientArray::PointSize && !self.is_es() {
            Err(self.lacks_name(&array))
        } else {
            self.profile_name(array)
        }
    }

    pub(super) fn array_number(&self, array: ClientArray) -> usize {
        match array {
            ClientArray::Vertex => slot::POSITION,
            ClientArray::Normal => slot::NORMAL,
            ClientArray::Color => slot::COLOR,
            ClientArray::SecondaryColor => slot::SECONDARY_COLOR,
            ClientArray::FogCoord => slot::FOG_COORD,
            ClientArray::Index | ClientArray::PointSize => slot::INDEX,
            ClientArray::EdgeFlag => slot::EDGE_FLAG,
            ClientArray::TextureCoord => slot::TEX_COORD + self.arrays.client_unit,
            #[cfg(feature = "period")]
            ClientArray::Weight => slot::WEIGHT,
        }
    }

    pub(super) fn set_array_enabled(&mut self, number: usize, enabled: bool) -> Result {
        self.outside_begin_end()?;
        let mask = &mut self.arrays.bound.enabled;
        *mask = *mask & !(1 << number) | u64::from(enabled) << number;
        self.arrays.bound.routing.differs &= !(1 << number);
        Ok(())
    }

    pub(in crate::gl) fn conventional_pointer(
        &mut self,
        array: ClientArray,
        size: u32,
        ty: DataType,
        stride: u32,
        pointer: Pointer,
    ) -> Result {
        self.outside_begin_end()?;
        self.fixed_function_command()?;
        let (sizes, types, normalized) = if self.is_es() { array.rules_of_es() } else { array.rules() };
        let is_color = matches!(array, ClientArray::Color | ClientArray::SecondaryColor);
        let is_vector =
            is_color || matches!(array, ClientArray::Vertex | ClientArray::Normal | ClientArray::TextureCoord);
        let is_later = ty == HalfFloat && (is_vector || array == ClientArray::FogCoord) || ty.is_packed() && is_vector;
        if self.is_gl3() && if size == BGRA { is_color } else { is_later } {
            let sizes = if array == ClientArray::SecondaryColor && size == 4 && ty.is_packed() { 4..=4 } else { sizes };
            return self.set_array(
                self.array_number(array),
                self.later_format(size, sizes, ty, normalized)?,
                stride,
                pointer,
            );
        } else if !sizes.contains(&size) {
            return Err(invalid_value!("{array} cannot have {size} components"));
        } else if !types.contains(&ty) {
            return Err(invalid_enum!("{array} cannot be of type {ty}"));
        }
        self.set_array(self.array_number(array), Format::new(size as u8, ty, normalized), stride, pointer)
    }

    fn set_array(&mut self, number: usize, format: Format, stride: u32, mut pointer: Pointer) -> Result {
        self.check_vertex_array()?;
        let object = &mut *self.arrays.bound;
        if stride > i32::MAX as u32 {
            return Err(invalid_value!("a stride of {stride} does not fit in a GLsizei"));
        }
        match (&pointer.source, &self.buffers.array) {
            (Source::None, Some(buffer)) => pointer.source = Source::Buffer(buffer.clone()),
            (Source::None, None) if pointer.offset == 0 => {}
            _ if object.takes_client_memory => {}
            _ => return Err(invalid_operation!("the arrays of a vertex array object must be in buffer objects")),
        }
        object.sourced = object.sourced & !(1 << number) | u64::from(!matches!(pointer.source, Source::None)) << number;
        object.arrays[number] = Array { format, stride, pointer };
        Ok(())
    }
}
