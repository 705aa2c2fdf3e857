//! Which vertices make which primitives, wherever the vertices are.

use std::ops::Range;

use super::assemble::{Class, Segment};
use crate::gl::immediate::Primitive;

/// Primitives of one [`Class`].
#[derive(Clone, Default)]
pub(in crate::gl) struct Topology {
    runs: Vec<Run>,
    pub indices: Vec<u32>,
    /// The index that stands for vertex 0.
    pub base: u32,
    /// The first run is the rest of a strip of lines, so its stipple goes on.
    pub resumes: bool,
    /// How many primitives of its first draw came before it, in other pieces.
    pub earlier: u32,
    /// Where a list has merged draws: how many vertices of the runs come before each but the first.
    pub seams: Vec<u32>,
}

/// One `glBegin` and `glEnd`, or one array draw.
#[derive(Clone)]
struct Run {
    primitive: Primitive,
    /// Of vertices, or of indices.
    range: Range<u32>,
    indexed: bool,
}

/// How many primitives there are.
#[derive(Clone, Copy, Default)]
pub(in crate::gl) struct Tally {
    /// As `gl_PrimitiveID` counts them.
    pub given: u32,
    /// Once polygons are triangles.
    pub assembled: u32,
}

/// The vertices of a run, in order.
#[derive(Clone, Copy)]
pub(in crate::gl) struct Sequence<'a> {
    pub primitive: Primitive,
    pub count: u32,
    /// What is added to an index, or without any to the place in the run.
    shift: u32,
    indices: Option<&'a [u32]>,
    resumes: bool,
}

impl Sequence<'_> {
    /// The number of the run's `nth` vertex.
    #[inline]
    pub fn vertex(&self, nth: u32) -> u32 {
        self.indices.map_or(nth, |indices| indices[nth as usize]).wrapping_add(self.shift)
    }

    pub fn segments(&self) -> impl Iterator<Item = Segment> + use<> {
        let (resumes, first) = (self.resumes, u32::from(self.primitive.has_adjacency()));
        let resumed = move |it: Segment| Segment { restarts: it.restarts && !(resumes && it.start == first), ..it };
        self.primitive.segments(self.count).map(resumed)
    }

    /// See [`Primitive::append_triangles`]. `first` is the device's number for vertex 0.
    #[inline]
    pub(super) fn append_triangles(&self, first: u32, words: &mut Vec<u32>) {
        let (primitive, shift) = (self.primitive, self.shift.wrapping_add(first));
        match self.indices {
            None => primitive.append_triangles(self.count, |nth| shift + nth, words),
            Some(indices) if primitive == Primitive::Triangles => {
                let triangles = indices.as_chunks().0.iter();
                words.extend(triangles.flat_map(|&[a, b, c]| [c, a, b].map(|index: u32| index.wrapping_add(shift))));
            }
            Some(indices) => {
                primitive.append_triangles(self.count, |nth| indices[nth as usize].wrapping_add(shift), words)
            }
        }
    }
}

impl Topology {
    #[inline]
    pub fn clear(&mut self) {
        self.runs.clear();
        self.indices.clear();
        (self.base, self.resumes) = (0, false);
        if cfg!(feature = "gl3") {
            self.earlier = 0;
            self.seams.clear();
        }
    }

    pub fn shrink_to_fit(&mut self) {
        self.runs.shrink_to_fit();
        self.indices.shrink_to_fit();
        self.seams.shrink_to_fit();
    }

    /// Adds a primitive of consecutive vertices. It becomes a part of the last run if that changes nothing.
    #[inline]
    pub fn add_run(&mut self, primitive: Primitive, vertices: Range<u32>) {
        match self.runs.last_mut() {
            Some(Run { primitive: last, range, indexed: false })
                if *last == primitive
                    && range.end == vertices.start
                    && primitive.separate_size().is_some_and(|size| (range.end - range.start) % size == 0) =>
            {
                range.end = vertices.end;
            }
            _ => self.runs.push(Run { primitive, range: vertices, indexed: false }),
        }
    }

    /// Adds a primitive of the vertices that `indices` has from `start` on.
    #[inline]
    pub fn add_indexed_run(&mut self, primitive: Primitive, start: usize) {
        self.runs.push(Run { primitive, range: start as u32..self.indices.len() as u32, indexed: true });
    }

    /// `None` without any run.
    #[inline]
    pub fn class(&self) -> Option<Class> {
        self.runs.first().map(|run| run.primitive.class())
    }

    /// The primitive and the number of vertices, if they are one run that takes them in order from the first.
    #[inline]
    pub fn as_one_run(&self) -> Option<(Primitive, u32)> {
        match self.runs[..] {
            [Run { primitive, range: Range { start: 0, end }, indexed: false }] => Some((primitive, end)),
            _ => None,
        }
    }

    #[inline]
    pub fn sequences(&self) -> impl Iterator<Item = Sequence<'_>> {
        self.runs.iter().enumerate().map(|(index, Run { primitive, range, indexed })| Sequence {
            primitive: *primitive,
            count: range.end - range.start,
            shift: if *indexed { self.base.wrapping_neg() } else { range.start },
            indices: indexed.then(|| &self.indices[range.start as usize..range.end as usize]),
            resumes: self.resumes && index == 0,
        })
    }

    pub fn tally(&self) -> Tally {
        self.runs.iter().fold(Tally::default(), |sum, Run { primitive, range, .. }| Tally {
            given: sum.given + primitive.how_many(range.end - range.start),
            assembled: sum.assembled + primitive.how_many_assembled(range.end - range.start),
        })
    }

    /// The same primitives, of vertices with other numbers.
    pub fn renumbered(&self, number: impl Fn(u32) -> u32) -> Self {
        let mut renumbered =
            Self { resumes: self.resumes, earlier: self.earlier, seams: self.seams.clone(), ..Self::default() };
        for sequence in self.sequences() {
            let start = renumbered.indices.len();
            renumbered.indices.extend((0..sequence.count).map(|nth| number(sequence.vertex(nth))));
            renumbered.add_indexed_run(sequence.primitive, start);
        }
        renumbered
    }

    /// Makes each index a vertex of its own, in their order.
    pub fn unindex(&mut self) {
        self.runs.iter_mut().for_each(|run| run.indexed = false);
        self.indices.clear();
    }
}
