//! Display lists.

use relicgl::raw::*;

use super::prelude::*;

commands! {
    gl;
    direct glGenLists(count: GLsizei) -> GLuint => gl.gen_lists(unsigned(count)?);
    direct glDeleteLists(first: GLuint, count: GLsizei) => gl.delete_lists(first, unsigned(count)?);
    direct glIsList(name: GLuint) -> GLboolean => gl.is_list(name);
    direct glNewList(name: GLuint, mode: GLenum) => gl.new_list(name, mode.try_into()?);
    direct glEndList() => gl.end_list();
    listed glListBase(base: GLuint) => gl.list_base(base);
    anywhere glCallList(name: GLuint) => gl.call_list(name);
    anywhere glCallLists(n: GLsizei, ty: GLenum, names: *const GLvoid) => gl.call_lists(&offsets(n, ty, names)?);
}

/// The offsets from the list base. Negative ones wrap round, as the sum does.
///
/// # Safety
/// `at` must be null, or good for `count` values of the type.
unsafe fn offsets(count: GLsizei, ty: GLenum, at: *const GLvoid) -> Result<Vec<u32>> {
    fn widen<T: Copy>(values: &[T], widen: impl Fn(T) -> u32) -> Vec<u32> {
        values.iter().copied().map(widen).collect()
    }
    // SAFETY: the caller's promise.
    Ok(unsafe {
        match ty {
            GL_BYTE => widen(&slice(at.cast(), count)?, i8::enumerant),
            GL_UNSIGNED_BYTE => widen(&slice(at.cast(), count)?, u8::enumerant),
            GL_SHORT => widen(&slice(at.cast(), count)?, i16::enumerant),
            GL_UNSIGNED_SHORT => widen(&slice(at.cast(), count)?, u16::enumerant),
            GL_INT | GL_UNSIGNED_INT => widen(&slice(at.cast(), count)?, u32::enumerant),
            GL_FLOAT => widen(&slice(at.cast(), count)?, f32::enumerant),
            GL_2_BYTES => widen(&slice(at.cast(), count)?, |[a, b]: [u8; 2]| u32::from_be_bytes([0, 0, a, b])),
            GL_3_BYTES => widen(&slice(at.cast(), count)?, |[a, b, c]: [u8; 3]| u32::from_be_bytes([0, a, b, c])),
            GL_4_BYTES => widen(&slice(at.cast(), count)?, u32::from_be_bytes),
            _ => return Err(unknown(ty, "a type of list name")),
        }
    })
}
