//! Convolution filters.

use relicgl::ConvolutionTarget::{self, Convolution1D, Convolution2D, Separable2D};
use relicgl::raw::*;
use relicgl::{ConvolutionParameter, Value};

use crate::get::store;
use crate::pixels::{destination, source};
use crate::prelude::*;

commands! {
    gl;
    listed glConvolutionFilter1D(
        target: GLenum, internal: GLenum, width: GLsizei, format: GLenum, ty: GLenum, at: *const GLvoid
    ) => filter(gl, only(target, Convolution1D)?, internal, [width, 1], format, ty, at)?;
    listed glConvolutionFilter2D(
        target: GLenum, internal: GLenum, width: GLsizei, height: GLsizei, format: GLenum, ty: GLenum, at: *const GLvoid
    ) => filter(gl, only(target, Convolution2D)?, internal, [width, height], format, ty, at)?;
    listed glCopyConvolutionFilter1D(target: GLenum, internal: GLenum, x: GLint, y: GLint, width: GLsizei) =>
        gl.copy_convolution_filter(only(target, Convolution1D)?, internal.try_into()?, Rect::new(x, y, width, 1));
    listed glCopyConvolutionFilter2D(target: GLenum, internal: GLenum, x: GLint, y: GLint, width: GLsizei, height: GLsizei) =>
        gl.copy_convolution_filter(only(target, Convolution2D)?, internal.try_into()?, Rect::new(x, y, width, height));
    listed glSeparableFilter2D(
        target: GLenum, internal: GLenum, width: GLsizei, height: GLsizei, format: GLenum, ty: GLenum,
        row: *const GLvoid, column: *const GLvoid
    ) => {
        only(target, Separable2D)?;
        let (size, format, ty) = ([unsigned(width)?, unsigned(height)?], format.try_into()?, ty.try_into()?);
        let row = source(gl, row, gl.unpack_span(&size[..1], format, ty)?)?;
        let column = source(gl, column, gl.unpack_span(&size[1..], format, ty)?)?;
        gl.separable_filter(internal.try_into()?, size, format, ty, row, column)
    };

    listed glConvolutionParameterf(target: GLenum, name: GLenum, value: GLfloat) =>
        gl.convolution_parameter(target.try_into()?, single_parameter(name, scalar(value))?);
    listed glConvolutionParameteri(target: GLenum, name: GLenum, value: GLint) =>
        gl.convolution_parameter(target.try_into()?, single_parameter(name, scalar(value))?);
    listed glConvolutionParameterfv(target: GLenum, name: GLenum, values: *const GLfloat) =>
        gl.convolution_parameter(target.try_into()?, parameter(name, vector(values))?);
    listed glConvolutionParameteriv(target: GLenum, name: GLenum, values: *const GLint) =>
        gl.convolution_parameter(target.try_into()?, parameter(name, vector(values))?);

    direct glGetConvolutionFilter(target: GLenum, format: GLenum, ty: GLenum, out: *mut GLvoid) => {
        let (target, format, ty) = (target.try_into()?, format.try_into()?, ty.try_into()?);
        let out = destination(gl, out, gl.pack_span(&gl.get_convolution_parameters(target)?.size, format, ty)?)?;
        gl.get_convolution_filter(target, format, ty, out)
    };
    direct glGetSeparableFilter(
        target: GLenum, format: GLenum, ty: GLenum, row: *mut GLvoid, column: *mut GLvoid, _span: *mut GLvoid
    ) => {
        let size = gl.get_convolution_parameters(only(target, Separable2D)?)?.size;
        let (format, ty) = (format.try_into()?, ty.try_into()?);
        // One at a time, since a program may give overlapping memory.
        let row = destination(gl, row, gl.pack_span(&size[..1], format, ty)?)?;
        gl.get_separable_filter(format, ty, row, relicgl::PixelsMut::None)?;
        let column = destination(gl, column, gl.pack_span(&size[1..], format, ty)?)?;
        gl.get_separable_filter(format, ty, relicgl::PixelsMut::None, column)
    };
    direct glGetConvolutionParameterfv(target: GLenum, name: GLenum, out: *mut GLfloat) =>
        store(get_parameter(gl, target.try_into()?, name), out);
    direct glGetConvolutionParameteriv(target: GLenum, name: GLenum, out: *mut GLint) =>
        store(get_parameter(gl, target.try_into()?, name), out);
}

fn only(target: GLenum, wanted: ConvolutionTarget) -> Result<ConvolutionTarget> {
    if target == u32::from(wanted) { Ok(wanted) } else { Err(unknown(target, &wanted.to_string())) }
}

/// The outer error is for arguments that cannot be converted.
///
/// # Safety
/// As for [`source`].
unsafe fn filter(
    gl: &mut Context,
    target: ConvolutionTarget,
    internal: GLenum,
    [width, height]: [GLsizei; 2],
    format: GLenum,
    ty: GLenum,
    at: *const GLvoid,
) -> Result<Result> {
    let (size, format, ty) = ([unsigned(width)?, unsigned(height)?], format.try_into()?, ty.try_into()?);
    // SAFETY: the caller's promise.
    let weights = unsafe { source(gl, at, gl.unpack_span(&size, format, ty)?) }?;
    Ok(gl.convolution_filter(target, internal.try_into()?, size, format, ty, weights))
}

fn single_parameter(name: GLenum, value: Values<impl Number>) -> Result<ConvolutionParameter> {
    match name {
        GL_CONVOLUTION_BORDER_MODE => Ok(ConvolutionParameter::BorderMode(value.enumerant()?)),
        _ => Err(unknown(name, "a parameter of convolution that can be set so")),
    }
}

fn parameter(name: GLenum, values: Values<impl Number>) -> Result<ConvolutionParameter> {
    match name {
        GL_CONVOLUTION_BORDER_COLOR => Ok(ConvolutionParameter::BorderColor(values.color()?)),
        GL_CONVOLUTION_FILTER_SCALE => Ok(ConvolutionParameter::FilterScale(values.floats()?)),
        GL_CONVOLUTION_FILTER_BIAS => Ok(ConvolutionParameter::FilterBias(values.floats()?)),
        _ => single_parameter(name, values),
    }
}

fn get_parameter(gl: &Context, target: ConvolutionTarget, name: GLenum) -> Result<Value> {
    let parameters = gl.get_convolution_parameters(target)?;
    Ok(match name {
        GL_CONVOLUTION_BORDER_MODE => Value::name(parameters.border_mode),
        GL_CONVOLUTION_BORDER_COLOR => Value::normalized(parameters.border_color),
        GL_CONVOLUTION_FILTER_SCALE => parameters.filter_scale.into(),
        GL_CONVOLUTION_FILTER_BIAS => parameters.filter_bias.into(),
        GL_CONVOLUTION_FORMAT => Value::name(parameters.internal_format),
        GL_CONVOLUTION_WIDTH => parameters.size[0].into(),
        GL_CONVOLUTION_HEIGHT if target != Convolution1D => parameters.size[1].into(),
        GL_MAX_CONVOLUTION_WIDTH => parameters.max_size[0].into(),
        GL_MAX_CONVOLUTION_HEIGHT if target != Convolution1D => parameters.max_size[1].into(),
        _ => return Err(unknown(name, &format!("a parameter of {target}"))),
    })
}
