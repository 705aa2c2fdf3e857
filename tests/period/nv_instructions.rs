//! Random programs in NVIDIA's four languages, against the operations of their instructions.

use std::fmt::Write;

use fastrand::Rng;
use glam::{BVec4A, Vec4};
use relicgl::*;

use crate::common::*;
use crate::rig::*;

const VERTEX: u8 = 1;
const VERTEX_OPTION: u8 = 2;
const FRAGMENT: u8 = 4;
const FRAGMENT_OPTION: u8 = 8;
const FRAGMENTS: u8 = FRAGMENT | FRAGMENT_OPTION;
const ALL: u8 = 15;
/// Those that have condition codes.
const LATER: u8 = ALL - VERTEX;

fn ones(mask: BVec4A) -> Vec4 {
    Vec4::select(mask, Vec4::ONE, Vec4::ZERO)
}

fn lit([a, ..]: [Vec4; 3]) -> Vec4 {
    Vec4::new(1.0, a.x.max(0.0), if a.x > 0.0 { a.y.max(0.0).powf(a.w) } else { 0.0 }, 1.0)
}

fn reflected([axis, direction, _]: [Vec4; 3]) -> Vec4 {
    let (axis, direction) = (axis.truncate(), direction.truncate());
    (2.0 * axis.dot(direction) / axis.dot(axis) * axis - direction).extend(f32::NAN)
}

/// A name, the languages that have it, its operands as scalars and vectors, and its operation.
type Instruction = (&'static str, u8, &'static str, fn([Vec4; 3]) -> Vec4);

/// Those that a little error in an operand can change a lot. They only get operands that are exact.
const ABRUPT: &[Instruction] = &[
    ("SLT", ALL, "vv", |[a, b, _]| ones(a.cmplt(b))),
    ("SGE", ALL, "vv", |[a, b, _]| ones(a.cmpge(b))),
    ("SEQ", LATER, "vv", |[a, b, _]| ones(a.cmpeq(b))),
    ("SNE", LATER, "vv", |[a, b, _]| ones(a.cmpne(b))),
    ("SGT", LATER, "vv", |[a, b, _]| ones(a.cmpgt(b))),
    ("SLE", LATER, "vv", |[a, b, _]| ones(a.cmple(b))),
    ("SFL", LATER, "vv", |_| Vec4::ZERO),
    ("STR", LATER, "vv", |_| Vec4::ONE),
    ("SSG", VERTEX_OPTION, "v", |[a, ..]| ones(a.cmpgt(Vec4::ZERO)) - ones(a.cmplt(Vec4::ZERO))),
    ("FLR", LATER, "v", |[a, ..]| a.floor()),
    ("FRC", LATER, "v", |[a, ..]| a - a.floor()),
    ("MOV", ALL, "v", |[a, ..]| a),
    ("ABS", ALL - FRAGMENT, "v", |[a, ..]| a.abs()),
    ("ADD", ALL, "vv", |[a, b, _]| a + b),
    ("SUB", ALL, "vv", |[a, b, _]| a - b),
    ("MIN", ALL, "vv", |[a, b, _]| a.min(b)),
    ("MAX", ALL, "vv", |[a, b, _]| a.max(b)),
];

/// What ends a program.
const LAST: &[Instruction] = &[
    ("MUL", ALL, "vv", |[a, b, _]| a * b),
    ("MAD", ALL, "vvv", |[a, b, c]| a * b + c),
    ("DP3", ALL, "vv", |[a, b, _]| Vec4::splat(a.truncate().dot(b.truncate()))),
    ("DP4", ALL, "vv", |[a, b, _]| Vec4::splat(a.dot(b))),
    ("DPH", ALL - FRAGMENT, "vv", |[a, b, _]| Vec4::splat(a.with_w(1.0).dot(b))),
    ("DST", ALL, "vv", |[a, b, _]| Vec4::new(1.0, a.y * b.y, a.z, b.w)),
    ("LIT", ALL, "v", |it| if it[0].y > 0.0 { lit(it) } else { Vec4::NAN }),
    ("RCP", ALL, "s", |[a, ..]| a.recip()),
    ("RCC", VERTEX | VERTEX_OPTION, "s", |[a, ..]| a.recip()),
    ("RSQ", ALL, "s", |[a, ..]| a.map(f32::sqrt).recip()),
    ("EXP", VERTEX | VERTEX_OPTION, "s", |[a, ..]| Vec4::new(a.x.floor().exp2(), a.x - a.x.floor(), a.x.exp2(), 1.0)),
    ("LOG", VERTEX | VERTEX_OPTION, "s", |[a, ..]| {
        let log = a.x.abs().log2();
        Vec4::new(log.floor(), a.x.abs() / log.floor().exp2(), log, 1.0)
    }),
    ("EX2", LATER, "s", |[a, ..]| a.map(f32::exp2)),
    ("LG2", LATER, "s", |[a, ..]| a.map(f32::log2)),
    ("SIN", LATER, "s", |[a, ..]| a.map(f32::sin)),
    ("COS", LATER, "s", |[a, ..]| a.map(f32::cos)),
    ("POW", FRAGMENTS, "ss", |[a, b, _]| {
        (b * a.map(f32::log2)).map(|it| if it.is_finite() { it.exp2() } else { f32::NAN })
    }),
    ("LRP", FRAGMENTS, "vvv", |[a, b, c]| a * b + (1.0 - a) * c),
    ("RFL", FRAGMENTS, "vv", reflected),
    ("X2D", FRAGMENTS, "vvv", |[a, b, c]| {
        let (x, y) = (a.x + b.x * c.x + b.y * c.y, a.y + b.x * c.z + b.y * c.w);
        Vec4::new(x, y, x, y)
    }),
];

struct Machine {
    language: u8,
    text: String,
    registers: [Vec4; 3],
    conditions: Vec4,
}

fn any_swizzle(rng: &mut Rng, value: Vec4, is_scalar: bool) -> (String, Vec4) {
    let components = if is_scalar { [rng.usize(..4); 4] } else { [(); 4].map(|()| rng.usize(..4)) };
    let letters = components[..if is_scalar { 1 } else { 4 }].iter().map(|&it| ['x', 'y', 'z', 'w'][it]);
    (letters.collect(), components.map(|it| value[it]).into())
}

impl Machine {
    /// Adds the instruction with random operands, unless its result would be undefined or large.
    fn add(&mut self, rng: &mut Rng, (name, languages, operands, operation): Instruction, is_last: bool) -> bool {
        let (is_later, mut values, mut sources) = (self.language & LATER != 0, [Vec4::ZERO; 3], String::new());
        for (value, kind) in values.iter_mut().zip(operands.chars()) {
            let (register, negates, is_absolute) = (rng.usize(..3), rng.u8(..4) == 0, is_later && rng.u8(..4) == 0);
            let (swizzle, read) = any_swizzle(rng, self.registers[register], kind == 's');
            let (sign, bar) = (if negates { "-" } else { "" }, if is_absolute { "|" } else { "" });
            write!(sources, ", {sign}{bar}R{register}.{swizzle}{bar}").unwrap();
            *value = if is_absolute { read.abs() } else { read } * if negates { -1.0 } else { 1.0 };
        }
        let (mut result, mask, register) =
            (operation(values), if is_last { 7 } else { rng.u8(1..16) }, if is_last { 0 } else { rng.usize(..3) });
        let mask = if is_last && name != "RFL" { 15 } else { mask };
        let mut written = Vec::from_iter((0..4).filter(|component| mask >> component & 1 != 0));
        if languages & self.language == 0 || !written.iter().all(|&component| result[component].abs() < 2.0) {
            return false;
        }
        let (updates, saturates) = (is_later && rng.bool(), self.language & FRAGMENTS != 0 && rng.u8(..6) == 0);
        let letters = String::from_iter(written.iter().map(|&it| ['x', 'y', 'z', 'w'][it]));
        let suffixes =
            [("C", updates), ("_SAT", saturates)].map(|(suffix, is_there)| if is_there { suffix } else { "" });
        write!(self.text, "{name}{} R{register}.{letters}", suffixes.concat()).unwrap();
        if is_later && !is_last && rng.bool() {
            let ((swizzle, c), zero) = (any_swizzle(rng, self.conditions, false), Vec4::ZERO);
            let tests = [("EQ", c.cmpeq(zero)), ("NE", c.cmpne(zero)), ("LT", c.cmplt(zero)), ("GE", c.cmpge(zero))];
            let more = [("LE", c.cmple(zero)), ("GT", c.cmpgt(zero)), ("TR", BVec4A::TRUE), ("FL", BVec4A::FALSE)];
            let (test, passes) = pick(rng, &[tests, more].concat());
            write!(self.text, " ({test}.{swizzle})").unwrap();
            written.retain(|&component| passes.test(component));
        }
        writeln!(self.text, "{sources};").unwrap();
        result = if saturates { saturated(result) } else { result };
        for component in written {
            self.registers[register][component] = result[component];
            self.conditions[component] = if updates { result[component] } else { self.conditions[component] };
        }
        true
    }
}

#[test]
fn random_programs_give_what_their_instructions_do() -> Result {
    let mut gl = Scene::new(PLAIN, 1, 1);
    let rng = &mut Rng::with_seed(30);
    let cases = [VERTEX, VERTEX_OPTION, FRAGMENT, FRAGMENT_OPTION]
        .map(|language| LAST.iter().map(move |&last| (language, last)));
    let cases = cases.into_iter().flatten().filter(|(language, last)| last.1 & language != 0);
    for (name, (language, last)) in (1..).zip(cases.clone().chain(cases)) {
        let (header, parameter, result) = match language {
            VERTEX => ("!!VP1.1 MOV o[HPOS], v[OPOS];", "c", "o[COL0]"),
            FRAGMENT => ("!!FP1.0", "p", "o[COLR]"),
            VERTEX_OPTION => (
                "!!ARBvp1.0 OPTION NV_vertex_program2; TEMP R0, R1, R2; MOV result.position, vertex.position;",
                "program.env",
                "result.color",
            ),
            _ => ("!!ARBfp1.0 OPTION NV_fragment_program; TEMP R0, R1, R2;", "program.local", "result.color"),
        };
        let loads = String::from_iter((0..3).map(|it| format!("MOV R{it}, {parameter}[{it}];\n")));
        let (given, machine) = loop {
            let given = [(); 3].map(|()| (any_signed(rng) * 12.0).round() / 8.0);
            let text = format!("{header}\n{loads}");
            let mut machine = Machine { language, text, registers: given, conditions: Vec4::ZERO };
            for _ in 0..12 {
                let instruction = pick(rng, ABRUPT);
                machine.add(rng, instruction, false);
            }
            if machine.add(rng, last, true) {
                break (given.map(Vec4::into), machine);
            }
        };
        let text = format!("{}MOV R1, {parameter}[3]; MAD {result}, R0, R1.x, R1.y; END", machine.text);

        let is_vertex = language & FRAGMENTS == 0;
        let target = if is_vertex { ProgramTarget::Vertex } else { ProgramTarget::Fragment };
        gl.bind_program_arb(target, name)?;
        match language {
            VERTEX => gl.load_program_nv(NvProgramTarget::Vertex, name, text.as_bytes()),
            FRAGMENT => gl.load_program_nv(NvProgramTarget::Fragment, name, text.as_bytes()),
            _ => gl.program_string_arb(target, text.as_bytes()),
        }
        .unwrap_or_else(|error| panic!("{error} in {text}"));
        let parameters = [&given[..], &[[0.25, 0.5, 0.0, 0.0]]].concat();
        gl.program_parameters_nv(0, &parameters)?;
        gl.program_local_parameters_arb(target, 0, &parameters)?;
        gl.set_enabled(Capability::VertexProgram, is_vertex)?;
        gl.set_enabled(Capability::FragmentProgram, !is_vertex)?;
        let (got, expected) = (shade(&mut gl), bytes(machine.registers[0] * 0.25 + 0.5));
        assert!(is_near(got, expected, 1), "got {got:?}, expected {expected:?} of {given:?} and {text}");
    }
    Ok(())
}
