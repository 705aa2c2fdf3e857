//! `glBegin`, `glEnd`, rectangles, and what the generated commands for positions call.

use super::prelude::*;

commands! {
    gl;
    listed glBegin(mode: GLenum) => gl.begin(mode.try_into()?);
    anywhere glEnd() => gl.end();

    listed glRectf(x1: GLfloat, y1: GLfloat, x2: GLfloat, y2: GLfloat) => rect(gl, [x1, y1], [x2, y2]);
    listed glRectd(x1: GLdouble, y1: GLdouble, x2: GLdouble, y2: GLdouble) => rect(gl, [x1, y1], [x2, y2]);
    listed glRecti(x1: GLint, y1: GLint, x2: GLint, y2: GLint) => rect(gl, [x1, y1], [x2, y2]);
    listed glRects(x1: GLshort, y1: GLshort, x2: GLshort, y2: GLshort) => rect(gl, [x1, y1], [x2, y2]);
    listed glRectfv(from: *const GLfloat, to: *const GLfloat) => rect(gl, read(from)?, read(to)?);
    listed glRectdv(from: *const GLdouble, to: *const GLdouble) => rect(gl, read(from)?, read(to)?);
    listed glRectiv(from: *const GLint, to: *const GLint) => rect(gl, read(from)?, read(to)?);
    listed glRectsv(from: *const GLshort, to: *const GLshort) => rect(gl, read(from)?, read(to)?);
}

fn rect<T: Number>(gl: &mut Context, [x1, y1]: [T; 2], [x2, y2]: [T; 2]) -> Result {
    gl.rect(x1.float(), y1.float(), x2.float(), y2.float())
}

pub(super) fn window_pos(gl: &mut Context, [x, y, z, _]: [f32; 4]) -> Result {
    gl.window_pos(x, y, z)
}

pub(super) fn eval_coord1(gl: &mut Context, [u, ..]: [f32; 4]) -> Result {
    gl.eval_coord1(u)
}

pub(super) fn eval_coord2(gl: &mut Context, [u, v, ..]: [f32; 4]) -> Result {
    gl.eval_coord2(u, v)
}
