//! Tests of the entry points, through their addresses alone.

#[macro_use]
mod session;

mod arguments;
pub(super) mod command;
mod conversion;
mod coverage;
#[cfg(feature = "period")]
mod period;
mod random;
#[cfg(feature = "gl3")]
mod random_gl3;
