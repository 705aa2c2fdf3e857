//! EGL 1.5 for desktop OpenGL, as a vendor library of GLVND. This file holds the vendor interface, the table of
//! functions and the thread's error.
//!
//! The functions are reached only through that table. Each trusts its pointers as far as EGL says it may.

mod config;
mod context;
mod device;
mod dispatch;
mod display;
mod extensions;
mod image;
mod names;
mod native;
mod surface;
mod sync;
mod wayland;

use std::cell::Cell;
use std::ffi::{CStr, c_char, c_int, c_void};
use std::ptr;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use names::*;

use crate::attributes::Pairs;
use crate::process::{self, Latest};
use crate::{diagnosis, missing};

/// A display, configuration, context or surface. Ours are numbers that are looked up, never pointers.
type Handle = usize;
type Vendor = usize;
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
    // GLVND does not see the calls of extension functions.
    if let Some(&(glvnd, vendor)) = GLVND.get() {
        (glvnd.set_last_vendor)(vendor);
    }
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

/// GLVND's `__EGLapiExports`, as far as every version of it goes.
#[repr(C)]
struct Exports {
    _thread_init: usize,
    get_current_api: extern "C" fn() -> c_int,
    _current: [usize; 4],
    fetch_function: extern "C" fn(Vendor, c_int) -> *mut c_void,
    _set_error: usize,
    /// Names the vendor that the next `eglGetError` is put to.
    set_last_vendor: extern "C" fn(Vendor) -> Boolean,
    vendor_of_display: extern "C" fn(Handle) -> Vendor,
    vendor_of_device: extern "C" fn(Handle) -> Vendor,
}

/// What follows [`Exports`] from version 0.2 of the vendor interface on.
type SetVendorForDevice = extern "C" fn(Handle, Vendor) -> Boolean;

/// The required part of GLVND's `__EGLapiImports`.
#[repr(C)]
struct Imports {
    get_platform_display: unsafe extern "C" fn(c_int, *mut c_void, *const isize) -> Handle,
    get_supports_api: extern "C" fn(c_int) -> Boolean,
    get_vendor_string: extern "C" fn(c_int) -> *const c_char,
    get_proc_address: unsafe extern "C" fn(*const c_char) -> *mut c_void,
    get_dispatch_address: unsafe extern "C" fn(*const c_char) -> *mut c_void,
    set_dispatch_index: unsafe extern "C" fn(*const c_char, c_int),
}

/// GLVND's functions, and the name by which they know this vendor.
static GLVND: Latest<(&Exports, Vendor)> = Latest::new();
static SET_VENDOR_FOR_DEVICE: Latest<SetVendorForDevice> = Latest::new();

#[unsafe(no_mangle)]
unsafe extern "C" fn __egl_Main(
    version: u32,
    exports: *const Exports,
    vendor: Vendor,
    imports: *mut Imports,
) -> Boolean {
    process::guard_loading(0, || {
        process::start();
        if version >> 16 != 0 {
            log::error!("GLVND speaks version {} of the EGL vendor interface, and relicgl version 0", version >> 16);
            return 0;
        }
        // SAFETY: GLVND's table lasts until it is unloaded, and has the functions of the version that it names.
        unsafe {
            GLVND.set((&*exports, vendor));
            if version >= 2 {
                SET_VENDOR_FOR_DEVICE.set(exports.add(1).cast::<SetVendorForDevice>().read());
            }
        }
        let table = Imports {
            get_platform_display: display::get_platform_display,
            get_supports_api,
            get_vendor_string,
            get_proc_address,
            get_dispatch_address: dispatch::get_dispatch_address,
            set_dispatch_index: dispatch::set_dispatch_index,
        };
        // SAFETY: GLVND passes a table that starts with these fields.
        unsafe { imports.write(table) };
        1
    })
}

extern "C" fn get_supports_api(api: c_int) -> Boolean {
    (api == OPENGL_API).into()
}

/// GLVND asks for one string so far, the platform extensions, which is number 0.
extern "C" fn get_vendor_string(name: c_int) -> *const c_char {
    if name == 0 { extensions::OF_PLATFORMS.as_ptr() } else { ptr::null() }
}

unsafe extern "C" fn get_proc_address(name: *const c_char) -> *mut c_void {
    // SAFETY: GLVND passes a C string.
    let name = unsafe { CStr::from_ptr(name) };
    macro_rules! table {
        ($($($name:literal)|+ => $function:path,)*) => {
            match name.to_str().ok().and_then(|name| name.strip_prefix("egl")) {
                $(Some($($name)|+) => $function as *mut c_void,)*
                _ => missing::address_for_glvnd(name),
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

extern "C" fn get_error() -> c_int {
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
