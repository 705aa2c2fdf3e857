//! Vertex arrays and buffer objects, through the Rust API.

mod buffers;
mod draws;
mod state;

use std::fmt::Debug;
use std::sync::LazyLock;

use relicgl::{Config, Context, Drawable, ErrorCode, Gpu, GpuOptions, Result, StateName};

const SIZE: u32 = 8;

fn context() -> Context {
    static GPU: LazyLock<Gpu> = LazyLock::new(|| Gpu::new(&GpuOptions::default()).expect("the tests need an adapter"));
    let config = Config { alpha: true, ..Config::default() };
    let drawable = Drawable::headless(&GPU, config, SIZE, SIZE).unwrap();
    let mut gl = Context::new(&GPU, config);
    gl.make_current(Some(&drawable), Some(&drawable)).unwrap();
    gl
}

fn integer(gl: &Context, name: u32) -> u32 {
    gl.get(StateName::try_from(name).unwrap()).unwrap().integers()[0] as u32
}

#[track_caller]
fn refusal<T: Debug>(result: Result<T>) -> ErrorCode {
    result.unwrap_err().code()
}
