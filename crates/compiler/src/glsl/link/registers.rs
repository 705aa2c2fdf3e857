//! Builds a stage's entry point: it fills the input variables from registers, runs the shader, and writes the outputs.
//! A geometry stage writes them for each vertex that it emits.

use rustc_hash::FxHashMap;

use super::varyings::{Packing, scalar_at};
use super::{Draft, indexed};
use crate::ShaderKind;
use crate::glsl::builtin::math;
use crate::glsl::syntax::{Interpolation, Qualifiers};
use crate::glsl::unit::Builtin;
use crate::ir::{
    self, Builder, Counter, Expression, FunctionId, Op, Place, Scalar, Statement, Step, Temp, Type, Value, VariableId,
};
use crate::slot::{Mask, attribute, varying};

/// A built-in variable or an attribute that the stage uses, or an element or a column of one.
struct Register {
    variable: VariableId,
    path: Vec<Step>,
    slot: usize,
    /// Where it starts in the slot.
    component: u8,
    qualifiers: Qualifiers,
    keeps_bits: bool,
}

impl Register {
    /// The inputs of a geometry stage have an element for each `vertex`.
    fn place(&self, vertex: Option<u32>) -> Place {
        place(self.variable, vertex, &self.path)
    }
}

fn place(variable: VariableId, vertex: Option<u32>, path: &[Step]) -> Place {
    Place { variable, path: vertex.map(Step::Constant).into_iter().chain(path.iter().copied()).collect() }
}

/// `taken` is what the stage before gives this one, and `given` what this one gives the next.
pub fn bind(draft: &mut Draft, attributes: &[(VariableId, u32)], taken: &Packing, given: &Packing) {
    let (mut inputs, outputs) = builtins(draft);
    inputs.extend(attributes.iter().flat_map(|&(variable, location)| generic(draft, variable, location)));
    let vertices = draft.interface.geometry.map(|layout| layout.input.vertices());
    let uncopied =
        vertices.filter(|_| cfg!(feature = "gl3")).map_or(Vec::new(), |_| indexed::read_in_place(draft, taken));
    for vertex in vertices.map_or(vec![None], |count| (0..count).map(Some).collect()) {
        inputs.iter().for_each(|register| read(draft, register, vertex));
        unpack(draft, taken, vertex, &uncopied);
    }
    if cfg!(feature = "gl3") {
        count(draft);
    }
    // A shader that sets only `gl_TexCoord[0].xy` still expects the fixed-function stage to divide by one.
    if draft.kind != ShaderKind::Fragment {
        let initial = draft.ir.constant(Value::floats(&[0.0, 0.0, 0.0, 1.0]));
        for place in outputs.iter().map(|register| register.place(None)) {
            if draft.ir.module.place_type(&place) == Type::VEC4 {
                draft.ir.store(place, initial);
            }
        }
    }
    let mut entry = std::mem::take(&mut draft.ir.block);
    write_builtins(draft, &outputs);
    pack(draft, given);
    if cfg!(feature = "gl3") && vertices.is_some() {
        write_at_each_vertex(&mut draft.ir);
    }
    entry.push(Statement::Call(FunctionId(draft.ir.module.functions.len() as u32 - 1)));
    draft.ir.block.splice(..0, entry);
}

/// Makes a first function of the current block, which `EmitVertex` calls.
fn write_at_each_vertex(ir: &mut Builder) {
    for function in &mut ir.module.functions {
        ir::rewrite(function, &mut |block| {
            for statement in block {
                match statement {
                    Statement::Call(callee) => callee.0 += 1,
                    Statement::EmitVertex => *statement = Statement::Call(FunctionId(0)),
                    _ => {}
                }
            }
        });
    }
    ir.push(Statement::EmitVertex);
    ir.module.functions.insert(0, std::mem::take(&mut ir.block));
}

/// Sets the variables that hold the numbers of the vertex, the instance and the primitive.
fn count(draft: &mut Draft) {
    for shared in draft.globals.iter().filter(|shared| shared.active) {
        let Some(Builtin::Counter(counter)) = shared.global.builtin else { continue };
        *match counter {
            Counter::Vertex => &mut draft.interface.vertex_id,
            Counter::Instance => &mut draft.interface.instance_id,
            Counter::Primitive => &mut draft.interface.primitive_id,
        } = true;
        let number = draft.ir.compute(Type::INT, Expression::Counter(counter));
        draft.ir.store(shared.variable, number);
    }
}

fn convert(ir: &mut Builder, value: Temp, to: Scalar) -> Temp {
    if ir.module.type_of(value).scalar() == Some(to) { value } else { ir.op(Op::Convert(to), &[value]) }
}

/// Registers are floats by type, whatever their bits mean.
fn reinterpret(ir: &mut Builder, value: Temp, to: Scalar) -> Temp {
    if ir.module.type_of(value).scalar() == Some(to) { value } else { ir.op(Op::Reinterpret(to), &[value]) }
}

/// The built-in inputs that the stage reads, and the outputs that it writes.
fn builtins(draft: &Draft) -> (Vec<Register>, Vec<Register>) {
    let (mut loaded, mut stored) = (FxHashMap::<VariableId, Mask>::default(), FxHashMap::default());
    draft.walk(|statement| {
        let (elements, place, depth) = match statement {
            Statement::Let(_, Expression::Load(place)) => (&mut loaded, place, draft.interface.geometry.iter().count()),
            Statement::Store(place, _) => (&mut stored, place, 0),
            _ => return,
        };
        *elements.entry(place.variable).or_default() |= match place.path.get(depth) {
            Some(&Step::Constant(index)) => 1_u64.checked_shl(index).unwrap_or(0),
            _ => Mask::MAX,
        };
    });
    let (mut inputs, mut outputs) = (Vec::new(), Vec::new());
    for shared in &draft.globals {
        let (variable, global) = (shared.variable, &shared.global);
        let (registers, ty, slot, used) = match global.builtin {
            Some(Builtin::Input(slot, _)) => (&mut inputs, draft.input_type(shared), slot, loaded.get(&variable)),
            Some(Builtin::Output(slot, _)) if shared.captured || global.name == "gl_Position" => {
                (&mut outputs, shared.ty.clone(), slot, Some(&Mask::MAX))
            }
            Some(Builtin::Output(slot, _)) => (&mut outputs, shared.ty.clone(), slot, stored.get(&variable)),
            _ => continue,
        };
        let Some(used) = used else { continue };
        let (qualifiers, keeps_bits) = (global.qualifiers, global.keeps_bits);
        let register = |path, slot, component| Register { variable, path, slot, component, qualifiers, keeps_bits };
        let Type::Array(_, length) = ty else {
            registers.push(register(Vec::new(), slot, 0));
            continue;
        };
        let in_slot = if slot == varying::CLIP_DISTANCES { 4 } else { 1 };
        let element = |at| register(vec![Step::Constant(at)], slot + (at / in_slot) as usize, (at % in_slot) as u8);
        registers.extend((0..length).filter(|index| used >> index & 1 == 1).map(element));
    }
    (inputs, outputs)
}

/// The registers of an attribute of the shader's own: one for each scalar, vector and column.
fn generic(draft: &Draft, variable: VariableId, location: u32) -> Vec<Register> {
    let shared = draft.member(variable);
    let (mut ty, mut paths) = (shared.ty.clone(), vec![Vec::new()]);
    while let Type::Array(..) | Type::Matrix { .. } = ty {
        let longer = |path: Vec<Step>| (0..ty.parts()).map(move |index| [&path[..], &[Step::Constant(index)]].concat());
        paths = paths.into_iter().flat_map(longer).collect();
        ty = ty.part(0);
    }
    let (qualifiers, keeps_bits) = (Qualifiers::default(), shared.global.keeps_bits);
    let register = |(index, path)| Register {
        variable,
        path,
        slot: attribute::generic(index),
        component: 0,
        qualifiers,
        keeps_bits,
    };
    (location as usize..).zip(paths).map(register).collect()
}

fn input(draft: &mut Draft, slot: usize, vertex: Option<u32>) -> Temp {
    draft.interface.inputs |= 1 << slot;
    let ir = &mut draft.ir;
    let of_vertex = |vertex| Expression::VertexInput { vertex: ir.int(vertex as i32), slot: ir.int(slot as i32) };
    let expression = vertex.map_or(Expression::Input(slot), of_vertex);
    ir.compute(Type::VEC4, expression)
}

fn note_interpolation(draft: &mut Draft, slot: usize, interpolation: Option<Interpolation>, centroid: bool) {
    if draft.kind == ShaderKind::Fragment {
        let interface = &mut draft.interface;
        interface.centroid |= Mask::from(centroid) << slot;
        interface.flat |= Mask::from(interpolation == Some(Interpolation::Flat)) << slot;
        interface.noperspective |= Mask::from(interpolation == Some(Interpolation::NoPerspective)) << slot;
        interface.smooth |= Mask::from(interpolation == Some(Interpolation::Smooth) && slot < varying::USER) << slot;
    }
}

/// For attributes and colours.
fn note_numeric(draft: &mut Draft, slot: usize, scalar: Scalar) {
    draft.interface.signed |= Mask::from(scalar == Scalar::Int) << slot;
    draft.interface.unsigned |= Mask::from(scalar == Scalar::Uint) << slot;
}

fn read(draft: &mut Draft, register: &Register, vertex: Option<u32>) {
    let (Register { slot, qualifiers, .. }, place) = (register, register.place(vertex));
    note_interpolation(draft, *slot, qualifiers.interpolation, qualifiers.centroid);
    if (draft.kind, *slot) == (ShaderKind::Fragment, varying::POSITION) {
        draft.interface.origin_upper_left = qualifiers.layout.origin_upper_left;
        draft.interface.pixel_center_integer = qualifiers.layout.pixel_center_integer;
    }
    let (ty, whole) = (draft.ir.module.place_type(&place), input(draft, *slot, vertex));
    let value = draft.ir.swizzle(whole, &[0, 1, 2, 3][register.component.into()..][..ty.components() as usize]);
    let scalar = ty.scalar().unwrap_or(Scalar::Float);
    let value = if register.keeps_bits && scalar.is_integer() {
        if draft.kind == ShaderKind::Vertex {
            note_numeric(draft, *slot, scalar);
        }
        reinterpret(&mut draft.ir, value, scalar)
    } else {
        convert(&mut draft.ir, value, scalar)
    };
    draft.ir.store(place, value);
}

fn write(draft: &mut Draft, slot: usize, value: Temp) {
    draft.interface.outputs |= 1 << slot;
    draft.ir.push(Statement::Output(slot, value));
}

fn write_builtins(draft: &mut Draft, outputs: &[Register]) {
    let mut distances = None;
    for register in outputs {
        let value = draft.ir.load(register.place(None));
        if let Some(half @ 0..2) = register.slot.checked_sub(varying::CLIP_DISTANCES) {
            distances.get_or_insert_with(|| [[draft.ir.float(0.0); 4]; 2])[half][usize::from(register.component)] =
                value;
            continue;
        }
        if draft.kind == ShaderKind::Fragment {
            note_numeric(draft, register.slot, draft.ir.module.type_of(value).scalar().unwrap_or(Scalar::Float));
        }
        let value = widen(&mut draft.ir, value);
        let value = reinterpret(&mut draft.ir, value, Scalar::Float);
        write(draft, register.slot, value);
    }
    draft.interface.clip_distances = distances.is_some();
    for (slot, parts) in (varying::CLIP_DISTANCES..).zip(distances.into_iter().flatten()) {
        let value = draft.ir.compose(Type::VEC4, &parts);
        write(draft, slot, value);
    }
}

/// A scalar is repeated, and a vector is filled out from (0, 0, 0, 1).
fn widen(ir: &mut Builder, value: Temp) -> Temp {
    match *ir.module.type_of(value) {
        Type::Vector(scalar, size @ ..4) => {
            let rest = ir.constant(Value::floats(&[0.0, 0.0, 0.0, 1.0][size as usize..]));
            let rest = convert(ir, rest, scalar);
            ir.compose(Type::Vector(scalar, 4), &[value, rest])
        }
        _ => ir.splat(value, 4),
    }
}

fn pack(draft: &mut Draft, packing: &Packing) {
    for (slot, held) in (varying::USER..).zip(&packing.slots) {
        let mut components = [draft.ir.float(0.0); 4];
        for (component, wire) in components.iter_mut().zip(&held.wires) {
            if let Some((path, _)) = scalar_at(&draft.member(wire.written).ty, wire.index) {
                let value = draft.ir.load(place(wire.written, None, &path));
                let value = convert(&mut draft.ir, value, wire.scalar);
                *component = reinterpret(&mut draft.ir, value, Scalar::Float);
            }
        }
        let value = draft.ir.compose(Type::VEC4, &components);
        write(draft, slot, value);
    }
}

fn unpack(draft: &mut Draft, packing: &Packing, vertex: Option<u32>, uncopied: &[VariableId]) {
    for (slot, held) in (varying::USER..).zip(&packing.slots).filter(|(_, held)| held.wires[0].read.is_some()) {
        note_interpolation(draft, slot, Some(held.interpolation), held.centroid);
        let register = input(draft, slot, vertex);
        for (component, wire) in (0..).zip(&held.wires) {
            let Some(variable) = wire.read.filter(|variable| !uncopied.contains(variable)) else { continue };
            let Some((path, scalar)) = scalar_at(&draft.input_type(draft.member(variable)), wire.index) else {
                continue;
            };
            let value = draft.ir.extract(register, component);
            let mut value = reinterpret(&mut draft.ir, value, wire.scalar);
            if scalar != wire.scalar {
                // Interpolating equal values does not give them back exactly.
                value = math::with(&mut draft.ir, Op::Add, value, 0.5);
                value = draft.ir.op(Op::Floor, &[value]);
            }
            let value = convert(&mut draft.ir, value, scalar);
            draft.ir.store(place(variable, vertex, &path), value);
        }
    }
}
