//! What each instruction computes, in terms of the IR's operations.

use super::opcode::Opcode;
use super::packing::{Fields, pack, unpack};
use super::syntax::Test;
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
        Opcode::Mov | Opcode::Swz | Opcode::Kil | Opcode::Tex | Opcode::Txb | Opcode::Txd => first,
        Opcode::Bra | Opcode::Cal | Opcode::Ret => unreachable!("a jump has no operands"),
        Opcode::Ddx => b.op(Op::DerivativeX, operands),
        Opcode::Ddy => b.op(Op::DerivativeY, operands),
        Opcode::Ssg => b.op(Op::Sign, operands),
        Opcode::Seq => set_on(b, Test::Equal, operands),
        Opcode::Sfl => set_on(b, Test::Never, operands),
        Opcode::Sge => set_on(b, Test::GreaterEqual, operands),
        Opcode::Sgt => set_on(b, Test::Greater, operands),
        Opcode::Sle => set_on(b, Test::LessEqual, operands),
        Opcode::Slt => set_on(b, Test::Less, operands),
        Opcode::Sne => set_on(b, Test::NotEqual, operands),
        Opcode::Str => set_on(b, Test::Always, operands),
        Opcode::Pk2h => pack(b, Fields::Halves, first),
        Opcode::Pk2us => pack(b, Fields::UNSIGNED_SHORTS, first),
        Opcode::Pk4b => pack(b, Fields::BYTES, first),
        Opcode::Pk4ub => pack(b, Fields::UNSIGNED_BYTES, first),
        Opcode::Up2h => unpack(b, Fields::Halves, first),
        Opcode::Up2us => unpack(b, Fields::UNSIGNED_SHORTS, first),
        Opcode::Up4b => unpack(b, Fields::BYTES, first),
        Opcode::Up4ub => unpack(b, Fields::UNSIGNED_BYTES, first),
        Opcode::Arr => nearest_even(b, first),
        Opcode::Rcc => clamped_reciprocal(b, first),
        Opcode::Ara => {
            let terms = [[0, 1, 0, 1], [2, 3, 2, 3]].map(|components| b.swizzle(first, &components));
            b.op(Op::Add, &terms)
        }
        Opcode::Rfl => {
            let (along, squared) = (dot3(b, first, second), dot3(b, first, first));
            let twice = b.op(Op::Add, &[along, along]);
            let factor = b.op(Op::Divide, &[twice, squared]);
            let factor = b.splat(factor, 4);
            let scaled = b.op(Op::Multiply, &[factor, first]);
            b.op(Op::Subtract, &[scaled, second])
        }
        Opcode::X2d => {
            let [by_x, by_y] = [0, 1].map(|axis| {
                let factors = [b.swizzle(second, &[axis; 4]), b.swizzle(third, &[axis, axis + 2, axis, axis + 2])];
                b.op(Op::Multiply, &factors)
            });
            let terms = [b.swizzle(first, &[0, 1, 0, 1]), b.op(Op::Add, &[by_x, by_y])];
            b.op(Op::Add, &terms)
        }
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

/// Looks the first of `operands` up in the interface's sampler `index`. `TXB` takes a bias from its last component, and
/// `TXD` takes derivatives from the other two.
pub(super) fn sample(b: &mut Builder, opcode: Opcode, operands: &[Temp], index: usize, sampler: Sampler) -> Temp {
    let ty = Type::Sampler(SamplerKind::from(sampler));
    let sampler = b.constant(Value { ty, words: vec![index as u32] });
    let level = match (opcode, operands) {
        (Opcode::Txb, _) => Level::Bias(b.extract(operands[0], 3)),
        (_, &[_, by_x, by_y]) => Level::Gradient(b.swizzle(by_x, &[0, 1, 2]), b.swizzle(by_y, &[0, 1, 2])),
        _ => Level::Bias(b.float(0.0)),
    };
    // The shadow reference is r.
    let coordinate = b.swizzle(operands[0], &[0, 1, 2, 2]);
    b.compute(Type::VEC4, Expression::Sample { sampler, coordinate, level })
}

/// Compares the components of two `vec4`s. NaN is unequal to everything.
pub(super) fn compare(b: &mut Builder, test: Test, operands: &[Temp]) -> Temp {
    match test {
        Test::Less => b.op(Op::Less, operands),
        Test::LessEqual => b.op(Op::LessEqual, operands),
        Test::Equal => b.op(Op::Equal, operands),
        Test::GreaterEqual => b.op(Op::GreaterEqual, operands),
        Test::Greater => b.op(Op::Greater, operands),
        Test::NotEqual => {
            let equal = b.op(Op::Equal, operands);
            b.op(Op::Not, &[equal])
        }
        Test::Always | Test::Never => mask(b, [matches!(test, Test::Always); 4]),
    }
}

pub(super) fn mask(b: &mut Builder, components: [bool; 4]) -> Temp {
    b.constant(Value { ty: Type::Vector(Scalar::Bool, 4), words: components.map(u32::from).into() })
}

fn set_on(b: &mut Builder, test: Test, operands: &[Temp]) -> Temp {
    let holds = compare(b, test, operands);
    b.op(Op::Convert(Scalar::Float), &[holds])
}

fn nearest_even(b: &mut Builder, vector: Temp) -> Temp {
    let half = b.constant(Value::floats(&[0.5; 4]));
    let raised = b.op(Op::Add, &[vector, half]);
    let rounded = b.op(Op::Floor, &[raised]);
    let halved = b.op(Op::Multiply, &[rounded, half]);
    let halved = b.op(Op::Floor, &[halved]);
    let choice = [b.op(Op::Equal, &[raised, rounded]), b.op(Op::Add, &[halved, halved]), rounded];
    b.op(Op::Select, &choice)
}

/// Its magnitude stays between 2⁻⁶⁴ and 2⁶⁴, and even a zero's sign is kept.
fn clamped_reciprocal(b: &mut Builder, value: Temp) -> Temp {
    let magnitude = b.op(Op::Abs, &[value]);
    let magnitude = clamp(b, magnitude, 0.5_f32.powi(64), 2_f32.powi(64));
    let operands = [b.op(Op::Reinterpret(Scalar::Int), &[value]), b.int(0)];
    let choice = [b.op(Op::Less, &operands), b.float(-1.0), b.float(1.0)];
    let sign = b.op(Op::Select, &choice);
    b.op(Op::Divide, &[sign, magnitude])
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
