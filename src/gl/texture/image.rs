//! `glTexImage` and `glTexSubImage`, and the rules that every way of giving a texture an image shares.

use super::storage::{Form, TextureImage};
use super::{ImageTarget, Texture, TextureTarget, es};
use crate::Rect;
use crate::gl::pixels::memory::{Pixels, texture_layout};
use crate::gl::{Context, Result};
use crate::pixel::{BaseFormat, ClientImage, Encoding, InternalFormat, PixelFormat, PixelType};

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
    /// The thickness of the border: 0 or 1.
    pub border: u32,
}

impl ImageDefinition {
    /// Level 0 of a two-dimensional image with no border.
    pub const fn new(internal_format: InternalFormat, width: u32, height: u32) -> Self {
        Self { level: 0, internal_format, size: [width, height, 1], border: 0 }
    }

    /// It must have been checked.
    pub(super) fn form(&self, target: TextureTarget) -> Form {
        let borders = target.borders(self.border);
        let can_compress = matches!(target, TextureTarget::Texture2D | TextureTarget::CubeMap) && self.border == 0;
        let size = target.turned(self.size);
        Form {
            format: if can_compress { self.internal_format.specific() } else { self.internal_format },
            size: std::array::from_fn(|axis| size[axis] - 2 * borders[axis]),
            border: self.border,
        }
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

impl Region {
    /// Along the stored axes of such a texture.
    pub(super) fn turned(self, target: TextureTarget) -> Self {
        Self { offset: target.turned(self.offset), size: target.turned(self.size) }
    }

    /// Its place in each slice of `image`, and its first slice. It must have been checked, and turned.
    pub(super) fn place_in(self, image: &TextureImage) -> (Rect, u32) {
        let [x, y, z] = [0, 1, 2].map(|axis| self.offset[axis] + image.borders[axis] as i32);
        (Rect::new(x, y, self.size[0] as i32, self.size[1] as i32), z as u32)
    }
}

/// All colours of an image that has just been given. They spare mipmap generation a read from the device.
pub(super) type KnownTexels = Option<Vec<u8>>;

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
        // Only a convolution makes this depend on state, and a list must not copy an image whose size is nonsense.
        #[cfg(feature = "period")]
        let definition = super::period::with_suggested_format(definition, ty);
        let (kind, mut given) = (target.texture(), definition);
        if self.is_es() {
            self.check_image_source(kind, given, format, ty)?;
            given.internal_format = es::sized_format(given.internal_format, format, ty)?;
        }
        let check = move |gl: &Self, definition| {
            if !gl.is_es() {
                gl.check_image_source(kind, definition, format, ty)?;
            }
            gl.check_capacity(kind, definition)
        };
        let checked = if self.is_compiling() { given } else { self.imaged_definition(kind, given) };
        let layout = check(self, checked)
            .and_then(|()| texture_layout(self.pixels.unpack, &given.size[..kind.axes()], format, ty));
        self.image_command(layout, pixels.into(), move |gl, pixels| {
            let definition = gl.imaged_definition(kind, given);
            if definition != checked {
                check(gl, definition)?;
            }
            gl.change_image(target, definition.level, |gl, texture| {
                let generates = texture.parameters.generate_mipmap;
                let image = gl.define_image(texture, target, definition)?;
                image.is_bgra = gl.is_es() && format == PixelFormat::Bgra;
                let (Some(pixels), region) = (pixels, definition.region(target.texture())) else { return Ok(None) };
                let keeps = generates && image.is_quickly_reduced();
                gl.transfer_region(image, region.offset, pixels, kind.axes(), keeps)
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
        let size = &region.size[..target.texture().axes()];
        let layout =
            self.check_encoding(format, ty).and_then(|()| texture_layout(self.pixels.unpack, size, format, ty));
        self.image_command(layout, pixels.into(), move |gl, pixels| {
            gl.change_image(target, level, |gl, texture| {
                let axes = target.texture().axes();
                let region = gl.imaged_region(texture, target, level, region, axes);
                let image = gl.image_holding(texture, target, level, region)?;
                check_formats_agree(image.form.format, format, ty)?;
                if gl.is_es() {
                    image.check_es_part(format, ty)?;
                }
                pixels.map_or(Ok(None), |pixels| gl.transfer_region(image, region.offset, pixels, axes, false))
            })
        })
    }

    /// Runs `change` on the texture that is bound for `target`, and then does what follows from a change to `level`.
    pub(super) fn change_image(
        &mut self,
        target: ImageTarget,
        level: u32,
        change: impl FnOnce(&mut Self, &mut Texture) -> Result<KnownTexels>,
    ) -> Result {
        let object = self.current_texture(target.texture()).clone();
        let mut texture = object.lock();
        self.reclaim(|image| texture.images.use_image(image))?;
        let outcome = change(self, &mut texture).and_then(|known| {
            let generates = texture.parameters.generate_mipmap && level == texture.parameters.base_level;
            if generates { self.generate_face(&mut texture, target.face(), known) } else { Ok(()) }
        });
        if texture.sheet.is_some() {
            texture.sampled = None;
        }
        // New texels alone change nothing that draws have worked out, unless those sample a copy.
        self.touch_shared(texture.sampled.is_none(), texture.uses());
        self.expire_snapshots();
        outcome
    }

    /// Replaces an image by one with any texels. The definition must have been checked.
    pub(super) fn define_image<'t>(
        &mut self,
        texture: &'t mut Texture,
        target: ImageTarget,
        definition: ImageDefinition,
    ) -> Result<&'t mut TextureImage> {
        let (level, form, parameters) = (definition.level, definition.form(target.texture()), &texture.parameters);
        let mipmapped = level > 0 || parameters.min_filter.uses_mipmaps() || parameters.generate_mipmap;
        texture.sampled = None;
        #[cfg(feature = "period")]
        self.note_format(form.format);
        let device = (&self.shared.gpu, &mut self.recorder);
        let image = texture.images.define(device, (target.face(), level), form, mipmapped)?;
        image.is_generic = form.format != definition.internal_format;
        Ok(image)
    }

    /// What is defined by an image that is given so. A convolution can make it smaller.
    pub(super) fn imaged_definition(&self, target: TextureTarget, given: ImageDefinition) -> ImageDefinition {
        match given.internal_format.has_colors() {
            true => ImageDefinition { size: self.imaged_size(given.size, target.axes()), ..given },
            false => given,
        }
    }

    /// The same for a part of an image, which is given with so many axes.
    pub(super) fn imaged_region(
        &self,
        texture: &Texture,
        target: ImageTarget,
        level: u32,
        given: Region,
        axes: usize,
    ) -> Region {
        let has_colors =
            || texture.images.get(target.face(), level).is_some_and(|image| image.form.format.has_colors());
        if self.has_imaging() && has_colors() {
            Region { size: self.imaged_size(given.size, axes), ..given }
        } else {
            given
        }
    }

    /// Takes `pixels`, which have so many axes, through the transfer operations to `offset`. `keeps` asks for the texels
    /// of a flat colour image back; those of a compressed one always come.
    pub(super) fn transfer_region(
        &mut self,
        image: &mut TextureImage,
        offset: [i32; 3],
        pixels: ClientImage<'_>,
        axes: usize,
        keeps: bool,
    ) -> Result<KnownTexels> {
        let format = image.form.format;
        #[cfg(feature = "period")]
        if let Some(bits) = format.index_bits() {
            return self.upload_indices(image, offset, pixels, bits).map(|()| None);
        }
        let mut upload = |gl: &mut Self, pixels: ClientImage<'_>| {
            let pixels = if image.target == TextureTarget::Texture1DArray { pixels.rows_as_slices() } else { pixels };
            gl.upload_region(
                image,
                Region { offset: image.target.turned(offset), size: pixels.layout().size() },
                pixels,
                keeps,
            )
        };
        if format.has_colors() { self.with_imaging(pixels, axes, upload) } else { upload(self, pixels) }
    }

    fn upload_region(
        &mut self,
        image: &mut TextureImage,
        region: Region,
        pixels: ClientImage<'_>,
        keeps: bool,
    ) -> Result<KnownTexels> {
        #[cfg(feature = "period")]
        if !image.form.format.is_ordinary() {
            return self.upload_signed(image, region, pixels);
        }
        let ((area, first), [width, height, depth]) = (region.place_in(image), region.size);
        let (recorder, transfer) = (&mut self.recorder, &self.pixels.transfer);
        for content in image.contents(pixels.layout().encoding().format()).filter(|_| !area.is_empty()) {
            for z in 0..depth {
                let pixels = pixels.crop([0, 0, z], [width, height, 1]);
                if keeps || image.form.format.has_blocks() {
                    let texels = pixels.unpack(content, transfer)?;
                    image.write(recorder, content, first + z, area, &texels)?;
                    if area == image.area() && image.form.size[2] == 1 {
                        return Ok(Some(texels));
                    }
                } else if let Some(slice) = image.slice(first + z) {
                    recorder.upload_rows(&slice, content.aspect(), area, &mut pixels.rows(content, transfer))?;
                }
            }
        }
        Ok(None)
    }

    /// The image of which `region` is to be replaced.
    pub(super) fn image_holding<'t>(
        &self,
        texture: &'t mut Texture,
        target: ImageTarget,
        level: u32,
        region: Region,
    ) -> Result<&'t mut TextureImage> {
        self.check_pixel_level(target.texture(), level)?;
        let stored = region.turned(target.texture());
        let image = texture.images.get_mut(target.face(), level);
        let image = image.ok_or_else(|| invalid_operation!("level {level} of {target} has not been defined"))?;
        image.check_not_decoded()?;
        let extents = [0, 1, 2].map(|axis| {
            let start = i64::from(stored.offset[axis]);
            (
                start,
                start + i64::from(stored.size[axis]),
                i64::from(image.form.size[axis]),
                i64::from(image.borders[axis]),
            )
        });
        if extents.iter().any(|&(start, end, size, border)| start < -border || end > size + border) {
            let Region { offset, size } = region;
            return Err(invalid_value!(
                "{size:?} texels at {offset:?} do not fit in an image of {:?}",
                image.target.turned(image.form.size)
            ));
        }
        if image.form.format.has_blocks() && !image.is_generic {
            image.check_whole_blocks(region)?;
        }
        Ok(image)
    }

    /// Refuses a target that this context lacks.
    #[inline]
    pub(super) fn check_target(&self, target: TextureTarget) -> Result {
        match target {
            _ if target.is_gl3() => self.gl3_name(target),
            _ if self.is_es() => self.profile_name(target),
            _ => Ok(()),
        }
    }

    /// Refuses a format that this context lacks.
    pub(in crate::gl) fn check_internal_format(&self, format: InternalFormat) -> Result {
        let is_there = match format {
            _ if format.is_gl3() && !self.is_gl3() => false,
            _ if self.is_es() => self.profile_has(format.into()) && !format.is_component_count(),
            InternalFormat::Rgb565 => false,
            _ => !(self.is_core() && format.is_deprecated()),
        };
        if is_there { Ok(()) } else { Err(self.lacks_name(&format)) }
    }

    /// As [`Context::check_level`], for a command that gives or takes pixels.
    pub(super) fn check_pixel_level(&self, target: TextureTarget, level: u32) -> Result {
        if target.is_only_fetched() {
            return Err(invalid_enum!("the texels of {target} cannot be given or taken as pixels"));
        }
        self.check_level(target, level)
    }

    pub(super) fn check_level(&self, target: TextureTarget, level: u32) -> Result {
        self.check_target(target)?;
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
        self.check_encoding(format, ty)?;
        Encoding::new(format, ty)?;
        // Here alone the format is an integer, since OpenGL 1.0 took a count of components.
        self.check_internal_format(definition.internal_format).map_err(|error| invalid_value!("{error}"))?;
        self.check_definition(target, definition)?;
        check_formats_agree(definition.internal_format, format, ty)
    }

    /// Refuses a definition that no implementation would take.
    pub(super) fn check_definition(&self, target: TextureTarget, definition: ImageDefinition) -> Result {
        use TextureTarget::{CubeMap, Rectangle, Texture3D};
        let ImageDefinition { level, internal_format: format, size, border } = definition;
        self.check_pixel_level(target, level)?;
        self.check_internal_format(format)?;
        let (own, absent) = (&size[..target.filtered_axes()], &size[target.axes()..]);
        if border > u32::from(target != Rectangle && !self.is_core() && !self.is_es()) {
            Err(invalid_value!("{target} cannot have a border of {border}"))
        } else if own.iter().any(|&length| length < 2 * border) || absent.iter().any(|&length| length != 1) {
            Err(invalid_value!("{target} with a border of {border} cannot have the size {size:?}"))
        } else if target == CubeMap && size[0] != size[1] {
            Err(invalid_value!("the faces of a cube map are square, not {}x{}", size[0], size[1]))
        } else if format.base() == BaseFormat::Stencil {
            Err(invalid_value!("{format} is for renderbuffers only"))
        } else if format.base().has_depth() && self.is_es1() {
            Err(invalid_value!("in OpenGL ES 1.1, {format} is for renderbuffers only"))
        } else if format.base().has_depth() && (target == Texture3D || target == CubeMap && !self.is_gl3()) {
            Err(invalid_operation!("{target} cannot hold depths"))
        } else if let Some(Err(error)) = format.has_blocks().then(|| self.check_block_format(target, format)) {
            Err(error)
        } else if format.index_bits().is_some() && (target == Rectangle || target.is_array()) {
            Err(invalid_enum!("{target} cannot be paletted"))
        } else if format.has_blocks() && border != 0 {
            Err(invalid_operation!("an image in {format} cannot have a border"))
        } else {
            Ok(())
        }
    }

    /// Refuses a checked definition that is too large here. This is the question that a proxy answers.
    pub(super) fn check_capacity(&self, target: TextureTarget, definition: ImageDefinition) -> Result {
        self.check_sampled_capacity(target, definition, 1)
    }

    /// The same, with so many samples in each texel.
    pub(super) fn check_sampled_capacity(
        &self,
        target: TextureTarget,
        definition: ImageDefinition,
        samples: u32,
    ) -> Result {
        let (level, size, limits) = (definition.level, definition.form(target).size, &self.gpu().info().limits);
        let largest = target.max_size(limits) >> level;
        let filtered = if target.is_array() { &size[..2] } else { &size };
        if target.is_array() && size[2] > limits.array_layers {
            return Err(invalid_value!("{target} has at most {} layers, not {}", limits.array_layers, size[2]));
        }
        if filtered.iter().any(|&length| length > largest) {
            return Err(invalid_value!("level {level} of {target} is at most {largest} texels across, not {size:?}"));
        }
        if definition.size.iter().any(|&length| length > target.max_size(limits)) {
            return Err(gl_error!(OutOfMemory, "this device has no room for a border around its largest {target}"));
        }
        // Attaching the texture or decoding it may widen it.
        let storage = self.gpu().storage_for(definition.internal_format.wanted_storage().widened(), 1);
        let texels = size.map(u64::from).iter().product::<u64>() * u64::from(target.faces() * samples);
        match texels * storage.texel_bytes() as u64 {
            ..=MAX_LEVEL_BYTES => Ok(()),
            bytes => Err(gl_error!(OutOfMemory, "a level may take {MAX_LEVEL_BYTES} bytes, and this needs {bytes}")),
        }
    }
}

fn check_formats_agree(internal_format: InternalFormat, format: PixelFormat, ty: PixelType) -> Result {
    #[cfg(feature = "period")]
    internal_format.check_kind_of(format)?;
    let is_paletted = internal_format.index_bits().is_some();
    if internal_format.base().has_depth() != format.has_depth()
        || internal_format.is_integer() != format.is_integer()
        || is_paletted && format != PixelFormat::ColorIndex
    {
        Err(invalid_operation!("pixels of {format} cannot fill an image in {internal_format}"))
    } else if format == PixelFormat::StencilIndex {
        Err(invalid_enum!("{format} is not a format of texture images"))
    } else if is_paletted && matches!(ty, PixelType::Bitmap | PixelType::HalfFloat | PixelType::Float) {
        Err(invalid_enum!("the indices of a paletted texture are integers, not {ty}"))
    } else {
        Ok(())
    }
}
