//! Strings that have an index.

use crate::get::intern;
use crate::prelude::*;

commands! {
    gl;
    direct glGetStringi(name: GLenum, index: GLuint) -> *const GLubyte =>
        gl.get_string_indexed(name.try_into()?, index).map(intern);
}
