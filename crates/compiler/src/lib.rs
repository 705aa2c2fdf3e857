//! The shader compilers of relicgl.

pub mod slot;
pub mod state;
