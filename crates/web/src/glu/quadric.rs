//! Spheres, cylinders and disks. Each is a grid of slices around the z axis and of rings across them.

use std::f64::consts::{PI, TAU};

use glam::{DVec3, dvec3};
use relicgl::raw::*;

use super::{Callback, ERROR, INVALID_ENUM, INVALID_VALUE, report};
use crate::calls::{Vertex, draw};

const SMOOTH: u32 = 100000;
const FLAT: u32 = 100001;
const NONE: u32 = 100002;
const POINT: u32 = 100010;
const LINE: u32 = 100011;
const FILL: u32 = 100012;
const SILHOUETTE: u32 = 100013;
const OUTSIDE: u32 = 100020;
const INSIDE: u32 = 100021;

struct Quadric {
    normals: u32,
    style: u32,
    orientation: u32,
    textured: bool,
    on_error: Callback,
}

/// Which edges lie between faces in one plane. A silhouette leaves those out.
#[derive(Clone, Copy, PartialEq)]
enum Coplanar {
    None,
    InnerRings,
    /// A disk, which has two straight edges unless it is whole.
    All {
        whole: bool,
    },
}

/// The position, the outward normal and the texture coordinates at some share of the slices and of the rings.
type Surface<'a> = &'a dyn Fn(f64, f64) -> (DVec3, DVec3, [f64; 2]);

impl Quadric {
    /// `surface` is such that rising slices, then rising rings, go clockwise as seen from outside.
    fn draw(&self, [slices, rings]: [i32; 2], coplanar: Coplanar, surface: Surface<'_>) {
        let inside = self.orientation == INSIDE;
        let at = |slice: f64, ring: f64| {
            let (position, normal, texture) = surface(slice / f64::from(slices), ring / f64::from(rings));
            let normal = (self.normals != NONE).then_some(if inside { -normal } else { normal });
            Vertex { position, normal, texture: self.textured.then_some(texture) }
        };
        let corner = |slice: i32, ring: i32| at(slice.into(), ring.into());
        match self.style {
            FILL => {
                for ring in 0..rings {
                    let [near, far] = if inside { [ring + 1, ring] } else { [ring, ring + 1] };
                    if self.normals != FLAT {
                        draw(GL_QUAD_STRIP, (0..=slices).flat_map(|slice| [corner(slice, near), corner(slice, far)]));
                        continue;
                    }
                    let face = |slice| {
                        let normal = at(f64::from(slice) + 0.5, f64::from(ring) + 0.5).normal;
                        [(slice, near), (slice, far), (slice + 1, far), (slice + 1, near)]
                            .map(|(slice, ring)| Vertex { normal, ..corner(slice, ring) })
                    };
                    draw(GL_QUADS, (0..slices).flat_map(face));
                }
            }
            POINT => {
                let count = slices + i32::from(coplanar == Coplanar::All { whole: false });
                draw(GL_POINTS, (0..=rings).flat_map(|ring| (0..count).map(move |slice| corner(slice, ring))));
            }
            _ => {
                let hidden = if self.style == SILHOUETTE { coplanar } else { Coplanar::None };
                for ring in (0..=rings).filter(|&ring| hidden == Coplanar::None || ring % rings == 0) {
                    draw(GL_LINE_STRIP, (0..=slices).map(|slice| corner(slice, ring)));
                }
                let shown = |&slice: &i32| match hidden {
                    Coplanar::All { whole } => !whole && slice % slices == 0,
                    _ => slice < slices || coplanar == Coplanar::All { whole: false },
                };
                for slice in (0..=slices).filter(shown) {
                    draw(GL_LINE_STRIP, (0..=rings).map(|ring| corner(slice, ring)));
                }
            }
        }
    }

    fn accepts(&self, valid: bool, error: u32) -> bool {
        if !valid {
            report(self.on_error, error);
        }
        valid
    }
}

/// The direction at an angle from +y toward +x. A whole turn gives just what none does, so that seams are closed.
fn around(angle: f64) -> DVec3 {
    let (x, y) = (angle % TAU).sin_cos();
    dvec3(x, y, 0.0)
}

#[unsafe(no_mangle)]
extern "C" fn gluNewQuadric() -> Box<Quadric> {
    Box::new(Quadric { normals: SMOOTH, style: FILL, orientation: OUTSIDE, textured: false, on_error: None })
}

#[unsafe(no_mangle)]
unsafe extern "C" fn gluDeleteQuadric(quadric: *mut Quadric) {
    // SAFETY: the program has it from `gluNewQuadric`.
    unsafe { super::delete(quadric) }
}

#[unsafe(no_mangle)]
extern "C" fn gluQuadricCallback(quadric: &mut Quadric, which: u32, callback: Callback) {
    if quadric.accepts(which == ERROR, INVALID_ENUM) {
        quadric.on_error = callback;
    }
}

#[unsafe(no_mangle)]
extern "C" fn gluQuadricNormals(quadric: &mut Quadric, normals: u32) {
    if quadric.accepts(matches!(normals, SMOOTH | FLAT | NONE), INVALID_ENUM) {
        quadric.normals = normals;
    }
}

#[unsafe(no_mangle)]
extern "C" fn gluQuadricDrawStyle(quadric: &mut Quadric, style: u32) {
    if quadric.accepts(matches!(style, POINT | LINE | FILL | SILHOUETTE), INVALID_ENUM) {
        quadric.style = style;
    }
}

#[unsafe(no_mangle)]
extern "C" fn gluQuadricOrientation(quadric: &mut Quadric, orientation: u32) {
    if quadric.accepts(matches!(orientation, OUTSIDE | INSIDE), INVALID_ENUM) {
        quadric.orientation = orientation;
    }
}

#[unsafe(no_mangle)]
extern "C" fn gluQuadricTexture(quadric: &mut Quadric, textured: u8) {
    quadric.textured = textured != 0;
}

// The specification has s rise toward +x, which mirrors a map of the Earth. Programs expect what GLU libraries do.
#[unsafe(no_mangle)]
extern "C" fn gluSphere(quadric: &Quadric, radius: f64, slices: i32, stacks: i32) {
    if quadric.accepts(slices >= 2 && stacks >= 1 && radius >= 0.0, INVALID_VALUE) {
        quadric.draw([slices, stacks], Coplanar::None, &|s, t| {
            let normal = around(TAU * s) * (PI * t.min(1.0 - t)).sin() - DVec3::Z * (PI * t).cos();
            (radius * normal, normal, [1.0 - s, t])
        });
    }
}

#[unsafe(no_mangle)]
extern "C" fn gluCylinder(quadric: &Quadric, base: f64, top: f64, height: f64, slices: i32, stacks: i32) {
    let has_extent = base.min(top).min(height) >= 0.0 && (height > 0.0 || base != top);
    if quadric.accepts(slices >= 2 && stacks >= 1 && has_extent, INVALID_VALUE) {
        quadric.draw([slices, stacks], Coplanar::InnerRings, &|s, t| {
            let outward = around(TAU * s);
            let normal = (outward * height + DVec3::Z * (base - top)).normalize();
            (outward * (base + (top - base) * t) + DVec3::Z * height * t, normal, [1.0 - s, t])
        });
    }
}

#[unsafe(no_mangle)]
extern "C" fn gluDisk(quadric: &Quadric, inner: f64, outer: f64, slices: i32, loops: i32) {
    gluPartialDisk(quadric, inner, outer, slices, loops, 0.0, 360.0);
}

#[unsafe(no_mangle)]
extern "C" fn gluPartialDisk(
    quadric: &Quadric,
    inner: f64,
    outer: f64,
    slices: i32,
    loops: i32,
    start: f64,
    sweep: f64,
) {
    if quadric.accepts(slices >= 2 && loops >= 1 && outer > 0.0 && (0.0..=outer).contains(&inner), INVALID_VALUE) {
        let sweep = sweep.clamp(-360.0, 360.0);
        let (start, sweep) = (start + sweep.min(0.0), sweep.abs());
        quadric.draw([slices, loops], Coplanar::All { whole: sweep == 360.0 }, &|s, t| {
            let position = around((start + sweep * s).to_radians()) * (outer + (inner - outer) * t);
            (position, DVec3::Z, (position.truncate() / (2.0 * outer) + 0.5).to_array())
        });
    }
}
