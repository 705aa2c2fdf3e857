//! Expressions, with those of integers and truth values worked out where their operands are known.

use naga::{
    BinaryOperator as Op, Expression, ImageQuery, Literal, MathFunction, SampleLevel, Scalar, TypeInner, UnaryOperator,
};
use smallvec::{SmallVec, smallvec};

use super::{Computed, Flattener};

/// `None` for a kind of expression that our shaders do not have.
pub(super) fn operands(expression: &mut Expression) -> Option<SmallVec<[&mut Computed; 6]>> {
    use Expression as E;
    Some(match expression {
        E::Literal(_) | E::ZeroValue(_) | E::AtomicResult { .. } => smallvec![],
        E::FunctionArgument(_) | E::GlobalVariable(_) | E::LocalVariable(_) => smallvec![],
        E::Compose { components, .. } => components.iter_mut().collect(),
        E::AccessIndex { base: only, .. } | E::Splat { value: only, .. } | E::Swizzle { vector: only, .. } => {
            smallvec![only]
        }
        E::Load { pointer: only } | E::Relational { argument: only, .. } | E::ArrayLength(only) => smallvec![only],
        E::Unary { expr, .. } | E::Derivative { expr, .. } | E::As { expr, .. } | E::Bitcast { expr, .. } => {
            smallvec![expr]
        }
        E::Access { base: left, index: right } | E::Binary { left, right, .. } => smallvec![left, right],
        E::Select { condition, accept, reject } => smallvec![condition, accept, reject],
        E::Math { arg, arg1, arg2, arg3, .. } => [arg].into_iter().chain(arg1).chain(arg2).chain(arg3).collect(),
        E::ImageQuery { image, query: ImageQuery::Size { level } } => [image].into_iter().chain(level).collect(),
        E::ImageQuery { image, .. } => smallvec![image],
        E::ImageLoad { image, coordinate, array_index, sample, level } => {
            [image, coordinate].into_iter().chain(array_index).chain(sample).chain(level).collect()
        }
        E::ImageSample { image, sampler, coordinate, array_index, offset, level, depth_ref, .. } => {
            let mut all: SmallVec<_> = match level {
                SampleLevel::Auto | SampleLevel::Zero => smallvec![],
                SampleLevel::Exact(level) | SampleLevel::Bias(level) => smallvec![level],
                SampleLevel::Gradient { x, y } => smallvec![x, y],
            };
            all.extend([image, sampler, coordinate].into_iter().chain(array_index).chain(offset).chain(depth_ref));
            all
        }
        _ => return None,
    })
}

impl Flattener<'_> {
    /// A component, element or member of a value, or a pointer to one.
    pub fn part(&mut self, base: Computed, index: u32) -> Computed {
        let types = &self.module.types;
        let expression = match self.function.expressions[base] {
            Expression::Splat { value, .. } => return value,
            // A vector may be composed of shorter ones.
            Expression::Compose { ty, ref components } => match (&types[ty].inner, components.get(index as usize)) {
                (&TypeInner::Vector { size, .. }, _) if components.len() != size as usize => None,
                (_, Some(&component)) => return component,
                (_, None) => None,
            },
            Expression::ZeroValue(ty) => match types[ty].inner {
                TypeInner::Vector { scalar, .. } => Literal::zero(scalar).map(Expression::Literal),
                TypeInner::Array { base, .. } => Some(Expression::ZeroValue(base)),
                TypeInner::Struct { ref members, .. } => Some(Expression::ZeroValue(members[index as usize].ty)),
                _ => None,
            },
            _ => None,
        };
        self.add(expression.unwrap_or(Expression::AccessIndex { base, index }))
    }

    /// Adds an expression whose operands are in the new function, or something simpler that equals it.
    pub fn fold(&mut self, expression: Expression) -> Computed {
        if let Some(operand) = self.equal_operand(&expression) {
            return operand;
        }
        let literal = self.value_of(&expression);
        self.add(literal.map_or(expression, Expression::Literal))
    }

    fn equal_operand(&self, expression: &Expression) -> Option<Computed> {
        let (deciding, left, right) = match *expression {
            Expression::Select { condition, accept, reject } => {
                return Some(if self.flag(condition)? { accept } else { reject });
            }
            Expression::Binary { op: Op::And | Op::LogicalAnd, left, right } => (false, left, right),
            Expression::Binary { op: Op::InclusiveOr | Op::LogicalOr, left, right } => (true, left, right),
            _ => return None,
        };
        let by = |known, other| Some(if self.flag(known)? == deciding { known } else { other });
        by(left, right).or_else(|| by(right, left))
    }

    /// Of an operation on numbers that are not negative, where all types of integer agree.
    fn value_of(&self, expression: &Expression) -> Option<Literal> {
        let typed_as = |like, number: u32| match self.literal(like)? {
            Literal::U32(_) => Some(Literal::U32(number)),
            _ => number.try_into().ok().map(Literal::I32),
        };
        match *expression {
            Expression::Unary { op: UnaryOperator::LogicalNot, expr } => Some(Literal::Bool(!self.flag(expr)?)),
            Expression::As { expr, target: Scalar::U32 } => self.number(expr).map(Literal::U32),
            Expression::Math { fun: MathFunction::Min, arg, arg1: Some(other), .. } => {
                typed_as(arg, self.number(arg)?.min(self.number(other)?))
            }
            Expression::Binary { op, left, right } => {
                let (a, b) = (self.number(left)?, self.number(right)?);
                match op {
                    Op::Add => typed_as(left, a.checked_add(b)?),
                    Op::Subtract => typed_as(left, a.checked_sub(b)?),
                    Op::Multiply => typed_as(left, a.checked_mul(b)?),
                    Op::ShiftRight => typed_as(left, a.checked_shr(b)?),
                    Op::And => typed_as(left, a & b),
                    Op::Equal => Some(Literal::Bool(a == b)),
                    Op::NotEqual => Some(Literal::Bool(a != b)),
                    Op::Less => Some(Literal::Bool(a < b)),
                    _ => None,
                }
            }
            _ => None,
        }
    }
}
