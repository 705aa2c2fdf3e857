//! Whether a program may have resized a window or heard of a new size, as far as Xlib shows it.
//!
//! This is looked at all through a frame, so it takes no lock of Xlib's: a signal handler may want that at any moment.

use std::ffi::{c_int, c_ulong, c_void};
use std::sync::OnceLock;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

use x11_dl::xlib::{ConfigureNotify, Display, XEvent, Xlib, xEvent};

/// How many `ConfigureNotify` events have come, over any display that is watched.
static CONFIGURED: AtomicU64 = AtomicU64::new(0);

type Translate = unsafe extern "C" fn(*mut Display, *mut XEvent, *mut xEvent) -> c_int;

/// What turned those events into Xlib's form before.
static TRANSLATE: OnceLock<Translate> = OnceLock::new();

/// The start of `_XPrivDisplay`, which the macros of `Xlib.h` compile into programs.
#[repr(C)]
struct PublicDisplay {
    _data: [*mut c_void; 2],
    _socket_and_version: [c_int; 4],
    _vendor: *mut c_void,
    _names: [c_ulong; 3],
    _name_shift: c_int,
    _allocator: *mut c_void,
    _image_format: [c_int; 5],
    _formats: *mut c_void,
    _release: [c_int; 2],
    _queue: [*mut c_void; 2],
    _queue_length: c_int,
    _last_request_read: c_ulong,
    request: c_ulong,
}

/// Starts to count the display's events, unless that would displace a hook of someone else's.
///
/// # Safety
/// The display is open.
pub(super) unsafe fn watch(xlib: &Xlib, display: *mut Display) {
    unsafe extern "C" fn count(display: *mut Display, event: *mut XEvent, wire: *mut xEvent) -> c_int {
        CONFIGURED.fetch_add(1, Relaxed);
        // SAFETY: these are Xlib's own arguments for it.
        TRANSLATE.get().map_or(0, |translate| unsafe { translate(display, event, wire) })
    }
    // SAFETY: the caller's promise.
    unsafe {
        (xlib.XLockDisplay)(display);
        let before = (xlib.XESetWireToEvent)(display, ConfigureNotify, Some(count));
        if before.is_none_or(|before| !std::ptr::fn_addr_eq(before, *TRANSLATE.get_or_init(|| before))) {
            (xlib.XESetWireToEvent)(display, ConfigureNotify, before);
        }
        (xlib.XUnlockDisplay)(display);
    }
}

/// The number of the display's latest request, with those that wait in its buffer, and the count of events.
///
/// # Safety
/// The display is open.
pub(super) unsafe fn counters(display: *mut Display) -> (c_ulong, u64) {
    // SAFETY: the caller's promise. This is `NextRequest`, which programs too read without the lock.
    (unsafe { (&raw const (*display.cast::<PublicDisplay>()).request).read_volatile() }, CONFIGURED.load(Relaxed))
}
