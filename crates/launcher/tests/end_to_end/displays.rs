//! Each stereo mode and the grid of planes, on the screen of an X server.

use std::process::Stdio;

use relicgl_harness::{Daemon, Picture, Scratch, Xvfb};

use crate::programs::{build, eventually, launch, launcher, succeed};

#[test]
fn every_mode_is_right_in_every_pixel_of_odd_and_moved_windows() {
    let (folder, server) = (Scratch::new().unwrap(), Xvfb::start("64x48x24").unwrap());
    let program = build("crates/launcher/tests/programs/displays.c", &folder, &["-lGL", "-lX11", "-lm"]);
    for mode in ["anaglyph", "side-by-side", "top-bottom", "rows", "columns", "checker", "left", "right"] {
        let mut by_option = launch(&["--stereo", mode]);
        let mut by_variable = launch(&["--swap-eyes"]);
        for (command, swapped) in [(&mut by_option, "0"), (by_variable.env("RELICGL_STEREO", mode), "1")] {
            assert!(succeed(server.serve(command).arg(&program).args([mode, swapped])).contains("passed"));
        }
    }
}

#[test]
fn the_grid_shows_the_first_frame_of_glxgears_in_its_back_buffers_only() {
    let (folder, server) = (Scratch::new().unwrap(), Xvfb::start("300x300x24").unwrap());
    let mut command = launch(&["--show", "planes", "--screenshot", "grid.png"]);
    succeed(server.serve(&mut command).args(["glxgears", "-stereo"]).current_dir(&*folder));

    // Two columns and three rows: front, back, and depth.
    let red_gears = |grid: &Picture| {
        let is_red = |&&[red, green, _]: &&[u8; 3]| red > 100 && green < 50;
        [(0, 0), (150, 0), (0, 100), (150, 100)]
            .map(|(x, y)| grid.crop(x, y, 150, 100).pixels.iter().filter(is_red).count() > 200)
    };
    assert_eq!(red_gears(&Picture::load(&folder.join("grid.png")).unwrap()), [false, false, true, true]);

    let mut command = launcher(&["run", "--show", "planes", "--", "glxgears", "-stereo"]);
    let _gears = Daemon::start(server.serve(&mut command).stdout(Stdio::null())).unwrap();
    eventually("the last frame in front", || (red_gears(&server.screen().unwrap()) == [true; 4]).then_some(()));
}

#[test]
fn swaps_are_counted_timed_and_held_back_until_their_refresh() {
    let (folder, server) = (Scratch::new().unwrap(), Xvfb::start("64x48x24").unwrap());
    let program = build("crates/launcher/tests/programs/sync_control.c", &folder, &["-lGL", "-lX11"]);
    for swapchain in ["0", "1"] {
        assert!(
            succeed(server.serve(&mut launch(&[])).env("RELICGL_SWAPCHAIN", swapchain).arg(&program))
                .contains("passed")
        );
    }
}
