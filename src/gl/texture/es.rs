//! OpenGL ES's rules for texture images, and its compressed formats (OpenGL ES 2.0, section 3.7).

use super::ImageTarget;
use super::image::ImageDefinition;
use super::storage::TextureImage;
use crate::gl::pixels::memory::{Pixels, opaque_layout};
use crate::gl::{Context, Result};
use crate::gpu::Channels;
use crate::pixel::{BaseFormat, EsCompressedFormat, InternalFormat, PixelFormat, PixelType};

/// The internal format that the type of its pixels gives a texture. ES converts no components, so they must match.
pub(super) fn sized_format(asked: InternalFormat, format: PixelFormat, ty: PixelType) -> Result<InternalFormat> {
    use InternalFormat as Sized;
    use PixelType::*;
    let (base, floats) = match format {
        PixelFormat::Alpha => (BaseFormat::Alpha, Some([Sized::Alpha16F, Sized::Alpha32F])),
        PixelFormat::Luminance => (BaseFormat::Luminance, Some([Sized::Luminance16F, Sized::Luminance32F])),
        PixelFormat::LuminanceAlpha => {
            (BaseFormat::LuminanceAlpha, Some([Sized::LuminanceAlpha16F, Sized::LuminanceAlpha32F]))
        }
        PixelFormat::Red => (BaseFormat::Red, Some([Sized::R16F, Sized::R32F])),
        PixelFormat::Rg => (BaseFormat::Rg, Some([Sized::Rg16F, Sized::Rg32F])),
        PixelFormat::Rgb => (BaseFormat::Rgb, Some([Sized::Rgb16F, Sized::Rgb32F])),
        PixelFormat::Rgba => (BaseFormat::Rgba, Some([Sized::Rgba16F, Sized::Rgba32F])),
        PixelFormat::Bgra => (BaseFormat::Rgba, None),
        PixelFormat::DepthComponent => (BaseFormat::Depth, None),
        PixelFormat::DepthStencil => (BaseFormat::DepthStencil, None),
        _ => return Err(invalid_enum!("{format} is not a format of textures in OpenGL ES")),
    };
    match (ty, floats) {
        _ if asked.base() != base || asked.has_blocks() => {
            Err(invalid_operation!("in OpenGL ES, pixels of {format} cannot fill an image in {asked}"))
        }
        (HalfFloat, Some([half, _])) => Ok(half),
        (Float, Some([_, float])) => Ok(float),
        (UnsignedShort, _) if base == BaseFormat::Depth => Ok(Sized::DepthComponent16),
        (UnsignedInt | UnsignedInt248, _) if base.has_depth() => Ok(asked),
        (UnsignedByte | UnsignedShort565 | UnsignedShort4444 | UnsignedShort5551, _) if base.is_color() => Ok(asked),
        _ => Err(invalid_operation!("in OpenGL ES, a texture takes no pixels of {format} as {ty}")),
    }
}

/// Refuses a copy that would make up a component.
pub(super) fn check_copy(source: Channels, format: InternalFormat) -> Result {
    let is_there = match format.base() {
        BaseFormat::Luminance | BaseFormat::Red => source != Channels::Alpha,
        BaseFormat::Rg => matches!(source, Channels::Rg | Channels::Rgb | Channels::Rgba),
        BaseFormat::Rgb => matches!(source, Channels::Rgb | Channels::Rgba),
        BaseFormat::Alpha | BaseFormat::LuminanceAlpha | BaseFormat::Rgba => source == Channels::Rgba,
        _ => false,
    };
    if is_there { Ok(()) } else { Err(invalid_operation!("the read buffer lacks a component of {format}")) }
}

impl TextureImage {
    /// Refuses pixels that cannot replace a part of it.
    pub(super) fn check_es_part(&self, format: PixelFormat, ty: PixelType) -> Result {
        if self.is_bgra && format != PixelFormat::Bgra {
            return Err(invalid_operation!("in OpenGL ES, pixels of {format} cannot fill an image in GL_BGRA_EXT"));
        }
        sized_format(self.form.format, format, ty).map(drop)
    }

    /// Refuses to change a part of an image that was given in one of ES's compressed formats, or to reduce it.
    pub(super) fn check_not_decoded(&self) -> Result {
        match self.decoded_from {
            Some(format) => Err(invalid_operation!("an image in {format} can only be replaced as a whole")),
            None => Ok(()),
        }
    }
}

impl Context {
    /// `glCompressedTexImage2D` in OpenGL ES, with `length` bytes. For a format with a palette, `level` is 0 or less:
    /// the levels from 0 to its opposite follow the palette.
    pub fn es_compressed_tex_image<'a>(
        &mut self,
        target: ImageTarget,
        level: i32,
        format: EsCompressedFormat,
        [width, height]: [u32; 2],
        length: usize,
        data: impl Into<Pixels<'a>>,
    ) -> Result {
        if !self.is_es() {
            return Err(self.lacks_name(&format));
        }
        let levels = match format {
            EsCompressedFormat::Etc1Rgb8 if level >= 0 => level as u32..=level as u32,
            _ if format.palette_bytes() > 0 && level <= 0 => 0..=level.unsigned_abs(),
            _ => return Err(invalid_value!("an image in {format} cannot be given for level {level}")),
        };
        let has_alpha = format.encoding().0 == PixelFormat::Rgba;
        let internal_format = if has_alpha { InternalFormat::Rgba } else { InternalFormat::Rgb };
        let (kind, size) = (target.texture(), [width, height, 1]);
        let first = ImageDefinition { level: *levels.start(), internal_format, size, border: 0 };
        self.check_definition(kind, first)?;
        self.check_capacity(kind, first)?;
        if levels.end() - first.level >= kind.full_levels(size) {
            return Err(invalid_value!("a mipmap of {width}x{height} texels has no level {}", levels.end()));
        }
        let definitions = levels.map(|level| match level - first.level {
            0 => first,
            steps => ImageDefinition { level, size: kind.level_size(size, steps), ..first },
        });
        let flat = |it: ImageDefinition| [it.size[0], it.size[1]];
        let needed = format.palette_bytes() + definitions.clone().map(|it| format.level_bytes(flat(it))).sum::<usize>();
        if length != needed {
            return Err(invalid_value!("these images in {format} take {needed} bytes, not {length}"));
        }
        self.with_source(opaque_layout(length)?, data.into(), |gl, data| {
            let mut parts = data.map(|data| data.bytes().split_at(format.palette_bytes()));
            definitions.into_iter().try_for_each(|definition| {
                let pixels = parts.as_mut().map(|(palette, rest)| {
                    let level = rest.split_off(..format.level_bytes(flat(definition))).unwrap_or_default();
                    format.decode(palette, level, flat(definition))
                });
                let pixels = pixels.transpose()?;
                gl.change_image(target, definition.level, |gl, texture| {
                    let image = gl.define_image(texture, target, definition)?;
                    image.decoded_from = Some(format);
                    pixels.map_or(Ok(None), |pixels| gl.transfer_region(image, [0; 3], pixels.view(), 2, false))
                })
            })
        })
    }

    /// `GL_COMPRESSED_TEXTURE_FORMATS`. On the desktop they are those fit for any picture, which leaves out sRGB,
    /// one-bit alpha and RGTC.
    pub(in crate::gl) fn compressed_formats(&self) -> Vec<u32> {
        use InternalFormat::{RgbDxt1, RgbaDxt1, RgbaDxt3, RgbaDxt5};
        if !self.is_es() {
            return [RgbDxt1, RgbaDxt3, RgbaDxt5].map(u32::from).to_vec();
        }
        let palettes = u32::from(EsCompressedFormat::Palette4Rgb8)..=EsCompressedFormat::Palette8Rgb5A1.into();
        let blocks = [RgbDxt1, RgbaDxt1, RgbaDxt3, RgbaDxt5].map(u32::from).into_iter();
        palettes.chain([EsCompressedFormat::Etc1Rgb8.into()]).chain(blocks.filter(|&it| self.profile_has(it))).collect()
    }

    /// Refuses what `glReadPixels` cannot give in OpenGL ES.
    pub(in crate::gl) fn check_es_read(&self, format: PixelFormat, ty: PixelType) -> Result {
        use PixelType::*;
        match (format, ty) {
            (PixelFormat::Rgba, UnsignedByte | Float) | (PixelFormat::Rgb, UnsignedShort565) => Ok(()),
            (PixelFormat::Bgra, UnsignedByte | UnsignedShort4444Rev | UnsignedShort1555Rev) => Ok(()),
            _ => Err(invalid_operation!("OpenGL ES cannot read {format} as {ty}")),
        }
    }
}
