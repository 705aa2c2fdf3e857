//! Matrices for viewing and picking, and the way between object and window coordinates.

use glam::{DMat3, DMat4, DVec3, DVec4, dvec3, dvec4};
use relicgl::{Context, Result, StateName};

fn multiply(gl: &mut Context, matrix: DMat4) -> Result {
    gl.mult_matrix(matrix.as_mat4().to_cols_array())
}

/// `gluOrtho2D`
pub fn ortho_2d(gl: &mut Context, left: f64, right: f64, bottom: f64, top: f64) -> Result {
    gl.ortho(left, right, bottom, top, -1.0, 1.0)
}

/// `gluPerspective`. `fovy` is the angle from the bottom of the view to its top, in degrees.
pub fn perspective(gl: &mut Context, fovy: f64, aspect: f64, near: f64, far: f64) -> Result {
    let (focal, depth) = (1.0 / (fovy / 2.0).to_radians().tan(), near - far);
    let z = dvec4(0.0, 0.0, (far + near) / depth, -1.0);
    let matrix = DMat4::from_cols(DVec4::X * focal / aspect, DVec4::Y * focal, z, DVec4::Z * 2.0 * far * near / depth);
    require!(
        matrix.is_finite(),
        "an angle of {fovy}, an aspect of {aspect} and depths of {near} to {far} enclose no view"
    );
    multiply(gl, matrix)
}

/// `gluLookAt`
pub fn look_at(gl: &mut Context, eye: [f64; 3], target: [f64; 3], up: [f64; 3]) -> Result {
    let [eye, target, up] = [eye, target, up].map(DVec3::from);
    let forward = (target - eye).normalize_or_zero();
    let side = forward.cross(up).normalize_or_zero();
    let rotation = DMat3::from_cols(side, side.cross(forward), -forward).transpose();
    multiply(gl, DMat4::from_mat3(rotation) * DMat4::from_translation(-eye))
}

/// `gluPickMatrix`: narrows the view to the pixels around `centre`. `viewport` is as in [`View`].
pub fn pick_matrix(gl: &mut Context, centre: [f64; 2], size: [f64; 2], viewport: [i32; 4]) -> Result {
    let ([x, y], [width, height], [left, bottom, across, up]) = (centre, size, viewport.map(f64::from));
    require!(width > 0.0 && height > 0.0, "a region of {width} by {height} pixels is empty");
    let shift = dvec3((across - 2.0 * (x - left)) / width, (up - 2.0 * (y - bottom)) / height, 0.0);
    multiply(gl, DMat4::from_translation(shift) * DMat4::from_scale(dvec3(across / width, up / height, 1.0)))
}

/// What takes a point from object coordinates to the window's, where depth runs from 0 to 1.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct View {
    /// Column by column.
    pub modelview: [f64; 16],
    /// Column by column.
    pub projection: [f64; 16],
    /// Left, bottom, width and height.
    pub viewport: [i32; 4],
}

impl View {
    /// The one that a context has now.
    pub fn current(gl: &Context) -> Result<Self> {
        let matrix = |name| gl.get(name).map(|value| value.doubles()).map(|all| std::array::from_fn(|at| all[at]));
        let viewport = gl.get(StateName::Viewport)?.integers();
        Ok(Self {
            modelview: matrix(StateName::ModelviewMatrix)?,
            projection: matrix(StateName::ProjectionMatrix)?,
            viewport: std::array::from_fn(|at| viewport[at]),
        })
    }

    /// `gluProject`. A point in the plane of the eye has no place in the window.
    pub fn project(&self, point: [f64; 3]) -> Option<[f64; 3]> {
        transformed(self.window_matrix(), point)
    }

    /// `gluUnProject`. `None` if the matrices have no inverse.
    pub fn unproject(&self, point: [f64; 3]) -> Option<[f64; 3]> {
        transformed(self.window_matrix().inverse(), point)
    }

    /// `gluUnProject4`: for a point whose fourth number is its clip w, and another depth range.
    pub fn unproject_4(&self, point: [f64; 4], near: f64, far: f64) -> Option<[f64; 4]> {
        let ([x, y, z, w], [left, bottom, across, up]) = (point, self.viewport.map(f64::from));
        let clip = 2.0 * dvec3((x - left) / across, (y - bottom) / up, (z - near) / (far - near)) - 1.0;
        Some(self.clip_matrix().inverse() * clip.extend(w)).filter(|point| point.is_finite()).map(Into::into)
    }

    fn clip_matrix(&self) -> DMat4 {
        DMat4::from_cols_array(&self.projection) * DMat4::from_cols_array(&self.modelview)
    }

    pub(crate) fn window_matrix(&self) -> DMat4 {
        let [left, bottom, across, up] = self.viewport.map(f64::from);
        let half = dvec3(across, up, 1.0) / 2.0;
        DMat4::from_translation(dvec3(left, bottom, 0.0) + half) * DMat4::from_scale(half) * self.clip_matrix()
    }
}

fn transformed(matrix: DMat4, point: [f64; 3]) -> Option<[f64; 3]> {
    let point = matrix * DVec3::from(point).extend(1.0);
    Some(point.truncate() / point.w).filter(|point| point.is_finite()).map(Into::into)
}
