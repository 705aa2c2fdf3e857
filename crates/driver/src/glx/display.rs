//! What GLX keeps for each open display, and the frame that every GLX function runs in.

use std::collections::HashMap;
use std::ffi::c_int;
use std::sync::Arc;

use parking_lot::Mutex;
use x11_dl::xlib::{Display, XID};

use super::drawable::GlxDrawable;
use super::error::{Code, Request, Result};
use super::visuals::Screen;
use crate::process::{self, PerProcess};
use crate::x11::Server;

pub(super) struct GlxDisplay {
    pub(super) server: Arc<Server>,
    screens: Vec<Screen>,
    pub(super) drawables: Mutex<HashMap<XID, Arc<GlxDrawable>>>,
}

static DISPLAYS: PerProcess<Mutex<Vec<Arc<GlxDisplay>>>> = PerProcess::new();

impl GlxDisplay {
    fn of(server: Arc<Server>) -> Arc<Self> {
        let mut displays = DISPLAYS.lock();
        if let Some(known) = displays.iter().find(|known| Arc::ptr_eq(&known.server, &server)) {
            return known.clone();
        }
        let visuals = server.visuals();
        let count = visuals.iter().map(|visual| visual.screen + 1).max().unwrap_or(0);
        let screens = (0..count).map(|number| Screen::new(&visuals, number)).collect();
        let display = Arc::new(Self { server, screens, drawables: Mutex::default() });
        displays.push(display.clone());
        display
    }

    pub(super) fn screen(&self, number: c_int) -> Option<&Screen> {
        self.screens.get(usize::try_from(number).ok()?)
    }
}

/// Runs the body of a GLX function. An error goes to the program's handler, and the function returns zero.
///
/// # Safety
/// `display` is null or open.
pub(super) unsafe fn call<T: Default>(
    display: *mut Display,
    request: Request,
    body: impl FnOnce(&Arc<GlxDisplay>) -> Result<T>,
) -> T {
    if process::is_interrupting() {
        return T::default();
    }
    let outcome = process::guard(Err(Code::Alloc.because("an internal error")), || {
        // SAFETY: the caller's promise.
        unsafe { Server::of(display) }.map_or(Ok(T::default()), |server| body(&GlxDisplay::of(server)))
    });
    outcome.unwrap_or_else(|error| {
        // SAFETY: a null display would have ended above without an error.
        unsafe { error.raise(display, request) };
        T::default()
    })
}

/// Frees what belonged to a display that the program is closing.
pub(crate) fn display_closing(server: &Arc<Server>) {
    let closing: Vec<_> = DISPLAYS.lock().extract_if(.., |known| Arc::ptr_eq(&known.server, server)).collect();
    for display in closing {
        super::context::display_closing(&display);
        display.drawables.lock().clear();
    }
}
