//! What each of the IR's operations computes. Constant folding and the interpreter share this, so they agree.

use crate::ir::{Op, Scalar, Type, Value};

/// The result of `op`, for operands that suit it.
pub(crate) fn apply(op: Op, operands: &[&Value]) -> Value {
    let types: Vec<&Type> = operands.iter().map(|value| &value.ty).collect();
    let borrowed: Vec<Operand<'_>> =
        operands.iter().map(|value| Operand { ty: &value.ty, words: &value.words }).collect();
    let mut result = Value::zero(op.result(&types));
    apply_into(op, &borrowed, &mut result.words);
    result
}

/// A value that lies in someone else's memory.
#[derive(Clone, Copy)]
pub(super) struct Operand<'a> {
    pub ty: &'a Type,
    pub words: &'a [u32],
}

impl Operand<'_> {
    /// A scalar stands for every component.
    fn word(self, index: usize) -> u32 {
        self.words[if self.words.len() == 1 { 0 } else { index }]
    }

    fn float(self, index: usize) -> f32 {
        f32::from_bits(self.word(index))
    }

    fn dot(self, other: Self) -> f32 {
        (0..self.words.len()).map(|index| self.float(index) * other.float(index)).sum()
    }

    /// The number of rows. A vector is one column.
    fn rows(self) -> usize {
        match *self.ty {
            Type::Matrix { rows, .. } => rows as usize,
            _ => self.words.len(),
        }
    }
}

/// Fills `result`, which has the size of the result's type.
pub(super) fn apply_into(op: Op, operands: &[Operand<'_>], result: &mut [u32]) {
    for (index, word) in result.iter_mut().enumerate() {
        *word = component(op, operands, index);
    }
}

fn component(op: Op, operands: &[Operand<'_>], index: usize) -> u32 {
    let [a, b, c] = [0, 1, 2].map(|position| operands[position.min(operands.len() - 1)]);
    let scalar = a.ty.scalar().unwrap_or(Scalar::Int);
    let unary = |function: fn(f32) -> f32| function(a.float(index)).to_bits();
    let binary = |function: fn(f32, f32) -> f32| function(a.float(index), b.float(index)).to_bits();
    // An `i64` holds ints of either kind, and what they come to wraps when it is cut down again.
    let number = |float: fn(f32, f32) -> f32, int: fn(i64, i64) -> i64| match scalar {
        Scalar::Float => binary(float),
        _ => int(widen(scalar, a.word(index)) as i64, widen(scalar, b.word(index)) as i64) as u32,
    };
    // An `f64` holds every int and every float exactly.
    let compare =
        |test: fn(&f64, &f64) -> bool| u32::from(test(&widen(scalar, a.word(index)), &widen(scalar, b.word(index))));
    match op {
        Op::Negate => number(|x, _| -x, |x, _| x.wrapping_neg()),
        Op::Add => number(|x, y| x + y, i64::wrapping_add),
        Op::Subtract => number(|x, y| x - y, i64::wrapping_sub),
        Op::Multiply => number(|x, y| x * y, i64::wrapping_mul),
        Op::Divide => number(|x, y| x / y, |x, y| x.checked_div(y).unwrap_or(x)),
        Op::Min => number(f32::min, i64::min),
        Op::Max => number(f32::max, i64::max),
        Op::Less => compare(f64::lt),
        Op::LessEqual => compare(f64::le),
        Op::Greater => compare(f64::gt),
        Op::GreaterEqual => compare(f64::ge),
        Op::Equal => compare(f64::eq),
        Op::NotEqual => compare(f64::ne),
        Op::Not => u32::from(a.word(index) == 0),
        Op::And => a.word(index) & b.word(index),
        Op::Or => a.word(index) | b.word(index),
        Op::Xor => a.word(index) ^ b.word(index),
        Op::ShiftRight if scalar == Scalar::Uint => a.word(index).wrapping_shr(b.word(index)),
        Op::ShiftLeft => a.word(index).wrapping_shl(b.word(index)),
        Op::ShiftRight => (a.word(index) as i32).wrapping_shr(b.word(index)) as u32,
        Op::Any => u32::from(a.words.iter().any(|&word| word != 0)),
        Op::All => u32::from(!a.words.contains(&0)),
        Op::Select => if a.word(index) != 0 { b } else { c }.word(index),
        Op::Convert(to) if to.is_integer() && scalar.is_integer() => a.word(index),
        Op::Convert(to) => narrow(to, widen(scalar, a.word(index))),
        Op::Reinterpret(_) => a.word(index),
        Op::Abs => number(|x, _| x.abs(), |x, _| x.abs()),
        Op::Sign => number(|x, _| if x == 0.0 { 0.0 } else { x.signum() }, |x, _| x.signum()),
        Op::Round => unary(f32::round_ties_even),
        Op::Trunc => unary(f32::trunc),
        Op::Sinh => unary(f32::sinh),
        Op::Cosh => unary(f32::cosh),
        Op::Tanh => unary(f32::tanh),
        Op::Asinh => unary(f32::asinh),
        Op::Acosh => unary(f32::acosh),
        Op::Atanh => unary(f32::atanh),
        Op::Floor => unary(f32::floor),
        Op::Ceil => unary(f32::ceil),
        Op::Fract => unary(|x| x - x.floor()),
        Op::Sqrt => unary(f32::sqrt),
        Op::InverseSqrt => unary(|x| x.sqrt().recip()),
        Op::Exp => unary(f32::exp),
        Op::Log => unary(f32::ln),
        Op::Exp2 => unary(f32::exp2),
        Op::Log2 => unary(f32::log2),
        Op::Pow => binary(f32::powf),
        Op::Sin => unary(f32::sin),
        Op::Cos => unary(f32::cos),
        Op::Tan => unary(f32::tan),
        Op::Asin => unary(f32::asin),
        Op::Acos => unary(f32::acos),
        Op::Atan => unary(f32::atan),
        Op::Atan2 => binary(f32::atan2),
        Op::Mix => (a.float(index) * (1.0 - c.float(index)) + b.float(index) * c.float(index)).to_bits(),
        // Only constants get here, and they do not vary across the screen.
        Op::DerivativeX | Op::DerivativeY => 0,
        Op::Dot => a.dot(b).to_bits(),
        Op::Length => a.dot(a).sqrt().to_bits(),
        Op::Normalize => (a.float(index) / a.dot(a).sqrt()).to_bits(),
        Op::Cross => {
            let (next, last) = ((index + 1) % 3, (index + 2) % 3);
            (a.float(next) * b.float(last) - a.float(last) * b.float(next)).to_bits()
        }
        Op::MatrixProduct => {
            // On the left, a vector is one row.
            let inner = b.rows();
            let rows = a.words.len() / inner;
            let (column, row) = (index / rows, index % rows);
            (0..inner).map(|k| a.float(k * rows + row) * b.float(column * inner + k)).sum::<f32>().to_bits()
        }
        Op::Transpose => {
            let columns = a.words.len() / a.rows();
            a.word(index % columns * a.rows() + index / columns)
        }
    }
}

fn widen(from: Scalar, word: u32) -> f64 {
    match from {
        Scalar::Float => f32::from_bits(word).into(),
        Scalar::Uint => word.into(),
        Scalar::Int | Scalar::Bool => (word as i32).into(),
    }
}

fn narrow(to: Scalar, value: f64) -> u32 {
    match to {
        Scalar::Float => (value as f32).to_bits(),
        Scalar::Int => value as i32 as u32,
        Scalar::Uint => value as u32,
        Scalar::Bool => u32::from(value != 0.0),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn matrix(columns: u32, rows: u32, values: &[f32]) -> Value {
        Value { ty: Type::Matrix { columns, rows }, ..Value::floats(values) }
    }

    #[test]
    fn products_and_transposes_respect_non_square_shapes() {
        let wide = matrix(3, 2, &[1.0, 2.0, 3.0, 4.0, 5.0, 6.0]);
        let tall = matrix(2, 3, &[1.0, 3.0, 5.0, 2.0, 4.0, 6.0]);
        assert_eq!(apply(Op::Transpose, &[&wide]), tall);
        assert_eq!(apply(Op::MatrixProduct, &[&wide, &tall]), matrix(2, 2, &[35.0, 44.0, 44.0, 56.0]));
        let (column, row) = (Value::floats(&[1.0, 10.0, 100.0]), Value::floats(&[1.0, 10.0]));
        assert_eq!(apply(Op::MatrixProduct, &[&wide, &column]), Value::floats(&[531.0, 642.0]));
        assert_eq!(apply(Op::MatrixProduct, &[&row, &wide]), Value::floats(&[21.0, 43.0, 65.0]));
    }

    #[test]
    fn integer_division_is_total() {
        let divide = |x, y| apply(Op::Divide, &[&Value::int(x), &Value::int(y)]);
        assert_eq!([divide(-7, 2), divide(7, 0), divide(i32::MIN, -1)], [-3, 7, i32::MIN].map(Value::int));
    }

    #[test]
    fn conversions_truncate_and_test_for_zero() {
        let convert = |to, x| apply(Op::Convert(to), &[&Value::floats(&[x])]);
        assert_eq!(convert(Scalar::Int, -2.9), Value::int(-2));
        assert_eq!([convert(Scalar::Bool, -0.0), convert(Scalar::Bool, 0.1)], [false, true].map(Value::bool));
        assert_eq!(apply(Op::Convert(Scalar::Float), &[&Value::bool(true)]), Value::floats(&[1.0]));
    }

    #[test]
    fn one_condition_selects_a_whole_vector() {
        let (accept, reject) = (Value::floats(&[1.0, 2.0]), Value::floats(&[3.0, 4.0]));
        assert_eq!(apply(Op::Select, &[&Value::bool(false), &accept, &reject]), reject);
        let condition = apply(Op::Less, &[&accept, &Value::floats(&[2.0, 2.0])]);
        assert_eq!(apply(Op::Select, &[&condition, &accept, &reject]), Value::floats(&[1.0, 4.0]));
    }
}
