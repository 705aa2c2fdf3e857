//! Variables: which qualifiers and types go together, and what may be declared again.

use std::rc::Rc;

use super::initializer::Target;
use super::operand::Lock;
use super::{Checker, Symbol};
use crate::ShaderKind;
use crate::glsl::builtin::variables;
use crate::glsl::foreign;
use crate::glsl::log::{Result, bail, tolerate};
use crate::glsl::syntax::{Declaration, Name, Qualifiers, Storage, Variables};
use crate::glsl::unit::{Builtin, Global, element, holds_sampler};
use crate::ir::{Scalar, Temp, Type, VariableId};
use crate::slot::result;

impl Checker<'_> {
    pub(super) fn declaration(&mut self, declaration: &Declaration) -> Result<()> {
        match declaration {
            Declaration::Variables(variables) => self.variables(variables),
            Declaration::Function(function) => self.function(function),
            Declaration::Invariant(names) => names.iter().try_for_each(|name| self.make_invariant(name)),
        }
    }

    pub(super) fn variables(&mut self, variables: &Variables) -> Result<()> {
        let base = self.type_name(&variables.ty)?;
        let by_rows = foreign::is_written_by_rows(&variables.ty.name.text);
        for declarator in &variables.declarators {
            let (name, initial) = (&declarator.name, declarator.initializer.as_ref());
            self.at = name.at;
            let mut ty = self.with_size(base.clone(), &declarator.array)?;
            let storage = self.storage(variables.qualifiers.storage, &ty, initial.is_some())?;
            let qualifiers = Qualifiers { storage, ..variables.qualifiers };
            let target = Target { name: &name.text, storage, ty: &mut ty, by_rows };
            let value = initial.map(|initial| self.initial_value(initial, target)).transpose()?;
            let variable = match self.give_size(&name.text, qualifiers, &ty)? {
                Some(variable) => variable,
                None if value.is_none() && self.repeats(&name.text, storage, &ty)? => continue,
                None => self.variable(name, qualifiers, ty, value)?,
            };
            if let Some(global) = self.unit.globals.get_mut(&variable) {
                global.qualifiers.centroid |= qualifiers.centroid;
            }
            if let Some(value) = value {
                self.initialize(variable, value);
            }
        }
        Ok(())
    }

    /// The storage that a variable has, if its type allows the one that it asks for.
    fn storage(&self, storage: Storage, ty: &Type, initialized: bool) -> Result<Storage> {
        let is_float = |ty: &Type| ty.scalar() == Some(Scalar::Float);
        match storage {
            _ if *ty == Type::Void => bail!(self.at, "a variable cannot be `void`"),
            Storage::Plain | Storage::Const if holds_sampler(ty) => {
                const RULE: &str = "samplers can only be uniforms or parameters";
                // In Cg a global sampler is a uniform, and a local one is another name for one.
                let is_uniform = self.is_global() && !initialized;
                let is_alias = !self.is_global() && initialized && matches!(ty, Type::Sampler(_));
                if !is_uniform && !is_alias {
                    bail!(self.at, "{RULE}");
                }
                tolerate!(self.log, self.at, "{RULE}");
                return Ok(if is_uniform { Storage::Uniform } else { Storage::Plain });
            }
            Storage::Plain | Storage::Const => {}
            _ if !self.is_global() => {
                bail!(self.at, "attributes, uniforms and varyings must be declared outside functions")
            }
            Storage::Attribute if self.kind != ShaderKind::Vertex => {
                bail!(self.at, "only vertex shaders have attributes")
            }
            Storage::Attribute if ty.scalar().is_none() => bail!(self.at, "an attribute cannot be `{ty}`"),
            Storage::Attribute if !is_float(ty) => tolerate!(self.log, self.at, "an attribute cannot be `{ty}`"),
            Storage::Varying if holds_sampler(ty) => bail!(self.at, "a varying cannot be `{ty}`"),
            Storage::Varying if !is_float(element(ty)) => tolerate!(self.log, self.at, "a varying cannot be `{ty}`"),
            Storage::Color
                if !matches!(element(ty), Type::Scalar(Scalar::Float) | Type::Vector(Scalar::Float, _))
                    || matches!(ty, Type::Array(_, 0)) =>
            {
                bail!(self.at, "a colour cannot be `{ty}`")
            }
            _ => {}
        }
        Ok(storage)
    }

    /// Whether a declaration only repeats a built-in variable, or one of the shader's inputs and outputs.
    fn repeats(&mut self, name: &Rc<str>, storage: Storage, ty: &Type) -> Result<bool> {
        if !self.is_global() {
            return Ok(false);
        }
        let repeats = match (variables::variable(name, self.kind, self.limits), self.lookup(name)) {
            (Some((own, ..)), _) => element(&own) == element(ty),
            (None, Some(&(_, Symbol::Variable(variable, _)))) if storage != Storage::Plain => {
                self.ir.module.variables[variable.0 as usize].ty == *ty
                    && self.unit.globals.get(&variable).is_some_and(|global| global.qualifiers.storage == storage)
            }
            _ => false,
        };
        if repeats {
            tolerate!(self.log, self.at, "`{name}` is already declared");
        }
        Ok(repeats)
    }

    /// Handles a declaration that repeats an array which has no size yet. Returns that array, if this is one.
    fn give_size(&mut self, name: &Rc<str>, qualifiers: Qualifiers, ty: &Type) -> Result<Option<VariableId>> {
        if &**name == "gl_TexCoord" {
            self.resolve(name)?;
        }
        let Type::Array(element, length) = ty else { return Ok(None) };
        let variable = match self.lookup(name) {
            Some(&(depth, Symbol::Variable(variable, _))) if depth == self.scopes.len() => variable,
            _ => return Ok(None),
        };
        let global = self.unit.globals.get(&variable);
        let storage = global.map_or(Storage::Plain, |global| global.qualifiers.storage);
        let declared = &mut self.ir.module.variables[variable.0 as usize].ty;
        if *declared != Type::Array(element.clone(), 0) || storage != qualifiers.storage {
            return Ok(None);
        }
        let reach = self.unit.reach.get(&variable).copied().unwrap_or(0);
        if (1..reach).contains(length) {
            bail!(self.at, "`{name}` is already indexed at {}, so it cannot be `{ty}`", reach - 1);
        } else if let Some(Global { builtin: Some(Builtin::Input(_, slots) | Builtin::Output(_, slots)), .. }) = global
            && length > slots
        {
            bail!(self.at, "`{name}` has at most {slots} elements");
        }
        *declared = ty.clone();
        Ok(Some(variable))
    }

    fn variable(&mut self, name: &Name, qualifiers: Qualifiers, ty: Type, value: Option<Temp>) -> Result<VariableId> {
        let builtin = if qualifiers.storage == Storage::Color { Some(self.next_colors(&ty)?) } else { None };
        let variable = self.ir.variable(ty, !self.is_global());
        let lock = |lock| Symbol::Variable(variable, Some(lock));
        let symbol = match (qualifiers.storage, value) {
            (Storage::Const, Some(value)) if self.ir.module.constant(value).is_some() => Symbol::Constant(value),
            (Storage::Const, Some(_)) => lock(Lock::Fixed("a constant")),
            (Storage::Const, None) => bail!(name.at, "the constant `{}` needs an initializer", name.text),
            (Storage::Uniform, _) => lock(Lock::Given("a uniform")),
            (Storage::Attribute, _) => lock(Lock::Given("an attribute")),
            (Storage::Varying, _) if self.kind == ShaderKind::Fragment => {
                lock(Lock::Given("a varying in a fragment shader"))
            }
            _ => Symbol::Variable(variable, None),
        };
        if self.is_global() {
            let name = name.text.to_string();
            let global = Global { name, qualifiers, builtin, initializer: None, used: false, written: false };
            self.unit.globals.insert(variable, global);
        }
        self.declare(name, symbol)?;
        Ok(variable)
    }

    /// A fragment shader's `out` variables go to the draw buffers in the order of their declarations.
    fn next_colors(&mut self, ty: &Type) -> Result<Builtin> {
        let (first, count) = (self.colors, if let Type::Array(_, length) = ty { *length } else { 1 });
        self.colors += count;
        if self.colors > self.limits.draw_buffers {
            bail!(self.at, "the shader has more than {} colours", self.limits.draw_buffers);
        }
        Ok(Builtin::Output(result::COLOR + first as usize, count))
    }

    fn make_invariant(&mut self, name: &Name) -> Result<()> {
        self.at = name.at;
        if !self.is_global() {
            bail!(name.at, "`invariant` must be outside functions");
        }
        let global = match self.resolve(&name.text)? {
            Symbol::Variable(variable, _) => self.unit.globals.get_mut(&variable),
            _ => None,
        };
        match global.filter(|global| global.qualifiers.storage == Storage::Varying) {
            None => bail!(name.at, "`{}` cannot be invariant: the vertex stage does not pass it on", name.text),
            Some(global) => {
                if global.used {
                    tolerate!(self.log, name.at, "`{}` is used before it is made invariant", name.text);
                }
                global.qualifiers.invariant = true;
            }
        }
        Ok(())
    }
}
