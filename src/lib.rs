//! OpenGL 1.x and 2.1 on wgpu.

#![forbid(unsafe_code)]

#[macro_use]
mod gl;
mod gpu;
mod pixel;
#[doc(hidden)]
pub mod raw;
mod rect;
mod shader;

pub use gl::api::*;
pub use gpu::{Gpu, GpuInfo, GpuOptions, Limits, Picture, SetupError, Statistics, StereoMode, UnknownStereoMode};
pub use pixel::{Bits, InternalFormat, PixelFormat, PixelMap, PixelType};
pub use rect::Rect;
