//! The built-in constants, attributes and varyings, and the slots that each stands for.

use super::state;
use crate::glsl::dialect::{Dialect, Extension, Feature};
use crate::glsl::syntax::Storage;
use crate::glsl::unit::Builtin;
use crate::ir::{Counter, Type};
use crate::slot::{attribute, result, varying};
use crate::{Limits, ShaderKind};

pub fn constant(name: &str, dialect: &Dialect, limits: &Limits) -> Option<i32> {
    let (has_130, has_150) = (dialect.has(Feature::Glsl130), dialect.has(Feature::Glsl150));
    if name == "gl_MinProgramTexelOffset" && dialect.has(Feature::Integers) {
        return Some(*Limits::TEXEL_OFFSETS.start());
    }
    Some(match name.strip_prefix("gl_Max")? {
        "Lights" => limits.lights,
        "ClipPlanes" => limits.clip_planes,
        "TextureUnits" => limits.texture_units,
        "TextureCoords" => limits.texture_coords,
        "VertexAttribs" => limits.vertex_attribs,
        "VertexUniformComponents" | "FragmentUniformComponents" => limits.uniform_components,
        "VaryingFloats" => limits.varying_floats,
        "VertexTextureImageUnits" | "TextureImageUnits" => limits.image_units,
        "CombinedTextureImageUnits" => limits.combined_image_units(),
        "DrawBuffers" => limits.draw_buffers,
        "ProgramTexelOffset" if dialect.has(Feature::Integers) => return Some(*Limits::TEXEL_OFFSETS.end()),
        "ClipDistances" if has_130 => Limits::CLIP_DISTANCES,
        "VaryingComponents" if has_130 => limits.varying_floats,
        "VertexOutputComponents" | "GeometryInputComponents" if has_150 => Limits::VERTEX_OUTPUT_COMPONENTS,
        "GeometryVaryingComponents" if has_150 => limits.varying_floats,
        "GeometryOutputComponents" | "FragmentInputComponents" if has_150 => limits.geometry_components(),
        "GeometryTextureImageUnits" if has_150 => limits.image_units,
        "GeometryOutputVertices" if has_150 => Limits::GEOMETRY_OUTPUT_VERTICES,
        "GeometryTotalOutputComponents" if has_150 => Limits::GEOMETRY_TOTAL_OUTPUT_COMPONENTS,
        "GeometryUniformComponents" if has_150 => limits.uniform_components,
        _ => return None,
    } as i32)
}

/// Whether a built-in name belongs to fixed function, and so is missing from the core profile and from GLSL ES.
pub fn is_removed(name: &str, dialect: &Dialect) -> bool {
    !dialect.compatibility
        && !dialect.enables(Extension::Compatibility)
        && match name.strip_prefix("gl_").unwrap_or(name) {
            "MaxLights" | "MaxClipPlanes" | "MaxTextureUnits" | "MaxTextureCoords" => true,
            "FragDepth" | "MaxVertexUniformComponents" | "MaxFragmentUniformComponents" | "MaxVaryingFloats" => {
                dialect.es
            }
            "Position" | "PointSize" | "ClipDistance" | "VertexID" | "InstanceID" | "InstanceIDARB" | "Layer" => false,
            "InstanceIDEXT" => false,
            "PrimitiveID" | "PrimitiveIDIn" | "FragCoord" | "FrontFacing" | "PointCoord" | "FragColor" => false,
            "FragData" | "DepthRange" | "DepthRangeParameters" => false,
            other => !other.starts_with("Max") && !other.starts_with("Min"),
        }
}

pub fn variable(name: &str, kind: ShaderKind, dialect: &Dialect, limits: &Limits) -> Option<(Type, Storage, Builtin)> {
    let own = name.strip_prefix("gl_")?;
    if let Some(state::State { ty, slots }) = state::uniform(own, limits) {
        return Some((ty, Storage::Uniform, Builtin::State(slots)));
    }
    let output = || {
        let (ty, slot, count) = per_vertex(name, dialect, limits)?;
        Some((ty, Storage::Output, Builtin::Output(slot, count)))
    };
    match (kind, own) {
        (ShaderKind::Vertex, _) => attribute(own, dialect).or_else(output),
        (ShaderKind::Fragment, _) => fragment_variable(own, dialect, limits),
        _ if !dialect.has(Feature::Glsl150) => None,
        (_, "PrimitiveIDIn") => Some((Type::INT, Storage::Attribute, Builtin::Counter(Counter::Primitive))),
        (_, "PrimitiveID") => Some((Type::INT, Storage::Output, Builtin::Output(varying::PRIMITIVE_ID, 1))),
        (_, "Layer") => Some((Type::INT, Storage::Output, Builtin::Output(varying::LAYER, 1))),
        _ => output(),
    }
}

/// The members of `gl_PerVertex`.
pub const PER_VERTEX_NAMES: [&str; 10] = [
    "gl_Position",
    "gl_PointSize",
    "gl_ClipDistance",
    "gl_ClipVertex",
    "gl_FrontColor",
    "gl_BackColor",
    "gl_FrontSecondaryColor",
    "gl_BackSecondaryColor",
    "gl_TexCoord",
    "gl_FogFragCoord",
];

/// The type of a member of `gl_PerVertex`, its first slot, and how many elements it may have.
pub fn per_vertex(name: &str, dialect: &Dialect, limits: &Limits) -> Option<(Type, usize, u32)> {
    Some(match name.strip_prefix("gl_")? {
        "Position" => (Type::VEC4, varying::POSITION, 1),
        "PointSize" => (Type::FLOAT, varying::POINT_SIZE, 1),
        "ClipVertex" => (Type::VEC4, varying::CLIP_VERTEX, 1),
        "FrontColor" => (Type::VEC4, varying::COLOR, 1),
        "BackColor" => (Type::VEC4, varying::BACK_COLOR, 1),
        "FrontSecondaryColor" => (Type::VEC4, varying::SECONDARY_COLOR, 1),
        "BackSecondaryColor" => (Type::VEC4, varying::BACK_SECONDARY_COLOR, 1),
        "FogFragCoord" => (Type::FLOAT, varying::FOG_COORD, 1),
        "TexCoord" => (Type::array(Type::VEC4, 0), varying::TEX_COORD, limits.texture_coords),
        "ClipDistance" if dialect.has(Feature::Glsl130) => {
            (Type::array(Type::FLOAT, 0), varying::CLIP_DISTANCES, Limits::CLIP_DISTANCES)
        }
        _ => return None,
    })
}

fn attribute(name: &str, dialect: &Dialect) -> Option<(Type, Storage, Builtin)> {
    let input = |ty, slot| (ty, Storage::Attribute, Builtin::Input(slot, 1));
    let counter = |counter| (Type::INT, Storage::Attribute, Builtin::Counter(counter));
    Some(match name {
        "Vertex" => input(Type::VEC4, attribute::POSITION),
        "Normal" => input(Type::VEC3, attribute::NORMAL),
        "Color" => input(Type::VEC4, attribute::COLOR),
        "SecondaryColor" => input(Type::VEC4, attribute::SECONDARY_COLOR),
        "FogCoord" => input(Type::FLOAT, attribute::FOG_COORD),
        "VertexID" if dialect.has(Feature::Integers) => counter(Counter::Vertex),
        "InstanceID" if dialect.has(Feature::InstanceId) => counter(Counter::Instance),
        "InstanceIDEXT" if dialect.enables(Extension::EsDrawInstanced) => counter(Counter::Instance),
        "InstanceIDARB" if dialect.enables(Extension::DrawInstanced) => counter(Counter::Instance),
        _ => match *name.strip_prefix("MultiTexCoord")?.as_bytes() {
            [digit @ b'0'..=b'7'] => input(Type::VEC4, attribute::TEX_COORD + usize::from(digit - b'0')),
            _ => return None,
        },
    })
}

fn fragment_variable(name: &str, dialect: &Dialect, limits: &Limits) -> Option<(Type, Storage, Builtin)> {
    let input = |ty, slot, count| (ty, Storage::Input, Builtin::Input(slot, count));
    let output = |ty, slot, count| (ty, Storage::Plain, Builtin::Output(slot, count));
    Some(match name {
        "FragCoord" => input(Type::VEC4, varying::POSITION, 1),
        "FrontFacing" => input(Type::BOOL, varying::FRONT_FACING, 1),
        "PointCoord" => input(Type::VEC2, varying::POINT_COORD, 1),
        "Color" => input(Type::VEC4, varying::COLOR, 1),
        "SecondaryColor" => input(Type::VEC4, varying::SECONDARY_COLOR, 1),
        "FogFragCoord" => input(Type::FLOAT, varying::FOG_COORD, 1),
        "TexCoord" => input(Type::array(Type::VEC4, 0), varying::TEX_COORD, limits.texture_coords),
        "ClipDistance" if dialect.has(Feature::Glsl130) => {
            input(Type::array(Type::FLOAT, 0), varying::CLIP_DISTANCES, Limits::CLIP_DISTANCES)
        }
        "PrimitiveID" if dialect.has(Feature::Glsl150) || dialect.enables(Extension::GpuShader4) => {
            input(Type::INT, varying::PRIMITIVE_ID, 1)
        }
        "FragColor" => output(Type::VEC4, result::COLOR, 1),
        "FragData" => output(Type::array(Type::VEC4, limits.draw_buffers), result::COLOR, limits.draw_buffers),
        "FragDepth" => output(Type::FLOAT, result::DEPTH, 1),
        _ => return None,
    })
}
