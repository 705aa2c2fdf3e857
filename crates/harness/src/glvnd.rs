//! What lies beside `librelicgl.so.0` so that a program which links with it gets it through GLVND too.

use std::path::Path;
use std::process::Command;

use anyhow::Result;

/// Writes the two files that `crates/driver/src/carried.rs` looks for.
pub fn add_glvnd_files(library: &Path) -> Result<()> {
    let mut link = Command::new("cc");
    link.args(["-shared", "-nostdlib", "-Wl,-soname,libGLX_relicgl.so.0,--no-as-needed,-z,noexecstack"]).arg(library);
    crate::run(link.arg("-o").arg(library.with_file_name("relicgl-glvnd.so")))?.success()?;
    Ok(std::fs::write(
        library.with_file_name("relicgl-egl.json"),
        include_str!("../../driver/package/relicgl-egl.json"),
    )?)
}
