//! Timers, conditional rendering and transform feedback.

use crate::prelude::*;
use crate::query::query_parameter;
use crate::shader::write_variable;

commands! {
    gl;
    listed glQueryCounter(query: GLuint, target: GLenum) => gl.query_counter(query, target.try_into()?);
    direct glGetQueryObjectui64v(query: GLuint, name: GLenum, out: *mut GLuint64) =>
        long_parameter(gl, query, name).map(|value| write(out, value));
    direct glGetQueryObjecti64v(query: GLuint, name: GLenum, out: *mut GLint64) =>
        long_parameter(gl, query, name).map(|value| write(out, value.try_into().unwrap_or(GLint64::MAX)));
    listed glBeginConditionalRender(query: GLuint, mode: GLenum) =>
        gl.begin_conditional_render(query, mode.try_into()?);
    listed glEndConditionalRender() => gl.end_conditional_render();

    listed glBeginTransformFeedback(mode: GLenum) => gl.begin_transform_feedback(mode.try_into()?);
    listed glEndTransformFeedback() => gl.end_transform_feedback();
    direct glTransformFeedbackVaryings(program: GLuint, n: GLsizei, names: *const *const GLchar, mode: GLenum) => {
        let names = slice(names, n)?.iter().map(|&name| string(name, -1)).collect::<Result<Vec<_>>>()?;
        gl.transform_feedback_varyings(program, &Vec::from_iter(names.iter().map(AsRef::as_ref)), mode.try_into()?)
    };
    direct glGetTransformFeedbackVarying(
        program: GLuint, index: GLuint, capacity: GLsizei, length: *mut GLsizei, size: *mut GLsizei, ty: *mut GLenum,
        name: *mut GLchar
    ) => write_variable(gl.get_transform_feedback_varying(program, index), capacity, length, size, ty, name);
}

fn long_parameter(gl: &mut Context, query: GLuint, name: GLenum) -> Result<u64> {
    gl.gl3_command()?;
    if name == raw::GL_QUERY_RESULT {
        gl.query_result_64(query)
    } else {
        query_parameter(gl, query, name).map(u64::from)
    }
}
