//! Linking, reflection, and the interfaces of linked stages.

use relicgl_compiler::glsl::DataType;
use relicgl_compiler::slot::{attribute, result, varying};
use relicgl_compiler::state::{LightProperty, Matrix, MatrixForm};
use relicgl_compiler::{Dimension, Interface, Numeric, Parameter, StateVar};

use crate::{assert_refused, link, outputs, position};

const MAIN: &str = "void main() { gl_Position = gl_Vertex; }";

fn mask(slots: &[usize]) -> u64 {
    slots.iter().map(|slot| 1 << slot).sum()
}

fn fragment(body: &str) -> Interface {
    let source = format!("uniform int i; void main() {{ {body} }}");
    link(&[], &[&source], &[]).unwrap().fragment.unwrap().interface().clone()
}

#[test]
fn shaders_of_a_stage_share_functions_and_globals() {
    let first = "float g; float h = g + 1.0; float a[]; float f(inout float x);
        void main() { float x = 1.0; float r = f(x); gl_Position = vec4(r, x, h, a[1]); }";
    let second = "float g = 4.0; float a[]; float f(inout float y) { a[3] = a[1] = 7.0; return y++ + g; }";
    for shaders in [[first, second], [second, first]] {
        assert_eq!(outputs(&link(&shaders, &[], &[]).unwrap())[varying::POSITION], [5.0, 2.0, 5.0, 7.0]);
    }
}

#[test]
fn shaders_of_a_stage_must_agree() {
    for (first, second, cause) in [
        ("", MAIN, "defined in two shaders"),
        ("uniform int u;", "uniform float u;", "`int` in one shader"),
        ("uniform int u;", "int u;", "different qualifiers"),
        ("int g = 1;", "int g = 2;", "initializers"),
        ("float a[2];", "float a[]; void f() { a[2] = 1.0; }", "indexes it at 2"),
        ("int f(); int g = f();", "", "never defined"),
        ("void b(); void a() { b(); }", "void a(); void b() { if (false) a(); }", "recursion"),
    ] {
        assert_refused(link(&[&format!("{first}{MAIN}"), second], &[], &[]), cause);
    }
    assert_refused(link(&["void f() {}"], &[], &[]), "no `main`");
    assert_refused(link(&["void main() {}"], &[], &[]), "gl_Position");
}

#[test]
fn the_stages_must_agree() {
    let reads = "varying vec4 v; uniform int u; void main() { gl_FragColor = v; }";
    for (vertex, cause) in [
        ("", "lacks"),
        ("varying vec4 v;", "does not write"),
        ("varying vec3 v;", "`vec3` in the vertex stage"),
        ("uniform bool u;", "`bool` in the vertex stage"),
        ("#version 120\ninvariant varying vec4 v;", "invariant"),
    ] {
        assert_refused(link(&[&format!("{vertex}{MAIN}")], &[reads], &[]), cause);
    }
}

#[test]
fn varyings_that_are_read_are_packed_tightly() {
    let declarations = "varying vec3 a; varying vec4 unread; varying mat2 b; varying float c[2];";
    let vertex = format!(
        "{declarations} void main() {{
            a = vec3(1, 2, 3); unread = vec4(0); b = mat2(4, 5, 6, 7); c[0] = 8.0; c[1] = 9.0; gl_Position = gl_Vertex;
        }}"
    );
    let fragment = format!("{declarations} void main() {{ gl_FragColor = vec4(a, b[0][0] + c[1]); }}");
    let program = link(&[&vertex], &[&fragment], &[]).unwrap();
    let packed = [[1.0, 2.0, 3.0, 4.0], [5.0, 6.0, 7.0, 8.0], [9.0, 0.0, 0.0, 0.0]];
    assert_eq!(outputs(&program)[varying::USER..][..3], packed);
    assert_eq!(program.vertex.unwrap().interface().outputs, 0b111 << varying::USER | 1);
    assert_eq!(program.fragment.unwrap().interface().inputs, 0b111 << varying::USER);
}

#[test]
fn texture_coordinates_count_against_the_varyings() {
    let with = |floats: u32| {
        let vertex = format!("varying float v[{floats}]; void main() {{ v[0] = 1.0; gl_Position = gl_Vertex; }}");
        let fragment = format!("varying float v[{floats}]; void main() {{ gl_FragColor = gl_TexCoord[5] * v[0]; }}");
        link(&[&vertex], &[&fragment], &[])
    };
    with(60).unwrap();
    assert_refused(with(61), "65 floats");
    assert_refused(with(6000), "varyings take");
}

#[test]
fn attributes_take_their_bindings_and_fill_the_gaps() {
    let source = "attribute float a, unused; attribute mat3 m; attribute vec2 bound;
        void main() { gl_Position = ftransform() + vec4(m * gl_Normal, a + bound.x); }";
    let program = link(&[source], &[], &[("bound", 2), ("unused", 1)]).unwrap();
    let found: Vec<_> = program.attributes.iter().map(|attribute| (&*attribute.name, attribute.location)).collect();
    assert_eq!(found, [("a", Some(1)), ("m", Some(3)), ("bound", Some(2)), ("gl_Normal", None), ("gl_Vertex", None)]);
    let generic = mask(&[1, 2, 3, 4, 5].map(attribute::generic));
    assert_eq!(program.vertex.unwrap().interface().inputs, generic | mask(&[attribute::POSITION, attribute::NORMAL]));
    assert_refused(link(&[source], &[], &[("m", 14)]), "`m` does not fit");
    assert_refused(link(&[source], &[], &[("m", u32::MAX)]), "`m` does not fit");
}

#[test]
fn uniforms_are_flattened_into_slots() {
    let vertex = "#version 120
        struct S { mat3x2 m; int i[2]; }; uniform S s[2]; uniform float dead; uniform bvec2 b = bvec2(false, true);
        void main() { float unused = dead; gl_Position = gl_ModelViewMatrix[0] * s[1].i[0]; }";
    let fragment = "#version 120
        struct S { mat3x2 m; int i[2]; }; uniform S s[2]; uniform bvec2 b; uniform samplerCube c;
        void main() { gl_FragColor = textureCube(c, vec3(b, s[0].m[1].x)); }";
    let program = link(&[vertex], &[fragment], &[]).unwrap();
    let found: Vec<_> = program.uniforms.iter().map(|u| (&*u.name, u.ty, u.array_size, u.slot)).collect();
    let matrix = DataType::Matrix { columns: 3, rows: 2 };
    let expected = [
        ("s[0].m", matrix, None, Some(0)),
        ("s[1].i[0]", DataType::Int(1), Some(2), Some(8)),
        ("b", DataType::Bool(2), None, Some(10)),
        ("gl_ModelViewMatrix", DataType::Matrix { columns: 4, rows: 4 }, None, None),
        ("c", DataType::Sampler { dimension: Dimension::Cube, shadow: false, numeric: Numeric::Float }, None, Some(11)),
    ];
    assert_eq!(found, expected);
    assert_eq!(program.storage[10..], [[0, 1, 0, 0], [0; 4]]);
    let column = StateVar::matrix_column(Matrix::ModelView, MatrixForm::Plain, 0);
    assert_eq!(program.vertex.unwrap().interface().parameters, [Parameter::State(column), Parameter::Uniform(8)]);
}

#[test]
fn only_the_parts_of_a_uniform_that_are_read_are_active() {
    let active = |vertex: &str, fragment: &str| {
        let declared = "struct S { vec4 a; vec4 b[4]; }; uniform S s[2]; uniform vec4 v[8]; uniform mat2 m[3];";
        let shader =
            |target, value| format!("{declared} void main() {{ int i = int(gl_Color.x); {target} = {value}; }}");
        let program = link(&[&shader("gl_Position", vertex)], &[&shader("gl_FragColor", fragment)], &[]).unwrap();
        let sizes = program.uniforms.iter().map(|uniform| format!("{}:{}", uniform.name, uniform.active_size));
        sizes.collect::<Vec<_>>().join(" ")
    };
    assert_eq!(active("v[2]", "v[4] + m[1][0].x"), "v[0]:5 m[0]:2");
    assert_eq!(active("v[i]", "s[1].a"), "s[1].a:1 v[0]:8");
    assert_eq!(active("s[i].b[1]", "s[1].b[2]"), "s[0].b[0]:2 s[1].b[0]:3");
    assert_eq!(
        active("vec4(s[0] == s[0])", "gl_LightSource[1].diffuse"),
        "s[0].a:1 s[0].b[0]:4 gl_LightSource[1].diffuse:1"
    );
}

#[test]
fn state_that_shares_a_vector_shares_a_parameter() {
    let interface = fragment("gl_FragColor = vec4(gl_LightSource[2].spotDirection, gl_LightSource[2].spotCosCutoff);");
    assert_eq!(interface.parameters, [Parameter::State(StateVar::Light(2, LightProperty::SpotDirection))]);
}

#[test]
fn a_fragment_interface_lists_only_what_is_used() {
    let color = fragment("gl_FragColor = gl_FrontFacing ? gl_TexCoord[3] : gl_FragCoord; vec4 dead = gl_Color;");
    assert_eq!(color.inputs, mask(&[varying::FRONT_FACING, varying::TEX_COORD + 3, varying::POSITION]));
    assert_eq!((color.outputs, color.broadcasts, color.discards), (1, true, false));
    let data = fragment("gl_FragData[2] = vec4(1); gl_FragDepth = 0.5; if (i > 0) discard;");
    assert_eq!((data.outputs, data.broadcasts, data.discards), (mask(&[2, result::DEPTH]), false, true));
    assert_eq!(fragment("gl_FragData[i] = vec4(1);").outputs, 0xFF);
}

#[test]
fn a_partly_written_texture_coordinate_keeps_q_at_one() {
    let program = link(&["void main() { gl_TexCoord[1].st = vec2(2); gl_Position = gl_Vertex; }"], &[], &[]).unwrap();
    assert_eq!(outputs(&program)[varying::TEX_COORD + 1], [2.0, 2.0, 0.0, 1.0]);
}

#[test]
fn resources_have_limits() {
    let with = |declaration: &str, value: &str| {
        let source =
            format!("uniform {declaration}; void main() {{ int i = int(gl_Color.x); gl_FragColor = {value}; }}");
        link(&[], &[&source], &[])
    };
    with("vec4 u[1024]", "u[i] + u[3]").unwrap();
    assert_refused(with("vec4 u[1025]", "u[i]"), "4100 uniform components");
    assert_refused(with("float u[2001]", "vec4(u[i])"), "2001 vectors");
    with("sampler2D s[16]", "texture2D(s[i], vec2(0))").unwrap();
    assert_refused(with("sampler2D s[17]", "texture2D(s[i], vec2(0))"), "samplers");
}

#[test]
fn a_large_table_of_constants_becomes_parameters_unless_it_is_written() {
    let entries: Vec<_> = (0..100).map(|index| format!("vec2({index}, -{index})")).collect();
    for (qualifier, write, parameters, x) in
        [("const", "", 100, 43.0), ("", "", 100, 43.0), ("", "t[43].x = 7.0;", 0, 7.0)]
    {
        let source = format!(
            "#version 120\nvoid main() {{ {qualifier} vec2 t[] = vec2[]({}); {write} gl_Position = vec4(t[40 + int(gl_Vertex.w)], t[5]); }}",
            entries.join(", ")
        );
        let program = link(&[&source], &[], &[]).unwrap();
        assert_eq!(program.vertex.as_ref().unwrap().interface().parameters.len(), parameters);
        assert_eq!(position(&source), [x, -43.0, 5.0, -5.0]);
    }
}
