//! What a stage needs from the pipeline around it, and what it gives.

use crate::{StateVar, slot};

/// What a stage reads and writes. Only what it uses is listed.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Interface {
    /// Attribute slots for a vertex stage, and varying slots for the others.
    pub inputs: slot::Mask,
    /// Result slots for a fragment stage, and varying slots for the others.
    pub outputs: slot::Mask,
    /// The inputs of a fragment stage that are interpolated at a point within the primitive.
    pub centroid: slot::Mask,
    /// The inputs of a fragment stage that have the provoking vertex's value. All that hold integers do.
    pub flat: slot::Mask,
    /// The inputs of a fragment stage that are interpolated in window space.
    pub noperspective: slot::Mask,
    /// The built-in colours that a fragment stage wants interpolated, whatever the shade model is.
    pub smooth: slot::Mask,
    /// The attributes of a vertex stage, or the results of a fragment stage, that are the bits of ints.
    pub signed: slot::Mask,
    /// The same for unsigned ints.
    pub unsigned: slot::Mask,
    /// The stage reads the number of its vertex.
    pub vertex_id: bool,
    /// The stage reads the number of its instance.
    pub instance_id: bool,
    /// The geometry stage reads the number of its primitive. A fragment stage has [`slot::varying::PRIMITIVE_ID`].
    pub primitive_id: bool,
    /// The fragment stage wants window positions from the top down.
    pub origin_upper_left: bool,
    /// The fragment stage wants the centres of pixels at whole numbers.
    pub pixel_center_integer: bool,
    /// The first colour result goes to every draw buffer.
    pub broadcasts: bool,
    /// The stage may discard its fragment.
    pub discards: bool,
    /// The stage gives [`slot::varying::CLIP_DISTANCES`], which take the place of the user's planes.
    pub clip_distances: bool,
    /// If it gives no clip vertex, the user's planes test its position as it is. GLSL says so from 1.30 on.
    pub clips_position: bool,
    /// The stage is in one of NVIDIA's own languages. Its attributes are [`slot::attribute::aliased`], there is no fog
    /// unless it gives a fog coordinate, and an incomplete texture reads as (0, 0, 0, 0).
    pub nv_conventions: bool,
    /// The constants it reads, one `vec4` each.
    pub parameters: Vec<Parameter>,
    /// The textures it reads.
    pub samplers: Vec<Sampler>,
    /// The uniform blocks it reads.
    pub blocks: Vec<Block>,
    /// What a geometry stage takes and makes.
    pub geometry: Option<Geometry>,
}

impl Interface {
    /// What a result of a fragment stage holds.
    pub fn result_numeric(&self, slot: usize) -> Numeric {
        match (self.signed >> slot & 1, self.unsigned >> slot & 1) {
            (1, _) => Numeric::Int,
            (_, 1) => Numeric::Uint,
            _ => Numeric::Float,
        }
    }
}

/// What the bits of a register or a texel mean.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Numeric {
    /// Floats.
    #[default]
    Float,
    /// Signed integers.
    Int,
    /// Unsigned integers.
    Uint,
}

impl Numeric {
    /// Whether texels of this kind can be read by a sampler of another. Programs mix up signed and unsigned ones.
    pub fn reads_as(self, sampler: Self) -> bool {
        (self == Self::Float) == (sampler == Self::Float)
    }
}

/// A uniform block that a stage reads.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Block {
    /// Its place among [the program's](crate::glsl::Program::blocks).
    pub index: u32,
    /// In bytes: a multiple of 16.
    pub size: u32,
}

/// The layout of a geometry stage.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Geometry {
    /// What each run takes.
    pub input: InputPrimitive,
    /// What it makes.
    pub output: OutputPrimitive,
    /// The most vertices that a run emits. It may be 0.
    pub max_vertices: u32,
}

/// What a geometry stage takes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum InputPrimitive {
    /// `points`
    Points,
    /// `lines`
    Lines,
    /// `lines_adjacency`
    LinesAdjacency,
    /// `triangles`
    Triangles,
    /// `triangles_adjacency`
    TrianglesAdjacency,
}

impl InputPrimitive {
    /// How many vertices it has.
    pub fn vertices(self) -> u32 {
        match self {
            Self::Points => 1,
            Self::Lines => 2,
            Self::Triangles => 3,
            Self::LinesAdjacency => 4,
            Self::TrianglesAdjacency => 6,
        }
    }
}

/// What a geometry stage makes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum OutputPrimitive {
    /// `points`
    Points,
    /// `line_strip`
    LineStrip,
    /// `triangle_strip`
    TriangleStrip,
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
    /// What its texels hold.
    pub numeric: Numeric,
    /// What the stage does with it.
    pub uses: Uses,
}

impl Sampler {
    /// One of floats that is only filtered, as all were before GLSL 1.30.
    pub fn filtered(source: SamplerSource, dimension: Dimension, shadow: bool) -> Sampler {
        Sampler { source, dimension, shadow, numeric: Numeric::Float, uses: Uses { filters: true, ..Uses::default() } }
    }
}

/// Which of [a sampler's functions](crate::Stage::lower) a stage calls.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Uses {
    /// Any of those that start with `sample`.
    pub filters: bool,
    /// Those of them that take an offset.
    pub offsets: bool,
    /// `fetch_N`.
    pub fetches: bool,
    /// `texture_size_N`.
    pub measures: bool,
    /// The result of a comparison is taken from `x` alone, so `GL_DEPTH_TEXTURE_MODE` must not move it elsewhere.
    pub scalar_shadow: bool,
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
    /// `GL_TEXTURE_1D_ARRAY`.
    D1Array,
    /// `GL_TEXTURE_2D_ARRAY`.
    D2Array,
    /// `GL_TEXTURE_BUFFER`.
    Buffer,
    /// `GL_TEXTURE_2D_MULTISAMPLE`.
    D2Multisample,
    /// `GL_TEXTURE_2D_MULTISAMPLE_ARRAY`.
    D2MultisampleArray,
}
