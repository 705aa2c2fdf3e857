//! EGL 1.5 for OpenGL and OpenGL ES. This file holds the table of functions and the thread's error.
//!
//! On Linux it is a vendor of GLVND, and elsewhere a whole `libEGL`. Each function trusts its pointers as far as EGL
//! says it may.

mod config;
mod context;
mod device;
mod display;
mod extensions;
mod image;
#[cfg(target_os = "linux")]
mod linux;
mod names;
#[cfg(not(target_os = "linux"))]
mod standalone;
mod surface;
mod sync;

use std::cell::Cell;
use std::ffi::{CStr, c_int, c_void};
use std::ptr;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

#[cfg(target_os = "linux")]
use linux as platform;
use names::*;
#[cfg(not(target_os = "linux"))]
use standalone as platform;

use crate::attributes::Pairs;
use crate::{diagnosis, process};

/// A display, configuration, context or surface. Ours are numbers that are looked up, never pointers.
type Handle = usize;
type Boolean = u32;

fn new_handle() -> Handle {
    static NEXT: AtomicUsize = AtomicUsize::new(1);
    NEXT.fetch_add(1, Relaxed)
}

/// An EGL error code with its cause.
struct Error(c_int, String);

type Result<T> = std::result::Result<T, Error>;

fn error(code: c_int, cause: impl Into<String>) -> Error {
    Error(code, cause.into())
}

fn bad_attribute(name: c_int) -> Error {
    error(BAD_ATTRIBUTE, format!("the attribute {name:#x} or its value does not apply here"))
}

thread_local! {
    static ERROR: Cell<c_int> = const { Cell::new(SUCCESS) };
}

/// Runs the body of an EGL function and records how it went. After an error the function returns zero.
fn call<T: Default>(name: &str, body: impl FnOnce() -> Result<T>) -> T {
    if process::is_interrupting() {
        return T::default();
    }
    let explained = || {
        body().inspect_err(|Error(code, cause)| match name {
            "CreateContext" => diagnosis::refused(cause),
            // EGL programs probe by trying, so an error is no reason to warn.
            _ => log::info!("egl{name}: error {code:#x}: {cause}"),
        })
    };
    let outcome = process::guard(Err(error(BAD_ALLOC, "an internal error")), explained);
    ERROR.set(outcome.as_ref().map_or_else(|error| error.0, |_| SUCCESS));
    platform::claim_call();
    outcome.unwrap_or_default()
}

/// [`call`], for a function that returns whether it succeeded.
fn attempt(name: &str, body: impl FnOnce() -> Result<()>) -> Boolean {
    // A signal handler that shuts down must not be led to think that it failed.
    if process::is_interrupting() { 1 } else { call(name, || body().map(|()| 1)) }
}

/// Stores a result where the program asked for it.
///
/// # Safety
/// `place` is null or can be written.
unsafe fn store<T>(place: *mut T, value: T) -> Result<()> {
    let place = ptr::NonNull::new(place).ok_or_else(|| error(BAD_PARAMETER, "the place for the result is null"))?;
    // SAFETY: the caller's promise.
    unsafe { place.write(value) };
    Ok(())
}

fn function(name: &CStr) -> Option<*mut c_void> {
    macro_rules! table {
        ($($($name:literal)|+ => $function:path,)*) => {
            match name.to_str().ok()?.strip_prefix("egl")? {
                $($($name)|+ => Some($function as *mut c_void),)*
                _ => None,
            }
        };
    }
    table! {
        "BindTexImage" | "ReleaseTexImage" => surface::bind_tex_image,
        "ChooseConfig" => config::choose_config,
        "ClientWaitSync" | "ClientWaitSyncKHR" => sync::client_wait_sync,
        "CopyBuffers" => surface::copy_buffers,
        "CreateContext" => context::create_context,
        "CreateImage" => image::create_image,
        "CreatePbufferFromClientBuffer" => surface::create_pbuffer_from_client_buffer,
        "CreatePbufferSurface" => surface::create_pbuffer_surface,
        "CreatePixmapSurface" => surface::create_pixmap_surface,
        "CreatePlatformPixmapSurface" => surface::create_platform_pixmap_surface::<isize>,
        "CreatePlatformPixmapSurfaceEXT" => surface::create_platform_pixmap_surface::<c_int>,
        "CreatePlatformWindowSurface" => surface::create_platform_window_surface::<isize>,
        "CreatePlatformWindowSurfaceEXT" => surface::create_platform_window_surface::<c_int>,
        "CreateSync" => sync::create_sync,
        "CreateSyncKHR" => sync::create_sync_khr,
        "CreateWindowSurface" => surface::create_window_surface,
        "DestroyContext" => context::destroy_context,
        "DestroyImage" => image::destroy_image,
        "DestroySurface" => surface::destroy_surface,
        "DestroySync" | "DestroySyncKHR" => sync::destroy_sync,
        "GetConfigAttrib" => config::get_config_attrib,
        "GetConfigs" => config::get_configs,
        "GetError" => get_error,
        "GetSyncAttrib" => sync::get_sync_attrib::<isize>,
        "GetSyncAttribKHR" => sync::get_sync_attrib::<c_int>,
        "Initialize" => display::initialize,
        "MakeCurrent" => context::make_current,
        "QueryContext" => context::query_context,
        "QueryDeviceAttribEXT" => device::query_device_attrib,
        "QueryDeviceStringEXT" => device::query_device_string,
        "QueryDevicesEXT" => device::query_devices,
        "QueryDisplayAttribEXT" => device::query_display_attrib,
        "QueryString" => display::query_string,
        "QuerySurface" => surface::query_surface,
        "ReleaseThread" => context::release_thread,
        "SurfaceAttrib" => surface::surface_attrib,
        "SwapBuffers" => surface::swap_buffers,
        "SwapInterval" => surface::swap_interval,
        "Terminate" => display::terminate,
        "WaitClient" | "WaitGL" => context::wait_client,
        "WaitNative" => context::wait_native,
        "WaitSync" | "WaitSyncKHR" => sync::wait_sync,
    }
}

extern "system" fn get_error() -> c_int {
    ERROR.replace(SUCCESS)
}

/// Reads an attribute list of either width.
///
/// # Safety
/// `list` is null or ends with `EGL_NONE`.
unsafe fn attributes_of<T: Word>(list: *const T) -> impl Pairs {
    // SAFETY: the caller's promise.
    let pairs = unsafe { crate::attributes::pairs(list, T::from(NONE as i16)) };
    let narrow = |word: T| word.try_into().unwrap_or(c_int::MAX);
    pairs.map(move |(name, value)| (narrow(name), narrow(value)))
}

/// `EGLint` or `EGLAttrib`.
trait Word: Copy + PartialEq + From<i16> + TryInto<c_int> {}

impl Word for c_int {}
impl Word for isize {}
