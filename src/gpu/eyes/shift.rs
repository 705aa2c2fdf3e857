//! From the depths of a scene to disparities that are easy on the eyes.

use super::{Amount, Camera, Stereoize};

/// The disparity between a scene's nearest and farthest parts, as a share of its width. Stereo photographers keep that
/// below a thirtieth.
const BUDGET: f32 = 0.025;
/// How much of it lies in front of the screen.
const IN_FRONT: f32 = 0.2;
/// A shallow scene is not deepened past this disparity at infinity.
const WIDEST: f32 = 1.5 * BUDGET;

/// What is at a distance w is seen `at_infinity - by_nearness / w` of the viewport's width further right by the right
/// eye than by the left.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Shift {
    pub at_infinity: f32,
    pub by_nearness: f32,
}

/// The extent of what a camera sees, as reciprocals of distances.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Depths {
    pub near: f32,
    pub far: f32,
    /// The share of the viewport that it fills.
    pub coverage: f32,
}

impl Depths {
    /// From a picture of such reciprocals, which is 0 where nothing is. Stray samples at either end do not count.
    pub fn of(samples: impl ExactSizeIterator<Item = f32>) -> Option<Self> {
        let all = samples.len();
        let mut drawn: Vec<_> = samples.filter(|it| it.is_normal() && *it > 0.0).collect();
        drawn.sort_unstable_by(f32::total_cmp);
        let strays = drawn.len() / 50;
        let (far, near) = (*drawn.get(strays)?, drawn[drawn.len() - 1 - strays]);
        Some(Self { near, far, coverage: drawn.len() as f32 / all as f32 })
    }

    /// Goes a share of the way to `goal`, or all of it if that is another scene.
    pub fn approach(self, goal: Self, share: f32) -> Self {
        let share = if (0.25..4.0).contains(&(goal.near / self.near)) { share } else { 1.0 };
        let mix = |old: f32, new: f32| old + (new - old) * share;
        Self { near: mix(self.near, goal.near), far: mix(self.far, goal.far), ..goal }
    }

    fn fitted(self, camera: Camera) -> Shift {
        let range = self.near - self.far;
        // What fills the view is the scene, however it was drawn.
        if camera == Camera::FOREGROUND && self.coverage < 0.4 {
            let by_nearness = (IN_FRONT * BUDGET / range).min(WIDEST / self.far);
            return Shift { at_infinity: by_nearness * self.far - 0.5 * IN_FRONT * BUDGET, by_nearness };
        }
        let at_screen = self.near - IN_FRONT * range;
        let by_nearness = (BUDGET / range).min(WIDEST / at_screen);
        Shift { at_infinity: by_nearness * at_screen, by_nearness }
    }
}

impl Shift {
    /// The shift, if the settings leave nothing to be found.
    pub(super) fn given(settings: &Stereoize) -> Option<Self> {
        let (Amount::Fixed(percent), Amount::Fixed(distance)) = (settings.separation, settings.convergence) else {
            return None;
        };
        Some(Self { at_infinity: percent / 100.0, by_nearness: percent / 100.0 * distance })
    }

    /// A camera that sees nothing leaves it at the depth of the screen.
    pub(super) fn found(settings: &Stereoize, camera: Camera, depths: Option<Depths>) -> Self {
        let Some(fit) = depths.map(|depths| depths.fitted(camera)) else { return Self::default() };
        let usual = if camera == Camera::FOREGROUND { (1.0 - IN_FRONT) * BUDGET } else { fit.at_infinity };
        let scale = settings.separation.given(100.0 * usual) / (100.0 * usual);
        let (at_infinity, by_nearness) = (fit.at_infinity * scale, fit.by_nearness * scale);
        match camera {
            Camera::MAIN => {
                Self { at_infinity, by_nearness: at_infinity * settings.convergence.given(by_nearness / at_infinity) }
            }
            _ => Self { at_infinity, by_nearness },
        }
    }

    /// What faces the eye from nearer than this is an overlay.
    pub(super) fn nearest_in_scene(self) -> f32 {
        if self.at_infinity > 0.0 { 0.5 * self.by_nearness / self.at_infinity } else { 0.0 }
    }
}
