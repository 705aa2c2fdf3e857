//! Writes the site. The page is the same for every program; names and arguments go in `program.json`, as data.

use std::path::{Component, Path, PathBuf};
use std::{fs, io};

use anyhow::{Context, Result, ensure};

use super::kit::Kit;
use super::module::{MEMORY_BASE, Needs, TABLE_BASE};
use crate::cli::Web;

const MANIFEST: &str = "program.json";
const DATA: &str = "files";
const FROM_EMSCRIPTEN: [&str; 2] = ["program.js", "program.data"];

fn is_site(folder: &Path) -> bool {
    folder.join(MANIFEST).exists() && folder.join("relicgl/runtime.js").exists()
}

/// Refuses a folder in which the site would replace something that is not an earlier site.
pub fn check_destination(folder: &Path) -> Result<()> {
    let names = ["index.html", MANIFEST, "program.wasm", "relicgl", DATA].into_iter().chain(FROM_EMSCRIPTEN);
    for path in names.map(|name| folder.join(name)) {
        ensure!(is_site(folder) || !path.exists(), "{} is in the way; choose another folder", path.display());
    }
    Ok(())
}

/// These files, and those in these folders.
pub fn data_files(paths: &[PathBuf]) -> Result<Vec<PathBuf>> {
    let mut files = Vec::new();
    for path in paths {
        let cannot = || format!("cannot read {}", path.display());
        if fs::metadata(path).with_context(cannot)?.is_dir() {
            let entries = fs::read_dir(path).with_context(cannot)?.map(|entry| Ok(entry?.path()));
            let mut entries = entries.collect::<Result<Vec<_>>>()?;
            // What is hidden, such as `.git`, is seldom meant to be published.
            entries.retain(|entry| !entry.file_name().is_some_and(|name| name.as_encoded_bytes().starts_with(b".")));
            entries.sort();
            files.extend(data_files(&entries)?);
        } else {
            files.push(path.clone());
        }
    }
    Ok(files)
}

/// A site for a program on wasi-libc.
pub fn write(folder: &Path, options: &Web, kit: &Kit, program: &[u8], needs: &Needs, files: &[PathBuf]) -> Result<()> {
    let more = format!(
        ",\n  \"files\": {},\n  \"memory\": {{ \"base\": {MEMORY_BASE}, \"size\": {} }},\n  \
         \"table\": {{ \"base\": {TABLE_BASE}, \"size\": {} }}",
        json_list(files.iter().map(|path| path_in_page(path))),
        needs.memory,
        needs.table,
    );
    let contents = files.iter().map(|path| fs::read(path).with_context(|| format!("cannot read {}", path.display())));
    let contents = contents.collect::<Result<Vec<_>>>()?;
    replace(folder, options, kit, &more, || {
        fs::write(folder.join("program.wasm"), program)?;
        for (index, content) in contents.iter().enumerate() {
            fs::create_dir_all(folder.join(DATA))?;
            fs::write(folder.join(format!("{DATA}/{index}")), content)?;
        }
        Ok(())
    })
}

/// A site for what Emscripten has left in `built`, which has the runtime inside it.
pub fn write_for_emscripten(folder: &Path, options: &Web, kit: &Kit, built: &Path) -> Result<()> {
    replace(folder, options, kit, "", || {
        fs::remove_file(folder.join("relicgl/runtime.wasm.lzma"))?;
        fs::write(folder.join("relicgl/runtime.js"), fs::read(kit.0.join("emscripten/page.js"))?)?;
        copy_folder(built, folder)
    })
}

/// Writes the page, and a manifest with `more` fields, and then has the program added.
fn replace(folder: &Path, options: &Web, kit: &Kit, more: &str, add: impl FnOnce() -> io::Result<()>) -> Result<()> {
    let name = options.sources[0].file_stem().unwrap_or_default().to_string_lossy().into_owned();
    let arguments = json_list([name].into_iter().chain(options.arguments.iter().cloned()));
    // Files of an earlier build must not stay published.
    if is_site(folder) {
        (0..).map(|index| folder.join(format!("{DATA}/{index}"))).try_for_each(fs::remove_file).ok();
        FROM_EMSCRIPTEN
            .iter()
            .chain(&["relicgl/runtime_bg.wasm"])
            .for_each(|name| _ = fs::remove_file(folder.join(name)));
    }
    copy_folder(&kit.0.join("page"), folder)
        .and_then(|()| fs::write(folder.join(MANIFEST), format!("{{\n  \"arguments\": {arguments}{more}\n}}\n")))
        .and_then(|()| add())
        .with_context(|| format!("cannot write the site to {}", folder.display()))
}

/// Copies contents and not permissions, since the kit may be read-only.
fn copy_folder(from: &Path, to: &Path) -> io::Result<()> {
    fs::create_dir_all(to)?;
    for entry in fs::read_dir(from)? {
        let (source, target) = entry.map(|entry| (entry.path(), to.join(entry.file_name())))?;
        if source.is_dir() { copy_folder(&source, &target) } else { fs::write(target, fs::read(source)?) }?;
    }
    Ok(())
}

/// The program's working folder is the root, above which `..` leads nowhere.
pub fn path_in_page(path: &Path) -> String {
    let mut parts = Vec::new();
    for component in path.components() {
        match component {
            Component::Normal(part) => parts.push(part.to_string_lossy()),
            Component::ParentDir => drop(parts.pop()),
            _ => {}
        }
    }
    parts.join("/")
}

fn json_list(texts: impl Iterator<Item = String>) -> String {
    let escape = |character: char| match character {
        '"' | '\\' | '\0'..' ' => format!("\\u{:04x}", u32::from(character)),
        _ => character.into(),
    };
    let quoted = texts.map(|text| format!("\"{}\"", text.chars().map(escape).collect::<String>()));
    format!("[{}]", quoted.collect::<Vec<_>>().join(", "))
}
