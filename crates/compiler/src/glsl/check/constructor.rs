//! Constructors of scalars, vectors, matrices, structs and arrays.

use super::Checker;
use super::operand::Operand;
use crate::glsl::log::{Result, bail};
use crate::glsl::unit::holds_sampler;
use crate::ir::{Op, Temp, Type};

impl Checker<'_> {
    pub(super) fn construct_array(
        &mut self,
        name: &str,
        size: Option<&Operand>,
        arguments: &[Operand],
    ) -> Result<Operand> {
        let element = self.named_type(name)?;
        let length = match size {
            Some(size) => self.array_length(size)?,
            None => arguments.len() as u32,
        };
        let ty = self.array_of(element, length)?;
        self.construct(ty, arguments)
    }

    pub(super) fn construct(&mut self, ty: Type, arguments: &[Operand]) -> Result<Operand> {
        if ty == Type::Void || holds_sampler(&ty) {
            bail!(self.at, "`{ty}` has no constructor");
        } else if arguments.is_empty() {
            bail!(self.at, "the constructor of `{ty}` needs arguments");
        }
        let value = match ty.scalar() {
            Some(_) => self.construct_basic(ty, arguments)?,
            None => self.construct_aggregate(ty, arguments)?,
        };
        Ok(self.operand(value, arguments.iter().all(|argument| argument.constant)))
    }

    /// As [`Self::construct`], but the components of a matrix come row by row, as in Cg.
    pub(super) fn construct_by_rows(&mut self, ty: Type, arguments: &[Operand]) -> Result<Operand> {
        match (&ty, arguments) {
            (&Type::Matrix { columns, rows }, [_, _, ..] | [Operand { ty: Type::Vector(..), .. }]) => {
                let transposed = self.construct(Type::Matrix { columns: rows, rows: columns }, arguments)?;
                let value = self.read(&transposed)?;
                let value = self.ir.op(Op::Transpose, &[value]);
                Ok(self.operand(value, transposed.constant))
            }
            _ => self.construct(ty, arguments),
        }
    }

    fn construct_aggregate(&mut self, ty: Type, arguments: &[Operand]) -> Result<Temp> {
        if arguments.len() != ty.parts() as usize {
            bail!(self.at, "the constructor of `{ty}` takes {} arguments, not {}", ty.parts(), arguments.len());
        }
        let parts =
            (0..).zip(arguments).map(|(index, argument)| self.read_as(argument, &ty.part(index), "this argument"));
        let parts = parts.collect::<Result<Vec<_>>>()?;
        Ok(self.ir.compose(ty, &parts))
    }

    fn construct_basic(&mut self, ty: Type, arguments: &[Operand]) -> Result<Temp> {
        let is_matrix = |ty: &Type| matches!(ty, Type::Matrix { .. });
        if let Some(argument) = arguments.iter().find(|argument| argument.ty.scalar().is_none()) {
            bail!(self.at, "cannot construct `{ty}` from `{}`", argument.ty);
        }
        let values = arguments.iter().map(|argument| self.read(argument)).collect::<Result<Vec<_>>>()?;
        if is_matrix(&ty) && arguments.iter().any(|argument| is_matrix(&argument.ty)) {
            if !self.dialect.es {
                self.require_120("constructing a matrix from a matrix")?;
            }
            let [source] = values[..] else { bail!(self.at, "a matrix must be the only argument of `{ty}`") };
            return Ok(self.resize_matrix(ty, source));
        }
        if let [Operand { ty: Type::Scalar(_), .. }] = arguments {
            let value = self.convert(values[0], ty.scalar());
            if !is_matrix(&ty) {
                return Ok(self.ir.splat(value, ty.components()));
            }
            let zero = self.ir.float(0.0);
            return Ok(self.matrix(ty, |_, column, row| if column == row { value } else { zero }));
        }
        let mut scalars = Vec::new();
        let needed = ty.components() as usize;
        for &value in &values {
            if scalars.len() >= needed {
                bail!(self.at, "the constructor of `{ty}` has too many arguments");
            }
            self.flatten(value, &mut scalars);
        }
        if scalars.len() < needed {
            bail!(self.at, "the constructor of `{ty}` needs {needed} components, not {}", scalars.len());
        }
        let scalars: Vec<_> = scalars[..needed].iter().map(|&scalar| self.convert(scalar, ty.scalar())).collect();
        Ok(match ty {
            Type::Matrix { rows, .. } => self.matrix(ty, |_, column, row| scalars[(column * rows + row) as usize]),
            _ => self.ir.compose(ty, &scalars),
        })
    }

    fn flatten(&mut self, value: Temp, scalars: &mut Vec<Temp>) {
        let parts = self.ir.module.type_of(value).parts();
        if parts == 0 {
            scalars.push(value);
        }
        for index in 0..parts {
            let part = self.ir.extract(value, index);
            self.flatten(part, scalars);
        }
    }

    /// Cuts a matrix down, or fills it out from the identity.
    pub(super) fn resize_matrix(&mut self, ty: Type, source: Temp) -> Temp {
        let from = self.ir.type_of(source);
        self.matrix(ty, |checker, column, row| {
            if column < from.parts() && row < from.part(0).parts() {
                let column = checker.ir.extract(source, column);
                checker.ir.extract(column, row)
            } else {
                checker.ir.float(if column == row { 1.0 } else { 0.0 })
            }
        })
    }

    fn matrix(&mut self, ty: Type, mut element: impl FnMut(&mut Self, u32, u32) -> Temp) -> Temp {
        let column_type = ty.part(0);
        let mut columns = Vec::new();
        for column in 0..ty.parts() {
            let elements: Vec<_> = (0..column_type.parts()).map(|row| element(self, column, row)).collect();
            columns.push(self.ir.compose(column_type.clone(), &elements));
        }
        self.ir.compose(ty, &columns)
    }
}
