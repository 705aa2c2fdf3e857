//! The IR's operations, and the types they give.

use super::{Scalar, Type};

/// Unless its comment says otherwise, an operation works on each component of scalars or vectors of floats, all of
/// one type. What is not here (`mod`, `clamp`, `reflect`, sums of matrices...) is composed from what is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Op {
    // Floats or ints, signed or not. Ints wrap, and an int divided by zero is the dividend.
    Negate,
    Add,
    Subtract,
    Multiply,
    Divide,
    Min,
    Max,
    // Floats or ints, giving bools.
    Less,
    LessEqual,
    Greater,
    GreaterEqual,
    // Any scalar kind, giving bools.
    Equal,
    NotEqual,
    /// Of bools.
    Not,
    // Bools, or the bits of ints.
    And,
    Or,
    /// The bits of ints.
    Xor,
    // Ints, by the low five bits of the second operand, which may differ in sign. Shifting right keeps the sign.
    ShiftLeft,
    ShiftRight,
    /// From a vector of bools to one bool.
    Any,
    /// From a vector of bools to one bool.
    All,
    /// `[condition, accept, reject]`. The condition is one bool, or one for each component. The other two are
    /// scalars or vectors of any kind, or samplers.
    Select,
    /// From any scalar kind. Floats become ints by truncation, ints keep their bits among themselves, and whatever
    /// is not zero is true.
    Convert(Scalar),
    /// The same bits, from floats to ints or back.
    Reinterpret(Scalar),
    /// Floats or signed ints.
    Abs,
    /// Floats or signed ints.
    Sign,
    Trunc,
    /// Halves go to the even neighbour.
    Round,
    Floor,
    Ceil,
    Fract,
    Sqrt,
    InverseSqrt,
    Exp,
    Log,
    Exp2,
    Log2,
    Pow,
    Sin,
    Cos,
    Tan,
    Asin,
    Acos,
    Atan,
    Sinh,
    Cosh,
    Tanh,
    Asinh,
    Acosh,
    Atanh,
    /// `[y, x]`.
    Atan2,
    /// `[x, y, a]`, giving `x * (1 - a) + y * a`.
    Mix,
    /// Fragment stage only.
    DerivativeX,
    /// Fragment stage only.
    DerivativeY,
    /// From two vectors to a float.
    Dot,
    /// From a vector to a float.
    Length,
    /// Of a vector.
    Normalize,
    /// Of two `vec3`.
    Cross,
    /// The linear algebraic product of two matrices, or of a matrix and a vector in either order.
    MatrixProduct,
    /// Of a matrix.
    Transpose,
}

impl Op {
    /// The type of the result, for operands that suit the operation.
    pub fn result(self, operands: &[&Type]) -> Type {
        let first = operands[0];
        match self {
            Op::Less | Op::LessEqual | Op::Greater | Op::GreaterEqual | Op::Equal | Op::NotEqual => {
                Type::vector(Scalar::Bool, first.components())
            }
            Op::Any | Op::All => Type::BOOL,
            Op::Select => operands[1].clone(),
            Op::Convert(scalar) | Op::Reinterpret(scalar) => Type::vector(scalar, first.components()),
            Op::Dot | Op::Length => Type::FLOAT,
            Op::MatrixProduct => match (first, operands[1]) {
                (&Type::Matrix { rows, .. }, &Type::Matrix { columns, .. }) => Type::Matrix { columns, rows },
                (&Type::Matrix { rows: size, .. }, _) | (_, &Type::Matrix { columns: size, .. }) => {
                    Type::Vector(Scalar::Float, size)
                }
                _ => first.clone(),
            },
            Op::Transpose => match *first {
                Type::Matrix { columns, rows } => Type::Matrix { columns: rows, rows: columns },
                _ => first.clone(),
            },
            _ => first.clone(),
        }
    }
}
