//! How a draw samples a texture, in OpenGL's terms.

pub(crate) use relicgl_compiler::Dimension;

use super::{Channels, Compare, Image};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Wrap {
    Repeat,
    MirroredRepeat,
    ClampToEdge,
    ClampToBorder,
    /// Clamps the coordinate, so that linear filtering takes up to half of the border colour.
    Clamp,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Filter {
    Nearest,
    Linear,
}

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
