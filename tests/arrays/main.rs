//! Vertex arrays and buffer objects, through the Rust API.

#[path = "../common/mod.rs"]
mod common;

mod buffers;
mod draws;
mod state;

use common::{PLAIN, Scene, refusal};
use relicgl::{Context, StateName};

const SIZE: u32 = 8;

fn context() -> Context {
    Scene::new(PLAIN, SIZE, SIZE).gl
}

fn integer(gl: &Context, name: u32) -> u32 {
    gl.get(StateName::try_from(name).unwrap()).unwrap().integers()[0] as u32
}
