//! Runs OpenGL programs on relicgl.

fn main() {}
