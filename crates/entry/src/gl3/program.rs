//! Unsigned uniforms, uniform blocks, and the outputs of fragment shaders.

use relicgl::raw::*;
use relicgl::{ActiveUniformBlock, ProgramQuery, ShaderType};

use crate::prelude::*;
use crate::shader::write_text;

commands! {
    gl;
    listed glUniform1ui(at: GLint, x: GLuint) => gl.uniform(at, x);
    listed glUniform2ui(at: GLint, x: GLuint, y: GLuint) => gl.uniform(at, [x, y]);
    listed glUniform3ui(at: GLint, x: GLuint, y: GLuint, z: GLuint) => gl.uniform(at, [x, y, z]);
    listed glUniform4ui(at: GLint, x: GLuint, y: GLuint, z: GLuint, w: GLuint) => gl.uniform(at, [x, y, z, w]);
    listed glUniform1uiv(at: GLint, count: GLsizei, values: *const GLuint) =>
        gl.uniform_array(at, &slice(values, count)?);
    listed glUniform2uiv(at: GLint, count: GLsizei, values: *const GLuint) =>
        gl.uniform_array(at, &slice(values.cast::<[GLuint; 2]>(), count)?);
    listed glUniform3uiv(at: GLint, count: GLsizei, values: *const GLuint) =>
        gl.uniform_array(at, &slice(values.cast::<[GLuint; 3]>(), count)?);
    listed glUniform4uiv(at: GLint, count: GLsizei, values: *const GLuint) =>
        gl.uniform_array(at, &slice(values.cast::<[GLuint; 4]>(), count)?);
    direct glGetUniformuiv(program: GLuint, at: GLint, out: *mut GLuint) =>
        gl.gl3_command().and_then(|()| gl.get_uniform(program, at))
            .map(|values| write_all(out, values.iter().map(|value| value.round() as GLuint)));

    direct glGetUniformIndices(program: GLuint, count: GLsizei, names: *const *const GLchar, out: *mut GLuint) =>
        uniform_indices(gl, program, count, names).map(|indices| write_all(out, indices));
    direct glGetActiveUniformsiv(
        program: GLuint, count: GLsizei, indices: *const GLuint, name: GLenum, out: *mut GLint
    ) => gl.get_active_uniforms(program, &slice(indices, count)?, name.try_into()?).map(|all| write_all(out, all));
    direct glGetActiveUniformName(
        program: GLuint, index: GLuint, capacity: GLsizei, length: *mut GLsizei, out: *mut GLchar
    ) => {
        let uniform = gl.gl3_command().and_then(|()| gl.get_active_uniform(program, index));
        write_text(uniform.map(|uniform| uniform.name), capacity, length, out)
    };

    direct glGetUniformBlockIndex(program: GLuint, name: *const GLchar) -> GLuint = GL_INVALID_INDEX =>
        gl.get_uniform_block_index(program, &string(name, -1)?).map(|index| index.unwrap_or(GL_INVALID_INDEX));
    direct glGetActiveUniformBlockiv(program: GLuint, index: GLuint, name: GLenum, out: *mut GLint) =>
        gl.get_active_uniform_block(program, index).and_then(|block| block_parameter(block, name))
            .map(|values| write_all(out.cast(), values));
    direct glGetActiveUniformBlockName(
        program: GLuint, index: GLuint, capacity: GLsizei, length: *mut GLsizei, out: *mut GLchar
    ) => write_text(gl.get_active_uniform_block(program, index).map(|block| block.name), capacity, length, out);
    listed glUniformBlockBinding(program: GLuint, index: GLuint, binding: GLuint) =>
        gl.uniform_block_binding(program, index, binding);

    direct glBindFragDataLocation(program: GLuint, color: GLuint, name: *const GLchar) =>
        gl.bind_frag_data_location(program, color, 0, &string(name, -1)?);
    direct glBindFragDataLocationIndexed(program: GLuint, color: GLuint, index: GLuint, name: *const GLchar) =>
        gl.bind_frag_data_location(program, color, index, &string(name, -1)?);
    direct glGetFragDataLocation(program: GLuint, name: *const GLchar) -> GLint = -1 =>
        gl.get_frag_data_location(program, &string(name, -1)?).map(|found| found.map_or(-1, |it| it.0 as GLint));
    direct glGetFragDataIndex(program: GLuint, name: *const GLchar) -> GLint = -1 =>
        gl.get_frag_data_location(program, &string(name, -1)?).map(|found| found.map_or(-1, |it| it.1 as GLint));
}

/// # Safety
/// `names` must be null, or good for `count` strings.
unsafe fn uniform_indices(
    gl: &Context,
    program: GLuint,
    count: GLsizei,
    names: *const *const GLchar,
) -> Result<Vec<u32>> {
    // The program is checked even if no name is given.
    gl.gl3_command().and_then(|()| gl.get_program(program, ProgramQuery::LinkStatus))?;
    // SAFETY: the caller's promise.
    unsafe {
        let index = |&name| Ok(gl.get_uniform_index(program, &string(name, -1)?)?.unwrap_or(GL_INVALID_INDEX));
        slice(names, count)?.iter().map(index).collect()
    }
}

fn block_parameter(block: ActiveUniformBlock, name: GLenum) -> Result<Vec<u32>> {
    Ok(vec![match name {
        GL_UNIFORM_BLOCK_BINDING => block.binding,
        GL_UNIFORM_BLOCK_DATA_SIZE => block.size,
        GL_UNIFORM_BLOCK_NAME_LENGTH => block.name.len() as u32 + 1,
        GL_UNIFORM_BLOCK_ACTIVE_UNIFORMS => block.uniforms.len() as u32,
        GL_UNIFORM_BLOCK_ACTIVE_UNIFORM_INDICES => return Ok(block.uniforms),
        GL_UNIFORM_BLOCK_REFERENCED_BY_VERTEX_SHADER => block.stages.contains(&ShaderType::Vertex).into(),
        GL_UNIFORM_BLOCK_REFERENCED_BY_GEOMETRY_SHADER => block.stages.contains(&ShaderType::Geometry).into(),
        GL_UNIFORM_BLOCK_REFERENCED_BY_FRAGMENT_SHADER => block.stages.contains(&ShaderType::Fragment).into(),
        _ => return Err(unknown(name, "a property of a uniform block")),
    }])
}
