//! WGL, for being `opengl32.dll`. This file holds the frame round each function and the table of extensions.
//!
//! GDI's `ChoosePixelFormat`, `SwapBuffers` and the like call the `wgl` functions of those names in whichever
//! `opengl32.dll` the process has. Each function trusts its pointers as far as WGL says it may.

#![allow(non_snake_case)]

mod choose;
mod context;
mod device;
mod font;
mod format;
mod layer;
mod names;
mod pbuffer;

use std::ffi::{CStr, c_char, c_void};
use std::ptr;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

pub(crate) use device::follow_palette;
use windows_sys::Win32::Foundation::{ERROR_INTERNAL_ERROR, ERROR_INVALID_PARAMETER, SetLastError};
use windows_sys::Win32::Graphics::Gdi::HDC;
use windows_sys::core::BOOL;

use crate::{gl, process, report};

const EXTENSIONS: &CStr = c"WGL_ARB_create_context WGL_ARB_create_context_profile WGL_ARB_extensions_string \
    WGL_ARB_framebuffer_sRGB WGL_ARB_make_current_read WGL_ARB_multisample WGL_ARB_pbuffer WGL_ARB_pixel_format \
    WGL_ARB_render_texture WGL_EXT_extensions_string WGL_EXT_framebuffer_sRGB WGL_EXT_swap_control";

/// An `HGLRC` or `HPBUFFERARB`. Ours are numbers that are looked up, so a stale one is an error and no crash.
type Handle = usize;

fn new_handle() -> Handle {
    static NEXT: AtomicUsize = AtomicUsize::new(0x1_0000);
    NEXT.fetch_add(1, Relaxed)
}

/// A code for `GetLastError`, with its cause.
struct Error(u32, String);

type Result<T> = std::result::Result<T, Error>;

fn error(code: u32, cause: impl ToString) -> Error {
    Error(code, cause.to_string())
}

/// Runs the body of a function. After an error the function returns zero.
fn call<T: Default>(name: &str, body: impl FnOnce() -> Result<T>) -> T {
    let explained = || {
        process::start();
        body().map_err(|Error(code, cause)| {
            match name {
                "CreateContext" => crate::diagnosis::refused(&cause),
                // Programs find out what there is by trying.
                _ if name.contains("PixelFormatAttrib") || name.contains("Layer") => log::info!("wgl{name}: {cause}"),
                _ => log::warn!("wgl{name}: {cause}"),
            }
            code
        })
    };
    process::guard(Err(ERROR_INTERNAL_ERROR), explained).unwrap_or_else(|code| {
        // This comes last, since even reading a thread-local clears it.
        // SAFETY: it has no preconditions.
        unsafe { SetLastError(code) };
        T::default()
    })
}

/// [`call`], for a function that returns whether it succeeded.
fn attempt(name: &str, body: impl FnOnce() -> Result<()>) -> BOOL {
    // A program that tidies up as its process ends must not be led to think that it failed.
    if process::is_interrupting() { 1 } else { call(name, || body().map(|()| 1)) }
}

/// Stores a result where the program asked for it.
///
/// # Safety
/// `place` is null or can be written.
unsafe fn store<T>(place: *mut T, value: T) -> Result<()> {
    let place = ptr::NonNull::new(place).ok_or_else(|| error(ERROR_INVALID_PARAMETER, "the result's place is null"))?;
    // SAFETY: the caller's promise.
    unsafe { place.write_unaligned(value) };
    Ok(())
}

/// Unlike Microsoft's, this needs no current context, and knows OpenGL 1.1's commands too.
#[unsafe(no_mangle)]
unsafe extern "system" fn wglGetProcAddress(name: *const c_char) -> *mut c_void {
    // SAFETY: WGL's contract.
    let name = if name.is_null() { return ptr::null_mut() } else { unsafe { CStr::from_ptr(name) } };
    process::guard_loading(ptr::null_mut(), || {
        let address = extension_function(name).unwrap_or_else(|| gl::proc_address(name));
        if address.is_null() && !process::is_ending() {
            report::missing(&name.to_string_lossy(), "looked up");
        }
        address
    })
}

fn extension_function(name: &CStr) -> Option<*mut c_void> {
    macro_rules! table {
        ($($name:literal => $function:path,)*) => {
            match name.to_str().ok()?.strip_prefix("wgl")? {
                $($name => Some($function as *mut c_void),)*
                _ => None,
            }
        };
    }
    table! {
        "AllocateMemoryNV" => crate::array_memory::allocate,
        "BindTexImageARB" => pbuffer::bind_tex_image,
        "ChoosePixelFormatARB" => choose::choose_by_attributes,
        "CreateContextAttribsARB" => context::create_context_attribs,
        "CreatePbufferARB" => pbuffer::create,
        "DestroyPbufferARB" => pbuffer::destroy,
        "FreeMemoryNV" => crate::array_memory::free,
        "GetCurrentReadDCARB" => context::get_current_read_dc,
        "GetExtensionsStringARB" => extensions_of,
        "GetExtensionsStringEXT" => extensions,
        "GetPbufferDCARB" => pbuffer::get_dc,
        "GetPixelFormatAttribfvARB" => format::get_attributes::<f32>,
        "GetPixelFormatAttribivARB" => format::get_attributes::<i32>,
        "GetSwapIntervalEXT" => device::get_swap_interval,
        "MakeContextCurrentARB" => context::make_context_current,
        "QueryPbufferARB" => pbuffer::query,
        "ReleasePbufferDCARB" => pbuffer::release_dc,
        "ReleaseTexImageARB" => pbuffer::release_tex_image,
        "SetPbufferAttribARB" => pbuffer::set_attributes,
        "SwapIntervalEXT" => device::swap_interval,
    }
}

extern "system" fn extensions() -> *const c_char {
    EXTENSIONS.as_ptr()
}

extern "system" fn extensions_of(_: HDC) -> *const c_char {
    extensions()
}
