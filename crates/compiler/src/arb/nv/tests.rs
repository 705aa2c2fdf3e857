//! NVIDIA's languages and options, run in the interpreter against values worked out from the specifications.

use super::{PARAMETERS, compile_fragment, compile_state, compile_vertex};
use crate::arb::{Error, compile};
use crate::slot::{attribute, result, varying};
use crate::{Parameter, ShaderKind, Stage, StateVar, eval};

type Outputs = [[f32; 4]; varying::COUNT];

/// Parameter n is (n, n, n, n). A lookup returns its coordinate, or with derivatives the first of each.
struct Host<'a>(&'a Stage);

impl eval::Host for Host<'_> {
    fn parameter(&self, index: usize) -> [u32; 4] {
        let value = match self.0.interface.parameters[index] {
            Parameter::Env(index) | Parameter::Local(index) => [index as f32; 4],
            Parameter::State(StateVar::DepthLimits) => [0.25, 0.75, 0.0, 0.0],
            _ => [0.0; 4],
        };
        value.map(f32::to_bits)
    }

    fn fixed_position(&self) -> [f32; 4] {
        [5.0, 6.0, 7.0, 8.0]
    }

    fn sample(&self, _: usize, coord: [f32; 4], _: f32) -> [f32; 4] {
        coord
    }

    fn sample_gradient(&self, _: usize, coord: [f32; 4], dx: [f32; 3], dy: [f32; 3]) -> [f32; 4] {
        [coord[0], dx[0], dy[0], 0.0]
    }
}

/// Compiles any of the languages, by its header.
fn stage(text: &str) -> Result<Stage, Error> {
    let bytes = text.as_bytes();
    match &text[..6] {
        "!!ARBv" => compile(ShaderKind::Vertex, bytes).map(|program| program.stage),
        "!!ARBf" => compile(ShaderKind::Fragment, bytes).map(|program| program.stage),
        "!!FP1." => compile_fragment(bytes).map(|(program, _)| program.stage),
        "!!VSP1" => compile_state(bytes).map(|program| program.stage),
        _ => compile_vertex(bytes).map(|program| program.stage),
    }
}

/// Input slot n is (4, -3, 2, n).
fn run(text: &str) -> Option<Outputs> {
    let stage = stage(text).unwrap_or_else(|error| panic!("{text}: {error}"));
    let inputs: [_; 32] = std::array::from_fn(|slot| [4.0, -3.0, 2.0, slot as f32]);
    eval::run(&stage.module, &inputs, &Host(&stage))
}

#[track_caller]
fn check(text: &str, slot: usize, expected: [f32; 4]) {
    let actual = run(text).expect("the fragment is kept")[slot];
    let is_close = |(&a, e): (&f32, f32)| a == e || (a - e).abs() <= 1e-5 * e.abs().min(1e3);
    assert!(actual.iter().zip(expected).all(is_close), "{text}: {actual:?}, not {expected:?}");
}

const VERTEX_OPTION: &str = "!!ARBvp1.0 OPTION NV_vertex_program2; TEMP r, t; ADDRESS a, b;";
const FRAGMENT_OPTION: &str = "!!ARBfp1.0 OPTION NV_fragment_program; TEMP r;";

#[test]
fn vertex_programs_follow_nvidias_register_rules() {
    for (body, expected) in [
        ("MOV R11, v[NRML]", [4.0, -3.0, 2.0, attribute::NORMAL as f32]),
        ("MOV R11, v[1]", [4.0, -3.0, 2.0, attribute::WEIGHT as f32]),
        ("MOV R11, -v[15].wzyx", [-15.0, -2.0, 3.0, -4.0]),
        ("MOV R11, v[6].w", [attribute::generic(6) as f32; 4]),
        ("MAD R11.yw, c[95], c[95], R3", [0.0, 9025.0, 0.0, 9025.0]),
        ("ARL A0.x, v[0].y; MOV R11, c[A0.x + 63]", [60.0; 4]),
        ("ARL A0.x, c[95].x; MOV R11, c[A0.x + 1]", [0.0; 4]),
        ("ARL A0.x, c[70].x; MOV R11, c[A0.x - 64]", [6.0; 4]),
        ("RSQ R0, c[0].x; MUL R11, R0, c[0]", [0.0; 4]),
        ("LOG R0, c[0].x; MUL R11, R0, c[0]", [0.0; 4]),
        ("RCC R11, c[0].x", [2_f32.powi(64); 4]),
        ("RCC R11, -c[0].x", [-(2_f32.powi(64)); 4]),
        ("RCC R11, +c[4].x", [0.25; 4]),
        ("SUB R0, c[1], v[0]; ABS R11, R0", [3.0, 4.0, 1.0, 1.0]),
        ("DPH R11, v[0], c[2]", [8.0; 4]),
    ] {
        check(&format!("!!VP1.1 {body}; MOV o[HPOS], R11; END"), varying::POSITION, expected);
    }
    check("!!VP1.0 MOV o[HPOS], v[0]; MOV o[COL0], c[1]; END", varying::BACK_COLOR, [0.0, 0.0, 0.0, 1.0]);
    check("!!VP1.1 OPTION NV_position_invariant; MOV R0, c[1]; END", varying::POSITION, [5.0, 6.0, 7.0, 8.0]);
}

#[test]
fn a_state_program_sees_what_it_has_written() {
    let text = b"!!VSP1.0 ADD c[95].xy, c[95], v[0]; ARL A0.x, c[90].x; MOV c[1], c[A0.x + 5]; MOV c[2], c[1].y; END";
    let program = compile_state(text).unwrap();
    let mut parameters: [_; PARAMETERS] = std::array::from_fn(|index| [index as f32; 4]);
    program.run([1.0, 2.0, 3.0, 4.0], &mut parameters);
    assert_eq!(program.written(), [1, 2, 95]);
    assert_eq!(parameters[..4], [[0.0; 4], [96.0, 97.0, 95.0, 95.0], [97.0; 4], [3.0; 4]]);
}

#[test]
fn fragment_instructions_compute_what_the_specification_says() {
    let bits = |word: u32| [f32::from_bits(word); 4];
    for (body, expected) in [
        ("SEQ R0, {1, 2, 3, 4}, 2", [0.0, 1.0, 0.0, 0.0]),
        ("SNE R0, {1, 2, 3, 4}, 2", [1.0, 0.0, 1.0, 1.0]),
        ("SGT R0, {1, 2, 3, 4}, 2", [0.0, 0.0, 1.0, 1.0]),
        ("SLE R0, {1, 2, 3, 4}, 2", [1.0, 1.0, 0.0, 0.0]),
        ("STR R0.xy, 0, 0; SFL R0.y, 0, 0", [1.0, 0.0, 0.0, 0.0]),
        ("RFL R0.xyz, {0, 0, 2}, {1, 2, 1}", [-1.0, -2.0, 1.0, 0.0]),
        ("MOV R1, {1, 2}; MOV H9, {3, 4}; X2D R0, R1, H9, {5, 6, 7, 8}", [40.0, 55.0, 40.0, 55.0]),
        ("MOV R0, -|-f[TEX1].yxyx|", [-3.0, -4.0, -3.0, -4.0]),
        ("MOV R0, f[FOGC]", [4.0, 0.0, 0.0, 0.0]),
        ("MOVX R0, f[COL0]", [2047.0 / 1024.0, -2.0, 2047.0 / 1024.0, 1.0]),
        ("MOVX R0, f[TEX0]", [4.0, -3.0, 2.0, 8.0]),
        ("MULX R0, 1.5, -1.5", [-2.0; 4]),
        ("DEFINE k = 3; DEFINE v = {k, 1}; RCP R0.x, k; ADDR_SAT R0.yzw, v, -k", [1.0 / 3.0, 0.0, 0.0, 0.0]),
        ("MOVC RC, {-2, 0, 2, 0}; MOV R0 (NE.zyxw), p[7]", [7.0, 0.0, 7.0, 0.0]),
        ("MOVC HC, -1; MOVC R1.xy (LT), 1; MOV R0 (GT), 5; MOV R0.w (FL), 6", [5.0, 5.0, 0.0, 0.0]),
        ("LG2C R1, -1; MOV R0.x (NE), 1; MOV R0.y (GE), 1; MOV R0.z (LE), 1", [1.0, 0.0, 0.0, 0.0]),
        ("TXP R0, f[TEX0], TEX15, 2D", [0.5, -0.375, 0.25, 0.25]),
        ("TXP R0, f[TEX0], TEX0, CUBE", [4.0, -3.0, 2.0, 2.0]),
        ("TXD R0, 1, 2, 3, TEX0, RECT", [1.0, 2.0, 3.0, 0.0]),
        ("PK2H R0, {-2.5, 1}", bits(0x3c00_c100)),
        ("PK2H R0, {1e9, 0.333333}", bits(0x3555_7c00)),
        ("PK2US R0, {2, 0.25}", bits(0x4000_ffff)),
        ("PK4B R0, {-2, 0, 1, -0.5}", bits(0x41ff_8000)),
        ("PK4UB R0, {-1, 1, 0.2, 0.25}", bits(0x4033_ff00)),
        ("PK2H R1, {-3e-6, 65504}; UP2H R0, R1.x", [-50.0 / 16777216.0, 65504.0, -50.0 / 16777216.0, 65504.0]),
        ("PK2H R1, {-1e9, 0}; UP2H R0, R1.x", [f32::NEG_INFINITY, 0.0, f32::NEG_INFINITY, 0.0]),
        ("PK2US R1, {1, 0.2}; UP2US R0, R1.x", [1.0, 0.2, 1.0, 0.2]),
        ("PK4B R1, {-2, 0, 1, -1}; UP4B R0, R1.x", [-128.0 / 127.0, 0.0, 1.0, -1.0]),
        ("PK4UB R1, {0, 0.2, 0.4, 1}; UP4UB R0, R1.x", [0.0, 0.2, 0.4, 1.0]),
    ] {
        check(&format!("!!FP1.0 {body}; MOV o[COLR], R0; END"), result::COLOR, expected);
    }
    let option = "SHORT TEMP h; RCP h, -2; MULXC h, |h|, {1, -1, 9, 0}; MOV r (GT), h";
    let expected = [0.5, 0.0, 2047.0 / 2048.0, 0.0];
    check(&format!("{FRAGMENT_OPTION} {option}; MOV result.color, r; END"), result::COLOR, expected);
}

#[test]
fn fragments_are_killed_by_conditions_and_by_depths_out_of_range() {
    for (body, is_kept) in [
        ("MOVC RC, {1, 0}; KIL GT.yzzy; MOV o[COLH], 1", true),
        ("MOVC RC, {1, 0}; KIL GT.yzzx; MOV o[COLH], 1", false),
        ("KIL EQ; MOV o[COLH], 1", false),
        ("MOV o[DEPR].z, 0.75", true),
        ("MOV o[DEPR], 0.8", false),
        ("MOV o[DEPR], 0.2", false),
    ] {
        assert_eq!(run(&format!("!!FP1.0 {body}; END")).is_some(), is_kept, "{body}");
    }
    assert!(run(&format!("{FRAGMENT_OPTION} MOVC r, -1; KIL LT.x; END")).is_none());
    assert!(run(&format!("{FRAGMENT_OPTION} TEMP EQ; KIL EQ; END")).is_some());
}

#[test]
fn declared_parameters_lie_past_the_numbered_ones() {
    let text = b"!!FP1.0 DECLARE a; DECLARE b = 2; DECLARE c = {3, 4}; MOV o[COLR], c; END\0";
    let (program, named) = compile_fragment(text).unwrap();
    let initial = Vec::from_iter(named.iter().map(|it| (it.name.as_str(), it.initial)));
    assert_eq!(initial, [("a", [0.0; 4]), ("b", [2.0; 4]), ("c", [3.0, 4.0, 0.0, 1.0])]);
    assert_eq!(program.stage.interface.parameters, [Parameter::Local(1026)]);
}

#[test]
fn vertex_programs_branch_call_and_loop() {
    for (body, expected) in [
        (
            "MOVC t, {-2, 0, 2}; BRA one (LT); MOV r.x, 1; one: BRA two (LT.wyzw); MOV r.y, 1; two:",
            [0.0, 1.0, 0.0, 0.0],
        ),
        ("MOV t, 5; again: ADD r, r, t; SUBC t, t, 1; BRA again (GT.x);", [15.0; 4]),
        ("f: ADD r.x, r, 1; RET; g: CAL f; CAL f; RET; main: CAL g; CAL f (FL); CAL g;", [4.0, 0.0, 0.0, 0.0]),
        ("MOV r, 1; main: ADD r, r, 2;", [2.0; 4]),
        ("ARL a, {0, 3, 2, -1}; l: ADD r, r, p[a.x]; ARAC a.xy, a; BRA l (GT.y);", [6.0; 4]),
        (
            "ARR b, {0.5, 1.5, 2.5, 2.6}; MOV r.x, p[b.x]; MOV r.y, p[b.y]; MOV r.z, p[b.z]; MOV r.w, p[b.w];",
            [0.0, 2.0, 2.0, 3.0],
        ),
        ("SSG r, {-3, 0, 0.1, 1}; COS r.w, 0;", [-1.0, 0.0, 1.0, 1.0]),
    ] {
        let text = format!("{VERTEX_OPTION} PARAM p[] = {{program.env[0..9]}}; {body} MOV result.color, r; END");
        check(&text, varying::COLOR, expected);
    }
    let counted = "ADD r, r, 1; MOV result.color, r;";
    for (body, runs) in [("f: # RET; #", 1.0), ("f: # CAL f;", 5.0)] {
        check(&format!("{VERTEX_OPTION} {} END", body.replace('#', counted)), varying::COLOR, [runs; 4]);
    }
    let endless = format!("{VERTEX_OPTION} f: {counted} {} BRA f; END", "MOV t, r;".repeat(61));
    check(&endless, varying::COLOR, [1024.0; 4]);
    let distances = format!("{VERTEX_OPTION} MOV result.clip[5], -2; MOV result.clip[4].y, 1; END");
    check(&distances, varying::CLIP_DISTANCES + 1, [0.0, -2.0, 0.0, 0.0]);
}

/// `@` marks where the error is.
#[test]
fn faults_are_found_where_they_are() {
    let many = |count| "MOV R0, R1;".repeat(count);
    let wide = String::from_iter((0..32).map(|index| format!("MOV R{index}, 0;")));
    for (text, cause) in [
        ("@!!VP2.0 MOV o[HPOS], v[0]; END", "must start with"),
        ("!!VP1.0 @ABS o[HPOS], v[0]; END", "no instruction"),
        ("!!VP1.0 @OPTION NV_position_invariant; END", "no instruction"),
        ("!!VP1.0 MOV o[HPOS], @+v[0]; END", "can be read"),
        ("!!VP1.0 MOV o[HPOS], v[@16]; END", "below 16"),
        ("!!VP1.0 MOV o[HPOS], c[@96]; END", "below 96"),
        ("!!VP1.0 MOV o[HPOS], c[A0.x + @64]; END", "below 64"),
        ("!!VP1.0 MOV o[HPOS], c[A0.x - @65]; END", "below 65"),
        ("!!VP1.0 MOV @R12, v[0]; END", "can be written"),
        ("!!VP1.0 MOV @R01, v[0]; END", "can be written"),
        ("!!VP1.0 MOV @c[0], v[0]; END", "can be written"),
        ("!!VP1.0 MOV R0.@yx, v[0]; END", "write mask"),
        ("!!VP1.0 RCP R0, R1@; END", "one component"),
        ("!!VP1.0 ADD R0, v[0], @v[1]; END", "one vertex attribute"),
        ("!!VP1.0 ADD R0, c[0], -@c[A0.x]; END", "one program parameter"),
        ("!!VP1.0 MOV o[HPOS], v[0] @END", "`;`"),
        ("!!VP1.0 MOV o[HPOS], v[0]; @", "`END`"),
        ("!!VP1.0 MOV o[HPOS], v[0]; END @MOV", "nothing after"),
        ("!!VP1.0 MOV o[COL0], v[0]; END\n@", "HPOS"),
        (&format!("!!VP1.0 {} MOV o[HPOS], R0; END@", many(128)), "129 instructions"),
        (&format!("!!VP1.1 OPTION NV_position_invariant; {} END@", many(125)), "limit is 124"),
        ("!!VP1.1 OPTION NV_position_invariant; MOV o[@HPOS], v[0]; END", "can write"),
        ("!!VP1.1 OPTION NV_position_invariant; MOV R0, c[@A0.x]; END", "relative"),
        ("!!VSP1.0 MOV @o[HPOS], v[0]; END", "can be written"),
        ("!!VSP1.0 MOV c[0], v[@1]; END", "below 1"),
        ("!!VSP1.0 MOV R0, v[0]; END@", "no program parameter"),
        ("!!FP1.0 @COSX R0, 1; END", "no instruction"),
        ("!!FP1.0 @ADDCR R0, 1, 1; END", "no instruction"),
        ("!!FP1.0 @PK2H_SAT R0, 1; END", "no instruction"),
        ("!!FP1.0 MOV R0.@rgb, 1; END", "write mask"),
        ("!!FP1.0 MOV R0, @tint; END", "declared name"),
        ("!!FP1.0 MOV R0, @RC; END", "a register"),
        ("!!FP1.0 DEFINE @H63 = 1; END", "reserved"),
        ("!!FP1.0 DECLARE a; DEFINE @a = 1; END", "already"),
        ("!!FP1.0 ADD R0, f[TEX0], @f[TEX1]; END", "one fragment attribute"),
        ("!!FP1.0 ADD R0, p[0], @1; END", "one parameter"),
        ("!!FP1.0 ADD R0, {1, 2, 3, 4}, @-4; END", "four different"),
        ("!!FP1.0 ADD R0, {1, 2, 3, 4}, @|-4|; END", "four different"),
        ("!!FP1.0 ADD R0, {1, 2, 3, 4}, @-{-1, -2, -3, -4}; END", "four different"),
        ("!!FP1.0 RFL @R0, R1, R2; END", "`.w`"),
        ("!!FP1.0 PK4B @H0, R1; END", "32-bit"),
        ("!!FP1.0 UP4B R0, @H0.x; END", "32-bit"),
        ("!!FP1.0 KIL @R0; END", "a condition"),
        ("!!FP1.0 MOV o[COLR], 1; MOV @o[COLH], 1; END", "both"),
        ("!!FP1.0 TEX R0, R0, TEX1, 2D; TEX R0, R0, TEX1, @3D; END", "another target"),
        ("!!FP1.0 MOV R0, 1; END@", "no output"),
        (&format!("!!FP1.0 {wide} MOV o[COLH], 1; END@"), "count as 65"),
        ("!!ARBvp1.0 TEMP r; @MOVC r, r; END", "no instruction"),
        ("!!ARBvp1.0 TEMP r; MOV r, @|r|; END", "an operand"),
        (&format!("{VERTEX_OPTION} BRA nowhere; END@"), "no label"),
        (&format!("{VERTEX_OPTION} l: @l: END"), "already"),
        (&format!("{VERTEX_OPTION} @RETC; END"), "no instruction"),
        (&format!("{VERTEX_OPTION} MOV result.clip[@6], r; END"), "below 6"),
        (&format!("{VERTEX_OPTION} ARA a, @r; END"), "address register"),
        (&format!("{FRAGMENT_OPTION} @CMPC r, r, r, r; END"), "no instruction"),
        (&format!("{FRAGMENT_OPTION} SHORT @PARAM p = 1; END"), "`TEMP`"),
        (&format!("{FRAGMENT_OPTION} SHORT TEMP h; PK2H @h, r; END"), "SHORT"),
        (&format!("{FRAGMENT_OPTION} SHORT TEMP h; UP2H r, @h.x; END"), "SHORT"),
        (
            &format!(
                "{FRAGMENT_OPTION} SHORT OUTPUT a = result.color; LONG OUTPUT b = result.color; MOV a, r; MOV @b, r; END"
            ),
            "another size",
        ),
    ] {
        let error = stage(&text.replace('@', "")).expect_err(text);
        assert!(Some(error.position) == text.find('@') && error.cause.contains(cause), "{text}: {error}");
    }
}
