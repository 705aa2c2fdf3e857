//! A window's surface: its configuration, its pacing, and what to do when it fails.

use raw_window_handle::{HasDisplayHandle, HasWindowHandle};

use super::device::IN_BROWSER;
use super::{Gpu, Presenter, SetupError, View};

/// Why a picture is presented.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Occasion {
    /// A swap, with the number of refreshes to wait for.
    Swap { interval: u32 },
    /// The front was drawn to. This never waits for the display.
    Flush,
}

/// A program that both swaps and flushes its front is not paced: changing the mode rebuilds the swapchain.
const SWAPS_BEFORE_PACING: u32 = 8;

pub(crate) struct Window {
    gpu: Gpu,
    surface: wgpu::Surface<'static>,
    wanted: wgpu::SurfaceConfiguration,
    is_configured: bool,
    swaps_since_flush: u32,
    has_failed: bool,
}

impl Window {
    pub fn new(
        gpu: &Gpu,
        window: impl HasWindowHandle + HasDisplayHandle + Send + Sync + 'static,
    ) -> Result<Self, SetupError> {
        let surface = gpu.0.instance.create_surface(window).map_err(|error| SetupError::Window(error.to_string()))?;
        let offered = surface.get_capabilities(&gpu.0.adapter);
        let unfit = || SetupError::Window(format!("{} cannot present to it", gpu.info().name));
        let mut wanted = surface.get_default_config(&gpu.0.adapter, 1, 1).ok_or_else(unfit)?;
        // OpenGL's values reach the screen as they are, so a format that encodes them is the last resort.
        let plain = [wgpu::TextureFormat::Bgra8Unorm, wgpu::TextureFormat::Rgba8Unorm];
        wanted.format = offered.formats.iter().copied().find(|format| plain.contains(format)).unwrap_or(wanted.format);
        if offered.alpha_modes.contains(&wgpu::CompositeAlphaMode::Opaque) {
            wanted.alpha_mode = wgpu::CompositeAlphaMode::Opaque;
        }
        Ok(Self {
            gpu: gpu.clone(),
            surface,
            wanted,
            is_configured: false,
            swaps_since_flush: SWAPS_BEFORE_PACING,
            has_failed: false,
        })
    }

    /// Shows what has been submitted so far. A window that is hidden or gone shows nothing, which is no error.
    pub fn present(&mut self, presenter: &mut Presenter, view: &View<'_>, occasion: Occasion) {
        let refreshes = match occasion {
            // A browser paces a page by its animation frames, and a change of mode would blank the canvas.
            _ if IN_BROWSER => 0,
            Occasion::Flush => 0,
            Occasion::Swap { .. } if self.swaps_since_flush < SWAPS_BEFORE_PACING => 0,
            Occasion::Swap { interval } => interval,
        };
        self.swaps_since_flush = if occasion == Occasion::Flush { 0 } else { self.swaps_since_flush.saturating_add(1) };
        let size = view.eyes[0].bounds();
        let present_mode = if refreshes > 0 { wgpu::PresentMode::AutoVsync } else { wgpu::PresentMode::AutoNoVsync };
        let wanted = wgpu::SurfaceConfiguration {
            width: size.width as u32,
            height: size.height as u32,
            present_mode,
            ..self.wanted.clone()
        };
        self.is_configured &= wanted == self.wanted;
        self.wanted = wanted;

        // wgpu has no intervals above 1, so the picture is queued that many times.
        let outcome = (0..refreshes.max(1)).try_for_each(|_| self.present_once(presenter, view));
        if let Err(why) = &outcome
            && !self.has_failed
        {
            log::warn!("a frame could not be shown in its window: {why}");
        }
        self.has_failed = outcome.is_err();
        if occasion == Occasion::Flush {
            self.gpu.wait_for_windows();
        }
    }

    fn present_once(&mut self, presenter: &mut Presenter, view: &View<'_>) -> Result<(), String> {
        use wgpu::CurrentSurfaceTexture as Current;
        let gpu = &self.gpu;
        gpu.wait_for_windows();
        for _attempt in 0..2 {
            if gpu.is_lost() {
                break;
            }
            if !self.is_configured {
                gpu.attempt(|device| self.surface.configure(device, &self.wanted))
                    .map_err(|error| error.to_string())?;
                self.is_configured = true;
            }
            match gpu.attempt(|_| self.surface.get_current_texture()).map_err(|error| error.to_string())? {
                Current::Success(frame) | Current::Suboptimal(frame) => {
                    presenter.draw(gpu, view, &frame.texture).map_err(|error| error.to_string())?;
                    gpu.0.courier.present(frame);
                    return Ok(());
                }
                Current::Timeout | Current::Occluded => return Ok(()),
                Current::Outdated | Current::Lost | Current::Validation => self.is_configured = false,
            }
        }
        Err("its surface is outdated or lost".to_owned())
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
