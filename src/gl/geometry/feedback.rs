//! Feedback: the tokens and vertices that primitives leave in place of fragments.

use glam::Vec4;

use super::render_mode::{Records, RenderMode};
use crate::gl::{Context, Result};
use crate::raw;

gl_enum! {
    /// What feedback tells of each vertex.
    #[derive(Default)]
    pub enum FeedbackType: "a feedback type" {
        #[default]
        Position2D = GL_2D,
        Position3D = GL_3D,
        Color3D = GL_3D_COLOR,
        ColorTexture3D = GL_3D_COLOR_TEXTURE,
        ColorTexture4D = GL_4D_COLOR_TEXTURE,
    }
}

/// The commands that draw at the raster position.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum PixelCommand {
    Bitmap,
    DrawPixels,
    CopyPixels,
}

#[derive(Default)]
pub(crate) struct Feedback {
    /// `None` until `glFeedbackBuffer`.
    pub buffer: Option<Records<f32>>,
    pub layout: FeedbackType,
    color_index: bool,
}

impl Feedback {
    pub(super) fn write(&mut self, values: &[f32]) {
        if let Some(buffer) = &mut self.buffer {
            buffer.write(values.iter().copied());
        }
    }

    pub(super) fn token(&mut self, token: u32) {
        self.write(&[token as f32]);
    }

    /// A colour index is in `color.x`.
    pub(super) fn vertex(&mut self, window: Vec4, color: Vec4, tex_coord: Vec4) {
        let channels = if self.color_index { 1 } else { 4 };
        let counts = match self.layout {
            FeedbackType::Position2D => [2, 0, 0],
            FeedbackType::Position3D => [3, 0, 0],
            FeedbackType::Color3D => [3, channels, 0],
            FeedbackType::ColorTexture3D => [3, channels, 4],
            FeedbackType::ColorTexture4D => [4, channels, 4],
        };
        for (vector, count) in [window, color, tex_coord].into_iter().zip(counts) {
            self.write(&vector.to_array()[..count]);
        }
    }
}

impl Context {
    /// `glFeedbackBuffer`: how many values [`Context::render_mode`] may return, and what they tell.
    pub fn feedback_buffer(&mut self, capacity: usize, layout: FeedbackType) -> Result {
        self.outside_begin_end()?;
        if self.render_mode == RenderMode::Feedback {
            return Err(invalid_operation!("the feedback buffer is in use"));
        }
        self.feedback = Feedback { buffer: Some(Records::new(capacity)), layout, color_index: self.config.color_index };
        Ok(())
    }

    /// `glPassThrough`
    pub fn pass_through(&mut self, value: f32) -> Result {
        command!(self.pass_through(value));
        if self.render_mode == RenderMode::Feedback {
            self.feedback.token(raw::GL_PASS_THROUGH_TOKEN);
            self.feedback.write(&[value]);
        }
        Ok(())
    }

    /// Whether a pixel command is to make fragments: the raster position is valid, and the mode is `GL_RENDER`.
    /// In feedback mode, this leaves the command's token.
    pub(in crate::gl) fn rasterizes(&mut self, command: PixelCommand) -> bool {
        let raster = &self.state.raster;
        if raster.valid && self.render_mode == RenderMode::Feedback {
            self.feedback.token(match command {
                PixelCommand::Bitmap => raw::GL_BITMAP_TOKEN,
                PixelCommand::DrawPixels => raw::GL_DRAW_PIXEL_TOKEN,
                PixelCommand::CopyPixels => raw::GL_COPY_PIXEL_TOKEN,
            });
            let color = if self.config.color_index { Vec4::X * raster.index } else { raster.color.into() };
            self.feedback.vertex(raster.window.into(), color, raster.tex_coords[0].into());
        }
        raster.valid && self.render_mode == RenderMode::Render && !self.skips_rendering()
    }
}
