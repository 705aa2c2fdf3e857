//! Buffer objects.

use relicgl::BufferTarget::Array;
use relicgl::BufferUsage::{DynamicDraw, StaticDraw};
use relicgl::ErrorCode::{InvalidOperation, InvalidValue, OutOfMemory};
use relicgl::{BufferAccess, BufferQuery, Context, MapAccess, Result, raw};

use crate::{context, integer, refusal};

fn with_buffer(data: &[u8]) -> Result<Context> {
    let mut gl = context();
    gl.bind_buffer(Array, 1)?;
    gl.buffer_data(Array, data, StaticDraw)?;
    Ok(gl)
}

fn contents<const N: usize>(gl: &Context) -> Result<[u8; N]> {
    let mut bytes = [0; N];
    gl.get_buffer_sub_data(Array, 0, &mut bytes).map(|()| bytes)
}

#[test]
fn a_name_becomes_a_buffer_when_it_is_first_bound() -> Result {
    let mut gl = context();
    let name = gl.gen_buffer()?;
    assert!(!gl.is_buffer(name)?);
    gl.bind_buffer(Array, name)?;
    assert!(gl.is_buffer(name)?);
    gl.delete_buffers(&[0, name, u32::MAX])?;
    assert!(!gl.is_buffer(name)?);
    assert_eq!(integer(&gl, raw::GL_ARRAY_BUFFER_BINDING), 0);
    assert_eq!(refusal(gl.buffer_data(Array, &[1], StaticDraw)), InvalidOperation);
    Ok(())
}

#[test]
fn a_write_must_fit() -> Result {
    let mut gl = with_buffer(&[1, 2, 3, 4])?;
    gl.buffer_sub_data(Array, 2, &[8, 9])?;
    for offset in [3, usize::MAX] {
        assert_eq!(refusal(gl.buffer_sub_data(Array, offset, &[7, 7])), InvalidValue);
    }
    assert_eq!(contents(&gl)?, [1, 2, 8, 9]);
    Ok(())
}

#[test]
fn a_store_that_cannot_be_had_leaves_the_old_one() -> Result {
    let mut gl = with_buffer(&[1, 2])?;
    for size in [usize::MAX, isize::MAX as usize - 100] {
        assert_eq!(refusal(gl.allocate_buffer(Array, size, DynamicDraw)), OutOfMemory);
    }
    assert_eq!(contents(&gl)?, [1, 2]);
    assert_eq!(gl.get_buffer_parameter(Array, BufferQuery::Usage)?, raw::GL_STATIC_DRAW.into());
    Ok(())
}

#[test]
fn a_mapped_range_is_the_store_and_shuts_out_other_access() -> Result {
    let mut gl = with_buffer(&[1, 2, 3, 4])?;
    gl.map_buffer_range(Array, 1, 2, MapAccess::READ | MapAccess::WRITE)?;
    assert_eq!(gl.get_buffer_pointer(Array)?.addr() % 64, 1);
    gl.with_mapped_buffer(Array, |bytes| bytes.reverse())?;
    assert_eq!(refusal(contents::<4>(&gl)), InvalidOperation);
    assert_eq!(refusal(gl.buffer_sub_data(Array, 0, &[0])), InvalidOperation);
    assert_eq!(refusal(gl.map_buffer(Array, BufferAccess::ReadOnly)), InvalidOperation);
    gl.unmap_buffer(Array)?;
    assert_eq!(contents(&gl)?, [1, 3, 2, 4]);
    assert!(gl.get_buffer_pointer(Array)?.is_null());
    assert_eq!(refusal(gl.unmap_buffer(Array)), InvalidOperation);
    Ok(())
}

#[test]
fn access_flags_must_agree() -> Result {
    let mut gl = with_buffer(&[0; 4])?;
    for (length, access, error) in [
        (4, MapAccess::empty(), InvalidOperation),
        (4, MapAccess::READ | MapAccess::INVALIDATE_RANGE, InvalidOperation),
        (4, MapAccess::READ | MapAccess::FLUSH_EXPLICIT, InvalidOperation),
        (4, MapAccess::from_bits_retain(0x101), InvalidValue),
        (5, MapAccess::WRITE, InvalidValue),
    ] {
        assert_eq!(refusal(gl.map_buffer_range(Array, 0, length, access)), error, "{access:?}");
    }
    gl.map_buffer_range(Array, 2, 2, MapAccess::WRITE | MapAccess::FLUSH_EXPLICIT)?;
    gl.flush_mapped_buffer_range(Array, 0, 2)?;
    assert_eq!(refusal(gl.flush_mapped_buffer_range(Array, 1, 2)), InvalidValue);
    Ok(())
}

#[test]
fn a_buffer_that_one_context_deletes_lives_on_where_it_is_bound() -> Result {
    let mut first = with_buffer(&[5, 6])?;
    let mut second = Context::sharing(&first, first.config());
    second.bind_buffer(Array, 1)?;
    first.delete_buffers(&[1])?;
    assert!(!second.is_buffer(1)?);
    assert_eq!(contents(&second)?, [5, 6]);
    Ok(())
}
