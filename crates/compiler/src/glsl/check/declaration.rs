//! Variables: which qualifiers and types go together.

use super::initializer::Target;
use super::operand::Lock;
use super::{Checker, Symbol};
use crate::ShaderKind;
use crate::glsl::dialect::Feature;
use crate::glsl::foreign;
use crate::glsl::log::{Result, bail, tolerate};
use crate::glsl::syntax::{Declaration, Interpolation, Name, Qualifiers, Storage, Variables};
use crate::glsl::unit::{Global, element, holds, holds_sampler};
use crate::ir::{Scalar, Temp, Type, VariableId};

impl Checker<'_> {
    pub(super) fn declaration(&mut self, declaration: &Declaration) -> Result<()> {
        match declaration {
            Declaration::Variables(variables) => self.variables(variables),
            Declaration::Function(function) => self.function(function),
            Declaration::Invariant(names) => names.iter().try_for_each(|name| self.make_invariant(name)),
            Declaration::Precision(ty) => self.default_precision(ty),
            Declaration::Defaults(at, qualifiers) if cfg!(feature = "gl3") => self.defaults(*at, qualifiers),
            Declaration::Block(block) if cfg!(feature = "gl3") => self.interface_block(block),
            Declaration::Defaults(..) | Declaration::Block(_) => unreachable!("they came with OpenGL 3"),
        }
    }

    pub(super) fn variables(&mut self, variables: &Variables) -> Result<()> {
        let base = self.type_name(&variables.ty)?;
        if variables.declarators.is_empty() {
            self.check_layout("", &variables.qualifiers)?;
        }
        let by_rows = foreign::is_written_by_rows(&variables.ty.name.text);
        for declarator in &variables.declarators {
            let (name, initial) = (&declarator.name, declarator.initializer.as_ref());
            self.at = name.at;
            let mut ty = self.with_size(base.clone(), &declarator.array)?;
            let storage = self.storage(variables.qualifiers.storage, &ty, initial.is_some())?;
            let mut qualifiers = Qualifiers { storage, ..variables.qualifiers };
            if self.dialect.has(Feature::InOut) || self.dialect.has(Feature::Layout) {
                self.check_layout(&name.text, &qualifiers)?;
                if initial.is_none() && self.qualifies_built_in(&name.text, qualifiers, &ty)? {
                    continue;
                }
                self.make_integers_flat(&mut qualifiers, &ty)?;
                if (self.kind, storage) == (ShaderKind::Geometry, Storage::Input) {
                    let length = if let Type::Array(_, length) = ty { Some(length) } else { None };
                    ty = Type::array(ty.part(0), self.input_length(&name.text, length)?);
                }
            }
            let target = Target { name: &name.text, storage, ty: &mut ty, by_rows };
            let value = initial.map(|initial| self.initial_value(initial, target)).transpose()?;
            let variable = match self.give_size(&name.text, qualifiers, &ty)? {
                Some(variable) => variable,
                None if value.is_none() && self.repeats(&name.text, storage, &ty)? => continue,
                None => self.variable(name, qualifiers, ty, value)?,
            };
            let precision = self.precision(&variables.ty, &base);
            if let Some(global) = self.unit.globals.get_mut(&variable) {
                global.precision = precision;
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
        let is_number = |ty: &Type| match ty.scalar() {
            Some(scalar) => scalar == Scalar::Float || scalar.is_integer() && self.dialect.has(Feature::Integers),
            None => false,
        };
        let has_150 = self.dialect.has(Feature::Glsl150);
        let attribute = if has_150 { element(ty) } else { ty };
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
            Storage::Attribute if attribute.scalar().is_none() => bail!(self.at, "an attribute cannot be `{ty}`"),
            Storage::Attribute if !is_number(attribute) => {
                tolerate!(self.log, self.at, "an attribute cannot be `{ty}`")
            }
            Storage::Input | Storage::Output if holds_sampler(ty) => bail!(self.at, "a varying cannot be `{ty}`"),
            Storage::Input | Storage::Output
                if if has_150 {
                    holds(ty, |leaf| leaf.scalar() == Some(Scalar::Bool))
                } else {
                    !is_number(element(ty))
                } =>
            {
                tolerate!(self.log, self.at, "a varying cannot be `{ty}`");
            }
            Storage::Color
                if !is_number(element(ty))
                    || matches!(element(ty), Type::Matrix { .. })
                    || matches!(ty, Type::Array(_, 0)) =>
            {
                bail!(self.at, "a colour cannot be `{ty}`")
            }
            _ => {}
        }
        Ok(storage)
    }

    fn variable(&mut self, name: &Name, qualifiers: Qualifiers, ty: Type, value: Option<Temp>) -> Result<VariableId> {
        let variable = self.ir.variable(ty, !self.is_global());
        let lock = |lock| Symbol::Variable(variable, Some(lock));
        let symbol = match (qualifiers.storage, value) {
            (Storage::Const, Some(value)) if self.ir.module.constant(value).is_some() => Symbol::Constant(value),
            (Storage::Const, Some(_)) => lock(Lock::Fixed("a constant")),
            (Storage::Const, None) => bail!(name.at, "the constant `{}` needs an initializer", name.text),
            (Storage::Uniform, _) => lock(Lock::Given("a uniform")),
            (Storage::Attribute, _) => lock(Lock::Given("an attribute")),
            (Storage::Input, _) if self.kind == ShaderKind::Fragment => {
                lock(Lock::Given("a varying in a fragment shader"))
            }
            (Storage::Input, _) => lock(Lock::Given("an input of the stage")),
            _ => Symbol::Variable(variable, None),
        };
        if self.is_global() {
            let global = Global::new(&name.text, qualifiers, None, self.dialect.has(Feature::Integers));
            self.unit.globals.insert(variable, global);
        }
        self.declare(name, symbol)?;
        Ok(variable)
    }

    /// Integers cannot be interpolated.
    pub(super) fn make_integers_flat(&self, qualifiers: &mut Qualifiers, ty: &Type) -> Result<()> {
        if (self.kind, qualifiers.storage) == (ShaderKind::Fragment, Storage::Input)
            && self.dialect.has(Feature::Integers)
            && holds(ty, |leaf| leaf.scalar().is_some_and(Scalar::is_integer))
            && qualifiers.interpolation.replace(Interpolation::Flat) != Some(Interpolation::Flat)
        {
            tolerate!(self.log, self.at, "an input that holds integers must be `flat`");
        }
        Ok(())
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
        let is_passed = |storage| match storage {
            Storage::Input | Storage::Output => true,
            _ => storage == Storage::Color && self.dialect.has(Feature::Glsl130),
        };
        match global.filter(|global| {
            is_passed(global.qualifiers.storage) || self.dialect.es && global.name.starts_with("gl_Frag")
        }) {
            None => bail!(name.at, "`{}` cannot be invariant: the vertex stage does not pass it on", name.text),
            Some(global) => {
                if self.dialect.es && global.name == "gl_FrontFacing" {
                    tolerate!(self.log, name.at, "`gl_FrontFacing` cannot be invariant in GLSL ES");
                } else if global.used {
                    tolerate!(self.log, name.at, "`{}` is used before it is made invariant", name.text);
                }
                global.qualifiers.invariant = true;
            }
        }
        Ok(())
    }
}
