//! The `std140` layout, which blocks of every packing have, and the code that reads it. All is in bytes.

use super::parameters::{component, with};
use crate::ir::{Builder, Expression, Op, Scalar, Step, Temp, Type};

/// From one column of a matrix to the next, or one row.
pub const MATRIX_STRIDE: u32 = 16;

/// The alignment and the size of a type.
pub fn extent(ty: &Type, row_major: bool) -> (u32, u32) {
    match ty {
        Type::Matrix { columns, rows } => (16, MATRIX_STRIDE * if row_major { rows } else { columns }),
        Type::Array(element, length) => (16, stride(element, row_major) * length),
        Type::Struct(record) => {
            let (_, end) = offsets(record.fields.iter().map(|field| (&field.ty, row_major)));
            (16, end)
        }
        _ => (4 * ty.components().next_power_of_two(), 4 * ty.components()),
    }
}

/// From one element of an array to the next.
pub fn stride(element: &Type, row_major: bool) -> u32 {
    extent(element, row_major).1.next_multiple_of(16)
}

/// Where the members of a struct or a block lie, and its size.
pub fn offsets<'a>(members: impl Iterator<Item = (&'a Type, bool)>) -> (Vec<u32>, u32) {
    let mut end = 0_u32;
    let place = |(ty, row_major)| {
        let (alignment, size) = extent(ty, row_major);
        let offset = end.next_multiple_of(alignment);
        end = offset + size;
        offset
    };
    (members.map(place).collect(), end.next_multiple_of(16))
}

/// Where each element or field of an array or a struct lies.
pub fn part_offsets(ty: &Type, row_major: bool) -> Vec<u32> {
    match ty {
        Type::Struct(record) => offsets(record.fields.iter().map(|field| (&field.ty, row_major))).0,
        _ => {
            let stride = stride(&ty.part(0), row_major);
            (0..ty.parts()).map(|index| index * stride).collect()
        }
    }
}

/// A part of one of a stage's blocks.
#[derive(Clone, Copy)]
pub struct Address {
    /// An index into the interface's blocks.
    pub block: u32,
    /// Were every dynamic index zero.
    pub offset: u32,
    /// The vectors that dynamic indices add.
    pub moved: Option<Temp>,
    pub row_major: bool,
}

impl Address {
    /// Reads the part that `path` selects of the value of type `ty` that lies here.
    pub fn load(mut self, ir: &mut Builder, mut ty: Type, mut path: &[Step]) -> Temp {
        while let (Type::Array(..) | Type::Struct(_), [step, rest @ ..]) = (&ty, path) {
            ty = match *step {
                Step::Constant(index) => {
                    self.offset += match &ty {
                        Type::Array(element, _) => index * stride(element, self.row_major),
                        _ => part_offsets(&ty, self.row_major)[index as usize],
                    };
                    ty.part(index)
                }
                Step::Dynamic(index) => {
                    let vectors = stride(&ty.part(0), self.row_major) / 16;
                    let steps = [(Op::Max, 0), (Op::Min, ty.parts() - 1), (Op::Multiply, vectors)];
                    let moved = steps.into_iter().fold(index, |value, (op, constant)| with(ir, op, value, constant));
                    self.moved = Some(self.moved.map_or(moved, |outer| ir.op(Op::Add, &[outer, moved])));
                    ty.part(0)
                }
            };
            path = rest;
        }
        let whole = self.value(ir, &ty);
        path.iter().fold(whole, |value, &step| component(ir, value, step))
    }

    fn value(self, ir: &mut Builder, ty: &Type) -> Temp {
        match *ty {
            Type::Scalar(scalar) | Type::Vector(scalar, _) => {
                let index = match self.moved {
                    Some(moved) => with(ir, Op::Add, moved, self.offset / 16),
                    None => ir.int(self.offset as i32 / 16),
                };
                let vector = ir.compute(Type::Vector(Scalar::Uint, 4), Expression::Block(self.block, index));
                let bits =
                    ir.swizzle(vector, &[0, 1, 2, 3][self.offset as usize % 16 / 4..][..ty.components() as usize]);
                match scalar {
                    Scalar::Uint => bits,
                    Scalar::Bool => ir.op(Op::Convert(scalar), &[bits]),
                    _ => ir.op(Op::Reinterpret(scalar), &[bits]),
                }
            }
            Type::Matrix { columns, rows } if self.row_major => {
                let transposed =
                    Address { row_major: false, ..self }.value(ir, &Type::Matrix { columns: rows, rows: columns });
                ir.op(Op::Transpose, &[transposed])
            }
            _ => {
                let part =
                    |(index, offset)| Address { offset: self.offset + offset, ..self }.value(ir, &ty.part(index));
                let parts: Vec<_> = (0..).zip(part_offsets(ty, self.row_major)).map(part).collect();
                ir.compose(ty.clone(), &parts)
            }
        }
    }
}
