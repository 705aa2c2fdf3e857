//! The draw drawable's images, made ready for someone else's commands.

use super::FramebufferTarget;
use super::attachment::Attachment;
use super::draw_buffer::ColorBuffer;
use crate::gl::drawable::{Drawable, Planes};
use crate::gl::{Context, Dirty, Result};
use crate::gpu::{PassEnd, Subimage};

impl Context {
    /// Submits all commands, and returns the single-sampled image of one plane.
    pub(crate) fn lend_plane(&mut self, plane: ColorBuffer) -> Result<Subimage> {
        let drawable = self.lender()?;
        let plane = one_plane(&drawable, plane)?;
        let image = drawable.with_buffers(&mut self.recorder, |it, recorder| it.read_in_place(recorder, plane))??;
        self.recorder.submit(PassEnd::Flush);
        Ok(image)
    }

    /// As [`Context::lend_plane`], for the left plane of a side. The right one is in the next layer.
    pub(crate) fn lend_eyes(&mut self, side: ColorBuffer) -> Result<Subimage> {
        let [left, right] = match side {
            ColorBuffer::Front => [ColorBuffer::FrontLeft, ColorBuffer::FrontRight],
            ColorBuffer::Back => [ColorBuffer::BackLeft, ColorBuffer::BackRight],
            _ => return Err(invalid_enum!("{side}: both eyes are in GL_FRONT and in GL_BACK")),
        };
        self.lend_plane(right)?;
        self.lend_plane(left)
    }

    /// Submits all commands, and returns the image that drawing to one buffer reaches.
    pub(crate) fn lend_attachment(&mut self, buffer: Attachment) -> Result<Subimage> {
        let drawable = self.lender()?;
        let plane = match buffer {
            Attachment::Color(plane) => Some(one_plane(&drawable, plane)?),
            _ => None,
        };
        let image = drawable.with_buffers(&mut self.recorder, |buffers, recorder| {
            let Some(plane) = plane else { return buffers.depth_stencil() };
            buffers.draw_to(recorder, plane, false);
            Some(buffers.attachment(plane))
        })?;
        let image = image.ok_or_else(|| invalid_operation!("{buffer}: this drawable has neither depth nor stencil"))?;
        self.recorder.submit(PassEnd::Flush);
        self.touch(Dirty::ATTACHMENTS);
        Ok(image)
    }

    fn lender(&self) -> Result<Drawable> {
        self.outside_begin_end()?;
        let drawable = self.framebuffers.drawable(FramebufferTarget::Draw);
        drawable.cloned().ok_or_else(|| invalid_operation!("the context has no drawable"))
    }
}

fn one_plane(drawable: &Drawable, buffer: ColorBuffer) -> Result<Planes> {
    let (config, plane) = (drawable.config(), buffer.planes());
    if plane.iter().count() != 1 {
        Err(invalid_enum!("{buffer} does not name one plane of a drawable"))
    } else if !config.planes().contains(plane) {
        Err(invalid_operation!("{buffer}: this drawable {}", config.why_absent(plane)))
    } else {
        Ok(plane)
    }
}
