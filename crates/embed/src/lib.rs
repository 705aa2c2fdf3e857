//! Puts the driver's shared library inside the launcher, because `cargo install` installs programs only.
//!
//! The launcher depends on the driver crate, so Cargo builds the shared library first, beside the rlib. Stable Cargo
//! has no artifact dependencies to say where that is, but it does tell the compiler where the rlib is.

use std::env::consts::DLL_EXTENSION;
use std::path::PathBuf;

use proc_macro::TokenStream;

/// Expands to the shared library as a `&[u8]`. It is empty where Cargo builds none, as under `cargo check`.
#[proc_macro]
pub fn driver_library(_: TokenStream) -> TokenStream {
    let rlib = std::env::args_os().find_map(|word| word.to_str()?.strip_prefix("relicgl_driver=").map(PathBuf::from));
    let source = match rlib.filter(|path| path.extension().is_some_and(|extension| extension == "rlib")) {
        Some(rlib) => format!("include_bytes!({:?})", rlib.with_extension(DLL_EXTENSION)),
        None => "&[]".to_owned(),
    };
    source.parse().expect("a quoted path is a string literal")
}
