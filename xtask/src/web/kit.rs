//! `cargo xtask web-kit`: the prebuilt parts of `relicgl web`. The launcher's `web/kit.rs` says where it looks.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs, thread};

use anyhow::{Context, Result, anyhow};

use super::{headers, is_stale, web_crate};
use crate::workspace::{self, cargo, command, execute};
use crate::{cross, debian};

const TARGET: &str = "wasm32-unknown-unknown";

pub fn run(install: bool) -> Result<()> {
    let mut kit = build()?;
    if install {
        let variable = |name| env::var_os(name).filter(|value| !value.is_empty()).map(PathBuf::from);
        let data = variable("XDG_DATA_HOME").or_else(|| Some(variable("HOME")?.join(".local/share")));
        let installed = data.context("HOME is not set")?.join("relicgl/web");
        empty(&installed)?;
        copy(&kit.join("."), &installed)?;
        kit = installed;
    }
    println!("{}", kit.display());
    Ok(())
}

/// Builds the kit, and says where it is.
pub fn build() -> Result<PathBuf> {
    debian::require(&[headers::PACKAGES, &["esbuild", "xz-utils"]])?;
    let (source, kit) = (web_crate(), workspace::target()?.join("web/kit"));
    let runtime = build_module("--lib", "relicgl_web.wasm", "bindings")?;
    empty(&kit)?;
    copy(&source.join("site"), &kit.join("page"))?;
    for folder in ["include", "libc", "emscripten"] {
        copy(&source.join(folder), &kit)?;
    }
    let page = kit.join("page/relicgl");
    fs::create_dir_all(&page)?;
    let module = runtime.join("bindings_bg.wasm");
    copy(&packed(&module)?, &page.join("runtime.wasm.lzma"))?;
    // The modules of the page import the bindings as one of their own.
    copy(&source.join("page/."), &runtime)?;
    bundle(&runtime.join("main.js"), "--format=esm --minify", &page.join("runtime.js"))?;
    // Emscripten minifies it with the rest, and until then looks for its own macros in it.
    let as_global = "--format=iife --global-name=RelicGL";
    bundle(&runtime.join("emscripten/entry.js"), as_global, &kit.join("emscripten/runtime.js"))?;
    fs::write(page.join("NOTICES.txt"), notices()?)?;

    headers::write(&kit.join("include"))?;
    let functions = headers::functions(&kit.join("include"), &fs::read(module)?)?;
    let list: String = functions.keys().map(|name| format!("{name}\n")).collect();
    fs::write(kit.join("functions.txt"), list + "relicgl_allocate\nrelicgl_release\n")?;
    let library = fs::read_to_string(source.join("emscripten/library.js"))?;
    fs::write(kit.join("emscripten/library.js"), format!("const ENTRY_POINTS = {functions:?};\n\n{library}"))?;
    fs::write(kit.join("version"), concat!(env!("CARGO_PKG_VERSION"), "\n"))?;
    Ok(kit)
}

/// The module as `page/lzma.js` unpacks it, which is kept beside it.
fn packed(module: &Path) -> Result<PathBuf> {
    let packed = module.with_extension("wasm.lzma");
    if is_stale(&packed, module) {
        execute(command("xz", "--keep --force --format=lzma --lzma1=preset=9e,dict=8MiB,lc=4,lp=0,pb=0").arg(module))?;
    }
    Ok(packed)
}

fn bundle(entry: &Path, flags: &str, product: &Path) -> Result<()> {
    let mut esbuild = command("esbuild", flags);
    esbuild.args(["--bundle", "--target=es2020", "--log-level=error"]).arg(entry);
    execute(esbuild.arg(format!("--outfile={}", product.display())))
}

/// Builds the page that uses the library from Rust, in `target/web/canvas`.
pub fn build_rust_example() -> Result<()> {
    let folder = build_module("--example canvas", "examples/canvas.wasm", "canvas")?;
    copy(&web_crate().join("examples/index.html"), &folder)
}

/// Builds a module and its JavaScript in the folder `name`, and says where that is.
fn build_module(selection: &str, product: &str, name: &str) -> Result<PathBuf> {
    let web = workspace::target()?.join("web");
    let mut compile = cross::cargo_for("build", TARGET)?;
    compile.args(["--profile", "web", "--package", "relicgl-web", "--target-dir"]);
    compile.arg(web.join("build")).args(selection.split(' '));
    // The places in the source that each possible panic names would be a thirtieth of the download. Messages stay.
    compile.env("RUSTC_BOOTSTRAP", "1").env("CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_RUSTFLAGS", "-Zlocation-detail=none");
    let mut tool = cargo("build --package xtask --example bindgen --features bindgen --target-dir");
    tool.arg(web.join("tools"));
    // Each build has stretches in which it keeps only one core busy.
    thread::scope(|scope| {
        let tool = scope.spawn(|| execute(&mut tool));
        execute(&mut compile).and(tool.join().unwrap_or_else(|_| Err(anyhow!("the build of bindgen panicked"))))
    })?;

    let (module, folder) = (web.join("build").join(TARGET).join("web").join(product), web.join(name));
    if is_stale(&folder.join(format!("{name}.js")), &module) {
        execute(Command::new(web.join("tools/debug/examples/bindgen")).arg(module).arg(&folder).arg(name))?;
    }
    Ok(folder)
}

/// Publishing a page distributes the runtime, so its licences go with it.
fn notices() -> Result<String> {
    let [own, fonts] = [workspace::root().join("LICENSE-MIT"), workspace::root().join("crates/glut/FONT-NOTICE.txt")]
        .map(fs::read_to_string);
    let crates = crate::dist::third_party_licences(&format!("--package relicgl-web --target {TARGET}"))?;
    Ok(format!("==== relicgl: MIT OR Apache-2.0\n\n{}\n==== Fonts\n\n{}\n{crates}", own?, fonts?))
}

pub(super) fn empty(folder: &Path) -> Result<()> {
    if folder.exists() {
        fs::remove_dir_all(folder)?;
    }
    Ok(fs::create_dir_all(folder)?)
}

pub(super) fn copy(from: &Path, to: &Path) -> Result<()> {
    execute(command("cp", "-R").arg(from).arg(to))
}
