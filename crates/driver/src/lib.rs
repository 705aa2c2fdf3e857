//! The C faces of relicgl: OpenGL's entry points, the GLX and EGL vendors for GLVND, WGL, and the library of `relicgl.h`.
//!
//! One shared library is all of them. Rust programs use this crate to run code that is written against the `gl` or
//! `glow` crates: see [`with_current`].
//!
//! `relicgl.h` and what these pages show follow semantic versioning. Hidden items may change in any release.

// Surfaces and bindings have parts that only GLX and EGL use.
#![cfg_attr(not(target_os = "linux"), allow(dead_code, unused_imports))]

mod array_memory;
mod attribute_names;
mod attributes;
#[cfg(target_os = "linux")]
#[doc(hidden)]
pub mod carried;
mod configs;
mod controls;
mod current;
mod diagnosis;
mod egl;
#[doc(hidden)]
pub mod environment;
mod era;
mod font;
#[cfg(target_os = "linux")]
mod glx;
mod guest;
#[cfg(feature = "xr")]
mod headset;
mod host;
mod library;
mod logging;
mod mentions;
#[cfg(target_os = "linux")]
mod missing;
#[doc(hidden)]
pub mod options;
mod pipeline_cache;
mod position;
mod process;
mod report;
#[cfg(unix)]
mod rivals;
mod screenshot;
#[doc(hidden)]
pub mod settings;
mod size;
mod surface;
mod version;
#[cfg(windows)]
mod wgl;
#[cfg(windows)]
mod win32;
#[cfg(target_os = "linux")]
mod x11;

pub use current::with_current;

/// OpenGL's C entry points.
pub mod gl {
    pub use relicgl_entry::proc_address;
}
