//! The parts of GLUT that only make GL calls: the C interface of `relicgl-glut`, and queries. The rest is in `page/`.

mod shapes;
mod text;

use std::ffi::{CString, c_char};

use relicgl::StringName;

use crate::calls::command;

#[unsafe(no_mangle)]
unsafe extern "C" fn glutExtensionSupported(name: *const c_char) -> i32 {
    let list = command("glutExtensionSupported", |gl| gl.get_string(StringName::Extensions));
    let list = list.and_then(|list| CString::new(list).ok()).unwrap_or_default();
    // SAFETY: the program gave a string.
    unsafe { crate::glu::lists_extension(name, list.as_ptr()) }.into()
}
