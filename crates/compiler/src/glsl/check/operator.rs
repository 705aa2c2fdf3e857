//! Arithmetic and comparisons: which types they take, and what they come to in the IR.

use super::Checker;
use super::conversion::common;
use super::operand::Operand;
use crate::glsl::builtin::foreign::remainder;
use crate::glsl::builtin::math::by_columns;
use crate::glsl::log::{Result, bail, tolerate};
use crate::glsl::syntax::Binary;
use crate::glsl::unit::holds_sampler;
use crate::ir::{Op, Scalar, Temp, Type, Value};

impl Checker<'_> {
    pub(super) fn sign(&mut self, operand: &Operand, negate: bool) -> Result<Operand> {
        let symbol = if negate { "-" } else { "+" };
        let Some(scalar) = operand.ty.scalar() else { bail!(self.at, "cannot apply `{symbol}` to `{}`", operand.ty) };
        if scalar == Scalar::Bool {
            tolerate!(self.log, self.at, "cannot apply `{symbol}` to `{}`", operand.ty);
        }
        let value = self.read(operand)?;
        let mut value = self.convert(value, Some(scalar.max(Scalar::Int)));
        if negate {
            let ty = self.ir.type_of(value);
            value = by_columns(&mut self.ir, Op::Negate, &ty, &[value]);
        }
        Ok(self.operand(value, operand.constant))
    }

    /// What a logical operator works on: `bool`, unless it is given vectors, which Cg takes component by component.
    pub(super) fn truth_type(&self, operands: &[&Operand], role: &str) -> Result<Type> {
        let met = operands.iter().try_fold(Type::BOOL, |met, operand| common(&met, &operand.ty));
        let Some(Type::Vector(_, size)) = met else { return Ok(Type::BOOL) };
        tolerate!(self.log, self.at, "{role} must be `bool`, not a vector");
        Ok(Type::Vector(Scalar::Bool, size))
    }

    pub(super) fn not(&mut self, operand: &Operand) -> Result<Operand> {
        const ROLE: &str = "the operand of `!`";
        let value = self.read_as(operand, &self.truth_type(&[operand], ROLE)?, ROLE)?;
        let value = self.ir.op(Op::Not, &[value]);
        Ok(self.operand(value, operand.constant))
    }

    pub(super) fn complement(&mut self, operand: &Operand) -> Result<Operand> {
        let scalar = operand.ty.scalar().filter(|scalar| scalar.is_integer()).unwrap_or(Scalar::Int);
        let ones = self.ir.constant(Value { ty: Type::Scalar(scalar), words: vec![u32::MAX] });
        self.binary(Binary::BitXor, operand, &self.operand(ones, true))
    }

    pub(super) fn binary(&mut self, operator: Binary, left: &Operand, right: &Operand) -> Result<Operand> {
        let mut values = [self.read(left)?, self.read(right)?];
        if self.dialect.has_120()
            && !operator.is_bitwise()
            && let (Some(Scalar::Int | Scalar::Uint), Some(Scalar::Float))
            | (Some(Scalar::Float), Some(Scalar::Int | Scalar::Uint)) = (left.ty.scalar(), right.ty.scalar())
        {
            values = values.map(|value| self.convert(value, Some(Scalar::Float)));
        }
        if let (Type::Array(..), Binary::Equal | Binary::NotEqual) = (&left.ty, operator) {
            self.require_120("comparing arrays")?;
        }
        let exact = self.apply(operator, values, false);
        let value =
            exact.or_else(|| self.reconcile(operator, values).and_then(|values| self.apply(operator, values, true)));
        let fault = || format!("cannot apply `{}` to `{}` and `{}`", operator.symbol(), left.ty, right.ty);
        let Some(value) = value else { bail!(self.at, "{}", fault()) };
        if exact.is_none() {
            tolerate!(self.log, self.at, "{}", fault());
        }
        Ok(self.operand(value, left.constant && right.constant))
    }

    /// Converts operands as Cg would, so that they may suit the operator.
    fn reconcile(&mut self, operator: Binary, values: [Temp; 2]) -> Option<[Temp; 2]> {
        let [a, b] = values.map(|value| self.ir.type_of(value));
        let widest = a.scalar()?.max(b.scalar()?);
        let scalar = match operator {
            Binary::Xor => Scalar::Bool,
            Binary::Equal | Binary::NotEqual => widest,
            _ if operator.is_bitwise() && widest != Scalar::Uint => Scalar::Int,
            _ => widest.max(Scalar::Int),
        };
        let cut = |ty: &Type, size: u32| Type::vector(scalar, ty.components().min(size));
        let [a, b] = match (&a, &b) {
            (Type::Matrix { .. }, _) | (_, Type::Matrix { .. }) if scalar != Scalar::Float => return None,
            (Type::Matrix { .. }, Type::Matrix { .. }) => return None,
            (Type::Matrix { columns, .. }, _) => [a.clone(), cut(&b, *columns)],
            (_, Type::Matrix { rows, .. }) => [cut(&a, *rows), b.clone()],
            _ => {
                let both = Type::vector(scalar, common(&a, &b)?.components());
                [both.clone(), both]
            }
        };
        Some([self.coerce(values[0], &a), self.coerce(values[1], &b)])
    }

    /// The result, if the operands suit the operator. With `vectors`, those that take only scalars take vectors too.
    fn apply(&mut self, operator: Binary, values: [Temp; 2], vectors: bool) -> Option<Temp> {
        let [a, b] = values.map(|value| self.ir.type_of(value));
        let alike = a == b && (matches!(a, Type::Scalar(_)) || (vectors && matches!(a, Type::Vector(..))));
        let is_bool = a.scalar() == Some(Scalar::Bool);
        let mut order = |op| (alike && !is_bool).then(|| self.ir.op(op, &values));
        match operator {
            Binary::Less => order(Op::Less),
            Binary::LessEqual => order(Op::LessEqual),
            Binary::Greater => order(Op::Greater),
            Binary::GreaterEqual => order(Op::GreaterEqual),
            Binary::Add => self.arithmetic(Op::Add, values),
            Binary::Subtract => self.arithmetic(Op::Subtract, values),
            Binary::Multiply => self.arithmetic(Op::Multiply, values),
            Binary::Divide => self.arithmetic(Op::Divide, values),
            Binary::Xor => (alike && is_bool).then(|| self.ir.op(Op::NotEqual, &values)),
            Binary::Equal | Binary::NotEqual => (a == b && !holds_sampler(&a)).then(|| {
                let equal = self.equal(values);
                if operator == Binary::Equal { equal } else { self.ir.op(Op::Not, &[equal]) }
            }),
            Binary::Remainder if vectors => (alike && !is_bool).then(|| remainder(&mut self.ir, &values)),
            Binary::Remainder => self.integers(values, false).map(|values| remainder(&mut self.ir, &values)),
            Binary::BitAnd => self.integers(values, false).map(|values| self.ir.op(Op::And, &values)),
            Binary::BitOr => self.integers(values, false).map(|values| self.ir.op(Op::Or, &values)),
            Binary::BitXor => self.integers(values, false).map(|values| self.ir.op(Op::Xor, &values)),
            Binary::ShiftLeft => self.integers(values, true).map(|values| self.ir.op(Op::ShiftLeft, &values)),
            Binary::ShiftRight => self.integers(values, true).map(|values| self.ir.op(Op::ShiftRight, &values)),
        }
    }

    /// The operands at one length, if they suit an operator on integers. A shift keeps the type of the first.
    fn integers(&mut self, values: [Temp; 2], is_shift: bool) -> Option<[Temp; 2]> {
        let [a, b] = values.map(|value| self.ir.module.type_of(value));
        let (kinds, [m, n]) = ([a.scalar()?, b.scalar()?], [a.components(), b.components()]);
        let suits = kinds.into_iter().all(Scalar::is_integer)
            && (is_shift || kinds[0] == kinds[1])
            && (m == n || n == 1 || m == 1 && !is_shift);
        suits.then(|| values.map(|value| self.ir.splat(value, m.max(n))))
    }

    fn arithmetic(&mut self, op: Op, values: [Temp; 2]) -> Option<Temp> {
        let [a, b] = values.map(|value| self.ir.type_of(value));
        if a.scalar()? != b.scalar()? || a.scalar()? == Scalar::Bool {
            return None;
        }
        let ty = match (&a, &b) {
            (Type::Scalar(_), ty) | (ty, Type::Scalar(_)) => ty,
            (Type::Matrix { columns: inner, .. } | Type::Vector(_, inner), Type::Matrix { rows: other, .. })
            | (Type::Matrix { columns: inner, .. }, Type::Vector(_, other))
                if op == Op::Multiply =>
            {
                return (inner == other).then(|| self.ir.op(Op::MatrixProduct, &values));
            }
            _ if a == b => &a,
            _ => return None,
        };
        Some(by_columns(&mut self.ir, op, ty, &values))
    }

    /// Whether two values of one type are equal throughout.
    fn equal(&mut self, values: [Temp; 2]) -> Temp {
        match self.ir.type_of(values[0]) {
            Type::Scalar(_) => self.ir.op(Op::Equal, &values),
            Type::Vector(..) => {
                let each = self.ir.op(Op::Equal, &values);
                self.ir.op(Op::All, &[each])
            }
            ty => {
                let first = self.equal_part(values, 0);
                (1..ty.parts()).fold(first, |all, index| {
                    let next = self.equal_part(values, index);
                    self.ir.op(Op::And, &[all, next])
                })
            }
        }
    }

    fn equal_part(&mut self, values: [Temp; 2], index: u32) -> Temp {
        let parts = values.map(|value| self.ir.extract(value, index));
        self.equal(parts)
    }
}
