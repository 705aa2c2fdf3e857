//! A drawable together with the window-system object behind it. GLX, EGL and the C library all use it.

use std::sync::Arc;
use std::sync::atomic::{AtomicU32, AtomicU64, Ordering::Relaxed};

use raw_window_handle::{
    DisplayHandle, HandleError, HasDisplayHandle, HasWindowHandle, RawDisplayHandle, RawWindowHandle, WindowHandle,
};
use relicgl::{ColorBuffer, Config, Context, Drawable, PixelDirection, PixelFormat, PixelStoreParameter, PixelType};

use crate::position::Follower;
use crate::{configs, current, environment, process, screenshot};

/// What a surface needs from a window system.
pub(crate) trait Native: Send + Sync {
    /// The size that the drawable should have, or `None` once the native object is gone.
    fn size(&self) -> Option<(u32, u32)>;

    /// Where a window's top left pixel is on the screen, if that can be known.
    fn position(&self) -> Option<(i32, i32)> {
        None
    }

    /// Follows the presentation of a frame.
    fn presented(&self, _drawable: &Drawable) {}

    /// What a pixmap holds now, as RGBA bytes from the bottom row up, with any index in red.
    fn contents(&self) -> Option<Vec<u8>> {
        None
    }

    /// Waits until other clients of the window system can see what was presented.
    fn settle(&self) {}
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
    follower: Option<Follower>,
    swap_interval: AtomicU32,
    /// The drawable's frame count when the window system last caught up with it.
    settled_frames: AtomicU64,
    /// The count when a frame was last passed on, to the native object or a headset.
    passed_frames: AtomicU64,
}

impl Surface {
    /// A surface that wgpu presents to `window`.
    pub(crate) fn on_window(
        config: Config,
        window: impl HasWindowHandle + HasDisplayHandle + Send + Sync + 'static,
        (width, height): (u32, u32),
        native: Option<Box<dyn Native>>,
    ) -> Result<Self, String> {
        let drawable = Drawable::for_window(process::gpu()?, config, window, width, height);
        Ok(Self::new(drawable.map_err(|error| error.to_string())?, Role::Window, native))
    }

    /// A surface that wgpu does not present. If anyone shows it, `native` does.
    pub(crate) fn headless(
        config: Config,
        role: Role,
        (width, height): (u32, u32),
        native: Option<Box<dyn Native>>,
    ) -> Result<Self, String> {
        let drawable = Drawable::headless(process::gpu()?, config, width.max(1), height.max(1));
        Ok(Self::new(drawable.map_err(|error| error.to_string())?, role, native))
    }

    pub(crate) fn new(drawable: Drawable, role: Role, native: Option<Box<dyn Native>>) -> Self {
        let (native, mut follower) = (native.map(Arc::from), None);
        if role == Role::Window {
            let mode = environment::stereo_mode();
            drawable.set_stereo_mode(mode);
            drawable.set_planes_shown(environment::shows_planes());
            drawable.set_eyes_swapped(environment::is_on(environment::SWAP_EYES));
            let interleaved = native.as_ref().filter(|_| drawable.config().stereo && mode.is_interleaved());
            follower = interleaved.and_then(|native| Follower::start(&drawable, native));
        }
        let (settled_frames, passed_frames) = Default::default();
        Self { drawable, role, native, follower, swap_interval: AtomicU32::new(1), settled_frames, passed_frames }
    }

    pub(crate) fn swap_interval(&self) -> u32 {
        self.swap_interval.load(Relaxed)
    }

    pub(crate) fn set_swap_interval(&self, interval: u32) {
        let interval = interval.min(configs::MAX_SWAP_INTERVAL);
        self.swap_interval.store(interval, Relaxed);
        self.drawable.set_swap_interval(interval);
    }

    /// Follows the size of the native window. A driver gets no events, so it has to ask.
    pub(crate) fn refresh(&self) {
        if let Some(size) = self.native_size() {
            self.follow(size);
        }
    }

    /// The size to draw at, or `None` if the window is gone.
    pub(crate) fn native_size(&self) -> Option<(u32, u32)> {
        match &self.native {
            Some(native) if self.role == Role::Window => native.size(),
            _ => Some(self.drawable.size()),
        }
    }

    fn follow(&self, (width, height): (u32, u32)) {
        if self.drawable.size() != (width, height) {
            process::log_failure("resizing a drawable", self.drawable.resize(width, height));
        }
    }

    /// Swaps the buffers, after a flush if the surface is current. False if the window is gone.
    pub(crate) fn swap_buffers(&self) -> bool {
        crate::guest::give_way();
        let Some(size) = self.native_size() else { return false };
        #[cfg(target_os = "linux")]
        process::stay_ahead_at_exit();
        let swaps = self.role != Role::Pixmap && self.drawable.config().double_buffered;
        if let Some(follower) = self.follower.as_ref().filter(|_| swaps) {
            follower.locate();
        }
        if !swaps {
            current::flush();
        } else if current::draws_to(self) {
            process::log_failure("a swap", current::with_context(Context::swap_buffers).transpose());
        } else {
            process::log_failure("a swap", self.drawable.swap_buffers());
        }
        if swaps {
            self.presented();
        }
        self.follow(size);
        true
    }

    /// Follows a flush, which presents the front buffer if it was drawn to.
    pub(crate) fn flushed(&self) {
        #[cfg(target_os = "linux")]
        process::stay_ahead_at_exit();
        let frames = self.drawable.presented_frames();
        if self.settled_frames.swap(frames, Relaxed) != frames || self.role == Role::Pixmap {
            if let Some(follower) = &self.follower {
                follower.catch_up();
            }
            self.presented();
            if let Some(native) = &self.native {
                native.settle();
            }
        }
    }

    /// Copies into the front buffer what the window system has drawn in a pixmap.
    pub(crate) fn take_in_native(&self) {
        let native = self.native.as_ref().filter(|_| self.role == Role::Pixmap);
        if let Some(Err(error)) = native.and_then(|native| native.contents()).map(|rgba| self.load_front(rgba)) {
            log::warn!("cannot read a pixmap into its drawable: {error}");
        }
    }

    fn load_front(&self, mut pixels: Vec<u8>) -> Result<(), Box<dyn std::error::Error>> {
        let (config, (width, height)) = (self.drawable.config(), self.drawable.size());
        // A context of our own has no state of the program's in the way.
        let mut gl = Context::new(process::gpu()?, config);
        gl.make_current(Some(&self.drawable), Some(&self.drawable))?;
        gl.draw_buffer(ColorBuffer::FrontLeft)?;
        // X knows nothing of alpha.
        gl.color_mask([true, true, true, false])?;
        gl.pixel_store(PixelDirection::Unpack, PixelStoreParameter::Alignment(1))?;
        if config.color_index {
            pixels = pixels.into_iter().step_by(4).collect();
        }
        let format = if config.color_index { PixelFormat::ColorIndex } else { PixelFormat::Rgba };
        gl.draw_pixels(width, height, format, PixelType::UnsignedByte, &pixels)?;
        Ok(gl.flush()?)
    }

    fn presented(&self) {
        let frames = self.drawable.presented_frames();
        if self.passed_frames.swap(frames, Relaxed) == frames && self.role != Role::Pixmap {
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
