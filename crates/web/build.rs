//! Lays the module out so that a program's module can share its memory and its table.

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    if std::env::var("CARGO_CFG_TARGET_FAMILY").is_ok_and(|family| family == "wasm") {
        // The shader compilers recurse. The stack and the data must end below where the launcher puts programs.
        for argument in ["-zstack-size=4194304", "--export-table", "--growable-table", "--import-memory"] {
            println!("cargo::rustc-link-arg={argument}");
        }
    }
}
