//! What the device draws a mesh from: indices of triangles, or the records that `shaders/expand.wgsl` describes.

use glam::Vec2;
use relicgl_compiler::slot::attribute;

use super::assemble::Polygon;
use super::mesh::{Mesh, Sequence};
use crate::shader::{Figure, Raster};

/// Counts fragments along a strip or a polygon's outline, for the line stipple.
pub(super) struct Stipple {
    /// The window position of each vertex.
    pub positions: Vec<Option<Vec2>>,
    /// The length of the pattern, in fragments.
    pub period: f32,
    pub counter: f32,
    /// The first segment goes on from `counter`.
    pub resumes: bool,
    /// Lines are measured along themselves, not along their major axis.
    pub euclidean: bool,
}

impl Stipple {
    /// The counter at the segment's start.
    fn advance(&mut self, start: u32, end: u32, restarts: bool) -> f32 {
        let before = if restarts && !std::mem::take(&mut self.resumes) { 0.0 } else { self.counter };
        let span = self.positions[start as usize].zip(self.positions[end as usize]).map_or(Vec2::ZERO, |(a, b)| b - a);
        self.counter = (before + if self.euclidean { span.length() } else { span.abs().max_element() }) % self.period;
        before
    }
}

pub(super) struct Elements<'a> {
    pub mesh: &'a Mesh,
    /// For vertices without one of their own.
    pub edge_flag: bool,
    pub stipple: Option<&'a mut Stipple>,
}

impl Elements<'_> {
    /// `number` gives the device's number for a vertex of the mesh.
    #[inline]
    pub fn append(&mut self, raster: &Raster, number: impl Fn(u32) -> u32, words: &mut Vec<u32>) {
        for sequence in self.mesh.sequences() {
            let numbered = |nth| number(sequence.vertex(nth));
            let (primitive, count) = (sequence.primitive, sequence.count);
            match raster.figure {
                Figure::Triangles => match sequence.consecutive_from() {
                    Some(first) => primitive.append_triangles(count, |nth| number(first + nth), words),
                    None => primitive.append_triangles(count, numbered, words),
                },
                _ if raster.outline => {
                    primitive.polygons(count).for_each(|polygon| self.outline(sequence, polygon, numbered, words))
                }
                Figure::Points => words.extend((0..count).map(numbered)),
                Figure::Lines => {
                    for segment in primitive.segments(count) {
                        let counter = self.counter(sequence, segment.start, segment.end, segment.restarts);
                        words.extend_from_slice(&[numbered(segment.start), numbered(segment.end), counter, 0]);
                    }
                }
            }
        }
    }

    #[inline]
    fn counter(&mut self, sequence: Sequence<'_>, start: u32, end: u32, restarts: bool) -> u32 {
        let advance = |stipple: &mut Stipple| stipple.advance(sequence.vertex(start), sequence.vertex(end), restarts);
        self.stipple.as_deref_mut().map_or(0.0, advance).to_bits()
    }

    /// One record for each boundary edge. Drawn as points, it stands for the edge's start.
    fn outline(
        &mut self,
        sequence: Sequence<'_>,
        polygon: Polygon,
        numbered: impl Fn(u32) -> u32,
        words: &mut Vec<u32>,
    ) {
        // Corners far apart tell the facing best. A triangle repeats one.
        let spread = [0, 1, 2, 3].map(|quarter| (quarter * u64::from(polygon.len())).div_ceil(4) as u32);
        let corners = spread.map(|step| numbered(polygon.corner(polygon.provoking + step)));
        let flags = self.mesh.place_of(attribute::EDGE_FLAG);
        let mut restarts = true;
        for corner in 0..polygon.len() {
            let (start, end) = (polygon.corner(corner), polygon.corner(corner + 1));
            let flag = flags.map_or(self.edge_flag, |place| self.mesh.vertex(sequence.vertex(start))[place][0] != 0.0);
            if flag || !sequence.primitive.has_edge_flags() {
                let counter = self.counter(sequence, start, end, std::mem::take(&mut restarts));
                words.extend_from_slice(&[numbered(start), numbered(end), counter, 0]);
                words.extend_from_slice(&corners);
            }
        }
    }
}
