//! A call as a user would write it, for the report of its error.

use std::fmt::{self, Display, Formatter};

use crate::types::GLDEBUGPROC;

pub(crate) struct Call<'a> {
    pub(crate) command: &'static str,
    /// The commands that set an attribute don't keep theirs.
    pub(crate) arguments: Option<&'a [Argument]>,
}

#[derive(Clone, Copy)]
pub(crate) enum Argument {
    Integer(i64),
    /// An enumeration, a mask or an address.
    Bits(u64),
    Single(f32),
    Double(f64),
}

impl Argument {
    /// `ty` is the C type's name, since Rust cannot tell a `GLenum` from a `GLuint`.
    #[inline(always)]
    pub(crate) fn new(value: impl Into<Self>, ty: &str) -> Self {
        match value.into() {
            Self::Integer(bits) if matches!(ty, "GLenum" | "GLbitfield") => Self::Bits(bits as u64),
            other => other,
        }
    }

    /// The value, if it is an enumerant.
    #[inline(always)]
    pub(crate) fn name(value: impl Into<Self>, ty: &str) -> Option<u32> {
        match value.into() {
            Self::Integer(name) if ty == "GLenum" => Some(name as u32),
            _ => None,
        }
    }
}

macro_rules! arguments {
    ($($($ty:ty),+: |$value:ident| $argument:expr;)*) => {$($(
        impl From<$ty> for Argument {
            #[inline(always)]
            fn from($value: $ty) -> Self {
                $argument
            }
        }
    )+)*};
}

arguments! {
    i8, u8, i16, u16, i32, u32: |value| Self::Integer(value.into());
    isize: |value| Self::Integer(value as i64);
    u64: |value| Self::Bits(value);
    f32: |value| Self::Single(value);
    f64: |value| Self::Double(value);
    GLDEBUGPROC: |value| Self::Bits(value.map_or(0, |function| function as usize as u64));
}

impl<T> From<*const T> for Argument {
    fn from(value: *const T) -> Self {
        Self::Bits(value.addr() as u64)
    }
}

impl<T> From<*mut T> for Argument {
    fn from(value: *mut T) -> Self {
        value.cast_const().into()
    }
}

impl Display for Call<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let Some(arguments) = self.arguments else { return write!(f, "{}(...)", self.command) };
        write!(f, "{}(", self.command)?;
        for (index, argument) in arguments.iter().enumerate() {
            f.write_str(if index == 0 { "" } else { ", " })?;
            match argument {
                Argument::Integer(value) => write!(f, "{value}"),
                Argument::Bits(value) => write!(f, "{value:#x}"),
                Argument::Single(value) => write!(f, "{value:?}"),
                Argument::Double(value) => write!(f, "{value:?}"),
            }?;
        }
        f.write_str(")")
    }
}
