//! What a Windows process can do to its guest: unload it, give it no console, and call it after all its threads are dead.

use std::fs::File;
use std::io::{self, Write};
use std::mem::ManuallyDrop;
use std::ops::Range;
use std::os::windows::io::{AsRawHandle, FromRawHandle};

use relicgl_entry::Effort;
use windows_sys::Win32::System::Diagnostics::Debug::OutputDebugStringW;
use windows_sys::Win32::System::LibraryLoader::{
    GET_MODULE_HANDLE_EX_FLAG_FROM_ADDRESS, GET_MODULE_HANDLE_EX_FLAG_PIN, GetModuleHandleExW,
};
use windows_sys::Win32::System::Threading::{GetCurrentProcess, GetCurrentThreadStackLimits, TerminateProcess};

pub(crate) use super::plain::*;
pub(crate) use super::stack::roomy_stack;

/// `ExitProcess` kills the other threads wherever they are, and then lets each DLL tidy up under the loader's lock.
/// Whatever waited for our threads or the device's, or for a lock of theirs, would wait for ever.
pub(crate) fn is_ending() -> bool {
    #[cfg_attr(target_arch = "x86", link(name = "ntdll", kind = "raw-dylib", import_name_type = "undecorated"))]
    #[cfg_attr(not(target_arch = "x86"), link(name = "ntdll", kind = "raw-dylib"))]
    unsafe extern "system" {
        safe fn RtlDllShutdownInProgress() -> u8;
    }
    RtlDllShutdownInProgress() != 0
}

pub(crate) fn shelter(_: Effort, body: &mut dyn FnMut()) {
    if is_ending() { relicgl_entry::current::clear() } else { super::stack::with_room(body) }
}

/// Games unload `opengl32.dll` to change their video mode, while our threads still run its code.
pub(crate) fn stay_loaded() {
    let flags = GET_MODULE_HANDLE_EX_FLAG_PIN | GET_MODULE_HANDLE_EX_FLAG_FROM_ADDRESS;
    // SAFETY: with these flags the name is any address in the module.
    unsafe { GetModuleHandleExW(flags, stay_loaded as *const u16, &mut std::ptr::null_mut()) };
}

pub(crate) fn end_at_once(status: u8) -> ! {
    // SAFETY: it has no preconditions.
    unsafe { TerminateProcess(GetCurrentProcess(), status.into()) };
    std::process::abort()
}

pub(super) fn own_stack() -> Option<Range<usize>> {
    let (mut lowest, mut highest) = (0, 0);
    // SAFETY: the call only fills the two.
    unsafe { GetCurrentThreadStackLimits(&mut lowest, &mut highest) };
    Some(lowest..highest)
}

pub(crate) fn has_stderr() -> bool {
    !io::stderr().as_raw_handle().is_null()
}

/// Takes no lock, since the standard library's could be held by a dead thread. Without a console, a debugger gets it.
pub(crate) fn write_to_stderr(text: &str) {
    if has_stderr() {
        // SAFETY: the system checks the handle, which is not closed here.
        let mut file = ManuallyDrop::new(unsafe { File::from_raw_handle(io::stderr().as_raw_handle()) });
        let _ = file.write_all(text.as_bytes());
    } else {
        let wide: Vec<u16> = text.encode_utf16().chain([0]).collect();
        // SAFETY: the text has an end.
        unsafe { OutputDebugStringW(wide.as_ptr()) };
    }
}
