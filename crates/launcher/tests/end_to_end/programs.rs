//! Building and starting the programs that the tests run.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::{Duration, Instant};

use relicgl_harness::{compile_c, limited, run};

pub const LAUNCHER: &str = env!("CARGO_BIN_EXE_relicgl");
/// Long enough for any test on a busy machine. It ends a hang, and measures nothing.
const PATIENCE: u32 = 120;

pub fn in_checkout(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../..").join(path)
}

fn without_display(mut command: Command) -> Command {
    command.env_remove("DISPLAY").env_remove("WAYLAND_DISPLAY").env_remove("RELICGL_STEREO").env_remove("RELICGL_SHOW");
    command.env("XDG_CACHE_HOME", env!("CARGO_TARGET_TMPDIR"));
    command
}

/// `relicgl run OPTIONS --`, with no display and a time limit.
pub fn launch(options: &[&str]) -> Command {
    let mut command = without_display(limited(PATIENCE, LAUNCHER));
    command.arg("run").args(options).arg("--");
    command
}

/// The launcher alone, for tests that send it signals.
pub fn launcher(arguments: &[&str]) -> Command {
    let mut command = without_display(Command::new(LAUNCHER));
    command.args(arguments);
    command
}

pub fn build(source: &str, folder: &Path, flags: &[&str]) -> PathBuf {
    let program = folder.join("program");
    compile_c(&in_checkout(source), &program, flags).unwrap_or_else(|error| panic!("{error:#}"));
    program
}

/// Builds a program with the C library, which is taken from where the launcher unpacks it.
pub fn build_with_library(source: &str, folder: &Path) -> Command {
    build_with_header(source, "crates/driver/include", folder)
}

/// The same, with the `relicgl.h` in `include`.
pub fn build_with_header(source: &str, include: &str, folder: &Path) -> Command {
    let copy = r#"cp "${LD_LIBRARY_PATH%%:*}/libGLX_relicgl.so.0" librelicgl.so.0"#;
    succeed(launch(&[]).args(["sh", "-c", copy]).current_dir(folder));
    let (include, library) = (in_checkout(include), folder.join("librelicgl.so.0"));
    let program = build(
        source,
        folder,
        &["-I", include.to_str().unwrap(), library.to_str().unwrap(), "-lX11", "-lm", "-pthread"],
    );
    let mut command = without_display(limited(PATIENCE, program));
    command.env("LD_LIBRARY_PATH", folder);
    command
}

#[track_caller]
pub fn succeed(command: &mut Command) -> String {
    run(command).and_then(|outcome| outcome.success()).unwrap_or_else(|error| panic!("{error:#}"))
}

/// Tries until `attempt` gives something.
#[track_caller]
pub fn eventually<T>(what: &str, mut attempt: impl FnMut() -> Option<T>) -> T {
    let start = Instant::now();
    loop {
        if let Some(found) = attempt() {
            return found;
        }
        assert!(start.elapsed() < Duration::from_secs(PATIENCE.into()), "gave up waiting for {what}");
        std::thread::sleep(Duration::from_millis(20));
    }
}
