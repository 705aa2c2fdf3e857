//! Where on the screen a draw can leave fragments. The scheduler reorders only draws whose bounds do not meet.

use glam::{BVec4A, Mat4, Vec2, Vec4, Vec4Swizzles};

use super::plan::Pass;
use crate::Rect;

impl Pass {
    /// The window position of a clip position; `None` at or behind the eye.
    #[inline]
    pub fn window_position(&self, clip: Vec4) -> Option<Vec2> {
        let viewport = self.state.values.dynamic.viewport;
        let half = Vec2::new(viewport.width as f32, viewport.height as f32) * 0.5;
        let window = (clip.xy() / clip.w + 1.0) * half + Vec2::new(viewport.x as f32, viewport.y as f32);
        (clip.w > 0.0 && window.is_finite()).then_some(window)
    }

    /// As [`Pass::bounds`], for positions between these least and greatest coordinates.
    #[inline]
    pub fn bounds_of_box(&self, [least, most]: [Vec4; 2], transform: Mat4) -> Rect {
        let count = if least.w != most.w {
            16
        } else if least.z != most.z {
            8
        } else {
            4
        };
        let corner = |corner| Vec4::select(BVec4A::from([1, 2, 4, 8].map(|axis| corner & axis != 0)), most, least);
        self.bounds((0..count).map(|index| transform * corner(index)))
    }

    /// The pixels that primitives within the hull of these clip positions can reach.
    #[inline]
    pub fn bounds(&self, positions: impl Iterator<Item = Vec4>) -> Rect {
        let (mut least, mut most) = (Vec2::MAX, Vec2::MIN);
        for clip in positions {
            // Near w = 0 the device's rounding and ours can differ by many pixels.
            let is_tame = |window: &Vec2| window.abs().max_element() < 65536.0;
            let Some(window) = self.window_position(clip).filter(is_tame) else { return self.state.scissor() };
            (least, most) = (least.min(window), most.max(window));
        }
        // Truncating rounds down for all that is inside the scissor box.
        let (least, most) = ((least - self.margin).as_ivec2(), (most + self.margin + 0.99).as_ivec2());
        Rect::between(least.x, least.y, most.x, most.y).intersection(self.state.scissor())
    }
}
