//! Matrices, clip planes and the viewport.

use super::prelude::*;
use crate::host;

commands! {
    gl;
    listed glMatrixMode(mode: GLenum) => gl.matrix_mode(mode.try_into()?);
    listed glPushMatrix() => gl.push_matrix();
    listed glPopMatrix() => gl.pop_matrix();
    listed glLoadIdentity() => gl.load_identity();
    listed glLoadMatrixf(matrix: *const GLfloat) => gl.load_matrix(read(matrix)?);
    listed glLoadMatrixd(matrix: *const GLdouble) => gl.load_matrix(read(matrix)?.map(Number::float));
    listed glMultMatrixf(matrix: *const GLfloat) => gl.mult_matrix(read(matrix)?);
    listed glMultMatrixd(matrix: *const GLdouble) => gl.mult_matrix(read(matrix)?.map(Number::float));
    listed glLoadTransposeMatrixf(matrix: *const GLfloat) => gl.load_transpose_matrix(read(matrix)?);
    listed glLoadTransposeMatrixd(matrix: *const GLdouble) => gl.load_transpose_matrix(read(matrix)?.map(Number::float));
    listed glMultTransposeMatrixf(matrix: *const GLfloat) => gl.mult_transpose_matrix(read(matrix)?);
    listed glMultTransposeMatrixd(matrix: *const GLdouble) => gl.mult_transpose_matrix(read(matrix)?.map(Number::float));
    listed glTranslatef(x: GLfloat, y: GLfloat, z: GLfloat) => gl.translate(x, y, z);
    listed glTranslated(x: GLdouble, y: GLdouble, z: GLdouble) => gl.translate(x as f32, y as f32, z as f32);
    listed glScalef(x: GLfloat, y: GLfloat, z: GLfloat) => gl.scale(x, y, z);
    listed glScaled(x: GLdouble, y: GLdouble, z: GLdouble) => gl.scale(x as f32, y as f32, z as f32);
    listed glRotatef(angle: GLfloat, x: GLfloat, y: GLfloat, z: GLfloat) => gl.rotate(angle, x, y, z);
    listed glRotated(angle: GLdouble, x: GLdouble, y: GLdouble, z: GLdouble) =>
        gl.rotate(angle as f32, x as f32, y as f32, z as f32);
    listed glOrtho(left: GLdouble, right: GLdouble, bottom: GLdouble, top: GLdouble, near: GLdouble, far: GLdouble) =>
        gl.ortho(left, right, bottom, top, near, far);
    listed glFrustum(left: GLdouble, right: GLdouble, bottom: GLdouble, top: GLdouble, near: GLdouble, far: GLdouble) =>
        gl.frustum(left, right, bottom, top, near, far);

    listed glClipPlane(plane: GLenum, equation: *const GLdouble) =>
        gl.clip_plane(plane.wrapping_sub(raw::GL_CLIP_PLANE0), read(equation)?);
    listed glDepthRange(near: GLdouble, far: GLdouble) => gl.depth_range(near, far);
    listed glViewport(x: GLint, y: GLint, width: GLsizei, height: GLsizei) =>
        gl.viewport(Rect::new(x, y, width, height)), then host::viewport_changed;
}
