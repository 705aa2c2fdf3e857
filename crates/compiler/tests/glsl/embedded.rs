//! GLSL ES 1.00.

#![cfg(feature = "gl3")]

use super::*;

const VERTEX: &str = "void main() { gl_Position = vec4(0); gl_PointSize = 1.0; }";
const FRAGMENT: &str = "void main() { gl_FragColor = vec4(0); }";

fn build_es(rules: Rules, vertex: &str, fragment: &str) -> Result<Program, String> {
    build(rules, &Limits { es: true, ..Limits::default() }, "", [vertex, "", fragment])
}

#[test]
fn faults_that_desktop_drivers_pass_are_refused_only_by_strict_rules() {
    let uses_f = |output| format!("uniform float f; void main() {{ {output} = vec4(f); }}");
    let cases = [
        (VERTEX.into(), uses_f("gl_FragColor"), "needs a precision"),
        (uses_f("gl_Position"), format!("precision mediump float; {}", uses_f("gl_FragColor")), "another precision"),
        (format!("float f(); lowp float f() {{ return 1.0; }} {VERTEX}"), FRAGMENT.into(), "other precisions"),
        (format!("void f(int a); void f(lowp int a) {{}} {VERTEX}"), FRAGMENT.into(), "other precisions"),
        (format!("void f(); void f(); {VERTEX}"), FRAGMENT.into(), "has a prototype already"),
        (VERTEX.into(), format!("invariant gl_FragCoord; {FRAGMENT}"), "`gl_Position` is not"),
        (VERTEX.into(), format!("invariant gl_PointCoord; {FRAGMENT}"), "`gl_PointSize` is not"),
        (VERTEX.into(), format!("invariant gl_FrontFacing; {FRAGMENT}"), "cannot be invariant"),
    ];
    for (vertex, fragment, cause) in cases {
        assert_refused(build_es(Rules::Strict, &vertex, &fragment), cause);
        build_es(Rules::Tolerant, &vertex, &fragment).expect(cause);
    }
}

#[test]
fn a_default_precision_counts_as_a_written_one() {
    let vertex = "precision lowp int; uniform int i; uniform float unused; invariant gl_Position;
        int f(); lowp int f() { return i; } void main() { gl_Position = vec4(f()); }";
    let fragment = "uniform lowp int i; uniform lowp float unused; invariant gl_FragCoord;
        void main() { gl_FragColor = vec4(i); }";
    build_es(Rules::Strict, vertex, fragment).unwrap();
}

#[test]
fn a_sequence_is_a_constant_expression() {
    let vertex = "uniform float f[(1, 3)]; void main() { gl_Position = vec4(f[2]); }";
    assert_eq!(build_es(Rules::Strict, vertex, FRAGMENT).unwrap().uniforms[0].array_size, Some(3));
}
