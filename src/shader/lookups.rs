//! What GLSL 1.30 adds to a texture's functions: offsets, fetches and sizes.

use relicgl_compiler::Uses;

use super::source::emit;
use super::{Filtering, SamplerKey, Source, binding};
use crate::shader::text::wgsl;
use crate::types::{BufferTexel, Dimension, Numeric};

impl Source {
    pub(super) fn declare_buffer(&mut self, n: usize, index: usize, sampler: SamplerKey, texel: BufferTexel) {
        let BufferTexel { components, bits, numeric, normalized } = texel;
        emit!(self, "@group(1) @binding({}) var<storage> words_{n}: array<u32>;", binding::SAMPLERS + 2 * index as u32);
        emit!(self, "const INDEX_{n} = {index};\nconst COMPONENTS_{n} = {components}u;\nconst BITS_{n} = {bits}u;");
        let is_half = numeric == Numeric::Float && !normalized && bits == 16;
        let is_signed = numeric == Numeric::Int;
        self.numbered_flags(
            n,
            &[("WHOLE", bits == 32), ("SIGNED", is_signed), ("FRACTION", normalized), ("HALF", is_half)],
        );
        self.declare_finish(n, index, sampler);
        self.include_numbered(wgsl!("sample_buffer.wgsl"), n);
    }

    pub(super) fn declare_multisample(&mut self, n: usize, index: usize, sampler: SamplerKey) {
        let (binding, scalar) = (binding::SAMPLERS + 2 * index as u32, sampler.scalar());
        emit!(self, "@group(1) @binding({binding}) var texture_{n}: texture_multisampled_2d<{scalar}>;");
        emit!(self, "const INDEX_{n} = {index};");
        emit!(self, "const ARRAYED_{n} = {};", sampler.dimension == Dimension::D2MultisampleArray);
        self.declare_finish(n, index, sampler);
        self.include_numbered(wgsl!("sample_multisample.wgsl"), n);
    }

    /// Declares those that a stage `uses`, beside the texture's other functions. `None` is an incomplete texture.
    pub(super) fn declare_lookups(&mut self, n: usize, sampler: Option<SamplerKey>, uses: Uses) {
        if uses.offsets {
            let body = match sampler {
                None => "return coord;".to_owned(),
                Some(it) if it.shifts => format!("shift_{n} = offset; return coord;"),
                Some(it) if it.dimension == Dimension::Rectangle => "return coord + vec4f(offset, 0);".to_owned(),
                Some(_) => format!("return coord + vec4f(offset / size_{n}(0), 0);"),
            };
            emit!(self, "fn offset_{n}(coord: vec4f, offset: vec3f) -> vec4f {{ {body} }}");
            self.include_numbered(wgsl!("sample_offset.wgsl"), n);
        }
        if uses.fetches {
            let color = sampler.map_or_else(|| format!("black_{n}()"), |it| format!("swizzle_{n}({})", fetched(n, it)));
            emit!(self, "fn fetch_{n}(texel: vec3i, level: i32) -> vec4f {{ return {color}; }}");
        }
        if uses.measures {
            let size = match sampler {
                None => "vec3i()".to_owned(),
                Some(it) if it.is_array() => {
                    format!("vec3i(vec2i(size_{n}(level).xy), i32(textureNumLayers(texture_{n})))")
                }
                Some(_) => format!("vec3i(size_{n}(level))"),
            };
            emit!(self, "fn texture_size_{n}(level: i32) -> vec3i {{ return {size}; }}");
        }
    }
}

/// An expression for the stored `texel` of `level`.
fn fetched(n: usize, sampler: SamplerKey) -> String {
    match sampler.filtering {
        Filtering::Exact { framed: true, .. } => {
            format!("texel_{n}(vec3f(texel), size_{n}(level), level, vec4f(vec3f(texel), 0))")
        }
        Filtering::Exact { .. } => format!("load_{n}(texel, texel.z, level)"),
        Filtering::Device { .. } if sampler.is_layered() => {
            format!("textureLoad(texture_{n}, texel.xy, texel.z, level)")
        }
        Filtering::Device { .. } if sampler.axes() == 3 => format!("textureLoad(texture_{n}, texel, level)"),
        Filtering::Device { .. } => format!("textureLoad(texture_{n}, texel.xy, level)"),
    }
}
