//! `cargo xtask web-gallery`: the programs of `examples/web`, as one site.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::Result;

use crate::debian;
use crate::workspace::{self, command, execute};

pub fn run(serve: bool) -> Result<()> {
    let gallery = build(&super::launcher()?)?;
    println!("{}", gallery.display());
    if serve {
        debian::require(&[&["python3"]])?;
        execute(command("python3", "-m http.server --bind 127.0.0.1 --directory").arg(gallery))?;
    }
    Ok(())
}

/// Builds the site, and says where it is.
pub fn build(launcher: &Path) -> Result<PathBuf> {
    let (examples, gallery) = (workspace::root().join("examples/web"), workspace::target()?.join("web/gallery"));
    super::kit::empty(&gallery)?;
    for entry in fs::read_dir(examples)? {
        let (source, copy) = entry.map(|entry| (entry.path(), gallery.join(entry.file_name())))?;
        fs::copy(&source, &copy)?;
        if source.extension().is_some_and(|extension| extension == "c") {
            let strict = ["--cflag=-Wall", "--cflag=-Wextra", "--cflag=-Werror"];
            execute(Command::new(launcher).arg("web").arg(source).args(strict).arg("-o").arg(copy.with_extension("")))?;
        }
    }
    Ok(gallery)
}
