//! What running programs put on the screen of an X server and of a Wayland compositor.

use std::process::{Command, Stdio};

use relicgl_harness::{Daemon, Picture, Scratch, Xvfb};

use crate::programs::{build, eventually, launcher, succeed};

/// The mean column of the pixels of the red gear, if it is there.
pub fn red_gear(eye: &Picture) -> Option<f64> {
    let red = eye.pixels.iter().enumerate().filter(|(_, [red, green, _])| *red > 100 && *green < 50);
    let columns: Vec<_> = red.map(|(at, _)| (at % eye.width) as f64).collect();
    (columns.len() > 1000).then(|| columns.iter().sum::<f64>() / columns.len() as f64)
}

#[test]
fn glxgears_shows_two_turning_views_from_different_eyes() {
    let server = Xvfb::start("300x300x24").unwrap();
    let mut command = launcher(&["run", "--stereo", "side-by-side", "--", "glxgears", "-stereo"]);
    let _gears = Daemon::start(server.serve(&mut command).stdout(Stdio::null())).unwrap();
    let both_eyes =
        || Some(server.screen().unwrap().halves()).filter(|eyes| eyes.iter().all(|eye| red_gear(eye).is_some()));

    let first = eventually("gears in both halves", both_eyes);
    let [left, right] = eventually("both views to turn", || {
        both_eyes().filter(|now| now.iter().zip(&first).all(|(now, first)| now.differences(first) > 300))
    });
    assert!(left.differences(&right) > 1000);
    let parallax = red_gear(&left).unwrap() - red_gear(&right).unwrap();
    assert!(parallax.abs() > 1.0, "the gear moved by {parallax} pixels between the eyes");
}

#[test]
fn a_wayland_window_reaches_the_compositor_upright_and_resized() {
    let folder = Scratch::new().unwrap();
    for (kind, file) in [("client-header", "xdg-shell.h"), ("private-code", "xdg-shell.c")] {
        let protocol = "/usr/share/wayland-protocols/stable/xdg-shell/xdg-shell.xml";
        succeed(Command::new("wayland-scanner").args([kind, protocol]).arg(folder.join(file)));
    }
    let flags = ["-I", folder.to_str().unwrap(), "-lwayland-client", "-lwayland-egl", "-lEGL", "-lOpenGL"];
    let program = build("crates/launcher/tests/programs/wayland.c", &folder, &flags);
    let on_wayland = |mut command: Command| {
        command.env("XDG_RUNTIME_DIR", &*folder).env("WAYLAND_DISPLAY", "test").env("XDG_PICTURES_DIR", &*folder);
        command.env_remove("DISPLAY").current_dir(&*folder);
        command
    };
    let mut weston = on_wayland(Command::new("weston"));
    weston
        .args("--backend=headless-backend.so --use-pixman --debug --no-config --socket=test --idle-time=0".split(' '));
    let _weston = Daemon::start(weston.stdout(Stdio::null()).stderr(Stdio::null())).unwrap();
    eventually("the compositor", || folder.join("test").exists().then_some(()));
    let mut window = Daemon::start(on_wayland(launcher(&["run"])).arg(program)).unwrap();

    let (red, grey) = ([255, 0, 0], [128; 3]);
    let screen = eventually("the window", || {
        assert_eq!(window.0.try_wait().unwrap(), None);
        on_wayland(relicgl_harness::limited(20, "weston-screenshooter")).output().unwrap();
        let mut files = folder.read_dir().unwrap().map(|entry| entry.unwrap().path());
        let file = files.find(|file| file.extension().is_some_and(|extension| extension == "png"))?;
        let screen = Picture::load(&file).unwrap();
        std::fs::remove_file(file).unwrap();
        (screen.pixels.iter().filter(|&&pixel| pixel == red).count() == 60 * 40).then_some(screen)
    });
    let corner = screen.pixels.iter().position(|&pixel| pixel == red).unwrap();
    let shown = screen.crop(corner % screen.width, corner / screen.width, 120, 80);
    assert_eq!([shown.at(59, 39), shown.at(119, 0), shown.at(0, 79), shown.at(119, 79)], [red, grey, grey, grey]);

    window.signal("TERM").unwrap();
    assert!(window.0.wait().unwrap().success());
}
