//! How a draw samples a texture, in OpenGL's terms.

use crate::gpu::resource::image::ViewKey;
use crate::gpu::{Exact, Image, Subimage};
use crate::shader::{ExactSampling, SamplerKey, Sampling, axes};
use crate::types::{Aspect, Channels, Compare, Dimension, Filter, Wrap};

/// A complete texture with its parameters.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct BoundTexture {
    pub image: Image,
    /// The level of `image` that holds the texture's base level.
    pub first_level: u32,
    /// How many levels can be sampled: 1 without a mipmap filter.
    pub levels: u32,
    /// For a depth texture, what `GL_DEPTH_TEXTURE_MODE` says.
    pub channels: Channels,
    pub wrap: [Wrap; 3],
    pub mag_filter: Filter,
    pub min_filter: Filter,
    pub mip_filter: Option<Filter>,
    /// Only for a depth texture.
    pub compare: Option<Compare>,
    pub max_anisotropy: f32,
    pub min_lod: f32,
    pub max_lod: f32,
    /// The texture's and the unit's together.
    pub lod_bias: f32,
    /// Laid out as a texel is, and clamped unless the format is float.
    pub border: [f32; 4],
}

impl SamplerKey {
    /// How to sample `texture`, and the uniform values that go with it.
    pub fn new(dimension: Dimension, texture: &BoundTexture) -> (Self, Sampling) {
        let &BoundTexture { mut wrap, mag_filter, min_filter, mip_filter, compare, .. } = texture;
        wrap[axes(dimension)..].fill(Wrap::ClampToEdge);
        let filtered = mag_filter == Filter::Linear || min_filter == Filter::Linear;
        let reaches_border = wrap.iter().any(|&mode| mode == Wrap::ClampToBorder || mode == Wrap::Clamp && filtered);
        let depth = texture.image.description().format.is_depth();
        let exact = (dimension != Dimension::Cube && (depth || reaches_border)).then_some(ExactSampling {
            wrap,
            mag_filter,
            min_filter,
            mip_filter,
            depth,
            compare,
        });

        let mut values = Sampling { bias: texture.lod_bias, ..Sampling::default() };
        if exact.is_some() {
            values = Sampling { border: texture.border, min_lod: texture.min_lod, max_lod: texture.max_lod, ..values };
        }
        (Self { dimension, channels: texture.channels, biased: texture.lod_bias != 0.0, exact }, values)
    }
}

/// A part of an image that a shader reads, and its sampler if it has one.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Sampled {
    pub image: Image,
    pub(in crate::gpu) view: ViewKey,
    pub(in crate::gpu) sampler: Option<SamplerState>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(in crate::gpu) struct SamplerState {
    pub wrap: [Wrap; 3],
    /// Magnifying, minifying, and between levels.
    pub filters: [Filter; 3],
    pub lod_range: [Exact; 2],
    pub anisotropy: u16,
}

impl Sampled {
    /// A texture, as the shader that `key` describes reads it.
    pub fn texture(texture: &BoundTexture, key: SamplerKey) -> Self {
        let format = texture.image.description().format;
        let view = ViewKey {
            dimension: match key.dimension {
                Dimension::D3 => wgpu::TextureViewDimension::D3,
                Dimension::Cube => wgpu::TextureViewDimension::Cube,
                _ => wgpu::TextureViewDimension::D2,
            },
            format,
            aspect: if format.is_depth() { Aspect::Depth } else { Aspect::Color },
            first_level: texture.first_level,
            levels: texture.levels,
            layer: 0,
        };
        let sampler = key.exact.is_none().then(|| {
            let filters = [texture.mag_filter, texture.min_filter, texture.mip_filter.unwrap_or(Filter::Nearest)];
            // Comparisons that are false for NaN leave it out.
            let lod = |lod: f32| if lod > 0.0 { lod.min(32.0) } else { 0.0 };
            let lod_range = [lod(texture.min_lod), lod(texture.max_lod.max(texture.min_lod))].map(Exact);
            // wgpu has anisotropy only with linear filtering throughout.
            let anisotropy = if filters == [Filter::Linear; 3] { texture.max_anisotropy as u16 } else { 1 };
            SamplerState { wrap: texture.wrap, filters, lod_range, anisotropy: anisotropy.clamp(1, 16) }
        });
        Self { image: texture.image.clone(), view, sampler }
    }

    /// One aspect of a flat subimage, texel by texel and with no sRGB conversion.
    pub fn texels(subimage: &Subimage, aspect: Aspect) -> Self {
        let aspect = if subimage.format().is_depth() { aspect } else { Aspect::Color };
        let view = subimage.view_key(aspect, subimage.format().linear());
        Self { image: subimage.image.clone(), view, sampler: None }
    }

    pub fn includes(&self, subimage: &Subimage) -> bool {
        let ViewKey { dimension, first_level, levels, layer, .. } = self.view;
        self.image == subimage.image
            && (first_level..first_level + levels).contains(&subimage.level)
            && (dimension != wgpu::TextureViewDimension::D2 || layer == subimage.layer)
    }
}

pub(in crate::gpu) fn create_sampler(device: &wgpu::Device, state: SamplerState) -> wgpu::Sampler {
    let [address_mode_u, address_mode_v, address_mode_w] = state.wrap.map(|wrap| match wrap {
        Wrap::Repeat => wgpu::AddressMode::Repeat,
        Wrap::MirroredRepeat => wgpu::AddressMode::MirrorRepeat,
        // Textures that can reach their border are not sampled through a sampler.
        Wrap::ClampToEdge | Wrap::ClampToBorder | Wrap::Clamp => wgpu::AddressMode::ClampToEdge,
    });
    let [mag, min, mip] = state.filters.map(|filter| filter == Filter::Linear);
    let filter = |linear| if linear { wgpu::FilterMode::Linear } else { wgpu::FilterMode::Nearest };
    device.create_sampler(&wgpu::SamplerDescriptor {
        address_mode_u,
        address_mode_v,
        address_mode_w,
        mag_filter: filter(mag),
        min_filter: filter(min),
        mipmap_filter: if mip { wgpu::MipmapFilterMode::Linear } else { wgpu::MipmapFilterMode::Nearest },
        lod_min_clamp: state.lod_range[0].0,
        lod_max_clamp: state.lod_range[1].0,
        anisotropy_clamp: state.anisotropy,
        ..Default::default()
    })
}

impl SamplerKey {
    /// What the shader binds: the texture, and then its sampler if it has one.
    pub(in crate::gpu) fn binding_types(&self) -> impl Iterator<Item = wgpu::BindingType> {
        let view_dimension = match self.dimension {
            Dimension::D3 => wgpu::TextureViewDimension::D3,
            Dimension::Cube => wgpu::TextureViewDimension::Cube,
            _ => wgpu::TextureViewDimension::D2,
        };
        let filterable = self.exact.is_none();
        let sample_type = wgpu::TextureSampleType::Float { filterable };
        let texture = wgpu::BindingType::Texture { sample_type, view_dimension, multisampled: false };
        [texture]
            .into_iter()
            .chain(filterable.then_some(wgpu::BindingType::Sampler(wgpu::SamplerBindingType::Filtering)))
    }
}
