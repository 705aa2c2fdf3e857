//! GLSL 1.30 to 3.30, and the extensions that bring parts of them to older versions.

#![cfg(feature = "gl3")]

use super::*;

fn build_in(version: &str, sources: [&str; 3]) -> Result<Program, String> {
    build(Rules::Strict, &Limits { version: 330, ..Limits::default() }, &format!("#version {version}\n"), sources)
}

fn position_in(version: &str, source: &str) -> [f32; 4] {
    outputs(&build_in(version, [source, "", ""]).unwrap())[slot::varying::POSITION]
}

#[test]
fn integers_have_32_bits_whether_folded_or_computed() {
    for storage in ["const", "uniform"] {
        let source = format!(
            "{storage} uint u = 0xfffffff0u; {storage} int i = -16; {storage} float f = 2.0;
            void main() {{ gl_Position = vec4(u >> 28, i >> 2, (u + 23u) % 4u, floatBitsToInt(f) >> 23); }}"
        );
        assert_eq!(position_in("330", &source), [15.0, -4.0, 3.0, 128.0]);
    }
}

#[test]
fn a_switch_falls_through_and_lets_continue_reach_its_loop() {
    let source = "void main() {
        gl_Position = vec4(0);
        for (int i = 0; i < 4; i++) {
            switch (i) { case 0: gl_Position[i] += 1.0; default: gl_Position[i] += 2.0; break; case 2: continue; }
            gl_Position[i] += 4.0;
        }
    }";
    assert_eq!(position_in("130", source), [7.0, 6.0, 0.0, 6.0]);
}

#[test]
fn an_extension_gives_its_part_to_glsl_120() {
    let source =
        "void main() { unsigned int u = 6u; gl_Position = vec4(u ^ 3u, truncate(-1.5), gl_VertexID, 1 << 3); }";
    assert!(build_in("120", [source, "", ""]).is_err());
    assert_eq!(position_in("120\n#extension GL_EXT_gpu_shader4 : require", source), [5.0, -1.0, 0.0, 8.0]);
}

#[test]
fn only_glsl_110_lets_a_block_define_a_struct() {
    let source = "#extension GL_ARB_uniform_buffer_object : require
        uniform B { struct { vec4 v; } s[2]; }; void main() { gl_Position = s[1].v; }";
    let program = build_in("110", [source, "", ""]).unwrap();
    assert_eq!((&*program.uniforms[1].name, program.uniforms[1].member.unwrap().offset), ("s[1].v", 16));
    assert_refused(build_in("140", [source, "", ""]), "within a block");
}

#[test]
fn a_context_of_opengl_2_has_none_of_it() {
    for heading in ["#version 130\n", "#extension GL_EXT_gpu_shader4 : require\n"] {
        assert!(build(Rules::Tolerant, &Limits::default(), heading, ["", "", "void main() {}"]).is_err(), "{heading}");
    }
}

#[test]
fn stages_must_agree_in_their_blocks_and_interpolation() {
    let cases = [
        ("uniform B { float a; };", "uniform B { int a; };", "`a`"),
        ("uniform B { mat2 a; };", "layout(row_major) uniform B { mat2 a; };", "declared differently"),
        ("out B { float a; float b; };", "in B { float b; float a; };", "other members"),
        ("flat out float a;", "in float a;", "another interpolation"),
        ("out int a;", "in int a;", "must be `flat`"),
        ("uniform B { vec4 a[4097]; };", "", "at most 65536"),
        ("uniform B { float a; } b[13];", "", "more than 12"),
    ];
    for (vertex, fragment, cause) in cases {
        let [vertex, fragment] = [vertex, fragment].map(|declarations| format!("{declarations} void main() {{}}"));
        assert_refused(build_in("150", [&vertex, "", &fragment]), cause);
    }
}

#[test]
fn a_geometry_stage_needs_its_whole_layout_and_a_vertex_stage() {
    let geometry = |layout| format!("{layout} void main() {{ gl_Position = gl_in[0].gl_Position; EmitVertex(); }}");
    let whole = geometry("layout(lines) in; layout(points, max_vertices = 3) out;");
    let program = build_in("150", ["void main() {}", &whole, ""]).unwrap();
    let layout = program.geometry.unwrap().interface().geometry.unwrap();
    assert_eq!((layout.input.vertices(), layout.max_vertices), (2, 3));
    assert_refused(build_in("150", ["", &whole, ""]), "needs a vertex shader");
    for layout in ["layout(lines) in; layout(points) out;", "layout(points, max_vertices = 3) out;"] {
        assert!(build_in("150", ["void main() {}", &geometry(layout), ""]).is_err(), "{layout}");
    }
}
