//! Choosing the buffers that are drawn to and read from, and the commands that work on whole buffers.

use relicgl::{BufferMask, ColorBuffer};

use super::prelude::*;

commands! {
    gl;
    listed glDrawBuffer(buffer: GLenum) => gl.draw_buffer(buffer.try_into()?);
    listed glDrawBuffers(n: GLsizei, buffers: *const GLenum) => gl.draw_buffers(&buffer_list(gl, n, buffers)?);
    listed glReadBuffer(buffer: GLenum) => gl.read_buffer(buffer.try_into()?);
    direct glNamedFramebufferDrawBuffer(framebuffer: GLuint, buffer: GLenum) =>
        gl.named_framebuffer_draw_buffer(framebuffer, buffer.try_into()?);
    direct glNamedFramebufferDrawBuffers(framebuffer: GLuint, n: GLsizei, buffers: *const GLenum) =>
        gl.named_framebuffer_draw_buffers(framebuffer, &buffer_list(gl, n, buffers)?);
    direct glNamedFramebufferReadBuffer(framebuffer: GLuint, buffer: GLenum) =>
        gl.named_framebuffer_read_buffer(framebuffer, buffer.try_into()?);

    listed glClear(mask: GLbitfield) => gl.clear(BufferMask::from_bits_retain(mask));
    listed glAccum(op: GLenum, value: GLfloat) => gl.accum(op.try_into()?, value);
    listed glBlitFramebuffer(
        x0: GLint, y0: GLint, x1: GLint, y1: GLint, to_x0: GLint, to_y0: GLint, to_x1: GLint, to_y1: GLint,
        mask: GLbitfield, filter: GLenum
    ) => gl.blit_framebuffer(
        [x0, y0, x1, y1], [to_x0, to_y0, to_x1, to_y1], BufferMask::from_bits_retain(mask), filter.try_into()?
    );
}

/// # Safety
/// `buffers` must be null, or good for `count` names if that many draw buffers exist.
unsafe fn buffer_list(gl: &Context, count: GLsizei, buffers: *const GLenum) -> Result<Vec<ColorBuffer>> {
    let most = gl.gpu().info().limits.draw_buffers;
    // OpenGL ES has one error for every name that a slot does not take.
    let code = if gl.is_es() { ErrorCode::InvalidOperation } else { ErrorCode::InvalidEnum };
    let convert = |&buffer: &GLenum| ColorBuffer::try_from(buffer).map_err(|error| Error::new(code, error));
    match u32::try_from(count) {
        Err(_) if gl.is_es() => unsigned::<u32, _>(count).map(|_| Vec::new()),
        // The reference page says so, where later versions of OpenGL have GL_INVALID_VALUE.
        Err(_) => Err(Error::new(ErrorCode::InvalidEnum, format_args!("{count} draw buffers: the count is negative"))),
        Ok(count) if count > most => Err(Error::new(
            ErrorCode::InvalidValue,
            format_args!("{count} draw buffers: GL_MAX_DRAW_BUFFERS is {most}"),
        )),
        // SAFETY: the caller's promise.
        Ok(count) => unsafe { slice(buffers, count) }?.iter().map(convert).collect(),
    }
}
