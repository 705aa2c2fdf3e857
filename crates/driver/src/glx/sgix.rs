//! The SGI extensions that became GLX 1.3, where they differ from it.
//!
//! GLVND does not see these calls, so they tell it about the objects that they make.

use std::ffi::{CStr, c_int, c_uint, c_void};

use x11_dl::xlib::{Bool, Display, False, XID, XVisualInfo};

use super::config::FbConfig;
use super::display::call;
use super::error::Request;
use super::names::{GLX_PBUFFER_HEIGHT, GLX_PBUFFER_WIDTH};
use super::{GLVND, Handle, choose, context, store};
use crate::attributes;

unsafe fn announce_config(display: *mut Display, config: Handle) {
    if let Some((glvnd, vendor)) = GLVND.get().filter(|_| config != 0) {
        // SAFETY: the caller's display is open.
        unsafe { (glvnd.add_config)(display, config, *vendor) };
    }
}

pub(super) unsafe extern "C" fn choose_fb_config(
    display: *mut Display,
    screen: c_int,
    list: *const c_int,
    count: *mut c_int,
) -> *mut Handle {
    let mut found = 0;
    // SAFETY: GLX's contract, and the array holds `found` handles.
    unsafe {
        let configs = choose::choose_fb_config(display, screen, list, &mut found);
        (0..found as usize).for_each(|place| announce_config(display, *configs.add(place)));
        store(count, found);
        configs
    }
}

pub(super) unsafe extern "C" fn get_fb_config_from_visual(
    display: *mut Display,
    visual: Option<&XVisualInfo>,
) -> Handle {
    // SAFETY: GLX's contract.
    unsafe {
        let config =
            call(display, Request::VendorPrivate, |it| Ok(it.config_of_info(visual).map_or(0, FbConfig::handle)));
        announce_config(display, config);
        config
    }
}

pub(super) unsafe extern "C" fn create_context(
    display: *mut Display,
    config: Handle,
    render_type: c_int,
    share: Handle,
    direct: Bool,
) -> Handle {
    // SAFETY: GLX's contract.
    unsafe {
        let context = context::create_new_context(display, config, render_type, share, direct);
        if let Some((glvnd, vendor)) = GLVND.get().filter(|_| context != 0) {
            (glvnd.add_context)(display, context, *vendor);
        }
        context
    }
}

pub(super) unsafe extern "C" fn create_pixmap(display: *mut Display, config: Handle, pixmap: XID) -> XID {
    // SAFETY: GLX's contract.
    unsafe {
        call(display, Request::VendorPrivate, |display| {
            display
                .create_pixmap(FbConfig::from_handle(display, config)?, pixmap, [])
                .inspect(|&id| display.announce(id))
        })
    }
}

pub(super) unsafe extern "C" fn create_pbuffer(
    display: *mut Display,
    config: Handle,
    width: c_uint,
    height: c_uint,
    list: *const c_int,
) -> XID {
    // SAFETY: GLX's contract.
    unsafe {
        call(display, Request::VendorPrivate, |display| {
            let mut attributes: Vec<_> = attributes::pairs(list, 0).collect();
            attributes.extend([(GLX_PBUFFER_WIDTH, width as c_int), (GLX_PBUFFER_HEIGHT, height as c_int)]);
            display
                .create_pbuffer(FbConfig::from_handle(display, config)?, &attributes)
                .inspect(|&id| display.announce(id))
        })
    }
}

pub(super) unsafe extern "C" fn destroy_pbuffer(display: *mut Display, id: XID) {
    // SAFETY: GLX's contract.
    unsafe { call(display, Request::VendorPrivate, |it| it.destroy_pbuffer(id).inspect(|()| it.retract(id))) }
}

/// A function of GLVND's libGLX, which has loaded us. Only it can switch a thread's GL dispatch table.
fn from_libglx(name: &CStr) -> *mut c_void {
    // SAFETY: both names are C strings, and the library stays loaded after our reference to it is given up.
    unsafe {
        let library = libc::dlopen(c"libGLX.so.0".as_ptr(), libc::RTLD_LAZY | libc::RTLD_NOLOAD);
        if library.is_null() {
            return library;
        }
        let function = libc::dlsym(library, name.as_ptr());
        libc::dlclose(library);
        function
    }
}

pub(super) unsafe extern "C" fn make_current_read(
    display: *mut Display,
    draw: XID,
    read: XID,
    context: Handle,
) -> Bool {
    type Function = unsafe extern "C" fn(*mut Display, XID, XID, Handle) -> Bool;
    // SAFETY: that is the function's type, and the arguments are under GLX's contract.
    unsafe {
        let function = std::mem::transmute::<*mut c_void, Option<Function>>(from_libglx(c"glXMakeContextCurrent"));
        function.map_or(False, |function| function(display, draw, read, context))
    }
}

pub(super) extern "C" fn get_current_read_drawable() -> XID {
    type Function = extern "C" fn() -> XID;
    // SAFETY: that is the function's type.
    let function =
        unsafe { std::mem::transmute::<*mut c_void, Option<Function>>(from_libglx(c"glXGetCurrentReadDrawable")) };
    function.map_or(0, |function| function())
}
