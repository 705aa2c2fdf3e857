//! Gives the shared library its ELF name and keeps it loaded.

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    let unix = std::env::var_os("CARGO_CFG_UNIX").is_some();
    if unix && std::env::var("CARGO_CFG_TARGET_VENDOR").is_ok_and(|vendor| vendor != "apple") {
        println!("cargo::rustc-cdylib-link-arg=-Wl,-soname,librelicgl.so.0");
        // GLVND unloads its vendors at exit, while our threads and Xlib's hooks still point into this code.
        println!("cargo::rustc-cdylib-link-arg=-Wl,-z,nodelete");
        // The launcher names its unpacked copy by this hash.
        println!("cargo::rustc-cdylib-link-arg=-Wl,--build-id=sha1");
        // Our own references to `gl*` must not resolve to libGL's dispatch stubs, which lead back here.
        println!("cargo::rustc-cdylib-link-arg=-Wl,-Bsymbolic");
    }
}
