//! Compute jobs: the stages that wgpu lacks, and what is done with the vertices that they leave in scratch memory.
//!
//! All that belongs to one draw is recorded in one epoch. The values of each job mirror the `Job` of its shader.

use std::ops::Range;
use std::sync::Arc;

use relicgl_compiler::slot::Mask;

use super::step::Step;
use super::stored::{Slice, StoredDraw};
use super::write::Write;
use crate::gpu::{Buffer, DeviceError, DrawState, PassEnd, Recorder, StoredStream, StoredVertices};
use crate::shader::{Feed, Yield, corners_of, slots};

/// What a job is reckoned to take, in wgpu and the driver too.
const JOB_COST: usize = 4 << 10;

#[derive(Clone)]
pub(in crate::gpu) struct Job {
    pub work: Work,
    pub values: Vec<u32>,
    pub workgroups: u32,
}

#[derive(Clone)]
pub(in crate::gpu) enum Work {
    /// Runs the stage that has the vertex stage's place in the state. The numbers are as in a [`StoredDraw`].
    Stage { state: Arc<DrawState>, feed: u32, object: u32, slices: Range<u32> },
    /// `shaders/gather.wgsl`, with the meters that it adds to.
    Gather([Option<Buffer>; 3]),
    /// `shaders/capture.wgsl`
    Capture(Slice),
}

impl Job {
    pub fn state(&self) -> Option<&DrawState> {
        if let Work::Stage { state, .. } = &self.work { Some(state) } else { None }
    }

    /// One that fills scratch memory alike, and counts nothing.
    pub fn repeated(&self) -> Self {
        let work = if let Work::Gather(_) = self.work { Work::Gather(Default::default()) } else { self.work.clone() };
        Self { work, values: self.values.clone(), workgroups: self.workgroups }
    }
}

/// Primitives that jobs have left in scratch memory.
#[derive(Clone, Copy)]
pub(crate) struct Made {
    /// How many there are, or after a geometry stage, how many there may be.
    pub primitives: u32,
    corners: u32,
    layout: Yield,
    /// The first entry of each.
    vertices: u32,
    list: Option<u32>,
    summary: Option<(u32, [u32; 4])>,
}

impl Made {
    /// Each primitive that a geometry stage may have made, by itself. They must not have been gathered.
    pub fn each(self) -> impl Iterator<Item = Self> {
        (0..self.primitives).map(move |nth| Self { primitives: 1, list: self.list.map(|list| list + nth), ..self })
    }
}

/// What transform feedback writes to one buffer.
pub(crate) struct Capture<'a> {
    pub target: &'a Buffer,
    pub bytes: Range<usize>,
    /// The varying slot and the component of each word of a vertex, and whether it is clamped.
    pub components: &'a [(u8, u8, bool)],
    /// Which primitives of the range are written. Once they have been gathered, the device knows which of those.
    pub primitives: Range<u32>,
}

impl Recorder {
    fn add_job(&mut self, job: Job) {
        self.end_flips();
        self.pending_bytes += JOB_COST;
        self.schedule.add_job(job);
    }

    /// Runs a vertex stage for each of some elements, which are the `corners` of one primitive after another.
    /// `constants` are the attributes that are read and that the vertices lack.
    pub fn shade_vertices(
        &mut self,
        (state, object): (&Arc<DrawState>, u32),
        vertices: &StoredVertices,
        (elements, count): (&StoredStream, u32),
        corners: u32,
        constants: impl Iterator<Item = [f32; 4]>,
    ) -> Made {
        let layout = state.pipeline.shader.vertex_program().map(Yield::of).unwrap_or_default();
        let (invocations, first) = (count * (vertices.repeats + 1), self.data.stored.slices.len() as u32);
        let output = self.take_scratch((invocations * layout.stride) as usize);
        let mut values = vec![invocations, count, self.add_slice(elements, true), output, 0, 0, 0, 0];
        values.extend(vertices.streams.iter().map(|stream| self.add_slice(stream, true)));
        values.resize(16, 0);
        values.extend(constants.flatten().map(f32::to_bits));
        let feed = self.data.stored.rare_feed(Feed::Job(vertices.layout.clone()));
        let slices = first..self.data.stored.slices.len() as u32;
        let work = Work::Stage { state: Arc::clone(state), feed, object, slices };
        self.add_job(Job { work, values, workgroups: invocations.div_ceil(64) });
        Made { primitives: invocations / corners, corners, layout, vertices: output, list: None, summary: None }
    }

    /// Runs a geometry stage. Each instance has the primitives with these IDs.
    pub fn shade_primitives(
        &mut self,
        (state, object): (&Arc<DrawState>, u32),
        input: Made,
        ids: Range<u32>,
        first_provokes: bool,
    ) -> Made {
        let shader = &state.pipeline.shader;
        let layout = shader.vertex_program().map(Yield::of).unwrap_or_default();
        let (invocations, primitives) = (input.primitives, input.primitives * layout.primitives);
        let vertices = self.take_scratch((invocations * layout.vertices * layout.stride) as usize);
        let list = self.take_scratch(primitives as usize);
        let values =
            vec![invocations, ids.len() as u32, input.vertices, vertices, list, ids.start, first_provokes.into()];
        let feed = self.data.stored.rare_feed(Feed::Primitives(input.layout.outputs));
        let work = Work::Stage { state: Arc::clone(state), feed, object, slices: 0..0 };
        self.add_job(Job { work, values, workgroups: invocations.div_ceil(64) });
        let corners = shader.geometry().map_or(1, |geometry| corners_of(geometry.output));
        Made { primitives, corners, layout, vertices, list: Some(list), summary: None }
    }

    /// Leaves only the primitives that a geometry stage did emit. `sizes` are the numbers of vertices that draws take
    /// for one, and `capacity` is how many transform feedback can hold. The meters count those that it has taken, those
    /// that were emitted, and again those that it has taken.
    pub fn gather(&mut self, made: &mut Made, sizes: [u32; 4], capacity: u32, meters: [Option<Buffer>; 3]) {
        let Some(list) = made.list else { return };
        let (gathered, summary) = (self.take_scratch(made.primitives as usize), self.take_scratch(5));
        let values = [&[list, made.primitives, gathered, summary][..], &sizes, &[capacity]].concat();
        self.add_job(Job { work: Work::Gather(meters), values, workgroups: 1 });
        (made.list, made.summary) = (Some(gathered), Some((summary, sizes)));
    }

    /// What a geometry stage has made must have been gathered.
    pub fn capture(&mut self, made: &Made, Capture { target, bytes, components, primitives }: Capture<'_>) {
        let (count, vertex_bytes) = (made.primitives.min(primitives.len() as u32), 4 * components.len());
        let (list, summary) = (made.list.unwrap_or(0), made.summary.map_or(0, |(summary, _)| summary));
        let mut values =
            vec![made.list.is_some().into(), list, summary, made.vertices, made.layout.stride, made.corners];
        values.extend([primitives.start, count, 0, components.len() as u32, 0, 0]);
        let source = |&(slot, component, clamps): &(u8, u8, bool)| {
            made.layout.place_of(slot.into()) << 2 | u32::from(component) | u32::from(clamps) << 8
        };
        values.extend(components.iter().map(source));

        let place = |primitive: u32| bytes.start + primitive as usize * made.corners as usize * vertex_bytes;
        let (mut from, end) =
            (place(primitives.start), if made.list.is_some() { bytes.end } else { place(primitives.end) });
        let origin = target.in_block(0..0).start;
        // A huge buffer is bound in parts that overlap, and each job writes the vertices that lie inside its own.
        loop {
            let slice = self.slice(target, from..end);
            let window = target.block().window(&self.gpu, slice.start as usize);
            values[8] = (((origin + bytes.start) / 4) as u32).wrapping_sub((window.start / 4) as u32);
            let workgroups = (count * made.corners).div_ceil(64);
            let job = Job { work: Work::Capture(slice), values: values.clone(), workgroups };
            self.push(Step::Write(Write::Capture(job)), PassEnd::Transfer);
            if origin + end <= window.end {
                return;
            }
            from = window.end - origin - vertex_bytes;
        }
    }

    /// Waits for these outputs of each corner of what a geometry stage has made, and has not been gathered.
    pub fn read_made(&mut self, mut made: Made, outputs: Mask) -> Result<Vec<[f32; 4]>, DeviceError> {
        let components: Vec<_> =
            slots(outputs).flat_map(|slot| (0..4).map(move |it| (slot as u8, it, false))).collect();
        let entries = (made.corners * outputs.count_ones()) as usize;
        let bytes = 0..16 * entries * made.primitives as usize;
        let (target, meter) = (&self.gpu.allocate_buffer(bytes.end)?, self.gpu.allocate_meter()?);
        self.gather(&mut made, [0; 4], u32::MAX, [Some(meter.clone()), None, None]);
        self.capture(&made, Capture { target, bytes, components: &components, primitives: 0..made.primitives });
        let reading = self.read_meter(&meter)?;
        let count = self.poll_reading(&reading, true).map_or(0, |[count, _]| count.min(made.primitives.into()));
        let mut values = vec![[0.0; 4]; entries * count as usize];
        self.gpu.read_buffer(target, 0, bytemuck::cast_slice_mut(&mut values))?;
        Ok(values)
    }

    /// Draws what a geometry stage has made: all of it, or what is for one layer.
    pub fn draw_made(
        &mut self,
        state: &Arc<DrawState>,
        object: u32,
        made: &Made,
        layer: Option<u32>,
    ) -> Result<(), DeviceError> {
        let raster = &state.pipeline.shader.raster;
        let arguments = |(summary, sizes): (u32, [u32; 4])| {
            let place = sizes.iter().position(|&size| size == raster.vertices_per_emitted());
            place.map(|place| summary + 1 + place as u32).ok_or_else(DeviceError::refused)
        };
        let draw = StoredDraw {
            feed: self.data.stored.rare_feed(Feed::Emitted),
            streams: 0..0,
            element_block: None,
            elements: 0..made.primitives * raster.element_size() as u32,
            constants: self.data.geometry.append(1, &[made.list.unwrap_or(0), layer.map_or(0, |it| it + 1), 0, 0])
                as u32,
            object,
            instances: 1,
            arguments: made.summary.map(arguments).transpose()?,
        };
        self.add_stored(state, state.scissor(), draw);
        Ok(())
    }
}
