//! What the device draws vertices from: indices of triangles, or the records that `shaders/expand.wgsl` describes.

use glam::Vec2;

use super::assemble::{Class, Polygon};
use super::topology::{Sequence, Topology};
use crate::shader::{Figure, Raster, slots};

/// Counts fragments along a strip or a polygon's outline, for the line stipple.
pub(super) struct Stipple {
    /// The window position of each vertex.
    pub positions: Vec<Option<Vec2>>,
    /// The length of the pattern, in fragments.
    pub period: f32,
    pub counter: f32,
    /// Lines are measured along themselves, not along their major axis.
    pub euclidean: bool,
}

impl Stipple {
    /// The counter at the segment's start.
    fn advance(&mut self, start: u32, end: u32, restarts: bool) -> f32 {
        let before = if restarts { 0.0 } else { self.counter };
        let span = self.positions[start as usize].zip(self.positions[end as usize]).map_or(Vec2::ZERO, |(a, b)| b - a);
        self.counter = (before + if self.euclidean { span.length() } else { span.abs().max_element() }) % self.period;
        before
    }
}

pub(super) struct Elements<'a> {
    pub topology: &'a Topology,
    /// Of a vertex.
    pub edge_flag: &'a dyn Fn(u32) -> bool,
    /// See [`super::bounds::depth_code`]; 0 where it is not known.
    pub depth_code: &'a dyn Fn(u32) -> u8,
    pub stipple: Option<&'a mut Stipple>,
}

impl<'a> Elements<'a> {
    /// With every edge a boundary, no stipple, and nothing known of depths.
    pub fn plain(topology: &'a Topology) -> Self {
        Self { topology, edge_flag: &|_| true, depth_code: &|_| 0, stipple: None }
    }

    /// `first` is the device's number for vertex 0.
    #[inline]
    pub fn append(&mut self, raster: &Raster, first: u32, words: &mut Vec<u32>) {
        if raster.numbering.is_some() && raster.is_expanded() {
            return self.append_numbered(raster, first, words);
        }
        for sequence in self.topology.sequences() {
            let numbered = |nth| first + sequence.vertex(nth);
            let (primitive, count) = (sequence.primitive, sequence.count);
            let polygons = || primitive.polygons(count, raster.first_provokes);
            match raster.figure {
                Figure::Triangles if raster.smooth => polygons().for_each(|polygon| smooth(polygon, numbered, words)),
                Figure::Triangles if raster.first_provokes => {
                    words.extend(polygons().flat_map(Polygon::triangles).flatten().map(numbered))
                }
                Figure::Triangles => sequence.append_triangles(first, words),
                _ if raster.outline => {
                    polygons().for_each(|polygon| self.outline(raster, sequence, polygon, numbered, words))
                }
                Figure::Points => words.extend((0..count).map(numbered)),
                Figure::Lines => {
                    for segment in sequence.segments() {
                        let counter = self.counter(sequence, segment.start, segment.end, segment.restarts);
                        words.extend_from_slice(&[numbered(segment.start), numbered(segment.end), counter, 0]);
                    }
                }
            }
        }
    }

    /// As [`Elements::append`], with the number of its primitive in each record.
    #[inline(never)]
    fn append_numbered(&mut self, raster: &Raster, first: u32, words: &mut Vec<u32>) {
        let (mut number, mut done) = (0u32, words.len());
        let mut close = |words: &mut Vec<u32>| {
            words[done..].chunks_exact_mut(raster.element_size()).for_each(|record| record[3] |= number << 5);
            (number, done) = (number + 1, words.len());
        };
        for sequence in self.topology.sequences() {
            let numbered = |nth| first + sequence.vertex(nth);
            for point in (0..sequence.count).filter(|_| sequence.primitive.class() == Class::Points) {
                words.extend_from_slice(&[numbered(point), 0, 0, 0]);
                close(words);
            }
            for segment in sequence.segments() {
                let counter = self.counter(sequence, segment.start, segment.end, segment.restarts);
                words.extend_from_slice(&[numbered(segment.start), numbered(segment.end), counter, 0]);
                close(words);
            }
            for polygon in sequence.primitive.polygons(sequence.count, raster.first_provokes) {
                match (raster.outline, raster.smooth) {
                    (true, _) => self.outline(raster, sequence, polygon, numbered, words),
                    (_, true) => smooth(polygon, numbered, words),
                    _ => {
                        words.extend(polygon.triangles().map(|it| it.map(numbered)).flat_map(|[a, b, c]| [a, b, c, 0]))
                    }
                }
                close(words);
            }
        }
    }

    #[inline]
    fn counter(&mut self, sequence: Sequence<'_>, start: u32, end: u32, restarts: bool) -> u32 {
        let advance = |stipple: &mut Stipple| stipple.advance(sequence.vertex(start), sequence.vertex(end), restarts);
        self.stipple.as_deref_mut().map_or(0.0, advance).to_bits()
    }

    /// One record for each boundary edge, or for each cut. Drawn as points, it stands for the edge's start.
    fn outline(
        &mut self,
        raster: &Raster,
        sequence: Sequence<'_>,
        polygon: Polygon,
        numbered: impl Fn(u32) -> u32,
        words: &mut Vec<u32>,
    ) {
        // Corners far apart tell the facing best. A triangle repeats one.
        let spread = |quarter: u64| (quarter * u64::from(polygon.len())).div_ceil(4) as u32;
        let corners =
            raster.faced.then(|| [0, 1, 2, 3].map(|it| numbered(polygon.corner(polygon.provoking + spread(it)))));
        let mut add = |record: [u32; 4]| match corners {
            Some(corners) => words.extend_from_slice([record, corners].as_flattened()),
            None if raster.figure == Figure::Points => words.push(record[0]),
            None => words.extend_from_slice(&record),
        };
        if raster.cuts {
            for triangle in polygon.triangles() {
                let [a, b, c] = triangle.map(|nth| (self.depth_code)(sequence.vertex(nth)));
                let planes = u64::from((a | b | c) ^ (a & b & c)) | ((1 << raster.clip_planes) - 1) << 2;
                let [a, b, c] = triangle.map(&numbered);
                slots(planes).for_each(|plane| add([a, b, c, plane as u32]));
            }
            return;
        }
        let mut restarts = true;
        for corner in 0..polygon.len() {
            let (start, end) = (polygon.corner(corner), polygon.corner(corner + 1));
            if !sequence.primitive.has_edge_flags() || (self.edge_flag)(sequence.vertex(start)) {
                let counter = self.counter(sequence, start, end, std::mem::take(&mut restarts));
                add([numbered(start), numbered(end), counter, 0]);
            }
        }
    }
}

/// Each triangle of a smooth polygon, and a fringe for each of the polygon's own edges. The others get no seam.
fn smooth(polygon: Polygon, numbered: impl Fn(u32) -> u32, words: &mut Vec<u32>) {
    for (index, triangle) in (0..).zip(polygon.triangles()) {
        let [a, b, c] = triangle.map(&numbered);
        let edges = u32::from(index == 0) | 2 | u32::from(index + 3 == polygon.len()) << 2;
        for part in slots((edges << 1 | 1).into()) {
            words.extend_from_slice(&[a, b, c, edges | (part as u32) << 3]);
        }
    }
}
