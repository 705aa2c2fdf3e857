//! From a [`ShaderKey`] to naga modules.
//!
//! The algorithms are the WGSL files in `shaders/`. This module adds the key's constants, the entry points and, through
//! `relicgl_compiler`, the code of programs. It needs no device.

mod blocks;
mod environment;
mod eye;
mod feed;
mod fixed_fragment;
mod fixed_vertex;
mod flatten;
mod fragment;
mod interface;
mod job;
mod key;
mod lookups;
mod sampling;
mod source;
mod specialize;
#[cfg(test)]
mod tests;
pub(crate) mod text;
mod trim;
mod vertex;

pub(crate) use blocks::block_count;
pub(crate) use environment::{Coordinates, Environment, Light, Sampling, Values as Scalars};
pub(crate) use eye::{EyeValues, Eyes};
pub(crate) use feed::*;
pub(crate) use fixed_fragment::{Argument, Combine, Combiner, FixedFragment, Fog, Function, Operand};
pub(crate) use fixed_vertex::{Blending, FixedVertex, FogDistance, Generation, Lighting, TexCoord};
pub(crate) use flatten::flatten;
pub(crate) use job::{Yield, corners_of};
pub(crate) use key::*;
pub(crate) use sampling::{Filtering, Footprint, SamplerKey, Steps, Texel};
pub(crate) use source::Source;

/// The slots of a mask, in ascending order.
pub(crate) fn slots(mut mask: relicgl_compiler::slot::Mask) -> impl Iterator<Item = usize> + Clone {
    std::iter::from_fn(move || {
        let slot = (mask != 0).then(|| mask.trailing_zeros() as usize)?;
        mask &= mask - 1;
        Some(slot)
    })
}
