//! Ranges of buffers, and copies between them.

use crate::prelude::*;

commands! {
    gl;
    direct glBindBufferBase(target: GLenum, index: GLuint, name: GLuint) =>
        gl.bind_buffer_base(target.try_into()?, index, name);
    direct glBindBufferOffsetEXT(target: GLenum, index: GLuint, name: GLuint, offset: GLintptr) =>
        gl.bind_buffer_offset(target.try_into()?, index, name, unless_unbinding(name, offset)?);
    direct glBindBufferRange(target: GLenum, index: GLuint, name: GLuint, offset: GLintptr, size: GLsizeiptr) =>
        gl.bind_buffer_range(
            target.try_into()?, index, name, unless_unbinding(name, offset)?, unless_unbinding(name, size)?
        );
    direct glCopyBufferSubData(from: GLenum, to: GLenum, start: GLintptr, offset: GLintptr, size: GLsizeiptr) =>
        gl.copy_buffer_sub_data(from.try_into()?, to.try_into()?, unsigned(start)?, unsigned(offset)?, unsigned(size)?);
    direct glGetBufferParameteri64v(target: GLenum, name: GLenum, out: *mut GLint64) =>
        gl.get_buffer_parameter(target.try_into()?, name.try_into()?).map(|value| write(out, value));
}

/// The range that comes with buffer 0 is ignored.
fn unless_unbinding(name: GLuint, bytes: isize) -> Result<usize> {
    if name == 0 { Ok(0) } else { unsigned(bytes) }
}
