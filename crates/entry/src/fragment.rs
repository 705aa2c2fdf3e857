//! The tests, blending and masks that fragments pass through, and the values that clears write.

use super::prelude::*;

commands! {
    gl;
    listed glScissor(x: GLint, y: GLint, width: GLsizei, height: GLsizei) => gl.scissor(Rect::new(x, y, width, height));
    listed glAlphaFunc(function: GLenum, reference: GLfloat) => gl.alpha_func(function.try_into()?, reference);
    listed glDepthFunc(function: GLenum) => gl.depth_func(function.try_into()?);
    listed glDepthMask(write: GLboolean) => gl.depth_mask(write != 0);

    listed glStencilFunc(function: GLenum, reference: GLint, mask: GLuint) =>
        gl.stencil_func(function.try_into()?, reference, mask);
    listed glStencilFuncSeparate(face: GLenum, function: GLenum, reference: GLint, mask: GLuint) =>
        gl.stencil_func_separate(face.try_into()?, function.try_into()?, reference, mask);
    listed glStencilOp(fail: GLenum, depth_fail: GLenum, pass: GLenum) =>
        gl.stencil_op(fail.try_into()?, depth_fail.try_into()?, pass.try_into()?);
    listed glStencilOpSeparate(face: GLenum, fail: GLenum, depth_fail: GLenum, pass: GLenum) =>
        gl.stencil_op_separate(face.try_into()?, fail.try_into()?, depth_fail.try_into()?, pass.try_into()?);
    listed glStencilMask(mask: GLuint) => gl.stencil_mask(mask);
    listed glStencilMaskSeparate(face: GLenum, mask: GLuint) => gl.stencil_mask_separate(face.try_into()?, mask);
    listed glActiveStencilFaceEXT(face: GLenum) => gl.active_stencil_face(face.try_into()?);

    listed glBlendFunc(source: GLenum, destination: GLenum) => gl.blend_func(source.try_into()?, destination.try_into()?);
    listed glBlendFunci(slot: GLuint, source: GLenum, destination: GLenum) =>
        gl.blend_func_indexed(slot, source.try_into()?, destination.try_into()?);
    listed glBlendFuncSeparate(s_rgb: GLenum, d_rgb: GLenum, s_alpha: GLenum, d_alpha: GLenum) =>
        gl.blend_func_separate(s_rgb.try_into()?, d_rgb.try_into()?, s_alpha.try_into()?, d_alpha.try_into()?);
    listed glBlendFuncSeparatei(slot: GLuint, s_rgb: GLenum, d_rgb: GLenum, s_alpha: GLenum, d_alpha: GLenum) =>
        gl.blend_func_separate_indexed(
            slot, s_rgb.try_into()?, d_rgb.try_into()?, s_alpha.try_into()?, d_alpha.try_into()?
        );
    listed glBlendEquation(equation: GLenum) => gl.blend_equation(equation.try_into()?);
    listed glBlendEquationi(slot: GLuint, equation: GLenum) => gl.blend_equation_indexed(slot, equation.try_into()?);
    listed glBlendEquationSeparate(rgb: GLenum, alpha: GLenum) =>
        gl.blend_equation_separate(rgb.try_into()?, alpha.try_into()?);
    listed glBlendEquationSeparatei(slot: GLuint, rgb: GLenum, alpha: GLenum) =>
        gl.blend_equation_separate_indexed(slot, rgb.try_into()?, alpha.try_into()?);
    listed glBlendColor(r: GLfloat, g: GLfloat, b: GLfloat, a: GLfloat) => gl.blend_color([r, g, b, a]);
    listed glLogicOp(op: GLenum) => gl.logic_op(op.try_into()?);

    listed glColorMask(r: GLboolean, g: GLboolean, b: GLboolean, a: GLboolean) =>
        gl.color_mask([r, g, b, a].map(|it| it != 0));
    listed glColorMaski(slot: GLuint, r: GLboolean, g: GLboolean, b: GLboolean, a: GLboolean) =>
        gl.color_mask_indexed(slot, [r, g, b, a].map(|it| it != 0));
    listed glIndexMask(mask: GLuint) => gl.index_mask(mask);

    listed glClearColor(r: GLfloat, g: GLfloat, b: GLfloat, a: GLfloat) => gl.clear_color([r, g, b, a]);
    listed glClearAccum(r: GLfloat, g: GLfloat, b: GLfloat, a: GLfloat) => gl.clear_accum([r, g, b, a]);
    listed glClearIndex(index: GLfloat) => gl.clear_index(index);
    listed glClearDepth(depth: GLdouble) => gl.clear_depth(depth);
    listed glClearStencil(value: GLint) => gl.clear_stencil(value);
}
