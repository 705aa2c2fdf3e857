//! What may be declared again: arrays without a size, and some of the built-in variables.

use std::rc::Rc;

use super::{Checker, Symbol};
use crate::glsl::builtin::variables;
use crate::glsl::dialect::Feature;
use crate::glsl::log::{Result, bail, tolerate};
use crate::glsl::syntax::{Qualifiers, Storage};
use crate::glsl::unit::{Builtin, Global, element};
use crate::ir::{Type, VariableId};

impl Checker<'_> {
    /// Handles a declaration that gives `gl_FragCoord` a layout, or a built-in colour an interpolation. Says whether this is one.
    pub(super) fn qualifies_built_in(&mut self, name: &Rc<str>, qualifiers: Qualifiers, ty: &Type) -> Result<bool> {
        let Some((own, storage, _)) = variables::variable(name, self.kind, &self.dialect, self.limits) else {
            return Ok(false);
        };
        if self.declares_outputs() && variables::PER_VERTEX_NAMES.contains(&&**name) {
            tolerate!(self.log, self.at, "`{name}` cannot be declared again outside `gl_PerVertex`");
        }
        let is_allowed = match storage {
            _ if !self.is_global() || (own, storage) != (ty.clone(), qualifiers.storage) => false,
            _ if &**name == "gl_FragCoord" => self.dialect.has(Feature::CoordConventions),
            Storage::Input | Storage::Output => name.ends_with("Color") && self.dialect.has(Feature::Integers),
            _ => false,
        };
        if !is_allowed {
            return Ok(false);
        }
        let Symbol::Variable(variable, _) = self.resolve(name)? else { return Ok(false) };
        let Some(global) = self.unit.globals.get_mut(&variable) else { return Ok(false) };
        if global.redeclared && global.qualifiers.layout != qualifiers.layout {
            bail!(self.at, "`{name}` is already declared with another layout");
        } else if global.used && !global.redeclared && &**name == "gl_FragCoord" {
            tolerate!(self.log, self.at, "`{name}` is used before it is declared again");
        }
        global.qualifiers = Qualifiers { invariant: global.qualifiers.invariant || qualifiers.invariant, ..qualifiers };
        global.redeclared = true;
        Ok(true)
    }

    /// Whether a declaration only repeats a built-in variable, or one of the shader's inputs and outputs.
    pub(super) fn repeats(&mut self, name: &Rc<str>, storage: Storage, ty: &Type) -> Result<bool> {
        if !self.is_global() {
            return Ok(false);
        }
        let repeats = match (variables::variable(name, self.kind, &self.dialect, self.limits), self.lookup(name)) {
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
    pub(super) fn give_size(
        &mut self,
        name: &Rc<str>,
        qualifiers: Qualifiers,
        ty: &Type,
    ) -> Result<Option<VariableId>> {
        if &**name == "gl_TexCoord" || &**name == "gl_ClipDistance" && self.dialect.has(Feature::Glsl130) {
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
        let reach = self.unit.reach.get(&variable).map_or(0, |reach| reach[0]);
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
}
