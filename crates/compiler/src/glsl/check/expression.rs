//! Runs through an expression's nodes with a stack of operands. Owns the order of evaluation, and short circuits.

use super::Checker;
use super::conversion::common;
use super::operand::Operand;
use crate::glsl::log::{Result, bail, tolerate};
use crate::glsl::syntax::{Binary, Brackets, Expression, Node};
use crate::glsl::unit::holds_sampler;
use crate::ir::{self, Block, Op, Scalar, Statement, Temp, Type, Value};

#[derive(Default)]
struct Stacks {
    operands: Vec<Operand>,
    /// The blocks that were current before each open branch.
    blocks: Vec<Block>,
}

impl Stacks {
    fn pop(&mut self) -> Operand {
        self.operands.pop().expect("the parser puts operands before their operator")
    }

    fn pop_pair(&mut self) -> (Operand, Operand) {
        let right = self.pop();
        (self.pop(), right)
    }

    fn pop_block(&mut self) -> Block {
        self.blocks.pop().expect("the parser opens a branch before it closes it")
    }
}

impl Checker<'_> {
    pub(super) fn expression(&mut self, expression: &Expression) -> Result<Operand> {
        let mut stacks = Stacks::default();
        for (at, node) in &expression.nodes {
            self.at = *at;
            let result = self.node(node, &mut stacks)?;
            stacks.operands.push(result);
            self.charge()?;
        }
        self.at = expression.at;
        Ok(stacks.pop())
    }

    pub(super) fn condition(&mut self, expression: &Expression) -> Result<Temp> {
        let operand = self.expression(expression)?;
        self.read_as(&operand, &Type::BOOL, "a condition")
    }

    fn literal(&mut self, value: Value) -> Operand {
        let value = self.ir.constant(value);
        self.operand(value, true)
    }

    /// Fixes an operand's value as it is now. It can still be an `out` argument.
    pub(super) fn settle(&mut self, operand: Operand) -> Result<Operand> {
        if operand.ty == Type::Void {
            Ok(operand)
        } else {
            Ok(Operand { value: Some(self.read(&operand)?), ..operand })
        }
    }

    fn node(&mut self, node: &Node, stacks: &mut Stacks) -> Result<Operand> {
        match *node {
            Node::Bool(value) => Ok(self.literal(Value::bool(value))),
            Node::Int(value) => Ok(self.literal(Value::int(value))),
            Node::Uint(value) => Ok(self.literal(Value { ty: Type::Scalar(Scalar::Uint), words: vec![value] })),
            Node::Float(value) => Ok(self.literal(Value::floats(&[value]))),
            Node::Name(ref name) => self.name(name),
            Node::Select(ref name) => self.select(&stacks.pop(), name),
            Node::Length => self.length(&stacks.pop()),
            Node::Index => {
                let (base, index) = stacks.pop_pair();
                self.index(&base, &index)
            }
            Node::Plus => self.sign(&stacks.pop(), false),
            Node::Negate => self.sign(&stacks.pop(), true),
            Node::Not => self.not(&stacks.pop()),
            Node::Complement => self.complement(&stacks.pop()),
            Node::Increment { operator, prefix } => self.increment(stacks.pop(), operator, prefix),
            Node::Read => self.settle(stacks.pop()),
            Node::Binary(operator) => {
                let (left, right) = stacks.pop_pair();
                self.binary(operator, &left, &right)
            }
            Node::Assign(operator) => {
                let (target, source) = stacks.pop_pair();
                self.assign(&target, operator, source)
            }
            Node::Comma => {
                let (left, right) = stacks.pop_pair();
                Ok(Operand { reference: None, constant: left.constant && right.constant, ..self.settle(right)? })
            }
            Node::Branch => {
                let operand = self.settle(stacks.pop())?;
                stacks.blocks.push(self.switch_to(Block::new()));
                Ok(operand)
            }
            Node::Conditional => self.conditional(stacks),
            Node::And => self.short_circuit(stacks, true),
            Node::Or => self.short_circuit(stacks, false),
            Node::Call { ref name, brackets, arguments } => {
                let arguments = stacks.operands.split_off(stacks.operands.len() - arguments);
                match brackets {
                    Brackets::None => self.call(name, &arguments),
                    Brackets::Empty => self.construct_array(name, None, &arguments),
                    Brackets::Sized => self.construct_array(name, Some(&stacks.pop()), &arguments),
                }
            }
        }
    }

    pub(super) fn assign(&mut self, target: &Operand, operator: Option<Binary>, source: Operand) -> Result<Operand> {
        let source = match operator {
            Some(operator) => self.binary(operator, target, &source)?,
            None => source,
        };
        let value = self.read_as(&source, &target.ty, "the assigned value")?;
        if let Type::Array(..) = target.ty {
            self.require_120("assigning a whole array")?;
        }
        self.write(target, value)?;
        Ok(self.operand(value, false))
    }

    fn increment(&mut self, target: Operand, operator: Binary, prefix: bool) -> Result<Operand> {
        let one = match target.ty.scalar() {
            Some(scalar) if scalar.is_integer() => self.literal(Value { ty: Type::Scalar(scalar), words: vec![1] }),
            Some(Scalar::Float) => self.literal(Value::floats(&[1.0])),
            _ => bail!(self.at, "cannot apply `{0}{0}` to `{1}`", operator.symbol(), target.ty),
        };
        let before = self.settle(target)?;
        let after = self.assign(&before, Some(operator), one)?;
        Ok(if prefix { after } else { Operand { reference: None, ..before } })
    }

    fn short_circuit(&mut self, stacks: &mut Stacks, and: bool) -> Result<Operand> {
        let (left, right) = stacks.pop_pair();
        let role = if and { "an operand of `&&`" } else { "an operand of `||`" };
        let ty = self.truth_type(&[&left, &right], role)?;
        let second = self.read_as(&right, &ty, role)?;
        let evaluated = (self.switch_to(stacks.pop_block()), second);
        let first = self.read_as(&left, &ty, role)?;
        let skipped =
            (Block::new(), self.ir.constant(Value { words: vec![u32::from(!and); ty.components() as usize], ty }));
        let value = self.choose(first, if and { [evaluated, skipped] } else { [skipped, evaluated] })?;
        Ok(self.operand(value, left.constant && right.constant))
    }

    fn conditional(&mut self, stacks: &mut Stacks) -> Result<Operand> {
        let (accept, reject) = stacks.pop_pair();
        let test = stacks.pop();
        let ty = if self.converts(&accept.ty, &reject.ty) { &reject.ty } else { &accept.ty };
        let mut ty = common(&accept.ty, &reject.ty).unwrap_or_else(|| ty.clone());
        let mut test_type = Type::BOOL;
        if let (Type::Vector(..), Some(met), Some(scalar)) = (&test.ty, common(&test.ty, &ty), ty.scalar()) {
            tolerate!(self.log, self.at, "a condition must be `bool`, not `{}`", test.ty);
            (test_type, ty) = (Type::vector(Scalar::Bool, met.components()), Type::vector(scalar, met.components()));
        }
        let ty = &ty;
        if *ty == Type::Void && reject.ty == Type::Void {
            let (accept, reject) = (stacks.pop_block(), self.switch_to(stacks.pop_block()));
            let condition = self.read_as(&test, &test_type, "a condition")?;
            self.branch(condition, accept, reject)?;
            return Ok(Operand::VOID);
        } else if holds_sampler(ty) {
            tolerate!(self.log, self.at, "`?:` cannot choose between samplers");
        } else if let Type::Array(..) = ty {
            self.require_120("choosing between arrays")?;
        }
        let second = self.read_as(&reject, ty, "the last operand of `?:`")?;
        let second = (self.switch_to(stacks.pop_block()), second);
        let first = self.read_as(&accept, ty, "the middle operand of `?:`")?;
        let first = (self.switch_to(stacks.pop_block()), first);
        let condition = self.read_as(&test, &test_type, "a condition")?;
        let value = self.choose(condition, [first, second])?;
        Ok(self.operand(value, test.constant && accept.constant && reject.constant))
    }

    /// The value that the first block computes if the condition holds, and otherwise that of the second. A vector
    /// of conditions chooses each component, and both blocks run.
    fn choose(&mut self, condition: Temp, choices: [(Block, Temp); 2]) -> Result<Temp> {
        let [(mut accept, first), (mut reject, second)] = choices;
        let ty = self.ir.type_of(first);
        if *self.ir.module.type_of(condition) != Type::BOOL {
            self.ir.block.extend(accept.into_iter().chain(reject));
            return Ok(self.ir.op(Op::Select, &[condition, first, second]));
        } else if let Some(known) = self.known(condition) {
            self.branch(condition, accept, reject)?;
            return Ok(if known != 0 { first } else { second });
        }
        // Computing both sides costs less than a branch, and keeps chains of `?:` flat.
        let is_plain = |statement: &Statement| match statement {
            Statement::Let(_, expression) => {
                !matches!(expression, ir::Expression::Sample { .. } | ir::Expression::Texture(..))
            }
            _ => false,
        };
        self.work += (accept.len() + reject.len()) as u64 / 16;
        if matches!(ty, Type::Scalar(_) | Type::Vector(..)) && accept.iter().chain(&reject).all(is_plain) {
            self.ir.block.extend(accept.into_iter().chain(reject));
            return Ok(match (ty == Type::BOOL, self.known(first), self.known(second)) {
                (true, Some(1), _) => self.ir.op(Op::Or, &[condition, second]),
                (true, _, Some(0)) => self.ir.op(Op::And, &[condition, first]),
                _ => self.ir.op(Op::Select, &[condition, first, second]),
            });
        }
        let result = self.ir.variable(ty, true);
        accept.push(Statement::Store(result.into(), first));
        reject.push(Statement::Store(result.into(), second));
        self.branch(condition, accept, reject)?;
        Ok(self.ir.load(result))
    }
}
