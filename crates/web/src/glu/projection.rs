//! Matrices for viewing and picking, and the way between object and window coordinates.

use relicgl::{ErrorCode, Result};
use relicgl_glu::{View, look_at, ortho_2d, perspective, pick_matrix};

use crate::calls::command;

type Matrix = [f64; 16];

/// In C, a matrix that would enclose nothing is left out without an error.
fn unless_empty(multiplied: Result) -> Result {
    multiplied.or_else(|error| if error.code() == ErrorCode::InvalidValue { Ok(()) } else { Err(error) })
}

#[unsafe(no_mangle)]
extern "C" fn gluOrtho2D(left: f64, right: f64, bottom: f64, top: f64) {
    command("gluOrtho2D", |gl| ortho_2d(gl, left, right, bottom, top));
}

#[unsafe(no_mangle)]
extern "C" fn gluPerspective(fovy: f64, aspect: f64, near: f64, far: f64) {
    command("gluPerspective", |gl| unless_empty(perspective(gl, fovy, aspect, near, far)));
}

#[unsafe(no_mangle)]
extern "C" fn gluLookAt(x: f64, y: f64, z: f64, at_x: f64, at_y: f64, at_z: f64, up_x: f64, up_y: f64, up_z: f64) {
    command("gluLookAt", |gl| look_at(gl, [x, y, z], [at_x, at_y, at_z], [up_x, up_y, up_z]));
}

#[unsafe(no_mangle)]
extern "C" fn gluPickMatrix(x: f64, y: f64, width: f64, height: f64, viewport: &[i32; 4]) {
    command("gluPickMatrix", |gl| unless_empty(pick_matrix(gl, [x, y], [width, height], *viewport)));
}

/// Stores the values if there are any, and gives whether there were.
///
/// # Safety
/// Each place is good for one value.
unsafe fn store<const N: usize>(values: Option<[f64; N]>, places: [*mut f64; N]) -> i32 {
    // SAFETY: the caller's promise.
    places.into_iter().zip(values.into_iter().flatten()).for_each(|(place, value)| unsafe { place.write(value) });
    values.is_some().into()
}

#[unsafe(no_mangle)]
unsafe extern "C" fn gluProject(
    x: f64,
    y: f64,
    z: f64,
    &modelview: &Matrix,
    &projection: &Matrix,
    &viewport: &[i32; 4],
    to_x: *mut f64,
    to_y: *mut f64,
    to_z: *mut f64,
) -> i32 {
    // SAFETY: the program gave these places for the result.
    unsafe { store(View { modelview, projection, viewport }.project([x, y, z]), [to_x, to_y, to_z]) }
}

#[unsafe(no_mangle)]
unsafe extern "C" fn gluUnProject(
    x: f64,
    y: f64,
    z: f64,
    &modelview: &Matrix,
    &projection: &Matrix,
    &viewport: &[i32; 4],
    to_x: *mut f64,
    to_y: *mut f64,
    to_z: *mut f64,
) -> i32 {
    // SAFETY: the program gave these places for the result.
    unsafe { store(View { modelview, projection, viewport }.unproject([x, y, z]), [to_x, to_y, to_z]) }
}

#[unsafe(no_mangle)]
unsafe extern "C" fn gluUnProject4(
    x: f64,
    y: f64,
    z: f64,
    w: f64,
    &modelview: &Matrix,
    &projection: &Matrix,
    &viewport: &[i32; 4],
    near: f64,
    far: f64,
    to_x: *mut f64,
    to_y: *mut f64,
    to_z: *mut f64,
    to_w: *mut f64,
) -> i32 {
    // SAFETY: the program gave these places for the result.
    unsafe {
        store(View { modelview, projection, viewport }.unproject_4([x, y, z, w], near, far), [to_x, to_y, to_z, to_w])
    }
}
