//! The built-in functions other than texture lookups: their signatures, and what they come to in the IR.

use super::noise::noise;
use crate::ShaderKind;
use crate::ir::{Builder, Expression, Op, Scalar, Temp, Type};

#[derive(Clone, Copy)]
pub enum Availability {
    Always,
    Since120,
    /// In vertex shaders that have the built-in state.
    FixedFunction,
    Only(ShaderKind),
}

#[derive(Clone, Copy)]
pub(super) enum Body {
    Plain(Op),
    Built(fn(&mut Builder, &[Temp]) -> Temp),
}

#[derive(Clone, Copy)]
pub struct Function {
    pub availability: Availability,
    /// A call with constant arguments is a constant expression.
    pub foldable: bool,
    /// It comes from Cg or from a later GLSL.
    pub foreign: bool,
    /// Overloads separated by spaces, a letter for each parameter. `g` is `float` or `vecN`; `v`, `i` and `b` are
    /// `vecN`, `ivecN` and `bvecN`; `w` is `vecM`; `m` is `matNxM`; `q` is `matN`; `3` is `vec3`; `f` is `float`; and `s` is a
    /// `float` that stands for a `g`. `n` and `z` are to ints what `g` and `s` are to floats, and `u` and `y` to
    /// unsigned ints. `j` is `uvecN`, and `c` is `bool` or `bvecN`.
    pub(super) patterns: &'static str,
    pub(super) body: Body,
}

impl Function {
    pub fn named(name: &str) -> Option<Function> {
        use Body::{Built, Plain};
        let (patterns, body) = match name {
            "radians" => ("g", Built(|ir, x| with(ir, Op::Multiply, x[0], 1_f32.to_radians()))),
            "degrees" => ("g", Built(|ir, x| with(ir, Op::Multiply, x[0], 1_f32.to_degrees()))),
            "sin" => ("g", Plain(Op::Sin)),
            "cos" => ("g", Plain(Op::Cos)),
            "tan" => ("g", Plain(Op::Tan)),
            "asin" => ("g", Plain(Op::Asin)),
            "acos" => ("g", Plain(Op::Acos)),
            "atan" => ("g gg", Built(|ir, x| ir.op(if x.len() == 1 { Op::Atan } else { Op::Atan2 }, x))),
            "pow" => ("gg", Plain(Op::Pow)),
            "exp" => ("g", Plain(Op::Exp)),
            "log" => ("g", Plain(Op::Log)),
            "exp2" => ("g", Plain(Op::Exp2)),
            "log2" => ("g", Plain(Op::Log2)),
            "sqrt" => ("g", Plain(Op::Sqrt)),
            "inversesqrt" => ("g", Plain(Op::InverseSqrt)),
            "abs" => ("g", Plain(Op::Abs)),
            "sign" => ("g", Plain(Op::Sign)),
            "floor" => ("g", Plain(Op::Floor)),
            "ceil" => ("g", Plain(Op::Ceil)),
            "fract" => ("g", Plain(Op::Fract)),
            "mod" => ("gg gs", Built(modulo)),
            // These came to take ints with GLSL 1.30, but drivers allow it earlier and programs rely on that.
            "min" => ("gg gs nn nz", Plain(Op::Min)),
            "max" => ("gg gs nn nz", Plain(Op::Max)),
            "clamp" => ("ggg gss nnn nzz", Built(clamp)),
            "mix" => ("ggg ggs", Plain(Op::Mix)),
            "step" => ("gg sg", Built(step)),
            "smoothstep" => ("ggg ssg", Built(smoothstep)),
            "length" => ("g", Built(|ir, x| length(ir, x[0]))),
            "distance" => ("gg", Built(distance)),
            "dot" => ("gg", Built(|ir, x| dot(ir, x[0], x[1]))),
            "cross" => ("33", Plain(Op::Cross)),
            "normalize" => ("g", Built(|ir, x| ir.op(if size(ir, x[0]) == 1 { Op::Sign } else { Op::Normalize }, x))),
            "ftransform" => ("", Built(|ir, _| ir.compute(Type::VEC4, Expression::FixedPosition))),
            "faceforward" => ("ggg", Built(faceforward)),
            "reflect" => ("gg", Built(reflect)),
            "refract" => ("ggf", Built(refract)),
            "matrixCompMult" => ("mm", Built(|ir, x| by_columns(ir, Op::Multiply, &ir.type_of(x[0]), x))),
            "outerProduct" => ("vw", Built(outer_product)),
            "transpose" => ("m", Plain(Op::Transpose)),
            "lessThan" => ("ii vv", Plain(Op::Less)),
            "lessThanEqual" => ("ii vv", Plain(Op::LessEqual)),
            "greaterThan" => ("ii vv", Plain(Op::Greater)),
            "greaterThanEqual" => ("ii vv", Plain(Op::GreaterEqual)),
            "equal" => ("bb ii vv", Plain(Op::Equal)),
            "notEqual" => ("bb ii vv", Plain(Op::NotEqual)),
            "any" => ("b", Plain(Op::Any)),
            "all" => ("b", Plain(Op::All)),
            "not" => ("b", Plain(Op::Not)),
            "dFdx" => ("g", Plain(Op::DerivativeX)),
            "dFdy" => ("g", Plain(Op::DerivativeY)),
            "fwidth" => ("g", Built(fwidth)),
            "noise1" => ("g", Built(|ir, x| noise(ir, x[0], 1))),
            "noise2" => ("g", Built(|ir, x| noise(ir, x[0], 2))),
            "noise3" => ("g", Built(|ir, x| noise(ir, x[0], 3))),
            "noise4" => ("g", Built(|ir, x| noise(ir, x[0], 4))),
            _ => return None,
        };
        let availability = match name {
            "outerProduct" | "transpose" => Availability::Since120,
            "ftransform" => Availability::FixedFunction,
            "dFdx" | "dFdy" | "fwidth" => Availability::Only(ShaderKind::Fragment),
            _ => Availability::Always,
        };
        let foldable = name != "ftransform" && !name.starts_with("noise");
        Some(Function { availability, foldable, foreign: false, patterns, body })
    }

    pub fn signatures(&self) -> Vec<Vec<Type>> {
        let parameter = |letter, n, m| match letter {
            'f' | 's' => Some(Type::FLOAT),
            'z' => Some(Type::INT),
            'y' => Some(Type::Scalar(Scalar::Uint)),
            'u' => Some(Type::vector(Scalar::Uint, n)),
            'c' => Some(Type::vector(Scalar::Bool, n)),
            '3' => Some(Type::VEC3),
            'n' => Some(Type::vector(Scalar::Int, n)),
            'g' => Some(Type::vector(Scalar::Float, n)),
            _ if n == 1 => None,
            'v' => Some(Type::Vector(Scalar::Float, n)),
            'i' => Some(Type::Vector(Scalar::Int, n)),
            'j' => Some(Type::Vector(Scalar::Uint, n)),
            'b' => Some(Type::Vector(Scalar::Bool, n)),
            'q' => Some(Type::Matrix { columns: n, rows: n }),
            'w' => Some(Type::Vector(Scalar::Float, m)),
            _ => Some(Type::Matrix { columns: n, rows: m }),
        };
        let mut signatures = Vec::new();
        for pattern in self.patterns.split(' ') {
            for m in 2..=if pattern.contains(['w', 'm']) { 4 } else { 2 } {
                signatures
                    .extend((1..=4).filter_map(|n| pattern.chars().map(|letter| parameter(letter, n, m)).collect()));
            }
        }
        signatures
    }

    /// The arguments match one of the signatures.
    pub fn build(&self, ir: &mut Builder, arguments: &[Temp]) -> Temp {
        let mut arguments = arguments.to_vec();
        if self.patterns.contains('s') {
            let widest = arguments.iter().map(|&argument| size(ir, argument)).fold(1, u32::max);
            arguments.iter_mut().for_each(|argument| *argument = ir.splat(*argument, widest));
        }
        match self.body {
            Body::Plain(op) => ir.op(op, &arguments),
            Body::Built(build) => build(ir, &arguments),
        }
    }
}

/// Applies an operation to each component of operands that are scalars or of type `ty`, which may be a matrix.
pub fn by_columns(ir: &mut Builder, op: Op, ty: &Type, operands: &[Temp]) -> Temp {
    let Type::Matrix { columns, .. } = *ty else {
        let operands: Vec<_> = operands.iter().map(|&operand| ir.splat(operand, ty.components())).collect();
        return ir.op(op, &operands);
    };
    let column = |index| {
        let operands: Vec<_> = operands.iter().map(|&operand| ir.extract(operand, index)).collect();
        by_columns(ir, op, &ty.part(index), &operands)
    };
    let columns: Vec<_> = (0..columns).map(column).collect();
    ir.compose(ty.clone(), &columns)
}

pub(super) fn size(ir: &Builder, value: Temp) -> u32 {
    ir.module.type_of(value).components()
}

/// A constant with the shape of `value`.
pub fn like(ir: &mut Builder, value: Temp, constant: f32) -> Temp {
    let constant = ir.float(constant);
    ir.splat(constant, size(ir, value))
}

pub fn with(ir: &mut Builder, op: Op, value: Temp, constant: f32) -> Temp {
    let constant = like(ir, value, constant);
    ir.op(op, &[value, constant])
}

pub(super) fn dot(ir: &mut Builder, a: Temp, b: Temp) -> Temp {
    ir.op(if size(ir, a) == 1 { Op::Multiply } else { Op::Dot }, &[a, b])
}

fn scale(ir: &mut Builder, value: Temp, factor: Temp) -> Temp {
    by_columns(ir, Op::Multiply, &ir.type_of(value), &[value, factor])
}

fn length(ir: &mut Builder, value: Temp) -> Temp {
    ir.op(if size(ir, value) == 1 { Op::Abs } else { Op::Length }, &[value])
}

fn distance(ir: &mut Builder, x: &[Temp]) -> Temp {
    let difference = ir.op(Op::Subtract, x);
    length(ir, difference)
}

fn modulo(ir: &mut Builder, x: &[Temp]) -> Temp {
    let quotient = ir.op(Op::Divide, x);
    let whole = ir.op(Op::Floor, &[quotient]);
    let multiple = ir.op(Op::Multiply, &[x[1], whole]);
    ir.op(Op::Subtract, &[x[0], multiple])
}

pub(super) fn clamp(ir: &mut Builder, x: &[Temp]) -> Temp {
    let raised = ir.op(Op::Max, &x[..2]);
    ir.op(Op::Min, &[raised, x[2]])
}

fn step(ir: &mut Builder, x: &[Temp]) -> Temp {
    let reached = ir.op(Op::GreaterEqual, &[x[1], x[0]]);
    ir.op(Op::Convert(Scalar::Float), &[reached])
}

fn smoothstep(ir: &mut Builder, x: &[Temp]) -> Temp {
    let (offset, width) = (ir.op(Op::Subtract, &[x[2], x[0]]), ir.op(Op::Subtract, &[x[1], x[0]]));
    let t = ir.op(Op::Divide, &[offset, width]);
    let t = with(ir, Op::Max, t, 0.0);
    let t = with(ir, Op::Min, t, 1.0);
    ease(ir, t)
}

/// `t * t * (3 - 2 * t)`.
pub(super) fn ease(ir: &mut Builder, t: Temp) -> Temp {
    let slope = with(ir, Op::Multiply, t, -2.0);
    let (square, rest) = (ir.op(Op::Multiply, &[t, t]), with(ir, Op::Add, slope, 3.0));
    ir.op(Op::Multiply, &[square, rest])
}

fn faceforward(ir: &mut Builder, x: &[Temp]) -> Temp {
    let facing = dot(ir, x[2], x[1]);
    let (towards, flipped) = (with(ir, Op::Less, facing, 0.0), ir.op(Op::Negate, &[x[0]]));
    ir.op(Op::Select, &[towards, x[0], flipped])
}

fn reflect(ir: &mut Builder, x: &[Temp]) -> Temp {
    let cosine = dot(ir, x[1], x[0]);
    let twice = with(ir, Op::Multiply, cosine, 2.0);
    let along = scale(ir, x[1], twice);
    ir.op(Op::Subtract, &[x[0], along])
}

fn refract(ir: &mut Builder, x: &[Temp]) -> Temp {
    let (incident, normal, eta, one) = (x[0], x[1], x[2], ir.float(1.0));
    let cosine = dot(ir, normal, incident);
    let (cosine_squared, eta_squared) = (ir.op(Op::Multiply, &[cosine, cosine]), ir.op(Op::Multiply, &[eta, eta]));
    let sine_squared = ir.op(Op::Subtract, &[one, cosine_squared]);
    let bent = ir.op(Op::Multiply, &[eta_squared, sine_squared]);
    let k = ir.op(Op::Subtract, &[one, bent]);
    let (scaled_cosine, root) = (ir.op(Op::Multiply, &[eta, cosine]), ir.op(Op::Sqrt, &[k]));
    let factor = ir.op(Op::Add, &[scaled_cosine, root]);
    let (straight, along) = (scale(ir, incident, eta), scale(ir, normal, factor));
    let refracted = ir.op(Op::Subtract, &[straight, along]);
    let (reflected, zero) = (with(ir, Op::Less, k, 0.0), like(ir, incident, 0.0));
    ir.op(Op::Select, &[reflected, zero, refracted])
}

fn outer_product(ir: &mut Builder, x: &[Temp]) -> Temp {
    let (rows, columns) = (size(ir, x[0]), size(ir, x[1]));
    let column = |index| {
        let factor = ir.extract(x[1], index);
        scale(ir, x[0], factor)
    };
    let parts: Vec<_> = (0..columns).map(column).collect();
    ir.compose(Type::Matrix { columns, rows }, &parts)
}

fn fwidth(ir: &mut Builder, x: &[Temp]) -> Temp {
    let changes = [Op::DerivativeX, Op::DerivativeY].map(|op| {
        let change = ir.op(op, x);
        ir.op(Op::Abs, &[change])
    });
    ir.op(Op::Add, &changes)
}
