//! The vendors' array ranges, array objects and fences.

use relicgl::DataType::{Float, UnsignedByte};
use relicgl::ErrorCode::*;
use relicgl::*;

use crate::common::*;

/// The corners of the left pixel of two, and then of the right one.
const CORNERS: [[f32; 2]; 8] = [[0., 0.], [1., 0.], [1., 1.], [0., 1.], [1., 0.], [2., 0.], [1., 1.], [2., 1.]];

#[test]
fn apples_objects_take_any_name_and_the_programs_memory() -> Result {
    let mut gl = Scene::in_pixels(PLAIN, 2, 1);
    gl.fill(BLACK);
    gl.bind_vertex_array_apple(77)?;
    gl.vertex_pointer(2, Float, 0, CORNERS[..].into())?;
    gl.enable_client_state(ClientArray::Vertex)?;
    gl.push_client_attrib(ClientAttribMask::VERTEX_ARRAY)?;
    gl.delete_vertex_arrays(&[77])?;
    assert!(!gl.is_client_state_enabled(ClientArray::Vertex)?);
    gl.pop_client_attrib()?;
    gl.draw_arrays(Primitive::Quads, 0, 4)?;
    assert_eq!(gl.pixels(), [WHITE, BLACK]);

    let standard = gl.gen_vertex_array()?;
    gl.bind_vertex_array(standard)?;
    gl.bind_vertex_array_apple(standard)?;
    assert_eq!(refusal(gl.vertex_pointer(2, Float, 0, CORNERS[..].into())), InvalidOperation);
    Ok(())
}

#[test]
fn atis_object_buffers_feed_arrays_beside_others() -> Result {
    let mut gl = Scene::in_pixels(PLAIN, 2, 1);
    let colors = gl.new_object_buffer([RED; 9].as_flattened(), ObjectBufferUsage::Dynamic)?;
    gl.vertex_pointer(2, Float, 0, CORNERS[..].into())?;
    gl.array_object(ClientArray::Color, 4, UnsignedByte, 0, colors, 4)?;
    gl.enable_client_state(ClientArray::Vertex)?;
    gl.enable_client_state(ClientArray::Color)?;
    gl.update_object_buffer(colors, 20, [GREEN; 4].as_flattened())?;
    gl.new_list(1, ListMode::Compile)?;
    gl.multi_mode_draw_arrays(&[(Primitive::Quads, 0, 4), (Primitive::TriangleStrip, 4, 4)])?;
    gl.end_list()?;
    gl.update_object_buffer(colors, 4, [BLUE; 8].as_flattened())?;
    gl.call_list(1)?;
    assert_eq!(gl.pixels(), [RED, GREEN]);
    gl.multi_mode_draw_elements(&[(Primitive::Polygon, [4_u8, 5, 7, 6][..].into())])?;
    assert_eq!(gl.pixels(), [RED, BLUE]);

    assert_eq!(gl.get_object_buffer(colors)?, (36, ObjectBufferUsage::Dynamic));
    assert_eq!(
        [ClientArray::Color, ClientArray::Vertex].map(|it| gl.get_array_object(it).unwrap()),
        [(colors, 4), (0, 0)]
    );
    assert_eq!(gl.get_array_pointer(ArrayPointer::Color)?, 0);
    assert!(!gl.has_bound_buffer(BufferTarget::Array) && !gl.is_buffer(colors)?);
    for outcome in [
        gl.update_object_buffer(colors, 33, &RED),
        gl.array_object(ClientArray::Color, 4, UnsignedByte, 0, colors, 37),
        gl.array_object(ClientArray::Vertex, 2, UnsignedByte, 0, colors, 0),
        gl.free_object_buffer(colors + 1),
    ] {
        assert_eq!(refusal(outcome), InvalidValue);
    }
    gl.free_object_buffer(colors)?;
    assert!(!gl.is_object_buffer(colors)?);
    Ok(())
}

#[test]
fn the_array_range_is_client_state() -> Result {
    let mut gl = Scene::new(PLAIN, 1, 1);
    let is_valid = |gl: &Context| gl.get(PeriodState::VertexArrayRangeValid).unwrap().booleans()[0];
    gl.push_client_attrib(ClientAttribMask::all())?;
    gl.pixel_store(PixelDirection::Unpack, PixelStoreParameter::ClientStorage(true))?;
    gl.vertex_array_range(0x10000, 64)?;
    gl.set_vertex_array_range_enabled(true)?;
    assert!(!is_valid(&gl));
    gl.enable_client_state(ClientArray::Vertex)?;
    assert!(is_valid(&gl) && gl.get(PeriodState::UnpackClientStorage)?.booleans()[0]);
    assert_eq!(gl.get_vertex_array_range_pointer()?, 0x10000);
    gl.pop_client_attrib()?;
    for name in [PeriodState::VertexArrayRange, PeriodState::VertexArrayRangeLength, PeriodState::UnpackClientStorage] {
        assert_eq!(gl.get(name)?.integers(), [0]);
    }
    Ok(())
}

#[test]
fn a_fence_exists_once_it_is_set() -> Result {
    let mut gl = Scene::new(PLAIN, 1, 1);
    let name = gl.gen_fence()?;
    gl.new_list(1, ListMode::Compile)?;
    gl.set_fence(name)?;
    gl.end_list()?;
    assert!(!gl.is_fence(name)? && gl.test_object(FencedObject::Fence, name)?);
    assert_eq!(refusal(gl.test_fence(name)), InvalidOperation);
    gl.fill(RED);
    gl.call_list(1)?;
    gl.finish_fence(name)?;
    assert!(gl.is_fence(name)? && gl.test_fence(name)? && gl.statistics().submits > 0);
    gl.delete_fences(&[name])?;
    for object in [FencedObject::Fence, FencedObject::Texture, FencedObject::VertexArray] {
        assert_eq!(refusal(gl.finish_object(object, name)), InvalidOperation);
    }
    Ok(())
}
