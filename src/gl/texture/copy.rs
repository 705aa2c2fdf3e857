//! `glCopyTexImage` and `glCopyTexSubImage`: from the read buffer into a texture.

use super::image::{ImageDefinition, KnownTexels, Region};
use super::storage::TextureImage;
use super::{ImageTarget, TextureTarget, es};
use crate::Rect;
use crate::gl::pixels::read::{ReadSource, ReadSources, clip, rect_size};
use crate::gl::{Context, Result};
use crate::gpu::{Blit, Format};
use crate::pixel::{BaseFormat, Clamp, Content, InternalFormat, PixelFormat};
use crate::types::Swizzle;

impl Context {
    /// `glCopyTexImage1D` and `glCopyTexImage2D`, from the pixels whose lower left one is (`x`, `y`).
    pub fn copy_tex_image(&mut self, target: ImageTarget, definition: ImageDefinition, x: i32, y: i32) -> Result {
        command!(self.copy_tex_image(target, definition, x, y));
        let format = definition.internal_format;
        if target.texture().axes() == 3 {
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
        let sources = self.read_sources(match format.base() {
            BaseFormat::Depth => PixelFormat::DepthComponent,
            BaseFormat::DepthStencil => PixelFormat::DepthStencil,
            _ if format.is_integer() => PixelFormat::RgbaInteger,
            _ => PixelFormat::Rgba,
        })?;
        if self.is_es() {
            es::check_copy(sources[0].surface.channels, format)?;
        }
        Ok(sources)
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
        if image.target == TextureTarget::Texture1DArray && region.size[1] != 1 {
            for row in 0..region.size[1] as i32 {
                let layer =
                    Region { offset: [region.offset[0], region.offset[1] + row, 0], size: [region.size[0], 1, 1] };
                self.copy_region(image, layer, 1, sources, [at[0], at[1].saturating_add(row)])?;
            }
            return Ok(None);
        }
        let (whole, z) = region.turned(image.target).place_in(image);
        let Some(target) = image.slice(z) else { return Ok(None) };
        let Some((from, [right, up])) = clip(Rect { x: at[0], y: at[1], ..whole }, sources) else { return Ok(None) };
        let to = Rect { x: whole.x + right as i32, y: whole.y + up as i32, ..from };
        for source in sources {
            // Floats that stand in for another format would keep values that it cannot have.
            let stands_in = matches!(image.storage, Format::Rgba16Float | Format::Rgba32Float);
            let clamps = match source.content {
                Content::Integer { storage, .. } => storage.numeric() != image.storage.numeric(),
                _ => stands_in && image.form.format.clamp() != Clamp::None,
            };
            let converts = source.content == Content::Index || image.form.format.has_blocks() || clamps;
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
