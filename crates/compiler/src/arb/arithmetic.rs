//! What each instruction computes, in terms of the IR's operations.

use super::opcode::Opcode;
use crate::Sampler;
use crate::ir::{Builder, Expression, Level, Op, SamplerKind, Scalar, Temp, Type, Value};

/// The result of an instruction that is a function of its operands: a `vec4`, or a `float` for all four components.
/// Scalar operands are floats. For `KIL` and the sampling instructions, it is the vector to test or to look up.
pub(super) fn compute(b: &mut Builder, opcode: Opcode, operands: &[Temp]) -> Temp {
    let [first, second, third] = [0, 1, 2].map(|index| operands[index.min(operands.len() - 1)]);
    match opcode {
        Opcode::Abs => b.op(Op::Abs, operands),
        Opcode::Add => b.op(Op::Add, operands),
        Opcode::Cos => b.op(Op::Cos, operands),
        Opcode::Dp4 => b.op(Op::Dot, operands),
        Opcode::Ex2 => b.op(Op::Exp2, operands),
        Opcode::Flr | Opcode::Arl => b.op(Op::Floor, operands),
        Opcode::Frc => b.op(Op::Fract, operands),
        Opcode::Lg2 => b.op(Op::Log2, operands),
        Opcode::Max => b.op(Op::Max, operands),
        Opcode::Min => b.op(Op::Min, operands),
        Opcode::Mul => b.op(Op::Multiply, operands),
        Opcode::Sin => b.op(Op::Sin, operands),
        Opcode::Sub => b.op(Op::Subtract, operands),
        Opcode::Mov | Opcode::Swz | Opcode::Kil | Opcode::Tex | Opcode::Txb => first,
        Opcode::Lrp => b.op(Op::Mix, &[third, second, first]),
        Opcode::Pow => power(b, first, second),
        Opcode::Lit => lighting_coefficients(b, first),
        Opcode::Cmp => {
            let negative = is_negative(b, first);
            b.op(Op::Select, &[negative, second, third])
        }
        Opcode::Dp3 => dot3(b, first, second),
        Opcode::Dph => {
            let terms = [dot3(b, first, second), b.extract(second, 3)];
            b.op(Op::Add, &terms)
        }
        Opcode::Dst => {
            let factors = [b.extract(first, 1), b.extract(second, 1)];
            let parts = [b.float(1.0), b.op(Op::Multiply, &factors), b.extract(first, 2), b.extract(second, 3)];
            b.compose(Type::VEC4, &parts)
        }
        Opcode::Exp => {
            let floor = b.op(Op::Floor, operands);
            let parts = [b.op(Op::Exp2, &[floor]), b.op(Op::Fract, operands), b.op(Op::Exp2, operands), b.float(1.0)];
            b.compose(Type::VEC4, &parts)
        }
        Opcode::Log => {
            let magnitude = b.op(Op::Abs, operands);
            let logarithm = b.op(Op::Log2, &[magnitude]);
            let exponent = b.op(Op::Floor, &[logarithm]);
            let scale = b.op(Op::Exp2, &[exponent]);
            let parts = [exponent, b.op(Op::Divide, &[magnitude, scale]), logarithm, b.float(1.0)];
            b.compose(Type::VEC4, &parts)
        }
        Opcode::Mad => {
            let product = b.op(Op::Multiply, &[first, second]);
            b.op(Op::Add, &[product, third])
        }
        Opcode::Rcp => {
            let one = b.float(1.0);
            b.op(Op::Divide, &[one, first])
        }
        Opcode::Rsq => {
            let magnitude = b.op(Op::Abs, operands);
            b.op(Op::InverseSqrt, &[magnitude])
        }
        Opcode::Scs => {
            let parts = [b.op(Op::Cos, operands), b.op(Op::Sin, operands), b.float(0.0), b.float(1.0)];
            b.compose(Type::VEC4, &parts)
        }
        Opcode::Sge | Opcode::Slt => {
            let holds = b.op(if opcode == Opcode::Sge { Op::GreaterEqual } else { Op::Less }, operands);
            b.op(Op::Convert(Scalar::Float), &[holds])
        }
        Opcode::Txp => {
            let q = b.swizzle(first, &[3; 4]);
            b.op(Op::Divide, &[first, q])
        }
        Opcode::Xpd => {
            let vectors = [first, second].map(|vector| b.swizzle(vector, &[0, 1, 2]));
            let parts = [b.op(Op::Cross, &vectors), b.float(1.0)];
            b.compose(Type::VEC4, &parts)
        }
    }
}

/// Looks `coordinate` up in the interface's sampler `index`. Only `TXB` takes a bias from its last component.
pub(super) fn sample(b: &mut Builder, opcode: Opcode, coordinate: Temp, index: usize, sampler: Sampler) -> Temp {
    let ty = Type::Sampler(SamplerKind { dimension: sampler.dimension, shadow: sampler.shadow });
    let sampler = b.constant(Value { ty, words: vec![index as u32] });
    let bias = if opcode == Opcode::Txb { b.extract(coordinate, 3) } else { b.float(0.0) };
    // The shadow reference is r.
    let coordinate = b.swizzle(coordinate, &[0, 1, 2, 2]);
    b.compute(Type::VEC4, Expression::Sample { sampler, coordinate, level: Level::Bias(bias) })
}

pub(super) fn is_negative(b: &mut Builder, vector: Temp) -> Temp {
    let zero = b.constant(Value::zero(Type::VEC4));
    b.op(Op::Less, &[vector, zero])
}

/// Clamps each component of a scalar or a vector.
pub(super) fn clamp(b: &mut Builder, value: Temp, low: f32, high: f32) -> Temp {
    let size = b.type_of(value).components() as usize;
    let [low, high] = [low, high].map(|bound| b.constant(Value::floats(&[bound; 4][..size])));
    let raised = b.op(Op::Max, &[value, low]);
    b.op(Op::Min, &[raised, high])
}

fn dot3(b: &mut Builder, first: Temp, second: Temp) -> Temp {
    let vectors = [first, second].map(|vector| b.swizzle(vector, &[0, 1, 2]));
    b.op(Op::Dot, &vectors)
}

/// Zero to the power of zero is one here, which GPUs do not promise.
fn power(b: &mut Builder, base: Temp, exponent: Temp) -> Temp {
    let zero = b.float(0.0);
    let operands = [b.op(Op::Equal, &[exponent, zero]), b.float(1.0), b.op(Op::Pow, &[base, exponent])];
    b.op(Op::Select, &operands)
}

fn lighting_coefficients(b: &mut Builder, operand: Temp) -> Temp {
    let (zero, one) = (b.float(0.0), b.float(1.0));
    let [diffuse, specular] = [0, 1].map(|index| {
        let dot = b.extract(operand, index);
        b.op(Op::Max, &[dot, zero])
    });
    let shininess = b.extract(operand, 3);
    let shininess = clamp(b, shininess, -128.0, 128.0);
    let choice = [b.op(Op::Greater, &[diffuse, zero]), power(b, specular, shininess), zero];
    let specular = b.op(Op::Select, &choice);
    b.compose(Type::VEC4, &[one, diffuse, specular, one])
}
