//! The uniform values of a draw that are not part of its objects. The layout mirrors `shaders/common.wgsl`.

use arrayvec::ArrayVec;
use bytemuck::{Pod, Zeroable};

use crate::Rect;

#[derive(Clone, Copy, Default, Pod, Zeroable)]
#[repr(C)]
pub(crate) struct Values {
    pub viewport_center: [f32; 2],
    pub viewport_half_size: [f32; 2],
    /// -1 where the depth range is reversed, otherwise 1.
    pub depth_direction: f32,
    /// For outlines. For filled polygons, the bias that the fragment stage adds.
    pub offset_factor: f32,
    /// For outlines, in normalised device coordinates. For filled polygons, see `offset_in_float` in `vertex.wgsl`.
    pub offset_units: f32,
    pub alpha_reference: f32,
    pub point_size: f32,
    pub point_min: f32,
    pub point_max: f32,
    pub point_fade: f32,
    pub point_attenuation: [f32; 3],
    pub line_width: f32,
    pub stipple_factor: f32,
    pub stipple_pattern: u32,
    /// The bits that a logic op may change.
    pub written_bits: u32,
    pub sample_mask: u32,
    pub fog_density: f32,
    pub fog_end: f32,
    pub fog_scale: f32,
    pub stencil_bit: u32,
    pub fog_color: [f32; 4],
    pub scene_ambient: [f32; 4],
    pub source_factor: [f32; 4],
    /// What an accumulation keeps of the old value, in x, and the constant that it adds, in y.
    pub accumulation: [f32; 3],
    /// For a fragment program whose window positions run from the top down.
    pub framebuffer_height: f32,
    /// The first and the last texel that may be read.
    pub image_limits: [i32; 4],
    /// From a pixel's centre to the one sample that is drawn.
    pub sample_offset: [f32; 2],
    /// How many pixels the device's viewport has on each side beyond OpenGL's.
    pub overhang: f32,
    /// A query's slot, or the length of a row of pixels' words.
    pub atomic_index: u32,
}

impl Values {
    pub fn set_viewport(&mut self, viewport: Rect) {
        let half = [viewport.width as f32 / 2.0, viewport.height as f32 / 2.0];
        self.viewport_half_size = half;
        self.viewport_center = [viewport.x as f32 + half[0], viewport.y as f32 + half[1]];
    }

    pub fn set_image_limits(&mut self, area: Rect) {
        self.image_limits = [area.x, area.y, area.right() - 1, area.top() - 1];
    }
}

#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
pub(crate) struct Light {
    pub ambient: [f32; 4],
    pub diffuse: [f32; 4],
    pub specular: [f32; 4],
    /// A point with w = 1, or a unit direction.
    pub position: [f32; 4],
    /// Of unit length.
    pub spot_direction: [f32; 3],
    pub spot_cosine: f32,
    pub attenuation: [f32; 3],
    pub spot_exponent: f32,
}

#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
pub(crate) struct Coordinates {
    pub matrix: [[f32; 4]; 4],
    /// The generation planes of s, t, r and q.
    pub planes: [[f32; 4]; 4],
}

#[derive(Clone, Copy, Default, PartialEq, Pod, Zeroable)]
#[repr(C)]
pub(crate) struct Sampling {
    /// A depth texture has its border in x alone, and in y what a comparison gives where it fails.
    pub border: [f32; 4],
    pub bias: f32,
    pub min_lod: f32,
    pub max_lod: f32,
    pub anisotropy: f32,
    /// Of the base level of a texture that has border texels, without them; or of one that has samples. A buffer
    /// texture has the bits of its number of texels here.
    pub size: [f32; 3],
    pub last_level: f32,
}

/// Each list holds only what the key uses, in the key's order.
#[derive(Default)]
pub(crate) struct Environment {
    pub values: Values,
    /// It has room for [`super::EyeValues`], which must follow `values`.
    pub has_eye: bool,
    pub clip_planes: ArrayVec<[f32; 4], 8>,
    pub lights: ArrayVec<Light, 8>,
    pub coordinates: ArrayVec<Coordinates, 8>,
    pub combiner_colors: ArrayVec<[f32; 4], 8>,
    pub samplings: ArrayVec<Sampling, 48>,
    pub polygon_stipple: ArrayVec<[u32; 4], 8>,
}

impl Environment {
    pub fn to_words(&self) -> Vec<u32> {
        let mut words = Vec::with_capacity(192);
        self.write(&mut words);
        words
    }

    /// Replaces `words`.
    pub fn write(&self, words: &mut Vec<u32>) {
        fn append<T: Pod>(words: &mut Vec<u32>, list: &[T]) {
            words.extend_from_slice(bytemuck::cast_slice(list));
            words.extend_from_slice(bytemuck::cast_slice(&[T::zeroed()]));
        }
        words.clear();
        words.extend_from_slice(bytemuck::cast_slice(std::slice::from_ref(&self.values)));
        words.resize(words.len() + 4 + usize::from(self.has_eye) * size_of::<super::EyeValues>() / 4, 0);
        append(words, &self.clip_planes);
        append(words, &self.lights);
        append(words, &self.coordinates);
        append(words, &self.combiner_colors);
        append(words, &self.samplings);
        append(words, &self.polygon_stipple);
    }
}
