//! Names, and the parts of what they name: fields, swizzles and elements.

use std::rc::Rc;

use super::operand::{Lock, Operand, Reference};
use super::{Checker, Symbol};
use crate::ShaderKind;
use crate::glsl::bounds;
use crate::glsl::builtin::variables;
use crate::glsl::dialect::{Extension, Feature};
use crate::glsl::foreign;
use crate::glsl::log::{Result, bail, tolerate};
use crate::glsl::syntax::{Interpolation, Qualifiers, Storage};
use crate::glsl::unit::{Builtin, Global, holds_sampler};
use crate::ir::{Op, Statement, Step, Temp, Type};

impl Checker<'_> {
    /// Finds a name, declaring a built-in variable when it is first mentioned.
    pub(super) fn resolve(&mut self, name: &Rc<str>) -> Result<Symbol> {
        if let Some((_, symbol)) = self.lookup(name) {
            return Ok(symbol.clone());
        }
        let constant = |name| variables::constant(name, &self.dialect, self.limits);
        let symbol = if let Some(value) = constant(name) {
            self.check_not_removed(name)?;
            Symbol::Constant(self.ir.int(value))
        } else if let Some(variable) = variables::variable(name, self.kind, &self.dialect, self.limits) {
            self.check_not_removed(name)?;
            self.check_not_left_out(name)?;
            self.built_in_variable(name, variable)
        } else if self.kind == ShaderKind::Geometry && self.dialect.has(Feature::Glsl150) && &**name == "gl_in" {
            self.implicit_inputs()?
        } else if let Some(floats) = foreign::count_of_vectors(name).and_then(constant) {
            if !self.dialect.es {
                tolerate!(self.log, self.at, "`{name}` is only in GLSL ES");
            }
            Symbol::Constant(self.ir.int(floats / 4))
        } else if let Some(meant) = foreign::variable(name) {
            match self.dialect.es {
                true => self.require_extension(Extension::EsFragDepth, name)?,
                false => tolerate!(self.log, self.at, "`{name}` is only in GLSL ES"),
            }
            // GLSL ES lacks it under its other name.
            let compatibility = std::mem::replace(&mut self.dialect.compatibility, true);
            let symbol = self.resolve(&meant.into());
            self.dialect.compatibility = compatibility;
            symbol?
        } else {
            bail!(self.at, "`{name}` is not declared");
        };
        self.symbols.insert(name.clone(), vec![(0, symbol.clone())]);
        Ok(symbol)
    }

    pub(super) fn check_not_removed(&self, name: &str) -> Result<()> {
        if variables::is_removed(name, &self.dialect) {
            let language = if self.dialect.es { "GLSL ES" } else { "the core profile" };
            tolerate!(self.log, self.at, "`{name}` is not part of {language}");
        }
        Ok(())
    }

    fn built_in_variable(&mut self, name: &str, (ty, storage, builtin): (Type, Storage, Builtin)) -> Symbol {
        let read_only = match builtin {
            Builtin::Input(..) | Builtin::Counter(_) => Some(Lock::Given("an input of the stage")),
            Builtin::State(_) => Some(Lock::Given("a uniform")),
            Builtin::Output(..) => None,
        };
        let interpolation = (ty == Type::INT).then_some(Interpolation::Flat);
        let qualifiers = Qualifiers { storage, interpolation, ..Qualifiers::default() };
        let variable = self.ir.variable(ty, false);
        self.unit.globals.insert(variable, Global::new(name, qualifiers, Some(builtin), true));
        Symbol::Variable(variable, read_only)
    }

    pub(super) fn name(&mut self, name: &Rc<str>) -> Result<Operand> {
        match self.resolve(name)? {
            Symbol::Constant(value) => Ok(self.operand(value, true)),
            Symbol::Variable(variable, read_only) => {
                if let Some(global) = self.unit.globals.get_mut(&variable) {
                    global.used = true;
                }
                let ty = self.ir.module.variables[variable.0 as usize].ty.clone();
                Ok(Operand::at(ty, Reference { place: variable.into(), swizzle: None, read_only }))
            }
            Symbol::Block(block) => Ok(self.instance(block, None)),
            Symbol::Type(_) => bail!(self.at, "`{name}` is a type, not a value"),
            Symbol::Function => bail!(self.at, "`{name}` is a function, not a value"),
        }
    }

    fn part(&mut self, base: &Operand, index: u32) -> Result<Operand> {
        match &base.reference {
            Some(Reference { swizzle: Some(_), .. }) => self.swizzle(base, vec![index as u8]),
            Some(reference) => {
                let place = reference.place.then(Step::Constant(index));
                Ok(Operand::at(base.ty.part(index), Reference { place, swizzle: None, ..*reference }))
            }
            None => {
                let whole = self.read(base)?;
                let part = self.ir.extract(whole, index);
                Ok(self.operand(part, base.constant))
            }
        }
    }

    pub(super) fn select(&mut self, base: &Operand, name: &str) -> Result<Operand> {
        if let Some((block, element)) = base.block.filter(|_| cfg!(feature = "gl3")) {
            return self.block_member(block, element, name);
        }
        let size = match &base.ty {
            Type::Vector(_, size) => *size as usize,
            Type::Scalar(_) => {
                tolerate!(self.log, self.at, "cannot select `{name}` from `{}`", base.ty);
                1
            }
            Type::Struct(record) => match record.fields.iter().position(|field| field.name == name) {
                Some(index) => return self.part(base, index as u32),
                None => bail!(self.at, "`{}` has no field `{name}`", base.ty),
            },
            other => bail!(self.at, "cannot select `{name}` from `{other}`"),
        };
        let components = ["xyzw", "rgba", "stpq"].iter().find_map(|letters| {
            name.chars().map(|letter| letters[..size].find(letter).map(|at| at as u8)).collect::<Option<Vec<_>>>()
        });
        match components {
            Some(components) if components.len() <= 4 => self.swizzle(base, components),
            _ => bail!(self.at, "`{name}` is not a swizzle of `{}`", base.ty),
        }
    }

    fn swizzle(&mut self, base: &Operand, mut components: Vec<u8>) -> Result<Operand> {
        if base.ty.parts() == 0 && components.len() == 1 {
            return Ok(base.clone());
        }
        let (Some(reference), &Type::Vector(scalar, _)) = (&base.reference, &base.ty) else {
            let whole = self.read(base)?;
            let value = self.ir.swizzle(whole, &components);
            return Ok(self.operand(value, base.constant));
        };
        let repeats = (1..components.len()).any(|index| components[..index].contains(&components[index]));
        let read_only = repeats.then_some(Lock::Fixed("a swizzle that repeats a component")).or(reference.read_only);
        if let Some(inner) = &reference.swizzle {
            components.iter_mut().for_each(|component| *component = inner[usize::from(*component)]);
        }
        let ty = Type::vector(scalar, components.len() as u32);
        Ok(Operand::at(ty, Reference { place: reference.place.clone(), swizzle: Some(components), read_only }))
    }

    pub(super) fn length(&mut self, base: &Operand) -> Result<Operand> {
        match base.ty {
            Type::Array(_, 0) => bail!(self.at, "an array without a size has no length"),
            Type::Array(..) => {}
            Type::Vector(..) | Type::Matrix { .. } => {
                tolerate!(self.log, self.at, "only arrays have a length, not `{}`", base.ty);
            }
            _ => bail!(self.at, "only arrays have a length, not `{}`", base.ty),
        }
        let length = self.ir.int(base.ty.parts() as i32);
        Ok(self.operand(length, true))
    }

    pub(super) fn index(&mut self, base: &Operand, index: &Operand) -> Result<Operand> {
        if !matches!(base.ty, Type::Vector(..) | Type::Matrix { .. } | Type::Array(..)) {
            bail!(self.at, "cannot index `{}`", base.ty);
        }
        let value = self.read_integer(index, "an index")?;
        if let Some((block, _)) = base.block.filter(|_| cfg!(feature = "gl3")) {
            return self.block_element(block, value, index.constant);
        } else if !index.constant && self.dialect.has(Feature::Glsl130) && holds_sampler(&base.ty) {
            tolerate!(self.log, self.at, "an array of samplers needs a constant index from GLSL 1.30 on");
        }
        let mut length = base.ty.parts();
        let known = self.known(value);
        if let Some(known) = known.filter(|_| index.constant) {
            if known < 0 || known as u32 >= if length == 0 { self.longest(base) } else { length } {
                bail!(self.at, "the index {known} is out of range for `{}`", base.ty);
            }
            self.reach(base, known as u32 + 1);
            return self.part(base, known as u32);
        } else if length == 0 {
            // `gl_TexCoord` has a greatest length that is small enough to assume.
            let Some(slots) = self.slots(base) else {
                bail!(self.at, "an array without a size needs a constant index")
            };
            tolerate!(self.log, self.at, "an array without a size needs a constant index");
            self.reach(base, slots);
            length = slots;
        }
        match known {
            Some(known) => {
                Ok(Operand { constant: false, ..self.part(base, known.clamp(0, length as i32 - 1) as u32)? })
            }
            None => self.dynamic_index(base, value),
        }
    }

    /// Notes that an array, if it has no size, needs this length.
    fn reach(&mut self, array: &Operand, length: u32) {
        if let (Type::Array(_, 0), Some(reference)) = (&array.ty, &array.reference) {
            let reach = &mut self.unit.reach.entry(reference.place.variable).or_default()[reference.place.path.len()];
            *reach = length.max(*reach);
        }
    }

    /// How many elements a built-in array may have.
    fn slots(&self, array: &Operand) -> Option<u32> {
        match self.unit.globals.get(&array.reference.as_ref()?.place.variable)?.builtin {
            Some(Builtin::Input(_, slots) | Builtin::Output(_, slots)) => Some(slots),
            _ => None,
        }
    }

    /// The greatest length that an array without a size may come to have.
    fn longest(&self, array: &Operand) -> u32 {
        self.slots(array).unwrap_or(bounds::TYPE_COMPONENTS / array.ty.part(0).components())
    }

    fn dynamic_index(&mut self, base: &Operand, mut index: Temp) -> Result<Operand> {
        let reference = match &base.reference {
            Some(reference) => reference.clone(),
            None => self.spill(base)?,
        };
        if let Some(components) = &reference.swizzle {
            let mut mapped = self.ir.int(components[0].into());
            for (position, &component) in (0..).zip(components).skip(1) {
                let (position, component) = (self.ir.int(position), self.ir.int(component.into()));
                let reached = self.ir.op(Op::GreaterEqual, &[index, position]);
                mapped = self.ir.op(Op::Select, &[reached, component, mapped]);
            }
            index = mapped;
        }
        let place = reference.place.then(Step::Dynamic(index));
        Ok(Operand::at(base.ty.part(0), Reference { place, swizzle: None, ..reference }))
    }

    /// Puts a value in a variable, as only variables can be indexed dynamically.
    fn spill(&mut self, operand: &Operand) -> Result<Reference> {
        let value = self.read(operand)?;
        let variable = if self.ir.module.constant(value).is_some() {
            *self.tables.entry(value).or_insert_with(|| {
                let table = self.ir.variable(operand.ty.clone(), false);
                self.unit.setup.push(Statement::Store(table.into(), value));
                table
            })
        } else {
            let variable = self.ir.variable(operand.ty.clone(), true);
            self.ir.store(variable, value);
            variable
        };
        Ok(Reference { place: variable.into(), swizzle: None, read_only: Some(Lock::Fixed("this expression")) })
    }
}
