//! Compiles any bytes as a program in NVIDIA's languages.

#![no_main]

use relicgl_compiler::arb::nv;

libfuzzer_sys::fuzz_target!(|text: &[u8]| {
    let outcomes = [
        nv::compile_vertex(text).map(|program| relicgl_compiler_fuzz::check(&program.stage)),
        nv::compile_fragment(text).map(|(program, _)| relicgl_compiler_fuzz::check(&program.stage)),
        nv::compile_state(text).map(|program| program.run([0.5, -3.0, f32::NAN, 1e30], &mut [[2.0; 4]; nv::PARAMETERS])),
    ];
    for error in outcomes.into_iter().filter_map(Result::err) {
        assert!(error.position <= text.len() && error.cause.is_ascii(), "{error:?}");
    }
});
