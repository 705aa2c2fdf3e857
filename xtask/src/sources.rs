//! Debian's source packages, fetched without changing the system's own list of sources.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result};

use crate::debian;
use crate::workspace::{command, execute};

const SUITES: [&str; 2] = ["bookworm", "trixie"];

fn apt(folder: &Path) -> Command {
    let mut apt = command("apt-get", "-qq -o Dir::Etc::sourceparts=- -o APT::Sandbox::User=root");
    for (setting, name) in [("Etc::sourcelist", "sources.list"), ("State::lists", "lists"), ("Cache", "cache")] {
        apt.arg("-o").arg(format!("Dir::{setting}={}", folder.join(name).display()));
    }
    apt
}

/// Makes the lists of source packages, from the mirror that the system uses.
fn update(folder: &Path) -> Result<()> {
    let mut targets = command("apt-get", "indextargets --format $(REPO_URI)");
    let mirrors = String::from_utf8(targets.args(["Origin: Debian", "Label: Debian"]).output()?.stdout)?;
    let mirror = mirrors.lines().next().context("apt knows no mirror of Debian: run apt-get update")?;
    for name in ["lists/partial", "cache"] {
        fs::create_dir_all(folder.join(name))?;
    }
    let line =
        |suite| format!("deb-src [signed-by=/usr/share/keyrings/debian-archive-keyring.gpg] {mirror} {suite} main\n");
    fs::write(folder.join("sources.list"), SUITES.map(line).concat())?;
    execute(apt(folder).arg("update"))
}

/// The folder of a package such as `libsdl2/trixie`, with Debian's patches. It is kept in `cache`.
pub fn fetch(cache: &Path, package: &str) -> Result<PathBuf> {
    let folder = cache.join("sources").join(package.replace('/', "-"));
    unpack(cache, package, &folder).map(|()| folder)
}

/// Makes `folder` of a package, unless it is there.
pub fn unpack(cache: &Path, package: &str, folder: &Path) -> Result<()> {
    let download = cache.join("download");
    if !folder.exists() {
        debian::require(&[&["dpkg-dev", "debian-archive-keyring"]])?;
        update(&cache.join("apt"))?;
        let _ = fs::remove_dir_all(&download);
        fs::create_dir_all(&download)?;
        execute(apt(&cache.join("apt")).args(["source", package]).current_dir(&download))?;
        let unpacked = fs::read_dir(&download)?.flatten().map(|entry| entry.path()).find(|path| path.is_dir());
        let unpacked = unpacked.with_context(|| format!("apt-get unpacked nothing of {package}"))?;
        // They lead to files that Debian has left out, and Emscripten cannot copy them.
        execute(Command::new("find").arg(&unpacked).args(["-xtype", "l", "-delete"]))?;
        fs::create_dir_all(cache.join("sources"))?;
        fs::rename(unpacked, folder)?;
    }
    Ok(())
}
