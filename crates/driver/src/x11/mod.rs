//! The X Window System, as GLX and EGL both need it. Xlib is loaded at run time.
//!
//! The driver talks to the server over a connection of its own. So the errors that follow a destroyed window never
//! reach the program's handler, and nothing dangles when the program closes its display before its last drawable.

pub(crate) mod font;
mod shared_image;
mod target;

use std::ffi::{c_int, c_long};
use std::ptr::{self, NonNull};
use std::sync::{Arc, LazyLock, OnceLock};

use parking_lot::{Mutex, RwLock};
use x11_dl::xlib::{self, Display, XErrorEvent, XExtCodes, XID, XVisualInfo, Xlib};

pub(crate) use target::{pixmap_surface, window_surface};

use crate::process::PerProcess;

static XLIB: LazyLock<Option<Xlib>> =
    LazyLock::new(|| Xlib::open().inspect_err(|error| log::error!("cannot load Xlib: {error}")).ok());

pub(crate) fn xlib() -> Option<&'static Xlib> {
    XLIB.as_ref()
}

/// A display that threads may share.
#[derive(Clone, Copy, PartialEq, Eq)]
struct DisplayPointer(NonNull<Display>);

// SAFETY: Xlib locks a display itself, and a program that shares one between threads must have turned that on.
unsafe impl Send for DisplayPointer {}
// SAFETY: as above.
unsafe impl Sync for DisplayPointer {}

/// An X server, reached through one of the program's displays.
pub(crate) struct Server {
    pub(crate) xlib: &'static Xlib,
    /// The program's display, until the program closes it.
    program: RwLock<Option<DisplayPointer>>,
    name: std::ffi::CString,
    own: OnceLock<Option<DisplayPointer>>,
}

/// The servers whose displays are open.
static SERVERS: PerProcess<Mutex<Vec<Opened>>> = PerProcess::new();

type Opened = (DisplayPointer, Arc<Server>);

/// The size and depth of a window or pixmap.
#[derive(Clone, Copy)]
pub(crate) struct Geometry {
    pub(crate) size: (u32, u32),
    pub(crate) depth: c_int,
}

impl Server {
    /// The server of a program's display.
    ///
    /// # Safety
    /// `display` is null or open.
    pub(crate) unsafe fn of(display: *mut Display) -> Option<Arc<Self>> {
        let (xlib, pointer) = (xlib()?, DisplayPointer(NonNull::new(display)?));
        let mut servers = SERVERS.lock();
        if let Some((_, server)) = servers.iter().find(|(known, _)| *known == pointer) {
            return Some(server.clone());
        }
        // SAFETY: the display is open, and Xlib owns the codes and the name for as long as that lasts.
        let name = unsafe {
            let codes = (xlib.XAddExtension)(display).as_ref()?;
            (xlib.XESetCloseDisplay)(display, codes.extension, Some(display_closing));
            std::ffi::CStr::from_ptr((xlib.XDisplayString)(display)).to_owned()
        };
        let server = Arc::new(Self { xlib, program: RwLock::new(Some(pointer)), name, own: OnceLock::new() });
        servers.push((pointer, server.clone()));
        Some(server)
    }

    /// Calls `action` with the program's display, unless that has been closed.
    pub(crate) fn with_program<T>(&self, action: impl FnOnce(*mut Display) -> T) -> Option<T> {
        self.program.read_recursive().map(|display| action(display.0.as_ptr()))
    }

    /// Waits until the server has carried out what the program has asked of it so far.
    pub(crate) fn catch_up(&self) {
        // SAFETY: the display is open.
        self.with_program(|display| unsafe {
            let last_sent = (self.xlib.XNextRequest)(display).wrapping_sub(1);
            if (self.xlib.XLastKnownRequestProcessed)(display) != last_sent {
                (self.xlib.XSync)(display, xlib::False);
            }
        });
    }

    /// The driver's own connection. Errors on it show only in return values.
    fn own(&self) -> Option<*mut Display> {
        let own = self.own.get_or_init(|| {
            // SAFETY: the name is a C string, and the hooks go on a display that was just opened.
            unsafe {
                (self.xlib.XInitThreads)();
                let Some(display) = NonNull::new((self.xlib.XOpenDisplay)(self.name.as_ptr())) else {
                    log::error!("cannot open a second connection to the X display {:?}", self.name);
                    return None;
                };
                for code in 1..=255 {
                    (self.xlib.XESetWireToError)(display.as_ptr(), code, Some(drop_error));
                }
                Some(DisplayPointer(display))
            }
        });
        own.map(|display| display.0.as_ptr())
    }

    /// `None` if `id` is neither a window nor a pixmap.
    pub(crate) fn geometry(&self, id: XID) -> Option<Geometry> {
        self.catch_up();
        let (mut root, mut x, mut y, mut width, mut height, mut border, mut depth) = Default::default();
        // SAFETY: the display is open and each pointer is to a local.
        let found = unsafe {
            let get = self.xlib.XGetGeometry;
            get(self.own()?, id, &mut root, &mut x, &mut y, &mut width, &mut height, &mut border, &mut depth)
        };
        (found != 0).then_some(Geometry { size: (width, height), depth: depth as c_int })
    }

    /// `None` if `id` is not a window that can be drawn in.
    pub(crate) fn window_visual(&self, id: XID) -> Option<Visual> {
        self.catch_up();
        // SAFETY: zeroes are valid attributes, and after a success their visual belongs to our open display.
        let visual_id = unsafe {
            let mut attributes: xlib::XWindowAttributes = std::mem::zeroed();
            let found = (self.xlib.XGetWindowAttributes)(self.own()?, id, &mut attributes);
            (found != 0 && attributes.class == xlib::InputOutput).then(|| (*attributes.visual).visualid)?
        };
        self.visuals().into_iter().find(|visual| visual.id == visual_id)
    }

    /// The visuals of all screens, each screen's default first.
    pub(crate) fn visuals(&self) -> Vec<Visual> {
        // SAFETY: the display is open, and the list holds `count` entries until it is freed.
        let listed = self.with_program(|display| unsafe {
            let (list, count) = self.visual_infos(display, xlib::VisualNoMask, std::mem::zeroed());
            let mut infos: Vec<_> = (0..count).map(|index| *list.add(index)).collect();
            (self.xlib.XFree)(list.cast());
            infos.sort_by_key(|info| info.visual != (self.xlib.XDefaultVisual)(display, info.screen));
            infos.iter().map(Visual::from).collect()
        });
        listed.unwrap_or_default()
    }

    /// A description of `visual` that the program frees with `XFree`.
    pub(crate) fn allocate_visual_info(&self, visual: Visual) -> *mut XVisualInfo {
        // SAFETY: the display is open, and zeroes are a valid template.
        let found = self.with_program(|display| unsafe {
            let template = XVisualInfo { visualid: visual.id, screen: visual.screen, ..std::mem::zeroed() };
            self.visual_infos(display, xlib::VisualIDMask | xlib::VisualScreenMask, template).0
        });
        found.unwrap_or(ptr::null_mut())
    }

    unsafe fn visual_infos(
        &self,
        display: *mut Display,
        mask: c_long,
        mut like: XVisualInfo,
    ) -> (*mut XVisualInfo, usize) {
        let mut count = 0;
        // SAFETY: the caller's display is open.
        let list = unsafe { (self.xlib.XGetVisualInfo)(display, mask, &mut like, &mut count) };
        (list, if list.is_null() { 0 } else { count as usize })
    }
}

impl Drop for Server {
    fn drop(&mut self) {
        if let Some(Some(own)) = self.own.get() {
            // SAFETY: each user of the connection held this server.
            unsafe { (self.xlib.XCloseDisplay)(own.0.as_ptr()) };
        }
    }
}

unsafe extern "C" fn drop_error(_: *mut Display, _: *mut XErrorEvent, _: *mut xlib::xError) -> c_int {
    xlib::False
}

unsafe extern "C" fn display_closing(display: *mut Display, _: *mut XExtCodes) -> c_int {
    crate::process::guard(0, || {
        let mut servers = SERVERS.lock();
        if let Some(place) = servers.iter().position(|(known, _)| known.0.as_ptr() == display) {
            let (_, server) = servers.swap_remove(place);
            drop(servers);
            crate::glx::display_closing(&server);
            *server.program.write() = None;
        }
        0
    })
}

/// One of a screen's ways to turn pixel values into colours.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct Visual {
    pub(crate) id: xlib::VisualID,
    pub(crate) screen: c_int,
    pub(crate) class: c_int,
    pub(crate) depth: c_int,
    masks: [std::ffi::c_ulong; 3],
}

impl From<&XVisualInfo> for Visual {
    fn from(info: &XVisualInfo) -> Self {
        let masks = [info.red_mask, info.green_mask, info.blue_mask];
        Self { id: info.visualid, screen: info.screen, class: info.class, depth: info.depth, masks }
    }
}

impl Visual {
    /// Whether its pixels hold red, green and blue, and not an index.
    pub(crate) fn is_rgb(self) -> bool {
        matches!(self.class, xlib::TrueColor | xlib::DirectColor)
    }
}

/// The visuals of one screen that RGBA configurations are offered on: those of 24 bits, or else the deepest.
pub(crate) fn true_color_visuals(visuals: &[Visual], screen: c_int) -> Vec<Visual> {
    // Visuals of 32 bits are translucent, and windows are presented opaque.
    let usable = || visuals.iter().filter(|v| v.screen == screen && v.class == xlib::TrueColor && v.depth < 32);
    let depth = usable().map(|visual| visual.depth).max_by_key(|&depth| (depth == 24, depth));
    usable().filter(|visual| Some(visual.depth) == depth).copied().collect()
}
