//! Formats, errors and rectangles: what the other folders share. It imports none of them.

#[macro_use]
mod macros;

mod error;
mod format;
mod rect;
mod sampling;
mod setting;
mod swizzle;

pub use error::{Error, ErrorCode, Result};
pub(crate) use format::{Aspect, BufferTexel, Channels, Format};
pub use rect::Rect;
pub(crate) use relicgl_compiler::{Dimension, Numeric};
pub(crate) use sampling::{Compare, Filter, Wrap};
pub use setting::read_settings_from;
pub(crate) use setting::setting;
pub(crate) use swizzle::{Component, Swizzle};
