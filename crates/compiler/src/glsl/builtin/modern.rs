//! The functions that GLSL 1.30 to 3.30 added, or gave more overloads, other than texture lookups.

use super::foreign;
use super::math::Body::{Built, Plain};
use super::math::{Availability, Function, clamp, size};
use crate::glsl::dialect::{Dialect, Extension, Feature};
use crate::ir::{Builder, Op, Scalar, Temp, Type};

pub fn function(name: &str, dialect: &Dialect) -> Option<Function> {
    use Feature::{BitEncoding, Glsl130, Glsl150, Integers};
    let (feature, patterns, body) = match name {
        _ if !dialect.has(Integers) && !dialect.has(BitEncoding) => return None,
        "abs" => (Integers, "g n", Plain(Op::Abs)),
        "sign" => (Integers, "g n", Plain(Op::Sign)),
        "min" => (Integers, "gg gs nn nz uu uy", Plain(Op::Min)),
        "max" => (Integers, "gg gs nn nz uu uy", Plain(Op::Max)),
        "clamp" => (Integers, "ggg gss nnn nzz uuu uyy", Built(clamp)),
        "lessThan" => (Integers, "ii jj vv", Plain(Op::Less)),
        "lessThanEqual" => (Integers, "ii jj vv", Plain(Op::LessEqual)),
        "greaterThan" => (Integers, "ii jj vv", Plain(Op::Greater)),
        "greaterThanEqual" => (Integers, "ii jj vv", Plain(Op::GreaterEqual)),
        "equal" => (Integers, "bb ii jj vv", Plain(Op::Equal)),
        "notEqual" => (Integers, "bb ii jj vv", Plain(Op::NotEqual)),
        "round" => (Integers, "g", Plain(Op::Round)),
        "truncate" if dialect.enables(Extension::GpuShader4) => (Integers, "g", Plain(Op::Trunc)),
        "trunc" => (Glsl130, "g", Plain(Op::Trunc)),
        "roundEven" => (Glsl130, "g", Plain(Op::Round)),
        "mix" => (Glsl130, "ggg ggs ggc", Built(mix)),
        "sinh" => (Glsl130, "g", Plain(Op::Sinh)),
        "cosh" => (Glsl130, "g", Plain(Op::Cosh)),
        "tanh" => (Glsl130, "g", Built(tanh)),
        "asinh" => (Glsl130, "g", Plain(Op::Asinh)),
        "acosh" => (Glsl130, "g", Plain(Op::Acosh)),
        "atanh" => (Glsl130, "g", Plain(Op::Atanh)),
        "isnan" => (Glsl130, "g", Built(|ir, x| compare_with_infinity(ir, Op::Greater, x[0]))),
        "isinf" => (Glsl130, "g", Built(|ir, x| compare_with_infinity(ir, Op::Equal, x[0]))),
        "floatBitsToInt" => (BitEncoding, "g", Plain(Op::Reinterpret(Scalar::Int))),
        "floatBitsToUint" => (BitEncoding, "g", Plain(Op::Reinterpret(Scalar::Uint))),
        "intBitsToFloat" => (BitEncoding, "n", Plain(Op::Reinterpret(Scalar::Float))),
        "uintBitsToFloat" => (BitEncoding, "u", Plain(Op::Reinterpret(Scalar::Float))),
        "inverse" | "determinant" => {
            let foreign = !dialect.has(Glsl150) && (name != "inverse" || (dialect.version as u32) < 140);
            return foreign::function(name).map(|function| Function { foreign, ..function });
        }
        _ => return None,
    };
    let function = Function { availability: Availability::Always, foldable: true, foreign: false, patterns, body };
    dialect.has(feature).then_some(function)
}

/// Bools choose, so that what is not chosen may be infinite.
fn mix(ir: &mut Builder, x: &[Temp]) -> Temp {
    match ir.module.type_of(x[2]).scalar() {
        Some(Scalar::Bool) => ir.op(Op::Select, &[x[2], x[1], x[0]]),
        _ => ir.op(Op::Mix, x),
    }
}

/// Some devices divide one infinity by another for a large argument. Beyond 10 the result is 1 in a float.
fn tanh(ir: &mut Builder, x: &[Temp]) -> Temp {
    let [low, high] = [-10.0, 10.0].map(|limit| super::math::like(ir, x[0], limit));
    let limited = clamp(ir, &[x[0], low, high]);
    ir.op(Op::Tanh, &[limited])
}

/// Compares the bits of the magnitude, since a device's compiler may assume that floats are finite.
fn compare_with_infinity(ir: &mut Builder, op: Op, x: Temp) -> Temp {
    let count = size(ir, x);
    let [magnitude, infinity] = [i32::MAX, f32::INFINITY.to_bits() as i32].map(|bits| {
        let bits = ir.int(bits);
        ir.compose(Type::vector(Scalar::Int, count), &vec![bits; count as usize])
    });
    let bits = ir.op(Op::Reinterpret(Scalar::Int), &[x]);
    let bits = ir.op(Op::And, &[bits, magnitude]);
    ir.op(op, &[bits, infinity])
}
