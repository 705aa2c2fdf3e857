//! What lives on the device: buffers, images and samplers.

pub(super) mod buffer;
pub(super) mod cache;
pub(super) mod common;
pub(super) mod image;
pub(super) mod ring;
pub(super) mod sampling;
pub(super) mod scratch;
pub(super) mod support;
pub(super) mod table;
