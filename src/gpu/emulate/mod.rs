//! What OpenGL has and wgpu lacks, made of draws and compute steps.

pub(super) mod blit;
pub(super) mod count;
pub(super) mod flips;
pub(super) mod glyph;
