//! How a drawable's two eyes reach the viewer: the mode, a second window, and what is drawn over both.

use std::sync::Arc;

use raw_window_handle::{HasDisplayHandle, HasWindowHandle};

use super::Drawable;
use super::screen::{Screen, Shown};
use crate::gpu::{Marks, Occasion, SetupError, Showing, StereoMode, View, Window};

/// From the top left, in pixels.
const CAPTION_AT: [i32; 2] = [8, 8];

#[derive(Default)]
pub(super) struct Eyes {
    mode: StereoMode,
    /// `mode` holds only once the eyes differ.
    awaits_stereo: bool,
    are_swapped: bool,
    origin: [i32; 2],
    right_window: Option<Window>,
    pointer: Option<[i32; 2]>,
    caption: Option<Arc<str>>,
}

impl Drawable {
    /// Chooses how the two eyes of a stereo drawable are shown, from the next frame on.
    pub fn set_stereo_mode(&self, mode: StereoMode) {
        let eyes = &mut self.0.screen.lock().eyes;
        (eyes.mode, eyes.awaits_stereo) = (mode, false);
    }

    /// Shows the left eye until something is drawn for one eye alone, or a mode is chosen. Some programs take a stereo
    /// visual whenever there is one and draw mono, and an anaglyph of that would only have wrong colours.
    #[doc(hidden)]
    pub fn await_stereo(&self) {
        self.0.screen.lock().eyes.awaits_stereo = true;
    }

    /// Shows the left planes to the right eye and the right planes to the left eye, or stops doing so.
    pub fn set_eyes_swapped(&self, swapped: bool) {
        self.0.screen.lock().eyes.are_swapped = swapped;
    }

    /// Tells where the window's top left pixel is on the screen, so that interleaved stereo follows the screen's pixels.
    pub fn set_screen_position(&self, x: i32, y: i32) {
        self.0.screen.lock().eyes.origin = [x, y];
    }

    /// Gives [`StereoMode::TwoWindows`] its window for the right eye, which should be as large as the drawable.
    ///
    /// On macOS, call this on the main thread.
    pub fn show_right_eye_in(
        &self,
        window: impl HasWindowHandle + HasDisplayHandle + Send + Sync + 'static,
    ) -> Result<(), SetupError> {
        self.show_right_eye(Some(Showing { window: Some(Arc::new(window)), ..Showing::default() }))
    }

    /// As [`Drawable::show_right_eye_in`], or lets that window go.
    #[doc(hidden)]
    pub fn show_right_eye(&self, showing: Option<Showing>) -> Result<(), SetupError> {
        let window = showing.map(|showing| Window::new(&self.0.gpu, showing)).transpose()?;
        let _old = std::mem::replace(&mut self.0.screen.lock().eyes.right_window, window);
        Ok(())
    }

    /// Draws a pointer over this pixel of each eye, counting from the top left, or none. Where the eyes are side by
    /// side, the window system's own pointer is not over what a click would hit.
    pub fn set_pointer(&self, pixel: Option<(i32, i32)>) {
        self.0.screen.lock().eyes.pointer = pixel.map(Into::into);
    }

    /// Shows a short line over each eye, or none.
    #[doc(hidden)]
    pub fn set_caption(&self, text: Option<&str>) {
        self.0.screen.lock().eyes.caption = text.map(Arc::from);
    }

    /// The mode that the latest frame is shown in: `Left` if it is taken for mono.
    #[doc(hidden)]
    pub fn shown_mode(&self) -> StereoMode {
        let screen = self.0.screen.lock();
        screen.latest.as_ref().map_or(StereoMode::Left, |shown| self.mode_of(&screen.eyes, shown, None))
    }

    /// Waits until the window has room for another frame, and then is as [`Drawable::redisplay`]. The eyes of
    /// [`StereoMode::FrameSequential`] take turns for as long as a thread calls this again and again.
    #[doc(hidden)]
    pub fn repeat_frame(&self) {
        let frames = self.presented_frames();
        let waiter = self.0.screen.lock().window.as_ref().map(Window::waiter);
        waiter.into_iter().for_each(|wait| wait());
        if frames == self.presented_frames() {
            self.redisplay();
        }
    }

    pub(super) fn show_latest(&self, screen: &Screen, occasion: Occasion) {
        let Some((window, shown)) = screen.window.as_ref().zip(screen.latest.clone()) else { return };
        let has_alpha = window.has_alpha && matches!(shown, Shown::Eyes(_));
        let interval = if self.0.config.double_buffered { screen.interval } else { 0 };
        let view = View { has_alpha, ..self.view(screen, shown, None) };
        let one_eye = |mode| View { mode, ..view.clone() };
        if let Some(right) = screen.eyes.right_window.as_ref().filter(|_| screen.eyes.mode == StereoMode::TwoWindows) {
            right.present(View { has_alpha: false, ..one_eye(StereoMode::Right) }, occasion, interval);
        }
        match view.mode {
            StereoMode::FrameSequential => {
                for mode in [StereoMode::Left, StereoMode::Right] {
                    window.present(View { is_timed: true, ..one_eye(mode) }, Occasion::Swap, 1);
                }
            }
            StereoMode::TwoWindows => window.present(one_eye(StereoMode::Left), occasion, interval),
            _ => window.present(view, occasion, interval),
        }
    }

    fn mode_of(&self, eyes: &Eyes, shown: &Shown, mode: Option<StereoMode>) -> StereoMode {
        let is_stereo = match shown {
            Shown::Image(_) => false,
            Shown::Eyes([left, right]) if eyes.awaits_stereo => left.image != right.image || self.has_own_eyes(),
            // A menu must not fill both halves of a pair until the program's first scene.
            Shown::Eyes(_) => self.0.config.stereo || self.0.gpu.has_eyes(),
        };
        if is_stereo { mode.unwrap_or(eyes.mode) } else { StereoMode::Left }
    }

    /// An opaque view. `mode` overrides the drawable's own.
    pub(super) fn view(&self, Screen { eyes, palette, .. }: &Screen, shown: Shown, mode: Option<StereoMode>) -> View {
        let (gpu, mode) = (&self.0.gpu, self.mode_of(eyes, &shown, mode));
        let (planes, palette) = match shown {
            Shown::Image(image) => ([image.clone(), image], None),
            Shown::Eyes([left, right]) => (
                if eyes.are_swapped { [right, left] } else { [left, right] },
                self.0.config.color_index.then(|| Arc::clone(palette)),
            ),
        };
        let marks = (eyes.pointer.is_some() || eyes.caption.is_some()).then(|| Marks {
            pointer: eyes.pointer.map_or([None; 2], |pixel| gpu.overlay_place(pixel, self.size())),
            caption: eyes.caption.clone(),
            caption_at: gpu.overlay_place(CAPTION_AT, self.size()),
        });
        let (origin, turn) = (eyes.origin, gpu.turn());
        View { eyes: planes, mode, origin, palette, marks, is_timed: false, has_alpha: false, turn }
    }
}
