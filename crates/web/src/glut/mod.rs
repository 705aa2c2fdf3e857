//! The parts of GLUT that only make GL calls: shapes, text and queries. The rest is in `page/`.

mod bitmap_font;
mod polyhedra;
mod revolved;
mod stroke_font;
mod teapot;

use std::ffi::{CStr, c_char};

use crate::calls::glGetString;

/// Exports a shape's solid and wire commands, from a function that takes whether it is solid first.
macro_rules! shapes {
    ($($solid:ident $wire:ident($($parameter:ident: $ty:ty),*) => $draw:expr;)*) => {$(
        #[unsafe(no_mangle)]
        extern "C" fn $solid($($parameter: $ty),*) {
            $draw(true, $($parameter),*)
        }

        #[unsafe(no_mangle)]
        extern "C" fn $wire($($parameter: $ty),*) {
            $draw(false, $($parameter),*)
        }
    )*};
}
use shapes;

#[unsafe(no_mangle)]
unsafe extern "C" fn glutExtensionSupported(name: *const c_char) -> i32 {
    // SAFETY: the program gave a string, and GL gives one or null.
    unsafe { crate::glu::lists_extension(name, glGetString(relicgl::raw::GL_EXTENSIONS)) }.into()
}

/// The lines of a program's text.
///
/// # Safety
/// `text` is null, or a string that outlives the result.
unsafe fn lines<'a>(text: *const c_char) -> impl Iterator<Item = &'a [u8]> {
    // SAFETY: the caller's promise.
    let bytes = if text.is_null() { &[] } else { unsafe { CStr::from_ptr(text) }.to_bytes() };
    bytes.split(|&byte| byte == b'\n')
}
