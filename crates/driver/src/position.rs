//! Keeps interleaved stereo on the screen's rows and columns while a window moves.
//!
//! A driver gets no events, and a program that draws on demand does not draw when its window is dragged. So a thread
//! looks at the window's place, and shows the last frame again when the eyes would have changed places.

use std::sync::Arc;
use std::time::Duration;

use parking_lot::Mutex;
use relicgl::Drawable;

use crate::process;
use crate::surface::Native;

const INTERVAL: Duration = Duration::from_millis(100);

struct Followed {
    drawable: Drawable,
    native: Arc<dyn Native>,
    parity: [i32; 2],
}

impl Followed {
    /// Returns whether the window has moved by an odd number of pixels.
    fn locate(&mut self) -> bool {
        let Some((x, y)) = self.native.position() else { return false };
        self.drawable.set_screen_position(x, y);
        std::mem::replace(&mut self.parity, [x & 1, y & 1]) != self.parity
    }

    fn catch_up(&mut self) {
        if self.locate() {
            self.drawable.redisplay();
        }
    }
}

/// Follows a window until it is dropped.
pub(crate) struct Follower(Arc<Mutex<Option<Followed>>>);

impl Follower {
    /// `None` where the window system does not tell where windows are.
    pub(crate) fn start(drawable: &Drawable, native: &Arc<dyn Native>) -> Option<Self> {
        if native.position().is_none() {
            log::warn!("the window's place is unknown, so moving it may swap the eyes");
            return None;
        }
        let followed = Followed { drawable: drawable.clone(), native: Arc::clone(native), parity: [0; 2] };
        let ours = Arc::new(Mutex::new(Some(followed)));
        let theirs = Arc::clone(&ours);
        let watch = move || {
            while theirs.lock().as_mut().map(Followed::catch_up).is_some() {
                std::thread::sleep(INTERVAL);
            }
        };
        process::log_failure("watching a window's place", process::spawn("relicgl position", watch));
        Some(Self(ours))
    }

    /// For the frame that is about to be presented.
    pub(crate) fn locate(&self) {
        self.0.lock().as_mut().map(Followed::locate);
    }

    /// For the frame that has just been presented.
    pub(crate) fn catch_up(&self) {
        self.0.lock().as_mut().map(Followed::catch_up);
    }
}

impl Drop for Follower {
    fn drop(&mut self) {
        *self.0.lock() = None;
    }
}
