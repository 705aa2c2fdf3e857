//! `cargo xtask install-check`: each way of installing relicgl, tried from a folder outside the checkout.

use std::fs;
use std::path::Path;
use std::process::Command;

use anyhow::{Context, Result, ensure};
use relicgl_harness::{Picture, Scratch, Xvfb, compile_c, limited};

use crate::workspace::{self, cargo, command, execute};
use crate::{debian, dist};

/// A user's first program. It clears an auxiliary buffer and reads it back.
const NEW_CRATE: &str = include_str!("../new_crate.rs");

#[derive(clap::Args)]
pub struct Options {
    /// Build in this folder and keep it. Without it, wgpu is built afresh in one that is deleted before the checks
    #[arg(long, value_name = "FOLDER")]
    target_dir: Option<std::path::PathBuf>,
}

pub fn run(options: &Options) -> Result<()> {
    debian::require(&[debian::RUNTIME, debian::GLX, &["git"]])?;
    let (home, server) = (Scratch::new()?, Xvfb::start("640x480x24")?);
    tarball(&home, &server)?;

    let (clone, build) = (home.join("clone"), options.target_dir.clone().unwrap_or_else(|| home.join("build")));
    let build = std::path::absolute(build)?;
    execute(command("git", "clone --quiet .").arg(&clone))?;
    let url = format!("file://{}", clone.display());
    let in_home = |words: &str| {
        let mut command = cargo(words);
        command.current_dir(&*home).env("CARGO_TARGET_DIR", &build);
        command
    };
    execute(in_home("install --locked --root installed --git").arg(&url))?;
    new_crate(&home, &clone, &format!("git = {url:?}"), "", in_home("run --release"))?;

    execute(in_home("package --no-verify --package relicgl-compiler --package relicgl").current_dir(&clone))?;
    let [library, compiler] =
        ["relicgl", "relicgl-compiler"].map(|name| format!("{name}-{}", env!("CARGO_PKG_VERSION")));
    for package in [&library, &compiler] {
        execute(command("tar", "-xzf").arg(build.join(format!("package/{package}.crate"))).current_dir(&*home))?;
    }
    let patch = format!("[patch.crates-io]\nrelicgl-compiler.path = \"../{compiler}\"\n");
    new_crate(&home, &clone, &format!("path = \"../{library}\""), &patch, in_home("run --release"))?;

    fs::remove_dir_all(&clone)?;
    if options.target_dir.is_none() {
        fs::remove_dir_all(&build)?;
    }
    stereo_gears(&home.join("installed/bin/relicgl"), &home, &server)?;
    println!("every way of installing works");
    Ok(())
}

fn tarball(home: &Path, server: &Xvfb) -> Result<()> {
    let tree = home.join("unpacked");
    fs::create_dir(&tree)?;
    execute(
        command("tar", "--strip-components=1 -xzf")
            .arg(&dist::unix::packages(&dist::Options::default())?[0])
            .current_dir(&tree),
    )?;
    stereo_gears(&tree.join("bin/relicgl"), home, server)?;

    for linking in ["--libs", "--static --libs"] {
        let mut query = command("pkg-config", &format!("--cflags {linking} relicgl"));
        let flags = relicgl_harness::run(query.env("PKG_CONFIG_PATH", tree.join("lib/pkgconfig")))?.success()?;
        let program = home.join("headless");
        compile_c(
            &workspace::root().join("examples/c/headless.c"),
            &program,
            &flags.split_whitespace().collect::<Vec<_>>(),
        )?;
        let output = relicgl_harness::run(limited(60, &program).env("LD_LIBRARY_PATH", tree.join("lib")))?.success()?;
        ensure!(output.contains("aux buffer: 32 64 96"), "the C program ({linking}) read the wrong colour:\n{output}");
        // The next round has only the static library to link with.
        for name in ["librelicgl.so", "librelicgl.so.0"] {
            let _ = fs::remove_file(tree.join("lib").join(name));
        }
    }
    Ok(())
}

pub fn stereo_gears(launcher: &Path, home: &Path, server: &Xvfb) -> Result<()> {
    let (cache, mut command) = (Scratch::new()?, limited(60, launcher));
    command.args("run --stereo side-by-side --screenshot gears.png -- glxgears -stereo".split(' '));
    command.current_dir(home).env("XDG_CACHE_HOME", &*cache).env_remove("LD_LIBRARY_PATH");
    relicgl_harness::run(server.serve(&mut command))?.success().with_context(|| launcher.display().to_string())?;
    let [left, right] = Picture::load(&home.join("gears.png"))?.halves();
    ensure!(left.drawn().min(right.drawn()) > 1000 && left != right, "{} shows no stereo gears", launcher.display());
    Ok(())
}

fn new_crate(home: &Path, clone: &Path, source: &str, patch: &str, mut cargo_run: Command) -> Result<()> {
    let folder = home.join("new-crate");
    fs::create_dir_all(folder.join("src"))?;
    let package = "[package]\nname = \"new-crate\"\nedition = \"2024\"\n";
    fs::write(folder.join("Cargo.toml"), format!("{package}\n[dependencies]\nrelicgl = {{ {source} }}\n\n{patch}"))?;
    fs::write(folder.join("src/main.rs"), NEW_CRATE)?;
    // With the same versions, what the installation has built serves again.
    fs::copy(clone.join("Cargo.lock"), folder.join("Cargo.lock"))?;
    execute(cargo_run.current_dir(folder))
}
