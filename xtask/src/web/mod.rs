//! The browser's chores. `cargo xtask web-test` is here; its tests are in `crates/web/tests`.

pub mod bench;
pub mod compare;
pub mod emscripten;
pub mod gallery;
pub mod games;
mod headers;
pub mod kit;

use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::Result;

use crate::debian::{self, Packages};
use crate::workspace::{self, command, execute};

/// What users of `relicgl web` need.
const C_TOOLS: Packages = &["clang-22", "lld-22", "libclang-rt-22-dev-wasm32", "wasi-libc"];

#[derive(clap::Args, Default)]
pub struct Options {
    /// Only tests whose name holds this text
    #[arg(long = "match", value_name = "TEXT")]
    text: Option<String>,
    /// Use Firefox in place of Chromium
    #[arg(long)]
    firefox: bool,
}

fn web_crate() -> PathBuf {
    workspace::root().join("crates/web")
}

fn runs(program: &str) -> bool {
    Command::new(program).arg("--version").output().is_ok_and(|output| output.status.success())
}

/// Installs Node.js, and the packages of `crates/web/package-lock.json` if that has changed.
/// Those are held to versions that run on Debian 12's Node.js 18.
fn install_node_packages() -> Result<()> {
    if !runs("npm") {
        debian::require(&[&["nodejs", "npm"]])?;
    }
    let [wanted, present] = ["package-lock.json", "node_modules/.package-lock.json"].map(|it| web_crate().join(it));
    if is_stale(&present, &wanted) {
        execute(command("npm", "ci --no-audit --no-fund --ignore-scripts").current_dir(web_crate()))?;
    }
    Ok(())
}

fn is_stale(product: &Path, source: &Path) -> bool {
    let [made, changed] = [product, source].map(|path| path.metadata().and_then(|file| file.modified()).ok());
    made.is_none() || made < changed
}

/// Builds the kit and the launcher, and says where that is.
fn launcher() -> Result<PathBuf> {
    debian::require(&[C_TOOLS])?;
    kit::build()?;
    workspace::build_launcher()
}

/// Node.js, with all that the scripts in `crates/web/tests` need to drive a browser.
fn node(launcher: &Path) -> Result<Command> {
    debian::require(&[&["chromium"]])?;
    install_node_packages()?;
    let mut node = command("node", "");
    node.env("RELICGL", launcher).env("RELICGL_WEB_BUILD", workspace::target()?.join("web"));
    Ok(node)
}

/// Lints the JavaScript. The browser's Rust has no `cfg` of its own, so native clippy covers it.
pub fn lint() -> Result<()> {
    install_node_packages()?;
    execute(command("npm", "run --silent lint").current_dir(web_crate()))
}

/// Runs every browser test.
pub fn run() -> Result<()> {
    test(&Options::default())
}

pub fn run_with(options: &Options) -> Result<()> {
    if options.text.is_none() {
        lint()?;
    }
    test(options)
}

fn test(options: &Options) -> Result<()> {
    let launcher = launcher()?;
    gallery::build(&launcher)?;
    kit::build_rust_example()?;
    run_tests(node(&launcher)?, "runtime.js", &Options::default())?;
    run_tests(node(&launcher)?, "all.js", options)
}

fn run_tests(mut node: Command, file: &str, options: &Options) -> Result<()> {
    if options.firefox {
        debian::require(&[debian::RUNTIME, &["firefox-esr"]])?;
        node.env("FIREFOX", "firefox-esr");
    }
    node.args(options.text.iter().map(|text| format!("--test-name-pattern={text}")));
    execute(node.arg("--test-reporter=spec").arg(web_crate().join("tests").join(file)))
}
