//! Removes from a flat function all that its result and its effects do not depend on.

use naga::{Arena, Block, Expression, Function, Handle, Literal, LocalVariable, Module, Span, Statement};

use super::Computed;
use super::expression::operands;
use super::variable::root;

pub(super) fn sweep(module: &mut Module) {
    let function = &mut module.entry_points[0].function;
    let loaded = loaded_variables(function);
    drop_stores(&mut function.body, &function.expressions, &loaded);

    let mut kept = Arena::new();
    let keep =
        |(local, variable, _): (Handle<_>, _, _)| loaded[local.index()].then(|| kept.append(variable, Span::UNDEFINED));
    let moved: Vec<_> = function.local_variables.drain().map(keep).collect();
    function.local_variables = kept;
    for (_, expression) in function.expressions.iter_mut() {
        if let Expression::LocalVariable(local) = *expression {
            // Nothing that stays uses the others.
            let unused = Expression::Literal(Literal::Bool(false));
            *expression = moved[local.index()].map_or(unused, Expression::LocalVariable);
        }
    }
    naga::compact::compact(module, naga::compact::KeepUnused::No);
    name_deep_expressions(&mut module.entry_points[0].function);
}

fn variable_of(expressions: &Arena<Expression>, pointer: Computed) -> Option<Handle<LocalVariable>> {
    if let Expression::LocalVariable(local) = *root(expressions, pointer) { Some(local) } else { None }
}

fn each_statement<'a>(block: &'a Block, visit: &mut impl FnMut(&'a Statement)) {
    for statement in block {
        visit(statement);
        if let Statement::If { accept: a, reject: b, .. } | Statement::Loop { body: a, continuing: b, .. } = statement {
            each_statement(a, visit);
            each_statement(b, visit);
        }
    }
}

/// Whether each variable is needed. The stores to one count only once it is.
fn loaded_variables(Function { body, expressions, local_variables, .. }: &mut Function) -> Vec<bool> {
    let (mut needed, mut stores) = (Vec::new(), vec![Vec::new(); local_variables.len()]);
    each_statement(body, &mut |statement| match *statement {
        Statement::If { condition, .. } => needed.push(condition),
        Statement::Loop { break_if: value, .. } | Statement::Return { value } => needed.extend(value),
        Statement::Store { pointer, value } | Statement::Atomic { pointer, value, .. } => {
            let local = variable_of(expressions, pointer);
            local.map_or(&mut needed, |local| &mut stores[local.index()]).extend([pointer, value]);
        }
        _ => {}
    });
    let (mut loaded, mut seen) = (vec![false; stores.len()], vec![false; expressions.len()]);
    while let Some(handle) = needed.pop() {
        if std::mem::replace(&mut seen[handle.index()], true) {
            continue;
        }
        if let Expression::LocalVariable(local) = expressions[handle] {
            loaded[local.index()] = true;
            needed.append(&mut stores[local.index()]);
        }
        needed.extend(operands(&mut expressions[handle]).into_iter().flatten().map(|operand| *operand));
    }
    loaded
}

fn drop_stores(block: &mut Block, expressions: &Arena<Expression>, loaded: &[bool]) {
    for (mut statement, span) in std::mem::take(block).span_into_iter() {
        match &mut statement {
            Statement::Store { pointer, .. }
                if variable_of(expressions, *pointer).is_some_and(|local| !loaded[local.index()]) =>
            {
                continue;
            }
            Statement::If { accept: a, reject: b, .. } | Statement::Loop { body: a, continuing: b, .. } => {
                drop_stores(a, expressions, loaded);
                drop_stores(b, expressions, loaded);
            }
            _ => {}
        }
        block.push(statement, span);
    }
}

/// naga's text writers recurse through an expression until they meet a name, and so do the compilers that read the text.
fn name_deep_expressions(function: &mut Function) {
    const DEEPEST: u32 = 8;
    let mut depths: Vec<u32> = Vec::with_capacity(function.expressions.len());
    for (handle, expression) in function.expressions.iter_mut() {
        let deepest = operands(expression).into_iter().flatten().map(|operand| depths[operand.index()]).max();
        let depth = deepest.map_or(0, |depth| depth + 1);
        let may_be_pointer = matches!(expression, Expression::Access { .. } | Expression::AccessIndex { .. });
        let is_named = depth >= DEEPEST && !may_be_pointer;
        if is_named {
            function.named_expressions.insert(handle, format!("t{}", handle.index()));
        }
        depths.push(if is_named { 0 } else { depth });
    }
}
