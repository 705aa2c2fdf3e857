//! A texture that is sampled while it is drawn to, by the rules of `NV_texture_barrier`.
//!
//! wgpu refuses such a loop, so draws sample a snapshot. It is taken again wherever a program may count on seeing what
//! it has drawn: after a barrier, a flush, a clear, or a command that reads or writes pixels.

use crate::gl::{Context, Dirty, Result};
use crate::gpu::{Sampled, Target};

impl Context {
    /// `glTextureBarrier`: draws that follow sample what earlier ones drew.
    pub fn texture_barrier(&mut self) -> Result {
        command!(self.texture_barrier());
        self.expire_snapshots();
        Ok(())
    }

    #[inline]
    pub(in crate::gl) fn expire_snapshots(&mut self) {
        if std::mem::take(&mut self.textures.has_snapshot) {
            self.touch(Dirty::BINDINGS);
        }
    }

    /// Makes `sampled` fit to be read by draws to `target`.
    pub(in crate::gl) fn avoid_feedback(&mut self, sampled: &mut Sampled, target: &Target) -> Result {
        if target.attachments().any(|attached| sampled.includes(attached)) {
            sampled.image = self.recorder.snapshot(&sampled.image)?;
            self.textures.has_snapshot = true;
        }
        Ok(())
    }
}
