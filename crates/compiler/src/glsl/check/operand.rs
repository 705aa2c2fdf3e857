//! What an expression stands for while it is being checked, and reading and writing it.

use super::Checker;
use crate::glsl::log::{Result, bail, tolerate};
use crate::glsl::syntax::Storage;
use crate::glsl::unit::{Global, holds_sampler};
use crate::ir::{Place, Scalar, Step, Temp, Type};

#[derive(Clone)]
pub struct Operand {
    pub ty: Type,
    /// Where it is, if it is a variable or a part of one.
    pub reference: Option<Reference>,
    /// Absent for `void`, and for a reference that has not been read.
    pub value: Option<Temp>,
    /// It is a constant expression, as the language defines them. Others may fold too.
    pub constant: bool,
    /// The same value in ints, for where only they will do. `min`, `max` and `clamp` of ints have one.
    pub integer: Option<Temp>,
    /// It is the instance of one of the unit's blocks, or this element of it.
    pub block: Option<(usize, Option<Step>)>,
}

#[derive(Clone)]
pub struct Reference {
    pub place: Place,
    pub swizzle: Option<Vec<u8>>,
    pub read_only: Option<Lock>,
}

/// What a thing is, that forbids writing it.
#[derive(Clone, Copy)]
pub enum Lock {
    /// It comes from outside the shader. Writing it can be tolerated, and changes the running shader's own copy.
    Given(&'static str),
    Fixed(&'static str),
}

impl Operand {
    pub const VOID: Operand =
        Operand { ty: Type::Void, reference: None, value: None, constant: false, integer: None, block: None };

    pub fn at(ty: Type, reference: Reference) -> Operand {
        Operand { ty, reference: Some(reference), ..Operand::VOID }
    }
}

impl Checker<'_> {
    pub(super) fn operand(&self, value: Temp, constant: bool) -> Operand {
        Operand { ty: self.ir.type_of(value), value: Some(value), constant, ..Operand::VOID }
    }

    pub(super) fn read(&mut self, operand: &Operand) -> Result<Temp> {
        match (operand.value, &operand.reference) {
            (Some(value), _) => Ok(value),
            _ if operand.block.is_some() => bail!(self.at, "a block is not a value: select one of its members"),
            _ if matches!(operand.ty, Type::Array(_, 0)) => {
                bail!(self.at, "an array without a size can only be indexed")
            }
            (None, Some(Reference { place, swizzle, .. })) => {
                let value = self.ir.load(place.clone());
                Ok(swizzle.as_ref().map_or(value, |components| self.ir.swizzle(value, components)))
            }
            (None, None) => bail!(self.at, "a `void` expression has no value"),
        }
    }

    pub(super) fn write(&mut self, target: &Operand, value: Temp) -> Result<()> {
        let Some(Reference { place, swizzle, read_only }) = &target.reference else {
            bail!(self.at, "cannot assign to {}", if target.constant { "a constant" } else { "this expression" });
        };
        match read_only {
            Some(Lock::Given(what)) => tolerate!(self.log, self.at, "cannot assign to {what}"),
            Some(Lock::Fixed(what)) => bail!(self.at, "cannot assign to {what}"),
            None => {}
        }
        if holds_sampler(&target.ty) {
            bail!(self.at, "cannot assign to a sampler");
        }
        self.note_write(place)?;
        match swizzle {
            Some(components) => self.ir.store_components(place, components, value),
            None => self.ir.store(place.clone(), value),
        }
        Ok(())
    }

    fn note_write(&mut self, place: &Place) -> Result<()> {
        let Some(global) = self.unit.globals.get_mut(&place.variable) else { return Ok(()) };
        let way = |global: &Global| match global.qualifiers.storage {
            Storage::Color => Some(2),
            _ => ["gl_FragColor", "gl_FragData"].iter().position(|name| *name == global.name),
        };
        let (false, Some(own)) = (std::mem::replace(&mut global.written, true), way(global)) else { return Ok(()) };
        match self.unit.globals.values().filter(|global| global.written).filter_map(way).find(|&other| other != own) {
            Some(other) if own.max(other) < 2 => {
                tolerate!(self.log, self.at, "a shader cannot write both `gl_FragColor` and `gl_FragData`");
            }
            Some(_) => bail!(self.at, "the shader writes both a built-in colour and one of its own"),
            None => {}
        }
        Ok(())
    }

    /// Reads an index or a size, which may be signed or not, as an `int`.
    pub(super) fn read_integer(&mut self, operand: &Operand, role: &str) -> Result<Temp> {
        if operand.ty == Type::Scalar(Scalar::Uint) {
            return self.read(operand).map(|value| self.convert(value, Some(Scalar::Int)));
        }
        self.read_as(operand, &Type::INT, role)
    }

    /// The value of an `int` or a `bool` that is known by now.
    pub(super) fn known(&self, value: Temp) -> Option<i32> {
        self.ir.module.constant(value).map(|value| value.words[0] as i32)
    }
}
