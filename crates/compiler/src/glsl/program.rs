//! A linked program, and what OpenGL's queries report about it.

use std::sync::Arc;

use super::InfoLog;
use crate::{Dimension, Stage, ir};

/// A linked program.
#[derive(Clone, Debug, Default)]
pub struct Program {
    /// Absent where the fixed-function stage takes over.
    pub vertex: Option<Arc<Stage>>,
    /// Absent where the fixed-function stage takes over.
    pub fragment: Option<Arc<Stage>>,
    /// The active attributes, built-in ones too.
    pub attributes: Vec<Attribute>,
    /// The active uniforms, built-in ones too.
    pub uniforms: Vec<Uniform>,
    /// What uniform storage holds after linking: the bits of floats and ints, and 0 or 1 for bools.
    pub storage: Vec<[u32; 4]>,
    /// What the linker had to say, though it accepted the program.
    pub warnings: InfoLog,
}

/// An active attribute.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Attribute {
    /// Its name in the source.
    pub name: String,
    /// A float, a vector or a matrix.
    pub ty: DataType,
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
    /// Its first slot of storage. Each element takes [`DataType::slots`] of them. Built-in uniforms have none.
    pub slot: Option<u32>,
}

/// The type of an attribute or a uniform.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum DataType {
    /// One to four floats.
    Float(u32),
    /// One to four ints.
    Int(u32),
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
            DataType::Float(rows) | DataType::Int(rows) | DataType::Bool(rows) | DataType::Matrix { rows, .. } => rows,
            DataType::Sampler { .. } => 1,
        }
    }

    /// Arrays and structs have none.
    pub(super) fn of(ty: &ir::Type) -> Option<DataType> {
        Some(match (ty, ty.scalar()) {
            (&ir::Type::Matrix { columns, rows }, _) => DataType::Matrix { columns, rows },
            (ir::Type::Sampler(kind), _) => DataType::Sampler { dimension: kind.dimension, shadow: kind.shadow },
            (_, Some(ir::Scalar::Float)) => DataType::Float(ty.components()),
            (_, Some(ir::Scalar::Int)) => DataType::Int(ty.components()),
            (_, Some(ir::Scalar::Bool)) => DataType::Bool(ty.components()),
            (_, None) => return None,
        })
    }
}
