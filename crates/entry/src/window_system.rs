//! What the entry points ask of the crate that has the windows.

use std::sync::OnceLock;

/// The parts of GL commands that concern windows. Each is called with no borrow of the context alive.
pub trait WindowSystem: Sync {
    /// Follows `glFlush` and `glFinish`.
    fn flushed(&self);
    /// Follows `glViewport`, by which programs answer a change of their window's size.
    fn viewport_changed(&self);
}

static WINDOW_SYSTEM: OnceLock<&dyn WindowSystem> = OnceLock::new();

/// Names the process's window system. Only the first call counts. A browser's page needs none.
pub fn set_window_system(system: &'static dyn WindowSystem) {
    WINDOW_SYSTEM.get_or_init(|| system);
}

pub(crate) fn flushed() {
    WINDOW_SYSTEM.get().inspect(|system| system.flushed());
}

pub(crate) fn viewport_changed() {
    WINDOW_SYSTEM.get().inspect(|system| system.viewport_changed());
}
