//! A stage's types as a table, in which each stands once and has no name.

use std::io;
use std::sync::Arc;

use rustc_hash::FxHashMap;

use crate::ir::{Field, SamplerKind, Scalar, Struct, Type};

/// A [`Type`] that refers to others by their earlier places in the table.
pub enum Entry {
    Void,
    Vector(Scalar, u32),
    Matrix(u32, u32),
    Sampler(SamplerKind),
    Array(u32, u32),
    Struct(Vec<u32>),
}

#[derive(Default)]
pub struct TypeTable<'a> {
    entries: Vec<Entry>,
    indices: FxHashMap<&'a Type, u32>,
}

impl<'a> TypeTable<'a> {
    pub fn index(&mut self, ty: &'a Type) -> u32 {
        if let Some(&index) = self.indices.get(ty) {
            return index;
        }
        let entry = match ty {
            Type::Void => Entry::Void,
            Type::Scalar(scalar) | Type::Vector(scalar, _) => Entry::Vector(*scalar, ty.components()),
            Type::Matrix { columns, rows } => Entry::Matrix(*columns, *rows),
            Type::Sampler(kind) => Entry::Sampler(*kind),
            Type::Array(element, length) => Entry::Array(self.index(element), *length),
            Type::Struct(record) => Entry::Struct(record.fields.iter().map(|field| self.index(&field.ty)).collect()),
        };
        let index = self.entries.len() as u32;
        self.entries.push(entry);
        self.indices.insert(ty, index);
        index
    }

    pub fn entries(&self) -> &[Entry] {
        &self.entries
    }
}

pub fn get(types: &[Type], index: u32) -> io::Result<Type> {
    types.get(index as usize).cloned().ok_or(io::ErrorKind::InvalidData.into())
}

pub fn rebuild(entries: Vec<Entry>) -> io::Result<Vec<Type>> {
    let mut types = Vec::new();
    for entry in entries {
        types.push(match entry {
            Entry::Void => Type::Void,
            Entry::Vector(scalar, size) => Type::vector(scalar, size),
            Entry::Matrix(columns, rows) => Type::Matrix { columns, rows },
            Entry::Sampler(kind) => Type::Sampler(kind),
            Entry::Array(element, length) => Type::array(get(&types, element)?, length),
            Entry::Struct(fields) => {
                let field = |ty| get(&types, ty).map(|ty| Field { name: String::new(), ty });
                let fields = fields.into_iter().map(field).collect::<io::Result<_>>()?;
                // Its place keeps it apart from other structs with the same fields.
                Type::Struct(Arc::new(Struct { name: types.len().to_string(), fields }))
            }
        });
    }
    Ok(types)
}
