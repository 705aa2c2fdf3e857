//! Entry points by name.

use std::ffi::{CStr, c_char, c_void};

use crate::host;

/// # Safety
/// `name` is a string.
#[unsafe(no_mangle)]
unsafe extern "C" fn glutGetProcAddress(name: *const c_char) -> *mut c_void {
    // SAFETY: the caller's promise.
    let name = unsafe { CStr::from_ptr(name) };
    // Only a clock can tell the two apart, and a page that waits without suspending stands still meanwhile.
    relicgl_entry::proc_address(if name == c"glFinish" && !host::canSuspend() { c"glFlush" } else { name })
}
