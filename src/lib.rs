//! OpenGL 1.0 to 3.3 on wgpu, with real stereo and auxiliary colour buffers.
//!
//! A [`Gpu`] is a device. A [`Drawable`] is a window or an image in memory, with the buffers of a [`Config`]. A
//! [`Context`] holds OpenGL's state, and has a method for each command, named as in C without the `gl`. A command that
//! is refused changes nothing, and returns an [`Error`] that gives the cause.
//!
//! ```
//! use relicgl::*;
//!
//! let gpu = Gpu::new(&GpuOptions::default())?;
//! let config = Config { double_buffered: true, stereo: true, ..Config::default() };
//! let drawable = Drawable::headless(&gpu, config, 64, 64)?;
//! let mut gl = Context::new(&gpu, config);
//! gl.make_current(Some(&drawable), Some(&drawable))?;
//!
//! for (eye, green) in [(ColorBuffer::BackLeft, 0.0), (ColorBuffer::BackRight, 1.0)] {
//!     gl.draw_buffer(eye)?;
//!     gl.clear(BufferMask::COLOR)?;
//!     gl.color(1.0, green, 0.0, 1.0);
//!     gl.begin(Primitive::Triangles)?;
//!     gl.vertex(-1.0, -1.0, 0.0);
//!     gl.vertex(1.0, -1.0, 0.0);
//!     gl.vertex(0.0, 1.0, 0.0);
//!     gl.end()?;
//! }
//! gl.swap_buffers()?;
//!
//! drawable.set_stereo_mode(StereoMode::SideBySide);
//! let picture = drawable.snapshot()?;
//! let pixel = |x: usize, y: usize| &picture.rgba[4 * (64 * y + x)..][..3];
//! assert_eq!([pixel(16, 32), pixel(48, 32)], [[255, 0, 0], [255, 255, 0]]);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! | To | Start at |
//! |---|---|
//! | Draw in a window | [`Drawable::for_window`] |
//! | Choose colour buffers | [`Context::draw_buffer`], [`Context::draw_buffers`], [`Context::read_buffer`] |
//! | Show two eyes on an ordinary display | [`StereoMode`] |
//! | Make two eyes of a scene that is drawn for one | [`Gpu::set_stereoize`] |
//! | See every buffer at once | [`Drawable::set_planes_shown`] |
//! | Mix OpenGL with your own wgpu passes | [`Gpu::sharing_device`], [`PlaneTexture`], [`Context::renderbuffer_storage_wgpu`] |
//! | Draw in a headset | The crate `relicgl-xr` |
//! | Run code that is written against `gl` or `glow` | The crate `relicgl-driver` |
//!
//! # Stability
//!
//! What these pages show follows semantic versioning, and so does the version of [`wgpu`] that is shared. Items that are
//! hidden from them, the crate `relicgl-compiler`, and the wording of messages may change in any release. Enumerations
//! of OpenGL's names may gain variants, and [`Config`] may gain fields: end its literals with `..Config::default()`.

#![forbid(unsafe_code)]
#![warn(missing_debug_implementations)]

#[macro_use]
mod types;

mod embedding;
mod gl;
mod gpu;
mod pixel;
#[doc(hidden)]
pub mod raw;
mod shader;

pub use gl::api::*;
pub use gpu::{
    Amount, Gpu, GpuInfo, GpuOptions, InvalidAmount, Limits, Picture, PlaneTexture, SetupError, Statistics, StereoMode,
    Stereoize, UnknownStereoMode,
};
#[doc(hidden)]
pub use gpu::{Frame, Handles, HeadView, Outlet, Showing};
pub use pixel::{Bits, ComponentType, EsCompressedFormat, InternalFormat, PixelFormat, PixelMap, PixelType};
pub use types::{Error, ErrorCode, Rect, Result, read_settings_from};
/// The version of wgpu that devices and textures are shared with.
pub use wgpu;
