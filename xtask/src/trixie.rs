//! Debian 13 in a folder of the user's cache, for what is too old in Debian 12: Wine and Monado.
//!
//! A system that is new enough serves by itself. Making or entering the folder takes root.

use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::{env, io};

use anyhow::{Context, Result, ensure};

use crate::debian;
use crate::workspace::{self, execute};

/// Binds the host's folders, up to `--`, at their own paths in the root `$0`. Then runs the rest there.
const ENTER: &str = r#"set -e
for folder; do shift; [ "$folder" = -- ] && break; mkdir -p "$0$folder"; mount --rbind "$folder" "$0$folder"; done
exec chroot "$0" env --chdir="$PWD" "$@""#;

/// Where Debian 13's programs, or newer ones, run.
pub struct Trixie {
    /// `None` for the system itself.
    root: Option<PathBuf>,
}

impl Trixie {
    /// Has these packages installed. Their names may end in `:i386`.
    pub fn with(packages: &[&str]) -> Result<Self> {
        let release = fs::read_to_string("/etc/debian_version").unwrap_or_default();
        if release.split('.').next().and_then(|major| major.parse::<u32>().ok()).is_none_or(|major| major >= 13) {
            return debian::require(&[packages]).map(|()| Self { root: None });
        }
        ensure!(debian::is_root(), "this Debian is older than 13, and making a newer one beside it takes root");
        let root = cache()?.join("trixie");
        fs::create_dir_all(&root)?;
        // Several checkouts share it.
        let _turn = lock(&cache()?)?;
        let (ready, trixie) = (root.join(".ready"), Self { root: Some(root.clone()) });
        let apt = |words: &str| {
            let mut apt = trixie.command("apt-get");
            apt.args("-qq -o DPkg::Lock::Timeout=600 -o Dpkg::Options::=--force-unsafe-io".split(' '));
            execute(apt.args(words.split(' ')).env("DEBIAN_FRONTEND", "noninteractive").stdout(Stdio::null()))
        };
        if !ready.exists() {
            debian::require(&[&["debootstrap"]])?;
            execute(
                Command::new("debootstrap").args(["--variant=minbase", "trixie"]).arg(&root).stdout(Stdio::null()),
            )?;
            execute(trixie.command("dpkg").args(["--add-architecture", "i386"]))?;
            fs::write(ready, "")?;
        }
        let missing = debian::missing(trixie.command("dpkg-query"), packages)?;
        if !missing.is_empty() {
            fs::copy("/etc/resolv.conf", root.join("etc/resolv.conf"))?;
            apt("update")?;
            apt(&format!("install -y --no-install-recommends {}", missing.join(" ")))?;
        }
        Ok(trixie)
    }

    /// A command that runs there. The checkout, the build folder and `/tmp`, with X's sockets, are at their usual paths.
    /// Its working folder must be in one of those.
    pub fn command(&self, program: impl AsRef<Path>) -> Command {
        let Some(root) = &self.root else { return Command::new(program.as_ref()) };
        let mut command = workspace::command("unshare", "--mount sh -c");
        command.arg(ENTER).arg(root).args(["/dev", "/proc", "/sys", "/tmp"]);
        let ours = [workspace::root().to_owned(), env::temp_dir()].into_iter().chain(workspace::target());
        command.args(ours.filter(|folder| !folder.starts_with("/tmp"))).arg("--").arg(program.as_ref());
        // rustup points this at its own compiler's libraries.
        command.env_remove("LD_LIBRARY_PATH");
        command
    }
}

/// The folder for what chores keep between runs, outside any checkout.
pub fn cache() -> Result<PathBuf> {
    let home = || Some(PathBuf::from(env::var_os("HOME")?).join(".cache"));
    Ok(env::var_os("XDG_CACHE_HOME").map(PathBuf::from).or_else(home).context("HOME is not set")?.join("relicgl-xtask"))
}

fn lock(folder: &Path) -> io::Result<File> {
    let file = File::open(folder)?;
    // SAFETY: the descriptor is open.
    match unsafe { libc::flock(std::os::fd::AsRawFd::as_raw_fd(&file), libc::LOCK_EX) } {
        0 => Ok(file),
        _ => Err(io::Error::last_os_error()),
    }
}
