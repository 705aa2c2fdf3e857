//! Framebuffer objects and renderbuffers.

use relicgl::raw::*;
use relicgl::{AttachedObject, AttachmentParameters, ImageTarget, RenderbufferParameters};

use super::prelude::*;

commands! {
    gl;
    direct glGenFramebuffers(n: GLsizei, names: *mut GLuint) => write_names(gl, n, names, Context::gen_framebuffer);
    direct glDeleteFramebuffers(n: GLsizei, names: *const GLuint) => gl.delete_framebuffers(&slice(names, n)?);
    direct glIsFramebuffer(name: GLuint) -> GLboolean => gl.is_framebuffer(name);
    direct glBindFramebuffer(target: GLenum, name: GLuint) => gl.bind_framebuffer(target.try_into()?, name);
    direct glBindFramebufferEXT(target: GLenum, name: GLuint) => gl.bind_framebuffer_ext(target.try_into()?, name);
    direct glCheckFramebufferStatus(target: GLenum) -> GLenum => gl.check_framebuffer_status(target.try_into()?);

    direct glFramebufferRenderbuffer(target: GLenum, at: GLenum, kind: GLenum, name: GLuint) =>
        { check_renderbuffer(kind)?; gl.framebuffer_renderbuffer(target.try_into()?, at.try_into()?, name) };
    direct glFramebufferTexture1D(target: GLenum, at: GLenum, image: GLenum, name: GLuint, level: GLint) =>
        gl.framebuffer_texture(target.try_into()?, at.try_into()?, image_of(1, image, name)?, name, level as u32, 0);
    direct glFramebufferTexture2D(target: GLenum, at: GLenum, image: GLenum, name: GLuint, level: GLint) =>
        gl.framebuffer_texture(target.try_into()?, at.try_into()?, image_of(2, image, name)?, name, level as u32, 0);
    direct glFramebufferTexture3D(target: GLenum, at: GLenum, image: GLenum, name: GLuint, level: GLint, z: GLint) =>
        gl.framebuffer_texture(
            target.try_into()?, at.try_into()?, image_of(3, image, name)?, name, level as u32, z as u32
        );
    direct glFramebufferTextureLayer(target: GLenum, at: GLenum, name: GLuint, level: GLint, z: GLint) =>
        gl.framebuffer_texture_layer(target.try_into()?, at.try_into()?, name, level as u32, z as u32);
    direct glGetFramebufferAttachmentParameteriv(target: GLenum, at: GLenum, name: GLenum, out: *mut GLint) =>
        gl.get_framebuffer_attachment(target.try_into()?, at.try_into()?)
            .and_then(|attached| attachment_parameter(gl, attached, name))
            .map(|value| write(out, value as GLint));

    direct glGenRenderbuffers(n: GLsizei, names: *mut GLuint) => write_names(gl, n, names, Context::gen_renderbuffer);
    direct glDeleteRenderbuffers(n: GLsizei, names: *const GLuint) => gl.delete_renderbuffers(&slice(names, n)?);
    direct glIsRenderbuffer(name: GLuint) -> GLboolean => gl.is_renderbuffer(name);
    direct glBindRenderbuffer(target: GLenum, name: GLuint) => { check_renderbuffer(target)?; gl.bind_renderbuffer(name) };
    direct glBindRenderbufferEXT(target: GLenum, name: GLuint) =>
        { check_renderbuffer(target)?; gl.bind_renderbuffer(name) };
    direct glRenderbufferStorage(target: GLenum, format: GLenum, width: GLsizei, height: GLsizei) => {
        check_renderbuffer(target)?;
        gl.renderbuffer_storage(format.try_into()?, unsigned(width)?, unsigned(height)?)
    };
    direct glRenderbufferStorageMultisample(
        target: GLenum, samples: GLsizei, format: GLenum, width: GLsizei, height: GLsizei
    ) => {
        check_renderbuffer(target)?;
        gl.renderbuffer_storage_multisample(unsigned(samples)?, format.try_into()?, unsigned(width)?, unsigned(height)?)
    };
    direct glGetRenderbufferParameteriv(target: GLenum, name: GLenum, out: *mut GLint) => {
        check_renderbuffer(target)?;
        let value = gl.get_renderbuffer_parameters().and_then(|parameters| renderbuffer_parameter(parameters, name));
        value.map(|value| write(out, value as GLint))
    };
}

fn check_renderbuffer(target: GLenum) -> Result {
    if target == GL_RENDERBUFFER { Ok(()) } else { Err(unknown(target, "GL_RENDERBUFFER")) }
}

/// The image that a command for textures of this many dimensions names. Detaching takes no notice of it.
fn image_of(dimensions: u8, image: GLenum, texture: GLuint) -> Result<ImageTarget> {
    use ImageTarget::{Texture1DArray, Texture2DArray, Texture2DMultisampleArray};
    match (ImageTarget::try_from(image), dimensions) {
        _ if texture == 0 => Ok(ImageTarget::Texture2D),
        (Ok(image @ ImageTarget::Texture1D), 2 | 3) | (Ok(image @ ImageTarget::Texture3D), 1 | 2) => Err(image),
        (Ok(image), 1 | 3) if !matches!(image, ImageTarget::Texture1D | ImageTarget::Texture3D) => Err(image),
        (Ok(image @ (Texture1DArray | Texture2DArray | Texture2DMultisampleArray)), _) => Err(image),
        (image, _) => Ok(image?),
    }
    .map_err(|image| Error::new(ErrorCode::InvalidOperation, format_args!("{image} is not a {dimensions}D image")))
}

fn attachment_parameter(gl: &Context, attached: Option<AttachmentParameters>, name: GLenum) -> Result<u32> {
    let Some(AttachmentParameters { object, bits, srgb, component_type, layered, .. }) = attached else {
        return match name {
            GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE | GL_FRAMEBUFFER_ATTACHMENT_OBJECT_NAME => Ok(GL_NONE),
            _ if gl.is_es() => Err(unknown(name, "a parameter of an empty attachment")),
            _ => Err(Error::new(ErrorCode::InvalidOperation, "nothing is attached there")),
        };
    };
    Ok(match (name, object) {
        (GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE, AttachedObject::Drawable) => GL_FRAMEBUFFER_DEFAULT,
        (GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE, AttachedObject::Renderbuffer(_)) => GL_RENDERBUFFER,
        (GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE, AttachedObject::Texture { .. }) => GL_TEXTURE,
        (GL_FRAMEBUFFER_ATTACHMENT_OBJECT_NAME, AttachedObject::Renderbuffer(name)) => name,
        (GL_FRAMEBUFFER_ATTACHMENT_OBJECT_NAME, AttachedObject::Texture { name, .. }) => name,
        (GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_LEVEL, AttachedObject::Texture { level, .. }) => level,
        (GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_LAYER, AttachedObject::Texture { slice, .. }) => slice,
        (GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_CUBE_MAP_FACE, AttachedObject::Texture { target, .. }) => {
            match target.into() {
                face @ GL_TEXTURE_CUBE_MAP_POSITIVE_X..=GL_TEXTURE_CUBE_MAP_NEGATIVE_Z => face,
                _ => GL_NONE,
            }
        }
        (GL_FRAMEBUFFER_ATTACHMENT_RED_SIZE, _) => bits.red.into(),
        (GL_FRAMEBUFFER_ATTACHMENT_GREEN_SIZE, _) => bits.green.into(),
        (GL_FRAMEBUFFER_ATTACHMENT_BLUE_SIZE, _) => bits.blue.into(),
        (GL_FRAMEBUFFER_ATTACHMENT_ALPHA_SIZE, _) => bits.alpha.into(),
        (GL_FRAMEBUFFER_ATTACHMENT_DEPTH_SIZE, _) => bits.depth.into(),
        (GL_FRAMEBUFFER_ATTACHMENT_STENCIL_SIZE, _) => bits.stencil.into(),
        (GL_FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE, _) if bits.stencil > 0 && bits.depth == 0 => {
            if gl.is_core() {
                GL_UNSIGNED_INT
            } else {
                GL_INDEX
            }
        }
        (GL_FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE, _) => component_type.into(),
        (GL_FRAMEBUFFER_ATTACHMENT_LAYERED, AttachedObject::Texture { .. }) if gl.is_gl3() => layered.into(),
        (GL_FRAMEBUFFER_ATTACHMENT_COLOR_ENCODING, _) if srgb => GL_SRGB,
        (GL_FRAMEBUFFER_ATTACHMENT_COLOR_ENCODING, _) => GL_LINEAR,
        _ => return Err(unknown(name, "a parameter of this kind of attachment")),
    })
}

fn renderbuffer_parameter(parameters: RenderbufferParameters, name: GLenum) -> Result<u32> {
    let RenderbufferParameters { width, height, format, samples, bits, .. } = parameters;
    Ok(match name {
        GL_RENDERBUFFER_WIDTH => width,
        GL_RENDERBUFFER_HEIGHT => height,
        GL_RENDERBUFFER_INTERNAL_FORMAT => format.into(),
        GL_RENDERBUFFER_SAMPLES => samples,
        GL_RENDERBUFFER_RED_SIZE => bits.red.into(),
        GL_RENDERBUFFER_GREEN_SIZE => bits.green.into(),
        GL_RENDERBUFFER_BLUE_SIZE => bits.blue.into(),
        GL_RENDERBUFFER_ALPHA_SIZE => bits.alpha.into(),
        GL_RENDERBUFFER_DEPTH_SIZE => bits.depth.into(),
        GL_RENDERBUFFER_STENCIL_SIZE => bits.stencil.into(),
        _ => return Err(unknown(name, "a parameter of a renderbuffer")),
    })
}
