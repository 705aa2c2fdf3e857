//! Compiles and links any bytes as GLSL shaders.

#![no_main]

use relicgl_compiler::{Limits, Parameter, ShaderKind, glsl};

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    let limits = Limits::default();
    let kinds = [ShaderKind::Vertex, ShaderKind::Fragment].into_iter().cycle();
    let texts = input.split(|&byte| byte == 0).zip(kinds).filter(|(text, _)| !text.is_empty());
    let shaders: Vec<_> = texts.filter_map(|(text, kind)| glsl::compile(kind, &[text], &limits).ok()).collect();
    let Ok(program) = glsl::link(&shaders.iter().collect::<Vec<_>>(), &[], &limits) else { return };

    // The library indexes storage with these slots.
    for uniform in &program.uniforms {
        let slots = uniform.array_size.unwrap_or(1) * uniform.ty.slots();
        assert!(uniform.slot.is_none_or(|first| (first + slots) as usize <= program.storage.len()), "{uniform:?}");
    }
    for stage in [&program.vertex, &program.fragment].into_iter().flatten() {
        for parameter in &stage.interface().parameters {
            assert!(!matches!(*parameter, Parameter::Uniform(slot) if slot as usize >= program.storage.len()));
        }
        relicgl_compiler_fuzz::check(stage);
    }
});
