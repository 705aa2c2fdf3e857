//! The answer to a query, and its conversion to each type that a program can ask for (OpenGL 2.1, section 6.1.2).

use glam::{Mat4, Vec3, Vec4};

use crate::Rect;

/// How the components become integers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Kind {
    /// Rounded.
    Number,
    /// Names and masks keep their 32 bits.
    Unsigned,
    /// Colours, normals and depths: -1 to 1 covers all integers.
    Normalized,
}

/// The value of a piece of state: one or more components, which convert to any type as in C.
#[derive(Clone, Debug, PartialEq)]
pub struct Value {
    kind: Kind,
    components: Vec<f64>,
}

impl Value {
    pub(crate) fn numbers<T: Into<f64>>(components: impl IntoIterator<Item = T>) -> Self {
        Self { kind: Kind::Number, components: components.into_iter().map(Into::into).collect() }
    }

    /// A colour, normal or depth, for which -1 to 1 covers all integers.
    pub fn normalized(components: impl Into<Self>) -> Self {
        Self { kind: Kind::Normalized, ..components.into() }
    }

    /// The number of an enumerant.
    pub fn name(name: impl Into<u32>) -> Self {
        name.into().into()
    }

    /// The components as `glGetBooleanv` gives them.
    pub fn booleans(&self) -> Vec<bool> {
        self.components.iter().map(|&component| component != 0.0).collect()
    }

    /// The components as `glGetIntegerv` gives them.
    pub fn integers(&self) -> Vec<i32> {
        let convert = |&component: &f64| match self.kind {
            Kind::Unsigned => component as u32 as i32,
            _ => self.integer(component) as i32,
        };
        self.components.iter().map(convert).collect()
    }

    /// The components as `glGetInteger64v` gives them.
    pub fn integers64(&self) -> Vec<i64> {
        self.components.iter().map(|&component| self.integer(component) as i64).collect()
    }

    /// The components as `glGetFloatv` gives them.
    pub fn floats(&self) -> Vec<f32> {
        self.components.iter().map(|&component| component as f32).collect()
    }

    /// The components as `glGetDoublev` gives them.
    pub fn doubles(&self) -> Vec<f64> {
        self.components.clone()
    }

    fn integer(&self, component: f64) -> f64 {
        match self.kind {
            // The inverse of c = (2i + 1) / (2³² - 1), with 0 rounded up to itself.
            Kind::Normalized => (component * f64::from(u32::MAX) / 2.0).floor(),
            _ => component.round(),
        }
    }
}

macro_rules! value_from {
    ($($type:ty: |$value:ident| $conversion:expr,)+) => {
        $(impl From<$type> for Value {
            fn from($value: $type) -> Self {
                $conversion
            }
        })+
    };
}

value_from! {
    bool: |value| Self::numbers([value]),
    u8: |value| Self::numbers([value]),
    u16: |value| Self::numbers([value]),
    i32: |value| Self::numbers([value]),
    f32: |value| Self::numbers([value]),
    usize: |value| Self::numbers([value as f64]),
    u32: |value| Self { kind: Kind::Unsigned, components: vec![value.into()] },
    Rect: |rect| Self::numbers([rect.x, rect.y, rect.width, rect.height]),
    Vec3: |vector| Self::numbers(vector.to_array()),
    Vec4: |vector| Self::numbers(vector.to_array()),
    Mat4: |matrix| Self::numbers(matrix.to_cols_array()),
}

impl<T: Into<f64>, const N: usize> From<[T; N]> for Value {
    fn from(components: [T; N]) -> Self {
        Self::numbers(components)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn colours_cover_all_integers() {
        assert_eq!(Value::normalized([-1.0, 0.0, 1.0, 7.0]).integers(), [i32::MIN, 0, i32::MAX, i32::MAX]);
    }

    #[test]
    fn other_numbers_round_to_the_nearest_integer() {
        assert_eq!(Value::from([1.4, 1.6, -2.7, 1e20]).integers(), [1, 2, -3, i32::MAX]);
    }

    #[test]
    fn masks_keep_their_bits() {
        assert_eq!(Value::from(u32::MAX).integers(), [-1]);
        assert_eq!(Value::from(u32::MAX).integers64(), [0xffff_ffff]);
    }
}
