//! The vendors' array ranges, array objects and fences.

use relicgl::raw::*;
use relicgl::{FencedObject, Primitive, Value};

use super::multitexture::unit;
use crate::array::{indices, pointer};
use crate::get::store;
use crate::prelude::*;

commands! {
    gl;
    direct glVertexArrayRangeNV(length: GLsizei, at: *const GLvoid) =>
        gl.vertex_array_range(at.expose_provenance(), unsigned(length)?);
    direct glFlushVertexArrayRangeNV() => gl.flush_vertex_array_range();
    direct glBindVertexArrayAPPLE(name: GLuint) => gl.bind_vertex_array_apple(name);

    direct glNewObjectBufferATI(size: GLsizei, data: *const GLvoid, usage: GLenum) -> GLuint =>
        match data.is_null() {
            true => gl.allocate_object_buffer(unsigned(size)?, usage.try_into()?),
            false => gl.new_object_buffer(bytes(data, size)?, usage.try_into()?),
        };
    direct glIsObjectBufferATI(name: GLuint) -> GLboolean => gl.is_object_buffer(name);
    direct glUpdateObjectBufferATI(name: GLuint, offset: GLuint, size: GLsizei, data: *const GLvoid, rest: GLenum) =>
        match rest {
            GL_PRESERVE_ATI | GL_DISCARD_ATI => gl.update_object_buffer(name, offset as usize, bytes(data, size)?),
            _ => Err(unknown(rest, "GL_PRESERVE_ATI or GL_DISCARD_ATI"))?,
        };
    direct glGetObjectBufferfvATI(buffer: GLuint, name: GLenum, out: *mut GLfloat) => store(object_buffer(gl, buffer, name), out);
    direct glGetObjectBufferivATI(buffer: GLuint, name: GLenum, out: *mut GLint) => store(object_buffer(gl, buffer, name), out);
    direct glFreeObjectBufferATI(name: GLuint) => gl.free_object_buffer(name);
    direct glArrayObjectATI(array: GLenum, size: GLint, ty: GLenum, stride: GLsizei, buffer: GLuint, offset: GLuint) => {
        let (array, ty) = (array.try_into()?, ty.try_into().map_err(|error| Error::new(ErrorCode::InvalidValue, error))?);
        gl.array_object(array, unsigned(size)?, ty, unsigned(stride)?, buffer, offset as usize)
    };
    direct glGetArrayObjectfvATI(array: GLenum, name: GLenum, out: *mut GLfloat) => store(array_object(gl, array, name), out);
    direct glGetArrayObjectivATI(array: GLenum, name: GLenum, out: *mut GLint) => store(array_object(gl, array, name), out);
    direct glVariantArrayObjectATI(id: GLuint, _ty: GLenum, _stride: GLsizei, _buffer: GLuint, _offset: GLuint) => variant(gl, id);
    direct glGetVariantArrayObjectfvATI(id: GLuint, _name: GLenum, _out: *mut GLfloat) => variant(gl, id);
    direct glGetVariantArrayObjectivATI(id: GLuint, _name: GLenum, _out: *mut GLint) => variant(gl, id);

    listed glMultiModeDrawArraysIBM(
        modes: *const GLenum, firsts: *const GLint, counts: *const GLsizei, n: GLsizei, modestride: GLint
    ) => {
        let firsts = slice(firsts, n)?;
        let run = |place: usize, mode, count| Ok((mode, unsigned(firsts[place])?, unsigned(count)?));
        gl.multi_mode_draw_arrays(&runs(modes, modestride, &slice(counts, n)?, run)?)
    };
    listed glMultiModeDrawElementsIBM(
        modes: *const GLenum, counts: *const GLsizei, ty: GLenum, at: *const *const GLvoid, n: GLsizei, modestride: GLint
    ) => {
        let (ty, at) = (ty.try_into()?, slice(at, n)?);
        let run = |place: usize, mode, count| Ok((mode, indices(gl, ty, count, at[place])?));
        let runs = runs(modes, modestride, &slice(counts, n)?, run)?;
        gl.multi_mode_draw_elements(&runs)
    };

    listed glSelectTextureSGIS(target: GLenum) => gl.select_texture(unit(target));
    direct glSelectTextureCoordSetSGIS(target: GLenum) => gl.client_active_texture(unit(target));
    direct glMultiTexCoordPointerSGIS(target: GLenum, size: GLint, ty: GLenum, stride: GLsizei, at: *const GLvoid) =>
        gl.multi_tex_coord_pointer(unit(target), unsigned(size)?, ty.try_into()?, unsigned(stride)?, pointer(gl, at));

    direct glGenFencesNV(n: GLsizei, names: *mut GLuint) => write_names(gl, n, names, Context::gen_fence);
    direct glDeleteFencesNV(n: GLsizei, names: *const GLuint) => gl.delete_fences(&slice(names, n)?);
    direct glIsFenceNV(name: GLuint) -> GLboolean => gl.is_fence(name);
    listed glSetFenceNV(name: GLuint, condition: GLenum) =>
        match condition {
            GL_ALL_COMPLETED_NV => gl.set_fence(name),
            _ => Err(unknown(condition, "the condition of a fence"))?,
        };
    direct glTestFenceNV(name: GLuint) -> GLboolean = 1 => gl.test_fence(name);
    direct glFinishFenceNV(name: GLuint) => gl.finish_fence(name);
    direct glGetFenceivNV(fence: GLuint, name: GLenum, out: *mut GLint) =>
        match name {
            GL_FENCE_STATUS_NV => gl.test_fence(fence).map(|is_passed| write(out, is_passed.into())),
            GL_FENCE_CONDITION_NV => gl.test_fence(fence).map(|_| write(out, GL_ALL_COMPLETED_NV as GLint)),
            _ => Err(unknown(name, "a parameter of a fence"))?,
        };

    direct glGenFencesAPPLE(n: GLsizei, names: *mut GLuint) => write_names(gl, n, names, Context::gen_fence);
    direct glDeleteFencesAPPLE(n: GLsizei, names: *const GLuint) => gl.delete_fences(&slice(names, n)?);
    direct glIsFenceAPPLE(name: GLuint) -> GLboolean => gl.is_fence(name);
    listed glSetFenceAPPLE(name: GLuint) => gl.set_fence(name);
    direct glTestFenceAPPLE(name: GLuint) -> GLboolean = 1 => gl.test_object(FencedObject::Fence, name);
    listed glFinishFenceAPPLE(name: GLuint) => gl.finish_object(FencedObject::Fence, name);
    direct glTestObjectAPPLE(object: GLenum, name: GLuint) -> GLboolean = 1 => gl.test_object(fenced(object)?, name);
    listed glFinishObjectAPPLE(object: GLenum, name: GLint) => gl.finish_object(fenced(object)?, name as GLuint);
}

fn object_buffer(gl: &mut Context, buffer: GLuint, name: GLenum) -> Result<Value> {
    let (size, usage) = gl.get_object_buffer(buffer)?;
    match name {
        GL_OBJECT_BUFFER_SIZE_ATI => Ok(size.into()),
        GL_OBJECT_BUFFER_USAGE_ATI => Ok(Value::name(usage)),
        _ => Err(unknown(name, "a parameter of an object buffer")),
    }
}

fn array_object(gl: &Context, array: GLenum, name: GLenum) -> Result<Value> {
    gl.outside_begin_end()?;
    let (buffer, offset) = gl.get_array_object(array.try_into()?)?;
    match name {
        GL_ARRAY_OBJECT_BUFFER_ATI => Ok(buffer.into()),
        GL_ARRAY_OBJECT_OFFSET_ATI => Ok(offset.into()),
        _ => Err(unknown(name, "a parameter of an array object")),
    }
}

/// Only `EXT_vertex_shader` makes variants. Loaders want these commands all the same.
fn variant(gl: &Context, id: GLuint) -> Result {
    gl.outside_begin_end()?;
    Err(Error::new(ErrorCode::InvalidValue, format_args!("{id} is not a variant")))
}

/// What `run` makes of the place, mode and count of each run that is not empty.
///
/// # Safety
/// `modes` must be null, or good for a mode every `stride` bytes, for each count.
unsafe fn runs<T>(
    modes: *const GLenum,
    stride: GLint,
    counts: &[GLsizei],
    run: impl Fn(usize, Primitive, GLsizei) -> Result<T>,
) -> Result<Vec<T>> {
    capacity(modes, counts.len())?;
    let runs = counts.iter().enumerate().filter(|&(_, &count)| count > 0).map(|(place, &count)| {
        // SAFETY: the caller's promise.
        let [mode] = unsafe { read(modes.wrapping_byte_offset((place as isize).wrapping_mul(stride as isize))) }?;
        run(place, mode.try_into()?, count)
    });
    runs.collect()
}

fn fenced(object: GLenum) -> Result<FencedObject> {
    object.try_into().map_err(|error| Error::new(ErrorCode::InvalidOperation, error))
}
