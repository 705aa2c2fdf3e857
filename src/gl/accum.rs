//! The accumulation buffer, which takes from the read buffer and returns to the draw buffers. It holds 32-bit floats.

use super::framebuffer::{DrawSurfaces, FramebufferTarget, Surface};
use super::geometry::render_mode::RenderMode;
use super::{Context, Result};
use crate::gpu::{Aspect, Channels, Filter, Rectangle, Sampled, Setup, Subimage};
use crate::shader::{Environment, ImageKey, ImageRole, Output, Treatment};
use crate::types::Swizzle;

gl_enum! {
    /// What `glAccum` does with its value.
    pub enum AccumOp: "an accumulation operation" {
        /// Adds the read buffer times the value.
        Accum = GL_ACCUM,
        /// Stores the read buffer times the value.
        Load = GL_LOAD,
        /// Adds the value.
        Add = GL_ADD,
        /// Multiplies by the value.
        Mult = GL_MULT,
        /// Writes the contents times the value to the draw buffers.
        Return = GL_RETURN,
    }
}

/// Makes a window-space setup take its colours from `source`, and treat them so.
fn take_colors(setup: &mut Setup, source: Option<&Surface>, treatment: Treatment) {
    let shader = &mut setup.pipeline.shader;
    shader.epilogue.outputs.fill(Output::Color { slot: 0, treatment });
    shader.image = source.map(|it| {
        ImageKey::new(ImageRole::Color(Swizzle::read(it.channels), Filter::Nearest), &it.subimage, Aspect::Color)
    });
    setup.image = source.map(|it| Sampled::image(&it.subimage, Aspect::Color));
}

impl Context {
    /// `None` if the draw framebuffer has no accumulation buffer.
    fn accumulation_buffer(&mut self) -> Result<Option<Subimage>> {
        let drawable = self.framebuffers.drawable(FramebufferTarget::Draw);
        let Some(drawable) = drawable.filter(|_| self.draw_visual().accum_bits > 0) else { return Ok(None) };
        Ok(Some(drawable.with_buffers(&mut self.recorder, |buffers, _| buffers.accumulation(drawable.gpu()))??))
    }

    pub(super) fn clear_accumulation(&mut self) -> Result {
        let Some(buffer) = self.accumulation_buffer()? else { return Ok(()) };
        let area = self.scissored(buffer.bounds());
        let setup = Setup::window(&buffer, area, Environment::default());
        Ok(self.recorder.fill(setup, &Rectangle::plain(area, 0.0), self.state.clear_accum)?)
    }

    /// `glAccum`, on the pixels inside the scissor box.
    pub fn accum(&mut self, op: AccumOp, value: f32) -> Result {
        command!(self.accum(op, value));
        let missing = || invalid_operation!("{op}: the draw framebuffer has no accumulation buffer");
        let buffer = self.accumulation_buffer()?.ok_or_else(missing)?;
        let [draw, read] = [FramebufferTarget::Draw, FramebufferTarget::Read]
            .map(|it| (self.framebuffers.binding(it), self.framebuffers.drawable(it)));
        if draw != read {
            return Err(invalid_operation!("{op}: the read and draw framebuffers differ"));
        }
        let source =
            matches!(op, AccumOp::Accum | AccumOp::Load).then(|| self.read_surface(Aspect::Color)).transpose()?;
        if self.render_mode != RenderMode::Render || self.skips_rendering() {
            return Ok(());
        }

        let area = self.scissored(buffer.bounds());
        let (taken, kept, added) = match op {
            AccumOp::Accum => (value, 1.0, 0.0),
            AccumOp::Load | AccumOp::Return => (value, 0.0, 0.0),
            AccumOp::Add => (0.0, 1.0, value),
            AccumOp::Mult => (0.0, value, 0.0),
        };
        let mut environment = Environment::default();
        environment.values.set_image_limits(buffer.bounds());
        environment.values.source_factor = [taken; 4];
        environment.values.accumulation = [kept, added, 0.0];

        let mut setup;
        if op == AccumOp::Return {
            // Values go back as they were read, with no sRGB conversion.
            let surfaces = DrawSurfaces { srgb: false, ..self.draw_surfaces(|_| false)? };
            setup = self.masked_setup(&surfaces, environment);
            take_colors(
                &mut setup,
                Some(&Surface { subimage: buffer, channels: Channels::Rgba }),
                Treatment::Premultiplied,
            );
        } else {
            setup = Setup::window(&buffer, area, environment);
            take_colors(
                &mut setup,
                source.as_ref(),
                if op == AccumOp::Load { Treatment::Premultiplied } else { Treatment::Accumulated },
            );
        }
        Ok(self.recorder.fill(setup, &Rectangle::plain(area, 0.0), [0.0; 4])?)
    }
}
