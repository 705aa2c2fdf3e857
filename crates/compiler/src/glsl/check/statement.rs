//! Statements: scopes, selection, loops and jumps.

use rustc_hash::FxHashSet;

use super::{Checker, Scope};
use crate::ShaderKind;
use crate::glsl::log::{Location, Result, bail, tolerate};
use crate::glsl::syntax::{Case, Expression, Loop, Statement};
use crate::ir::{self, Block, Op, Scalar, Temp, Type, Value, VariableId};

/// A statement that `break` leaves.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Enclosure {
    Loop,
    /// It runs as a loop of one round, so a `continue` within it sets this flag and breaks.
    Switch(VariableId),
}

impl Checker<'_> {
    /// Checks statements in the current scope, into a block of their own.
    fn block(&mut self, statements: &[Statement]) -> Result<Block> {
        let outer = self.switch_to(Block::new());
        for statement in statements {
            self.statement(statement)?;
        }
        Ok(self.switch_to(outer))
    }

    fn scoped(&mut self, statements: &[Statement]) -> Result<Block> {
        self.open_scope();
        let block = self.block(statements);
        self.close_scope();
        block
    }

    /// The body of a function or a loop.
    pub(super) fn body(&mut self, statements: &[Statement]) -> Result<Block> {
        self.scopes.push(Scope { shares_outer: true, ..Scope::default() });
        let block = self.block(statements);
        self.close_scope();
        block
    }

    fn statement(&mut self, statement: &Statement) -> Result<()> {
        match statement {
            Statement::Declaration(declaration) => self.declaration(declaration),
            Statement::Expression(expression) => self.effect(expression),
            Statement::Block(statements) => self.scoped(statements).map(|block| self.ir.block.extend(block)),
            Statement::If(arms, otherwise) => match &arms[..] {
                [(condition, body)] => self.selection(condition, body, otherwise),
                _ => self.chain(arms, otherwise),
            },
            Statement::Loop(header) => self.iteration(header),
            Statement::DoWhile(body, condition) => self.do_while(body, condition),
            Statement::Switch(selector, cases) => self.switch(selector, cases),
            Statement::Break(at) => self.leave_enclosure(*at),
            Statement::Continue(at) => self.leave_round(*at),
            Statement::Discard(at) => self.discard(*at),
            Statement::Return(at, value) => self.leave_function(*at, value.as_ref()),
        }
    }

    fn effect(&mut self, expression: &Expression) -> Result<()> {
        self.expression(expression).map(drop)
    }

    fn selection(&mut self, condition: &Expression, accept: &[Statement], reject: &[Statement]) -> Result<()> {
        let condition = self.condition(condition)?;
        let (accept, reject) = (self.scoped(accept)?, self.scoped(reject)?);
        self.branch(condition, accept, reject)
    }

    /// An `else if` chain becomes a row of tests on a flag, so that its length costs no depth.
    fn chain(&mut self, arms: &[(Expression, Vec<Statement>)], otherwise: &[Statement]) -> Result<()> {
        let undecided = self.ir.variable(Type::BOOL, true);
        let mut reached = self.ir.constant(Value::bool(true));
        for (condition, body) in arms {
            let outer = self.switch_to(Block::new());
            let condition = self.condition(condition)?;
            let failed = self.ir.op(Op::Not, &[condition]);
            self.ir.store(undecided, failed);
            let body = self.scoped(body)?;
            self.branch(condition, body, Block::new())?;
            let arm = self.switch_to(outer);
            self.branch(reached, arm, Block::new())?;
            reached = self.ir.load(undecided);
        }
        let otherwise = self.scoped(otherwise)?;
        self.branch(reached, otherwise, Block::new())
    }

    fn iteration(&mut self, header: &Loop) -> Result<()> {
        self.open_scope();
        for statement in &header.setup {
            self.statement(statement)?;
        }
        let outer = self.switch_to(Block::new());
        let continuing = self.test_and_step(header)?;
        self.enclosures.push(Enclosure::Loop);
        let rest = self.body(&header.body)?;
        self.enclosures.pop();
        self.close_scope();
        let mut body = self.switch_to(outer);
        body.extend(rest);
        self.nest(ir::Statement::Loop { body, continuing, break_if: None })
    }

    /// Adds the loop's test to the current block, and returns its step.
    fn test_and_step(&mut self, header: &Loop) -> Result<Block> {
        if let Some(variable) = &header.variable {
            self.variables(variable)?;
        }
        if let Some(condition) = &header.condition {
            let done = self.negated(condition)?;
            self.branch(done, vec![ir::Statement::Break], Block::new())?;
        }
        let test = self.switch_to(Block::new());
        if let Some(step) = &header.step {
            self.effect(step)?;
        }
        Ok(self.switch_to(test))
    }

    fn negated(&mut self, condition: &Expression) -> Result<Temp> {
        let condition = self.condition(condition)?;
        Ok(self.ir.op(Op::Not, &[condition]))
    }

    fn do_while(&mut self, body: &[Statement], condition: &Expression) -> Result<()> {
        self.enclosures.push(Enclosure::Loop);
        let body = self.scoped(body)?;
        self.enclosures.pop();
        let outer = self.switch_to(Block::new());
        let break_if = Some(self.negated(condition)?);
        let continuing = self.switch_to(outer);
        self.nest(ir::Statement::Loop { body, continuing, break_if })
    }

    /// Each case runs if it or one before it matches, until a jump.
    fn switch(&mut self, selector: &Expression, cases: &[Case]) -> Result<()> {
        let conditions = self.case_conditions(selector, cases)?;
        let (continued, unset) = (self.ir.variable(Type::BOOL, true), self.ir.constant(Value::bool(false)));
        self.ir.store(continued, unset);
        let outer = self.switch_to(Block::new());
        self.enclosures.push(Enclosure::Switch(continued));
        self.open_scope();
        for (case, condition) in cases.iter().zip(conditions) {
            let body = self.block(&case.body)?;
            self.branch(condition, body, Block::new())?;
        }
        self.close_scope();
        self.enclosures.pop();
        self.ir.push(ir::Statement::Break);
        let body = self.switch_to(outer);
        self.nest(ir::Statement::Loop { body, continuing: Block::new(), break_if: None })?;
        if self.enclosures.contains(&Enclosure::Loop) {
            let (continued, jump) = (self.ir.load(continued), self.next_round());
            self.branch(continued, jump, Block::new())?;
        }
        Ok(())
    }

    fn case_conditions(&mut self, selector: &Expression, cases: &[Case]) -> Result<Vec<Temp>> {
        let selector = self.expression(selector)?;
        let ty = if selector.ty == Type::Scalar(Scalar::Uint) { selector.ty.clone() } else { Type::INT };
        let mut seen = FxHashSet::default();
        let selector = self.read_as(&selector, &ty, "what `switch` tests")?;
        let never = self.ir.constant(Value::bool(false));
        let (mut matches, mut any) = (Vec::new(), never);
        for case in cases {
            let Some(label) = &case.label else {
                if !seen.insert(None) {
                    bail!(self.at, "this `switch` has two `default` labels");
                }
                matches.push(None);
                continue;
            };
            let label = self.expression(label)?;
            let label = self.read_as(&label, &ty, "a label")?;
            let Some(value) = self.known(label) else { bail!(self.at, "a label must be a constant expression") };
            if !seen.insert(Some(value)) {
                tolerate!(self.log, self.at, "this `switch` has two labels for {value}");
            }
            let matched = self.ir.op(Op::Equal, &[selector, label]);
            any = self.ir.op(Op::Or, &[any, matched]);
            matches.push(Some(matched));
        }
        let none = self.ir.op(Op::Not, &[any]);
        let reached = matches.into_iter().scan(never, |reached, matched| {
            *reached = self.ir.op(Op::Or, &[*reached, matched.unwrap_or(none)]);
            Some(*reached)
        });
        Ok(reached.collect())
    }

    fn leave_enclosure(&mut self, at: Location) -> Result<()> {
        if self.enclosures.is_empty() {
            bail!(at, "`break` must be inside a loop");
        }
        self.ir.push(ir::Statement::Break);
        Ok(())
    }

    fn leave_round(&mut self, at: Location) -> Result<()> {
        if !self.enclosures.contains(&Enclosure::Loop) {
            bail!(at, "`continue` must be inside a loop");
        }
        let jump = self.next_round();
        self.ir.block.extend(jump);
        Ok(())
    }

    /// What `continue` comes to here.
    fn next_round(&mut self) -> Block {
        match self.enclosures.last() {
            Some(&Enclosure::Switch(flag)) => {
                vec![ir::Statement::Store(flag.into(), self.ir.constant(Value::bool(true))), ir::Statement::Break]
            }
            _ => vec![ir::Statement::Continue],
        }
    }

    fn discard(&mut self, at: Location) -> Result<()> {
        if self.kind != ShaderKind::Fragment {
            bail!(at, "`discard` is only for fragment shaders");
        }
        self.ir.push(ir::Statement::Discard);
        Ok(())
    }

    fn leave_function(&mut self, at: Location, value: Option<&Expression>) -> Result<()> {
        let function = &self.unit.functions[self.function.expect("statements are inside functions").0 as usize];
        let ty = function.result.clone();
        match (function.result_variable, value) {
            (None, None) => {}
            (None, Some(value)) => {
                if self.expression(value)?.ty != Type::Void {
                    bail!(at, "a `void` function cannot return a value");
                }
                tolerate!(self.log, at, "a `void` function cannot return an expression");
            }
            (Some(_), None) => tolerate!(self.log, at, "`return` needs a value of type `{ty}`"),
            (Some(result), Some(value)) => {
                let operand = self.expression(value)?;
                // No conversion applies here before GLSL 4.20.
                if operand.ty != ty && self.converts(&operand.ty, &ty) {
                    tolerate!(self.log, at, "the returned value must be `{ty}`, not `{}`", operand.ty);
                }
                let value = self.read_as(&operand, &ty, "the returned value")?;
                self.ir.store(result, value);
            }
        }
        self.returns = true;
        self.ir.push(ir::Statement::Return);
        Ok(())
    }
}
