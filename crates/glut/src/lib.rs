//! GLUT's shapes and fonts for [`relicgl`]. Windows and events are left to a crate such as winit.
//!
//! ```
//! use relicgl::*;
//! use relicgl_glut::{self as glut, BitmapFont, Style};
//!
//! # let gpu = Gpu::new(&GpuOptions::default())?;
//! # let drawable = Drawable::headless(&gpu, Config::default(), 64, 64)?;
//! # let mut context = Context::new(&gpu, Config::default());
//! # context.make_current(Some(&drawable), Some(&drawable))?;
//! # let gl = &mut context;
//! glut::teapot(gl, Style::Solid, 0.5)?;
//! gl.window_pos(4.0, 4.0, 0.0)?;
//! BitmapFont::Helvetica18.draw(gl, "Tea")?;
//! # gl.flush()?;
//! # assert_eq!(drawable.snapshot()?.rgba[4 * (64 * 32 + 32)], 255);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! A shape goes to a [`Sink`]: a context draws it, and a [`Mesh`] keeps it. Every shape has normals.

#![forbid(unsafe_code)]
#![warn(missing_debug_implementations)]

mod bitmap_font;
mod polyhedra;
mod revolved;
mod stroke_font;
mod teapot;

pub use bitmap_font::BitmapFont;
pub use polyhedra::{cube, dodecahedron, icosahedron, octahedron, rhombic_dodecahedron, tetrahedron};
pub use relicgl_glu::{Mesh, Sink, Vertex};
pub use revolved::{cone, cylinder, sphere, torus};
pub use stroke_font::StrokeFont;
pub use teapot::teapot;

/// Whether a shape is `glutSolid...` or `glutWire...`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Style {
    /// Polygons, counter-clockwise from outside.
    Solid,
    /// Lines.
    Wire,
}
