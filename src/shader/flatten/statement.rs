//! Statements and calls. An inlined function cannot jump, so an early return sets a flag that guards what follows it.

use naga::{AtomicFunction, Block, Expression, Function, Literal, Statement, UnaryOperator};

use super::expression::operands;
use super::{Computed, Flattener, Value};

/// One call of a function.
struct Call<'a> {
    function: &'a Function,
    arguments: Vec<Value>,
    locals: Vec<Value>,
    values: Vec<Option<Value>>,
    /// The depth of its body.
    depth: u32,
    loops: u32,
    exit: Exit,
    /// What it has returned, from outside any branch.
    result: Option<Computed>,
}

enum Exit {
    /// It is the entry point.
    Real,
    /// It returns only at the end of its body.
    AtEnd,
    /// Pointers to the flag, and to the result.
    Early(Value, Option<Value>),
}

/// The ways out of a statement.
#[derive(Clone, Copy)]
struct Flow {
    goes_on: bool,
    sets_flag: bool,
}

const GOES_ON: Flow = Flow { goes_on: true, sets_flag: false };
const JUMPS: Flow = Flow { goes_on: false, sets_flag: false };

fn returns_early(block: &Block, is_body: bool) -> bool {
    block.iter().any(|statement| match statement {
        Statement::Return { .. } => !is_body,
        Statement::Block(inner) | Statement::Loop { body: inner, .. } => returns_early(inner, false),
        Statement::If { accept, reject, .. } => returns_early(accept, false) || returns_early(reject, false),
        _ => false,
    })
}

impl<'a> Flattener<'a> {
    pub fn enter(&mut self, entry: &'a Function) -> Option<()> {
        let argument = |index| Value::One(self.add(Expression::FunctionArgument(index)));
        let arguments = (0..entry.arguments.len() as u32).map(argument).collect();
        self.run(entry, arguments, Exit::Real).map(drop)
    }

    /// Gives the function's result, if it has one.
    fn run(&mut self, function: &'a Function, arguments: Vec<Value>, exit: Exit) -> Option<Option<Computed>> {
        let (locals, values) = (self.declare_locals(function)?, vec![None; function.expressions.len()]);
        let mut call = Call { function, arguments, locals, values, depth: self.depth, loops: 0, exit, result: None };
        self.statements(&mut call, &function.body)?;
        Some(match &call.exit {
            Exit::Early(_, Some(result)) if call.result.is_none() => Some(self.load(result)),
            _ => call.result,
        })
    }

    fn exit_of(&mut self, function: &Function) -> Exit {
        if !returns_early(&function.body, true) {
            return Exit::AtEnd;
        }
        let (flag, unset) = (self.declare(self.scalars[0], false), self.add(Expression::Literal(Literal::Bool(false))));
        self.store(&flag, unset);
        Exit::Early(flag, function.result.as_ref().map(|result| self.declare(result.ty, true)))
    }

    fn statements(&mut self, call: &mut Call<'a>, mut statements: &'a [Statement]) -> Option<Flow> {
        let mut sets_flag = false;
        while let Some((statement, rest)) = statements.split_first() {
            let flow = self.statement(call, statement).filter(|_| self.has_room())?;
            (statements, sets_flag) = (rest, sets_flag | flow.sets_flag);
            if !flow.goes_on {
                return Some(Flow { goes_on: false, sets_flag });
            }
            // In a loop, a return also breaks.
            if flow.sets_flag && call.loops == 0 && !rest.is_empty() {
                let expr = self.has_returned(call)?;
                let condition = self.fold(Expression::Unary { op: UnaryOperator::LogicalNot, expr });
                let [guarded, _] = self.branch(call, condition, [rest, &[]])?;
                return Some(Flow { sets_flag, ..guarded });
            }
        }
        Some(Flow { goes_on: true, sets_flag })
    }

    fn has_returned(&mut self, call: &Call<'a>) -> Option<Computed> {
        if let Exit::Early(flag, _) = &call.exit { Some(self.load(flag)) } else { None }
    }

    /// What `write` adds, as a block of its own.
    fn nested<T>(&mut self, write: impl FnOnce(&mut Self) -> Option<T>) -> Option<(Block, T)> {
        let (outer, known) = (std::mem::take(&mut self.block), self.known.clone());
        self.depth += 1;
        let outcome = write(self)?;
        self.depth -= 1;
        self.recall(&known);
        Some((std::mem::replace(&mut self.block, outer), outcome))
    }

    fn branch(&mut self, call: &mut Call<'a>, condition: Computed, arms: [&'a [Statement]; 2]) -> Option<[Flow; 2]> {
        let stores = self.stored.len();
        let (accept, first) = self.nested(|this| this.statements(call, arms[0]))?;
        let (reject, second) = self.nested(|this| this.statements(call, arms[1]))?;
        self.forget_stored(stores);
        self.push(Statement::If { condition, accept, reject });
        Some([first, second])
    }

    fn statement(&mut self, call: &mut Call<'a>, statement: &'a Statement) -> Option<Flow> {
        match *statement {
            Statement::Emit(ref range) => {
                for handle in range.clone() {
                    call.values[handle.index()] = Some(self.evaluate(call, handle)?);
                }
            }
            Statement::Block(ref inner) => return self.statements(call, inner),
            Statement::If { condition, ref accept, ref reject } => {
                let condition = self.computed(call, condition)?;
                if let Some(holds) = self.flag(condition) {
                    return self.statements(call, if holds { accept } else { reject });
                }
                let [a, b] = self.branch(call, condition, [accept, reject])?;
                return Some(Flow { goes_on: a.goes_on | b.goes_on, sets_flag: a.sets_flag | b.sets_flag });
            }
            Statement::Loop { ref body, ref continuing, break_if } => {
                return self.repeat(call, body, continuing, break_if);
            }
            Statement::Break | Statement::Continue => {
                self.push(statement.clone());
                return Some(JUMPS);
            }
            Statement::Return { value } => {
                let value = self.optional(call, value)?;
                return Some(self.leave(call, value));
            }
            Statement::Kill => self.push(Statement::Kill),
            Statement::Store { pointer, value } => {
                let (pointer, value) = (self.value(call, pointer)?, self.computed(call, value)?);
                self.store(&pointer, value);
            }
            Statement::Atomic { fun: AtomicFunction::Exchange { compare: Some(_) }, .. } => return None,
            Statement::Atomic { pointer, fun, value, result } => {
                let (pointer, value) = (self.computed(call, pointer)?, self.computed(call, value)?);
                let new = result.map(|result| self.add(call.function.expressions[result].clone()));
                self.push(Statement::Atomic { pointer, fun, value, result: new });
                result.iter().for_each(|result| call.values[result.index()] = new.map(Value::One));
            }
            Statement::Call { function, ref arguments, result } => {
                let arguments = arguments.iter().map(|&argument| self.value(call, argument)).collect::<Option<_>>()?;
                let function = &self.module.functions[function];
                let exit = self.exit_of(function);
                let returned = self.run(function, arguments, exit)?;
                result.iter().for_each(|result| call.values[result.index()] = returned.map(Value::One));
            }
            _ => return None,
        }
        Some(GOES_ON)
    }

    fn repeat(
        &mut self,
        call: &mut Call<'a>,
        body: &'a Block,
        continuing: &'a Block,
        break_if: Option<Computed>,
    ) -> Option<Flow> {
        let (known, stores) = (self.known.clone(), self.stored.len());
        // Any variable may be one that an earlier turn has changed.
        self.recall(&[]);
        call.loops += 1;
        let (body, Flow { sets_flag, .. }) = self.nested(|this| this.statements(call, body))?;
        let (continuing, break_if) =
            self.nested(|this| this.statements(call, continuing).and_then(|_| this.optional(call, break_if)))?;
        call.loops -= 1;
        self.recall(&known);
        self.forget_stored(stores);
        self.push(Statement::Loop { body, continuing, break_if });
        if sets_flag && call.loops > 0 {
            let (condition, accept) = (self.has_returned(call)?, Block::from_vec(vec![Statement::Break]));
            self.push(Statement::If { condition, accept, reject: Block::new() });
        }
        Some(Flow { goes_on: true, sets_flag })
    }

    fn leave(&mut self, call: &mut Call<'a>, value: Option<Computed>) -> Flow {
        match &call.exit {
            Exit::Real => self.push(Statement::Return { value }),
            Exit::Early(flag, result) if self.depth > call.depth => {
                result.iter().zip(value).for_each(|(result, value)| self.store(result, value));
                let set = self.add(Expression::Literal(Literal::Bool(true)));
                self.store(flag, set);
                if call.loops > 0 {
                    self.push(Statement::Break);
                }
                return Flow { goes_on: false, sets_flag: true };
            }
            _ => call.result = value,
        }
        JUMPS
    }

    fn value(&mut self, call: &Call<'a>, handle: Computed) -> Option<Value> {
        match call.function.expressions[handle] {
            Expression::FunctionArgument(index) => Some(call.arguments[index as usize].clone()),
            Expression::GlobalVariable(global) => Some(self.globals[global.index()].clone()),
            Expression::LocalVariable(local) => Some(call.locals[local.index()].clone()),
            ref it if it.needs_pre_emit() => self.constant(&call.function.expressions, handle).map(Value::One),
            _ => call.values[handle.index()].clone(),
        }
    }

    fn computed(&mut self, call: &Call<'a>, handle: Computed) -> Option<Computed> {
        if let Value::One(computed) = self.value(call, handle)? { Some(computed) } else { None }
    }

    fn optional(&mut self, call: &Call<'a>, handle: Option<Computed>) -> Option<Option<Computed>> {
        handle.map_or(Some(None), |handle| self.computed(call, handle).map(Some))
    }

    fn evaluate(&mut self, call: &Call<'a>, handle: Computed) -> Option<Value> {
        let original = &call.function.expressions[handle];
        let part = match *original {
            Expression::Load { pointer } => {
                return self.value(call, pointer).map(|pointer| Value::One(self.load(&pointer)));
            }
            Expression::AccessIndex { base, index } => Some((base, index)),
            Expression::Access { base, index } => {
                self.computed(call, index).and_then(|index| self.number(index)).map(|index| (base, index))
            }
            _ => None,
        };
        if let Some((base, index)) = part {
            return match self.value(call, base)? {
                Value::One(base) => Some(Value::One(self.part(base, index))),
                Value::Parts(_, parts) => parts.get(index as usize).cloned(),
            };
        }
        let mut expression = original.clone();
        for operand in operands(&mut expression)? {
            *operand = self.computed(call, *operand)?;
        }
        Some(Value::One(self.fold(expression)))
    }
}
