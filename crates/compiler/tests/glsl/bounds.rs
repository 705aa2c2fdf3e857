//! Large and deep shaders: within the stated limits they work, and beyond them they fail cleanly, on a small stack.

use relicgl_compiler::ShaderKind;
use relicgl_compiler::glsl::Program;

use crate::{assert_refused, compile, link_shaders, outputs, translate};

fn on_stack<T: Send>(bytes: usize, work: impl FnOnce() -> T + Send) -> T {
    std::thread::scope(|scope| {
        std::thread::Builder::new().stack_size(bytes).spawn_scoped(scope, work).unwrap().join().unwrap()
    })
}

const SMALL_STACK: usize = 256 << 10;

fn build(globals: &str, body: &str) -> Result<Program, String> {
    let source = format!("{globals}\nvoid main() {{ float x = gl_Vertex.y; {body}\n gl_Position = vec4(x); }}");
    on_stack(SMALL_STACK, || link_shaders(&[compile(ShaderKind::Vertex, &source)?], &[]))
}

/// `x` starts as 1.
#[track_caller]
fn check(globals: &str, body: &str, expected: f32) {
    let program = build(globals, body).unwrap();
    let mut host = crate::host::parse(program.vertex.as_ref().unwrap());
    on_stack(SMALL_STACK, || program.vertex.as_ref().unwrap().lower(&mut host)).unwrap();
    assert_eq!(on_stack(SMALL_STACK, || outputs(&program))[0], [expected; 4]);
    // naga's own frames are large when it is not optimised.
    on_stack(64 << 20, || translate(&program));
}

fn nested(open: &str, inner: &str, close: &str, depth: usize) -> String {
    format!("{}{inner}{}", open.repeat(depth), close.repeat(depth))
}

fn numbered(count: usize, line: impl Fn(usize) -> String) -> String {
    (1..=count).map(line).collect()
}

#[test]
fn long_chains_cost_no_depth() {
    check("", &format!("x = x{};", " + x".repeat(5000)), 5001.0);
    check("", &format!("{} x = 0.0;", numbered(500, |n| format!("if (x * 400.0 == {n}.0) x = {n}.0; else "))), 400.0);
    check("", &format!("x = {} 0.0;", numbered(500, |n| format!("x * 400.0 == {n}.0 ? {n}.0 : "))), 400.0);
    check(&format!("#define M0 2.0\n{}", numbered(5000, |n| format!("#define M{n} M{}\n", n - 1))), "x = M5000;", 2.0);
}

#[test]
fn nesting_up_to_the_limits_works() {
    check("", &nested("if (x > 0.0) {", "x++;", "}", 63), 2.0);
    check("", &nested("for (int i = 0; i < 1; i++)", "x++;", "", 62), 2.0);
    check("", &nested("do ", "x++;", "while (false);", 63), 2.0);
    check("", &format!("x = {};", nested("abs(", "-x", ")", 1000)), 1.0);
    check("#define F(a) a", &format!("x = {};", nested("F(", "2.0", ")", 64)), 2.0);
    check(&format!("#if {}\n#endif", nested("(", "1", ")", 120)), "", 1.0);
    check(
        &format!(
            "float f0() {{ return 2.0; }}{}",
            numbered(120, |n| format!("float f{n}() {{ return f{}(); }}", n - 1))
        ),
        "x = f120();",
        2.0,
    );
    let structs = format!("struct S0 {{ mat2 m; }};{}", numbered(12, |n| format!("struct S{n} {{ S{} s; }};", n - 1)));
    check(&format!("{structs} uniform S12 u;"), "S12 s = u; x = float(s == u);", 1.0);
}

#[test]
fn deeper_nesting_is_refused() {
    let deep = 20_000;
    for body in [
        nested("{", "", "}", deep),
        nested("if (true)", ";", "", deep),
        nested("(", "x", ")", deep) + ";",
        nested("- ", "x;", "", deep),
        nested("x = ", "x;", "", deep),
        nested("x++ > 0.0 && (", "true", ")", 100) + ";",
        nested("struct {", "int i;", "} s;", deep),
        format!("\n#if {}\n#endif\n", nested("(", "1", ")", deep)),
        format!("\n#define F(a) a\n{}", nested("F(", "", ")", 100)),
    ] {
        assert_refused(build("", &body), "nest");
    }
    assert_refused(
        build(&format!("struct S0 {{ int i; }};{}", numbered(99, |n| format!("struct S{n} {{ S{} s; }};", n - 1))), ""),
        "nest",
    );
    assert_refused(
        build(&format!("void f0() {{}}{}", numbered(5000, |n| format!("void f{n}() {{ f{}(); }}", n - 1))), "f5000();"),
        "nest",
    );
}

#[test]
fn small_sources_cannot_ask_for_huge_work() {
    let doubling = |line: fn(usize, usize) -> String| numbered(60, |n| line(n, n - 1));
    assert_refused(
        build(&format!("#define M0\n{}", doubling(|n, m| format!("#define M{n} M{m} M{m}\n"))), "M60"),
        "macros expand",
    );
    assert_refused(
        build(&format!("void f0() {{}}{}", doubling(|n, m| format!("void f{n}() {{ f{m}(); f{m}(); }}"))), "f60();"),
        "inlined",
    );
    assert_refused(
        build(&format!("struct S0 {{ int i; }};{}", doubling(|n, m| format!("struct S{n} {{ S{m} a, b; }};"))), ""),
        "fields",
    );
    assert_refused(build("mat4 a[2147483647];", ""), "scalars");
    assert_refused(build("float a[];", "a[2147483647] = x;"), "out of range");
    assert_refused(build("#version 120\nfloat a[60000];", &"a == a;".repeat(1000)), "too large");
    assert_refused(build("", &numbered(9, |n| format!("float a{n}[60000]; x += a{n}[int(x)];"))), "hold more than");
    assert_refused(build(&" ".repeat(5 << 20), ""), "longer than");
}

#[test]
fn no_prefix_of_a_shader_panics() {
    let source = "#version 120\n#define F(a, b) a ## b\n#if defined(F) && (1 << 2)\nstruct S { vec2 v[2]; };\n#endif\n
        invariant varying vec4 c; float[2] f(const in S s, out int i) { return float[](s.v[i = 0].x, 1e-1f); }
        void main() { for (int i; bool b = i < F(1, 0); ++i) do c = b ? c.wzyx : -c; while (!b); /* end */ }";
    let accepted = (0..=source.len()).filter(|&end| compile(ShaderKind::Vertex, &source[..end]).is_ok());
    assert_eq!(accepted.max(), Some(source.len()));
}
