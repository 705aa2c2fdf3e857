//! The programs of `GL_NV_vertex_program` and `GL_NV_fragment_program`, and their parameters.

use relicgl::raw::*;

use crate::prelude::*;

commands! {
    gl;
    listed glLoadProgramNV(target: GLenum, name: GLuint, length: GLsizei, text: *const GLubyte) =>
        gl.load_program_nv(target.try_into()?, name, bytes(text, length)?);
    direct glIsProgramNV(name: GLuint) -> GLboolean => gl.is_program_nv(name);
    direct glAreProgramsResidentNV(n: GLsizei, names: *const GLuint, _residences: *mut GLboolean) -> GLboolean =>
        gl.are_programs_resident_nv(&slice(names, n)?);
    listed glRequestResidentProgramsNV(n: GLsizei, names: *const GLuint) =>
        gl.request_resident_programs_nv(&slice(names, n)?);
    listed glExecuteProgramNV(target: GLenum, name: GLuint, attribute: *const GLfloat) =>
        gl.execute_program_nv(only(target, GL_VERTEX_STATE_PROGRAM_NV, name)?, read(attribute)?);
    direct glGetProgramivNV(program: GLuint, name: GLenum, out: *mut GLint) =>
        match name {
            GL_PROGRAM_TARGET_NV => gl.get_program_target_nv(program).map(|target| u32::from(target) as GLint),
            GL_PROGRAM_LENGTH_NV => gl.get_program_string_nv(program).map(|text| text.len() as GLint),
            GL_PROGRAM_RESIDENT_NV => gl.get_program_target_nv(program).map(|_| 1),
            _ => Err(unknown(name, "a property of a program"))?,
        }
        .map(|value| write(out, value));
    direct glGetProgramStringNV(program: GLuint, name: GLenum, out: *mut GLubyte) =>
        gl.get_program_string_nv(only(name, GL_PROGRAM_STRING_NV, program)?).map(|text| write_all(out, text));

    listed glProgramParameter4fNV(target: GLenum, index: GLuint, x: GLfloat, y: GLfloat, z: GLfloat, w: GLfloat) =>
        gl.program_parameters_nv(of_vertices(target, index)?, &[[x, y, z, w]]);
    listed glProgramParameter4dNV(target: GLenum, index: GLuint, x: GLdouble, y: GLdouble, z: GLdouble, w: GLdouble) =>
        gl.program_parameters_nv(of_vertices(target, index)?, &[[x, y, z, w].map(Number::float)]);
    listed glProgramParameter4fvNV(target: GLenum, index: GLuint, value: *const GLfloat) =>
        gl.program_parameters_nv(of_vertices(target, index)?, &[read(value)?]);
    listed glProgramParameter4dvNV(target: GLenum, index: GLuint, value: *const GLdouble) =>
        gl.program_parameters_nv(of_vertices(target, index)?, &[read(value)?.map(Number::float)]);
    listed glProgramParameters4fvNV(target: GLenum, index: GLuint, count: GLsizei, values: *const GLfloat) =>
        gl.program_parameters_nv(of_vertices(target, index)?, &slice(values.cast(), count)?);
    listed glProgramParameters4dvNV(target: GLenum, index: GLuint, count: GLsizei, values: *const GLdouble) => {
        let values = slice(values.cast::<[GLdouble; 4]>(), count)?;
        // One more than there are is as wrong as any number.
        let values = Vec::from_iter(values.iter().take(97).map(|value| value.map(Number::float)));
        gl.program_parameters_nv(of_vertices(target, index)?, &values)
    };
    direct glGetProgramParameterfvNV(target: GLenum, index: GLuint, name: GLenum, out: *mut GLfloat) =>
        gl.get_program_parameter_nv(only(name, GL_PROGRAM_PARAMETER_NV, of_vertices(target, index)?)?)
            .map(|value| write_all(out, value));
    direct glGetProgramParameterdvNV(target: GLenum, index: GLuint, name: GLenum, out: *mut GLdouble) =>
        gl.get_program_parameter_nv(only(name, GL_PROGRAM_PARAMETER_NV, of_vertices(target, index)?)?)
            .map(|value| write_all(out, value.map(f64::from)));

    listed glTrackMatrixNV(target: GLenum, address: GLuint, matrix: GLenum, transform: GLenum) =>
        gl.track_matrix_nv(of_vertices(target, address)?, matrix.try_into()?, transform.try_into()?);
    direct glGetTrackMatrixivNV(target: GLenum, address: GLuint, name: GLenum, out: *mut GLint) => {
        let tracking = gl.get_track_matrix_nv(of_vertices(target, address)?);
        match name {
            GL_TRACK_MATRIX_NV => tracking.map(|(matrix, _)| u32::from(matrix)),
            GL_TRACK_MATRIX_TRANSFORM_NV => tracking.map(|(_, transform)| transform.into()),
            _ => Err(unknown(name, "a property of matrix tracking"))?,
        }
        .map(|value| write(out, value as GLint))
    };

    listed glProgramNamedParameter4fNV(
        program: GLuint, length: GLsizei, name: *const GLubyte, x: GLfloat, y: GLfloat, z: GLfloat, w: GLfloat
    ) => gl.program_named_parameter_nv(program, bytes(name, length)?, [x, y, z, w]);
    listed glProgramNamedParameter4dNV(
        program: GLuint, length: GLsizei, name: *const GLubyte, x: GLdouble, y: GLdouble, z: GLdouble, w: GLdouble
    ) => gl.program_named_parameter_nv(program, bytes(name, length)?, [x, y, z, w].map(Number::float));
    listed glProgramNamedParameter4fvNV(program: GLuint, length: GLsizei, name: *const GLubyte, value: *const GLfloat) =>
        gl.program_named_parameter_nv(program, bytes(name, length)?, read(value)?);
    listed glProgramNamedParameter4dvNV(program: GLuint, length: GLsizei, name: *const GLubyte, value: *const GLdouble) =>
        gl.program_named_parameter_nv(program, bytes(name, length)?, read(value)?.map(Number::float));
    direct glGetProgramNamedParameterfvNV(program: GLuint, length: GLsizei, name: *const GLubyte, out: *mut GLfloat) =>
        gl.get_program_named_parameter_nv(program, bytes(name, length)?).map(|value| write_all(out, value));
    direct glGetProgramNamedParameterdvNV(program: GLuint, length: GLsizei, name: *const GLubyte, out: *mut GLdouble) =>
        gl.get_program_named_parameter_nv(program, bytes(name, length)?).map(|it| write_all(out, it.map(f64::from)));
}

/// `value`, if `given` is the one name that the command takes.
pub(super) fn only<T>(given: GLenum, wanted: GLenum, value: T) -> Result<T> {
    if given == wanted { Ok(value) } else { Err(unknown(given, &format!("{wanted:#06x}, which this command needs"))) }
}

fn of_vertices(target: GLenum, index: GLuint) -> Result<GLuint> {
    only(target, GL_VERTEX_PROGRAM_NV, index)
}
