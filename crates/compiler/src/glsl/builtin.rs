//! What every shader finds already declared.

pub mod foreign;
pub mod math;
mod modern;
mod noise;
pub mod state;
pub mod texture;
pub mod variables;

use super::dialect::Dialect;
use crate::ShaderKind;
use crate::ir::Type;

/// All the built-in functions of one name.
#[derive(Clone, Copy)]
pub enum Routine {
    Lookup(texture::Lookup),
    Math(math::Function),
}

impl Routine {
    /// Lookups depend on the `first` argument, and Cg's on the `count` of them.
    pub fn named(name: &str, first: Option<&Type>, count: usize, dialect: &Dialect) -> Option<Routine> {
        let function = modern::function(name, dialect).or_else(|| math::Function::named(name));
        function.or_else(|| foreign::function(name)).map(Routine::Math).or_else(|| {
            let sampler = if let Some(&Type::Sampler(sampler)) = first { Some(sampler) } else { None };
            texture::Lookup::named(name, sampler, count, dialect).map(Routine::Lookup)
        })
    }

    /// The shader's version and extensions do not have it.
    pub fn is_foreign(&self) -> bool {
        match self {
            Routine::Lookup(lookup) => lookup.foreign,
            Routine::Math(function) => function.foreign,
        }
    }

    pub fn signatures(&self, kind: ShaderKind) -> Vec<Vec<Type>> {
        match self {
            Routine::Lookup(lookup) => lookup.signatures(kind),
            Routine::Math(function) => function.signatures(),
        }
    }
}
