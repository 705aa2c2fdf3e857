//! Multisample textures (OpenGL 3.3, section 3.9.6).
//!
//! wgpu cannot bind an array of multisampled images. Shaders read the layers of one from a *sheet*: a copy in which they
//! lie one above the other, in as many columns as that takes.

use super::image::ImageDefinition;
use super::query::LevelParameters;
use super::{Texture, TextureTarget};
use crate::Rect;
use crate::gl::{Context, Result};
use crate::gpu::{Aspect, Blit, Format, Gpu, Image, ImageDescription, Recorder};
use crate::pixel::InternalFormat;

/// What the image of a multisample texture is to be.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct MultisampleDefinition {
    /// At least 1. It is rounded up to a number that the device has.
    pub samples: u32,
    /// A format that can be drawn to.
    pub internal_format: InternalFormat,
    /// Width, height and layers.
    pub size: [u32; 3],
    /// Whether the samples must lie alike in every texel. They do so here in any case.
    pub fixed_sample_locations: bool,
}

impl MultisampleDefinition {
    /// With fixed sample locations, as a renderbuffer has.
    pub const fn new(samples: u32, internal_format: InternalFormat, size: [u32; 3]) -> Self {
        Self { samples, internal_format, size, fixed_sample_locations: true }
    }

    fn plain(self) -> ImageDefinition {
        ImageDefinition { level: 0, internal_format: self.internal_format, size: self.size, border: 0 }
    }
}

/// What a multisample image has in place of a chain.
pub(super) struct Samples {
    count: u32,
    pub has_fixed_locations: bool,
    pub layers: Vec<Image>,
}

impl Samples {
    pub fn describe(&self, plain: LevelParameters) -> LevelParameters {
        LevelParameters { samples: self.count, free_sample_locations: !self.has_fixed_locations, ..plain }
    }
}

/// The columns and rows of layers in a sheet.
fn grid(gpu: &Gpu, [_, height, layers]: [u32; 3]) -> [u32; 2] {
    let rows = (gpu.info().limits.texture_size / height.max(1)).min(layers).max(1);
    [layers.div_ceil(rows), rows]
}

impl Context {
    /// `glTexImage2DMultisample` and `glTexImage3DMultisample`
    pub fn tex_image_multisample(&mut self, target: TextureTarget, definition: MultisampleDefinition) -> Result {
        self.check_multisample(target, definition)?;
        let (storage, mut samples) = self.multisample_storage(target, definition)?;
        let [width, height, layers] = definition.size;
        let description = ImageDescription { samples: samples.count, ..ImageDescription::flat(storage, width, height) };
        for _ in (0..layers).filter(|_| width > 0 && height > 0) {
            samples.layers.push(self.gpu().create_image(description)?);
        }
        let object = self.current_texture(target).clone();
        let mut texture = object.lock();
        self.reclaim(|image| texture.images.use_image(image))?;
        texture.images.define_samples(definition.plain().form(target), storage, samples);
        (texture.sampled, texture.sheet) = (None, None);
        self.touch(texture.uses());
        Ok(())
    }

    /// The same with a proxy target. [`Context::get_proxy_level_parameters`] gives the answer.
    pub fn proxy_tex_image_multisample(&mut self, target: TextureTarget, definition: MultisampleDefinition) -> Result {
        self.check_multisample(target, definition)?;
        let answer = self.multisample_storage(target, definition).map(|(storage, samples)| {
            samples.describe(LevelParameters::new(definition.internal_format, storage, definition.size, 0))
        });
        self.textures.proxies.insert((target, 0), answer.unwrap_or_default());
        Ok(())
    }

    /// Refuses a definition that no implementation would take.
    fn check_multisample(&self, target: TextureTarget, definition: MultisampleDefinition) -> Result {
        self.outside_begin_end()?;
        self.gl3_command()?;
        let format = definition.internal_format;
        self.check_internal_format(format)?;
        if !target.is_multisample() {
            Err(invalid_enum!("{target} has no samples"))
        } else if !(format.is_color_renderable() || format.base().has_depth()) || format.is_component_count() {
            Err(invalid_enum!("{format} cannot be drawn to, so it cannot have samples"))
        } else if definition.samples == 0 {
            Err(invalid_value!("a multisample texture has at least one sample"))
        } else if !target.is_array() && definition.size[2] != 1 {
            Err(invalid_value!("{target} has one layer, not {}", definition.size[2]))
        } else {
            Ok(())
        }
    }

    /// How this device would hold it, as yet with no layers.
    fn multisample_storage(
        &self,
        target: TextureTarget,
        definition: MultisampleDefinition,
    ) -> Result<(Format, Samples)> {
        let MultisampleDefinition { samples, internal_format: format, size, fixed_sample_locations } = definition;
        let (gpu, limits) = (self.gpu(), &self.gpu().info().limits);
        let most = if format.is_integer() { gpu.integer_samples() } else { limits.samples };
        let count = gpu.sample_counts().iter().copied().find(|count| (samples..=most).contains(count));
        let count = count.ok_or_else(|| invalid_operation!("{format} has at most {most} samples, not {samples}"))?;
        self.check_sampled_capacity(target, definition.plain(), count)?;
        if grid(gpu, size)[0] * size[0] > limits.texture_size {
            return Err(gl_error!(OutOfMemory, "the layers of {size:?} texels do not fit side by side in one image"));
        }
        let storage = gpu.storage_for(format.wanted_storage().widened(), count);
        Ok((storage, Samples { count, has_fixed_locations: fixed_sample_locations, layers: Vec::new() }))
    }
}

impl Texture {
    /// The image that shaders fetch samples from. `None` if it has no texels.
    pub(super) fn sheet_of_samples(&mut self, gpu: &Gpu, recorder: &mut Recorder) -> Result<Option<Image>> {
        let Some(image) = self.images.get(0, 0) else { return Ok(None) };
        let layers = image.slices();
        let [first, _, ..] = &layers[..] else { return Ok(layers.first().map(|only| only.image.clone())) };
        let ([columns, rows], [width, height, _]) = (grid(gpu, image.form.size), image.form.size);
        let description =
            ImageDescription { width: columns * width, height: rows * height, ..*first.image.description() };
        let sheet = self.sheet.take().map_or_else(|| gpu.create_image(description), Ok)?;
        let aspect = if description.format.is_depth() { Aspect::Depth } else { Aspect::Color };
        for (index, layer) in (0..).zip(&layers) {
            let place = Rect { x: (index / rows * width) as i32, y: (index % rows * height) as i32, ..layer.bounds() };
            recorder.blit(&Blit::exact(layer, layer.bounds(), &sheet.subimage(0, 0), place, aspect))?;
        }
        Ok(Some(self.sheet.insert(sheet).clone()))
    }
}
