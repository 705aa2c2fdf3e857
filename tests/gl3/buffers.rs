//! Ranges of buffers, copies, and writes between the draws whose shaders read them.

use relicgl::BufferTarget::{CopyRead, CopyWrite, TransformFeedback, Uniform};
use relicgl::*;

use crate::common::{PLAIN, Scene, refusal};
use crate::drawing::*;

#[test]
fn a_copy_moves_just_its_bytes_and_refuses_to_overlap() -> Result {
    let gl = &mut context(1, 1);
    let source = buffer(gl, CopyRead, b"abcdefgh");
    let target = buffer(gl, CopyWrite, b"........");
    gl.copy_buffer_sub_data(CopyRead, CopyWrite, 1, 4, 3)?;
    gl.copy_buffer_sub_data(CopyRead, CopyRead, 0, 6, 2)?;
    assert_eq!(refusal(gl.copy_buffer_sub_data(CopyRead, CopyRead, 0, 2, 3)), ErrorCode::InvalidValue);
    assert_eq!(refusal(gl.copy_buffer_sub_data(CopyRead, CopyWrite, 0, 6, 3)), ErrorCode::InvalidValue);
    assert_eq!([source, target].map(|name| contents::<u8>(gl, name, 8)), [b"abcdefab", b"....bcd."]);
    Ok(())
}

#[test]
fn a_copy_of_what_the_device_wrote_stays_on_the_device() -> Result {
    let gl = &mut context(1, 1);
    use_capturing(gl, ["out int id; void main() { id = gl_VertexID; }", "", ""], &["id"], CaptureMode::Interleaved);
    let target = buffer(gl, CopyWrite, &[9; 4]);
    let source = buffer(gl, TransformFeedback, &[0; 4]);
    gl.bind_buffer_base(TransformFeedback, 0, source)?;
    gl.begin_transform_feedback(Primitive::Points)?;
    gl.draw_arrays(Primitive::Points, 5, 4)?;
    gl.end_transform_feedback()?;
    gl.copy_buffer_sub_data(TransformFeedback, CopyWrite, 4, 8, 8)?;
    gl.copy_buffer_sub_data(TransformFeedback, TransformFeedback, 12, 0, 4)?;
    assert_eq!([source, target].map(|name| contents::<i32>(gl, name, 4)), [[8, 6, 7, 8], [9, 9, 6, 7]]);
    Ok(())
}

#[test]
fn ranges_are_checked_and_reported() -> Result {
    let gl = &mut context(1, 1);
    let name = buffer(gl, CopyRead, &[0; 256]);
    assert_eq!(refusal(gl.bind_buffer_range(Uniform, 0, name, 16, 16)), ErrorCode::InvalidValue);
    assert_eq!(refusal(gl.bind_buffer_range(TransformFeedback, 0, name, 0, 6)), ErrorCode::InvalidValue);
    assert_eq!(refusal(gl.bind_buffer_base(TransformFeedback, 4, name)), ErrorCode::InvalidValue);
    assert_eq!(refusal(gl.bind_buffer_base(CopyRead, 0, name)), ErrorCode::InvalidEnum);
    gl.bind_buffer_range(Uniform, 35, name, 512, 20)?;
    let state = |gl: &Scene, name: u32| gl.get_indexed(StateName::try_from(name).unwrap(), 35).unwrap().integers()[0];
    let names = [raw::GL_UNIFORM_BUFFER_BINDING, raw::GL_UNIFORM_BUFFER_START, raw::GL_UNIFORM_BUFFER_SIZE];
    assert_eq!(names.map(|it| state(gl, it)), [name as i32, 512, 20]);
    gl.delete_buffers(&[name])?;
    assert_eq!(names.map(|it| state(gl, it)), [0; 3]);
    assert_eq!(refusal(Scene::new(PLAIN, 1, 1).bind_buffer(Uniform, 1)), ErrorCode::InvalidEnum);
    Ok(())
}

#[test]
fn each_draw_sees_a_uniform_buffer_as_it_was_and_a_write_ends_no_pass() -> Result {
    // The first is renamed whole, and the second has snapshots taken.
    for size in [4, 4096] {
        let gl = &mut context(8, 1);
        let vertex = "uniform B { vec4 value; }; out vec4 color;
            void main() { gl_Position = vec4((float(gl_VertexID) + 0.5) / 4.0 - 1.0, 0, 0, 1); color = value; }";
        use_stages(gl, [vertex, "", PAINT]);
        let name = buffer(gl, Uniform, &vec![0f32; size]);
        gl.bind_buffer_range(Uniform, 0, name, 0, 16)?;
        gl.finish()?;
        let before = gl.statistics();
        for pixel in 0..8 {
            gl.buffer_sub_data(Uniform, 0, &(pixel as f32 / 255.0).to_ne_bytes())?;
            gl.draw_arrays(Primitive::Points, pixel, 1)?;
        }
        assert_eq!(reds(gl), [0, 1, 2, 3, 4, 5, 6, 7]);
        assert_eq!(gl.statistics().passes - before.passes, 1);
    }
    Ok(())
}
