//! How a stage reads its uniform blocks: each is an array of 16-byte words, which its program takes apart.

use relicgl_compiler::Interface;

use super::source::emit;
use super::{Source, binding};

/// How many uniform blocks a stage reads.
pub(crate) fn block_count(stage: Option<&Interface>) -> usize {
    stage.filter(|_| cfg!(feature = "gl3")).map_or(0, |stage| stage.blocks.len())
}

impl Source {
    /// Declares the blocks of its program, which come after `earlier` others in the texture group.
    pub(super) fn uniform_blocks(&mut self, earlier: usize) {
        let Some(program) = self.parts().1.filter(|_| cfg!(feature = "gl3")).cloned() else { return };
        for (n, block) in program.interface().blocks.iter().enumerate() {
            let (at, words) = (binding::BLOCKS as usize + earlier + n, block.size / 16);
            let space = if n < binding::UNIFORM_BLOCKS { "uniform" } else { "storage" };
            emit!(self, "@group(1) @binding({at}) var<{space}> block_words_{n}: array<vec4u, {words}>;");
            emit!(self, "fn block_{n}(index: u32) -> vec4u {{ return block_words_{n}[index]; }}");
        }
    }
}
