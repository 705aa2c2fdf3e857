//! Turns polygons that may be concave, holed or self-crossing into triangles or outlines.

use glam::{DVec2, DVec3};
use relicgl::{Primitive, Result};

use crate::region::{Node, Region, boundaries, edges};
use crate::{Sink, Vertex};

/// Which points are inside, by how many times the contours go counter-clockwise around them.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum WindingRule {
    /// An odd number, so a contour within another is a hole.
    #[default]
    Odd,
    /// Any but 0: the union.
    NonZero,
    /// More than 0.
    Positive,
    /// Less than 0.
    Negative,
    /// At least 2 either way: the intersection of two contours.
    AbsGeqTwo,
}

impl WindingRule {
    fn holds(self, winding: i32) -> bool {
        match self {
            Self::Odd => winding % 2 != 0,
            Self::NonZero => winding != 0,
            Self::Positive => winding > 0,
            Self::Negative => winding < 0,
            Self::AbsGeqTwo => winding.abs() >= 2,
        }
    }
}

/// Where a corner comes from. The contours' points are numbered through, in order.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Origin {
    /// It is this point.
    Given(usize),
    /// Two edges cross there. Their ends have these weights, which add up to 1; mix other attributes by them.
    Crossing([(usize, f64); 4]),
}

/// A vertex of a [`Tessellation`].
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Corner {
    /// Where it is.
    pub position: [f64; 3],
    /// Where it comes from.
    pub origin: Origin,
}

/// A face of a [`Tessellation`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Triangle {
    /// Indices of corners, counter-clockwise about the normal.
    pub corners: [usize; 3],
    /// Whether the edge that starts at each corner bounds the polygon, as `glEdgeFlag` wants.
    pub on_boundary: [bool; 3],
}

/// A polygon as triangles.
///
/// ```
/// use relicgl_glu::{Tessellation, WindingRule};
///
/// let square = |r: f64| [[-r, -r, 0.0], [r, -r, 0.0], [r, r, 0.0], [-r, r, 0.0]];
/// let frame = Tessellation::new(&[square(2.0), square(1.0)], WindingRule::Odd, None)?;
/// assert_eq!((frame.triangles().len(), frame.boundaries().len()), (8, 2));
/// # Ok::<(), relicgl::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Tessellation {
    corners: Vec<Corner>,
    triangles: Vec<Triangle>,
}

impl Tessellation {
    /// Triangulates closed contours that lie in one plane. Without a `normal`, they are seen from the side where their
    /// area is not negative.
    pub fn new(contours: &[impl AsRef<[[f64; 3]]>], rule: WindingRule, normal: Option<[f64; 3]>) -> Result<Self> {
        let contours: Vec<Vec<_>> =
            contours.iter().map(|contour| contour.as_ref().iter().map(|&at| at.into()).collect()).collect();
        let (flat, given) = (flatten(&contours, normal.unwrap_or_default().into()), contours.concat());
        let Region { nodes, triangles } = Region::new(&flat, &[], |winding| rule.holds(winding))?;
        let (points, edges) = (flat.concat(), edges(&flat));
        let corner = |node: Node| match node.source {
            Some(index) => Corner { position: given[index].into(), origin: Origin::Given(index) },
            None => {
                let ends = crossing(node.at, &points, &edges);
                let position = ends.iter().map(|&(index, weight)| given[index] * weight).sum::<DVec3>().into();
                Corner { position, origin: Origin::Crossing(ends) }
            }
        };
        Ok(Self { corners: nodes.into_iter().map(corner).collect(), triangles })
    }

    /// Each distinct point, and each crossing.
    pub fn corners(&self) -> &[Corner] {
        &self.corners
    }

    /// The inside.
    pub fn triangles(&self) -> &[Triangle] {
        &self.triangles
    }

    /// Loops of indices of corners, which have the inside on their left.
    pub fn boundaries(&self) -> Vec<Vec<usize>> {
        boundaries(&self.triangles)
    }

    /// Gives the triangles, with positions only.
    pub fn draw(&self, sink: &mut impl Sink) -> Result {
        let corners = self.triangles.iter().flat_map(|triangle| triangle.corners);
        sink.primitive(Primitive::Triangles, corners.map(|index| Vertex::at(self.corners[index].position)))
    }
}

/// The contours as seen against the normal. With none given, from the side where their area is not negative.
fn flatten(contours: &[Vec<DVec3>], given: DVec3) -> Vec<Vec<DVec2>> {
    let origin = contours.iter().flatten().next().copied().unwrap_or_default();
    let fans = contours.iter().flat_map(|contour| {
        let onward = contour.iter().zip(contour.iter().cycle().skip(1));
        onward.map(|(from, to)| (from - origin).cross(to - origin))
    });
    // The sum can be zero, as for a bow tie, so the plane is that of the largest part.
    let largest = fans.clone().max_by(|a, b| a.length_squared().total_cmp(&b.length_squared())).unwrap_or_default();
    let normal = match given {
        DVec3::ZERO if fans.sum::<DVec3>().dot(largest) < 0.0 => -largest,
        DVec3::ZERO => largest,
        _ => given,
    };
    // Dropping an axis, unlike rotating, keeps points that are in line exactly so.
    let axis = normal.abs().max_position();
    let project = |at: &DVec3| DVec2::new(at[(axis + 1) % 3], at[(axis + 2) % 3] * normal[axis].signum());
    contours.iter().map(|contour| contour.iter().map(project).collect()).collect()
}

/// The ends of the two edges that cross at a point, with the weights that give the point.
fn crossing(at: DVec2, points: &[DVec2], edges: &[[usize; 2]]) -> [(usize, f64); 4] {
    let measure = |&[from, to]: &[usize; 2]| {
        let along = points[to] - points[from];
        let share = ((at - points[from]).dot(along) / along.length_squared().max(f64::MIN_POSITIVE)).clamp(0.0, 1.0);
        (at.distance_squared(points[from] + share * along), [(from, (1.0 - share) / 2.0), (to, share / 2.0)])
    };
    let mut nearest: Vec<_> = edges.iter().map(measure).collect();
    nearest.select_nth_unstable_by(1, |a, b| a.0.total_cmp(&b.0));
    std::array::from_fn(|index| nearest[index / 2].1[index % 2])
}
