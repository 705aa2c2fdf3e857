//! `GL_XOR` without a pass for each layer of overlap.
//!
//! Flipping bits commutes. So a run of such draws writes no colour: its fragments flip the bits of a word for each pixel,
//! with atomics. When anything else is recorded, one rectangle applies those words to the colours, and zeroes them.

use std::sync::Arc;

use crate::Rect;
use crate::gpu::{ColorState, DeviceError, DrawState, Format, Gpu, PipelineKey, Recorder, Rectangle, Setup, Target};
use crate::shader::{AtomicOp, Atomics, Environment, Output, Scalars, Treatment};

/// The truth table of `GL_XOR`.
const XOR: u8 = 0b0110;
const WITH_DESTINATION: Treatment = Treatment::LogicWithDestination { bits: 8 };

/// The words of a device. All are zero between runs.
#[derive(Default)]
pub(in crate::gpu) struct Words(Option<(u64, wgpu::BindGroup)>);

impl Words {
    /// Group 3 for draws to a target of this size.
    pub fn group(&mut self, gpu: &Gpu, extent: Rect) -> Result<&wgpu::BindGroup, DeviceError> {
        let bytes = 4 * extent.area();
        let kept = self.0.take().filter(|&(size, _)| size >= bytes);
        let make = || {
            let buffer = gpu.create_buffer(bytes as usize, wgpu::BufferUsages::STORAGE)?;
            Ok((bytes, gpu.bind(gpu.atomics_layout(), [buffer.as_entire_binding()])))
        };
        Ok(&self.0.insert(kept.map_or_else(make, Ok)?).1)
    }
}

impl Gpu {
    /// Makes a draw under `GL_XOR` a part of such a run, if it can be one. Any other is left as it is.
    pub(crate) fn gather_flips(&self, key: &mut PipelineKey, values: &mut Scalars, target: &Target) {
        let epilogue = &key.shader.epilogue;
        if epilogue.logic_op != Some(XOR) {
            return;
        }
        let Some(&first) = key.colors.first() else { return };
        let broadcasts = key.shader.fragment_program().is_none_or(|stage| stage.broadcasts);
        let is_alike = |output: &Output| matches!(*output, Output::Color { slot: own, treatment: WITH_DESTINATION } if broadcasts || own == 0);
        let suits = first.format == Format::Rgba8
            && key.colors.iter().all(|&color| color == first)
            && epilogue.outputs.iter().all(is_alike)
            && 4 * target.extent().area() <= self.0.limits.max_storage_buffer_binding_size;
        let Some(atomics) = self.atomics_for(key, AtomicOp::Flip).filter(|_| suits) else { return };

        let channels =
            [0, 1, 2, 3].map(|channel| if first.mask >> channel & 1 == 0 { 0 } else { values.written_bits as u8 });
        (values.written_bits, values.atomic_index) = (u32::from_le_bytes(channels), target.extent().width as u32);
        key.colors.iter_mut().for_each(|color| color.mask = 0);
        let epilogue = &mut key.shader.epilogue;
        epilogue.outputs.fill(Output::Color { slot: 0, treatment: Treatment::Plain });
        (epilogue.logic_op, epilogue.atomics) = (None, Some(atomics));
    }
}

impl Recorder {
    /// To be called before a draw is scheduled.
    #[inline]
    pub(in crate::gpu) fn note_flips(&mut self, state: &DrawState, bounds: Rect) {
        if self.flips.is_some() || state.pipeline.atomic_op == Some(AtomicOp::Flip) {
            self.join_or_end_flips(state, bounds);
        }
    }

    fn join_or_end_flips(&mut self, state: &DrawState, bounds: Rect) {
        let flips = state.pipeline.atomic_op == Some(AtomicOp::Flip);
        match &mut self.flips {
            Some((target, area)) if flips && *target == state.target => return *area = area.union(bounds),
            Some((target, _)) if state.pipeline.inverts() && *target == state.target => return,
            _ => self.end_flips(),
        }
        self.flips = flips.then(|| (Arc::clone(&state.target), bounds));
    }

    /// Applies the open run, if there is one. It never submits.
    #[inline]
    pub(in crate::gpu) fn end_flips(&mut self) {
        if let Some((target, area)) = self.flips.take()
            && let Err(error) = self.apply_flips(&target, area)
        {
            log::error!("some drawing is left out of the picture: {error}");
        }
    }

    fn apply_flips(&mut self, target: &Target, area: Rect) -> Result<(), DeviceError> {
        let mut environment = Environment::default();
        environment.values.set_viewport(target.bounds());
        environment.values.written_bits = u32::MAX;
        environment.values.atomic_index = target.extent().width as u32;
        let mut setup =
            Setup { environment: environment.to_words(), ..Setup::blank(target.clone(), target.bounds(), 1) };
        let epilogue = &mut setup.pipeline.shader.epilogue;
        (epilogue.logic_op, epilogue.atomics) =
            (Some(XOR), Some(Atomics { op: AtomicOp::TakeFlips, early_tests: false }));
        for _ in &target.colors {
            epilogue.outputs.push(Output::Color { slot: 0, treatment: WITH_DESTINATION });
            setup.pipeline.colors.push(ColorState::replacing(Format::Rgba8, 0xf));
        }
        let state = self.share(setup);
        self.draw_rectangle(&state, 0, &Rectangle::plain(area, 0.0), |_| [0.0; 4])
    }
}
