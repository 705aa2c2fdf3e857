//! Calls: finding what a name calls, and passing arguments in and out.

use super::operand::Operand;
use super::overload::Choice;
use super::{Checker, Symbol};
use crate::ShaderKind;
use crate::glsl::builtin::Routine;
use crate::glsl::builtin::foreign::whole_part;
use crate::glsl::builtin::math::{self, Availability};
use crate::glsl::builtin::texture::Lookup;
use crate::glsl::dialect::{Extension, Feature, Version};
use crate::glsl::foreign;
use crate::glsl::log::{Result, bail, tolerate};
use crate::glsl::syntax::{Binary, Direction};
use crate::ir::{Block, FunctionId, Op, Scalar, Statement, Temp, Type};

impl Checker<'_> {
    /// What a name means where it is called. In GLSL 1.10 a variable hides a struct, but not a function.
    fn callee(&self, name: &str) -> Option<Symbol> {
        let is_variable = |symbol: &Symbol| matches!(symbol, Symbol::Variable(..) | Symbol::Constant(_));
        let mut meanings = self.meanings(name).map(|(_, symbol)| symbol.clone());
        match meanings.next()? {
            symbol if self.dialect.version == Version::V110 && is_variable(&symbol) => {
                meanings.find(|symbol| !is_variable(symbol)).filter(|symbol| matches!(symbol, Symbol::Function))
            }
            symbol => Some(symbol),
        }
    }

    pub(super) fn call(&mut self, name: &str, arguments: &[Operand]) -> Result<Operand> {
        let dialect = self.dialect;
        let routine = || Routine::named(name, arguments.first().map(|first| &first.ty), arguments.len(), &dialect);
        let declared = match self.callee(name) {
            Some(Symbol::Function) => true,
            Some(Symbol::Type(ty)) => return self.construct(ty, arguments),
            Some(_) => {
                let declared = self.meanings(name).any(|(_, symbol)| matches!(symbol, Symbol::Function));
                if !declared && routine().is_none() {
                    bail!(self.at, "`{name}` is a variable, not a function");
                }
                tolerate!(self.log, self.at, "`{name}` is a variable, not a function");
                declared
            }
            None => match self.built_in_type(name)? {
                Some(ty) if foreign::is_written_by_rows(name) => return self.construct_by_rows(ty, arguments),
                Some(ty) => return self.construct(ty, arguments),
                None => false,
            },
        };
        let routine = routine();
        if !declared && routine.is_none() {
            return self.call_irregular(name, arguments);
        }
        match self.overload(name, declared, routine, arguments)? {
            Choice::Declared(function) => self.call_function(function, arguments),
            Choice::BuiltIn(routine, signature) => self.call_builtin(name, routine, &signature, arguments),
        }
    }

    /// Reads an argument for a parameter that it has been found to suit.
    fn pass(&mut self, argument: &Operand, ty: &Type) -> Result<Temp> {
        if self.converts(&argument.ty, ty) || argument.integer.is_some() {
            return self.read_as(argument, ty, "this argument");
        }
        self.read(argument).map(|value| self.coerce(value, ty))
    }

    fn call_function(&mut self, id: FunctionId, arguments: &[Operand]) -> Result<Operand> {
        match self.function {
            Some(caller) => self.unit.functions[caller.0 as usize].calls.push(id),
            None => self.unit.setup_calls.push(id),
        }
        let function = &self.unit.functions[id.0 as usize];
        let (parameters, result) = (function.parameters.clone(), function.result_variable);
        let passed = || parameters.iter().zip(arguments);
        for (parameter, argument) in passed().filter(|(parameter, _)| parameter.direction != Direction::Out) {
            let value = self.pass(argument, &parameter.ty)?;
            self.ir.store(parameter.variable, value);
        }
        self.ir.push(Statement::Call(id));
        for (parameter, argument) in passed().filter(|(parameter, _)| parameter.direction != Direction::In) {
            let value = self.ir.load(parameter.variable);
            let value = self.coerce(value, &argument.ty);
            self.write(argument, value)?;
        }
        let result = result.map(|variable| self.ir.load(variable));
        Ok(result.map_or(Operand::VOID, |value| self.operand(value, false)))
    }

    fn call_builtin(
        &mut self,
        name: &str,
        routine: Routine,
        signature: &[Type],
        arguments: &[Operand],
    ) -> Result<Operand> {
        if routine.is_foreign() {
            tolerate!(self.log, self.at, "the function `{name}` is not part of {}", self.dialect);
        }
        let values = arguments.iter().zip(signature).map(|(argument, ty)| self.pass(argument, ty));
        let values = values.collect::<Result<Vec<_>>>()?;
        match routine {
            Routine::Lookup(lookup) => self.look_up(name, &lookup, &values, arguments),
            Routine::Math(function) => self.compute(name, &function, &values, arguments),
        }
    }

    fn look_up(&mut self, name: &str, lookup: &Lookup, values: &[Temp], arguments: &[Operand]) -> Result<Operand> {
        if lookup.offset_index().is_some_and(|index| !arguments[index].constant) {
            tolerate!(self.log, self.at, "the offset of `{name}` must be a constant expression");
        }
        for extension in lookup.extensions(name, self.kind, &self.dialect) {
            self.require_extension(extension, name)?;
        }
        let value = lookup.build(&mut self.ir, self.kind, values);
        Ok(self.operand(value, false))
    }

    fn compute(
        &mut self,
        name: &str,
        function: &math::Function,
        values: &[Temp],
        arguments: &[Operand],
    ) -> Result<Operand> {
        match function.availability {
            Availability::Since120 => self.require_120(&format!("`{name}`"))?,
            Availability::Only(kind) if kind != self.kind => bail!(self.at, "`{name}` is only for {kind} shaders"),
            Availability::Only(_) if self.dialect.es => {
                self.require_extension(Extension::EsStandardDerivatives, name)?
            }
            Availability::FixedFunction if self.kind != ShaderKind::Vertex => {
                bail!(self.at, "`{name}` is only for vertex shaders")
            }
            Availability::FixedFunction => self.check_not_removed(name)?,
            _ => {}
        }
        let value = function.build(&mut self.ir, values);
        let folds = function.foldable && self.dialect.version >= Version::V120;
        let constant = folds && arguments.iter().all(|argument| argument.constant);
        let is_for_floats = self.dialect.has_120() && !self.dialect.has(Feature::Integers) && !name.contains("Bits");
        if is_for_floats && self.ir.module.type_of(value).scalar() == Some(Scalar::Int) {
            // Here the language has no function on ints: it converts the arguments, and so gives a float.
            let float = self.convert(value, Some(Scalar::Float));
            return Ok(Operand { integer: Some(value), ..self.operand(float, constant) });
        }
        Ok(self.operand(value, constant))
    }

    /// The functions that have an effect, or too many forms to list.
    fn call_irregular(&mut self, name: &str, arguments: &[Operand]) -> Result<Operand> {
        match (name, arguments.len()) {
            ("EmitVertex" | "EndPrimitive", 0) if self.kind == ShaderKind::Geometry => {
                self.ir.push(if name == "EmitVertex" { Statement::EmitVertex } else { Statement::EndPrimitive });
                return Ok(Operand::VOID);
            }
            ("modf", 2) if self.dialect.has(Feature::Glsl130) => {}
            ("clip", 1) | ("mul" | "modf", 2) | ("sincos", 3) => {
                tolerate!(self.log, self.at, "the function `{name}` is not part of {}", self.dialect);
            }
            _ => bail!(self.at, "the function `{name}` is not declared"),
        }
        if let ("mul", [left, right]) = (name, arguments) {
            return match (&left.ty, &right.ty) {
                (Type::Vector(..), Type::Vector(..)) => {
                    let products = self.binary(Binary::Multiply, left, right)?;
                    let products = self.read_as(
                        &products,
                        &Type::vector(Scalar::Float, products.ty.components()),
                        "this product",
                    )?;
                    let ones = math::like(&mut self.ir, products, 1.0);
                    let sum = self.ir.op(Op::Dot, &[products, ones]);
                    Ok(self.operand(sum, false))
                }
                _ => self.binary(Binary::Multiply, left, right),
            };
        }
        let size = if let Type::Vector(_, size) = arguments[0].ty { size } else { 1 };
        let x = self.read_as(&arguments[0], &Type::vector(Scalar::Float, size), "this argument")?;
        match name {
            "sincos" => {
                for (op, target) in [Op::Sin, Op::Cos].into_iter().zip(&arguments[1..]) {
                    let value = self.ir.op(op, &[x]);
                    self.assign(target, None, self.operand(value, false))?;
                }
            }
            "modf" => {
                let whole = whole_part(&mut self.ir, x);
                self.assign(&arguments[1], None, self.operand(whole, false))?;
                let fraction = self.ir.op(Op::Subtract, &[x, whole]);
                return Ok(self.operand(fraction, false));
            }
            _ if self.kind != ShaderKind::Fragment => bail!(self.at, "`{name}` is only for fragment shaders"),
            _ => {
                let negative = math::with(&mut self.ir, Op::Less, x, 0.0);
                let any = if size == 1 { negative } else { self.ir.op(Op::Any, &[negative]) };
                self.branch(any, vec![Statement::Discard], Block::new())?;
            }
        }
        Ok(Operand::VOID)
    }
}
