//! Which commands and constants the core profile, OpenGL ES 1.1 and OpenGL ES 2.0 have.

use std::collections::BTreeSet;

use roxmltree::Document;

use super::registry::{EXTRA, Part, Registry};

/// Desktop programs call these without asking for `ARB_ES2_compatibility`, since other drivers have it.
const ALSO_IN_CORE: &[&str] = &["glClearDepthf", "glDepthRangef"];

/// Other drivers answer a request for OpenGL ES 2.0 with a later version, and programs use these without asking.
const ALSO_IN_ES2: &[&str] =
    &["GL_DRAW_FRAMEBUFFER", "GL_READ_FRAMEBUFFER", "GL_READ_FRAMEBUFFER_BINDING", "GL_MAX_CLIP_PLANES"];

/// In the order of their bits, each with the extensions that the library lists for it.
pub fn parts() -> [Part<'static>; 3] {
    let lists = include_str!("../../../src/gl/profile/extensions.rs");
    [("CORE:", "gl", "3.3"), ("ES1:", "gles1", "1.1"), ("ES2:", "gles2", "2.0")].map(|(list, api, version)| {
        let text = lists.split("const ").find(|text| text.starts_with(list)).unwrap_or_default();
        Part { api, version, extensions: text.split('"').filter(|word| word.starts_with("GL_")).collect() }
    })
}

/// The commands, by the names that are bound, and the values of the constants.
fn contents<'a>(document: &'a Document, all: &'a Registry, part: &Part) -> BTreeSet<String> {
    let meaning = |name: &str| match (all.constants.get(name), all.aliases.get(name)) {
        (Some(value), _) => number(value).map_or_else(String::new, |value| format!("{value:#06x}")),
        (None, Some(command)) => command.clone(),
        (None, None) => name.to_owned(),
    };
    let (mut names, mut removed) = (BTreeSet::new(), BTreeSet::new());
    for version in part.versions(document) {
        names.extend(part.names(version, "require"));
        for name in part.names(version, "remove") {
            names.remove(name);
            removed.insert(meaning(name));
        }
    }
    // An old extension does not bring back what the profile has removed. `KHR_debug` needs this command.
    removed.remove("glGetPointerv");
    let added = part.extensions(document).flat_map(|extension| part.names(extension, "require"));
    let added = added.map(meaning).filter(|it| !removed.contains(it));
    let extra = EXTRA.iter().chain(ALSO_IN_CORE).copied().filter(|_| part.api == "gl");
    let extra = extra.chain(ALSO_IN_ES2.iter().copied().filter(|_| part.api == "gles2"));
    names.into_iter().chain(extra).map(meaning).chain(added).collect()
}

fn number(value: &str) -> Option<u16> {
    value.strip_prefix("0x").map_or(value.parse(), |digits| u16::from_str_radix(digits, 16)).ok()
}

pub fn commands(document: &Document, all: &Registry) -> String {
    let contents = parts().map(|part| contents(document, all, &part));
    let mut text = "//! The profiles that have each command, as a union of `Context::profile_bit`s.\n\n".to_owned();
    text += "#![allow(non_upper_case_globals, dead_code)]\n\n";
    for name in all.commands.keys() {
        let bits = contents.iter().rev().fold(0, |bits, part| bits << 1 | u8::from(part.contains(name)));
        text += &format!("pub const {name}: u8 = {bits:#05b};\n");
    }
    text
}

pub fn names(document: &Document, all: &Registry) -> String {
    let mut text = "//! The numbers that name something in each profile.\n".to_owned();
    for (list, part) in ["CORE", "ES1", "ES2"].iter().zip(parts()) {
        let values: Vec<_> = contents(document, all, &part).into_iter().filter(|it| it.starts_with("0x")).collect();
        let rows: String = values.chunks(14).map(|row| format!("    {},\n", row.join(", "))).collect();
        text += &format!("\npub(super) const {list}: &[u16] = &[\n{rows}];\n");
    }
    text
}
