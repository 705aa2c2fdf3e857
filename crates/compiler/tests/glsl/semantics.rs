//! What accepted shaders compute.

use crate::position;

/// Runs a GLSL 1.20 `main` in which `v` is (0, 1, 2, 3), `one` is 1 and `two` is 2, none of them constant.
#[track_caller]
fn check(globals: &str, body: &str, result: &str, expected: [f32; 4]) {
    let found = position(&format!(
        "#version 120\n{globals}
        void main() {{ vec4 v = gl_Vertex; int one = int(v.y), two = int(v.z); {body}; gl_Position = vec4({result}); }}"
    ));
    assert!(found.iter().zip(expected).all(|(a, b)| *a == b || (a - b).abs() < 1e-5), "{result} is {found:?}");
}

#[test]
fn operators_bind_as_the_grammar_says() {
    check("", "", "1 + two * 3 - 4 / two, 10 - two - one, -two * -two, 7 / two", [5.0, 7.0, 4.0, 3.0]);
    check("", "", "true || false && false, true ^^ true || true, one < two == true, !true == false", [1.0; 4]);
    check(
        "",
        "int a, b; a = b = two; one > 0 ? a : b = 9",
        "a, b, one > 1 ? 1 : two > 1 ? 2 : 3, (a, 4)",
        [2.0, 2.0, 2.0, 4.0],
    );
}

#[test]
fn operands_and_arguments_are_evaluated_left_to_right_and_once() {
    check("", "int a = 1; int b = a + (a = 5); int c = a++ * 10 + ++a", "a, b, c, 0", [7.0, 6.0, 57.0, 0.0]);
    check("int f(int a, int b) { return a * 10 + b; }", "int r = f(one, ++one)", "r", [12.0; 4]);
    check("void f(inout float x) { x += 10.0; }", "f(v[one++]); v[one++] *= 2.0", "v.xyz, one", [0.0, 11.0, 4.0, 3.0]);
}

#[test]
fn short_circuits_skip_side_effects() {
    let body = "int a = 0, b = 0, c = 0, d = 0; one > 1 && a++ > 0; one > 0 || b++ > 0; one > 0 ? c++ : d++";
    check("", body, "a, b, c, d", [0.0, 0.0, 1.0, 0.0]);
    check("", "bool t = one > 0, f = !t", "t && f, f || t, t && t, f || f", [0.0, 1.0, 1.0, 0.0]);
}

#[test]
fn loops_break_and_continue() {
    let body = "int a = 0, b = 0, c = 0, d = 0;
        for (int i = 0; i < 10; i++) { if (i == two) continue; if (i == 5) break; a += i; }
        do { if (++b < 3) continue; c++; } while (b < 4);
        while (bool more = d < 6) d += two";
    check("", body, "a, b, c, d", [8.0, 4.0, 2.0, 6.0]);
}

#[test]
fn an_else_if_chain_takes_one_arm() {
    let f = "int n = 0;
        int f(int x) { int r; if (n++ >= 0 && x < 1) r = 1; else if (x < 2) r = 2; else if (false) r = 9; else r = 3; return r; }";
    check(f, "", "f(0), f(one), f(two), n", [1.0, 2.0, 3.0, 3.0]);
}

#[test]
fn functions_overload_nest_and_convert() {
    let globals = "float f(float x) { return x + 0.5; } int f(int x) { x *= 2; return x; }
        void g(out int x, in float y) { x = int(y); }";
    check(globals, "float r; g(r, two)", "f(f(one)), f(v.y), r, one", [4.0, 1.5, 2.0, 1.0]);
}

#[test]
fn swizzles_compose_and_can_be_written() {
    check("", "v.wx = v.xw; v.zyx.xy = vec2(7, 8)", "v", [3.0, 8.0, 7.0, 0.0]);
    check("", "v.wzy[two] = 9.0", "v.y, v.zw[one], v.ba.t, (v + 1.0)[two]", [9.0, 3.0, 3.0, 3.0]);
}

#[test]
fn matrices_are_column_major() {
    let m = "mat2x3 m = mat2x3(v, 4, 5)";
    check("", m, "m * vec2(1, 10), m[1][two]", [30.0, 41.0, 52.0, 5.0]);
    check("", m, "vec3(1, 10, 100) * m, transpose(m)[2]", [210.0, 543.0, 2.0, 5.0]);
    check("", m, "transpose(m) * m", [5.0, 14.0, 14.0, 50.0]);
    check("", m, "mat3(m)[2].yz, mat2(m)[1]", [0.0, 1.0, 3.0, 4.0]);
    check("", "mat2 m = -mat2(v) / 2.0 + 1.0; m++", "matrixCompMult(m, mat2(two))", [4.0, 0.0, 0.0, 1.0]);
    check("", "", "outerProduct(v.zw, vec2(1, 10))", [2.0, 3.0, 20.0, 30.0]);
}

#[test]
fn structs_and_arrays_are_values() {
    let globals = "struct S { float a[2]; ivec2 b; };
        const S table[] = S[](S(float[](1, 2), ivec2(3)), S(float[2](4, 5), ivec2(6)));
        S[2] swapped(S s[2]) { return S[](s[1], s[0]); }";
    let result = "table[one].a[one], swapped(table)[one] == table[0], swapped(table) == table, table.length()";
    check(globals, "", result, [5.0, 1.0, 0.0, 2.0]);
}

#[test]
fn dynamic_indices_are_clamped() {
    let globals = "uniform float u[3] = float[](1, 2, 3); uniform float after = 9.0;";
    check(globals, "float a[2] = float[](4, 5)", "u[two + 5], u[-two] * after, a[two], a[-one]", [3.0, 9.0, 5.0, 4.0]);
}

#[test]
fn uniforms_are_found_along_any_path() {
    let globals = "struct S { bool b; mat2 m[2]; int i; };
        uniform S s[2] = S[](S(false, mat2[](mat2(1), mat2(2)), 3), S(true, mat2[](mat2(4), mat2(5, 6, 7, 8)), 9));
        int last(S all[2]) { return all[1].i; }";
    check(globals, "", "s[one].m[one][one][one], s[1].m[1][0].y, s[one].b, last(s)", [8.0, 6.0, 1.0, 9.0]);
    let state = "gl_DepthRange.far, gl_LightSource[two].spotExponent, gl_Fog.end, gl_TextureMatrix[one][two].x";
    check("", "", state, [2.0, 4.0, 3.0, 1.0]);
}

#[test]
fn samplers_pass_through_arrays_structs_and_parameters() {
    let globals = "struct S { float f; sampler2D t; }; uniform S s[2]; uniform sampler2D a[3];
        float slot(sampler2D t) { return texture2D(t, vec2(0)).w; } float inner(S s) { return slot(s.t); }";
    check(globals, "", "slot(a[1]), slot(a[two]), inner(s[0]), inner(s[one])", [5.0, 6.0, 1.0, 3.0]);
}

#[test]
fn lookups_project_and_pick_their_reference() {
    check("uniform sampler2D t;", "", "texture2DProj(t, v.wyz)", [1.5, 0.5, 0.0, 0.0]);
    check("uniform sampler1DShadow t;", "", "shadow1DProjLod(t, v.wxyz, 1.0)", [1.5, 0.0, 0.5, 0.0]);
}

#[test]
fn built_in_functions_agree_whether_folded_or_run() {
    let cases = [
        ("mod(V - 2.5, 2.0)", [1.5, 0.5, 1.5, 0.5]),
        ("clamp(V, 0.5, 2.5)", [0.5, 1.0, 2.0, 2.5]),
        ("step(2.0, V)", [0.0, 0.0, 1.0, 1.0]),
        ("smoothstep(0.0, 4.0, V)", [0.0, 0.15625, 0.5, 0.84375]),
        ("mix(V, vec4(4), 0.25)", [1.0, 1.75, 2.5, 3.25]),
        ("reflect(V, vec4(0, 1, 0, 0))", [0.0, -1.0, 2.0, 3.0]),
        ("refract(vec2(0.6, -0.8), V.xy, 0.5), refract(vec2(0.6, -0.8), V.xy, 2.0)", [0.3, -0.953_939_2, 0.0, 0.0]),
        ("faceforward(V.yz, V.yz, V.yz), faceforward(V.yz, -V.yz, V.yz)", [-1.0, -2.0, 1.0, 2.0]),
        ("length(-V.z), distance(V.xx, vec2(3, 4)), dot(V.z, V.w), normalize(-V.w)", [2.0, 5.0, 6.0, -1.0]),
        (
            "degrees(atan(V.y, -V.y)) / 135.0, sin(radians(90.0 * V.y)), pow(V.z, V.w), fract(-V.y / 4.0)",
            [1.0, 1.0, 8.0, 0.75],
        ),
        ("any(lessThan(V, V)), all(equal(ivec4(V), ivec4(0, 1, 2, 3))), not(bvec2(V))", [0.0, 1.0, 1.0, 0.0]),
    ];
    for (call, expected) in cases {
        check("", "", &call.replace('V', "v"), expected);
        check("const vec4 V = vec4(0, 1, 2, 3);", &format!("const vec4 r = vec4({call})"), "r", expected);
    }
}

#[test]
fn min_of_ints_is_a_float_that_may_still_be_used_as_an_int() {
    check(
        "",
        "int i = min(one, two)",
        "i, min(one, two) / 2, v[max(one, two)], clamp(5, one, two)",
        [1.0, 0.5, 2.0, 2.0],
    );
}

#[test]
fn values_that_wgsl_refuses_as_constants_still_translate() {
    let infinity = f32::INFINITY;
    check("", "", "1.0 / 0.0, -1e39, v.y / 0.0, 0.0 / 0.0 != 0.0", [infinity, -infinity, infinity, 1.0]);
    check("", "ivec2 q = ivec2(two) / ivec2(0, 2)", "q, 1 / 0, -2147483648 / -one < 0", [2.0, 1.0, 1.0, 1.0]);
    check("const mat2 m = mat2(1e39);", "", "m[one], clamp(v.y, 1.0, 0.0), v[(one, 9)]", [0.0, infinity, 0.0, 3.0]);
}

#[test]
fn noise_is_bounded_continuous_and_varied() {
    let body = "float low = 9.0, high = -9.0, sum = 0.0, jump = 0.0;
        for (int i = 0; i < 400; i++) {
            vec2 p = vec2(i, -i) * vec2(0.75, 0.37);
            float n = noise1(p);
            low = min(low, n); high = max(high, n); sum += n; jump = max(jump, abs(noise1(p - 0.001) - n));
        }
        vec4 n = noise4(v + 0.5)";
    check(
        "",
        body,
        "low >= -1.0 && low < -0.6 && high <= 1.0 && high > 0.6, abs(sum) < 40.0, jump < 0.01, n.x != n.y",
        [1.0; 4],
    );
}

#[test]
fn names_that_other_languages_reserve_are_fine() {
    let globals = "struct fn { float let; }; uniform fn var = fn(2.0); float program_main, parameter, float4, __x, _;";
    check(globals, "_ = var.let; float kernel = _, cbuffer = kernel", "cbuffer", [2.0; 4]);
}
