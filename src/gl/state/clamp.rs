//! `glClampColor`: where colours are held to the range from 0 to 1.

use super::saturate;
use crate::gl::get::Value;
use crate::gl::{Context, Result};

gl_enum! {
    /// A place at which colours can be clamped.
    pub enum ClampTarget: "a place where colours are clamped" {
        Vertex = GL_CLAMP_VERTEX_COLOR,
        Fragment = GL_CLAMP_FRAGMENT_COLOR,
        Read = GL_CLAMP_READ_COLOR,
    }
}

gl_enum! {
    /// When colours are clamped.
    pub enum ClampMode: "a way to clamp colours" {
        Never = GL_FALSE,
        Always = GL_TRUE,
        /// Where all the colour buffers that are concerned hold fixed-point values.
        FixedOnly = GL_FIXED_ONLY,
    }
}

impl ClampMode {
    #[inline]
    pub(crate) fn applies(self, is_fixed_point: bool) -> bool {
        self == Self::Always || self == Self::FixedOnly && is_fixed_point
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Clamps {
    pub vertex: ClampMode,
    pub fragment: ClampMode,
    pub read: ClampMode,
}

impl Default for Clamps {
    fn default() -> Self {
        Self { vertex: ClampMode::Always, fragment: ClampMode::FixedOnly, read: ClampMode::FixedOnly }
    }
}

impl Clamps {
    pub const OF_CORE: Self = Self { vertex: ClampMode::Never, fragment: ClampMode::Never, read: ClampMode::FixedOnly };
}

impl Context {
    /// `glClampColor`
    pub fn clamp_color(&mut self, target: ClampTarget, mode: ClampMode) -> Result {
        command!(self.clamp_color(target, mode));
        self.gl3_command()?;
        self.profile_name(target)?;
        match target {
            ClampTarget::Vertex => self.set(|state| &mut state.clamps.vertex, mode),
            ClampTarget::Fragment => self.set(|state| &mut state.clamps.fragment, mode),
            ClampTarget::Read => self.set(|state| &mut state.clamps.read, mode),
        }
    }

    /// Whether `glReadPixels` clamps the colours of a buffer.
    pub(in crate::gl) fn clamps_reads(&self, is_float_buffer: bool) -> bool {
        self.state.clamps.read.applies(!is_float_buffer)
    }

    /// Whether the colours of vertices are clamped in the draw framebuffer.
    pub(in crate::gl) fn clamps_vertices(&self) -> bool {
        let mode = self.state.clamps.vertex;
        mode == ClampMode::Always || mode.applies(!self.draw_visual().has_unfixed_colors)
    }

    /// Whether the colours of fragments are clamped in the draw framebuffer.
    pub(in crate::gl) fn clamps_fragments(&self) -> bool {
        self.state.clamps.fragment.applies(!self.draw_visual().has_unfixed_colors)
    }

    /// A component of a colour of the state, as it is stored. OpenGL 3 clamps it only when it is used.
    pub(in crate::gl) fn stored_component(&self, value: f32) -> f32 {
        if self.is_gl3() && !value.is_nan() { value } else { saturate(value) }
    }

    /// Such a colour as queries give it.
    #[doc(hidden)]
    pub fn queried_color<const N: usize>(&self, color: [f32; N]) -> Value {
        Value::normalized(if self.is_gl3() && self.clamps_fragments() { color.map(saturate) } else { color })
    }
}
