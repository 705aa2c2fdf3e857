//! The C and Python examples. Each draws both eyes and reads them back.

use std::path::Path;

use relicgl_harness::{Picture, Scratch, Xvfb};

use crate::programs::{build, build_with_library, in_checkout, launch, succeed};

const EYES: &str = "left eye: 32 64 96, square at 130\nright eye: 32 64 96, square at 110\n";
const AUX: &str = "aux buffer: 32 64 96\n";

/// Checks what the program reads back, and a frame that it presents.
fn check(program: &[&Path], folder: &Path, frame: &str, uses_aux: bool) {
    let server = Xvfb::start("640x480x24").unwrap();
    let mut command = launch(&["--stereo", "side-by-side", "--screenshot", "frame.png", "--frame", frame]);
    let output = succeed(server.serve(&mut command).args(program).current_dir(folder));
    assert!(output.contains("renderer: relicgl") && output.contains(EYES), "{output}");
    assert_eq!(output.contains(AUX), uses_aux, "{output}");

    // Each eye is squeezed to half its width.
    let eyes = Picture::load(&folder.join("frame.png")).unwrap().halves();
    assert_eq!(eyes.map(|eye| (0..eye.width).position(|x| eye.at(x, 120) == [255; 3])), [Some(65), Some(55)]);
}

fn check_c(name: &str, library: &str, frame: &str, uses_aux: bool) {
    let folder = Scratch::new().unwrap();
    check(&[&build(&format!("examples/c/{name}.c"), &folder, &[library, "-lGL"])], &folder, frame, uses_aux);
}

#[test]
fn freeglut() {
    check_c("glut", "-lglut", "1", true);
}

#[test]
fn glfw() {
    // GLFW presents a blank frame of its own as it opens a window.
    check_c("glfw", "-lglfw", "2", true);
}

#[test]
fn sdl2() {
    check_c("sdl2", "-lSDL2", "1", false);
}

#[test]
fn pyopengl() {
    check(
        &[Path::new("/usr/bin/python3"), &in_checkout("examples/python/pyopengl.py")],
        &Scratch::new().unwrap(),
        "1",
        true,
    );
}

#[test]
fn the_c_library() {
    let folder = Scratch::new().unwrap();
    let output = succeed(&mut build_with_library("examples/c/headless.c", &folder));
    assert!(output.contains(EYES) && output.contains(AUX), "{output}");
}
