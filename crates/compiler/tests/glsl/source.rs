//! Source text as people save it, and the preprocessor.

use relicgl_compiler::glsl::{self, Limits, ShaderKind};

use crate::{assert_refused, compile, position};

fn compile_bytes(sources: &[&[u8]]) -> Result<(), String> {
    glsl::compile(ShaderKind::Vertex, sources, &Limits::default()).map(drop).map_err(|log| log.to_string())
}

#[track_caller]
fn check(directives: &str, value: &str, expected: f32) {
    assert_eq!(position(&format!("{directives}\nvoid main() {{ gl_Position = vec4({value}); }}")), [expected; 4]);
}

#[test]
fn every_kind_of_line_end_counts_once() {
    for end in ["\n", "\r", "\r\n", "\n\r"] {
        let source = ["#version 120", "// a", "/* b", "*/", "int x = y;"].join(end);
        assert_eq!(compile_bytes(&[source.as_bytes()]), Err("0:5: error: `y` is not declared\n".into()));
    }
}

#[test]
fn marks_encodings_and_terminators_are_taken() {
    assert_eq!(compile_bytes(&[b"\xEF\xBB\xBF#version 120\n// caf\xE9\n/* \xC3\xA9 */ void main() {} // end"]), Ok(()));
    assert_eq!(compile_bytes(&[b"void ma", b"", b"in() {\0", b"}\0\0"]), Ok(()));
    assert_refused(compile_bytes(&[b"\nvoid main() {\0}"]), "0:2: warning: a NUL byte");
    assert_refused(compile_bytes(&[b"int caf\xE9;"]), "found `\\xE9`");
    assert_refused(compile_bytes(&[b"\xFF\xFEv\0o\0"]), "UTF-16");
    assert_refused(compile_bytes(&[b"\xFE\xFF\0v\0o"]), "UTF-16");
}

#[test]
fn a_log_names_the_string_and_its_line() {
    assert_refused(compile_bytes(&[b"\n\n", b"\nint x = y;"]), "1:2: error");
    assert_refused(compile_bytes(&[b"#line 40 7\nint x = y;"]), "7:41: error");
    assert_refused(compile_bytes(&[b"#define Y y\n\nint x = Y;"]), "0:3: error");
}

#[test]
fn macros_expand_as_in_c() {
    check("#define A B\n#define B 2", "A", 2.0);
    check("const int x = 3;\n#define x (x + 1)\n#define ID(a) a", "ID(ID(x))", 4.0);
    check("#define F(a, b) a * b\n#define G F", "G\n((1, 2),\n#if 1\n3\n#endif\n)", 6.0);
    check("#define F(a) a\nconst int F = 5;", "F", 5.0);
    check("#define CAT(a, b, c) a ## b ## c\n#define N 9\nconst int N1 = 7;", "CAT(1, , 2) + CAT(, N, 1)", 19.0);
    check("#define LONG 1 + \\\n 2\n// no continuation \\\n#define NONE()", "LONG NONE()", 3.0);
    check("#version 120\n", "__VERSION__ + __LINE__ + __FILE__ + GL_ARB_draw_buffers", 124.0);
}

#[test]
fn conditions_are_integer_expressions() {
    for condition in
        ["1 + 2 * 3 == 7", "(1 << 4 | 3) == 023", "!UNKNOWN", "defined A && !defined(B)", "1 || 1 / 0", "~0 < 0", "A"]
    {
        check(&format!("#define A defined(A)\n#if {condition}\n#define R 1\n#else\n#define R 0\n#endif"), "R", 1.0);
    }
    check("#if 0\na / b /* c\n#endif */ d \\\n#endif\ne // /*\n/**/ #else\n#define R 3\n#endif", "R", 3.0);
    check("#if 0\n#if garbage (\n#else\n'@\n#endif\n#elif 1\n#define R 2\n#elif 1 / 0\n#endif", "R", 2.0);
}

#[test]
fn wrong_directives_are_refused() {
    for (source, cause) in [
        ("#version 130", "not supported"),
        ("int x;\n#version 120", "must come before"),
        ("#if 1", "no `#endif`"),
        ("#endif", "no `#if`"),
        ("#if 1\n#else\n#else\n#endif", "follows `#else`"),
        ("#if 1 % 0\n#endif", "division by zero"),
        ("#define A 1\n#define A 2", "already defined"),
        ("#define GL_MINE", "reserved"),
        ("#define F(a) a\nF(1, 2)", "takes 1 arguments"),
        ("#define F(a) a\nF(1", "never ends"),
        ("#extension GL_EXT_gpu_shader4 : require", "not supported"),
        ("#extension all : enable", "all extensions"),
        ("#error no  way", "#error no way"),
        ("#include <x>", "not a directive"),
        ("/* open", "never ends"),
    ] {
        assert_refused(compile(ShaderKind::Vertex, source), cause);
    }
}

#[test]
fn what_has_no_effect_is_warned_of() {
    let source = "#version 120\n#extension GL_X : enable\nint x = 99999999999;";
    let shader = compile(ShaderKind::Vertex, source).unwrap();
    let lines: Vec<_> = shader.warnings().as_str().lines().collect();
    assert!(
        lines[0].starts_with("0:2: warning: the extension `GL_X`")
            && lines[1].starts_with("0:3: warning: `99999999999`")
    );
}
