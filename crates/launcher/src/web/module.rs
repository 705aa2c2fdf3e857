//! What a compiled program needs of the page, read from its imports.

use anyhow::{Result, ensure};
use wasmparser::{Parser, Payload, TypeRef};

/// The runtime's stack and data end below this address, and its functions below this place in the table.
/// The page checks both. The kit's `emscripten/relicgl.py` has them too.
pub const MEMORY_BASE: u64 = 8 << 20;
pub const TABLE_BASE: u64 = 16384;

#[derive(Default)]
pub struct Needs {
    /// In bytes, from address 0.
    pub memory: u64,
    pub table: u64,
    /// All but the system calls, which libc copes without.
    pub functions: Vec<String>,
}

impl Needs {
    pub fn of(module: &[u8]) -> Result<Self> {
        let mut needs = Self { table: TABLE_BASE, ..Self::default() };
        let mut has_main = false;
        for payload in Parser::new(0).parse_all(module) {
            let section = match payload? {
                Payload::ImportSection(section) => section,
                Payload::ExportSection(exports) => {
                    has_main = exports.into_iter().flatten().any(|export| export.name == "relicgl_main");
                    continue;
                }
                _ => continue,
            };
            for import in section.into_imports() {
                let import = import?;
                match import.ty {
                    TypeRef::Memory(memory) => needs.memory = memory.initial << 16,
                    TypeRef::Table(table) => needs.table = table.initial.max(TABLE_BASE),
                    _ if import.module == "env" => needs.functions.push(import.name.to_owned()),
                    _ => {}
                }
            }
        }
        ensure!(has_main, "none of the files defines main");
        Ok(needs)
    }
}

/// Names the functions that are not `offered`, each with what to do about it.
pub fn explain_missing(functions: &[String], offered: &[String]) -> Option<String> {
    let missing = functions.iter().filter(|name| !offered.contains(name));
    let lines: String = missing.map(|name| format!("\n  {name}: {}", remedy(name))).collect();
    (!lines.is_empty()).then(|| format!("the program uses functions that a page does not have:{lines}"))
}

fn remedy(name: &str) -> &'static str {
    let family = |prefix| name.strip_prefix(prefix).is_some_and(|rest: &str| rest.starts_with(char::is_uppercase));
    match name {
        _ if family("glut") && (name.contains("Overlay") || name.contains("Layer")) => {
            "there are no overlays; keep the picture in an auxiliary buffer, and draw over a copy"
        }
        _ if family("glut") || family("glu") => "not in relicgl's GLUT and GLU; remove the call",
        _ if ["glX", "wgl", "X"].into_iter().any(family) => "a page has GLUT, SDL, GLFW and EGL; port the call to one",
        _ if family("egl") || family("glfw") || name.starts_with("SDL_") => "build with --emscripten",
        _ if family("gl") => "not in OpenGL 2.1 or relicgl's extensions; remove the call",
        _ => "not in these files or in wasi-libc; add the C file that defines it, or try --emscripten",
    }
}
