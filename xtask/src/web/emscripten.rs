//! An Emscripten for the chores, and `cargo xtask emscripten-test`.

use std::env;
use std::ffi::OsString;
use std::path::PathBuf;
use std::process::Command;

use anyhow::{Context, Result, ensure};

use super::{Options, runs};
use crate::debian;
use crate::sources;
use crate::workspace::{command, execute};

/// conda-forge's Emscripten comes with a Binaryen that is too old for it.
const PACKAGES: [(&str, &str); 2] = [("emscripten", "4.0.9"), ("binaryen", "121")];

pub struct Emscripten {
    /// Shared by all checkouts, since it takes minutes to fill.
    pub cache: PathBuf,
    variables: Vec<(&'static str, OsString)>,
}

impl Emscripten {
    /// The one on the path, or else conda-forge's. Its port of SDL 2 is built from Debian's source.
    pub fn prepare() -> Result<Self> {
        let variable = |name| env::var_os(name).filter(|value| !value.is_empty()).map(PathBuf::from);
        let cache = variable("XDG_CACHE_HOME").or_else(|| Some(variable("HOME")?.join(".cache")));
        let cache = cache.context("HOME is not set")?.join("relicgl-xtask/emscripten");
        let mut ports = OsString::from("sdl2=");
        ports.push(sources::fetch(&cache, "libsdl2/trixie")?);
        let mut variables = vec![("EMCC_LOCAL_PORTS", ports)];
        if !runs("emcc") {
            let [own, binaryen] = PACKAGES.map(|(name, version)| cache.join(format!("{name}-{version}")));
            for (prefix, (name, version)) in [&own, &binaryen].into_iter().zip(PACKAGES) {
                if !prefix.join("bin/wasm-opt").exists() {
                    ensure!(
                        runs("micromamba"),
                        "put Emscripten {}'s emcc on the path, or micromamba to install it",
                        PACKAGES[0].1
                    );
                    let mut install = command("micromamba", "create --quiet --yes --channel conda-forge --prefix");
                    execute(install.arg(prefix).arg(format!("{name}={version}")))?;
                }
            }
            let scripts = own.join(format!("lib/emscripten-{}", PACKAGES[0].1));
            let path = env::join_paths(env::split_paths(&env::var_os("PATH").unwrap_or_default()).chain([scripts]))?;
            variables.extend([("PATH", path), ("EM_BINARYEN_ROOT", binaryen.into())]);
        }
        Ok(Self { cache, variables })
    }

    /// Lets a command find it.
    pub fn lend_to(&self, mut command: Command) -> Command {
        command.envs(self.variables.iter().cloned());
        command
    }
}

pub fn test(options: &Options) -> Result<()> {
    debian::require(&[&["cmake", "make"]])?;
    let (launcher, emscripten) = (super::launcher()?, Emscripten::prepare()?);
    super::run_tests(emscripten.lend_to(super::node(&launcher)?), "emscripten.js", options)
}
