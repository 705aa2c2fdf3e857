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
        let openxr::Quaternionf { x, y, z, w } = self.pose.orientation;
        let turn = Quat::from_xyzw(x, y, z, w).normalize();
        Mat4::from_rotation_translation(turn, Vec3::from(self.position())).inverse().to_cols_array()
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
