//! The bytes that each uniform block of a draw reads.

use smallvec::SmallVec;

use crate::gl::{Context, Result};
use crate::gpu::BufferRange;

/// For a block whose buffer is absent or too short: the bytes that there are, then zeros.
pub(super) struct Padded {
    given: Vec<u8>,
    range: BufferRange,
}

impl Context {
    /// Appends those of the vertex stage, if the draw has vertices, and those of the fragment stage.
    pub(super) fn find_blocks(&mut self, ranges: &mut Vec<BufferRange>, has_vertices: bool) -> Result {
        let stages = &self.cache.stages;
        let stages = stages.vertex.iter().filter(|_| has_vertices).chain(&stages.fragment);
        for (point, size) in stages.flat_map(|active| active.blocks()).collect::<SmallVec<[_; 4]>>() {
            ranges.push(self.block_range(point, size)?);
        }
        Ok(())
    }

    fn block_range(&mut self, point: usize, size: usize) -> Result<BufferRange> {
        let Some(bound) = self.buffers.indexed.uniform(point).cloned() else { return self.padded(&[], size) };
        let mut buffer = bound.buffer.lock();
        // What lies past the bound range is undefined, so the buffer's own bytes will do.
        let start = bound.bytes(buffer.size()).start;
        if start + size <= buffer.size() {
            return buffer.for_shaders(&mut self.recorder, start..start + size);
        }
        self.padded(&buffer.bytes()?[start..], size)
    }

    fn padded(&mut self, given: &[u8], size: usize) -> Result<BufferRange> {
        const KEPT: usize = 16;
        let known = &mut self.cache.padded_blocks;
        if let Some(padded) = known.iter().find(|it| it.range.bytes.len() == size && it.given == given) {
            return Ok(padded.range.clone());
        }
        let buffer = self.recorder.gpu().allocate_buffer(size)?;
        let mut bytes = given.to_vec();
        bytes.resize(size, 0);
        self.recorder.write(&buffer, 0, &bytes)?;
        let range = BufferRange { buffer, bytes: 0..size };
        known.truncate(KEPT - 1);
        known.insert(0, Padded { given: given.to_vec(), range: range.clone() });
        Ok(range)
    }

    /// A copy of what is bound to a point, up to `size` bytes, for running a stage on the CPU.
    pub(in crate::gl) fn block_words(&self, point: usize, size: usize) -> Vec<[u32; 4]> {
        let mut words = vec![[0; 4]; size / 16];
        if let Some(bound) = self.buffers.indexed.uniform(point)
            && let Ok(bytes) = bound.buffer.lock().bytes()
        {
            let given = &bytes[bound.bytes(bytes.len()).start..];
            let length = given.len().min(size);
            bytemuck::cast_slice_mut::<_, u8>(&mut words)[..length].copy_from_slice(&given[..length]);
        }
        words
    }
}
