//! What bounds a picture: user clip planes, the viewport, the depth range and the scissor box.

use glam::{Vec3, Vec4};

use super::enable::Capability;
use super::matrix::invert;
use super::{CLIP_PLANES, saturate};
use crate::Rect;
use crate::gl::{Context, Dirty, Result};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Viewport {
    pub rect: Rect,
    /// Near and far, each from 0 to 1. Near may be the greater.
    pub depth_range: [f32; 2],
}

impl Default for Viewport {
    fn default() -> Self {
        Self { rect: Rect::EMPTY, depth_range: [0.0, 1.0] }
    }
}

impl Viewport {
    /// The window coordinates of a clip position, with its `w` unchanged.
    pub fn window_position(&self, clip: Vec4) -> Vec4 {
        let Rect { x, y, width, height } = self.rect;
        let [near, far] = self.depth_range;
        let half = Vec3::new(width as f32, height as f32, far - near) * 0.5;
        let device = if clip.w == 0.0 { clip.truncate() } else { clip.truncate() / clip.w };
        (device * half + (half + Vec3::new(x as f32, y as f32, near))).extend(clip.w)
    }
}

fn check_size(rect: Rect) -> Result {
    if rect.width < 0 || rect.height < 0 {
        return Err(invalid_value!("the size {}×{} is negative", rect.width, rect.height));
    }
    Ok(())
}

impl Context {
    /// `GL_MAX_CLIP_PLANES`, which is also `GL_MAX_CLIP_DISTANCES`.
    pub(in crate::gl) fn clip_plane_count(&self) -> usize {
        if self.is_gl3() { CLIP_PLANES } else { 6 }
    }

    pub(in crate::gl) fn clip_plane_index(&self, plane: u32) -> Result<usize> {
        match (plane as usize, self.clip_plane_count()) {
            (index, count) if index < count => Ok(index),
            (_, count) => Err(invalid_enum!("there are clip planes 0 to {}, not {plane}", count - 1)),
        }
    }

    /// The part of `bounds` that the scissor test lets through.
    pub(in crate::gl) fn scissored(&self, bounds: Rect) -> Rect {
        if self.state.enables.has(Capability::ScissorTest) { bounds.intersection(self.state.scissor) } else { bounds }
    }

    /// `glViewport`. The size is limited to `GL_MAX_VIEWPORT_DIMS`.
    pub fn viewport(&mut self, rect: Rect) -> Result {
        command!(self.viewport(rect));
        check_size(rect)?;
        let most = self.gpu().info().limits.texture_size as i32;
        let rect = Rect { width: rect.width.min(most), height: rect.height.min(most), ..rect };
        self.set_in(Dirty::VALUES, |state| &mut state.viewport.rect, rect)
    }

    /// `glDepthRange`
    pub fn depth_range(&mut self, near: f64, far: f64) -> Result {
        command!(self.depth_range(near, far));
        self.set(|state| &mut state.viewport.depth_range, [near as f32, far as f32].map(saturate))
    }

    /// `glScissor`
    pub fn scissor(&mut self, rect: Rect) -> Result {
        command!(self.scissor(rect));
        check_size(rect)?;
        self.set_in(Dirty::VALUES, |state| &mut state.scissor, rect)
    }

    /// `glClipPlane`, with a plane from 0 to 5, or to 7 in OpenGL 3. The equation is in object space.
    pub fn clip_plane(&mut self, plane: u32, equation: [f64; 4]) -> Result {
        command!(self.clip_plane(plane, equation));
        let index = self.clip_plane_index(plane)?;
        let equation = self.eye_plane(equation.map(|coefficient| coefficient as f32));
        self.set_in(Dirty::VALUES, |state| &mut state.clip_planes[index], equation)
    }

    /// Takes a plane equation from object space to eye space.
    pub(super) fn eye_plane(&self, equation: [f32; 4]) -> Vec4 {
        invert(self.state.matrices.modelview.top).transpose() * Vec4::from(equation)
    }
}
