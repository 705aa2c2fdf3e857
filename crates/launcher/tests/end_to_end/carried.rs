//! Programs that carry `librelicgl.so.0` in their own folder, and run with no launcher.

use std::fs;
use std::path::PathBuf;
use std::process::Command;

use relicgl_harness::{Picture, Scratch, Xvfb, add_glvnd_files, limited, run};

use crate::programs::{build, in_checkout, launch, succeed};

struct Port {
    folder: Scratch,
    server: Xvfb,
}

impl Port {
    fn new() -> Self {
        let folder = Scratch::new().unwrap();
        let copy = r#"cp "${LD_LIBRARY_PATH%%:*}/libGLX_relicgl.so.0" librelicgl.so.0"#;
        succeed(launch(&[]).args(["sh", "-c", copy]).current_dir(&*folder));
        add_glvnd_files(&folder.join("librelicgl.so.0")).unwrap();
        fs::write(folder.join("relicgl.toml"), "[program]\nstereo = 'side-by-side'\nscreenshot = 'shot.png'\n")
            .unwrap();
        Self { folder, server: Xvfb::start("640x480x24").unwrap() }
    }

    fn build(&self, source: &str, libraries: &str) -> PathBuf {
        let (here, include) = (self.folder.to_str().unwrap(), in_checkout("crates/driver/include"));
        let flags = ["-I", include.to_str().unwrap(), "-L", here, "-Wl,-rpath,$ORIGIN,--no-as-needed"];
        let libraries = libraries.replace("-lrelicgl", "-l:librelicgl.so.0");
        build(source, &self.folder, &[&flags[..], &libraries.split(' ').collect::<Vec<_>>()].concat())
    }

    fn command(&self, source: &str, libraries: &str) -> Command {
        let mut command = limited(120, self.build(source, libraries));
        self.server.serve(&mut command).env_remove("LD_LIBRARY_PATH").env_remove("RELICGL_STEREO");
        command
    }

    fn eyes(&self) -> [Picture; 2] {
        let picture = Picture::load(&self.folder.join("shot.png")).unwrap();
        fs::remove_file(self.folder.join("shot.png")).unwrap();
        picture.halves()
    }

    #[track_caller]
    fn has_shown_two_discs(&self) {
        assert_eq!(
            self.eyes().map(|eye| [eye.at(64, 64), eye.at(2, 2)]),
            [[[255, 0, 0], [0; 3]], [[0, 255, 0], [0; 3]]]
        );
    }
}

const WITH_GLEW: &str = "crates/driver/tests/package/port.c";

#[test]
fn sdl_glew_and_glu_work_in_any_link_order_and_under_the_launcher() {
    let port = Port::new();
    for libraries in ["-lrelicgl -lSDL2 -lGLEW -lGLU -lGL", "-lGL -lGLU -lGLEW -lSDL2 -lrelicgl"] {
        assert_eq!(succeed(&mut port.command(WITH_GLEW, libraries)), "");
        port.has_shown_two_discs();
        succeed(port.server.serve(launch(&[]).arg(port.folder.join("program"))));
        port.has_shown_two_discs();
    }
}

#[test]
fn glut_and_glfw_work() {
    let port = Port::new();
    for (source, libraries) in [("examples/c/glut.c", "-lrelicgl -lglut"), ("examples/c/glfw.c", "-lrelicgl -lglfw")] {
        // GLFW swaps once by itself.
        succeed(port.command(source, libraries).env("RELICGL_FRAME", if source.contains("glfw") { "2" } else { "1" }));
        let [left, right] = port.eyes();
        assert!(left.drawn() > 1000 && left != right, "{source}");
    }
}

#[test]
fn egl_works_and_children_get_the_systems_driver() {
    let port = Port::new();
    let output = succeed(&mut port.command("crates/launcher/tests/programs/carried.c", "-lrelicgl -lEGL"));
    assert!(output.contains("OpenGL renderer string: ") && !output.contains("string: relicgl"), "{output}");
}

#[test]
fn calls_that_go_to_one_library_while_the_context_is_in_another_are_told_of() {
    let port = Port::new();
    let output_of = |source, libraries| run(&mut port.command(source, libraries)).unwrap().output;
    let output = output_of("examples/c/headless.c", "-lGL -lrelicgl");
    assert!(output.contains("libGL.so.1, where they draw nothing: link with -lrelicgl before it"), "{output}");
    assert!(!output_of("examples/c/headless.c", "-lrelicgl -lGL").contains("draw nothing"));

    fs::remove_file(port.folder.join("relicgl-glvnd.so")).unwrap();
    let output = output_of("crates/launcher/tests/programs/carried.c", "-lrelicgl -lEGL");
    assert!(output.contains("keep relicgl-glvnd.so beside it"), "{output}");
}

#[test]
fn the_settings_file_loses_to_variables_and_flags_and_its_mistakes_reach_the_log_file() {
    let port = Port::new();
    let settings = "log-file = 'log.txt'\r\nstereo = 'side-by-side'\r\nswap-eyes = true\r\nscreenshot = 'shot.png'\r\nframe = 0\r\n";
    fs::write(port.folder.join("relicgl.toml"), format!("\u{feff}{settings}")).unwrap();
    let mut command = port.command(WITH_GLEW, "-lrelicgl -lSDL2 -lGLEW -lGLU");
    assert_eq!(succeed(command.env("RELICGL_SWAP_EYES", "0")), "");
    port.has_shown_two_discs();
    assert!(fs::read_to_string(port.folder.join("log.txt")).unwrap().contains("relicgl.toml, line 5: `frame = 0`"));

    let mut command = launch(&["--stereo", "left"]);
    succeed(port.server.serve(command.arg(port.folder.join("program")).env("RELICGL_STEREO", "right")));
    assert_eq!(port.eyes()[1].at(0, 64), [0, 255, 0]);
}
