//! freeglut, GLFW, SDL and GLEW for Windows, built from Debian's source packages, and the demos that come with them.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result, ensure};
use relicgl_harness::{Picture, Scratch, run};

use super::Tally;
use super::mingw::{self, Width};
use super::wine::{Route, Wine};
use crate::drivers::{Driver, Name};
use crate::workspace::{self, command};
use crate::{debian, likeness};

const WIDTH: Width = Width::X86_64;

/// A source package, and CMake's options for as little of it as a window needs.
const LIBRARIES: [(&str, &str); 3] = [
    ("freeglut", "-DFREEGLUT_BUILD_DEMOS=OFF -DFREEGLUT_BUILD_STATIC_LIBS=OFF"),
    ("glfw3", "-DBUILD_SHARED_LIBS=ON -DGLFW_BUILD_EXAMPLES=OFF -DGLFW_BUILD_TESTS=OFF -DGLFW_BUILD_DOCS=OFF"),
    (
        "libsdl2",
        "-DSDL_STATIC=OFF -DSDL_TEST=ON -DSDL_DIRECTX=OFF -DSDL_XINPUT=OFF -DSDL_WASAPI=OFF -DSDL_HIDAPI=OFF -DSDL_VULKAN=OFF \
         -DSDL_RENDER_D3D=OFF -DSDL_JOYSTICK=OFF -DSDL_HAPTIC=OFF -DSDL_SENSOR=OFF -DSDL_ASSEMBLY=OFF",
    ),
];

struct Demo {
    /// Its source package, and its file in there.
    source: &'static str,
    /// For the compiler on both systems, and then on Linux and on Windows.
    flags: [&'static str; 3],
    arguments: &'static str,
}

const GLUT: [&str; 3] = ["-DWITH_GLUT", "-lglut -lGLU -lGL", "-lfreeglut -lglu32 -lopengl32"];
const GLFW: [&str; 3] = ["-DWITH_GLFW -Iglfw3/deps glfw3/deps/glad_gl.c", "-lglfw", "-lglfw3dll"];
const SDL: [&str; 3] =
    ["-DHAVE_OPENGL -DSDL_MAIN_HANDLED", "-I/usr/include/SDL2 -lSDL2_test -lSDL2", "-lSDL2_test -lSDL2"];

const DEMOS: &[Demo] = &[
    Demo {
        source: "freeglut/progs/demos/shapes/shapes.c",
        flags: ["-DWITH_GLUT freeglut/progs/demos/shapes/glmatrix.c", GLUT[1], GLUT[2]],
        arguments: "",
    },
    Demo { source: "freeglut/progs/demos/Fractals/fractals.c", flags: GLUT, arguments: "" },
    Demo { source: "freeglut/progs/demos/smooth_opengl3/smooth_opengl3.c", flags: GLUT, arguments: "classic" },
    Demo { source: "glfw3/examples/gears.c", flags: GLFW, arguments: "" },
    Demo { source: "glfw3/examples/splitview.c", flags: GLFW, arguments: "" },
    Demo { source: "glfw3/examples/simple.c", flags: GLFW, arguments: "" },
    Demo { source: "libsdl2/test/testgl2.c", flags: SDL, arguments: "" },
    Demo { source: "libsdl2/test/testgl2.c", flags: SDL, arguments: "--fsaa 4" },
];

fn quietly(command: &mut Command) -> Result<()> {
    run(command)?.success().map(drop)
}

/// Unpacks the source packages of this system's own release, so that both builds are of one version.
fn sources() -> Result<PathBuf> {
    let (cache, system) = (mingw::folder()?, fs::read_to_string("/etc/os-release")?);
    let release =
        system.lines().find_map(|line| line.strip_prefix("VERSION_CODENAME=")).context("this is not Debian")?;
    let folder = cache.join("sources");
    for package in LIBRARIES.map(|(package, _)| package).into_iter().chain(["glew"]) {
        crate::sources::unpack(&cache, &format!("{package}/{release}"), &folder.join(package))?;
    }
    Ok(folder)
}

/// Builds the toolkits once, and says where they are installed.
pub fn prefix() -> Result<PathBuf> {
    debian::require(&[&["cmake", "make", "g++-mingw-w64-x86-64-win32"]])?;
    let (sources, prefix) = (sources()?, mingw::folder()?.join("toolkits"));
    for (package, options) in LIBRARIES.into_iter().filter(|(package, _)| !prefix.join(package).exists()) {
        eprintln!("building {package} for Windows");
        let (build, mut install_in) =
            (sources.join(format!("{package}-build")), std::ffi::OsString::from("-DCMAKE_INSTALL_PREFIX="));
        install_in.push(&prefix);
        let mut cmake = WIDTH.cmake(&sources.join(package), &build, &[])?;
        cmake.args(["-DCMAKE_CXX_COMPILER=x86_64-w64-mingw32-g++", "-DCMAKE_BUILD_TYPE=None"]);
        quietly(cmake.args(options.split(' ')).arg(install_in))?;
        quietly(command("cmake", "--build").arg(&build).args(["--parallel", "2", "--target", "install"]))?;
        fs::write(prefix.join(package), "")?;
    }
    if !prefix.join("include/GL/glew.h").exists() {
        WIDTH.compile(|gcc| {
            gcc.args("-shared -nostartfiles -DGLEW_BUILD -DGLEW_NO_GLU -Iinclude src/glew.c -lopengl32 -o".split(' '))
                .arg(prefix.join("bin/glew32.dll"));
            gcc.arg(format!("-Wl,--out-implib,{}/lib/libglew32.dll.a", prefix.display()))
                .current_dir(sources.join("glew"))
        })?;
        fs::copy(sources.join("glew/include/GL/glew.h"), prefix.join("include/GL/glew.h"))?;
    }
    Ok(prefix)
}

/// Puts the toolkits' DLLs in a program's folder.
pub fn copy_dlls(prefix: &Path, folder: &Path) -> Result<()> {
    quietly(command("cp", "-R").arg(prefix.join("bin/.")).arg(folder))
}

pub fn compare(prefix: &Path, package: &Path, filter: &str, tally: &mut Tally) -> Result<()> {
    debian::require(&[
        debian::RUNTIME,
        debian::GLX,
        &["libglut-dev", "libglfw3-dev", "libsdl2-dev", "libglu1-mesa-dev"],
    ])?;
    let (sources, folder) = (sources()?, Scratch::new()?);
    copy_dlls(prefix, &folder)?;
    for file in ["opengl32.dll", "egl/libEGL.dll", "egl/libGLESv2.dll"] {
        quietly(command("cp", "").arg(package.join("x86_64").join(file)).arg(&*folder))?;
    }
    fs::copy(sources.join("freeglut/progs/demos/Fractals/fractals.dat"), folder.join("fractals.dat"))?;
    let (driver, wine, clock) =
        (Driver::prepare(Name::Relicgl)?, Wine::start()?, workspace::root().join("xtask/c/still_clock.h"));
    let picture_of = |source: &str, command: &mut Command| {
        // GLFW swaps once by itself.
        command.env("RELICGL_FRAME", if source.starts_with("glfw") { "2" } else { "1" });
        let _ = fs::remove_file(folder.join("shot.png"));
        wine.run(command.env("RELICGL_SCREENSHOT", "shot.png").current_dir(&*folder))?.success()?;
        Picture::load(&folder.join("shot.png"))
    };
    for Demo { source, flags, arguments } in DEMOS.iter().filter(|demo| demo.source.contains(filter)) {
        let build = |mut compiler: Command, flags_here: &str, name: &str| {
            compiler
                .args(["-w", source, "-o"])
                .arg(folder.join(name))
                .args(flags[0].split(' '))
                .arg("-include")
                .arg(&clock);
            quietly(compiler.args(flags_here.split(' ')).arg("-lm").current_dir(&sources)).map(|()| folder.join(name))
        };
        let mut gcc = WIDTH.tool("gcc");
        gcc.args(
            [("I", "include"), ("I", "include/SDL2"), ("L", "lib")]
                .map(|(it, path)| format!("-{it}{}", prefix.join(path).display())),
        );
        let (native, foreign) = (build(command("cc", ""), flags[1], "demo")?, build(gcc, flags[2], "demo.exe")?);
        let right =
            picture_of(source, driver.command(&wine.server, 120).arg(native).args(arguments.split_whitespace()))?;
        for route in [Route::Vulkan, Route::Dx12] {
            let judged = picture_of(source, wine.command(route, 120, &foreign)?.args(arguments.split_whitespace()))
                .and_then(|ours| {
                    let wrong = 100.0 * likeness::share_wrong(&ours, &right);
                    let remark = format!(
                        "{wrong:.2}% of {} drawn pixels are off; {} differ",
                        right.drawn(),
                        ours.differences(&right)
                    );
                    ensure!(right.drawn() > 200 && wrong < 1.0, "{remark}");
                    Ok(remark)
                });
            tally.add(&format!("{}: {source} {arguments}", route.text()), judged);
        }
    }
    Ok(())
}
