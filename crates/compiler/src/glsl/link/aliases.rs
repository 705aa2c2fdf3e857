//! Makes a variable stand for another, for shaders that write what they should not.

use rustc_hash::FxHashMap;

use super::Draft;
use crate::glsl::syntax::Storage;
use crate::ir::{self, Place, Statement, Step, VariableId};

fn each_place(draft: &mut Draft, mut visit: impl FnMut(&mut Place)) {
    for function in &mut draft.ir.module.functions {
        ir::rewrite(function, &mut |block| block.iter_mut().filter_map(Statement::place_mut).for_each(&mut visit));
    }
}

pub fn make_first_element(draft: &mut Draft, variable: VariableId, array: VariableId) {
    each_place(draft, |place| {
        if place.variable == variable {
            place.variable = array;
            place.path.insert(0, Step::Constant(0));
        }
    });
}

/// Each run of the stage starts with its own copy of a uniform that it writes.
pub fn copy_written_uniforms(draft: &mut Draft) {
    let mut copies = FxHashMap::default();
    for shared in &draft.globals {
        if shared.global.written && shared.global.qualifiers.storage == Storage::Uniform {
            let (copy, value) = (draft.ir.variable(shared.ty.clone(), false), draft.ir.load(shared.variable));
            draft.ir.store(copy, value);
            copies.insert(shared.variable, copy);
        }
    }
    if copies.is_empty() {
        return;
    }
    each_place(draft, |place| place.variable = copies.get(&place.variable).copied().unwrap_or(place.variable));
    if let Some(start) = draft.ir.module.functions.last_mut() {
        start.splice(..0, draft.ir.block.drain(..));
    }
}
