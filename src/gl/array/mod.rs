//! Vertex arrays: their state, and the commands that draw from them.
//!
//! A draw goes in pieces of bounded size. A large piece is drawn in the program's own formats, from buffer objects where
//! they lie on the device. A small one is converted to a mesh of floats, which can share a batch.

pub(super) mod component;
mod convert;
mod draw;
mod fetch;
mod indices;
mod instanced;
mod interleaved;
mod kept;
mod locate;
mod memory;
mod object;
mod packed;
mod pointer;
mod query;
mod supply;

pub use fetch::DataType;
pub(super) use indices::IndexSpans;
pub use indices::{IndexType, Indices};
pub use interleaved::InterleavedFormat;
pub(super) use kept::KeptMesh;
pub use memory::{ClientMemory, Pointer};
pub(super) use object::Arrays;
pub use pointer::{BGRA, ClientArray};
pub use query::{ArrayPointer, VertexAttribQuery};
