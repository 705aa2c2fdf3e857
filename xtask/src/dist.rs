//! `cargo xtask dist`: the release tarball. Nothing in it knows where it will be unpacked.

#[allow(dead_code, reason = "only the definitions are needed, for the manual and the completions")]
#[path = "../../crates/launcher/src/cli.rs"]
mod cli;
#[allow(dead_code, reason = "as above")]
#[path = "../../crates/driver/src/options.rs"]
mod options;

use std::path::{Path, PathBuf};
use std::{env, fs};

use anyhow::{Context, Result};
use clap::CommandFactory;
use clap_complete::Shell;

use crate::workspace::{self, command, execute};

const VERSION: &str = env!("CARGO_PKG_VERSION");

/// Makes the tarball, and says where it is.
pub fn run() -> Result<PathBuf> {
    let launcher = workspace::build_launcher()?;
    let (root, dist) = (workspace::root(), workspace::target()?.join("dist"));
    let name = format!("relicgl-{VERSION}-{}-{}", env::consts::ARCH, env::consts::OS);
    let tree = dist.join(&name);
    if tree.exists() {
        fs::remove_dir_all(&tree)?;
    }
    let folder = |path: &str| fs::create_dir_all(tree.join(path)).map(|()| tree.join(path));
    let copy = |from: &Path, to: PathBuf| fs::copy(from, to).with_context(|| format!("cannot copy {}", from.display()));

    copy(&launcher, folder("bin")?.join("relicgl"))?;
    copy(&launcher.with_file_name("librelicgl_driver.so"), folder("lib")?.join("librelicgl.so.0"))?;
    copy(&launcher.with_file_name("librelicgl_driver.a"), folder("lib")?.join("librelicgl.a"))?;
    execute(command("ln", "-s librelicgl.so.0 librelicgl.so").current_dir(folder("lib")?))?;
    copy(&root.join("crates/driver/include/relicgl.h"), folder("include")?.join("relicgl.h"))?;
    execute(command("cp", "-R").arg(crate::web::kit::build()?).arg(folder("share/relicgl")?.join("web")))?;
    fs::write(folder("lib/pkgconfig")?.join("relicgl.pc"), pkg_config())?;
    for file in ["README.md", "LICENSE-MIT", "LICENSE-APACHE"] {
        copy(&root.join(file), folder("share/doc/relicgl")?.join(file))?;
    }
    execute(
        command("cp", "-R")
            .args(["docs", "assets"].iter().filter(|name| root.join(name).exists()))
            .arg(folder("share/doc/relicgl")?),
    )?;
    fs::write(folder("share/doc/relicgl")?.join("THIRD-PARTY"), third_party_licences("--package relicgl-launcher")?)?;

    clap_mangen::generate_to(cli::Cli::command().disable_help_subcommand(true), folder("share/man/man1")?)?;
    for (shell, path) in [
        (Shell::Bash, "share/bash-completion/completions"),
        (Shell::Zsh, "share/zsh/site-functions"),
        (Shell::Fish, "share/fish/vendor_completions.d"),
    ] {
        clap_complete::generate_to(shell, &mut cli::Cli::command(), "relicgl", folder(path)?)?;
    }

    let tarball = dist.join(format!("{name}.tar.gz"));
    execute(command("tar", "--owner=0 --group=0 --sort=name -czf").arg(&tarball).arg("-C").arg(&dist).arg(&name))?;
    println!("{}", tarball.display());
    Ok(tarball)
}

fn pkg_config() -> String {
    format!(
        "prefix=${{pcfiledir}}/../..\nlibdir=${{prefix}}/lib\nincludedir=${{prefix}}/include\n\n\
         Name: relicgl\nDescription: OpenGL 1.x and 2.1 on wgpu\nVersion: {VERSION}\n\
         Cflags: -I${{includedir}}\nLibs: -L${{libdir}} -lrelicgl\nLibs.private: -lm -ldl -lpthread\n"
    )
}

/// The crates that `selection` links in, each with its licence's name and the notices that it ships.
pub fn third_party_licences(selection: &str) -> Result<String> {
    let mut tree = workspace::cargo(&format!("tree {selection} --edges normal,no-proc-macro --prefix none --format"));
    let listing = String::from_utf8(tree.arg("{p}|{l}").output()?.stdout)?;
    let metadata = workspace::cargo("metadata --format-version 1").output()?.stdout;
    let metadata = String::from_utf8(metadata)?;
    let manifests = metadata.split(r#""manifest_path":""#).skip(1).filter_map(|rest| rest.split('"').next());
    let folders: Vec<_> = manifests.filter_map(|manifest| Path::new(manifest).parent()).collect();

    let crates = listing.lines().filter(|line| !line.starts_with("relicgl")).map(|line| line.trim_end_matches(" (*)"));
    let mut text = String::new();
    for line in crates.collect::<std::collections::BTreeSet<_>>() {
        let (package, licence) = line.split_once('|').context("cargo tree gave no licence")?;
        text += &format!("==== {package}: {licence}\n\n");
        let folder = folders.iter().find(|folder| folder.ends_with(package.replace(" v", "-")));
        let mut files: Vec<_> =
            fs::read_dir(folder.context(package.to_owned())?)?.flatten().map(|it| it.path()).collect();
        files.retain(|file| {
            file.file_name().is_some_and(|name| name.to_string_lossy().to_uppercase().starts_with("LICENSE"))
        });
        files.sort();
        text.extend(files.iter().filter_map(|file| fs::read_to_string(file).ok()).map(|notice| notice + "\n"));
    }
    Ok(text)
}
