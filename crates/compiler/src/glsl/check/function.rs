//! Prototypes and definitions of functions.

use super::operand::Lock;
use super::{Checker, Symbol};
use crate::glsl::bounds;
use crate::glsl::dialect::Version;
use crate::glsl::log::{Result, bail, tolerate};
use crate::glsl::syntax::{self, Direction, Name, Statement};
use crate::glsl::unit::{Function, Parameter, holds_sampler};
use crate::ir::{Block, FunctionId, Type};

impl Checker<'_> {
    pub(super) fn function(&mut self, function: &syntax::Function) -> Result<()> {
        let name = &function.name;
        if !self.is_global() && self.dialect.version >= Version::V120 {
            tolerate!(self.log, name.at, "functions must be declared outside other functions from GLSL 1.20 on");
        }
        let result = self.type_name(&function.result)?;
        if matches!(result, Type::Array(_, 0)) || holds_sampler(&result) {
            bail!(name.at, "a function cannot return `{result}`");
        } else if &*name.text == "main" && !function.parameters.is_empty() {
            bail!(name.at, "`main` must take no parameters");
        } else if &*name.text == "main" && result != Type::Void {
            tolerate!(self.log, name.at, "`main` must return `void`");
        }
        let parameters: Vec<Parameter> =
            function.parameters.iter().map(|parameter| self.parameter(parameter)).collect::<Result<_>>()?;
        let written = function.parameters.iter().zip(&parameters).map(|(written, it)| (&written.ty, &it.ty));
        let types = [(&function.result, &result)].into_iter().chain(written).filter(|_| self.dialect.es);
        let precisions = types.map(|(name, ty)| self.precision(name, ty)).collect();
        let result_variable = (result != Type::Void).then(|| self.ir.variable(result.clone(), false));
        self.declare(name, Symbol::Function)?;
        let declared = Function {
            name: name.text.to_string(),
            parameters,
            result,
            precisions,
            result_variable,
            defined: false,
            calls: Vec::new(),
        };
        let id = self.register(name, declared)?;
        if self.dialect.es && function.body.is_none() && !self.prototypes.insert(id) {
            tolerate!(self.log, name.at, "`{}` has a prototype already, and GLSL ES allows one", name.text);
        }
        match &function.body {
            Some(body) => self.define(id, function, body),
            None => Ok(()),
        }
    }

    fn parameter(&mut self, parameter: &syntax::Parameter) -> Result<Parameter> {
        let syntax::Parameter { constant, direction, .. } = *parameter;
        let ty = self.type_name(&parameter.ty)?;
        let ty = self.with_size(ty, &parameter.array)?;
        if matches!(ty, Type::Void | Type::Array(_, 0)) {
            bail!(self.at, "a parameter cannot be `{ty}`");
        }
        if direction != Direction::In {
            if constant || holds_sampler(&ty) {
                bail!(self.at, "constants and samplers cannot be `out` or `inout`");
            } else if let (Type::Array(..), false) = (&ty, self.dialect.es) {
                self.require_120("passing an array out")?;
            }
        }
        Ok(Parameter { variable: self.ir.variable(ty.clone(), false), ty, direction, constant })
    }

    /// Adds a function, unless an earlier declaration has done so.
    fn register(&mut self, name: &Name, function: Function) -> Result<FunctionId> {
        let overloads = self.overloads.entry(name.text.clone()).or_default();
        let signature = function.signature();
        if let Some(&id) = overloads.iter().find(|id| self.unit.functions[id.0 as usize].signature() == signature) {
            if !self.unit.functions[id.0 as usize].agrees_with(&function) {
                bail!(name.at, "`{}` was declared with another result type or other qualifiers", name.text);
            } else if self.unit.functions[id.0 as usize].precisions != function.precisions {
                tolerate!(self.log, name.at, "`{}` was declared with other precisions", name.text);
            }
            return Ok(id);
        } else if overloads.len() >= bounds::OVERLOADS {
            bail!(name.at, "`{}` has more than {} overloads", name.text, bounds::OVERLOADS);
        }
        let id = FunctionId(self.unit.functions.len() as u32);
        overloads.push(id);
        self.unit.functions.push(function);
        self.ir.module.functions.push(Block::new());
        Ok(id)
    }

    fn define(&mut self, id: FunctionId, source: &syntax::Function, body: &[Statement]) -> Result<()> {
        let name = &source.name;
        let function = &mut self.unit.functions[id.0 as usize];
        if std::mem::replace(&mut function.defined, true) {
            bail!(name.at, "`{}` is already defined with these parameters", name.text);
        }
        let (parameters, needs_return) = (function.parameters.clone(), function.result != Type::Void);
        self.open_scope();
        for (parameter, written) in parameters.iter().zip(&source.parameters) {
            let lock = parameter.constant.then_some(Lock::Fixed("a constant"));
            match &written.name {
                Some(name) => self.declare(name, Symbol::Variable(parameter.variable, lock))?,
                None => tolerate!(self.log, name.at, "a parameter of `{}` has no name", name.text),
            }
        }
        (self.function, self.returns) = (Some(id), false);
        self.ir.module.functions[id.0 as usize] = self.body(body)?;
        self.function = None;
        self.close_scope();
        if needs_return && !self.returns {
            tolerate!(self.log, name.at, "`{}` never returns a value", name.text);
        }
        Ok(())
    }
}
