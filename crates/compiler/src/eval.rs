//! Runs stages on the CPU, for what has to know a vertex's outputs there: feedback, selection and the raster position.

mod machine;
pub(crate) mod ops;
#[cfg(test)]
mod tests;

pub(crate) use machine::run;

use crate::{Stage, slot};

/// What a stage reads besides its attributes.
pub trait Host {
    /// The bits of [`Interface::parameters`](crate::Interface::parameters)`[index]`.
    fn parameter(&self, index: usize) -> [u32; 4];

    /// The clip position that the fixed-function stage would give this vertex.
    fn fixed_position(&self) -> [f32; 4];

    /// A lookup in [`Interface::samplers`](crate::Interface::samplers)`[sampler]`. `coord` is s, t, r and the shadow
    /// reference.
    fn sample(&self, sampler: usize, coord: [f32; 4], lod: f32) -> [f32; 4];

    /// A lookup with explicit derivatives. Turning them into a level takes the texture's size, so unless the host
    /// does that here, they select level 0.
    fn sample_gradient(&self, sampler: usize, coord: [f32; 4], _dx: [f32; 3], _dy: [f32; 3]) -> [f32; 4] {
        self.sample(sampler, coord, 0.0)
    }

    /// The bits of a texel, for `texelFetch`.
    fn fetch(&self, _sampler: usize, _texel: [i32; 3], _level: i32) -> [u32; 4] {
        [0; 4]
    }

    /// The width, the height, and the depth or the layers of a level.
    fn texture_size(&self, _sampler: usize, _level: i32) -> [i32; 3] {
        [1; 3]
    }

    /// The 16 bytes from `16 * index` on of [`Interface::blocks`](crate::Interface::blocks)`[block]`.
    fn block(&self, _block: usize, _index: usize) -> [u32; 4] {
        [0; 4]
    }

    /// `gl_VertexID` and `gl_InstanceID`.
    fn numbers(&self) -> [i32; 2] {
        [0; 2]
    }
}

impl Stage {
    /// Runs a vertex stage on one vertex. Slots that it does not write are zero.
    ///
    /// A run is cut short after about a million operations, so an endless loop ends.
    ///
    /// # Panics
    ///
    /// If this is another stage.
    pub fn evaluate(
        &self,
        attributes: &[[f32; 4]; slot::attribute::COUNT],
        host: &impl Host,
    ) -> [[f32; 4]; slot::varying::COUNT] {
        assert_eq!(self.kind, crate::ShaderKind::Vertex, "only vertex stages run on the CPU");
        run(&self.module, attributes, host).unwrap_or([[0.0; 4]; slot::varying::COUNT])
    }
}
