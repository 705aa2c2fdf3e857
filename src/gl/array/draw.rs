//! The commands that draw from arrays: which elements they name, and the mesh that these make.

use std::ops::Range;
use std::sync::Arc;

use relicgl_compiler::slot::{Mask, attribute as slot};

use super::cache::{DrawKey, Lookup};
use super::fetch::ABSENT;
use super::memory::within;
use super::object::{VertexArray, members};
use crate::gl::buffer::SharedBuffer;
use crate::gl::draw::Mesh;
use crate::gl::immediate::{Attribute, Primitive};
use crate::gl::{Context, Result};

gl_enum! {
    /// The type of the indices of a draw.
    pub enum IndexType: "a type of index" {
        UnsignedByte = GL_UNSIGNED_BYTE,
        UnsignedShort = GL_UNSIGNED_SHORT,
        UnsignedInt = GL_UNSIGNED_INT,
    }
}

impl IndexType {
    /// The size of one index, in bytes.
    pub fn size(self) -> usize {
        match self {
            Self::UnsignedByte => 1,
            Self::UnsignedShort => 2,
            Self::UnsignedInt => 4,
        }
    }
}

/// The indices of a draw. Slices of `u8`, `u16` and `u32` convert to it.
#[derive(Clone, Copy, Debug)]
pub enum Indices<'a> {
    /// The program's own memory, in native byte order and with any alignment.
    Client(IndexType, &'a [u8]),
    /// In the buffer that is bound to `GL_ELEMENT_ARRAY_BUFFER`. Those past its end are left out.
    Buffer {
        /// Their type.
        ty: IndexType,
        /// Where the first one is, in bytes.
        offset: usize,
        /// How many there are.
        count: u32,
    },
}

macro_rules! indices_from_slices {
    ($($element:ty => $ty:ident),*) => {$(
        impl<'a> From<&'a [$element]> for Indices<'a> {
            fn from(indices: &'a [$element]) -> Self {
                Self::Client(IndexType::$ty, bytemuck::cast_slice(indices))
            }
        }
    )*};
}

indices_from_slices!(u8 => UnsignedByte, u16 => UnsignedShort, u32 => UnsignedInt);

/// The elements that a command draws, as one or more separate runs of primitives.
#[derive(Clone, Copy)]
enum Runs<'a> {
    /// The first element and the count of each.
    Ranges(&'a [(u32, u32)]),
    Indexed(&'a [Indices<'a>]),
}

/// Below this many elements, joining the frame's batch is cheaper than a draw from a mesh of its own.
const FEWEST_KEPT: usize = 128;

/// A draw with more values than this (2 GiB) is `GL_OUT_OF_MEMORY`.
const MOST_VALUES: usize = 1 << 27;

/// Memory that one draw leaves for the next.
pub(super) struct Scratch {
    mesh: Mesh,
    key: DrawKey,
    indices: IndexRuns,
}

/// The indices of all runs, widened.
#[derive(Default)]
struct IndexRuns {
    indices: Vec<u32>,
    runs: Vec<Range<usize>>,
}

impl Context {
    /// `glDrawArrays`. Elements past the end of the positions' memory are left out.
    pub fn draw_arrays(&mut self, primitive: Primitive, first: u32, count: u32) -> Result {
        self.multi_draw_arrays(primitive, &[(first, count)])
    }

    /// `glMultiDrawArrays`, with the first element and the count of each run.
    pub fn multi_draw_arrays(&mut self, primitive: Primitive, runs: &[(u32, u32)]) -> Result {
        self.draw_runs(primitive, Runs::Ranges(runs))
    }

    /// `glDrawElements`. An element past the end of an array's memory reads as (0, 0, 0, 1).
    pub fn draw_elements(&mut self, primitive: Primitive, indices: Indices) -> Result {
        self.multi_draw_elements(primitive, &[indices])
    }

    /// `glDrawRangeElements`. Programs get the range wrong, so the indices themselves decide what is read.
    pub fn draw_range_elements(&mut self, primitive: Primitive, start: u32, end: u32, indices: Indices) -> Result {
        if end < start {
            let error = self.outside_begin_end().err();
            return self.refuse(error.unwrap_or_else(|| invalid_value!("the range {start} to {end} is reversed")));
        }
        self.draw_elements(primitive, indices)
    }

    /// `glMultiDrawElements`
    pub fn multi_draw_elements(&mut self, primitive: Primitive, runs: &[Indices]) -> Result {
        self.draw_runs(primitive, Runs::Indexed(runs))
    }

    /// `glArrayElement`
    pub fn array_element(&mut self, index: u32) -> Result {
        let object = &self.arrays.bound;
        let fed = object.fed_slots();
        let mut values = arrayvec::ArrayVec::<_, { slot::COUNT }>::new();
        for slot in members(fed) {
            let mut value = [ABSENT];
            match object.feeding(slot).gather(&[index], &mut value, 1) {
                Ok(()) => values.push((slot, value[0])),
                Err(error) => return self.refuse(error),
            }
        }
        // The position is the lowest slot, and must come last to make the vertex.
        for &(slot, value) in values.iter().rev() {
            self.attribute(Attribute::from_slot(slot), value);
        }
        Ok(())
    }

    fn draw_runs(&mut self, primitive: Primitive, runs: Runs) -> Result {
        if let Err(error) = self.outside_begin_end().and_then(|()| self.arrays.bound.check_unmapped()) {
            return self.refuse(error);
        }
        let mut scratch = self.arrays.scratch.take().unwrap_or_else(|| {
            Box::new(Scratch { mesh: Mesh::new(0), key: DrawKey::default(), indices: IndexRuns::default() })
        });
        let result = if self.is_compiling() {
            self.compile_runs(primitive, runs, &mut scratch)
        } else {
            self.execute_runs(primitive, runs, &mut scratch)
        };
        self.arrays.scratch = Some(scratch);
        result
    }

    /// A list keeps the values that the arrays have now, of every array, since any may be read when it runs.
    fn compile_runs(&mut self, primitive: Primitive, runs: Runs, scratch: &mut Scratch) -> Result {
        let slots = self.arrays.bound.fed_slots();
        if !self.makes_vertices(slots) {
            return self.compile(|gl| gl.outside_begin_end());
        }
        let mut mesh = Mesh::new(slots);
        match self.arrays.bound.fill(&mut mesh, slots, primitive, runs, &mut scratch.indices) {
            Ok(()) => self.compile_mesh(mesh),
            Err(error) => self.refuse(error),
        }
    }

    fn execute_runs(&mut self, primitive: Primitive, runs: Runs, scratch: &mut Scratch) -> Result {
        let Some(read) = self.prepare_draw(primitive)? else { return Ok(()) };
        let slots = self.arrays.bound.fed_slots() & (read | 1 << slot::POSITION);
        if !self.makes_vertices(slots) {
            return Ok(());
        }
        let Scratch { mesh, key, indices } = scratch;
        let arrays = &mut self.arrays;
        // A mesh that holds the current value of attribute 0 cannot be kept.
        let has_positions = slots & 1 << slot::POSITION != 0;
        let version = arrays.bound.describe(key, slots, primitive, runs).filter(|_| has_positions);
        match version.map_or(Lookup::New, |version| arrays.cache.look_up(key, version)) {
            Lookup::New => {
                mesh.clear(slots);
                arrays.bound.fill(mesh, slots, primitive, runs, indices)?;
                if !has_positions {
                    let (stride, current) = (mesh.stride(), self.immediate.current[slot::POSITION]);
                    mesh.vertices.iter_mut().step_by(stride).for_each(|position| *position = current);
                }
                self.draw_mesh(mesh)
            }
            Lookup::Repeated => {
                let mut mesh = Mesh::new(slots);
                arrays.bound.fill(&mut mesh, slots, primitive, runs, indices)?;
                let mesh = Arc::new(mesh);
                arrays.cache.keep(key, Arc::clone(&mesh), mesh.bytes());
                self.draw_kept_mesh(&mesh)
            }
            Lookup::Kept(mesh) => self.draw_kept_mesh(&mesh),
        }
    }

    /// Only a position makes a vertex in OpenGL 2.1, but programs with shaders draw without, even with no array at all.
    fn makes_vertices(&self, slots: Mask) -> bool {
        slots & 1 << slot::POSITION != 0 || self.active_stages().is_ok_and(|it| it.vertex.is_some())
    }
}

impl VertexArray {
    /// Drawing is refused while any enabled array is mapped, whether it is read or not.
    fn check_unmapped(&self) -> Result {
        let mut buffers = members(self.enabled).filter_map(|number| self.arrays[number].pointer.source.buffer());
        buffers.try_for_each(|buffer| buffer.lock().check_unmapped())
    }

    /// Writes the key of a draw whose mesh may be kept, and returns the version of its buffers.
    fn describe(&self, key: &mut DrawKey, slots: Mask, primitive: Primitive, runs: Runs) -> Option<u64> {
        let elements = match runs {
            Runs::Ranges(ranges) => ranges.iter().map(|&(_, count)| u64::from(count)).sum::<u64>(),
            Runs::Indexed(runs) => {
                runs.iter().map(|run| run.in_buffer().map(|[.., count]| count)).sum::<Option<_>>()?
            }
        };
        if elements < FEWEST_KEPT as u64 {
            return None;
        }
        let DrawKey { buffers, words } = key;
        buffers.clear();
        words.clear();
        let mut version = 0;
        let mut read = |buffer: &SharedBuffer| {
            let buffer = buffer.lock();
            buffers.push(buffer.id());
            version += buffer.version();
            buffer.check_unmapped().ok()
        };
        words.extend([slots, u32::from(primitive).into()]);
        for array in members(slots).map(|slot| self.feeding(slot)) {
            read(array.pointer.source.buffer()?)?;
            let format =
                u32::from_le_bytes([array.format.size, array.format.ty as u8, array.format.normalized.into(), 0]);
            words.extend([u64::from(format) << 32 | u64::from(array.stride), array.pointer.offset as u64]);
        }
        match runs {
            Runs::Ranges(ranges) => words.extend(ranges.iter().map(|&(at, n)| u64::from(at) << 32 | u64::from(n))),
            Runs::Indexed(runs) => {
                read(self.elements.as_ref()?)?;
                words.extend(runs.iter().filter_map(Indices::in_buffer).flatten());
            }
        }
        Some(version)
    }

    /// Converts the elements of `runs` into an empty mesh of `slots`.
    fn fill(&self, mesh: &mut Mesh, slots: Mask, primitive: Primitive, runs: Runs, scratch: &mut IndexRuns) -> Result {
        scratch.indices.clear();
        scratch.runs.clear();
        match runs {
            Runs::Ranges(ranges) => {
                // The lowest slot is the position, if there is one.
                let leading = members(slots).next().map(|slot| self.feeding(slot));
                for &(first, count) in ranges {
                    let first = first as usize;
                    let elements = first..first.saturating_add(count as usize);
                    let count = leading.map_or(Ok(elements.len()), |array| array.available(elements))?;
                    let base = self.append(mesh, slots, first..first + count)?;
                    mesh.add_run(primitive, base, count as u32);
                }
                Ok(())
            }
            Runs::Indexed(runs) => {
                runs.iter().try_for_each(|&run| scratch.append(run, self.elements.as_ref()))?;
                self.fill_indexed(mesh, slots, primitive, scratch)
            }
        }
    }

    fn fill_indexed(&self, mesh: &mut Mesh, slots: Mask, primitive: Primitive, runs: &IndexRuns) -> Result {
        let IndexRuns { indices, runs } = runs;
        let (low, high) = indices.iter().fold((u32::MAX, 0), |(low, high), &index| (low.min(index), high.max(index)));
        if indices.is_empty() {
            return Ok(());
        }
        // Converting a whole range costs less for each element than gathering does, but not if most of it is unused.
        if ((high - low) as usize) < 2 * indices.len() {
            self.append(mesh, slots, low as usize..(high as usize).saturating_add(1))?;
            for run in runs {
                mesh.add_indexed_run(primitive, indices[run.clone()].iter().map(|index| index - low));
            }
        } else {
            let step = mesh.stride();
            let out = grow(mesh, indices.len())?;
            for (column, slot) in columns(slots) {
                self.feeding(slot).gather(indices, &mut out[column..], step)?;
            }
            for run in runs {
                mesh.add_run(primitive, run.start as u32, run.len() as u32);
            }
        }
        Ok(())
    }

    /// Adds a vertex for each element, and returns the number of the first.
    fn append(&self, mesh: &mut Mesh, slots: Mask, elements: Range<usize>) -> Result<u32> {
        let (step, base) = (mesh.stride(), mesh.vertex_count());
        if !elements.is_empty() {
            let out = grow(mesh, elements.len())?;
            for (column, slot) in columns(slots) {
                self.feeding(slot).fetch(elements.clone(), &mut out[column..], step)?;
            }
        }
        Ok(base)
    }
}

/// Each slot with its place in a vertex. A mesh has a place for the position even if no array feeds it.
fn columns(slots: Mask) -> impl Iterator<Item = (usize, usize)> {
    (usize::from(slots & 1 << slot::POSITION == 0)..).zip(members(slots))
}

/// Adds room for `count` vertices.
fn grow(mesh: &mut Mesh, count: usize) -> Result<&mut [[f32; 4]]> {
    let start = mesh.vertices.len();
    let added = count.saturating_mul(mesh.stride());
    reserve(&mut mesh.vertices, added)?;
    mesh.vertices.resize(start + added, ABSENT);
    Ok(&mut mesh.vertices[start..])
}

fn reserve<T>(values: &mut Vec<T>, added: usize) -> Result {
    if added > MOST_VALUES - values.len() || values.try_reserve(added).is_err() {
        return Err(gl_error!(OutOfMemory, "no memory for a draw of {added} values"));
    }
    Ok(())
}

impl Indices<'_> {
    /// The size of an index, the offset and the count, if they are in a buffer.
    fn in_buffer(&self) -> Option<[u64; 3]> {
        match *self {
            Self::Client(..) => None,
            Self::Buffer { ty, offset, count } => Some([ty.size() as u64, offset as u64, count.into()]),
        }
    }
}

impl IndexRuns {
    fn append(&mut self, run: Indices, buffer: Option<&SharedBuffer>) -> Result {
        match (run, buffer) {
            (Indices::Client(ty, bytes), _) => self.widen(ty, bytes),
            (Indices::Buffer { ty, offset, count }, Some(buffer)) => {
                let end = offset.saturating_add(ty.size().saturating_mul(count as usize));
                self.widen(ty, within(buffer.lock().bytes()?, offset..end))
            }
            (Indices::Buffer { count: 0, .. }, None) => Ok(()),
            (Indices::Buffer { .. }, None) => Err(invalid_operation!("no buffer is bound to GL_ELEMENT_ARRAY_BUFFER")),
        }
    }

    fn widen(&mut self, ty: IndexType, bytes: &[u8]) -> Result {
        let Self { indices, runs } = self;
        let start = indices.len();
        reserve(indices, bytes.len() / ty.size())?;
        match ty {
            IndexType::UnsignedByte => indices.extend(bytes.iter().map(|&index| u32::from(index))),
            IndexType::UnsignedShort => {
                indices.extend(bytes.as_chunks().0.iter().map(|&index| u32::from(u16::from_ne_bytes(index))));
            }
            IndexType::UnsignedInt => indices.extend(bytes.as_chunks().0.iter().copied().map(u32::from_ne_bytes)),
        }
        runs.push(start..indices.len());
        Ok(())
    }
}
