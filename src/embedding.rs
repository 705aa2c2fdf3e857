//! The methods that pass textures between OpenGL and a program that uses wgpu itself.

use crate::{Attachment, ColorBuffer, Context, Drawable, PlaneTexture, Result, StereoMode};

/// Embedding. Each method that returns a [`PlaneTexture`] first submits the context's commands, so whatever the program
/// submits next comes after them. The program must submit its own work before the next OpenGL command that depends on it.
impl Context {
    /// One plane of the current draw drawable, such as `BackLeft` or `Aux2`, to sample or copy from. It has one sample.
    ///
    /// ```
    /// # use relicgl::*;
    /// # let gpu = Gpu::new(&GpuOptions::default())?;
    /// # let config = Config { aux_buffers: 1, ..Config::default() };
    /// # let drawable = Drawable::headless(&gpu, config, 64, 48)?;
    /// # let mut gl = Context::new(&gpu, config);
    /// # gl.make_current(Some(&drawable), Some(&drawable))?;
    /// gl.draw_buffer(ColorBuffer::Aux0)?;
    /// gl.clear(BufferMask::COLOR)?;
    /// let aux = gl.plane_texture(ColorBuffer::Aux0)?;
    /// let resource = wgpu::BindingResource::TextureView(&aux.view);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn plane_texture(&mut self, plane: ColorBuffer) -> Result<PlaneTexture> {
        let image = self.lend_plane(plane)?;
        Ok(self.gpu().lend(&image, 1))
    }

    /// As [`Context::plane_texture`], for both eyes of `Front` or `Back`: an array view with left at 0 and right at 1.
    pub fn eyes_texture(&mut self, side: ColorBuffer) -> Result<PlaneTexture> {
        let left = self.lend_eyes(side)?;
        Ok(self.gpu().lend(&left, 2))
    }

    /// One plane of the current draw drawable, or its depth and stencil, for a wgpu pass to draw to. It has as many
    /// samples as the drawable. Depths are OpenGL's window depths, from 0 to 1.
    pub fn plane_attachment(&mut self, buffer: Attachment) -> Result<PlaneTexture> {
        let image = self.lend_attachment(buffer)?;
        Ok(self.gpu().lend(&image, 1))
    }

    /// As [`Context::renderbuffer_storage`], but the storage is the first level of one layer of `texture`. Attach the
    /// renderbuffer to a framebuffer object to draw there, and [flush](Context::flush) before using the result.
    ///
    /// OpenGL's bottom row is the texture's row 0. The texture needs the usages `RENDER_ATTACHMENT`, `TEXTURE_BINDING`,
    /// `COPY_SRC` and `COPY_DST`, a number of samples that a drawable can have, and one of these formats:
    ///
    /// - `Rgba8Unorm`, `Rgb10a2Unorm` or `Rgba16Float`
    /// - `Depth16Unorm`, `Depth24PlusStencil8`, `Depth32Float` or `Depth32FloatStencil8`
    /// - `Rgba8UnormSrgb` with `Rgba8Unorm` in its view formats. OpenGL's values are stored as they are.
    /// - `Rgba16Unorm` or `Rgba32Float`, if the device can filter and blend them
    ///
    /// It must not be destroyed while the renderbuffer has it.
    pub fn renderbuffer_storage_wgpu(&mut self, texture: &wgpu::Texture, layer: u32) -> Result {
        let image = self.gpu().borrow(texture, layer).map_err(|why| invalid_operation!("{why}"))?;
        self.renderbuffer_storage_from(image)
    }
}

impl Drawable {
    /// Draws the front buffers to `target` as a window would show them in `mode`: **top row first**, opaque, through the
    /// palette if there is one, and stretched to the target's size. It has all that has been flushed or swapped.
    ///
    /// `target` may be a surface texture. An sRGB or float format gets linear light, so the picture looks the same.
    pub fn present_to(&self, target: &wgpu::Texture, mode: StereoMode) -> Result {
        let gpu = self.gpu();
        gpu.check_screen(target).map_err(|why| invalid_operation!("{why}"))?;
        self.with_front(mode, |presenter, view| {
            if view.eyes[0].image.is_texture(target) {
                return Err(invalid_operation!("the texture is the drawable's own"));
            }
            Ok(presenter.draw(gpu, view, target)?)
        })?
    }
}
