//! The C faces of relicgl.

mod current;
pub mod gl;
