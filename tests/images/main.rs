//! Pixel rectangles and textures, through the Rust API.

#[path = "../common/mod.rs"]
mod common;

mod model;
mod pixels;
mod textures;
