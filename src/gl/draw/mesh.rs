//! Meshes: vertices as floats, and the primitives made of them, whichever way they were given.

use glam::Vec4;
use relicgl_compiler::slot::{Mask, attribute};

use super::Topology;
use crate::gl::Result;
use crate::gl::immediate::Attributes;
use crate::shader::slots;

#[derive(Clone)]
pub(in crate::gl) struct Mesh {
    mask: Mask,
    stride: usize,
    /// Vertex after vertex, the attributes of the mask in ascending order.
    pub vertices: Vec<[f32; 4]>,
    pub topology: Topology,
}

impl Default for Mesh {
    #[inline]
    fn default() -> Self {
        Self::new(0)
    }
}

impl Mesh {
    /// An empty mesh with these attributes. The position is always one of them.
    #[inline]
    pub fn new(mask: Mask) -> Self {
        let mask = mask | 1 << attribute::POSITION;
        Self { mask, stride: mask.count_ones() as usize, vertices: Vec::new(), topology: Topology::default() }
    }

    /// As [`Mesh::new`], keeping the memory.
    #[inline]
    pub fn clear(&mut self, mask: Mask) {
        let mask = mask | 1 << attribute::POSITION;
        if mask != self.mask {
            (self.mask, self.stride) = (mask, mask.count_ones() as usize);
        }
        self.vertices.clear();
        self.topology.clear();
    }

    /// Makes room for so many more attributes. Only a primitive that cannot be cut comes near the limit.
    #[inline]
    pub fn reserve(&mut self, values: usize) -> Result {
        /// A gibibyte, which is as much as one draw can have.
        const MOST_VALUES: usize = 1 << 26;
        if values > MOST_VALUES.saturating_sub(self.vertices.len()) || self.vertices.try_reserve(values).is_err() {
            let count = (self.vertex_count() as usize).saturating_add(values / self.stride);
            return Err(gl_error!(OutOfMemory, "there is no room for a primitive of {count} vertices"));
        }
        Ok(())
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

    /// The attributes of a vertex, the position first.
    #[inline]
    pub fn vertex(&self, vertex: u32) -> &[[f32; 4]] {
        &self.vertices[vertex as usize * self.stride()..][..self.stride()]
    }

    /// Where a vertex holds an attribute.
    #[inline]
    pub fn place_of(&self, slot: usize) -> Option<usize> {
        (self.mask >> slot & 1 != 0).then(|| (self.mask & ((1 << slot) - 1)).count_ones() as usize)
    }

    /// One attribute of a vertex: its own, or else the `current` one.
    pub(super) fn attribute(&self, vertex: u32, slot: usize, current: &Attributes) -> [f32; 4] {
        self.place_of(slot).map_or(current[slot], |place| self.vertex(vertex)[place])
    }

    /// One attribute of each vertex in turn.
    pub fn column(&mut self, slot: usize) -> impl Iterator<Item = &mut [f32; 4]> {
        let (place, stride) = (self.place_of(slot).unwrap_or(usize::MAX), self.stride);
        self.vertices.iter_mut().skip(place).step_by(stride)
    }

    /// Every attribute of a vertex: its own, and `current` for the rest.
    pub fn attributes(&self, vertex: u32, current: &Attributes) -> Attributes {
        let mut all = *current;
        slots(self.mask).zip(self.vertex(vertex)).for_each(|(slot, value)| all[slot] = *value);
        all
    }

    #[inline]
    pub fn positions(&self) -> impl Iterator<Item = Vec4> {
        self.vertices.iter().step_by(self.stride).map(|&position| Vec4::from(position))
    }

    /// The least and the greatest of each coordinate of the positions.
    #[inline]
    pub fn extent(&self) -> [Vec4; 2] {
        self.positions()
            .fold([Vec4::MAX, Vec4::MIN], |[least, most], position| [position.min(least), position.max(most)])
    }
}
