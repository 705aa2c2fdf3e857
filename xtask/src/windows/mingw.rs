//! Building for Windows with MinGW-w64, in both widths.

use std::fmt::{self, Display, Formatter};
use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

use anyhow::Result;
use relicgl_harness::run;

use crate::workspace::{self, command, execute};
use crate::{cross, debian};

#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
pub enum Width {
    #[value(name = "x86_64")]
    X86_64,
    I686,
}

impl Display for Width {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str(if *self == Self::I686 { "i686" } else { "x86_64" })
    }
}

/// Where all that is built for Windows goes.
pub fn folder() -> Result<PathBuf> {
    Ok(workspace::target()?.join("windows"))
}

impl Width {
    pub const BOTH: [Self; 2] = [Self::X86_64, Self::I686];

    /// `gcc`, `strip` and the like.
    pub fn tool(self, name: &str) -> Command {
        command(&format!("{self}-w64-mingw32-{name}"), "")
    }

    /// Runs `gcc`, and shows what it says only if it fails.
    pub fn compile(self, arguments: impl FnOnce(&mut Command) -> &mut Command) -> Result<()> {
        run(arguments(&mut self.tool("gcc")))?.success().map(drop)
    }

    /// Every command selects the same two packages, so that wgpu is built once.
    pub fn cargo(self, subcommand: &str) -> Result<Command> {
        debian::require(&[&[&format!("gcc-mingw-w64-{}-win32", self.to_string().replace('_', "-"))]])?;
        let words = format!("{subcommand} --locked --release --package relicgl --package relicgl-driver");
        let mut cargo = cross::cargo_for(&words, &format!("{self}-pc-windows-gnu"))?;
        if self == Self::I686 && cargo.get_program() == cross::DEBIAN_CARGO {
            const FLAGS: &str = "CARGO_TARGET_I686_PC_WINDOWS_GNU_RUSTFLAGS";
            cargo.env(
                FLAGS,
                format!("{} -Lnative={}", env::var(FLAGS).unwrap_or_default(), startup_objects()?.display()),
            );
        }
        cargo.arg("--target-dir").arg(folder()?);
        Ok(cargo)
    }

    /// Says where the DLL is.
    pub fn build_driver(self) -> Result<PathBuf> {
        execute(&mut self.cargo("build")?)?;
        Ok(folder()?.join(format!("{self}-pc-windows-gnu/release/relicgl_driver.dll")))
    }

    /// Sets up a CMake build of `source` in `build`, with `prefixes` to find packages in.
    pub fn cmake(self, source: &Path, build: &Path, prefixes: &[&Path]) -> Result<Command> {
        let mut cmake = command("cmake", "-DCMAKE_SYSTEM_NAME=Windows -DCMAKE_SYSTEM_PREFIX_PATH=");
        cmake.args(
            [("C", "gcc"), ("RC", "windres")]
                .map(|(it, tool)| format!("-DCMAKE_{it}_COMPILER={self}-w64-mingw32-{tool}")),
        );
        cmake.env("CMAKE_PREFIX_PATH", env::join_paths(prefixes)?).env("PKG_CONFIG_LIBDIR", "");
        cmake.arg("-S").arg(source).arg("-B").arg(build);
        Ok(cmake)
    }
}

/// A standard library that is built from source lacks the two objects that set up unwinding. Says where they are.
fn startup_objects() -> Result<PathBuf> {
    let objects = folder()?.join("startup");
    fs::create_dir_all(&objects)?;
    for name in ["rsbegin", "rsend"].iter().filter(|name| !objects.join(format!("{name}.o")).exists()) {
        let mut rustc = command("/usr/bin/rustc", "--target i686-pc-windows-gnu --emit=obj -O --out-dir");
        rustc.arg(&objects).arg(format!("/usr/lib/rustlib/src/rust/library/rtstartup/{name}.rs"));
        execute(rustc.env("RUSTC_BOOTSTRAP", "1").env_remove("LD_LIBRARY_PATH"))?;
    }
    Ok(objects)
}
