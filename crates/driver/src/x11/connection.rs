//! The program's connections to X servers.

use std::cell::RefCell;
use std::ffi::{CStr, CString, c_char, c_int, c_long, c_ulong, c_void};
use std::mem::ManuallyDrop;
use std::ptr::{self, NonNull};
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};
use std::sync::{Arc, LazyLock, OnceLock};

use parking_lot::{Mutex, RwLock};
use relicgl_entry::Effort;
use x11_dl::xlib::{self, Display, XExtCodes, XVisualInfo, Xlib};
use x11_dl::xlib_xcb::Xlib_xcb;
use x11rb::xcb_ffi::{XCBConnection, load_libxcb};

use super::{Id, Link, Server, Visual, grab, traffic};
use crate::process::{self, PerProcess};

pub(crate) fn xlib() -> Option<&'static Xlib> {
    static XLIB: LazyLock<Option<Xlib>> = LazyLock::new(|| process::log_failure("loading Xlib", Xlib::open()));
    XLIB.as_ref()
}

/// A display that threads may share.
#[derive(Clone, Copy, PartialEq, Eq)]
struct DisplayPointer(NonNull<Display>);

// SAFETY: Xlib locks a display itself, and a program that shares one between threads must have turned that on.
unsafe impl Send for DisplayPointer {}
// SAFETY: as above.
unsafe impl Sync for DisplayPointer {}

/// An Xlib display or an XCB connection of the program's. Only the program's threads may use it.
pub(crate) struct Connection {
    pub(crate) server: Arc<Server>,
    /// Until the program closes it.
    link: RwLock<Option<Link>>,
    display: Option<DisplayPointer>,
    /// The counters when they were last looked at, and what [`Connection::news`] gives until they change.
    traffic: Mutex<((c_ulong, u64), u64)>,
    on_close: OnceLock<fn(&Arc<Self>)>,
}

/// The Xlib displays that are open.
static DISPLAYS: PerProcess<Mutex<Vec<Arc<Connection>>>> = PerProcess::new();

thread_local! {
    // It has no destructor, since exit handlers call GL after those have run.
    static IN_USE: ManuallyDrop<RefCell<Option<Arc<Connection>>>> = const { ManuallyDrop::new(RefCell::new(None)) };
}

impl Connection {
    /// # Safety
    /// `display` is null or open.
    pub(crate) unsafe fn of_display(display: *mut Display) -> Option<Arc<Self>> {
        static BRIDGE: LazyLock<Option<Xlib_xcb>> =
            LazyLock::new(|| process::log_failure("loading libX11-xcb", Xlib_xcb::open()));
        let pointer = Some(DisplayPointer(NonNull::new(display)?));
        let mut displays = DISPLAYS.lock();
        if let Some(known) = displays.iter().find(|known| known.display == pointer) {
            return Some(known.clone());
        }
        let xlib = xlib()?;
        // SAFETY: the display is open, Xlib owns the codes and the name, and the hook ends all use of the connection.
        let connection = unsafe {
            let name = CStr::from_ptr((xlib.XDisplayString)(display)).to_owned();
            let connection = Self::new((BRIDGE.as_ref()?.XGetXCBConnection)(display).cast(), pointer, Some(name))?;
            let extension = (xlib.XAddExtension)(display).as_ref()?.extension;
            (xlib.XESetCloseDisplay)(display, extension, Some(display_closing));
            (xlib.XESetBeforeFlush)(display, extension, Some(requests_leaving));
            traffic::watch(xlib, display);
            connection
        };
        displays.push(connection.clone());
        Some(connection)
    }

    /// # Safety
    /// `xcb` is an `xcb_connection_t` that stays open until the result is dropped or [closed](Connection::close).
    pub(crate) unsafe fn of_xcb(xcb: NonNull<c_void>) -> Option<Arc<Self>> {
        // SAFETY: the caller's promise.
        unsafe { Self::new(xcb.as_ptr(), None, None) }
    }

    /// A connection to the default server for a program that has named none, and its default screen.
    pub(crate) fn open() -> Option<(Arc<Self>, c_int)> {
        process::setting("DISPLAY")?;
        process::log_failure("loading XCB", load_libxcb())?;
        let (xcb, screen) = XCBConnection::connect(None).ok()?;
        // It is never closed: a forked child that did so would end its parent's connection too.
        let xcb = ManuallyDrop::new(xcb).get_raw_xcb_connection();
        // SAFETY: it stays open.
        Some((unsafe { Self::new(xcb, None, None) }?, screen as c_int))
    }

    unsafe fn new(xcb: *mut c_void, display: Option<DisplayPointer>, name: Option<CString>) -> Option<Arc<Self>> {
        process::log_failure("loading XCB", load_libxcb())?;
        // SAFETY: the caller's connection outlives the link, which does not close it.
        let xcb = unsafe { XCBConnection::from_raw_xcb_connection(xcb, false) }.ok()?;
        let server = xcb.has_error().is_none().then(|| Server::behind(&xcb, name))?;
        let link = RwLock::new(Some(Link::new(xcb)));
        Some(Arc::new(Self { server, link, display, traffic: Mutex::default(), on_close: OnceLock::new() }))
    }

    /// Has `hook` called just before the program closes the display.
    pub(crate) fn when_closing(&self, hook: fn(&Arc<Self>)) {
        self.on_close.get_or_init(|| hook);
    }

    /// Ends the driver's use of the connection.
    pub(crate) fn close(&self) {
        *self.link.write() = None;
    }

    /// Whether the driver hears of a grab before the server does.
    pub(super) fn announces_grabs(&self) -> bool {
        self.display.is_some()
    }

    pub(super) fn is_open(&self) -> bool {
        self.link.read_recursive().is_some()
    }

    /// Makes this the connection over which the calling thread asks about drawables. Returns the one before.
    pub(crate) fn use_in_this_thread(connection: Option<Arc<Self>>) -> Option<Arc<Self>> {
        IN_USE.with(|in_use| in_use.replace(connection))
    }

    pub(crate) fn of_this_thread() -> Option<Arc<Self>> {
        IN_USE.with(|in_use| in_use.borrow().clone())
    }

    /// Puts questions to the server. `None` if the connection has been closed.
    pub(crate) fn ask<T>(&self, questions: impl FnOnce(&Link) -> Option<T>) -> Option<T> {
        self.news();
        let guard = self.link.read_recursive();
        let (link, mut questions, mut answer) = (guard.as_ref()?, Some(questions), None);
        // A signal handler that shuts down would wait for ever for a connection that is in the middle of this.
        crate::guest::shelter(Effort::Heavy, &mut || {
            answer = questions.take().and_then(|questions| questions(link));
            if let Some((display, xlib)) = self.display.zip(xlib()) {
                // SAFETY: the display is open. The call makes Xlib count our requests now, so that they are no news.
                self.traffic.lock().0.0 = unsafe {
                    (xlib.XNextRequest)(display.0.as_ptr());
                    traffic::counters(display.0.as_ptr()).0
                };
            }
        });
        answer
    }

    /// A number that changes when the program has made a request or been told of a window's new size. Only Xlib has one.
    pub(super) fn news(&self) -> Option<u64> {
        static NEXT: AtomicU64 = AtomicU64::new(1);
        // SAFETY: the display is open.
        let counters = self.with_display(|display| unsafe { traffic::counters(display) })?;
        let (seen, news) = &mut *self.traffic.lock();
        if std::mem::replace(seen, counters) != counters {
            *news = NEXT.fetch_add(1, Relaxed);
        }
        Some(*news)
    }

    /// `None` if `id` is not a window that can be drawn in.
    pub(crate) fn window_visual(&self, id: Id) -> Option<Visual> {
        self.server.visuals.find(self.ask(|link| link.window_visual(id))?)
    }

    /// Calls `action` with the Xlib display, unless there is none or it has been closed.
    pub(crate) fn with_display<T>(&self, action: impl FnOnce(*mut Display) -> T) -> Option<T> {
        self.link.read_recursive().as_ref().and(self.display).map(|display| action(display.0.as_ptr()))
    }

    /// A description of `visual` that the program frees with `XFree`.
    pub(crate) fn allocate_visual_info(&self, visual: Visual) -> *mut XVisualInfo {
        // SAFETY: the display is open, and zeroes are a valid template.
        let found = self.with_display(|display| unsafe {
            let mut like = XVisualInfo { visualid: visual.id.into(), screen: visual.screen, ..std::mem::zeroed() };
            Some((xlib()?.XGetVisualInfo)(display, xlib::VisualIDMask | xlib::VisualScreenMask, &mut like, &mut 0))
        });
        found.flatten().unwrap_or(ptr::null_mut())
    }
}

/// Xlib calls this with the display locked, within the driver's own calls too.
unsafe extern "C" fn requests_leaving(display: *mut Display, _: *mut XExtCodes, bytes: *const c_char, length: c_long) {
    // SAFETY: Xlib passes what it is about to write, and never nothing.
    if grab::is_among(unsafe { std::slice::from_raw_parts(bytes.cast(), length as usize) }) {
        let pointer = NonNull::new(display).map(DisplayPointer);
        let connection = DISPLAYS.lock().iter().find(|known| known.display == pointer).cloned();
        connection.iter().for_each(|connection| connection.server.fall_idle());
    }
}

unsafe extern "C" fn display_closing(display: *mut Display, _: *mut XExtCodes) -> c_int {
    process::guard(0, || {
        let pointer = NonNull::new(display).map(DisplayPointer);
        let closing: Vec<_> = DISPLAYS.lock().extract_if(.., |known| known.display == pointer).collect();
        for connection in closing {
            if let Some(hook) = connection.on_close.get() {
                hook(&connection);
            }
            connection.close();
        }
        0
    })
}
