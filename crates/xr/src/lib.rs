//! Shows relicgl's stereo planes in an OpenXR headset, through Vulkan. Images never leave the GPU.
//!
//! A [`Headset`] is for programs that draw a world around the viewer. Each [`Frame`] gives both eyes' matrices, and takes
//! the left and right planes as a projection layer:
//!
//! ```no_run
//! use relicgl::*;
//! use relicgl_xr::{Headset, Next};
//!
//! let mut headset = Headset::connect("my prototype")?;
//! let config = Config { double_buffered: true, stereo: true, depth: true, ..Config::default() };
//! let (width, height) = headset.eye_size();
//! let drawable = Drawable::headless(headset.gpu(), config, width, height)?;
//! let mut gl = Context::new(headset.gpu(), config);
//! gl.make_current(Some(&drawable), Some(&drawable))?;
//! loop {
//!     let frame = match headset.next_frame()? {
//!         Next::Draw(frame) => frame,
//!         Next::Skip => continue,
//!         Next::Exit => break,
//!     };
//!     for (buffer, eye) in [ColorBuffer::BackLeft, ColorBuffer::BackRight].into_iter().zip(frame.eyes()) {
//!         gl.draw_buffer(buffer)?;
//!         gl.clear(BufferMask::COLOR | BufferMask::DEPTH)?;
//!         gl.matrix_mode(MatrixMode::Projection)?;
//!         gl.load_matrix(eye.projection(0.05, 100.0))?;
//!         gl.matrix_mode(MatrixMode::ModelView)?;
//!         gl.load_matrix(eye.view())?;
//!         // Draw the world, in metres.
//!     }
//!     gl.swap_buffers()?;
//!     frame.submit(&drawable)?;
//! }
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! [`Headset::use_controllers`] adds [`Hand`]s to each frame, and [`Frame::keep_depth`] a depth layer.
//!
//! A [`Screen`] is for programs that know nothing of headsets: it hangs their stereo picture in front of the viewer, or
//! has their scene drawn around the viewer's head.
//!
//! This is tested on Monado's simulated headset, and on a runtime made for the tests. No physical headset has been tried.

// wgpu has no Vulkan there.
#![cfg(not(any(target_vendor = "apple", target_family = "wasm")))]
#![warn(missing_debug_implementations)]

mod depth;
mod device;
mod error;
mod eye;
mod hand;
mod headset;
mod screen;
mod session;
mod swapchain;

pub use error::Error;
pub use eye::Eye;
pub use hand::{Hand, Side};
pub use headset::{Frame, Headset, Next};
pub use screen::Screen;
