//! The tarball of Linux or macOS, and the `.deb`, which holds the same under `/usr`.

use std::env::consts::{ARCH, OS};
use std::path::{Path, PathBuf};

use anyhow::{Result, ensure};
use clap::CommandFactory;
use clap_complete::Shell;

use super::{Options, Tree, VERSION, cli};
use crate::workspace::{self, command, execute};
use crate::{cross, debian};

/// Makes them, and says where they are. The tarball comes first.
pub fn packages(options: &Options) -> Result<Vec<PathBuf>> {
    let (launcher, name) = (workspace::build_launcher()?, format!("relicgl-{VERSION}-{ARCH}-{OS}"));
    let tree = Tree::new(&name)?;
    tree.copy(&launcher, "bin/relicgl")?;
    tree.copy(launcher.with_file_name("librelicgl_driver.a"), "lib/librelicgl.a")?;
    if cfg!(target_os = "macos") { add_macos_library(&tree, &launcher) } else { add_linux_library(&tree, &launcher) }?;
    if options.with_32_bit {
        tree.copy(driver_of_32_bits()?, "lib/relicgl/i386/libGLX_relicgl.so.0")?;
    }
    if !options.without_web {
        execute(command("cp", "-R").arg(crate::web::kit::build()?).arg(tree.place("share/relicgl/web")?))?;
    }
    tree.add_headers(options)?;
    tree.add_cmake_files()?;
    tree.add_docs("share/doc/relicgl", "--package relicgl-launcher")?;
    tree.copy("crates/driver/package/relicgl.toml", "share/doc/relicgl/relicgl.toml")?;
    clap_mangen::generate_to(cli::Cli::command().disable_help_subcommand(true), tree.folder("share/man/man1")?)?;
    for (shell, path) in [
        (Shell::Bash, "share/bash-completion/completions"),
        (Shell::Zsh, "share/zsh/site-functions"),
        (Shell::Fish, "share/fish/vendor_completions.d"),
    ] {
        clap_complete::generate_to(shell, &mut cli::Cli::command(), "relicgl", tree.folder(path)?)?;
    }

    let tarball = tree.0.with_file_name(format!("{name}.tar.gz"));
    let neutral = if cfg!(target_os = "macos") { "--uid 0 --gid 0" } else { "--owner=0 --group=0 --sort=name" };
    execute(command("tar", neutral).arg("-czf").arg(&tarball).arg("-C").arg(tree.0.join("..")).arg(&name))?;
    let is_debian = Path::new("/etc/debian_version").exists();
    Ok([tarball].into_iter().chain(is_debian.then(|| deb(&tree)).transpose()?).collect())
}

fn link(tree: &Tree, target: &str, name: &str) -> Result<()> {
    execute(command("ln", "-s").arg(target).arg(tree.place(name)?))
}

fn add_linux_library(tree: &Tree, launcher: &Path) -> Result<()> {
    let library = tree.copy(launcher.with_file_name("librelicgl_driver.so"), "lib/librelicgl.so.0")?;
    link(tree, "librelicgl.so.0", "lib/librelicgl.so")?;
    relicgl_harness::add_glvnd_files(&library)?;
    // A program that gets every function from its toolkit names none of the library's, and the linker would drop it.
    // The flags are one word, since build systems reorder words.
    tree.add_pkg_config(
        "lib",
        "-Wl,--push-state,--no-as-needed,-lrelicgl,--pop-state -lrelicgl\nLibs.private: -lm -ldl -lpthread",
    )
}

fn add_macos_library(tree: &Tree, launcher: &Path) -> Result<()> {
    let library = tree.copy(launcher.with_file_name("librelicgl_driver.dylib"), "lib/librelicgl.0.dylib")?;
    execute(command("install_name_tool", "-id @rpath/librelicgl.0.dylib").arg(&library))?;
    execute(command("codesign", "--force --sign -").arg(&library))?;
    for name in ["librelicgl", "libEGL", "libGLESv2"] {
        link(tree, "librelicgl.0.dylib", &format!("lib/{name}.dylib"))?;
    }
    tree.add_pkg_config(
        "lib",
        "-lrelicgl\nLibs.private: -framework Metal -framework QuartzCore -framework Foundation -lobjc",
    )
}

fn driver_of_32_bits() -> Result<PathBuf> {
    const TARGET: &str = "i686-unknown-linux-gnu";
    ensure!((ARCH, OS) == ("x86_64", "linux"), "only x86-64 Linux runs 32-bit x86 programs");
    debian::require(&[&["gcc-i686-linux-gnu", "libc6-dev-i386-cross"]])?;
    let (folder, mut build) =
        (workspace::target()?.join("cross"), cross::cargo_for("build --locked --release", TARGET)?);
    build.env("CARGO_TARGET_I686_UNKNOWN_LINUX_GNU_LINKER", "i686-linux-gnu-gcc");
    execute(build.args(["--package", "relicgl-driver", "--target-dir"]).arg(&folder))?;
    Ok(folder.join(TARGET).join("release/librelicgl_driver.so"))
}

fn deb(files: &Tree) -> Result<PathBuf> {
    let tree = Tree::new("deb")?;
    execute(command("cp", "-a").arg(&files.0).arg(tree.place("usr")?))?;
    let output_of = |program, words| relicgl_harness::run(&mut command(program, words))?.success();
    let (architecture, libc) = (output_of("dpkg", "--print-architecture")?, output_of("getconf", "GNU_LIBC_VERSION")?);
    let (architecture, libc) = (architecture.trim(), libc.trim().trim_start_matches("glibc "));
    let control = format!(
        "Package: relicgl\nVersion: {VERSION}\nArchitecture: {architecture}\nMaintainer: The relicgl project\n\
         Section: graphics\nPriority: optional\nDepends: libc6 (>= {libc}), libgcc-s1, libvulkan1, libgl1, libegl1, libx11-xcb1\n\
         Recommends: mesa-vulkan-drivers | vulkan-icd\nDescription: OpenGL 1.0 to 3.3 on wgpu\n \
         Runs old OpenGL programs on Vulkan, with real stereo and auxiliary buffers.\n \
         It has the launcher, and the library and headers for ports.\n"
    );
    tree.write("DEBIAN/control", &control)?;
    tree.write("DEBIAN/triggers", "activate-noawait ldconfig\n")?;
    tree.copy("LICENSE-MIT", "usr/share/doc/relicgl/copyright")?;
    let file = tree.0.with_file_name(format!("relicgl_{VERSION}_{architecture}.deb"));
    execute(command("dpkg-deb", "--root-owner-group -Zgzip --build").arg(&tree.0).arg(&file))?;
    std::fs::remove_dir_all(&tree.0)?;
    Ok(file)
}
