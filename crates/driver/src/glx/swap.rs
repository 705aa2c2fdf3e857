//! Swapping, swap intervals, and keeping GL and X in step.

use std::ffi::{c_int, c_uint};
use std::sync::Arc;

use x11_dl::xlib::{Display, XID};

use super::context::current_display;
use super::display::{GlxDisplay, call};
use super::error::{Code, Request};
use super::names::{GLX_BAD_CONTEXT, GLX_BAD_VALUE};
use crate::x11::{self, Link};
use crate::{current, process};

pub(super) unsafe extern "C" fn swap_buffers(display: *mut Display, id: XID) {
    let body = |display: &Arc<GlxDisplay>| {
        let id = x11::id(id);
        match display.drawable(id) {
            // A window may vanish at any time, and other drivers let that last swap pass.
            Some(drawable) => {
                let swapped = drawable.surface().filter(|surface| surface.swap_buffers());
                swapped.filter(|it| it.drawable.config().double_buffered).inspect(|_| drawable.swaps.count());
            }
            None if display.connection.window_visual(id).is_some() => {}
            None => return Err(Code::GlxDrawable.on(id, format!("{id:#x} is neither a window nor a GLX drawable"))),
        }
        Ok(())
    };
    // SAFETY: GLX's contract.
    unsafe { call(display, Request::SwapBuffers, body) }
}

pub(super) extern "C" fn wait_gl() {
    process::guard((), current::finish);
}

pub(super) extern "C" fn wait_x() {
    let body = |display: &Arc<GlxDisplay>| {
        display.connection.ask(Link::sync);
        current::wait_native();
        Ok(())
    };
    // SAFETY: the current display is open.
    unsafe { call(current_display(), Request::WaitGl, body) }
}

pub(super) unsafe extern "C" fn swap_interval_ext(display: *mut Display, id: XID, interval: c_int) {
    let body = |display: &Arc<GlxDisplay>| {
        let interval = u32::try_from(interval).map_err(|_| Code::Value.because("the swap interval is negative"))?;
        let window = display.drawable_or_window(x11::id(id), None).ok().filter(|it| it.is_window());
        let surface = window.as_ref().and_then(|window| window.surface());
        surface.ok_or_else(|| Code::Window.on(id, "only windows have a swap interval"))?.set_swap_interval(interval);
        Ok(())
    };
    // SAFETY: GLX's contract.
    unsafe { call(display, Request::VendorPrivate, body) }
}

pub(super) extern "C" fn swap_interval_sgi(interval: c_int) -> c_int {
    if interval > 0 { swap_interval_mesa(interval as c_uint) } else { GLX_BAD_VALUE }
}

pub(super) extern "C" fn swap_interval_mesa(interval: c_uint) -> c_int {
    process::guard(GLX_BAD_CONTEXT, || match current::draw_surface() {
        _ if c_int::try_from(interval).is_err() => GLX_BAD_VALUE,
        Some(surface) => {
            surface.set_swap_interval(interval);
            0
        }
        None => GLX_BAD_CONTEXT,
    })
}

pub(super) extern "C" fn get_swap_interval_mesa() -> c_int {
    current::draw_surface().map_or(0, |surface| surface.swap_interval() as c_int)
}
