//! Removes what cannot affect a stage's results. What is left decides which uniforms and attributes are active.

use super::Draft;
use crate::glsl::syntax::Storage;
use crate::glsl::unit::Builtin;
use crate::ir::{self, Block, Expression, Module, Statement, Type};

pub fn prune(draft: &mut Draft) {
    let module = &mut draft.ir.module;

    // One graph holds the temporaries and then the variables. An edge leads to what a node needs.
    let variables = module.temporaries.len();
    let mut needs = vec![Vec::new(); variables + module.variables.len()];
    let mut work = Vec::new();
    each_block(module, |block| {
        for statement in block {
            let operands = statement.operands_mut().into_iter().map(|temp| temp.0 as usize).collect::<Vec<_>>();
            if let Statement::Let(temp, Expression::Load(place)) = statement {
                needs[temp.0 as usize].push(variables + place.variable.0 as usize);
            }
            match statement {
                Statement::Let(temp, _) => needs[temp.0 as usize].extend(operands),
                Statement::Store(place, _) => needs[variables + place.variable.0 as usize].extend(operands),
                _ => work.extend(operands),
            }
        }
    });
    let outputs = draft.globals.iter().filter(|shared| {
        matches!(shared.global.builtin, Some(Builtin::Output(..)))
            || shared.global.qualifiers.storage == Storage::Output
    });
    work.extend(outputs.map(|shared| variables + shared.variable.0 as usize));
    let mut live = vec![false; needs.len()];
    while let Some(node) = work.pop() {
        if !std::mem::replace(&mut live[node], true) {
            work.append(&mut needs[node]);
        }
    }

    each_block(module, |block| {
        block.retain(|statement| match statement {
            Statement::Let(temp, _) => live[temp.0 as usize],
            Statement::Store(place, _) => live[variables + place.variable.0 as usize],
            Statement::If { accept, reject, .. } => !accept.is_empty() || !reject.is_empty(),
            _ => true,
        });
    });
    for shared in &mut draft.globals {
        shared.active = live[variables + shared.variable.0 as usize];
    }
    // An unused variable keeps its number, but takes no room.
    for (variable, _) in module.variables.iter_mut().zip(&live[variables..]).filter(|(_, live)| !**live) {
        variable.ty = Type::BOOL;
    }
}

fn each_block(module: &mut Module, mut visit: impl FnMut(&mut Block)) {
    module.functions.iter_mut().for_each(|function| ir::rewrite(function, &mut visit));
}

/// Drops what follows a jump, and empties the functions that only such code called. Says which are still called.
pub fn drop_unreachable(module: &mut Module) -> Vec<bool> {
    each_block(module, |block| {
        if let Some(jump) = block.iter().position(Statement::is_jump) {
            block.truncate(jump + 1);
        }
    });
    let mut called = vec![false; module.functions.len() - 1];
    called.push(true);
    for (index, function) in module.functions.iter_mut().enumerate().rev() {
        if !called[index] {
            function.clear();
        }
        ir::walk(function, &mut |statement| {
            if let Statement::Call(callee) = statement {
                called[callee.0 as usize] = true;
            }
        });
    }
    called
}
