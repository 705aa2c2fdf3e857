//! Unifies the global variables that several shaders declare under one name.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::Shared;
use crate::glsl::log::{Result, bail};
use crate::glsl::syntax::{Qualifiers, Storage};
use crate::glsl::unit::{Global, Initializer, Unit};
use crate::ir::{Builder, Type, VariableId};

/// Creates the stage's variables. Returns its globals, and for each unit what its variables have become.
/// The inputs of a geometry stage have an element for each of its `vertices`.
pub fn unify(ir: &mut Builder, units: &[&Unit], vertices: Option<u32>) -> Result<(Vec<Shared>, Vec<Vec<VariableId>>)> {
    let mut globals: Vec<Shared> = Vec::new();
    let mut by_name = FxHashMap::default();
    let mut reach: FxHashMap<VariableId, [u32; 2]> = FxHashMap::default();
    let mut renamed = Vec::new();
    for unit in units {
        let mut ids = Vec::new();
        for (id, variable) in (0..).map(VariableId).zip(&unit.module.variables) {
            let global = unit.globals.get(&id);
            let new = if let Some(global) = global
                && let Some(&index) = by_name.get(&key(global))
            {
                absorb(&mut globals[index], global, &variable.ty)?
            } else {
                let new = ir.variable(variable.ty.clone(), variable.local);
                if let Some(global) = global {
                    by_name.insert(key(global), globals.len());
                    globals.push(Shared {
                        global: global.clone(),
                        variable: new,
                        ty: variable.ty.clone(),
                        active: false,
                        implicitly_sized: false,
                        captured: false,
                    });
                }
                new
            };
            if let Some(&own) = unit.reach.get(&id) {
                reach
                    .entry(new)
                    .and_modify(|reach| *reach = [0, 1].map(|depth| own[depth].max(reach[depth])))
                    .or_insert(own);
            }
            ids.push(new);
        }
        renamed.push(ids);
    }
    for shared in &mut globals {
        if let (Some(vertices), Storage::Input) = (vertices, shared.global.qualifiers.storage) {
            if ![0, vertices].contains(&shared.ty.parts()) {
                bail!(None, "`{}` is `{}`, and the primitive has {vertices} vertices", shared.global.name, shared.ty);
            }
            shared.ty = Type::array(shared.ty.part(0), vertices);
        }
        ir.module.variables[shared.variable.0 as usize].ty = shared.ty.clone();
    }
    for (id, variable) in (0..).map(VariableId).zip(&mut ir.module.variables) {
        give_sizes(&mut variable.ty, reach.get(&id).unwrap_or(&[0; 2]));
    }
    for shared in &mut globals {
        shared.implicitly_sized = matches!(shared.ty, Type::Array(_, 0));
        shared.ty = ir.module.variables[shared.variable.0 as usize].ty.clone();
        let lengths = [shared.ty.parts(), shared.ty.part(0).parts()];
        let mut reaches = reach.get(&shared.variable).into_iter().flatten().zip(lengths);
        if let Some((reach, _)) = reaches.find(|&(&reach, length)| reach > length) {
            let (name, ty) = (&shared.global.name, &shared.ty);
            bail!(None, "`{name}` is `{ty}` in one shader, and another indexes it at {}", reach - 1);
        }
    }
    Ok((globals, renamed))
}

/// A stage may have blocks of one name among its inputs, its outputs and its uniforms.
fn key(global: &Global) -> (&str, Option<Storage>) {
    (&global.name, global.name.contains('.').then_some(global.qualifiers.storage))
}

fn give_sizes(ty: &mut Type, reach: &[u32]) {
    if let (Type::Array(element, length), [own, inner @ ..]) = (ty, reach) {
        if *length == 0 {
            *length = (*own).max(1);
        }
        if let Type::Array(_, 0) = **element {
            give_sizes(Arc::make_mut(element), inner);
        }
    }
}

/// The type of a variable that is declared twice, where an array may lack its size in either.
fn meet(a: &Type, b: &Type) -> Option<Type> {
    match (a, b) {
        (Type::Array(a, m), Type::Array(b, n)) if m == n || *m.min(n) == 0 => Some(Type::array(meet(a, b)?, *m.max(n))),
        _ => (a == b).then(|| a.clone()),
    }
}

/// Merges another declaration into a global.
fn absorb(shared: &mut Shared, other: &Global, ty: &Type) -> Result<VariableId> {
    let (name, global) = (&other.name, &mut shared.global);
    let Some(met) = meet(&shared.ty, ty) else {
        bail!(None, "`{name}` is `{}` in one shader and `{ty}` in another", shared.ty);
    };
    shared.ty = met;
    if global.builtin.is_some() {
        let declaration = |global: &Global| (global.redeclared, global.qualifiers.layout);
        if name == "gl_FragCoord" && declaration(global) != declaration(other) {
            bail!(None, "`{name}` must be declared alike in all the shaders that mention it");
        } else if other.redeclared {
            global.qualifiers = other.qualifiers;
        }
    } else {
        // A location need only be given once.
        let layout = [global.qualifiers.layout, other.qualifiers.layout].map(|it| it.location.and(Some(it)));
        let [own, theirs] = [(&*global, layout[1]), (other, layout[0])].map(|(global, located)| match located {
            Some(layout) if global.qualifiers.layout.location.is_none() => Qualifiers { layout, ..global.qualifiers },
            _ => global.qualifiers,
        });
        if own != theirs || global.block != other.block {
            bail!(None, "`{name}` has different qualifiers in two shaders");
        }
        global.qualifiers = own;
    }
    global.initializer = common_initializer(global, other)?.cloned();
    global.used |= other.used;
    global.written |= other.written;
    Ok(shared.variable)
}

/// The initializer of a variable that is declared twice.
pub fn common_initializer<'a>(first: &'a Global, second: &'a Global) -> Result<Option<&'a Initializer>> {
    match (&first.initializer, &second.initializer) {
        (None, only) | (only, None) => Ok(only.as_ref()),
        (Some(both @ Initializer::Constant(a)), Some(Initializer::Constant(b))) if a == b => Ok(Some(both)),
        _ => bail!(None, "`{}` has initializers in two shaders, and they are not the same constant", first.name),
    }
}
