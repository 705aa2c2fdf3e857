//! Builds programs of up to three stages, fills buffers, and reads what transform feedback recorded.

use relicgl::*;

use crate::common::Scene;

/// Writes the varying `color`.
pub const PAINT: &str = "in vec4 color; out vec4 result; void main() { result = color; }";

/// Black, with a vertex array object bound.
pub fn context(width: u32, height: u32) -> Scene {
    let mut gl = crate::scene(Profile::Compatibility, width, height);
    let arrays = gl.gen_vertex_array().unwrap();
    gl.bind_vertex_array(arrays).unwrap();
    gl.fill(crate::common::BLACK);
    gl
}

/// Links and uses the stages whose source is not empty: vertex, geometry and fragment.
pub fn use_stages(gl: &mut Context, sources: [&str; 3]) -> u32 {
    use_capturing(gl, sources, &[], CaptureMode::Interleaved)
}

pub fn use_capturing(gl: &mut Context, sources: [&str; 3], varyings: &[&str], mode: CaptureMode) -> u32 {
    let program = gl.create_program().unwrap();
    let types = [raw::GL_VERTEX_SHADER, raw::GL_GEOMETRY_SHADER, raw::GL_FRAGMENT_SHADER];
    for (ty, source) in types.into_iter().zip(sources).filter(|(_, source)| !source.is_empty()) {
        let shader = gl.create_shader(ty.try_into().unwrap()).unwrap();
        let version = if gl.is_core() { "#version 330\n" } else { "#version 330 compatibility\n" };
        gl.shader_source(shader, &[version, source]).unwrap();
        assert!(gl.compile_shader(shader).unwrap(), "{}", gl.get_shader_info_log(shader).unwrap());
        gl.attach_shader(program, shader).unwrap();
    }
    gl.transform_feedback_varyings(program, varyings, mode).unwrap();
    assert!(gl.link_program(program).unwrap(), "{}", gl.get_program_info_log(program).unwrap());
    gl.use_program(program).unwrap();
    program
}

/// A new buffer, bound to `target`.
pub fn buffer<T: bytemuck::NoUninit>(gl: &mut Context, target: BufferTarget, data: &[T]) -> u32 {
    let name = gl.gen_buffer().unwrap();
    gl.bind_buffer(target, name).unwrap();
    gl.buffer_data(target, bytemuck::cast_slice(data), BufferUsage::DynamicDraw).unwrap();
    name
}

/// Feeds an attribute from a new buffer.
pub fn feed<const N: usize>(gl: &mut Context, index: u32, values: &[[f32; N]]) -> u32 {
    let name = buffer(gl, BufferTarget::Array, values);
    gl.vertex_attrib_pointer(index, N as u32, DataType::Float, false, 0, Pointer::in_buffer(0)).unwrap();
    gl.enable_vertex_attrib_array(index).unwrap();
    name
}

pub fn contents<T: bytemuck::Pod>(gl: &mut Context, name: u32, count: usize) -> Vec<T> {
    let mut values = vec![T::zeroed(); count];
    gl.bind_buffer(BufferTarget::CopyRead, name).unwrap();
    gl.get_buffer_sub_data(BufferTarget::CopyRead, 0, bytemuck::cast_slice_mut(&mut values)).unwrap();
    values
}

/// What `draw` has the program in use record in room for `count` words, which start as -1.
pub fn captured<T: bytemuck::Pod>(
    gl: &mut Context,
    primitive: Primitive,
    count: usize,
    draw: impl FnOnce(&mut Context) -> Result,
) -> Vec<T> {
    let name = buffer(gl, BufferTarget::TransformFeedback, &vec![-1i32; count]);
    gl.bind_buffer_base(BufferTarget::TransformFeedback, 0, name).unwrap();
    gl.enable(Capability::RasterizerDiscard).unwrap();
    gl.begin_transform_feedback(primitive).unwrap();
    draw(gl).unwrap();
    gl.end_transform_feedback().unwrap();
    gl.disable(Capability::RasterizerDiscard).unwrap();
    contents(gl, name, count)
}

/// The red of each pixel.
pub fn reds(gl: &mut Scene) -> Vec<u8> {
    gl.pixels().iter().map(|pixel| pixel[0]).collect()
}
