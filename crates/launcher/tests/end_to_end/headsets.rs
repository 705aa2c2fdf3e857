//! `--stereo xr`, through Khronos's loader, against the test runtime.

use std::process::Stdio;

use relicgl_harness::{Daemon, Picture, Scratch, Xvfb};

use crate::programs::{build, build_with_library, eventually, launch, launcher, succeed};
use crate::runtime::Runtime;
use crate::screens::red_gear;
use crate::stereoize::{COLORS, build_mono};

#[test]
fn glxgears_turns_in_the_headset_and_in_its_window_and_outlives_the_runtime() {
    let (runtime, server) = (Runtime::build(), Xvfb::start("300x300x24").unwrap());
    let mut command = launcher(&["run", "--stereo", "xr", "--", "glxgears", "-stereo"]);
    server.serve(runtime.serve(&mut command, "vvhsvvl")).stdout(Stdio::null()).stderr(Stdio::null());
    let _gears = Daemon::start(&mut command).unwrap();
    eventually("the session's end", || runtime.log().contains("instance destroyed").then_some(()));
    assert_eq!(runtime.story(), "begun quad quad empty ended begun quad quad destroyed");

    let frames = runtime.sights();
    for [left, right] in &frames {
        assert_eq!((left.picture.width, left.picture.height), (300, 300));
        assert_eq!((left.position, left.shape), ([0.0, 0.0, -2.0], [1.6, 1.6, 0.0, 0.0]));
        assert_eq!((left.position, left.orientation, left.shape), (right.position, right.orientation, right.shape));
        let parallax = red_gear(&left.picture).unwrap() - red_gear(&right.picture).unwrap();
        assert!(parallax.abs() > 2.0, "the gear moved by {parallax} pixels between the eyes");
    }
    assert!(frames[0][0].picture.differences(&frames[3][0].picture) > 100);

    let gears = || Some(server.screen().unwrap()).filter(|screen| red_gear(screen).is_some());
    let first = eventually("gears in the window", gears);
    eventually("them to turn", || gears().filter(|now| now.differences(&first) > 300));
}

#[test]
fn each_eye_gets_exactly_its_plane_and_the_session_ends_with_the_program() {
    let (runtime, folder, server) = (Runtime::build(), Scratch::new().unwrap(), Xvfb::start("64x48x24").unwrap());
    let program = build("crates/launcher/tests/programs/headset.c", &folder, &["-lGL", "-lX11", "-lm"]);
    let output = succeed(server.serve(runtime.serve(&mut launch(&["--stereo", "xr"]), "vve")).arg(program));
    assert_eq!(output, "passed\n");
    assert_eq!(runtime.story(), "begun quad quad empty destroyed");

    // As `source` in displays.h has it.
    let plane = |eye: usize| {
        let value =
            |x: usize, y: usize, c: usize| (2 * ((eye * 59 + x * (7 + c) + y * (23 - 5 * c) + c * 41) % 128)) as u8;
        let pixels = (0..37 * 23).map(|at| [0, 1, 2].map(|channel| value(at % 37, at / 37, channel))).collect();
        Picture { width: 37, height: 23, pixels }
    };
    let [mono, stereo] = &runtime.sights()[..] else { panic!("there are two pictures") };
    assert!(mono.iter().all(|eye| eye.picture.pixels == [[0x12, 0x34, 0x56]; 8 * 8]));
    assert!(stereo[0].picture == plane(0) && stereo[1].picture == plane(1));
}

#[test]
fn without_a_runtime_the_program_has_its_window_and_the_log_says_why() {
    let (folder, server) = (Scratch::new().unwrap(), Xvfb::start("300x300x24").unwrap());
    let mut command = launch(&["--stereo", "xr", "--screenshot", "gears.png"]);
    command.env("XR_RUNTIME_JSON", "/none.json").args(["glxgears", "-stereo"]).current_dir(&*folder);
    let output = succeed(server.serve(&mut command));
    assert!(output.contains("no OpenXR runtime is active") && output.contains("only the window"), "{output}");
    assert!(red_gear(&Picture::load(&folder.join("gears.png")).unwrap()).is_some());
}

#[test]
fn a_mono_program_is_drawn_for_the_head_with_its_overlay_on_a_panel() {
    let (folder, server) = (Scratch::new().unwrap(), Xvfb::start("400x300x24").unwrap());
    let program = build_mono(&folder);
    let play = |options: &[&str]| {
        let (runtime, mut command) = (Runtime::build(), launcher(&["run", "--stereo", "xr", "--world-scale", "2"]));
        command.args(options).arg("--").arg(&program).arg("1000000").stderr(Stdio::null());
        let _program = Daemon::start(server.serve(runtime.serve(&mut command, "vvvvvvvx"))).unwrap();
        eventually("the session's end", || runtime.log().contains("instance destroyed").then_some(()));
        runtime
    };
    let runtime = play(&[]);
    assert!(runtime.story().ends_with("projection projection projection ended destroyed"), "{}", runtime.story());
    let sights = runtime.sights();
    assert!(sights[4][0].orientation != sights[6][0].orientation);
    for sight in sights[4..].iter().flatten() {
        // In metres. The panel is 1.6 high.
        let places = [[-0.32, 0.0, -1.0], [0.0, 0.48, -2.0], [3.2, 0.0, -10.0], [0.0, -0.4, -2.0]];
        for (color, place) in COLORS.into_iter().zip(places) {
            let ([x, y], (expected, _)) = (sight.picture.center_of(color).unwrap(), sight.project(place));
            assert!((x - expected.0 as f32).hypot(y - expected.1 as f32) < 3.0, "{color:?}: {x}, {y} for {expected:?}");
        }
    }

    let runtime = play(&["--xr-screen"]);
    assert!(!runtime.story().contains("projection"));
    let [left, right] = &runtime.sights()[6];
    assert_eq!(right.picture.center_of(COLORS[2]).unwrap()[0] - left.picture.center_of(COLORS[2]).unwrap()[0], 8.0);
}

#[test]
fn the_c_example_picks_up_a_block_and_outlives_its_headset() {
    let (runtime, folder) = (Runtime::build(), Scratch::new().unwrap());
    let mut command = build_with_library("examples/c/blocks.c", &folder);
    assert_eq!(succeed(runtime.serve(&mut command, "vvvvvx")), "");
    runtime.check_block_was_lifted();
    assert!(runtime.sights().iter().flatten().all(|sight| sight.depths.is_some()));

    let (runtime, server, errors) = (Runtime::build(), Xvfb::start("600x600x24").unwrap(), folder.join("errors"));
    server.serve(runtime.serve(&mut command, "vL")).stderr(std::fs::File::create(&errors).unwrap());
    let _blocks = Daemon::start(&mut command).unwrap();
    eventually("blocks in a window", || (server.screen().unwrap().drawn() > 10_000).then_some(()));
    assert_eq!(std::fs::read_to_string(errors).unwrap(), "the headset or its runtime is lost\n");
}
