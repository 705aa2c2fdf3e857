//! The fixed function of a texture unit: its environment and coordinate generation.

use relicgl::raw::*;
use relicgl::{TexEnvParameter, TexGenParameter};

use super::prelude::*;

commands! {
    gl;
    listed glActiveTexture(unit: GLenum) => gl.active_texture(unit.wrapping_sub(GL_TEXTURE0));

    listed glTexEnvf(target: GLenum, name: GLenum, value: GLfloat) => set_tex_env(gl, target, name, scalar(value))?;
    listed glTexEnvi(target: GLenum, name: GLenum, value: GLint) => set_tex_env(gl, target, name, scalar(value))?;
    listed glTexEnvfv(target: GLenum, name: GLenum, values: *const GLfloat) =>
        set_tex_env(gl, target, name, vector(values))?;
    listed glTexEnviv(target: GLenum, name: GLenum, values: *const GLint) =>
        set_tex_env(gl, target, name, vector(values))?;

    listed glTexGenf(coordinate: GLenum, name: GLenum, value: GLfloat) =>
        gl.tex_gen(coordinate.try_into()?, tex_gen(name, scalar(value))?);
    listed glTexGend(coordinate: GLenum, name: GLenum, value: GLdouble) =>
        gl.tex_gen(coordinate.try_into()?, tex_gen(name, scalar(value))?);
    listed glTexGeni(coordinate: GLenum, name: GLenum, value: GLint) =>
        gl.tex_gen(coordinate.try_into()?, tex_gen(name, scalar(value))?);
    listed glTexGenfv(coordinate: GLenum, name: GLenum, values: *const GLfloat) =>
        gl.tex_gen(coordinate.try_into()?, tex_gen(name, vector(values))?);
    listed glTexGendv(coordinate: GLenum, name: GLenum, values: *const GLdouble) =>
        gl.tex_gen(coordinate.try_into()?, tex_gen(name, vector(values))?);
    listed glTexGeniv(coordinate: GLenum, name: GLenum, values: *const GLint) =>
        gl.tex_gen(coordinate.try_into()?, tex_gen(name, vector(values))?);
}

/// The outer error is for arguments that cannot be converted.
pub(super) fn set_tex_env(
    gl: &mut Context,
    target: GLenum,
    name: GLenum,
    values: Values<impl Number>,
) -> Result<Result> {
    #[cfg(feature = "period")]
    if target == GL_TEXTURE_SHADER_NV {
        return Ok(gl.texture_shader_nv(super::period::combiners::texture_shader(name, values)?));
    }
    Ok(gl.tex_env(tex_env(target, name, values)?))
}

fn tex_env(target: GLenum, name: GLenum, values: Values<impl Number>) -> Result<TexEnvParameter> {
    use TexEnvParameter::*;
    Ok(match (target, name) {
        (GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE) => Mode(values.enumerant()?),
        (GL_TEXTURE_ENV, GL_TEXTURE_ENV_COLOR) => Color(values.color()?),
        (GL_TEXTURE_ENV, GL_COMBINE_RGB) => CombineRgb(values.enumerant()?),
        (GL_TEXTURE_ENV, GL_COMBINE_ALPHA) => CombineAlpha(values.enumerant()?),
        (GL_TEXTURE_ENV, GL_SRC0_RGB..=GL_SRC2_RGB) => SourceRgb(name - GL_SRC0_RGB, values.enumerant()?),
        (GL_TEXTURE_ENV, GL_SRC0_ALPHA..=GL_SRC2_ALPHA) => SourceAlpha(name - GL_SRC0_ALPHA, values.enumerant()?),
        (GL_TEXTURE_ENV, GL_OPERAND0_RGB..=GL_OPERAND2_RGB) => OperandRgb(name - GL_OPERAND0_RGB, values.enumerant()?),
        (GL_TEXTURE_ENV, GL_OPERAND0_ALPHA..=GL_OPERAND2_ALPHA) => {
            OperandAlpha(name - GL_OPERAND0_ALPHA, values.enumerant()?)
        }
        #[cfg(feature = "period")]
        (GL_TEXTURE_ENV, GL_SOURCE3_RGB_NV) => SourceRgb(3, values.enumerant()?),
        #[cfg(feature = "period")]
        (GL_TEXTURE_ENV, GL_SOURCE3_ALPHA_NV) => SourceAlpha(3, values.enumerant()?),
        #[cfg(feature = "period")]
        (GL_TEXTURE_ENV, GL_OPERAND3_RGB_NV) => OperandRgb(3, values.enumerant()?),
        #[cfg(feature = "period")]
        (GL_TEXTURE_ENV, GL_OPERAND3_ALPHA_NV) => OperandAlpha(3, values.enumerant()?),
        #[cfg(feature = "period")]
        (GL_TEXTURE_ENV, GL_BUMP_TARGET_ATI) => BumpTarget((values.integer()? as u32).wrapping_sub(GL_TEXTURE0)),
        (GL_TEXTURE_ENV, GL_RGB_SCALE) => RgbScale(values.float()?),
        (GL_TEXTURE_ENV, GL_ALPHA_SCALE) => AlphaScale(values.float()?),
        (GL_TEXTURE_FILTER_CONTROL, GL_TEXTURE_LOD_BIAS) => LodBias(values.float()?),
        (GL_POINT_SPRITE, GL_COORD_REPLACE) => match values.float()? {
            0.0 | 1.0 => CoordReplace(values.boolean()?),
            value => {
                return Err(Error::new(ErrorCode::InvalidValue, format_args!("{value} is not GL_TRUE or GL_FALSE")));
            }
        },
        _ => return Err(unknown(name, &format!("a parameter of the texture environment {target:#06x}"))),
    })
}

fn tex_gen(name: GLenum, values: Values<impl Number>) -> Result<TexGenParameter> {
    Ok(match name {
        GL_TEXTURE_GEN_MODE => TexGenParameter::Mode(values.enumerant()?),
        GL_OBJECT_PLANE => TexGenParameter::ObjectPlane(values.floats()?),
        GL_EYE_PLANE => TexGenParameter::EyePlane(values.floats()?),
        _ => return Err(unknown(name, "a parameter of coordinate generation")),
    })
}
