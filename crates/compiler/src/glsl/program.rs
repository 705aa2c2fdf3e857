//! A linked program, and what OpenGL's queries report about it.

use std::sync::Arc;

use super::InfoLog;
use crate::{Dimension, Numeric, ShaderKind, Stage, ir};

/// A linked program.
#[derive(Clone, Debug, Default)]
pub struct Program {
    /// Absent where the fixed-function stage takes over.
    pub vertex: Option<Arc<Stage>>,
    /// It runs between the other two.
    pub geometry: Option<Arc<Stage>>,
    /// Absent where the fixed-function stage takes over.
    pub fragment: Option<Arc<Stage>>,
    /// The active attributes, built-in ones too.
    pub attributes: Vec<Attribute>,
    /// The active uniforms, built-in ones too.
    pub uniforms: Vec<Uniform>,
    /// The active uniform blocks. Each element of an array of blocks is one.
    pub blocks: Vec<UniformBlock>,
    /// The fragment stage's own outputs.
    pub outputs: Vec<Output>,
    /// What transform feedback records, in the order of [`Bindings::captured`].
    pub captured: Vec<Captured>,
    /// What uniform storage holds after linking: the bits of floats and ints, and 0 or 1 for bools.
    pub storage: Vec<[u32; 4]>,
    /// What the linker had to say, though it accepted the program.
    pub warnings: InfoLog,
}

impl Program {
    /// Those that it has, in the order in which they run.
    pub fn stages(&self) -> impl Iterator<Item = &Arc<Stage>> {
        [&self.vertex, &self.geometry, &self.fragment].into_iter().flatten()
    }
}

/// What a program object has been told before it is linked.
#[derive(Clone, Copy, Debug, Default)]
pub struct Bindings<'a> {
    /// The names and indices given to `glBindAttribLocation`.
    pub attributes: &'a [(&'a str, u32)],
    /// The names, colour numbers and indices given to `glBindFragDataLocationIndexed`.
    pub outputs: &'a [(&'a str, u32, u32)],
    /// The names given to `glTransformFeedbackVaryings`.
    pub captured: &'a [&'a str],
    /// Each of those has a buffer of its own.
    pub separate: bool,
}

/// An output of the fragment stage.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Output {
    /// Its name in the source.
    pub name: String,
    /// How many elements it has, if it is an array.
    pub array_size: Option<u32>,
    /// The draw buffer of its first element.
    pub location: u32,
    /// 1 if it is the second source of blending.
    pub index: u32,
}

/// A varying that transform feedback records.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Captured {
    /// As it was asked for.
    pub name: String,
    /// Its type, or that of its elements.
    pub ty: DataType,
    /// How many elements it has; 1 if it is no array.
    pub size: u32,
    /// The varying slot and the component of each of its scalars, among the outputs of the last stage before
    /// rasterisation.
    pub components: Vec<(u8, u8)>,
}

/// An active uniform block.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct UniformBlock {
    /// `Lights`, or `Lights[1]` for an element of an array.
    pub name: String,
    /// In bytes.
    pub size: u32,
    /// Its members, as indices into [`Program::uniforms`]. The elements of an array have the same ones.
    pub uniforms: std::ops::Range<u32>,
    /// The stages that read it.
    pub stages: Vec<ShaderKind>,
}

/// Where a uniform lies in its block. All is in bytes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Member {
    /// An index into [`Program::blocks`].
    pub block: u32,
    /// From the block's start.
    pub offset: u32,
    /// From one element to the next; 0 if it is no array.
    pub array_stride: u32,
    /// From one column or row to the next; 0 if it is no matrix.
    pub matrix_stride: u32,
    /// It is a matrix that is stored row by row.
    pub row_major: bool,
}

/// An active attribute.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Attribute {
    /// Its name in the source.
    pub name: String,
    /// Its type, or that of its elements.
    pub ty: DataType,
    /// How many elements it has, if it is an array.
    pub array_size: Option<u32>,
    /// The generic attribute of its first column. Built-in attributes have none.
    pub location: Option<u32>,
}

/// An active uniform, or one leaf of a uniform struct.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Uniform {
    /// As `glGetActiveUniform` reports it: `lights[2].colour`, or `weights[0]` for an array.
    pub name: String,
    /// Its type, or that of its elements.
    pub ty: DataType,
    /// How many elements it has, if it is an array.
    pub array_size: Option<u32>,
    /// One more than the index of the last element that is active; 1 if it is no array.
    pub active_size: u32,
    /// Its first slot of storage. Each element takes [`DataType::slots`] of them. Built-in uniforms and those of
    /// blocks have none.
    pub slot: Option<u32>,
    /// Its place, if it is in a block.
    pub member: Option<Member>,
}

/// The type of an attribute or a uniform.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum DataType {
    /// One to four floats.
    Float(u32),
    /// One to four ints.
    Int(u32),
    /// One to four unsigned ints.
    Uint(u32),
    /// One to four bools.
    Bool(u32),
    /// A matrix of floats.
    Matrix {
        /// Two to four.
        columns: u32,
        /// Two to four.
        rows: u32,
    },
    /// A sampler. Its slot holds the number of a texture unit.
    Sampler {
        /// The target that it reads.
        dimension: Dimension,
        /// Lookups compare with a reference.
        shadow: bool,
        /// What its texels hold.
        numeric: Numeric,
    },
}

impl DataType {
    /// How many `vec4` slots one value takes: one for each column.
    pub fn slots(self) -> u32 {
        match self {
            DataType::Matrix { columns, .. } => columns,
            _ => 1,
        }
    }

    /// How many components of each slot it uses.
    pub fn rows(self) -> u32 {
        match self {
            DataType::Float(rows) | DataType::Int(rows) | DataType::Uint(rows) | DataType::Bool(rows) => rows,
            DataType::Matrix { rows, .. } => rows,
            DataType::Sampler { .. } => 1,
        }
    }

    /// Arrays and structs have none.
    pub(super) fn of(ty: &ir::Type) -> Option<DataType> {
        Some(match (ty, ty.scalar()) {
            (&ir::Type::Matrix { columns, rows }, _) => DataType::Matrix { columns, rows },
            (&ir::Type::Sampler(ir::SamplerKind { dimension, shadow, numeric }), _) => {
                DataType::Sampler { dimension, shadow, numeric }
            }
            (_, Some(ir::Scalar::Uint)) => DataType::Uint(ty.components()),
            (_, Some(ir::Scalar::Float)) => DataType::Float(ty.components()),
            (_, Some(ir::Scalar::Int)) => DataType::Int(ty.components()),
            (_, Some(ir::Scalar::Bool)) => DataType::Bool(ty.components()),
            (_, None) => return None,
        })
    }
}
