//! A linked stage, from either language.

use std::fmt;

use crate::{Digest, Interface, ReadError, ir, stored};

/// Which stage a shader is for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum ShaderKind {
    /// Runs for each vertex.
    Vertex,
    /// Runs for each fragment.
    Fragment,
    /// Runs for each primitive, and makes others in its place. Only GLSL has it.
    Geometry,
}

impl fmt::Display for ShaderKind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            ShaderKind::Vertex => "vertex",
            ShaderKind::Fragment => "fragment",
            ShaderKind::Geometry => "geometry",
        })
    }
}

/// One linked stage.
#[derive(Debug)]
pub struct Stage {
    pub(crate) kind: ShaderKind,
    pub(crate) module: ir::Module,
    pub(crate) interface: Interface,
    pub(crate) digest: Digest,
}

impl Stage {
    pub(crate) fn new(kind: ShaderKind, module: ir::Module, interface: Interface) -> Stage {
        let module = module.compacted();
        let digest = Digest::of(&stored::content(kind, &module, &interface));
        Stage { kind, module, interface, digest }
    }

    /// Names the stage by its code and its interface, alike in every process and on every platform. The source's
    /// names, comments, spacing and dead code play no part.
    pub fn digest(&self) -> Digest {
        self.digest
    }

    /// The stage in a form that [`Stage::from_bytes`] reads.
    pub fn to_bytes(&self) -> Vec<u8> {
        stored::write(self)
    }

    /// Reads what [`Stage::to_bytes`] wrote. Bytes that are damaged, or in another version's format, are refused.
    ///
    /// The check is a checksum, so it is no defence against bytes that were forged.
    pub fn from_bytes(bytes: &[u8]) -> Result<Stage, ReadError> {
        stored::read(bytes)
    }

    /// Which stage this is.
    pub fn kind(&self) -> ShaderKind {
        self.kind
    }

    /// What the stage reads and writes.
    pub fn interface(&self) -> &Interface {
        &self.interface
    }

    /// Whether it takes fixed function's position, by `ftransform` or `ARB_position_invariant`.
    pub fn uses_fixed_position(&self) -> bool {
        let mut is_used = false;
        let mut visit =
            |it: &ir::Statement| is_used |= matches!(it, ir::Statement::Let(_, ir::Expression::FixedPosition));
        self.module.functions.iter().for_each(|function| ir::walk(function, &mut visit));
        is_used
    }

    /// Adds the stage to `host`, as the body of its empty function `program_main`.
    ///
    /// The host declares these, as far as the stage uses them. Registers and texels hold the bits of integers.
    ///
    /// ```wgsl
    /// var<private> attributes: array<vec4f, 32>;
    /// var<private> varyings: array<vec4f, 52>;
    /// var<private> results: array<vec4f, 10>;
    /// var<private> vertex_id: i32;        // and `instance_id` and `primitive_id`
    /// fn parameter(i: u32) -> vec4u       // the bits of `Interface::parameters[i]`
    /// fn block_N(i: u32) -> vec4u         // the 16 bytes from `16 * i` on of `Interface::blocks[N]`
    /// fn fixed_position() -> vec4f
    ///
    /// // For sampler N of the interface. `coord` is s, t, r or the layer, and the shadow reference.
    /// fn sample_N(coord: vec4f, bias: f32) -> vec4f
    /// fn sample_level_N(coord: vec4f, lod: f32) -> vec4f
    /// fn sample_grad_N(coord: vec4f, dx: vec3f, dy: vec3f) -> vec4f
    /// // `sample_offset_N`, `sample_level_offset_N` and `sample_grad_offset_N` take `offset: vec3i` too.
    /// fn fetch_N(texel: vec3i, level_or_sample: i32) -> vec4f     // a layer is in z
    /// fn texture_size_N(level: i32) -> vec3i                      // the layers are in z
    ///
    /// // For a geometry stage.
    /// fn vertex_input(vertex: u32, slot: u32) -> vec4f
    /// fn emit_vertex()                    // takes the outputs from `varyings`, up to `Geometry::max_vertices` times
    /// fn end_primitive()
    /// ```
    pub fn lower(&self, host: &mut naga::Module) -> Result<(), LowerError> {
        crate::lower::lower(self, host)
    }
}

/// Why a stage does not fit a host module. It is never the shader's fault.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum LowerError {
    /// The stage needs a function or a variable that the host lacks.
    #[error("the host module does not declare `{0}`")]
    Missing(String),
}
