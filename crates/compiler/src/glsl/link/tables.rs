//! Finds the large arrays of constants, which become parameters.
//!
//! As a variable, such a table is built anew for each vertex or fragment, and some drivers take minutes to compile a
//! dynamic index into it.

use std::collections::BTreeMap;

use rustc_hash::FxHashSet;

use super::Draft;
use super::uniforms::spread;
use crate::glsl::bounds;
use crate::glsl::unit::slots;
use crate::ir::{self, Expression, Statement, VariableId};

/// Smaller tables fit in registers.
const FEWEST_SLOTS: u32 = 24;

/// Removes the stores that fill the tables, and returns the slots of each. `taken` slots are needed for uniforms.
pub fn take(draft: &mut Draft, taken: usize) -> Vec<(VariableId, Vec<[u32; 4]>)> {
    // The entry point's loads are not rewritten.
    let mut unfit: FxHashSet<_> = draft.globals.iter().map(|shared| shared.variable).collect();
    ir::walk(&draft.ir.block, &mut |statement| {
        if let Statement::Let(_, Expression::Load(place)) = statement {
            unfit.insert(place.variable);
        }
    });
    let (module, mut values) = (&draft.ir.module, BTreeMap::new());
    for block in module.functions.iter().chain([&draft.ir.block]) {
        ir::walk(block, &mut |statement| {
            let Statement::Store(place, value) = statement else { return };
            let whole =
                module.constant(*value).filter(|value| place.path.is_empty() && slots(&value.ty) >= FEWEST_SLOTS);
            if whole.is_none_or(|value| values.insert(place.variable.0, value).is_some()) {
                unfit.insert(place.variable);
            }
        });
    }

    let (mut tables, mut room) = (Vec::new(), bounds::PARAMETERS.saturating_sub(taken));
    for (variable, value) in values.into_iter().map(|(number, value)| (VariableId(number), value)) {
        if !unfit.contains(&variable) && slots(&value.ty) as usize <= room {
            let mut table = Vec::new();
            spread(&value.ty, &value.words, &mut table);
            room -= table.len();
            tables.push((variable, table));
        }
    }
    let is_table = |variable| tables.iter().any(|(table, _)| *table == variable);
    for block in draft.ir.module.functions.iter_mut().chain([&mut draft.ir.block]) {
        ir::rewrite(block, &mut |block| {
            block.retain(|statement| !matches!(statement, Statement::Store(place, _) if is_table(place.variable)));
        });
    }
    tables
}
