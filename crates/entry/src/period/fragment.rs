//! Early forms of fragment operations and queries, and what workstation programs redraw with.

use crate::prelude::*;
use crate::query::query_parameter;

commands! {
    gl;
    listed glStencilFuncSeparateATI(front: GLenum, back: GLenum, reference: GLint, mask: GLuint) =>
        gl.stencil_func_separate_ati(front.try_into()?, back.try_into()?, reference, mask);
    listed glPolygonOffsetEXT(factor: GLfloat, bias: GLfloat) => gl.polygon_offset_ext(factor, bias);

    direct glGenOcclusionQueriesNV(n: GLsizei, names: *mut GLuint) => write_names(gl, n, names, Context::gen_occlusion_query);
    direct glDeleteOcclusionQueriesNV(n: GLsizei, names: *const GLuint) => gl.delete_occlusion_queries(&slice(names, n)?);
    direct glIsOcclusionQueryNV(name: GLuint) -> GLboolean => gl.is_query(name);
    listed glBeginOcclusionQueryNV(name: GLuint) => gl.begin_query(name);
    listed glEndOcclusionQueryNV() => gl.end_query();
    // Its two names became those of OpenGL 1.5, with the same numbers.
    direct glGetOcclusionQueryuivNV(query: GLuint, name: GLenum, out: *mut GLuint) =>
        query_parameter(gl, query, name).map(|value| write(out, value));
    direct glGetOcclusionQueryivNV(query: GLuint, name: GLenum, out: *mut GLint) =>
        query_parameter(gl, query, name).map(|value| write(out, value.try_into().unwrap_or(GLint::MAX)));

    // It tells whether there is memory to spare for regions.
    direct glBufferRegionEnabled() -> GLuint => gl.outside_begin_end().map(|()| true);
    direct glNewBufferRegion(buffer: GLenum) -> GLuint => gl.new_buffer_region(buffer.try_into()?);
    direct glDeleteBufferRegion(name: GLuint) => gl.delete_buffer_region(name);
    listed glReadBufferRegion(name: GLuint, x: GLint, y: GLint, width: GLsizei, height: GLsizei) =>
        gl.read_buffer_region(name, Rect::new(x, y, width, height));
    listed glDrawBufferRegion(name: GLuint, x: GLint, y: GLint, width: GLsizei, height: GLsizei, to_x: GLint, to_y: GLint) =>
        gl.draw_buffer_region(name, Rect::new(x, y, width, height), to_x, to_y);
    direct glAddSwapHintRectWIN(x: GLint, y: GLint, width: GLsizei, height: GLsizei) =>
        gl.add_swap_hint_rect(Rect::new(x, y, width, height));
}
