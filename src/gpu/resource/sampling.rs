//! How a draw samples a texture, in OpenGL's terms.

use crate::gpu::Image;
use crate::shader::{ExactSampling, SamplerKey, Sampling, axes};
use crate::types::{Channels, Compare, Dimension, Filter, Format, Wrap};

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
        let depth = texture.image.description().format == Format::DepthStencil;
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
