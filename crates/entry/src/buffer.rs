//! Buffer objects.

use relicgl::{BufferTarget, MapAccess};

use super::prelude::*;

commands! {
    gl;
    direct glGenBuffers(n: GLsizei, names: *mut GLuint) => write_names(gl, n, names, Context::gen_buffer);
    direct glDeleteBuffers(n: GLsizei, names: *const GLuint) => gl.delete_buffers(&slice(names, n)?);
    direct glIsBuffer(name: GLuint) -> GLboolean => gl.is_buffer(name);
    direct glBindBuffer(target: GLenum, name: GLuint) => gl.bind_buffer(target.try_into()?, name);
    direct glBufferData(target: GLenum, size: GLsizeiptr, data: *const GLvoid, usage: GLenum) =>
        if data.is_null() {
            gl.allocate_buffer(target.try_into()?, unsigned(size)?, usage.try_into()?)
        } else {
            gl.buffer_data(target.try_into()?, bytes(data, size)?, usage.try_into()?)
        };
    direct glBufferSubData(target: GLenum, offset: GLintptr, size: GLsizeiptr, data: *const GLvoid) =>
        gl.buffer_sub_data(target.try_into()?, unsigned(offset)?, bytes(data, size)?);
    direct glGetBufferSubData(target: GLenum, offset: GLintptr, size: GLsizeiptr, data: *mut GLvoid) =>
        gl.get_buffer_sub_data(target.try_into()?, unsigned(offset)?, bytes_mut(data, size)?);
    direct glMapBuffer(target: GLenum, access: GLenum) -> *mut GLvoid =>
        gl.map_buffer(target.try_into()?, access.try_into()?).and_then(|()| mapped_pointer(gl, target));
    direct glMapBufferRange(target: GLenum, offset: GLintptr, length: GLsizeiptr, access: GLbitfield) -> *mut GLvoid =>
        gl.map_buffer_range(target.try_into()?, unsigned(offset)?, unsigned(length)?, MapAccess::from_bits_retain(access))
            .and_then(|()| mapped_pointer(gl, target));
    direct glFlushMappedBufferRange(target: GLenum, offset: GLintptr, length: GLsizeiptr) =>
        gl.flush_mapped_buffer_range(target.try_into()?, unsigned(offset)?, unsigned(length)?);
    direct glUnmapBuffer(target: GLenum) -> GLboolean => gl.unmap_buffer(target.try_into()?).map(|()| true);
    direct glGetBufferParameteriv(target: GLenum, name: GLenum, out: *mut GLint) =>
        gl.get_buffer_parameter(target.try_into()?, name.try_into()?)
            .map(|value| write(out, value.try_into().unwrap_or(GLint::MAX)));
    direct glGetBufferPointerv(target: GLenum, name: GLenum, out: *mut *mut GLvoid) =>
        match name {
            raw::GL_BUFFER_MAP_POINTER => mapped_pointer(gl, target).map(|pointer| write(out, pointer)),
            _ => Err(unknown(name, "a buffer pointer"))?,
        };
}

fn mapped_pointer(gl: &Context, target: GLenum) -> Result<*mut GLvoid> {
    Ok(gl.get_buffer_pointer(BufferTarget::try_from(target)?)?.cast())
}
