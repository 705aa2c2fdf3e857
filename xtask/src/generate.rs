//! `cargo xtask generate`: writes the files that derive from the Khronos registry.

mod attributes;
mod registry;

use std::fs;
use std::path::Path;

use anyhow::{Context, Result, ensure};
use registry::{Command, Registry};

const REGISTRY: &str = "/usr/share/khronos-api/gl.xml";
const MARK: &str = "// Generated from the Khronos registry by `cargo xtask generate`. Do not edit.\n\n";

/// Writes the generated files. With `check`, writes nothing and fails if one is stale.
pub fn run(check: bool) -> Result<()> {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("..");
    for (path, text) in files()? {
        let text = format!("{MARK}{text}");
        if fs::read_to_string(root.join(path)).is_ok_and(|present| present == text) {
            continue;
        }
        ensure!(!check, "{path} is stale: run `cargo xtask generate`");
        fs::write(root.join(path), text).with_context(|| format!("cannot write {path}"))?;
        println!("wrote {path}");
    }
    Ok(())
}

fn files() -> Result<Vec<(&'static str, String)>> {
    let xml = fs::read_to_string(REGISTRY).with_context(|| format!("cannot read {REGISTRY}: install khronos-api"))?;
    let extensions: Vec<&str> = include_str!("../extensions.txt").lines().filter(|l| l.starts_with("GL_")).collect();
    let registry = Registry::select(&xml, &extensions)?;
    Ok(vec![
        ("src/raw.rs", constants(&registry)),
        ("crates/driver/src/gl/generated/signatures.rs", signatures(&registry)),
        ("crates/driver/src/gl/generated/aliases.rs", aliases(&registry)),
        ("crates/driver/src/gl/generated/attributes.rs", attributes::bindings(&registry)),
    ])
}

fn constants(registry: &Registry) -> String {
    let mut text =
        "//! The numbers behind OpenGL's names.\n\n#![allow(missing_docs, non_upper_case_globals)]\n\n".to_owned();
    for (name, value) in &registry.constants {
        let bits = if value.len() > "0xFFFFFFFF".len() { 64 } else { 32 };
        text += &format!("pub const {name}: u{bits} = {value};\n");
    }
    text
}

fn signatures(registry: &Registry) -> String {
    let mut text =
        "//! The C signature of each command. A binding that differs from it does not compile.\n\n".to_owned();
    text += "#![allow(non_camel_case_types)]\n\nuse crate::gl::types::*;\n\n";
    for command in registry.commands.values() {
        text += &format!("pub type {} = unsafe extern \"system\" fn{};\n", command.name, signature(command));
    }
    text
}

/// `(name: Type, ...) -> Type`
fn signature(command: &Command) -> String {
    let parameters: Vec<String> = command.parameters.iter().map(|it| format!("{}: {}", it.name, it.ty)).collect();
    let result = command.result.as_ref().map(|ty| format!(" -> {ty}")).unwrap_or_default();
    format!("({}){result}", parameters.join(", "))
}

fn aliases(registry: &Registry) -> String {
    let mut text = "//! The names under which extensions offer commands that have another name too.\n\n".to_owned();
    text += "pub const ALIASES: &[(&str, &str)] = &[\n";
    for (alias, name) in &registry.aliases {
        text += &format!("    ({alias:?}, {name:?}),\n");
    }
    text + "];\n"
}

#[test]
fn generated_files_are_fresh() -> Result<()> {
    run(true)
}
