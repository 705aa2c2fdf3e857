//! EGL displays: one for each native display, alive for the rest of the process, as EGL demands.

use std::collections::HashMap;
use std::ffi::{c_char, c_int, c_void};
use std::sync::Arc;

use parking_lot::Mutex;
use relicgl::SyncPoint;

use super::config::{self, EglConfig};
use super::context::EglContext;
use super::image::Source;
use super::names::*;
use super::platform::{self, Opened, Platform};
use super::surface::EglSurface;
use super::{Boolean, Handle, Result, Word, attempt, attributes_of, call, error, extensions, new_handle, store};
use crate::process::PerProcess;

/// What a program names when it asks for a display.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Key {
    /// [`NONE`] leaves the choice to us.
    pub(super) platform: c_int,
    pub(super) native: usize,
    pub(super) screen: Option<c_int>,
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
    /// What we opened because the program named no native display. It serves every initialisation.
    opened: Option<Opened>,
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
            let platform = Platform::connect(self.key, &mut self.opened)?;
            let configs = config::offered(&platform, platform.gpu().map_err(|why| error(NOT_INITIALIZED, why))?);
            let (handle, (contexts, surfaces, syncs, images)) = (self.handle, Default::default());
            self.display = Some(Arc::new(Display { handle, platform, configs, contexts, surfaces, syncs, images }));
        }
        Ok(())
    }
}

pub(super) unsafe extern "system" fn get_platform_display<T: Word>(
    kind: c_int,
    native: *mut c_void,
    list: *const T,
) -> Handle {
    call("GetPlatformDisplay", || {
        crate::process::start();
        // SAFETY: EGL's contract.
        let key = platform::key(kind, native.expose_provenance(), unsafe { attributes_of(list) })?;
        let mut entries = DISPLAYS.lock();
        Ok(entries.iter().find(|entry| entry.key == key).map(|entry| entry.handle).unwrap_or_else(|| {
            let handle = new_handle();
            entries.push(Entry { handle, key, opened: None, display: None, inherited: false });
            handle
        }))
    })
}

pub(super) unsafe extern "system" fn initialize(handle: Handle, major: *mut c_int, minor: *mut c_int) -> Boolean {
    attempt("Initialize", || {
        with_entry(handle, |entry| {
            entry.initialize()?;
            // SAFETY: EGL's contract. Either place may be null.
            let _optional = unsafe { (store(major, 1), store(minor, 5)) };
            Ok(())
        })
    })
}

pub(super) extern "system" fn terminate(handle: Handle) -> Boolean {
    attempt("Terminate", || {
        let display = with_entry(handle, |entry| {
            entry.inherited = false;
            Ok(entry.display.take().map(|it| (it, entry.key.native != 0)))
        })?;
        if let Some((display, true)) = &display {
            display.platform.let_go();
        }
        Ok(())
    })
}

pub(super) extern "system" fn query_string(handle: Handle, name: c_int) -> *const c_char {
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
            CLIENT_APIS => c"OpenGL OpenGL_ES",
            EXTENSIONS => extensions::OF_DISPLAYS,
            _ => return Err(error(BAD_PARAMETER, format!("there is no string {name:#x}"))),
        };
        Ok(text.as_ptr())
    })
}
