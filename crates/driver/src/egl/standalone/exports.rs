//! The symbols of `libEGL`, and the functions that GLVND provides on Linux.

#![allow(non_snake_case)]

use std::cell::Cell;
use std::ffi::{CStr, c_char, c_int, c_void};
use std::ptr;

use crate::egl::context::CURRENT;
use crate::egl::names::*;
use crate::egl::{Boolean, Handle, attempt, call, config, context, display, error, function, image, surface, sync};
use crate::{gl, process, report};

type Integers = *const c_int;
type Words = *const isize;

macro_rules! exports {
    ($($name:ident($($parameter:ident: $ty:ty),*) -> $result:ty => $function:path;)*) => {$(
        #[unsafe(no_mangle)]
        #[allow(unused_unsafe)]
        unsafe extern "system" fn $name($($parameter: $ty),*) -> $result {
            // SAFETY: EGL's contract.
            unsafe { $function($($parameter),*) }
        }
    )*};
}

exports! {
    eglBindTexImage(display: Handle, it: Handle, buffer: c_int) -> Boolean => surface::bind_tex_image;
    eglChooseConfig(display: Handle, wishes: Integers, list: *mut Handle, room: c_int, count: *mut c_int) -> Boolean
        => config::choose_config;
    eglClientWaitSync(display: Handle, it: Handle, flags: c_int, timeout: u64) -> c_int => sync::client_wait_sync;
    eglCopyBuffers(display: Handle, it: Handle, pixmap: usize) -> Boolean => surface::copy_buffers;
    eglCreateContext(display: Handle, config: Handle, share: Handle, list: Integers) -> Handle
        => context::create_context;
    eglCreateImage(display: Handle, context: Handle, target: c_int, buffer: usize, list: Words) -> Handle
        => image::create_image;
    eglCreatePbufferFromClientBuffer(display: Handle, kind: c_int, buffer: usize, config: Handle, list: Integers)
        -> Handle => surface::create_pbuffer_from_client_buffer;
    eglCreatePbufferSurface(display: Handle, config: Handle, list: Integers) -> Handle
        => surface::create_pbuffer_surface;
    eglCreatePixmapSurface(display: Handle, config: Handle, pixmap: usize, list: Integers) -> Handle
        => surface::create_pixmap_surface;
    eglCreatePlatformPixmapSurface(display: Handle, config: Handle, pixmap: *mut c_void, list: Words) -> Handle
        => surface::create_platform_pixmap_surface;
    eglCreatePlatformWindowSurface(display: Handle, config: Handle, window: *mut c_void, list: Words) -> Handle
        => surface::create_platform_window_surface;
    eglCreateSync(display: Handle, kind: c_int, list: Words) -> Handle => sync::create_sync;
    eglCreateWindowSurface(display: Handle, config: Handle, window: usize, list: Integers) -> Handle
        => surface::create_window_surface;
    eglDestroyContext(display: Handle, it: Handle) -> Boolean => context::destroy_context;
    eglDestroyImage(display: Handle, it: Handle) -> Boolean => image::destroy_image;
    eglDestroySurface(display: Handle, it: Handle) -> Boolean => surface::destroy_surface;
    eglDestroySync(display: Handle, it: Handle) -> Boolean => sync::destroy_sync;
    eglGetConfigAttrib(display: Handle, it: Handle, name: c_int, value: *mut c_int) -> Boolean
        => config::get_config_attrib;
    eglGetConfigs(display: Handle, list: *mut Handle, room: c_int, count: *mut c_int) -> Boolean => config::get_configs;
    eglGetError() -> c_int => crate::egl::get_error;
    eglGetPlatformDisplay(kind: c_int, native: *mut c_void, list: Words) -> Handle => display::get_platform_display;
    eglGetSyncAttrib(display: Handle, it: Handle, name: c_int, value: *mut isize) -> Boolean => sync::get_sync_attrib;
    eglInitialize(display: Handle, major: *mut c_int, minor: *mut c_int) -> Boolean => display::initialize;
    eglMakeCurrent(display: Handle, draw: Handle, read: Handle, it: Handle) -> Boolean => context::make_current;
    eglQueryContext(display: Handle, it: Handle, name: c_int, value: *mut c_int) -> Boolean => context::query_context;
    eglQueryString(display: Handle, name: c_int) -> *const c_char => display::query_string;
    eglQuerySurface(display: Handle, it: Handle, name: c_int, value: *mut c_int) -> Boolean => surface::query_surface;
    eglReleaseTexImage(display: Handle, it: Handle, buffer: c_int) -> Boolean => surface::bind_tex_image;
    eglReleaseThread() -> Boolean => context::release_thread;
    eglSurfaceAttrib(display: Handle, it: Handle, name: c_int, value: c_int) -> Boolean => surface::surface_attrib;
    eglSwapBuffers(display: Handle, it: Handle) -> Boolean => surface::swap_buffers;
    eglSwapInterval(display: Handle, interval: c_int) -> Boolean => surface::swap_interval;
    eglTerminate(display: Handle) -> Boolean => display::terminate;
    eglWaitClient() -> Boolean => context::wait_client;
    eglWaitGL() -> Boolean => context::wait_client;
    eglWaitNative(engine: c_int) -> Boolean => context::wait_native;
    eglWaitSync(display: Handle, it: Handle, flags: c_int) -> Boolean => sync::wait_sync;
}

thread_local! {
    static API: Cell<c_int> = const { Cell::new(OPENGL_ES_API) };
}

pub(in crate::egl) fn is_opengl_bound() -> bool {
    API.get() == OPENGL_API
}

#[unsafe(no_mangle)]
extern "system" fn eglBindAPI(api: c_int) -> Boolean {
    attempt("BindAPI", || {
        matches!(api, OPENGL_API | OPENGL_ES_API)
            .then(|| API.set(api))
            .ok_or_else(|| error(BAD_PARAMETER, "relicgl has OpenGL and OpenGL ES only"))
    })
}

#[unsafe(no_mangle)]
extern "system" fn eglQueryAPI() -> c_int {
    call("QueryAPI", || Ok(API.get()))
}

#[unsafe(no_mangle)]
extern "system" fn eglGetDisplay(native: *mut c_void) -> Handle {
    // SAFETY: there is no list, and the native display is not looked at.
    unsafe { display::get_platform_display::<isize>(NONE, native, ptr::null()) }
}

#[unsafe(no_mangle)]
extern "system" fn eglGetCurrentDisplay() -> Handle {
    call("GetCurrentDisplay", || Ok(CURRENT.get()[0]))
}

#[unsafe(no_mangle)]
extern "system" fn eglGetCurrentSurface(which: c_int) -> Handle {
    call("GetCurrentSurface", || match which {
        DRAW => Ok(CURRENT.get()[1]),
        READ => Ok(CURRENT.get()[2]),
        _ => Err(error(BAD_PARAMETER, format!("{which:#x} is neither EGL_DRAW nor EGL_READ"))),
    })
}

#[unsafe(no_mangle)]
extern "system" fn eglGetCurrentContext() -> Handle {
    call("GetCurrentContext", || Ok(CURRENT.get()[3]))
}

#[unsafe(no_mangle)]
unsafe extern "system" fn eglGetProcAddress(name: *const c_char) -> *mut c_void {
    // SAFETY: EGL's contract.
    let name = if name.is_null() { return ptr::null_mut() } else { unsafe { CStr::from_ptr(name) } };
    process::guard_loading(ptr::null_mut(), || {
        let address = match name.to_bytes() {
            b"eglBindAPI" => eglBindAPI as _,
            b"eglGetCurrentContext" => eglGetCurrentContext as _,
            b"eglGetCurrentDisplay" => eglGetCurrentDisplay as _,
            b"eglGetCurrentSurface" => eglGetCurrentSurface as _,
            b"eglGetDisplay" => eglGetDisplay as _,
            b"eglGetPlatformDisplay" => eglGetPlatformDisplay as _,
            b"eglGetPlatformDisplayEXT" => display::get_platform_display::<c_int> as _,
            b"eglGetProcAddress" => eglGetProcAddress as _,
            b"eglQueryAPI" => eglQueryAPI as _,
            _ => function(name).unwrap_or_else(|| gl::proc_address(name)),
        };
        if address.is_null() && !process::is_ending() {
            report::missing(&name.to_string_lossy(), "looked up");
        }
        address
    })
}
