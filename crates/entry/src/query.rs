//! Queries.

use super::prelude::*;

commands! {
    gl;
    direct glGenQueries(n: GLsizei, names: *mut GLuint) => write_names(gl, n, names, Context::gen_query);
    direct glDeleteQueries(n: GLsizei, names: *const GLuint) => gl.delete_queries(&slice(names, n)?);
    direct glIsQuery(name: GLuint) -> GLboolean => gl.is_query(name);
    listed glBeginQuery(target: GLenum, name: GLuint) => gl.begin_query_of(target.try_into()?, name);
    listed glEndQuery(target: GLenum) => gl.end_query_of(target.try_into()?);
    direct glGetQueryiv(target: GLenum, name: GLenum, out: *mut GLint) =>
        target_parameter(gl, target, name).map(|value| write(out, value as GLint));
    direct glGetQueryObjectuiv(query: GLuint, name: GLenum, out: *mut GLuint) =>
        query_parameter(gl, query, name).map(|value| write(out, value));
    direct glGetQueryObjectiv(query: GLuint, name: GLenum, out: *mut GLint) =>
        query_parameter(gl, query, name).map(|value| write(out, value.try_into().unwrap_or(GLint::MAX)));
}

fn target_parameter(gl: &Context, target: GLenum, name: GLenum) -> Result<u32> {
    gl.outside_begin_end()?;
    match name {
        raw::GL_CURRENT_QUERY => gl.current_query_of(target.try_into()?),
        raw::GL_QUERY_COUNTER_BITS => gl.query_counter_bits(target.try_into()?),
        _ => Err(unknown(name, "a parameter of a query target")),
    }
}

pub(super) fn query_parameter(gl: &mut Context, query: GLuint, name: GLenum) -> Result<u32> {
    match name {
        raw::GL_QUERY_RESULT => gl.query_result(query),
        raw::GL_QUERY_RESULT_AVAILABLE => gl.query_result_available(query).map(u32::from),
        _ => gl.outside_begin_end().and(Err(unknown(name, "a parameter of a query"))),
    }
}
