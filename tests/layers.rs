//! Data flows one way through the source: a folder imports only from those below it.

use std::path::{Path, PathBuf};

/// From the bottom up.
const LAYERS: [&str; 5] = ["types", "pixel", "shader", "gpu", "gl"];

fn sources(folder: &Path) -> Vec<PathBuf> {
    let entries = std::fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    entries.flat_map(|path| if path.is_dir() { sources(&path) } else { vec![path] }).collect()
}

/// The lines of code under a folder of the project that hold `text`.
fn mentions(folder: &str, text: &str) -> Vec<String> {
    let files = sources(&Path::new(env!("CARGO_MANIFEST_DIR")).join(folder));
    assert!(!files.is_empty(), "{folder} is empty");
    let mut found = Vec::new();
    for file in files {
        let source = std::fs::read_to_string(&file).unwrap();
        let lines = source.lines().filter(|line| !line.trim_start().starts_with("//") && line.contains(text));
        found.extend(lines.map(|line| format!("{}: {}", file.display(), line.trim())));
    }
    found
}

#[test]
fn no_folder_imports_one_above_it() {
    for (height, layer) in LAYERS.iter().enumerate() {
        for above in &LAYERS[height + 1..] {
            assert_eq!(mentions(&format!("src/{layer}"), &format!("crate::{above}::")), [""; 0]);
        }
    }
    assert!(!mentions("src/gl", "crate::gpu::").is_empty(), "imports are no longer written this way");
}

#[test]
fn only_the_back_end_names_wgpu() {
    for layer in LAYERS.iter().filter(|&&layer| layer != "gpu") {
        assert_eq!(mentions(&format!("src/{layer}"), "wgpu::"), [""; 0]);
    }
}
