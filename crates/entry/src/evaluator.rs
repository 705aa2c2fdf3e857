//! Evaluators.

use relicgl::{GridAxis, MapAxis, MapTarget};

use super::prelude::*;

commands! {
    gl;
    listed glMap1f(target: GLenum, u1: GLfloat, u2: GLfloat, stride: GLint, order: GLint, points: *const GLfloat) => {
        let (target, u) = (MapTarget::try_from(target)?, map_axis(u1, u2, stride, order));
        gl.map1(target, u, &slice(points, target.extent(&[u])?)?)
    };
    listed glMap1d(target: GLenum, u1: GLdouble, u2: GLdouble, stride: GLint, order: GLint, points: *const GLdouble) => {
        let (target, u) = (MapTarget::try_from(target)?, map_axis(u1, u2, stride, order));
        gl.map1(target, u, &slice(points, target.extent(&[u])?)?)
    };
    listed glMap2f(
        target: GLenum, u1: GLfloat, u2: GLfloat, u_stride: GLint, u_order: GLint,
        v1: GLfloat, v2: GLfloat, v_stride: GLint, v_order: GLint, points: *const GLfloat
    ) => {
        let target = MapTarget::try_from(target)?;
        let (u, v) = (map_axis(u1, u2, u_stride, u_order), map_axis(v1, v2, v_stride, v_order));
        gl.map2(target, u, v, &slice(points, target.extent(&[u, v])?)?)
    };
    listed glMap2d(
        target: GLenum, u1: GLdouble, u2: GLdouble, u_stride: GLint, u_order: GLint,
        v1: GLdouble, v2: GLdouble, v_stride: GLint, v_order: GLint, points: *const GLdouble
    ) => {
        let target = MapTarget::try_from(target)?;
        let (u, v) = (map_axis(u1, u2, u_stride, u_order), map_axis(v1, v2, v_stride, v_order));
        gl.map2(target, u, v, &slice(points, target.extent(&[u, v])?)?)
    };

    listed glMapGrid1f(un: GLint, u1: GLfloat, u2: GLfloat) => gl.map_grid1(grid_axis(un, u1, u2));
    listed glMapGrid1d(un: GLint, u1: GLdouble, u2: GLdouble) => gl.map_grid1(grid_axis(un, u1, u2));
    listed glMapGrid2f(un: GLint, u1: GLfloat, u2: GLfloat, vn: GLint, v1: GLfloat, v2: GLfloat) =>
        gl.map_grid2(grid_axis(un, u1, u2), grid_axis(vn, v1, v2));
    listed glMapGrid2d(un: GLint, u1: GLdouble, u2: GLdouble, vn: GLint, v1: GLdouble, v2: GLdouble) =>
        gl.map_grid2(grid_axis(un, u1, u2), grid_axis(vn, v1, v2));

    anywhere glEvalPoint1(i: GLint) => gl.eval_point1(i);
    anywhere glEvalPoint2(i: GLint, j: GLint) => gl.eval_point2(i, j);
    listed glEvalMesh1(mode: GLenum, i1: GLint, i2: GLint) => gl.eval_mesh1(mode.try_into()?, [i1, i2]);
    listed glEvalMesh2(mode: GLenum, i1: GLint, i2: GLint, j1: GLint, j2: GLint) =>
        gl.eval_mesh2(mode.try_into()?, [i1, i2], [j1, j2]);
}

fn map_axis<T: Number>(from: T, to: T, stride: GLint, order: GLint) -> MapAxis {
    MapAxis { domain: [from.float(), to.float()], stride, order }
}

fn grid_axis<T: Number>(segments: GLint, from: T, to: T) -> GridAxis {
    GridAxis { segments, domain: [from.float(), to.float()] }
}
