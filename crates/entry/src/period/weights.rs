//! `GL_ARB_vertex_blend` and `GL_EXT_vertex_weighting`

use crate::array::pointer;
use crate::prelude::*;

commands! {
    gl;
    listed glVertexBlendARB(count: GLint) => gl.vertex_blend_arb(unsigned(count)?);
    direct glWeightPointerARB(size: GLint, ty: GLenum, stride: GLsizei, at: *const GLvoid) =>
        gl.weight_pointer_arb(unsigned(size)?, ty.try_into()?, unsigned(stride)?, pointer(gl, at));
    anywhere glWeightbvARB(size: GLint, weights: *const GLbyte) => set(gl, &slice(weights, size)?);
    anywhere glWeightsvARB(size: GLint, weights: *const GLshort) => set(gl, &slice(weights, size)?);
    anywhere glWeightivARB(size: GLint, weights: *const GLint) => set(gl, &slice(weights, size)?);
    anywhere glWeightubvARB(size: GLint, weights: *const GLubyte) => set(gl, &slice(weights, size)?);
    anywhere glWeightusvARB(size: GLint, weights: *const GLushort) => set(gl, &slice(weights, size)?);
    anywhere glWeightuivARB(size: GLint, weights: *const GLuint) => set(gl, &slice(weights, size)?);
    anywhere glWeightfvARB(size: GLint, weights: *const GLfloat) => set(gl, &slice(weights, size)?);
    anywhere glWeightdvARB(size: GLint, weights: *const GLdouble) => set(gl, &slice(weights, size)?);

    direct glVertexWeightPointerEXT(size: GLint, ty: GLenum, stride: GLsizei, at: *const GLvoid) =>
        gl.vertex_weight_pointer_ext(unsigned(size)?, ty.try_into()?, unsigned(stride)?, pointer(gl, at));
    anywhere glVertexWeightfEXT(weight: GLfloat) => share(gl, [weight]);
    anywhere glVertexWeightfvEXT(weight: *const GLfloat) => share(gl, read(weight)?);
}

/// Five weights are too many, as any more would be.
fn set<T: Number>(gl: &mut Context, given: &[T]) -> Result {
    let weights: [f32; 5] = std::array::from_fn(|unit| given.get(unit).map_or(0.0, |weight| weight.normalized()));
    gl.weights_arb(&weights[..given.len().min(weights.len())])
}

fn share(gl: &mut Context, [weight]: [f32; 1]) -> Result {
    gl.vertex_weight_ext(weight);
    Ok(())
}
