//! Cutting long primitives into pieces that draw the same, so that no draw takes memory by its length.

use std::ops::Range;

use super::Mesh;
use crate::gl::immediate::Primitive;

/// How many vertices a piece has. It is a whole number of every kind of primitive.
pub(in crate::gl) const PIECE: u32 = 24_576;

/// Where a primitive is cut.
#[derive(Clone, Copy)]
pub(in crate::gl) struct Cut {
    primitive: Primitive,
    /// The vertices before this make one piece.
    end: u32,
    /// The next piece takes those from this one on.
    next: u32,
}

/// Some vertices of a primitive.
pub(in crate::gl) struct Piece {
    /// What it is drawn as.
    pub primitive: Primitive,
    pub vertices: Range<u32>,
    /// Vertex 0 comes before them, as in a fan.
    pub has_hub: bool,
    /// Vertex 0 comes after them, as in a loop.
    pub closes: bool,
    /// See [`super::Topology::resumes`].
    pub resumes: bool,
}

impl Primitive {
    /// How many vertices each primitive has, if they share none.
    #[inline]
    pub(super) fn separate_size(self) -> Option<u32> {
        match self {
            Self::Points => Some(1),
            Self::Lines => Some(2),
            Self::Triangles => Some(3),
            Self::Quads | Self::LinesAdjacency => Some(4),
            Self::TrianglesAdjacency => Some(6),
            _ => None,
        }
    }

    fn is_joined_lines(self) -> bool {
        matches!(self, Self::LineStrip | Self::LineLoop | Self::LineStripAdjacency)
    }

    /// The last cut within `count` vertices, which are more than four. A polygon has none: its pieces would have
    /// edges that it lacks. Nor has a strip of triangles with adjacency, whose ends follow other rules.
    fn cut(self, count: u32) -> Option<Cut> {
        let (end, shared) = match self {
            Self::Polygon | Self::TriangleStripAdjacency => return None,
            Self::LineStripAdjacency => (count, 3),
            Self::LineStrip | Self::LineLoop | Self::TriangleFan => (count, 1),
            // An even number keeps the winding.
            Self::TriangleStrip | Self::QuadStrip => (count & !1, 2),
            _ => (count - count % self.separate_size()?, 0),
        };
        Some(Cut { primitive: self, end, next: end - shared })
    }

    /// At least one piece.
    #[inline]
    pub(in crate::gl) fn pieces(self, count: u32) -> impl Iterator<Item = Piece> {
        let mut next = Some(0);
        std::iter::from_fn(move || {
            let start = next?;
            let cut = (count - start > PIECE).then(|| self.cut(PIECE)).flatten();
            next = cut.map(|cut| start + cut.next);
            let is_cut_loop = self == Self::LineLoop && (start > 0 || cut.is_some());
            Some(Piece {
                primitive: if is_cut_loop { Self::LineStrip } else { self },
                vertices: start..cut.map_or(count, |cut| start + cut.end),
                has_hub: start > 0 && self == Self::TriangleFan,
                closes: is_cut_loop && cut.is_none(),
                resumes: start > 0 && self.is_joined_lines(),
            })
        })
    }
}

/// For a mesh that holds one primitive, whose vertices are still being given. Once a loop has been cut, vertex 0 is
/// kept only to close it.
impl Mesh {
    /// Makes a run of as many of the vertices as can be drawn now.
    pub fn add_piece(&mut self, primitive: Primitive) -> Option<Cut> {
        let cut = primitive.cut(self.vertex_count())?;
        match primitive {
            Primitive::LineLoop => self.topology.add_run(Primitive::LineStrip, self.topology.resumes.into()..cut.end),
            _ => self.topology.add_run(primitive, 0..cut.end),
        }
        Some(cut)
    }

    /// Drops that run, and the vertices that the rest of the primitive does not need.
    pub fn keep_after(&mut self, Cut { primitive, next, .. }: Cut) {
        let (stride, keeps_first) = (self.stride(), matches!(primitive, Primitive::LineLoop | Primitive::TriangleFan));
        self.vertices.drain(usize::from(keeps_first) * stride..next as usize * stride);
        let earlier = self.topology.earlier.wrapping_add(self.topology.tally().given);
        self.topology.clear();
        (self.topology.resumes, self.topology.earlier) = (primitive.is_joined_lines(), earlier);
    }

    /// Makes a run of the vertices that are left.
    #[inline]
    pub fn add_last_piece(&mut self, primitive: Primitive) {
        if primitive == Primitive::LineLoop && self.topology.resumes {
            self.vertices.extend_from_within(..self.stride());
            self.topology.add_run(Primitive::LineStrip, 1..self.vertex_count());
        } else {
            self.topology.add_run(primitive, 0..self.vertex_count());
        }
    }
}
