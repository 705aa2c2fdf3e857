//! Being an EGL vendor of GLVND, which keeps each thread's API and current objects.

use std::ffi::{CStr, c_char, c_int, c_void};
use std::ptr;

use super::dispatch;
use crate::egl::names::{OPENGL_API, OPENGL_ES_API};
use crate::egl::{Boolean, Handle, display, extensions, function};
use crate::missing;
use crate::process::{self, Latest};

pub(super) type Vendor = usize;

/// GLVND's `__EGLapiExports`, as far as every version of it goes.
#[repr(C)]
pub(super) struct Exports {
    _thread_init: usize,
    get_current_api: extern "C" fn() -> c_int,
    _current: [usize; 4],
    pub(super) fetch_function: extern "C" fn(Vendor, c_int) -> *mut c_void,
    _set_error: usize,
    /// Names the vendor that the next `eglGetError` is put to.
    pub(super) set_last_vendor: extern "C" fn(Vendor) -> Boolean,
    pub(super) vendor_of_display: extern "C" fn(Handle) -> Vendor,
    pub(super) vendor_of_device: extern "C" fn(Handle) -> Vendor,
}

/// What follows [`Exports`] from version 0.2 of the vendor interface on.
type SetVendorForDevice = extern "C" fn(Handle, Vendor) -> Boolean;

/// The required part of GLVND's `__EGLapiImports`.
#[repr(C)]
struct Imports {
    get_platform_display: unsafe extern "system" fn(c_int, *mut c_void, *const isize) -> Handle,
    get_supports_api: extern "C" fn(c_int) -> Boolean,
    get_vendor_string: extern "C" fn(c_int) -> *const c_char,
    get_proc_address: unsafe extern "C" fn(*const c_char) -> *mut c_void,
    get_dispatch_address: unsafe extern "C" fn(*const c_char) -> *mut c_void,
    set_dispatch_index: unsafe extern "C" fn(*const c_char, c_int),
}

/// GLVND's functions, and the name by which they know this vendor.
pub(super) static GLVND: Latest<(&Exports, Vendor)> = Latest::new();
static SET_VENDOR_FOR_DEVICE: Latest<SetVendorForDevice> = Latest::new();

#[unsafe(no_mangle)]
unsafe extern "C" fn __egl_Main(
    version: u32,
    exports: *const Exports,
    vendor: Vendor,
    imports: *mut Imports,
) -> Boolean {
    if let Some(theirs) = crate::carried::linked_copy(c"__egl_Main") {
        type Main = unsafe extern "C" fn(u32, *const Exports, Vendor, *mut Imports) -> Boolean;
        // SAFETY: it is this function in another copy of the library.
        return unsafe { std::mem::transmute::<*mut c_void, Main>(theirs)(version, exports, vendor, imports) };
    }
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
            get_platform_display: display::get_platform_display::<isize>,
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
    matches!(api, OPENGL_API | OPENGL_ES_API).into()
}

/// GLVND asks for one string so far, the platform extensions, which is number 0.
extern "C" fn get_vendor_string(name: c_int) -> *const c_char {
    if name == 0 { extensions::OF_PLATFORMS.as_ptr() } else { ptr::null() }
}

pub(super) unsafe extern "C" fn get_proc_address(name: *const c_char) -> *mut c_void {
    // SAFETY: GLVND passes a C string.
    let name = unsafe { CStr::from_ptr(name) };
    function(name).unwrap_or_else(|| missing::address_for_glvnd(name))
}

/// GLVND does not see the calls of extension functions, and must know whom to ask for the error.
pub(in crate::egl) fn claim_call() {
    if let Some(&(glvnd, vendor)) = GLVND.get() {
        (glvnd.set_last_vendor)(vendor);
    }
}

pub(in crate::egl) fn claim_device(device: Handle) {
    if let Some((set_vendor, &(_, vendor))) = SET_VENDOR_FOR_DEVICE.get().zip(GLVND.get()) {
        set_vendor(device, vendor);
    }
}

pub(in crate::egl) fn is_opengl_bound() -> bool {
    GLVND.get().is_some_and(|(glvnd, _)| (glvnd.get_current_api)() == OPENGL_API)
}
