//! What lives on the device: buffers, images and samplers.

pub(super) mod cache;
pub(super) mod geometry;
pub(super) mod image;
pub(super) mod sampling;
pub(super) mod scratch;
pub(super) mod support;
pub(super) mod table;
