//! `GL_ATI_fragment_shader`

use relicgl::raw::*;
use relicgl::{AtiArgument, AtiCoordinates, AtiResultModifiers, AtiSource, AtiSourceModifiers};

use crate::prelude::*;

commands! {
    gl;
    direct glGenFragmentShadersATI(count: GLuint) -> GLuint => gl.gen_fragment_shaders_ati(count);
    listed glBindFragmentShaderATI(name: GLuint) => gl.bind_fragment_shader_ati(name);
    direct glDeleteFragmentShaderATI(name: GLuint) => gl.delete_fragment_shader_ati(name);
    direct glBeginFragmentShaderATI() => gl.begin_fragment_shader_ati();
    direct glEndFragmentShaderATI() => gl.end_fragment_shader_ati();
    direct glPassTexCoordATI(to: GLuint, from: GLuint, swizzle: GLenum) =>
        gl.pass_tex_coord_ati(register(to), coordinates(from)?, swizzle.try_into()?);
    direct glSampleMapATI(to: GLuint, from: GLuint, swizzle: GLenum) =>
        gl.sample_map_ati(register(to), coordinates(from)?, swizzle.try_into()?);
    listed glSetFragmentShaderConstantATI(constant: GLuint, value: *const GLfloat) =>
        gl.set_fragment_shader_constant_ati(constant.wrapping_sub(GL_CON_0_ATI), read(value)?);

    direct glColorFragmentOp1ATI(
        op: GLenum, to: GLuint, mask: GLuint, modifiers: GLuint, a: GLuint, a_rep: GLuint, a_mod: GLuint
    ) => instruction(gl, op, to, Some(mask), modifiers, &[[a, a_rep, a_mod]]);
    direct glColorFragmentOp2ATI(
        op: GLenum, to: GLuint, mask: GLuint, modifiers: GLuint, a: GLuint, a_rep: GLuint, a_mod: GLuint,
        b: GLuint, b_rep: GLuint, b_mod: GLuint
    ) => instruction(gl, op, to, Some(mask), modifiers, &[[a, a_rep, a_mod], [b, b_rep, b_mod]]);
    direct glColorFragmentOp3ATI(
        op: GLenum, to: GLuint, mask: GLuint, modifiers: GLuint, a: GLuint, a_rep: GLuint, a_mod: GLuint,
        b: GLuint, b_rep: GLuint, b_mod: GLuint, c: GLuint, c_rep: GLuint, c_mod: GLuint
    ) => instruction(gl, op, to, Some(mask), modifiers, &[[a, a_rep, a_mod], [b, b_rep, b_mod], [c, c_rep, c_mod]]);
    direct glAlphaFragmentOp1ATI(op: GLenum, to: GLuint, modifiers: GLuint, a: GLuint, a_rep: GLuint, a_mod: GLuint) =>
        instruction(gl, op, to, None, modifiers, &[[a, a_rep, a_mod]]);
    direct glAlphaFragmentOp2ATI(
        op: GLenum, to: GLuint, modifiers: GLuint, a: GLuint, a_rep: GLuint, a_mod: GLuint,
        b: GLuint, b_rep: GLuint, b_mod: GLuint
    ) => instruction(gl, op, to, None, modifiers, &[[a, a_rep, a_mod], [b, b_rep, b_mod]]);
    direct glAlphaFragmentOp3ATI(
        op: GLenum, to: GLuint, modifiers: GLuint, a: GLuint, a_rep: GLuint, a_mod: GLuint,
        b: GLuint, b_rep: GLuint, b_mod: GLuint, c: GLuint, c_rep: GLuint, c_mod: GLuint
    ) => instruction(gl, op, to, None, modifiers, &[[a, a_rep, a_mod], [b, b_rep, b_mod], [c, c_rep, c_mod]]);
}

fn register(name: GLuint) -> u32 {
    name.wrapping_sub(GL_REG_0_ATI)
}

fn coordinates(name: GLuint) -> Result<AtiCoordinates> {
    match name {
        GL_TEXTURE0..=GL_TEXTURE31 => Ok(AtiCoordinates::Texture(name - GL_TEXTURE0)),
        GL_REG_0_ATI..=GL_REG_31_ATI => Ok(AtiCoordinates::Register(register(name))),
        _ => Err(unknown(name, "a texture unit or a register")),
    }
}

fn argument(&[name, replication, modifiers]: &[GLuint; 3]) -> Result<AtiArgument> {
    let source = match name {
        GL_REG_0_ATI..=GL_REG_31_ATI => AtiSource::Register(register(name)),
        GL_CON_0_ATI..=GL_CON_31_ATI => AtiSource::Constant(name - GL_CON_0_ATI),
        GL_ZERO => AtiSource::Zero,
        GL_ONE => AtiSource::One,
        GL_PRIMARY_COLOR => AtiSource::PrimaryColor,
        GL_SECONDARY_INTERPOLATOR_ATI => AtiSource::SecondaryInterpolator,
        _ => return Err(unknown(name, "a register, a constant or an interpolator")),
    };
    let modifiers = AtiSourceModifiers::from_bits_retain(modifiers);
    Ok(AtiArgument { source, replication: replication.try_into()?, modifiers })
}

/// One for colour has a mask, in which no bits mean all. Lists record neither kind.
fn instruction(
    gl: &mut Context,
    op: GLenum,
    to: GLuint,
    mask: Option<GLuint>,
    modifiers: GLuint,
    arguments: &[[GLuint; 3]],
) -> Result {
    gl.outside_begin_end()?;
    let (op, modifiers) = (op.try_into()?, AtiResultModifiers::from_bits_retain(modifiers));
    let arguments = arguments.iter().map(argument).collect::<Result<Vec<_>>>()?;
    match mask {
        None => gl.alpha_fragment_op_ati(op, register(to), modifiers, &arguments),
        Some(mask @ 8..) => Err(unknown(mask, "a mask of red, green and blue")),
        Some(mask) => {
            let written = [GL_RED_BIT_ATI, GL_GREEN_BIT_ATI, GL_BLUE_BIT_ATI].map(|bit| mask == 0 || mask & bit != 0);
            gl.color_fragment_op_ati(op, register(to), written, modifiers, &arguments)
        }
    }
}
