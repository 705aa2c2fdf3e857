//! The regular solids. Each is given by its corners, and its faces are those of their convex hull.

use std::f64::consts::{FRAC_1_SQRT_2, TAU};
use std::sync::LazyLock;

use glam::{DVec2, DVec3, dvec3};
use relicgl::{Primitive, Result};

use crate::{Sink, Style, Vertex};

/// Each face's normal and counter-clockwise corners.
struct Polyhedron(Vec<(DVec3, Vec<DVec3>)>);

impl Polyhedron {
    /// The origin must lie inside.
    fn hull(corners: &[DVec3]) -> Self {
        const CLOSE: f64 = 1e-9;
        let mut faces: Vec<(DVec3, Vec<DVec3>)> = Vec::new();
        let pairs = || corners.iter().flat_map(|&b| corners.iter().map(move |&c| (b, c)));
        for (a, (b, c)) in corners.iter().flat_map(|&a| pairs().map(move |pair| (a, pair))) {
            let Some(normal) = (b - a).cross(c - a).try_normalize() else { continue };
            let height = |corner: &DVec3| normal.dot(corner - a);
            if corners.iter().any(|it| height(it) > CLOSE) || faces.iter().any(|it| it.0.abs_diff_eq(normal, CLOSE)) {
                continue;
            }
            let mut face: Vec<DVec3> = corners.iter().copied().filter(|it| height(it) > -CLOSE).collect();
            let centre = face.iter().sum::<DVec3>() / face.len() as f64;
            let angle = |at: &DVec3| normal.dot((a - centre).cross(at - centre)).atan2((a - centre).dot(at - centre));
            face.sort_by(|one, other| angle(one).total_cmp(&angle(other)));
            faces.push((normal, face));
        }
        Self(faces)
    }

    fn draw(&self, sink: &mut impl Sink, style: Style, scale: f64) -> Result {
        self.0.iter().try_for_each(|(normal, corners)| {
            let vertex = |index: usize| Vertex::lit(scale * corners[index], *normal);
            match style {
                Style::Solid => sink.primitive(
                    Primitive::Triangles,
                    (2..corners.len()).flat_map(|last| [0, last - 1, last]).map(vertex),
                ),
                Style::Wire => sink.primitive(Primitive::LineLoop, (0..corners.len()).map(vertex)),
            }
        })
    }
}

/// The points, with their coordinates' signs changed in every way.
fn mirrored(points: &[[f64; 3]]) -> Polyhedron {
    let mut corners = Vec::new();
    for (point, signs) in points.iter().flat_map(|point| (0..8).map(move |signs| (point, signs))) {
        let corner = DVec3::from_array(std::array::from_fn(|axis| [1.0, -1.0][signs >> axis & 1] * point[axis]));
        if !corners.contains(&corner) {
            corners.push(corner);
        }
    }
    Polyhedron::hull(&corners)
}

/// The unit vector along x, and `count` more around it at `x`, the first toward +y.
fn cap(count: u8, x: f64) -> Vec<DVec3> {
    let around =
        (0..count).map(|step| DVec2::from_angle(TAU * f64::from(step) / f64::from(count)) * (1.0 - x * x).sqrt());
    around.map(|at| dvec3(x, at.x, at.y)).chain([DVec3::X]).collect()
}

static CUBE: LazyLock<Polyhedron> = LazyLock::new(|| mirrored(&[[0.5; 3]]));
static TETRAHEDRON: LazyLock<Polyhedron> = LazyLock::new(|| Polyhedron::hull(&cap(3, -1.0 / 3.0)));
static OCTAHEDRON: LazyLock<Polyhedron> = LazyLock::new(|| mirrored(&DVec3::AXES.map(|axis| axis.to_array())));
static ICOSAHEDRON: LazyLock<Polyhedron> = LazyLock::new(|| {
    Polyhedron::hull(&cap(5, 0.2f64.sqrt()).into_iter().flat_map(|corner| [corner, -corner]).collect::<Vec<_>>())
});
static DODECAHEDRON: LazyLock<Polyhedron> = LazyLock::new(|| {
    let long = (1.0 + 5f64.sqrt()) / 2.0;
    let short = long - 1.0;
    mirrored(&[[1.0; 3], [0.0, long, short], [short, 0.0, long], [long, short, 0.0]])
});
static RHOMBIC_DODECAHEDRON: LazyLock<Polyhedron> = LazyLock::new(|| {
    let side = FRAC_1_SQRT_2;
    mirrored(&[[0.0, 0.0, 1.0], [side, 0.0, 0.5], [0.0, side, 0.5], [side, side, 0.0]])
});

/// A cube around the origin, with edges of `size`.
pub fn cube(sink: &mut impl Sink, style: Style, size: f64) -> Result {
    CUBE.draw(sink, style, size)
}

/// Four faces, with corners 1 from the origin.
pub fn tetrahedron(sink: &mut impl Sink, style: Style) -> Result {
    TETRAHEDRON.draw(sink, style, 1.0)
}

/// Eight faces, with corners 1 from the origin.
pub fn octahedron(sink: &mut impl Sink, style: Style) -> Result {
    OCTAHEDRON.draw(sink, style, 1.0)
}

/// Twenty faces, with corners 1 from the origin.
pub fn icosahedron(sink: &mut impl Sink, style: Style) -> Result {
    ICOSAHEDRON.draw(sink, style, 1.0)
}

/// Twelve pentagons, with corners √3 from the origin.
pub fn dodecahedron(sink: &mut impl Sink, style: Style) -> Result {
    DODECAHEDRON.draw(sink, style, 1.0)
}

/// Twelve rhombi, with corners at most 1 from the origin.
pub fn rhombic_dodecahedron(sink: &mut impl Sink, style: Style) -> Result {
    RHOMBIC_DODECAHEDRON.draw(sink, style, 1.0)
}
