//! A window's surface: its configuration, its pacing, and what to do when it fails.

use std::sync::Arc;
use std::time::{Duration, Instant};

use wgpu::{CompositeAlphaMode as Alpha, PresentMode, TextureFormat};

use super::window::{Handles, Outlet, Showing};
use crate::gpu::device::IN_BROWSER;
use crate::gpu::{DeviceError, Gpu};

/// What a frame in a window that cannot be seen takes. wgpu does not tell the display's own.
pub(super) const REFRESH: Duration = Duration::from_micros(16_667);

pub(super) struct Swapchain {
    surface: wgpu::Surface<'static>,
    window: Arc<dyn Handles>,
    configuration: wgpu::SurfaceConfiguration,
    /// The size of the pictures that it is configured for, and whether it is paced.
    configured_for: Option<((u32, u32), bool)>,
}

impl Swapchain {
    pub fn new(gpu: &Gpu, window: Arc<dyn Handles>, showing: &Showing) -> Result<Self, DeviceError> {
        let surface = surface_of(gpu, &window)?;
        let offered = surface.get_capabilities(&gpu.0.adapter);
        let unfit = |what: &str| DeviceError(format!("{} cannot present {what}to it", gpu.info().name));
        let mut configuration = surface.get_default_config(&gpu.0.adapter, 1, 1).ok_or_else(|| unfit(""))?;

        // OpenGL's values reach the screen as they are, so a format that encodes them is the last resort. Of the others,
        // the first that is offered: a browser copies each frame that is in any other.
        let first_of = |wanted: &[TextureFormat]| offered.formats.iter().copied().find(|it| wanted.contains(it));
        configuration.format = match showing.is_deep {
            true => first_of(&[TextureFormat::Rgb10a2Unorm]).ok_or_else(|| unfit("10 bits "))?,
            false => first_of(&[TextureFormat::Bgra8Unorm, TextureFormat::Rgba8Unorm]).unwrap_or(configuration.format),
        };
        // Without alpha the pass writes 1, so any mode will do.
        let modes = if showing.has_alpha { &[Alpha::PreMultiplied, Alpha::Inherit][..] } else { &[Alpha::Opaque] };
        match modes.iter().find(|mode| offered.alpha_modes.contains(mode)) {
            Some(&mode) => configuration.alpha_mode = mode,
            None if showing.has_alpha && showing.outlet.is_some() => return Err(unfit("alpha ")),
            None if showing.has_alpha => log::warn!("{}, so the window is opaque", unfit("alpha ")),
            None => {}
        }
        Ok(Self { surface, window, configuration, configured_for: None })
    }

    /// The next image for a picture of `size`, or `None` while the window cannot be seen. This may wait for the display
    /// for as long as a second, so it holds no lock meanwhile.
    pub fn acquire(
        &mut self,
        gpu: &Gpu,
        size: (u32, u32),
        is_paced: bool,
        outlet: Option<&dyn Outlet>,
    ) -> Result<Option<wgpu::SurfaceTexture>, DeviceError> {
        use wgpu::CurrentSurfaceTexture as Current;
        let start = (!IN_BROWSER).then(Instant::now);
        let mut failures = 0;
        // An outdated surface is configured again, and one that fails after that is replaced. A window that is being
        // resized can outdate any number of them, and its frame is given up.
        for _ in (0..4).take_while(|_| !outlet.is_some_and(Outlet::is_hidden)) {
            // X11 allows only the window's own size, which the picture's may lag behind.
            let extent = || outlet.and_then(Outlet::size).unwrap_or(size);
            // wgpu panics if a surface that was never configured is asked for a texture.
            let is_configured =
                self.configured_for == Some((size, is_paced)) || self.configure(gpu, extent(), is_paced);
            self.configured_for = is_configured.then_some((size, is_paced));
            let is_resized = || extent() != (self.configuration.width, self.configuration.height);
            match is_configured.then(|| gpu.attempt(|_| self.surface.get_current_texture())) {
                Some(Ok(Current::Success(frame))) => return Ok(Some(frame)),
                Some(Ok(Current::Suboptimal(frame))) => {
                    self.configured_for.take_if(|_| is_resized());
                    return Ok(Some(frame));
                }
                Some(Ok(Current::Timeout | Current::Occluded)) => break,
                Some(Ok(Current::Outdated)) if outlet.is_none() || is_resized() => {}
                _ if gpu.is_lost() || failures == 2 => {
                    return Err(DeviceError("its surface is lost, and a new one does not work".to_owned()));
                }
                _ => failures += 1,
            }
            self.configured_for = None;
            if failures == 2 {
                let _queue = gpu.use_queue();
                self.surface = surface_of(gpu, &self.window)?;
            }
        }
        // Metal answers at once for a covered window, and the program would spin.
        if let Some(start) = start.filter(|_| is_paced) {
            std::thread::sleep(REFRESH.saturating_sub(start.elapsed()));
        }
        Ok(None)
    }

    fn configure(&mut self, gpu: &Gpu, (width, height): (u32, u32), is_paced: bool) -> bool {
        // `AutoVsync` would prefer `FifoRelaxed`, which tears a frame that is late.
        let present_mode = if is_paced { PresentMode::Fifo } else { PresentMode::AutoNoVsync };
        self.configuration = wgpu::SurfaceConfiguration { width, height, present_mode, ..self.configuration.clone() };
        let _queue = gpu.use_queue();
        let outcome = gpu.attempt(|device| self.surface.configure(device, &self.configuration));
        // Error scopes do not hear of a lost device.
        outcome.inspect_err(|error| log::info!("{error}")).is_ok() && !gpu.is_lost()
    }
}

fn surface_of(gpu: &Gpu, window: &Arc<dyn Handles>) -> Result<wgpu::Surface<'static>, DeviceError> {
    gpu.0.instance.create_surface(Arc::clone(window)).map_err(|error| DeviceError(error.to_string()))
}
