//! GLU 1.3 for [`relicgl`], in typed Rust.
//!
//! ```
//! use relicgl::*;
//! use relicgl_glu as glu;
//!
//! # let gpu = Gpu::new(&GpuOptions::default())?;
//! # let drawable = Drawable::headless(&gpu, Config::default(), 64, 64)?;
//! # let mut context = Context::new(&gpu, Config::default());
//! # context.make_current(Some(&drawable), Some(&drawable))?;
//! # let gl = &mut context;
//! gl.clear(BufferMask::COLOR)?;
//! gl.matrix_mode(MatrixMode::Projection)?;
//! glu::perspective(gl, 60.0, 1.0, 1.0, 10.0)?;
//! gl.matrix_mode(MatrixMode::ModelView)?;
//! glu::look_at(gl, [0.0, -4.0, 0.0], [0.0; 3], [0.0, 0.0, 1.0])?;
//! glu::Quadric::default().sphere(gl, 1.0, 32, 16)?;
//! # gl.flush()?;
//! # let red = |x: usize| drawable.snapshot().map(|picture| picture.rgba[4 * (64 * 32 + x)]);
//! # assert_eq!([red(32)?, red(8)?], [255, 0]);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! | For | Use |
//! |---|---|
//! | `gluPerspective`, `gluLookAt`, `gluOrtho2D`, `gluPickMatrix` | [`perspective`], [`look_at`], [`ortho_2d`], [`pick_matrix`] |
//! | `gluProject`, `gluUnProject` | [`View`] |
//! | `gluBuild2DMipmaps`, `gluScaleImage` | [`build_mipmaps`], [`build_mipmap_levels`], [`scale_image`] |
//! | `gluSphere`, `gluCylinder`, `gluDisk` | [`Quadric`] |
//! | `gluTess*` | [`Tessellation`] |
//! | `gluNurbs*` | [`Nurbs`] |
//!
//! Errors are [`relicgl::Error`]s. Shapes go to a [`Sink`]: a context draws them, and a [`Mesh`] keeps them.

#![forbid(unsafe_code)]
#![warn(missing_debug_implementations)]

/// Returns `GL_INVALID_VALUE` with a message, unless the condition holds.
macro_rules! require {
    ($condition:expr, $($message:tt)+) => {
        let holds: bool = $condition;
        if !holds {
            return Err(relicgl::Error::new(relicgl::ErrorCode::InvalidValue, format_args!($($message)+)));
        }
    };
}

mod image;
mod mipmap;
mod nurbs;
mod projection;
mod quadric;
mod region;
mod sink;
mod spline;
mod tessellator;

#[doc(hidden)]
pub use image::with_tight_rows;
pub use image::{Image, scale_image};
pub use mipmap::{build_mipmap_levels, build_mipmaps};
pub use nurbs::{Nurbs, NurbsStyle, Quantity, Sampling, TrimLoop};
pub use projection::{View, look_at, ortho_2d, perspective, pick_matrix};
pub use quadric::{DrawStyle, Normals, Quadric};
pub use sink::{Mesh, Sink, Vertex};
pub use spline::{Knots, Spline};
pub use tessellator::{Corner, Origin, Tessellation, Triangle, WindingRule};
