//! `cargo xtask test` and `cargo xtask lint`: all that continuous integration runs.

use anyhow::{Result, ensure};

use crate::debian::{self, Packages};
use crate::workspace::{self, cargo, command, execute};
use crate::{conformance, generate, web};

const LINTERS: Packages = &["clang-format", "python3-flake8", "khronos-api", "python3-glad"];
/// The toolkits, servers and fonts of the end-to-end tests.
const END_TO_END: Packages = &[
    "libegl-dev",
    "libopengl-dev",
    "libxcb1-dev",
    "libglut-dev",
    "libglfw3-dev",
    "libsdl2-dev",
    "libglew-dev",
    "libglu1-mesa-dev",
    "python3-opengl",
    "weston",
    "libwayland-dev",
    "wayland-protocols",
    "libvulkan-dev",
    "libopenxr-loader1",
    "libopenxr-dev",
    "vulkan-validationlayers",
    "xdotool",
];

/// The tests that run again on a device with only WebGPU's default limits.
pub const OF_THE_LIBRARY: [&str; 6] =
    ["--test=arrays", "--test=images", "--test=planes", "--test=programs", "--test=robustness", "--test=state"];

pub fn lint() -> Result<()> {
    debian::require(&[LINTERS])?;
    for (subcommand, component) in [("fmt", "rustfmt"), ("clippy", "clippy")] {
        if !cargo(subcommand).arg("--version").output()?.status.success() {
            execute(command("rustup", "component add").arg(component))?;
        }
    }
    execute(&mut cargo("fmt --all --check"))?;
    generate::run(true)?;
    only_the_launcher_is_a_binary()?;
    // The compiler's own warnings about the C are errors wherever it is built.
    execute(command("clang-format", "--dry-run --Werror").args(workspace::sources(&["c", "h"])?))?;
    execute(command("/usr/bin/python3", "-m flake8 --max-line-length=120").args(workspace::sources(&["py"])?))?;
    web::lint()?;
    execute(&mut cargo("clippy --locked --workspace --all-targets -- -D warnings"))?;
    // Without the period's extensions, as a page may build it.
    execute(&mut cargo("clippy --locked --package relicgl-entry --no-default-features -- -D warnings"))?;
    execute(cargo("doc --locked --no-deps").env("RUSTDOCFLAGS", "-D warnings"))
}

/// `cargo install --git URL` looks in every folder that is not hidden, and refuses to choose between two packages.
fn only_the_launcher_is_a_binary() -> Result<()> {
    for manifest in workspace::sources(&["toml"])?.iter().filter(|path| path.ends_with("Cargo.toml")) {
        let path = workspace::root().join(manifest);
        let text = std::fs::read_to_string(&path)?;
        let found = ["src/main.rs", "src/bin"].iter().any(|source| path.with_file_name(source).exists());
        let has_binary = text.contains("[[bin]]") || found && !text.contains("autobins = false");
        ensure!(
            !has_binary || manifest.starts_with("crates/launcher"),
            "{} has a binary: make it an example",
            manifest.display()
        );
    }
    Ok(())
}

pub fn test() -> Result<()> {
    debian::require(&[debian::RUNTIME, debian::WINDOW, debian::GLX, LINTERS, END_TO_END, conformance::PACKAGES])?;
    lint()?;
    execute(&mut cargo("test --locked --package xtask"))?;
    // The launcher and the measurements need a release build, so the tests use it too and wgpu is built once.
    execute(cargo("test --locked --release --no-fail-fast").env("RELICGL_CHECK_SHADERS", "1"))?;
    execute(
        cargo("test --locked --release --no-fail-fast --test=period").args(OF_THE_LIBRARY).env("RELICGL_BASELINE", "1"),
    )?;
    conformance::run_share(&workspace::target()?.join("release/relicgl"))?;
    web::run()
}
