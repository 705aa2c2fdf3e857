//! Frames as pixels in memory, for windows that have no swapchain and for pixmaps.
//!
//! A software device's images are in memory already. Its swapchain adds a pass over every pixel, and on X11 sends them
//! all through a socket, which together cost more than most frames of an old program.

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
    /// The texels are `Rgb10A2`, and not `Rgba8`.
    is_deep: bool,
    has_alpha: bool,
}

impl Frame<'_> {
    /// From the top down.
    fn rows(&self) -> impl Iterator<Item = &[u8]> {
        let (length, height) = (4 * self.width as usize, self.height as usize);
        (0..height)
            .map(move |y| &self.texels[self.stride * if self.starts_at_top { y } else { height - 1 - y }..][..length])
    }

    /// Writes four bytes a pixel (blue, green, red and alpha), from the top row down and with no gaps.
    pub fn copy_as_bgra(&self, pixels: &mut [u8]) {
        if self.is_deep {
            for (pixel, [red, green, blue, alpha]) in pixels.chunks_exact_mut(4).zip(self.colors()) {
                pixel.copy_from_slice(&[blue, green, red, alpha].map(|value| ((u32::from(value) + 128) / 257) as u8));
            }
            return;
        }
        for (row, texels) in pixels.chunks_exact_mut(4 * self.width as usize).zip(self.rows()) {
            pixel::to_bgra(texels, self.has_alpha, row);
        }
    }

    /// Red, green, blue and alpha of each pixel, from the top row down.
    pub fn colors(&self) -> impl Iterator<Item = [u16; 4]> {
        self.rows().flat_map(|row| row.as_chunks().0).map(|&texel: &[u8; 4]| {
            let mut color = texel.map(|byte| 257 * u16::from(byte));
            if self.is_deep {
                let field =
                    |shift: u32, most: u32| ((u32::from_le_bytes(texel) >> shift & most) * 0xffff + most / 2) / most;
                color = [field(0, 1023), field(10, 1023), field(20, 1023), field(30, 3)].map(|value| value as u16);
            }
            color[3] |= if self.has_alpha { 0 } else { u16::MAX };
            color
        })
    }
}

/// Brings frames to the CPU.
pub(crate) struct FrameReader {
    recorder: Recorder,
    /// What the presenting pass draws to, for the views that need one.
    combined: Option<Image>,
}

impl FrameReader {
    pub fn new(gpu: &Gpu) -> Self {
        Self { recorder: Recorder::new(gpu), combined: None }
    }

    /// Hands what has been submitted so far to `take`. `release` is called once the view's images are free again.
    pub fn read<T>(
        &mut self,
        gpu: &Gpu,
        presenter: &mut Presenter,
        view: &View,
        release: &dyn Fn(),
        take: impl FnOnce(&Frame<'_>) -> T,
    ) -> Result<T, DeviceError> {
        let mut source = view.eyes[0].clone();
        let (area, format) = (source.bounds(), source.format().linear());
        let (width, height) = (area.width as u32, area.height as u32);
        let is_combined = view.mode != StereoMode::Left || view.palette.is_some() || view.marks.is_some();
        if is_combined {
            let description = ImageDescription::flat(format, width, height);
            let kept = self.combined.take().filter(|image| *image.description() == description);
            let image = self.combined.insert(kept.map_or_else(|| gpu.create_image(description), Ok)?);
            presenter.draw(gpu, view, image.texture())?;
            source = image.subimage(0, 0);
        }
        let read = self.recorder.start_read(&source, Aspect::Color, area)?;
        release();
        let (is_deep, has_alpha) = (format == Format::Rgb10A2, view.has_alpha);
        read.finish(|texels, stride| {
            take(&Frame { width, height, texels, stride, starts_at_top: is_combined, is_deep, has_alpha })
        })
    }
}
