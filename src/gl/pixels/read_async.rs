//! `glReadPixels` for callers that cannot block, as in a browser.

use super::memory::layout;
use super::read::{ReadSource, clip};
use crate::Rect;
use crate::gl::{Context, Result};
use crate::pixel::{KeptImage, Luminance, PixelFormat, PixelType, StoreModes, Texels};

impl Context {
    /// [`Context::read_pixels`] without blocking a browser. The future gives the pixels as they are at this call, and
    /// the context can go on drawing meanwhile. Natively, it blocks when it is polled.
    ///
    /// Rows go from the bottom up with nothing between them, whatever the pack modes. Pixels outside the framebuffer
    /// are zero.
    pub fn read_pixels_async(
        &mut self,
        area: Rect,
        format: PixelFormat,
        ty: PixelType,
    ) -> Result<impl Future<Output = Result<Vec<u8>>> + use<>> {
        self.outside_begin_end()?;
        self.check_encoding(format, ty)?;
        let mut image = KeptImage::new(layout(StoreModes::TIGHT, &self.read_size(area, format)?, format, ty)?)?;
        let sources = self.sources_to_pack(format)?;
        let mut reads = Vec::new();
        if let Some((inside, [x, y])) = clip(area, &sources) {
            for ReadSource { surface, content } in &sources {
                let read = self.recorder.start_read(&surface.subimage, content.aspect(), inside)?;
                reads.push((read, *content, [x, y, 0], [inside.width as u32, inside.height as u32, 1]));
            }
        }
        let transfer = self.pixels.transfer.clone();
        #[cfg(feature = "period")]
        let imaging = (format.is_color() && self.has_imaging()).then(|| self.imaging(2));
        Ok(async move {
            for (read, content, offset, size) in reads {
                read.arrival().await;
                #[cfg(feature = "period")]
                if let Some(imaging) = &imaging {
                    let mut unchanged = KeptImage::for_texels(content, [size[0], size[1]])?;
                    read.take(|bytes, stride| {
                        let texels = Texels { content, bytes, stride };
                        unchanged.view_mut().pack(texels, &Default::default(), Luminance::Red);
                    })?;
                    imaging.read(unchanged.view(), content, &transfer, &mut image.view_mut(), offset)?;
                    continue;
                }
                read.take(|bytes, stride| {
                    let texels = Texels { content, bytes, stride };
                    image.view_mut().crop(offset, size).pack(texels, &transfer, Luminance::Sum);
                })?;
            }
            Ok(image.view_mut().bytes().to_vec())
        })
    }
}
