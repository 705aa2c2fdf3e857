//! What the fuzz targets demand of a stage that its front end has accepted.

#[path = "../../tests/glsl/host.rs"]
mod host;

use naga::back::spv;
use relicgl_compiler::{Interface, ShaderKind, Stage, eval, slot};

/// Panics unless the stage can be stored, lowered, translated and, if it is a vertex stage, interpreted.
pub fn check(stage: &Stage) {
    let stage = &Stage::from_bytes(&stage.to_bytes()).expect("a stage is read back");
    let (module, info) = host::lower(stage);
    spv::write_vec(&module, &info, &spv::Options::default(), None).expect("the stage translates to SPIR-V");
    host::translate(stage);

    if stage.kind() == ShaderKind::Vertex {
        stage.evaluate(&[[0.5, -3.0, f32::NAN, 1e30]; slot::attribute::COUNT], &CheckedHost(stage.interface()));
    }
}

/// Holds the interpreter to the interface, and gives it values that make poor indices.
struct CheckedHost<'a>(&'a Interface);

impl eval::Host for CheckedHost<'_> {
    fn parameter(&self, index: usize) -> [u32; 4] {
        assert!(index < self.0.parameters.len());
        [100, 1, u32::MAX, 0]
    }

    fn block(&self, block: usize, index: usize) -> [u32; 4] {
        assert!(16 * index < self.0.blocks[block].size as usize);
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
