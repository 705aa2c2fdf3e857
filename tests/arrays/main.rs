//! Vertex arrays and buffer objects, through the Rust API.

#[path = "../common/mod.rs"]
mod common;

mod buffers;
mod draws;
mod long;
mod state;
mod stored;

use common::{PLAIN, gpu, refusal};
use relicgl::{Context, Drawable, StateName};

const SIZE: u32 = 8;

fn context() -> Context {
    let drawable = Drawable::headless(gpu(), PLAIN, SIZE, SIZE).unwrap();
    let mut gl = Context::new(gpu(), PLAIN);
    gl.make_current(Some(&drawable), Some(&drawable)).unwrap();
    gl
}

fn integer(gl: &Context, name: u32) -> u32 {
    gl.get(StateName::try_from(name).unwrap()).unwrap().integers()[0] as u32
}
