//! The commands that draw from arrays: which elements they name, and which way those reach the device.

use std::ops::Range;

use relicgl_compiler::slot::{Mask, attribute as slot};

use super::convert::convert;
use super::fetch::ABSENT;
use super::indices::{IndexType, Indices, SpanKey};
use super::locate::locate;
use super::memory::within;
use super::object::VertexArray;
use crate::gl::draw::{Mesh, Piece, Topology};
use crate::gl::immediate::{Attribute, Primitive};
use crate::gl::{Context, Result};
use crate::shader::slots as members;

/// The elements that a command draws, as one or more separate runs of primitives.
#[derive(Clone, Copy)]
pub(super) enum Runs<'a> {
    /// The first element and the count of each.
    Ranges(&'a [(u32, u32)]),
    Indexed(&'a [Indices<'a>]),
}

impl Runs<'_> {
    #[inline]
    pub fn len(self) -> usize {
        match self {
            Self::Ranges(ranges) => ranges.len(),
            Self::Indexed(runs) => runs.len(),
        }
    }
}

/// The elements of one run.
#[derive(Clone, Copy)]
pub(super) enum Run<'a> {
    From(u32),
    Client(IndexType, &'a [u8]),
    /// From this offset in the element buffer.
    Buffer(IndexType, usize),
}

/// Below this many elements, joining the frame's batch is cheaper than a draw call of their own.
const FEWEST_STORED: usize = 96;
/// From this many on, client arrays are copied as they are. That spares converting them, but takes a pipeline of its own.
const FEWEST_COPIED: usize = 512;

/// With no array to end it, a draw of more vertices than this is `GL_OUT_OF_MEMORY`.
pub(super) const MOST_WITHOUT_ARRAYS: u32 = 1 << 24;

impl Context {
    /// `glDrawArrays`. Elements past the end of the positions' memory are left out.
    pub fn draw_arrays(&mut self, primitive: Primitive, first: u32, count: u32) -> Result {
        self.multi_draw_arrays(primitive, &[(first, count)])
    }

    /// `glMultiDrawArrays`, with the first element and the count of each run.
    pub fn multi_draw_arrays(&mut self, primitive: Primitive, runs: &[(u32, u32)]) -> Result {
        self.draw_runs(primitive, Runs::Ranges(runs), &[], 1)
    }

    /// `glDrawElements`. An element past the end of an array's memory reads as (0, 0, 0, 1).
    pub fn draw_elements(&mut self, primitive: Primitive, indices: Indices) -> Result {
        self.multi_draw_elements(primitive, &[indices])
    }

    /// `glDrawRangeElements`. Programs get the range wrong, so the indices themselves decide what is read.
    pub fn draw_range_elements(&mut self, primitive: Primitive, start: u32, end: u32, indices: Indices) -> Result {
        if end < start { self.refuse_range(start, end) } else { self.draw_elements(primitive, indices) }
    }

    pub(super) fn refuse_range(&mut self, start: u32, end: u32) -> Result {
        let error = self.outside_begin_end().err();
        self.refuse(error.unwrap_or_else(|| invalid_value!("the range {start} to {end} is reversed")))
    }

    /// `glMultiDrawElements`
    pub fn multi_draw_elements(&mut self, primitive: Primitive, runs: &[Indices]) -> Result {
        self.draw_runs(primitive, Runs::Indexed(runs), &[], 1)
    }

    /// `glArrayElement`
    pub fn array_element(&mut self, index: u32) -> Result {
        #[cfg(feature = "period")]
        self.route_arrays();
        if self.restart_index() == Some(index) {
            return self.primitive_restart();
        }
        let object = &self.arrays.bound;
        let (fed, divided) = (object.fed_slots(), object.divided_slots());
        let mut values = arrayvec::ArrayVec::<_, { slot::COUNT }>::new();
        for slot in members(fed) {
            let mut value = [ABSENT];
            match object.feeding(slot).gather(&[if divided >> slot & 1 == 0 { index } else { 0 }], &mut value, 1) {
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

    /// `bases` has a base vertex for each run, or none at all.
    #[inline]
    pub(super) fn draw_runs(&mut self, primitive: Primitive, runs: Runs, bases: &[i32], instances: u32) -> Result {
        #[cfg(feature = "period")]
        self.route_arrays();
        let checked = self.outside_begin_end().and_then(|()| self.check_primitive_exists(primitive));
        if let Err(error) =
            checked.and_then(|()| self.check_vertex_array()).and_then(|()| self.arrays.bound.check_unmapped())
        {
            return self.refuse(error);
        }
        if self.is_compiling() {
            return self.compile_runs(primitive, runs, bases);
        }
        let Some(read) = self.prepare_draw(primitive)? else { return Ok(()) };
        let slots = self.arrays.bound.fed_slots() & (read | 1 << slot::POSITION);
        if !self.makes_vertices(slots) {
            return Ok(());
        }
        if self.has_detours() && (instances != 1 || self.is_intricate(primitive, bases, slots)) {
            return self.draw_runs_by_detour(primitive, runs, bases, slots, instances);
        }
        self.with_scratch_mesh(|gl, mesh| {
            gl.for_each_piece(primitive, runs, slots, |gl, run, piece| gl.draw_array_piece(slots, run, &piece, mesh))
        })
    }

    pub(super) fn with_scratch_mesh(&mut self, work: impl FnOnce(&mut Self, &mut Mesh) -> Result) -> Result {
        let mut mesh = self.arrays.scratch.take().unwrap_or_default();
        let outcome = work(self, &mut mesh);
        self.arrays.scratch = Some(mesh);
        outcome
    }

    #[inline]
    fn for_each_piece<'a>(
        &mut self,
        primitive: Primitive,
        runs: Runs<'a>,
        slots: Mask,
        mut each: impl FnMut(&mut Self, Run<'a>, Piece) -> Result,
    ) -> Result {
        for index in 0..runs.len() {
            let (run, count) = self.arrays.bound.run(runs, index, slots)?;
            primitive.pieces(count).try_for_each(|piece| each(self, run, piece))?;
        }
        Ok(())
    }

    /// A list keeps the values that the arrays have now, of every array, since any may be read when it runs.
    fn compile_runs(&mut self, primitive: Primitive, runs: Runs, bases: &[i32]) -> Result {
        let slots = self.arrays.bound.fed_slots();
        if !self.makes_vertices(slots) {
            return self.compile(|gl| gl.outside_begin_end());
        }
        if self.is_gl3() && self.reads_otherwise(bases, slots) {
            return self.compile_runs_by_detour(primitive, runs, bases, slots);
        }
        let (mut executed, mut drawn) = (Ok(()), 0);
        let kept = self.for_each_piece(primitive, runs, slots, |gl, run, piece| {
            let (arrays, mut mesh) = (&gl.arrays.bound, Mesh::new(slots));
            let span = arrays.list(run, &piece, &mut mesh.topology)?;
            convert(arrays.feeds(slots), span, &mut mesh)?;
            mesh.topology.earlier = if piece.vertices.start == 0 { 0 } else { drawn };
            drawn = mesh.topology.earlier + mesh.topology.tally().given;
            executed = executed.clone().and(gl.compile_mesh(mesh));
            Ok(())
        });
        kept.or_else(|error| self.refuse(error)).and(executed)
    }

    fn draw_array_piece(&mut self, slots: Mask, run: Run, piece: &Piece, mesh: &mut Mesh) -> Result {
        let has_positions = slots & 1 << slot::POSITION != 0;
        mesh.clear(slots);
        if has_positions && self.draw_unconverted(slots, run, piece, &mut mesh.topology)? {
            return Ok(());
        }
        let span = self.arrays.bound.list(run, piece, &mut mesh.topology)?;
        convert(self.arrays.bound.feeds(slots), span, mesh)?;
        if !has_positions {
            let (stride, current) = (mesh.stride(), self.immediate.current[slot::POSITION]);
            mesh.vertices.iter_mut().step_by(stride).for_each(|position| *position = current);
        }
        self.draw_mesh(mesh)
    }

    /// Draws a piece in the formats of its arrays, if that is possible and worth it.
    fn draw_unconverted(&mut self, slots: Mask, run: Run, piece: &Piece, topology: &mut Topology) -> Result<bool> {
        let (arrays, class) = (&self.arrays.bound, piece.primitive.class());
        let buffers = || arrays.feeds(slots).map(|(_, array)| array.pointer.source.buffer());
        let (count, copies) = (piece.vertices.len(), buffers().any(|buffer| buffer.is_none()));
        let is_worth_it = count >= if copies { FEWEST_COPIED } else { FEWEST_STORED }
            || buffers().flatten().any(|buffer| buffer.lock().is_only_on_device());
        if !is_worth_it || piece.vertices.is_empty() || self.stored_inputs(class, slots).is_none() {
            return Ok(false);
        }

        let remembered = match (run, &arrays.elements) {
            (Run::Buffer(ty, offset), Some(buffer)) if !piece.has_hub && !piece.closes => Some((
                buffer,
                SpanKey { bytes: bytes_of(ty, offset, &piece.vertices), ty, primitive: piece.primitive, restart: None },
            )),
            _ => None,
        };
        let known = remembered.as_ref().and_then(|(buffer, key)| buffer.lock().spans.get(key));
        let span = match &known {
            Some((span, _, kept)) if self.has_elements(class, kept) => span.clone(),
            _ => arrays.list(run, piece, topology)?,
        };
        if span.is_empty() || copies && span.len() > 2 * count {
            return Ok(false);
        }
        let Some(vertices) = locate(arrays.feeds(slots), span.clone(), &mut self.recorder) else { return Ok(false) };
        if let Some((buffer, key)) = remembered.filter(|_| known.is_none()) {
            let buffer = &mut *buffer.lock();
            buffer.spans.insert(key, span, topology.tally(), buffer.size());
        }
        self.draw_stored(class, &vertices, topology, known.as_ref().map(|(.., kept)| &**kept), None)
    }

    /// Only a position makes a vertex in OpenGL 2.1, but programs with shaders draw without, even with no array at all.
    fn makes_vertices(&self, slots: Mask) -> bool {
        slots & 1 << slot::POSITION != 0 || self.has_vertex_program()
    }
}

/// Where some indices of a run lie.
pub(super) fn bytes_of(ty: IndexType, offset: usize, indices: &Range<u32>) -> Range<usize> {
    offset + ty.size() * indices.start as usize..offset + ty.size() * indices.end as usize
}

impl VertexArray {
    /// Drawing is refused while any enabled array is mapped, whether it is read or not.
    fn check_unmapped(&self) -> Result {
        let mut buffers = members(self.in_use()).filter_map(|number| self.arrays[number].pointer.source.buffer());
        buffers.try_for_each(|buffer| buffer.lock().check_unmapped())
    }

    /// One of the runs, and how many of its elements exist.
    pub(super) fn run<'a>(&self, runs: Runs<'a>, index: usize, slots: Mask) -> Result<(Run<'a>, u32)> {
        let runs = match runs {
            Runs::Indexed(runs) => runs,
            Runs::Ranges(ranges) => {
                let (first, count) = ranges[index];
                let elements = first as usize..first.saturating_add(count) as usize;
                // The lowest slot is the position, if there is one.
                return match self.feeds(slots).next() {
                    Some((_, leading)) => Ok((Run::From(first), leading.available(elements)? as u32)),
                    None if count <= MOST_WITHOUT_ARRAYS => Ok((Run::From(first), elements.len() as u32)),
                    None => Err(gl_error!(OutOfMemory, "a draw of {count} vertices has no array")),
                };
            }
        };
        let held = |ty: IndexType, bytes: usize| u32::try_from(bytes / ty.size()).unwrap_or(u32::MAX);
        match (runs[index], &self.elements) {
            (Indices::Client(ty, bytes), _) => Ok((Run::Client(ty, bytes), held(ty, bytes.len()))),
            (Indices::Buffer { ty, offset, count }, Some(buffer)) => {
                let buffer = buffer.lock();
                buffer.check_unmapped()?;
                Ok((Run::Buffer(ty, offset), count.min(held(ty, buffer.size().saturating_sub(offset)))))
            }
            (Indices::Buffer { count: 0, .. }, None) => Ok((Run::From(0), 0)),
            (Indices::Buffer { .. }, None) => Err(invalid_operation!("no buffer is bound to GL_ELEMENT_ARRAY_BUFFER")),
        }
    }

    /// Replaces `topology` by a piece's. Returns the elements that its vertices stand for.
    pub(super) fn list(&self, run: Run, piece: &Piece, topology: &mut Topology) -> Result<Range<usize>> {
        topology.clear();
        topology.resumes = piece.resumes;
        let Range { start, end } = piece.vertices;
        if let (Run::From(first), false, false) = (run, piece.has_hub, piece.closes) {
            topology.add_run(piece.primitive, 0..end - start);
            return Ok((first + start) as usize..(first + end) as usize);
        }

        let indices = &mut topology.indices;
        let no_memory = |_| gl_error!(OutOfMemory, "there is no memory for {} indices", end - start);
        indices.try_reserve(piece.vertices.len().saturating_add(1)).map_err(no_memory)?;
        let parts = [0..piece.has_hub.into(), start..end, 0..piece.closes.into()];
        let [mut low, mut high] = [u32::MAX, 0];
        for part in parts.into_iter().filter(|part| !part.is_empty()) {
            let [least, most] = match (run, &self.elements) {
                (Run::From(first), _) => {
                    indices.extend(part.clone().map(|nth| first + nth));
                    [first + part.start, first + part.end - 1]
                }
                (Run::Client(ty, bytes), _) => ty.widen(&bytes[bytes_of(ty, 0, &part)], indices),
                (Run::Buffer(ty, offset), Some(buffer)) => {
                    ty.widen(within(buffer.lock().bytes()?, bytes_of(ty, offset, &part)), indices)
                }
                (Run::Buffer(..), None) => continue,
            };
            [low, high] = [low.min(least), high.max(most)];
        }
        let span = if indices.is_empty() { 0..0 } else { low as usize..(high as usize).saturating_add(1) };
        topology.base = span.start as u32;
        topology.add_indexed_run(piece.primitive, 0);
        Ok(span)
    }
}
