//! Two eyes for a program that draws one.
//!
//! Draws are recorded once, each with its [`Sight`]. An image that the eyes see differently is *split*: it gets a twin
//! for each eye, and every step that writes it is repeated for the twins, with twins in place of what it reads. The image
//! itself keeps the program's own picture, which is drawn only while the program reads it.

mod gauge;
mod repeat;
mod settings;
mod shift;
mod sight;
mod split;

use std::sync::atomic::{AtomicBool, AtomicU64, Ordering::Relaxed};
use std::time::Instant;

use parking_lot::Mutex;

pub(crate) use self::gauge::Gauge;
pub(in crate::gpu) use self::repeat::Repeater;
pub use self::settings::{Amount, HeadView, InvalidAmount, Stereoize};
pub(crate) use self::shift::Shift;
pub(crate) use self::sight::{Camera, Lens, Role, Sight};
pub(in crate::gpu) use self::split::{Twins, Views};
use crate::gpu::Gpu;
use crate::gpu::device::IN_BROWSER;

/// What all contexts of a device share. A scene may be drawn by one context and shown by another.
#[derive(Default)]
pub(in crate::gpu) struct Viewer {
    /// Stays set, since images stay split.
    is_in_use: AtomicBool,
    /// Counts the frames that any drawable shows.
    frame: AtomicU64,
    state: Mutex<State>,
}

#[derive(Clone, Copy, Default)]
struct State {
    settings: Option<Stereoize>,
    head: Option<[HeadView; 2]>,
    shown_at: Option<Instant>,
    /// The last frame that had a scene which a head can look around in.
    surrounding_frame: Option<u64>,
    /// The last frame in which the program drew both eyes by itself.
    stereo_frame: Option<u64>,
    /// What the scene's depth makes a metre, in the program's units.
    metre: Option<f32>,
}

impl Gpu {
    /// Gives programs that draw one eye a second, from the next frame on, or stops doing so.
    /// A drawable then shows both eyes in its [`StereoMode`](crate::StereoMode), whatever its
    /// configuration, while reads and queries still give what the program drew.
    ///
    /// ```
    /// # use relicgl::*;
    /// # let gpu = Gpu::new(&GpuOptions::default())?;
    /// let mut settings = Stereoize::default();
    /// settings.convergence = Amount::Fixed(4.0);
    /// gpu.set_stereoize(Some(settings));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// In a browser it only logs that it has no effect.
    pub fn set_stereoize(&self, settings: Option<Stereoize>) {
        if IN_BROWSER {
            return log::warn!("stereo cannot be made from mono in a browser, where nothing may wait for the device");
        }
        self.0.viewer.state.lock().settings = settings;
        self.0.viewer.is_in_use.fetch_or(settings.is_some(), Relaxed);
    }

    /// Has the next frames drawn for these eyes, in place of the program's field of view.
    #[doc(hidden)]
    pub fn set_head(&self, head: Option<[HeadView; 2]>) {
        self.0.viewer.state.lock().head = head;
    }

    /// Whether the frame that was last shown had a scene that fills its window, with a known projection.
    #[doc(hidden)]
    pub fn can_follow_head(&self) -> bool {
        self.0.viewer.state.lock().surrounding_frame.is_some_and(|frame| frame + 1 >= self.frames_shown())
    }

    /// Has the size of a metre found again.
    #[doc(hidden)]
    pub fn forget_world_scale(&self) {
        self.0.viewer.state.lock().metre = None;
    }

    #[inline]
    pub(crate) fn has_eyes(&self) -> bool {
        self.0.viewer.is_in_use.load(Relaxed)
    }

    pub(crate) fn frames_shown(&self) -> u64 {
        self.0.viewer.frame.load(Relaxed)
    }

    /// `has_own_eyes` is asked only if it matters.
    pub(crate) fn note_frame_shown(&self, has_own_eyes: impl FnOnce() -> bool) {
        if self.has_eyes() {
            let stereo_frame = Some(self.0.viewer.frame.fetch_add(1, Relaxed)).filter(|_| has_own_eyes());
            let state = &mut *self.0.viewer.state.lock();
            (state.shown_at, state.stereo_frame) = (Some(Instant::now()), stereo_frame.or(state.stereo_frame));
        }
    }

    /// Where each eye sees a pixel of a window's overlays, from the top left. `None` if that is behind a tracked head.
    pub(crate) fn overlay_place(&self, pixel: [i32; 2], size: (u32, u32)) -> [Option<[i32; 2]>; 2] {
        let head = self.0.viewer.state.lock().head;
        head.map_or([Some(pixel); 2], |head| head.map(|eye| sight::on_panel(&eye, pixel, size)))
    }

    /// Notes what [`Gpu::can_follow_head`] asks about.
    pub(crate) fn note_surrounding_scene(&self) {
        self.0.viewer.state.lock().surrounding_frame = Some(self.frames_shown());
    }
}
