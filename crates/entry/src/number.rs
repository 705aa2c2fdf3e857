//! Converts the numbers that C programs pass.

use std::fmt::Display;

use relicgl::{Component, Error, ErrorCode, Result};

/// A type that commands have variants for.
pub trait Number: Copy + Default {
    /// The same value.
    fn float(self) -> f32;
    /// As a colour or normal.
    fn normalized(self) -> f32;
    /// The nearest integer.
    fn integer(self) -> i32;
    /// As the name of something.
    fn enumerant(self) -> u32;
}

macro_rules! numbers {
    ($($ty:ty),*) => {$(
        impl Number for $ty {
            #[inline]
            fn float(self) -> f32 {
                self.plain()
            }

            #[inline]
            fn normalized(self) -> f32 {
                Component::normalized(self)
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

numbers!(u8, i8, u16, i16, u32, i32, f32, f64);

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
