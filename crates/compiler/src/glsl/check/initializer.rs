//! The initial values of variables.

use super::Checker;
use super::operand::Operand;
use crate::glsl::log::{Result, bail, tolerate};
use crate::glsl::syntax::{Initial, Storage};
use crate::glsl::unit::Initializer;
use crate::ir::{Scalar, Temp, Type, VariableId};

/// What an initializer is for.
pub struct Target<'a> {
    pub name: &'a str,
    pub storage: Storage,
    /// An array without a size takes it from the initializer.
    pub ty: &'a mut Type,
    /// Its matrices are Cg's.
    pub by_rows: bool,
}

impl Checker<'_> {
    pub(super) fn initial_value(&mut self, initial: &Initial, target: Target) -> Result<Temp> {
        let Target { name, storage, ty, by_rows } = target;
        match storage {
            Storage::Attribute | Storage::Input | Storage::Output | Storage::Color => {
                bail!(self.at, "attributes and varyings cannot be initialized")
            }
            Storage::Uniform => self.require_120("initializing a uniform")?,
            Storage::Plain | Storage::Const => {}
        }
        let operand = self.initial(initial, ty, by_rows)?;
        if let Type::Array(element, length) = ty {
            self.require_120("initializing an array")?;
            if *length == 0 && matches!(&operand.ty, Type::Array(given, _) if given == element) {
                *ty = operand.ty.clone();
            }
        }
        let value = self.read_as(&operand, ty, format_args!("the initializer of `{name}`"))?;
        if storage == Storage::Uniform && self.ir.module.constant(value).is_none() {
            bail!(self.at, "the initializer of `{name}` must be a constant expression");
        } else if (storage != Storage::Plain || self.dialect.es && self.is_global()) && !operand.constant {
            tolerate!(self.log, self.at, "the initializer of `{name}` must be a constant expression");
        }
        Ok(value)
    }

    /// A list stands for the constructor of `ty`.
    fn initial(&mut self, initial: &Initial, ty: &Type, by_rows: bool) -> Result<Operand> {
        let items = match initial {
            Initial::Value(value) => return self.expression(value),
            Initial::List(items) => items,
        };
        let ty = match ty {
            Type::Array(_, 0) => self.array_of(ty.part(0), items.len() as u32)?,
            _ => ty.clone(),
        };
        let mut arguments = Vec::new();
        for (index, item) in (0..).zip(items) {
            let part = match ty {
                Type::Matrix { columns, .. } if by_rows => Type::vector(Scalar::Float, columns),
                _ => ty.part(index.min(ty.parts().saturating_sub(1))),
            };
            let argument = self.initial(item, &part, by_rows)?;
            arguments.push(self.settle(argument)?);
        }
        let whole = if by_rows { self.construct_by_rows(ty, &arguments) } else { self.construct(ty, &arguments) };
        self.charge().and(whole)
    }

    /// The linker sets the globals whose initializers are constant.
    pub(super) fn initialize(&mut self, variable: VariableId, value: Temp) {
        match (self.unit.globals.get_mut(&variable), self.ir.module.constant(value)) {
            (Some(global), Some(value)) => {
                self.work += value.words.len() as u64;
                global.initializer = Some(Initializer::Constant(value.clone()));
            }
            (global, _) => {
                if let Some(global) = global {
                    global.initializer = Some(Initializer::Computed);
                }
                self.ir.store(variable, value);
            }
        }
    }
}
