//! What GLX keeps for each server and each open display, and the frame that every GLX function runs in.

use std::collections::HashMap;
use std::ffi::c_int;
use std::sync::Arc;

use parking_lot::Mutex;
use x11_dl::xlib::Display;

use super::drawable::GlxDrawable;
use super::error::{Code, Request, Result};
use super::visuals::Screen;
use crate::process::{self, PerProcess};
use crate::x11::{Connection, Id};

pub(super) struct GlxDisplay {
    pub(super) connection: Arc<Connection>,
    shared: Arc<Shared>,
}

/// What belongs to a server, and is the same through every connection to it.
struct Shared {
    screens: Vec<Screen>,
    drawables: Mutex<HashMap<Id, Arc<GlxDrawable>>>,
}

static DISPLAYS: PerProcess<Mutex<Vec<Arc<GlxDisplay>>>> = PerProcess::new();

impl GlxDisplay {
    fn of(connection: Arc<Connection>) -> Arc<Self> {
        let mut displays = DISPLAYS.lock();
        if let Some(known) = displays.iter().find(|known| Arc::ptr_eq(&known.connection, &connection)) {
            return known.clone();
        }
        let sibling = displays.iter().find(|known| Arc::ptr_eq(&known.connection.server, &connection.server));
        let shared = sibling.map(|sibling| sibling.shared.clone()).unwrap_or_else(|| {
            let visuals = &connection.server.visuals;
            let screens = (0..visuals.screens()).map(|number| Screen::new(visuals, number)).collect();
            Arc::new(Shared { screens, drawables: Mutex::default() })
        });
        connection.when_closing(display_closing);
        let display = Arc::new(Self { connection, shared });
        displays.push(display.clone());
        display
    }

    pub(super) fn screen(&self, number: c_int) -> Option<&Screen> {
        self.shared.screens.get(usize::try_from(number).ok()?)
    }

    pub(super) fn drawables(&self) -> &Mutex<HashMap<Id, Arc<GlxDrawable>>> {
        &self.shared.drawables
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
        let Some(connection) = (unsafe { Connection::of_display(display) }) else { return Ok(T::default()) };
        Connection::use_in_this_thread(Some(connection.clone()));
        let outcome = body(&GlxDisplay::of(connection));
        Connection::use_in_this_thread(super::context::current_connection());
        outcome
    });
    outcome.unwrap_or_else(|error| {
        // SAFETY: a null display would have ended above without an error.
        unsafe { error.raise(display, request) };
        T::default()
    })
}

/// Frees what belonged to a display that the program is closing.
fn display_closing(connection: &Arc<Connection>) {
    let closing: Vec<_> = DISPLAYS.lock().extract_if(.., |known| Arc::ptr_eq(&known.connection, connection)).collect();
    for display in closing {
        super::context::display_closing(&display);
        // Dropping a drawable waits for its frames, so it happens outside the locks.
        let _ended: Option<Vec<_>> =
            connection.ask(|link| Some(display.drawables().lock().extract_if(|&id, _| link.owns(id)).collect()));
    }
}
