//! Framebuffers.

use super::drawable::Config;
use super::{Context, Result};
use crate::gpu::{Aspect, Channels, Subimage};

pub(super) struct Framebuffers;

impl Framebuffers {
    pub fn new(config: Config) -> Self {
        Self
    }
}

/// An image that can be drawn to and read from: a plane, a renderbuffer, or one image of a texture.
#[derive(Clone, Debug)]
pub(super) struct Surface {
    pub subimage: Subimage,
    /// Which of the stored channels exist for OpenGL. Unused for depth and stencil.
    pub channels: Channels,
}

/// What `glGet` tells of a framebuffer.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Visual {
    pub color_bits: [u8; 4],
    pub index_bits: u8,
    pub depth_bits: u8,
    pub stencil_bits: u8,
    pub accum_bits: u8,
    /// 0 without multisampling.
    pub samples: u8,
    pub aux_buffers: u8,
    pub double_buffered: bool,
    pub stereo: bool,
}

impl Context {
    /// The buffers of the framebuffer that is bound for drawing.
    pub(super) fn draw_visual(&self) -> Visual {
        todo!()
    }

    /// The single-sampled image that reads and copies take this aspect from: for colour, the read buffer.
    ///
    /// Fails as `glReadPixels` must: incomplete or multisampled framebuffer object, no such buffer.
    pub(super) fn read_surface(&mut self, aspect: Aspect) -> Result<Surface> {
        todo!()
    }

    /// Fails as drawing must if the draw framebuffer is incomplete.
    pub(super) fn check_draw_framebuffer(&mut self) -> Result {
        todo!()
    }

    /// Detaches a texture that is being deleted from the bound framebuffers.
    pub(super) fn detach_texture(&mut self, name: u32) {}
}
