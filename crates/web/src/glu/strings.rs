//! GLU's version, the names of errors, and the search of an extension string.

use std::ffi::{CStr, c_char};

use relicgl::raw::*;

use super::nurbs::Fault;

#[unsafe(no_mangle)]
extern "C" fn gluGetString(name: u32) -> *const c_char {
    const VERSION: u32 = 100800;
    const EXTENSIONS: u32 = 100801;
    match name {
        VERSION => c"1.3".as_ptr(),
        EXTENSIONS => c"GLU_EXT_nurbs_tessellator GLU_EXT_object_space_tess ".as_ptr(),
        _ => std::ptr::null(),
    }
}

#[unsafe(no_mangle)]
extern "C" fn gluErrorString(error: u32) -> *const c_char {
    let text = match error {
        GL_NO_ERROR => Some(c"no error"),
        GL_INVALID_ENUM | super::INVALID_ENUM => Some(c"invalid enumerant"),
        GL_INVALID_VALUE | super::INVALID_VALUE => Some(c"invalid value"),
        GL_INVALID_OPERATION | super::INVALID_OPERATION => Some(c"invalid operation"),
        GL_OUT_OF_MEMORY | super::OUT_OF_MEMORY => Some(c"out of memory"),
        GL_STACK_OVERFLOW => Some(c"stack overflow"),
        GL_STACK_UNDERFLOW => Some(c"stack underflow"),
        GL_INVALID_FRAMEBUFFER_OPERATION => Some(c"invalid framebuffer operation"),
        _ => super::tessellator::describe(error).or(Fault::describe(error)),
    };
    text.map_or(std::ptr::null(), CStr::as_ptr)
}

/// Whether `name` is a word of `list`.
///
/// # Safety
/// Each is null or a string.
pub unsafe fn lists_extension(name: *const c_char, list: *const c_char) -> bool {
    if name.is_null() || list.is_null() {
        return false;
    }
    // SAFETY: the caller's promise.
    let [name, list] = [name, list].map(|text| unsafe { CStr::from_ptr(text) }.to_bytes());
    !name.is_empty() && list.split(|&byte| byte == b' ').any(|word| word == name)
}

#[unsafe(no_mangle)]
unsafe extern "C" fn gluCheckExtension(name: *const c_char, list: *const c_char) -> u8 {
    // SAFETY: the program gave two strings.
    unsafe { lists_extension(name, list) }.into()
}
