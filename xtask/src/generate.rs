//! `cargo xtask generate`: writes the files that derive from the Khronos registry.

mod attributes;
mod profiles;
mod registry;
mod window_systems;

use std::collections::BTreeSet;
use std::fs;
use std::path::Path;

use anyhow::{Context, Result, ensure};
use registry::{Command, Part, Registry};

const REGISTRY: &str = "/usr/share/khronos-api/gl.xml";
const MARK: &str = "// Generated from the Khronos registry by `cargo xtask generate`. Do not edit.\n\n";

/// The cargo feature that a command or an alias needs.
type Feature<'a> = dyn Fn(&str) -> Option<&'static str> + 'a;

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
    let xml = xml.replace("</registry>", concat!(include_str!("../unregistered.xml"), "</registry>"));
    let names = |list: &'static str| list.lines().filter(|line| line.starts_with("GL_")).collect::<Vec<_>>();
    let document = roxmltree::Document::parse(&xml)?;
    let desktop = |version, extensions| Part { api: "gl", version, extensions };
    let lasting = names(include_str!("../extensions.txt"));
    let old = [lasting.clone(), names(include_str!("../period.txt"))].concat();
    let newest = desktop("3.3", [old.clone(), names(include_str!("../gl3.txt"))].concat());
    let registry = Registry::select(&document, &[desktop("2.1", lasting)])?;
    let with_period = Registry::select(&document, &[desktop("2.1", old)])?;
    let all = Registry::select(&document, &[&[newest][..], &profiles::parts()[1..]].concat())?;
    let feature = |name: &str| match (registry.has(name), with_period.has(name)) {
        (true, _) => None,
        (false, true) => Some("period"),
        (false, false) => Some("gl3"),
    };
    Ok(vec![
        ("src/raw.rs", constants(&all)),
        ("crates/entry/src/generated/signatures.rs", signatures(&registry)),
        ("crates/entry/src/generated/aliases.rs", aliases(&registry)),
        ("crates/entry/src/generated/attributes.rs", attributes::attributes(&registry)),
        ("crates/entry/src/generated/positions.rs", attributes::positions(&registry)),
        ("crates/entry/src/generated/catalogue.rs", catalogue(&all, &feature)),
        ("crates/entry/src/generated/period.rs", additions("the period's extensions add", &with_period, &registry)),
        ("crates/entry/src/generated/gl3.rs", additions("OpenGL 3 and OpenGL ES add", &all, &with_period)),
        ("crates/entry/src/generated/exports.rs", exports(&all, &feature)),
        ("crates/entry/src/generated/profiles.rs", profiles::commands(&document, &all)),
        ("src/gl/profile/names.rs", profiles::names(&document, &all)),
        ("crates/driver/src/wgl/names.rs", window_systems::wgl()?),
        ("crates/driver/src/egl/names.rs", window_systems::egl()?),
        ("crates/driver/src/glx/names.rs", window_systems::glx()?),
    ])
}

fn constants(registry: &Registry) -> String {
    let mut text =
        "//! The numbers behind OpenGL's names.\n\n#![allow(missing_docs, non_upper_case_globals)]\n\n".to_owned();
    for (name, value) in &registry.constants {
        let bits = if is_wide(value) { 64 } else { 32 };
        text += &format!("pub const {name}: u{bits} = {value};\n");
    }
    text
}

fn signatures(registry: &Registry) -> String {
    let mut text =
        "//! The C signature of each command. A binding that differs from it does not compile.\n\n".to_owned();
    text += "#![allow(non_camel_case_types)]\n\n#[cfg(feature = \"period\")]\n";
    text += "#[allow(unused_imports)]\npub use super::period::*;\n#[cfg(feature = \"gl3\")]\n";
    text += "#[allow(unused_imports)]\npub use super::gl3::*;\nuse crate::types::*;\n\n";
    text + &function_types(registry.commands.values())
}

fn function_types<'a>(commands: impl Iterator<Item = &'a Command>) -> String {
    commands.map(|it| format!("pub type {} = unsafe extern \"system\" fn{};\n", it.name, signature(it))).collect()
}

/// The signatures and aliases that `all` has beyond those of `lasting`.
fn additions(source: &str, all: &Registry, lasting: &Registry) -> String {
    let mut text = format!("//! The signatures and aliases that {source}.\n\n");
    text += "#![allow(non_camel_case_types, dead_code)]\n\nuse crate::types::*;\n\n";
    text += &function_types(all.commands.values().filter(|it| !lasting.commands.contains_key(&it.name)));
    text + "\n" + &alias_table(all.aliases.iter().filter(|(alias, _)| !lasting.aliases.contains_key(*alias)))
}

/// `(name: Type, ...) -> Type`
fn signature(command: &Command) -> String {
    let parameters: Vec<String> = command.parameters.iter().map(|it| format!("{}: {}", it.name, it.ty)).collect();
    let result = command.result.as_ref().map(|ty| format!(" -> {ty}")).unwrap_or_default();
    format!("({}){result}", parameters.join(", "))
}

fn aliases(registry: &Registry) -> String {
    let text = "//! The names under which extensions offer commands that have another name too.\n\n".to_owned();
    text + &alias_table(registry.aliases.iter())
}

fn exports(all: &Registry, feature: &Feature) -> String {
    let mut text = "//! The aliases, as symbols.\n\nuse crate::types::*;\n\nexport_aliases! {\n".to_owned();
    for (alias, name) in &all.aliases {
        let condition = feature(alias).map(|it| format!("#[cfg(feature = {it:?})] ")).unwrap_or_default();
        text += &format!("    {condition}{alias}{};\n", signature(&all.commands[name]));
    }
    text + "}\n"
}

fn alias_table<'a>(aliases: impl Iterator<Item = (&'a String, &'a String)>) -> String {
    let rows: String = aliases.map(|row| format!("    {row:?},\n")).collect();
    format!("pub const ALIASES: &[(&str, &str)] = &[\n{rows}];\n")
}

fn catalogue(registry: &Registry, feature: &Feature) -> String {
    let mut text = "//! What the registry says of each command, for the tests.\n\n".to_owned();
    text += "use super::signatures::*;\nuse crate::tests::command::{Command, command};\n\n";
    text += "/// Each version and extension, with the names of its commands.\n";
    text += "pub const FEATURES: &[(&str, &[&str])] = &[\n";
    for (feature, commands) in &registry.features {
        text += &format!("    ({feature:?}, &{commands:?}),\n");
    }
    text += "];\n\npub const COMMANDS: &[Command] = &[\n";
    for Command { name, parameters, .. } in registry.commands.values() {
        let parameters: Vec<_> = parameters.iter().map(|it| (&it.name, &it.ty, &it.group)).collect();
        if let Some(feature) = feature(name) {
            text += &format!("    #[cfg(feature = {feature:?})]\n");
        }
        text += &format!("    command::<{name}>({name:?}, &{parameters:?}),\n");
    }
    let values = |names: &mut dyn Iterator<Item = &String>| {
        let values = names.map(|name| registry.constants[name].as_str()).filter(|value| !is_wide(value));
        values.collect::<BTreeSet<_>>().into_iter().collect::<Vec<_>>().join(", ")
    };
    text += "];\n\npub const GROUPS: &[(&str, &[u32])] = &[\n";
    for (group, names) in &registry.groups {
        if registry.commands.values().flat_map(|it| &it.parameters).any(|it| it.group == *group) {
            text += &format!("    ({group:?}, &[{}]),\n", values(&mut names.iter()));
        }
    }
    text + &format!("];\n\npub const CONSTANTS: &[u32] = &[{}];\n", values(&mut registry.constants.keys()))
}

fn is_wide(value: &str) -> bool {
    value.len() > "0xFFFFFFFF".len()
}

#[test]
fn generated_files_are_fresh() -> Result<()> {
    run(true)
}
