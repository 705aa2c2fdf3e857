//! Converts the numbers that C programs pass.

use std::fmt::Display;

use relicgl::{Error, ErrorCode, Result};

/// A type that commands have variants for.
pub trait Number: Copy + Default {
    /// The same value.
    fn float(self) -> f32;
    /// As a colour or normal: the range of an integer type maps to 0..1, or to -1..1 (OpenGL 2.1, table 2.9).
    fn normalized(self) -> f32;
    /// The nearest integer.
    fn integer(self) -> i32;
    /// As the name of something.
    fn enumerant(self) -> u32;
}

macro_rules! numbers {
    ($($ty:ty: $value:ident => $normalized:expr;)*) => {$(
        impl Number for $ty {
            #[inline]
            fn float(self) -> f32 {
                self as f32
            }

            #[inline]
            fn normalized(self) -> f32 {
                let $value = self;
                $normalized
            }

            #[inline]
            fn integer(self) -> i32 {
                f64::from(self).round() as i32
            }

            #[inline]
            fn enumerant(self) -> u32 {
                self as i64 as u32
            }
        }
    )*};
}

numbers! {
    u8: c => f32::from(c) / 255.0;
    i8: c => (2.0 * f32::from(c) + 1.0) / 255.0;
    u16: c => f32::from(c) / 65535.0;
    i16: c => (2.0 * f32::from(c) + 1.0) / 65535.0;
    u32: c => (f64::from(c) / f64::from(u32::MAX)) as f32;
    i32: c => ((2.0 * f64::from(c) + 1.0) / f64::from(u32::MAX)) as f32;
    f32: c => c;
    f64: c => c as f32;
}

/// A size, count or offset, which must not be negative.
#[inline]
pub fn unsigned<T: TryFrom<C>, C: Copy + Display>(value: C) -> Result<T> {
    T::try_from(value).map_err(|_| Error::new(ErrorCode::InvalidValue, format_args!("{value} is negative")))
}

/// The error for a name that is not `what`: "0x1234 is not a light parameter".
#[cold]
pub fn unknown(name: u32, what: &str) -> Error {
    Error::new(ErrorCode::InvalidEnum, format_args!("{name:#06x} is not {what}"))
}
