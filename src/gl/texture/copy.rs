//! `glCopyTexImage` and `glCopyTexSubImage`: from the read buffer into a texture.

use super::ImageTarget;
use super::image::{ImageDefinition, KnownTexels, Region};
use super::storage::TextureImage;
use crate::Rect;
use crate::gl::pixels::read::{ReadSource, ReadSources, clip, rect_size};
use crate::gl::{Context, Result};
use crate::gpu::Blit;
use crate::pixel::{BaseFormat, Content, InternalFormat, PixelFormat};
use crate::types::Swizzle;

impl Context {
    /// `glCopyTexImage1D` and `glCopyTexImage2D`, from the pixels whose lower left one is (`x`, `y`).
    pub fn copy_tex_image(&mut self, target: ImageTarget, definition: ImageDefinition, x: i32, y: i32) -> Result {
        command!(self.copy_tex_image(target, definition, x, y));
        let format = definition.internal_format;
        if target == ImageTarget::Texture3D {
            return Err(invalid_enum!("{target}: a copy defines flat images only"));
        } else if format.is_component_count() {
            return Err(invalid_enum!("a copy needs a named internal format, not {format}"));
        } else if format.index_bits().is_some() {
            return Err(invalid_enum!("a copy cannot define an image in {format}"));
        }
        let (region, axes) = (definition.region(target.texture()), target.texture().axes());
        let definition = self.imaged_definition(target.texture(), definition);
        self.check_definition(target.texture(), definition)?;
        self.check_capacity(target.texture(), definition)?;
        let sources = self.copy_sources(format)?;
        self.note_copy(target, &sources);
        self.change_image(target, definition.level, |gl, texture| {
            let image = gl.define_image(texture, target, definition)?;
            gl.copy_region(image, region, axes, &sources, [x, y])
        })
    }

    /// `glCopyTexSubImage1D`, `glCopyTexSubImage2D` and `glCopyTexSubImage3D`: the pixels of `area` go to `offset`.
    pub fn copy_tex_sub_image(&mut self, target: ImageTarget, level: u32, offset: [i32; 3], area: Rect) -> Result {
        command!(self.copy_tex_sub_image(target, level, offset, area));
        let [width, height] = rect_size(area)?;
        let region = Region { offset, size: [width, height, 1] };
        // The texture may be attached to the read framebuffer, so it must not be locked while that is looked at.
        let object = self.current_texture(target.texture());
        let axes = target.texture().axes().min(2);
        let filled = self.imaged_region(&object.lock(), target, level, region, axes);
        let format = self.image_holding(&mut object.lock(), target, level, filled)?.form.format;
        if format.index_bits().is_some() {
            return Err(invalid_operation!("pixels cannot be copied to an image in {format}"));
        }
        let sources = self.copy_sources(format)?;
        self.note_copy(target, &sources);
        self.change_image(target, level, |gl, texture| {
            let image = gl.image_holding(texture, target, level, filled)?;
            gl.copy_region(image, region, axes, &sources, [area.x, area.y])
        })
    }

    fn copy_sources(&mut self, format: InternalFormat) -> Result<ReadSources> {
        if !format.is_ordinary() && !format.has_colors() {
            return Err(invalid_operation!("pixels cannot be copied to an image in {format}"));
        }
        self.read_sources(match format.base() {
            BaseFormat::Depth => PixelFormat::DepthComponent,
            BaseFormat::DepthStencil => PixelFormat::DepthStencil,
            _ => PixelFormat::Rgba,
        })
    }

    /// `region` has the size of the pixels, before any convolution. Texels whose pixels lie outside the framebuffer stay
    /// as they are.
    fn copy_region(
        &mut self,
        image: &mut TextureImage,
        region: Region,
        axes: usize,
        sources: &[ReadSource],
        at: [i32; 2],
    ) -> Result<KnownTexels> {
        let (whole, z) = region.place_in(image);
        let Some(target) = image.slice(z) else { return Ok(None) };
        let Some((from, [right, up])) = clip(Rect { x: at[0], y: at[1], ..whole }, sources) else { return Ok(None) };
        let to = Rect { x: whole.x + right as i32, y: whole.y + up as i32, ..from };
        for source in sources {
            let converts = source.content == Content::Index || image.form.format.is_s3tc();
            if converts || self.transfer_changes(source.content) {
                let pixels = self.read_unchanged(source, from)?;
                let [x, y, z] = region.offset;
                self.transfer_region(image, [x + right as i32, y + up as i32, z], pixels.view(), axes, false)?;
            } else {
                let blit = Blit::exact(&source.surface.subimage, from, &target, to, source.content.aspect());
                let swizzle = Swizzle::read(source.surface.channels).stored_in(image.storage);
                self.recorder.blit(&Blit { swizzle, ..blit })?;
            }
        }
        Ok(None)
    }
}
