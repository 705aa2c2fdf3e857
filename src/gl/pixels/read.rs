//! `glReadPixels`, and the reading half of every copy out of the framebuffer.

use arrayvec::ArrayVec;

use super::memory::{Part, PixelsMut, layout};
use crate::Rect;
use crate::gl::framebuffer::{ColorRange, FramebufferTarget, Surface};
use crate::gl::{Context, Result};
use crate::gpu::Aspect;
use crate::pixel::{Clamp, Content, KeptImage, Luminance, PixelFormat, PixelType, StoreModes, Texels, Transfer};
use crate::types::Numeric;

/// One of the buffers that a read takes pixels from.
pub(in crate::gl) struct ReadSource {
    pub surface: Surface,
    pub content: Content,
}

/// The buffers of one read: two for depth and stencil together.
pub(in crate::gl) type ReadSources = ArrayVec<ReadSource, 2>;

impl Context {
    /// `glReadPixels`. Pixels outside the framebuffer leave their bytes as they were.
    ///
    /// Colours come from the [read buffer](Context::read_buffer), the bottom row first. This waits for the device,
    /// unless the pixels go to a pixel buffer.
    ///
    /// ```
    /// # use relicgl::*;
    /// # let gpu = Gpu::new(&GpuOptions::default())?;
    /// # let config = Config::default();
    /// # let drawable = Drawable::headless(&gpu, config, 4, 4)?;
    /// # let mut gl = Context::new(&gpu, config);
    /// # gl.make_current(Some(&drawable), Some(&drawable))?;
    /// gl.color(1.0, 0.0, 0.0, 1.0);
    /// gl.rect(-1.0, -1.0, 1.0, 0.0)?; // The lower half of 4×4 pixels.
    ///
    /// let mut column = [[0; 4]; 4];
    /// gl.read_pixels(Rect::new(0, 0, 1, 4), PixelFormat::Rgba, PixelType::UnsignedByte, column.as_flattened_mut())?;
    /// assert_eq!(column.map(|[red, ..]| red), [255, 255, 0, 0]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn read_pixels<'a>(
        &mut self,
        area: Rect,
        format: PixelFormat,
        ty: PixelType,
        pixels: impl Into<PixelsMut<'a>>,
    ) -> Result {
        self.outside_begin_end()?;
        self.check_encoding(format, ty)?;
        if self.is_es() {
            self.check_es_read(format, ty)?;
        }
        let layout = layout(self.pixels.pack, &self.read_size(area, format)?, format, ty)?;
        let sources = self.sources_to_pack(format)?;
        let inside = clip(area, &sources);
        #[cfg(feature = "period")]
        if format.is_color() && self.has_imaging() {
            return self.read_with_imaging(&sources[0], inside, layout, pixels.into());
        }
        let parts = sources.into_iter().filter_map(|ReadSource { surface, content }| {
            inside.map(|(area, [x, y])| Part { source: surface.subimage, content, area, offset: [x, y, 0] })
        });
        self.read_parts(layout, pixels.into(), parts, (self.pixels.transfer.clone(), Luminance::Sum))
    }

    /// The width and height of the image that a read of `area` gives. A convolution can make it smaller.
    pub fn read_size(&self, area: Rect, format: PixelFormat) -> Result<[u32; 2]> {
        let [width, height] = rect_size(area)?;
        let [width, height, _] =
            if format.is_color() { self.imaged_size([width, height, 1], 2) } else { [width, height, 1] };
        Ok([width, height])
    }

    /// As [`Context::read_sources`], for pixels that go to the program, and not to another image.
    pub(super) fn sources_to_pack(&mut self, format: PixelFormat) -> Result<ReadSources> {
        let mut sources = self.read_sources(format)?;
        if let Content::Color { clamp, .. } = &mut sources[0].content {
            let range = self.read_range();
            *clamp = match self.clamps_reads(range.is_float()) {
                true => Clamp::Unit,
                false if range == ColorRange::Signed => Clamp::Signed,
                false => Clamp::None,
            };
        }
        Ok(sources)
    }

    /// The buffers that pixels of this format are read from.
    pub(in crate::gl) fn read_sources(&mut self, format: PixelFormat) -> Result<ReadSources> {
        let mut sources = ReadSources::new();
        if format.has_depth() {
            sources.push(ReadSource { surface: self.read_surface(Aspect::Depth)?, content: Content::Depth });
        }
        if format.has_stencil() {
            sources.push(ReadSource { surface: self.read_surface(Aspect::Stencil)?, content: Content::Stencil });
        }
        if sources.is_empty() {
            let surface = self.read_surface(Aspect::Color)?;
            let storage = surface.subimage.format();
            let indexed = self.config.color_index && self.framebuffers.binding(FramebufferTarget::Read) == 0;
            let content = match (indexed, format) {
                _ if format.is_integer() != storage.is_integer() => {
                    let held = if storage.is_integer() { "holds" } else { "does not hold" };
                    return Err(invalid_operation!("{format}: the read buffer {held} whole numbers"));
                }
                _ if storage.is_integer() => Content::Integer { storage, channels: surface.channels },
                (true, _) => Content::Index,
                (false, PixelFormat::ColorIndex) => {
                    return Err(invalid_operation!("{format}: the read buffer holds colours, not indices"));
                }
                (false, _) => {
                    let clamp = if storage.is_float() || storage.is_snorm() { Clamp::None } else { Clamp::Unit };
                    Content::Color { storage, channels: surface.channels, clamp }
                }
            };
            sources.push(ReadSource { surface, content });
        }
        Ok(sources)
    }

    /// Reads `area`, which lies inside `source`, with no loss and no transfer operations: they apply on the way back.
    pub(in crate::gl) fn read_unchanged(&mut self, source: &ReadSource, area: Rect) -> Result<KeptImage> {
        let (content, size) = (source.content, rect_size(area)?);
        let mut image = KeptImage::for_texels(content, size)?;
        self.recorder.read(&source.surface.subimage, content.aspect(), area, |bytes, stride| {
            image.view_mut().pack(Texels { content, bytes, stride }, &Transfer::default(), Luminance::Red);
        })?;
        Ok(image)
    }
}

impl KeptImage {
    /// Room for texels of this content, with no loss.
    pub(super) fn for_texels(content: Content, size: [u32; 2]) -> Result<Self> {
        let (format, ty) = match content {
            Content::Color { .. } => (PixelFormat::Rgba, PixelType::Float),
            Content::Integer { storage, .. } if storage.numeric() == Numeric::Int => {
                (PixelFormat::RgbaInteger, PixelType::Int)
            }
            Content::Integer { .. } => (PixelFormat::RgbaInteger, PixelType::UnsignedInt),
            Content::Index => (PixelFormat::ColorIndex, PixelType::UnsignedByte),
            Content::Depth => (PixelFormat::DepthComponent, PixelType::Float),
            Content::Stencil => (PixelFormat::StencilIndex, PixelType::UnsignedByte),
        };
        Self::new(layout(StoreModes::TIGHT, &size, format, ty)?)
    }
}

/// The width and height of a rectangle that a program gave.
pub(in crate::gl) fn rect_size(area: Rect) -> Result<[u32; 2]> {
    match (area.width.try_into(), area.height.try_into()) {
        (Ok(width), Ok(height)) => Ok([width, height]),
        _ => Err(invalid_value!("the size {}x{} is negative", area.width, area.height)),
    }
}

/// The part of `area` that exists in every source, and its offset within `area`.
pub(in crate::gl) fn clip(area: Rect, sources: &[ReadSource]) -> Option<(Rect, [u32; 2])> {
    let inside = sources.iter().fold(area, |area, source| area.intersection(source.surface.subimage.bounds()));
    (!inside.is_empty()).then(|| (inside, [inside.x.abs_diff(area.x), inside.y.abs_diff(area.y)]))
}
