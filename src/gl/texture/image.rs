//! `glTexImage` and `glTexSubImage`, and the rules that every way of giving a texture an image shares.

use super::storage::TextureImage;
use super::{ImageTarget, Texture, TextureTarget};
use crate::Rect;
use crate::gl::pixels::memory::{Pixels, layout};
use crate::gl::{Context, Dirty, Result};
use crate::pixel::{BaseFormat, ClientImage, Content, Encoding, InternalFormat, PixelFormat, PixelType, s3tc};

/// The most memory that one level may take. Devices hand out more, and then fail in ways that cannot be reported.
const MAX_LEVEL_BYTES: u64 = 1 << 30;

/// The level, format and size of a new texture image.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ImageDefinition {
    /// The mipmap level.
    pub level: u32,
    /// The components to keep, and their resolution.
    pub internal_format: InternalFormat,
    /// Width, height and depth, with the border. Those that the texture does not have are 1.
    pub size: [u32; 3],
    /// The thickness of the border: 0 or 1. Its texels are dropped, and the border colour takes their place.
    pub border: u32,
}

impl ImageDefinition {
    /// Level 0 of a two-dimensional image with no border.
    pub const fn new(internal_format: InternalFormat, width: u32, height: u32) -> Self {
        Self { level: 0, internal_format, size: [width, height, 1], border: 0 }
    }

    pub(super) fn inner_size(&self, target: TextureTarget) -> [u32; 3] {
        let borders = target.borders(self.border);
        std::array::from_fn(|axis| self.size[axis] - 2 * borders[axis])
    }

    /// All of the image, border included.
    pub(super) fn region(&self, target: TextureTarget) -> Region {
        Region { offset: target.borders(self.border).map(|border| -(border as i32)), size: self.size }
    }
}

/// A box of texels in a texture image.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Region {
    /// The first texel. A border starts at -1.
    pub offset: [i32; 3],
    /// Width, height and depth. Those that the texture does not have are 1.
    pub size: [u32; 3],
}

impl From<Rect> for Region {
    /// A negative size, which no image can hold, stays one that no image can hold.
    fn from(Rect { x, y, width, height }: Rect) -> Self {
        Self { offset: [x, y, 0], size: [width as u32, height as u32, 1] }
    }
}

/// The part of a [`Region`] that is not border.
pub(super) struct Interior {
    /// Where it starts within the region.
    pub skipped: [u32; 3],
    /// Where it starts within the image.
    pub offset: [u32; 3],
    pub size: [u32; 3],
}

impl Interior {
    /// `None` if there is no such part. The region must have been checked against the image.
    pub fn of(region: Region, image: &TextureImage) -> Option<Self> {
        let offset = region.offset.map(|offset| offset.max(0) as u32);
        let end = |axis: usize| region.size[axis].saturating_add_signed(region.offset[axis]).min(image.size[axis]);
        let size = std::array::from_fn(|axis| end(axis).saturating_sub(offset[axis]));
        let skipped = region.offset.map(|offset| offset.min(0).unsigned_abs());
        (!size.contains(&0)).then_some(Self { skipped, offset, size })
    }

    pub fn area(&self) -> Rect {
        Rect::new(self.offset[0] as i32, self.offset[1] as i32, self.size[0] as i32, self.size[1] as i32)
    }
}

impl TextureImage {
    /// What pixels of this format fill, or are taken from.
    pub(super) fn contents(&self, format: PixelFormat) -> Vec<Content> {
        match (self.format.base(), format) {
            (BaseFormat::DepthStencil, PixelFormat::DepthStencil) => vec![Content::Depth, Content::Stencil],
            (BaseFormat::DepthStencil, PixelFormat::StencilIndex) => vec![Content::Stencil],
            (BaseFormat::DepthStencil | BaseFormat::Depth, _) => vec![Content::Depth],
            _ => vec![Content::of_texture(self.format, self.storage)],
        }
    }
}

impl Context {
    /// `glTexImage1D`, `glTexImage2D` and `glTexImage3D`
    pub fn tex_image<'a>(
        &mut self,
        target: ImageTarget,
        definition: ImageDefinition,
        format: PixelFormat,
        ty: PixelType,
        pixels: impl Into<Pixels<'a>>,
    ) -> Result {
        // None of this depends on state, and a list must not copy an image whose size is nonsense.
        let layout = self.check_image_source(target.texture(), definition, format, ty).and_then(|()| {
            self.check_capacity(target.texture(), definition)?;
            layout(self.pixels.unpack, &definition.size[..target.texture().axes()], format, ty)
        });
        self.image_command(layout, pixels.into(), move |gl, pixels| {
            gl.change_image(target, definition.level, |gl, texture| {
                let image = gl.define_image(texture, target, definition)?;
                pixels.map_or(Ok(()), |pixels| gl.upload_region(image, definition.region(target.texture()), pixels))
            })
        })
    }

    /// `glTexSubImage1D`, `glTexSubImage2D` and `glTexSubImage3D`
    pub fn tex_sub_image<'a>(
        &mut self,
        target: ImageTarget,
        level: u32,
        region: Region,
        format: PixelFormat,
        ty: PixelType,
        pixels: impl Into<Pixels<'a>>,
    ) -> Result {
        let layout = layout(self.pixels.unpack, &region.size[..target.texture().axes()], format, ty);
        self.image_command(layout, pixels.into(), move |gl, pixels| {
            gl.change_image(target, level, |gl, texture| {
                let image = gl.image_holding(texture, target, level, region)?;
                check_formats_agree(image.format, format)?;
                pixels.map_or(Ok(()), |pixels| gl.upload_region(image, region, pixels))
            })
        })
    }

    /// Runs `change` on the texture that is bound for `target`, and then does what follows from a change to `level`.
    pub(super) fn change_image(
        &mut self,
        target: ImageTarget,
        level: u32,
        change: impl FnOnce(&mut Self, &mut Texture) -> Result,
    ) -> Result {
        let object = self.current_texture(target.texture()).clone();
        let mut texture = object.lock();
        self.touch(Dirty::STATE);
        change(self, &mut texture)?;
        if texture.parameters.generate_mipmap && level == texture.parameters.base_level {
            self.generate_face(&mut texture, target.face())?;
        }
        Ok(())
    }

    /// Replaces an image by one with any texels. The definition must have been checked.
    pub(super) fn define_image<'t>(
        &self,
        texture: &'t mut Texture,
        target: ImageTarget,
        definition: ImageDefinition,
    ) -> Result<&'t mut TextureImage> {
        let ImageDefinition { level, internal_format, border, .. } = definition;
        let parameters = &texture.parameters;
        let mipmapped = level > 0 || parameters.min_filter.uses_mipmaps() || parameters.generate_mipmap;
        let size = definition.inner_size(target.texture());
        texture.sampled = None;
        texture.images.define(self.gpu(), (target.face(), level), internal_format, size, border, mipmapped)
    }

    /// Converts `pixels`, which have the size of `region`, and stores them there.
    pub(super) fn upload_region(
        &mut self,
        image: &mut TextureImage,
        region: Region,
        pixels: ClientImage<'_>,
    ) -> Result {
        let Some(interior) = Interior::of(region, image) else { return Ok(()) };
        let ([x, y, first], [width, height, depth]) = (interior.skipped, interior.size);
        image.blocks = None;
        for content in image.contents(pixels.layout().encoding().format()) {
            for (z, slice) in (0..depth).filter_map(|z| Some((z, image.slice(interior.offset[2] + z)?))) {
                let mut texels =
                    pixels.crop([x, y, first + z], [width, height, 1]).unpack(content, &self.pixels.transfer)?;
                if s3tc::is_punched(image.format) {
                    s3tc::punch(texels.to_mut());
                }
                self.recorder.upload(&slice, content.aspect(), interior.area(), &texels)?;
            }
        }
        Ok(())
    }

    /// The image of which `region` is to be replaced.
    pub(super) fn image_holding<'t>(
        &self,
        texture: &'t mut Texture,
        target: ImageTarget,
        level: u32,
        region: Region,
    ) -> Result<&'t mut TextureImage> {
        self.check_level(target.texture(), level)?;
        let image = texture.images.get_mut(target.face(), level);
        let image = image.ok_or_else(|| invalid_operation!("level {level} of {target} has not been defined"))?;
        let borders = target.texture().borders(image.border);
        let extents = [0, 1, 2].map(|axis| {
            let start = i64::from(region.offset[axis]);
            (start, start + i64::from(region.size[axis]), i64::from(image.size[axis]), i64::from(borders[axis]))
        });
        if extents.iter().any(|&(start, end, size, border)| start < -border || end > size + border) {
            let Region { offset, size } = region;
            return Err(invalid_value!("{size:?} texels at {offset:?} do not fit in an image of {:?}", image.size));
        }
        let block = i64::from(s3tc::BLOCK);
        let splits =
            |&(start, end, size, _): &(i64, i64, i64, i64)| start % block != 0 || (end % block != 0 && end != size);
        if image.format.is_s3tc() && extents.iter().any(splits) {
            return Err(invalid_operation!("an image in {} is replaced in whole blocks of 4x4 texels", image.format));
        }
        Ok(image)
    }

    pub(super) fn check_level(&self, target: TextureTarget, level: u32) -> Result {
        let last = target.max_level(&self.gpu().info().limits);
        if level > last { Err(invalid_value!("{target} has levels 0 to {last}, not {level}")) } else { Ok(()) }
    }

    /// The checks of `glTexImage` that hold for a proxy too.
    pub(super) fn check_image_source(
        &self,
        target: TextureTarget,
        definition: ImageDefinition,
        format: PixelFormat,
        ty: PixelType,
    ) -> Result {
        Encoding::new(format, ty)?;
        self.check_definition(target, definition)?;
        check_formats_agree(definition.internal_format, format)
    }

    /// Refuses a definition that no implementation would take.
    pub(super) fn check_definition(&self, target: TextureTarget, definition: ImageDefinition) -> Result {
        use TextureTarget::{CubeMap, Rectangle, Texture2D, Texture3D};
        let ImageDefinition { level, internal_format: format, size, border } = definition;
        self.check_level(target, level)?;
        let (own, absent) = size.split_at(target.axes());
        if border > u32::from(target != Rectangle) {
            Err(invalid_value!("{target} cannot have a border of {border}"))
        } else if own.iter().any(|&length| length < 2 * border) || absent.iter().any(|&length| length != 1) {
            Err(invalid_value!("{target} with a border of {border} cannot have the size {size:?}"))
        } else if target == CubeMap && size[0] != size[1] {
            Err(invalid_value!("the faces of a cube map are square, not {}x{}", size[0], size[1]))
        } else if format.base() == BaseFormat::Stencil {
            Err(invalid_value!("{format} is for renderbuffers only"))
        } else if format.base().has_depth() && matches!(target, Texture3D | CubeMap) {
            Err(invalid_operation!("{target} cannot hold depths"))
        } else if format.is_s3tc() && !matches!(target, Texture2D | CubeMap) {
            Err(invalid_enum!("{format} is for 2D textures and cube maps, not for {target}"))
        } else if format.is_s3tc() && border != 0 {
            Err(invalid_operation!("an image in {format} cannot have a border"))
        } else {
            Ok(())
        }
    }

    /// Refuses a checked definition that is too large here. This is the question that a proxy answers.
    pub(super) fn check_capacity(&self, target: TextureTarget, definition: ImageDefinition) -> Result {
        let (level, size) = (definition.level, definition.inner_size(target));
        let largest = target.max_size(&self.gpu().info().limits) >> level;
        if size.iter().any(|&length| length > largest) {
            return Err(invalid_value!("level {level} of {target} is at most {largest} texels across, not {size:?}"));
        }
        let storage = self.gpu().storage_for(definition.internal_format.wanted_storage(), 1);
        let texels = size.map(u64::from).iter().product::<u64>() * u64::from(target.faces());
        match texels * storage.texel_bytes() as u64 {
            ..=MAX_LEVEL_BYTES => Ok(()),
            bytes => Err(gl_error!(OutOfMemory, "a level may take {MAX_LEVEL_BYTES} bytes, and this needs {bytes}")),
        }
    }
}

fn check_formats_agree(internal_format: InternalFormat, format: PixelFormat) -> Result {
    if internal_format.base().has_depth() != format.has_depth() {
        Err(invalid_operation!("pixels of {format} cannot fill an image in {internal_format}"))
    } else if format == PixelFormat::StencilIndex {
        Err(invalid_enum!("{format} is not a format of texture images"))
    } else {
        Ok(())
    }
}
