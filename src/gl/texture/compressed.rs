//! Texture images that a program gives or takes as blocks.

use super::image::{ImageDefinition, KnownTexels, Region};
use super::storage::TextureImage;
use super::{ImageTarget, TextureTarget};
use crate::gl::pixels::memory::{Pixels, PixelsMut, opaque_layout};
use crate::gl::{Context, Result};
use crate::pixel::{ClientImage, InternalFormat, Layout, blocks};

impl Context {
    /// `glCompressedTexImage2D`, or `3D` for a 2D array, with `length` bytes of blocks.
    pub fn compressed_tex_image<'a>(
        &mut self,
        target: ImageTarget,
        definition: ImageDefinition,
        length: usize,
        blocks: impl Into<Pixels<'a>>,
    ) -> Result {
        let layout = self.check_compressed_definition(target.texture(), definition).and_then(|()| {
            self.check_capacity(target.texture(), definition)?;
            block_layout(definition.internal_format, definition.size, length)
        });
        self.image_command(layout, blocks.into(), move |gl, blocks| {
            gl.change_image(target, definition.level, |gl, texture| {
                let image = gl.define_image(texture, target, definition)?;
                let region = definition.region(target.texture());
                gl.upload_blocks(image, region, blocks)
            })
        })
    }

    /// `glCompressedTexSubImage2D` and `3D`, with `length` bytes of blocks in the image's own `format`.
    pub fn compressed_tex_sub_image<'a>(
        &mut self,
        target: ImageTarget,
        level: u32,
        region: Region,
        format: InternalFormat,
        length: usize,
        blocks: impl Into<Pixels<'a>>,
    ) -> Result {
        let layout =
            self.check_block_format(target.texture(), format).and_then(|()| block_layout(format, region.size, length));
        self.image_command(layout, blocks.into(), move |gl, blocks| {
            gl.change_image(target, level, |gl, texture| {
                let image = gl.image_holding(texture, target, level, region)?;
                if image.form.format != format {
                    return Err(invalid_operation!("the image is in {}, not in {format}", image.form.format));
                }
                image.check_whole_blocks(region)?;
                gl.upload_blocks(image, region, blocks)
            })
        })
    }

    /// `glGetCompressedTexImage`. An image that was given as blocks comes back bit for bit.
    pub fn get_compressed_tex_image<'a>(
        &mut self,
        target: ImageTarget,
        level: u32,
        blocks: impl Into<PixelsMut<'a>>,
    ) -> Result {
        self.outside_begin_end()?;
        self.check_pixel_level(target.texture(), level)?;
        let object = self.current_texture(target.texture()).clone();
        let texture = object.lock();
        let image = texture.images.get(target.face(), level).filter(|image| image.form.format.has_blocks());
        let image = image.ok_or_else(|| invalid_operation!("level {level} of {target} is not compressed"))?;
        self.with_destination(
            opaque_layout(compressed_size(image.form.format, image.form.size))?,
            blocks.into(),
            |gl, mut out| {
                out.bytes().copy_from_slice(&image.read_blocks(&mut gl.recorder)?);
                Ok(())
            },
        )
    }

    pub(super) fn check_compressed_definition(&self, target: TextureTarget, definition: ImageDefinition) -> Result {
        self.check_block_format(target, definition.internal_format)?;
        self.check_definition(target, definition)
    }

    pub(super) fn check_block_format(&self, target: TextureTarget, format: InternalFormat) -> Result {
        self.check_internal_format(format)?;
        match target {
            _ if !format.has_blocks() => Err(invalid_enum!("{format} is not a specific compressed format")),
            TextureTarget::Texture2D | TextureTarget::CubeMap | TextureTarget::Texture2DArray => Ok(()),
            TextureTarget::Texture3D if format.is_rgtc() => Err(invalid_operation!("{target} cannot be in {format}")),
            _ => Err(invalid_enum!("{format} is for 2D textures, their arrays and cube maps, not for {target}")),
        }
    }

    fn upload_blocks(
        &mut self,
        image: &mut TextureImage,
        region: Region,
        blocks: Option<ClientImage<'_>>,
    ) -> Result<KnownTexels> {
        if let Some(blocks) = blocks.filter(|_| region.size[2] > 0) {
            let (area, first) = region.place_in(image);
            image.write_blocks(&mut self.recorder, area, first, blocks.bytes())?;
        }
        Ok(None)
    }
}

impl TextureImage {
    /// Refuses a region that lies inside the image and cuts through a block.
    pub(super) fn check_whole_blocks(&self, region: Region) -> Result {
        let splits = |axis: usize| {
            let start = region.offset[axis] as u32;
            let end = start + region.size[axis];
            !start.is_multiple_of(blocks::BLOCK) || !end.is_multiple_of(blocks::BLOCK) && end != self.form.size[axis]
        };
        match (0..2).any(splits) {
            true => {
                Err(invalid_operation!("an image in {} is replaced in whole blocks of 4x4 texels", self.form.format))
            }
            false => Ok(()),
        }
    }
}

pub(super) fn compressed_size(format: InternalFormat, [width, height, layers]: [u32; 3]) -> usize {
    blocks::size(format, width, height).saturating_mul(layers as usize)
}

fn block_layout(format: InternalFormat, size: [u32; 3], length: usize) -> Result<Layout> {
    match compressed_size(format, size) {
        bytes if bytes == length => opaque_layout(length),
        bytes => Err(invalid_value!("{size:?} texels in {format} take {bytes} bytes, not {length}")),
    }
}
