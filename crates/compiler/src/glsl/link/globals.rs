//! Unifies the global variables that several shaders declare under one name.

use rustc_hash::FxHashMap;

use super::Shared;
use crate::glsl::log::{Result, bail};
use crate::glsl::unit::{Global, Initializer, Unit};
use crate::ir::{Builder, Type, VariableId};

/// Creates the stage's variables. Returns its globals, and for each unit what its variables have become.
pub fn unify(ir: &mut Builder, units: &[&Unit]) -> Result<(Vec<Shared>, Vec<Vec<VariableId>>)> {
    let mut globals: Vec<Shared> = Vec::new();
    let mut by_name = FxHashMap::default();
    let mut reach: FxHashMap<VariableId, u32> = FxHashMap::default();
    let mut renamed = Vec::new();
    for unit in units {
        let mut ids = Vec::new();
        for (id, variable) in (0..).map(VariableId).zip(&unit.module.variables) {
            let global = unit.globals.get(&id);
            let new = if let Some(global) = global
                && let Some(&index) = by_name.get(&global.name)
            {
                absorb(&mut globals[index], global, &variable.ty)?
            } else {
                let new = ir.variable(variable.ty.clone(), variable.local);
                if let Some(global) = global {
                    by_name.insert(&global.name, globals.len());
                    globals.push(Shared {
                        global: global.clone(),
                        variable: new,
                        ty: variable.ty.clone(),
                        active: false,
                        implicitly_sized: false,
                    });
                }
                new
            };
            if let Some(&own) = unit.reach.get(&id) {
                reach.entry(new).and_modify(|reach| *reach = own.max(*reach)).or_insert(own);
            }
            ids.push(new);
        }
        renamed.push(ids);
    }
    for shared in &globals {
        ir.module.variables[shared.variable.0 as usize].ty = shared.ty.clone();
    }
    for (id, variable) in (0..).map(VariableId).zip(&mut ir.module.variables) {
        if let Type::Array(_, length @ 0) = &mut variable.ty {
            *length = reach.get(&id).copied().unwrap_or(1);
        }
    }
    for shared in &mut globals {
        shared.implicitly_sized = matches!(shared.ty, Type::Array(_, 0));
        shared.ty = ir.module.variables[shared.variable.0 as usize].ty.clone();
        if let Some(reach) = reach.get(&shared.variable).filter(|&&reach| reach > shared.ty.parts()) {
            bail!(
                None,
                "`{}` is `{}` in one shader, and another indexes it at {}",
                shared.global.name,
                shared.ty,
                reach - 1
            );
        }
    }
    Ok((globals, renamed))
}

/// Merges another declaration into a global.
fn absorb(shared: &mut Shared, other: &Global, ty: &Type) -> Result<VariableId> {
    let name = &other.name;
    match (&shared.ty, ty) {
        (Type::Array(own, 0), Type::Array(element, _)) if own == element => shared.ty = ty.clone(),
        (Type::Array(own, _), Type::Array(element, 0)) if own == element => {}
        (own, _) if own != ty => bail!(None, "`{name}` is `{own}` in one shader and `{ty}` in another"),
        _ => {}
    }
    let global = &mut shared.global;
    if global.qualifiers != other.qualifiers && global.builtin.is_none() {
        bail!(None, "`{name}` has different qualifiers in two shaders");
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
