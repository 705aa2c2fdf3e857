//! Where on the screen a draw can leave fragments. The scheduler reorders only draws whose bounds do not meet.

use glam::{BVec4A, Mat4, Vec2, Vec4, Vec4Swizzles};

use super::plan::Pass;
use crate::Rect;
use crate::gpu::Shift;

#[derive(Clone, Copy)]
pub(super) struct Reach {
    pub viewport: Rect,
    /// How far fragments can lie from their vertices, in pixels.
    pub margin: f32,
    pub spread: Option<Spread>,
}

/// How far from its place two eyes can see a vertex.
#[derive(Clone, Copy)]
pub(super) enum Spread {
    /// The vertex's own w is its clip position times `weight`, plus `constant`.
    By {
        shift: Shift,
        weight: [f32; 4],
        constant: f32,
    },
    Sideways,
    Anywhere,
}

/// The corners of the box between the least and the greatest of each coordinate.
#[inline]
fn corners([least, most]: [Vec4; 2]) -> impl Iterator<Item = Vec4> {
    let count = if least.w != most.w {
        16
    } else if least.z != most.z {
        8
    } else {
        4
    };
    (0..count).map(move |corner| Vec4::select(BVec4A::from([1, 2, 4, 8].map(|axis| corner & axis != 0)), most, least))
}

/// A bit each for lying before the near plane and beyond the far one.
#[inline]
pub(super) fn depth_code(clip: Vec4) -> u8 {
    u8::from(clip.z < -clip.w) | u8::from(clip.z > clip.w) << 1
}

/// Whether the near or the far plane may cut something in this box.
pub(super) fn crosses_depth_range(extent: [Vec4; 2], transform: Mat4) -> bool {
    let codes = corners(extent).map(|corner| depth_code(transform * corner));
    let (any, all) = codes.fold((0, 3), |(any, all), code| (any | code, all & code));
    any != all
}

impl Pass {
    /// The window position of a clip position; `None` at or behind the eye.
    #[inline]
    pub fn window_position(&self, clip: Vec4) -> Option<Vec2> {
        let viewport = self.reach.viewport;
        let half = Vec2::new(viewport.width as f32, viewport.height as f32) * 0.5;
        let window = (clip.xy() / clip.w + 1.0) * half + Vec2::new(viewport.x as f32, viewport.y as f32);
        (clip.w > 0.0 && window.is_finite()).then_some(window)
    }

    /// As [`Pass::bounds`], for positions between these least and greatest coordinates.
    #[inline]
    pub fn bounds_of_box(&self, extent: [Vec4; 2], transform: Mat4) -> Rect {
        self.bounds(corners(extent).map(|corner| transform * corner))
    }

    /// The pixels that primitives within the hull of these clip positions can reach.
    #[inline]
    pub fn bounds(&self, positions: impl Iterator<Item = Vec4>) -> Rect {
        match self.reach.spread {
            None => self.bounds_of_points(positions),
            Some(spread) => self.bounds_for_eyes(positions, spread),
        }
    }

    #[inline(never)]
    fn bounds_for_eyes(&self, positions: impl Iterator<Item = Vec4>, spread: Spread) -> Rect {
        let step = |clip: Vec4| match spread {
            // It may turn out to be the sky.
            Spread::By { shift: Shift { at_infinity, by_nearness }, weight, constant } => {
                let far = at_infinity * clip.w;
                (far - by_nearness * (clip.dot(weight.into()) + constant)).abs().max(far.abs())
            }
            _ => 2.0 * clip.w + clip.x.abs(),
        };
        match spread {
            Spread::Anywhere => self.state.scissor(),
            _ => self.bounds_of_points(positions.flat_map(|clip| {
                let step = step(clip) * Vec4::X;
                [clip - step, clip + step]
            })),
        }
    }

    #[inline]
    fn bounds_of_points(&self, positions: impl Iterator<Item = Vec4>) -> Rect {
        let (mut least, mut most) = (Vec2::MAX, Vec2::MIN);
        for clip in positions {
            // Near w = 0 the device's rounding and ours can differ by many pixels.
            let is_tame = |window: &Vec2| window.abs().max_element() < 65536.0;
            let Some(window) = self.window_position(clip).filter(is_tame) else { return self.state.scissor() };
            (least, most) = (least.min(window), most.max(window));
        }
        // Truncating rounds down for all that is inside the scissor box.
        let (least, most) = ((least - self.reach.margin).as_ivec2(), (most + self.reach.margin + 0.99).as_ivec2());
        Rect::between(least.x, least.y, most.x, most.y).intersection(self.state.scissor())
    }
}
