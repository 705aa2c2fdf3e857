//! Register combiners, texture shaders and bump maps.

use relicgl::raw::*;
use relicgl::{CombinerInput, CombinerOutput, CombinerParameter, TextureShaderParameter, Value};

use crate::get::store;
use crate::prelude::*;

commands! {
    gl;
    listed glCombinerParameterfNV(name: GLenum, value: GLfloat) => gl.combiner_parameter_nv(single(name, value)?);
    listed glCombinerParameteriNV(name: GLenum, value: GLint) => gl.combiner_parameter_nv(single(name, value)?);
    listed glCombinerParameterfvNV(name: GLenum, values: *const GLfloat) =>
        gl.combiner_parameter_nv(parameter(name, vector(values))?);
    listed glCombinerParameterivNV(name: GLenum, values: *const GLint) =>
        gl.combiner_parameter_nv(parameter(name, vector(values))?);
    listed glCombinerStageParameterfvNV(stage: GLenum, name: GLenum, color: *const GLfloat) =>
        gl.combiner_stage_parameter_nv(number(stage), constant(name)?, read(color)?);
    listed glCombinerInputNV(
        stage: GLenum, portion: GLenum, variable: GLenum, register: GLenum, mapping: GLenum, usage: GLenum
    ) => gl.combiner_input_nv(number(stage), portion.try_into()?, variable.try_into()?, input(register, mapping, usage)?);
    listed glFinalCombinerInputNV(variable: GLenum, register: GLenum, mapping: GLenum, usage: GLenum) =>
        gl.final_combiner_input_nv(variable.try_into()?, input(register, mapping, usage)?);
    listed glCombinerOutputNV(
        stage: GLenum, portion: GLenum, ab: GLenum, cd: GLenum, sum: GLenum, scale: GLenum, bias: GLenum,
        ab_dot_product: GLboolean, cd_dot_product: GLboolean, mux_sum: GLboolean
    ) => gl.combiner_output_nv(number(stage), portion.try_into()?, CombinerOutput {
        ab: ab.try_into()?,
        cd: cd.try_into()?,
        sum: sum.try_into()?,
        scale: scale.try_into()?,
        bias: bias.try_into()?,
        ab_dot_product: ab_dot_product != 0,
        cd_dot_product: cd_dot_product != 0,
        mux_sum: mux_sum != 0,
    });

    direct glGetCombinerInputParameterfvNV(
        stage: GLenum, portion: GLenum, variable: GLenum, name: GLenum, out: *mut GLfloat
    ) => store(of_input(gl.get_combiner_input_nv(number(stage), portion.try_into()?, variable.try_into()?), name), out);
    direct glGetCombinerInputParameterivNV(
        stage: GLenum, portion: GLenum, variable: GLenum, name: GLenum, out: *mut GLint
    ) => store(of_input(gl.get_combiner_input_nv(number(stage), portion.try_into()?, variable.try_into()?), name), out);
    direct glGetFinalCombinerInputParameterfvNV(variable: GLenum, name: GLenum, out: *mut GLfloat) =>
        store(of_input(gl.get_final_combiner_input_nv(variable.try_into()?), name), out);
    direct glGetFinalCombinerInputParameterivNV(variable: GLenum, name: GLenum, out: *mut GLint) =>
        store(of_input(gl.get_final_combiner_input_nv(variable.try_into()?), name), out);
    direct glGetCombinerOutputParameterfvNV(stage: GLenum, portion: GLenum, name: GLenum, out: *mut GLfloat) =>
        store(of_output(gl.get_combiner_output_nv(number(stage), portion.try_into()?), name), out);
    direct glGetCombinerOutputParameterivNV(stage: GLenum, portion: GLenum, name: GLenum, out: *mut GLint) =>
        store(of_output(gl.get_combiner_output_nv(number(stage), portion.try_into()?), name), out);
    direct glGetCombinerStageParameterfvNV(stage: GLenum, name: GLenum, out: *mut GLfloat) =>
        gl.get_combiner_stage_parameter_nv(number(stage), constant(name)?).map(|color| write_all(out, color));

    listed glTexBumpParameterfvATI(name: GLenum, values: *const GLfloat) =>
        gl.tex_bump_matrix_ati(bump_matrix(name, vector(values))?);
    listed glTexBumpParameterivATI(name: GLenum, values: *const GLint) =>
        gl.tex_bump_matrix_ati(bump_matrix(name, vector(values))?);
    direct glGetTexBumpParameterfvATI(name: GLenum, out: *mut GLfloat) =>
        store(gl.get_tex_bump_parameter_ati(name.try_into()?), out);
    direct glGetTexBumpParameterivATI(name: GLenum, out: *mut GLint) =>
        store(gl.get_tex_bump_parameter_ati(name.try_into()?), out);
}

fn number(stage: GLenum) -> u32 {
    stage.wrapping_sub(GL_COMBINER0_NV)
}

fn constant(name: GLenum) -> Result<u32> {
    match name {
        GL_CONSTANT_COLOR0_NV | GL_CONSTANT_COLOR1_NV => Ok(name - GL_CONSTANT_COLOR0_NV),
        _ => Err(unknown(name, "a parameter of the combiners")),
    }
}

fn parameter(name: GLenum, values: Values<impl Number>) -> Result<CombinerParameter> {
    Ok(match name {
        GL_NUM_GENERAL_COMBINERS_NV => CombinerParameter::GeneralCombiners(unsigned(values.integer()?)?),
        GL_COLOR_SUM_CLAMP_NV => CombinerParameter::ColorSumClamp(values.boolean()?),
        _ => CombinerParameter::ConstantColor(constant(name)?, values.color()?),
    })
}

fn single(name: GLenum, value: impl Number) -> Result<CombinerParameter> {
    match name {
        GL_CONSTANT_COLOR0_NV | GL_CONSTANT_COLOR1_NV => Err(unknown(name, "a parameter with one value")),
        _ => parameter(name, scalar(value)),
    }
}

fn input(register: GLenum, mapping: GLenum, usage: GLenum) -> Result<CombinerInput> {
    Ok(CombinerInput { register: register.try_into()?, mapping: mapping.try_into()?, usage: usage.try_into()? })
}

fn of_input(input: Result<CombinerInput>, name: GLenum) -> Result<Value> {
    let input = input?;
    Ok(match name {
        GL_COMBINER_INPUT_NV => Value::name(input.register),
        GL_COMBINER_MAPPING_NV => Value::name(input.mapping),
        GL_COMBINER_COMPONENT_USAGE_NV => Value::name(input.usage),
        _ => return Err(unknown(name, "a property of a combiner's input")),
    })
}

fn of_output(output: Result<CombinerOutput>, name: GLenum) -> Result<Value> {
    let output = output?;
    Ok(match name {
        GL_COMBINER_AB_OUTPUT_NV => Value::name(output.ab),
        GL_COMBINER_CD_OUTPUT_NV => Value::name(output.cd),
        GL_COMBINER_SUM_OUTPUT_NV => Value::name(output.sum),
        GL_COMBINER_SCALE_NV => Value::name(output.scale),
        GL_COMBINER_BIAS_NV => Value::name(output.bias),
        GL_COMBINER_AB_DOT_PRODUCT_NV => output.ab_dot_product.into(),
        GL_COMBINER_CD_DOT_PRODUCT_NV => output.cd_dot_product.into(),
        GL_COMBINER_MUX_SUM_NV => output.mux_sum.into(),
        _ => return Err(unknown(name, "a property of a combiner's output")),
    })
}

fn bump_matrix(name: GLenum, values: Values<impl Number>) -> Result<[f32; 4]> {
    if name == GL_BUMP_ROT_MATRIX_ATI { values.color() } else { Err(unknown(name, "a parameter of bump mapping")) }
}

/// The value of a `glTexEnv` whose target is `GL_TEXTURE_SHADER_NV`.
pub(crate) fn texture_shader(name: GLenum, values: Values<impl Number>) -> Result<TextureShaderParameter> {
    use TextureShaderParameter::*;
    Ok(match name {
        GL_SHADER_OPERATION_NV => Operation(values.enumerant()?),
        GL_RGBA_UNSIGNED_DOT_PRODUCT_MAPPING_NV => DotProductMapping(values.enumerant()?),
        GL_PREVIOUS_TEXTURE_INPUT_NV => PreviousTextureInput((values.integer()? as u32).wrapping_sub(GL_TEXTURE0)),
        GL_OFFSET_TEXTURE_SCALE_NV => OffsetScale(values.float()?),
        GL_OFFSET_TEXTURE_BIAS_NV => OffsetBias(values.float()?),
        _ if values.is_scalar() => return Err(unknown(name, "a texture shader parameter with one value")),
        GL_OFFSET_TEXTURE_MATRIX_NV => OffsetMatrix(values.floats()?),
        GL_CONST_EYE_NV => ConstEye(values.floats()?),
        GL_CULL_MODES_NV => {
            let [s, t, r, q] = values.floats()?.map(|mode| mode.enumerant().try_into());
            CullModes([s?, t?, r?, q?])
        }
        _ => return Err(unknown(name, "a texture shader parameter")),
    })
}
