//! A window that takes its frames as pixels in memory.
//!
//! A software device's images are in memory already. Its swapchain adds a pass over every pixel, and on X11 sends them
//! all through a socket, which together cost more than most frames of an old program.

use std::sync::Arc;

use parking_lot::Mutex;

use crate::gpu::{Aspect, DeviceError, Format, Gpu, Image, ImageDescription, Presenter, Recorder, StereoMode, View};
use crate::pixel;

/// A finished frame.
#[doc(hidden)]
#[derive(Debug)]
pub struct Frame<'a> {
    pub width: u32,
    pub height: u32,
    texels: &'a [u8],
    stride: usize,
    starts_at_top: bool,
}

impl Frame<'_> {
    /// Writes four bytes a pixel (blue, green, red and 255), from the top row down and with no gaps.
    pub fn copy_as_bgra(&self, pixels: &mut [u8]) {
        let (length, height) = (4 * self.width as usize, self.height as usize);
        for (y, row) in pixels.chunks_exact_mut(length).take(height).enumerate() {
            let start = self.stride * if self.starts_at_top { y } else { height - 1 - y };
            pixel::to_opaque_bgra(&self.texels[start..start + length], row);
        }
    }
}

type Show = dyn FnMut(&Frame<'_>) + Send;

pub(super) struct MemoryWindow {
    shared: Arc<Mutex<(Recorder, Box<Show>)>>,
    /// What the presenting pass draws to, for the views that need one.
    combined: Option<Image>,
}

impl MemoryWindow {
    pub fn new(gpu: &Gpu, show: Box<Show>) -> Self {
        Self { shared: Arc::new(Mutex::new((Recorder::new(gpu), show))), combined: None }
    }

    /// Starts to copy what has been submitted so far. The courier shows it when it is there.
    pub fn present(&mut self, gpu: &Gpu, presenter: &mut Presenter, view: &View<'_>) -> Result<(), DeviceError> {
        let area = view.eyes[0].bounds();
        let is_combined =
            view.mode != StereoMode::Left || view.palette.is_some() || view.eyes[0].format().linear() != Format::Rgba8;
        let mut source = view.eyes[0].clone();
        if is_combined {
            let description = ImageDescription::flat(Format::Rgba8, area.width as u32, area.height as u32);
            let kept = self.combined.take().filter(|image| *image.description() == description);
            let image = self.combined.insert(kept.map_or_else(|| gpu.create_image(description), Ok)?);
            presenter.draw(gpu, view, image.texture())?;
            source = image.subimage(0, 0);
        }
        gpu.wait_for_windows();
        let read = self.shared.lock().0.start_read(&source, Aspect::Color, area)?;
        let shared = Arc::clone(&self.shared);
        gpu.0.courier.run(move || {
            let (_, show) = &mut *shared.lock();
            let (width, height) = (area.width as u32, area.height as u32);
            // Only a lost device fails here, and that has been reported.
            _ = read
                .finish(|texels, stride| show(&Frame { width, height, texels, stride, starts_at_top: is_combined }));
        });
        Ok(())
    }
}
