//! GLX 1.4, as a vendor library of GLVND. This file holds the vendor interface and the table of functions.
//!
//! The functions are reached only through that table. Each trusts its pointers as far as GLX says it may.

mod choose;
mod config;
mod context;
mod display;
mod drawable;
mod error;
mod font;
mod names;
mod pixmap;
mod sgix;
mod swap;
mod sync_control;
mod visuals;

use std::ffi::{CStr, c_char, c_int, c_void};
use std::ptr;

use names::{GLX_EXTENSIONS, GLX_VENDOR, GLX_VERSION};
use x11_dl::xlib::{Bool, Display, False, True, XID};

use crate::process::{self, Latest};
use crate::{missing, report};

const EXTENSIONS: &CStr = c"GLX_ARB_create_context GLX_ARB_create_context_profile GLX_ARB_get_proc_address \
    GLX_ARB_framebuffer_sRGB GLX_ARB_multisample GLX_EXT_create_context_es2_profile \
    GLX_EXT_create_context_es_profile GLX_EXT_framebuffer_sRGB GLX_EXT_swap_control \
    GLX_EXT_texture_from_pixmap GLX_EXT_visual_info GLX_EXT_visual_rating GLX_MESA_swap_control \
    GLX_OML_sync_control GLX_SGIS_multisample GLX_SGIX_fbconfig GLX_SGIX_pbuffer GLX_SGI_make_current_read GLX_SGI_swap_control";

/// A `GLXContext` or `GLXFBConfig`. Ours are numbers that are looked up, so a stale one is an error and no crash.
type Handle = usize;
type Vendor = usize;

/// GLVND's `__GLXapiExports`.
#[repr(C)]
struct Exports {
    _dispatch: [usize; 4],
    add_context: unsafe extern "C" fn(*mut Display, Handle, Vendor) -> c_int,
    _contexts: [usize; 2],
    add_config: unsafe extern "C" fn(*mut Display, Handle, Vendor) -> c_int,
    _configs: [usize; 2],
    add_drawable: unsafe extern "C" fn(*mut Display, XID, Vendor) -> c_int,
    remove_drawable: unsafe extern "C" fn(*mut Display, XID),
}

/// The required part of GLVND's `__GLXapiImports`.
#[repr(C)]
struct Imports {
    is_screen_supported: extern "C" fn(*mut Display, c_int) -> Bool,
    get_proc_address: unsafe extern "C" fn(*const c_char) -> *mut c_void,
    get_dispatch_address: unsafe extern "C" fn(*const c_char) -> *mut c_void,
    set_dispatch_index: extern "C" fn(*const c_char, c_int),
}

/// GLVND's functions, and the name by which they know this vendor. Both change when it is unloaded and loaded.
static GLVND: Latest<(&Exports, Vendor)> = Latest::new();

#[unsafe(no_mangle)]
unsafe extern "C" fn __glx_Main(
    version: u32,
    exports: &'static Exports,
    vendor: Vendor,
    imports: *mut Imports,
) -> Bool {
    if let Some(theirs) = crate::carried::linked_copy(c"__glx_Main") {
        type Main = unsafe extern "C" fn(u32, &'static Exports, Vendor, *mut Imports) -> Bool;
        // SAFETY: it is this function in another copy of the library.
        return unsafe { std::mem::transmute::<*mut c_void, Main>(theirs)(version, exports, vendor, imports) };
    }
    process::guard_loading(False, || {
        process::start();
        if version >> 16 != 1 {
            log::error!("GLVND speaks version {} of the GLX vendor interface, and relicgl version 1", version >> 16);
            return False;
        }
        GLVND.set((exports, vendor));
        // SAFETY: GLVND passes a table that starts with these fields.
        unsafe {
            imports.write(Imports { is_screen_supported, get_proc_address, get_dispatch_address, set_dispatch_index })
        };
        True
    })
}

extern "C" fn is_screen_supported(_: *mut Display, _screen: c_int) -> Bool {
    True
}

unsafe extern "C" fn get_proc_address(name: *const c_char) -> *mut c_void {
    // SAFETY: GLVND passes a C string.
    let name = unsafe { CStr::from_ptr(name) };
    function(name).unwrap_or_else(|| missing::address_for_glvnd(name))
}

/// relicgl is chosen by name for every screen at once, so an extension function has no other vendor to dispatch to.
unsafe extern "C" fn get_dispatch_address(name: *const c_char) -> *mut c_void {
    // SAFETY: GLVND passes a C string.
    let name = unsafe { CStr::from_ptr(name) };
    function(name).unwrap_or_else(|| {
        if name.to_bytes().starts_with(b"glX") {
            process::guard((), || report::missing(&name.to_string_lossy(), "looked up"));
        }
        ptr::null_mut()
    })
}

extern "C" fn set_dispatch_index(_name: *const c_char, _index: c_int) {}

fn function(name: &CStr) -> Option<*mut c_void> {
    macro_rules! table {
        ($($($name:literal)|+ => $function:path,)*) => {
            match name.to_str().ok()?.strip_prefix("glX")? {
                $($($name)|+ => Some($function as *mut c_void),)*
                _ => None,
            }
        };
    }
    table! {
        "AllocateMemoryNV" => crate::array_memory::allocate,
        "BindTexImageEXT" => pixmap::bind_tex_image,
        "ChooseFBConfig" => choose::choose_fb_config,
        "ChooseFBConfigSGIX" => sgix::choose_fb_config,
        "ChooseVisual" => choose::choose_visual,
        "CopyContext" => context::copy_context,
        "CreateContext" => context::create_context,
        "CreateContextAttribsARB" => context::create_context_attribs,
        "CreateContextWithConfigSGIX" => sgix::create_context,
        "CreateGLXPbufferSGIX" => sgix::create_pbuffer,
        "CreateGLXPixmap" => pixmap::create_glx_pixmap,
        "CreateGLXPixmapWithConfigSGIX" => sgix::create_pixmap,
        "CreateNewContext" => context::create_new_context,
        "CreatePbuffer" => drawable::create_pbuffer,
        "CreatePixmap" => pixmap::create_pixmap,
        "CreateWindow" => drawable::create_window,
        "DestroyContext" => context::destroy_context,
        "DestroyGLXPbufferSGIX" => sgix::destroy_pbuffer,
        "DestroyGLXPixmap" | "DestroyPixmap" => pixmap::destroy_pixmap,
        "DestroyPbuffer" => drawable::destroy_pbuffer,
        "DestroyWindow" => drawable::destroy_window,
        "FreeMemoryNV" => crate::array_memory::free,
        "GetClientString" => get_client_string,
        "GetConfig" => visuals::get_config,
        "GetCurrentReadDrawableSGI" => sgix::get_current_read_drawable,
        "GetFBConfigAttrib" | "GetFBConfigAttribSGIX" => config::get_fb_config_attrib,
        "GetFBConfigFromVisualSGIX" => sgix::get_fb_config_from_visual,
        "GetFBConfigs" => config::get_fb_configs,
        "GetMscRateOML" => sync_control::get_msc_rate,
        "GetSelectedEvent" | "GetSelectedEventSGIX" => drawable::get_selected_event,
        "GetSwapIntervalMESA" => swap::get_swap_interval_mesa,
        "GetSyncValuesOML" => sync_control::get_sync_values,
        "GetVisualFromFBConfig" | "GetVisualFromFBConfigSGIX" => visuals::get_visual_from_fb_config,
        "IsDirect" => context::is_direct,
        "MakeContextCurrent" => context::make_context_current,
        "MakeCurrent" => context::make_current,
        "MakeCurrentReadSGI" => sgix::make_current_read,
        "QueryContext" => context::query_context,
        "QueryDrawable" | "QueryGLXPbufferSGIX" => drawable::query_drawable,
        "QueryExtensionsString" => query_extensions_string,
        "QueryServerString" => query_server_string,
        "ReleaseTexImageEXT" => pixmap::release_tex_image,
        "SelectEvent" | "SelectEventSGIX" => drawable::select_event,
        "SwapBuffers" => swap::swap_buffers,
        "SwapBuffersMscOML" => sync_control::swap_buffers_msc,
        "SwapIntervalEXT" => swap::swap_interval_ext,
        "SwapIntervalMESA" => swap::swap_interval_mesa,
        "SwapIntervalSGI" => swap::swap_interval_sgi,
        "UseXFont" => font::use_x_font,
        "WaitForMscOML" => sync_control::wait_for_msc,
        "WaitForSbcOML" => sync_control::wait_for_sbc,
        "WaitGL" => swap::wait_gl,
        "WaitX" => swap::wait_x,
    }
}

extern "C" fn get_client_string(_: *mut Display, name: c_int) -> *const c_char {
    match name {
        GLX_VENDOR => c"relicgl".as_ptr(),
        GLX_VERSION => c"1.4".as_ptr(),
        GLX_EXTENSIONS => EXTENSIONS.as_ptr(),
        _ => ptr::null(),
    }
}

/// All of GLX happens in the program's process, so the client is the server too.
extern "C" fn query_server_string(display: *mut Display, _screen: c_int, name: c_int) -> *const c_char {
    get_client_string(display, name)
}

unsafe extern "C" fn query_extensions_string(display: *mut Display, _screen: c_int) -> *const c_char {
    // Mesa opens its device here too, so programs that time themselves from here on measure the same thing on both.
    // SAFETY: GLX's contract.
    unsafe { display::call(display, error::Request::GetFbConfigs, |it| Ok(_ = it.connection.gpu())) };
    EXTENSIONS.as_ptr()
}

/// Stores a result where the program asked for it, unless that is null.
///
/// # Safety
/// `place` is null or can be written.
unsafe fn store<T>(place: *mut T, value: T) {
    if !place.is_null() {
        // SAFETY: the caller's promise.
        unsafe { place.write(value) };
    }
}
