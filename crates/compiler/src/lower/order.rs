//! Sorts a module's functions so that callees precede their callers, as naga demands.

use std::collections::hash_map::Entry;

use naga::{Block, Expression, Function, Handle, Module, Statement};
use rustc_hash::FxHashMap;

pub fn put_callees_first(module: &mut Module) {
    let mut old = module.functions.take();
    let mut moved = FxHashMap::default();
    // Popping starts from the first function, so an order that is already right is kept.
    let mut work: Vec<_> = old.iter().rev().map(|(handle, _)| (handle, false)).collect();
    while let Some((handle, callees_moved)) = work.pop() {
        let Entry::Vacant(place) = moved.entry(handle) else { continue };
        if callees_moved {
            let span = old.get_span(handle);
            place.insert(module.functions.append(std::mem::take(&mut old[handle]), span));
        } else {
            work.push((handle, true));
            each_call(&mut old[handle].body, &mut |callee| work.push((*callee, false)));
        }
    }
    let entry_points = module.entry_points.iter_mut().map(|entry_point| &mut entry_point.function);
    for function in module.functions.iter_mut().map(|(_, function)| function).chain(entry_points) {
        each_call(&mut function.body, &mut |callee| *callee = moved[callee]);
        for (_, expression) in function.expressions.iter_mut() {
            if let Expression::CallResult(callee) = expression {
                *callee = moved[callee];
            }
        }
    }
}

fn each_call(block: &mut Block, visit: &mut impl FnMut(&mut Handle<Function>)) {
    for statement in block.iter_mut() {
        match statement {
            Statement::Call { function, .. } => visit(function),
            Statement::Block(inner) => each_call(inner, visit),
            Statement::If { accept: first, reject: second, .. }
            | Statement::Loop { body: first, continuing: second, .. } => {
                each_call(first, visit);
                each_call(second, visit);
            }
            Statement::Switch { cases, .. } => cases.iter_mut().for_each(|case| each_call(&mut case.body, visit)),
            _ => {}
        }
    }
}
