//! Shader and program objects.

use std::ffi::CStr;

use relicgl::{ActiveVariable, ProgramQuery, ShaderObjectType, ShaderQuery};

use super::prelude::*;
use crate::host;

commands! {
    gl;
    direct glCreateShader(ty: GLenum) -> GLuint => gl.create_shader(ty.try_into()?);
    direct glDeleteShader(shader: GLuint) => gl.delete_shader(shader);
    direct glIsShader(name: GLuint) -> GLboolean => gl.is_shader(name);
    // A program that gets the name wrong may get the strings wrong too, so they are read last.
    direct glShaderSource(shader: GLuint, count: GLsizei, strings: *const *const GLchar, lengths: *const GLint) =>
        match gl.get_shader(shader, relicgl::ShaderQuery::DeleteStatus) {
            Ok(_) => gl.shader_source(shader, &source_strings(count, strings, lengths)?),
            Err(error) => Err(error),
        };
    direct glCompileShader(shader: GLuint) => compile(gl, shader);
    direct glGetShaderiv(shader: GLuint, name: GLenum, out: *mut GLint) =>
        gl.get_shader(shader, name.try_into()?).map(|value| write(out, value as GLint));
    direct glGetShaderInfoLog(shader: GLuint, capacity: GLsizei, length: *mut GLsizei, out: *mut GLchar) =>
        write_text(gl.get_shader_info_log(shader), capacity, length, out);
    direct glGetShaderSource(shader: GLuint, capacity: GLsizei, length: *mut GLsizei, out: *mut GLchar) =>
        write_text(gl.get_shader_source(shader), capacity, length, out);

    direct glCreateProgram() -> GLuint => gl.create_program();
    direct glDeleteProgram(program: GLuint) => gl.delete_program(program);
    direct glIsProgram(name: GLuint) -> GLboolean => gl.is_program(name);
    direct glAttachShader(program: GLuint, shader: GLuint) => gl.attach_shader(program, shader);
    direct glDetachShader(program: GLuint, shader: GLuint) => gl.detach_shader(program, shader);
    direct glBindAttribLocation(program: GLuint, index: GLuint, name: *const GLchar) =>
        gl.bind_attrib_location(program, index, &string(name, -1)?);
    direct glLinkProgram(program: GLuint) => link(gl, program);
    direct glValidateProgram(program: GLuint) => gl.validate_program(program).map(drop);
    listed glUseProgram(program: GLuint) => gl.use_program(program);

    direct glGetProgramiv(program: GLuint, name: GLenum, out: *mut GLint) =>
        gl.get_program(program, name.try_into()?).map(|value| write(out, value as GLint));
    direct glGetProgramInfoLog(program: GLuint, capacity: GLsizei, length: *mut GLsizei, out: *mut GLchar) =>
        write_text(gl.get_program_info_log(program), capacity, length, out);
    direct glGetAttachedShaders(program: GLuint, capacity: GLsizei, count: *mut GLsizei, out: *mut GLuint) =>
        write_attached(gl.get_attached_shaders(program), capacity, count, out);
    direct glGetActiveAttrib(
        program: GLuint, index: GLuint, capacity: GLsizei, length: *mut GLsizei, size: *mut GLint, ty: *mut GLenum,
        name: *mut GLchar
    ) => write_variable(gl.get_active_attrib(program, index), capacity, length, size, ty, name);
    direct glGetActiveUniform(
        program: GLuint, index: GLuint, capacity: GLsizei, length: *mut GLsizei, size: *mut GLint, ty: *mut GLenum,
        name: *mut GLchar
    ) => write_variable(gl.get_active_uniform(program, index), capacity, length, size, ty, name);
    direct glGetAttribLocation(program: GLuint, name: *const GLchar) -> GLint = -1 =>
        gl.get_attrib_location(program, &string(name, -1)?).map(|found| found.map_or(-1, |index| index as GLint));
    direct glGetUniformLocation(program: GLuint, name: *const GLchar) -> GLint = -1 =>
        gl.get_uniform_location(program, &string(name, -1)?);

    direct glDeleteObjectARB(object: GLhandleARB) => delete_object(gl, object);
    direct glGetHandleARB(name: GLenum) -> GLhandleARB =>
        match name {
            raw::GL_PROGRAM_OBJECT_ARB => gl.outside_begin_end().map(|()| gl.current_program()),
            _ => Err(unknown(name, "a kind of object that can be in use"))?,
        };
    direct glGetAttachedObjectsARB(program: GLhandleARB, capacity: GLsizei, count: *mut GLsizei, out: *mut GLhandleARB) =>
        write_attached(gl.get_attached_shaders(program), capacity, count, out);
    direct glGetInfoLogARB(object: GLhandleARB, capacity: GLsizei, length: *mut GLsizei, out: *mut GLcharARB) =>
        write_text(object_info_log(gl, object), capacity, length, out);
    direct glGetObjectParameterivARB(object: GLhandleARB, name: GLenum, out: *mut GLint) =>
        object_parameter(gl, object, name).map(|value| write(out, value as GLint));
    direct glGetObjectParameterfvARB(object: GLhandleARB, name: GLenum, out: *mut GLfloat) =>
        object_parameter(gl, object, name).map(|value| write(out, value as GLfloat));
}

fn compile(gl: &mut Context, shader: GLuint) -> Result {
    if let (false, Some(host)) = (gl.compile_shader(shader)?, host::get()) {
        host.rejected(&format!("shader {shader}"), &gl.get_shader_info_log(shader)?, &gl.get_shader_source(shader)?);
    }
    Ok(())
}

fn link(gl: &mut Context, program: GLuint) -> Result {
    if let (false, Some(host)) = (gl.link_program(program)?, host::get()) {
        host.rejected(&format!("program {program}"), &gl.get_program_info_log(program)?, &[]);
    }
    Ok(())
}

/// The strings of `glShaderSource`. One without a length, or with a negative one, ends at its NUL.
unsafe fn source_strings<'a>(
    count: GLsizei,
    strings: *const *const GLchar,
    lengths: *const GLint,
) -> Result<Vec<&'a [u8]>> {
    // SAFETY: both arrays have `count` elements, and each string is as long as they say.
    unsafe {
        let lengths = if lengths.is_null() { Default::default() } else { slice(lengths, count)? };
        let text = |(index, &string): (usize, &*const GLchar)| match lengths.get(index) {
            Some(&length) if length >= 0 => bytes(string, length),
            _ if string.is_null() => Err(Error::new(ErrorCode::InvalidValue, format_args!("string {index} is null"))),
            _ => Ok(CStr::from_ptr(string).to_bytes()),
        };
        slice(strings, count)?.iter().enumerate().map(text).collect()
    }
}

pub(super) unsafe fn write_text(
    text: Result<impl AsRef<[u8]>>,
    capacity: GLsizei,
    length: *mut GLsizei,
    out: *mut GLchar,
) -> Result {
    // SAFETY: `out` has room for `capacity` bytes, and `length` is null or good.
    unsafe { write_string(text?, unsigned(capacity)?, length, out) };
    Ok(())
}

unsafe fn write_attached(names: Result<Vec<u32>>, capacity: GLsizei, count: *mut GLsizei, out: *mut GLuint) -> Result {
    let mut names = names?;
    names.truncate(unsigned(capacity)?);
    // SAFETY: `out` has room for `capacity` names, and `count` is null or good.
    unsafe {
        write(count, names.len() as GLsizei);
        write_all(out, names);
    }
    Ok(())
}

pub(super) unsafe fn write_variable(
    variable: Result<ActiveVariable>,
    capacity: GLsizei,
    length: *mut GLsizei,
    size: *mut GLint,
    ty: *mut GLenum,
    name: *mut GLchar,
) -> Result {
    let variable = variable?;
    // SAFETY: `name` has room for `capacity` bytes, and the other pointers are null or good.
    unsafe {
        write_string(&variable.name, unsigned(capacity)?, length, name);
        write(size, variable.size as GLint);
        write(ty, variable.ty.into());
    }
    Ok(())
}

fn delete_object(gl: &mut Context, object: GLhandleARB) -> Result {
    if gl.is_shader(object)? { gl.delete_shader(object) } else { gl.delete_program(object) }
}

fn object_info_log(gl: &Context, object: GLhandleARB) -> Result<String> {
    if gl.is_shader(object)? { gl.get_shader_info_log(object) } else { gl.get_program_info_log(object) }
}

/// A name that only the other kind of object has is passed on to it, which gives `GL_INVALID_OPERATION`.
fn object_parameter(gl: &Context, object: GLhandleARB, name: GLenum) -> Result<u32> {
    let ty = gl.get_shader_object_type(object)?;
    match (ty, ShaderQuery::try_from(name), ProgramQuery::try_from(name)) {
        _ if name == raw::GL_OBJECT_TYPE_ARB => Ok(ty.into()),
        (ShaderObjectType::Shader, Ok(query), _) | (_, Ok(query), Err(_)) => gl.get_shader(object, query),
        (_, _, Ok(query)) => gl.get_program(object, query),
        _ => Err(unknown(name, "a parameter of a shader or a program")),
    }
}
