//! NVIDIA's instructions that keep several small numbers in the bits of one float.
//!
//! They are written with integers, as not every device converts 16-bit floats.

use super::arithmetic::clamp;
use crate::ir::{Builder, Op, Scalar, Temp, Type, Value};

/// How the fields of a word stand for numbers.
#[derive(Clone, Copy)]
pub(super) enum Fields {
    Halves,
    /// A field of `bits` holds `scale` × the number + `zero`.
    Linear {
        bits: i32,
        scale: f32,
        zero: f32,
    },
}

impl Fields {
    pub const UNSIGNED_SHORTS: Self = Self::Linear { bits: 16, scale: 65535.0, zero: 0.0 };
    pub const BYTES: Self = Self::Linear { bits: 8, scale: 127.0, zero: 128.0 };
    pub const UNSIGNED_BYTES: Self = Self::Linear { bits: 8, scale: 255.0, zero: 0.0 };

    fn bits(self) -> i32 {
        if let Self::Linear { bits, .. } = self { bits } else { 16 }
    }

    /// Where each component lies. Two fields are repeated to make four.
    fn shifts(self) -> [i32; 4] {
        [0, 1, 2, 3].map(|index| index * self.bits() % 32)
    }
}

fn ints(b: &mut Builder, values: [i32; 4]) -> Temp {
    b.constant(Value { ty: Type::Vector(Scalar::Int, 4), words: values.map(|value| value as u32).into() })
}

fn with_int(b: &mut Builder, op: Op, vector: Temp, value: i32) -> Temp {
    let value = ints(b, [value; 4]);
    b.op(op, &[vector, value])
}

fn with_float(b: &mut Builder, op: Op, vector: Temp, value: f32) -> Temp {
    let value = b.constant(Value::floats(&[value; 4]));
    b.op(op, &[vector, value])
}

/// Of values that are not negative.
fn rounded(b: &mut Builder, vector: Temp) -> Temp {
    let raised = with_float(b, Op::Add, vector, 0.5);
    b.op(Op::Convert(Scalar::Int), &[raised])
}

/// The floats that have these exponent fields, and no fraction.
fn powers_of_two(b: &mut Builder, exponents: Temp) -> Temp {
    let bits = with_int(b, Op::ShiftLeft, exponents, 23);
    b.op(Op::Reinterpret(Scalar::Float), &[bits])
}

/// A `float` from a `vec4`.
pub(super) fn pack(b: &mut Builder, fields: Fields, vector: Temp) -> Temp {
    let values = match fields {
        Fields::Halves => to_halves(b, vector),
        Fields::Linear { bits, scale, zero } => {
            let scaled = with_float(b, Op::Multiply, vector, scale);
            let moved = with_float(b, Op::Add, scaled, zero);
            let limited = clamp(b, moved, 0.0, ((1 << bits) - 1) as f32);
            rounded(b, limited)
        }
    };
    let shifts = ints(b, fields.shifts());
    let placed = b.op(Op::ShiftLeft, &[values, shifts]);
    let mut word = b.extract(placed, 0);
    for index in 1..32 / fields.bits() as u32 {
        let field = b.extract(placed, index);
        word = b.op(Op::Or, &[word, field]);
    }
    b.op(Op::Reinterpret(Scalar::Float), &[word])
}

/// A `vec4` from a `float`.
pub(super) fn unpack(b: &mut Builder, fields: Fields, packed: Temp) -> Temp {
    let word = b.op(Op::Reinterpret(Scalar::Int), &[packed]);
    let operands = [b.splat(word, 4), ints(b, fields.shifts())];
    let shifted = b.op(Op::ShiftRight, &operands);
    let values = with_int(b, Op::And, shifted, (1 << fields.bits()) - 1);
    let Fields::Linear { scale, zero, .. } = fields else { return from_halves(b, values) };
    let values = b.op(Op::Convert(Scalar::Float), &[values]);
    let moved = with_float(b, Op::Subtract, values, zero);
    with_float(b, Op::Divide, moved, scale)
}

/// The exponent field of 2⁻¹⁴, the smallest normal half, in a float.
const LEAST_EXPONENT: i32 = 113;
const INFINITE_HALF: i32 = 0x7c00;
const INFINITE_FLOAT: i32 = 0x7f80_0000;

fn to_halves(b: &mut Builder, vector: Temp) -> Temp {
    let bits = b.op(Op::Reinterpret(Scalar::Int), &[vector]);
    let unsigned = with_int(b, Op::And, bits, i32::MAX);
    let finite = with_int(b, Op::Min, unsigned, 65536_f32.to_bits() as i32);
    let exponent = with_int(b, Op::ShiftRight, finite, 23);
    let exponent = with_int(b, Op::Max, exponent, LEAST_EXPONENT);
    // In units of its last place, a normal value is 1024 more than its fraction. That adds the 1 that the exponent lacks.
    let negated = b.op(Op::Negate, &[exponent]);
    let scale = with_int(b, Op::Add, negated, 2 * 127 + 10);
    let factors = [b.op(Op::Reinterpret(Scalar::Float), &[finite]), powers_of_two(b, scale)];
    let units = b.op(Op::Multiply, &factors);
    let field = with_int(b, Op::Subtract, exponent, LEAST_EXPONENT);
    let terms = [with_int(b, Op::ShiftLeft, field, 10), rounded(b, units)];
    let choice = [
        with_int(b, Op::Greater, unsigned, INFINITE_FLOAT),
        ints(b, [INFINITE_HALF | 0x200; 4]),
        b.op(Op::Add, &terms),
    ];
    let high = with_int(b, Op::ShiftRight, bits, 16);
    let parts = [b.op(Op::Select, &choice), with_int(b, Op::And, high, 0x8000)];
    b.op(Op::Or, &parts)
}

fn from_halves(b: &mut Builder, halves: Temp) -> Temp {
    let unsigned = with_int(b, Op::And, halves, 0x7fff);
    let widened = with_int(b, Op::ShiftLeft, unsigned, 13);
    let normal = with_int(b, Op::Add, widened, (LEAST_EXPONENT - 1) << 23);
    let units = b.op(Op::Convert(Scalar::Float), &[unsigned]);
    let tiny = with_float(b, Op::Multiply, units, 0.5_f32.powi(24));
    let choice = [with_int(b, Op::Less, unsigned, 0x400), b.op(Op::Reinterpret(Scalar::Int), &[tiny]), normal];
    let finite = b.op(Op::Select, &choice);
    let choice = [with_int(b, Op::Less, unsigned, INFINITE_HALF), finite, with_int(b, Op::Or, widened, INFINITE_FLOAT)];
    let sign = with_int(b, Op::And, halves, 0x8000);
    let parts = [b.op(Op::Select, &choice), with_int(b, Op::ShiftLeft, sign, 16)];
    let bits = b.op(Op::Or, &parts);
    b.op(Op::Reinterpret(Scalar::Float), &[bits])
}
