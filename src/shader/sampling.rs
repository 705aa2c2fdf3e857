//! The sampling functions of a stage: one set for each texture, chosen by its key.

use std::ops::Range;

use relicgl_compiler::Sampler;

use super::source::emit;
use super::{FragmentStage, ShaderKey, Source, binding};
use crate::shader::text::wgsl;
use crate::types::{BufferTexel, Compare, Component, Dimension, Filter, Numeric, Swizzle, Wrap};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct SamplerKey {
    pub dimension: Dimension,
    pub texel: Texel,
    /// Each level is read some texels aside, as a lookup with an offset asks. The filtering is exact then.
    pub shifts: bool,
    /// A cube map is bound as six layers, and the shader chooses the face.
    pub by_faces: bool,
    /// What the texture's view has left for the shader to do.
    pub swizzle: Swizzle,
    pub biased: bool,
    pub compare: Option<Compare>,
    pub footprint: Footprint,
    pub filtering: Filtering,
    pub steps: Steps,
}

/// What a texture holds. Integers pass through a lookup as the bits of floats.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Texel {
    Color,
    Depth,
    /// A depth that is compared with a reference which has not been clamped.
    FloatDepth,
    Int,
    Uint,
    InBuffer(BufferTexel),
}

/// The further steps of a lookup, in their order. Only the period's extensions have any.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct Steps {
    /// The axes along which a coordinate's sign is dropped.
    pub mirrored: [bool; 3],
    /// Each texel is looked up in a palette, so the filtering is exact.
    pub paletted: bool,
    /// A failed comparison gives more than 0.
    pub ambient: bool,
    /// The components of the filtered colour that are looked up in a table.
    pub color_table: Option<[bool; 4]>,
}

impl Steps {
    pub fn table_count(&self) -> usize {
        usize::from(self.paletted) + usize::from(self.color_table.is_some())
    }

    /// Those of the palette and of the colour table, for the key's sampler `index`.
    pub fn table_bindings(&self, index: usize) -> [Option<u32>; 2] {
        let first = binding::SAMPLERS + 2 * index as u32 + binding::TO_TABLES;
        [self.paletted.then_some(first), self.color_table.map(|_| first + 1)]
    }
}

/// How a lookup finds the area that its pixel covers.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Footprint {
    /// From the coordinates that the filter is given.
    Implicit,
    /// From those that the stage gave, since the filter's are clamped or jump between faces.
    Gradients,
    /// As `Gradients`, and several lookups cover it: anisotropy that the sampler cannot have.
    Taps,
    /// It makes no difference.
    Ignored,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Filtering {
    /// By a sampler. Along `clamped` axes the wrap mode is `GL_CLAMP`; along `faded` ones the shader adds the border.
    Device { clamped: [bool; 3], faded: [bool; 3] },
    /// Texel by texel. A `framed` texture has border texels.
    Exact { wrap: [Wrap; 3], mag_filter: Filter, min_filter: Filter, mip_filter: Option<Filter>, framed: bool },
}

impl SamplerKey {
    pub fn of_buffer(texel: BufferTexel, swizzle: Swizzle) -> Self {
        let (wrap, mag_filter, min_filter) = ([Wrap::ClampToEdge; 3], Filter::Nearest, Filter::Nearest);
        Self {
            dimension: Dimension::Buffer,
            texel: Texel::InBuffer(texel),
            shifts: false,
            by_faces: false,
            swizzle,
            biased: false,
            compare: None,
            footprint: Footprint::Ignored,
            filtering: Filtering::Exact { wrap, mag_filter, min_filter, mip_filter: None, framed: false },
            steps: Steps::default(),
        }
    }

    /// How many axes the images that are filtered have.
    pub fn axes(&self) -> usize {
        match self.dimension {
            Dimension::D1 | Dimension::D1Array => 1,
            Dimension::D3 => 3,
            Dimension::Cube if !self.by_faces => 3,
            _ => 2,
        }
    }

    pub fn is_array(&self) -> bool {
        cfg!(feature = "gl3") && matches!(self.dimension, Dimension::D1Array | Dimension::D2Array)
    }

    /// Whether the texture is bound as layers, of which a lookup names one.
    pub fn is_layered(&self) -> bool {
        self.by_faces || self.is_array()
    }

    pub fn has_samples(&self) -> bool {
        cfg!(feature = "gl3") && matches!(self.dimension, Dimension::D2Multisample | Dimension::D2MultisampleArray)
    }

    pub fn is_integer(&self) -> bool {
        match self.texel {
            Texel::Int | Texel::Uint => cfg!(feature = "gl3"),
            Texel::InBuffer(texel) => texel.numeric != Numeric::Float,
            _ => false,
        }
    }

    /// The type of its components in WGSL.
    pub(super) fn scalar(&self) -> &'static str {
        match self.texel {
            Texel::Int => "i32",
            Texel::Uint => "u32",
            _ => "f32",
        }
    }

    /// An expression for the value that depths are compared with.
    fn reference(&self, given: &str) -> String {
        if self.texel == Texel::FloatDepth { given.to_owned() } else { format!("saturate({given})") }
    }

    pub fn has_sampler(&self) -> bool {
        matches!(self.filtering, Filtering::Device { .. })
    }

    /// Whether the sampler compares depths itself.
    pub fn has_comparing_sampler(&self) -> bool {
        self.has_sampler() && self.compare.is_some()
    }
}

/// An expression for `texel`, rearranged.
pub(super) fn swizzled(swizzle: Swizzle) -> String {
    let components = swizzle.0.map(|component| match component {
        Component::Red => "texel.r",
        Component::Green => "texel.g",
        Component::Blue => "texel.b",
        Component::Alpha => "texel.a",
        Component::Zero => "0",
        Component::One => "1",
    });
    if swizzle == Swizzle::IDENTITY { "texel".to_owned() } else { format!("vec4f({})", components.join(", ")) }
}

impl Source {
    /// Declares the key's samplers in `range`, numbered from 0.
    pub(super) fn samplers(&mut self, key: &ShaderKey, range: Range<usize>) {
        let program = self.parts().1.cloned();
        let declared = program.as_ref().map_or(&[][..], |program| &program.interface().samplers);
        for (n, index) in range.enumerate() {
            self.sampler(key, n, index, declared.get(n));
        }
    }

    /// Declares the key's sampler `index` under the number `n`. Fixed function has not `declared` its samplers.
    fn sampler(&mut self, key: &ShaderKey, n: usize, index: usize, declared: Option<&Sampler>) {
        let mut parts = vec![wgsl!("sample_incomplete.wgsl")];
        match key.samplers[index] {
            Some(sampler @ SamplerKey { texel: Texel::InBuffer(texel), .. }) if cfg!(feature = "gl3") => {
                return self.declare_buffer(n, index, sampler, texel);
            }
            Some(sampler) if sampler.has_samples() => return self.declare_multisample(n, index, sampler),
            Some(sampler) => {
                let is_fixed = matches!(key.fragment, FragmentStage::Fixed(_));
                self.declare_texture(n, index, sampler);
                let places = match sampler.by_faces {
                    true => wgsl!("sample_faces.wgsl"),
                    false => wgsl!("sample_plain.wgsl"),
                };
                let filters = self.declare_filtering(n, index, sampler, is_fixed && !sampler.biased);
                parts = vec![wgsl!("sample.wgsl"), places, filters];
            }
            None if declared.is_some_and(|it| it.numeric != Numeric::Float) => {
                emit!(self, "fn black_{n}() -> vec4f {{ var one = 1u; return bitcast<vec4f>(vec4u(0, 0, 0, one)); }}");
            }
            None => {
                let is_nv = key.fragment_program().is_some_and(|stage| stage.nv_conventions);
                let alpha = u8::from(!is_nv || index < key.vertex_samplers());
                emit!(self, "fn black_{n}() -> vec4f {{ return vec4f(0, 0, 0, {alpha}); }}");
            }
        }
        parts.iter().for_each(|part| self.include_numbered(part, n));
        if let Some(declared) = declared.filter(|_| cfg!(feature = "gl3")) {
            self.declare_lookups(n, key.samplers[index], declared.uses);
        }
    }

    pub(super) fn include_numbered(&mut self, text: &str, n: usize) {
        self.include(&text.replace("_N", &format!("_{n}")));
    }

    fn declare_texture(&mut self, n: usize, index: usize, sampler: SamplerKey) {
        let shape = match sampler.dimension {
            _ if sampler.is_layered() => "2d_array",
            Dimension::D3 => "3d",
            Dimension::Cube => "cube",
            _ => "2d",
        };
        let kind = match sampler.has_comparing_sampler() {
            true => format!("texture_depth_{shape}"),
            false => format!("texture_{shape}<{}>", sampler.scalar()),
        };
        emit!(self, "@group(1) @binding({}) var texture_{n}: {kind};", binding::SAMPLERS + 2 * index as u32);
        emit!(self, "const INDEX_{n} = {index};\nconst AXES_{n} = {}u;", sampler.axes());
        emit!(self, "const USED_{n} = vec3u(0, 1, 2) < vec3u(AXES_{n});");
        let is_rectangle = sampler.dimension == Dimension::Rectangle;
        self.numbered_flags(
            n,
            &[
                ("BIASED", sampler.biased),
                ("ARRAYED", sampler.is_array()),
                ("NORMALISES", is_rectangle && sampler.has_sampler()),
                ("IN_TEXELS", is_rectangle && !sampler.has_sampler()),
                ("IMPLICIT", sampler.footprint == Footprint::Implicit),
                ("TAPS", sampler.footprint == Footprint::Taps),
                ("IGNORES_FOOTPRINT", sampler.footprint == Footprint::Ignored),
            ],
        );
        let base = match (sampler.filtering, sampler.dimension) {
            (Filtering::Exact { framed: true, .. }, _) => format!("vec3u(environment.samplings[{index}].size)"),
            (_, Dimension::D3) => format!("textureDimensions(texture_{n})"),
            _ => format!("vec3u(textureDimensions(texture_{n}), 1)"),
        };
        emit!(self, "fn size_{n}(level: i32) -> vec3f {{ return vec3f(max({base} >> vec3u(u32(level)), vec3u(1))); }}");
        self.declare_finish(n, index, sampler);
        let passes = |it| format!("vec4f(f32(passes({}u, {}, texel.r)))", it as u32, sampler.reference("reference"));
        let compared = sampler.compare.map_or_else(|| "texel".to_owned(), passes);
        emit!(self, "fn compared_{n}(texel: vec4f, reference: f32) -> vec4f {{ return {compared}; }}");
    }

    /// Declares `swizzle_N`, which takes a filtered texel to the colour that the stage sees, and the tables.
    pub(super) fn declare_finish(&mut self, n: usize, index: usize, sampler: SamplerKey) {
        let steps = sampler.steps;
        let [s, t, r] = steps.mirrored;
        emit!(self, "const MIRRORS_{n} = {};\nconst MIRRORED_{n} = vec3({s}, {t}, {r});", s || t || r);
        for (name, binding) in ["palette", "color_table"].into_iter().zip(steps.table_bindings(index)) {
            let Some(binding) = binding else { continue };
            emit!(self, "@group(1) @binding({binding}) var {name}_{n}: texture_2d<f32>;");
            let table = wgsl!("sample_table.wgsl");
            self.include(&table.replace("TABLE_N", &format!("{name}_{n}")));
        }
        emit!(self, "fn swizzle_{n}(filtered: vec4f) -> vec4f {{");
        if sampler.is_integer() {
            let color = swizzled(sampler.swizzle).replace("vec4f", "vec4u");
            return emit!(self, "let texel = bitcast<vec4u>(filtered);\nreturn bitcast<vec4f>({color});\n}}");
        }
        match steps.ambient {
            true => emit!(self, "let texel = mix(environment.samplings[{index}].border.yyyy, vec4f(1), filtered);"),
            false => emit!(self, "let texel = filtered;"),
        }
        let color = swizzled(sampler.swizzle);
        match steps.color_table {
            Some([r, g, b, a]) => {
                emit!(
                    self,
                    "return select({color}, components_in_color_table_{n}({color}), vec4({r}, {g}, {b}, {a}));"
                );
            }
            None => emit!(self, "return {color};"),
        }
        emit!(self, "}}");
    }

    /// Declares what the sampler's filters need, and returns their text.
    fn declare_filtering(&mut self, n: usize, index: usize, sampler: SamplerKey, unbiased: bool) -> &'static str {
        let axes = if sampler.axes() == 3 { "xyz" } else { "xy" };
        match sampler.filtering {
            Filtering::Device { clamped, faded } => {
                let kind = if sampler.compare.is_some() { "sampler_comparison" } else { "sampler" };
                emit!(
                    self,
                    "@group(1) @binding({}) var sampler_{n}: {kind};",
                    binding::SAMPLERS + 2 * index as u32 + 1
                );
                for (name, [s, t, r]) in [("CLAMPED", clamped), ("FADED", faded)] {
                    emit!(self, "const {name}_{n} = vec3({s}, {t}, {r});");
                }
                let fades = faded.contains(&true);
                self.numbered_flags(n, &[("FADES", fades), ("CLAMPS", !fades && clamped.contains(&true))]);
                let face = if sampler.is_layered() { ", i32(at.z)" } else { "" };
                let place = format!("texture_{n}, sampler_{n}, at.{axes}{face}");
                let implicit = if unbiased {
                    format!("textureSample({place})")
                } else {
                    format!("textureSampleBias({place}, bias)")
                };
                for (name, parameters, lookup) in [
                    ("device", "bias: f32", implicit),
                    ("device_level", "lod: f32", format!("textureSampleLevel({place}, lod)")),
                    (
                        "device_grad",
                        "dx: vec3f, dy: vec3f",
                        format!("textureSampleGrad({place}, dx.{axes}, dy.{axes})"),
                    ),
                ] {
                    let compared =
                        |_| format!("vec4f(textureSampleCompareLevel({place}, {}))", sampler.reference("at.w"));
                    let lookup = sampler.compare.map_or(lookup, compared);
                    emit!(self, "fn {name}_{n}(at: vec4f, {parameters}) -> vec4f {{ return {lookup}; }}");
                }
                wgsl!("sample_device.wgsl")
            }
            Filtering::Exact { wrap, mag_filter, min_filter, mip_filter, framed } => {
                let face = if sampler.is_layered() { ", face" } else { "" };
                emit!(self, "fn load_{n}(texel: vec3i, face: i32, level: i32) -> vec4f {{");
                let look_up = match sampler.steps.paletted {
                    true => format!("index_in_palette_{n}"),
                    false => if sampler.is_integer() { "bitcast<vec4f>" } else { "" }.to_owned(),
                };
                emit!(self, "return {look_up}(textureLoad(texture_{n}, texel.{axes}{face}, level));\n}}");
                let [s, t, r] = wrap.map(|mode| mode as u32);
                emit!(self, "const WRAP_{n} = vec3u({s}, {t}, {r});");
                self.numbered_flags(
                    n,
                    &[
                        ("MAG_LINEAR", mag_filter == Filter::Linear),
                        ("MIN_LINEAR", min_filter == Filter::Linear),
                        ("MIP_LINEAR", mip_filter == Some(Filter::Linear)),
                        ("MIPMAPPED", mip_filter.is_some()),
                        ("FRAMED", framed),
                        ("SHIFTS", sampler.shifts),
                    ],
                );
                wgsl!("sample_exact.wgsl")
            }
        }
    }

    pub(super) fn numbered_flags(&mut self, n: usize, flags: &[(&str, bool)]) {
        flags.iter().for_each(|(name, value)| emit!(self, "const {name}_{n} = {value};"));
    }
}
