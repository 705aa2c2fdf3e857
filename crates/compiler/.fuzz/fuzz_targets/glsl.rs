//! Compiles and links any bytes as GLSL shaders.

#![no_main]

use relicgl_compiler::{Limits, Parameter, Rules, ShaderKind, glsl};

fn build(rules: Rules, limits: &Limits, input: &[u8]) -> Option<glsl::Program> {
    let kinds = [ShaderKind::Vertex, ShaderKind::Fragment, ShaderKind::Geometry].into_iter().cycle();
    let texts = input.split(|&byte| byte == 0).zip(kinds).filter(|(text, _)| !text.is_empty());
    let compiled = |(text, kind)| glsl::compile_under(rules, kind, &[text], limits).ok();
    let shaders = texts.map(compiled).collect::<Option<Vec<_>>>()?;
    let text = String::from_utf8_lossy(input);
    let captured = Vec::from_iter(text.lines().filter_map(|line| line.strip_prefix("//capture ")));
    let bindings = glsl::Bindings { captured: &captured, ..Default::default() };
    glsl::link_with(&Vec::from_iter(&shaders), &bindings, limits).ok()
}

fn check(limits: &Limits, input: &[u8]) {
    let digests = |program: &glsl::Program| Vec::from_iter(program.stages().map(|stage| stage.digest()));
    let tolerant = build(Rules::Tolerant, limits, input);
    // A stray byte before `#` makes a directive of what strict rules skip as text, or put into a macro.
    let is_printable = input.iter().all(|byte| matches!(byte, 0 | b'\t'..=b'\r' | b' '..=b'~'));
    if let Some(valid) = build(Rules::Strict, limits, input).filter(|_| is_printable) {
        assert_eq!(tolerant.as_ref().map(digests), Some(digests(&valid)), "a valid shader changes its meaning");
    }
    let Some(program) = tolerant else { return };

    // The library indexes storage with these slots, and its lists of blocks and uniforms with these numbers.
    for uniform in &program.uniforms {
        let slots = uniform.array_size.unwrap_or(1) * uniform.ty.slots();
        assert!(uniform.slot.is_none_or(|first| (first + slots) as usize <= program.storage.len()), "{uniform:?}");
        assert!(uniform.member.is_none_or(|it| it.offset < program.blocks[it.block as usize].size), "{uniform:?}");
    }
    for stage in program.stages() {
        for parameter in &stage.interface().parameters {
            assert!(!matches!(*parameter, Parameter::Uniform(slot) if slot as usize >= program.storage.len()));
        }
        for block in &stage.interface().blocks {
            assert!(block.size > 0 && block.size == program.blocks[block.index as usize].size);
        }
        relicgl_compiler_fuzz::check(stage);
    }
}

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    check(&Limits::default(), input);
    check(&Limits { version: 330, clip_planes: 8, ..Limits::default() }, input);
    check(&Limits { es: true, ..Limits::default() }, input);
});
