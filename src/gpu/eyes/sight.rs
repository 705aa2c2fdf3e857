//! How a draw is seen, and the matrices that follow from that for each eye.

use glam::{DVec3, Mat4, Vec2, Vec4, Vec4Swizzles};

use super::{HeadView, Shift};
use crate::Rect;
use crate::gpu::{Dynamic, Exact};
use crate::shader::{EyeValues, Scalars};

/// In metres: how far ahead of a tracked head overlays hang, and the most that they measure across and up.
const PANEL_DISTANCE: f32 = 2.0;
const PANEL_ROOM: Vec2 = Vec2::new(2.4, 1.6);

/// What the eyes need to know of a draw that they may see differently.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Sight {
    pub role: Role,
    pub camera: Camera,
    /// The projection, if the draw is known to use one of OpenGL's.
    pub lens: Option<Lens>,
    pub is_on_window: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Role {
    /// It is as far away as its vertices say.
    World,
    /// The same, but drawn after the solids without hiding anything, as smoke and glare are.
    Haze,
    /// The same, but flattened by its matrix, as a planar shadow is. Its w is no distance.
    Cast,
    /// It surrounds the eye, comes first and hides nothing. In a scene that has solids, that is the sky.
    Backdrop,
    Sky,
    /// It faces the eye and is drawn over the solids. If it is very near, that is an overlay.
    Facing,
    /// Pixels that hang on a raster position with this clip x, y and w.
    Label([Exact; 3]),
    Overlay,
}

/// The draws whose depths are judged together.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Camera(pub(super) u8);

impl Camera {
    pub const MAIN: Self = Self(0);
    /// What the player holds: drawn over the scene, at distances that have little to do with it.
    pub const FOREGROUND: Self = Self(1);
    pub(super) const COUNT: usize = 8;

    /// A small viewport. Those of about one size share a camera.
    pub fn inset(viewport: Rect) -> Self {
        Self((viewport.width.max(1).ilog2().clamp(4, 9) - 2) as u8)
    }

    pub(super) fn is_inset(self) -> bool {
        self.0 > Self::FOREGROUND.0
    }
}

/// A perspective projection, whatever turns and moves its matrix also holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Lens {
    /// Its product with a clip position is the vertex's own w in eye space, which is not 1 for shadows. It is zero
    /// where the stage may use other matrices, and then that w is taken for 1.
    weight: [Exact; 4],
    /// Clip x and y are these times eye x and y, plus `center` times clip w.
    focal: [Exact; 2],
    center: [Exact; 2],
    /// How clip z grows with clip w.
    depth_slope: Exact,
}

impl Lens {
    /// `None` if the matrix is affine or singular. Programs turn offscreen pictures over, so there a mirror is one in y.
    pub fn of(projection: Mat4, is_on_window: bool) -> Option<Self> {
        let matrix = projection.as_dmat4();
        let [x, y, z, w] = [0, 1, 2, 3].map(|row| matrix.row(row).xyz());
        if w == DVec3::ZERO || !matrix.determinant().is_normal() {
            return None;
        }
        let along = |row: DVec3| row.dot(w) / w.length_squared();
        let across = |row: DVec3| (row - along(row) * w).length() / w.length();
        let up = if !is_on_window && x.cross(y).dot(w) > 0.0 { -1.0 } else { 1.0 };
        let exact = |value: f64| Exact(value as f32);
        Some(Self {
            weight: matrix.inverse().row(3).to_array().map(exact),
            focal: [across(x), up * across(y)].map(exact),
            center: [along(x), along(y)].map(exact),
            depth_slope: exact(along(z)),
        })
    }

    /// For a stage that has its own matrices, which are probably like this one.
    pub fn presumed(self) -> Self {
        Self { weight: Default::default(), ..self }
    }

    pub fn is_square(&self) -> bool {
        (self.focal[0].0 / self.focal[1].0.abs() - 1.0).abs() < 0.01
    }

    /// The row that gives a vertex's own w, and what is added to that.
    pub fn weight(lens: Option<&Self>) -> (Vec4, f32) {
        let row = lens.map_or(Vec4::ZERO, |lens| Vec4::from(lens.weight.map(|it| it.0)));
        (row, f32::from(row == Vec4::ZERO))
    }
}

/// One eye, for one frame.
#[derive(Clone, Copy)]
pub(super) struct Eye {
    /// -1 for the left, 1 for the right.
    pub side: f32,
    /// With the program's units in a metre.
    pub head: Option<(HeadView, f32)>,
}

/// The matrix with these rows.
fn rows(rows: [Vec4; 4]) -> Mat4 {
    Mat4::from_cols(rows[0], rows[1], rows[2], rows[3]).transpose()
}

impl Eye {
    /// From a clip position to this eye's, and what is added for a vertex whose own w is 1. The sky has no such w.
    fn scene(&self, lens: Option<&Lens>, shift: Shift, is_sky: bool) -> (Mat4, Vec4) {
        let (weight, constant) = if is_sky { (Vec4::ZERO, 0.0) } else { Lens::weight(lens) };
        let Some(((head, metre), lens)) = self.head.zip(lens) else {
            let x = Vec4::X + self.side * (shift.at_infinity * Vec4::W - shift.by_nearness * weight);
            return (rows([x, Vec4::Y, Vec4::Z, Vec4::W]), -self.side * shift.by_nearness * constant * Vec4::X);
        };
        let ([focal_x, focal_y], [center_x, center_y]) = (lens.focal.map(|it| it.0), lens.center.map(|it| it.0));
        let (x, y) = ((Vec4::X - center_x * Vec4::W) / focal_x, (Vec4::Y - center_y * Vec4::W) / focal_y);
        let mut view = Mat4::from_cols_array(&head.view);
        view.w_axis = (view.w_axis.xyz() * metre).extend(1.0);
        let (seen, slope) = (Mat4::from_cols_array(&head.projection) * view, lens.depth_slope.0);
        // Depths keep the program's own range.
        let seen = rows([seen.row(0), focal_y.signum() * seen.row(1), slope * seen.row(3), seen.row(3)]);
        let kept = rows([Vec4::ZERO, Vec4::ZERO, Vec4::Z - slope * Vec4::W, Vec4::ZERO]);
        (seen * rows([x, y, -Vec4::W, weight]) + kept, constant * seen.w_axis)
    }

    /// From clip positions in `viewport` to this eye's in all of `window`, by way of the panel.
    fn panel(head: &HeadView, viewport: [Vec2; 2], window: Rect) -> Mat4 {
        let whole = Vec2::new(window.width as f32, window.height as f32);
        let metres = (PANEL_ROOM / whole).min_element();
        let (center, half) = ((viewport[0] - 0.5 * whole) * metres, viewport[1] * metres);
        let (x, y) = (half.x * Vec4::X + center.x * Vec4::W, half.y * Vec4::Y + center.y * Vec4::W);
        let hung = rows([x, y, -PANEL_DISTANCE * Vec4::W, Vec4::W]);
        Mat4::from_cols_array(&head.projection) * Mat4::from_cols_array(&head.view) * hung
    }

    /// Changes a draw's values to this eye's.
    pub fn look(&self, seen: Seen<'_>, dynamic: &mut Dynamic, scalars: &mut Scalars) -> EyeValues {
        let Seen { sight, shift, window, reads_eyes } = seen;
        let viewport = [scalars.viewport_center, scalars.viewport_half_size].map(Vec2::from);
        // A picture of the scene is where it belongs already.
        let head = self.head.filter(|_| sight.is_on_window && !(reads_eyes && sight.role == Role::Overlay));
        let screen = head.map_or(Mat4::IDENTITY, |(head, _)| Self::panel(&head, viewport, window));
        let (mut scene, mut offset) = self.scene(sight.lens.as_ref(), shift, sight.role == Role::Sky);
        let mut nearest = match sight.role {
            Role::Overlay => f32::MAX,
            Role::Label(_) if reads_eyes => f32::MAX,
            _ if head.is_some() && sight.camera.is_inset() => f32::MAX,
            Role::Facing | Role::Label(_) => shift.nearest_in_scene(),
            _ => f32::MIN,
        };
        if let Role::Label([Exact(x), Exact(y), Exact(w)]) = sight.role {
            let moved = scene * Vec4::new(x, y, 0.0, w) + offset;
            let pixels = ((moved.xy() / moved.w - Vec2::new(x, y) / w) * viewport[1]).round();
            // Behind the head, it is moved out of sight.
            let step = if moved.w > 0.0 { pixels / viewport[1] } else { Vec2::splat(4.0) };
            (scene, offset) = (Mat4::from_translation(step.extend(0.0)), Vec4::ZERO);
            nearest = if w < nearest { f32::MAX } else { f32::MIN };
        }

        if head.is_some() {
            let more = scalars.overhang as i32;
            dynamic.viewport = Rect::new(-more, -more, window.width + 2 * more, window.height + 2 * more);
            let panel = |corner: Vec2| screen * ((corner - viewport[0]) / viewport[1]).extend(0.0).extend(1.0);
            dynamic.scissor = if nearest == f32::MAX { around(dynamic.scissor, panel, window) } else { window };
            scalars.set_viewport(window);
        }
        let (scene, screen) = (scene.to_cols_array_2d(), screen.to_cols_array_2d());
        EyeValues { scene, offset: offset.into(), screen, is_set: 1.0, nearest, follows: reads_eyes.into(), spare: 0.0 }
    }
}

/// A draw, as [`Eye::look`] needs it.
#[derive(Clone, Copy)]
pub(super) struct Seen<'a> {
    pub sight: &'a Sight,
    pub shift: Shift,
    /// The bounds of its target.
    pub window: Rect,
    /// It samples a split image.
    pub reads_eyes: bool,
}

/// Where an eye sees a pixel of the panel. Both count from the top left.
pub(super) fn on_panel(head: &HeadView, [x, y]: [i32; 2], (width, height): (u32, u32)) -> Option<[i32; 2]> {
    let half = 0.5 * Vec2::new(width as f32, height as f32);
    let own = Vec4::new(x as f32 / half.x - 1.0, 1.0 - y as f32 / half.y, 0.0, 1.0);
    let seen = Eye::panel(head, [half; 2], Rect::sized(width, height)) * own;
    let pixel = (Vec2::new(seen.x, -seen.y) / seen.w + 1.0) * half;
    (seen.w > 0.0).then(|| pixel.round().as_ivec2().into())
}

/// The pixels of `window` around the places that `clip` gives the corners of an area.
fn around(area: Rect, clip: impl Fn(Vec2) -> Vec4, window: Rect) -> Rect {
    let [left, bottom, right, top] = area.edges();
    let corners = [[left, bottom], [right, bottom], [left, top], [right, top]].map(|corner| clip(corner.into()));
    if corners.iter().any(|corner| corner.w <= 0.0) {
        return window;
    }
    let size = Vec2::new(window.width as f32, window.height as f32);
    let places = corners.map(|corner| ((corner.xy() / corner.w + 1.0) * 0.5 * size).clamp(Vec2::ZERO, size));
    let least = places.into_iter().fold(size, Vec2::min).floor().as_ivec2();
    let most = places.into_iter().fold(Vec2::ZERO, Vec2::max).ceil().as_ivec2();
    Rect::between(least.x, least.y, most.x, most.y).intersection(window)
}
