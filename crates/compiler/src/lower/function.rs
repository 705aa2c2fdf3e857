//! Writes one naga function: its statements, its variables and its constants.

use naga::{Block, Expression, Handle, Literal, MathFunction, Span, Statement};
use rustc_hash::FxHashMap;

use super::{Lowering, Result};
use crate::ShaderKind;
use crate::ir::{self, Place, Scalar, Step, Temp, Type, Value, VariableId};

pub type Computed = Handle<Expression>;

pub struct FunctionWriter<'l, 'a> {
    pub lowering: &'l mut Lowering<'a>,
    function: naga::Function,
    /// Runs before the body. Constants are made here, so that every block sees them.
    preamble: Block,
    block: Block,
    temps: FxHashMap<Temp, Computed>,
    variables: FxHashMap<VariableId, Computed>,
}

impl<'l, 'a> FunctionWriter<'l, 'a> {
    pub fn new(lowering: &'l mut Lowering<'a>) -> Self {
        let function =
            naga::Function { diagnostic_filter_leaf: lowering.host.diagnostic_filter_leaf, ..Default::default() };
        let (preamble, block) = (Block::new(), Block::new());
        FunctionWriter {
            lowering,
            function,
            preamble,
            block,
            temps: FxHashMap::default(),
            variables: FxHashMap::default(),
        }
    }

    pub fn finish(mut self, body: Block) -> naga::Function {
        self.preamble.extend_block(body);
        naga::Function { body: self.preamble, ..self.function }
    }

    /// Starts the function by zeroing the stage's globals, as a host may run the stage more than once.
    pub fn clear_globals(&mut self) {
        for global in self.lowering.globals.values().copied().collect::<Vec<_>>() {
            let pointer = self.add(Expression::GlobalVariable(global));
            let value = self.add(Expression::ZeroValue(self.lowering.host.global_variables[global].ty));
            self.preamble.push(Statement::Store { pointer, value }, Span::UNDEFINED);
        }
    }

    pub fn module(&self) -> &'a ir::Module {
        &self.lowering.stage.module
    }

    pub fn push(&mut self, statement: Statement) {
        self.block.push(statement, Span::UNDEFINED);
    }

    pub fn add(&mut self, expression: Expression) -> Computed {
        let emitted = !expression.needs_pre_emit() && !matches!(expression, Expression::CallResult(_));
        let handle = self.function.expressions.append(expression, Span::UNDEFINED);
        if emitted {
            self.push(Statement::Emit(self.function.expressions.range_from(handle.index())));
        }
        handle
    }

    pub fn int(&mut self, value: u32) -> Computed {
        self.add(Expression::Literal(Literal::I32(value as i32)))
    }

    pub fn math(&mut self, fun: MathFunction, arguments: &[Computed]) -> Computed {
        let (arg1, arg2) = (arguments.get(1).copied(), arguments.get(2).copied());
        self.add(Expression::Math { fun, arg: arguments[0], arg1, arg2, arg3: None })
    }

    /// What `build` adds, as a block of its own.
    pub fn nested(&mut self, build: impl FnOnce(&mut Self) -> Result<()>) -> Result<Block> {
        let outer = std::mem::take(&mut self.block);
        build(self)?;
        Ok(std::mem::replace(&mut self.block, outer))
    }

    pub fn local(&mut self, ty: Handle<naga::Type>, init: Option<Computed>) -> Computed {
        let local = self.function.local_variables.append(naga::LocalVariable { name: None, ty, init }, Span::UNDEFINED);
        self.add(Expression::LocalVariable(local))
    }

    pub fn temp(&mut self, temp: Temp) -> Computed {
        if let Some(&known) = self.temps.get(&temp) {
            return known;
        }
        let value = self.module().constant(temp).expect("a temporary is set before it is used");
        std::mem::swap(&mut self.block, &mut self.preamble);
        let constant = self.constant(value);
        std::mem::swap(&mut self.block, &mut self.preamble);
        self.temps.insert(temp, constant);
        constant
    }

    pub fn constant(&mut self, value: &Value) -> Computed {
        let word = value.words[0];
        let literal = match value.ty {
            Type::Scalar(Scalar::Bool) => Literal::Bool(word != 0),
            Type::Scalar(Scalar::Int) | Type::Sampler(_) => Literal::I32(word as i32),
            Type::Scalar(Scalar::Uint) => Literal::U32(word),
            Type::Scalar(Scalar::Float) if f32::from_bits(word).is_normal() || word << 1 == 0 => {
                Literal::F32(f32::from_bits(word))
            }
            // WGSL refuses infinities and NaNs in constant expressions, and may flush what is subnormal, as the bits
            // of a small integer are. So their bits go through a variable.
            Type::Scalar(Scalar::Float) => {
                let (bits, int) = (self.int(word), self.lowering.ty(&Type::INT));
                let pointer = self.local(int, Some(bits));
                let (expr, ty) = (self.add(Expression::Load { pointer }), self.lowering.ty(&Type::FLOAT));
                return self.add(Expression::Bitcast { expr, ty });
            }
            _ => {
                let ty = self.lowering.ty(&value.ty);
                let components = (0..value.ty.parts()).map(|index| self.constant(&value.part(index))).collect();
                return self.add(Expression::Compose { ty, components });
            }
        };
        self.add(Expression::Literal(literal))
    }

    fn variable(&mut self, id: VariableId) -> Computed {
        if let Some(&known) = self.variables.get(&id) {
            return known;
        }
        let variable = &self.module().variables[id.0 as usize];
        let pointer = if variable.local {
            let ty = self.lowering.ty(&variable.ty);
            self.local(ty, None)
        } else {
            let global = self.lowering.global(id);
            self.add(Expression::GlobalVariable(global))
        };
        self.variables.insert(id, pointer);
        pointer
    }

    pub fn pointer(&mut self, place: &Place) -> Computed {
        let mut base = self.variable(place.variable);
        let mut ty = self.module().variables[place.variable.0 as usize].ty.clone();
        for &step in &place.path {
            let last = ty.parts() - 1;
            let known = match step {
                Step::Constant(index) => Ok(index),
                Step::Dynamic(index) => self
                    .module()
                    .constant(index)
                    .map(|value| (value.words[0] as i32).clamp(0, last as i32) as u32)
                    .ok_or(index),
            };
            let access = match known {
                Ok(index) => Expression::AccessIndex { base, index },
                Err(index) => {
                    let arguments = [self.temp(index), self.int(0), self.int(last)];
                    Expression::Access { base, index: self.math(MathFunction::Clamp, &arguments) }
                }
            };
            (base, ty) = (self.add(access), ty.part(known.unwrap_or(0)));
        }
        base
    }

    /// A pointer to a slot of one of the host's arrays.
    pub fn register(&mut self, array: &str, slot: usize) -> Result<Computed> {
        let base = self.add(Expression::GlobalVariable(self.lowering.host_global(array)?));
        Ok(self.add(Expression::AccessIndex { base, index: slot as u32 }))
    }

    pub fn block(&mut self, block: &ir::Block) -> Result<Block> {
        let outer = std::mem::take(&mut self.block);
        for statement in block {
            match statement.blocks() {
                Some([first, second]) => {
                    let (first, second) = (self.block(first)?, self.block(second)?);
                    self.compound(statement, first, second);
                }
                None => self.simple(statement)?,
            }
        }
        Ok(std::mem::replace(&mut self.block, outer))
    }

    fn compound(&mut self, statement: &ir::Statement, first: Block, second: Block) {
        let statement = match *statement {
            ir::Statement::If { condition, .. } => {
                Statement::If { condition: self.temp(condition), accept: first, reject: second }
            }
            ir::Statement::Loop { break_if, .. } => {
                Statement::Loop { body: first, continuing: second, break_if: break_if.map(|done| self.temp(done)) }
            }
            _ => unreachable!("no other statement has blocks"),
        };
        self.push(statement);
    }

    fn simple(&mut self, statement: &ir::Statement) -> Result<()> {
        let statement = match *statement {
            ir::Statement::Let(temp, ref expression) => {
                let value = self.expression(self.module().type_of(temp), expression)?;
                self.temps.insert(temp, value);
                // naga's text writers recurse through an expression until they meet a name.
                if !matches!(self.function.expressions[value], Expression::CallResult(_)) {
                    self.function.named_expressions.insert(value, format!("t{}", temp.0));
                }
                return Ok(());
            }
            ir::Statement::Store(ref place, value) => {
                Statement::Store { pointer: self.pointer(place), value: self.temp(value) }
            }
            ir::Statement::Output(slot, value) => {
                let array = if self.lowering.stage.kind == ShaderKind::Fragment { "results" } else { "varyings" };
                Statement::Store { pointer: self.register(array, slot)?, value: self.temp(value) }
            }
            ir::Statement::Call(callee) => Statement::Call {
                function: self.lowering.functions[callee.0 as usize],
                arguments: Vec::new(),
                result: None,
            },
            ir::Statement::EmitVertex | ir::Statement::EndPrimitive => {
                let name = if let ir::Statement::EmitVertex = statement { "emit_vertex" } else { "end_primitive" };
                Statement::Call { function: self.lowering.host_function(name)?, arguments: Vec::new(), result: None }
            }
            ir::Statement::Break => Statement::Break,
            ir::Statement::Continue => Statement::Continue,
            ir::Statement::Return => Statement::Return { value: None },
            ir::Statement::Discard => Statement::Kill,
            ir::Statement::If { .. } | ir::Statement::Loop { .. } => unreachable!("these have blocks"),
        };
        self.push(statement);
        Ok(())
    }
}
