//! From OpenXR's views to OpenGL's matrices. Both have x to the right, y up and z towards the viewer.

use glam::{Mat4, Quat, Vec3};

/// Where one eye will be when a frame is shown, and what it sees.
///
/// The world is in metres with y up. Its origin is where the head was at the start, looking along -z.
#[derive(Clone, Copy, Debug)]
pub struct Eye {
    pub(crate) pose: openxr::Posef,
    pub(crate) fov: openxr::Fovf,
}

impl Eye {
    /// The eye's place in the world.
    pub fn position(&self) -> [f32; 3] {
        let openxr::Vector3f { x, y, z } = self.pose.position;
        [x, y, z]
    }

    /// From the world to the eye, for `glLoadMatrix` in `GL_MODELVIEW`.
    pub fn view(&self) -> [f32; 16] {
        matrix_of(self.pose).inverse().to_cols_array()
    }

    /// What `glFrustum` would make of the eye's field of view, for `glLoadMatrix` in `GL_PROJECTION`. `far` may be infinite.
    pub fn projection(&self, near: f32, far: f32) -> [f32; 16] {
        let openxr::Fovf { angle_left, angle_right, angle_down, angle_up } = self.fov;
        let [left, right, bottom, top] = [angle_left, angle_right, angle_down, angle_up].map(f32::tan);
        let (width, height, depth) = (right - left, top - bottom, 1.0 - near / far);
        Mat4::from_cols_array_2d(&[
            [2.0 / width, 0.0, 0.0, 0.0],
            [0.0, 2.0 / height, 0.0, 0.0],
            [(right + left) / width, (top + bottom) / height, -(1.0 + near / far) / depth, -1.0],
            [0.0, 0.0, -2.0 * near / depth, 0.0],
        ])
        .to_cols_array()
    }
}

/// From what has the pose to the world.
pub(crate) fn matrix_of(openxr::Posef { orientation: turn, position: place }: openxr::Posef) -> Mat4 {
    let turn = Quat::from_xyzw(turn.x, turn.y, turn.z, turn.w).normalize();
    Mat4::from_rotation_translation(turn, Vec3::new(place.x, place.y, place.z))
}

/// The opposite of [`matrix_of`].
pub(crate) fn pose_of(matrix: Mat4) -> openxr::Posef {
    let (_, turn, Vec3 { x, y, z }) = matrix.to_scale_rotation_translation();
    let orientation = openxr::Quaternionf { x: turn.x, y: turn.y, z: turn.z, w: turn.w };
    openxr::Posef { orientation, position: openxr::Vector3f { x, y, z } }
}

/// The place between the eyes, upright, and turned to where they look.
pub(crate) fn upright_between([left, right]: [Eye; 2]) -> Mat4 {
    let (middle, across) = (Vec3::from(left.position()).midpoint(right.position().into()), matrix_of(left.pose).x_axis);
    Mat4::from_rotation_translation(Quat::from_rotation_y((-across.z).atan2(across.x)), middle)
}
