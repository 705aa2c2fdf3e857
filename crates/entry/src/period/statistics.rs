//! The histogram and minmax.

use relicgl::raw::*;
use relicgl::{HistogramParameters, Reset, Value};

use crate::get::store;
use crate::pixels::destination;
use crate::prelude::*;

commands! {
    gl;
    listed glHistogram(target: GLenum, width: GLsizei, internal: GLenum, sink: GLboolean) =>
        if target == GL_PROXY_HISTOGRAM {
            // Display lists keep no command with a proxy target, so its errors are raised at once.
            gl.outside_begin_end().and_then(|()| gl.proxy_histogram(unsigned(width)?, internal.try_into()?))
        } else {
            check_target(target, GL_HISTOGRAM)?;
            gl.histogram(unsigned(width)?, internal.try_into()?, sink != 0)
        };
    listed glResetHistogram(target: GLenum) => { check_target(target, GL_HISTOGRAM)?; gl.reset_histogram() };
    direct glGetHistogram(target: GLenum, reset: GLboolean, format: GLenum, ty: GLenum, out: *mut GLvoid) =>
        get_histogram(gl, target, asked(reset, Reset::All), format, ty, out);
    direct glGetHistogramEXT(target: GLenum, reset: GLboolean, format: GLenum, ty: GLenum, out: *mut GLvoid) =>
        get_histogram(gl, target, asked(reset, Reset::Returned), format, ty, out);
    direct glGetHistogramParameterfv(target: GLenum, name: GLenum, out: *mut GLfloat) =>
        store(histogram_parameter(gl, target, name), out);
    direct glGetHistogramParameteriv(target: GLenum, name: GLenum, out: *mut GLint) =>
        store(histogram_parameter(gl, target, name), out);

    listed glMinmax(target: GLenum, internal: GLenum, sink: GLboolean) =>
        { check_target(target, GL_MINMAX)?; gl.minmax(internal.try_into()?, sink != 0) };
    listed glResetMinmax(target: GLenum) => { check_target(target, GL_MINMAX)?; gl.reset_minmax() };
    direct glGetMinmax(target: GLenum, reset: GLboolean, format: GLenum, ty: GLenum, out: *mut GLvoid) =>
        get_minmax(gl, target, asked(reset, Reset::All), format, ty, out);
    direct glGetMinmaxEXT(target: GLenum, reset: GLboolean, format: GLenum, ty: GLenum, out: *mut GLvoid) =>
        get_minmax(gl, target, asked(reset, Reset::Returned), format, ty, out);
    direct glGetMinmaxParameterfv(target: GLenum, name: GLenum, out: *mut GLfloat) =>
        store(minmax_parameter(gl, target, name), out);
    direct glGetMinmaxParameteriv(target: GLenum, name: GLenum, out: *mut GLint) =>
        store(minmax_parameter(gl, target, name), out);
}

fn check_target(target: GLenum, wanted: GLenum) -> Result {
    if target == wanted { Ok(()) } else { Err(unknown(target, "the target of this command")) }
}

fn asked(is_asked: GLboolean, reset: Reset) -> Reset {
    if is_asked == 0 { Reset::Nothing } else { reset }
}

/// # Safety
/// As for [`destination`], with all entries of the histogram.
unsafe fn get_histogram(
    gl: &mut Context,
    target: GLenum,
    reset: Reset,
    format: GLenum,
    ty: GLenum,
    out: *mut GLvoid,
) -> Result {
    let (width, format, ty) = (gl.get_histogram_parameters()?.width, format.try_into()?, ty.try_into()?);
    check_target(target, GL_HISTOGRAM)?;
    // SAFETY: the caller's promise.
    let out = unsafe { destination(gl, out, gl.pack_span(&[width], format, ty)?) }?;
    gl.get_histogram(reset, format, ty, out)
}

/// # Safety
/// As for [`destination`], with two pixels.
unsafe fn get_minmax(
    gl: &mut Context,
    target: GLenum,
    reset: Reset,
    format: GLenum,
    ty: GLenum,
    out: *mut GLvoid,
) -> Result {
    gl.outside_begin_end()?;
    check_target(target, GL_MINMAX)?;
    let (format, ty) = (format.try_into()?, ty.try_into()?);
    // SAFETY: the caller's promise.
    let out = unsafe { destination(gl, out, gl.pack_span(&[2], format, ty)?) }?;
    gl.get_minmax(reset, format, ty, out)
}

fn histogram_parameter(gl: &Context, target: GLenum, name: GLenum) -> Result<Value> {
    let HistogramParameters { internal_format, width, bits, sink, .. } = match target {
        GL_PROXY_HISTOGRAM => gl.get_proxy_histogram_parameters()?,
        _ => gl.get_histogram_parameters().and_then(|it| check_target(target, GL_HISTOGRAM).map(|()| it))?,
    };
    Ok(match name {
        GL_HISTOGRAM_WIDTH => width.into(),
        GL_HISTOGRAM_FORMAT => internal_format.map_or(0, u32::from).into(),
        GL_HISTOGRAM_RED_SIZE => bits.red.into(),
        GL_HISTOGRAM_GREEN_SIZE => bits.green.into(),
        GL_HISTOGRAM_BLUE_SIZE => bits.blue.into(),
        GL_HISTOGRAM_ALPHA_SIZE => bits.alpha.into(),
        GL_HISTOGRAM_LUMINANCE_SIZE => bits.luminance.into(),
        GL_HISTOGRAM_SINK if target == GL_HISTOGRAM => sink.into(),
        _ => return Err(unknown(name, "a parameter of this histogram")),
    })
}

fn minmax_parameter(gl: &Context, target: GLenum, name: GLenum) -> Result<Value> {
    let parameters = gl.get_minmax_parameters()?;
    check_target(target, GL_MINMAX)?;
    match name {
        GL_MINMAX_FORMAT => Ok(Value::name(parameters.internal_format)),
        GL_MINMAX_SINK => Ok(parameters.sink.into()),
        _ => Err(unknown(name, "a parameter of minmax")),
    }
}
