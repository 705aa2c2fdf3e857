//! What differs between shaders in the language they speak: versions, extensions and keywords.

use crate::Dimension;
use crate::ir::{SamplerKind, Scalar, Type};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Version {
    V110 = 110,
    V120 = 120,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Extension {
    DrawBuffers,
    ShaderTextureLod,
    TextureRectangle,
}

impl Extension {
    pub const ALL: [Extension; 3] = [Self::DrawBuffers, Self::ShaderTextureLod, Self::TextureRectangle];

    pub fn name(self) -> &'static str {
        match self {
            Self::DrawBuffers => "GL_ARB_draw_buffers",
            Self::ShaderTextureLod => "GL_ARB_shader_texture_lod",
            Self::TextureRectangle => "GL_ARB_texture_rectangle",
        }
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
pub type Behaviors = [Behavior; Extension::ALL.len()];

/// Draw buffers and rectangles are older than the directive, so shaders use them without asking.
pub const INITIAL_BEHAVIORS: Behaviors = [Behavior::Enable, Behavior::Disable, Behavior::Enable];

impl Version {
    /// The type that a keyword names.
    pub fn type_named(self, name: &str) -> Option<Type> {
        let size = |digit: u8| u32::from(digit - b'0');
        let sampler =
            |dimension, shadow| Type::Sampler(SamplerKind { dimension, shadow, numeric: crate::Numeric::Float });
        Some(match *name.as_bytes() {
            [b'v', b'e', b'c', n @ b'2'..=b'4'] => Type::Vector(Scalar::Float, size(n)),
            [b'i', b'v', b'e', b'c', n @ b'2'..=b'4'] => Type::Vector(Scalar::Int, size(n)),
            [b'b', b'v', b'e', b'c', n @ b'2'..=b'4'] => Type::Vector(Scalar::Bool, size(n)),
            [b'm', b'a', b't', n @ b'2'..=b'4'] => Type::Matrix { columns: size(n), rows: size(n) },
            [b'm', b'a', b't', c @ b'2'..=b'4', b'x', r @ b'2'..=b'4'] if self == Version::V120 => {
                Type::Matrix { columns: size(c), rows: size(r) }
            }
            _ => match name {
                "void" => Type::Void,
                "bool" => Type::BOOL,
                "int" => Type::INT,
                "float" => Type::FLOAT,
                "sampler1D" => sampler(Dimension::D1, false),
                "sampler2D" => sampler(Dimension::D2, false),
                "sampler3D" => sampler(Dimension::D3, false),
                "samplerCube" => sampler(Dimension::Cube, false),
                "sampler2DRect" => sampler(Dimension::Rectangle, false),
                "sampler1DShadow" => sampler(Dimension::D1, true),
                "sampler2DShadow" => sampler(Dimension::D2, true),
                "sampler2DRectShadow" => sampler(Dimension::Rectangle, true),
                _ => return None,
            },
        })
    }

    /// Keywords other than the names of types.
    #[rustfmt::skip]
    pub fn is_keyword(self, name: &str) -> bool {
        matches!(
            name,
            "attribute" | "const" | "uniform" | "varying" | "break" | "continue" | "do" | "for" | "while" | "if"
                | "else" | "in" | "out" | "inout" | "true" | "false" | "discard" | "return" | "struct"
        ) || (self == Version::V120 && matches!(name, "centroid" | "invariant"))
    }

    /// Words that are kept for later versions.
    #[rustfmt::skip]
    pub fn is_reserved(self, name: &str) -> bool {
        matches!(
            name,
            "asm" | "class" | "union" | "enum" | "typedef" | "template" | "this" | "packed" | "goto" | "switch"
                | "default" | "inline" | "noinline" | "volatile" | "public" | "static" | "extern" | "external"
                | "interface" | "long" | "short" | "double" | "half" | "fixed" | "unsigned" | "input" | "output"
                | "hvec2" | "hvec3" | "hvec4" | "dvec2" | "dvec3" | "dvec4" | "fvec2" | "fvec3" | "fvec4"
                | "sampler3DRect" | "sizeof" | "cast" | "namespace" | "using"
        ) || (self == Version::V120 && matches!(name, "lowp" | "mediump" | "highp" | "precision"))
    }
}
