//! Finds which parts of its uniforms a program reads.

use rustc_hash::{FxHashMap, FxHashSet};

use super::Draft;
use crate::glsl::syntax::Storage;
use crate::glsl::unit::slots;
use crate::ir::{Expression, Statement, Step, Type};

/// For each uniform by name, the ways into it that are read. A step that is `None` may select any element.
pub struct Usage<'a>(FxHashMap<&'a str, FxHashSet<Vec<Option<u32>>>>);

impl<'a> Usage<'a> {
    pub fn of(stages: &[&'a Draft]) -> Self {
        let mut paths = FxHashMap::<_, FxHashSet<_>>::default();
        for stage in stages {
            let uniforms = stage.globals.iter().filter(|shared| shared.global.qualifiers.storage == Storage::Uniform);
            let names: FxHashMap<_, _> =
                uniforms.map(|shared| (shared.variable, shared.global.name.as_str())).collect();
            stage.walk(|statement| {
                if let Statement::Let(_, Expression::Load(place)) = statement
                    && let Some(&name) = names.get(&place.variable)
                {
                    let index = |step: &Step| if let Step::Constant(index) = step { Some(*index) } else { None };
                    paths.entry(name).or_default().insert(place.path.iter().map(index).collect());
                }
            });
        }
        Usage(paths)
    }

    /// Whether each slot of a uniform is read.
    pub fn slots(&self, name: &str, ty: &Type) -> Vec<bool> {
        let mut read = vec![false; slots(ty) as usize];
        for path in self.0.get(name).into_iter().flatten() {
            mark(ty, path, &mut read);
        }
        read
    }
}

fn mark(ty: &Type, path: &[Option<u32>], read: &mut [bool]) {
    match (ty, path) {
        (Type::Array(element, _), [index, rest @ ..]) => {
            let (first, count) = index.map_or((0, usize::MAX), |index| (index as usize, 1));
            read.chunks_mut(slots(element) as usize).skip(first).take(count).for_each(|read| mark(element, rest, read));
        }
        (Type::Struct(record), [Some(index), rest @ ..]) => {
            let (before, field) = (&record.fields[..*index as usize], &record.fields[*index as usize].ty);
            let first: u32 = before.iter().map(|field| slots(&field.ty)).sum();
            mark(field, rest, &mut read[first as usize..][..slots(field) as usize]);
        }
        _ => read.fill(true),
    }
}
