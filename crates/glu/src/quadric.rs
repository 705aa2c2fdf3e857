//! Spheres, cylinders and disks. Each is a grid of slices around the z axis and of rings across them.

use std::f64::consts::{PI, TAU};

use glam::{DVec3, dvec3};
use relicgl::{Primitive, Result};

use crate::{Sink, Vertex};

/// Which normals a [`Quadric`] gives.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Normals {
    /// One for each vertex.
    #[default]
    Smooth,
    /// One for each face.
    Flat,
    /// None.
    None,
}

/// Which primitives a [`Quadric`] is made of.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum DrawStyle {
    /// Quads, counter-clockwise from the side that the normals are on.
    #[default]
    Fill,
    /// Every edge.
    Line,
    /// The edges, but for those between faces in one plane.
    Silhouette,
    /// The corners.
    Point,
}

/// How spheres, cylinders and disks are drawn. Each lies around the z axis, and its slices start at +y.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Quadric {
    /// `gluQuadricDrawStyle`
    pub style: DrawStyle,
    /// `gluQuadricNormals`
    pub normals: Normals,
    /// `gluQuadricOrientation`: the normals point in, or for a disk toward -z.
    pub inside: bool,
    /// `gluQuadricTexture`
    pub textured: bool,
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
    fn draw(
        &self,
        sink: &mut impl Sink,
        [slices, rings]: [u32; 2],
        coplanar: Coplanar,
        surface: Surface<'_>,
    ) -> Result {
        require!(slices >= 2 && rings >= 1, "a quadric needs 2 slices and 1 ring, and has {slices} and {rings}");
        let inside = self.inside;
        let at = |slice: f64, ring: f64| {
            let (position, normal, [s, t]) = surface(slice / f64::from(slices), ring / f64::from(rings));
            let normal = (self.normals != Normals::None).then_some(if inside { -normal } else { normal }.into());
            Vertex { normal, tex_coord: self.textured.then_some([s, t, 0.0, 1.0]), ..Vertex::at(position) }
        };
        let corner = |slice: u32, ring: u32| at(slice.into(), ring.into());
        match self.style {
            DrawStyle::Fill => {
                for ring in 0..rings {
                    let [near, far] = if inside { [ring + 1, ring] } else { [ring, ring + 1] };
                    if self.normals != Normals::Flat {
                        sink.primitive(
                            Primitive::QuadStrip,
                            (0..=slices).flat_map(|slice| [corner(slice, near), corner(slice, far)]),
                        )?;
                        continue;
                    }
                    let face = |slice| {
                        let normal = at(f64::from(slice) + 0.5, f64::from(ring) + 0.5).normal;
                        [(slice, near), (slice, far), (slice + 1, far), (slice + 1, near)]
                            .map(|(slice, ring)| Vertex { normal, ..corner(slice, ring) })
                    };
                    sink.primitive(Primitive::Quads, (0..slices).flat_map(face))?;
                }
            }
            DrawStyle::Point => {
                let count = slices.saturating_add((coplanar == Coplanar::All { whole: false }).into());
                sink.primitive(
                    Primitive::Points,
                    (0..=rings).flat_map(|ring| (0..count).map(move |slice| corner(slice, ring))),
                )?;
            }
            DrawStyle::Line | DrawStyle::Silhouette => {
                let hidden = if self.style == DrawStyle::Silhouette { coplanar } else { Coplanar::None };
                for ring in (0..=rings).filter(|&ring| hidden == Coplanar::None || ring % rings == 0) {
                    sink.primitive(Primitive::LineStrip, (0..=slices).map(|slice| corner(slice, ring)))?;
                }
                let shown = |&slice: &u32| match hidden {
                    Coplanar::All { whole } => !whole && slice % slices == 0,
                    _ => slice < slices || coplanar == Coplanar::All { whole: false },
                };
                for slice in (0..=slices).filter(shown) {
                    sink.primitive(Primitive::LineStrip, (0..=rings).map(|ring| corner(slice, ring)))?;
                }
            }
        }
        Ok(())
    }

    /// `gluSphere`
    pub fn sphere(&self, sink: &mut impl Sink, radius: f64, slices: u32, stacks: u32) -> Result {
        require!(radius >= 0.0, "a sphere cannot have a radius of {radius}");
        // The specification has s rise toward +x, which mirrors a map of the Earth. Programs expect what GLU libraries do.
        self.draw(sink, [slices, stacks], Coplanar::None, &|s, t| {
            let normal = around(TAU * s) * (PI * t.min(1.0 - t)).sin() - DVec3::Z * (PI * t).cos();
            (radius * normal, normal, [1.0 - s, t])
        })
    }

    /// `gluCylinder`: an open tube from radius `base` at z = 0 to radius `top` at `height`.
    pub fn cylinder(
        &self,
        sink: &mut impl Sink,
        [base, top]: [f64; 2],
        height: f64,
        slices: u32,
        stacks: u32,
    ) -> Result {
        let has_extent = base.min(top).min(height) >= 0.0 && (height > 0.0 || base != top);
        require!(has_extent, "a cylinder cannot have radii of {base} and {top}, and a height of {height}");
        self.draw(sink, [slices, stacks], Coplanar::InnerRings, &|s, t| {
            let outward = around(TAU * s);
            let normal = (outward * height + DVec3::Z * (base - top)).normalize();
            (outward * (base + (top - base) * t) + DVec3::Z * height * t, normal, [1.0 - s, t])
        })
    }

    /// `gluDisk`, between an inner and an outer radius.
    pub fn disk(&self, sink: &mut impl Sink, radii: [f64; 2], slices: u32, loops: u32) -> Result {
        self.partial_disk(sink, radii, slices, loops, 0.0, 360.0)
    }

    /// `gluPartialDisk`. The angles are in degrees, from +y toward +x.
    pub fn partial_disk(
        &self,
        sink: &mut impl Sink,
        [inner, outer]: [f64; 2],
        slices: u32,
        loops: u32,
        start: f64,
        sweep: f64,
    ) -> Result {
        require!(outer > 0.0 && (0.0..=outer).contains(&inner), "a disk cannot have radii of {inner} and {outer}");
        let sweep = sweep.clamp(-360.0, 360.0);
        let (start, sweep) = (start + sweep.min(0.0), sweep.abs());
        self.draw(sink, [slices, loops], Coplanar::All { whole: sweep == 360.0 }, &|s, t| {
            let position = around((start + sweep * s).to_radians()) * (outer + (inner - outer) * t);
            (position, DVec3::Z, (position.truncate() / (2.0 * outer) + 0.5).to_array())
        })
    }
}

/// The direction at an angle from +y toward +x. A whole turn gives just what none does, so that seams are closed.
fn around(angle: f64) -> DVec3 {
    let (x, y) = (angle % TAU).sin_cos();
    dvec3(x, y, 0.0)
}
