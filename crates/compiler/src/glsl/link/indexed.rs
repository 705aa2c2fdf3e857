//! The large inputs that a geometry stage indexes by computed numbers.
//!
//! Other inputs are copied into variables at the start. These would make arrays that no driver keeps in registers, and
//! that some take half a minute to compile, so each load reads the host's vertices instead.

use rustc_hash::FxHashMap;

use super::Draft;
use super::varyings::Packing;
use crate::ir::{self, Builder, Expression, Op, Place, Scalar, Statement, Step, Temp, Type, VariableId};
use crate::slot::varying;

/// How many scalars an input can have in all its vertices, and still be copied.
const MOST_COPIED: u32 = 48;

/// Where a variable lies in a vertex. Its scalars follow each other.
#[derive(Clone, Copy)]
struct Home {
    /// Counted in scalars from slot 0.
    start: u32,
    keeps_bits: bool,
}

/// Returns the inputs that need no copy any more.
pub fn read_in_place(draft: &mut Draft, packing: &Packing) -> Vec<VariableId> {
    let mut indexed = Vec::new();
    draft.walk(|statement| {
        let Statement::Let(_, Expression::Load(place)) = statement else { return };
        let is_computed = |step: &Step| matches!(step, Step::Dynamic(it) if draft.ir.module.constant(*it).is_none());
        indexed.extend(place.path.iter().any(is_computed).then_some(place.variable));
    });
    let mut homes = FxHashMap::default();
    for (start, wire) in (4 * varying::USER as u32..).zip(packing.slots.iter().flat_map(|slot| &slot.wires)) {
        if let Some(variable) = wire.read.filter(|variable| wire.index == 0 && indexed.contains(variable))
            && draft.member(variable).ty.components() > MOST_COPIED
        {
            homes.insert(variable, Home { start, keeps_bits: draft.member(variable).global.keeps_bits });
        }
    }

    let ir = &mut draft.ir;
    let mut functions = std::mem::take(&mut ir.module.functions);
    for function in functions.iter_mut().filter(|_| !homes.is_empty()) {
        ir::rewrite(function, &mut |block| {
            let outer = std::mem::take(&mut ir.block);
            for statement in block.drain(..) {
                match statement {
                    Statement::Let(temp, Expression::Load(place)) if homes.contains_key(&place.variable) => {
                        load(ir, homes[&place.variable], &place);
                        if let Some(Statement::Let(value, _)) = ir.block.last_mut() {
                            *value = temp;
                        }
                    }
                    other => ir.push(other),
                }
            }
            *block = std::mem::replace(&mut ir.block, outer);
        });
    }
    ir.module.functions = functions;
    homes.into_keys().collect()
}

fn with(ir: &mut Builder, op: Op, value: Temp, constant: u32) -> Temp {
    let constant = ir.int(constant as i32);
    ir.op(op, &[value, constant])
}

fn index_into(ir: &mut Builder, ty: &Type, step: Step) -> Temp {
    let index = match step {
        Step::Constant(index) => ir.int(index as i32),
        Step::Dynamic(index) => index,
    };
    let index = with(ir, Op::Max, index, 0);
    with(ir, Op::Min, index, ty.parts() - 1)
}

/// The last statement that it adds computes the value.
fn load(ir: &mut Builder, home: Home, place: &Place) -> Temp {
    let all = ir.module.variables[place.variable.0 as usize].ty.clone();
    let Some((&first, steps)) = place.path.split_first() else {
        let vertices: Vec<_> = (0..all.parts()).map(|nth| load(ir, home, &place.then(Step::Constant(nth)))).collect();
        return ir.compose(all, &vertices);
    };
    let (vertex, mut ty, mut at) = (index_into(ir, &all, first), all.part(0), ir.int(home.start as i32));
    for &step in steps {
        (at, ty) = match step {
            Step::Constant(index) => (with(ir, Op::Add, at, ty.part_range(index).start as u32), ty.part(index)),
            Step::Dynamic(_) => {
                let index = index_into(ir, &ty, step);
                let offset = with(ir, Op::Multiply, index, ty.part(0).components());
                (ir.op(Op::Add, &[at, offset]), ty.part(0))
            }
        };
    }
    value_at(ir, home, ty, vertex, at)
}

fn value_at(ir: &mut Builder, home: Home, ty: Type, vertex: Temp, at: Temp) -> Temp {
    let Type::Scalar(scalar) = ty else {
        let part = |index| {
            let at = with(ir, Op::Add, at, ty.part_range(index).start as u32);
            value_at(ir, home, ty.part(index), vertex, at)
        };
        let parts: Vec<_> = (0..ty.parts()).map(part).collect();
        return ir.compose(ty, &parts);
    };
    let (slot, component) = (with(ir, Op::ShiftRight, at, 2), with(ir, Op::And, at, 3));
    let register = ir.compute(Type::VEC4, Expression::VertexInput { vertex, slot });
    let value = match ir.module.constant(component).map(|value| value.words[0]) {
        Some(component) => ir.extract(register, component),
        None => (1..4).fold(ir.extract(register, 0), |other, candidate| {
            let (is_it, own) = (with(ir, Op::Equal, component, candidate), ir.extract(register, candidate));
            ir.op(Op::Select, &[is_it, own, other])
        }),
    };
    match scalar {
        Scalar::Float => value,
        _ if home.keeps_bits && scalar.is_integer() => ir.op(Op::Reinterpret(scalar), &[value]),
        _ => ir.op(Op::Convert(scalar), &[value]),
    }
}
