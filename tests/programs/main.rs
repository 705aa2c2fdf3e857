//! Shaders and assembly programs, through the Rust API.

mod assembly;
mod built_in_state;
mod centroid;
#[path = "../common/mod.rs"]
mod common;
mod draw_buffers;
mod mixed_stages;
mod objects;
mod old_shaders;
mod pipelines;
mod setup;
mod uniforms;
