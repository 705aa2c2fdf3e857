//! From state and vertices to recorded draws.

pub(super) mod assemble;
mod mesh;

pub(super) use mesh::Mesh;

use super::framebuffer::Surface;
use super::{Context, Result};
use crate::Rect;
use crate::gpu::{Aspect, Glyph};

#[derive(Default)]
pub(super) struct DrawCache;

struct Resident;

impl Context {
    /// Checks that drawing is possible. Returns the attributes that it reads, or `None` if it would have no effect.
    pub(super) fn prepare_draw(&mut self) -> Result<Option<relicgl_compiler::slot::Mask>> {
        todo!()
    }

    /// Draws a mesh by copying it. Attributes that it lacks take their current values.
    pub(super) fn draw_mesh(&mut self, mesh: &Mesh) -> Result {
        todo!()
    }

    /// Draws a mesh that will be drawn again, and may stay on the device for as long as it lives.
    pub(super) fn draw_kept_mesh(&mut self, mesh: &std::sync::Arc<Mesh>) -> Result {
        todo!()
    }

    /// Keeps a mesh in the open list, and draws it too under `GL_COMPILE_AND_EXECUTE`.
    pub(super) fn compile_mesh(&mut self, mesh: Mesh) -> Result {
        todo!()
    }

    /// Makes fragments of the pixels in `area` of an image, with the raster position's other values and the pixel zoom.
    /// The lower left corner goes to the window position `origin`. The image may be one that is being drawn to.
    ///
    /// Colours (in a colour-index drawable: index / 255 in red) and depths go through all fragment operations.
    /// Stencil values go through the scissor test and the stencil write mask. A depth or stencil aspect of an
    /// `R32Float` image takes its values as they are.
    pub(super) fn draw_image(&mut self, image: &Surface, aspect: Aspect, area: Rect, origin: [f32; 2]) -> Result {
        todo!()
    }

    /// Writes depths past all tests but the scissor's, under the depth mask: the depth half of `GL_DEPTH_STENCIL`.
    pub(super) fn write_depth_image(&mut self, image: &Surface, area: Rect, origin: [f32; 2]) -> Result {
        todo!()
    }

    /// Makes fragments of the set bits of a bitmap, whose lower left pixel goes to (`x`, `y`).
    pub(super) fn draw_glyph(&mut self, glyph: &Glyph, x: i32, y: i32) -> Result {
        todo!()
    }
}
