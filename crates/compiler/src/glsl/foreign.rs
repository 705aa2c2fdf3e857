//! Names that GLSL 1.20 lacks and vendors' compilers knew: those of Cg, of GLSL ES, and of their own extensions.
//!
//! None is a keyword here. Each is tried only after a name has been found to mean nothing else. The functions are in
//! `builtin`.

use super::dialect::{Dialect, Extension};
use crate::ir::{Scalar, Type};
use crate::{Dimension, Numeric, ir};

/// The macros of `#version 100`, each of which is 1.
pub const ES_MACROS: [&str; 6] = [
    "GL_ES",
    "GL_FRAGMENT_PRECISION_HIGH",
    "GL_EXT_draw_buffers",
    "GL_EXT_frag_depth",
    "GL_EXT_shader_texture_lod",
    "GL_OES_standard_derivatives",
];

/// For an extension that is here under another name, that one; for one whose features are always on, `Some(None)`.
pub fn extension(name: &str) -> Option<Option<Extension>> {
    Some(match name.strip_prefix("GL_")? {
        "ATI_draw_buffers" | "EXT_draw_buffers" => Some(Extension::DrawBuffers),
        "ATI_shader_texture_lod" | "EXT_shader_texture_lod" => Some(Extension::ShaderTextureLod),
        "EXT_texture_rectangle" | "NV_texture_rectangle" => Some(Extension::TextureRectangle),
        "ARB_fragment_shader" | "ARB_vertex_shader" | "ARB_shader_objects" | "ARB_shading_language_100" => None,
        "ARB_shadow" | "EXT_frag_depth" | "OES_standard_derivatives" | "OES_texture_3D" => None,
        _ => return None,
    })
}

/// The built-in variable that is meant.
pub fn variable(name: &str) -> Option<&'static str> {
    (name == "gl_FragDepthEXT").then_some("gl_FragDepth")
}

/// GLSL ES counts vectors where GLSL counts floats. This gives the constant that is four times as large.
pub fn count_of_vectors(name: &str) -> Option<&'static str> {
    match name {
        "gl_MaxVertexUniformVectors" => Some("gl_MaxVertexUniformComponents"),
        "gl_MaxFragmentUniformVectors" => Some("gl_MaxFragmentUniformComponents"),
        "gl_MaxVaryingVectors" => Some("gl_MaxVaryingFloats"),
        _ => None,
    }
}

/// The type that a name stands for. All of Cg's kinds of real number are `float`.
pub fn type_named(name: &str) -> Option<Type> {
    let sampler =
        |dimension, shadow| Some(Type::Sampler(ir::SamplerKind { dimension, shadow, numeric: Numeric::Float }));
    match name {
        "samplerRECT" | "samplerRect" => return sampler(Dimension::Rectangle, false),
        "samplerRectShadow" => return sampler(Dimension::Rectangle, true),
        "samplerCUBE" => return sampler(Dimension::Cube, false),
        _ => {}
    }
    let (stem, shape) = name.split_at(name.find(|c: char| c.is_ascii_digit()).unwrap_or(name.len()));
    let size = |digit: u8| u32::from(digit - b'0');
    let scalar = match stem {
        "float" | "half" | "fixed" | "double" => Scalar::Float,
        "int" => Scalar::Int,
        "bool" => Scalar::Bool,
        "hvec" | "fvec" | "dvec" => return Dialect::GLSL_120.type_named(&name[1..]),
        _ => return Dialect::GLSL_120.type_named(name),
    };
    match *shape.as_bytes() {
        [] => Some(Type::Scalar(scalar)),
        [n @ b'1'..=b'4'] => Some(Type::vector(scalar, size(n))),
        [r @ b'2'..=b'4', b'x', c @ b'2'..=b'4'] if scalar == Scalar::Float => {
            Some(Type::Matrix { columns: size(c), rows: size(r) })
        }
        _ => None,
    }
}

/// Whether it names one of Cg's matrices, which are written row by row.
pub fn is_written_by_rows(name: &str) -> bool {
    !name.starts_with("mat") && matches!(type_named(name), Some(Type::Matrix { .. }))
}
