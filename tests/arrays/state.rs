//! The state of arrays, and the objects and stack that hold it.

use relicgl::DataType::{Byte, Float, Short, UnsignedByte};
use relicgl::ErrorCode::{InvalidEnum, InvalidOperation, InvalidValue};
use relicgl::raw::*;
use relicgl::{ArrayPointer, BufferTarget, ClientArray, ClientAttribMask, InterleavedFormat, Pointer, Result};

use crate::{context, integer, refusal};

#[test]
fn each_array_takes_only_its_own_sizes_and_types() {
    let mut gl = context();
    assert_eq!(refusal(gl.vertex_pointer(1, Float, 0, Pointer::default())), InvalidValue);
    assert_eq!(refusal(gl.vertex_pointer(2, Byte, 0, Pointer::default())), InvalidEnum);
    assert_eq!(refusal(gl.normal_pointer(UnsignedByte, 0, Pointer::default())), InvalidEnum);
    assert_eq!(refusal(gl.color_pointer(2, Float, 0, Pointer::default())), InvalidValue);
    assert_eq!(refusal(gl.fog_coord_pointer(Short, 0, Pointer::default())), InvalidEnum);
    assert_eq!(refusal(gl.vertex_attrib_pointer(16, 4, Float, false, 0, Pointer::default())), InvalidValue);
    assert_eq!([GL_VERTEX_ARRAY_SIZE, GL_VERTEX_ARRAY_TYPE].map(|name| integer(&gl, name)), [4, GL_FLOAT]);
}

#[test]
fn texture_coordinate_arrays_follow_the_client_unit() -> Result {
    let mut gl = context();
    gl.client_active_texture(7)?;
    gl.tex_coord_pointer(2, Short, 12, Pointer::default())?;
    assert_eq!(integer(&gl, GL_TEXTURE_COORD_ARRAY_STRIDE), 12);
    gl.client_active_texture(0)?;
    assert_eq!(integer(&gl, GL_TEXTURE_COORD_ARRAY_STRIDE), 0);
    assert_eq!(refusal(gl.client_active_texture(8)), InvalidEnum);
    Ok(())
}

#[test]
fn interleaving_sets_offsets_strides_and_enables() -> Result {
    let mut gl = context();
    gl.enable_client_state(ClientArray::Normal)?;
    gl.enable_client_state(ClientArray::FogCoord)?;
    gl.interleaved_arrays(InterleavedFormat::T2fC4ubV3f, 0, Pointer::in_buffer(100))?;
    let pointers = [ArrayPointer::TextureCoord, ArrayPointer::Color, ArrayPointer::Vertex];
    assert_eq!(pointers.map(|pointer| gl.get_array_pointer(pointer).unwrap()), [100, 108, 112]);
    assert_eq!(integer(&gl, GL_COLOR_ARRAY_STRIDE), 24);
    let arrays = [GL_VERTEX_ARRAY, GL_COLOR_ARRAY, GL_NORMAL_ARRAY, GL_FOG_COORD_ARRAY];
    assert_eq!(arrays.map(|name| integer(&gl, name)), [1, 1, 0, 0]);
    Ok(())
}

#[test]
fn an_object_holds_arrays_and_the_element_buffer_but_not_the_array_buffer() -> Result {
    let mut gl = context();
    let names = [GL_VERTEX_ARRAY_BUFFER_BINDING, GL_ELEMENT_ARRAY_BUFFER_BINDING, GL_ARRAY_BUFFER_BINDING];
    assert_eq!(refusal(gl.bind_vertex_array(1)), InvalidOperation);
    let object = gl.gen_vertex_array()?;
    assert!(!gl.is_vertex_array(object)?);
    gl.bind_vertex_array(object)?;
    assert_eq!(refusal(gl.vertex_pointer(2, Float, 0, [0f32; 2][..].into())), InvalidOperation);
    gl.bind_buffer(BufferTarget::Array, 3)?;
    gl.bind_buffer(BufferTarget::ElementArray, 4)?;
    gl.vertex_pointer(2, Float, 0, Pointer::in_buffer(0))?;

    gl.bind_vertex_array(0)?;
    assert_eq!(names.map(|name| integer(&gl, name)), [0, 0, 3]);
    gl.bind_vertex_array(object)?;
    assert_eq!(names.map(|name| integer(&gl, name)), [3, 4, 3]);
    gl.delete_vertex_arrays(&[object])?;
    assert_eq!(integer(&gl, GL_VERTEX_ARRAY_BINDING), 0);
    Ok(())
}

#[test]
fn popping_restores_arrays_but_brings_no_deleted_buffer_back() -> Result {
    let mut gl = context();
    gl.bind_buffer(BufferTarget::Array, 3)?;
    gl.color_pointer(3, Short, 10, Pointer::in_buffer(0))?;
    gl.push_client_attrib(ClientAttribMask::all())?;
    gl.color_pointer(4, Float, 0, Pointer::in_buffer(0))?;
    gl.delete_buffers(&[3])?;
    gl.pop_client_attrib()?;
    assert_eq!([GL_COLOR_ARRAY_STRIDE, GL_ARRAY_BUFFER_BINDING].map(|name| integer(&gl, name)), [10, 0]);
    assert!(!gl.is_buffer(3)?);
    Ok(())
}

#[test]
fn locks_do_not_nest() -> Result {
    let mut gl = context();
    assert_eq!(refusal(gl.unlock_arrays()), InvalidOperation);
    gl.lock_arrays(2, 5)?;
    assert_eq!(integer(&gl, GL_ARRAY_ELEMENT_LOCK_COUNT_EXT), 5);
    assert_eq!(refusal(gl.lock_arrays(0, 1)), InvalidOperation);
    gl.unlock_arrays()
}
