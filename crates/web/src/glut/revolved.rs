//! Spheres, cones, cylinders and tori: profiles turned about the z axis.

use std::f64::consts::{PI, TAU};

use glam::{DVec2, DVec3, dvec2};
use relicgl::raw::*;

use crate::calls::{Vertex, draw};

/// A place on a profile and its normal, each as a distance from the axis and a height.
type Ring = (DVec2, DVec2);

fn vertex((place, normal): Ring, slice: i32, slices: i32) -> Vertex {
    let outward = DVec2::from_angle(-TAU * f64::from(slice % slices) / f64::from(slices));
    let turn = |planar: DVec2| DVec3::from((outward * planar.x, planar.y));
    Vertex::lit(turn(place), turn(normal))
}

/// The surface through `rings`, which go counter-clockwise around the solid's section.
fn revolve(solid: bool, rings: &[Ring], slices: i32) {
    revolve_with(vertex, solid, rings, slices);
}

fn revolve_with(vertex: fn(Ring, i32, i32) -> Vertex, solid: bool, rings: &[Ring], slices: i32) {
    if slices < 1 {
        return;
    }
    if solid {
        for pair in rings.windows(2) {
            draw(
                GL_TRIANGLE_STRIP,
                (0..=slices).flat_map(|at| [pair[0], pair[1]].map(|ring| vertex(ring, at, slices))),
            );
        }
        return;
    }
    let is_closed = rings.first() == rings.last();
    for &ring in rings.iter().skip(is_closed.into()).filter(|(place, _)| place.x != 0.0) {
        draw(GL_LINE_LOOP, (0..slices).map(|slice| vertex(ring, slice, slices)));
    }
    for slice in 0..slices {
        draw(GL_LINE_STRIP, rings.iter().map(|&ring| vertex(ring, slice, slices)));
    }
}

/// Rings at even shares of the way from 0 to 1.
fn profile(steps: i32, ring: impl Fn(f64) -> Ring) -> Vec<Ring> {
    (0..=steps).filter(|_| steps > 0).map(|step| ring(f64::from(step) / f64::from(steps))).collect()
}

fn sphere(solid: bool, radius: f64, slices: i32, stacks: i32) {
    let ring = |share: f64| {
        let normal = dvec2((PI * share.min(1.0 - share)).sin(), -(PI * share).cos());
        (radius * normal, normal)
    };
    revolve(solid, &profile(stacks, ring), slices);
}

fn frustum(solid: bool, [base, top]: [f64; 2], height: f64, slices: i32, stacks: i32) {
    let ends = [dvec2(base, 0.0), dvec2(top, height)];
    if solid && stacks > 0 {
        revolve(true, &[(DVec2::ZERO, -DVec2::Y), (ends[0], -DVec2::Y)], slices);
    }
    let normal = dvec2(height, base - top).normalize_or_zero();
    revolve(solid, &profile(stacks, |share| (ends[0].lerp(ends[1], share), normal)), slices);
    if solid && stacks > 0 && top != 0.0 {
        revolve(true, &[(ends[1], DVec2::Y), (dvec2(0.0, height), DVec2::Y)], slices);
    }
}

fn cone(solid: bool, base: f64, height: f64, slices: i32, stacks: i32) {
    frustum(solid, [base, 0.0], height, slices, stacks);
}

fn cylinder(solid: bool, radius: f64, height: f64, slices: i32, stacks: i32) {
    frustum(solid, [radius; 2], height, slices, stacks);
}

fn torus(solid: bool, tube: f64, radius: f64, sides: i32, rings: i32) {
    let ring = |share: f64| {
        let normal = DVec2::from_angle(TAU * share.fract());
        (DVec2::X * radius + tube * normal, normal)
    };
    // Both circles run the other way, which shows under flat shading: each facet takes the colour of its last vertex.
    let upended = |(place, normal): Ring, slice: i32, slices| {
        vertex((place * dvec2(1.0, -1.0), normal * dvec2(1.0, -1.0)), -slice, slices)
    };
    revolve_with(upended, solid, &profile(sides, ring), rings);
}

super::shapes! {
    glutSolidSphere glutWireSphere(radius: f64, slices: i32, stacks: i32) => sphere;
    glutSolidCone glutWireCone(base: f64, height: f64, slices: i32, stacks: i32) => cone;
    glutSolidCylinder glutWireCylinder(radius: f64, height: f64, slices: i32, stacks: i32) => cylinder;
    glutSolidTorus glutWireTorus(tube: f64, radius: f64, sides: i32, rings: i32) => torus;
}
