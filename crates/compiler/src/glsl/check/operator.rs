//! Arithmetic and comparisons: which types they take, and what they come to in the IR.

use super::Checker;
use super::operand::Operand;
use crate::glsl::builtin::math::by_columns;
use crate::glsl::dialect::Version;
use crate::glsl::log::{Result, bail};
use crate::glsl::syntax::Binary;
use crate::glsl::unit::holds_sampler;
use crate::ir::{Op, Scalar, Temp, Type};

impl Checker<'_> {
    pub(super) fn sign(&mut self, operand: &Operand, negate: bool) -> Result<Operand> {
        if !matches!(operand.ty.scalar(), Some(Scalar::Int | Scalar::Float)) {
            bail!(self.at, "cannot apply `{}` to `{}`", if negate { "-" } else { "+" }, operand.ty);
        }
        let mut value = self.read(operand)?;
        if negate {
            value = by_columns(&mut self.ir, Op::Negate, &operand.ty, &[value]);
        }
        Ok(self.operand(value, operand.constant))
    }

    pub(super) fn binary(&mut self, operator: Binary, left: &Operand, right: &Operand) -> Result<Operand> {
        let mut values = [self.read(left)?, self.read(right)?];
        if self.version == Version::V120
            && let (Some(Scalar::Int), Some(Scalar::Float)) | (Some(Scalar::Float), Some(Scalar::Int)) =
                (left.ty.scalar(), right.ty.scalar())
        {
            values = values.map(|value| self.convert(value, Some(Scalar::Float)));
        }
        let [a, b] = values.map(|value| self.ir.type_of(value));
        let mut order = |op| (a == b && (a == Type::INT || a == Type::FLOAT)).then(|| self.ir.op(op, &values));
        let result = match operator {
            Binary::Less => order(Op::Less),
            Binary::LessEqual => order(Op::LessEqual),
            Binary::Greater => order(Op::Greater),
            Binary::GreaterEqual => order(Op::GreaterEqual),
            Binary::Add => self.arithmetic(Op::Add, values),
            Binary::Subtract => self.arithmetic(Op::Subtract, values),
            Binary::Multiply => self.arithmetic(Op::Multiply, values),
            Binary::Divide => self.arithmetic(Op::Divide, values),
            Binary::Xor => (a == Type::BOOL && b == a).then(|| self.ir.op(Op::NotEqual, &values)),
            Binary::Equal | Binary::NotEqual if a == b && !holds_sampler(&a) => {
                if let Type::Array(..) = a {
                    self.require_120("comparing arrays")?;
                }
                let equal = self.equal(values);
                Some(if operator == Binary::Equal { equal } else { self.ir.op(Op::Not, &[equal]) })
            }
            Binary::Equal | Binary::NotEqual => None,
        };
        match result {
            Some(value) => Ok(self.operand(value, left.constant && right.constant)),
            None => bail!(self.at, "cannot apply `{}` to `{}` and `{}`", operator.symbol(), left.ty, right.ty),
        }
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
