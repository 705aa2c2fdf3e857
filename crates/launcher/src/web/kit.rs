//! The prebuilt parts that `cargo xtask web-kit` makes: the runtime, the page around it, the headers, and the
//! library for Emscripten.

use std::ffi::OsString;
use std::path::PathBuf;
use std::{env, fs};

use anyhow::{Context, Result, ensure};

const VERSION: &str = env!("CARGO_PKG_VERSION");
const REMEDY: &str = "Use the release tarball, which has them, or run `cargo xtask web-kit --install` in a checkout";

pub struct Kit(pub PathBuf);

impl Kit {
    pub fn find() -> Result<Self> {
        let places = places();
        let folder = places.iter().find(|folder| folder.join("version").is_file()).with_context(|| {
            let places: String = places.iter().map(|place| format!("\n  {}", place.display())).collect();
            format!("the prebuilt parts for browsers are missing. {REMEDY}. They were looked for in:{places}")
        })?;
        let version = fs::read_to_string(folder.join("version"))?;
        let (folder, version) = (folder.clone(), version.trim());
        ensure!(
            version == VERSION,
            "the parts in {} are for relicgl {version}, not {VERSION}. {REMEDY}",
            folder.display()
        );
        Ok(Self(folder))
    }

    /// What adds the Emscripten library to a command of `emcc`.
    pub fn emcc_flag(&self) -> Result<OsString> {
        let mut flag = OsString::from("--use-port=");
        flag.push(std::path::absolute(self.0.join("emscripten/relicgl.py"))?);
        Ok(flag)
    }

    /// What a program may import.
    pub fn functions(&self) -> Result<Vec<String>> {
        let path = self.0.join("functions.txt");
        let list = fs::read_to_string(&path).with_context(|| format!("cannot read {}", path.display()))?;
        Ok(list.lines().map(Into::into).collect())
    }
}

fn places() -> Vec<PathBuf> {
    let variable = |name| env::var_os(name).filter(|value| !value.is_empty()).map(PathBuf::from);
    if let Some(chosen) = variable("RELICGL_WEB_KIT") {
        return vec![chosen];
    }
    let prefix = env::current_exe().ok().and_then(|launcher| Some(launcher.ancestors().nth(2)?.to_owned()));
    // In the tarball, and in Cargo's build folder.
    let beside = prefix.iter().flat_map(|prefix| [prefix.join("share/relicgl/web"), prefix.join("web/kit")]);
    let data = variable("XDG_DATA_HOME").or_else(|| Some(variable("HOME")?.join(".local/share")));
    beside.chain(data.map(|data| data.join("relicgl/web"))).collect()
}
