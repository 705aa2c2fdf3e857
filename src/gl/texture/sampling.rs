//! Completeness (OpenGL 2.1, section 3.8.10), and a complete texture as a draw samples it.

use super::parameters::{CompareMode, DepthTextureMode, MAX_LOD_BIAS, TextureFilter, WrapMode};
use super::storage::{Form, TextureImage, full_levels, level_size};
use super::{Texture, TextureTarget};
use crate::gl::state::enable::Capability;
use crate::gl::state::saturate;
use crate::gl::{Context, Dirty, Result};
use crate::gpu::{Aspect, BoundTexture, Channels, Dimension, Filter, Gpu, Recorder, Subimage, Wrap};

impl Context {
    /// The texture of this dimension that is bound to `unit` (0 to 15), ready to sample; `None` if it is incomplete.
    pub(in crate::gl) fn bound_texture(&mut self, unit: usize, dimension: Dimension) -> Option<BoundTexture> {
        let object = &self.textures.units[unit][TextureTarget::of(dimension) as usize];
        let mut texture = object.lock();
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
        bound.lod_bias = or(bound.lod_bias + self.state.tex_env[unit].lod_bias, 0.0).clamp(-MAX_LOD_BIAS, MAX_LOD_BIAS);
        bound.seamless = self.state.enables.has(Capability::TextureCubeMapSeamless);
        #[cfg(feature = "period")]
        if bound.extras.is_paletted || self.state.enables.has_color_table(unit) {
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
        last.map_or(0, |last| full_levels(size).min(last.saturating_add(1)))
    }

    /// Whether the first `levels` levels of every face continue `base`.
    pub(super) fn is_consistent(&self, base: &TextureImage, levels: u32) -> bool {
        let continues = |face, step| {
            self.images
                .get(face, self.parameters.base_level + step)
                .is_some_and(|image| image.form == Form { size: level_size(base.form.size, step), ..base.form })
        };
        (0..levels).all(|step| (0..self.images.target.faces()).all(|face| continues(face, step)))
    }

    fn prepare(&mut self, gpu: &Gpu, recorder: &mut Recorder) -> Result<Option<BoundTexture>> {
        let parameters = self.parameters;
        let Some(base) = self.images.get(0, parameters.base_level) else { return Ok(None) };
        let levels = if parameters.min_filter.uses_mipmaps() { self.mipmap_levels(base.form.size) } else { 1 };
        if levels == 0 || !self.is_consistent(base, levels) {
            return Ok(None);
        }
        let Form { format, size, border } = base.form;
        let place = if border > 0 {
            self.sheet(gpu, recorder, levels)?.map(|sheet| (sheet, 0))
        } else {
            self.sheet = None;
            let chain = self.images.gather(gpu, recorder, (0, parameters.base_level), levels)?;
            chain.map(|chain| (chain.image, parameters.base_level - chain.first_level))
        };
        let (Some((image, first_level)), framed) = (place, (border > 0).then_some(size)) else { return Ok(None) };

        let depth = format.base().has_depth();
        let modes = [parameters.wrap_s, parameters.wrap_t, parameters.wrap_r];
        let border = if depth { [parameters.border_color[0]; 4] } else { parameters.border_color };
        let (min_filter, mip_filter) = filters(parameters.min_filter);
        let bound = BoundTexture {
            extras: Default::default(),
            first_level,
            image,
            levels,
            framed,
            seamless: false,
            channels: if depth { depth_channels(parameters.depth_mode) } else { format.channels() },
            wrap: [0, 1, 2].map(|axis| match axis < self.images.target.axes() {
                true => wrap(modes[axis]),
                false => Wrap::ClampToEdge,
            }),
            mag_filter: filters(parameters.mag_filter).0,
            min_filter,
            mip_filter,
            compare: (depth && parameters.compare_mode != CompareMode::None)
                .then(|| parameters.compare_function.into()),
            max_anisotropy: parameters.max_anisotropy,
            min_lod: or(parameters.min_lod, -1000.0),
            max_lod: or(parameters.max_lod, 1000.0),
            lod_bias: parameters.lod_bias,
            border: border.map(|value| if format.is_float() { or(value, 0.0) } else { saturate(value) }),
        };
        #[cfg(feature = "period")]
        let bound = super::period::as_sampled(bound, format, &parameters, self.images.target.axes());
        Ok(Some(bound))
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
