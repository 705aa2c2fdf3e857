//! Spheres, cones, cylinders and tori: profiles turned about the z axis.

use std::f64::consts::{PI, TAU};

use glam::{DVec2, DVec3, dvec2};
use relicgl::{Primitive, Result};

use crate::{Sink, Style, Vertex};

/// A place on a profile and its normal, each as a distance from the axis and a height.
type Ring = (DVec2, DVec2);

fn vertex((place, normal): Ring, slice: i64, slices: i64) -> Vertex {
    let outward = DVec2::from_angle(-TAU * (slice % slices) as f64 / slices as f64);
    let turn = |planar: DVec2| DVec3::from((outward * planar.x, planar.y));
    Vertex::lit(turn(place), turn(normal))
}

/// The surface through `rings`, which go counter-clockwise around the solid's section.
fn revolve(sink: &mut impl Sink, style: Style, rings: &[Ring], slices: u32) -> Result {
    revolve_with(vertex, sink, style, rings, slices.into())
}

fn revolve_with(
    vertex: fn(Ring, i64, i64) -> Vertex,
    sink: &mut impl Sink,
    style: Style,
    rings: &[Ring],
    slices: i64,
) -> Result {
    if slices < 1 {
        return Ok(());
    }
    if style == Style::Solid {
        for pair in rings.windows(2) {
            sink.primitive(
                Primitive::TriangleStrip,
                (0..=slices).flat_map(|at| [pair[0], pair[1]].map(|ring| vertex(ring, at, slices))),
            )?;
        }
        return Ok(());
    }
    let is_closed = rings.first() == rings.last();
    for &ring in rings.iter().skip(is_closed.into()).filter(|(place, _)| place.x != 0.0) {
        sink.primitive(Primitive::LineLoop, (0..slices).map(|slice| vertex(ring, slice, slices)))?;
    }
    for slice in 0..slices {
        sink.primitive(Primitive::LineStrip, rings.iter().map(|&ring| vertex(ring, slice, slices)))?;
    }
    Ok(())
}

/// Rings at even shares of the way from 0 to 1.
fn profile(steps: u32, ring: impl Fn(f64) -> Ring) -> Vec<Ring> {
    (0..=steps).filter(|_| steps > 0).map(|step| ring(f64::from(step) / f64::from(steps))).collect()
}

/// A sphere around the origin, with its poles on the z axis.
pub fn sphere(sink: &mut impl Sink, style: Style, radius: f64, slices: u32, stacks: u32) -> Result {
    let ring = |share: f64| {
        let normal = dvec2((PI * share.min(1.0 - share)).sin(), -(PI * share).cos());
        (radius * normal, normal)
    };
    revolve(sink, style, &profile(stacks, ring), slices)
}

fn frustum(sink: &mut impl Sink, style: Style, [base, top]: [f64; 2], height: f64, slices: u32, stacks: u32) -> Result {
    let ends = [dvec2(base, 0.0), dvec2(top, height)];
    if style == Style::Solid && stacks > 0 {
        revolve(sink, Style::Solid, &[(DVec2::ZERO, -DVec2::Y), (ends[0], -DVec2::Y)], slices)?;
    }
    let normal = dvec2(height, base - top).normalize_or_zero();
    revolve(sink, style, &profile(stacks, |share| (ends[0].lerp(ends[1], share), normal)), slices)?;
    if style == Style::Solid && stacks > 0 && top != 0.0 {
        revolve(sink, Style::Solid, &[(ends[1], DVec2::Y), (dvec2(0.0, height), DVec2::Y)], slices)?;
    }
    Ok(())
}

/// A closed cone, with its base at z = 0 and its tip at `height`.
pub fn cone(sink: &mut impl Sink, style: Style, base: f64, height: f64, slices: u32, stacks: u32) -> Result {
    frustum(sink, style, [base, 0.0], height, slices, stacks)
}

/// A closed cylinder from z = 0 to `height`.
pub fn cylinder(sink: &mut impl Sink, style: Style, radius: f64, height: f64, slices: u32, stacks: u32) -> Result {
    frustum(sink, style, [radius; 2], height, slices, stacks)
}

/// A ring around the z axis. `radius` reaches the middle of the tube.
pub fn torus(sink: &mut impl Sink, style: Style, tube: f64, radius: f64, sides: u32, rings: u32) -> Result {
    let ring = |share: f64| {
        let normal = DVec2::from_angle(TAU * share.fract());
        (DVec2::X * radius + tube * normal, normal)
    };
    // Both circles run the other way, which shows under flat shading: each facet takes the colour of its last vertex.
    let upended = |(place, normal): Ring, slice: i64, slices| {
        vertex((place * dvec2(1.0, -1.0), normal * dvec2(1.0, -1.0)), -slice, slices)
    };
    revolve_with(upended, sink, style, &profile(sides, ring), rings.into())
}
