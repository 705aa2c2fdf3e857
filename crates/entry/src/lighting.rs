//! Lights, materials and fog.

use relicgl::raw::*;
use relicgl::{FogParameter, LightModelParameter, LightParameter, MaterialParameter};

use super::prelude::*;

commands! {
    gl;
    listed glLightf(light: GLenum, name: GLenum, value: GLfloat) =>
        gl.light(light_number(light), light_parameter(name, scalar(value))?);
    listed glLighti(light: GLenum, name: GLenum, value: GLint) =>
        gl.light(light_number(light), light_parameter(name, scalar(value))?);
    listed glLightfv(light: GLenum, name: GLenum, values: *const GLfloat) =>
        gl.light(light_number(light), light_parameter(name, vector(values))?);
    listed glLightiv(light: GLenum, name: GLenum, values: *const GLint) =>
        gl.light(light_number(light), light_parameter(name, vector(values))?);

    listed glLightModelf(name: GLenum, value: GLfloat) => gl.light_model(light_model(name, scalar(value))?);
    listed glLightModeli(name: GLenum, value: GLint) => gl.light_model(light_model(name, scalar(value))?);
    listed glLightModelfv(name: GLenum, values: *const GLfloat) => gl.light_model(light_model(name, vector(values))?);
    listed glLightModeliv(name: GLenum, values: *const GLint) => gl.light_model(light_model(name, vector(values))?);

    anywhere glMaterialf(face: GLenum, name: GLenum, value: GLfloat) =>
        gl.material(face.try_into()?, material(name, scalar(value))?);
    anywhere glMateriali(face: GLenum, name: GLenum, value: GLint) =>
        gl.material(face.try_into()?, material(name, scalar(value))?);
    anywhere glMaterialfv(face: GLenum, name: GLenum, values: *const GLfloat) =>
        gl.material(face.try_into()?, material(name, vector(values))?);
    anywhere glMaterialiv(face: GLenum, name: GLenum, values: *const GLint) =>
        gl.material(face.try_into()?, material(name, vector(values))?);

    listed glColorMaterial(face: GLenum, mode: GLenum) => gl.color_material(face.try_into()?, mode.try_into()?);
    listed glShadeModel(model: GLenum) => gl.shade_model(model.try_into()?);

    listed glFogf(name: GLenum, value: GLfloat) => gl.fog(fog(name, scalar(value))?);
    listed glFogi(name: GLenum, value: GLint) => gl.fog(fog(name, scalar(value))?);
    listed glFogfv(name: GLenum, values: *const GLfloat) => gl.fog(fog(name, vector(values))?);
    listed glFogiv(name: GLenum, values: *const GLint) => gl.fog(fog(name, vector(values))?);
}

pub(super) fn light_number(light: GLenum) -> u32 {
    light.wrapping_sub(GL_LIGHT0)
}

pub(super) fn light_parameter(name: GLenum, values: Values<impl Number>) -> Result<LightParameter> {
    use LightParameter::*;
    Ok(match name {
        GL_AMBIENT => Ambient(values.color()?),
        GL_DIFFUSE => Diffuse(values.color()?),
        GL_SPECULAR => Specular(values.color()?),
        GL_POSITION => Position(values.floats()?),
        GL_SPOT_DIRECTION => SpotDirection(values.floats()?),
        GL_SPOT_EXPONENT => SpotExponent(values.float()?),
        GL_SPOT_CUTOFF => SpotCutoff(values.float()?),
        GL_CONSTANT_ATTENUATION => ConstantAttenuation(values.float()?),
        GL_LINEAR_ATTENUATION => LinearAttenuation(values.float()?),
        GL_QUADRATIC_ATTENUATION => QuadraticAttenuation(values.float()?),
        _ => return Err(unknown(name, "a light parameter")),
    })
}

pub(super) fn light_model(name: GLenum, values: Values<impl Number>) -> Result<LightModelParameter> {
    use LightModelParameter::*;
    Ok(match name {
        GL_LIGHT_MODEL_AMBIENT => Ambient(values.color()?),
        GL_LIGHT_MODEL_LOCAL_VIEWER => LocalViewer(values.boolean()?),
        GL_LIGHT_MODEL_TWO_SIDE => TwoSide(values.boolean()?),
        GL_LIGHT_MODEL_COLOR_CONTROL => ColorControl(values.enumerant()?),
        _ => return Err(unknown(name, "a light model parameter")),
    })
}

pub(super) fn material(name: GLenum, values: Values<impl Number>) -> Result<MaterialParameter> {
    use MaterialParameter::*;
    Ok(match name {
        GL_AMBIENT => Ambient(values.color()?),
        GL_DIFFUSE => Diffuse(values.color()?),
        GL_AMBIENT_AND_DIFFUSE => AmbientAndDiffuse(values.color()?),
        GL_SPECULAR => Specular(values.color()?),
        GL_EMISSION => Emission(values.color()?),
        GL_SHININESS => Shininess(values.float()?),
        GL_COLOR_INDEXES => ColorIndexes(values.floats()?),
        _ => return Err(unknown(name, "a material parameter")),
    })
}

pub(super) fn fog(name: GLenum, values: Values<impl Number>) -> Result<FogParameter> {
    use FogParameter::*;
    Ok(match name {
        GL_FOG_MODE => Mode(values.enumerant()?),
        GL_FOG_DENSITY => Density(values.float()?),
        GL_FOG_START => Start(values.float()?),
        GL_FOG_END => End(values.float()?),
        GL_FOG_INDEX => Index(values.float()?),
        GL_FOG_COLOR => Color(values.color()?),
        GL_FOG_COORD_SRC => Source(values.enumerant()?),
        #[cfg(feature = "period")]
        GL_FOG_DISTANCE_MODE_NV => DistanceMode(values.enumerant()?),
        _ => return Err(unknown(name, "a fog parameter")),
    })
}
