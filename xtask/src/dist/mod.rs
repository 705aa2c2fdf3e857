//! `cargo xtask dist`: the packages. Nothing in one knows where it will be unpacked.

#[allow(dead_code, reason = "only the definitions are needed, for the manual and the completions")]
#[path = "../../../crates/launcher/src/cli.rs"]
mod cli;
#[allow(dead_code, reason = "as above")]
#[path = "../../../crates/driver/src/options.rs"]
mod options;
pub mod unix;
pub mod windows;

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};

use crate::debian;
use crate::workspace::{self, command, execute};

const VERSION: &str = env!("CARGO_PKG_VERSION");

/// Khronos's headers, which Debian has from libglvnd and from the registry.
const HEADERS: [&str; 9] = [
    "GL/gl.h",
    "GL/glext.h",
    "GL/glx.h",
    "GL/glxext.h",
    "GL/wglext.h",
    "EGL/egl.h",
    "EGL/eglext.h",
    "EGL/eglplatform.h",
    "KHR/khrplatform.h",
];

#[derive(Default, clap::Args)]
pub struct Options {
    /// Only the Windows zip
    #[arg(long, conflicts_with = "native")]
    pub windows: bool,
    /// Only this system's packages: on Linux the tarball and the .deb
    #[arg(long)]
    pub native: bool,
    /// Also build the driver for 32-bit x86 programs, which the launcher then serves
    #[arg(long)]
    pub with_32_bit: bool,
    /// Leave out the prebuilt parts of `relicgl web`
    #[arg(long)]
    pub without_web: bool,
    /// Take GL's headers from this folder, as on a system other than Debian
    #[arg(long, value_name = "FOLDER")]
    headers: Option<PathBuf>,
}

pub fn run(options: &Options) -> Result<()> {
    if !options.windows {
        unix::packages(options)?.iter().for_each(|file| println!("{}", file.display()));
    }
    if options.windows || !options.native && cfg!(target_os = "linux") {
        println!("{}", windows::zip(options)?.display());
    }
    Ok(())
}

/// A package's files, before they are packed.
pub struct Tree(pub PathBuf);

impl Tree {
    /// An empty folder in `target/dist`.
    fn new(name: &str) -> Result<Self> {
        let root = workspace::target()?.join("dist").join(name);
        if root.exists() {
            fs::remove_dir_all(&root)?;
        }
        Ok(Self(root))
    }

    fn folder(&self, path: &str) -> Result<PathBuf> {
        fs::create_dir_all(self.0.join(path))?;
        Ok(self.0.join(path))
    }

    /// Where a new file goes.
    fn place(&self, path: &str) -> Result<PathBuf> {
        self.folder(path.rsplit_once('/').unwrap_or_default().0).map(|_| self.0.join(path))
    }

    /// A relative `from` is in the checkout.
    fn copy(&self, from: impl AsRef<Path>, to: &str) -> Result<PathBuf> {
        let (from, to) = (workspace::root().join(from), self.place(to)?);
        fs::copy(&from, &to).with_context(|| format!("cannot copy {}", from.display())).map(|_| to)
    }

    fn write(&self, path: &str, text: &str) -> Result<()> {
        Ok(fs::write(self.place(path)?, text)?)
    }

    /// GL's headers have a folder of their own, since the system may have them too.
    fn add_headers(&self, options: &Options) -> Result<()> {
        let mut folders = Vec::from_iter(options.headers.as_deref().map(std::path::absolute).transpose()?);
        if folders.is_empty() {
            debian::require(&[&["libgl-dev", "libegl-dev", "libglx-dev", "khronos-api"]])?;
            folders.extend(["/usr/include", "/usr/include/khronos-api"].map(PathBuf::from));
        }
        for header in HEADERS {
            let found = folders.iter().map(|folder| folder.join(header)).find(|file| file.exists());
            self.copy(
                found.with_context(|| format!("{header} is in none of {folders:?}"))?,
                &format!("include/relicgl/{header}"),
            )?;
        }
        self.copy("crates/driver/include/relicgl.h", "include/relicgl.h").map(drop)
    }

    fn add_cmake_files(&self) -> Result<()> {
        self.copy("crates/driver/package/relicglConfig.cmake", "lib/cmake/relicgl/relicglConfig.cmake")?;
        let version = include_str!("../../../crates/driver/package/relicglConfigVersion.cmake");
        self.write("lib/cmake/relicgl/relicglConfigVersion.cmake", &version.replace("@VERSION@", VERSION))
    }

    /// `libdir` is the folder of the libraries, and `libs` ends the file.
    fn add_pkg_config(&self, libdir: &str, libs: &str) -> Result<()> {
        let up = "/..".repeat(libdir.split('/').count() + 1);
        let text = format!(
            "prefix=${{pcfiledir}}{up}\nlibdir=${{prefix}}/{libdir}\nincludedir=${{prefix}}/include\n\n\
             Name: relicgl\nDescription: OpenGL 1.0 to 3.3 on wgpu\nVersion: {VERSION}\n\
             Cflags: -I${{includedir}}/relicgl -I${{includedir}}\nLibs: -L${{libdir}} {libs}\n"
        );
        self.write(&format!("{libdir}/pkgconfig/relicgl.pc"), &text)
    }

    /// `selection` tells `cargo tree` what is linked in.
    fn add_docs(&self, folder: &str, selection: &str) -> Result<()> {
        execute(command("cp", "-R README.md LICENSE-MIT LICENSE-APACHE docs assets").arg(self.folder(folder)?))?;
        self.write(&format!("{folder}/THIRD-PARTY"), &third_party_licences(selection)?)
    }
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
