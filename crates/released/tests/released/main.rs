//! Runs the Rust programs of the release. See this crate's README before changing any.

// What was good style at the release stays as it is.
#![allow(clippy::all, deprecated)]

#[rustfmt::skip]
#[path = "api/relicgl.rs"]
mod api;
#[rustfmt::skip]
#[path = "api/relicgl_xr.rs"]
mod api_of_xr;
#[path = "examples/embedding/main.rs"]
mod embedding;
#[path = "examples/gallery.rs"]
mod gallery;
#[allow(dead_code)]
#[path = "examples/room/main.rs"]
mod room;
#[path = "examples/stereo/main.rs"]
mod stereo;

use std::path::PathBuf;
use std::process::{Command, ExitCode};

use glow::HasContext;
use relicgl::{Config, Context, Drawable, Gpu, GpuOptions};
use relicgl_harness::{Picture, Scratch, run};

/// Runs one of the ignored tests below as a program. Its name is the first argument, so the example writes there.
fn run_example(name: &str, scratch: &Scratch, variables: &[(&str, &str)]) -> (PathBuf, String) {
    let mut command = Command::new(std::env::current_exe().unwrap());
    command.args([name, "--exact", "--ignored", "--nocapture"]).current_dir(&**scratch);
    command.env_remove("RELICGL_STEREO").envs(variables.iter().copied());
    (scratch.join(name), run(&mut command).unwrap().success().unwrap())
}

#[test]
#[ignore = "a program that another test runs"]
fn stereo_main() -> ExitCode {
    stereo::main()
}

#[test]
#[ignore = "a program that another test runs"]
fn gallery_main() {
    gallery::main().unwrap();
}

#[test]
#[ignore = "a program that another test runs"]
fn embedding_main() {
    embedding::main().unwrap();
}

#[test]
fn the_stereo_example_draws_two_eyes_under_each_of_the_library_s_variables() {
    let scratch = Scratch::new().unwrap();
    let draw = |variable| {
        let (file, output) =
            run_example("stereo_main", &scratch, &[("RELICGL_STEREO", "side-by-side"), (variable, "1")]);
        (Picture::load(&file).unwrap(), output)
    };
    let (picture, output) = draw("RELICGL_STATS");
    let [left, right] = picture.halves();
    assert!(left.drawn() > left.pixels.len() / 2 && (1000..left.pixels.len() / 2).contains(&left.differences(&right)));
    assert!(output.contains("relicgl: 1 frames: "), "{output}");
    assert_eq!(draw("RELICGL_IN_ORDER").0.differences(&picture), 0);
    assert!(draw("RELICGL_BASELINE").0.drawn() > picture.pixels.len() / 2);
}

#[test]
fn the_gallery_s_rows_alternate_between_its_eyes() {
    let scratch = Scratch::new().unwrap();
    let (folder, _) = run_example("gallery_main", &scratch, &[]);
    let [left, right, rows, planes] =
        ["left", "right", "rows", "planes"].map(|name| Picture::load(&folder.join(format!("{name}.png"))).unwrap());
    assert!(left.differences(&right) > 100 && planes.drawn() > 10_000);
    for y in 0..rows.height {
        assert!(rows.crop(0, y, rows.width, 1) == [&left, &right][y % 2].crop(0, y, rows.width, 1), "row {y}");
    }
}

#[test]
fn the_embedding_example_draws() {
    let scratch = Scratch::new().unwrap();
    let picture = Picture::load(&run_example("embedding_main", &scratch, &[]).0).unwrap();
    assert!(picture.drawn() > picture.pixels.len() / 20);
}

#[test]
fn code_for_glow_draws_through_the_driver() -> Result<(), Box<dyn std::error::Error>> {
    let gpu = Gpu::new(&GpuOptions::default())?;
    let config = Config { aux_buffers: 1, ..Config::default() };
    let drawable = Drawable::headless(&gpu, config, 16, 16)?;
    let mut context = Context::new(&gpu, config);
    context.make_current(Some(&drawable), Some(&drawable))?;
    let proc_address: fn(&std::ffi::CStr) -> *mut std::ffi::c_void = relicgl_driver::gl::proc_address;
    // SAFETY: the context is current, and the calls take no pointers.
    relicgl_driver::with_current(&mut context, || unsafe {
        let gl = glow::Context::from_loader_function_cstr(|name| proc_address(name));
        gl.clear_color(0.0, 1.0, 0.0, 1.0);
        gl.clear(glow::COLOR_BUFFER_BIT);
        gl.finish();
    });
    assert_eq!(drawable.snapshot()?.rgba[..3], [0, 255, 0]);
    Ok(())
}
