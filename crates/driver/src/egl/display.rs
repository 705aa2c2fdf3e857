//! EGL displays: one for each native display, alive for the rest of the process, as EGL demands.

use std::collections::HashMap;
use std::ffi::{CStr, c_char, c_int, c_void};
use std::ptr;
use std::sync::Arc;

use parking_lot::Mutex;

use super::context::EglContext;
use super::names::*;
use super::surface::EglSurface;
use super::{Boolean, Handle, Result, attempt, bad_attribute, call, device, error, new_handle, store};
use crate::process::PerProcess;
use crate::x11::{self, Server, Visual};
use crate::{attributes, process};

const CLIENT_EXTENSIONS: &CStr = c"EGL_EXT_client_extensions EGL_EXT_device_base EGL_EXT_device_enumeration \
    EGL_EXT_device_query EGL_EXT_platform_base EGL_KHR_client_get_all_proc_addresses";
const DISPLAY_EXTENSIONS: &CStr = c"EGL_KHR_create_context EGL_KHR_get_all_proc_addresses EGL_KHR_no_config_context \
    EGL_KHR_surfaceless_context EGL_MESA_configless_context";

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
        server: Arc<Server>,
        visual: Visual,
    },
    /// With the address of the `wl_display`.
    Wayland(usize),
    Surfaceless,
}

/// An initialised display. Terminating forgets it, and with it each object that is not current.
pub(super) struct Display {
    pub(super) platform: Platform,
    pub(super) contexts: Mutex<HashMap<Handle, EglContext>>,
    pub(super) surfaces: Mutex<HashMap<Handle, Arc<EglSurface>>>,
}

struct Entry {
    handle: Handle,
    key: Key,
    /// The X display that we opened because the program named none. It serves every initialisation.
    opened: usize,
    display: Option<Arc<Display>>,
    /// It was initialised before a fork, and will be again at its first use.
    inherited: bool,
}

/// A forked child keeps the displays, without their contexts and surfaces.
static DISPLAYS: PerProcess<Mutex<Vec<Entry>>> = PerProcess::inheriting(|parent| {
    let entries = parent.and_then(Mutex::try_lock);
    let entries = entries.iter().flat_map(|entries| entries.iter());
    let inherit =
        |it: &Entry| Entry { inherited: it.inherited || it.display.is_some(), opened: 0, display: None, ..*it };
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
            process::gpu().map_err(|why| error(NOT_INITIALIZED, why))?;
            self.display = Some(Arc::new(Display { platform, contexts: Mutex::default(), surfaces: Mutex::default() }));
        }
        Ok(())
    }

    fn connect(&mut self) -> Result<Platform> {
        match self.key.platform {
            PLATFORM_X11_KHR => self.connect_x11().ok_or_else(|| error(NOT_INITIALIZED, "cannot use the X display")),
            NONE => Ok(self.connect_x11().unwrap_or(Platform::Surfaceless)),
            // Without the program's own `wl_display` there can be no window to draw in.
            PLATFORM_WAYLAND_KHR if self.key.native != 0 => Ok(Platform::Wayland(self.key.native)),
            _ => Ok(Platform::Surfaceless),
        }
    }

    fn connect_x11(&mut self) -> Option<Platform> {
        if self.key.native == 0 && self.opened == 0 {
            process::setting("DISPLAY")?;
            // SAFETY: null names the default display.
            self.opened = unsafe { (x11::xlib()?.XOpenDisplay)(ptr::null()) }.expose_provenance();
        }
        let display = ptr::with_exposed_provenance_mut(self.key.native.max(self.opened));
        // SAFETY: a native display stays open while its EGL display is in use.
        let (server, default_screen) = unsafe { (Server::of(display)?, (x11::xlib()?.XDefaultScreen)(display)) };
        let visual = *x11::true_color_visuals(&server.visuals(), self.key.screen.unwrap_or(default_screen)).first()?;
        Some(Platform::X11 { server, visual })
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
            (PLATFORM_X11_KHR | PLATFORM_WAYLAND_KHR, _) | (NONE | PLATFORM_SURFACELESS_MESA, 0) => {}
            (PLATFORM_DEVICE_EXT, native) if native == device::handle() => {}
            _ => return Err(error(BAD_PARAMETER, format!("no such display on the platform {platform:#x}"))),
        }
        // SAFETY: EGL's contract.
        for (name, value) in unsafe { attributes::pairs(list, NONE as isize) } {
            if (platform, name) != (PLATFORM_X11_KHR, PLATFORM_X11_SCREEN_KHR as isize) {
                return Err(bad_attribute(name as c_int));
            }
            key.screen = Some(value as c_int);
        }
        let mut entries = DISPLAYS.lock();
        Ok(entries.iter().find(|entry| entry.key == key).map(|entry| entry.handle).unwrap_or_else(|| {
            let handle = new_handle();
            entries.push(Entry { handle, key, opened: 0, display: None, inherited: false });
            handle
        }))
    })
}

pub(super) unsafe extern "C" fn initialize(handle: Handle, major: *mut c_int, minor: *mut c_int) -> Boolean {
    attempt("Initialize", || {
        with_entry(handle, |entry| {
            entry.initialize()?;
            // SAFETY: EGL's contract. Either place may be null.
            let _optional = unsafe { (store(major, 1), store(minor, 4)) };
            Ok(())
        })
    })
}

pub(super) extern "C" fn terminate(handle: Handle) -> Boolean {
    attempt("Terminate", || {
        with_entry(handle, |entry| Ok((entry.display.take(), std::mem::take(&mut entry.inherited)))).map(drop)
    })
}

pub(super) extern "C" fn query_string(handle: Handle, name: c_int) -> *const c_char {
    call("QueryString", || {
        if (handle, name) == (0, EXTENSIONS) {
            return Ok(CLIENT_EXTENSIONS.as_ptr());
        }
        find(handle)?;
        let text = match name {
            VENDOR => c"relicgl",
            VERSION => c"1.4",
            CLIENT_APIS => c"OpenGL",
            EXTENSIONS => DISPLAY_EXTENSIONS,
            _ => return Err(error(BAD_PARAMETER, format!("there is no string {name:#x}"))),
        };
        Ok(text.as_ptr())
    })
}
