//! Turns a stage's reads of uniform variables into reads of parameters and samplers, and lists those.

use rustc_hash::FxHashMap;

use super::blocks::Members;
use super::uniforms::Layout;
use super::{Draft, Shared, tables};
use crate::glsl::bounds;
use crate::glsl::dialect::Version;
use crate::glsl::log::{Result, bail};
use crate::glsl::syntax::Storage;
use crate::glsl::unit::{Builtin, slots};
use crate::ir::{
    self, Access, Builder, Expression, Op, Place, SamplerKind, Statement, Step, Temp, Type, Value, VariableId,
};
use crate::{Interface, Limits, Parameter, Sampler, SamplerSource, StateVar, Uses};

/// Where the slots of a uniform come from.
#[derive(Clone, Copy)]
enum Source<'a> {
    Storage(u32),
    State(&'a [(StateVar, u8)]),
    Table(&'a [[u32; 4]]),
}

impl Source<'_> {
    /// The parameter that holds a slot, and the component at which the value starts there.
    fn slot(self, slot: u32) -> (Parameter, u8) {
        match self {
            Source::Storage(first) => (Parameter::Uniform(first + slot), 0),
            Source::State(slots) => (Parameter::State(slots[slot as usize].0), slots[slot as usize].1),
            Source::Table(slots) => (Parameter::Constant(slots[slot as usize]), 0),
        }
    }
}

/// A part of a uniform.
#[derive(Clone, Copy)]
struct Address<'a> {
    variable: VariableId,
    source: Source<'a>,
    /// Its first slot within the variable, were every dynamic index zero.
    slot: u32,
    /// The slots that dynamic indices add, and the most that they can add.
    offset: Option<(Temp, u32)>,
}

struct Binder<'a> {
    ir: &'a mut Builder,
    interface: &'a mut Interface,
    indices: FxHashMap<Parameter, u32>,
    /// The first parameter of each variable that is there whole, as dynamic indices need.
    runs: FxHashMap<VariableId, u32>,
    image_units: usize,
}

pub fn bind(draft: &mut Draft, layout: &Layout, members: &Members, limits: &Limits) -> Result<()> {
    let is_read = |shared: &&Shared| shared.active && shared.global.qualifiers.storage == Storage::Uniform;
    let is_uniform = |shared: &&Shared| is_read(shared) && shared.global.block.is_none();
    let in_blocks = draft.globals.iter().filter(is_read);
    let in_blocks: FxHashMap<_, _> =
        in_blocks.filter_map(|shared| Some((shared.variable, *members.get(&shared.global.name)?))).collect();
    let taken = draft.globals.iter().filter(is_uniform).map(|shared| slots(&shared.ty) as usize).sum();
    let tables = tables::take(draft, taken);
    let sources: FxHashMap<_, _> = draft
        .globals
        .iter()
        .filter(is_uniform)
        .map(|shared| match &shared.global.builtin {
            Some(Builtin::State(slots)) => (shared.variable, Source::State(slots)),
            _ => (shared.variable, Source::Storage(layout[&shared.global.name])),
        })
        .chain(tables.iter().map(|(variable, slots)| (*variable, Source::Table(slots))))
        .collect();
    let mut functions = std::mem::take(&mut draft.ir.module.functions);
    let entry = std::mem::take(&mut draft.ir.block);
    let mut binder = Binder {
        ir: &mut draft.ir,
        interface: &mut draft.interface,
        indices: FxHashMap::default(),
        runs: FxHashMap::default(),
        image_units: limits.image_units as usize,
    };
    // Runs come first, so that single reads can share their parameters.
    for function in &functions {
        ir::walk(function, &mut |statement| {
            if let Statement::Let(_, Expression::Load(place)) = statement
                && let Some(&source) = sources.get(&place.variable)
            {
                binder.reserve_run(place, source);
            }
        });
    }
    let most_temporaries = binder.ir.module.temporaries.len() + bounds::INLINED_STATEMENTS as usize;
    let mut replaced = FxHashMap::default();
    for function in &mut functions {
        ir::rewrite(function, &mut |block| {
            for statement in std::mem::take(block) {
                match statement {
                    _ if binder.ir.module.temporaries.len() >= most_temporaries => {}
                    Statement::Let(temp, Expression::Load(place)) if sources.contains_key(&place.variable) => {
                        replaced.insert(temp, binder.load(&place, sources[&place.variable]));
                    }
                    Statement::Let(temp, Expression::Load(place))
                        if cfg!(feature = "gl3") && in_blocks.contains_key(&place.variable) =>
                    {
                        replaced.insert(temp, in_blocks[&place.variable].load(binder.ir, binder.interface, &place));
                    }
                    other => binder.ir.push(other),
                }
            }
            std::mem::swap(block, &mut binder.ir.block);
        });
        ir::rewrite(function, &mut |block| {
            for operand in block.iter_mut().flat_map(Statement::operands_mut) {
                *operand = replaced.get(operand).copied().unwrap_or(*operand);
            }
        });
    }
    (draft.ir.module.functions, draft.ir.block) = (functions, entry);
    in_blocks.keys().for_each(|variable| draft.ir.module.variables[variable.0 as usize].ty = Type::BOOL);

    let (kind, parameters) = (draft.kind, draft.interface.parameters.len());
    if draft.ir.module.temporaries.len() >= most_temporaries {
        bail!(None, "the {kind} stage takes more than {} operations to read its uniforms", bounds::INLINED_STATEMENTS);
    } else if parameters > bounds::PARAMETERS {
        bail!(None, "the uniforms of the {kind} stage take {parameters} vectors, and there are {}", bounds::PARAMETERS);
    } else if draft.interface.samplers.len() > limits.image_units as usize {
        bail!(None, "the {kind} stage uses more than {} samplers", limits.image_units);
    }
    note_uses(draft);
    Ok(())
}

/// A sampler that is not a constant may be any of its type.
fn note_uses(draft: &mut Draft) {
    let (module, mut samplers) = (&draft.ir.module, std::mem::take(&mut draft.interface.samplers));
    draft.walk(|statement| {
        let (sampler, access) = match statement {
            Statement::Let(_, Expression::Sample { sampler, .. }) => (*sampler, None),
            Statement::Let(_, Expression::Texture(access, operands)) => (operands[0], Some(*access)),
            _ => return,
        };
        for (index, listed) in (0..).zip(&mut samplers) {
            let has_type = *module.type_of(sampler) == Type::Sampler((*listed).into());
            if module.constant(sampler).map_or(has_type, |known| known.words[0] == index) {
                let uses = &mut listed.uses;
                uses.scalar_shadow = listed.shadow && draft.version >= Version::V130;
                match access {
                    None => uses.filters = true,
                    Some(Access::Fetch) => uses.fetches = true,
                    Some(Access::Size) => uses.measures = true,
                    Some(_) => (uses.filters, uses.offsets) = (true, true),
                }
            }
        }
    });
    draft.interface.samplers = samplers;
}

/// Applies an operation to an `int` and a constant.
pub fn with(ir: &mut Builder, op: Op, value: Temp, constant: u32) -> Temp {
    let constant = ir.int(constant as i32);
    ir.op(op, &[value, constant])
}

/// A component of a vector, or a column of a matrix.
pub fn component(ir: &mut Builder, whole: Temp, step: Step) -> Temp {
    match step {
        Step::Constant(index) => ir.extract(whole, index),
        Step::Dynamic(index) => {
            let first = ir.extract(whole, 0);
            (1..ir.module.type_of(whole).parts()).fold(first, |earlier, position| {
                let (reached, part) = (with(ir, Op::GreaterEqual, index, position), ir.extract(whole, position));
                ir.op(Op::Select, &[reached, part, earlier])
            })
        }
    }
}

impl Binder<'_> {
    fn reserve_run(&mut self, place: &Place, source: Source) {
        let whole = self.ir.module.variables[place.variable.0 as usize].ty.clone();
        let (mut ty, mut dynamic) = (whole.clone(), false);
        for step in &place.path {
            dynamic |= matches!(step, Step::Dynamic(_)) && !matches!(ty, Type::Vector(..));
            ty = ty.part(if let Step::Constant(index) = step { *index } else { 0 });
        }
        if dynamic && !matches!(ty, Type::Sampler(_)) && !self.runs.contains_key(&place.variable) {
            let parameters = &mut self.interface.parameters;
            self.runs.insert(place.variable, parameters.len() as u32);
            for (parameter, _) in (0..slots(&whole)).map(|slot| source.slot(slot)) {
                self.indices.insert(parameter, parameters.len() as u32);
                parameters.push(parameter);
            }
        }
    }

    fn load(&mut self, place: &Place, source: Source) -> Temp {
        let mut address = Address { variable: place.variable, source, slot: 0, offset: None };
        let mut ty = self.ir.module.variables[place.variable.0 as usize].ty.clone();
        for &step in &place.path {
            match step {
                _ if matches!(ty, Type::Vector(..)) => {
                    let vector = self.value(&ty, address);
                    return component(self.ir, vector, step);
                }
                Step::Constant(index) => {
                    address.slot += match &ty {
                        Type::Struct(record) => {
                            record.fields[..index as usize].iter().map(|field| slots(&field.ty)).sum()
                        }
                        _ => index * slots(&ty.part(0)),
                    };
                    ty = ty.part(index);
                }
                Step::Dynamic(index) => {
                    let (last, stride) = (ty.parts() - 1, slots(&ty.part(0)));
                    let steps = [(Op::Max, 0), (Op::Min, last), (Op::Multiply, stride)];
                    let offset =
                        steps.into_iter().fold(index, |value, (op, constant)| with(self.ir, op, value, constant));
                    address.offset = Some(match address.offset {
                        Some((outer, most)) => (self.ir.op(Op::Add, &[outer, offset]), most + last * stride),
                        None => (offset, last * stride),
                    });
                    ty = ty.part(0);
                }
            }
        }
        self.value(&ty, address)
    }

    fn value(&mut self, ty: &Type, mut address: Address) -> Temp {
        match *ty {
            Type::Scalar(_) | Type::Vector(..) => self.parameter(ty, address),
            Type::Sampler(kind) => self.sampler(kind, address),
            _ => {
                let mut parts = Vec::new();
                for part in (0..ty.parts()).map(|index| ty.part(index)) {
                    parts.push(self.value(&part, address));
                    address.slot += slots(&part);
                }
                self.ir.compose(ty.clone(), &parts)
            }
        }
    }

    fn parameter(&mut self, ty: &Type, address: Address) -> Temp {
        let (parameter, component) = address.source.slot(address.slot);
        let index = match address.offset {
            Some((offset, _)) => with(self.ir, Op::Add, offset, self.runs[&address.variable] + address.slot),
            None => {
                let parameters = &mut self.interface.parameters;
                let index = self.indices.entry(parameter).or_insert_with(|| {
                    parameters.push(parameter);
                    parameters.len() as u32 - 1
                });
                self.ir.int(*index as i32)
            }
        };
        if component == 0 {
            return self.ir.compute(ty.clone(), Expression::Parameter(index));
        }
        let whole = self.ir.compute(Type::VEC4, Expression::Parameter(index));
        self.ir.extract(whole, component.into())
    }

    fn sampler(&mut self, kind: SamplerKind, address: Address) -> Temp {
        let mut chosen = self.list_sampler(kind, address.source, address.slot);
        if let Some((offset, most)) = address.offset {
            let whole = self.ir.module.variables[address.variable.0 as usize].ty.clone();
            for extra in (1..=most).filter(|extra| *slot_type(&whole, address.slot + extra) == Type::Sampler(kind)) {
                if self.interface.samplers.len() > self.image_units {
                    break;
                }
                let candidate = self.list_sampler(kind, address.source, address.slot + extra);
                let hit = with(self.ir, Op::Equal, offset, extra);
                chosen = self.ir.op(Op::Select, &[hit, candidate, chosen]);
            }
        }
        chosen
    }

    fn list_sampler(&mut self, kind: SamplerKind, source: Source, slot: u32) -> Temp {
        let Source::Storage(first) = source else { unreachable!("no built-in uniform is a sampler") };
        let (SamplerKind { dimension, shadow, numeric }, source) = (kind, SamplerSource::Uniform(first + slot));
        let sampler = Sampler { source, dimension, shadow, numeric, uses: Uses::default() };
        let samplers = &mut self.interface.samplers;
        let index = samplers.iter().position(|listed| *listed == sampler).unwrap_or(samplers.len());
        // One too many is enough to fail the link.
        if index == samplers.len() && index <= self.image_units {
            samplers.push(sampler);
        }
        self.ir.constant(Value { ty: Type::Sampler(kind), words: vec![index as u32] })
    }
}

/// The type, neither an array nor a struct, that takes up a slot of `ty`.
fn slot_type(ty: &Type, mut slot: u32) -> &Type {
    match ty {
        Type::Array(element, _) => slot_type(element, slot % slots(element)),
        Type::Struct(record) => {
            for field in &record.fields {
                match slot.checked_sub(slots(&field.ty)) {
                    Some(rest) => slot = rest,
                    None => return slot_type(&field.ty, slot),
                }
            }
            ty
        }
        _ => ty,
    }
}
