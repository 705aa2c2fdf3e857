//! A window's surface: its configuration, its pacing, and what to do when it fails.

use std::sync::Arc;

use raw_window_handle::{HasDisplayHandle, HasWindowHandle};

use super::window::Occasion;
use crate::gpu::device::IN_BROWSER;
use crate::gpu::{DeviceError, Gpu, Presenter, SetupError, View};

/// A program that both swaps and flushes its front is not paced: changing the mode rebuilds the swapchain.
const SWAPS_BEFORE_PACING: u32 = 8;

type MakeSurface = dyn Fn(&wgpu::Instance) -> Result<wgpu::Surface<'static>, wgpu::CreateSurfaceError> + Send + Sync;

pub(super) struct Swapchain {
    surface: wgpu::Surface<'static>,
    make_surface: Box<MakeSurface>,
    wanted: wgpu::SurfaceConfiguration,
    is_configured: bool,
    swaps_since_flush: u32,
}

impl Swapchain {
    pub fn new(
        gpu: &Gpu,
        window: impl HasWindowHandle + HasDisplayHandle + Send + Sync + 'static,
    ) -> Result<Self, SetupError> {
        let window = Arc::new(window);
        let make_surface: Box<MakeSurface> = Box::new(move |instance| instance.create_surface(Arc::clone(&window)));
        let surface = make_surface(&gpu.0.instance).map_err(|error| SetupError::Window(error.to_string()))?;
        let offered = surface.get_capabilities(&gpu.0.adapter);
        let unfit = || SetupError::Window(format!("{} cannot present to it", gpu.info().name));
        let mut wanted = surface.get_default_config(&gpu.0.adapter, 1, 1).ok_or_else(unfit)?;
        // OpenGL's values reach the screen as they are, so a format that encodes them is the last resort.
        let plain = [wgpu::TextureFormat::Bgra8Unorm, wgpu::TextureFormat::Rgba8Unorm];
        // Of the others, the first that is offered: a browser copies each frame that is in any other.
        wanted.format = offered.formats.iter().copied().find(|format| plain.contains(format)).unwrap_or(wanted.format);
        if offered.alpha_modes.contains(&wgpu::CompositeAlphaMode::Opaque) {
            wanted.alpha_mode = wgpu::CompositeAlphaMode::Opaque;
        }
        Ok(Self { surface, make_surface, wanted, is_configured: false, swaps_since_flush: SWAPS_BEFORE_PACING })
    }

    pub fn present(
        &mut self,
        gpu: &Gpu,
        presenter: &mut Presenter,
        view: &View<'_>,
        occasion: Occasion,
    ) -> Result<(), DeviceError> {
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
        for _ in 0..refreshes.max(1) {
            gpu.wait_for_windows();
            let Some(frame) = self.acquire(gpu)? else { break };
            presenter.draw(gpu, view, &frame.texture)?;
            let queue = gpu.0.queue.clone();
            gpu.0.courier.run(move || queue.present(frame));
        }
        Ok(())
    }

    /// `None` while the window cannot be seen.
    fn acquire(&mut self, gpu: &Gpu) -> Result<Option<wgpu::SurfaceTexture>, DeviceError> {
        use wgpu::CurrentSurfaceTexture as Current;
        // An outdated surface is configured again, and one that fails after that is replaced.
        for attempt in 0..3 {
            if attempt == 2 {
                self.surface = (self.make_surface)(&gpu.0.instance).map_err(|error| DeviceError(error.to_string()))?;
            }
            // wgpu panics if a surface that was never configured is asked for a texture.
            self.is_configured = self.is_configured || self.configure(gpu);
            match self.is_configured.then(|| gpu.attempt(|_| self.surface.get_current_texture())) {
                Some(Ok(Current::Success(frame) | Current::Suboptimal(frame))) => return Ok(Some(frame)),
                Some(Ok(Current::Timeout | Current::Occluded)) => return Ok(None),
                _ if gpu.is_lost() => break,
                _ => self.is_configured = false,
            }
        }
        Err(DeviceError("its surface is lost, and a new one does not work".to_owned()))
    }

    fn configure(&self, gpu: &Gpu) -> bool {
        let outcome = gpu.attempt(|device| self.surface.configure(device, &self.wanted));
        // Error scopes do not hear of a lost device.
        outcome.inspect_err(|error| log::info!("{error}")).is_ok() && !gpu.is_lost()
    }
}
