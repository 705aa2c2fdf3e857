//! What every shader finds already declared.

pub mod foreign;
pub mod math;
mod noise;
pub mod texture;
pub mod variables;

use crate::ShaderKind;
use crate::ir::Type;

/// All the built-in functions of one name.
#[derive(Clone, Copy)]
pub enum Routine {
    Lookup(texture::Lookup),
    Math(math::Function),
}

impl Routine {
    /// Other languages' lookups depend on the `first` argument and on the `count` of them.
    pub fn named(name: &str, first: Option<&Type>, count: usize) -> Option<Routine> {
        let function = math::Function::named(name).or_else(|| foreign::function(name)).map(Routine::Math);
        function.or_else(|| {
            let lookup = texture::Lookup::named(name).or_else(|| match first? {
                Type::Sampler(sampler) => texture::Lookup::foreign(name, *sampler, count),
                _ => None,
            });
            lookup.map(Routine::Lookup)
        })
    }

    /// GLSL 1.20 and its extensions do not have it.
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
