//! Compiles any bytes as an assembly program.

#![no_main]

use relicgl_compiler::{Rules, ShaderKind, arb};

libfuzzer_sys::fuzz_target!(|text: &[u8]| {
    for kind in [ShaderKind::Vertex, ShaderKind::Fragment] {
        let [strict, tolerant] = [Rules::Strict, Rules::Tolerant].map(|rules| arb::compile_under(rules, kind, text));
        if let Ok(valid) = &strict {
            assert_eq!(tolerant.as_ref().map(|program| program.stage.digest()), Ok(valid.stage.digest()));
        }
        for error in [strict.as_ref().err(), tolerant.as_ref().err()].into_iter().flatten() {
            assert!(error.position <= text.len() && error.cause.is_ascii(), "{error:?}");
        }
        if let Ok(program) = tolerant {
            assert_eq!(program.warnings.is_empty(), strict.is_ok());
            relicgl_compiler_fuzz::check(&program.stage);
        }
    }
});
