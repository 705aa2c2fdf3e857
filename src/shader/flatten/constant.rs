//! Constants. The only ones in a flat function are literals, zeroes, and values that are put together from those.

use naga::{Arena, Expression, Literal, Statement, TypeInner};

use super::expression::operands;
use super::{Computed, Flattener, SCALARS, Value};

impl Flattener<'_> {
    /// A copy of an expression that reads no variable.
    pub fn constant(&mut self, arena: &Arena<Expression>, handle: Computed) -> Option<Computed> {
        let (module, mut expression) = (self.module, arena[handle].clone());
        if let Expression::Constant(constant) = expression {
            return self.constant(&module.global_expressions, module.constants[constant].init);
        }
        for operand in operands(&mut expression)? {
            *operand = self.constant(arena, *operand)?;
        }
        Some(self.add(expression))
    }

    pub fn literal(&self, handle: Computed) -> Option<Literal> {
        match self.function.expressions[handle] {
            Expression::Literal(literal) => Some(literal),
            Expression::ZeroValue(ty) => match self.module.types[ty].inner {
                TypeInner::Scalar(scalar) => Literal::zero(scalar),
                _ => None,
            },
            _ => None,
        }
    }

    pub fn flag(&self, handle: Computed) -> Option<bool> {
        if let Literal::Bool(flag) = self.literal(handle)? { Some(flag) } else { None }
    }

    pub fn number(&self, handle: Computed) -> Option<u32> {
        match self.literal(handle)? {
            Literal::U32(number) => Some(number),
            Literal::I32(number) => number.try_into().ok(),
            _ => None,
        }
    }

    fn is_constant(&self, handle: Computed) -> bool {
        match self.function.expressions[handle] {
            Expression::Literal(_) | Expression::ZeroValue(_) => true,
            Expression::Splat { value, .. } => self.is_constant(value),
            Expression::Compose { ref components, .. } => components.iter().all(|&it| self.is_constant(it)),
            _ => false,
        }
    }

    /// naga's writers take it that each operation on constants has been worked out, and make invalid SPIR-V of one that
    /// has not. So such an operation gets an operand from a variable.
    pub fn leave_to_device(&mut self, expression: &mut Expression) {
        let is_plain = match *expression {
            Expression::Compose { ty, ref components } => match self.module.types[ty].inner {
                TypeInner::Vector { size, .. } => components.len() == size as usize,
                _ => true,
            },
            _ => matches!(expression, Expression::Splat { .. }),
        };
        if let Some(mut operands) = operands(expression).filter(|_| !is_plain)
            && operands.iter().all(|operand| self.is_constant(**operand))
            && let Some(first) = operands.first_mut()
        {
            **first = self.through_variable(**first).unwrap_or(**first);
        }
    }

    fn through_variable(&mut self, value: Computed) -> Option<Computed> {
        let ty = match self.function.expressions[value] {
            Expression::Literal(literal) => self.scalars[SCALARS.iter().position(|&it| it == literal.scalar())?],
            Expression::ZeroValue(ty) | Expression::Compose { ty, .. } => ty,
            Expression::Splat { size, value } => {
                return self.through_variable(value).map(|value| self.add(Expression::Splat { size, value }));
            }
            _ => return None,
        };
        let Value::One(pointer) = self.declare(ty, false) else { return None };
        self.push(Statement::Store { pointer, value });
        Some(self.add(Expression::Load { pointer }))
    }
}
