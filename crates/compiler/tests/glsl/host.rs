//! A host module like the library's, and the proof that a stage survives naga within it.

use naga::back::{hlsl, msl, wgsl};
use naga::valid::{Capabilities, ModuleInfo, ValidationFlags, Validator};
use relicgl_compiler::{ShaderKind, Stage};

/// `program_main` comes before the functions that it will call, so lowering must reorder.
fn source(stage: &Stage) -> String {
    let mut text = String::from(
        "diagnostic(off, derivative_uniformity);
        var<private> attributes: array<vec4f, 32>;
        var<private> varyings: array<vec4f, 52>;
        var<private> results: array<vec4f, 10>;
        var<private> vertex_id: i32;
        var<private> instance_id: i32;
        var<private> primitive_id: i32;
        @group(0) @binding(0) var<uniform> parameters: array<vec4u, 2000>;
        @group(0) @binding(1) var image: texture_2d<f32>;
        @group(0) @binding(2) var filtering: sampler;
        fn program_main() {}
        fn run() -> vec4f { program_main(); return varyings[0] + results[0]; }
        fn parameter(i: u32) -> vec4u { return parameters[i]; }
        fn fixed_position() -> vec4f { return attributes[0]; }
        fn vertex_input(vertex: u32, slot: u32) -> vec4f { return bitcast<vec4f>(parameters[52 * vertex + slot]); }
        fn emit_vertex() { results[0] += varyings[0]; }
        fn end_primitive() { results[0] *= 2; }",
    );
    for n in 0..stage.interface().blocks.len() {
        text += &format!("fn block_{n}(i: u32) -> vec4u {{ return parameters[i % 2000]; }}");
    }
    for (n, sampler) in stage.interface().samplers.iter().enumerate() {
        if sampler.uses.offsets {
            text += &format!(
                "fn sample_offset_{n}(c: vec4f, bias: f32, offset: vec3i) -> vec4f {{ return c; }}
                fn sample_level_offset_{n}(c: vec4f, lod: f32, offset: vec3i) -> vec4f {{ return c; }}
                fn sample_grad_offset_{n}(c: vec4f, x: vec3f, y: vec3f, offset: vec3i) -> vec4f {{ return c; }}"
            );
        }
        if sampler.uses.fetches {
            text +=
                &format!("fn fetch_{n}(at: vec3i, level: i32) -> vec4f {{ return textureLoad(image, at.xy, level); }}");
        }
        if sampler.uses.measures {
            text += &format!("fn texture_size_{n}(level: i32) -> vec3i {{ return vec3i(level); }}");
        }
        if !sampler.uses.filters {
            continue;
        }
        text += &format!(
            "fn sample_level_{n}(c: vec4f, lod: f32) -> vec4f {{ return textureSampleLevel(image, filtering, c.xy, lod); }}
            fn sample_grad_{n}(c: vec4f, x: vec3f, y: vec3f) -> vec4f {{
                return textureSampleGrad(image, filtering, c.xy, x.xy, y.xy);
            }}"
        );
        if stage.kind() == ShaderKind::Fragment {
            text += &format!(
                "fn sample_{n}(c: vec4f, bias: f32) -> vec4f {{ return textureSampleBias(image, filtering, c.xy, bias); }}"
            );
        }
    }
    text + match stage.kind() {
        ShaderKind::Vertex | ShaderKind::Geometry => "@vertex fn main() -> @builtin(position) vec4f { return run(); }",
        ShaderKind::Fragment => "@fragment fn main() -> @location(0) vec4f { return run(); }",
    }
}

fn validate(module: &naga::Module) -> ModuleInfo {
    Validator::new(ValidationFlags::all(), Capabilities::empty()).validate(module).expect("the module is valid")
}

pub fn parse(stage: &Stage) -> naga::Module {
    naga::front::wgsl::parse_str(&source(stage)).expect("the host parses")
}

pub fn lower(stage: &Stage) -> (naga::Module, ModuleInfo) {
    let mut module = parse(stage);
    stage.lower(&mut module).expect("the host has all that the stage needs");
    let info = validate(&module);
    (module, info)
}

/// Writes the stage as MSL, HLSL and WGSL. The WGSL is read back, validated and returned.
pub fn translate(stage: &Stage) -> String {
    let (module, info) = lower(stage);
    let options = msl::Options { lang_version: (2, 1), ..Default::default() };
    let (_, written) = msl::write_string(&module, &info, &options, &Default::default()).expect("MSL is written");
    assert!(written.entry_point_names[0].is_ok());
    let (mut text, options, pipeline) = (String::new(), Default::default(), Default::default());
    let written =
        hlsl::Writer::new(&mut text, &options, &pipeline).write(&module, &info, None).expect("HLSL is written");
    assert!(written.entry_point_names[0].is_ok());
    let text = wgsl::write_string(&module, &info, wgsl::WriterFlags::empty()).expect("WGSL is written");
    // naga's writer leaves the directive out.
    let text = format!("diagnostic(off, derivative_uniformity);\n{text}");
    validate(&naga::front::wgsl::parse_str(&text).unwrap_or_else(|error| panic!("{}", error.emit_to_string(&text))));
    text
}
