//! The commands that only OpenGL ES has, but for those that differ from OpenGL's in their types alone.

use glam::{Mat4, Vec3};
use relicgl_compiler::slot::attribute;

use super::framebuffer::FramebufferTarget;
use super::immediate::{Attribute, Primitive};
use super::state::enable::{Capabilities, Capability, Enables};
use super::state::{TEXTURE_UNITS, saturate};
use super::{Context, Dirty, Result};
use crate::{Attachment, ColorBuffer, Rect};

impl Context {
    /// Whether it is OpenGL ES 1.1.
    #[inline]
    pub(super) fn is_es1(&self) -> bool {
        self.is_es() && self.options.version.major == 1
    }

    pub(super) fn es1_command(&self) -> Result {
        if self.is_es1() { Ok(()) } else { Err(self.lacks_command()) }
    }

    /// `glDrawTex*OES`: a rectangle in window coordinates, with the current colour and the
    /// [cropped part](Context::tex_crop_rect) of each unit's 2D texture. `z` goes through the depth range.
    pub fn draw_texture(&mut self, [x, y, z]: [f32; 3], [width, height]: [f32; 2]) -> Result {
        use Capability::{ClipPlane0, ClipPlane5, CullFace, Lighting, PolygonOffsetFill};
        const SKIPPED: Capabilities =
            Capabilities::of(&[CullFace, Lighting, PolygonOffsetFill]).and_range(ClipPlane0, ClipPlane5);
        self.es1_command()?;
        if !(width > 0.0 && height > 0.0) {
            return Err(invalid_value!("the size {width}×{height} is not positive"));
        }
        let crops: [_; TEXTURE_UNITS] = std::array::from_fn(|unit| self.cropped_edges(unit));
        let side = self.gpu().info().limits.texture_size;
        let scale = 2.0 / side as f32;

        // It is drawn as any other quad, under a state that leaves its corners where they are.
        let mut matrices = [Mat4::IDENTITY; 2 + TEXTURE_UNITS];
        matrices[0] = Mat4::from_translation(Vec3::new(-1.0, -1.0, 2.0 * saturate(z) - 1.0))
            * Mat4::from_scale(Vec3::new(scale, scale, 1.0));
        let mut viewport = Rect::sized(side, side);
        let (enables, current) = (self.state.enables, self.immediate.current);
        self.exchange_transforms(&mut matrices, &mut viewport);
        self.state.enables.restore(&Enables::default(), SKIPPED);
        let outcome = self.outside_list(|gl| {
            gl.begin(Primitive::Quads)?;
            for [across, up] in [[0, 0], [1, 0], [1, 1], [0, 1]] {
                for (unit, edges) in crops.iter().enumerate().filter_map(|(unit, it)| Some((unit, (*it)?))) {
                    gl.immediate.current[attribute::TEX_COORD + unit] =
                        [edges[2 * across], edges[1 + 2 * up], 0.0, 1.0];
                }
                gl.attribute(Attribute::POSITION, [x + across as f32 * width, y + up as f32 * height, 0.0, 1.0]);
            }
            gl.end()
        });
        self.exchange_transforms(&mut matrices, &mut viewport);
        (self.state.enables, self.immediate.current) = (enables, current);
        outcome
    }

    /// The projection matrix is first.
    fn exchange_transforms(&mut self, matrices: &mut [Mat4], viewport: &mut Rect) {
        let own = &mut self.state.matrices;
        let tops = [&mut own.projection.top, &mut own.modelview.top].into_iter();
        let tops = tops.chain(own.texture.iter_mut().map(|stack| &mut stack.top));
        tops.zip(matrices).for_each(|(own, other)| std::mem::swap(own, other));
        std::mem::swap(&mut self.state.viewport.rect, viewport);
        self.touch(Dirty::PIPELINE | Dirty::VALUES | Dirty::OBJECT);
    }

    /// `glDiscardFramebufferEXT`. It lets these contents become undefined, and they stay as they are. A drawable's
    /// colours are [`ColorBuffer::Back`].
    pub fn discard_framebuffer(&mut self, attachments: &[Attachment]) -> Result {
        if !self.is_es() {
            return Err(self.lacks_command());
        }
        let is_drawable = self.framebuffers.binding(FramebufferTarget::Draw) == 0;
        let is_foreign =
            |it: &&Attachment| matches!(it, Attachment::Color(buffer) if (*buffer == ColorBuffer::Back) != is_drawable);
        match attachments.iter().find(is_foreign) {
            Some(attachment) => Err(invalid_enum!("{attachment} is of the other kind of framebuffer")),
            None => Ok(()),
        }
    }
}
