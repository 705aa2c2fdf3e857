//! `glDrawPixels` and `glCopyPixels`: both come to an image on the device, which [`crate::gl::draw`] turns into fragments.

use super::memory::{Pixels, layout};
use super::read::{clip, rect_size};
use crate::Rect;
use crate::gl::framebuffer::Surface;
use crate::gl::geometry::feedback::PixelCommand;
use crate::gl::{Context, Result};
use crate::gpu::{Aspect, Channels, Format};
use crate::pixel::{Clamp, ClientImage, Content, PixelFormat, PixelType};

/// Larger images are drawn in squares of this size, which every device can hold.
const TILE: u32 = 2048;

gl_enum! {
    /// What `glCopyPixels` copies.
    pub enum CopyKind: "a kind of pixel to copy" {
        Color = GL_COLOR,
        Depth = GL_DEPTH,
        Stencil = GL_STENCIL,
        DepthStencil = GL_DEPTH_STENCIL,
    }
}

impl Context {
    /// `glDrawPixels`
    pub fn draw_pixels<'a>(
        &mut self,
        width: u32,
        height: u32,
        format: PixelFormat,
        ty: PixelType,
        pixels: impl Into<Pixels<'a>>,
    ) -> Result {
        let layout = match self.check_encoding(format, ty) {
            _ if format.is_integer() && self.is_gl3() => {
                Err(invalid_operation!("{format}: whole numbers cannot be drawn"))
            }
            checked => checked.and_then(|()| layout(self.pixels.unpack, &[width, height], format, ty)),
        };
        self.image_command(layout, pixels.into(), move |gl, image| {
            gl.check_pixel_destination(format)?;
            if !gl.rasterizes(PixelCommand::DrawPixels) {
                return Ok(());
            }
            let Some(image) = image else { return Ok(()) };
            let (paired, origin) = (format == PixelFormat::DepthStencil, gl.raster_origin());
            if paired {
                gl.draw_client_image(image, Content::Stencil, paired, origin)?;
            }
            gl.draw_client_image(image, gl.drawn_content(format, ty), paired, origin)?;
            gl.expire_snapshots();
            Ok(())
        })
    }

    /// `glCopyPixels`. Pixels from outside the framebuffer make no fragments.
    pub fn copy_pixels(&mut self, area: Rect, kind: CopyKind) -> Result {
        command!(self.copy_pixels(area, kind));
        rect_size(area)?;
        let format = match kind {
            CopyKind::Color if self.draw_visual().index_bits > 0 => PixelFormat::ColorIndex,
            CopyKind::Color => PixelFormat::Rgba,
            CopyKind::Depth => PixelFormat::DepthComponent,
            CopyKind::Stencil => PixelFormat::StencilIndex,
            CopyKind::DepthStencil => PixelFormat::DepthStencil,
        };
        self.check_pixel_destination(format)?;
        if kind == CopyKind::Depth && self.draw_visual().depth_bits == 0 {
            return Err(invalid_operation!("{kind}: the framebuffer has no depth buffer"));
        }
        let sources = self.read_sources(format)?;
        if !self.rasterizes(PixelCommand::CopyPixels) {
            return Ok(());
        }
        let Some((inside, offset)) = clip(area, &sources) else { return Ok(()) };
        let (paired, origin) = (kind == CopyKind::DepthStencil, self.zoomed(self.raster_origin(), offset));
        for source in &sources {
            let content = match source.content {
                Content::Color { .. } | Content::Index => self.drawn_content(format, PixelType::Float),
                content => content,
            };
            let converts = (source.content == Content::Index) != (content == Content::Index);
            if converts || self.transfer_changes(source.content) {
                let image = self.read_unchanged(source, inside)?;
                self.draw_client_image(image.view(), content, paired, origin)?;
            } else {
                self.draw_surface(&source.surface, content, paired, inside, origin)?;
            }
        }
        Ok(())
    }

    pub(super) fn raster_origin(&self) -> [f32; 2] {
        [self.state.raster.window[0], self.state.raster.window[1]]
    }

    /// Where the pixel at `offset` of an image lands, if its first lands at `origin`.
    fn zoomed(&self, origin: [f32; 2], offset: [u32; 2]) -> [f32; 2] {
        [0, 1].map(|axis| origin[axis] + offset[axis] as f32 * self.pixels.zoom[axis])
    }

    fn check_pixel_destination(&mut self, format: PixelFormat) -> Result {
        self.check_draw_framebuffer()?;
        let visual = self.draw_visual();
        if format.has_stencil() && visual.stencil_bits == 0 {
            Err(invalid_operation!("{format}: the framebuffer has no stencil buffer"))
        } else if format == PixelFormat::DepthStencil && visual.depth_bits == 0 {
            Err(invalid_operation!("{format}: the framebuffer has no depth buffer"))
        } else if visual.index_bits > 0 && format.is_color() {
            Err(invalid_operation!("{format}: the framebuffer holds indices, not colours"))
        } else {
            Ok(())
        }
    }

    /// What pixels become on their way to the framebuffer. For depth and stencil together, it is the depth.
    fn drawn_content(&self, format: PixelFormat, ty: PixelType) -> Content {
        match format {
            PixelFormat::DepthComponent | PixelFormat::DepthStencil => Content::Depth,
            PixelFormat::StencilIndex => Content::Stencil,
            PixelFormat::ColorIndex if self.draw_visual().index_bits > 0 => Content::Index,
            _ => {
                use PixelType::{UnsignedByte, UnsignedInt8888, UnsignedInt8888Rev};
                let bytes = matches!(ty, UnsignedByte | UnsignedInt8888 | UnsignedInt8888Rev);
                let exact = bytes && format.is_color() && !self.pixels.transfer.changes_colors() && !self.has_imaging();
                let clamp = if self.is_gl3() && !self.clamps_fragments() { Clamp::None } else { Clamp::Unit };
                let is_narrow = clamp == Clamp::Unit && self.draw_visual().color_bits.iter().all(|&bits| bits <= 8);
                let storage = match exact || is_narrow {
                    true => Format::Rgba8,
                    false => self.gpu().storage_for(Format::Rgba32Float, 1),
                };
                Content::Color { storage, channels: Channels::Rgba, clamp: if exact { Clamp::Unit } else { clamp } }
            }
        }
    }

    fn draw_client_image(
        &mut self,
        image: ClientImage<'_>,
        content: Content,
        paired: bool,
        origin: [f32; 2],
    ) -> Result {
        let draw = |gl: &mut Self, image: ClientImage<'_>| gl.draw_tiles(image, content, paired, origin);
        match content {
            _ if image.layout().is_empty() => Ok(()),
            Content::Color { .. } => self.with_imaging(image, 2, draw),
            _ => draw(self, image),
        }
    }

    fn draw_tiles(&mut self, image: ClientImage<'_>, content: Content, paired: bool, origin: [f32; 2]) -> Result {
        let [width, height, _] = image.layout().size();
        for y in (0..height).step_by(TILE as usize) {
            for x in (0..width).step_by(TILE as usize) {
                let (width, height) = (TILE.min(width - x), TILE.min(height - y));
                let tile = image.crop([x, y, 0], [width, height, 1]);
                let subimage = self.recorder.scratch(content.storage(), width, height)?;
                let area = Rect::sized(width, height);
                self.recorder.upload_rows(
                    &subimage,
                    Aspect::Color,
                    area,
                    &mut tile.rows(content, &self.pixels.transfer),
                )?;
                let surface = Surface { subimage, channels: Channels::Rgba };
                self.draw_surface(&surface, content, paired, area, self.zoomed(origin, [x, y]))?;
            }
        }
        Ok(())
    }

    /// Depths that are `paired` with stencil values are written as those are, past the fragment operations.
    fn draw_surface(
        &mut self,
        image: &Surface,
        content: Content,
        paired: bool,
        area: Rect,
        origin: [f32; 2],
    ) -> Result {
        match content {
            Content::Depth if paired => self.write_depth_image(image, area, origin),
            _ => self.draw_image(image, content.aspect(), area, origin),
        }
    }
}
