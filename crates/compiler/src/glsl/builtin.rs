//! What every shader finds already declared.

pub mod math;
mod noise;
pub mod texture;
pub mod variables;
