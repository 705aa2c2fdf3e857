//! Vertex arrays, vertex array objects and the commands that draw from them.

use std::ops::Range;

use relicgl::{BufferTarget, ClientMemory, IndexType, Indices, Pointer};

use super::prelude::*;

commands! {
    gl;
    direct glVertexPointer(size: GLint, ty: GLenum, stride: GLsizei, at: *const GLvoid) =>
        gl.vertex_pointer(unsigned(size)?, ty.try_into()?, unsigned(stride)?, pointer(gl, at));
    direct glNormalPointer(ty: GLenum, stride: GLsizei, at: *const GLvoid) =>
        gl.normal_pointer(ty.try_into()?, unsigned(stride)?, pointer(gl, at));
    direct glColorPointer(size: GLint, ty: GLenum, stride: GLsizei, at: *const GLvoid) =>
        gl.color_pointer(unsigned(size)?, ty.try_into()?, unsigned(stride)?, pointer(gl, at));
    direct glSecondaryColorPointer(size: GLint, ty: GLenum, stride: GLsizei, at: *const GLvoid) =>
        gl.secondary_color_pointer(unsigned(size)?, ty.try_into()?, unsigned(stride)?, pointer(gl, at));
    direct glFogCoordPointer(ty: GLenum, stride: GLsizei, at: *const GLvoid) =>
        gl.fog_coord_pointer(ty.try_into()?, unsigned(stride)?, pointer(gl, at));
    direct glIndexPointer(ty: GLenum, stride: GLsizei, at: *const GLvoid) =>
        gl.index_pointer(ty.try_into()?, unsigned(stride)?, pointer(gl, at));
    direct glEdgeFlagPointer(stride: GLsizei, at: *const GLvoid) =>
        gl.edge_flag_pointer(unsigned(stride)?, pointer(gl, at));
    direct glTexCoordPointer(size: GLint, ty: GLenum, stride: GLsizei, at: *const GLvoid) =>
        gl.tex_coord_pointer(unsigned(size)?, ty.try_into()?, unsigned(stride)?, pointer(gl, at));
    direct glVertexAttribPointer(
        index: GLuint, size: GLint, ty: GLenum, normalized: GLboolean, stride: GLsizei, at: *const GLvoid
    ) => gl.vertex_attrib_pointer(
        index, unsigned(size)?, ty.try_into()?, normalized != 0, unsigned(stride)?, pointer(gl, at)
    );
    direct glInterleavedArrays(format: GLenum, stride: GLsizei, at: *const GLvoid) =>
        gl.interleaved_arrays(format.try_into()?, unsigned(stride)?, pointer(gl, at));

    direct glVertexPointerEXT(size: GLint, ty: GLenum, stride: GLsizei, count: GLsizei, at: *const GLvoid) =>
        gl.vertex_pointer(unsigned(size)?, ty.try_into()?, unsigned(stride)?, counted(gl, count, at)?);
    direct glNormalPointerEXT(ty: GLenum, stride: GLsizei, count: GLsizei, at: *const GLvoid) =>
        gl.normal_pointer(ty.try_into()?, unsigned(stride)?, counted(gl, count, at)?);
    direct glColorPointerEXT(size: GLint, ty: GLenum, stride: GLsizei, count: GLsizei, at: *const GLvoid) =>
        gl.color_pointer(unsigned(size)?, ty.try_into()?, unsigned(stride)?, counted(gl, count, at)?);
    direct glIndexPointerEXT(ty: GLenum, stride: GLsizei, count: GLsizei, at: *const GLvoid) =>
        gl.index_pointer(ty.try_into()?, unsigned(stride)?, counted(gl, count, at)?);
    direct glEdgeFlagPointerEXT(stride: GLsizei, count: GLsizei, at: *const GLboolean) =>
        gl.edge_flag_pointer(unsigned(stride)?, counted(gl, count, at.cast())?);
    direct glTexCoordPointerEXT(size: GLint, ty: GLenum, stride: GLsizei, count: GLsizei, at: *const GLvoid) =>
        gl.tex_coord_pointer(unsigned(size)?, ty.try_into()?, unsigned(stride)?, counted(gl, count, at)?);

    direct glEnableClientState(array: GLenum) => set_client_state(gl, array, true)?;
    direct glDisableClientState(array: GLenum) => set_client_state(gl, array, false)?;
    direct glEnableVertexAttribArray(index: GLuint) => gl.enable_vertex_attrib_array(index);
    direct glDisableVertexAttribArray(index: GLuint) => gl.disable_vertex_attrib_array(index);
    direct glClientActiveTexture(unit: GLenum) => gl.client_active_texture(unit.wrapping_sub(raw::GL_TEXTURE0));
    direct glLockArraysEXT(first: GLint, count: GLsizei) => gl.lock_arrays(unsigned(first)?, unsigned(count)?);
    direct glUnlockArraysEXT() => gl.unlock_arrays();

    direct glGenVertexArrays(n: GLsizei, names: *mut GLuint) => write_names(gl, n, names, Context::gen_vertex_array);
    direct glDeleteVertexArrays(n: GLsizei, names: *const GLuint) => gl.delete_vertex_arrays(&slice(names, n)?);
    direct glIsVertexArray(name: GLuint) -> GLboolean => gl.is_vertex_array(name);
    direct glBindVertexArray(name: GLuint) => gl.bind_vertex_array(name);

    direct glGetVertexAttribiv(index: GLuint, name: GLenum, out: *mut GLint) =>
        vertex_attrib(gl, index, name).map(|values| write_all(out, values.into_iter().map(|it| it.round() as GLint)));
    direct glGetVertexAttribfv(index: GLuint, name: GLenum, out: *mut GLfloat) =>
        vertex_attrib(gl, index, name).map(|values| write_all(out, values.into_iter().map(|it| it as GLfloat)));
    direct glGetVertexAttribdv(index: GLuint, name: GLenum, out: *mut GLdouble) =>
        vertex_attrib(gl, index, name).map(|values| write_all(out, values));
    direct glGetVertexAttribPointerv(index: GLuint, name: GLenum, out: *mut *mut GLvoid) =>
        match name {
            raw::GL_VERTEX_ATTRIB_ARRAY_POINTER => gl.get_vertex_attrib_pointer(index).map(|at| write(out.cast(), at)),
            _ => Err(unknown(name, "a vertex attribute pointer"))?,
        };

    anywhere glArrayElement(index: GLint) => gl.array_element(unsigned(index)?);
    listed glDrawArrays(mode: GLenum, first: GLint, count: GLsizei) =>
        gl.draw_arrays(mode.try_into()?, unsigned(first)?, unsigned(count)?);
    listed glDrawElements(mode: GLenum, count: GLsizei, ty: GLenum, at: *const GLvoid) =>
        gl.draw_elements(mode.try_into()?, indices(gl, ty.try_into()?, count, at)?);
    listed glDrawRangeElements(mode: GLenum, start: GLuint, end: GLuint, count: GLsizei, ty: GLenum, at: *const GLvoid) =>
        gl.draw_range_elements(mode.try_into()?, start, end, indices(gl, ty.try_into()?, count, at)?);
    listed glMultiDrawArrays(mode: GLenum, firsts: *const GLint, counts: *const GLsizei, n: GLsizei) =>
        gl.multi_draw_arrays(mode.try_into()?, &ranges(&slice(firsts, n)?, &slice(counts, n)?)?);
    listed glMultiDrawElements(mode: GLenum, counts: *const GLsizei, ty: GLenum, at: *const *const GLvoid, n: GLsizei) =>
        gl.multi_draw_elements(mode.try_into()?, &index_runs(gl, ty.try_into()?, &slice(counts, n)?, &slice(at, n)?)?);
}

/// The outer error is for a name that cannot be converted.
#[inline]
fn set_client_state(gl: &mut Context, array: GLenum, on: bool) -> Result<Result> {
    Ok(match array {
        #[cfg(feature = "period")]
        raw::GL_VERTEX_ARRAY_RANGE_NV | raw::GL_VERTEX_ARRAY_RANGE_WITHOUT_FLUSH_NV => {
            gl.set_vertex_array_range_enabled(on)
        }
        #[cfg(feature = "period")]
        raw::GL_VERTEX_ATTRIB_ARRAY0_NV..=raw::GL_VERTEX_ATTRIB_ARRAY15_NV => {
            gl.set_vertex_attrib_array_enabled_nv(array - raw::GL_VERTEX_ATTRIB_ARRAY0_NV, on)
        }
        raw::GL_PRIMITIVE_RESTART_NV => gl.set_restart_enabled(on),
        _ if on => gl.enable_client_state(array.try_into()?),
        _ => gl.disable_client_state(array.try_into()?),
    })
}

/// Nothing is mapped this low. Such a pointer is an offset whose buffer the program forgot to bind.
const LOWEST_ADDRESS: usize = if cfg!(target_family = "wasm") { 1 } else { 4096 };

/// All memory of the process, so that an array's offset is its address.
struct AddressSpace;

impl ClientMemory for AddressSpace {
    fn bytes(&self, range: Range<usize>) -> &[u8] {
        if range.end == usize::MAX {
            return &[];
        }
        // SAFETY: this type is only reached through `pointer`, and the library asks only for the elements that a draw
        // names, which OpenGL requires the program's arrays to hold.
        unsafe { bytes(std::ptr::with_exposed_provenance::<u8>(range.start), range.len()) }.unwrap_or_default()
    }
}

pub(super) fn pointer(gl: &Context, at: *const GLvoid) -> Pointer {
    if gl.has_bound_buffer(BufferTarget::Array) || at.addr() < LOWEST_ADDRESS {
        Pointer::in_buffer(at.addr())
    } else {
        Pointer::from_static(&AddressSpace).advanced(at.expose_provenance())
    }
}

/// `EXT_vertex_array` adds a count of elements that will not change, which is only a hint.
fn counted(gl: &Context, count: GLsizei, at: *const GLvoid) -> Result<Pointer> {
    unsigned::<u32, _>(count).map(|_| pointer(gl, at))
}

/// # Safety
/// Unless an element buffer is bound, `at` must be good for `count` indices.
pub(super) unsafe fn indices<'a>(
    gl: &Context,
    ty: IndexType,
    count: GLsizei,
    at: *const GLvoid,
) -> Result<Indices<'a>> {
    let count = unsigned(count)?;
    if gl.has_bound_buffer(BufferTarget::ElementArray) || at.addr() < LOWEST_ADDRESS {
        return Ok(Indices::Buffer { ty, offset: at.addr(), count });
    }
    // SAFETY: the caller's promise.
    Ok(Indices::Client(ty, unsafe { bytes(at, ty.size().saturating_mul(count as usize)) }?))
}

/// # Safety
/// As for [`indices`], for each run.
pub(super) unsafe fn index_runs<'a>(
    gl: &Context,
    ty: IndexType,
    counts: &[GLsizei],
    at: &[*const GLvoid],
) -> Result<Vec<Indices<'a>>> {
    // SAFETY: the caller's promise.
    counts.iter().zip(at).map(|(&count, &at)| unsafe { indices(gl, ty, count, at) }).collect()
}

fn ranges(firsts: &[GLint], counts: &[GLsizei]) -> Result<Vec<(u32, u32)>> {
    firsts.iter().zip(counts).map(|(&first, &count)| Ok((unsigned(first)?, unsigned(count)?))).collect()
}

fn vertex_attrib(gl: &Context, index: GLuint, name: GLenum) -> Result<Vec<f64>> {
    gl.outside_begin_end()?;
    Ok(match name {
        raw::GL_CURRENT_VERTEX_ATTRIB => gl.get_current_vertex_attrib(index)?.map(f64::from).into(),
        _ => vec![gl.get_vertex_attrib(index, name.try_into()?)?.into()],
    })
}
