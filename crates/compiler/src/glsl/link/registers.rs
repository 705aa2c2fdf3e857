//! Builds a stage's entry point: it fills the input variables from registers, runs the shader, and writes the outputs.

use rustc_hash::FxHashMap;

use super::Draft;
use super::varyings::Packing;
use crate::ShaderKind;
use crate::glsl::builtin::math;
use crate::glsl::unit::Builtin;
use crate::ir::{Builder, Expression, FunctionId, Op, Place, Scalar, Statement, Step, Temp, Type, Value, VariableId};
use crate::slot::{Mask, attribute, varying};

/// A built-in variable, or an element of one, that the stage uses.
struct Register {
    place: Place,
    slot: usize,
    centroid: bool,
}

pub fn bind(draft: &mut Draft, attributes: &[(VariableId, u32)], packing: &Packing) {
    let (inputs, outputs) = builtins(draft);
    for register in inputs {
        read(draft, register);
    }
    for &(variable, location) in attributes {
        let ty = draft.ir.module.place_type(&variable.into());
        let places = match ty {
            Type::Matrix { columns, .. } => {
                (0..columns).map(|index| Place::from(variable).then(Step::Constant(index))).collect()
            }
            _ => vec![variable.into()],
        };
        for (index, place) in (location as usize..).zip(places) {
            read(draft, Register { place, slot: attribute::generic(index), centroid: false });
        }
    }
    match draft.kind {
        // A shader that sets only `gl_TexCoord[0].xy` still expects the fixed-function stage to divide by one.
        ShaderKind::Vertex | ShaderKind::Geometry => {
            let initial = draft.ir.constant(Value::floats(&[0.0, 0.0, 0.0, 1.0]));
            for Register { place, .. } in &outputs {
                if draft.ir.module.place_type(place) == Type::VEC4 {
                    draft.ir.store(place.clone(), initial);
                }
            }
        }
        ShaderKind::Fragment => unpack(draft, packing),
    }
    draft.ir.push(Statement::Call(FunctionId(draft.ir.module.functions.len() as u32 - 1)));
    for Register { place, slot, .. } in outputs {
        let value = draft.ir.load(place);
        let value = widen(&mut draft.ir, value);
        write(draft, slot, value);
    }
    if draft.kind == ShaderKind::Vertex {
        pack(draft, packing);
    }
}

/// A scalar is repeated, and a vector is filled out from (0, 0, 0, 1).
fn widen(ir: &mut Builder, value: Temp) -> Temp {
    match *ir.module.type_of(value) {
        Type::Vector(_, size @ ..4) => {
            let rest = ir.constant(Value::floats(&[0.0, 0.0, 0.0, 1.0][size as usize..]));
            ir.compose(Type::VEC4, &[value, rest])
        }
        _ => ir.splat(value, 4),
    }
}

/// Registers hold floats, whatever the variable does.
fn convert(ir: &mut Builder, value: Temp, to: Option<Scalar>) -> Temp {
    match to {
        Some(scalar) if ir.module.type_of(value).scalar() != to => ir.op(Op::Convert(scalar), &[value]),
        _ => value,
    }
}

/// The built-in inputs that the stage reads, and the outputs that it writes.
fn builtins(draft: &Draft) -> (Vec<Register>, Vec<Register>) {
    let (mut loaded, mut stored) = (FxHashMap::<VariableId, Mask>::default(), FxHashMap::default());
    draft.walk(|statement| {
        let (elements, place) = match statement {
            Statement::Let(_, Expression::Load(place)) => (&mut loaded, place),
            Statement::Store(place, _) => (&mut stored, place),
            _ => return,
        };
        *elements.entry(place.variable).or_default() |= match place.path.first() {
            Some(&Step::Constant(index)) => 1_u64.checked_shl(index).unwrap_or(0),
            _ => Mask::MAX,
        };
    });
    let (mut inputs, mut outputs) = (Vec::new(), Vec::new());
    for shared in &draft.globals {
        let (registers, slot, used) = match shared.global.builtin {
            Some(Builtin::Input(slot, _)) => (&mut inputs, slot, loaded.get(&shared.variable)),
            Some(Builtin::Output(slot, _)) => (&mut outputs, slot, stored.get(&shared.variable)),
            _ => continue,
        };
        let (place, centroid) = (Place::from(shared.variable), shared.global.qualifiers.centroid);
        match (&shared.ty, used) {
            (Type::Array(_, length), Some(used)) => {
                let element = |index| Register {
                    place: place.then(Step::Constant(index)),
                    slot: slot + index as usize,
                    centroid,
                };
                registers.extend((0..*length).filter(|index| used >> index & 1 == 1).map(element));
            }
            _ if used.is_some() || shared.global.name == "gl_Position" => {
                registers.push(Register { place, slot, centroid })
            }
            _ => {}
        }
    }
    (inputs, outputs)
}

fn input(draft: &mut Draft, slot: usize) -> Temp {
    draft.interface.inputs |= 1 << slot;
    draft.ir.compute(Type::VEC4, Expression::Input(slot))
}

fn read(draft: &mut Draft, Register { place, slot, centroid }: Register) {
    draft.interface.centroid |= Mask::from(centroid) << slot;
    let ty = draft.ir.module.place_type(&place);
    let register = input(draft, slot);
    let value = draft.ir.swizzle(register, &[0, 1, 2, 3][..ty.components() as usize]);
    let value = convert(&mut draft.ir, value, ty.scalar());
    draft.ir.store(place, value);
}

fn write(draft: &mut Draft, slot: usize, value: Temp) {
    draft.interface.outputs |= 1 << slot;
    draft.ir.push(Statement::Output(slot, value));
}

/// The place of the `index`th float of a variable, if it has so many.
fn float_at(ir: &Builder, variable: VariableId, mut index: u32) -> Option<Place> {
    let mut place = Place::from(variable);
    let mut ty = ir.module.place_type(&place);
    if index >= ty.components() {
        return None;
    }
    while ty.parts() > 0 {
        let part = (0..ty.parts()).find(|&part| ty.part_range(part).contains(&(index as usize)))?;
        index -= ty.part_range(part).start as u32;
        place.path.push(Step::Constant(part));
        ty = ty.part(part);
    }
    Some(place)
}

fn pack(draft: &mut Draft, packing: &Packing) {
    let zero = draft.ir.float(0.0);
    for (slot, floats) in (varying::USER..).zip(packing.slots()) {
        let mut components = [zero; 4];
        for (component, (varying, index)) in components.iter_mut().zip(floats) {
            if let Some(place) = float_at(&draft.ir, varying.written, index) {
                let value = draft.ir.load(place);
                *component = convert(&mut draft.ir, value, Some(Scalar::Float));
            }
        }
        let value = draft.ir.compose(Type::VEC4, &components);
        write(draft, slot, value);
    }
}

fn unpack(draft: &mut Draft, packing: &Packing) {
    draft.interface.centroid |= packing.centroid_slots();
    for (slot, floats) in (varying::USER..).zip(packing.slots()) {
        let register = input(draft, slot);
        for (component, (varying, index)) in (0..).zip(floats) {
            if let Some(place) = float_at(&draft.ir, varying.read, index) {
                let (mut value, scalar) =
                    (draft.ir.extract(register, component), draft.ir.module.place_type(&place).scalar());
                if scalar != Some(Scalar::Float) {
                    // Interpolating equal values does not give them back exactly.
                    value = math::with(&mut draft.ir, Op::Add, value, 0.5);
                    value = draft.ir.op(Op::Floor, &[value]);
                }
                let value = convert(&mut draft.ir, value, scalar);
                draft.ir.store(place, value);
            }
        }
    }
}
