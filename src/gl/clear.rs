//! `glClear`. Whole buffers are cleared by a pass's load operations; under a mask or the scissor, by a draw.

use super::geometry::render_mode::RenderMode;
use super::{Context, Result};
use crate::Rect;
use crate::gpu::{Clear, Depth, Rectangle, Stencil};
use crate::raw;
use crate::shader::Environment;

bitflags::bitflags! {
    /// Kinds of buffer, for clears and blits.
    #[derive(Clone, Copy, Debug, PartialEq, Eq)]
    pub struct BufferMask: u32 {
        /// `GL_COLOR_BUFFER_BIT`
        const COLOR = raw::GL_COLOR_BUFFER_BIT;
        /// `GL_DEPTH_BUFFER_BIT`
        const DEPTH = raw::GL_DEPTH_BUFFER_BIT;
        /// `GL_STENCIL_BUFFER_BIT`
        const STENCIL = raw::GL_STENCIL_BUFFER_BIT;
        /// `GL_ACCUM_BUFFER_BIT`
        const ACCUM = raw::GL_ACCUM_BUFFER_BIT;
    }
}

impl Context {
    /// `glClear`: clears every draw buffer, under the scissor test and the write masks.
    pub fn clear(&mut self, mask: BufferMask) -> Result {
        command!(self.clear(mask));
        if !BufferMask::all().contains(mask) {
            return Err(invalid_value!("{:#x} has bits that name no buffer", mask.bits()));
        }
        self.check_draw_framebuffer()?;
        if self.render_mode != RenderMode::Render {
            return Ok(());
        }
        self.expire_snapshots();
        if mask.contains(BufferMask::ACCUM) {
            self.clear_accumulation()?;
        }

        let colors = &self.state.color;
        let (color, unmasked) = match self.config.color_index {
            true => ([(colors.clear_index.round() as i64 & 0xff) as f32 / 255.0; 4], colors.index_mask & 0xff == 0xff),
            false => (colors.clear, colors.masks.as_flattened().iter().all(|&written| written)),
        };
        let color = mask.contains(BufferMask::COLOR).then_some(color);
        let scissor = self.scissored(Rect::sized(i32::MAX as u32, i32::MAX as u32));
        let surfaces =
            self.draw_surfaces(|bounds| color.is_some() && unmasked && scissor.intersection(bounds) == bounds)?;
        let (area, target) = (scissor.intersection(surfaces.bounds), surfaces.target());

        let (depth, stencil_mask) = (&self.state.depth, self.state.stencil_faces()[0].write_mask as u8);
        let mut drawn = Clear {
            color: color.filter(|_| !surfaces.colors.is_empty()),
            depth: (mask.contains(BufferMask::DEPTH) && surfaces.has_depth && depth.write).then_some(depth.clear),
            stencil: (mask.contains(BufferMask::STENCIL) && surfaces.has_stencil && stencil_mask != 0)
                .then_some(self.state.stencil.clear as u8),
        };
        self.note_clear(drawn.color.is_some() && area == surfaces.bounds, drawn.depth.is_some());
        if area == target.extent() {
            let (color, stencil) =
                (drawn.color.take_if(|_| unmasked), drawn.stencil.take_if(|_| stencil_mask == u8::MAX));
            let loaded = Clear { color, depth: drawn.depth.take(), stencil };
            if loaded != Clear::default() {
                self.recorder.clear(&target, loaded);
            }
        }
        if drawn == Clear::default() {
            return Ok(());
        }

        let mut setup = self.masked_setup(&surfaces, Environment::default());
        // The rectangle is cut to the scissor box already, so clears of different boxes can share a batch.
        setup.dynamic.scissor = surfaces.bounds;
        if drawn.color.is_none() {
            setup.pipeline.colors.iter_mut().for_each(|color| color.mask = 0);
        }
        setup.pipeline.depth = drawn.depth.map(|_| Depth::REPLACE);
        setup.pipeline.stencil = drawn.stencil.map(|_| Stencil::replacing(stencil_mask));
        setup.dynamic.stencil_reference = drawn.stencil.unwrap_or_default();
        if area != surfaces.bounds {
            self.clear_as_overlay(&mut setup);
        }
        let rectangle = Rectangle::plain(area, drawn.depth.unwrap_or_default());
        Ok(self.recorder.fill(setup, &rectangle, drawn.color.unwrap_or_default())?)
    }
}
