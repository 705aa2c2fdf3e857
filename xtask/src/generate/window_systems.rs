//! The constants of GLX, EGL and WGL: those of every version, and of the extensions that the driver advertises.

use std::collections::BTreeSet;
use std::fs;

use anyhow::{Context, Result};
use roxmltree::Document;

/// Debian's `khronos-api` has no EGL, and glad carries a copy of that registry.
const EGL: (&str, &str) = ("/usr/lib/python3/dist-packages/glad/files/egl.xml", "python3-glad");
const GLX: (&str, &str) = ("/usr/share/khronos-api/glx.xml", "khronos-api");
const WGL: (&str, &str) = ("/usr/share/khronos-api/wgl.xml", "khronos-api");

pub fn egl() -> Result<String> {
    let advertised = include_str!("../../../crates/driver/src/egl/extensions.rs");
    Ok(format!("//! The constants of EGL, without their `EGL_` prefix.\n\n{}", constants(EGL, advertised, "EGL_")?))
}

pub fn glx() -> Result<String> {
    let advertised = include_str!("../../../crates/driver/src/glx/mod.rs");
    Ok(format!("//! The constants of GLX.\n\n{}", constants(GLX, advertised, "")?))
}

pub fn wgl() -> Result<String> {
    let advertised = include_str!("../../../crates/driver/src/wgl/mod.rs");
    Ok(format!("//! The constants of WGL, without their `WGL_` prefix.\n\n{}", constants(WGL, advertised, "WGL_")?))
}

/// `advertised` is source text that holds the names of extensions.
fn constants((path, package): (&str, &str), advertised: &str, prefix: &str) -> Result<String> {
    let xml = fs::read_to_string(path).with_context(|| format!("cannot read {path}: install {package}"))?;
    let document = Document::parse(&xml)?;
    let words: BTreeSet<&str> = advertised.split(|it: char| !it.is_ascii_alphanumeric() && it != '_').collect();
    let parts = document.descendants().filter(|it| {
        it.has_tag_name("feature") || it.has_tag_name("extension") && words.contains(it.attribute("name").unwrap_or(""))
    });
    let wanted: BTreeSet<&str> = parts.flat_map(|it| it.descendants()).filter_map(|it| it.attribute("name")).collect();

    let mut lines = BTreeSet::new();
    for constant in document.descendants().filter(|it| it.has_tag_name("enum")) {
        let [name, value] = ["name", "value"].map(|it| constant.attribute(it).unwrap_or(""));
        // The others are handles, strings and values of other types.
        let number = value.strip_prefix("0x").map_or(value.parse(), |digits| i32::from_str_radix(digits, 16));
        if wanted.contains(name) && number.is_ok() {
            let name = name.strip_prefix(prefix).unwrap_or(name).to_uppercase();
            lines.insert(format!("pub(super) const {name}: i32 = {value};\n"));
        }
    }
    Ok("#![allow(dead_code)]\n\n".to_owned() + &lines.into_iter().collect::<String>())
}
