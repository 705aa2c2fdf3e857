//! OpenGL 3.0 to 3.3, and OpenGL ES.

#![cfg(feature = "gl3")]

#[path = "../common/mod.rs"]
mod common;

// Contexts and framebuffers
mod attachments;
mod draw_buffers;
mod es;
mod profiles;
mod state;
mod versions;

// Programs and uniforms
mod programs;
mod uniform_blocks;

// Textures and samplers
mod es_textures;
mod every_format;
mod formats;
mod lookups;
mod samplers;
mod texture_targets;
mod texturing;

// Draws, buffers and queries
mod buffers;
mod capture;
mod drawing;
mod draws;
mod geometry;
mod queries;

use common::{PLAIN, Scene, gpu};
use relicgl::*;

/// A context of these options that is current on a headless drawable.
fn scene_with(options: ContextOptions, config: Config, width: u32, height: u32) -> Scene {
    let drawable = Drawable::headless(gpu(), config, width, height).unwrap();
    let mut gl = Context::with_options(gpu(), config, options).unwrap();
    gl.make_current(Some(&drawable), Some(&drawable)).unwrap();
    Scene { gl, drawable }
}

/// OpenGL 3.3, on one colour buffer with alpha, depth and stencil.
fn scene(profile: Profile, width: u32, height: u32) -> Scene {
    scene_with(ContextOptions::new(Version::new(3, 3), profile), PLAIN, width, height)
}
