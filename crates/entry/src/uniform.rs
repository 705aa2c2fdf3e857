//! Uniforms.

use std::array;
use std::borrow::Cow;

use super::prelude::*;

commands! {
    gl;
    listed glUniform1f(at: GLint, x: GLfloat) => gl.uniform(at, x);
    listed glUniform2f(at: GLint, x: GLfloat, y: GLfloat) => gl.uniform(at, [x, y]);
    listed glUniform3f(at: GLint, x: GLfloat, y: GLfloat, z: GLfloat) => gl.uniform(at, [x, y, z]);
    listed glUniform4f(at: GLint, x: GLfloat, y: GLfloat, z: GLfloat, w: GLfloat) => gl.uniform(at, [x, y, z, w]);
    listed glUniform1fv(at: GLint, count: GLsizei, values: *const GLfloat) =>
        gl.uniform_array(at, &slice(values, count)?);
    listed glUniform2fv(at: GLint, count: GLsizei, values: *const GLfloat) =>
        gl.uniform_array(at, &slice(values.cast::<[GLfloat; 2]>(), count)?);
    listed glUniform3fv(at: GLint, count: GLsizei, values: *const GLfloat) =>
        gl.uniform_array(at, &slice(values.cast::<[GLfloat; 3]>(), count)?);
    listed glUniform4fv(at: GLint, count: GLsizei, values: *const GLfloat) =>
        gl.uniform_array(at, &slice(values.cast::<[GLfloat; 4]>(), count)?);

    listed glUniform1i(at: GLint, x: GLint) => gl.uniform(at, x);
    listed glUniform2i(at: GLint, x: GLint, y: GLint) => gl.uniform(at, [x, y]);
    listed glUniform3i(at: GLint, x: GLint, y: GLint, z: GLint) => gl.uniform(at, [x, y, z]);
    listed glUniform4i(at: GLint, x: GLint, y: GLint, z: GLint, w: GLint) => gl.uniform(at, [x, y, z, w]);
    listed glUniform1iv(at: GLint, count: GLsizei, values: *const GLint) =>
        gl.uniform_array(at, &slice(values, count)?);
    listed glUniform2iv(at: GLint, count: GLsizei, values: *const GLint) =>
        gl.uniform_array(at, &slice(values.cast::<[GLint; 2]>(), count)?);
    listed glUniform3iv(at: GLint, count: GLsizei, values: *const GLint) =>
        gl.uniform_array(at, &slice(values.cast::<[GLint; 3]>(), count)?);
    listed glUniform4iv(at: GLint, count: GLsizei, values: *const GLint) =>
        gl.uniform_array(at, &slice(values.cast::<[GLint; 4]>(), count)?);

    listed glUniformMatrix2fv(at: GLint, count: GLsizei, transpose: GLboolean, values: *const GLfloat) =>
        gl.uniform_array(at, &matrices::<2, 2>(gl, values, count, transpose)?);
    listed glUniformMatrix2x3fv(at: GLint, count: GLsizei, transpose: GLboolean, values: *const GLfloat) =>
        gl.uniform_array(at, &matrices::<2, 3>(gl, values, count, transpose)?);
    listed glUniformMatrix2x4fv(at: GLint, count: GLsizei, transpose: GLboolean, values: *const GLfloat) =>
        gl.uniform_array(at, &matrices::<2, 4>(gl, values, count, transpose)?);
    listed glUniformMatrix3x2fv(at: GLint, count: GLsizei, transpose: GLboolean, values: *const GLfloat) =>
        gl.uniform_array(at, &matrices::<3, 2>(gl, values, count, transpose)?);
    listed glUniformMatrix3fv(at: GLint, count: GLsizei, transpose: GLboolean, values: *const GLfloat) =>
        gl.uniform_array(at, &matrices::<3, 3>(gl, values, count, transpose)?);
    listed glUniformMatrix3x4fv(at: GLint, count: GLsizei, transpose: GLboolean, values: *const GLfloat) =>
        gl.uniform_array(at, &matrices::<3, 4>(gl, values, count, transpose)?);
    listed glUniformMatrix4x2fv(at: GLint, count: GLsizei, transpose: GLboolean, values: *const GLfloat) =>
        gl.uniform_array(at, &matrices::<4, 2>(gl, values, count, transpose)?);
    listed glUniformMatrix4x3fv(at: GLint, count: GLsizei, transpose: GLboolean, values: *const GLfloat) =>
        gl.uniform_array(at, &matrices::<4, 3>(gl, values, count, transpose)?);
    listed glUniformMatrix4fv(at: GLint, count: GLsizei, transpose: GLboolean, values: *const GLfloat) =>
        gl.uniform_array(at, &matrices::<4, 4>(gl, values, count, transpose)?);

    direct glGetUniformfv(program: GLuint, at: GLint, out: *mut GLfloat) =>
        gl.get_uniform(program, at).map(|values| write_all(out, values.iter().map(|&value| value as GLfloat)));
    direct glGetUniformiv(program: GLuint, at: GLint, out: *mut GLint) =>
        gl.get_uniform(program, at).map(|values| write_all(out, values.iter().map(|value| value.round() as GLint)));
}

/// Matrices as arrays of columns. With `transpose` set, C gives them row by row.
unsafe fn matrices<'a, const COLUMNS: usize, const ROWS: usize>(
    gl: &Context,
    values: *const GLfloat,
    count: GLsizei,
    transpose: GLboolean,
) -> Result<Cow<'a, [[[f32; ROWS]; COLUMNS]]>> {
    if transpose != 0 && gl.is_es() {
        return Err(Error::new(ErrorCode::InvalidValue, "OpenGL ES takes no transposed matrices"));
    }
    let columns = |rows: &[[f32; COLUMNS]; ROWS]| array::from_fn(|column| rows.map(|row| row[column]));
    // SAFETY: the pointer is good for `count` matrices, which have the same size either way round.
    unsafe {
        if transpose == 0 {
            slice(values.cast(), count)
        } else {
            Ok(slice(values.cast(), count)?.iter().map(columns).collect())
        }
    }
}
