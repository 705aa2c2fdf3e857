//! Lays out a frame's data for the device, and turns each batch into draw calls.

use std::ops::Range;

use rustc_hash::FxHashMap;

use crate::gpu::DrawState;
use crate::gpu::record::FEW_OBJECTS;
use crate::gpu::record::arena::Arena;
use crate::gpu::record::frame::FrameData;
use crate::gpu::record::job::{Job, Work};
use crate::gpu::record::state::{Recipe, address};
use crate::gpu::record::step::{Batch, Content, Step, Stream};
use crate::gpu::record::stored::StoredDraw;
use crate::gpu::record::write::Write;

/// The alignment of uniform offsets, in words. No device asks for more.
const ALIGNMENT: usize = 64;

/// Where a call's vertices are.
#[derive(Clone, Copy)]
pub(in crate::gpu) enum Vertices<'a> {
    Streamed { many_objects: bool },
    Stored(&'a StoredDraw),
}

#[derive(Clone)]
pub(in crate::gpu) struct Call<'a> {
    pub state: &'a DrawState,
    pub vertices: Vertices<'a>,
    /// In words, in the buffer or table that holds them.
    pub elements: Range<usize>,
    /// Where the environment and the only object stand, in bytes.
    pub uniforms: [u32; 2],
}

pub(super) struct Layout<'a> {
    /// For each step; none for one that is no pass.
    pub calls: Vec<Vec<Call<'a>>>,
    /// For the steps that have jobs: where the environment, the object and the values of each stand, in bytes.
    pub jobs: FxHashMap<usize, Vec<[u32; 3]>>,
    /// Some call reads the table, and not only a uniform block that was copied from it.
    pub reads_table: bool,
}

impl<'a> Layout<'a> {
    pub fn new(steps: &'a [Step], data: &mut FrameData, uniforms: &mut Arena<u32>, merges_objects: bool) -> Self {
        let environments = FxHashMap::default();
        let mut placer = Placer { data, uniforms, merges_objects, reads_table: false, environments, last_object: None };
        let calls = |step: &'a Step| if let Step::Pass(pass) = step { placer.calls(&pass.batches) } else { Vec::new() };
        let calls = steps.iter().map(calls).collect();
        let jobs = steps.iter().enumerate().filter(|(_, step)| !jobs_of(step).is_empty());
        let jobs =
            jobs.map(|(index, step)| (index, jobs_of(step).iter().map(|job| placer.job(job)).collect())).collect();
        placer.data.table.append(4, &[]);
        Self { calls, jobs, reads_table: placer.reads_table }
    }
}

pub(super) fn jobs_of(step: &Step) -> &[Job] {
    match step {
        Step::Jobs(jobs) if cfg!(feature = "gl3") => jobs,
        Step::Write(Write::Capture(job)) if cfg!(feature = "gl3") => std::slice::from_ref(job),
        _ => &[],
    }
}

struct Placer<'data> {
    data: &'data mut FrameData,
    uniforms: &'data mut Arena<u32>,
    merges_objects: bool,
    reads_table: bool,
    /// The block of each set of values, by its address.
    environments: FxHashMap<usize, u32>,
    /// The object that was last copied to a uniform block, its size, and the block.
    last_object: Option<(u32, usize, u32)>,
}

impl Placer<'_> {
    fn calls<'a>(&mut self, batches: &'a [Batch]) -> Vec<Call<'a>> {
        let mut calls: Vec<Call<'a>> = Vec::with_capacity(batches.len());
        for Batch { state, content } in batches {
            let environment = self.environment(state);
            let mut call = |vertices, elements: Range<usize>, object| {
                if !elements.is_empty() {
                    calls.push(Call { state, vertices, elements, uniforms: [environment, object] });
                }
            };
            let (shader, size) = (&state.pipeline.shader, state.pipeline.object_size);
            match content {
                Content::Stored(draw) => {
                    let elements = draw.elements.start as usize..draw.elements.end as usize;
                    call(Vertices::Stored(draw), elements, self.only_object(draw.object, size));
                }
                Content::Stream(stream) => {
                    let merges = stream.mixed || self.merges_objects && gains_from_one_call(stream, &state.pipeline);
                    self.reads_table |= merges || shader.raster.is_expanded();
                    let record_size = shader.raster.record_size().unwrap_or(1);
                    let first = self.data.words_for(shader).append(record_size, &stream.elements);
                    let (vertices, end) = (Vertices::Streamed { many_objects: merges }, stream.elements.len());
                    if merges {
                        call(vertices, first..first + end, 0);
                        continue;
                    }
                    for (index, &(object, start)) in stream.objects.iter().enumerate() {
                        let end = stream.objects.get(index + 1).map_or(end, |next| next.1 as usize);
                        call(vertices, first + start as usize..first + end, self.only_object(object, size));
                    }
                }
            }
        }
        calls
    }

    #[inline]
    fn environment(&mut self, state: &DrawState) -> u32 {
        let block = || 4 * self.uniforms.append(ALIGNMENT, &state.values.environment) as u32;
        *self.environments.entry(address(&state.values)).or_insert_with(block)
    }

    fn job(&mut self, job: &Job) -> [u32; 3] {
        let values = 4 * self.uniforms.append(ALIGNMENT, &job.values) as u32;
        let Work::Stage { state, object, .. } = &job.work else { return [0, 0, values] };
        [self.environment(state), self.only_object(*object, state.pipeline.object_size), values]
    }

    fn only_object(&mut self, object: u32, size: usize) -> u32 {
        match self.last_object {
            _ if size == 0 => 0,
            Some((last, last_size, block)) if (last, last_size) == (object, size) => block,
            _ => {
                let values = &self.data.table[4 * object as usize..][..4 * size];
                let block = 4 * self.uniforms.append(ALIGNMENT, values) as u32;
                self.last_object = Some((object, size, block));
                block
            }
        }
    }
}

/// Whether one call that looks up each vertex's object beats a call for each object. The look-up slows every vertex,
/// and every fragment that reads parameters, and it needs a pipeline of its own.
fn gains_from_one_call(stream: &Stream, pipeline: &Recipe) -> bool {
    const ELEMENTS_WORTH_A_CALL: usize = 256;
    const PIXELS_WORTH_A_CALL: u64 = 4096;
    /// WebGPU promises 16 attributes, and the object's place takes one.
    const MOST_ATTRIBUTES: u32 = 15;
    /// It promises 16 textures too, for the table, an image, copies of destinations and the samplers.
    const MOST_SAMPLERS: usize = 6;
    let (objects, shader) = (stream.objects.len(), &pipeline.shader);
    let tables = || shader.samplers.iter().flatten().map(|it| it.steps.table_count()).sum::<usize>();
    objects > FEW_OBJECTS
        && stream.elements.len() < objects * ELEMENTS_WORTH_A_CALL
        && (!shader.fragments_read_object() || stream.draw_area < PIXELS_WORTH_A_CALL)
        && pipeline.inputs.count_ones() <= MOST_ATTRIBUTES
        && (!shader.fragments_read_object() || shader.samplers.len() + tables() <= MOST_SAMPLERS)
}
