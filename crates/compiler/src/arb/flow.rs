//! Branches and calls, which the IR has no jumps for.
//!
//! The program is cut into runs that are entered only at their start. Each is guarded by a test of the number of the
//! next instruction, so a forward branch skips runs, and any other goes round a loop. Between runs, registers live in
//! variables.

use std::collections::BTreeSet;
use std::mem;

use super::opcode::Opcode;
use super::syntax::{Instruction, Writable};
use super::translate::Translator;
use super::{CALL_DEPTH, EXECUTED_INSTRUCTIONS};
use crate::ir::{Block, Op, Place, Statement, Step, Temp, Type, VariableId};

#[derive(Clone, Copy)]
struct Machine {
    next: VariableId,
    executed: VariableId,
    depth: VariableId,
    returns: VariableId,
    /// The number past the last instruction's. A jump to it ends the program.
    end: Temp,
}

impl Translator<'_> {
    pub(super) fn branching_program(&mut self) {
        let (instructions, entry) = (&self.syntax.instructions, self.syntax.entry);
        let written = instructions.iter().filter_map(|it| it.destination).map(|destination| destination.register);
        for register in written.chain([Writable::Condition]).collect::<BTreeSet<_>>() {
            let (variable, initial) = (self.builder.variable(Type::VEC4, true), self.register(register));
            self.builder.store(variable, initial);
            self.variables.insert(register, variable);
        }
        let b = &mut self.builder;
        let [next, executed, depth] = [entry as i32, 0, 0].map(|initial| {
            let (variable, initial) = (b.variable(Type::INT, true), b.int(initial));
            b.store(variable, initial);
            variable
        });
        let returns = b.variable(Type::array(Type::INT, CALL_DEPTH as u32), true);
        let machine = Machine { next, executed, depth, returns, end: b.int(instructions.len() as i32) };

        let jumps = || instructions.iter().enumerate().filter(|(_, instruction)| instruction.jumps());
        let starts = jumps().flat_map(|(index, jump)| [Some(index + 1), jump.label]).flatten();
        let starts = Vec::from_iter(starts.chain([0, entry, instructions.len()]).collect::<BTreeSet<_>>());
        let body = self.nested(|translator| starts.windows(2).for_each(|run| translator.run(machine, run[0], run[1])));
        if jumps().any(|(index, jump)| jump.opcode == Opcode::Cal || jump.label.is_some_and(|label| label <= index)) {
            self.repeat(machine, body);
        } else {
            self.builder.block.extend(body);
        }
        for (register, variable) in mem::take(&mut self.variables) {
            self.registers.insert(register, self.builder.load(variable));
        }
    }

    fn nested(&mut self, build: impl FnOnce(&mut Self)) -> Block {
        let outer = mem::take(&mut self.builder.block);
        build(self);
        mem::replace(&mut self.builder.block, outer)
    }

    fn when(&mut self, condition: Temp, build: impl FnOnce(&mut Self)) {
        let accept = self.nested(build);
        self.builder.push(Statement::If { condition, accept, reject: Vec::new() });
    }

    fn repeat(&mut self, machine: Machine, body: Block) {
        let mut break_if = None;
        let continuing = self.nested(|Translator { builder: b, .. }| {
            let has_ended = [b.load(machine.next), machine.end];
            let is_spent = [b.load(machine.executed), b.int(EXECUTED_INSTRUCTIONS as i32)];
            let reasons = [has_ended, is_spent].map(|operands| b.op(Op::GreaterEqual, &operands));
            break_if = Some(b.op(Op::Or, &reasons));
        });
        self.builder.push(Statement::Loop { body, continuing, break_if });
    }

    fn add_to(&mut self, counter: VariableId, amount: i32) -> Temp {
        let terms = [self.builder.load(counter), self.builder.int(amount)];
        let sum = self.builder.op(Op::Add, &terms);
        self.builder.store(counter, sum);
        sum
    }

    /// The instructions from `start` to before `end`, of which only the last may jump.
    fn run(&mut self, machine: Machine, start: usize, end: usize) {
        let operands = [self.builder.load(machine.next), self.builder.int(start as i32)];
        let is_next = self.builder.op(Op::Equal, &operands);
        self.when(is_next, |translator| {
            let after = translator.builder.int(end as i32);
            translator.builder.store(machine.next, after);
            translator.add_to(machine.executed, (end - start) as i32);
            for instruction in &translator.syntax.instructions[start..end] {
                match instruction.jumps() {
                    true => translator.jump(machine, instruction, after),
                    false => translator.instruction(instruction),
                }
            }
            for (register, value) in mem::take(&mut translator.registers) {
                translator.builder.store(translator.variables[&register], value);
            }
        });
    }

    fn jump(&mut self, machine: Machine, instruction: &Instruction, after: Temp) {
        let is_taken = self.any_passes(instruction.condition);
        self.when(is_taken, |translator| {
            let label = instruction.label.map_or(machine.end, |label| translator.builder.int(label as i32));
            let top = |depth| Place::from(machine.returns).then(Step::Dynamic(depth));
            let next = match instruction.opcode {
                Opcode::Cal => {
                    let depth = translator.builder.load(machine.depth);
                    translator.add_to(machine.depth, 1);
                    let b = &mut translator.builder;
                    b.store(top(depth), after);
                    let most = b.int(CALL_DEPTH as i32);
                    let fits = b.op(Op::Less, &[depth, most]);
                    b.op(Op::Select, &[fits, label, machine.end])
                }
                Opcode::Ret => {
                    let depth = translator.add_to(machine.depth, -1);
                    let b = &mut translator.builder;
                    let zero = b.int(0);
                    let choice = [b.op(Op::Less, &[depth, zero]), machine.end, b.load(top(depth))];
                    b.op(Op::Select, &choice)
                }
                _ => label,
            };
            translator.builder.store(machine.next, next);
        });
    }
}
