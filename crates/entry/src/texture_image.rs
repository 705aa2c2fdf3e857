//! The images of textures. Commands for one, two and three dimensions differ only in how many sizes they pass.

use relicgl::raw::*;
use relicgl::{EsCompressedFormat, ImageDefinition, ImageTarget, InternalFormat, Region, TextureTarget};

use super::pixels::{destination, source};
use super::prelude::*;

commands! {
    gl;
    listed glTexImage1D(
        target: GLenum, level: GLint, internal: GLint, width: GLsizei, border: GLint,
        format: GLenum, ty: GLenum, pixels: *const GLvoid
    ) => tex_image(gl, NewImage { target, level, internal: internal as GLenum, size: &[width], border }, format, ty, pixels)?;
    listed glTexImage2D(
        target: GLenum, level: GLint, internal: GLint, width: GLsizei, height: GLsizei, border: GLint,
        format: GLenum, ty: GLenum, pixels: *const GLvoid
    ) => {
        let image = NewImage { target, level, internal: internal as GLenum, size: &[width, height], border };
        tex_image(gl, image, format, ty, pixels)?
    };
    listed glTexImage3D(
        target: GLenum, level: GLint, internal: GLint, width: GLsizei, height: GLsizei, depth: GLsizei, border: GLint,
        format: GLenum, ty: GLenum, pixels: *const GLvoid
    ) => {
        let image = NewImage { target, level, internal: internal as GLenum, size: &[width, height, depth], border };
        tex_image(gl, image, format, ty, pixels)?
    };

    listed glTexSubImage1D(
        target: GLenum, level: GLint, x: GLint, width: GLsizei, format: GLenum, ty: GLenum, pixels: *const GLvoid
    ) => tex_sub_image(gl, Part::new(target, level, [x, 0, 0], &[width])?, format, ty, pixels)?;
    listed glTexSubImage2D(
        target: GLenum, level: GLint, x: GLint, y: GLint, width: GLsizei, height: GLsizei,
        format: GLenum, ty: GLenum, pixels: *const GLvoid
    ) => tex_sub_image(gl, Part::new(target, level, [x, y, 0], &[width, height])?, format, ty, pixels)?;
    listed glTexSubImage3D(
        target: GLenum, level: GLint, x: GLint, y: GLint, z: GLint, width: GLsizei, height: GLsizei, depth: GLsizei,
        format: GLenum, ty: GLenum, pixels: *const GLvoid
    ) => tex_sub_image(gl, Part::new(target, level, [x, y, z], &[width, height, depth])?, format, ty, pixels)?;

    listed glCopyTexImage1D(
        target: GLenum, level: GLint, internal: GLenum, x: GLint, y: GLint, width: GLsizei, border: GLint
    ) => {
        let image = NewImage { target, level, internal, size: &[width], border };
        gl.copy_tex_image(image.target()?, image.definition()?, x, y)
    };
    listed glCopyTexImage2D(
        target: GLenum, level: GLint, internal: GLenum, x: GLint, y: GLint, width: GLsizei, height: GLsizei, border: GLint
    ) => {
        let image = NewImage { target, level, internal, size: &[width, height], border };
        gl.copy_tex_image(image.target()?, image.definition()?, x, y)
    };
    listed glCopyTexSubImage1D(target: GLenum, level: GLint, to_x: GLint, x: GLint, y: GLint, width: GLsizei) =>
        gl.copy_tex_sub_image(image_target(target, 1)?, unsigned(level)?, [to_x, 0, 0], Rect::new(x, y, width, 1));
    listed glCopyTexSubImage2D(
        target: GLenum, level: GLint, to_x: GLint, to_y: GLint, x: GLint, y: GLint, width: GLsizei, height: GLsizei
    ) => gl.copy_tex_sub_image(image_target(target, 2)?, unsigned(level)?, [to_x, to_y, 0], Rect::new(x, y, width, height));
    listed glCopyTexSubImage3D(
        target: GLenum, level: GLint, to_x: GLint, to_y: GLint, to_z: GLint,
        x: GLint, y: GLint, width: GLsizei, height: GLsizei
    ) => {
        let area = Rect::new(x, y, width, height);
        gl.copy_tex_sub_image(image_target(target, 3)?, unsigned(level)?, [to_x, to_y, to_z], area)
    };

    listed glCompressedTexImage1D(
        target: GLenum, level: GLint, internal: GLenum, width: GLsizei, border: GLint,
        length: GLsizei, blocks: *const GLvoid
    ) => compressed_image(gl, NewImage { target, level, internal, size: &[width], border }, length, blocks)?;
    listed glCompressedTexImage2D(
        target: GLenum, level: GLint, internal: GLenum, width: GLsizei, height: GLsizei, border: GLint,
        length: GLsizei, blocks: *const GLvoid
    ) => compressed_image(gl, NewImage { target, level, internal, size: &[width, height], border }, length, blocks)?;
    listed glCompressedTexImage3D(
        target: GLenum, level: GLint, internal: GLenum, width: GLsizei, height: GLsizei, depth: GLsizei, border: GLint,
        length: GLsizei, blocks: *const GLvoid
    ) => compressed_image(gl, NewImage { target, level, internal, size: &[width, height, depth], border }, length, blocks)?;

    listed glCompressedTexSubImage1D(
        target: GLenum, level: GLint, x: GLint, width: GLsizei, format: GLenum, length: GLsizei, blocks: *const GLvoid
    ) => compressed_sub_image(gl, Part::new(target, level, [x, 0, 0], &[width])?, format, length, blocks)?;
    listed glCompressedTexSubImage2D(
        target: GLenum, level: GLint, x: GLint, y: GLint, width: GLsizei, height: GLsizei,
        format: GLenum, length: GLsizei, blocks: *const GLvoid
    ) => compressed_sub_image(gl, Part::new(target, level, [x, y, 0], &[width, height])?, format, length, blocks)?;
    listed glCompressedTexSubImage3D(
        target: GLenum, level: GLint, x: GLint, y: GLint, z: GLint, width: GLsizei, height: GLsizei, depth: GLsizei,
        format: GLenum, length: GLsizei, blocks: *const GLvoid
    ) => compressed_sub_image(gl, Part::new(target, level, [x, y, z], &[width, height, depth])?, format, length, blocks)?;

    direct glGetTexImage(target: GLenum, level: GLint, format: GLenum, ty: GLenum, out: *mut GLvoid) => {
        let (target, level) = (ImageTarget::try_from(target)?, unsigned(level)?);
        let (format, ty) = (format.try_into()?, ty.try_into()?);
        let size = gl.get_tex_level_parameters(target, level)?.size;
        let out = destination(gl, out, gl.pack_span(&size[..target.texture().axes()], format, ty)?)?;
        gl.get_tex_image(target, level, format, ty, out)
    };
    direct glGetCompressedTexImage(target: GLenum, level: GLint, out: *mut GLvoid) => {
        let (target, level) = (target.try_into()?, unsigned(level)?);
        let out = destination(gl, out, gl.get_tex_level_parameters(target, level)?.compressed_size.unwrap_or(0))?;
        gl.get_compressed_tex_image(target, level, out)
    };
    direct glGenerateMipmap(target: GLenum) => gl.generate_mipmap(target.try_into()?);
}

/// The kind of texture that a proxy target stands for.
pub(super) fn proxy_target(target: GLenum) -> Option<TextureTarget> {
    match target {
        GL_PROXY_TEXTURE_1D => Some(TextureTarget::Texture1D),
        GL_PROXY_TEXTURE_2D => Some(TextureTarget::Texture2D),
        GL_PROXY_TEXTURE_3D => Some(TextureTarget::Texture3D),
        GL_PROXY_TEXTURE_CUBE_MAP => Some(TextureTarget::CubeMap),
        GL_PROXY_TEXTURE_RECTANGLE_ARB => Some(TextureTarget::Rectangle),
        GL_PROXY_TEXTURE_1D_ARRAY => Some(TextureTarget::Texture1DArray),
        GL_PROXY_TEXTURE_2D_ARRAY => Some(TextureTarget::Texture2DArray),
        GL_PROXY_TEXTURE_2D_MULTISAMPLE => Some(TextureTarget::Texture2DMultisample),
        GL_PROXY_TEXTURE_2D_MULTISAMPLE_ARRAY => Some(TextureTarget::Texture2DMultisampleArray),
        _ => None,
    }
}

/// OpenGL ES has a number of its own for half floats.
fn desktop_type(gl: &Context, ty: GLenum) -> GLenum {
    if gl.is_es() && ty == GL_HALF_FLOAT_OES { GL_HALF_FLOAT } else { ty }
}

fn es_compressed_format(gl: &Context, format: GLenum) -> Option<EsCompressedFormat> {
    gl.is_es().then(|| format.try_into().ok()).flatten()
}

fn image_target(raw: GLenum, axes: usize) -> Result<ImageTarget> {
    let target = ImageTarget::try_from(raw).ok().filter(|target| target.texture().axes() == axes);
    target.ok_or_else(|| unknown(raw, &format!("the target of a {axes}D image")))
}

pub(super) fn three_sizes(size: &[GLsizei]) -> Result<[u32; 3]> {
    let length = |axis: usize| size.get(axis).map_or(Ok(1), |&length| unsigned(length));
    Ok([length(0)?, length(1)?, length(2)?])
}

/// The arguments that define an image.
struct NewImage<'a> {
    target: GLenum,
    level: GLint,
    internal: GLenum,
    size: &'a [GLsizei],
    border: GLint,
}

impl NewImage<'_> {
    fn target(&self) -> Result<ImageTarget> {
        image_target(self.target, self.size.len())
    }

    fn proxy(&self) -> Option<TextureTarget> {
        proxy_target(self.target).filter(|target| target.axes() == self.size.len())
    }

    fn definition(&self) -> Result<ImageDefinition> {
        Ok(ImageDefinition {
            level: unsigned(self.level)?,
            internal_format: self.internal.try_into()?,
            size: three_sizes(self.size)?,
            border: unsigned(self.border)?,
        })
    }
}

/// The arguments that name part of an image.
struct Part {
    target: ImageTarget,
    level: u32,
    region: Region,
}

impl Part {
    fn new(target: GLenum, level: GLint, offset: [GLint; 3], size: &[GLsizei]) -> Result<Self> {
        let target = image_target(target, size.len())?;
        Ok(Self { target, level: unsigned(level)?, region: Region { offset, size: three_sizes(size)? } })
    }
}

// In the functions below, the outer error is for arguments that cannot be converted. Display lists keep no command
// with a proxy target, so there every error is an inner one. Their pointers must be as `source` asks.

unsafe fn tex_image(
    gl: &mut Context,
    image: NewImage,
    format: GLenum,
    ty: GLenum,
    at: *const GLvoid,
) -> Result<Result> {
    // `EXT_texture_format_BGRA8888` names the order of the pixels as the internal format too.
    let is_bgra = gl.is_es() && image.internal == GL_BGRA;
    if gl.is_es() && is_bgra != (format == GL_BGRA) {
        let cause = "in OpenGL ES, GL_BGRA_EXT is both the format and the internal format, or neither";
        return Err(Error::new(ErrorCode::InvalidOperation, cause));
    }
    let (image, ty) =
        (NewImage { internal: if is_bgra { GL_RGBA } else { image.internal }, ..image }, desktop_type(gl, ty));
    let arguments = || -> Result<_> {
        // Here alone the format is an integer, since OpenGL 1.0 took a count of components.
        InternalFormat::try_from(image.internal).map_err(|error| Error::new(ErrorCode::InvalidValue, error))?;
        Ok((image.definition()?, format.try_into()?, ty.try_into()?))
    };
    if let Some(target) = image.proxy() {
        return Ok(arguments().and_then(|(definition, format, ty)| gl.proxy_tex_image(target, definition, format, ty)));
    }
    let (target, (definition, format, ty)) = (image.target()?, arguments()?);
    // SAFETY: the caller's promise.
    let pixels = unsafe { source(gl, at, gl.unpack_span(&definition.size[..image.size.len()], format, ty)?) }?;
    Ok(gl.tex_image(target, definition, format, ty, pixels))
}

unsafe fn tex_sub_image(gl: &mut Context, part: Part, format: GLenum, ty: GLenum, at: *const GLvoid) -> Result<Result> {
    let (format, ty) = (format.try_into()?, desktop_type(gl, ty).try_into()?);
    let span = gl.unpack_span(&part.region.size[..part.target.texture().axes()], format, ty)?;
    // SAFETY: the caller's promise.
    let pixels = unsafe { source(gl, at, span) }?;
    Ok(gl.tex_sub_image(part.target, part.level, part.region, format, ty, pixels))
}

unsafe fn compressed_image(gl: &mut Context, image: NewImage, length: GLsizei, at: *const GLvoid) -> Result<Result> {
    if let Some(target) = image.proxy() {
        return Ok(image.definition().and_then(|definition| gl.proxy_compressed_tex_image(target, definition)));
    }
    if let Some(format) = es_compressed_format(gl, image.internal) {
        let (target, [width, height, _], length) = (image.target()?, three_sizes(image.size)?, unsigned(length)?);
        if image.border != 0 {
            return Err(Error::new(ErrorCode::InvalidValue, format_args!("an image in {format} cannot have a border")));
        }
        // SAFETY: the caller's promise.
        let data = unsafe { source(gl, at, length) }?;
        return Ok(gl.es_compressed_tex_image(target, image.level, format, [width, height], length, data));
    }
    let (target, definition, length) = (image.target()?, image.definition()?, unsigned(length)?);
    // SAFETY: the caller's promise.
    let blocks = unsafe { source(gl, at, length) }?;
    Ok(gl.compressed_tex_image(target, definition, length, blocks))
}

unsafe fn compressed_sub_image(
    gl: &mut Context,
    part: Part,
    format: GLenum,
    length: GLsizei,
    at: *const GLvoid,
) -> Result<Result> {
    if let Some(format) = es_compressed_format(gl, format) {
        let why = format_args!("an image in {format} can only be replaced as a whole");
        return Err(Error::new(ErrorCode::InvalidOperation, why));
    }
    let (format, length) = (format.try_into()?, unsigned(length)?);
    // SAFETY: the caller's promise.
    let blocks = unsafe { source(gl, at, length) }?;
    Ok(gl.compressed_tex_sub_image(part.target, part.level, part.region, format, length, blocks))
}
