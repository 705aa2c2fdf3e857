// Generated from the Khronos registry by `cargo xtask generate`. Do not edit.

//! The type variants of the commands that take a raster position or a point of a map.

use crate::attribute::plain;
use crate::prelude::*;
use crate::vertex::*;

commands! {
    gl;
    listed glRasterPos2d(x: GLdouble, y: GLdouble) => Context::raster_pos(gl, plain([x, y]));
    listed glRasterPos2dv(v: *const GLdouble) => Context::raster_pos(gl, plain(read::<_, 2>(v)?));
    listed glRasterPos2f(x: GLfloat, y: GLfloat) => Context::raster_pos(gl, plain([x, y]));
    listed glRasterPos2fv(v: *const GLfloat) => Context::raster_pos(gl, plain(read::<_, 2>(v)?));
    listed glRasterPos2i(x: GLint, y: GLint) => Context::raster_pos(gl, plain([x, y]));
    listed glRasterPos2iv(v: *const GLint) => Context::raster_pos(gl, plain(read::<_, 2>(v)?));
    listed glRasterPos2s(x: GLshort, y: GLshort) => Context::raster_pos(gl, plain([x, y]));
    listed glRasterPos2sv(v: *const GLshort) => Context::raster_pos(gl, plain(read::<_, 2>(v)?));
    listed glRasterPos3d(x: GLdouble, y: GLdouble, z: GLdouble) => Context::raster_pos(gl, plain([x, y, z]));
    listed glRasterPos3dv(v: *const GLdouble) => Context::raster_pos(gl, plain(read::<_, 3>(v)?));
    listed glRasterPos3f(x: GLfloat, y: GLfloat, z: GLfloat) => Context::raster_pos(gl, plain([x, y, z]));
    listed glRasterPos3fv(v: *const GLfloat) => Context::raster_pos(gl, plain(read::<_, 3>(v)?));
    listed glRasterPos3i(x: GLint, y: GLint, z: GLint) => Context::raster_pos(gl, plain([x, y, z]));
    listed glRasterPos3iv(v: *const GLint) => Context::raster_pos(gl, plain(read::<_, 3>(v)?));
    listed glRasterPos3s(x: GLshort, y: GLshort, z: GLshort) => Context::raster_pos(gl, plain([x, y, z]));
    listed glRasterPos3sv(v: *const GLshort) => Context::raster_pos(gl, plain(read::<_, 3>(v)?));
    listed glRasterPos4d(x: GLdouble, y: GLdouble, z: GLdouble, w: GLdouble) => Context::raster_pos(gl, plain([x, y, z, w]));
    listed glRasterPos4dv(v: *const GLdouble) => Context::raster_pos(gl, plain(read::<_, 4>(v)?));
    listed glRasterPos4f(x: GLfloat, y: GLfloat, z: GLfloat, w: GLfloat) => Context::raster_pos(gl, plain([x, y, z, w]));
    listed glRasterPos4fv(v: *const GLfloat) => Context::raster_pos(gl, plain(read::<_, 4>(v)?));
    listed glRasterPos4i(x: GLint, y: GLint, z: GLint, w: GLint) => Context::raster_pos(gl, plain([x, y, z, w]));
    listed glRasterPos4iv(v: *const GLint) => Context::raster_pos(gl, plain(read::<_, 4>(v)?));
    listed glRasterPos4s(x: GLshort, y: GLshort, z: GLshort, w: GLshort) => Context::raster_pos(gl, plain([x, y, z, w]));
    listed glRasterPos4sv(v: *const GLshort) => Context::raster_pos(gl, plain(read::<_, 4>(v)?));
    listed glWindowPos2d(x: GLdouble, y: GLdouble) => window_pos(gl, plain([x, y]));
    listed glWindowPos2dv(v: *const GLdouble) => window_pos(gl, plain(read::<_, 2>(v)?));
    listed glWindowPos2f(x: GLfloat, y: GLfloat) => window_pos(gl, plain([x, y]));
    listed glWindowPos2fv(v: *const GLfloat) => window_pos(gl, plain(read::<_, 2>(v)?));
    listed glWindowPos2i(x: GLint, y: GLint) => window_pos(gl, plain([x, y]));
    listed glWindowPos2iv(v: *const GLint) => window_pos(gl, plain(read::<_, 2>(v)?));
    listed glWindowPos2s(x: GLshort, y: GLshort) => window_pos(gl, plain([x, y]));
    listed glWindowPos2sv(v: *const GLshort) => window_pos(gl, plain(read::<_, 2>(v)?));
    listed glWindowPos3d(x: GLdouble, y: GLdouble, z: GLdouble) => window_pos(gl, plain([x, y, z]));
    listed glWindowPos3dv(v: *const GLdouble) => window_pos(gl, plain(read::<_, 3>(v)?));
    listed glWindowPos3f(x: GLfloat, y: GLfloat, z: GLfloat) => window_pos(gl, plain([x, y, z]));
    listed glWindowPos3fv(v: *const GLfloat) => window_pos(gl, plain(read::<_, 3>(v)?));
    listed glWindowPos3i(x: GLint, y: GLint, z: GLint) => window_pos(gl, plain([x, y, z]));
    listed glWindowPos3iv(v: *const GLint) => window_pos(gl, plain(read::<_, 3>(v)?));
    listed glWindowPos3s(x: GLshort, y: GLshort, z: GLshort) => window_pos(gl, plain([x, y, z]));
    listed glWindowPos3sv(v: *const GLshort) => window_pos(gl, plain(read::<_, 3>(v)?));
    anywhere glEvalCoord1d(u: GLdouble) => eval_coord1(gl, plain([u]));
    anywhere glEvalCoord1dv(u: *const GLdouble) => eval_coord1(gl, plain(read::<_, 1>(u)?));
    anywhere glEvalCoord1f(u: GLfloat) => eval_coord1(gl, plain([u]));
    anywhere glEvalCoord1fv(u: *const GLfloat) => eval_coord1(gl, plain(read::<_, 1>(u)?));
    anywhere glEvalCoord2d(u: GLdouble, v: GLdouble) => eval_coord2(gl, plain([u, v]));
    anywhere glEvalCoord2dv(u: *const GLdouble) => eval_coord2(gl, plain(read::<_, 2>(u)?));
    anywhere glEvalCoord2f(u: GLfloat, v: GLfloat) => eval_coord2(gl, plain([u, v]));
    anywhere glEvalCoord2fv(u: *const GLfloat) => eval_coord2(gl, plain(read::<_, 2>(u)?));
}
