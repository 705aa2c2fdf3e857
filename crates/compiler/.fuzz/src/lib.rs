//! What the fuzz targets demand of a stage that its front end has accepted.

use std::fmt::Write;

use naga::back::{spv, wgsl};
use naga::valid::{Capabilities, ModuleInfo, ValidationFlags, Validator};
use relicgl_compiler::{Interface, ShaderKind, Stage, eval, slot};

/// Panics unless the stage can be stored, lowered, translated and, if it is a vertex stage, interpreted.
pub fn check(stage: &Stage) {
    let stage = &Stage::from_bytes(&stage.to_bytes()).expect("a stage is read back");
    let mut module = naga::front::wgsl::parse_str(&host(stage)).expect("the host is valid WGSL");
    stage.lower(&mut module).expect("the host declares all that a stage needs");
    let info = validate(&module);
    spv::write_vec(&module, &info, &spv::Options::default(), None).expect("the stage translates to SPIR-V");
    let text = wgsl::write_string(&module, &info, wgsl::WriterFlags::empty()).expect("the stage translates to WGSL");
    validate(&naga::front::wgsl::parse_str(&text).unwrap_or_else(|error| panic!("{}", error.emit_to_string(&text))));

    if stage.kind() == ShaderKind::Vertex {
        stage.evaluate(&[[0.5, -3.0, f32::NAN, 1e30]; slot::attribute::COUNT], &CheckedHost(stage.interface()));
    }
}

fn validate(module: &naga::Module) -> ModuleInfo {
    Validator::new(ValidationFlags::all(), Capabilities::default()).validate(module).expect("the module is valid")
}

/// The least that [`Stage::lower`] asks for, with an entry point of the stage's kind.
fn host(stage: &Stage) -> String {
    let mut text = String::from(
        "var<private> attributes: array<vec4f, 32>;
         var<private> varyings: array<vec4f, 52>;
         var<private> results: array<vec4f, 10>;
         fn parameter(i: u32) -> vec4u { return vec4u(i); }
         fn fixed_position() -> vec4f { return attributes[0]; }",
    );
    for n in 0..stage.interface().samplers.len() {
        write!(
            text,
            "fn sample_{n}(coord: vec4f, bias: f32) -> vec4f {{ return coord; }}
             fn sample_level_{n}(coord: vec4f, lod: f32) -> vec4f {{ return coord; }}
             fn sample_grad_{n}(coord: vec4f, dx: vec3f, dy: vec3f) -> vec4f {{ return coord; }}"
        )
        .expect("a string takes any text");
    }
    text + "fn program_main() {}"
        + match stage.kind() {
            ShaderKind::Vertex => {
                "@vertex fn main() -> @builtin(position) vec4f { program_main(); return varyings[0]; }"
            }
            ShaderKind::Fragment => "@fragment fn main() -> @location(0) vec4f { program_main(); return results[0]; }",
        }
}

/// Holds the interpreter to the interface, and gives it values that make poor indices.
struct CheckedHost<'a>(&'a Interface);

impl eval::Host for CheckedHost<'_> {
    fn parameter(&self, index: usize) -> [u32; 4] {
        assert!(index < self.0.parameters.len());
        [100, 1, u32::MAX, 0]
    }

    fn fixed_position(&self) -> [f32; 4] {
        [1.0; 4]
    }

    fn sample(&self, sampler: usize, coord: [f32; 4], _: f32) -> [f32; 4] {
        assert!(sampler < self.0.samplers.len());
        coord
    }
}
