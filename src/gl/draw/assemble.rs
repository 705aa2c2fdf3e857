//! Primitive assembly: which vertices make each point, line and polygon.

use crate::gl::immediate::Primitive;

/// What a primitive is made of.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::gl) enum Class {
    Points,
    Lines,
    Polygons,
}

impl Class {
    /// How many vertices each has, once polygons are triangles.
    pub fn corners(self) -> u32 {
        self as u32 + 1
    }
}

/// A line segment.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::gl) struct Segment {
    pub start: u32,
    pub end: u32,
    /// The stipple pattern starts again here.
    pub restarts: bool,
}

/// The vertices of one polygon.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::gl) struct Polygon {
    /// For a polygon of more than four vertices, the first four; the rest follow them.
    listed: [u32; 4],
    len: u32,
    /// The corner whose colour flat shading takes.
    pub provoking: u32,
}

impl Polygon {
    pub fn len(&self) -> u32 {
        self.len
    }

    /// The vertex at a corner, counting round and round.
    #[inline]
    pub fn corner(&self, corner: u32) -> u32 {
        let corner = if corner < self.len { corner } else { corner % self.len };
        self.listed.get(corner as usize).copied().unwrap_or(corner)
    }

    /// A fan from the provoking vertex.
    pub fn triangles(self) -> impl Iterator<Item = [u32; 3]> {
        (1..self.len - 1).map(move |step| [0, step, step + 1].map(|step| self.corner(self.provoking + step)))
    }

    pub fn vertices(self) -> impl Iterator<Item = u32> + Clone {
        (0..self.len).map(move |corner| self.corner(corner))
    }
}

/// Vertices are numbered from 0 to `count - 1`. Those left over at the end are ignored.
impl Primitive {
    pub(in crate::gl) fn class(self) -> Class {
        match self {
            Self::Points => Class::Points,
            Self::Lines | Self::LineLoop | Self::LineStrip | Self::LinesAdjacency | Self::LineStripAdjacency => {
                Class::Lines
            }
            _ => Class::Polygons,
        }
    }

    #[inline]
    pub(in crate::gl) fn has_adjacency(self) -> bool {
        self as u8 >= Self::LinesAdjacency as u8
    }

    /// Whether edge flags decide which edges are drawn; strips and fans draw them all.
    pub(in crate::gl) fn has_edge_flags(self) -> bool {
        matches!(self, Self::Triangles | Self::Quads | Self::Polygon)
    }

    /// The segments; none unless the class is [`Class::Lines`].
    pub(in crate::gl) fn segments(self, count: u32) -> impl ExactSizeIterator<Item = Segment> {
        let skipped = u32::from(self.has_adjacency());
        let (segments, stride) = match self {
            Self::Lines => (count / 2, 2),
            Self::LineStrip => (count.saturating_sub(1), 1),
            Self::LineLoop if count > 1 => (count, 1),
            Self::LinesAdjacency => (count / 4, 4),
            Self::LineStripAdjacency => (count.saturating_sub(3), 1),
            _ => (0, 1),
        };
        (0..segments).map(move |index| {
            let start = index * stride + skipped;
            Segment { start, end: if start + 1 == count { 0 } else { start + 1 }, restarts: index == 0 || stride > 1 }
        })
    }

    /// How many points, segments or polygons there are.
    pub(super) fn how_many(self, count: u32) -> u32 {
        match self.class() {
            Class::Points => count,
            Class::Lines => self.segments(count).len() as u32,
            Class::Polygons => self.polygon_count(count),
        }
    }

    #[inline]
    fn polygon_count(self, count: u32) -> u32 {
        match self {
            Self::Triangles => count / 3,
            Self::TriangleStrip | Self::TriangleFan => count.saturating_sub(2),
            Self::Quads => count / 4,
            Self::QuadStrip => count.saturating_sub(2) / 2,
            Self::Polygon => u32::from(count > 2),
            Self::TrianglesAdjacency => count / 6,
            Self::TriangleStripAdjacency => count.saturating_sub(4) / 2,
            _ => 0,
        }
    }

    /// Table 2.12 of OpenGL 2.1 gives the provoking vertices.
    #[inline(always)]
    fn polygon(self, i: u32, count: u32) -> Polygon {
        let (listed, len, provoking) = match self {
            Self::Triangles => ([3 * i, 3 * i + 1, 3 * i + 2, 0], 3, 2),
            Self::TriangleStrip => ([i + i % 2, i + 1 - i % 2, i + 2, 0], 3, 2),
            Self::TriangleFan => ([0, i + 1, i + 2, 0], 3, 2),
            Self::Quads => ([4 * i, 4 * i + 1, 4 * i + 2, 4 * i + 3], 4, 3),
            Self::QuadStrip => ([2 * i, 2 * i + 1, 2 * i + 3, 2 * i + 2], 4, 2),
            Self::TrianglesAdjacency => ([6 * i, 6 * i + 2, 6 * i + 4, 0], 3, 2),
            Self::TriangleStripAdjacency => ([2 * (i + i % 2), 2 * (i + 1 - i % 2), 2 * i + 4, 0], 3, 2),
            _ => ([0, 1, 2, 3], count, 0),
        };
        Polygon { listed, len, provoking }
    }

    /// The polygons; none unless the class is [`Class::Polygons`]. Table 2.15 of OpenGL 3.3's compatibility profile
    /// says which corner is the first vertex.
    pub(in crate::gl) fn polygons(self, count: u32, first_provokes: bool) -> impl Iterator<Item = Polygon> {
        (0..self.polygon_count(count)).map(move |index| {
            let polygon = self.polygon(index, count);
            let provoking = match self {
                _ if !first_provokes => polygon.provoking,
                Self::TriangleStrip | Self::TriangleStripAdjacency => index % 2,
                Self::TriangleFan => 1,
                _ => 0,
            };
            Polygon { provoking, ..polygon }
        })
    }

    /// How many points, segments or triangles there are.
    pub(super) fn how_many_assembled(self, count: u32) -> u32 {
        match self {
            Self::Quads | Self::QuadStrip => 2 * self.polygon_count(count),
            Self::Polygon => count.saturating_sub(2),
            _ => self.how_many(count),
        }
    }

    /// Calls `each` with the vertices of one primitive after another, as a geometry stage takes them if they are to be
    /// `adjacent` too, or else as transform feedback records them. The provoking vertex keeps its place.
    pub(super) fn for_each_corner(self, count: u32, adjacent: bool, first_provokes: bool, mut each: impl FnMut(u32)) {
        let primitives = self.how_many(count);
        match self {
            Self::Points => (0..count).for_each(each),
            Self::LinesAdjacency if adjacent => (0..4 * primitives).for_each(each),
            Self::TrianglesAdjacency if adjacent => (0..6 * primitives).for_each(each),
            Self::LineStripAdjacency if adjacent => (0..primitives).flat_map(|first| first..first + 4).for_each(each),
            Self::TriangleStripAdjacency if adjacent => {
                // Table 2.4 of OpenGL 3.3.
                let corners = |index: u32| {
                    let first = 2 * index;
                    let before = if index == 0 { 1 } else { first - 2 };
                    let after = first + if index + 1 == primitives { 5 } else { 6 };
                    match index % 2 {
                        0 => [first, before, first + 2, after, first + 4, first + 3],
                        _ => [first + 2, before, first, first + 3, first + 4, after],
                    }
                };
                (0..primitives).flat_map(corners).for_each(each);
            }
            _ => {
                self.segments(count).flat_map(|segment| [segment.start, segment.end]).for_each(&mut each);
                let triangles = self.polygons(count, first_provokes).flat_map(Polygon::triangles);
                triangles.flat_map(|[a, b, c]| if first_provokes { [a, b, c] } else { [b, c, a] }).for_each(each);
            }
        }
    }

    /// Appends triangles of the polygons' winding, each starting with its provoking vertex as wgpu wants it. They do so
    /// under smooth shading too, since another order of the same corners can give other depths.
    #[inline]
    pub(super) fn append_triangles(self, count: u32, number: impl Fn(u32) -> u32, indices: &mut Vec<u32>) {
        // With the primitive constant in each arm, the compiler makes a plain loop of each.
        match self {
            Self::Triangles => Self::Triangles.append_fans(count, number, indices),
            Self::TriangleStrip => Self::TriangleStrip.append_fans(count, number, indices),
            Self::Quads => Self::Quads.append_fans(count, number, indices),
            Self::QuadStrip => Self::QuadStrip.append_fans(count, number, indices),
            _ => self.append_fans(count, number, indices),
        }
    }

    #[inline(always)]
    fn append_fans(self, count: u32, number: impl Fn(u32) -> u32, indices: &mut Vec<u32>) {
        for index in 0..self.polygon_count(count) {
            let polygon = self.polygon(index, count);
            let corner = |step| number(polygon.corner(polygon.provoking + step));
            for step in 1..polygon.len - 1 {
                indices.extend_from_slice(&[corner(0), corner(step), corner(step + 1)]);
            }
        }
    }
}
