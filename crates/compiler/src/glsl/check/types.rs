//! Types as a shader writes them: by name, as arrays, and as definitions of structs.

use std::sync::Arc;

use super::operand::Operand;
use super::{Checker, Symbol};
use crate::Dimension;
use crate::glsl::builtin::state;
use crate::glsl::dialect::{Extension, Version};
use crate::glsl::log::{Result, bail, tolerate};
use crate::glsl::syntax::{ArraySize, Declarator, Name, Node, Precision, TypeName, Variables};
use crate::glsl::unit::element;
use crate::glsl::{bounds, foreign};
use crate::ir::{Field, SamplerKind, Scalar, Struct, Type};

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
    /// The type that a name stands for where the shader has given it no meaning.
    pub(super) fn built_in_type(&self, name: &str) -> Result<Option<Type>> {
        if let Some(ty) = self.dialect.type_named(name) {
            return Ok(Some(ty));
        } else if let Some(ty) = state::struct_type(name) {
            return self.check_not_removed(name).map(|()| Some(ty));
        }
        let Some(ty) = foreign::type_named(name) else { return Ok(None) };
        if name.starts_with("mat") {
            self.require_120(&format!("`{name}`"))?;
        } else {
            tolerate!(
                self.log,
                self.at,
                "`{name}` is not a type of {}",
                if self.dialect.es { "GLSL ES".into() } else { format!("GLSL, which has `{ty}`") }
            );
        }
        Ok(Some(ty))
    }

    pub(super) fn named_type(&mut self, name: &str) -> Result<Type> {
        let ty = match self.lookup(name) {
            Some((_, Symbol::Type(ty))) => Some(ty.clone()),
            _ => self.built_in_type(name)?,
        };
        let Some(ty) = ty else { bail!(self.at, "`{name}` is not a type") };
        if let Type::Sampler(SamplerKind { dimension: Dimension::Rectangle, .. }) = ty
            && self.dialect.version < Version::V140
        {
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
        if name.precision.is_some()
            && matches!((&ty, ty.scalar()), (Type::Void | Type::Struct(_), _) | (_, Some(Scalar::Bool)))
        {
            tolerate!(self.log, self.at, "`{ty}` cannot have a precision");
        }
        if cfg!(feature = "gl3")
            && self.dialect.es
            && ty.scalar() == Some(Scalar::Float)
            && self.precision(name, &ty).is_none()
        {
            tolerate!(self.log, self.at, "`{ty}` needs a precision: a fragment shader has no default for floats");
        }
        self.with_size(ty, &name.array)
    }

    /// What a type of numbers has in GLSL ES, where it is written as `name`.
    pub(super) fn precision(&self, name: &TypeName, ty: &Type) -> Option<Precision> {
        let kind = match element(ty).scalar().filter(|_| cfg!(feature = "gl3") && self.dialect.es)? {
            Scalar::Float => 0,
            Scalar::Int => 1,
            _ => return None,
        };
        let defaults = self.scopes.iter().rev().map(|scope| scope.precisions).chain([self.precisions]);
        name.precision.or_else(|| defaults.filter_map(|both| both[kind]).next())
    }

    pub(super) fn default_precision(&mut self, name: &TypeName) -> Result<()> {
        match self.type_name(name)? {
            Type::Scalar(scalar @ (Scalar::Float | Scalar::Int)) => {
                let defaults = self.scopes.last_mut().map_or(&mut self.precisions, |it| &mut it.precisions);
                defaults[usize::from(scalar == Scalar::Int)] = name.precision;
            }
            Type::Sampler(_) => {}
            ty => tolerate!(self.log, self.at, "`{ty}` cannot have a default precision"),
        }
        Ok(())
    }

    pub(super) fn with_size(&mut self, ty: Type, size: &Option<ArraySize>) -> Result<Type> {
        let length = match size {
            None => return Ok(ty),
            Some(ArraySize::Unsized) => 0,
            Some(ArraySize::Sized(size)) => {
                if !self.dialect.es && size.nodes.iter().any(|(_, node)| matches!(node, Node::Comma)) {
                    bail!(size.at, "an array's size cannot be a sequence");
                }
                let size = self.expression(size)?;
                self.array_length(&size)?
            }
        };
        self.array_of(ty, length)
    }

    pub(super) fn array_length(&mut self, size: &Operand) -> Result<u32> {
        let value = self.read_integer(size, "an array's size")?;
        let Some(length) = self.known(value) else { bail!(self.at, "an array's size must be a constant expression") };
        if !size.constant {
            tolerate!(self.log, self.at, "an array's size must be a constant expression");
        }
        if length < 1 {
            bail!(self.at, "an array's size must be positive, not {length}");
        }
        Ok(length as u32)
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
                } else if fields.iter().any(|field| *field.name == *name.text) {
                    bail!(name.at, "the field `{}` is already declared", name.text);
                } else if fields.len() >= bounds::STRUCT_FIELDS as usize {
                    bail!(name.at, "a struct has at most {} fields", bounds::STRUCT_FIELDS);
                }
                self.check_name(name)?;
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
}
