//! OpenGL's rules: validation, state, objects and display lists, one topic a file.
//!
//! Commands become plain data for [`crate::gpu`]. Nothing here names a wgpu type.

#[macro_use]
mod macros;

mod accum;
pub(crate) mod api;
mod array;
mod attrib;
mod buffer;
mod capture;
mod clear;
mod context;
mod debug;
mod draw;
mod drawable;
mod es;
mod evaluator;
mod framebuffer;
mod geometry;
mod get;
mod immediate;
mod label;
mod list;
mod names;
#[cfg(feature = "period")]
mod period;
mod pixels;
mod profile;
mod program;
mod query;
mod state;
mod sync;
mod texture;
mod version;
mod window_system;

pub(crate) use crate::types::{Error, ErrorCode, Result};
pub(crate) use context::{Context, Dirty};
