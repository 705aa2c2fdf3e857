//! The windows and pixmaps of each platform, as surfaces.

use std::ffi::c_void;

use x11_dl::xlib::XID;

use super::display::{self, Display, Platform};
use super::names::*;
use super::{Error, Handle, Result, error, wayland};
use crate::configs::Mode;
use crate::surface::{Role, Surface};
use crate::x11::{self, Id, Layout, Sizing};

pub(super) fn absent(role: Role) -> Error {
    error(if role == Role::Window { BAD_NATIVE_WINDOW } else { BAD_NATIVE_PIXMAP }, "this display has no such object")
}

/// The platform functions take a pointer to an X11 ID, where the older ones take the ID.
///
/// # Safety
/// `native` is null or what the display's platform says.
pub(super) unsafe fn of_platform(display: Handle, native: *mut c_void) -> usize {
    let display = display::find(display).ok();
    // SAFETY: the caller's promise.
    unsafe {
        match display.as_ref().map(|display| &display.platform) {
            Some(Platform::X11 { is_xcb: true, .. }) => native.cast::<Id>().as_ref().map_or(0, |&id| id as usize),
            Some(Platform::X11 { .. }) => native.cast::<XID>().as_ref().map_or(0, |&id| id as usize),
            _ => native.expose_provenance(),
        }
    }
}

/// # Safety
/// On Wayland, `native` is null or a `wl_egl_window`.
pub(super) unsafe fn window(display: &Display, mode: Mode, native: usize, opaque: bool) -> Result<Surface> {
    let made = match &display.platform {
        Platform::X11 { connection, .. } => {
            let visual = connection.window_visual(x11::id(native)).ok_or_else(|| absent(Role::Window))?;
            if !visual.is_rgb() {
                return Err(error(BAD_MATCH, "the window is colour-mapped"));
            }
            x11::window_surface(
                connection,
                x11::id(native),
                visual,
                Mode { translucent: !opaque, ..mode },
                Sizing::Driver,
            )
        }
        // SAFETY: the caller's promise.
        &Platform::Wayland(display) if native != 0 => unsafe {
            wayland::surface(display, native, Mode { translucent: !opaque, ..mode })
        },
        _ => return Err(absent(Role::Window)),
    };
    made.map_err(|cause| error(BAD_ALLOC, cause))
}

pub(super) fn pixmap(display: &Display, mode: Mode, layout: Layout, native: usize) -> Result<Surface> {
    let Platform::X11 { connection, .. } = &display.platform else { return Err(absent(Role::Pixmap)) };
    x11::pixmap_surface(connection, x11::id(native), layout, mode).map_err(|cause| error(BAD_ALLOC, cause))
}
