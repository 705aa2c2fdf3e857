//! Statements: scopes, selection, loops and jumps.

use super::Checker;
use crate::ShaderKind;
use crate::glsl::log::{Location, Result, bail};
use crate::glsl::syntax::{Expression, Loop, Statement};
use crate::ir::{self, Block, Op, Temp, Type, Value};

impl Checker<'_> {
    /// Checks statements in the current scope, into a block of their own.
    pub(super) fn block(&mut self, statements: &[Statement]) -> Result<Block> {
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
            Statement::Break(at) => self.leave_iteration(*at, ir::Statement::Break),
            Statement::Continue(at) => self.leave_iteration(*at, ir::Statement::Continue),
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
        self.loops += 1;
        let rest = self.block(&header.body)?;
        self.loops -= 1;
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
        self.loops += 1;
        let body = self.scoped(body)?;
        self.loops -= 1;
        let outer = self.switch_to(Block::new());
        let break_if = Some(self.negated(condition)?);
        let continuing = self.switch_to(outer);
        self.nest(ir::Statement::Loop { body, continuing, break_if })
    }

    fn leave_iteration(&mut self, at: Location, jump: ir::Statement) -> Result<()> {
        if self.loops == 0 {
            bail!(at, "`break` and `continue` must be inside a loop");
        }
        self.ir.push(jump);
        Ok(())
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
            (None, Some(_)) => bail!(at, "a `void` function cannot return a value"),
            (Some(_), None) => bail!(at, "`return` needs a value of type `{ty}`"),
            (Some(result), Some(value)) => {
                let operand = self.expression(value)?;
                // No conversion applies here before GLSL 4.20.
                if operand.ty != ty {
                    bail!(at, "the returned value must be `{ty}`, not `{}`", operand.ty);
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
