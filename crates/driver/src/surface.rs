//! A drawable together with the window-system object behind it. GLX, EGL and the C library all use it.

use std::sync::Arc;
use std::sync::atomic::{AtomicU32, AtomicU64, Ordering::Relaxed};

use parking_lot::Mutex;
use raw_window_handle::{
    DisplayHandle, HandleError, HasDisplayHandle, HasWindowHandle, RawDisplayHandle, RawWindowHandle, WindowHandle,
};
use relicgl::{ColorBuffer, Context, Drawable, PixelFormat, PixelType, Rect, Showing, StereoMode};

use crate::configs::{self, Mode};
use crate::controls::{Attendant, Desk};
use crate::position::Follower;
use crate::size::SizeWatch;
use crate::{current, environment, process, screenshot};

/// What a surface needs from a window system.
pub(crate) trait Native: Send + Sync {
    /// The size that the drawable should have, or `None` once the native object is gone. It may cost a round trip.
    fn size(&self) -> Option<(u32, u32)>;

    /// A cheap number that changes when the calling thread may have changed the size, or heard of a change.
    /// `None` where that cannot be told.
    fn news(&self) -> Option<u64>;

    /// A number that changes with the size, whoever changes that, if the window system tells of it unasked.
    fn changes(&self) -> Option<u64> {
        None
    }

    /// Where a window's top left pixel is on the screen, if that can be known. Any thread may ask.
    fn position(&self) -> Option<(i32, i32)> {
        None
    }

    /// The keys and the pointer at a window, where they can be known.
    fn desk(&self) -> Option<Box<dyn Desk>> {
        None
    }

    /// Follows the presentation of a frame.
    fn presented(&self, _drawable: &Drawable) {}

    /// What a pixmap holds now, from the bottom row up and with any index in red, and whether that includes alpha.
    fn contents(&self) -> Option<(Vec<[u16; 4]>, bool)> {
        None
    }
}

/// Who sees a surface's front buffer.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Role {
    /// The user: its frames count towards a screenshot.
    Window,
    /// The window system, after every flush.
    Pixmap,
    /// Only GL.
    Pbuffer,
}

pub(crate) struct Surface {
    pub(crate) drawable: Drawable,
    pub(crate) role: Role,
    native: Option<Arc<dyn Native>>,
    watch: Option<Arc<SizeWatch>>,
    follower: Option<Follower>,
    attendant: Mutex<Option<Attendant>>,
    swap_interval: AtomicU32,
    /// The drawable's frame count when a frame was last passed on, to the native object or a headset.
    passed_frames: AtomicU64,
}

impl Surface {
    /// A surface that wgpu presents to `window`.
    pub(crate) fn on_window(
        mode: Mode,
        window: ForeignWindow,
        size: (u32, u32),
        native: Option<Arc<dyn Native>>,
    ) -> Result<Self, String> {
        let (drawable, mut showing) = (mode.drawable(size)?, Showing::default());
        (showing.window, showing.has_alpha) = (Some(Arc::new(window) as _), mode.translucent);
        drawable.show_in(showing).map_err(|error| error.to_string())?;
        Ok(match native {
            Some(native) => Self::following(drawable, native),
            None => Self::new(drawable, Role::Window, None),
        })
    }

    /// A surface that no window system shows.
    pub(crate) fn headless(mode: Mode, role: Role, size: (u32, u32)) -> Result<Self, String> {
        Ok(Self::new(mode.drawable(size)?, role, None))
    }

    /// A window's surface, which follows its size and its place.
    pub(crate) fn following(drawable: Drawable, native: Arc<dyn Native>) -> Self {
        let mut surface = Self::new(drawable, Role::Window, Some(Arc::clone(&native)));
        let has_eyes = surface.drawable.config().stereo || crate::controls::stereoizes();
        if has_eyes && environment::stereo_mode().is_interleaved() {
            surface.follower = Follower::start(&surface.drawable, &native);
        }
        if let Some(watch) = surface.watch.clone() {
            surface.drawable.follow_size(move || watch.look());
        }
        surface
    }

    pub(crate) fn new(drawable: Drawable, role: Role, native: Option<Arc<dyn Native>>) -> Self {
        let (mut watch, mut attendant) = (None, None);
        if role == Role::Window {
            attendant = Attendant::for_new(&drawable, native.as_ref());
            watch = native.clone().map(|native| Arc::new(SizeWatch::new(native)));
        }
        let (swap_interval, passed_frames) = (AtomicU32::new(1), AtomicU64::new(0));
        Self {
            drawable,
            role,
            native,
            watch,
            follower: None,
            attendant: attendant.into(),
            swap_interval,
            passed_frames,
        }
    }

    pub(crate) fn set_stereo_mode(&self, mode: StereoMode) {
        self.drawable.set_stereo_mode(mode);
        let attendant = &mut *self.attendant.lock();
        *attendant = attendant.take().or_else(|| Attendant::for_mode(&self.drawable, self.native.as_ref(), mode));
    }

    pub(crate) fn swap_interval(&self) -> u32 {
        self.swap_interval.load(Relaxed)
    }

    pub(crate) fn set_swap_interval(&self, interval: u32) {
        let interval = interval.min(configs::MAX_SWAP_INTERVAL);
        self.swap_interval.store(interval, Relaxed);
        self.drawable.set_swap_interval(interval);
    }

    /// Follows the size of the native window, which is asked for only if it may have changed.
    pub(crate) fn refresh(&self) {
        self.drawable.take_size();
    }

    /// Follows a `glViewport`, which is how a program answers a resize.
    pub(crate) fn viewport_changed(&self, viewport: Rect) {
        if let Some(watch) = &self.watch {
            watch.note_viewport(viewport);
            self.refresh();
        }
    }

    /// The size that the window system gives now, or `None` if the window is gone.
    pub(crate) fn native_size(&self) -> Option<(u32, u32)> {
        self.watch.as_ref().map_or(Some(self.drawable.size()), |watch| watch.ask())
    }

    /// Swaps the buffers, after a flush if the surface is current. False if the window is gone.
    pub(crate) fn swap_buffers(&self) -> bool {
        crate::guest::give_way();
        if self.watch.as_ref().is_some_and(|watch| !watch.catch_up()) {
            return false;
        }
        #[cfg(target_os = "linux")]
        process::stay_ahead_at_exit();
        if self.role == Role::Pixmap || !self.drawable.config().double_buffered {
            current::flush();
            return true;
        }
        if let Some(follower) = &self.follower {
            follower.locate();
        }
        if current::draws_to(self) {
            process::log_failure("a swap", current::with_context(Context::swap_buffers).transpose());
        } else {
            process::log_failure("a swap", self.drawable.swap_buffers());
        }
        self.presented();
        true
    }

    /// Follows a flush, which presents the front buffer if it was drawn to.
    pub(crate) fn flushed(&self) {
        #[cfg(target_os = "linux")]
        process::stay_ahead_at_exit();
        if self.passed_frames.load(Relaxed) != self.drawable.presented_frames() {
            if let Some(follower) = &self.follower {
                follower.catch_up();
            }
            self.presented();
        }
    }

    /// Takes in what the window system has done: a window's size, or what it has drawn in a pixmap.
    pub(crate) fn take_in_native(&self) {
        if self.role != Role::Pixmap {
            self.native_size();
            return;
        }
        // What GL has drawn must not be lost under the pixmap's older contents.
        self.presented();
        if let Some((pixels, has_alpha)) = self.native.as_ref().and_then(|native| native.contents()) {
            process::log_failure("reading a pixmap into its drawable", self.load_front(&pixels, has_alpha));
            self.passed_frames.store(self.drawable.presented_frames(), Relaxed);
        }
    }

    fn load_front(&self, pixels: &[[u16; 4]], has_alpha: bool) -> Result<(), Box<dyn std::error::Error>> {
        let (config, (width, height)) = (self.drawable.config(), self.drawable.size());
        // A context of our own has no state of the program's in the way.
        let mut gl = Context::new(process::gpu()?, config);
        gl.make_current(Some(&self.drawable), Some(&self.drawable))?;
        gl.draw_buffer(ColorBuffer::FrontLeft)?;
        gl.color_mask([true, true, true, has_alpha])?;
        let (format, ty, bytes): (_, _, Vec<u8>) = if config.color_index {
            let indices = pixels.iter().flat_map(|pixel| u32::from(pixel[0]).to_ne_bytes());
            (PixelFormat::ColorIndex, PixelType::UnsignedInt, indices.collect())
        } else {
            let components = pixels.as_flattened().iter().flat_map(|component| component.to_ne_bytes());
            (PixelFormat::Rgba, PixelType::UnsignedShort, components.collect())
        };
        gl.draw_pixels(width, height, format, ty, &bytes)?;
        Ok(gl.flush()?)
    }

    fn presented(&self) {
        let frames = self.drawable.presented_frames();
        if self.passed_frames.swap(frames, Relaxed) == frames {
            return;
        }
        if let Some(native) = &self.native {
            native.presented(&self.drawable);
        }
        if self.role == Role::Window {
            #[cfg(feature = "xr")]
            crate::headset::presented(&self.drawable);
            crate::diagnosis::presented(&self.drawable);
            screenshot::take_if_due(&self.drawable);
        }
        if let Some(watch) = &self.watch {
            watch.end_frame();
        }
    }
}

impl Drop for Surface {
    fn drop(&mut self) {
        screenshot::closed(&self.drawable);
        #[cfg(feature = "xr")]
        crate::headset::closed(&self.drawable);
    }
}

/// A window that a C program has vouched for.
pub(crate) struct ForeignWindow(RawDisplayHandle, RawWindowHandle);

// SAFETY: the handles are only passed on to the GPU's driver, which takes them on any thread.
unsafe impl Send for ForeignWindow {}
// SAFETY: as above.
unsafe impl Sync for ForeignWindow {}

impl ForeignWindow {
    /// # Safety
    /// The handles stay valid for as long as the result lives.
    pub(crate) unsafe fn new(display: RawDisplayHandle, window: RawWindowHandle) -> Self {
        Self(display, window)
    }
}

impl HasDisplayHandle for ForeignWindow {
    fn display_handle(&self) -> Result<DisplayHandle<'_>, HandleError> {
        // SAFETY: the promise made to `new`.
        Ok(unsafe { DisplayHandle::borrow_raw(self.0) })
    }
}

impl HasWindowHandle for ForeignWindow {
    fn window_handle(&self) -> Result<WindowHandle<'_>, HandleError> {
        // SAFETY: the promise made to `new`.
        Ok(unsafe { WindowHandle::borrow_raw(self.1) })
    }
}
