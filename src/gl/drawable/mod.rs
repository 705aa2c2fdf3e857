//! Drawables: a set of planes, and the window that shows the front ones if there is one.

mod buffers;
mod config;
mod eyes;
mod precision;
mod screen;

use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::{Arc, OnceLock};

use parking_lot::Mutex;
use raw_window_handle::{HasDisplayHandle, HasWindowHandle};

pub(super) use self::buffers::Buffers;
pub use self::config::Config;
pub(super) use self::config::Planes;
pub use self::precision::Precision;
use self::screen::Screen;
use super::Result;
use crate::gpu::{Gpu, Recorder, SetupError, Showing};

/// A window, or an image in memory, with the buffers of a [`Config`]. Clones are handles to the same drawable.
///
/// Its colour buffers are the layers of one texture. All of them share one depth buffer and one stencil buffer.
///
/// ```
/// # use relicgl::*;
/// # let gpu = Gpu::new(&GpuOptions::default())?;
/// let drawable = Drawable::headless(&gpu, Config { double_buffered: true, ..Config::default() }, 2, 1)?;
/// let mut gl = Context::new(&gpu, drawable.config());
/// gl.make_current(Some(&drawable), Some(&drawable))?;
/// gl.clear_color([0.0, 0.0, 1.0, 1.0])?;
/// gl.clear(BufferMask::COLOR)?;
/// gl.swap_buffers()?;
/// assert_eq!(drawable.snapshot()?.rgba, [0, 0, 255, 255, 0, 0, 255, 255]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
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
    size_source: OnceLock<Box<SizeSource>>,
    #[cfg(feature = "period")]
    workstation: Mutex<super::period::Workstation>,
}

type SizeSource = dyn Fn() -> Option<(u32, u32)> + Send + Sync;

impl Drawable {
    /// A drawable with no window.
    pub fn headless(gpu: &Gpu, config: Config, width: u32, height: u32) -> std::result::Result<Self, SetupError> {
        config.check().map_err(SetupError::Drawable)?;
        let size = checked_size(gpu, width, height)?;
        let buffers = Buffers::new(gpu, config, Precision::default(), size)
            .map_err(|error| SetupError::Drawable(error.to_string()))?;
        let (size, buffers, screen) = (size.into(), buffers.into(), Screen::new().into());
        let (generation, size_source) = Default::default();
        Ok(Self(Arc::new(Inner {
            gpu: gpu.clone(),
            config,
            generation,
            size,
            buffers,
            screen,
            size_source,
            #[cfg(feature = "period")]
            workstation: Mutex::default(),
        })))
    }

    /// A drawable that is shown in `window`, whose size in pixels is given. Report later sizes to [`Drawable::resize`].
    ///
    /// On macOS, call this on the main thread.
    pub fn for_window(
        gpu: &Gpu,
        config: Config,
        window: impl HasWindowHandle + HasDisplayHandle + Send + Sync + 'static,
        width: u32,
        height: u32,
    ) -> std::result::Result<Self, SetupError> {
        let drawable = Self::headless(gpu, config, width, height)?;
        drawable.show_in(Showing { window: Some(Arc::new(window)), ..Showing::default() })?;
        Ok(drawable)
    }

    /// The buffers that it has.
    pub fn config(&self) -> Config {
        self.0.config
    }

    /// The drawable with buffers of another precision, which start as zeros. Call this before drawing to it.
    pub fn with_precision(self, precision: Precision) -> std::result::Result<Self, SetupError> {
        let Inner { gpu, config, buffers, generation, .. } = &*self.0;
        precision.check(gpu, *config).map_err(SetupError::Drawable)?;
        if precision != self.precision() {
            let finer = Buffers::new(gpu, *config, precision, self.size());
            *buffers.lock() = finer.map_err(|error| SetupError::Drawable(error.to_string()))?;
            generation.fetch_add(1, Ordering::Relaxed);
        }
        Ok(self)
    }

    /// How fine its buffers are.
    pub fn precision(&self) -> Precision {
        self.0.buffers.lock().precision
    }

    /// The width and height in pixels.
    pub fn size(&self) -> (u32, u32) {
        *self.0.size.lock()
    }

    /// Changes the size; 0 counts as 1. Colour buffers keep what still fits, from their lower left corner, and so do depth
    /// and stencil in the middle of a frame. Accumulated values are lost. As in OpenGL, the viewport stays as it is.
    pub fn resize(&self, width: u32, height: u32) -> std::result::Result<(), SetupError> {
        let size = checked_size(&self.0.gpu, width, height)?;
        if std::mem::replace(&mut *self.0.size.lock(), size) != size {
            self.0.generation.fetch_add(1, Ordering::Relaxed);
        }
        Ok(())
    }

    /// Has `source` asked for the size whenever the buffers are about to be used, so it must mostly answer at once.
    #[doc(hidden)]
    pub fn follow_size(&self, source: impl Fn() -> Option<(u32, u32)> + Send + Sync + 'static) {
        self.0.size_source.get_or_init(|| Box::new(source));
    }

    /// Takes the size from what was given to [`Drawable::follow_size`], as far as the device allows.
    #[doc(hidden)]
    pub fn take_size(&self) {
        if let Some((width, height)) = self.0.size_source.get().and_then(|source| source()) {
            let most = self.0.gpu.info().limits.texture_size;
            _ = self.resize(width.min(most), height.min(most));
        }
    }

    pub(crate) fn gpu(&self) -> &Gpu {
        &self.0.gpu
    }

    /// Whether the program draws each eye by itself.
    pub(super) fn has_own_eyes(&self) -> bool {
        self.0.config.stereo && self.0.buffers.lock().eyes_differ
    }

    #[inline]
    pub(super) fn generation(&self) -> u64 {
        self.0.generation.load(Ordering::Relaxed)
    }

    /// It is locked after the images.
    #[cfg(feature = "period")]
    pub(super) fn workstation(&self) -> parking_lot::MutexGuard<'_, super::period::Workstation> {
        self.0.workstation.lock()
    }

    /// Works with the images. A resize takes effect here, so that it is ordered after the recorder's commands.
    pub(super) fn with_buffers<T>(
        &self,
        recorder: &mut Recorder,
        work: impl FnOnce(&mut Buffers, &mut Recorder) -> T,
    ) -> Result<T> {
        self.take_size();
        let mut buffers = self.0.buffers.lock();
        let (width, height) = self.size();
        if buffers.bounds() != crate::Rect::sized(width, height) {
            let mut resized = Buffers::new(&self.0.gpu, self.0.config, buffers.precision, (width, height))?;
            resized.inherit(recorder, self.0.config, &mut buffers)?;
            *buffers = resized;
        }
        let outcome = work(&mut buffers, recorder);
        if std::mem::take(&mut buffers.moved) {
            self.0.generation.fetch_add(1, Ordering::Relaxed);
        }
        Ok(outcome)
    }
}

impl std::fmt::Debug for Drawable {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("Drawable").field("config", &self.config()).field("size", &self.size()).finish_non_exhaustive()
    }
}

impl PartialEq for Drawable {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }
}

impl Eq for Drawable {}

fn checked_size(gpu: &Gpu, width: u32, height: u32) -> std::result::Result<(u32, u32), SetupError> {
    match gpu.info().limits.texture_size {
        most if width.max(height) > most => {
            Err(SetupError::Drawable(format!("{width}×{height} is past this device's {most}×{most}")))
        }
        _ => Ok((width.max(1), height.max(1))),
    }
}
