//! Shaders that only a vendor's compiler took. Each is refused under strict rules, and otherwise warned of and given
//! the meaning that it had there.

use relicgl_compiler::Rules::{Strict, Tolerant};
use relicgl_compiler::ShaderKind::{self, Fragment, Vertex};
use relicgl_compiler::glsl::Program;
use relicgl_compiler::slot::varying;

use crate::{assert_refused, compile_under, digests, link, link_under, outputs, position, translate};

/// Of a shader that must be refused or warned of.
#[track_caller]
fn tolerated(kind: ShaderKind, source: &str) -> Program {
    assert!(compile_under(Strict, kind, source).is_err(), "strict rules accept: {source}");
    let shader = compile_under(Tolerant, kind, source).unwrap_or_else(|log| panic!("{log}{source}"));
    assert!(shader.warnings().as_str().contains("(tolerated)"), "no warning: {source}");
    crate::link_shaders(&[shader], &[]).inspect(translate).unwrap_or_else(|log| panic!("{log}{source}"))
}

/// The body sets `r`. It runs with `v` = (0, 1, 2, 3) as a constant, which is folded, and again as an attribute.
#[track_caller]
fn check(globals: &str, body: &str, expected: [f32; 4]) {
    for v in ["const vec4 v = vec4(0, 1, 2, 3);", "vec4 v = gl_Vertex;"] {
        let source = format!("{globals}\nvoid main() {{ {v} vec4 r = vec4(0); {body} gl_Position = r; }}");
        let found = outputs(&tolerated(Vertex, &source))[varying::POSITION];
        let is_close = |(found, expected): (f32, f32)| (found - expected).abs() < 1e-4;
        assert!(found.into_iter().zip(expected).all(is_close), "{found:?} is not {expected:?}: {source}");
    }
}

#[track_caller]
fn check_values(cases: &[(&str, [f32; 4])]) {
    for (components, expected) in cases {
        check("", &format!("r = vec4({components});"), *expected);
    }
}

/// The old fragment shader comes to the same code as the valid one.
#[track_caller]
fn check_meant(old: &str, meant: &str) {
    assert_eq!(digests(&tolerated(Fragment, old)), digests(&link(&[], &[meant], &[]).unwrap()), "{old}");
}

#[test]
fn values_are_converted_wherever_they_are_needed() {
    check("", "float f = 1; int i = 2.9; bool b = v.y; r = vec4(f, i, b, 0);", [1., 2., 1., 0.]);
    check("", "r = v.z;", [2.; 4]);
    check("", "vec2 a = v.wzyx; float f = v.zy; r = vec4(a, f, 0);", [3., 2., 2., 0.]);
    check("", "mat2 m = mat3(v.xyz, v.yzw, v.www); r = vec4(m[0], m[1]);", [0., 1., 1., 2.]);
    check("", "int i = 5; i *= 0.5; r.xy += v.zwww; r.z = i; r.w = true;", [2., 3., 2., 1.]);
    check("", "r = vec4(v[v.z]);", [2.; 4]);
    check("float f() { return 1; } vec2 g(vec4 v) { return v; }", "r = vec4(f(), g(v.wzyx), 0);", [1., 3., 2., 0.]);
    check("#version 120\nfloat f() { return 1; }", "r.x = f();", [1., 0., 0., 0.]);
    check("struct S { float f; vec2 v; };", "S s = S(1, v.w); r = vec4(s.f, s.v, 0);", [1., 3., 3., 0.]);
    check("", "if (v.y) r.x++; for (int i = 2; i; i--) r.y++; r.z = v.x ? 5 : 6.5; r.w = !v.x;", [1., 2., 6.5, 1.]);
}

#[test]
fn a_converted_condition_still_guards_its_side_effects() {
    check("", "v.x && r.x++; v.y && r.y++; v.y || r.z++; v.y ? r.w++ : r.x++;", [0., 1., 0., 1.]);
}

#[test]
fn operands_meet_as_in_cg() {
    check_values(&[
        ("v * 2 - 1", [-1., 1., 3., 5.]),
        ("v + v.zw, 1 / 2, 1 / v.z", [2., 4., 0., 0.5]),
        ("(v.y > 0) * 3.0, true + true, -(v.y == 1), v.y ^^ 0", [3., 2., -1., 1.]),
        ("v > 1.5", [0., 0., 1., 1.]),
        ("v.yy == 1.0, v.xy != 0, v.yzw == v.yz, 0", [1., 1., 1., 0.]),
        ("v > 0.5 && !(v > 2.5)", [0., 1., 1., 0.]),
        ("v < 1.5 ? v + 5.0 : 9", [5., 6., 9., 9.]),
        ("mat2(1, 2, 3, 4) * v, v.yzw * mat2(1)", [3., 4., 1., 2.]),
        ("mat2(v) * 2", [0., 2., 4., 6.]),
        ("v.w.xxx, v.length()", [3., 3., 3., 4.]),
    ]);
}

#[test]
fn the_reserved_operators_work_as_in_c() {
    let n = "int n = int(v.w) * 4 + 1;";
    check("", &format!("{n} r = vec4(n % 5, -n % 5, 5.5 % v.z, n % 0);"), [3., -3., 1.5, 13.]);
    check("", &format!("{n} r = vec4(n & 6, n | 6, n ^ 6, ~n);"), [4., 15., 11., -14.]);
    check("", &format!("{n} r = vec4(n << 2, -n >> 1, n << 33, 1 | 2 ^ 3 & 1 << 1 + 1);"), [52., -7., 26., 3.]);
    check("", "ivec4 i = ivec4(v); i <<= 1; i |= 1; i %= 4; r = vec4(i);", [1., 3., 1., 3.]);
}

#[test]
fn the_nearest_overload_is_called() {
    check_values(&[
        ("max(0, v - 1.0)", [0., 0., 1., 2.]),
        ("pow(v + 1.0, 2)", [1., 4., 9., 16.]),
        ("mix(0.0, 2.0, v)", [0., 2., 4., 6.]),
        ("mix(v, v * 3.0, v.yyy), dot(v, v.yyy)", [0., 3., 6., 3.]),
        ("clamp(v, 1, 2)", [1., 1., 2., 2.]),
        ("cross(v, v.yxxx), any(v)", [0., 2., -1., 1.]),
    ]);
    let overloads = "float f(float x) { return 1.0; } float f(vec2 x) { return 2.0; } float f(vec3 x) { return 3.0; }";
    check(overloads, "r = vec4(f(1), f(ivec2(1)), f(v), f(true));", [1., 2., 3., 1.]);
    check(
        "void f(inout float x, out vec4 y) { y = vec4(x *= 1.5); }",
        "int i = 3; f(i, r.xy); r.z = float(i);",
        [4.5, 4.5, 4., 0.],
    );
    check("float pow(float x, int n) { return pow(x, float(n)); }", "r.x = pow(v.w, 2);", [9., 0., 0., 0.]);
    check("float saturate(float x) { return 7.0; }", "r = vec4(saturate(v.xyz), saturate(v.x));", [0., 1., 1., 7.]);
    check("#version 120\n", "float length = 1.0; r.x = length(v.xw) + length;", [4., 0., 0., 0.]);
}

#[test]
fn glsl_110_has_what_120_added() {
    check(
        "uniform float u = 2.0; const float c = sqrt(9.0); float t[int(c)];",
        "t[2] = c; r.xy = vec2(u, t[2]);",
        [2., 3., 0., 0.],
    );
    check("", "float a[] = float[](v.y, v.z), b[2]; b = a; r = vec4(b[1], a.length(), a == b, 0);", [2., 2., 1., 0.]);
    check(
        "invariant gl_Position; centroid varying float c;",
        "r = vec4(transpose(mat2(mat2x3(v, v.xy))));",
        [0., 3., 1., 0.],
    );
    check(
        "#version 120\nstruct A { struct B { float f; } b; }; float f() { return 2.0; }",
        "float f(); r.x = f();",
        [2., 0., 0., 0.],
    );
}

#[test]
fn cg_has_types_casts_and_lists() {
    check("", "half2 a = v.yz; fixed b = 0.5h; int2 c = int2(v.w); r = float4(a, b, c.y);", [1., 2., 0.5, 3.]);
    check("", "r = vec4((vec2)v.wzyx, (int)-2.5 * 2, (half)v.w / 2.0);", [3., 2., -4., 1.5]);
    check("", "r = vec4(1f, 2u, 0.5x, 1.5LF);", [1., 2., 0.5, 1.5]);
    let lists = "struct S { float f; vec2 v; }; const S s[] = { { 1, { 2, 3 } }, { 4, vec2(5) }, };";
    check(lists, "struct S t = s[1]; vec2 a = { v.y, t.v.x }; r = vec4(s[0].v, a);", [2., 3., 1., 5.]);
    check(
        "static const float c = 2.0; inline const float f(uniform float x, in const float y) { return x * y; }",
        "r.x = f(c, v.w);",
        [6., 0., 0., 0.],
    );
}

#[test]
fn cg_writes_matrices_by_rows() {
    check("", "r = vec4(mul(float2x3(1, 2, 3, 4, 5, 6), v.yzw), mul(v.xy, half2x2(v.xy, v.zw)));", [14., 32., 2., 3.]);
    check("", "float2x2 m = { 1, 2, 3, 4 }; r = vec4(mul(m, v.xy), mul(mat2(1, 2, 3, 4), v.xy));", [2., 4., 3., 4.]);
    check("", "r = vec4(mul((float2x2)mat3(v.xyz, v.yzw, v.xxx), v.xy), mul(v, v), mul(2.0, v.w));", [1., 2., 14., 6.]);
}

#[test]
fn the_functions_of_cg_and_later_glsl_are_there() {
    check_values(&[
        ("saturate(v - 0.5)", [0., 0.5, 1., 1.]),
        (
            "lerp(1.0, 3.0, v.y / 4.0), frac(v.w / 4.0), rsqrt(v.z * 2.0), atan2(v.y, v.x)",
            [1.5, 0.75, 0.5, 1f32.atan2(0.)],
        ),
        ("fmod(-v.w, 2.0), trunc(-v.w / 2.0), round(v.w * 0.9), log10(v.y * 1000.0)", [-1., -1., 3., 3.]),
        ("sinh(v.y), cosh(v.y), tanh(v.y), tanh(v.y * 500.0)", [1f32.sinh(), 1f32.cosh(), 1f32.tanh(), 1.]),
        ("isnan(v.x / v.x), isinf(v.y / v.x), isfinite(v.y), ldexp(v.w, 2.0)", [1., 1., 1., 12.]),
        ("lit(v.y / 2.0, 0.5, v.z)", [1., 0.5, 0.25, 1.]),
        ("inverse(mat2(v))", [-1.5, 0.5, 1., 0.]),
        ("determinant(mat3(v.yzw, v.xyz, v.wxy)), 0, 0, 0", [4., 0., 0., 0.]),
    ]);
    check("", "mat4 m = mat4(v.yzwx, v.xyzw, v.wxxy, v.zzyx); r = inverse(m) * (m * v);", [0., 1., 2., 3.]);
    check("", "sincos(v.y, r.x, r.y); float f = modf(-v.w / 2.0, r.z); r.w = f;", [1f32.sin(), 1f32.cos(), -1., -0.5]);
    check_meant("void main() { clip(gl_Color.a); }", "void main() { if (gl_Color.a < 0.0) discard; }");
}

#[test]
fn lookups_have_their_other_names() {
    let shader = |value| {
        format!(
            "uniform sampler2D s; uniform samplerCube c; uniform sampler2DRect r; uniform sampler2DShadow d;
            void main() {{ vec4 p = gl_Color; gl_FragColor = {value}; }}"
        )
    };
    for (old, meant) in [
        ("texture2D(s, p)", "texture2D(s, p.xy)"),
        ("tex2D(s, p.xy)", "texture2D(s, p.xy)"),
        ("texture(c, p.xyz, 1.0)", "textureCube(c, p.xyz, 1.0)"),
        ("h4texCUBE(c, p.xyz)", "textureCube(c, p.xyz)"),
        ("tex2Dproj(d, p)", "shadow2DProj(d, p)"),
        ("vec4(textureProj(d, p))", "vec4(shadow2DProj(d, p).x)"),
        ("texRECT(r, p.xy)", "texture2DRect(r, p.xy)"),
        ("textureRect(r, p.xy)", "texture2DRect(r, p.xy)"),
        ("texture2DLod(s, p.xy, 2.0)", "texture2DLod(s, p.xy, 2.0)"),
        ("textureLod(s, p.xy, 2.0)", "texture2DLod(s, p.xy, 2.0)"),
        ("tex2Dlod(s, vec4(0.5, 0.25, 0, 2))", "texture2DLod(s, vec2(0.5, 0.25), 2.0)"),
        ("tex2Dbias(s, vec4(0.5, 0.25, 0, 2))", "texture2D(s, vec2(0.5, 0.25), 2.0)"),
        ("tex2D(s, p.xy, p.zw, p.yx)", "texture2DGradARB(s, p.xy, p.zw, p.yx)"),
        ("texture2DGradEXT(s, p.xy, p.zw, p.yx)", "texture2DGradARB(s, p.xy, p.zw, p.yx)"),
    ] {
        check_meant(&shader(old), &format!("#extension GL_ARB_shader_texture_lod : enable\n{}", shader(meant)));
    }
    // A lookup gives its coordinates, and last the slot of its sampler.
    check(
        "sampler2D a, b;",
        "sampler2D s = v.y > 0.0 ? b : a; r = texture2D(s, v.zw, 1.0) + texture2D(a, v.xx);",
        [2., 3., 0., 1.],
    );
}

#[test]
fn precision_words_and_glsl_es_are_taken() {
    let meant = "uniform vec4 u; void main() { gl_FragColor = u; gl_FragDepth = 256.0; }";
    let old = "precision highp float; struct S { lowp float f; }; mediump vec4 f(const in highp vec4 v);
        uniform lowp vec4 u; void main() { gl_FragColor = u; gl_FragDepth = 256.0; }";
    check_meant(old, meant);
    check_meant(&format!("#version 120\n{old}"), meant);
    let embedded = "#version 100\n#extension GL_EXT_frag_depth : require
        #if defined GL_ES && __VERSION__ == 100\nprecision mediump float; uniform vec4 u;\n#endif
        void main() { gl_FragColor = u; gl_FragDepthEXT = float(gl_MaxFragmentUniformVectors / 4); }";
    check_meant(embedded, meant);
}

#[test]
fn a_shader_keeps_its_own_names() {
    let own = "struct lowp { float highp; }; struct float2 { float x; }; float lerp(float x) { return x + 1.0; }
        float saturate(float x) { return 9.0; } float mul(float a, float b) { return a + b; }
        void main() {
            lowp precision = lowp(2.0); float2 f = float2(3.0); float half3 = 4.0, invariant = 0.0, mat2x2 = 0.0;
            gl_Position = vec4(lerp(precision.highp), saturate(f.x), (half3) - 1.0, mul(invariant, mat2x2 + 5.0));
        }";
    assert_eq!(position(own), [3., 9., 3., 5.]);
    let beside_a_fault = own.replace("lowp(2.0)", "lowp(2)");
    assert_eq!(outputs(&tolerated(Vertex, &beside_a_fault))[0], [3., 9., 3., 5.]);
    check(
        "float input = 1.0, gl_Mine = 2.0;",
        "vec2 half = v.zw; r = vec4((half) - 1.0, input, gl_Mine);",
        [1., 2., 1., 2.],
    );
}

#[test]
fn directives_and_bytes_may_be_untidy() {
    for (directives, value) in [
        ("#define A 1\n#version 120\n#version 110\n", "__VERSION__ / 60"),
        ("#version 120 compatibility;\n#extension GL_ARB_draw_buffers : enable;", "2"),
        ("#extension GL_ARB_texture_rectangle\n#extension GL_ATI_draw_buffers : require\n#extension all : enable", "2"),
        ("#define A 1\n#define A 2", "A"),
        ("#define GL_MINE 2\n#undef GL_OTHER", "GL_MINE"),
        ("#define A 2\n#ifdef A junk\n#endif\n#endif\n#warning late\n#line 3 \"a.glsl\"", "A"),
        ("#define PART(v, c) v.##c\n#define TEXT(x) #x", "PART(v, z)"),
        ("\u{feff}\u{feff}#define\u{a0}A\u{a0}(2)\n\x1a", "A\u{a0}"),
        ("#if 1", "2"),
    ] {
        check(directives, &format!("r = vec4({value});"), [2.; 4]);
    }
    check_meant("void main() { gl_FragColor = vec4(1); } /* the end", "void main() { gl_FragColor = vec4(1); }");
}

#[test]
fn declarations_and_statements_may_be_loose() {
    check("", "float w = v.w; const float c = w; r.x = c;", [3., 0., 0., 0.]);
    check(
        "float f(float x, int) { float x = x + 1.0; return x; }",
        "for (int i = 0; i < 2; i++) { float i = f(v.y, 0); r.x += i; }",
        [4., 0., 0., 0.],
    );
    check("float f() {} float g() { return; } void k() {} void h() { return k(); }", "f(); g(); h();", [0.; 4]);
    check(
        "attribute vec4 gl_Vertex; uniform mat4 gl_ModelViewMatrix; uniform int u; uniform int u;",
        "r = gl_ModelViewMatrix[0];",
        [1., 2., 3., 4.],
    );
    check("", "for (int i = 0; i < 3; i++) gl_TexCoord[i] = v * float(i); r = gl_TexCoord[2];", [0., 2., 4., 6.]);
    check(
        "uniform vec2 u = vec2(5, 6); attribute vec2 a;",
        "u.x += 1.0; a.y *= 3.0; r = vec4(u, a);",
        [6., 6., 0., 3.],
    );
    let cases = "for (int i = 0; i < 4; i++) {
            switch (i) { case 0: r[i] += 1.0; default: r[i] += 2.0; break; case 2: continue; case 3: r[i] += 8.0; }
            r[i] += 16.0;
        }";
    check("", cases, [19., 18., 0., 24.]);
}

#[test]
fn colours_may_be_written_in_either_way() {
    let meant = "void main() { gl_FragData[0] = vec4(1); gl_FragData[1] = vec4(0, 0, 0, 1); }";
    check_meant("void main() { gl_FragColor = vec4(1); gl_FragData[1] = vec4(0, 0, 0, 1); }", meant);
    let own = tolerated(Fragment, "out vec4 a; varying out vec3 b[2]; void main() { a = vec4(1); b[1] = vec3(1); }");
    assert_eq!(own.fragment.unwrap().interface().outputs, 0b101);
}

#[test]
fn stages_may_disagree_where_it_does_no_harm() {
    let fragment = "varying vec3 c; uniform int u; void main() { gl_FragColor = vec4(c, u); }";
    for (declared, body, passed) in [
        ("", "gl_Position = gl_Vertex;", [0.; 4]),
        ("varying vec3 c;", "gl_Position = gl_Vertex;", [0.; 4]),
        ("varying vec3 c;", "c = vec3(1);", [1., 1., 1., 0.]),
        ("varying vec4 c;", "gl_Position = c = gl_Vertex;", [0., 1., 2., 0.]),
        ("varying vec3 c; uniform float u;", "gl_Position.xyz = c = vec3(2);", [2., 2., 2., 0.]),
        ("#version 120\ninvariant varying vec3 c;", "gl_Position.xyz = c = vec3(2);", [2., 2., 2., 0.]),
    ] {
        let vertex = format!("{declared} void main() {{ {body} }}");
        assert!(link(&[&vertex], &[fragment], &[]).is_err(), "{vertex}");
        let program = link_under(Tolerant, &[&vertex], &[fragment], &[]).inspect(translate).unwrap();
        assert!(program.warnings.as_str().starts_with("warning: "), "{vertex}");
        assert_eq!(outputs(&program)[varying::USER], passed, "{vertex}");
    }
}

#[test]
fn any_plain_type_passes_between_the_stages() {
    let declared = "struct S { bool b; vec2 v; };";
    let vertex = format!(
        "{declared} in ivec2 a; out S s; out int i; void main() {{ s = S(true, a); i = 7; gl_Position = vec4(0); }}"
    );
    let fragment = format!("{declared} smooth in S s; in int i; void main() {{ gl_FragColor = vec4(s.b, s.v, i); }}");
    let program = link_under(Tolerant, &[&vertex], &[&fragment], &[]).inspect(translate).unwrap();
    assert_eq!(outputs(&program)[varying::USER], [1., 0., 1., 7.]);
}

#[test]
fn mistakes_that_no_compiler_took_are_still_refused() {
    for (body, cause) in [
        ("vec4 v = vec2(1);", "must be `vec4`, not `vec2`"),
        ("vec3(1, 2);", "needs 3 components"),
        ("mat4(1) * vec3(1);", "cannot apply `*`"),
        ("float f = mat2(1);", "must be `float`"),
        ("colour = 1.0;", "not declared"),
        ("shade(1.0);", "not declared"),
        ("sin(1.0, 2.0);", "no function matches"),
        ("const int c = 1; c = 2;", "a constant"),
        ("int x; int x;", "already declared"),
        ("float a[2]; a[2];", "out of range"),
        ("vec2 v; v.z;", "not a swizzle"),
        ("vec4 gl_FragColor;", "reserved"),
        ("float a[2] = { 1, 2, 3 };", "takes 2 arguments"),
        ("switch (1) { case 1: continue; }", "inside a loop"),
        ("for (;; clip(gl_Color)) {}", "`clip` cannot"),
        ("int x = 1", "expected `;`"),
    ] {
        assert_refused(compile_under(Tolerant, Fragment, &format!("void main() {{ {body} }}")), cause);
    }
    assert_refused(compile_under(Tolerant, Vertex, "#version 130"), "not supported");
    assert_refused(compile_under(Tolerant, Vertex, "#extension GL_EXT_gpu_shader4 : require"), "not supported");
}
