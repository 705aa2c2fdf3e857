//! Sampler objects.

use relicgl::Value;
use relicgl::raw::*;

use crate::prelude::*;
use crate::texture_object::{parameter, value_of};

commands! {
    gl;
    direct glGenSamplers(n: GLsizei, names: *mut GLuint) => write_names(gl, n, names, Context::gen_sampler);
    direct glDeleteSamplers(n: GLsizei, names: *const GLuint) => gl.delete_samplers(&slice(names, n)?);
    direct glIsSampler(name: GLuint) -> GLboolean => gl.is_sampler(name);
    listed glBindSampler(unit: GLuint, name: GLuint) => gl.bind_sampler(unit, name);

    listed glSamplerParameterf(sampler: GLuint, name: GLenum, value: GLfloat) =>
        gl.sampler_parameter(sampler, parameter(name, scalar(value))?);
    listed glSamplerParameteri(sampler: GLuint, name: GLenum, value: GLint) =>
        gl.sampler_parameter(sampler, parameter(name, scalar(value))?);
    listed glSamplerParameterfv(sampler: GLuint, name: GLenum, values: *const GLfloat) =>
        gl.sampler_parameter(sampler, parameter(name, vector(values))?);
    listed glSamplerParameteriv(sampler: GLuint, name: GLenum, values: *const GLint) =>
        gl.sampler_parameter(sampler, parameter(name, vector(values))?);
    listed glSamplerParameterIiv(sampler: GLuint, name: GLenum, values: *const GLint) =>
        set_integers(gl, sampler, name, values)?;
    listed glSamplerParameterIuiv(sampler: GLuint, name: GLenum, values: *const GLuint) =>
        set_integers(gl, sampler, name, values.cast())?;

    direct glGetSamplerParameterfv(sampler: GLuint, name: GLenum, out: *mut GLfloat) =>
        get_parameter(gl, sampler, name).map(|value| write_all(out, value.floats()));
    direct glGetSamplerParameteriv(sampler: GLuint, name: GLenum, out: *mut GLint) =>
        get_parameter(gl, sampler, name).map(|value| write_all(out, value.integers()));
    direct glGetSamplerParameterIiv(sampler: GLuint, name: GLenum, out: *mut GLint) =>
        get_integers(gl, sampler, name, out);
    direct glGetSamplerParameterIuiv(sampler: GLuint, name: GLenum, out: *mut GLuint) =>
        get_integers(gl, sampler, name, out.cast());
}

fn get_parameter(gl: &Context, sampler: GLuint, name: GLenum) -> Result<Value> {
    let parameters = gl.get_sampler_parameters(sampler)?;
    match name {
        GL_TEXTURE_WRAP_S | GL_TEXTURE_WRAP_T | GL_TEXTURE_WRAP_R | GL_TEXTURE_BORDER_COLOR => {}
        GL_TEXTURE_MIN_FILTER | GL_TEXTURE_MAG_FILTER | GL_TEXTURE_MAX_ANISOTROPY_EXT => {}
        GL_TEXTURE_MIN_LOD | GL_TEXTURE_MAX_LOD | GL_TEXTURE_LOD_BIAS => {}
        GL_TEXTURE_COMPARE_MODE | GL_TEXTURE_COMPARE_FUNC => {}
        _ => return Err(unknown(name, "a parameter of a sampler")),
    }
    value_of(&parameters, name)
}

// In both, the pointer must be null or good for as many values as the parameter has.

/// The outer error is for arguments that cannot be converted.
unsafe fn set_integers(gl: &mut Context, sampler: GLuint, name: GLenum, values: *const GLint) -> Result<Result> {
    Ok(match name {
        // SAFETY: the caller's promise.
        GL_TEXTURE_BORDER_COLOR => gl.sampler_border_integers(sampler, unsafe { read(values.cast()) }?),
        // SAFETY: the caller's promise.
        _ => gl.sampler_parameter(sampler, parameter(name, unsafe { vector(values) })?),
    })
}

unsafe fn get_integers(gl: &Context, sampler: GLuint, name: GLenum, out: *mut GLint) -> Result {
    match name {
        // SAFETY: the caller's promise.
        GL_TEXTURE_BORDER_COLOR => unsafe {
            write_all(out.cast(), gl.get_sampler_parameters(sampler)?.border_integers)
        },
        // SAFETY: the caller's promise.
        _ => unsafe { write_all(out, get_parameter(gl, sampler, name)?.integers()) },
    }
    Ok(())
}
