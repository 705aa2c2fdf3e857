//! The assembly programs of `GL_ARB_vertex_program` and `GL_ARB_fragment_program`.

use super::prelude::*;

commands! {
    gl;
    direct glGenProgramsARB(n: GLsizei, names: *mut GLuint) => write_names(gl, n, names, Context::gen_program_arb);
    direct glDeleteProgramsARB(n: GLsizei, names: *const GLuint) => gl.delete_programs_arb(&slice(names, n)?);
    direct glIsProgramARB(name: GLuint) -> GLboolean => gl.is_program_arb(name);
    listed glBindProgramARB(target: GLenum, name: GLuint) => gl.bind_program_arb(target.try_into()?, name);
    listed glProgramStringARB(target: GLenum, format: GLenum, length: GLsizei, text: *const GLvoid) =>
        match format {
            raw::GL_PROGRAM_FORMAT_ASCII_ARB => gl.program_string_arb(target.try_into()?, bytes(text, length)?),
            _ => Err(unknown(format, "a program format"))?,
        };
    direct glGetProgramivARB(target: GLenum, name: GLenum, out: *mut GLint) =>
        gl.get_program_arb(target.try_into()?, name.try_into()?).map(|value| write(out, value as GLint));
    direct glGetProgramStringARB(target: GLenum, name: GLenum, out: *mut GLvoid) =>
        match name {
            raw::GL_PROGRAM_STRING_ARB =>
                gl.get_program_string_arb(target.try_into()?).map(|text| write_all(out.cast(), text)),
            _ => Err(unknown(name, "a string of a program"))?,
        };

    listed glProgramEnvParameter4fARB(target: GLenum, index: GLuint, x: GLfloat, y: GLfloat, z: GLfloat, w: GLfloat) =>
        gl.program_env_parameters_arb(target.try_into()?, index, &[[x, y, z, w]]);
    listed glProgramEnvParameter4dARB(
        target: GLenum, index: GLuint, x: GLdouble, y: GLdouble, z: GLdouble, w: GLdouble
    ) => gl.program_env_parameters_arb(target.try_into()?, index, &[[x, y, z, w].map(Number::float)]);
    listed glProgramEnvParameter4fvARB(target: GLenum, index: GLuint, value: *const GLfloat) =>
        gl.program_env_parameters_arb(target.try_into()?, index, &[read(value)?]);
    listed glProgramEnvParameter4dvARB(target: GLenum, index: GLuint, value: *const GLdouble) =>
        gl.program_env_parameters_arb(target.try_into()?, index, &[read(value)?.map(Number::float)]);
    listed glProgramEnvParameters4fvEXT(target: GLenum, index: GLuint, count: GLsizei, values: *const GLfloat) =>
        gl.program_env_parameters_arb(target.try_into()?, index, &slice(values.cast(), count)?);
    direct glGetProgramEnvParameterfvARB(target: GLenum, index: GLuint, out: *mut GLfloat) =>
        gl.get_program_env_parameter_arb(target.try_into()?, index).map(|value| write_all(out, value));
    direct glGetProgramEnvParameterdvARB(target: GLenum, index: GLuint, out: *mut GLdouble) =>
        gl.get_program_env_parameter_arb(target.try_into()?, index).map(|value| write_all(out, value.map(f64::from)));

    listed glProgramLocalParameter4fARB(target: GLenum, index: GLuint, x: GLfloat, y: GLfloat, z: GLfloat, w: GLfloat) =>
        gl.program_local_parameters_arb(target.try_into()?, index, &[[x, y, z, w]]);
    listed glProgramLocalParameter4dARB(
        target: GLenum, index: GLuint, x: GLdouble, y: GLdouble, z: GLdouble, w: GLdouble
    ) => gl.program_local_parameters_arb(target.try_into()?, index, &[[x, y, z, w].map(Number::float)]);
    listed glProgramLocalParameter4fvARB(target: GLenum, index: GLuint, value: *const GLfloat) =>
        gl.program_local_parameters_arb(target.try_into()?, index, &[read(value)?]);
    listed glProgramLocalParameter4dvARB(target: GLenum, index: GLuint, value: *const GLdouble) =>
        gl.program_local_parameters_arb(target.try_into()?, index, &[read(value)?.map(Number::float)]);
    listed glProgramLocalParameters4fvEXT(target: GLenum, index: GLuint, count: GLsizei, values: *const GLfloat) =>
        gl.program_local_parameters_arb(target.try_into()?, index, &slice(values.cast(), count)?);
    direct glGetProgramLocalParameterfvARB(target: GLenum, index: GLuint, out: *mut GLfloat) =>
        gl.get_program_local_parameter_arb(target.try_into()?, index).map(|value| write_all(out, value));
    direct glGetProgramLocalParameterdvARB(target: GLenum, index: GLuint, out: *mut GLdouble) =>
        gl.get_program_local_parameter_arb(target.try_into()?, index).map(|value| write_all(out, value.map(f64::from)));
}
