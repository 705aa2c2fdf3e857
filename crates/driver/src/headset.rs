//! `RELICGL_STEREO=xr`: the device that the headset needs, and which of the program's windows it shows.

use parking_lot::Mutex;
use relicgl::{Drawable, Gpu};
use relicgl_xr::{Headset, Screen};

use crate::process::PerProcess;
use crate::{environment, process};

struct State {
    screen: Screen,
    shown: Option<Drawable>,
}

static STATE: PerProcess<Mutex<Option<State>>> = PerProcess::new();

/// Starts the session and returns its device, if the user asked for a headset and there is one.
pub(crate) fn connect() -> Option<Gpu> {
    if let Some(gpu) = crate::library::headset::take_device() {
        return Some(gpu);
    }
    environment::wants_headset().then_some(())?;
    let program = std::env::current_exe().unwrap_or_default();
    let screen = Headset::connect(&program.file_name().unwrap_or_default().to_string_lossy()).and_then(Screen::new);
    let screen = screen.inspect_err(|error| log::error!("{error}; only the window is shown")).ok()?;
    for name in [environment::BACKEND, environment::ADAPTER].into_iter().filter(|it| process::setting(it).is_some()) {
        log::warn!("{name} has no effect: the headset's runtime chooses the device");
    }
    screen.set_head_tracking(!environment::is_on(environment::XR_SCREEN));
    let gpu = screen.gpu().clone();
    *STATE.lock() = Some(State { screen, shown: None });
    // Handlers run latest first, so this one comes before those that the runtime and Vulkan have just registered.
    // SAFETY: this library is never unloaded.
    unsafe { libc::atexit(disconnect) };
    Some(gpu)
}

extern "C" fn disconnect() {
    // The window is left as it is, since its surface may need what is already torn down.
    process::guard((), || STATE.lock().take().into_iter().for_each(|state| std::mem::forget(state.shown)));
}

/// Follows a window's frame. The headset keeps to the first window that has one, but prefers stereo to mono.
pub(crate) fn presented(drawable: &Drawable) {
    let mut state = STATE.lock();
    let Some(State { screen, shown }) = &mut *state else { return };
    shown.take_if(|shown| drawable.config().stereo && !shown.config().stereo);
    if shown.get_or_insert_with(|| drawable.clone()) == drawable {
        process::log_failure("showing a frame in the headset", screen.show(drawable));
    }
}

/// Shows a window's frame again, with its present pointer and caption, if the headset shows that window.
pub(crate) fn redisplay(drawable: &Drawable) {
    if let Some(State { screen, .. }) = STATE.lock().as_ref().filter(|state| state.shown.as_ref() == Some(drawable)) {
        process::log_failure("showing a frame in the headset", screen.show_again(drawable));
    }
}

/// Returns whether there is a screen to call `work` with.
pub(crate) fn with_screen(work: impl FnOnce(&Screen)) -> bool {
    STATE.lock().as_ref().filter(|state| state.screen.is_alive()).map(|state| work(&state.screen)).is_some()
}

/// Lets another window have the headset.
pub(crate) fn closed(drawable: &Drawable) {
    if let Some(State { screen, shown }) = &mut *STATE.lock()
        && shown.take_if(|shown| shown == drawable).is_some()
    {
        screen.hide();
    }
}
