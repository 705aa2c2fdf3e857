//! Types and variables: which qualifiers, types and initializers go together.

use std::rc::Rc;
use std::sync::Arc;

use super::operand::Operand;
use super::{Checker, Symbol};
use crate::glsl::bounds;
use crate::glsl::builtin::variables;
use crate::glsl::dialect::Extension;
use crate::glsl::log::{Result, bail};
use crate::glsl::syntax::{ArraySize, Declaration, Declarator, Name, Node, Qualifiers, Storage, TypeName, Variables};
use crate::glsl::unit::{Builtin, Global, Initializer, element, holds_sampler};
use crate::ir::{Field, SamplerKind, Scalar, Struct, Temp, Type, VariableId};
use crate::{Dimension, ShaderKind};

/// How deeply structs and arrays nest in a type, and how many fields it has at any depth.
fn extent(ty: &Type) -> (u32, u32) {
    match ty {
        Type::Array(element, _) => {
            let (depth, fields) = extent(element);
            (depth + 1, fields)
        }
        Type::Struct(record) => record.fields.iter().fold((0, 0), |(deepest, total), field| {
            let (depth, fields) = extent(&field.ty);
            (deepest.max(depth + 1), total + fields + 1)
        }),
        _ => (0, 0),
    }
}

impl Checker<'_> {
    pub(super) fn declaration(&mut self, declaration: &Declaration) -> Result<()> {
        match declaration {
            Declaration::Variables(variables) => self.variables(variables),
            Declaration::Function(function) => self.function(function),
            Declaration::Invariant(names) => names.iter().try_for_each(|name| self.make_invariant(name)),
        }
    }

    pub(super) fn named_type(&mut self, name: &str) -> Result<Type> {
        let ty = match self.lookup(name) {
            Some((_, Symbol::Type(ty))) => Some(ty.clone()),
            _ => self.version.type_named(name).or_else(|| variables::struct_type(name)),
        };
        let Some(ty) = ty else { bail!(self.at, "`{name}` is not a type") };
        if let Type::Sampler(SamplerKind { dimension: Dimension::Rectangle, .. }) = ty {
            self.require_extension(Extension::TextureRectangle, name)?;
        }
        Ok(ty)
    }

    pub(super) fn type_name(&mut self, name: &TypeName) -> Result<Type> {
        self.at = name.name.at;
        let ty = match &name.fields {
            Some(fields) => self.define_struct(&name.name, fields)?,
            None => self.named_type(&name.name.text)?,
        };
        self.with_size(ty, &name.array)
    }

    pub(super) fn with_size(&mut self, ty: Type, size: &Option<ArraySize>) -> Result<Type> {
        let length = match size {
            None => return Ok(ty),
            Some(ArraySize::Unsized) => 0,
            Some(ArraySize::Sized(size)) => {
                if size.nodes.iter().any(|(_, node)| matches!(node, Node::Comma)) {
                    bail!(size.at, "an array's size cannot be a sequence");
                }
                let size = self.expression(size)?;
                self.array_length(&size)?
            }
        };
        self.array_of(ty, length)
    }

    pub(super) fn array_length(&mut self, size: &Operand) -> Result<u32> {
        let value = self.read_as(size, &Type::INT, "an array's size")?;
        match self.known(value).filter(|_| size.constant) {
            Some(length @ 1..) => Ok(length as u32),
            Some(length) => bail!(self.at, "an array's size must be positive, not {length}"),
            None => bail!(self.at, "an array's size must be a constant expression"),
        }
    }

    pub(super) fn array_of(&self, element: Type, length: u32) -> Result<Type> {
        if matches!(element, Type::Void | Type::Array(..)) {
            bail!(self.at, "there are no arrays of `{element}`");
        }
        self.within_bounds(Type::array(element, length))
    }

    fn within_bounds(&self, ty: Type) -> Result<Type> {
        let (depth, fields) = extent(&ty);
        if depth > bounds::TYPE_NESTING {
            bail!(self.at, "structs and arrays nest more than {} deep", bounds::TYPE_NESTING);
        } else if fields > bounds::STRUCT_FIELDS {
            bail!(self.at, "`{ty}` has more than {} fields in all", bounds::STRUCT_FIELDS);
        } else if ty.components() > bounds::TYPE_COMPONENTS {
            bail!(self.at, "`{ty}` holds more than {} scalars", bounds::TYPE_COMPONENTS);
        }
        Ok(ty)
    }

    fn define_struct(&mut self, name: &Name, members: &[Variables]) -> Result<Type> {
        let mut fields: Vec<Field> = Vec::new();
        for member in members {
            let base = self.type_name(&member.ty)?;
            for Declarator { name, array, .. } in &member.declarators {
                self.at = name.at;
                let ty = self.with_size(base.clone(), array)?;
                if matches!(ty, Type::Void | Type::Array(_, 0)) {
                    bail!(name.at, "a field cannot be `{ty}`");
                } else if name.text.starts_with("gl_") {
                    bail!(name.at, "cannot declare `{}`: names that start with `gl_` are reserved", name.text);
                } else if fields.iter().any(|field| *field.name == *name.text) {
                    bail!(name.at, "the field `{}` is already declared", name.text);
                } else if fields.len() >= bounds::STRUCT_FIELDS as usize {
                    bail!(name.at, "a struct has at most {} fields", bounds::STRUCT_FIELDS);
                }
                fields.push(Field { name: name.text.to_string(), ty });
            }
        }
        let shown = if name.text.is_empty() { "struct" } else { &name.text };
        let ty = self.within_bounds(Type::Struct(Arc::new(Struct { name: shown.into(), fields })))?;
        if !name.text.is_empty() {
            self.declare(name, Symbol::Type(ty.clone()))?;
        }
        Ok(ty)
    }

    pub(super) fn variables(&mut self, variables: &Variables) -> Result<()> {
        let base = self.type_name(&variables.ty)?;
        for declarator in &variables.declarators {
            self.at = declarator.name.at;
            let mut ty = self.with_size(base.clone(), &declarator.array)?;
            self.check_storage(variables.qualifiers.storage, &ty)?;
            let (name, qualifiers) = (&declarator.name, variables.qualifiers);
            let value = self.initial_value(declarator, qualifiers.storage, &mut ty)?;
            let variable = match self.give_size(&name.text, qualifiers, &ty)? {
                Some(variable) => variable,
                None => self.variable(name, qualifiers, ty, value)?,
            };
            if let Some(value) = value {
                self.initialize(variable, value);
            }
        }
        Ok(())
    }

    fn check_storage(&self, storage: Storage, ty: &Type) -> Result<()> {
        let is_float = |ty: &Type| ty.scalar() == Some(Scalar::Float);
        match storage {
            _ if *ty == Type::Void => bail!(self.at, "a variable cannot be `void`"),
            Storage::Attribute | Storage::Uniform | Storage::Varying if !self.is_global() => {
                bail!(self.at, "attributes, uniforms and varyings must be declared outside functions")
            }
            Storage::Attribute if self.kind != ShaderKind::Vertex => {
                bail!(self.at, "only vertex shaders have attributes")
            }
            Storage::Attribute if !is_float(ty) => bail!(self.at, "an attribute cannot be `{ty}`"),
            Storage::Varying if !is_float(element(ty)) => bail!(self.at, "a varying cannot be `{ty}`"),
            Storage::Plain | Storage::Const if holds_sampler(ty) => {
                bail!(self.at, "samplers can only be uniforms or parameters")
            }
            _ => Ok(()),
        }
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

    /// The value of an initializer. An array without a size takes it from there.
    fn initial_value(&mut self, declarator: &Declarator, storage: Storage, ty: &mut Type) -> Result<Option<Temp>> {
        let name = &declarator.name.text;
        let Some(initializer) = &declarator.initializer else { return Ok(None) };
        match storage {
            Storage::Attribute | Storage::Varying => bail!(self.at, "attributes and varyings cannot be initialized"),
            Storage::Uniform => self.require_120("initializing a uniform")?,
            Storage::Plain | Storage::Const => {}
        }
        let operand = self.expression(initializer)?;
        if let Type::Array(element, length) = ty {
            self.require_120("initializing an array")?;
            if *length == 0 && matches!(&operand.ty, Type::Array(given, _) if given == element) {
                *ty = operand.ty.clone();
            }
        }
        let value = self.read_as(&operand, ty, &format!("the initializer of `{name}`"))?;
        if storage != Storage::Plain && !operand.constant {
            bail!(self.at, "the initializer of `{name}` must be a constant expression");
        }
        Ok(Some(value))
    }

    fn variable(&mut self, name: &Name, qualifiers: Qualifiers, ty: Type, value: Option<Temp>) -> Result<VariableId> {
        let variable = self.ir.variable(ty, !self.is_global());
        let symbol = match (qualifiers.storage, value) {
            (Storage::Const, Some(value)) => Symbol::Constant(value),
            (Storage::Const, None) => bail!(name.at, "the constant `{}` needs an initializer", name.text),
            (Storage::Uniform, _) => Symbol::Variable(variable, Some("a uniform")),
            (Storage::Attribute, _) => Symbol::Variable(variable, Some("an attribute")),
            (Storage::Varying, _) if self.kind == ShaderKind::Fragment => {
                Symbol::Variable(variable, Some("a varying in a fragment shader"))
            }
            _ => Symbol::Variable(variable, None),
        };
        if self.is_global() {
            let name = name.text.to_string();
            let global = Global { name, qualifiers, builtin: None, initializer: None, used: false, written: false };
            self.unit.globals.insert(variable, global);
        }
        self.declare(name, symbol)?;
        Ok(variable)
    }

    /// The linker sets the globals whose initializers are constant.
    fn initialize(&mut self, variable: VariableId, value: Temp) {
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
            Some(Global { used: true, .. }) => bail!(name.at, "`{}` is used before it is made invariant", name.text),
            Some(global) => global.qualifiers.invariant = true,
        }
        Ok(())
    }
}
