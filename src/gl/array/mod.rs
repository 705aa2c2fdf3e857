//! Vertex arrays: their state, and the commands that draw from them.
//!
//! A draw converts what it reads into a mesh of floats, so nothing below this module knows of types, strides or buffers.

mod cache;
pub(super) mod component;
mod draw;
mod fetch;
mod interleaved;
mod memory;
mod object;
mod pointer;
mod query;

pub use draw::{IndexType, Indices};
pub use fetch::DataType;
pub use interleaved::InterleavedFormat;
pub use memory::{ClientMemory, Pointer};
pub(super) use object::Arrays;
pub use pointer::ClientArray;
pub use query::{ArrayPointer, VertexAttribQuery};
