//! Implicit conversions: from integers to floats, which GLSL has from 1.20 on, and those of Cg, which are tolerated.

use super::Checker;
use super::operand::Operand;
use crate::glsl::log::{Result, bail, tolerate};
use crate::ir::{Op, Scalar, Temp, Type};

/// How far-fetched it is to turn one type into the other, if it can be done. Of several overloads the cheapest is
/// meant, so any change of kind costs less than repeating a scalar, and that less than dropping a component.
pub fn cost(from: &Type, to: &Type) -> Option<u64> {
    if from == to {
        return Some(0);
    }
    let kind = match (from.scalar()?, to.scalar()?) {
        (from, to) if from == to => 0,
        (Scalar::Int | Scalar::Uint, Scalar::Float) => 1,
        (Scalar::Int, Scalar::Uint) | (Scalar::Uint, Scalar::Int) => 2,
        (Scalar::Bool, _) => 4,
        (_, Scalar::Int | Scalar::Uint) => 16,
        _ => 20,
    };
    let dropped = || from.components().checked_sub(to.components()).map(|count| 10_000 * u64::from(count));
    let shape = match (from, to) {
        (Type::Matrix { columns: c, rows: r }, Type::Matrix { columns, rows }) if c >= columns && r >= rows => {
            dropped()?
        }
        (Type::Matrix { .. }, _) | (_, Type::Matrix { .. }) => return None,
        (Type::Scalar(_), Type::Vector(..)) => 100,
        (Type::Vector(..), Type::Scalar(_)) => 50_000 + dropped()?,
        _ => dropped()?,
    };
    Some(kind + shape)
}

/// The type in which two scalars or vectors meet: the wider kind, and the length of the shorter vector.
pub fn common(a: &Type, b: &Type) -> Option<Type> {
    let size = match (a, b) {
        (Type::Vector(_, m), Type::Vector(_, n)) => *m.min(n),
        (Type::Scalar(_), other @ (Type::Scalar(_) | Type::Vector(..)))
        | (other @ Type::Vector(..), Type::Scalar(_)) => other.components(),
        _ => return None,
    };
    Some(Type::vector(a.scalar()?.max(b.scalar()?), size))
}

impl Checker<'_> {
    /// Whether the language lets a value of one type stand where the other is needed.
    pub(super) fn converts(&self, from: &Type, to: &Type) -> bool {
        from == to
            || (self.dialect.has_120()
                && from.scalar().is_some_and(Scalar::is_integer)
                && *to == Type::vector(Scalar::Float, from.components()))
    }

    /// Converts the components of a scalar or a vector. Values of other types stay as they are.
    pub(super) fn convert(&mut self, value: Temp, to: Option<Scalar>) -> Temp {
        match to {
            Some(scalar) if self.ir.module.type_of(value).scalar() != to => self.ir.op(Op::Convert(scalar), &[value]),
            _ => value,
        }
    }

    /// Makes any conversion that has a [`cost`].
    pub(super) fn coerce(&mut self, value: Temp, to: &Type) -> Temp {
        let from = self.ir.module.type_of(value);
        let value = match to {
            _ if from.components() == to.components() => value,
            Type::Matrix { .. } => self.resize_matrix(to.clone(), value),
            _ => self.ir.swizzle(value, &[0, 1, 2, 3][..to.components() as usize]),
        };
        self.convert(value, to.scalar())
    }

    /// Reads an operand as a value of type `to`. `role` says what it is for.
    pub(super) fn read_as(&mut self, operand: &Operand, to: &Type, role: impl std::fmt::Display) -> Result<Temp> {
        let value = self.read(operand)?;
        // A large constant makes no new temporary, but each function that uses it whole spells it out.
        self.work += u64::from(to.components() / 4);
        if let Some(integer) = operand.integer.filter(|&integer| self.ir.module.type_of(integer) == to) {
            return Ok(integer);
        } else if cost(&operand.ty, to).is_none() {
            bail!(self.at, "{role} must be `{to}`, not `{}`", operand.ty);
        } else if !self.converts(&operand.ty, to) {
            tolerate!(self.log, self.at, "{role} must be `{to}`, not `{}`", operand.ty);
        }
        Ok(self.coerce(value, to))
    }
}
