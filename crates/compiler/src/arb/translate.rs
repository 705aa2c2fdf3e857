//! Turns a parsed program into a stage: registers, operands, results and what the options add.
//!
//! Programs have no branches, so a register is just the temporary that was last written to it.

use std::collections::{BTreeMap, HashMap};

use super::arithmetic;
use super::opcode::Operands;
use super::syntax::{Binding, Destination, Fog, Instruction, Readable, Selector, Source, Syntax, Writable};
use crate::ir::{Builder, Expression, Op, Place, Scalar, Statement, Step, Temp, Type, Value, VariableId};
use crate::slot::{attribute, result, varying};
use crate::state::{Matrix, MatrixForm};
use crate::{Interface, Parameter, ShaderKind, Stage, StateVar};

/// Where the elements of an array that a register indexes are.
#[derive(Clone, Copy)]
enum Layout {
    /// In consecutive parameters, from this one.
    Parameters(usize),
    /// In a variable, because some are constants.
    Variable(VariableId),
}

struct Translator<'s> {
    syntax: &'s Syntax,
    builder: Builder,
    interface: Interface,
    parameter_indices: HashMap<Parameter, usize>,
    layouts: HashMap<usize, Layout>,
    /// Every register that has been written.
    registers: BTreeMap<Writable, Temp>,
}

pub(super) fn translate(syntax: &Syntax) -> Stage {
    let is_fragment = syntax.target == ShaderKind::Fragment;
    let interface = Interface {
        broadcasts: is_fragment && !syntax.options.draw_buffers,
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
    };
    // These come first, so that other reads of their elements share their parameters.
    for (index, array) in syntax.arrays.iter().enumerate().filter(|(_, array)| array.relative) {
        let layout = translator.lay_out(&array.elements);
        translator.layouts.insert(index, layout);
    }
    for instruction in &syntax.instructions {
        translator.instruction(instruction);
    }
    if syntax.options.position_invariant {
        translator.fixed_position();
    }
    translator.write_results();
    Stage::new(syntax.target, translator.builder.finish(), translator.interface)
}

impl Translator<'_> {
    fn instruction(&mut self, instruction: &Instruction) {
        let opcode = instruction.opcode;
        let size = if matches!(opcode.operands(), Operands::Scalars(_)) { 1 } else { 4 };
        let operands: Vec<Temp> = instruction.sources.iter().map(|source| self.source(source, size)).collect();
        let b = &mut self.builder;
        let mut value = arithmetic::compute(b, opcode, &operands);
        if let Some(index) = instruction.texture {
            value = arithmetic::sample(b, opcode, value, index, self.syntax.textures[index]);
        }
        if instruction.saturate {
            value = arithmetic::clamp(b, value, 0.0, 1.0);
        }
        match instruction.destination {
            Some(destination) => self.write(destination, value),
            None => {
                let negative = arithmetic::is_negative(b, value);
                let condition = b.op(Op::Any, &[negative]);
                b.push(Statement::If { condition, accept: vec![Statement::Discard], reject: Vec::new() });
                self.interface.discards = true;
            }
        }
    }

    fn write(&mut self, Destination { register, mask }: Destination, value: Temp) {
        if self.is_depth(register) && !mask[2] {
            return;
        }
        let mut value = self.builder.splat(value, 4);
        if mask != [true; 4] {
            let old = self.register(register);
            value = self.select(mask, value, old);
        }
        self.registers.insert(register, value);
    }

    fn is_depth(&self, register: Writable) -> bool {
        self.syntax.target == ShaderKind::Fragment && register == Writable::Result(result::DEPTH)
    }

    /// What has not been written is undefined. Programs written against real drivers expect these values.
    fn register(&mut self, register: Writable) -> Temp {
        let w = if matches!(register, Writable::Result(_)) { 1.0 } else { 0.0 };
        self.registers.get(&register).copied().unwrap_or_else(|| self.vector([0.0, 0.0, 0.0, w]))
    }

    fn vector(&mut self, components: [f32; 4]) -> Temp {
        self.builder.constant(Value::floats(&components))
    }

    fn select(&mut self, mask: [bool; 4], accept: Temp, reject: Temp) -> Temp {
        let mask =
            self.builder.constant(Value { ty: Type::Vector(Scalar::Bool, 4), words: mask.map(u32::from).into() });
        self.builder.op(Op::Select, &[mask, accept, reject])
    }

    /// The first `size` components of an operand.
    fn source(&mut self, source: &Source, size: usize) -> Temp {
        let register = match source.register {
            Readable::Temporary(index) => self.register(Writable::Temporary(index)),
            Readable::Attribute(slot) => self.input(slot),
            Readable::Parameter(binding) => self.binding(binding),
            Readable::Relative { array, address, offset } => self.element(array, address, offset),
        };
        let b = &mut self.builder;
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
        let defined = match (self.syntax.target, slot) {
            (ShaderKind::Vertex, attribute::NORMAL) => [true, true, true, false],
            (ShaderKind::Vertex, attribute::FOG_COORD) | (ShaderKind::Fragment, varying::FOG_COORD) => {
                [true, false, false, false]
            }
            _ => return value,
        };
        let padding = self.vector([0.0, 0.0, 0.0, 1.0]);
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
    fn element(&mut self, array: usize, address: usize, offset: i32) -> Temp {
        let last = self.syntax.arrays[array].elements.len() - 1;
        let address = self.register(Writable::Address(address));
        let b = &mut self.builder;
        // An address register holds a whole number as a float, so no value overflows before it is clamped.
        let terms = [b.extract(address, 0), b.float(offset as f32)];
        let index = b.op(Op::Add, &terms);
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
        for (register, mut value) in std::mem::take(&mut self.registers) {
            let Writable::Result(slot) = register else { continue };
            if self.is_depth(register) {
                value = self.builder.swizzle(value, &[2; 4]);
            } else if let Some(fog) = self.syntax.options.fog {
                value = self.fogged(value, fog);
            }
            self.interface.outputs |= 1 << slot;
            self.builder.push(Statement::Output(slot, value));
        }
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
