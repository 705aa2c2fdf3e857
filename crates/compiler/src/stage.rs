//! A linked stage, from either language, and what it needs from the pipeline around it.

use std::fmt;

use crate::{Digest, ReadError, StateVar, ir, slot, stored};

/// Which stage a shader is for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum ShaderKind {
    /// Runs for each vertex.
    Vertex,
    /// Runs for each fragment.
    Fragment,
}

impl fmt::Display for ShaderKind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            ShaderKind::Vertex => "vertex",
            ShaderKind::Fragment => "fragment",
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
    /// The host declares these, as far as the stage uses them:
    ///
    /// ```wgsl
    /// var<private> attributes: array<vec4f, 32>;
    /// var<private> varyings: array<vec4f, 48>;
    /// var<private> results: array<vec4f, 9>;
    /// fn parameter(i: u32) -> vec4u       // the bits of `Interface::parameters[i]`
    /// fn fixed_position() -> vec4f
    /// // For sampler N of the interface. `coord` is s, t, r and the shadow reference.
    /// fn sample_N(coord: vec4f, bias: f32) -> vec4f
    /// fn sample_level_N(coord: vec4f, lod: f32) -> vec4f
    /// fn sample_grad_N(coord: vec4f, dx: vec3f, dy: vec3f) -> vec4f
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

/// What a stage reads and writes. Only what it uses is listed.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Interface {
    /// Attribute slots for a vertex stage, varying slots for a fragment stage.
    pub inputs: slot::Mask,
    /// Varying slots for a vertex stage, result slots for a fragment stage.
    pub outputs: slot::Mask,
    /// The inputs of a fragment stage that are interpolated at a point within the primitive.
    pub centroid: slot::Mask,
    /// The first colour result goes to every draw buffer.
    pub broadcasts: bool,
    /// The stage may discard its fragment.
    pub discards: bool,
    /// The stage gives [`slot::varying::CLIP_DISTANCES`], which take the place of the user's planes.
    pub clip_distances: bool,
    /// The stage is in one of NVIDIA's own languages. Its attributes are [`slot::attribute::aliased`], there is no fog
    /// unless it gives a fog coordinate, and an incomplete texture reads as (0, 0, 0, 0).
    pub nv_conventions: bool,
    /// The constants it reads, one `vec4` each.
    pub parameters: Vec<Parameter>,
    /// The textures it reads.
    pub samplers: Vec<Sampler>,
}

/// Where the value of one constant `vec4` comes from.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Parameter {
    /// A slot of the program's uniform storage.
    Uniform(u32),
    /// OpenGL state.
    State(StateVar),
    /// An assembly program's environment parameter.
    Env(u32),
    /// An assembly program's local parameter.
    Local(u32),
    /// These bits: a part of a large table of constants.
    Constant([u32; 4]),
    /// A value that the maker of a [`Graph`](crate::graph::Graph) knows by this number.
    Own(u32),
}

/// A texture that a stage reads.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Sampler {
    /// Which texture unit.
    pub source: SamplerSource,
    /// Which of the unit's targets.
    pub dimension: Dimension,
    /// Lookups compare with a reference.
    pub shadow: bool,
}

/// How a sampler names its texture unit.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum SamplerSource {
    /// The unit's number is in `x` of this slot of the program's uniform storage.
    Uniform(u32),
    /// This unit.
    Unit(u8),
}

/// A texture target.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Dimension {
    /// `GL_TEXTURE_1D`.
    D1,
    /// `GL_TEXTURE_2D`.
    D2,
    /// `GL_TEXTURE_3D`.
    D3,
    /// `GL_TEXTURE_CUBE_MAP`.
    Cube,
    /// `GL_TEXTURE_RECTANGLE`.
    Rectangle,
}
