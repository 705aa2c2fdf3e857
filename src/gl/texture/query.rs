//! What a program can ask of a texture image: its parameters, its texels, and through a proxy whether it would fit.

use rustc_hash::FxHashMap;

use super::compressed::compressed_size;
use super::image::ImageDefinition;
use super::storage::TextureImage;
use super::{ImageTarget, TextureTarget};
use crate::gl::pixels::memory::{Part, PixelsMut, texture_layout};
use crate::gl::{Context, Result};
use crate::gpu::Format;
use crate::pixel::{BaseFormat, Bits, Content, InternalFormat, Luminance, PixelFormat, PixelType, Texels, Transfer};

/// What `glGetTexLevelParameter` tells of an image. The default is that of an undefined one.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct LevelParameters {
    /// Width, height and depth, with the border.
    pub size: [u32; 3],
    /// The thickness of the border.
    pub border: u32,
    /// The format that was asked for. A generic compressed one has become a specific one, or else its base format.
    pub internal_format: Option<InternalFormat>,
    /// The resolution of each component as it is stored.
    pub bits: Bits,
    /// Whether the components are floats, and not fixed-point values from 0 to 1.
    pub float: bool,
    /// The number of bytes in the blocks of a compressed image.
    pub compressed_size: Option<usize>,
    /// The number of samples in each texel of a multisample texture, otherwise 0.
    pub samples: u32,
    /// A multisample texture was defined without fixed sample locations.
    pub free_sample_locations: bool,
}

impl LevelParameters {
    pub(super) fn new(format: InternalFormat, storage: Format, size: [u32; 3], border: u32) -> Self {
        Self {
            size,
            border,
            internal_format: Some(format.reported()),
            bits: format.bits(storage),
            float: format.is_float() && format.is_ordinary(),
            compressed_size: format.has_blocks().then(|| compressed_size(format, size)),
            ..Self::default()
        }
    }
}

/// The proxy images that would fit, by target and level.
pub(super) type Proxies = FxHashMap<(TextureTarget, u32), LevelParameters>;

impl Context {
    /// `glGetTexLevelParameter`
    pub fn get_tex_level_parameters(&self, target: ImageTarget, level: u32) -> Result<LevelParameters> {
        self.outside_begin_end()?;
        self.check_level(target.texture(), level)?;
        let texture = self.current_texture(target.texture()).lock();
        if target == ImageTarget::Buffer {
            return Ok(texture.buffer.parameters(self));
        }
        Ok(texture.images.get(target.face(), level).map_or_else(LevelParameters::default, |image| {
            let size = image.target.turned(image.outer_size());
            let plain = LevelParameters::new(image.form.format, image.storage, size, image.form.border);
            image.samples.as_ref().map_or(plain, |samples| samples.describe(plain))
        }))
    }

    /// `glGetTexLevelParameter` of a proxy target: the default if the last image that was tried would not fit.
    pub fn get_proxy_level_parameters(&self, target: TextureTarget, level: u32) -> Result<LevelParameters> {
        self.outside_begin_end()?;
        self.check_level(target, level)?;
        Ok(self.textures.proxies.get(&(target, level)).copied().unwrap_or_default())
    }

    /// `glTexImage*` with a proxy target. [`Context::get_proxy_level_parameters`] gives the answer.
    pub fn proxy_tex_image(
        &mut self,
        target: TextureTarget,
        definition: ImageDefinition,
        format: PixelFormat,
        ty: PixelType,
    ) -> Result {
        self.outside_begin_end()?;
        let definition = self.imaged_definition(target, definition);
        self.check_image_source(target, definition, format, ty)?;
        #[cfg(feature = "period")]
        let definition = super::period::with_suggested_format(definition, ty);
        self.try_proxy(target, definition);
        Ok(())
    }

    /// `glCompressedTexImage*` with a proxy target.
    pub fn proxy_compressed_tex_image(&mut self, target: TextureTarget, definition: ImageDefinition) -> Result {
        self.outside_begin_end()?;
        self.check_compressed_definition(target, definition)?;
        self.try_proxy(target, definition);
        Ok(())
    }

    fn try_proxy(&mut self, target: TextureTarget, definition: ImageDefinition) {
        let format = definition.form(target).format;
        let storage = self.gpu().storage_for(format.wanted_storage(), 1);
        let answer = match self.check_capacity(target, definition) {
            Ok(()) => LevelParameters::new(format, storage, definition.size, definition.border),
            Err(_) => LevelParameters::default(),
        };
        self.textures.proxies.insert((target, definition.level), answer);
    }

    /// `glGetTexImage`.
    pub fn get_tex_image<'a>(
        &mut self,
        target: ImageTarget,
        level: u32,
        format: PixelFormat,
        ty: PixelType,
        pixels: impl Into<PixelsMut<'a>>,
    ) -> Result {
        self.outside_begin_end()?;
        self.check_pixel_level(target.texture(), level)?;
        self.check_encoding(format, ty)?;
        let object = self.current_texture(target.texture()).clone();
        let texture = object.lock();
        let image = texture.images.get(target.face(), level);
        #[cfg(feature = "period")]
        image.map_or(Ok(()), |image| image.form.format.check_kind_of(format))?;
        #[cfg(feature = "period")]
        if let Some(image) = image.filter(|it| it.form.format.index_bits().is_some() && !format.has_stencil()) {
            let layout = texture_layout(self.pixels.pack, &image.outer_size()[..target.texture().axes()], format, ty)?;
            return self.get_paletted_image(&texture, image, layout, pixels.into());
        }
        if matches!(format, PixelFormat::ColorIndex | PixelFormat::StencilIndex) {
            return Err(invalid_enum!("{format}: this image holds no such indices"));
        }
        let size = image.map_or([0; 3], TextureImage::outer_size);
        let kind = target.texture();
        let layout = texture_layout(self.pixels.pack, &kind.turned(size)[..kind.axes()], format, ty)?;
        let layout = if kind == TextureTarget::Texture1DArray { layout.rows_as_slices() } else { layout };
        let Some(image) = image else { return Ok(()) };
        let base = image.form.format.base();
        if base.has_depth() != format.has_depth()
            || image.form.format.is_integer() != format.is_integer()
            || (format.has_stencil() && base != BaseFormat::DepthStencil)
        {
            return Err(invalid_operation!("an image in {} has no {format}", image.form.format));
        }
        self.settle(|it| texture.images.use_image(&it.image), None)?;
        #[cfg(feature = "period")]
        if !image.form.format.is_ordinary() {
            return self.read_signed(image, layout, pixels.into());
        }
        if image.storage.is_compressed() {
            return self.with_destination(layout, pixels.into(), |gl, mut out| {
                let content = Content::of_texture(image.form.format, image.storage);
                let (bytes, stride) = (&image.read(&mut gl.recorder, content)?, content.storage().row_bytes(size[0]));
                for (z, bytes) in (0..).zip(bytes.chunks_exact(stride * size[1] as usize)) {
                    let mut layer = out.crop([0, 0, z], [size[0], size[1], 1]);
                    layer.pack(Texels { content, bytes, stride }, &Transfer::default(), Luminance::Red);
                }
                Ok(())
            });
        }
        let parts = (0..).zip(image.slices()).flat_map(|(z, slice)| {
            image.contents(format).map(move |content| Part {
                source: slice.clone(),
                content,
                area: slice.bounds(),
                offset: [0, 0, z],
            })
        });
        self.read_parts(layout, pixels.into(), parts, (Transfer::default(), Luminance::Red))
    }
}
