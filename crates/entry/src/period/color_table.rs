//! Colour tables and palettes.

use relicgl::raw::*;
use relicgl::{ColorTableParameter, ColorTableParameters, ColorTableTarget, Value};

use crate::get::store;
use crate::pixels::{destination, source};
use crate::prelude::*;

commands! {
    gl;
    listed glColorTable(target: GLenum, internal: GLenum, width: GLsizei, format: GLenum, ty: GLenum, at: *const GLvoid) => {
        let arguments = || Ok((internal.try_into()?, unsigned(width)?, format.try_into()?, ty.try_into()?));
        if let Some(target) = proxy(target) {
            // Display lists keep no command with a proxy target, so its errors are raised at once.
            let arguments = gl.outside_begin_end().and_then(|()| arguments());
            arguments.and_then(|(internal, width, format, ty)| gl.proxy_color_table(target, internal, width, format, ty))
        } else {
            let (target, (internal, width, format, ty)) = (target.try_into()?, arguments()?);
            let entries = source(gl, at, gl.unpack_span(&[width], format, ty)?)?;
            gl.color_table(target, internal, width, format, ty, entries)
        }
    };
    listed glColorSubTable(target: GLenum, start: GLsizei, count: GLsizei, format: GLenum, ty: GLenum, at: *const GLvoid) => {
        let (target, count, format, ty) = (target.try_into()?, unsigned(count)?, format.try_into()?, ty.try_into()?);
        let entries = source(gl, at, gl.unpack_span(&[count], format, ty)?)?;
        gl.color_sub_table(target, unsigned(start)?, count, format, ty, entries)
    };
    listed glCopyColorTable(target: GLenum, internal: GLenum, x: GLint, y: GLint, width: GLsizei) =>
        gl.copy_color_table(target.try_into()?, internal.try_into()?, x, y, unsigned(width)?);
    listed glCopyColorSubTable(target: GLenum, start: GLsizei, x: GLint, y: GLint, count: GLsizei) =>
        gl.copy_color_sub_table(target.try_into()?, unsigned(start)?, x, y, unsigned(count)?);
    listed glColorTableParameterfv(target: GLenum, name: GLenum, values: *const GLfloat) =>
        gl.color_table_parameter(target.try_into()?, parameter(name, vector(values))?);
    listed glColorTableParameteriv(target: GLenum, name: GLenum, values: *const GLint) =>
        gl.color_table_parameter(target.try_into()?, parameter(name, vector(values))?);

    direct glGetColorTable(target: GLenum, format: GLenum, ty: GLenum, out: *mut GLvoid) => {
        let (target, format, ty) = (target.try_into()?, format.try_into()?, ty.try_into()?);
        let out = destination(gl, out, gl.pack_span(&[gl.get_color_table_parameters(target)?.width], format, ty)?)?;
        gl.get_color_table(target, format, ty, out)
    };
    direct glGetColorTableParameterfv(target: GLenum, name: GLenum, out: *mut GLfloat) =>
        store(get_parameter(gl, target, name), out);
    direct glGetColorTableParameteriv(target: GLenum, name: GLenum, out: *mut GLint) =>
        store(get_parameter(gl, target, name), out);
}

/// The table that a proxy target stands for.
fn proxy(target: GLenum) -> Option<ColorTableTarget> {
    match target {
        GL_PROXY_COLOR_TABLE => Some(ColorTableTarget::Color),
        GL_PROXY_POST_CONVOLUTION_COLOR_TABLE => Some(ColorTableTarget::PostConvolution),
        GL_PROXY_POST_COLOR_MATRIX_COLOR_TABLE => Some(ColorTableTarget::PostColorMatrix),
        GL_PROXY_TEXTURE_COLOR_TABLE_SGI => Some(ColorTableTarget::TextureUnit),
        _ => u32::from(crate::texture_image::proxy_target(target)?).try_into().ok(),
    }
}

fn parameter(name: GLenum, values: Values<impl Number>) -> Result<ColorTableParameter> {
    match name {
        GL_COLOR_TABLE_SCALE => Ok(ColorTableParameter::Scale(values.floats()?)),
        GL_COLOR_TABLE_BIAS => Ok(ColorTableParameter::Bias(values.floats()?)),
        _ => Err(unknown(name, "a parameter of a colour table that can be set")),
    }
}

fn get_parameter(gl: &Context, target: GLenum, name: GLenum) -> Result<Value> {
    gl.outside_begin_end()?;
    let ColorTableParameters { internal_format, width, bits, scale, bias, .. } = match proxy(target) {
        Some(target) => gl.get_proxy_color_table_parameters(target)?,
        None => gl.get_color_table_parameters(target.try_into()?)?,
    };
    Ok(match (name, scale.zip(bias)) {
        (GL_COLOR_TABLE_SCALE, Some((scale, _))) => scale.into(),
        (GL_COLOR_TABLE_BIAS, Some((_, bias))) => bias.into(),
        (GL_COLOR_TABLE_FORMAT, _) => internal_format.map_or(0, u32::from).into(),
        (GL_COLOR_TABLE_WIDTH, _) => width.into(),
        (GL_COLOR_TABLE_RED_SIZE, _) => bits.red.into(),
        (GL_COLOR_TABLE_GREEN_SIZE, _) => bits.green.into(),
        (GL_COLOR_TABLE_BLUE_SIZE, _) => bits.blue.into(),
        (GL_COLOR_TABLE_ALPHA_SIZE, _) => bits.alpha.into(),
        (GL_COLOR_TABLE_LUMINANCE_SIZE, _) => bits.luminance.into(),
        (GL_COLOR_TABLE_INTENSITY_SIZE, _) => bits.intensity.into(),
        _ => return Err(unknown(name, "a parameter of this colour table")),
    })
}
