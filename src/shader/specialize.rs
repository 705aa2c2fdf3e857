//! Removes the branches that a key's constants rule out, and all that only those use.
//!
//! A driver would do it too, but only after inlining every call, which is most of what a pipeline then costs to build.

use naga::{Block, Expression, Function, Handle, Literal, Module, Statement};

pub(super) fn specialize(module: &mut Module) {
    let flags: Vec<_> = module.constants.iter().map(|(_, it)| as_flag(&module.global_expressions[it.init])).collect();
    let functions = module.functions.iter_mut().map(|(_, function)| function);
    for function in functions.chain(module.entry_points.iter_mut().map(|entry| &mut entry.function)) {
        let (body, mut dropped) = (std::mem::take(&mut function.body), vec![false; function.expressions.len()]);
        function.body = Pruner { function, flags: &flags, dropped: &mut dropped }.prune(body);
        // A name would keep its expression through the compaction.
        function.named_expressions.retain(|handle, _| !dropped[handle.index()]);
    }
    naga::compact::compact(module, naga::compact::KeepUnused::No);
}

fn as_flag(expression: &Expression) -> Option<bool> {
    if let Expression::Literal(Literal::Bool(flag)) = *expression { Some(flag) } else { None }
}

struct Pruner<'a> {
    function: &'a Function,
    /// The value of each constant that is a flag.
    flags: &'a [Option<bool>],
    dropped: &'a mut [bool],
}

impl Pruner<'_> {
    fn known(&self, condition: Handle<Expression>) -> Option<bool> {
        match self.function.expressions[condition] {
            Expression::Constant(constant) => self.flags[constant.index()],
            ref other => as_flag(other),
        }
    }

    fn prune(&mut self, block: Block) -> Block {
        let mut kept = Block::new();
        for (statement, span) in block.span_into_iter() {
            match statement {
                _ if matches!(kept.last(), Some(Statement::Return { .. })) => self.drop(&statement),
                Statement::If { condition, accept, reject } => match self.known(condition) {
                    Some(holds) => {
                        let (taken, other) = if holds { (accept, reject) } else { (reject, accept) };
                        other.iter().for_each(|statement| self.drop(statement));
                        kept.extend_block(self.prune(taken));
                    }
                    None => {
                        let (accept, reject) = (self.prune(accept), self.prune(reject));
                        kept.push(Statement::If { condition, accept, reject }, span);
                    }
                },
                other => kept.push(other, span),
            }
        }
        kept
    }

    fn drop(&mut self, statement: &Statement) {
        let blocks = match statement {
            Statement::Emit(range) => return range.clone().for_each(|handle| self.dropped[handle.index()] = true),
            Statement::Call { result: Some(result), .. } => return self.dropped[result.index()] = true,
            Statement::If { accept, reject, .. } => vec![accept, reject],
            Statement::Loop { body, continuing, .. } => vec![body, continuing],
            Statement::Switch { cases, .. } => cases.iter().map(|case| &case.body).collect(),
            Statement::Block(block) => vec![block],
            _ => return,
        };
        blocks.into_iter().flatten().for_each(|inner| self.drop(inner));
    }
}
