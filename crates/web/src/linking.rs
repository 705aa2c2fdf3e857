//! What joins a program's module to this one: the heap that they share, and entry points by name.

use std::alloc::{Layout, alloc, dealloc};
use std::ffi::{CStr, c_char, c_void};

use crate::host;

/// Null if there is no such block to be had.
#[unsafe(no_mangle)]
extern "C" fn relicgl_allocate(size: usize, alignment: usize) -> *mut u8 {
    // SAFETY: the size is not zero.
    Layout::from_size_align(size.max(1), alignment).map_or(std::ptr::null_mut(), |layout| unsafe { alloc(layout) })
}

/// # Safety
/// `block` came from [`relicgl_allocate`] with these arguments.
#[unsafe(no_mangle)]
unsafe extern "C" fn relicgl_release(block: *mut u8, size: usize, alignment: usize) {
    // SAFETY: the caller's promise, which also means that the layout was valid.
    unsafe { dealloc(block, Layout::from_size_align_unchecked(size.max(1), alignment)) }
}

/// # Safety
/// `name` is a string.
#[unsafe(no_mangle)]
unsafe extern "C" fn glutGetProcAddress(name: *const c_char) -> *mut c_void {
    // SAFETY: the caller's promise.
    let name = unsafe { CStr::from_ptr(name) };
    // Only a clock can tell the two apart, so `glFinish` alone is no reason to turn a browser away.
    relicgl_entry::proc_address(if name == c"glFinish" && !host::canSuspend() { c"glFlush" } else { name })
}
