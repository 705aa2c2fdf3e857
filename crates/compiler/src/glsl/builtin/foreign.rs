//! The functions of Cg and of later GLSL that NVIDIA's compiler gave to every shader.

use super::math::Body::Built;
use super::math::{Availability, Function, by_columns, like, with};
use crate::ir::{Builder, Op, Scalar, Temp, Type};

pub fn function(name: &str) -> Option<Function> {
    let same_as = |name| Function::named(name).map(|function| Function { foreign: true, ..function });
    let (patterns, body) = match name {
        "lerp" => return same_as("mix"),
        "frac" => return same_as("fract"),
        "rsqrt" => return same_as("inversesqrt"),
        "atan2" => return same_as("atan"),
        "ddx" => return same_as("dFdx"),
        "ddy" => return same_as("dFdy"),
        "saturate" => ("g", Built(saturate)),
        "fmod" => ("gg gs", Built(remainder)),
        "trunc" => ("g", Built(|ir, x| whole_part(ir, x[0]))),
        "round" => ("g", Built(round)),
        "log10" => ("g", Built(log10)),
        "ldexp" => ("gg gs", Built(ldexp)),
        "sinh" => ("g", Built(|ir, x| hyperbolic(ir, Op::Subtract, x[0]))),
        "cosh" => ("g", Built(|ir, x| hyperbolic(ir, Op::Add, x[0]))),
        "tanh" => ("g", Built(tanh)),
        "isnan" => ("g", Built(is_nan)),
        "isinf" => ("g", Built(|ir, x| compare_size(ir, Op::Greater, x[0]))),
        "isfinite" => ("g", Built(|ir, x| compare_size(ir, Op::LessEqual, x[0]))),
        "lit" => ("fff", Built(lit)),
        "determinant" => ("q", Built(|ir, x| Square::of(ir, x[0]).determinant(ir))),
        "inverse" => ("q", Built(inverse)),
        _ => return None,
    };
    Some(Function { availability: Availability::Always, foldable: true, foreign: true, patterns, body })
}

fn saturate(ir: &mut Builder, x: &[Temp]) -> Temp {
    let raised = with(ir, Op::Max, x[0], 0.0);
    with(ir, Op::Min, raised, 1.0)
}

/// Rounds floats towards zero.
pub fn whole_part(ir: &mut Builder, x: Temp) -> Temp {
    let choices = [with(ir, Op::Less, x, 0.0), ir.op(Op::Ceil, &[x]), ir.op(Op::Floor, &[x])];
    ir.op(Op::Select, &choices)
}

/// Of ints or floats. It has the sign of the dividend, as in C.
pub fn remainder(ir: &mut Builder, x: &[Temp]) -> Temp {
    let mut quotient = ir.op(Op::Divide, x);
    if ir.module.type_of(quotient).scalar() == Some(Scalar::Float) {
        quotient = whole_part(ir, quotient);
    }
    let multiple = ir.op(Op::Multiply, &[x[1], quotient]);
    ir.op(Op::Subtract, &[x[0], multiple])
}

fn round(ir: &mut Builder, x: &[Temp]) -> Temp {
    let raised = with(ir, Op::Add, x[0], 0.5);
    ir.op(Op::Floor, &[raised])
}

fn log10(ir: &mut Builder, x: &[Temp]) -> Temp {
    let binary = ir.op(Op::Log2, x);
    with(ir, Op::Multiply, binary, std::f32::consts::LOG10_2)
}

fn ldexp(ir: &mut Builder, x: &[Temp]) -> Temp {
    let scale = ir.op(Op::Exp2, &x[1..]);
    ir.op(Op::Multiply, &[x[0], scale])
}

/// Half the sum or the difference of `exp(x)` and `exp(-x)`.
fn hyperbolic(ir: &mut Builder, op: Op, x: Temp) -> Temp {
    let powers = [x, ir.op(Op::Negate, &[x])].map(|exponent| ir.op(Op::Exp, &[exponent]));
    let twice = ir.op(op, &powers);
    with(ir, Op::Multiply, twice, 0.5)
}

/// `1 - 2 / (exp(2x) + 1)`, which tends to ±1 where the power overflows.
fn tanh(ir: &mut Builder, x: &[Temp]) -> Temp {
    let twice = with(ir, Op::Multiply, x[0], 2.0);
    let power = ir.op(Op::Exp, &[twice]);
    let fraction = [like(ir, power, -2.0), with(ir, Op::Add, power, 1.0)];
    let fraction = ir.op(Op::Divide, &fraction);
    with(ir, Op::Add, fraction, 1.0)
}

fn is_nan(ir: &mut Builder, x: &[Temp]) -> Temp {
    let is_number = ir.op(Op::Equal, &[x[0], x[0]]);
    ir.op(Op::Not, &[is_number])
}

/// Compares the magnitude with that of the largest finite float.
fn compare_size(ir: &mut Builder, op: Op, x: Temp) -> Temp {
    let size = ir.op(Op::Abs, &[x]);
    with(ir, op, size, f32::MAX)
}

/// The ambient, diffuse and specular factors, and 1, from N·L, N·H and the shininess.
fn lit(ir: &mut Builder, x: &[Temp]) -> Temp {
    let (zero, one) = (ir.float(0.0), ir.float(1.0));
    let [diffuse, highlight] = [x[0], x[1]].map(|cosine| ir.op(Op::Max, &[cosine, zero]));
    let (faces_light, power) = (ir.op(Op::Greater, &[x[0], zero]), ir.op(Op::Pow, &[highlight, x[2]]));
    let specular = ir.op(Op::Select, &[faces_light, power, zero]);
    ir.compose(Type::VEC4, &[one, diffuse, specular, one])
}

/// The elements of a square matrix, column by column.
struct Square(Vec<Vec<Temp>>);

impl Square {
    fn of(ir: &mut Builder, matrix: Temp) -> Square {
        let size = ir.module.type_of(matrix).parts();
        let column = |index| {
            let column = ir.extract(matrix, index);
            (0..size).map(|row| ir.extract(column, row)).collect()
        };
        Square((0..size).map(column).collect())
    }

    fn cofactor(&self, ir: &mut Builder, column: usize, row: usize) -> Temp {
        let mut minor = Square(self.0.clone());
        minor.0.remove(column);
        for elements in &mut minor.0 {
            elements.remove(row);
        }
        let value = minor.determinant(ir);
        if (column + row).is_multiple_of(2) { value } else { ir.op(Op::Negate, &[value]) }
    }

    fn determinant(&self, ir: &mut Builder) -> Temp {
        let first = &self.0[0];
        if let [only] = first[..] {
            return only;
        }
        let cofactors: Vec<_> = (0..first.len()).map(|row| self.cofactor(ir, 0, row)).collect();
        let vectors =
            [first, &cofactors].map(|parts| ir.compose(Type::vector(Scalar::Float, parts.len() as u32), parts));
        ir.op(Op::Dot, &vectors)
    }
}

fn inverse(ir: &mut Builder, x: &[Temp]) -> Temp {
    let (ty, square) = (ir.type_of(x[0]), Square::of(ir, x[0]));
    let size = square.0.len();
    let adjugate_column = |index| {
        let elements: Vec<_> = (0..size).map(|other| square.cofactor(ir, other, index)).collect();
        ir.compose(ty.part(0), &elements)
    };
    let columns: Vec<_> = (0..size).map(adjugate_column).collect();
    let operands = [ir.compose(ty.clone(), &columns), square.determinant(ir)];
    by_columns(ir, Op::Divide, &ty, &operands)
}
