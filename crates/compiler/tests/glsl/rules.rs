//! What the checker refuses, and what differs between versions, stages and extensions.

use relicgl_compiler::ShaderKind::{Fragment, Vertex};

use crate::{assert_refused, compile, link};

#[test]
fn wrong_statements_are_refused_with_their_cause() {
    for (body, cause) in [
        ("int x = 1.0;", "must be `int`, not `float`"),
        ("vec3 x = vec3(1) + vec2(1);", "cannot apply `+` to `vec3` and `vec2`"),
        ("mat2x3(1) * mat2x3(1);", "cannot apply `*`"),
        ("vec2(1) < vec2(2);", "cannot apply `<`"),
        ("true + true;", "cannot apply `+`"),
        ("int x = 5 % 2;", "`%` is reserved"),
        ("int switch;", "reserved word"),
        ("int x = 09;", "not a valid number"),
        ("if (1) {}", "a condition must be `bool`"),
        ("vec2 v; v.z;", "not a swizzle"),
        ("vec4 v; v.xg;", "not a swizzle"),
        ("vec2 v; v.xx = v;", "repeats a component"),
        ("vec2 v; v[2];", "out of range"),
        ("float a[2]; a[-1];", "out of range"),
        ("float a[]; int i; a[i];", "needs a constant index"),
        ("float a[]; a[3]; float a[2];", "already indexed"),
        ("int n = 2; float a[n];", "constant expression"),
        ("float a[0];", "must be positive"),
        ("const int c = 1; c++;", "a constant"),
        ("int x; x++ = 1;", "cannot assign"),
        ("gl_Vertex = vec4(0);", "an input"),
        ("vec3(1, 2);", "needs 3 components"),
        ("vec2(1, 2, 3);", "too many arguments"),
        ("int x; int x;", "already declared"),
        ("{ int x; } x;", "not declared"),
        ("int gl_mine;", "reserved"),
        ("sampler2D s;", "only be uniforms"),
        ("uniform int u;", "outside functions"),
        ("break;", "inside a loop"),
        ("discard;", "only for fragment"),
        ("dFdx(1.0);", "only for fragment"),
        ("return 1;", "cannot return a value"),
        ("sin(true);", "no function matches `sin(bool)`"),
        ("main() + 1;", "no value"),
        ("gl_TexCoord[8];", "out of range"),
    ] {
        assert_refused(compile(Vertex, &format!("#version 120\nvoid main() {{ {body} }}")), cause);
    }
}

#[test]
fn wrong_declarations_are_refused_with_their_cause() {
    for (source, cause) in [
        ("attribute int a;", "cannot be `int`"),
        ("attribute vec4 a[2];", "cannot be `vec4[2]`"),
        ("varying bool b;", "cannot be `bool`"),
        ("varying float f = 1.0;", "cannot be initialized"),
        ("const float c;", "needs an initializer"),
        ("const float c = noise1(1.0);", "constant expression"),
        ("struct S { int a, a; };", "already declared"),
        ("int main() { return 0; }", "`main` must"),
        ("int f() {}", "never returns"),
        ("float f() { return 1; }", "must be `float`"),
        ("int f(); float f();", "another result type"),
        ("void f() {} void f() {}", "already defined"),
        ("void f(out sampler2D s);", "cannot be `out`"),
        ("void f(out int x); void g() { f(1); }", "a constant"),
        ("void f(int a, float b); void f(float a, int b); void g() { f(1, 1); }", "more than one function"),
        ("float sin(int a, int b); float x = sin(1.0);", "no function matches"),
        ("uniform float u; invariant u;", "cannot be invariant"),
    ] {
        assert_refused(compile(Vertex, &format!("#version 120\n{source}")), cause);
    }
}

#[test]
fn glsl_120_adds_to_110() {
    for source in [
        "float f = 1;",
        "mat2x3 m;",
        "uniform float u = 1.0;",
        "float[2] a;",
        "void f() { float a[2], b[2]; a = b; }",
        "float a[2]; int n = a.length();",
        "mat2 m = mat2(mat3(1.0));",
        "mat2 m = transpose(mat2(1.0));",
        "const float c = abs(-1.0);",
        "invariant varying float v;",
    ] {
        assert!(compile(Vertex, source).is_err(), "{source}");
        compile(Vertex, &format!("#version 120\n{source}")).unwrap();
    }
}

#[test]
fn glsl_120_takes_from_110() {
    for source in
        ["float centroid;", "void f() { void g(); }", "struct A { struct B { int i; } b; };", "int f; void f();"]
    {
        compile(Vertex, source).unwrap();
        assert!(compile(Vertex, &format!("#version 120\n{source}")).is_err(), "{source}");
    }
}

#[test]
fn lookups_depend_on_stage_and_extension() {
    let using = |call: &str| format!("uniform sampler2D s; vec2 c; vec4 f() {{ return {call}; }}");
    assert_refused(compile(Vertex, &using("texture2D(s, c, 1.0)")), "no function matches");
    assert_refused(compile(Fragment, &using("texture2DLod(s, c, 1.0)")), "GL_ARB_shader_texture_lod");
    assert_refused(compile(Vertex, &using("texture2DGradARB(s, c, c, c)")), "GL_ARB_shader_texture_lod");
    let disabled = "#extension GL_ARB_texture_rectangle : disable\nuniform sampler2DRect s;";
    assert_refused(compile(Fragment, disabled), "GL_ARB_texture_rectangle");

    let source = "#extension GL_ARB_shader_texture_lod : require
        uniform sampler1D a; uniform sampler3D b; uniform samplerCube c; uniform sampler2DRectShadow d;
        void main() {
            vec4 p = gl_TexCoord[0];
            if (fwidth(p.x) > 0.5) discard;
            gl_FragColor = texture1DProj(a, p.xy, 1.0) + texture3DProjLod(b, p, 1.0)
                + textureCubeGradARB(c, p.xyz, p.xyz, p.xyz) + shadow2DRectProjGradARB(d, p, p.xy, p.xy);
        }";
    assert_eq!(link(&[], &[source], &[]).unwrap().fragment.unwrap().interface().samplers.len(), 4);
}

#[test]
fn a_shader_writes_one_kind_of_colour() {
    let both = "void main() { gl_FragColor = vec4(0); if (false) gl_FragData[0] = vec4(0); }";
    assert_refused(compile(Fragment, both), "both");
    assert_refused(compile(Fragment, "void main() { gl_FragData[gl_MaxDrawBuffers] = vec4(0); }"), "out of range");
}
