//! Which values a colour buffer can hold.

use crate::gl::state::saturate;
use crate::pixel::{ComponentType, InternalFormat};

/// It follows the format that was asked for, which may be stored in a wider one.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(in crate::gl) enum ColorRange {
    /// From 0 to 1.
    #[default]
    Unit,
    /// From -1 to 1.
    Signed,
    Float,
    /// Floats without a sign.
    Positive,
    Int,
    Uint,
}

impl ColorRange {
    pub fn of(format: InternalFormat) -> Self {
        match format.component_type() {
            ComponentType::Float if format == InternalFormat::R11FG11FB10F => Self::Positive,
            ComponentType::Float => Self::Float,
            _ if !cfg!(feature = "gl3") => Self::Unit,
            ComponentType::SignedNormalized => Self::Signed,
            ComponentType::Int => Self::Int,
            ComponentType::UnsignedInt => Self::Uint,
            ComponentType::UnsignedNormalized => Self::Unit,
        }
    }

    pub fn is_fixed_point(self) -> bool {
        matches!(self, Self::Unit | Self::Signed)
    }

    pub fn is_float(self) -> bool {
        matches!(self, Self::Float | Self::Positive)
    }

    pub fn is_integer(self) -> bool {
        cfg!(feature = "gl3") && matches!(self, Self::Int | Self::Uint)
    }

    pub fn has_sign(self) -> bool {
        matches!(self, Self::Signed | Self::Float | Self::Int)
    }

    /// The nearest colour in the range.
    pub fn limit(self, color: [f32; 4]) -> [f32; 4] {
        match self {
            Self::Unit => color.map(saturate),
            Self::Signed => color.map(|it| it.clamp(-1.0, 1.0)),
            Self::Positive => color.map(|it| it.max(0.0)),
            _ => color,
        }
    }
}
