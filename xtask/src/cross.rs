//! Building for systems other than this one, and `cargo xtask cross-check`.

use std::path::Path;
use std::process::Command;

use anyhow::Result;

use crate::debian::{self, Packages};
use crate::workspace::{self, cargo, command, execute};

/// A Rust that comes with the source of its standard library, for targets that rustup has not installed.
const DEBIAN_RUST: Packages = &["rustc-web", "cargo-web", "rust-web-src", "lld-22"];

pub const DEBIAN_CARGO: &str = "/usr/bin/cargo";

/// `cargo SUBCOMMAND --target TARGET`, with whichever Rust can do that.
pub fn cargo_for(subcommand: &str, target: &str) -> Result<Command> {
    let words = format!("{subcommand} --target {target}");
    let libraries = command("rustc", "--print target-libdir --target").arg(target).output()?.stdout;
    if Path::new(String::from_utf8(libraries)?.trim()).is_dir() {
        return Ok(cargo(&words));
    }
    eprintln!("Rust has no {target} here, so Debian's builds one. `rustup target add {target}` is quicker.");
    debian::require(&[DEBIAN_RUST])?;
    let mut cargo = command(DEBIAN_CARGO, &words);
    cargo.arg(if target.starts_with("wasm32") { "-Zbuild-std=std,panic_abort" } else { "-Zbuild-std" });
    // rustup points this at its own compiler's libraries.
    cargo.env_remove("LD_LIBRARY_PATH").env("RUSTC", "/usr/bin/rustc").env("RUSTC_BOOTSTRAP", "1");
    cargo.env("CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER", "wasm-ld-22");
    Ok(cargo)
}

/// Checks that the library and the C library compile for Windows and macOS.
pub fn check() -> Result<()> {
    for target in ["x86_64-pc-windows-msvc", "aarch64-apple-darwin"] {
        let mut check = cargo_for("check --locked --package relicgl --package relicgl-driver", target)?;
        execute(check.arg("--target-dir").arg(workspace::target()?.join("cross")))?;
    }
    Ok(())
}
