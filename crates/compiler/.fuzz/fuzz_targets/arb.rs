//! Compiles any bytes as an assembly program.

#![no_main]

use relicgl_compiler::{ShaderKind, arb};

libfuzzer_sys::fuzz_target!(|text: &[u8]| {
    for kind in [ShaderKind::Vertex, ShaderKind::Fragment] {
        match arb::compile(kind, text) {
            Ok(program) => relicgl_compiler_fuzz::check(&program.stage),
            Err(error) => assert!(error.position <= text.len() && error.cause.is_ascii(), "{error:?}"),
        }
    }
});
