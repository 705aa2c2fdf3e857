//! Buffer and multisample textures, and the parameters of textures of integers.

use relicgl::raw::*;
use relicgl::{MultisampleDefinition, TextureTarget};

use crate::prelude::*;
use crate::texture_image::{proxy_target, three_sizes};
use crate::texture_object::{get_parameter, set_parameter};

commands! {
    gl;
    direct glTexBuffer(target: GLenum, format: GLenum, buffer: GLuint) => match target {
        GL_TEXTURE_BUFFER => gl.tex_buffer(format.try_into()?, buffer),
        _ => Err(unknown(target, "the target of a buffer texture")),
    };
    direct glTexImage2DMultisample(
        target: GLenum, samples: GLsizei, format: GLenum, width: GLsizei, height: GLsizei, fixed: GLboolean
    ) => multisample_image(gl, target, samples, format, &[width, height], fixed);
    direct glTexImage3DMultisample(
        target: GLenum, samples: GLsizei, format: GLenum, width: GLsizei, height: GLsizei, depth: GLsizei,
        fixed: GLboolean
    ) => multisample_image(gl, target, samples, format, &[width, height, depth], fixed);

    listed glTexParameterIiv(target: GLenum, name: GLenum, values: *const GLint) =>
        set_integers(gl, target, name, values)?;
    listed glTexParameterIuiv(target: GLenum, name: GLenum, values: *const GLuint) =>
        set_integers(gl, target, name, values.cast())?;
    direct glGetTexParameterIiv(target: GLenum, name: GLenum, out: *mut GLint) => get_integers(gl, target, name, out);
    direct glGetTexParameterIuiv(target: GLenum, name: GLenum, out: *mut GLuint) =>
        get_integers(gl, target, name, out.cast());
}

fn multisample_image(
    gl: &mut Context,
    target: GLenum,
    samples: GLsizei,
    format: GLenum,
    size: &[GLsizei],
    fixed: GLboolean,
) -> Result {
    let proxy = proxy_target(target);
    let kind = proxy.or(TextureTarget::try_from(target).ok()).filter(|kind| kind.axes() == size.len());
    let kind = kind.ok_or_else(|| unknown(target, &format!("the target of a {}D multisample image", size.len())))?;
    let mut definition = MultisampleDefinition::new(unsigned(samples)?, format.try_into()?, three_sizes(size)?);
    definition.fixed_sample_locations = fixed != 0;
    match proxy {
        Some(_) => gl.proxy_tex_image_multisample(kind, definition),
        None => gl.tex_image_multisample(kind, definition),
    }
}

// In both, the pointer must be null or good for as many values as the parameter has.

/// The outer error is for arguments that cannot be converted.
unsafe fn set_integers(gl: &mut Context, target: GLenum, name: GLenum, values: *const GLint) -> Result<Result> {
    gl.gl3_command()?;
    match name {
        // SAFETY: the caller's promise.
        GL_TEXTURE_BORDER_COLOR => Ok(gl.tex_border_integers(target.try_into()?, unsafe { read(values.cast()) }?)),
        // SAFETY: the caller's promise.
        _ => set_parameter(gl, target.try_into()?, name, unsafe { vector(values) }),
    }
}

unsafe fn get_integers(gl: &Context, target: GLenum, name: GLenum, out: *mut GLint) -> Result {
    gl.gl3_command()?;
    let border = gl.get_tex_parameters(target.try_into()?)?.border_integers;
    match name {
        // SAFETY: the caller's promise.
        GL_TEXTURE_BORDER_COLOR => unsafe { write_all(out.cast(), border) },
        // SAFETY: the caller's promise.
        _ => unsafe { write_all(out, get_parameter(gl, target, name)?.integers()) },
    }
    Ok(())
}
