//! Meshes: vertices and the primitives made of them, whichever way they were given.

use std::ops::Range;
use std::sync::OnceLock;

use relicgl_compiler::slot::{Mask, attribute};

use super::assemble::Class;
use crate::gl::immediate::{Attributes, Primitive};
use crate::shader::slots;

/// Primitives of one [`Class`].
pub(in crate::gl) struct Mesh {
    mask: Mask,
    stride: usize,
    /// Vertex after vertex, the attributes of the mask in ascending order.
    pub vertices: Vec<[f32; 4]>,
    runs: Vec<Run>,
    indices: Vec<u32>,
    /// Made when the mesh is first drawn as a kept one.
    pub(super) resident: OnceLock<Option<super::Resident>>,
}

/// One `glBegin` and `glEnd`, or one array draw.
struct Run {
    primitive: Primitive,
    /// Of vertices, or of indices.
    range: Range<u32>,
    indexed: bool,
}

/// The vertices of a run, in order.
#[derive(Clone, Copy)]
pub(in crate::gl) struct Sequence<'a> {
    pub primitive: Primitive,
    pub count: u32,
    first: u32,
    indices: Option<&'a [u32]>,
}

impl Sequence<'_> {
    /// The number of the first vertex, if the others follow it.
    #[inline]
    pub fn consecutive_from(&self) -> Option<u32> {
        self.indices.is_none().then_some(self.first)
    }

    /// The mesh's number for the run's `nth` vertex.
    #[inline]
    pub fn vertex(&self, nth: u32) -> u32 {
        self.indices.map_or(self.first + nth, |indices| indices[nth as usize])
    }
}

impl Default for Mesh {
    fn default() -> Self {
        Self::new(0)
    }
}

impl Mesh {
    /// An empty mesh with these attributes. The position is always one of them.
    pub fn new(mask: Mask) -> Self {
        let mask = mask | 1 << attribute::POSITION;
        let stride = mask.count_ones() as usize;
        Self { mask, stride, vertices: Vec::new(), runs: Vec::new(), indices: Vec::new(), resident: OnceLock::new() }
    }

    /// As [`Mesh::new`], keeping the memory.
    #[inline]
    pub fn clear(&mut self, mask: Mask) {
        let mask = mask | 1 << attribute::POSITION;
        if mask != self.mask {
            (self.mask, self.stride) = (mask, mask.count_ones() as usize);
        }
        self.vertices.clear();
        self.runs.clear();
        self.indices.clear();
        self.resident.take();
    }

    pub fn mask(&self) -> Mask {
        self.mask
    }

    /// How many attributes a vertex has.
    #[inline]
    pub fn stride(&self) -> usize {
        self.stride
    }

    #[inline]
    pub fn vertex_count(&self) -> u32 {
        self.vertices.len() as u32 / self.stride as u32
    }

    /// The memory that it takes.
    pub fn bytes(&self) -> usize {
        size_of_val(&*self.vertices) + size_of_val(&*self.indices) + size_of_val(&*self.runs)
    }

    /// Adds a primitive made of vertices that the mesh has by the time it is drawn.
    #[inline]
    pub fn add_run(&mut self, primitive: Primitive, first_vertex: u32, count: u32) {
        self.runs.push(Run { primitive, range: first_vertex..first_vertex + count, indexed: false });
    }

    /// As [`Mesh::add_run`], for vertices in any order.
    pub fn add_indexed_run(&mut self, primitive: Primitive, indices: impl Iterator<Item = u32>) {
        let first = self.indices.len() as u32;
        self.indices.extend(indices);
        self.runs.push(Run { primitive, range: first..self.indices.len() as u32, indexed: true });
    }

    /// `None` without any run.
    #[inline]
    pub fn class(&self) -> Option<Class> {
        self.runs.first().map(|run| run.primitive.class())
    }

    #[inline]
    pub fn sequences(&self) -> impl Iterator<Item = Sequence<'_>> {
        self.runs.iter().map(|Run { primitive, range, indexed }| Sequence {
            primitive: *primitive,
            count: range.end - range.start,
            first: range.start,
            indices: indexed.then(|| &self.indices[range.start as usize..range.end as usize]),
        })
    }

    /// The attributes of a vertex, the position first.
    #[inline]
    pub(super) fn vertex(&self, vertex: u32) -> &[[f32; 4]] {
        &self.vertices[vertex as usize * self.stride()..][..self.stride()]
    }

    /// Where a vertex holds an attribute.
    #[inline]
    pub(super) fn place_of(&self, slot: usize) -> Option<usize> {
        (self.mask >> slot & 1 != 0).then(|| (self.mask & ((1 << slot) - 1)).count_ones() as usize)
    }

    /// Every attribute of a vertex: its own, and `current` for the rest.
    pub fn attributes(&self, vertex: u32, current: &Attributes) -> Attributes {
        let mut all = *current;
        slots(self.mask).zip(self.vertex(vertex)).for_each(|(slot, value)| all[slot] = *value);
        all
    }
}
