//! Instances, base vertices, primitive restart and integer arrays.

use crate::array::{index_runs, indices, pointer};
use crate::prelude::*;

commands! {
    gl;
    direct glDrawArraysInstanced(mode: GLenum, first: GLint, count: GLsizei, n: GLsizei) =>
        gl.draw_arrays_instanced(mode.try_into()?, unsigned(first)?, unsigned(count)?, unsigned(n)?);
    direct glDrawElementsInstanced(mode: GLenum, count: GLsizei, ty: GLenum, at: *const GLvoid, n: GLsizei) =>
        gl.draw_elements_instanced(mode.try_into()?, indices(gl, ty.try_into()?, count, at)?, unsigned(n)?);
    direct glDrawElementsInstancedBaseVertex(
        mode: GLenum, count: GLsizei, ty: GLenum, at: *const GLvoid, n: GLsizei, base: GLint
    ) => gl.draw_elements_instanced_base_vertex(
        mode.try_into()?, indices(gl, ty.try_into()?, count, at)?, unsigned(n)?, base
    );
    listed glDrawElementsBaseVertex(mode: GLenum, count: GLsizei, ty: GLenum, at: *const GLvoid, base: GLint) =>
        gl.draw_elements_base_vertex(mode.try_into()?, indices(gl, ty.try_into()?, count, at)?, base);
    listed glDrawRangeElementsBaseVertex(
        mode: GLenum, start: GLuint, end: GLuint, count: GLsizei, ty: GLenum, at: *const GLvoid, base: GLint
    ) => gl.draw_range_elements_base_vertex(
        mode.try_into()?, start, end, indices(gl, ty.try_into()?, count, at)?, base
    );
    listed glMultiDrawElementsBaseVertex(
        mode: GLenum, counts: *const GLsizei, ty: GLenum, at: *const *const GLvoid, n: GLsizei, bases: *const GLint
    ) => {
        let runs = index_runs(gl, ty.try_into()?, &slice(counts, n)?, &slice(at, n)?)?;
        let runs: Vec<_> = runs.into_iter().zip(slice(bases, n)?.iter().copied()).collect();
        gl.multi_draw_elements_base_vertex(mode.try_into()?, &runs)
    };

    direct glPrimitiveRestartIndex(index: GLuint) => gl.primitive_restart_index(index);
    direct glPrimitiveRestartIndexNV(index: GLuint) => gl.primitive_restart_index(index);
    anywhere glPrimitiveRestartNV() => gl.primitive_restart();
    listed glProvokingVertex(vertex: GLenum) => gl.provoking_vertex(vertex.try_into()?);

    direct glVertexAttribDivisor(index: GLuint, divisor: GLuint) => gl.vertex_attrib_divisor(index, divisor);
    direct glVertexAttribIPointer(index: GLuint, size: GLint, ty: GLenum, stride: GLsizei, at: *const GLvoid) =>
        gl.vertex_attrib_i_pointer(index, unsigned(size)?, ty.try_into()?, unsigned(stride)?, pointer(gl, at));
    direct glGetVertexAttribIiv(index: GLuint, name: GLenum, out: *mut GLint) =>
        attribute_bits(gl, index, name).map(|values| write_all(out.cast(), values));
    direct glGetVertexAttribIuiv(index: GLuint, name: GLenum, out: *mut GLuint) =>
        attribute_bits(gl, index, name).map(|values| write_all(out, values));
}

fn attribute_bits(gl: &Context, index: GLuint, name: GLenum) -> Result<Vec<u32>> {
    gl.outside_begin_end()?;
    gl.gl3_command()?;
    Ok(match name {
        raw::GL_CURRENT_VERTEX_ATTRIB => gl.get_current_vertex_attrib(index)?.map(f32::to_bits).into(),
        _ => vec![gl.get_vertex_attrib(index, name.try_into()?)?],
    })
}
