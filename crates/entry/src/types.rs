//! OpenGL's C types.

#![allow(clippy::upper_case_acronyms)]

pub type GLvoid = std::ffi::c_void;
pub type GLchar = std::ffi::c_char;
pub type GLcharARB = GLchar;
pub type GLboolean = u8;
pub type GLbyte = i8;
pub type GLubyte = u8;
pub type GLshort = i16;
pub type GLushort = u16;
pub type GLint = i32;
pub type GLuint = u32;
pub type GLint64 = i64;
pub type GLuint64 = u64;
pub type GLsizei = i32;
pub type GLenum = u32;
pub type GLbitfield = u32;
pub type GLhandleARB = u32;
pub type GLfloat = f32;
#[cfg(feature = "gl3")]
pub type GLfixed = i32;
#[cfg(feature = "gl3")]
pub type GLclampx = i32;
pub type GLdouble = f64;
pub type GLintptr = isize;
pub type GLsizeiptr = isize;
pub type GLsync = *mut GLvoid;
pub type GLDEBUGPROC =
    Option<unsafe extern "system" fn(GLenum, GLenum, GLuint, GLenum, GLsizei, *const GLchar, *const GLvoid)>;
