//! The shader compilers of relicgl.
//!
//! Each front end turns source text into a [`Stage`], which says what it needs ([`Stage::interface`]) and adds itself
//! to a naga module that provides it ([`Stage::lower`]). Nothing here needs a GPU.

#![forbid(unsafe_code)]

pub mod arb;
mod encoding;
pub mod eval;
pub mod glsl;
pub mod graph;
mod interface;
mod ir;
mod limits;
mod lower;
mod rules;
pub mod slot;
mod stage;
pub mod state;
mod stored;

pub use interface::{
    Block, Dimension, Geometry, InputPrimitive, Interface, Numeric, OutputPrimitive, Parameter, Sampler, SamplerSource,
    Uses,
};
pub use limits::Limits;
pub use rules::Rules;
pub use stage::{LowerError, ShaderKind, Stage};
pub use state::StateVar;
pub use stored::{Digest, ReadError};
