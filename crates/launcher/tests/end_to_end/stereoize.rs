//! `--stereoize`, the keys, the pointer, and the modes that need attending to, on the screen of an X server.

use std::path::PathBuf;
use std::process::{Command, Stdio};

use relicgl_harness::{Daemon, Picture, Scratch, Xvfb};

use crate::programs::{build, eventually, launch, launcher, succeed};

/// The squares of `mono.c`, from near to far, and its overlay.
pub const COLORS: [[u8; 3]; 4] = [[255, 0, 0], [0, 255, 0], [0, 0, 255], [250; 3]];
const GIVEN: [&str; 5] = ["--stereoize", "--separation", "10", "--convergence", "4"];
/// With those amounts, in pixels of the program's window.
const DISPARITIES: [f32; 4] = [-40.0, 0.0, 32.0, 0.0];

pub fn build_mono(folder: &Scratch) -> PathBuf {
    build("crates/launcher/tests/programs/mono.c", folder, &["-lGL", "-lX11"])
}

/// `mono.c`, drawing on demand.
struct Running {
    _program: Daemon,
    server: Xvfb,
    folder: Scratch,
}

impl Running {
    fn start(options: &[&str]) -> Self {
        let (folder, server) = (Scratch::new().unwrap(), Xvfb::start("800x300x24").unwrap());
        let mut command = launcher(&["run"]);
        command.args(options).arg("--").arg(build_mono(&folder)).current_dir(&*folder).env("XDG_CONFIG_HOME", &*folder);
        let _program = Daemon::start(server.serve(&mut command).stderr(Stdio::null())).unwrap();
        let running = Self { _program, server, folder };
        running.wait_for("a picture", |screen| screen.drawn() > 1000);
        running
    }

    fn xdotool(&self, words: &str) {
        succeed(self.server.serve(&mut Command::new("xdotool")).args(words.split(' ')));
    }

    #[track_caller]
    fn wait_for(&self, what: &str, holds: impl Fn(&Picture) -> bool) {
        eventually(what, || holds(&self.server.screen().unwrap()).then_some(()));
    }

    /// Holds a key down until it has had its effect.
    #[track_caller]
    fn press(&self, key: &str, has_effect: impl Fn(&Picture) -> bool) {
        self.xdotool(&format!("mousemove 399 299 keydown ctrl+shift+{key}"));
        self.wait_for(key, has_effect);
        self.xdotool(&format!("keyup ctrl+shift+{key}"));
    }
}

/// Of each colour, between two pictures of a width, as if they had the window's.
fn disparities([left, right]: &[Picture; 2]) -> Option<[f32; 4]> {
    let across = |color| Some((right.center_of(color)?[0] - left.center_of(color)?[0]) * 400.0 / left.width as f32);
    COLORS.into_iter().map(across).collect::<Option<Vec<_>>>()?.try_into().ok()
}

fn pair(screen: &Picture) -> Option<[f32; 4]> {
    disparities(&screen.crop(0, 0, 400, 300).halves())
}

#[test]
fn a_mono_program_gets_two_eyes_and_cannot_tell() {
    let (folder, server) = (Scratch::new().unwrap(), Xvfb::start("400x300x24").unwrap());
    let program = build_mono(&folder);
    let output = succeed(server.serve(&mut launch(&["--stereoize", "--stereo", "rows"])).arg(&program).arg("20"));
    assert_eq!(output, "passed\n");

    let shot = ["--stereo", "side-by-side", "--screenshot", "pair.png"];
    for (options, expected) in [(&GIVEN[..], DISPARITIES), (&GIVEN[..1], [-2.0, 3.6, 8.0, 0.0])] {
        succeed(server.serve(&mut launch(&[options, &shot].concat())).arg(&program).current_dir(&*folder));
        let got = pair(&Picture::load(&folder.join("pair.png")).unwrap()).unwrap();
        assert!(got.iter().zip(expected).all(|(got, expected)| (got - expected).abs() <= 1.0), "{got:?}");
    }
}

#[test]
fn keys_adjust_a_running_program_and_save_what_they_have_chosen() {
    let running = Running::start(&[&GIVEN[..], &["--stereo", "side-by-side"]].concat());
    running.press("F8", |screen| pair(screen) == Some(DISPARITIES.map(|it| -it)));
    running.press("F4", |screen| pair(screen).is_some_and(|[near, screen, ..]| near > 42.0 && screen == 0.0));
    running.press("F5", |screen| pair(screen).is_some_and(|[_, screen, ..]| screen < -1.0));
    running.press("F1", |screen| pair(screen) == Some([0.0; 4]));
    running.wait_for("the caption to go", |screen| screen.center_of([255; 3]).is_none_or(|[_, y]| y > 280.0));
    running.press("F10", |_| Picture::load(&running.folder.join("relicgl-1.png")).is_ok());
    assert_eq!(pair(&Picture::load(&running.folder.join("relicgl-1.png")).unwrap()), Some([0.0; 4]));
    running.press("F2", |screen| screen.at(200, 112) == COLORS[3] && screen.at(200, 262) == COLORS[3]);

    let saved = || std::fs::read_to_string(running.folder.join("relicgl/relicgl.toml")).unwrap_or_default();
    running.press("F7", |_| saved().contains("stereoize"));
    for line in ["[\"program\"]", "stereo = \"top-bottom\"", "swap-eyes = true", "stereoize = false", "separation = "] {
        assert!(saved().contains(line), "{line} is not in {}", saved());
    }
    running.press("F9", |screen| screen.at(1, 150) == [40, 40, 46]);
}

#[test]
fn each_eye_has_a_pointer_over_what_a_click_would_hit() {
    let running = Running::start(&["--stereoize", "--stereo", "side-by-side"]);
    running.xdotool("mousemove 184 214");
    running.wait_for("two pointers on the overlay", |screen| {
        [92, 292].iter().all(|&x| screen.at(x, 214) == [0; 3] && screen.at(x + 1, 222) == [255; 3])
    });
    running.xdotool("mousemove 600 100");
    running.wait_for("them to leave", |screen| screen.center_of([255; 3]).is_none());
}

#[test]
fn the_right_eye_can_have_a_window_of_its_own() {
    let running = Running::start(&[&GIVEN[..], &["--stereo", "two-windows"]].concat());
    running.wait_for("both windows", |screen| disparities(&screen.halves()) == Some(DISPARITIES));
    running.press("F2", |screen| screen.halves()[1].drawn() == 0);
}

#[test]
fn frame_sequential_eyes_take_turns_while_the_program_waits() {
    let running = Running::start(&[&GIVEN[..], &["--stereo", "frame-sequential"]].concat());
    for x in [140.0, 100.0, 140.0, 100.0] {
        running.wait_for("the other eye", |screen| screen.center_of(COLORS[0]) == Some([x, 150.0]));
    }
}
