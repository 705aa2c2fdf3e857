//! Pixel formats, and packing and unpacking between them. Knows nothing of contexts or of wgpu.
//!
//! A program's image is bytes with a [`Layout`]; the device's is texels with a [`Content`]. Conversions go a row at a
//! time through floats or indices, where the [`Transfer`] operations apply. Common types take shortcuts.

pub(crate) mod blocks;
mod element;
mod encoding;
mod es;
mod integer;
mod internal_format;
mod layout;
mod pack;
mod packed;
#[cfg(feature = "period")]
pub(crate) mod period;
mod reduce;
mod small_float;
mod swizzle;
#[cfg(test)]
mod tests;
mod texel;
mod transfer;
mod unpack;
mod unpacker;

pub(crate) use encoding::Encoding;
pub use encoding::{PixelFormat, PixelType};
pub use es::EsCompressedFormat;
pub(crate) use internal_format::BaseFormat;
pub use internal_format::{Bits, ComponentType, InternalFormat};
pub(crate) use layout::{Layout, StoreModes, zeroed};
pub(crate) use pack::{ClientImageMut, Luminance, Texels};
#[cfg(feature = "period")]
pub(crate) use period::signed::TexelKind;
pub(crate) use reduce::{Reduction, reduce};
pub(crate) use swizzle::to_bgra;
pub(crate) use texel::{Clamp, Content};
pub use transfer::PixelMap;
pub(crate) use transfer::Transfer;
pub(crate) use unpack::{ClientImage, KeptImage};
