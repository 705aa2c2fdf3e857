//! Drawing from arrays. Each vertex is a point in a pixel of the bottom row, and the row is read back.

use relicgl::BufferTarget::{Array, ElementArray};
use relicgl::BufferUsage::StaticDraw;
use relicgl::DataType::{self, Float, UnsignedByte};
use relicgl::ErrorCode::{InvalidOperation, InvalidValue};
use relicgl::Primitive::Points;
use relicgl::{
    BufferAccess, Capability, ClientArray, Context, IndexType, Indices, ListMode, PixelFormat, PixelType, Pointer,
    ProgramTarget, Rect, Result, raw,
};

use crate::{SIZE, context, refusal};

/// The centre of a pixel of the bottom row.
fn centre(x: usize) -> [f32; 2] {
    [x as f32 + 0.5, 0.5].map(|window| window * 2.0 / SIZE as f32 - 1.0)
}

/// Element `n` lies in pixel `n % 8`.
fn positions(count: usize) -> Vec<[f32; 2]> {
    (0..count).map(|n| centre(n % SIZE as usize)).collect()
}

fn reds(values: impl IntoIterator<Item = u8>) -> Vec<[u8; 3]> {
    values.into_iter().map(|red| [red, 0, 0]).collect()
}

/// Element `n` has the red value `n + 1`.
fn with_client_arrays() -> Result<Context> {
    let mut gl = context();
    gl.vertex_pointer(2, Float, 0, positions(200)[..].into())?;
    gl.color_pointer(3, UnsignedByte, 0, reds(1..=200)[..].into())?;
    gl.enable_client_state(ClientArray::Vertex)?;
    gl.enable_client_state(ClientArray::Color)?;
    Ok(gl)
}

/// The same in buffers 1 and 2, of which the colours' stays bound.
fn with_buffers() -> Result<Context> {
    let mut gl = with_client_arrays()?;
    gl.bind_buffer(Array, 1)?;
    gl.buffer_data(Array, bytemuck::cast_slice(&positions(200)), StaticDraw)?;
    gl.vertex_pointer(2, Float, 0, Pointer::in_buffer(0))?;
    gl.bind_buffer(Array, 2)?;
    gl.buffer_data(Array, reds(1..=200).as_flattened(), StaticDraw)?;
    gl.color_pointer(3, UnsignedByte, 0, Pointer::in_buffer(0))?;
    Ok(gl)
}

fn row(gl: &mut Context) -> Result<[u8; SIZE as usize]> {
    let mut row = [0; SIZE as usize];
    gl.read_pixels(Rect::new(0, 0, SIZE as i32, 1), PixelFormat::Red, PixelType::UnsignedByte, &mut row)?;
    Ok(row)
}

#[test]
fn each_run_draws_its_own_elements() -> Result {
    let mut gl = with_client_arrays()?;
    gl.multi_draw_arrays(Points, &[(1, 2), (50, 0), (13, 2)])?;
    assert_eq!(row(&mut gl)?, [0, 2, 3, 0, 0, 14, 15, 0]);
    Ok(())
}

#[test]
fn indices_of_each_type_select_elements_whether_dense_or_sparse() -> Result {
    let mut gl = with_client_arrays()?;
    gl.draw_elements(Points, [17u8, 16][..].into())?;
    gl.draw_range_elements(Points, 0, 1, [2u16, 195][..].into())?;
    gl.multi_draw_elements(Points, &[[100u32][..].into(), [6u32, 199][..].into()])?;
    assert_eq!(row(&mut gl)?, [17, 18, 3, 196, 101, 0, 7, 200]);
    assert_eq!(refusal(gl.draw_range_elements(Points, 1, 0, [0u8][..].into())), InvalidValue);
    Ok(())
}

#[test]
fn every_type_of_colour_is_normalised() -> Result {
    let mut gl = with_client_arrays()?;
    // Each is 0.2, and (2c + 1) / (2^b - 1) for a signed type.
    let colors: [(DataType, Pointer); 8] = [
        (DataType::Byte, [25i8; 24][..].into()),
        (DataType::UnsignedByte, [51u8; 24][..].into()),
        (DataType::Short, [6553i16; 24][..].into()),
        (DataType::UnsignedShort, [13107u16; 24][..].into()),
        (DataType::Int, [i32::MAX / 5; 24][..].into()),
        (DataType::UnsignedInt, [u32::MAX / 5; 24][..].into()),
        (DataType::Float, [0.2f32; 24][..].into()),
        (DataType::Double, [0.2f64; 24][..].into()),
    ];
    for (element, (ty, pointer)) in (0..).zip(colors) {
        gl.color_pointer(3, ty, 0, pointer)?;
        gl.draw_arrays(Points, element, 1)?;
    }
    assert_eq!(row(&mut gl)?, [51; 8]);
    Ok(())
}

#[test]
fn a_disabled_array_gives_way_to_the_current_value() -> Result {
    let mut gl = with_client_arrays()?;
    gl.disable_client_state(ClientArray::Color)?;
    gl.draw_arrays(Points, 0, 1)?;
    gl.disable_client_state(ClientArray::Vertex)?;
    gl.draw_arrays(Points, 1, 1)?;
    assert_eq!(row(&mut gl)?, [255, 0, 0, 0, 0, 0, 0, 0]);
    Ok(())
}

#[test]
fn generic_attribute_zero_replaces_the_positions() -> Result {
    let mut gl = with_client_arrays()?;
    gl.vertex_attrib_pointer(0, 2, Float, false, 0, [centre(5)][..].into())?;
    gl.enable_vertex_attrib_array(0)?;
    gl.draw_arrays(Points, 0, 1)?;
    assert_eq!(row(&mut gl)?, [0, 0, 0, 0, 0, 1, 0, 0]);
    Ok(())
}

#[test]
fn a_vertex_program_draws_without_any_array() -> Result {
    let mut gl = context();
    let text = b"!!ARBvp1.0\nMOV result.position, {-0.875, -0.875, 0, 1}; MOV result.color, 1; END";
    gl.program_string_arb(ProgramTarget::Vertex, text)?;
    gl.enable(Capability::try_from(raw::GL_VERTEX_PROGRAM_ARB)?)?;
    gl.draw_arrays(Points, 0, 1)?;
    assert_eq!(row(&mut gl)?, [255, 0, 0, 0, 0, 0, 0, 0]);
    Ok(())
}

#[test]
fn an_array_element_makes_its_vertex_last() -> Result {
    let mut gl = with_client_arrays()?;
    gl.begin(Points)?;
    gl.array_element(9)?;
    gl.array_element(3)?;
    assert_eq!(refusal(gl.draw_arrays(Points, 0, 1)), InvalidOperation);
    gl.end()?;
    assert_eq!(row(&mut gl)?, [0, 10, 0, 4, 0, 0, 0, 0]);
    Ok(())
}

#[test]
fn a_list_keeps_the_values_that_the_arrays_had() -> Result {
    let mut gl = with_buffers()?;
    gl.new_list(1, ListMode::Compile)?;
    gl.draw_arrays(Points, 0, 2)?;
    gl.end_list()?;
    assert_eq!(row(&mut gl)?, [0; 8]);
    gl.delete_buffers(&[1, 2])?;
    gl.call_list(1)?;
    assert_eq!(row(&mut gl)?, [1, 2, 0, 0, 0, 0, 0, 0]);
    Ok(())
}

#[test]
fn reads_past_the_end_of_a_buffer_are_harmless() -> Result {
    let mut gl = with_buffers()?;
    gl.draw_arrays(Points, 198, u32::MAX)?;
    gl.draw_arrays(Points, u32::MAX, u32::MAX)?;
    gl.bind_buffer(ElementArray, 3)?;
    gl.buffer_data(ElementArray, bytemuck::cast_slice(&[u32::MAX, 0]), StaticDraw)?;
    for offset in [0, 7, usize::MAX] {
        gl.draw_elements(Points, Indices::Buffer { ty: IndexType::UnsignedInt, offset, count: u32::MAX })?;
    }
    assert_eq!(row(&mut gl)?, [1, 0, 0, 0, 0, 0, 199, 200]);
    Ok(())
}

#[test]
fn a_mapped_buffer_cannot_be_drawn_from() -> Result {
    let mut gl = with_buffers()?;
    gl.map_buffer(Array, BufferAccess::ReadOnly)?;
    assert_eq!(refusal(gl.draw_arrays(Points, 0, 1)), InvalidOperation);
    Ok(())
}

#[test]
fn a_draw_that_repeats_sees_every_kind_of_change() -> Result {
    let mut gl = with_buffers()?;
    let last_after_repeats = |gl: &mut Context| {
        (0..3).try_for_each(|_| gl.draw_arrays(Points, 0, 200))?;
        row(gl).map(|row| row[7])
    };
    assert_eq!(last_after_repeats(&mut gl)?, 200);
    gl.buffer_sub_data(Array, 199 * 3, &[7])?;
    assert_eq!(last_after_repeats(&mut gl)?, 7);
    gl.map_buffer(Array, BufferAccess::WriteOnly)?;
    gl.with_mapped_buffer(Array, |bytes| bytes[199 * 3] = 8)?;
    gl.unmap_buffer(Array)?;
    assert_eq!(last_after_repeats(&mut gl)?, 8);
    gl.color_pointer(3, UnsignedByte, 1, Pointer::in_buffer(2))?;
    assert_eq!(last_after_repeats(&mut gl)?, 68);

    gl.delete_buffers(&[2])?;
    gl.bind_buffer(Array, 2)?;
    gl.buffer_data(Array, &[9; 600], StaticDraw)?;
    gl.color_pointer(3, UnsignedByte, 1, Pointer::in_buffer(2))?;
    assert_eq!(last_after_repeats(&mut gl)?, 9);
    Ok(())
}
