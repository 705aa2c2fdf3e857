//! EGL displays: one for each native display, alive for the rest of the process, as EGL demands.

use std::collections::HashMap;
use std::ffi::{c_char, c_int, c_void};
use std::ptr::{self, NonNull};
use std::sync::Arc;

use parking_lot::Mutex;
use relicgl::SyncPoint;

use super::config::{self, EglConfig};
use super::context::EglContext;
use super::image::Source;
use super::names::*;
use super::surface::EglSurface;
use super::{Boolean, Handle, Result, attempt, bad_attribute, call, device, error, extensions, new_handle, store};
use crate::process::PerProcess;
use crate::x11::{self, Connection};
use crate::{attributes, process};

/// What a program names when it asks for a display.
#[derive(Clone, Copy, PartialEq, Eq)]
struct Key {
    /// [`NONE`] leaves the choice to us.
    platform: c_int,
    native: usize,
    screen: Option<c_int>,
}

pub(super) enum Platform {
    X11 {
        connection: Arc<Connection>,
        screen: c_int,
        /// The platform functions then take pointers to 32 bits, and not to Xlib's longs.
        is_xcb: bool,
    },
    /// With the address of the `wl_display`.
    Wayland(usize),
    Surfaceless,
}

/// An initialised display. Terminating forgets it, and with it each object that is not current.
pub(super) struct Display {
    pub(super) handle: Handle,
    pub(super) platform: Platform,
    pub(super) configs: Vec<EglConfig>,
    pub(super) contexts: Mutex<HashMap<Handle, EglContext>>,
    pub(super) surfaces: Mutex<HashMap<Handle, Arc<EglSurface>>>,
    pub(super) syncs: Mutex<HashMap<Handle, SyncPoint>>,
    pub(super) images: Mutex<HashMap<Handle, Source>>,
}

struct Entry {
    handle: Handle,
    key: Key,
    /// The connection that we opened because the program named none, and its screen. It serves every initialisation.
    opened: Option<(Arc<Connection>, c_int)>,
    display: Option<Arc<Display>>,
    /// It was initialised before a fork, and will be again at its first use.
    inherited: bool,
}

/// A forked child keeps the displays, without their contexts and surfaces.
static DISPLAYS: PerProcess<Mutex<Vec<Entry>>> = PerProcess::inheriting(|parent| {
    let entries = parent.and_then(Mutex::try_lock);
    let entries = entries.iter().flat_map(|entries| entries.iter());
    let inherit =
        |it: &Entry| Entry { inherited: it.inherited || it.display.is_some(), opened: None, display: None, ..*it };
    Mutex::new(entries.map(inherit).collect())
});

fn with_entry<T>(handle: Handle, action: impl FnOnce(&mut Entry) -> Result<T>) -> Result<T> {
    let mut entries = DISPLAYS.lock();
    let entry = entries.iter_mut().find(|entry| entry.handle == handle);
    action(entry.ok_or_else(|| error(BAD_DISPLAY, "that is not a display"))?)
}

pub(super) fn find(handle: Handle) -> Result<Arc<Display>> {
    with_entry(handle, |entry| {
        if entry.inherited {
            entry.initialize()?;
        }
        entry.display.clone().ok_or_else(|| error(NOT_INITIALIZED, "call eglInitialize first"))
    })
}

impl Entry {
    fn initialize(&mut self) -> Result<()> {
        self.inherited = false;
        if self.display.is_none() {
            let platform = self.connect()?;
            let gpu = match &platform {
                Platform::X11 { connection, .. } => connection.gpu(),
                _ => process::gpu(),
            };
            let configs = config::offered(&platform, gpu.map_err(|why| error(NOT_INITIALIZED, why))?);
            let (handle, (contexts, surfaces, syncs, images)) = (self.handle, Default::default());
            self.display = Some(Arc::new(Display { handle, platform, configs, contexts, surfaces, syncs, images }));
        }
        Ok(())
    }

    fn connect(&mut self) -> Result<Platform> {
        match self.key.platform {
            PLATFORM_X11_KHR | PLATFORM_XCB_EXT => {
                self.connect_x11().ok_or_else(|| error(NOT_INITIALIZED, "cannot use that X display and screen"))
            }
            NONE => Ok(self.connect_x11().unwrap_or(Platform::Surfaceless)),
            // Without the program's own `wl_display` there can be no window to draw in.
            PLATFORM_WAYLAND_KHR if self.key.native != 0 => Ok(Platform::Wayland(self.key.native)),
            _ => Ok(Platform::Surfaceless),
        }
    }

    fn connect_x11(&mut self) -> Option<Platform> {
        let is_xcb = self.key.platform == PLATFORM_XCB_EXT;
        // SAFETY: a native display stays open while its EGL display is initialised.
        let (connection, default_screen) = unsafe {
            match NonNull::new(ptr::with_exposed_provenance_mut::<c_void>(self.key.native)) {
                Some(xcb) if is_xcb => (Connection::of_xcb(xcb)?, 0),
                Some(display) => {
                    let display = display.as_ptr().cast();
                    (Connection::of_display(display)?, (x11::xlib()?.XDefaultScreen)(display))
                }
                None => {
                    self.opened = self.opened.take().or_else(Connection::open);
                    self.opened.clone()?
                }
            }
        };
        let screen = self.key.screen.unwrap_or(default_screen);
        (0..connection.server.visuals.screens()).contains(&screen).then_some(Platform::X11 {
            connection,
            screen,
            is_xcb,
        })
    }
}

pub(super) unsafe extern "C" fn get_platform_display(
    platform: c_int,
    native: *mut c_void,
    list: *const isize,
) -> Handle {
    call("GetPlatformDisplay", || {
        let mut key = Key { platform, native: native.expose_provenance(), screen: None };
        match (platform, key.native) {
            (PLATFORM_X11_KHR | PLATFORM_XCB_EXT | PLATFORM_WAYLAND_KHR, _) | (NONE | PLATFORM_SURFACELESS_MESA, 0) => {
            }
            (PLATFORM_DEVICE_EXT, native) if native == device::handle() => {}
            _ => return Err(error(BAD_PARAMETER, format!("no such display on the platform {platform:#x}"))),
        }
        // SAFETY: EGL's contract.
        for (name, value) in unsafe { attributes::pairs(list, NONE as isize) } {
            let (name, value) = (name as c_int, value as c_int);
            match (platform, name) {
                (PLATFORM_X11_KHR, PLATFORM_X11_SCREEN_KHR) | (PLATFORM_XCB_EXT, PLATFORM_XCB_SCREEN_EXT)
                    if value >= 0 =>
                {
                    key.screen = Some(value);
                }
                _ => return Err(bad_attribute(name)),
            }
        }
        if key.screen.is_some()
            && key.native != 0
            && (Entry { handle: 0, key, opened: None, display: None, inherited: false }).connect().is_err()
        {
            return Err(error(BAD_ATTRIBUTE, "the X display has no such screen"));
        }
        let mut entries = DISPLAYS.lock();
        Ok(entries.iter().find(|entry| entry.key == key).map(|entry| entry.handle).unwrap_or_else(|| {
            let handle = new_handle();
            entries.push(Entry { handle, key, opened: None, display: None, inherited: false });
            handle
        }))
    })
}

pub(super) unsafe extern "C" fn initialize(handle: Handle, major: *mut c_int, minor: *mut c_int) -> Boolean {
    attempt("Initialize", || {
        with_entry(handle, |entry| {
            entry.initialize()?;
            // SAFETY: EGL's contract. Either place may be null.
            let _optional = unsafe { (store(major, 1), store(minor, 5)) };
            Ok(())
        })
    })
}

pub(super) extern "C" fn terminate(handle: Handle) -> Boolean {
    attempt("Terminate", || {
        let display = with_entry(handle, |entry| {
            entry.inherited = false;
            Ok(entry.display.take().map(|it| (it, entry.key.native != 0)))
        })?;
        // A surface that is still current outlives this, and XCB gives no notice when the program disconnects.
        if let Some((display, true)) = &display
            && let Platform::X11 { connection, is_xcb: true, .. } = &display.platform
        {
            connection.close();
        }
        Ok(())
    })
}

pub(super) extern "C" fn query_string(handle: Handle, name: c_int) -> *const c_char {
    call("QueryString", || {
        if (handle, name) == (0, EXTENSIONS) {
            return Ok(extensions::OF_THE_CLIENT.as_ptr());
        }
        if (handle, name) != (0, VERSION) {
            find(handle)?;
        }
        let text = match name {
            VENDOR => c"relicgl",
            VERSION => c"1.5",
            CLIENT_APIS => c"OpenGL",
            EXTENSIONS => extensions::OF_DISPLAYS,
            _ => return Err(error(BAD_PARAMETER, format!("there is no string {name:#x}"))),
        };
        Ok(text.as_ptr())
    })
}
