//! Reading state back.

use std::collections::BTreeSet;
use std::ffi::{CStr, CString};

use parking_lot::Mutex;
use relicgl::{StateName, StringName, TexEnvQuery, Value};

use super::lighting::light_number;
use super::prelude::*;
use super::{debug, host, render_mode};

commands! {
    gl;
    direct glGetError() -> GLenum => gl.get_error().map(|code| code.map_or(raw::GL_NO_ERROR, u32::from));
    direct glGetString(name: GLenum) -> *const GLubyte => string(gl, name.try_into()?).map(intern);

    direct glGetBooleanv(name: GLenum, out: *mut GLboolean) => store(state(gl, name)?, out);
    direct glGetIntegerv(name: GLenum, out: *mut GLint) => store(state(gl, name)?, out);
    direct glGetInteger64v(name: GLenum, out: *mut GLint64) => store(state(gl, name)?, out);
    direct glGetFloatv(name: GLenum, out: *mut GLfloat) => store(state(gl, name)?, out);
    direct glGetDoublev(name: GLenum, out: *mut GLdouble) => store(state(gl, name)?, out);
    direct glGetBooleani_v(name: GLenum, slot: GLuint, out: *mut GLboolean) =>
        store(gl.get_indexed(StateName::try_from(name)?, slot), out);
    direct glGetIntegeri_v(name: GLenum, slot: GLuint, out: *mut GLint) =>
        store(gl.get_indexed(StateName::try_from(name)?, slot), out);
    direct glGetPointerv(name: GLenum, out: *mut *mut GLvoid) => pointer(gl, name).map(|at| write(out.cast(), at));

    direct glGetLightfv(light: GLenum, name: GLenum, out: *mut GLfloat) =>
        store(gl.get_light(light_number(light), name.try_into()?), out);
    direct glGetLightiv(light: GLenum, name: GLenum, out: *mut GLint) =>
        store(gl.get_light(light_number(light), name.try_into()?), out);
    direct glGetMaterialfv(face: GLenum, name: GLenum, out: *mut GLfloat) =>
        store(gl.get_material(face.try_into()?, name.try_into()?), out);
    direct glGetMaterialiv(face: GLenum, name: GLenum, out: *mut GLint) =>
        store(gl.get_material(face.try_into()?, name.try_into()?), out);
    direct glGetClipPlane(plane: GLenum, out: *mut GLdouble) =>
        gl.get_clip_plane(plane.wrapping_sub(raw::GL_CLIP_PLANE0)).map(|equation| write_all(out, equation));
    direct glGetTexGenfv(coordinate: GLenum, name: GLenum, out: *mut GLfloat) =>
        store(gl.get_tex_gen(coordinate.try_into()?, name.try_into()?), out);
    direct glGetTexGendv(coordinate: GLenum, name: GLenum, out: *mut GLdouble) =>
        store(gl.get_tex_gen(coordinate.try_into()?, name.try_into()?), out);
    direct glGetTexGeniv(coordinate: GLenum, name: GLenum, out: *mut GLint) =>
        store(gl.get_tex_gen(coordinate.try_into()?, name.try_into()?), out);
    direct glGetTexEnvfv(target: GLenum, name: GLenum, out: *mut GLfloat) =>
        store(tex_env(gl, target, name)?, out);
    direct glGetTexEnviv(target: GLenum, name: GLenum, out: *mut GLint) =>
        store(tex_env(gl, target, name)?, out);
    direct glGetMapfv(target: GLenum, name: GLenum, out: *mut GLfloat) =>
        store(gl.get_map(target.try_into()?, name.try_into()?), out);
    direct glGetMapdv(target: GLenum, name: GLenum, out: *mut GLdouble) =>
        store(gl.get_map(target.try_into()?, name.try_into()?), out);
    direct glGetMapiv(target: GLenum, name: GLenum, out: *mut GLint) =>
        store(gl.get_map(target.try_into()?, name.try_into()?), out);
}

/// The outer error is for a name that cannot be converted.
pub(super) fn state(gl: &mut Context, name: GLenum) -> Result<Result<Value>> {
    Ok(match name {
        _ if !gl.profile_has(name) => gl.get(StateName::try_from(name)?),
        // Asking for it changes it.
        #[cfg(feature = "period")]
        raw::GL_OCCLUSION_TEST_RESULT_HP => gl.take_occlusion_test_result().map(Value::from),
        #[cfg(feature = "period")]
        raw::GL_VERTEX_ATTRIB_ARRAY0_NV..=raw::GL_VERTEX_ATTRIB_ARRAY15_NV => {
            gl.is_vertex_attrib_array_enabled_nv(name - raw::GL_VERTEX_ATTRIB_ARRAY0_NV).map(Value::from)
        }
        _ => gl.get(StateName::try_from(name)?),
    })
}

/// A type that state can be asked for in.
pub(super) trait Answer: Sized {
    fn components(value: &Value) -> Vec<Self>;
}

macro_rules! answers {
    ($($ty:ty => $components:expr),*) => {$(
        impl Answer for $ty {
            fn components(value: &Value) -> Vec<Self> {
                $components(value)
            }
        }
    )*};
}

answers! {
    GLboolean => |value: &Value| value.booleans().into_iter().map(u8::from).collect(),
    GLint => Value::integers,
    GLint64 => Value::integers64,
    GLfloat => Value::floats,
    GLdouble => Value::doubles
}

/// # Safety
/// `out` must be null, or good for all components of the value.
pub(super) unsafe fn store<T: Answer>(value: Result<Value>, out: *mut T) -> Result {
    // SAFETY: the caller's promise.
    value.map(|value| unsafe { write_all(out, T::components(&value)) })
}

fn string(gl: &Context, name: StringName) -> Result<String> {
    let mut text = gl.get_string_for(name, &|extension| host::get().is_some_and(|host| host.mentions(extension)))?;
    // This extension is older than WGL's own list, so programs look for it in OpenGL's.
    if cfg!(windows) && name == StringName::Extensions {
        text.insert_str(0, "WGL_EXT_swap_control ");
    }
    if let Some(host) = host::get().filter(|_| name == StringName::Extensions) {
        host.named_extensions(text.len());
    }
    Ok(text)
}

/// Programs keep these strings past the life of their context, so each distinct one is kept for good.
pub(super) fn intern(text: String) -> *const GLubyte {
    static STRINGS: Mutex<BTreeSet<&'static CStr>> = Mutex::new(BTreeSet::new());
    let text = CString::new(text).unwrap_or_default();
    let mut strings = STRINGS.lock();
    let kept = strings.get(text.as_c_str()).copied().unwrap_or_else(|| Box::leak(text.into_boxed_c_str()));
    strings.insert(kept);
    kept.as_ptr().cast()
}

fn pointer(gl: &mut Context, name: GLenum) -> Result<usize> {
    gl.outside_begin_end()?;
    Ok(match name {
        _ if !gl.profile_has(name) => return Err(unknown(name, "a pointer of this profile")),
        raw::GL_SELECTION_BUFFER_POINTER => render_mode::buffers(gl).selection.expose_provenance(),
        raw::GL_FEEDBACK_BUFFER_POINTER => render_mode::buffers(gl).feedback.expose_provenance(),
        raw::GL_DEBUG_CALLBACK_FUNCTION => debug::callback(gl).function.map_or(0, |function| function as usize),
        raw::GL_DEBUG_CALLBACK_USER_PARAM => debug::callback(gl).parameter.expose_provenance(),
        #[cfg(feature = "period")]
        raw::GL_VERTEX_ARRAY_RANGE_POINTER_NV => gl.get_vertex_array_range_pointer()?,
        _ => gl.get_array_pointer(name.try_into()?)?,
    })
}

pub(super) fn tex_env(gl: &mut Context, target: GLenum, name: GLenum) -> Result<Result<Value>> {
    #[cfg(feature = "period")]
    if target == raw::GL_TEXTURE_SHADER_NV {
        return Ok(gl.get_texture_shader_nv(name.try_into()?));
    }
    let query = TexEnvQuery::try_from(name)?;
    query.check_target(target.try_into()?).map(|()| gl.get_tex_env(query))
}
