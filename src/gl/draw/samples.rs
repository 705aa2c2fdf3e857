//! The samples of a pixel: where they lie, and which of them may be written.

use super::rasterization::sample_offsets;
use crate::gl::{Context, Result};

fn check_word(word: u32) -> Result {
    if word == 0 {
        Ok(())
    } else {
        Err(invalid_value!("word {word} of the sample mask: GL_MAX_SAMPLE_MASK_WORDS is 1"))
    }
}

impl Context {
    /// `glSampleMaski`: the samples that are written while [`SampleMask`](crate::Capability::SampleMask) is enabled.
    pub fn sample_mask(&mut self, word: u32, mask: u32) -> Result {
        command!(self.sample_mask(word, mask));
        self.gl3_command()?;
        check_word(word)?;
        self.set(|state| &mut state.coverage.mask, mask)
    }

    pub(in crate::gl) fn sample_mask_word(&self, word: u32) -> Result<u32> {
        check_word(word).map(|()| self.state.coverage.mask)
    }

    /// `glGetMultisamplefv`: where a sample of the draw framebuffer lies in its pixel, from the lower left corner.
    pub fn get_sample_position(&self, sample: u32) -> Result<[f32; 2]> {
        self.outside_begin_end()?;
        self.gl3_command()?;
        let samples = self.draw_visual().samples.into();
        let offset = sample_offsets(samples).nth(sample as usize).filter(|_| sample < samples);
        offset.map(|it| it.map(|it| it + 0.5)).ok_or_else(|| invalid_value!("sample {sample}: GL_SAMPLES is {samples}"))
    }
}
