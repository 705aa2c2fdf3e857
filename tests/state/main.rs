//! The fixed-function state, its queries and stacks, and the commands whose vertices are worked out on the CPU.

#[path = "../common/mod.rs"]
mod common;

mod attribute_stacks;
mod changes;
mod debug;
mod edges;
mod evaluators;
mod feedback;
mod gets;
mod lighting;
mod rasterization;
mod scene;
