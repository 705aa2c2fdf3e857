//! `cargo xtask package-check`: a port with SDL2, GLEW and GLU, built against each package outside the checkout.
//!
//! The port's folder is then moved and the package deleted, so only what the port carries can serve it.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result, ensure};
use relicgl_harness::{Picture, Scratch, Xvfb, limited};

use crate::trixie::Trixie;
use crate::windows::mingw::Width;
use crate::windows::toolkits;
use crate::windows::wine::{Route, Wine};
use crate::workspace::{self, command};
use crate::{debian, dist, install_check};

const PORT: &str = "crates/driver/tests/package";

pub fn run(options: &dist::Options) -> Result<()> {
    debian::require(&[
        debian::RUNTIME,
        debian::GLX,
        &["cmake", "make", "libsdl2-dev", "libglew-dev", "libglu1-mesa-dev", "unzip"],
    ])?;
    if !options.windows {
        let server = Xvfb::start("640x480x24")?;
        for package in dist::unix::packages(options)? {
            on_linux(&package, options, &server).with_context(|| package.display().to_string())?;
            println!("{} works", package.display());
        }
    }
    if !options.native {
        let package = dist::windows::zip(options)?;
        on_windows(&package)?;
        println!("{} works", package.display());
    }
    Ok(())
}

fn quietly(command: &mut Command) -> Result<String> {
    relicgl_harness::run(command)?.success()
}

/// Builds in `home/build`, after `cmake` has set that up, and moves the result to a folder of that name.
fn ship(cmake: &mut Command, home: &Path, name: &str) -> Result<PathBuf> {
    quietly(cmake)?;
    quietly(command("cmake", "--build").arg(home.join("build")))?;
    fs::rename(home.join("build"), home.join(name))?;
    fs::write(home.join(name).join("relicgl.toml"), "stereo = 'side-by-side'\nscreenshot = 'shot.png'\n")?;
    Ok(home.join(name))
}

fn check_eyes(folder: &Path) -> Result<()> {
    let [left, right] = Picture::load(&folder.join("shot.png"))?.halves();
    fs::remove_file(folder.join("shot.png"))?;
    let is_right = match folder.ends_with("port") {
        true => [left.at(64, 64), right.at(64, 64), left.at(2, 2)] == [[255, 0, 0], [0, 255, 0], [0; 3]],
        false => left.drawn().min(right.drawn()) > 1000 && left != right,
    };
    ensure!(is_right, "{} does not show two eyes", folder.display());
    Ok(())
}

fn on_linux(package: &Path, options: &dist::Options, server: &Xvfb) -> Result<()> {
    let home = Scratch::new()?;
    let prefix = home.join("usr");
    fs::create_dir(&prefix)?;
    match package.extension().is_some_and(|extension| extension == "deb") {
        true => quietly(command("dpkg-deb", "--extract").arg(package).arg(&*home)),
        false => quietly(command("tar", "--strip-components=1 -xzf").arg(package).current_dir(&prefix)),
    }?;
    install_check::stereo_gears(&prefix.join("bin/relicgl"), &home, server)?;
    if options.with_32_bit {
        of_32_bits(&prefix, &home, server)?;
    }
    let build = |source: &str, name| {
        let mut cmake = command("cmake", "-S");
        ship(cmake.arg(source).arg("-B").arg(home.join("build")).env("CMAKE_PREFIX_PATH", &prefix), &home, name)
    };
    let (port, example) = (build(PORT, "port")?, build("examples/c", "example")?);
    let line =
        r#"cc port.c -o "$0" -Wl,--as-needed,-rpath,'$ORIGIN' $(pkg-config --cflags --libs glew glu sdl2 relicgl)"#;
    let mut compile = command("sh", "-c");
    compile.arg(line).arg(port.join("by-pkg-config")).current_dir(workspace::root().join(PORT));
    quietly(compile.env("PKG_CONFIG_PATH", prefix.join("lib/pkgconfig")))?;
    fs::remove_dir_all(&prefix)?;
    for (folder, program) in [(&port, "port"), (&port, "by-pkg-config"), (&example, "eyes")] {
        quietly(server.serve(limited(120, folder.join(program)).env_remove("LD_LIBRARY_PATH")))?;
        check_eyes(folder)?;
    }
    Ok(())
}

/// Debian 13 has the libraries of both widths for Wine already.
fn of_32_bits(prefix: &Path, home: &Path, server: &Xvfb) -> Result<()> {
    let system =
        Trixie::with(&["mesa-utils-bin:i386", "mesa-vulkan-drivers:i386", "libvulkan1:i386", "libx11-xcb1:i386"])?;
    let mut gears = system.command("timeout");
    gears.arg("120").arg(prefix.join("bin/relicgl")).current_dir(home).env("XDG_CACHE_HOME", home);
    gears.args("run --stereo side-by-side --screenshot shot.png -- glxgears.i386-linux-gnu -stereo".split(' '));
    quietly(server.serve(&mut gears))?;
    check_eyes(home)
}

fn on_windows(package: &Path) -> Result<()> {
    let (home, toolkits) = (Scratch::new()?, toolkits::prefix()?);
    let prefix = home.join("relicgl");
    quietly(command("unzip", "-q").arg(package).arg("-d").arg(&prefix))?;
    let build = |source: &str, name| {
        ship(&mut Width::X86_64.cmake(Path::new(source), &home.join("build"), &[&prefix, &toolkits])?, &home, name)
    };
    let (port, example, wine) = (build(PORT, "port")?, build("examples/c", "example")?, Wine::start()?);
    fs::remove_dir_all(&prefix)?;
    for (folder, program) in [(&port, "port.exe"), (&example, "eyes.exe")] {
        toolkits::copy_dlls(&toolkits, folder)?;
        for route in [Route::Vulkan, Route::Dx12] {
            wine.run(&mut wine.command(route, 120, &folder.join(program))?)?.success()?;
            check_eyes(folder)?;
        }
    }
    Ok(())
}
