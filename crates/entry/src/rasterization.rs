//! How points, lines and polygons become fragments.

use relicgl::PointParameter;

use super::prelude::*;

commands! {
    gl;
    listed glPointSize(size: GLfloat) => gl.point_size(size);
    listed glPointParameterf(name: GLenum, value: GLfloat) => gl.point_parameter(point(name, scalar(value))?);
    listed glPointParameteri(name: GLenum, value: GLint) => gl.point_parameter(point(name, scalar(value))?);
    listed glPointParameterfv(name: GLenum, values: *const GLfloat) => gl.point_parameter(point(name, vector(values))?);
    listed glPointParameteriv(name: GLenum, values: *const GLint) => gl.point_parameter(point(name, vector(values))?);
    listed glLineWidth(width: GLfloat) => gl.line_width(width);
    listed glLineStipple(factor: GLint, pattern: GLushort) => gl.line_stipple(factor, pattern);
    listed glPolygonMode(face: GLenum, mode: GLenum) => gl.polygon_mode(face.try_into()?, mode.try_into()?);
    listed glCullFace(face: GLenum) => gl.cull_face(face.try_into()?);
    listed glFrontFace(winding: GLenum) => gl.front_face(winding.try_into()?);
    listed glPolygonOffset(factor: GLfloat, units: GLfloat) => gl.polygon_offset(factor, units);
    listed glSampleCoverage(value: GLfloat, invert: GLboolean) => gl.sample_coverage(value, invert != 0);
}

pub(super) fn point(name: GLenum, values: Values<impl Number>) -> Result<PointParameter> {
    Ok(match name {
        raw::GL_POINT_SIZE_MIN => PointParameter::SizeMin(values.float()?),
        raw::GL_POINT_SIZE_MAX => PointParameter::SizeMax(values.float()?),
        raw::GL_POINT_FADE_THRESHOLD_SIZE => PointParameter::FadeThresholdSize(values.float()?),
        raw::GL_POINT_DISTANCE_ATTENUATION => PointParameter::DistanceAttenuation(values.floats()?),
        raw::GL_POINT_SPRITE_COORD_ORIGIN => PointParameter::SpriteCoordOrigin(values.enumerant()?),
        #[cfg(feature = "period")]
        raw::GL_POINT_SPRITE_R_MODE_NV => {
            PointParameter::SpriteRMode(values.enumerant().map_err(|error| Error::new(ErrorCode::InvalidValue, error))?)
        }
        _ => return Err(unknown(name, "a point parameter")),
    })
}
