//! Compiles and links any bytes as GLSL shaders.

#![no_main]

use relicgl_compiler::{Limits, Parameter, Rules, ShaderKind, glsl};

fn build(rules: Rules, input: &[u8]) -> Option<glsl::Program> {
    let limits = Limits::default();
    let kinds = [ShaderKind::Vertex, ShaderKind::Fragment].into_iter().cycle();
    let texts = input.split(|&byte| byte == 0).zip(kinds).filter(|(text, _)| !text.is_empty());
    let shaders: Vec<_> = texts.map(|(text, kind)| glsl::compile_under(rules, kind, &[text], &limits).ok()).collect();
    glsl::link(&shaders.iter().map(Option::as_ref).collect::<Option<Vec<_>>>()?, &[], &limits).ok()
}

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    let digests = |program: &glsl::Program| {
        [&program.vertex, &program.fragment].map(|stage| stage.as_ref().map(|stage| stage.digest()))
    };
    let tolerant = build(Rules::Tolerant, input);
    // A stray byte before `#` makes a directive of what strict rules skip as text, or put into a macro.
    let is_printable = input.iter().all(|byte| matches!(byte, 0 | b'\t'..=b'\r' | b' '..=b'~'));
    if let Some(valid) = build(Rules::Strict, input).filter(|_| is_printable) {
        assert_eq!(tolerant.as_ref().map(digests), Some(digests(&valid)), "a valid shader changes its meaning");
    }
    let Some(program) = tolerant else { return };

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
