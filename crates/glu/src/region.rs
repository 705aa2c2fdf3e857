//! Triangulates the part of a plane that some contours wind around, for the tessellator and for trimming.

use std::collections::BTreeMap;

use glam::DVec2;
use relicgl::{Error, ErrorCode, Result};
use spade::{ConstrainedDelaunayTriangulation, HasPosition, Point2, Triangulation};

use crate::Triangle;

/// A corner of the triangles.
#[derive(Clone, Copy)]
pub struct Node {
    pub at: DVec2,
    /// Its place among the contours' points. One that was added, as where edges cross, has none.
    pub source: Option<usize>,
}

impl HasPosition for Node {
    type Scalar = f64;

    fn position(&self) -> Point2<f64> {
        spade::mitigate_underflow(Point2::new(self.at.x, self.at.y))
    }
}

pub struct Region {
    pub nodes: Vec<Node>,
    pub triangles: Vec<Triangle>,
}

/// The places of each edge's ends, among all the contours' points in order.
pub fn edges(contours: &[Vec<DVec2>]) -> Vec<[usize; 2]> {
    let mut edges = Vec::new();
    for count in contours.iter().map(Vec::len) {
        let first = edges.len();
        edges.extend((0..count).map(|index| [first + index, first + (index + 1) % count]));
    }
    edges
}

impl Region {
    /// The part whose winding number `is_inside`, with corners at those of `more` that lie in it.
    pub fn new(contours: &[Vec<DVec2>], more: &[DVec2], is_inside: impl Fn(i32) -> bool) -> Result<Self> {
        let refused = |_| Error::new(ErrorCode::InvalidValue, "a coordinate is too large to tessellate, or no number");
        let (points, edges) = (contours.concat(), edges(contours));
        let mut mesh = ConstrainedDelaunayTriangulation::<Node>::new();
        for &at in more {
            mesh.insert(Node { at, source: None }).map_err(refused)?;
        }
        let insert = |(source, &at)| mesh.insert(Node { at, source: Some(source) }).map_err(refused);
        let handles: Vec<_> = points.iter().enumerate().map(insert).collect::<Result<_>>()?;
        for &[from, to] in edges.iter().filter(|&&[from, to]| handles[from] != handles[to]) {
            let crossing = |at: Point2<f64>| Node { at: DVec2::new(at.x, at.y), source: None };
            mesh.add_constraint_and_split(handles[from], handles[to], crossing);
        }

        let winding = |at: DVec2| {
            let turns = edges.iter().map(|edge| edge.map(|end| points[end] - at)).map(|[from, to]| {
                let side = from.perp_dot(to);
                i32::from(from.y <= 0.0 && to.y > 0.0 && side > 0.0)
                    - i32::from(to.y <= 0.0 && from.y > 0.0 && side < 0.0)
            });
            turns.sum()
        };
        let mut inside = vec![false; mesh.num_all_faces()];
        for face in mesh.inner_faces() {
            let centre = face.center();
            inside[face.fix().index()] = is_inside(winding(DVec2::new(centre.x, centre.y)));
        }
        let triangles = mesh.inner_faces().filter(|face| inside[face.fix().index()]).map(|face| Triangle {
            corners: face.adjacent_edges().map(|edge| edge.from().fix().index()),
            on_boundary: face.adjacent_edges().map(|edge| !inside[edge.rev().face().fix().index()]),
        });
        Ok(Self { triangles: triangles.collect(), nodes: mesh.vertices().map(|node| *node.data()).collect() })
    }
}

/// The loops of nodes that bound the triangles, which lie on their left.
pub fn boundaries(triangles: &[Triangle]) -> Vec<Vec<usize>> {
    let mut onward = BTreeMap::<usize, Vec<usize>>::new();
    for Triangle { corners, on_boundary } in triangles {
        for corner in (0..3).filter(|&corner| on_boundary[corner]) {
            onward.entry(corners[corner]).or_default().push(corners[(corner + 1) % 3]);
        }
    }
    let mut loops = Vec::new();
    for start in onward.keys().copied().collect::<Vec<_>>() {
        let (mut nodes, mut at) = (Vec::new(), start);
        while let Some(next) = onward.get_mut(&at).and_then(Vec::pop) {
            nodes.push(at);
            at = next;
            if at == start {
                loops.push(std::mem::take(&mut nodes));
            }
        }
    }
    loops
}
