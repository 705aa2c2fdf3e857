//! The driver that the launcher carries, unpacked where GLVND can load it.
//!
//! Each build is unpacked once, into a folder of the user's cache that is named by its build ID. A launcher holds a
//! shared lock on its folder, so that others tidy away only those that nothing runs from.

use std::env;
use std::ffi::OsString;
use std::fs::{self, DirBuilder, File};
use std::hash::{DefaultHasher, Hasher};
use std::os::fd::AsRawFd;
use std::os::unix::fs::{DirBuilderExt, MetadataExt};
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result, ensure};
use relicgl_driver::carried::{self, VENDOR_NAME as LIBRARY_NAME};

static LIBRARY: &[u8] = relicgl_embed::driver_library!();

/// GLVND finds the library that it names on the search path, which `select` extends.
const EGL_MANIFEST: &str = include_str!("../../driver/package/relicgl-egl.json");
const EGL_MANIFEST_NAME: &str = "egl.json";
/// How many builds the cache keeps, besides those in use.
const KEPT: usize = 4;

pub struct Vendor {
    folder: PathBuf,
    _lock: File,
}

impl Vendor {
    pub fn unpack() -> Result<Self> {
        ensure!(!LIBRARY.is_empty(), "this launcher was built without its driver");
        let variable = |name| env::var_os(name).map(PathBuf::from).filter(|path| path.is_absolute());
        let cache = variable("XDG_CACHE_HOME").or_else(|| Some(variable("HOME")?.join(".cache")));
        cache.and_then(|cache| Self::unpack_in(&cache.join("relicgl")).ok()).map_or_else(
            || {
                let fallback = env::temp_dir().join(format!("relicgl-{}", user()));
                Self::unpack_in(&fallback)
                    .with_context(|| format!("cannot unpack the driver in {}", fallback.display()))
            },
            Ok,
        )
    }

    fn unpack_in(cache: &Path) -> Result<Self> {
        // The loader would read a colon or semicolon as a separator in its search path.
        ensure!(!cache.to_string_lossy().contains([':', ';']), "its name holds a separator");
        DirBuilder::new().recursive(true).mode(0o700).create(cache)?;
        let owner = fs::symlink_metadata(cache)?.uid();
        ensure!(owner == user() && fs::metadata(cache)?.mode() & 0o022 == 0, "other users can write there");
        // Launchers take turns from here, so none sees half a library or loses its folder before it has locked it.
        let turn = lock(cache, libc::LOCK_EX)?;
        ensure!(allows_code(&turn), "its file system is mounted noexec");
        let folder = cache.join(fingerprint());
        if !fs::metadata(folder.join(LIBRARY_NAME)).is_ok_and(|file| file.len() == LIBRARY.len() as u64) {
            tidy(cache);
            fs::create_dir_all(&folder)?;
            fs::write(folder.join(EGL_MANIFEST_NAME), EGL_MANIFEST)?;
            fs::write(folder.join("partial"), LIBRARY)?;
            fs::rename(folder.join("partial"), folder.join(LIBRARY_NAME))?;
        }
        Ok(Self { _lock: lock(&folder, libc::LOCK_SH)?, folder })
    }

    /// Makes `command`, and the programs that it starts, use the driver for GLX and EGL.
    pub fn select(&self, command: &mut Command) {
        let mut search_path = OsString::from(&self.folder);
        // The loader passes over a library of the other width.
        if let Some(folder) = folder_of_32_bits() {
            search_path.push(":");
            search_path.push(folder);
        }
        if let Some(inherited) = env::var_os("LD_LIBRARY_PATH").filter(|path| !path.is_empty()) {
            search_path.push(":");
            search_path.push(inherited);
        }
        command.env("LD_LIBRARY_PATH", search_path);
        command.envs(carried::variables(&self.folder.join(EGL_MANIFEST_NAME)));
    }
}

/// Where a package from `cargo xtask dist --with-32-bit` has the driver for 32-bit programs.
fn folder_of_32_bits() -> Option<PathBuf> {
    let folder = env::current_exe().ok()?.parent()?.parent()?.join("lib/relicgl/i386");
    (folder.join(LIBRARY_NAME).exists() && !folder.to_string_lossy().contains([':', ';'])).then_some(folder)
}

/// Tells builds apart without reading all of the library: its first page holds the linker's hash of the rest.
fn fingerprint() -> String {
    let mut hasher = DefaultHasher::new();
    hasher.write(&LIBRARY[..LIBRARY.len().min(4096)]);
    format!("driver-{:016x}", hasher.finish())
}

fn user() -> u32 {
    // SAFETY: the call has no preconditions.
    unsafe { libc::geteuid() }
}

fn allows_code(folder: &File) -> bool {
    // SAFETY: the descriptor is open, and zeroes are a valid description for the call to fill.
    unsafe {
        let mut file_system = std::mem::zeroed();
        libc::fstatvfs(folder.as_raw_fd(), &mut file_system) != 0 || file_system.f_flag & libc::ST_NOEXEC == 0
    }
}

fn lock(folder: &Path, operation: libc::c_int) -> std::io::Result<File> {
    let file = File::open(folder)?;
    // SAFETY: the descriptor is open.
    if unsafe { libc::flock(file.as_raw_fd(), operation) } == 0 {
        Ok(file)
    } else {
        Err(std::io::Error::last_os_error())
    }
}

/// Removes the oldest builds that no launcher is using. What cannot be removed does no harm.
fn tidy(cache: &Path) {
    let entries = fs::read_dir(cache).into_iter().flatten().flatten();
    let mut builds: Vec<_> =
        entries.filter(|entry| entry.file_name().as_encoded_bytes().starts_with(b"driver-")).collect();
    builds.sort_by_cached_key(|entry| std::cmp::Reverse(entry.metadata().and_then(|folder| folder.modified()).ok()));
    for build in builds.iter().skip(KEPT - 1).map(fs::DirEntry::path) {
        if lock(&build, libc::LOCK_EX | libc::LOCK_NB).is_ok() {
            let _ = fs::remove_dir_all(build);
        }
    }
}
