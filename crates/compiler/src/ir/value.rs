//! The IR's types, and values of them.

use std::fmt;
use std::hash::{Hash, Hasher};
use std::ops::Range;
use std::sync::Arc;

use crate::{Dimension, Numeric, Sampler};

/// In order of width.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) enum Scalar {
    Bool,
    Int,
    Uint,
    Float,
}

impl Scalar {
    pub fn is_integer(self) -> bool {
        matches!(self, Scalar::Int | Scalar::Uint)
    }
}

impl From<Numeric> for Scalar {
    fn from(numeric: Numeric) -> Scalar {
        match numeric {
            Numeric::Float => Scalar::Float,
            Numeric::Int => Scalar::Int,
            Numeric::Uint => Scalar::Uint,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct SamplerKind {
    pub dimension: Dimension,
    pub shadow: bool,
    pub numeric: Numeric,
}

impl From<Sampler> for SamplerKind {
    fn from(Sampler { dimension, shadow, numeric, .. }: Sampler) -> SamplerKind {
        SamplerKind { dimension, shadow, numeric }
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Type {
    /// What a call without a result gives. No variable or temporary of a stage has this type.
    Void,
    Scalar(Scalar),
    /// Of two to four components.
    Vector(Scalar, u32),
    /// Of floats.
    Matrix {
        columns: u32,
        rows: u32,
    },
    /// Held as one `int`.
    Sampler(SamplerKind),
    /// Before linking, a length of zero means that it is not yet known.
    Array(Arc<Type>, u32),
    Struct(Arc<Struct>),
}

#[derive(Debug, PartialEq, Eq)]
pub(crate) struct Struct {
    pub name: String,
    pub fields: Vec<Field>,
}

/// Leaves the fields out, so that looking a type up does not cost more as the type grows.
impl Hash for Struct {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.name.hash(state);
    }
}

#[derive(Debug, PartialEq, Eq)]
pub(crate) struct Field {
    pub name: String,
    pub ty: Type,
}

impl Type {
    pub const BOOL: Type = Type::Scalar(Scalar::Bool);
    pub const INT: Type = Type::Scalar(Scalar::Int);
    pub const FLOAT: Type = Type::Scalar(Scalar::Float);
    pub const VEC2: Type = Type::Vector(Scalar::Float, 2);
    pub const VEC3: Type = Type::Vector(Scalar::Float, 3);
    pub const VEC4: Type = Type::Vector(Scalar::Float, 4);

    /// A vector, or a scalar if `size` is one.
    pub fn vector(scalar: Scalar, size: u32) -> Type {
        if size == 1 { Type::Scalar(scalar) } else { Type::Vector(scalar, size) }
    }

    pub fn array(element: Type, length: u32) -> Type {
        Type::Array(Arc::new(element), length)
    }

    /// What a scalar, a vector or a matrix is made of.
    pub fn scalar(&self) -> Option<Scalar> {
        match *self {
            Type::Scalar(scalar) | Type::Vector(scalar, _) => Some(scalar),
            Type::Matrix { .. } => Some(Scalar::Float),
            _ => None,
        }
    }

    /// How many scalars a value holds, at any depth.
    pub fn components(&self) -> u32 {
        match self {
            Type::Void => 0,
            Type::Scalar(_) | Type::Sampler(_) => 1,
            Type::Vector(_, size) => *size,
            Type::Matrix { columns, rows } => columns * rows,
            Type::Array(element, length) => element.components().saturating_mul(*length),
            Type::Struct(record) => {
                record.fields.iter().fold(0, |sum, field| sum.saturating_add(field.ty.components()))
            }
        }
    }

    /// How many fields, elements, columns or components there are to select from.
    pub fn parts(&self) -> u32 {
        match self {
            Type::Void | Type::Scalar(_) | Type::Sampler(_) => 0,
            Type::Vector(_, count) | Type::Matrix { columns: count, .. } | Type::Array(_, count) => *count,
            Type::Struct(record) => record.fields.len() as u32,
        }
    }

    /// The type of a field, an element, a column or a component.
    pub fn part(&self, index: u32) -> Type {
        match self {
            Type::Void | Type::Scalar(_) | Type::Sampler(_) => self.clone(),
            Type::Vector(scalar, _) => Type::Scalar(*scalar),
            Type::Matrix { rows, .. } => Type::Vector(Scalar::Float, *rows),
            Type::Array(element, _) => Type::clone(element),
            Type::Struct(record) => record.fields[index as usize].ty.clone(),
        }
    }

    /// Where a part lies among the words of a [`Value`].
    pub fn part_range(&self, index: u32) -> Range<usize> {
        let size = self.part(index).components();
        let start = match self {
            Type::Struct(record) => record.fields[..index as usize].iter().map(|field| field.ty.components()).sum(),
            _ => index * size,
        };
        start as usize..(start + size) as usize
    }
}

/// The type's name in GLSL.
impl fmt::Display for Type {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Type::Void => f.write_str("void"),
            Type::Scalar(Scalar::Bool) => f.write_str("bool"),
            Type::Scalar(Scalar::Int) => f.write_str("int"),
            Type::Scalar(Scalar::Uint) => f.write_str("uint"),
            Type::Vector(Scalar::Uint, size) => write!(f, "uvec{size}"),
            Type::Scalar(Scalar::Float) => f.write_str("float"),
            Type::Vector(Scalar::Bool, size) => write!(f, "bvec{size}"),
            Type::Vector(Scalar::Int, size) => write!(f, "ivec{size}"),
            Type::Vector(Scalar::Float, size) => write!(f, "vec{size}"),
            Type::Matrix { columns, rows } if columns == rows => write!(f, "mat{columns}"),
            Type::Matrix { columns, rows } => write!(f, "mat{columns}x{rows}"),
            Type::Sampler(SamplerKind { dimension, shadow, numeric }) => {
                let prefix = match numeric {
                    Numeric::Float => "",
                    Numeric::Int => "i",
                    Numeric::Uint => "u",
                };
                let dimension = match dimension {
                    Dimension::D1 => "1D",
                    Dimension::D2 => "2D",
                    Dimension::D3 => "3D",
                    Dimension::Cube => "Cube",
                    Dimension::Rectangle => "2DRect",
                    Dimension::D1Array => "1DArray",
                    Dimension::D2Array => "2DArray",
                    Dimension::Buffer => "Buffer",
                    Dimension::D2Multisample => "2DMS",
                    Dimension::D2MultisampleArray => "2DMSArray",
                };
                write!(f, "{prefix}sampler{dimension}{}", if *shadow { "Shadow" } else { "" })
            }
            Type::Array(element, 0) => write!(f, "{element}[]"),
            Type::Array(element, length) => write!(f, "{element}[{length}]"),
            Type::Struct(record) => f.write_str(&record.name),
        }
    }
}

/// A value of any type, as one word for each scalar: the bits of an `f32` or an integer, or 0 or 1 for a bool.
/// Matrices go column by column.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Value {
    pub ty: Type,
    pub words: Vec<u32>,
}

impl Value {
    pub fn zero(ty: Type) -> Value {
        Value { words: vec![0; ty.components() as usize], ty }
    }

    pub fn bool(value: bool) -> Value {
        Value { ty: Type::BOOL, words: vec![u32::from(value)] }
    }

    pub fn int(value: i32) -> Value {
        Value { ty: Type::INT, words: vec![value as u32] }
    }

    /// A scalar or a vector.
    pub fn floats(values: &[f32]) -> Value {
        let ty = Type::vector(Scalar::Float, values.len() as u32);
        Value { ty, words: values.iter().map(|value| value.to_bits()).collect() }
    }

    /// A field, an element, a column or a component.
    pub fn part(&self, index: u32) -> Value {
        Value { ty: self.ty.part(index), words: self.words[self.ty.part_range(index)].to_vec() }
    }
}
