//! Texture images that a program gives or takes as S3TC blocks.

use super::image::{ImageDefinition, Interior, Region};
use super::storage::TextureImage;
use super::{ImageTarget, TextureTarget};
use crate::gl::pixels::memory::{Pixels, PixelsMut, opaque_layout};
use crate::gl::{Context, Result};
use crate::gpu::Aspect;
use crate::pixel::{InternalFormat, Layout, s3tc};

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
                blocks.map_or(Ok(()), |blocks| gl.upload_blocks(image, region, blocks.bytes()))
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
                if image.format != format {
                    return Err(invalid_operation!("the image is in {}, not in {format}", image.format));
                }
                blocks.map_or(Ok(()), |blocks| gl.upload_blocks(image, region, blocks.bytes()))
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
        let mut texture = object.lock();
        let image = texture.images.get_mut(target.face(), level).filter(|image| image.format.is_s3tc());
        let image = image.ok_or_else(|| invalid_operation!("level {level} of {target} is not compressed"))?;
        let [width, height, _] = image.size;
        self.with_destination(opaque_layout(s3tc::size(image.format, width, height))?, blocks.into(), |gl, mut out| {
            let blocks = match image.blocks.take() {
                Some(blocks) => blocks,
                None => s3tc::encode(image.format, gl.read_texels(image)?, width, height)?,
            };
            out.bytes().copy_from_slice(image.blocks.insert(blocks));
            Ok(())
        })
    }

    pub(super) fn check_compressed_definition(&self, target: TextureTarget, definition: ImageDefinition) -> Result {
        check_block_format(target, definition.internal_format)?;
        self.check_definition(target, definition)
    }

    fn upload_blocks(&mut self, image: &mut TextureImage, region: Region, blocks: &[u8]) -> Result {
        let (Some(interior), Some(slice)) = (Interior::of(region, image), image.slice(0)) else { return Ok(()) };
        let ([x, y, _], [width, height, _]) = (interior.offset, interior.size);
        let texels = s3tc::decode(image.format, blocks, width, height)?;
        self.recorder.upload(&slice, Aspect::Color, interior.area(), &texels)?;
        if interior.size == image.size {
            image.blocks = Some(blocks.to_vec());
        } else if let Some(kept) = &mut image.blocks {
            s3tc::replace(image.format, kept, image.size[0], [x, y], blocks, width);
        }
        Ok(())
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
