//! Wayland windows. libwayland-egl makes them, and leaves their insides to the EGL driver.

use std::ffi::{c_int, c_void};
use std::ptr::{self, NonNull};
use std::sync::Arc;

use parking_lot::Mutex;
use raw_window_handle::{WaylandDisplayHandle, WaylandWindowHandle};

use crate::configs::Mode;
use crate::surface::{ForeignWindow, Native, Surface};

/// `struct wl_egl_window` of `wayland-egl-backend.h`, from version 3 on.
#[repr(C)]
struct EglWindow {
    version: isize,
    size: [c_int; 2],
    offset: [c_int; 2],
    attached_size: [c_int; 2],
    driver_private: *const Link,
    on_resize: Option<unsafe extern "C" fn(*mut EglWindow, *const Link)>,
    on_destroy: Option<unsafe extern "C" fn(*const Link)>,
    surface: *mut c_void,
}

/// The address of an [`EglWindow`], or zero once the program has destroyed it.
struct Link(Mutex<usize>);

impl Link {
    fn with_window<T>(&self, action: impl FnOnce(&mut EglWindow) -> T) -> Option<T> {
        let address = self.0.lock();
        // SAFETY: destroying the window clears the address first, under this lock.
        unsafe { ptr::with_exposed_provenance_mut::<EglWindow>(*address).as_mut() }.map(action)
    }
}

unsafe extern "C" fn window_destroyed(link: *const Link) {
    // SAFETY: `Window` takes this callback away before it gives up the link.
    *unsafe { &*link }.0.lock() = 0;
}

struct Window(Arc<Link>);

impl Native for Window {
    fn size(&self) -> Option<(u32, u32)> {
        self.0.with_window(|window| window.size.map(|side| side.max(1) as u32).into())
    }

    fn news(&self) -> Option<u64> {
        self.size().map(|(width, height)| u64::from(width) << 32 | u64::from(height))
    }

    fn presented(&self, drawable: &relicgl::Drawable) {
        self.0.with_window(|window| window.attached_size = <[u32; 2]>::from(drawable.size()).map(|side| side as c_int));
    }
}

impl Drop for Window {
    fn drop(&mut self) {
        self.0.with_window(|window| {
            if window.driver_private == Arc::as_ptr(&self.0) {
                (window.driver_private, window.on_destroy) = (ptr::null(), None);
            }
        });
    }
}

/// # Safety
/// The addresses are those of a `wl_display` and one of its `wl_egl_window`s.
pub(super) unsafe fn surface(display: usize, window: usize, mode: Mode) -> Result<Surface, String> {
    let link = Arc::new(Link(Mutex::new(window)));
    let surface = link.with_window(|window| {
        // Before there was a version, this field was a pointer.
        if !(3..4096).contains(&window.version) || !window.driver_private.is_null() {
            return None;
        }
        window.driver_private = Arc::as_ptr(&link);
        window.on_destroy = Some(window_destroyed);
        NonNull::new(window.surface)
    });
    let window = Window(link);
    let (Some(Some(surface)), Some(display), Some(size)) =
        (surface, NonNull::new(ptr::with_exposed_provenance_mut(display)), window.size())
    else {
        return Err("the wl_egl_window is in use, or from a libwayland-egl older than 1.15".into());
    };
    // SAFETY: EGL demands that the display and the surface outlive the EGL surface.
    let handles = unsafe {
        ForeignWindow::new(WaylandDisplayHandle::new(display).into(), WaylandWindowHandle::new(surface).into())
    };
    Surface::on_window(mode, handles, size, Some(Arc::new(window)))
}
