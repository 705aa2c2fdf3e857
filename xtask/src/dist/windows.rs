//! The Windows zip. One DLL is `opengl32.dll`, EGL and the C library, so that all three know the same current context.

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::Result;
use relicgl_harness::{Scratch, run};

use super::{Options, Tree, VERSION};
use crate::debian;
use crate::windows::mingw::Width;
use crate::workspace::{command, execute};

/// Makes the zip, and says where it is. Its files stay in `target/dist/windows`.
pub fn zip(options: &Options) -> Result<PathBuf> {
    debian::require(&[&["zip"]])?;
    let tree = tree(options, &Width::BOTH)?;
    tree.add_docs("doc", "--package relicgl-driver --target x86_64-pc-windows-gnu")?;
    let file = tree.0.with_file_name(format!("relicgl-{VERSION}-windows.zip"));
    let _ = fs::remove_file(&file);
    execute(command("zip", "-qrX").arg(&file).arg(".").current_dir(&tree.0))?;
    Ok(file)
}

/// All but the docs.
pub fn tree(options: &Options, widths: &[Width]) -> Result<Tree> {
    let tree = Tree::new("windows")?;
    for &width in widths {
        add_libraries(&tree, width, &width.build_driver()?)?;
        tree.add_pkg_config(&format!("{width}/lib"), "-lrelicgl")?;
    }
    tree.add_headers(options)?;
    tree.add_cmake_files()?;
    tree.write("relicgl.toml", &include_str!("../../../crates/driver/package/relicgl.toml").replace('\n', "\r\n"))?;
    Ok(tree)
}

fn add_libraries(tree: &Tree, width: Width, built: &Path) -> Result<()> {
    execute(width.tool("strip").arg(built).arg("-o").arg(tree.place(&format!("{width}/opengl32.dll"))?))?;
    // A 32-bit caller's name for a function ends in the size of its arguments, which only the symbols still tell.
    let symbols = run(width.tool("nm").args(["--defined-only", "--extern-only"]).arg(built))?.success()?;
    let symbols = symbols.lines().filter_map(|line| Some(line.split_once(" T ")?.1.trim_start_matches('_')));
    let has_prefix =
        |name: &str, prefix: &str| name.strip_prefix(prefix).is_some_and(|rest| rest.starts_with(char::is_uppercase));
    let is_ours =
        |name: &&str| name.starts_with("relicgl_") || ["gl", "wgl", "egl"].iter().any(|it| has_prefix(name, it));
    let (names, scratch) = (symbols.filter(is_ours).collect::<Vec<_>>(), Scratch::new()?);
    let definition = |library: &str, lines: Vec<String>| {
        let file = scratch.join("exports.def");
        fs::write(&file, format!("LIBRARY {library}\nEXPORTS\n{}\n", lines.join("\n"))).map(|()| file)
    };

    let imports = definition("opengl32.dll", names.iter().map(|&name| name.to_owned()).collect())?;
    let library = tree.place(&format!("{width}/lib/relicgl.lib"))?;
    execute(width.tool("dlltool").args(["-k", "-d"]).arg(imports).arg("-l").arg(library).current_dir(&*scratch))?;

    // Toolkits load these two by name. They have no code, and pass each name on.
    for (library, prefix) in [("libEGL.dll", "egl"), ("libGLESv2.dll", "gl")] {
        let plain = names.iter().filter(|name| has_prefix(name, prefix)).filter_map(|name| name.split('@').next());
        let forwards = definition(library, plain.map(|name| format!("{name} = opengl32.{name}")).collect())?;
        let mut link = width.tool("gcc");
        link.args(["-shared", "-nostdlib", "-s", "-Wl,--entry=0"]).arg(forwards);
        execute(link.arg("-o").arg(tree.place(&format!("{width}/egl/{library}"))?))?;
    }
    Ok(())
}
