//! What differs between shaders in the language they speak: versions, extensions and keywords.

use std::fmt;

use super::log::{Location, Log, Result, bail};
use crate::ir::{SamplerKind, Scalar, Type};
use crate::{Dimension, Limits, Numeric};

/// GLSL ES 1.00 counts as 1.20, less what [`Dialect::es`] takes away.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Version {
    #[default]
    V110 = 110,
    V120 = 120,
    V130 = 130,
    V140 = 140,
    V150 = 150,
    V330 = 330,
}

impl Version {
    /// Those that a context has.
    pub fn offered(limits: &Limits) -> impl Iterator<Item = Version> {
        use Version::*;
        let highest = if cfg!(feature = "gl3") { limits.version } else { 120 };
        [V110, V120, V130, V140, V150, V330].into_iter().filter(move |&version| version as u32 <= highest)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Extension {
    DrawBuffers,
    ShaderTextureLod,
    TextureRectangle,
    // With OpenGL 3.
    DrawInstanced,
    ExtDrawInstanced,
    ExplicitAttribLocation,
    FragmentCoordConventions,
    GpuShader4,
    ShaderBitEncoding,
    TextureArray,
    TextureMultisample,
    UniformBufferObject,
    // With its compatibility profile.
    Compatibility,
    // With OpenGL ES.
    EsDrawBuffers,
    EsDrawInstanced,
    EsFragDepth,
    EsStandardDerivatives,
    EsTexture3D,
    EsTextureLod,
}

const EXTENSIONS: [(Extension, &str); 19] = [
    (Extension::DrawBuffers, "GL_ARB_draw_buffers"),
    (Extension::ShaderTextureLod, "GL_ARB_shader_texture_lod"),
    (Extension::TextureRectangle, "GL_ARB_texture_rectangle"),
    (Extension::DrawInstanced, "GL_ARB_draw_instanced"),
    (Extension::ExtDrawInstanced, "GL_EXT_draw_instanced"),
    (Extension::ExplicitAttribLocation, "GL_ARB_explicit_attrib_location"),
    (Extension::FragmentCoordConventions, "GL_ARB_fragment_coord_conventions"),
    (Extension::GpuShader4, "GL_EXT_gpu_shader4"),
    (Extension::ShaderBitEncoding, "GL_ARB_shader_bit_encoding"),
    (Extension::TextureArray, "GL_EXT_texture_array"),
    (Extension::TextureMultisample, "GL_ARB_texture_multisample"),
    (Extension::UniformBufferObject, "GL_ARB_uniform_buffer_object"),
    (Extension::Compatibility, "GL_ARB_compatibility"),
    (Extension::EsDrawBuffers, "GL_EXT_draw_buffers"),
    (Extension::EsDrawInstanced, "GL_EXT_draw_instanced"),
    (Extension::EsFragDepth, "GL_EXT_frag_depth"),
    (Extension::EsStandardDerivatives, "GL_OES_standard_derivatives"),
    (Extension::EsTexture3D, "GL_OES_texture_3D"),
    (Extension::EsTextureLod, "GL_EXT_shader_texture_lod"),
];

impl Extension {
    pub fn name(self) -> &'static str {
        EXTENSIONS[self as usize].1
    }

    /// The one of this name, if a context has it.
    pub fn named(name: &str, limits: &Limits) -> Option<Extension> {
        Self::offered(limits).find(|extension| extension.name() == name)
    }

    pub fn offered(limits: &Limits) -> impl Iterator<Item = Extension> {
        let (gl3, es) = (Extension::DrawInstanced as usize, Extension::EsDrawBuffers as usize);
        let range = match limits.version {
            _ if limits.es => es..EXTENSIONS.len(),
            130.. if cfg!(feature = "gl3") => 0..es - usize::from(limits.core),
            _ => 0..gl3,
        };
        EXTENSIONS[range].iter().map(|&(extension, _)| extension)
    }
}

/// What `#extension` has asked for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Behavior {
    Disable,
    Warn,
    Enable,
}

/// Indexed by [`Extension`].
pub type Behaviors = [Behavior; EXTENSIONS.len()];

/// Draw buffers and rectangles are older than the directive, so shaders use them without asking.
pub const INITIAL_BEHAVIORS: Behaviors = {
    let mut behaviors = [Behavior::Disable; EXTENSIONS.len()];
    behaviors[Extension::DrawBuffers as usize] = Behavior::Enable;
    behaviors[Extension::TextureRectangle as usize] = Behavior::Enable;
    behaviors
};

/// A part of the language that came after GLSL 1.20.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Feature {
    /// What 1.30 took from `GL_EXT_gpu_shader4`: unsigned ints, their operators, samplers of integers, offsets,
    /// `texelFetch`, `flat`, and `gl_VertexID`.
    Integers,
    /// The rest of 1.30.
    Glsl130,
    /// `in` and `out` outside parameters.
    InOut,
    Layout,
    ArrayTextures,
    /// And rectangles of integers.
    BufferTextures,
    InstanceId,
    UniformBlocks,
    MultisampleTextures,
    CoordConventions,
    /// The rest of 1.50: the geometry stage, and blocks of varyings.
    Glsl150,
    Locations,
    BitEncoding,
}

impl Feature {
    /// The version that has it, and the extensions that give it to earlier ones.
    pub fn sources(self) -> (Version, &'static [Extension]) {
        use Extension::*;
        match self {
            Feature::Integers => (Version::V130, &[GpuShader4]),
            Feature::Glsl130 => (Version::V130, &[]),
            Feature::InOut => (Version::V130, &[GpuShader4, ExplicitAttribLocation, FragmentCoordConventions]),
            Feature::Layout => {
                (Version::V140, &[UniformBufferObject, ExplicitAttribLocation, FragmentCoordConventions])
            }
            Feature::ArrayTextures => (Version::V130, &[TextureArray, GpuShader4]),
            Feature::BufferTextures => (Version::V140, &[GpuShader4]),
            Feature::InstanceId => (Version::V140, &[DrawInstanced, ExtDrawInstanced, GpuShader4]),
            Feature::UniformBlocks => (Version::V140, &[UniformBufferObject]),
            Feature::MultisampleTextures => (Version::V150, &[TextureMultisample]),
            Feature::CoordConventions => (Version::V150, &[FragmentCoordConventions]),
            Feature::Glsl150 => (Version::V150, &[]),
            Feature::Locations => (Version::V330, &[ExplicitAttribLocation]),
            Feature::BitEncoding => (Version::V330, &[ShaderBitEncoding]),
        }
    }
}

/// The language at one place in a shader.
#[derive(Clone, Copy, Debug)]
pub struct Dialect {
    pub version: Version,
    /// It has the built-in state and varyings that GLSL 1.40 removed.
    pub compatibility: bool,
    /// It is GLSL ES, in a context of OpenGL ES.
    pub es: bool,
    pub behaviors: Behaviors,
}

impl Dialect {
    pub const GLSL_120: Dialect =
        Dialect { version: Version::V120, compatibility: true, es: false, behaviors: INITIAL_BEHAVIORS };

    #[inline]
    pub fn enables(&self, extension: Extension) -> bool {
        cfg!(feature = "gl3") && self.behaviors[extension as usize] != Behavior::Disable
    }

    #[inline]
    pub fn has(&self, feature: Feature) -> bool {
        let (version, extensions) = feature.sources();
        cfg!(feature = "gl3") && (self.version >= version || extensions.iter().any(|&it| self.enables(it)))
    }

    /// It has what 1.20 added to 1.10 and GLSL ES lacks: conversions, and arrays as values.
    pub fn has_120(&self) -> bool {
        self.version >= Version::V120 && !self.es
    }

    pub fn require_120(&self, log: &Log, at: Location, what: &str) -> Result<()> {
        match self.es {
            _ if self.has_120() => Ok(()),
            true => log.tolerate(at, format_args!("{what} is not part of GLSL ES")),
            false => log.tolerate(at, format_args!("{what} needs `#version 120`")),
        }
    }

    /// An error that says what a shader must ask for, unless it has.
    pub fn require(&self, feature: Feature, at: Location, what: &str) -> Result<()> {
        match feature.sources() {
            _ if self.has(feature) => Ok(()),
            (version, []) => bail!(at, "{what} needs `#version {}`", version as u32),
            (version, [first, ..]) => bail!(at, "{what} needs `#version {}` or `{}`", version as u32, first.name()),
        }
    }

    /// The type that a keyword names.
    pub fn type_named(&self, name: &str) -> Option<Type> {
        let size = |digit: u8| u32::from(digit - b'0');
        Some(match *name.as_bytes() {
            [b'v', b'e', b'c', n @ b'2'..=b'4'] => Type::Vector(Scalar::Float, size(n)),
            [b'i', b'v', b'e', b'c', n @ b'2'..=b'4'] => Type::Vector(Scalar::Int, size(n)),
            [b'b', b'v', b'e', b'c', n @ b'2'..=b'4'] => Type::Vector(Scalar::Bool, size(n)),
            [b'u', b'v', b'e', b'c', n @ b'2'..=b'4'] if self.has(Feature::Integers) => {
                Type::Vector(Scalar::Uint, size(n))
            }
            [b'm', b'a', b't', n @ b'2'..=b'4'] => Type::Matrix { columns: size(n), rows: size(n) },
            [b'm', b'a', b't', c @ b'2'..=b'4', b'x', r @ b'2'..=b'4'] if self.has_120() => {
                Type::Matrix { columns: size(c), rows: size(r) }
            }
            _ => match name {
                "void" => Type::Void,
                "bool" => Type::BOOL,
                "int" => Type::INT,
                "uint" if self.has(Feature::Integers) => Type::Scalar(Scalar::Uint),
                "float" => Type::FLOAT,
                _ => Type::Sampler(sampler_named(name).filter(|&sampler| self.has_sampler(sampler))?),
            },
        })
    }

    fn has_sampler(&self, SamplerKind { dimension, shadow, numeric }: SamplerKind) -> bool {
        use Dimension::*;
        let is_integer = numeric != Numeric::Float;
        (!is_integer || !shadow && self.has(Feature::Integers))
            && match dimension {
                D3 if self.es => !shadow && self.enables(Extension::EsTexture3D),
                _ if self.es => !shadow && matches!(dimension, D2 | Cube),
                D1 | D2 => true,
                D3 => !shadow,
                Cube => !shadow || self.has(Feature::Integers),
                Rectangle => !is_integer || self.has(Feature::BufferTextures),
                D1Array | D2Array => self.has(Feature::ArrayTextures),
                Buffer => !shadow && self.has(Feature::BufferTextures),
                D2Multisample | D2MultisampleArray => !shadow && self.has(Feature::MultisampleTextures),
            }
    }

    /// Keywords other than the names of types.
    pub fn is_keyword(&self, name: &str) -> bool {
        match name {
            "attribute" | "const" | "uniform" | "varying" | "break" | "continue" | "do" | "for" | "while" => true,
            "if" | "else" | "in" | "out" | "inout" | "true" | "false" | "discard" | "return" | "struct" => true,
            "centroid" => self.has_120() || self.has(Feature::Integers),
            "invariant" => self.version >= Version::V120,
            "flat" | "noperspective" => self.has(Feature::Integers),
            "smooth" | "switch" | "case" | "default" => self.has(Feature::Glsl130),
            "precision" | "lowp" | "mediump" | "highp" => self.es || self.has(Feature::Glsl130),
            "layout" => self.has(Feature::Layout),
            _ => false,
        }
    }

    /// Words that are kept for later versions.
    #[rustfmt::skip]
    pub fn is_reserved(&self, name: &str) -> bool {
        let is_image = || {
            let shape = ["image", "iimage", "uimage"].iter().find_map(|stem| name.strip_prefix(stem));
            matches!(shape, Some("1D" | "2D" | "3D" | "Cube" | "1DArray" | "2DArray" | "Buffer"))
                || matches!(name, "image1DShadow" | "image2DShadow" | "image1DArrayShadow" | "image2DArrayShadow")
        };
        match name {
            "asm" | "class" | "union" | "enum" | "typedef" | "template" | "this" | "packed" | "goto" | "inline"
                | "noinline" | "volatile" | "public" | "static" | "extern" | "external" | "interface" | "long" | "short"
                | "double" | "half" | "fixed" | "unsigned" | "input" | "output" | "hvec2" | "hvec3" | "hvec4" | "dvec2"
                | "dvec3" | "dvec4" | "fvec2" | "fvec3" | "fvec4" | "sampler3DRect" | "sizeof" | "cast" | "namespace"
                | "using" => true,
            "switch" | "default" => !self.is_keyword(name),
            "lowp" | "mediump" | "highp" | "precision" => self.version >= Version::V120 && !self.is_keyword(name),
            "flat" | "superp" if self.es => true,
            "samplerBuffer" => self.has(Feature::Glsl130) && !self.has(Feature::BufferTextures),
            "common" | "partition" | "active" | "superp" | "filter" | "row_major" => self.has(Feature::Glsl130),
            _ => self.has(Feature::Glsl130) && is_image(),
        }
    }
}

/// The language's name.
impl fmt::Display for Dialect {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.version.max(Version::V120) as u32 {
            _ if self.es => f.write_str("GLSL ES"),
            number => write!(f, "GLSL {}.{}", number / 100, number % 100),
        }
    }
}

/// What follows the first of `prefixes` that `text` starts with, and what that prefix stands for.
pub fn after<'a, T: Copy>(text: &'a str, prefixes: &[(&str, T)]) -> Option<(T, &'a str)> {
    prefixes.iter().find_map(|&(prefix, meaning)| Some((meaning, text.strip_prefix(prefix)?)))
}

/// How the names of samplers and lookups spell their targets. None starts with an earlier one.
pub const DIMENSIONS: [(&str, Dimension); 10] = [
    ("1DArray", Dimension::D1Array),
    ("1D", Dimension::D1),
    ("2DArray", Dimension::D2Array),
    ("2DMSArray", Dimension::D2MultisampleArray),
    ("2DMS", Dimension::D2Multisample),
    ("2DRect", Dimension::Rectangle),
    ("2D", Dimension::D2),
    ("3D", Dimension::D3),
    ("Cube", Dimension::Cube),
    ("Buffer", Dimension::Buffer),
];

fn sampler_named(name: &str) -> Option<SamplerKind> {
    let stems = [("sampler", Numeric::Float), ("isampler", Numeric::Int), ("usampler", Numeric::Uint)];
    let (numeric, rest) = after(name, &stems)?;
    let (dimension, rest @ ("" | "Shadow")) = after(rest, &DIMENSIONS)? else { return None };
    Some(SamplerKind { dimension, shadow: !rest.is_empty(), numeric })
}
