//! Clearing single buffers, clamping colours, layered attachments and samples.

use relicgl::raw::*;
use relicgl::{ClearColor, StateName};

use crate::get::store;
use crate::prelude::*;

commands! {
    gl;
    listed glClearBufferfv(buffer: GLenum, slot: GLint, value: *const GLfloat) =>
        match buffer {
            GL_COLOR => gl.clear_color_buffer(unsigned(slot)?, ClearColor::Float(read(value)?)),
            GL_DEPTH => gl.clear_depth_stencil_buffer(Some(only(slot, value)?), None),
            _ => Err(unknown(buffer, "a buffer that is cleared to floats"))?,
        };
    listed glClearBufferiv(buffer: GLenum, slot: GLint, value: *const GLint) =>
        match buffer {
            GL_COLOR => gl.clear_color_buffer(unsigned(slot)?, ClearColor::Int(read(value)?)),
            GL_STENCIL => gl.clear_depth_stencil_buffer(None, Some(only(slot, value)?)),
            _ => Err(unknown(buffer, "a buffer that is cleared to integers"))?,
        };
    listed glClearBufferuiv(buffer: GLenum, slot: GLint, value: *const GLuint) =>
        match buffer {
            GL_COLOR => gl.clear_color_buffer(unsigned(slot)?, ClearColor::Uint(read(value)?)),
            _ => Err(unknown(buffer, "a buffer that is cleared to unsigned integers"))?,
        };
    listed glClearBufferfi(buffer: GLenum, slot: GLint, depth: GLfloat, stencil: GLint) =>
        match buffer {
            GL_DEPTH_STENCIL => gl.clear_depth_stencil_buffer(Some(only(slot, &depth)?), Some(stencil)),
            _ => Err(unknown(buffer, "GL_DEPTH_STENCIL"))?,
        };
    listed glClearColorIiEXT(r: GLint, g: GLint, b: GLint, a: GLint) =>
        gl.clear_color_integers([r, g, b, a].map(i64::from));
    listed glClearColorIuiEXT(r: GLuint, g: GLuint, b: GLuint, a: GLuint) =>
        gl.clear_color_integers([r, g, b, a].map(i64::from));

    listed glClampColor(target: GLenum, mode: GLenum) => gl.clamp_color(target.try_into()?, mode.try_into()?);
    direct glFramebufferTexture(target: GLenum, at: GLenum, name: GLuint, level: GLint) =>
        gl.framebuffer_texture_layered(target.try_into()?, at.try_into()?, name, level as u32);

    listed glSampleMaski(word: GLuint, mask: GLbitfield) => gl.sample_mask(word, mask);
    direct glGetMultisamplefv(name: GLenum, sample: GLuint, out: *mut GLfloat) =>
        match name {
            GL_SAMPLE_POSITION => gl.get_sample_position(sample).map(|position| write_all(out, position)),
            _ => Err(unknown(name, "GL_SAMPLE_POSITION"))?,
        };
    direct glGetInteger64i_v(name: GLenum, index: GLuint, out: *mut GLint64) =>
        store(gl.get_indexed(StateName::try_from(name)?, index), out);
}

/// The value for a depth or stencil buffer, of which there is one.
///
/// # Safety
/// `value` must be null, or good for one value.
unsafe fn only<T: Copy>(slot: GLint, value: *const T) -> Result<T> {
    if slot != 0 {
        return Err(Error::new(ErrorCode::InvalidValue, format_args!("depth and stencil are buffer 0, not {slot}")));
    }
    // SAFETY: the caller's promise.
    unsafe { read(value) }.map(|[value]| value)
}
