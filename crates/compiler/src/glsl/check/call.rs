//! Calls: finding what a name calls, choosing among overloads, and passing arguments in and out.

use super::operand::Operand;
use super::{Checker, Symbol};
use crate::glsl::builtin::math::{self, Availability};
use crate::glsl::builtin::texture::Lookup;
use crate::glsl::builtin::variables;
use crate::glsl::dialect::Version;
use crate::glsl::log::{Error, Result, bail};
use crate::glsl::syntax::Direction;
use crate::glsl::unit::Parameter;
use crate::ir::{FunctionId, Scalar, Statement, Temp, Type};

impl Checker<'_> {
    /// What a name means where it is called. In GLSL 1.10 a variable hides a struct, but not a function.
    fn callee(&self, name: &str) -> Option<Symbol> {
        let is_variable = |symbol: &Symbol| matches!(symbol, Symbol::Variable(..) | Symbol::Constant(_));
        let mut meanings = self.meanings(name).map(|(_, symbol)| symbol.clone());
        match meanings.next()? {
            symbol if self.version == Version::V110 && is_variable(&symbol) => {
                meanings.find(|symbol| !is_variable(symbol)).filter(|symbol| matches!(symbol, Symbol::Function))
            }
            symbol => Some(symbol),
        }
    }

    pub(super) fn call(&mut self, name: &str, arguments: &[Operand]) -> Result<Operand> {
        match self.callee(name) {
            Some(Symbol::Function) => {
                let function = self.overload(name, arguments)?;
                self.call_function(function, arguments)
            }
            Some(Symbol::Type(ty)) => self.construct(ty, arguments),
            Some(_) => bail!(self.at, "`{name}` is a variable, not a function"),
            None => match self.version.type_named(name).or_else(|| variables::struct_type(name)) {
                Some(ty) => self.construct(ty, arguments),
                None => self.call_builtin(name, arguments),
            },
        }
    }

    fn no_match(&self, name: &str, arguments: &[Operand], problem: &str) -> Error {
        let types: Vec<_> = arguments.iter().map(|argument| argument.ty.to_string()).collect();
        Error::new(self.at, format_args!("{problem} `{name}({})`", types.join(", ")))
    }

    fn overload(&mut self, name: &str, arguments: &[Operand]) -> Result<FunctionId> {
        self.work += (self.overloads[name].len() * arguments.len() / 16) as u64;
        let fits = |(parameter, argument): (&Parameter, &Operand)| match parameter.direction {
            Direction::In => self.converts(&argument.ty, &parameter.ty),
            Direction::Out => self.converts(&parameter.ty, &argument.ty),
            Direction::InOut => parameter.ty == argument.ty,
        };
        let mut inexact = Vec::new();
        for &function in &self.overloads[name] {
            let parameters = &self.unit.functions[function.0 as usize].parameters;
            if parameters.len() == arguments.len() && parameters.iter().zip(arguments).all(fits) {
                if parameters.iter().zip(arguments).all(|(parameter, argument)| parameter.ty == argument.ty) {
                    return Ok(function);
                }
                inexact.push(function);
            }
        }
        match inexact[..] {
            [function] => Ok(function),
            [] => Err(self.no_match(name, arguments, "no function matches")),
            _ => Err(self.no_match(name, arguments, "more than one function matches")),
        }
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
            let value = self.read_as(argument, &parameter.ty, "this argument")?;
            self.ir.store(parameter.variable, value);
        }
        self.ir.push(Statement::Call(id));
        for (parameter, argument) in passed().filter(|(parameter, _)| parameter.direction != Direction::In) {
            let value = self.ir.load(parameter.variable);
            let value = self.convert(value, argument.ty.scalar());
            self.write(argument, value)?;
        }
        let result = result.map(|variable| self.ir.load(variable));
        Ok(result.map_or(Operand::VOID, |value| self.operand(value, false)))
    }

    /// Reads arguments for the first signature that they match exactly, or failing that after conversion.
    fn builtin_arguments(&mut self, name: &str, signatures: &[Vec<Type>], arguments: &[Operand]) -> Result<Vec<Temp>> {
        let given = || arguments.iter().map(|argument| &argument.ty);
        let converts = |signature: &&Vec<Type>| {
            signature.len() == arguments.len() && given().zip(*signature).all(|(from, to)| self.converts(from, to))
        };
        let exact = signatures.iter().find(|signature| signature.iter().eq(given()));
        let Some(signature) = exact.or_else(|| signatures.iter().find(converts)) else {
            return Err(self.no_match(name, arguments, "no function matches"));
        };
        arguments.iter().zip(signature).map(|(argument, ty)| self.read_as(argument, ty, "this argument")).collect()
    }

    fn call_builtin(&mut self, name: &str, arguments: &[Operand]) -> Result<Operand> {
        if let Some(lookup) = Lookup::named(name) {
            for extension in lookup.extensions(self.kind) {
                self.require_extension(extension, name)?;
            }
            let values = self.builtin_arguments(name, &lookup.signatures(self.kind), arguments)?;
            let value = lookup.build(&mut self.ir, self.kind, &values);
            return Ok(self.operand(value, false));
        }
        let Some(function) = math::Function::named(name) else {
            bail!(self.at, "the function `{name}` is not declared")
        };
        match function.availability {
            Availability::Since120 => self.require_120(&format!("`{name}`"))?,
            Availability::Only(kind) if kind != self.kind => bail!(self.at, "`{name}` is only for {kind} shaders"),
            _ => {}
        }
        let values = self.builtin_arguments(name, &function.signatures(), arguments)?;
        let value = function.build(&mut self.ir, &values);
        let folds = function.foldable && self.version == Version::V120;
        let constant = folds && arguments.iter().all(|argument| argument.constant);
        if self.version == Version::V120 && self.ir.module.type_of(value).scalar() == Some(Scalar::Int) {
            // Here the language has no function on ints: it converts the arguments, and so gives a float.
            let float = self.convert(value, Some(Scalar::Float));
            return Ok(Operand { integer: Some(value), ..self.operand(float, constant) });
        }
        Ok(self.operand(value, constant))
    }
}
