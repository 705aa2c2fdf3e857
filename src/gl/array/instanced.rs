//! The draws of OpenGL 3: instances, base vertices and primitive restart. They are cut into the parts that
//! `draw/detour.rs` takes.

use std::ops::Range;

use relicgl_compiler::slot::{Mask, attribute};

use super::draw::{MOST_WITHOUT_ARRAYS, Run, Runs, bytes_of};
use super::indices::{Indices, SpanKey};
use super::object::VertexArray;
use crate::gl::draw::{Part, Piece, Topology, Vertices};
use crate::gl::immediate::Primitive;
use crate::gl::state::enable::Capability;
use crate::gl::{Context, Result};
use crate::shader::slots as members;

/// A part has at most this many, which bounds what is converted for it.
const INSTANCES_AT_ONCE: u32 = 1 << 16;

/// One run of a draw, and how it is read.
#[derive(Clone, Copy)]
struct Reading<'a> {
    run: Run<'a>,
    base: i32,
    restart: Option<u32>,
    /// The slots that arrays feed: without a divisor, and with one.
    slots: Mask,
    divided: Mask,
}

impl Reading<'_> {
    /// Restarts can come anywhere, so a run that may have some is not cut.
    fn pieces(self, primitive: Primitive, count: u32) -> Vec<Piece> {
        match self.restart {
            Some(_) => vec![Piece { primitive, vertices: 0..count, has_hub: false, closes: false, resumes: false }],
            None => primitive.pieces(count).collect(),
        }
    }

    /// `None` if some element would come before its array, which OpenGL leaves undefined.
    fn based(self, span: &Range<usize>) -> Option<Range<usize>> {
        let moved = |element: usize| element.checked_add_signed(self.base as isize);
        Some(moved(span.start)?..moved(span.end)?).filter(|span| !span.is_empty())
    }
}

impl VertexArray {
    /// As [`VertexArray::list`], with a run of the topology between any two restarts.
    fn list_restarted(&self, reading: Reading<'_>, piece: &Piece, topology: &mut Topology) -> Result<Range<usize>> {
        let span = self.list(reading.run, piece, topology)?;
        let Some(restart) = reading.restart.filter(|restart| topology.indices.contains(restart)) else {
            return Ok(span);
        };
        let given = std::mem::take(&mut topology.indices);
        topology.clear();
        for run in given.split(|&index| index == restart).filter(|run| !run.is_empty()) {
            let start = topology.indices.len();
            topology.indices.extend_from_slice(run);
            topology.add_indexed_run(piece.primitive, start);
        }
        let Some((&least, &most)) = topology.indices.iter().min().zip(topology.indices.iter().max()) else {
            return Ok(0..0);
        };
        topology.base = least;
        Ok(least as usize..(most as usize).saturating_add(1))
    }
}

impl Context {
    /// `glDrawArraysInstanced`
    pub fn draw_arrays_instanced(&mut self, primitive: Primitive, first: u32, count: u32, instances: u32) -> Result {
        self.check_instances(instances)?;
        self.draw_runs(primitive, Runs::Ranges(&[(first, count)]), &[], instances)
    }

    /// `glDrawElementsInstanced`
    pub fn draw_elements_instanced(&mut self, primitive: Primitive, indices: Indices, instances: u32) -> Result {
        self.check_instances(instances)?;
        self.draw_runs(primitive, Runs::Indexed(&[indices]), &[], instances)
    }

    /// `glDrawElementsInstancedBaseVertex`
    pub fn draw_elements_instanced_base_vertex(
        &mut self,
        primitive: Primitive,
        indices: Indices,
        instances: u32,
        base: i32,
    ) -> Result {
        self.gl3_command()?;
        self.check_instances(instances)?;
        self.draw_runs(primitive, Runs::Indexed(&[indices]), &[base], instances)
    }

    /// `glDrawElementsBaseVertex`: `base` is added to each index.
    pub fn draw_elements_base_vertex(&mut self, primitive: Primitive, indices: Indices, base: i32) -> Result {
        self.gl3_command()?;
        self.draw_runs(primitive, Runs::Indexed(&[indices]), &[base], 1)
    }

    /// `glDrawRangeElementsBaseVertex`. As in [`Context::draw_range_elements`], the indices decide what is read.
    pub fn draw_range_elements_base_vertex(
        &mut self,
        primitive: Primitive,
        start: u32,
        end: u32,
        indices: Indices,
        base: i32,
    ) -> Result {
        self.gl3_command()?;
        if end < start {
            self.refuse_range(start, end)
        } else {
            self.draw_elements_base_vertex(primitive, indices, base)
        }
    }

    /// `glMultiDrawElementsBaseVertex`, with the indices and the base vertex of each run.
    pub fn multi_draw_elements_base_vertex(&mut self, primitive: Primitive, runs: &[(Indices, i32)]) -> Result {
        self.gl3_command()?;
        let (runs, bases): (Vec<_>, Vec<_>) = runs.iter().copied().unzip();
        self.draw_runs(primitive, Runs::Indexed(&runs), &bases, 1)
    }

    /// `glPrimitiveRestartIndex`
    pub fn primitive_restart_index(&mut self, index: u32) -> Result {
        // It is the client's state, which no list keeps.
        self.outside_begin_end()?;
        self.gl3_command()?;
        self.arrays.restart_index = index;
        Ok(())
    }

    /// `glEnableClientState` and `glDisableClientState` with `GL_PRIMITIVE_RESTART_NV`, which is
    /// [`Capability::PrimitiveRestart`] but for display lists.
    #[doc(hidden)]
    pub fn set_restart_enabled(&mut self, on: bool) -> Result {
        self.outside_list(|gl| {
            if on { gl.enable(Capability::PrimitiveRestart) } else { gl.disable(Capability::PrimitiveRestart) }
        })
    }

    #[inline]
    pub(super) fn restart_index(&self) -> Option<u32> {
        (cfg!(feature = "gl3") && self.state.enables.has(Capability::PrimitiveRestart))
            .then_some(self.arrays.restart_index)
    }

    fn check_instances(&self, instances: u32) -> Result {
        self.outside_begin_end()?;
        if !self.has_detours() {
            self.gl3_command()?;
        }
        match instances {
            _ if self.is_compiling() => Err(invalid_operation!("a display list cannot hold a draw of instances")),
            0..=MOST_WITHOUT_ARRAYS => Ok(()),
            _ => Err(gl_error!(OutOfMemory, "{instances} instances: a draw can have {MOST_WITHOUT_ARRAYS}")),
        }
    }

    /// Whether elements are found in any other way than OpenGL 2.1's.
    #[inline]
    pub(super) fn reads_otherwise(&self, bases: &[i32], slots: Mask) -> bool {
        bases.iter().any(|&base| base != 0)
            || self.restart_index().is_some()
            || self.arrays.bound.divided_slots() & slots != 0
    }

    /// Whether a prepared draw of one instance must take the detour. There it needs no position to stay on the device.
    #[inline]
    pub(super) fn is_intricate(&self, primitive: Primitive, bases: &[i32], slots: Mask) -> bool {
        self.detours(primitive.class()) || slots & 1 << attribute::POSITION == 0 || self.reads_otherwise(bases, slots)
    }

    /// One of the runs, and how many of its elements exist.
    fn read_run<'a>(&self, runs: Runs<'a>, bases: &[i32], index: usize, slots: Mask) -> Result<(Reading<'a>, u32)> {
        let divided = self.arrays.bound.divided_slots() & slots;
        let (run, count) = self.arrays.bound.run(runs, index, slots & !divided)?;
        let restart = self.restart_index().filter(|_| !matches!(run, Run::From(_)));
        Ok((
            Reading { run, base: bases.get(index).copied().unwrap_or(0), restart, slots: slots & !divided, divided },
            count,
        ))
    }

    #[inline(never)]
    pub(super) fn draw_runs_by_detour(
        &mut self,
        primitive: Primitive,
        runs: Runs,
        bases: &[i32],
        slots: Mask,
        instances: u32,
    ) -> Result {
        self.with_scratch_mesh(|gl, mesh| {
            for index in 0..runs.len() {
                let (reading, count) = gl.read_run(runs, bases, index, slots)?;
                let pieces = reading.pieces(primitive, count);
                // All of an instance comes before the next.
                let together = if pieces.len() > 1 { 1 } else { INSTANCES_AT_ONCE };
                for first in (0..instances).step_by(together as usize) {
                    let (instances, mut drawn) = (first..instances.min(first + together), 0);
                    for piece in &pieces {
                        drawn +=
                            gl.draw_piece_by_detour(reading, piece, drawn, instances.clone(), &mut mesh.topology)?;
                    }
                }
            }
            Ok(())
        })
    }

    /// Returns how many primitives an instance of it has.
    fn draw_piece_by_detour(
        &mut self,
        reading: Reading<'_>,
        piece: &Piece,
        first_primitive: u32,
        instances: Range<u32>,
        topology: &mut Topology,
    ) -> Result<u32> {
        let (arrays, Reading { slots, divided, restart, .. }, primitive) =
            (&self.arrays.bound, reading, piece.primitive);
        let remembered = match (reading.run, &arrays.elements) {
            (Run::Buffer(ty, offset), Some(buffer)) if !piece.has_hub && !piece.closes => {
                Some((buffer, SpanKey { bytes: bytes_of(ty, offset, &piece.vertices), ty, primitive, restart }))
            }
            _ => None,
        };
        let known = remembered.as_ref().and_then(|(buffer, key)| buffer.lock().spans.get(key));
        // Elements that lie far apart are picked out one by one, unless the device can read them where they are.
        let is_scattered = |span: &Range<usize>| {
            let is_stored = |span| arrays.feeds(slots).all(|(_, array)| array.is_stored(Range::clone(span)));
            span.len() > 4 * piece.vertices.len() + 256 && !reading.based(span).as_ref().is_some_and(is_stored)
        };
        topology.clear();
        let (span, tally) = match &known {
            Some((span, tally, kept))
                if !is_scattered(span) && self.has_all_elements(primitive, slots | divided, kept) =>
            {
                (span.clone(), *tally)
            }
            _ => (arrays.list_restarted(reading, piece, topology)?, topology.tally()),
        };
        if let Some((buffer, key)) = remembered.filter(|_| known.is_none()) {
            let buffer = &mut *buffer.lock();
            buffer.spans.insert(key, span.clone(), tally, buffer.size());
        }
        let Some(based) = reading.based(&span) else { return Ok(tally.given) };
        let (vertices, kept) = (Vertices::Arrays(slots, based), known.as_ref().map(|(.., kept)| &**kept));
        let part = Part { primitive, vertices, divided, topology, kept, tally, first_primitive, instances };
        if is_scattered(&span) {
            let mesh = self.mesh_of(&part, 1 << attribute::IDS)?;
            self.draw_part(&Part {
                vertices: Vertices::Mesh(&mesh, &[]),
                topology: &mesh.topology,
                kept: None,
                ..part
            })?;
        } else {
            self.draw_part(&part)?;
        }
        Ok(tally.given)
    }

    /// A list keeps the first instance.
    #[inline(never)]
    pub(super) fn compile_runs_by_detour(
        &mut self,
        primitive: Primitive,
        runs: Runs,
        bases: &[i32],
        slots: Mask,
    ) -> Result {
        let (mut executed, mut topology) = (Ok(()), Topology::default());
        let kept = (0..runs.len()).try_for_each(|index| {
            let (reading, count) = self.read_run(runs, bases, index, slots)?;
            let mut drawn = 0;
            for piece in reading.pieces(primitive, count) {
                let span = self.arrays.bound.list_restarted(reading, &piece, &mut topology)?;
                topology.earlier = drawn;
                drawn += topology.tally().given;
                let Some(span) = reading.based(&span) else { continue };
                let (vertices, tally, divided) =
                    (Vertices::Arrays(reading.slots, span), topology.tally(), reading.divided);
                let part = Part {
                    primitive,
                    vertices,
                    divided,
                    topology: &topology,
                    kept: None,
                    tally,
                    first_primitive: 0,
                    instances: 0..1,
                };
                let mut mesh = self.mesh_of(&part, divided)?;
                for slot in members(divided) {
                    let value = self.instance_value(slot, 0)?;
                    mesh.column(slot).for_each(|own| *own = value);
                }
                executed = executed.clone().and(self.compile_mesh(mesh));
            }
            Ok(())
        });
        kept.or_else(|error| self.refuse(error)).and(executed)
    }
}
