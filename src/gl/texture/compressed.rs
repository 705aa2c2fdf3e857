//! Texture images that a program gives or takes as S3TC blocks.

use super::image::{ImageDefinition, KnownTexels, Region};
use super::storage::TextureImage;
use super::{ImageTarget, TextureTarget};
use crate::gl::pixels::memory::{Pixels, PixelsMut, opaque_layout};
use crate::gl::{Context, Result};
use crate::pixel::{ClientImage, InternalFormat, Layout, s3tc};

/// `GL_COMPRESSED_TEXTURE_FORMATS`: those fit for any picture, which leaves out sRGB and one-bit alpha.
pub(in crate::gl) const GENERAL_FORMATS: [InternalFormat; 3] =
    [InternalFormat::RgbDxt1, InternalFormat::RgbaDxt3, InternalFormat::RgbaDxt5];

impl Context {
    /// `glCompressedTexImage2D`, with `length` bytes of blocks. No compressed format has one or three dimensions.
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

    /// `glCompressedTexSubImage2D`, with `length` bytes of blocks in the image's own `format`.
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
            check_block_format(target.texture(), format).and_then(|()| block_layout(format, region.size, length));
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
        self.check_level(target.texture(), level)?;
        let object = self.current_texture(target.texture()).clone();
        let texture = object.lock();
        let image = texture.images.get(target.face(), level).filter(|image| image.form.format.is_s3tc());
        let image = image.ok_or_else(|| invalid_operation!("level {level} of {target} is not compressed"))?;
        let [width, height, _] = image.form.size;
        self.with_destination(
            opaque_layout(s3tc::size(image.form.format, width, height))?,
            blocks.into(),
            |gl, mut out| {
                out.bytes().copy_from_slice(&image.read_blocks(&mut gl.recorder)?);
                Ok(())
            },
        )
    }

    pub(super) fn check_compressed_definition(&self, target: TextureTarget, definition: ImageDefinition) -> Result {
        check_block_format(target, definition.internal_format)?;
        self.check_definition(target, definition)
    }

    fn upload_blocks(
        &mut self,
        image: &mut TextureImage,
        region: Region,
        blocks: Option<ClientImage<'_>>,
    ) -> Result<KnownTexels> {
        if let Some(blocks) = blocks.filter(|_| region.size[2] > 0) {
            image.write_blocks(&mut self.recorder, region.place_in(image).0, blocks.bytes())?;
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
            !start.is_multiple_of(s3tc::BLOCK) || !end.is_multiple_of(s3tc::BLOCK) && end != self.form.size[axis]
        };
        match (0..3).any(splits) {
            true => {
                Err(invalid_operation!("an image in {} is replaced in whole blocks of 4x4 texels", self.form.format))
            }
            false => Ok(()),
        }
    }
}

fn check_block_format(target: TextureTarget, format: InternalFormat) -> Result {
    if !format.is_s3tc() {
        Err(invalid_enum!("{format} is not a specific compressed format"))
    } else if !matches!(target, TextureTarget::Texture2D | TextureTarget::CubeMap) {
        Err(invalid_enum!("{format} is for 2D textures and cube maps, not for {target}"))
    } else {
        Ok(())
    }
}

fn block_layout(format: InternalFormat, [width, height, _]: [u32; 3], length: usize) -> Result<Layout> {
    match s3tc::size(format, width, height) {
        size if size == length => opaque_layout(length),
        size => Err(invalid_value!("{width}x{height} texels in {format} take {size} bytes, not {length}")),
    }
}
