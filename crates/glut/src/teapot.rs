//! Martin Newell's teapot, built from his measurements: Bézier profiles that are turned about the axis, and two tubes.

use std::sync::LazyLock;

use glam::{DVec3, dvec3};
use relicgl::{Primitive, Result};
use relicgl_glu::{Knots, Spline};

use crate::{Sink, Style, Vertex};

/// Control points, each a distance from the axis and a height.
type Curve = [[f64; 2]; 4];
type Patch = [[DVec3; 4]; 4];

/// From the top down: the knob, the lid, the rim, the shoulder, the belly and the base.
const PROFILES: [Curve; 6] = [
    [[0.0, 3.15], [0.8, 3.15], [0.0, 2.85], [0.2, 2.7]],
    [[0.2, 2.7], [0.4, 2.55], [1.3, 2.55], [1.3, 2.4]],
    [[1.4, 2.4], [1.3375, 2.53125], [1.4375, 2.53125], [1.5, 2.4]],
    [[1.5, 2.4], [1.75, 1.875], [2.0, 1.35], [2.0, 0.9]],
    [[2.0, 0.9], [2.0, 0.45], [1.5, 0.225], [1.5, 0.15]],
    [[1.5, 0.15], [1.5, 0.075], [1.425, 0.0], [0.0, 0.0]],
];

/// The two outlines of each length of the handle and the spout, and how far the control points stand out sideways.
const TUBES: [(Curve, Curve, [f64; 4]); 4] = [
    (
        [[-1.6, 2.025], [-2.3, 2.025], [-2.7, 2.025], [-2.7, 1.8]],
        [[-1.5, 2.25], [-2.5, 2.25], [-3.0, 2.25], [-3.0, 1.8]],
        [0.3; 4],
    ),
    (
        [[-2.7, 1.8], [-2.7, 1.575], [-2.5, 1.125], [-2.0, 0.9]],
        [[-3.0, 1.8], [-3.0, 1.35], [-2.65, 0.9375], [-1.9, 0.6]],
        [0.3; 4],
    ),
    (
        [[1.7, 1.425], [2.6, 1.425], [2.3, 2.1], [2.7, 2.4]],
        [[1.7, 0.6], [3.1, 0.825], [2.4, 2.025], [3.3, 2.4]],
        [0.66, 0.66, 0.25, 0.25],
    ),
    (
        [[2.7, 2.4], [2.8, 2.475], [2.9, 2.475], [2.8, 2.4]],
        [[3.3, 2.4], [3.525, 2.49375], [3.45, 2.5125], [3.2, 2.4]],
        [0.25, 0.25, 0.15, 0.15],
    ),
];

/// The patches, with y up.
fn patches() -> Vec<Patch> {
    const QUARTER: [[f64; 2]; 4] = [[1.0, 0.0], [1.0, 0.56], [0.56, 1.0], [0.0, 1.0]];
    let turned =
        |patch: &Patch, times| (0..times).fold(*patch, |it, _| it.map(|row| row.map(|at| dvec3(at.z, at.y, -at.x))));
    let quarters =
        PROFILES.map(|curve| curve.map(|[radius, y]| QUARTER.map(|[x, z]| dvec3(radius * x, y, radius * z))));
    let halves: [Patch; 4] = TUBES.map(|(one, other, widths)| {
        std::array::from_fn(|row| {
            let ([one, other], width) = ([one[row], other[row]].map(|[x, y]| dvec3(x, y, 0.0)), DVec3::Z * widths[row]);
            [one, one + width, other + width, other]
        })
    });
    let mirrored =
        |patch: &Patch| patch.map(|row| std::array::from_fn(|column| row[3 - column] * dvec3(1.0, 1.0, -1.0)));
    let body = quarters.iter().flat_map(|patch| (0..4).map(move |times| turned(patch, times)));
    body.chain(halves.iter().flat_map(|patch| [*patch, mirrored(patch)])).collect()
}

/// Rows of vertices for each patch of a teapot of size 1.
fn mesh(steps: u8) -> Vec<Vec<Vec<Vertex>>> {
    let vertex = |patch: &Spline, u: f64, v: f64| {
        let evaluate = |u| patch.at([u, v]).map(|[x, y, z, _]| dvec3(x, y, z));
        // The tangents vanish on the axis, so they are taken just beside it.
        let ([position, ..], [_, down, around]) = (evaluate(u), evaluate(u.clamp(1e-6, 1.0 - 1e-6)));
        let mut vertex = Vertex::lit((position - DVec3::Y * 1.575) / 2.0, around.cross(down).normalize());
        vertex.tex_coord = Some([u, v, 0.0, 1.0]);
        vertex
    };
    let spline = |patch: Patch| {
        let points = patch.map(|row| row.map(<[f64; 3]>::from));
        Spline::surface([4; 2].map(Knots::bezier), points.as_flattened()).expect("a patch has four rows of four")
    };
    let shares = || (0..=steps).map(|step| f64::from(step) / f64::from(steps));
    patches()
        .into_iter()
        .map(spline)
        .map(|patch| shares().map(|u| shares().map(|v| vertex(&patch, u, v)).collect()).collect())
        .collect()
}

/// The teapot, with y up and texture coordinates. As in GLUT, its faces are clockwise from outside.
pub fn teapot(sink: &mut impl Sink, style: Style, size: f64) -> Result {
    static SOLID: LazyLock<Vec<Vec<Vec<Vertex>>>> = LazyLock::new(|| mesh(7));
    static WIRE: LazyLock<Vec<Vec<Vec<Vertex>>>> = LazyLock::new(|| mesh(9));
    let sized = |vertex: &Vertex| {
        let mut vertex = *vertex;
        vertex.position = vertex.position.map(|coordinate| size * coordinate);
        vertex
    };
    if style == Style::Solid {
        for rows in SOLID.iter().flat_map(|patch| patch.windows(2)) {
            sink.primitive(
                Primitive::TriangleStrip,
                rows[0].iter().zip(&rows[1]).flat_map(|(upper, lower)| [upper, lower]).map(sized),
            )?;
        }
        return Ok(());
    }
    for patch in WIRE.iter() {
        for (index, row) in patch.iter().enumerate() {
            sink.primitive(Primitive::LineStrip, row.iter().map(sized))?;
            sink.primitive(Primitive::LineStrip, patch.iter().map(|row| sized(&row[index])))?;
        }
    }
    Ok(())
}
