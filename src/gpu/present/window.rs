//! Where a drawable's frames go: to a window's swapchain, or to a window that takes them as pixels.

use raw_window_handle::{HasDisplayHandle, HasWindowHandle};

use super::memory::{Frame, MemoryWindow};
use super::swapchain::Swapchain;
use crate::gpu::{Gpu, Presenter, SetupError, View};

/// Why a picture is presented.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Occasion {
    /// A swap, with the number of refreshes to wait for.
    Swap { interval: u32 },
    /// The front was drawn to. This never waits for the display.
    Flush,
}

enum Route {
    Swapchain(Box<Swapchain>),
    Memory(MemoryWindow),
}

pub(crate) struct Window {
    gpu: Gpu,
    route: Route,
    has_failed: bool,
}

impl Window {
    pub fn new(
        gpu: &Gpu,
        window: impl HasWindowHandle + HasDisplayHandle + Send + Sync + 'static,
    ) -> Result<Self, SetupError> {
        let route = Route::Swapchain(Box::new(Swapchain::new(gpu, window)?));
        Ok(Self { gpu: gpu.clone(), route, has_failed: false })
    }

    pub fn in_memory(gpu: &Gpu, show: impl FnMut(&Frame<'_>) + Send + 'static) -> Self {
        Self { gpu: gpu.clone(), route: Route::Memory(MemoryWindow::new(gpu, Box::new(show))), has_failed: false }
    }

    /// Shows what has been submitted so far. A window that is hidden or gone shows nothing, which is no error.
    pub fn present(&mut self, presenter: &mut Presenter, view: &View<'_>, occasion: Occasion) {
        let gpu = &self.gpu;
        if gpu.is_lost() || gpu.shuts_out_this_thread() {
            return;
        }
        let outcome = match &mut self.route {
            Route::Swapchain(swapchain) => swapchain.present(gpu, presenter, view, occasion),
            Route::Memory(window) => window.present(gpu, presenter, view),
        };
        if let Err(why) = &outcome
            && !self.has_failed
            && !gpu.is_lost()
        {
            log::warn!("a frame could not be shown in its window: {why}");
        }
        self.has_failed = outcome.is_err();
        if occasion == Occasion::Flush {
            gpu.wait_for_windows();
        }
    }
}

impl Drop for Window {
    fn drop(&mut self) {
        self.gpu.wait_for_windows();
    }
}

impl Gpu {
    /// Waits until the window system has every frame that was presented.
    pub(crate) fn wait_for_windows(&self) {
        self.0.courier.wait(super::courier::PATIENCE);
    }
}
