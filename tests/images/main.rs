//! Pixel rectangles and textures, through the Rust API.

#[path = "../common/mod.rs"]
mod common;

mod compression;
mod model;
mod pixels;
mod sampling;
mod storage;
mod targets;
mod textures;
