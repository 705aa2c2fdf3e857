//! Quadric objects.

use relicgl::Result;
use relicgl_glu::{DrawStyle, Normals, Quadric};

use super::{Callback, ERROR, INVALID_ENUM, code, count, report};
use crate::calls::Current;

const SMOOTH: u32 = 100000;
const FLAT: u32 = 100001;
const NONE: u32 = 100002;
const POINT: u32 = 100010;
const LINE: u32 = 100011;
const FILL: u32 = 100012;
const SILHOUETTE: u32 = 100013;
const OUTSIDE: u32 = 100020;
const INSIDE: u32 = 100021;

#[derive(Default)]
struct Object {
    quadric: Quadric,
    on_error: Callback,
}

impl Object {
    fn check(&self, drawn: Result) {
        _ = drawn.map_err(|error| report(self.on_error, code(error)));
    }
}

#[unsafe(no_mangle)]
extern "C" fn gluNewQuadric() -> Box<Object> {
    Box::default()
}

#[unsafe(no_mangle)]
unsafe extern "C" fn gluDeleteQuadric(object: *mut Object) {
    // SAFETY: the program has it from `gluNewQuadric`.
    unsafe { super::delete(object) }
}

#[unsafe(no_mangle)]
extern "C" fn gluQuadricCallback(object: &mut Object, which: u32, callback: Callback) {
    match which {
        ERROR => object.on_error = callback,
        _ => report(object.on_error, INVALID_ENUM),
    }
}

#[unsafe(no_mangle)]
extern "C" fn gluQuadricNormals(object: &mut Object, normals: u32) {
    object.quadric.normals = match normals {
        SMOOTH => Normals::Smooth,
        FLAT => Normals::Flat,
        NONE => Normals::None,
        _ => return report(object.on_error, INVALID_ENUM),
    };
}

#[unsafe(no_mangle)]
extern "C" fn gluQuadricDrawStyle(object: &mut Object, style: u32) {
    object.quadric.style = match style {
        POINT => DrawStyle::Point,
        LINE => DrawStyle::Line,
        FILL => DrawStyle::Fill,
        SILHOUETTE => DrawStyle::Silhouette,
        _ => return report(object.on_error, INVALID_ENUM),
    };
}

#[unsafe(no_mangle)]
extern "C" fn gluQuadricOrientation(object: &mut Object, orientation: u32) {
    match orientation {
        OUTSIDE | INSIDE => object.quadric.inside = orientation == INSIDE,
        _ => report(object.on_error, INVALID_ENUM),
    }
}

#[unsafe(no_mangle)]
extern "C" fn gluQuadricTexture(object: &mut Object, textured: u8) {
    object.quadric.textured = textured != 0;
}

#[unsafe(no_mangle)]
extern "C" fn gluSphere(object: &Object, radius: f64, slices: i32, stacks: i32) {
    object.check(object.quadric.sphere(&mut Current, radius, count(slices), count(stacks)));
}

#[unsafe(no_mangle)]
extern "C" fn gluCylinder(object: &Object, base: f64, top: f64, height: f64, slices: i32, stacks: i32) {
    object.check(object.quadric.cylinder(&mut Current, [base, top], height, count(slices), count(stacks)));
}

#[unsafe(no_mangle)]
extern "C" fn gluDisk(object: &Object, inner: f64, outer: f64, slices: i32, loops: i32) {
    object.check(object.quadric.disk(&mut Current, [inner, outer], count(slices), count(loops)));
}

#[unsafe(no_mangle)]
extern "C" fn gluPartialDisk(object: &Object, inner: f64, outer: f64, slices: i32, loops: i32, start: f64, sweep: f64) {
    object.check(object.quadric.partial_disk(&mut Current, [inner, outer], count(slices), count(loops), start, sweep));
}
