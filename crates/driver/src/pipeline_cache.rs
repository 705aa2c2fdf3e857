//! Where each program's pipelines are noted down: a file of its own in the user's cache folder.

use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::{Path, PathBuf};
use std::{env, fs};

use crate::environment;

/// The files that were written longest ago make room for others.
const MOST_FILES: usize = 64;

pub(crate) fn file() -> Option<PathBuf> {
    if environment::is_on(environment::NO_CACHE) {
        return None;
    }
    let folder = |name| env::var_os(name).map(PathBuf::from).filter(|path| path.is_absolute());
    let cache =
        folder("XDG_CACHE_HOME").or_else(|| Some(folder("HOME")?.join(".cache"))).or_else(|| folder("LOCALAPPDATA"))?;
    let (cache, program) = (cache.join("relicgl-pipelines"), env::current_exe().ok()?);
    // One interpreter or player runs many programs, and the first file among its arguments says which.
    let script =
        env::args_os().skip(1).map(PathBuf::from).find(|path| path.is_file()).and_then(|path| path.canonicalize().ok());
    let mut hasher = DefaultHasher::new();
    (&program, script).hash(&mut hasher);
    let name: String = program.file_stem()?.to_string_lossy().chars().take(40).collect();
    let file = cache.join(format!("{name}-{:016x}.bin", hasher.finish()));
    if !file.exists() {
        make_room(&cache);
    }
    Some(file)
}

fn make_room(folder: &Path) {
    let entries = fs::read_dir(folder).into_iter().flatten().flatten();
    let mut files: Vec<_> =
        entries.filter_map(|entry| Some((entry.metadata().ok()?.modified().ok()?, entry.path()))).collect();
    files.sort_unstable();
    files.iter().rev().skip(MOST_FILES - 1).for_each(|(_, path)| _ = fs::remove_file(path));
}
