//! The Debian packages that the chores need.

use std::io::IsTerminal;
use std::process::{Command, Stdio};

use anyhow::{Context, Result, bail};

use crate::workspace::execute;

pub type Packages = &'static [&'static str];

/// Vulkan, with a software driver for machines that have no GPU.
pub const RUNTIME: Packages = &["libvulkan1", "mesa-vulkan-drivers"];
/// What winit loads to open a window.
pub const WINDOW: Packages = &["libx11-6", "libx11-xcb1", "libxcursor1", "libxi6", "libxkbcommon-x11-0"];
/// Building and running GLX programs on a private X server.
pub const GLX: Packages = &["xvfb", "mesa-utils", "libgl-dev", "libx11-dev", "gcc", "libc6-dev", "pkg-config"];

/// Installs those of the packages that are missing. Where it cannot, it says which they are.
pub fn require(groups: &[&[&str]]) -> Result<()> {
    let wanted = groups.concat();
    let Ok(missing) = missing(Command::new("dpkg-query"), &wanted) else {
        eprintln!("This is not Debian, so install your system's equivalents of: {}", wanted.join(" "));
        return Ok(());
    };
    if missing.is_empty() {
        return Ok(());
    }
    let Some(prefix) = way_to_root() else {
        bail!("packages are missing. As root, run: apt-get install {}", missing.join(" "));
    };
    let apt = |words: &[&str]| {
        let mut command = Command::new(prefix);
        command.args(["DEBIAN_FRONTEND=noninteractive", "apt-get", "-qq", "-o", "DPkg::Lock::Timeout=600"]);
        execute(command.args(words).stdout(Stdio::null()))
    };
    if missing.iter().any(|package| package.ends_with(":i386")) {
        execute(Command::new(prefix).args(["dpkg", "--add-architecture", "i386"]))?;
    }
    // One unreachable source fails the update, and need not stop the installation.
    if let Err(error) = apt(&["update"]) {
        eprintln!("{error}");
    }
    apt(&[&["install", "-y", "--no-install-recommends"], &missing[..]].concat())
        .context("packages are missing. On Debian 12, apt needs `bookworm-security` among its sources")
}

/// Those of the packages that `dpkg_query` does not know to be installed.
pub fn missing<'a>(mut dpkg_query: Command, wanted: &[&'a str]) -> Result<Vec<&'a str>> {
    let format = "-f=${db:Status-Status} ${Package}:${Architecture} ${Package} ${Provides}\n";
    let listing = String::from_utf8_lossy(&dpkg_query.args(["-W", format]).output()?.stdout).into_owned();
    let mut installed = Vec::new();
    for line in listing.lines().filter_map(|line| line.strip_prefix("installed ")) {
        let is_foreign = line.contains(":i386 ") && !cfg!(target_arch = "x86");
        installed.extend(line.split([' ', ',']).take(if is_foreign { 1 } else { usize::MAX }));
    }
    Ok(wanted.iter().copied().filter(|package| !installed.contains(package)).collect())
}

fn says(program: &str, words: &[&str]) -> Option<Vec<u8>> {
    Command::new(program).args(words).output().ok().filter(|it| it.status.success()).map(|it| it.stdout)
}

pub fn is_root() -> bool {
    says("id", &["-u"]).is_some_and(|id| id == b"0\n")
}

/// The program that runs a command as root, with variables set before it.
fn way_to_root() -> Option<&'static str> {
    if is_root() {
        return Some("env");
    }
    let probe: &[_] = if std::io::stdin().is_terminal() { &["--version"] } else { &["-n", "true"] };
    says("sudo", probe).map(|_| "sudo")
}
