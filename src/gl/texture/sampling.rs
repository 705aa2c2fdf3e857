//! Completeness (OpenGL 2.1, section 3.8.10), and a complete texture as a draw samples it.

use super::parameters::{CompareMode, DepthTextureMode, MAX_LOD_BIAS, TextureFilter, TextureParameters, WrapMode};
use super::storage::{Form, TextureImage};
use super::{Texture, TextureTarget};
use crate::gl::state::enable::Capability;
use crate::gl::{Context, Dirty, Result};
use crate::gpu::{Aspect, BoundTexture, Channels, Dimension, Filter, Gpu, Recorder, Subimage, Wrap};
use crate::pixel::ComponentType;
use crate::types::{Component, Swizzle};

impl Context {
    /// The texture of this dimension that is bound to `unit`, ready to sample; `None` if it is incomplete.
    pub(in crate::gl) fn bound_texture(&mut self, unit: usize, dimension: Dimension) -> Option<BoundTexture> {
        let object = &self.textures.units[unit][TextureTarget::of(dimension) as usize];
        let mut texture = object.lock();
        let with_sampler = self.textures.sampler(unit).map(|sampler| sampler.applied_to(&texture.parameters));
        if texture.sampled_with.as_deref() != with_sampler.as_ref() {
            (texture.sampled, texture.sampled_with) = (None, with_sampler.map(Box::new));
        }
        let stand_ins = &mut self.framebuffers.stand_ins;
        let is_part = |part: &Subimage| texture.images.use_image(&part.image);
        if let Err(error) = stand_ins.settle(&mut self.recorder, is_part, Some(Aspect::Depth)) {
            log::error!("{object:?} lacks what was last drawn to it: {error}");
        }
        // Nothing tells a sheet of draws to the images that it was copied from.
        let may_be_stale = texture.images.is_drawn_to && texture.sheet.is_some();
        self.textures.has_snapshot |= may_be_stale || texture.images.is_drawn_to && !stand_ins.is_empty();
        if texture.sampled.is_none() && texture.images.is_drawn_to && texture.images.is_scattered() {
            // Completing it may move an image that is attached.
            self.dirty |= Dirty::ATTACHMENTS;
        }
        if texture.sampled.is_none() || may_be_stale {
            let sampled = texture.prepare(&self.shared.gpu, &mut self.recorder);
            texture.sampled = sampled.inspect_err(|error| log::error!("{object:?} cannot be sampled: {error}")).ok();
        }
        let mut bound = texture.sampled.clone()??;
        if self.is_core() && bound.image.description().format.is_depth() {
            bound.channels = Channels::Red;
        }
        let unit_bias = self.state.tex_env.get(unit).map_or(0.0, |environment| environment.lod_bias);
        bound.lod_bias = or(bound.lod_bias + unit_bias, 0.0).clamp(-MAX_LOD_BIAS, MAX_LOD_BIAS);
        bound.seamless = self.state.enables.has(Capability::TextureCubeMapSeamless);
        #[cfg(feature = "period")]
        if bound.extras.is_paletted
            || self.state.enables.has_color_table(unit) && !bound.image.description().format.is_integer()
        {
            let palette = texture.palette.clone();
            drop(texture);
            return self.with_tables(bound, unit, palette);
        }
        Some(bound)
    }
}

impl Texture {
    /// The number of levels in the mipmap that starts at a base level of this size.
    pub(super) fn mipmap_levels(&self, size: [u32; 3]) -> u32 {
        let last = self.parameters.max_level.checked_sub(self.parameters.base_level);
        last.map_or(0, |last| self.images.target.full_levels(size).min(last.saturating_add(1)))
    }

    /// Whether the first `levels` levels of every face continue `base`.
    pub(super) fn is_consistent(&self, base: &TextureImage, levels: u32) -> bool {
        let continues = |face, step| {
            self.images.get(face, self.parameters.base_level + step).is_some_and(|image| {
                image.form == Form { size: base.target.level_size(base.form.size, step), ..base.form }
            })
        };
        (0..levels).all(|step| (0..self.images.target.faces()).all(|face| continues(face, step)))
    }

    fn prepare(&mut self, gpu: &Gpu, recorder: &mut Recorder) -> Result<Option<BoundTexture>> {
        let (target, parameters) = (self.images.target, self.sampled_with.as_deref().map_or(self.parameters, |it| *it));
        let parameters = if target.is_multisample() { parameters.unfiltered() } else { parameters };
        let Some(base) = self.images.get(0, parameters.base_level) else { return Ok(None) };
        let levels = if parameters.min_filter.uses_mipmaps() { self.mipmap_levels(base.form.size) } else { 1 };
        if levels == 0 || !self.is_consistent(base, levels) {
            return Ok(None);
        }
        let Form { format, size, border } = base.form;
        let ((min_filter, mip_filter), (mag_filter, _)) =
            (filters(parameters.min_filter), filters(parameters.mag_filter));
        let is_filtered = [Some(min_filter), mip_filter, Some(mag_filter)].contains(&Some(Filter::Linear));
        if is_filtered && format.is_integer() {
            log::info!("a texture in {format} is incomplete, since it has a linear filter");
            return Ok(None);
        }
        let place = if target.is_multisample() {
            self.sheet_of_samples(gpu, recorder)?.map(|sheet| (sheet, 0))
        } else if border > 0 {
            self.sheet(gpu, recorder, levels)?.map(|sheet| (sheet, 0))
        } else {
            self.sheet = None;
            let chain = self.images.gather(gpu, recorder, (0, parameters.base_level), levels)?;
            chain.map(|chain| (chain.image, parameters.base_level - chain.first_level))
        };
        let Some((image, first_level)) = place else { return Ok(None) };
        let framed = (border > 0 || target.is_multisample()).then_some(size);

        let depth = format.base().has_depth();
        let modes = [parameters.wrap_s, parameters.wrap_t, parameters.wrap_r];
        let border = if depth { [parameters.border_color[0]; 4] } else { parameters.border_color };
        let border = match format.is_integer() {
            true => parameters.border_integers.map(f32::from_bits),
            false => border.map(|value| format.clamp().apply(or(value, 0.0))),
        };
        let components =
            [Component::Red, Component::Green, Component::Blue, Component::Alpha, Component::Zero, Component::One];
        let bound = BoundTexture {
            extras: Default::default(),
            first_level,
            image,
            levels,
            framed,
            seamless: false,
            has_offsets: false,
            channels: if depth { depth_channels(parameters.depth_mode) } else { format.channels() },
            wrap: [0, 1, 2].map(|axis| match axis < target.filtered_axes() {
                true => wrap(modes[axis]),
                false => Wrap::ClampToEdge,
            }),
            swizzle: Swizzle(parameters.swizzle.map(|source| components[source as usize])),
            has_float_depths: depth && format.component_type() == ComponentType::Float,
            mag_filter,
            min_filter,
            mip_filter,
            compare: (depth && parameters.compare_mode != CompareMode::None)
                .then(|| parameters.compare_function.into()),
            max_anisotropy: if format.is_integer() { 1.0 } else { parameters.max_anisotropy },
            min_lod: or(parameters.min_lod, -1000.0),
            max_lod: or(parameters.max_lod, 1000.0),
            lod_bias: parameters.lod_bias,
            border,
        };
        #[cfg(feature = "period")]
        let bound = super::period::as_sampled(bound, format, &parameters, target.filtered_axes());
        Ok(Some(bound))
    }
}

impl TextureParameters {
    /// Those of a texture whose texels are only fetched, whatever sampler is bound.
    fn unfiltered(self) -> Self {
        let (nearest, initial) = (TextureFilter::Nearest, Self::initial(TextureTarget::Rectangle));
        Self { min_filter: nearest, mag_filter: nearest, depth_mode: self.depth_mode, swizzle: self.swizzle, ..initial }
    }
}

/// Keeps a NaN, which equals nothing, out of the state that draws are compared by.
fn or(value: f32, default: f32) -> f32 {
    if value.is_nan() { default } else { value }
}

/// The filters within a level and between levels.
fn filters(filter: TextureFilter) -> (Filter, Option<Filter>) {
    match filter {
        TextureFilter::Nearest => (Filter::Nearest, None),
        TextureFilter::Linear => (Filter::Linear, None),
        TextureFilter::NearestMipmapNearest => (Filter::Nearest, Some(Filter::Nearest)),
        TextureFilter::LinearMipmapNearest => (Filter::Linear, Some(Filter::Nearest)),
        TextureFilter::NearestMipmapLinear => (Filter::Nearest, Some(Filter::Linear)),
        TextureFilter::LinearMipmapLinear => (Filter::Linear, Some(Filter::Linear)),
    }
}

fn wrap(mode: WrapMode) -> Wrap {
    match mode {
        WrapMode::Repeat => Wrap::Repeat,
        WrapMode::MirroredRepeat => Wrap::MirroredRepeat,
        WrapMode::Clamp => Wrap::Clamp,
        WrapMode::ClampToEdge => Wrap::ClampToEdge,
        WrapMode::ClampToBorder => Wrap::ClampToBorder,
        #[cfg(feature = "period")]
        WrapMode::MirrorClamp => Wrap::Clamp,
        #[cfg(feature = "period")]
        WrapMode::MirrorClampToEdge => Wrap::ClampToEdge,
    }
}

fn depth_channels(mode: DepthTextureMode) -> Channels {
    match mode {
        DepthTextureMode::Luminance => Channels::Luminance,
        DepthTextureMode::Intensity => Channels::Intensity,
        DepthTextureMode::Alpha => Channels::Alpha,
        DepthTextureMode::Red => Channels::Red,
    }
}
