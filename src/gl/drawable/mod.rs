//! Drawables: a set of planes, and the window that shows the front ones if there is one.

mod buffers;
mod config;

use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};

use parking_lot::Mutex;
use raw_window_handle::{HasDisplayHandle, HasWindowHandle};

use self::buffers::Buffers;
pub use self::config::Config;
pub(super) use self::config::Planes;
use super::Result;
use crate::gpu::{Gpu, Occasion, PassEnd, Picture, Presenter, Recorder, SetupError, StereoMode, View, Window};

/// A window, or an image in memory, with the buffers of a [`Config`]. Clones are handles to the same drawable.
///
/// Its colour buffers are the layers of one texture. All of them share one depth buffer and one stencil buffer.
#[derive(Clone)]
pub struct Drawable(Arc<Inner>);

struct Inner {
    gpu: Gpu,
    config: Config,
    /// Changes when a context must look its images up again.
    generation: AtomicU64,
    size: Mutex<(u32, u32)>,
    buffers: Mutex<Buffers>,
    screen: Mutex<Screen>,
}

/// How the front buffers are shown.
struct Screen {
    window: Option<Window>,
    presenter: Presenter,
    mode: StereoMode,
    eyes_swapped: bool,
    origin: [i32; 2],
    interval: u32,
    palette: Box<[[u8; 3]; 256]>,
    frames: u64,
}

impl Drawable {
    /// A drawable with no window.
    pub fn headless(gpu: &Gpu, config: Config, width: u32, height: u32) -> std::result::Result<Self, SetupError> {
        Self::new(gpu, config, None, width, height)
    }

    /// A drawable that is shown in `window`, whose size in pixels is given. Report later sizes to [`Drawable::resize`].
    pub fn for_window(
        gpu: &Gpu,
        config: Config,
        window: impl HasWindowHandle + HasDisplayHandle + Send + Sync + 'static,
        width: u32,
        height: u32,
    ) -> std::result::Result<Self, SetupError> {
        Self::new(gpu, config, Some(Window::new(gpu, window)?), width, height)
    }

    fn new(
        gpu: &Gpu,
        config: Config,
        window: Option<Window>,
        width: u32,
        height: u32,
    ) -> std::result::Result<Self, SetupError> {
        config.check().map_err(SetupError::Drawable)?;
        let size = checked_size(gpu, width, height)?;
        let buffers = Buffers::new(gpu, config, size).map_err(|error| SetupError::Drawable(error.to_string()))?;
        let screen = Screen {
            window,
            presenter: Presenter::default(),
            mode: StereoMode::default(),
            eyes_swapped: false,
            origin: [0; 2],
            interval: 1,
            palette: Box::new(std::array::from_fn(|index| [index as u8; 3])),
            frames: 0,
        };
        let (size, buffers, screen) = (size.into(), buffers.into(), screen.into());
        Ok(Self(Arc::new(Inner { gpu: gpu.clone(), config, generation: AtomicU64::new(0), size, buffers, screen })))
    }

    /// The buffers that it has.
    pub fn config(&self) -> Config {
        self.0.config
    }

    /// The width and height in pixels.
    pub fn size(&self) -> (u32, u32) {
        *self.0.size.lock()
    }

    /// Changes the size; 0 counts as 1. Colour buffers keep what still fits, from their lower left corner. Depth,
    /// stencil and accumulation values are lost. As in OpenGL, the viewport stays as it is.
    pub fn resize(&self, width: u32, height: u32) -> std::result::Result<(), SetupError> {
        let size = checked_size(&self.0.gpu, width, height)?;
        if std::mem::replace(&mut *self.0.size.lock(), size) != size {
            self.0.generation.fetch_add(1, Ordering::Relaxed);
        }
        Ok(())
    }

    /// Chooses how the two eyes of a stereo drawable are shown, from the next frame on.
    pub fn set_stereo_mode(&self, mode: StereoMode) {
        self.0.screen.lock().mode = mode;
    }

    /// Shows the left planes to the right eye and the right planes to the left eye, or stops doing so.
    pub fn set_eyes_swapped(&self, swapped: bool) {
        self.0.screen.lock().eyes_swapped = swapped;
    }

    /// Tells where the window's top left pixel is on the screen, so that interleaved stereo follows the screen's pixels.
    pub fn set_screen_position(&self, x: i32, y: i32) {
        self.0.screen.lock().origin = [x, y];
    }

    /// Sets how many refreshes of the display a swap waits for, from 0 to 8. It starts as 1.
    pub fn set_swap_interval(&self, interval: u32) {
        self.0.screen.lock().interval = interval.min(8);
    }

    /// Sets the colours that a colour-index drawable shows, from index 0 on. There are 256, which start as greys.
    pub fn set_palette(&self, colors: &[[u8; 3]]) {
        self.0.screen.lock().palette.iter_mut().zip(colors).for_each(|(entry, color)| *entry = *color);
        self.0.buffers.lock().front_changed = true;
    }

    /// How many frames have been shown, by swaps and by flushes of the front buffers.
    pub fn presented_frames(&self) -> u64 {
        self.0.screen.lock().frames
    }

    /// Swaps a drawable that no context has unflushed commands for. Otherwise use [`Context::swap_buffers`].
    ///
    /// [`Context::swap_buffers`]: crate::Context::swap_buffers
    pub fn swap_buffers(&self) -> Result {
        self.swap(&mut Recorder::new(&self.0.gpu))
    }

    /// The front buffers as a window would show them, with all that has been flushed or swapped.
    pub fn snapshot(&self) -> Result<Picture> {
        self.with_view(&mut Recorder::new(&self.0.gpu), PassEnd::Read, |_, presenter, view| {
            Ok(presenter.picture(&self.0.gpu, view)?)
        })
    }

    pub(super) fn gpu(&self) -> &Gpu {
        &self.0.gpu
    }

    #[inline]
    pub(super) fn generation(&self) -> u64 {
        self.0.generation.load(Ordering::Relaxed)
    }

    /// Works with the images. A resize takes effect here, so that it is ordered after the recorder's commands.
    pub(super) fn with_buffers<T>(
        &self,
        recorder: &mut Recorder,
        work: impl FnOnce(&mut Buffers, &mut Recorder) -> T,
    ) -> Result<T> {
        let mut buffers = self.0.buffers.lock();
        let (width, height) = self.size();
        if buffers.bounds() != crate::Rect::sized(width, height) {
            let mut resized = Buffers::new(&self.0.gpu, self.0.config, (width, height))?;
            resized.inherit(recorder, &mut buffers)?;
            *buffers = resized;
        }
        let outcome = work(&mut buffers, recorder);
        if std::mem::take(&mut buffers.moved) {
            self.0.generation.fetch_add(1, Ordering::Relaxed);
        }
        Ok(outcome)
    }

    /// Submits the recorder's commands, and hands on what the front buffers then show.
    fn with_view<T>(
        &self,
        recorder: &mut Recorder,
        why: PassEnd,
        show: impl FnOnce(Option<&mut Window>, &mut Presenter, &View<'_>) -> Result<T>,
    ) -> Result<T> {
        let config = self.0.config;
        let right = if config.stereo { Planes::FRONT_RIGHT } else { Planes::FRONT_LEFT };
        let [left, right] = self.with_buffers(recorder, |buffers, recorder| {
            [Planes::FRONT_LEFT, right].map(|plane| buffers.read_from(recorder, plane))
        })?;
        let mut eyes = [left?, right?];
        recorder.submit(why);
        let screen = &mut *self.0.screen.lock();
        if screen.eyes_swapped {
            eyes.reverse();
        }
        let mode = if config.stereo { screen.mode } else { StereoMode::Left };
        let view =
            View { eyes, mode, origin: screen.origin, palette: config.color_index.then_some(&screen.palette[..]) };
        show(screen.window.as_mut(), &mut screen.presenter, &view)
    }

    fn present(&self, recorder: &mut Recorder, why: PassEnd, occasion: Occasion) -> Result {
        self.0.screen.lock().frames += 1;
        self.with_view(recorder, why, |window, presenter, view| {
            if let Some(window) = window {
                window.present(presenter, view, occasion);
            }
            Ok(())
        })
    }

    /// Submits the recorder's commands, and shows the front buffers if they have changed.
    pub(super) fn flush(&self, recorder: &mut Recorder) -> Result {
        let changed = self.with_buffers(recorder, |buffers, _| {
            // The next draw to the front must be noticed too.
            buffers.moved |= buffers.front_changed;
            std::mem::take(&mut buffers.front_changed)
        })?;
        if changed {
            return self.present(recorder, PassEnd::Flush, Occasion::Flush);
        }
        recorder.submit(PassEnd::Flush);
        Ok(())
    }

    pub(super) fn swap(&self, recorder: &mut Recorder) -> Result {
        if !self.0.config.double_buffered {
            return self.flush(recorder);
        }
        self.with_buffers(recorder, |buffers, recorder| {
            buffers.swap(recorder);
            buffers.front_changed = false;
        })?;
        let interval = self.0.screen.lock().interval;
        self.present(recorder, PassEnd::Swap, Occasion::Swap { interval })
    }
}

impl PartialEq for Drawable {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }
}

fn checked_size(gpu: &Gpu, width: u32, height: u32) -> std::result::Result<(u32, u32), SetupError> {
    match gpu.info().limits.texture_size {
        most if width.max(height) > most => {
            Err(SetupError::Drawable(format!("{width}×{height} is past this device's {most}×{most}")))
        }
        _ => Ok((width.max(1), height.max(1))),
    }
}
