//! Pixel formats, and packing and unpacking between them. Knows nothing of contexts or of wgpu.

mod internal_format;

pub use internal_format::InternalFormat;
pub(crate) use internal_format::{BaseFormat, Bits, Compression};
