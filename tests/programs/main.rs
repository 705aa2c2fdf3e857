//! Shaders and assembly programs, through the Rust API.

mod assembly;
mod built_in_state;
#[path = "../common/mod.rs"]
mod common;
mod draw_buffers;
mod mixed_stages;
mod objects;
mod setup;
mod uniforms;
