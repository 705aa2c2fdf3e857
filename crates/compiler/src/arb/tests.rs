//! Programs are compiled and then run in the interpreter, against values worked out from the specifications.

use super::{Error, Program, Resources, compile};
use crate::ShaderKind::{self, Fragment, Vertex};
use crate::slot::{attribute, result, varying};
use crate::state::{Face, LightColor, LightProperty, Matrix, MatrixForm};
use crate::{Dimension, Interface, Parameter, Sampler, SamplerSource, StateVar, eval};

fn try_compile(kind: ShaderKind, body: &str) -> Result<Program, Error> {
    let header = if kind == Vertex { "!!ARBvp1.0" } else { "!!ARBfp1.0" };
    compile(kind, format!("{header}\n{body}\nEND").as_bytes())
}

fn program(kind: ShaderKind, body: &str) -> Program {
    try_compile(kind, body).unwrap_or_else(|error| panic!("{body}: {error}"))
}

/// Gives each parameter a value that shows which it is. A lookup returns its coordinate, plus the bias in `w`.
struct Host<'a>(&'a Interface);

impl eval::Host for Host<'_> {
    fn parameter(&self, index: usize) -> [u32; 4] {
        let value = match self.0.parameters[index] {
            Parameter::Env(index) => [index as f32; 4],
            Parameter::Local(index) => [-(index as f32); 4],
            Parameter::State(StateVar::FogParameters) => [0.5, 1.0, 9.0, 0.125],
            Parameter::State(StateVar::FogColor) => [0.0, 1.0, 0.0, 0.0],
            Parameter::State(StateVar::MatrixRow { row, .. }) => [f32::from(row), 0.0, 0.0, 0.0],
            other => panic!("unexpected {other:?}"),
        };
        value.map(f32::to_bits)
    }

    fn fixed_position(&self) -> [f32; 4] {
        [5.0, 6.0, 7.0, 8.0]
    }

    fn sample(&self, _: usize, [s, t, r, reference]: [f32; 4], lod: f32) -> [f32; 4] {
        [s, t, r, reference + lod]
    }
}

/// Runs a program with `(4, 3, 2, 7)` in every input.
fn run(kind: ShaderKind, body: &str) -> Option<[[f32; 4]; varying::COUNT]> {
    let stage = program(kind, body).stage;
    eval::run(&stage.module, &[[4.0, 3.0, 2.0, 7.0]; varying::COUNT], &Host(&stage.interface))
}

/// Checks what `body` leaves in the temporary `r`.
#[track_caller]
fn check(kind: ShaderKind, body: &str, expected: [f32; 4]) {
    let outputs = run(kind, &format!("TEMP r; {body}; MOV result.color, r;")).unwrap();
    assert_close(outputs[if kind == Vertex { varying::COLOR } else { result::COLOR }], expected, body);
}

#[track_caller]
fn assert_close(actual: [f32; 4], expected: [f32; 4], what: &str) {
    assert!(actual.iter().zip(expected).all(|(a, e)| (a - e).abs() < 1e-5), "{what}: {actual:?}, not {expected:?}");
}

#[test]
fn shared_instructions_compute_what_the_specifications_say() {
    for (instruction, expected) in [
        ("ABS r, {-1, 2, -3, 0}", [1.0, 2.0, 3.0, 0.0]),
        ("ADD r, {1, 2, 3, 4}, -0.5", [0.5, 1.5, 2.5, 3.5]),
        ("DP3 r, {1, 2, 3, 4}, {5, 6, 7, 8}", [38.0; 4]),
        ("DP4 r, {1, 2, 3, 4}, {5, 6, 7, 8}", [70.0; 4]),
        ("DPH r, {1, 2, 3, 4}, {5, 6, 7, 8}", [46.0; 4]),
        ("DST r, {1, 2, 3, 4}, {5, 6, 7, 8}", [1.0, 12.0, 3.0, 8.0]),
        ("EX2 r, {1, 3}.y", [8.0; 4]),
        ("FLR r, {-1.5, 1.5, 2, -0.25}", [-2.0, 1.0, 2.0, -1.0]),
        ("FRC r, {-1.75, 1.5, 2, .25e0}", [0.25, 0.5, 0.0, 0.25]),
        ("LG2 r, 8.0.x", [3.0; 4]),
        ("LIT r, {0.5, 0.5, 9, 2}", [1.0, 0.5, 0.25, 1.0]),
        ("LIT r, {-0.5, 0.5, 9, 2}", [1.0, 0.0, 0.0, 1.0]),
        ("LIT r, {0.5, -1, 9, 0}", [1.0, 0.5, 1.0, 1.0]),
        ("MAD r, {1, 2, 3, 4}, 2, {1}", [3.0, 4.0, 6.0, 9.0]),
        ("MAX r, {1, 2, 3, 4}, 2.5", [2.5, 2.5, 3.0, 4.0]),
        ("MIN r, {1, 2, 3, 4}, 2.5", [1.0, 2.0, 2.5, 2.5]),
        ("MUL r, {1, 2, 3, 4}.wzyx, 1E1", [40.0, 30.0, 20.0, 10.0]),
        ("POW r, {3}.x, {2}.x", [9.0; 4]),
        ("RCP r, -{4}.x", [-0.25; 4]),
        ("RSQ r, {-4}.x", [0.5; 4]),
        ("SGE r, {1, 2, 3, 4}, 2", [0.0, 1.0, 1.0, 1.0]),
        ("SLT r, {1, 2, 3, 4}, 2", [1.0, 0.0, 0.0, 0.0]),
        ("SUB r, {1, 2, 3, 4}, 1", [0.0, 1.0, 2.0, 3.0]),
        ("SWZ r, {1, 2, 3, 4}, -w, 0, -1, +y", [-4.0, 0.0, -1.0, 2.0]),
        ("XPD r.xyz, {1, 2, 3}, {4, 5, 6}", [-3.0, 6.0, -3.0, 0.0]),
        ("MOV r, {1, 2, 3, 4}; MOV r.xz, r.zwxy", [3.0, 2.0, 1.0, 4.0]),
    ] {
        check(Vertex, instruction, expected);
        check(Fragment, instruction, expected);
    }
}

#[test]
fn instructions_of_one_target_compute_what_its_specification_says() {
    check(Vertex, "EXP r, {2.5}.x", [4.0, 0.5, 32f32.sqrt(), 1.0]);
    check(Vertex, "LOG r, {-12}.x", [3.0, 1.5, 12f32.log2(), 1.0]);
    check(Fragment, "CMP r, {-1, 0, 1, -2}, 5, 6", [5.0, 6.0, 6.0, 5.0]);
    check(Fragment, "LRP r, {0, 0.25, 1, 2}, 8, 4", [4.0, 5.0, 8.0, 12.0]);
    check(
        Fragment,
        "SCS r.xy, {1}.x; SIN r.z, {2}.r; COS r.a, {2}.x",
        [1f32.cos(), 1f32.sin(), 2f32.sin(), 2f32.cos()],
    );
    check(Fragment, "MOV_SAT r, {-1, 0.5, 2, 1}.abgr", [1.0, 1.0, 0.5, 0.0]);
}

#[test]
fn lookups_project_bias_and_compare_with_r() {
    check(Fragment, "TEX r, {1, 2, 3, 4}, texture, 3D", [1.0, 2.0, 3.0, 3.0]);
    check(Fragment, "TXP r, {1, 2, 3, 4}, texture, 2D", [0.25, 0.5, 0.75, 0.75]);
    check(Fragment, "TXB r, {1, 2, 3, 4}, texture, 1D", [1.0, 2.0, 3.0, 7.0]);
    let body = "OPTION ARB_fragment_program_shadow; TEMP r;
        TEX r, r, texture[15], SHADOWRECT; TEX r, r, texture[2], CUBE; TXP r, r, texture[15], SHADOWRECT;";
    let sampler = |unit, dimension, shadow| Sampler::filtered(SamplerSource::Unit(unit), dimension, shadow);
    let expected = [sampler(15, Dimension::Rectangle, true), sampler(2, Dimension::Cube, false)];
    assert_eq!(program(Fragment, body).stage.interface.samplers, expected);
}

#[test]
fn kil_discards_when_any_component_is_negative() {
    assert!(run(Fragment, "KIL {0, 1, -0.0, 2};").is_some());
    assert!(run(Fragment, "KIL {0, 1, -0.1, 2};").is_none());
    assert!(program(Fragment, "KIL fragment.color;").stage.interface.discards);
}

#[test]
fn an_address_register_floors_and_stays_inside_its_array() {
    for (elements, address, offset, expected) in [
        ("program.env[10..13]", "1.9", "+ 1", 12.0),
        ("program.env[10..13]", "-0.5", "+ 2", 11.0),
        ("program.env[10..13]", "1e30", "", 13.0),
        ("program.env[10..13]", "0", "- 5", 10.0),
        ("7, program.local[3], 9", "2", "- 1", -3.0),
        ("7, program.local[3], 9", "40", "", 9.0),
    ] {
        let body = format!(
            "ADDRESS a; PARAM first[] = {{program.env[0..1]}}; PARAM p[] = {{{elements}}};
             MOV r, first[a.x]; ARL a.x, {{{address}}}.x; MOV r, p[a.x {offset}]"
        );
        check(Vertex, &body, [expected; 4]);
    }
}

#[test]
fn short_attributes_are_padded() {
    check(Vertex, "MOV r, vertex.normal", [4.0, 3.0, 2.0, 1.0]);
    check(Vertex, "MOV r, vertex.fogcoord", [4.0, 0.0, 0.0, 1.0]);
    check(Fragment, "MOV r, fragment.fogcoord", [4.0, 0.0, 0.0, 1.0]);
}

#[test]
fn fog_options_blend_the_clamped_colour_and_keep_alpha() {
    for (option, factor) in [("linear", 0.625), ("exp", (-2f32).exp()), ("exp2", (-4f32).exp())] {
        let outputs = run(Fragment, &format!("OPTION ARB_fog_{option}; MOV result.color, {{2, 0, 0, 0.5}};")).unwrap();
        assert_close(outputs[result::COLOR], [factor, 1.0 - factor, 0.0, 0.5], option);
    }
}

#[test]
fn position_invariance_gives_the_fixed_position_and_clips_in_eye_space() {
    let outputs = run(Vertex, "OPTION ARB_position_invariant;").unwrap();
    assert_eq!(outputs[varying::POSITION], [5.0, 6.0, 7.0, 8.0]);
    assert_eq!(outputs[varying::CLIP_VERTEX], [0.0, 4.0, 8.0, 12.0]);
    assert_eq!(program(Vertex, "OPTION ARB_position_invariant;").stage.interface.inputs, 1 << attribute::POSITION);
}

#[test]
fn colour_is_broadcast_only_without_the_draw_buffers_option() {
    assert!(program(Fragment, "MOV result.color, 1;").stage.interface.broadcasts);
    for vendor in ["ARB", "ATI"] {
        let body = format!("OPTION {vendor}_draw_buffers; MOV result.color, 1; MOV result.color[7], 1;");
        let interface = program(Fragment, &body).stage.interface;
        assert_eq!((interface.broadcasts, interface.outputs), (false, 0b1000_0001));
    }
}

#[test]
fn depth_is_the_third_component() {
    assert_eq!(run(Fragment, "MOV result.depth, {1, 2, 3, 4};").unwrap()[result::DEPTH][0], 3.0);
    assert_eq!(program(Fragment, "MOV result.depth.xyw, 1;").stage.interface.outputs, 0);
}

#[test]
fn bindings_name_the_right_state() {
    let texture_row = StateVar::MatrixRow { matrix: Matrix::Texture(3), form: MatrixForm::InverseTranspose, row: 2 };
    for (kind, binding, expected) in [
        (Vertex, "matrix.texture[3].invtrans.row[2]", texture_row),
        (Vertex, "lightprod[7].back.specular.x", StateVar::LightProduct(7, Face::Back, LightColor::Specular)),
        (Vertex, "light[1].spot.direction", StateVar::Light(1, LightProperty::SpotDirection)),
        (Vertex, "lightmodel.back.scenecolor", StateVar::SceneColor(Face::Back)),
        (Vertex, "texgen[2].object.r", StateVar::ObjectPlane(2, 2)),
        (Vertex, "clip[5].plane", StateVar::ClipPlane(5)),
        (Fragment, "texenv.color.rrrr", StateVar::TextureEnvColor(0)),
        (Fragment, "depth.range", StateVar::DepthRange),
    ] {
        let interface = program(kind, &format!("MOV result.color, state.{binding};")).stage.interface;
        assert_eq!(interface.parameters, [Parameter::State(expected)], "{binding}");
    }
}

#[test]
fn errors_point_at_their_cause() {
    // `@` marks where the error is.
    for (kind, body, cause) in [
        (Vertex, "@COS result.color, {1}.x;", "no instruction `COS`"),
        (Vertex, "TEMP a, @a;", "already declared"),
        (Vertex, "TEMP @vertex;", "reserved"),
        (Vertex, "TEMP a; @OPTION ARB_position_invariant;", "must come before"),
        (Vertex, "OPTION ARB_position_invariant; MOV result@.position, 1;", "position-invariant"),
        (Vertex, "ADD result.color, vertex.normal, @vertex.attrib[2];", "alias"),
        (Vertex, "MOV result.color.@rgb, 1;", "not a write mask"),
        (Vertex, "MOV result.color.@yx, 1;", "not a write mask"),
        (Vertex, "MOV result.color, vertex.color.@xy;", "not a swizzle"),
        (Vertex, "RCP result.color, vertex.color@;", "one component"),
        (Vertex, "MOV result.color, program.env[@256];", "below 256"),
        (Vertex, "MOV result.color, state.@depth.range;", "found `depth`"),
        (Vertex, "PARAM p = @state.matrix.mvp;", "only be bound to an array"),
        (Vertex, "PARAM p[@3] = {state.matrix.mvp};", "given 4"),
        (Vertex, "PARAM p[] = {program.env[@3..2]};", "ends before"),
        (Vertex, "PARAM p[] = {1}; MOV result.color, p[@1];", "below 1"),
        (Vertex, "ADDRESS a; PARAM p[] = {program.env[0], program.env[0]}; ARL a.x, p[@a.x].x;", "twice"),
        (Vertex, "ADDRESS a; MOV @a.x, 1;", "can be written"),
        (Fragment, "OPTION ARB_fog_exp; OPTION @ARB_fog_linear;", "contradicts"),
        (Fragment, "OPTION @ARB_position_invariant;", "not supported"),
        (Fragment, "MOV result.color@[1], 1;", "ARB_draw_buffers"),
        (Fragment, "MOV result.depth, @result.color;", "cannot be read"),
        (Fragment, "SWZ result.color, fragment.color, x, @g, 0, 1;", "named like the others"),
        (Fragment, "TEX result.color, 1, texture, @SHADOW2D;", "ARB_fragment_program_shadow"),
        (Fragment, "TEMP t; TEX t, t, texture[0], 2D; TEX t, t, texture, @3D;", "another target"),
        (Fragment, "MOV result.color, 1 @é;", "found `\\xc3`"),
    ] {
        let error = try_compile(kind, &body.replace('@', "")).expect_err(body);
        assert!(error.cause.contains(cause), "{body}: {error}");
        let column = body.find('@').unwrap();
        assert_eq!((error.position, error.line, error.column), (11 + column, 2, column + 1), "{body}: {error}");
    }
}

#[test]
fn a_tolerated_program_is_the_one_that_was_meant() {
    for (old, meant) in [
        ("MOV result.color,\u{a0}1;\x1a", "MOV result.color, 1;"),
        ("RCP result.color, fragment.color;", "RCP result.color, fragment.color.x;"),
        ("RCP result.color, fragment.color.yyyy;", "RCP result.color, fragment.color.y;"),
        ("MOV result.color[1], 1;", "OPTION ARB_draw_buffers; MOV result.color[1], 1;"),
        (
            "TEX result.color, 1, texture, SHADOW2D;",
            "OPTION ARB_fragment_program_shadow; TEX result.color, 1, texture, SHADOW2D;",
        ),
    ] {
        assert!(try_compile(Fragment, old).is_err(), "{old}");
        let text = format!("!!ARBfp1.0 {old} END");
        let tolerated = super::compile_under(crate::Rules::Tolerant, Fragment, text.as_bytes()).unwrap();
        assert_eq!(tolerated.stage.digest(), program(Fragment, meant).stage.digest(), "{old}");
        assert!(!tolerated.warnings.is_empty(), "{old}");
    }
}

#[test]
fn text_is_accepted_as_editors_save_it() {
    assert!(compile(Vertex, b"\xef\xbb\xbf!!ARBvp1.0 # caf\xe9\rTEMP $a;\r\nEND\0\xff trailing").is_ok());
    assert_eq!(compile(Vertex, b"!!ARBvp1.0\r\n\r\r\n\nwrong").unwrap_err().line, 5);
    assert_eq!(compile(Fragment, b"!!ARBvp1.0 END").unwrap_err().position, 0);
    assert!(compile(Vertex, b"\xff\xfe!\0!\0A\0").unwrap_err().to_string().contains("UTF-16"));
}

#[test]
fn every_truncation_of_a_program_is_refused() {
    let text = b"!!ARBfp1.0 PARAM p[2] = {program.local[0..1]}; TXB_SAT result.color.xw, -p[1].x, texture[1], 2D; END";
    assert!(compile(Fragment, text).is_ok());
    for length in 0..text.len() {
        assert!(compile(Fragment, &text[..length]).unwrap_err().position <= length);
    }
}

#[test]
fn resources_are_counted_and_limited() {
    let body = "TEMP a, b, unused; PARAM p[] = {1, program.env[0], 1};
        TEX a, fragment.texcoord, texture, 2D; MAD b, a, program.env[0], 2; TEX a, b, texture, 2D; KIL fragment.color;";
    let expected = Resources {
        instructions: 4,
        alu_instructions: 1,
        texture_instructions: 3,
        texture_indirections: 2,
        temporaries: 3,
        parameters: 3,
        attributes: 2,
        address_registers: 0,
    };
    assert_eq!(program(Fragment, body).resources, expected);

    let limit = Resources::limits(Vertex).instructions;
    assert!(try_compile(Vertex, &"MOV result.color, 1;".repeat(limit)).is_ok());
    let body = "MOV result.color, 1;".repeat(limit + 1);
    assert_eq!(try_compile(Vertex, &body).unwrap_err().position, "!!ARBvp1.0\n\nEND".len() + body.len());
}
