//! Every public type of the OpenGL layer, in one list.

pub use super::buffer::{BufferAccess, BufferQuery, BufferTarget, BufferUsage, MapAccess};
pub use super::context::{Context, ShareGroup};
pub use super::drawable::{Config, Drawable};
pub use super::error::{Error, ErrorCode, Result};
pub use super::immediate::{Attribute, Primitive};
