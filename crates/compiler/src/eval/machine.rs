//! Runs a module's statements, with a stack of its own so that no shader can exhaust the thread's.

use std::ops::Range;
use std::slice;

use super::Host;
use super::ops::{self, Operand};
use crate::ir::{Access, Counter, Expression, Level, Module, Place, Statement, Step, Temp, Temporary, Type};

/// How much work one run may do, in statements and words moved. It ends endless loops, and bounds memory too.
const FUEL: usize = 1 << 22;

/// Work that remains to be done.
enum Frame<'m> {
    Block(slice::Iter<'m, Statement>),
    /// A loop whose body is running, or whose `continuing` block is.
    Loop {
        body: &'m [Statement],
        continuing: &'m [Statement],
        break_if: Option<Temp>,
        in_body: bool,
    },
    Function,
}

struct Machine<'m, H> {
    module: &'m Module,
    inputs: &'m [[f32; 4]],
    host: &'m H,
    /// Variables and computed temporaries, each given room when it is first touched.
    memory: Vec<u32>,
    variables: Vec<Option<usize>>,
    temporaries: Vec<Range<usize>>,
    fuel: usize,
}

/// The output slots after a run, unless it discards. A run that is out of fuel gives what it has written so far.
pub(crate) fn run<const SLOTS: usize>(
    module: &Module,
    inputs: &[[f32; 4]],
    host: &impl Host,
) -> Option<[[f32; 4]; SLOTS]> {
    let mut machine = Machine {
        module,
        inputs,
        host,
        memory: Vec::with_capacity(4 * module.temporaries.len()),
        variables: vec![None; module.variables.len()],
        temporaries: vec![0..0; module.temporaries.len()],
        fuel: FUEL,
    };
    let mut outputs = [[0.0; 4]; SLOTS];
    let mut stack = vec![Frame::Block(module.functions.last()?.iter())];
    let mut scratch = Vec::new();
    while let Some(frame) = stack.last_mut()
        && machine.fuel > 0
    {
        machine.fuel -= 1;
        let statement = match frame {
            Frame::Block(statements) => statements.next(),
            Frame::Loop { break_if: Some(condition), in_body: false, .. } if machine.is_true(*condition) => None,
            Frame::Loop { body, continuing, in_body, .. } => {
                *in_body = !*in_body;
                let next = Frame::Block(if *in_body { body.iter() } else { continuing.iter() });
                stack.push(next);
                continue;
            }
            Frame::Function => None,
        };
        match statement {
            None => drop(stack.pop()),
            Some(Statement::Let(temp, expression)) => {
                scratch.clear();
                machine.compute(module.type_of(*temp), expression, &mut scratch);
                machine.set(*temp, &scratch);
            }
            Some(Statement::Store(place, value)) => {
                scratch.clear();
                scratch.extend_from_slice(machine.words(*value));
                let range = machine.locate(place);
                machine.memory[range].copy_from_slice(&scratch);
            }
            Some(Statement::Output(slot, value)) => outputs[*slot] = machine.floats(*value),
            Some(Statement::If { condition, accept, reject }) => {
                stack.push(Frame::Block(if machine.is_true(*condition) { accept.iter() } else { reject.iter() }));
            }
            Some(Statement::Loop { body, continuing, break_if }) => {
                stack.push(Frame::Loop { body, continuing, break_if: *break_if, in_body: true });
                stack.push(Frame::Block(body.iter()));
            }
            Some(jump @ (Statement::Break | Statement::Continue)) => {
                let innermost = stack.iter().rposition(|frame| matches!(frame, Frame::Loop { .. })).unwrap_or(0);
                stack.truncate(innermost + usize::from(matches!(jump, Statement::Continue)));
            }
            Some(Statement::Call(function)) => {
                stack.extend([Frame::Function, Frame::Block(module.functions[function.0 as usize].iter())]);
            }
            Some(Statement::Return) => {
                stack.truncate(stack.iter().rposition(|frame| matches!(frame, Frame::Function)).unwrap_or(0));
            }
            Some(Statement::Discard) => return None,
            Some(Statement::EmitVertex | Statement::EndPrimitive) => unreachable!("no geometry stage runs here"),
        }
    }
    Some(outputs)
}

impl<H: Host> Machine<'_, H> {
    fn words(&self, temp: Temp) -> &[u32] {
        match &self.module.temporaries[temp.0 as usize] {
            Temporary::Constant(value) => &value.words,
            Temporary::Computed(_) => &self.memory[self.temporaries[temp.0 as usize].clone()],
        }
    }

    fn int(&self, temp: Temp) -> i32 {
        self.words(temp)[0] as i32
    }

    fn is_true(&self, temp: Temp) -> bool {
        self.int(temp) != 0
    }

    /// The leading floats of a scalar or a vector, padded with zeros.
    fn floats<const N: usize>(&self, temp: Temp) -> [f32; N] {
        let words = self.words(temp);
        std::array::from_fn(|index| words.get(index).copied().map_or(0.0, f32::from_bits))
    }

    fn allocate(&mut self, words: usize) -> Range<usize> {
        let start = self.memory.len();
        self.memory.resize(start + words, 0);
        start..start + words
    }

    fn set(&mut self, temp: Temp, words: &[u32]) {
        let index = temp.0 as usize;
        if self.temporaries[index].is_empty() {
            self.temporaries[index] = self.allocate(words.len());
        }
        self.memory[self.temporaries[index].clone()].copy_from_slice(words);
        self.fuel = self.fuel.saturating_sub(words.len());
    }

    fn locate(&mut self, place: &Place) -> Range<usize> {
        let variable = place.variable.0 as usize;
        let mut ty = self.module.variables[variable].ty.clone();
        let mut start = match self.variables[variable] {
            Some(start) => start,
            None => {
                self.fuel = self.fuel.saturating_sub(ty.components() as usize);
                self.allocate(ty.components() as usize).start
            }
        };
        self.variables[variable] = Some(start);
        for step in &place.path {
            let index = match *step {
                Step::Constant(index) => index,
                Step::Dynamic(index) => (self.int(index).max(0) as u32).min(ty.parts().saturating_sub(1)),
            };
            start += ty.part_range(index).start;
            ty = ty.part(index);
        }
        self.fuel = self.fuel.saturating_sub(ty.components() as usize);
        start..start + ty.components() as usize
    }

    /// Appends the words of an expression of type `ty` to the empty `result`.
    fn compute(&mut self, ty: &Type, expression: &Expression, result: &mut Vec<u32>) {
        let size = ty.components() as usize;
        match expression {
            Expression::Load(place) => {
                let range = self.locate(place);
                result.extend_from_slice(&self.memory[range]);
            }
            Expression::Input(slot) => result.extend(self.inputs[*slot].map(f32::to_bits)),
            Expression::Parameter(index) => {
                let is_bool = ty.scalar() == Some(crate::ir::Scalar::Bool);
                let words = self.host.parameter(self.int(*index) as usize);
                result.extend(words[..size].iter().map(|&word| if is_bool { u32::from(word != 0) } else { word }));
            }
            Expression::FixedPosition => result.extend(self.host.fixed_position().map(f32::to_bits)),
            Expression::Operation(op, temps) => {
                let operands = [0, 1, 2].map(|position| {
                    let temp = temps[position.min(temps.len() - 1)];
                    Operand { ty: self.module.type_of(temp), words: self.words(temp) }
                });
                result.resize(size, 0);
                ops::apply_into(*op, &operands, result);
            }
            Expression::Compose(parts) => result.extend(parts.iter().flat_map(|&part| self.words(part))),
            Expression::Extract(base, index) => {
                result.extend_from_slice(&self.words(*base)[self.module.type_of(*base).part_range(*index)]);
            }
            Expression::Swizzle(base, pattern) => {
                result.extend(pattern[..size].iter().map(|&component| self.words(*base)[usize::from(component)]));
            }
            Expression::Sample { sampler, coordinate, level } => {
                let (sampler, coord) = (self.int(*sampler) as usize, self.floats(*coordinate));
                let color = match *level {
                    Level::Bias(lod) | Level::Exact(lod) => self.host.sample(sampler, coord, self.floats::<1>(lod)[0]),
                    Level::Gradient(dx, dy) => {
                        self.host.sample_gradient(sampler, coord, self.floats(dx), self.floats(dy))
                    }
                };
                result.extend(color.map(f32::to_bits));
            }
            Expression::Texture(access, operands) => result.extend(&self.texture(*access, operands)[..size]),
            Expression::Counter(counter) => {
                result.push(self.host.numbers()[usize::from(*counter == Counter::Instance)] as u32);
            }
            Expression::Block(block, index) => {
                result.extend(self.host.block(*block as usize, self.int(*index) as usize))
            }
            Expression::VertexInput { .. } => unreachable!("no geometry stage runs here"),
        }
    }

    fn texture(&self, access: Access, operands: &[Temp]) -> [u32; 4] {
        let (sampler, last) = (self.int(operands[0]) as usize, operands[operands.len() - 1]);
        let ints = |temp| std::array::from_fn::<_, 3, _>(|axis| self.words(temp)[axis] as i32);
        let moved = |level: f32| {
            let (mut coord, size) = (self.floats::<4>(operands[1]), self.host.texture_size(sampler, level as i32));
            for (axis, offset) in ints(last).into_iter().enumerate() {
                coord[axis] += offset as f32 / size[axis] as f32;
            }
            coord
        };
        match access {
            Access::Size => {
                let [width, height, depth] = self.host.texture_size(sampler, self.int(last));
                [width, height, depth, 0].map(|length| length as u32)
            }
            Access::Fetch => self.host.fetch(sampler, ints(operands[1]), self.int(last)),
            Access::GradientOffset => {
                let (dx, dy) = (self.floats(operands[2]), self.floats(operands[3]));
                self.host.sample_gradient(sampler, moved(0.0), dx, dy).map(f32::to_bits)
            }
            Access::BiasOffset | Access::LevelOffset => {
                let [level] = self.floats(operands[2]);
                self.host.sample(sampler, moved(level), level).map(f32::to_bits)
            }
        }
    }
}
