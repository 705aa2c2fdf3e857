//! The user's say in how windows are shown while a program runs: keys, the pointer in each eye, and the modes that need
//! attending to.
//!
//! A driver gets no events, and a game may have grabbed the keyboard. So one thread looks at the keys and the pointer.

mod choices;
mod keys;
mod window;

use std::sync::Arc;
use std::time::{Duration, Instant};

use parking_lot::Mutex;
use relicgl::{Drawable, Gpu, Showing, StereoMode};

use self::choices::Choices;
use self::keys::Presses;
use self::window::Window;
use crate::environment;
use crate::process::{self, PerProcess};
use crate::surface::Native;

const INTERVAL: Duration = Duration::from_millis(20);

/// What the user does at one window. Only the controls' thread asks.
pub(crate) trait Desk: Send {
    /// A bit for each of F1 to F12 that is down with Ctrl and Shift, while the window's top level has the focus.
    fn keys(&mut self) -> u16;

    /// The pixel that the pointer is over, from the top left, unless it is elsewhere or the program hides it.
    fn pointer(&mut self) -> Option<(i32, i32)>;

    /// Hides the system's pointer, or stops doing so. Dropping the desk stops it too.
    fn hide_pointer(&mut self, is_hidden: bool);

    /// Has a program that draws on demand draw again.
    fn ask_for_frame(&mut self);

    /// Opens a window of this size for the right eye. It is closed when its showing is dropped.
    fn open_second_window(&mut self, _size: (u32, u32)) -> Option<Showing> {
        None
    }

    fn resize_second_window(&mut self, _size: (u32, u32)) {}
}

struct State {
    choices: Choices,
    windows: Vec<Window>,
    has_thread: bool,
}

static STATE: PerProcess<Mutex<State>> = PerProcess::inheriting(|_| {
    Mutex::new(State { choices: Choices::from_settings(), windows: Vec::new(), has_thread: false })
});

/// Follows the opening of the device.
pub(crate) fn set_up_device(gpu: &Gpu) {
    if stereoizes() {
        gpu.set_stereoize(Some(Choices::from_settings().amounts));
    }
}

/// Whether programs start with two eyes made of one. A headset would have little to show otherwise.
pub(crate) fn stereoizes() -> bool {
    process::setting(environment::STEREOIZE).map_or_else(environment::wants_headset, |value| value != "0")
}

/// Mono programs get no thread unless the user asks for something that the keys could change.
fn has_keys() -> bool {
    let is_asked_for = [environment::STEREO, environment::SHOW].into_iter().any(|it| process::setting(it).is_some());
    process::setting(environment::KEYS).map_or(is_asked_for || stereoizes(), |value| value != "0")
}

fn needs_attention(mode: StereoMode) -> bool {
    mode.misplaces_pointer() || mode == StereoMode::FrameSequential
}

/// Attends to a window until it is dropped.
pub(crate) struct Attendant(Drawable);

impl Attendant {
    /// For a new window, which is shown as the user has chosen so far. `None` if there is nothing to attend to.
    pub(crate) fn for_new(drawable: &Drawable, native: Option<&Arc<dyn Native>>) -> Option<Self> {
        let choices = STATE.lock().choices;
        choices.apply(drawable);
        if !choices.has_mode {
            drawable.await_stereo();
        }
        (has_keys() || needs_attention(choices.mode)).then(|| Self::start(drawable, native?)).flatten()
    }

    /// For a window whose program has chosen a mode.
    pub(crate) fn for_mode(drawable: &Drawable, native: Option<&Arc<dyn Native>>, mode: StereoMode) -> Option<Self> {
        needs_attention(mode).then(|| Self::start(drawable, native?)).flatten()
    }

    fn start(drawable: &Drawable, native: &Arc<dyn Native>) -> Option<Self> {
        let window = Window::new(drawable, native);
        let state = &mut *STATE.lock();
        if !state.has_thread {
            process::log_failure("watching the keys", process::spawn("relicgl controls", watch))?;
            state.has_thread = true;
        }
        state.windows.push(window);
        Some(Self(drawable.clone()))
    }
}

impl Drop for Attendant {
    fn drop(&mut self) {
        let _ended: Vec<_> = STATE.lock().windows.extract_if(.., |window| window.drawable == self.0).collect();
    }
}

fn watch() {
    let (mut presses, has_keys) = (Presses::default(), has_keys());
    loop {
        std::thread::sleep(INTERVAL);
        let State { choices, windows, has_thread } = &mut *STATE.lock();
        *has_thread = !windows.is_empty();
        if !*has_thread {
            return;
        }
        process::guard((), || {
            let down = windows.iter_mut().filter(|_| has_keys).map(Window::keys).fold(0, |all, keys| all | keys);
            for key in presses.among(down, Instant::now()) {
                let caption = choices.follow(key, windows);
                log::info!("{caption}");
                windows.iter_mut().for_each(|window| window.announce(&caption));
            }
            windows.iter_mut().for_each(Window::attend);
        });
    }
}

fn has_headset() -> bool {
    #[cfg(feature = "xr")]
    return crate::headset::with_screen(|_| ());
    #[cfg(not(feature = "xr"))]
    false
}
