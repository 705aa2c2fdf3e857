//! The numbered binding points of uniform blocks and of transform feedback.

use std::ops::Range;
use std::sync::Arc;

use super::{BufferTarget, SharedBuffer};
use crate::gl::{Context, Dirty, Result};
use crate::gpu::RANGE_ALIGNMENT;
use crate::raw;

/// `GL_MAX_UNIFORM_BUFFER_BINDINGS`
pub(in crate::gl) const UNIFORM_BINDINGS: usize = 36;
/// `GL_MAX_TRANSFORM_FEEDBACK_SEPARATE_ATTRIBS`
pub(in crate::gl) const FEEDBACK_BINDINGS: usize = 4;

#[derive(Clone)]
pub(in crate::gl) struct BoundRange {
    pub buffer: SharedBuffer,
    offset: usize,
    /// `None` follows the buffer's size.
    size: Option<usize>,
}

impl BoundRange {
    /// What there is of it in a buffer of this size.
    pub fn bytes(&self, size: usize) -> Range<usize> {
        self.offset.min(size)..self.size.map_or(size, |own| self.offset.saturating_add(own).min(size))
    }
}

/// Each list ends with the last point that has been bound.
#[derive(Clone, Default)]
pub(in crate::gl) struct IndexedBindings {
    uniform: Vec<Option<BoundRange>>,
    feedback: Vec<Option<BoundRange>>,
}

impl IndexedBindings {
    pub fn uniform(&self, index: usize) -> Option<&BoundRange> {
        self.uniform.get(index)?.as_ref()
    }

    pub fn feedback(&self, index: usize) -> Option<&BoundRange> {
        self.feedback.get(index)?.as_ref()
    }

    pub(super) fn detach(&mut self, buffer: &SharedBuffer) {
        for binding in self.uniform.iter_mut().chain(&mut self.feedback) {
            binding.take_if(|bound| Arc::ptr_eq(&bound.buffer, buffer));
        }
    }
}

impl Context {
    /// `glBindBufferBase`
    pub fn bind_buffer_base(&mut self, target: BufferTarget, index: u32, name: u32) -> Result {
        self.bind_indexed(target, index, name, 0, None)
    }

    /// `glBindBufferRange`. What of the range lies past the buffer's end at a draw is left out.
    pub fn bind_buffer_range(
        &mut self,
        target: BufferTarget,
        index: u32,
        name: u32,
        offset: usize,
        size: usize,
    ) -> Result {
        self.bind_indexed(target, index, name, offset, Some(size))
    }

    /// `glBindBufferOffsetEXT`
    pub fn bind_buffer_offset(&mut self, target: BufferTarget, index: u32, name: u32, offset: usize) -> Result {
        self.bind_indexed(target, index, name, offset, None)
    }

    fn bind_indexed(
        &mut self,
        target: BufferTarget,
        index: u32,
        name: u32,
        offset: usize,
        size: Option<usize>,
    ) -> Result {
        self.outside_begin_end()?;
        self.gl3_command()?;
        let index = checked_index(target, index)?;
        let is_uniform = target == BufferTarget::Uniform;
        if !is_uniform {
            self.check_not_capturing()?;
        }
        let [start_unit, size_unit] = if is_uniform { [RANGE_ALIGNMENT, 1] } else { [4, 4] };
        match size {
            _ if name == 0 => {}
            Some(0) => return Err(invalid_value!("an empty range cannot be bound")),
            Some(size) if size % size_unit != 0 => {
                return Err(invalid_value!("a range for {target} has a multiple of {size_unit} bytes, not {size}"));
            }
            _ if !offset.is_multiple_of(start_unit) => {
                return Err(invalid_value!("a range for {target} starts at a multiple of {start_unit}, not {offset}"));
            }
            _ => {}
        }
        let buffer = self.buffer_to_bind(name)?;
        let new = buffer.clone().map(|buffer| BoundRange { buffer, offset, size });
        self.buffers.later[target.later()] = buffer;
        let IndexedBindings { uniform, feedback } = &mut self.buffers.indexed;
        let points = if is_uniform { uniform } else { feedback };
        points.resize(points.len().max(index + 1), None);
        let identity = |it: &BoundRange| (Arc::as_ptr(&it.buffer), it.offset, it.size);
        let changed = points[index].as_ref().map(identity) != new.as_ref().map(identity);
        new.iter().filter(|_| is_uniform && changed).for_each(|bound| bound.buffer.lock().is_watched = true);
        points[index] = new;
        if is_uniform {
            self.touch_shared(changed, Dirty::BINDINGS);
        }
        Ok(())
    }

    /// The buffer, start or size of a numbered binding point. `None` if `name` is none of those.
    pub(in crate::gl) fn indexed_buffer_state(&self, name: u32, index: u32) -> Option<Result<i64>> {
        let (target, part) = match name {
            _ if !self.is_gl3() => return None,
            raw::GL_UNIFORM_BUFFER_BINDING => (BufferTarget::Uniform, 0),
            raw::GL_UNIFORM_BUFFER_START => (BufferTarget::Uniform, 1),
            raw::GL_UNIFORM_BUFFER_SIZE => (BufferTarget::Uniform, 2),
            raw::GL_TRANSFORM_FEEDBACK_BUFFER_BINDING => (BufferTarget::TransformFeedback, 0),
            raw::GL_TRANSFORM_FEEDBACK_BUFFER_START => (BufferTarget::TransformFeedback, 1),
            raw::GL_TRANSFORM_FEEDBACK_BUFFER_SIZE => (BufferTarget::TransformFeedback, 2),
            _ => return None,
        };
        let points = &self.buffers.indexed;
        Some(checked_index(target, index).map(|index| {
            let bound = if target == BufferTarget::Uniform { points.uniform(index) } else { points.feedback(index) };
            bound.map_or(0, |it| [it.buffer.lock().name as usize, it.offset, it.size.unwrap_or(0)][part] as i64)
        }))
    }
}

fn checked_index(target: BufferTarget, index: u32) -> Result<usize> {
    let count = match target {
        BufferTarget::Uniform => UNIFORM_BINDINGS,
        BufferTarget::TransformFeedback => FEEDBACK_BINDINGS,
        _ => return Err(invalid_enum!("{target} has no numbered binding points")),
    };
    match index as usize {
        index if index < count => Ok(index),
        _ => Err(invalid_value!("{target} has {count} binding points, and so none numbered {index}")),
    }
}
