//! `noise1` to `noise4`: value noise on the integer lattice, within [-1, 1] and with a continuous derivative.

use super::math::{dot, ease, size, with};
use crate::ir::{Builder, Op, Temp, Value};

/// Folds a lattice point into one number. The sums are whole, so neighbouring cells agree exactly on a corner.
const AXIS_WEIGHTS: [f32; 4] = [1.0, 59.0, 127.0, 211.0];
/// Sets the components of the result apart.
const CHANNEL_OFFSETS: [f32; 4] = [0.0, 337.0, 541.0, 853.0];
/// A prime small enough for its square to be exact in a float.
const PERIOD: f32 = 1021.0;

pub fn noise(ir: &mut Builder, point: Temp, channels: u32) -> Temp {
    let axes = size(ir, point) as usize;
    let (cell, within) = (ir.op(Op::Floor, &[point]), ir.op(Op::Fract, &[point]));
    let blend = ease(ir, within);
    let weights = ir.constant(Value::floats(&AXIS_WEIGHTS[..axes]));
    let origin = dot(ir, cell, weights);
    let origin = ir.splat(origin, channels);
    let offsets = ir.constant(Value::floats(&CHANNEL_OFFSETS[..channels as usize]));
    let origin = ir.op(Op::Add, &[origin, offsets]);
    let corner = |corner: usize| {
        let offset = (0..axes).filter(|axis| corner >> axis & 1 == 1).map(|axis| AXIS_WEIGHTS[axis]).sum();
        let key = with(ir, Op::Add, origin, offset);
        scramble(ir, key)
    };
    let mut values: Vec<_> = (0..1 << axes).map(corner).collect();
    for axis in 0..axes as u8 {
        let amount = ir.swizzle(blend, &vec![axis; channels as usize]);
        values = values.chunks(2).map(|pair| ir.op(Op::Mix, &[pair[0], pair[1], amount])).collect();
    }
    let doubled = with(ir, Op::Multiply, values[0], 2.0 / (PERIOD - 1.0));
    with(ir, Op::Subtract, doubled, 1.0)
}

/// Maps whole numbers to whole numbers below the period, with no pattern to see.
fn scramble(ir: &mut Builder, key: Temp) -> Temp {
    let start = wrap(ir, key);
    [433.0, 757.0].into_iter().fold(start, |value, offset| {
        let shifted = with(ir, Op::Add, value, offset);
        let product = ir.op(Op::Multiply, &[value, shifted]);
        let mixed = ir.op(Op::Add, &[product, start]);
        wrap(ir, mixed)
    })
}

/// The remainder by the period. The half keeps an inexact division on the right side of a multiple.
fn wrap(ir: &mut Builder, value: Temp) -> Temp {
    let centred = with(ir, Op::Add, value, 0.5);
    let quotient = with(ir, Op::Divide, centred, PERIOD);
    let whole = ir.op(Op::Floor, &[quotient]);
    let multiple = with(ir, Op::Multiply, whole, PERIOD);
    ir.op(Op::Subtract, &[value, multiple])
}
