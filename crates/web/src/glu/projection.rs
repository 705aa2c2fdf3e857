//! Matrices for viewing and picking, and the way between object and window coordinates.

use glam::{DMat3, DMat4, DVec3, DVec4, dvec3, dvec4};

use crate::calls::{glMultMatrixd, glOrtho};

type Matrix = [f64; 16];

fn multiply(matrix: DMat4) {
    glMultMatrixd(&matrix.to_cols_array());
}

#[unsafe(no_mangle)]
extern "C" fn gluOrtho2D(left: f64, right: f64, bottom: f64, top: f64) {
    glOrtho(left, right, bottom, top, -1.0, 1.0);
}

#[unsafe(no_mangle)]
extern "C" fn gluPerspective(fovy: f64, aspect: f64, near: f64, far: f64) {
    let (focal, depth) = (1.0 / (fovy / 2.0).to_radians().tan(), near - far);
    let z = dvec4(0.0, 0.0, (far + near) / depth, -1.0);
    let matrix = DMat4::from_cols(DVec4::X * focal / aspect, DVec4::Y * focal, z, DVec4::Z * 2.0 * far * near / depth);
    if matrix.is_finite() {
        multiply(matrix);
    }
}

#[unsafe(no_mangle)]
extern "C" fn gluLookAt(x: f64, y: f64, z: f64, at_x: f64, at_y: f64, at_z: f64, up_x: f64, up_y: f64, up_z: f64) {
    let eye = dvec3(x, y, z);
    let forward = (dvec3(at_x, at_y, at_z) - eye).normalize_or_zero();
    let side = forward.cross(dvec3(up_x, up_y, up_z)).normalize_or_zero();
    let rotation = DMat3::from_cols(side, side.cross(forward), -forward).transpose();
    multiply(DMat4::from_mat3(rotation) * DMat4::from_translation(-eye));
}

#[unsafe(no_mangle)]
extern "C" fn gluPickMatrix(x: f64, y: f64, width: f64, height: f64, viewport: &[i32; 4]) {
    if width > 0.0 && height > 0.0 {
        let [left, bottom, across, up] = viewport.map(f64::from);
        let shift = dvec3((across - 2.0 * (x - left)) / width, (up - 2.0 * (y - bottom)) / height, 0.0);
        multiply(DMat4::from_translation(shift) * DMat4::from_scale(dvec3(across / width, up / height, 1.0)));
    }
}

/// From object coordinates to the window's, before the division.
pub(super) fn to_window(model: &Matrix, projection: &Matrix, viewport: [f64; 4], [near, far]: [f64; 2]) -> DMat4 {
    let half = dvec3(viewport[2], viewport[3], far - near) / 2.0;
    let window = DMat4::from_translation(dvec3(viewport[0], viewport[1], near) + half) * DMat4::from_scale(half);
    window * DMat4::from_cols_array(projection) * DMat4::from_cols_array(model)
}

/// Stores the values if all are numbers, and gives whether they were.
///
/// # Safety
/// Each place is good for one value.
unsafe fn store<const N: usize>(values: [f64; N], places: [*mut f64; N]) -> i32 {
    let finite = values.iter().all(|value| value.is_finite());
    if finite {
        // SAFETY: the caller's promise.
        places.into_iter().zip(values).for_each(|(place, value)| unsafe { place.write(value) });
    }
    finite.into()
}

fn divided(point: DVec4) -> DVec3 {
    point.truncate() / point.w
}

#[unsafe(no_mangle)]
unsafe extern "C" fn gluProject(
    x: f64,
    y: f64,
    z: f64,
    model: &Matrix,
    projection: &Matrix,
    viewport: &[i32; 4],
    to_x: *mut f64,
    to_y: *mut f64,
    to_z: *mut f64,
) -> i32 {
    let matrix = to_window(model, projection, viewport.map(f64::from), [0.0, 1.0]);
    // SAFETY: the program gave these places for the result.
    unsafe { store(divided(matrix * dvec4(x, y, z, 1.0)).to_array(), [to_x, to_y, to_z]) }
}

#[unsafe(no_mangle)]
unsafe extern "C" fn gluUnProject(
    x: f64,
    y: f64,
    z: f64,
    model: &Matrix,
    projection: &Matrix,
    viewport: &[i32; 4],
    to_x: *mut f64,
    to_y: *mut f64,
    to_z: *mut f64,
) -> i32 {
    let matrix = to_window(model, projection, viewport.map(f64::from), [0.0, 1.0]).inverse();
    // SAFETY: the program gave these places for the result.
    unsafe { store(divided(matrix * dvec4(x, y, z, 1.0)).to_array(), [to_x, to_y, to_z]) }
}

#[unsafe(no_mangle)]
unsafe extern "C" fn gluUnProject4(
    x: f64,
    y: f64,
    z: f64,
    clip_w: f64,
    model: &Matrix,
    projection: &Matrix,
    viewport: &[i32; 4],
    near: f64,
    far: f64,
    to_x: *mut f64,
    to_y: *mut f64,
    to_z: *mut f64,
    to_w: *mut f64,
) -> i32 {
    let [left, bottom, across, up] = viewport.map(f64::from);
    let clip = 2.0 * dvec3((x - left) / across, (y - bottom) / up, (z - near) / (far - near)) - 1.0;
    let matrix = (DMat4::from_cols_array(projection) * DMat4::from_cols_array(model)).inverse();
    // SAFETY: the program gave these places for the result.
    unsafe { store((matrix * clip.extend(clip_w)).to_array(), [to_x, to_y, to_z, to_w]) }
}
