//! The vertex hardware of the period: NVIDIA's programs, and blending between modelview matrices.
//!
//! NVIDIA's fragment programs are here too, since they share the commands of its vertex programs.

pub(super) mod attributes;
pub(super) mod blend;
pub(super) mod nv_program;
pub(super) mod tracking;
