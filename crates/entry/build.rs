//! Says where `current.rs` can tell threads apart without a call.

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    println!("cargo::rustc-check-cfg=cfg(has_shortcut)");
    let [arch, os] = ["ARCH", "OS"].map(|part| std::env::var(format!("CARGO_CFG_TARGET_{part}")).unwrap_or_default());
    if matches!((&*arch, &*os), ("x86_64", "linux" | "windows") | ("x86", "windows")) {
        println!("cargo::rustc-cfg=has_shortcut");
    }
}
