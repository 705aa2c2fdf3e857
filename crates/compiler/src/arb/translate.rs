//! Turns a parsed program into a stage: registers, operands, results and what the options add.
//!
//! Between branches, a register is just the temporary that was last written to it.

use std::collections::{BTreeMap, HashMap};

use super::arithmetic;
use super::opcode::{Language, Opcode, Operands};
use super::syntax::{Binding, Condition, Destination, Fog, Instruction, Readable, Selector, Source, Syntax, Writable};
use crate::ir::{Builder, Expression, Op, Place, Scalar, Statement, Step, Temp, Type, Value, VariableId};
use crate::slot::{attribute, result, varying};
use crate::state::{CLIP_PLANES, Matrix, MatrixForm};
use crate::{Dimension, Interface, Parameter, ShaderKind, Stage, StateVar};

/// Where the elements of an array that a register indexes are.
#[derive(Clone, Copy)]
enum Layout {
    /// In consecutive parameters, from this one.
    Parameters(usize),
    /// In a variable, because some are constants.
    Variable(VariableId),
}

/// The range of 12-bit fixed point.
const FIXED_POINT: [f32; 2] = [-2.0, 2047.0 / 1024.0];

pub(super) struct Translator<'s> {
    pub syntax: &'s Syntax,
    pub builder: Builder,
    interface: Interface,
    parameter_indices: HashMap<Parameter, usize>,
    layouts: HashMap<usize, Layout>,
    /// Every register that has been written since the last branch.
    pub registers: BTreeMap<Writable, Temp>,
    /// Where registers are kept across branches.
    pub variables: BTreeMap<Writable, VariableId>,
}

pub(super) fn translate(syntax: &Syntax) -> Stage {
    let (language, is_invariant) = (syntax.language, syntax.options.position_invariant);
    let interface = Interface {
        broadcasts: language.kind() == ShaderKind::Fragment && !syntax.options.draw_buffers,
        clip_distances: language == Language::VertexOption && !is_invariant,
        origin_upper_left: syntax.options.origin_upper_left,
        pixel_center_integer: syntax.options.pixel_center_integer,
        nv_conventions: language.is_nv(),
        samplers: syntax.textures.clone(),
        ..Interface::default()
    };
    let mut translator = Translator {
        syntax,
        builder: Builder::default(),
        interface,
        parameter_indices: HashMap::new(),
        layouts: HashMap::new(),
        registers: BTreeMap::new(),
        variables: BTreeMap::new(),
    };
    // These come first, so that other reads of their elements share their parameters.
    for (index, array) in syntax.arrays.iter().enumerate().filter(|(_, array)| array.relative) {
        let layout = translator.lay_out(&array.elements);
        translator.layouts.insert(index, layout);
    }
    if syntax.entry > 0 || syntax.instructions.iter().any(Instruction::jumps) {
        translator.branching_program();
    } else {
        syntax.instructions.iter().for_each(|instruction| translator.instruction(instruction));
    }
    if is_invariant {
        translator.fixed_position();
    }
    // A state program has no position, and no other results.
    if translator.is_nv_vertex() && translator.registers.contains_key(&Writable::Result(varying::POSITION)) {
        translator.default_results();
    }
    translator.write_results();
    Stage::new(language.kind(), translator.builder.finish(), translator.interface)
}

impl Translator<'_> {
    fn is_nv_vertex(&self) -> bool {
        matches!(self.syntax.language, Language::NvVertex10 | Language::NvVertex11)
    }

    /// Any instruction but a jump.
    pub fn instruction(&mut self, instruction: &Instruction) {
        let Some(destination) = instruction.destination else {
            let condition = match instruction.sources.first() {
                Some(source) => {
                    let value = self.source(source, 4);
                    let negative = arithmetic::is_negative(&mut self.builder, value);
                    self.builder.op(Op::Any, &[negative])
                }
                None => self.any_passes(instruction.condition),
            };
            return self.discard_if(condition);
        };
        let mut value = self.result(instruction);
        if instruction.suffixes.saturate {
            value = arithmetic::clamp(&mut self.builder, value, 0.0, 1.0);
        }
        let passes = instruction.condition.map(|condition| self.passes(condition));
        if instruction.suffixes.sets_condition {
            self.write(Destination { register: Writable::Condition, ..destination }, passes, value);
        }
        self.write(destination, passes, value);
    }

    fn result(&mut self, &Instruction { opcode, suffixes, ref sources, texture, .. }: &Instruction) -> Temp {
        let (language, is_nv_vertex) = (self.syntax.language, self.is_nv_vertex());
        let size = if matches!(opcode.operands(language), Operands::Scalars(_)) { 1 } else { 4 };
        let mut operands: Vec<Temp> = sources.iter().map(|source| self.source(source, size)).collect();
        let b = &mut self.builder;
        if let Some(index) = texture {
            let sampler = self.syntax.textures[index];
            if !(language.is_nv() && sampler.dimension == Dimension::Cube) {
                operands[0] = arithmetic::compute(b, opcode, &operands);
            }
            return arithmetic::sample(b, opcode, &operands, index, sampler);
        }
        if suffixes.fixed_point {
            let [low, high] = FIXED_POINT;
            operands.iter_mut().for_each(|operand| *operand = arithmetic::clamp(b, *operand, low, high));
            let value = arithmetic::compute(b, opcode, &operands);
            return arithmetic::clamp(b, value, low, high);
        }
        // On NVIDIA's hardware zero times anything is zero, and programs rely on it to normalise a null vector. It
        // holds here because no result is infinite.
        if is_nv_vertex && opcode == Opcode::Log {
            let magnitude = b.op(Op::Abs, &operands);
            operands[0] = arithmetic::clamp(b, magnitude, f32::MIN_POSITIVE, f32::MAX);
        }
        let value = arithmetic::compute(b, opcode, &operands);
        match opcode {
            Opcode::Rcp | Opcode::Rsq | Opcode::Exp if is_nv_vertex => arithmetic::clamp(b, value, f32::MIN, f32::MAX),
            _ => value,
        }
    }

    /// Which components pass.
    fn passes(&mut self, Condition { test, swizzle }: Condition) -> Temp {
        let codes = self.register(Writable::Condition);
        let operands = [self.builder.swizzle(codes, &swizzle), self.vector([0.0; 4])];
        arithmetic::compare(&mut self.builder, test, &operands)
    }

    /// Whether any component passes. With no condition, all do.
    pub fn any_passes(&mut self, condition: Option<Condition>) -> Temp {
        let Some(condition) = condition else { return self.builder.constant(Value::bool(true)) };
        let passes = self.passes(condition);
        self.builder.op(Op::Any, &[passes])
    }

    fn discard_if(&mut self, condition: Temp) {
        self.builder.push(Statement::If { condition, accept: vec![Statement::Discard], reject: Vec::new() });
        self.interface.discards = true;
    }

    fn write(&mut self, Destination { register, mask }: Destination, passes: Option<Temp>, value: Temp) {
        if self.is_depth(register) && !mask[2] {
            return;
        }
        let mut value = self.builder.splat(value, 4);
        if let Some(passes) = passes {
            let old = self.register(register);
            value = self.builder.op(Op::Select, &[passes, value, old]);
        }
        if mask != [true; 4] {
            let old = self.register(register);
            value = self.select(mask, value, old);
        }
        self.registers.insert(register, value);
    }

    fn is_depth(&self, register: Writable) -> bool {
        self.syntax.language.kind() == ShaderKind::Fragment && register == Writable::Result(result::DEPTH)
    }

    /// What has not been written has NVIDIA's initial values. ARB programs may not rely on them, but do.
    pub fn register(&mut self, register: Writable) -> Temp {
        match (self.registers.get(&register), self.variables.get(&register), register) {
            (Some(&value), ..) => value,
            (_, Some(&variable), _) => self.builder.load(variable),
            (.., Writable::Parameter(index)) => self.binding(Binding::Variable(Parameter::Env(index as u32))),
            (.., Writable::Result(_)) => self.vector([0.0, 0.0, 0.0, 1.0]),
            _ => self.vector([0.0; 4]),
        }
    }

    fn vector(&mut self, components: [f32; 4]) -> Temp {
        self.builder.constant(Value::floats(&components))
    }

    fn select(&mut self, mask: [bool; 4], accept: Temp, reject: Temp) -> Temp {
        let mask = arithmetic::mask(&mut self.builder, mask);
        self.builder.op(Op::Select, &[mask, accept, reject])
    }

    /// The first `size` components of an operand.
    fn source(&mut self, source: &Source, size: usize) -> Temp {
        let register = match source.register {
            Readable::Register(register) => self.register(register),
            Readable::Attribute(slot) => self.input(slot),
            Readable::Parameter(binding) => self.binding(binding),
            Readable::Relative { array, address, component, offset } => {
                // An address register holds whole numbers as floats, so no value overflows before it is clamped.
                let address = self.register(Writable::Address(address));
                let terms = [self.builder.extract(address, component.into()), self.builder.float(offset as f32)];
                let index = self.builder.op(Op::Add, &terms);
                if self.is_nv_vertex() { self.nv_element(array, index) } else { self.element(array, index) }
            }
        };
        let b = &mut self.builder;
        let register = if source.absolute { b.op(Op::Abs, &[register]) } else { register };
        let negated = |b: &mut Builder, value, negate| if negate { b.op(Op::Negate, &[value]) } else { value };
        let components: Option<Vec<u8>> = source.swizzle[..size]
            .iter()
            .map(|selector| if let Selector::Component(component) = *selector { Some(component) } else { None })
            .collect();
        if let Some(components) = components.filter(|_| source.negate == [source.negate[0]; 4]) {
            let value = if components == [0, 1, 2, 3] { register } else { b.swizzle(register, &components) };
            return negated(b, value, source.negate[0]);
        }
        let parts = [0, 1, 2, 3].map(|index| {
            let value = match source.swizzle[index] {
                Selector::Component(component) => b.extract(register, component.into()),
                Selector::Zero => b.float(0.0),
                Selector::One => b.float(1.0),
            };
            negated(b, value, source.negate[index])
        });
        b.compose(Type::VEC4, &parts)
    }

    fn input(&mut self, slot: usize) -> Temp {
        self.interface.inputs |= 1 << slot;
        let value = self.builder.compute(Type::VEC4, Expression::Input(slot));
        let defined = match (self.syntax.language.kind(), slot) {
            _ if self.is_nv_vertex() => return value,
            (ShaderKind::Vertex, attribute::NORMAL) => [true, true, true, false],
            (ShaderKind::Vertex, attribute::FOG_COORD) | (ShaderKind::Fragment, varying::FOG_COORD) => {
                [true, false, false, false]
            }
            _ => return value,
        };
        let padding = self.vector([0.0, 0.0, 0.0, if self.syntax.language.is_nv() { 0.0 } else { 1.0 }]);
        self.select(defined, value, padding)
    }

    fn binding(&mut self, binding: Binding) -> Temp {
        match binding {
            Binding::Constant(bits) => self.vector(bits.map(f32::from_bits)),
            Binding::Variable(parameter) => {
                let index = self.parameter_indices.get(&parameter).copied().unwrap_or_else(|| self.append(parameter));
                let index = self.builder.int(index as i32);
                self.builder.compute(Type::VEC4, Expression::Parameter(index))
            }
        }
    }

    fn state(&mut self, state: StateVar) -> Temp {
        self.binding(Binding::Variable(Parameter::State(state)))
    }

    fn append(&mut self, parameter: Parameter) -> usize {
        let index = self.interface.parameters.len();
        self.interface.parameters.push(parameter);
        self.parameter_indices.insert(parameter, index);
        index
    }

    fn lay_out(&mut self, elements: &[Binding]) -> Layout {
        let variables: Option<Vec<Parameter>> = elements
            .iter()
            .map(|binding| if let Binding::Variable(parameter) = *binding { Some(parameter) } else { None })
            .collect();
        if let Some(parameters) = variables {
            let first = self.interface.parameters.len();
            for parameter in parameters {
                self.append(parameter);
            }
            return Layout::Parameters(first);
        }
        let ty = Type::array(Type::VEC4, elements.len() as u32);
        let values: Vec<Temp> = elements.iter().map(|&binding| self.binding(binding)).collect();
        let (variable, array) = (self.builder.variable(ty.clone(), true), self.builder.compose(ty, &values));
        self.builder.store(variable, array);
        Layout::Variable(variable)
    }

    /// An index outside the array is undefined, and reads the nearest element.
    fn element(&mut self, array: usize, index: Temp) -> Temp {
        let (b, last) = (&mut self.builder, self.syntax.arrays[array].elements.len() - 1);
        let index = arithmetic::clamp(b, index, 0.0, last as f32);
        let index = b.op(Op::Convert(Scalar::Int), &[index]);
        match self.layouts[&array] {
            Layout::Variable(variable) => b.load(Place::from(variable).then(Step::Dynamic(index))),
            Layout::Parameters(first) => {
                let first = b.int(first as i32);
                let index = b.op(Op::Add, &[first, index]);
                b.compute(Type::VEC4, Expression::Parameter(index))
            }
        }
    }

    /// In NVIDIA's languages an index outside the array reads zero, and a state program sees what it has written.
    fn nv_element(&mut self, array: usize, index: Temp) -> Temp {
        let (element, zero) = (self.element(array, index), self.vector([0.0; 4]));
        let b = &mut self.builder;
        let nearest = arithmetic::clamp(b, index, 0.0, (self.syntax.arrays[array].elements.len() - 1) as f32);
        let is_inside = b.op(Op::Equal, &[index, nearest]);
        let mut value = b.op(Op::Select, &[is_inside, element, zero]);
        for (&register, &written) in &self.registers {
            let Writable::Parameter(number) = register else { continue };
            let number = b.float(number as f32);
            let is_meant = b.op(Op::Equal, &[index, number]);
            value = b.op(Op::Select, &[is_meant, written, value]);
        }
        value
    }

    /// NVIDIA's vertex programs have a value for each result. Unless they are position-invariant, no user plane clips
    /// them, since a null vector lies in every plane.
    fn default_results(&mut self) {
        use varying::{BACK_COLOR, BACK_SECONDARY_COLOR, CLIP_VERTEX, COLOR, SECONDARY_COLOR, TEX_COORD};
        // A secondary colour turns the colour sum on.
        let secondary = [SECONDARY_COLOR, BACK_SECONDARY_COLOR];
        let is_summed = secondary.iter().any(|&slot| self.registers.contains_key(&Writable::Result(slot)));
        let slots =
            (TEX_COORD..TEX_COORD + 8).chain([COLOR, BACK_COLOR]).chain(secondary.into_iter().filter(|_| is_summed));
        for register in slots.map(Writable::Result) {
            let value = self.register(register);
            self.registers.insert(register, value);
        }
        let null = self.vector([0.0; 4]);
        self.registers.entry(Writable::Result(CLIP_VERTEX)).or_insert(null);
    }

    /// `ARB_position_invariant`: the position, and user clipping, are those of the fixed-function stage.
    fn fixed_position(&mut self) {
        let object = self.input(attribute::POSITION);
        let eye = [0, 1, 2, 3].map(|row| {
            let row = self.state(StateVar::MatrixRow { matrix: Matrix::ModelView, form: MatrixForm::Plain, row });
            self.builder.op(Op::Dot, &[row, object])
        });
        let eye = self.builder.compose(Type::VEC4, &eye);
        let clip = self.builder.compute(Type::VEC4, Expression::FixedPosition);
        self.registers
            .extend([(Writable::Result(varying::POSITION), clip), (Writable::Result(varying::CLIP_VERTEX), eye)]);
    }

    fn write_results(&mut self) {
        if self.interface.clip_distances {
            self.write_clip_distances();
        }
        for (register, mut value) in std::mem::take(&mut self.registers) {
            if let Writable::Parameter(index) = register {
                self.builder.push(Statement::Output(index, value));
            }
            let Writable::Result(slot) = register else { continue };
            if self.is_depth(register) {
                value = self.builder.swizzle(value, &[2; 4]);
                if self.syntax.language.is_nv() {
                    self.clip_depth(value);
                }
            } else if let Some(fog) = self.syntax.options.fog {
                value = self.fogged(value, fog);
            }
            self.interface.outputs |= 1 << slot;
            self.builder.push(Statement::Output(slot, value));
        }
    }

    fn write_clip_distances(&mut self) {
        let distances = (0..usize::from(CLIP_PLANES).next_multiple_of(4)).map(|plane| {
            let register = self.register(Writable::ClipDistance(plane));
            self.builder.extract(register, 0)
        });
        for (slot, distances) in (varying::CLIP_DISTANCES..).zip(Vec::from_iter(distances).chunks(4)) {
            let value = self.builder.compose(Type::VEC4, distances);
            self.builder.push(Statement::Output(slot, value));
        }
    }

    fn clip_depth(&mut self, depth: Temp) {
        let limits = self.state(StateVar::DepthLimits);
        let b = &mut self.builder;
        let (depth, least, most) = (b.extract(depth, 0), b.extract(limits, 0), b.extract(limits, 1));
        let reasons = [b.op(Op::Less, &[depth, least]), b.op(Op::Greater, &[depth, most])];
        let is_outside = b.op(Op::Or, &reasons);
        self.discard_if(is_outside);
    }

    fn fogged(&mut self, color: Temp, fog: Fog) -> Temp {
        let (parameters, fog_color) = (self.state(StateVar::FogParameters), self.state(StateVar::FogColor));
        let coordinate = self.input(varying::FOG_COORD);
        let b = &mut self.builder;
        let distance = b.extract(coordinate, 0);
        let [density, end, scale] = [0, 2, 3].map(|index| b.extract(parameters, index));
        let factor = if fog == Fog::Linear {
            let remaining = b.op(Op::Subtract, &[end, distance]);
            b.op(Op::Multiply, &[remaining, scale])
        } else {
            let depth = b.op(Op::Multiply, &[density, distance]);
            let depth = if fog == Fog::Exp2 { b.op(Op::Multiply, &[depth, depth]) } else { depth };
            let exponent = b.op(Op::Negate, &[depth]);
            b.op(Op::Exp, &[exponent])
        };
        let factor = arithmetic::clamp(b, factor, 0.0, 1.0);
        let (color, factor) = (arithmetic::clamp(b, color, 0.0, 1.0), b.splat(factor, 4));
        let mixed = b.op(Op::Mix, &[fog_color, color, factor]);
        self.select([true, true, true, false], mixed, color)
    }
}
