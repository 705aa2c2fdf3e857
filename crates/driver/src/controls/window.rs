//! What one window needs looking after for the mode that it is shown in.

use std::sync::Arc;
use std::time::{Duration, Instant};

use parking_lot::{Mutex, MutexGuard};
use relicgl::{Drawable, StereoMode};

use super::Desk;
use crate::position::Follower;
use crate::surface::Native;
use crate::{environment, process};

const CAPTION_TIME: Duration = Duration::from_secs(2);
/// Nothing tells when the second window is uncovered, so it gets its picture again this often.
const REPAIR: Duration = Duration::from_millis(500);

pub(super) struct Window {
    pub drawable: Drawable,
    native: Arc<dyn Native>,
    desk: Option<Box<dyn Desk>>,
    mode: StereoMode,
    pointer: Option<(i32, i32)>,
    caption_until: Option<Instant>,
    frames: u64,
    shown_at: Instant,
    /// The size of the right eye's window, while there is one.
    second_size: Option<(u32, u32)>,
    alternator: Option<Alternator>,
    follower: Option<Follower>,
    /// Until the user has pressed a key, a mode is the program's own, and so is reporting the window's place.
    has_had_key: bool,
}

impl Window {
    pub fn new(drawable: &Drawable, native: &Arc<dyn Native>) -> Self {
        let desk = native.desk();
        if desk.is_none() {
            log::info!("this window system does not tell of keys and the pointer, so relicgl has no keys here");
        }
        Self {
            drawable: drawable.clone(),
            native: Arc::clone(native),
            desk,
            mode: StereoMode::Left,
            pointer: None,
            caption_until: None,
            frames: 0,
            shown_at: Instant::now(),
            second_size: None,
            alternator: None,
            follower: None,
            has_had_key: false,
        }
    }

    pub fn keys(&mut self) -> u16 {
        self.desk.as_mut().map_or(0, |desk| desk.keys())
    }

    /// Shows a caption, and the effect of what it tells.
    pub fn announce(&mut self, caption: &str) {
        self.has_had_key = true;
        self.drawable.set_caption(Some(caption));
        self.caption_until = Some(Instant::now() + CAPTION_TIME);
        self.desk.iter_mut().for_each(|desk| desk.ask_for_frame());
        self.show_again();
    }

    pub fn attend(&mut self) {
        let (mode, frames) = (self.drawable.shown_mode(), self.drawable.presented_frames());
        let mut has_changed = std::mem::replace(&mut self.mode, mode) != mode;
        if has_changed {
            self.take_up_mode();
        }
        if self.caption_until.take_if(|until| *until <= Instant::now()).is_some() {
            self.drawable.set_caption(None);
            has_changed = true;
        }
        if let Some(desk) = &mut self.desk {
            let pointer = (mode.misplaces_pointer() || super::has_headset()).then(|| desk.pointer()).flatten();
            if std::mem::replace(&mut self.pointer, pointer) != pointer {
                desk.hide_pointer(pointer.is_some());
                self.drawable.set_pointer(pointer);
                has_changed = true;
            }
            if let Some(size) = &mut self.second_size {
                if std::mem::replace(size, self.drawable.size()) != *size {
                    desk.resize_second_window(*size);
                }
                has_changed |= self.shown_at.elapsed() > REPAIR;
            }
        }
        if std::mem::replace(&mut self.frames, frames) != frames {
            self.shown_at = Instant::now();
        }
        if has_changed {
            self.show_again();
        }
    }

    fn take_up_mode(&mut self) {
        let (mode, size) = (self.mode, self.drawable.size());
        self.alternator = (mode == StereoMode::FrameSequential).then(|| Alternator::start(&self.drawable));
        // The surface follows its place if it starts in such a mode.
        let is_followed = environment::stereo_mode().is_interleaved() || !self.has_had_key;
        self.follower =
            (mode.is_interleaved() && !is_followed).then(|| Follower::start(&self.drawable, &self.native)).flatten();

        let desk = self.desk.as_mut().filter(|_| mode == StereoMode::TwoWindows);
        let second = desk.and_then(|desk| desk.open_second_window(size));
        if mode == StereoMode::TwoWindows && second.is_none() {
            log::warn!("no second window can be opened here, so only the left eye is shown");
        }
        self.second_size = second.as_ref().map(|_| size);
        process::log_failure("showing the right eye in its window", self.drawable.show_right_eye(second));
    }

    fn show_again(&mut self) {
        self.shown_at = Instant::now();
        self.drawable.redisplay();
        #[cfg(feature = "xr")]
        crate::headset::redisplay(&self.drawable);
    }
}

/// Keeps the eyes taking turns between a program's frames, until it is dropped.
struct Alternator(Arc<Mutex<Option<Drawable>>>);

impl Alternator {
    fn start(drawable: &Drawable) -> Self {
        let ours = Arc::new(Mutex::new(Some(drawable.clone())));
        let theirs = Arc::clone(&ours);
        let alternate = move || {
            let mut drawable = theirs.lock();
            while let Some(shown) = &*drawable {
                process::guard((), || shown.repeat_frame());
                // A window that takes no frames would make this spin.
                MutexGuard::unlocked_fair(&mut drawable, || std::thread::sleep(Duration::from_millis(1)));
            }
        };
        process::log_failure("alternating the eyes", process::spawn("relicgl eyes", alternate));
        Self(ours)
    }
}

impl Drop for Alternator {
    fn drop(&mut self) {
        *self.0.lock() = None;
    }
}
