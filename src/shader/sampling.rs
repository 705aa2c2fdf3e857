//! The sampling functions of a stage: one set for each texture, chosen by its key.

use std::ops::Range;

use relicgl_compiler::Dimension;

use super::source::emit;
use super::{FragmentStage, ShaderKey, Source, binding};
use crate::types::{Channels, Compare, Filter, Wrap};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct SamplerKey {
    pub dimension: Dimension,
    pub channels: Channels,
    pub biased: bool,
    /// Present if no wgpu sampler can do the work.
    pub exact: Option<ExactSampling>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct ExactSampling {
    pub wrap: [Wrap; 3],
    pub mag_filter: Filter,
    pub min_filter: Filter,
    pub mip_filter: Option<Filter>,
    pub depth: bool,
    pub compare: Option<Compare>,
}

pub(crate) fn axes(dimension: Dimension) -> usize {
    match dimension {
        Dimension::D1 => 1,
        Dimension::D2 | Dimension::Rectangle => 2,
        Dimension::D3 | Dimension::Cube => 3,
    }
}

/// A texel as sampling sees it.
fn swizzle(channels: Channels) -> &'static str {
    match channels {
        Channels::Rgba => "texel",
        Channels::Rgb => "vec4f(texel.rgb, 1)",
        Channels::Rg => "vec4f(texel.rg, 0, 1)",
        Channels::Red => "vec4f(texel.r, 0, 0, 1)",
        Channels::Alpha => "vec4f(0, 0, 0, texel.a)",
        Channels::Luminance => "vec4f(texel.rrr, 1)",
        Channels::LuminanceAlpha => "texel.rrra",
        Channels::Intensity => "texel.rrrr",
    }
}

impl Source {
    /// Declares the key's samplers in `range`, numbered from 0.
    pub(super) fn samplers(&mut self, key: &ShaderKey, range: Range<usize>) {
        for (number, index) in range.enumerate() {
            let template = match key.samplers[index] {
                None => include_str!("../../shaders/sample_incomplete.wgsl"),
                Some(sampler) => {
                    let unbiased = !sampler.biased && matches!(key.fragment, FragmentStage::Fixed(_));
                    self.declare_sampler(number, index, sampler, unbiased)
                }
            };
            self.include(&template.replace("_N", &format!("_{number}")));
        }
    }

    /// Declares what the sampler's template needs, and returns the template.
    fn declare_sampler(&mut self, n: usize, index: usize, sampler: SamplerKey, unbiased: bool) -> &'static str {
        let binding = binding::SAMPLERS + 2 * index as u32;
        let (kind, size, taken, rest) = match sampler.dimension {
            Dimension::D3 => ("texture_3d", 3, "xyz", ""),
            Dimension::Cube => ("texture_cube", 3, "xyz", ""),
            _ => ("texture_2d", 2, "xy", ", 1"),
        };
        emit!(self, "@group(1) @binding({binding}) var texture_{n}: {kind}<f32>;");
        emit!(self, "const INDEX_{n} = {index};\nconst AXES_{n} = {}u;", axes(sampler.dimension));
        emit!(self, "const RECTANGLE_{n} = {};", sampler.dimension == Dimension::Rectangle);
        emit!(self, "fn swizzle_{n}(texel: vec4f) -> vec4f {{ return {}; }}", swizzle(sampler.channels));
        let Some(exact) = sampler.exact else {
            emit!(self, "@group(1) @binding({}) var sampler_{n}: sampler;", binding + 1);
            emit!(self, "const UNBIASED_{n} = {unbiased};");
            emit!(self, "fn axes_{n}(at: vec3f) -> vec{size}f {{ return at.{taken}; }}");
            return include_str!("../../shaders/sample_direct.wgsl");
        };
        emit!(self, "fn whole_axes_{n}(at: vec3i) -> vec{size}i {{ return at.{taken}; }}");
        emit!(self, "fn size_{n}(level: i32) -> vec3f {{");
        emit!(
            self,
            "return vec3f(max(vec3u(textureDimensions(texture_{n}){rest}) >> vec3u(u32(level)), vec3u(1)));\n}}"
        );
        let [s, t, r] = exact.wrap.map(|mode| mode as u32);
        emit!(self, "const WRAP_{n} = vec3u({s}, {t}, {r});");
        emit!(self, "const COMPARE_{n} = {}u;", exact.compare.unwrap_or(Compare::Always) as u32);
        let flags = [
            ("MAG_LINEAR", exact.mag_filter == Filter::Linear),
            ("MIN_LINEAR", exact.min_filter == Filter::Linear),
            ("MIP_LINEAR", exact.mip_filter == Some(Filter::Linear)),
            ("MIPMAPPED", exact.mip_filter.is_some()),
            ("DEPTH", exact.depth),
            ("COMPARES", exact.compare.is_some()),
        ];
        flags.iter().for_each(|(name, value)| emit!(self, "const {name}_{n} = {value};"));
        include_str!("../../shaders/sample_exact.wgsl")
    }
}
