//! Transform feedback: which components go to which buffers, and how far those are filled.

use std::ops::Range;

use relicgl_compiler::slot::varying;

use super::buffer::BoundRange;
use super::immediate::Primitive;
use super::{Context, Dirty, Result};
use crate::gpu::{Buffer, Capture, Made, PassEnd};

/// The state between `glBeginTransformFeedback` and `glEndTransformFeedback`.
pub(super) struct Capturing {
    pub primitive: Primitive,
    /// Each with the varying slot and the component of each word of a vertex.
    ranges: Vec<(BoundRange, Vec<(u8, u8)>)>,
    /// How many primitives they have. Only the device knows that of a geometry stage, and keeps it in the meter.
    written: u32,
    pub meter: Option<Buffer>,
}

/// The buffers, ready for one chunk of a draw.
#[derive(Default)]
pub(super) struct Targets {
    ranges: Vec<(Buffer, Range<usize>)>,
    /// How many primitives all of them can hold.
    pub capacity: u32,
}

impl Context {
    /// `glBeginTransformFeedback`, for points, lines or triangles.
    pub fn begin_transform_feedback(&mut self, primitive: Primitive) -> Result {
        command!(self.begin_transform_feedback(primitive));
        self.gl3_command()?;
        if !matches!(primitive, Primitive::Points | Primitive::Lines | Primitive::Triangles) {
            return Err(invalid_enum!("transform feedback records points, lines or triangles, not {primitive}"));
        }
        self.check_not_capturing()?;
        let (components, has_geometry) = self.captured_components()?;
        let bind = |(index, components)| {
            let unbound = || invalid_operation!("no buffer is bound to GL_TRANSFORM_FEEDBACK_BUFFER {index}");
            Ok((self.buffers.indexed.feedback(index).cloned().ok_or_else(unbound)?, components))
        };
        let ranges = components.into_iter().enumerate().map(bind).collect::<Result<_>>()?;
        let meter = has_geometry.then(|| self.gpu().allocate_meter()).transpose()?;
        self.capturing = Some(Box::new(Capturing { primitive, ranges, written: 0, meter }));
        self.touch(Dirty::PIPELINE);
        Ok(())
    }

    /// `glEndTransformFeedback`. It hands the draws over to the device, and does not wait for them.
    pub fn end_transform_feedback(&mut self) -> Result {
        command!(self.end_transform_feedback());
        let capturing = self.capturing.take().ok_or_else(|| invalid_operation!("transform feedback is not active"))?;
        capturing.ranges.iter().for_each(|(bound, _)| self.touch(bound.buffer.lock().dependents()));
        self.touch(Dirty::PIPELINE);
        // A read of the buffers waits only for what has been handed over.
        self.recorder.submit(PassEnd::Transfer);
        Ok(())
    }

    #[inline]
    pub(super) fn check_not_capturing(&self) -> Result {
        if self.capturing.is_some() { Err(invalid_operation!("transform feedback is active")) } else { Ok(()) }
    }

    /// Brings the buffers to the device. It can end the frame.
    pub(super) fn capture_targets(&mut self) -> Result<Targets> {
        let Some(capturing) = &self.capturing else { return Ok(Targets::default()) };
        let mut targets = Targets { ranges: Vec::new(), capacity: u32::MAX };
        for (bound, components) in &capturing.ranges {
            let mut buffer = bound.buffer.lock();
            let bytes = bound.bytes(buffer.size());
            let primitives = bytes.len() / (4 * components.len() * capturing.primitive.class().corners() as usize);
            targets.capacity = targets.capacity.min(primitives.try_into().unwrap_or(u32::MAX));
            targets.ranges.push((buffer.for_writing(&mut self.recorder, bytes.clone())?, bytes));
        }
        Ok(targets)
    }

    /// Records as many of these primitives as fit.
    pub(super) fn capture(&mut self, made: &Made, targets: &Targets) {
        let clamps = self.clamps_vertices();
        let Some(capturing) = &mut self.capturing else { return };
        let first = capturing.written.min(targets.capacity);
        let primitives = first..targets.capacity.min(first.saturating_add(made.primitives));
        if capturing.meter.is_none() {
            capturing.written = primitives.end;
            self.queries.add_written(primitives.len() as u64);
        }
        let is_color = |slot: u8| (varying::COLOR..=varying::BACK_SECONDARY_COLOR).contains(&slot.into());
        for ((_, components), (target, bytes)) in
            capturing.ranges.iter().zip(&targets.ranges).filter(|_| !primitives.is_empty())
        {
            let components: Vec<_> =
                components.iter().map(|&(slot, component)| (slot, component, clamps && is_color(slot))).collect();
            let capture =
                Capture { target, bytes: bytes.clone(), components: &components, primitives: primitives.clone() };
            self.recorder.capture(made, capture);
        }
    }
}
