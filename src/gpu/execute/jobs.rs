//! Encodes compute jobs, and the reading of the device's clock.

use std::num::NonZeroU64;
use std::sync::OnceLock;

use super::calls::{FeedId, block_at};
use super::encode::Encoding;
use super::layout::jobs_of;
use crate::gpu::pipeline::Built;
use crate::gpu::record::job::Work;
use crate::gpu::record::stored::Slice;
use crate::gpu::{Buffer, DeviceError, Gpu, Statistics};
use crate::shader::MAX_STREAMS;
use crate::shader::text::wgsl;

/// No job has more values.
const VALUE_BYTES: u64 = 512;

/// What a device makes when it first runs a job.
#[derive(Default)]
pub(in crate::gpu) struct Fixtures {
    /// By the number of buffers that a stage reads.
    layouts: [OnceLock<wgpu::BindGroupLayout>; MAX_STREAMS + 2],
    gathering: OnceLock<wgpu::ComputePipeline>,
    capturing: OnceLock<wgpu::ComputePipeline>,
    /// They stand for the meters that nothing reads.
    idle_meters: [OnceLock<Result<Buffer, DeviceError>>; 3],
    clock: OnceLock<wgpu::QuerySet>,
}

impl Gpu {
    /// Of a stage's group 2: from binding 1, the job's values, scratch memory, and the buffers that it reads.
    pub(in crate::gpu) fn job_layout(&self, buffers: usize) -> &wgpu::BindGroupLayout {
        use wgpu::BufferBindingType::{Storage, Uniform};
        self.0.jobs.layouts[buffers].get_or_init(|| {
            let types = [Uniform, Storage { read_only: false }].into_iter();
            let types = types.chain(std::iter::repeat_n(Storage { read_only: true }, buffers));
            let entry = |(binding, ty)| {
                let ty = wgpu::BindingType::Buffer { ty, has_dynamic_offset: false, min_binding_size: None };
                wgpu::BindGroupLayoutEntry { binding, visibility: wgpu::ShaderStages::COMPUTE, ty, count: None }
            };
            let entries: Vec<_> = (1..).zip(types).map(entry).collect();
            self.0.device.create_bind_group_layout(&wgpu::BindGroupLayoutDescriptor { label: None, entries: &entries })
        })
    }

    fn fixed_job(&self, text: &str) -> wgpu::ComputePipeline {
        self.0.device.create_compute_pipeline(&wgpu::ComputePipelineDescriptor {
            label: None,
            layout: None,
            module: &self.wgsl(text.to_owned()),
            entry_point: None,
            compilation_options: Default::default(),
            cache: None,
        })
    }
}

impl Encoding<'_> {
    /// The jobs of a step, in one compute pass.
    pub(super) fn encode_jobs(
        &mut self,
        encoder: &mut wgpu::CommandEncoder,
        step: usize,
        statistics: &mut Statistics,
    ) -> Result<(), DeviceError> {
        let (gpu, frame, layout, fixtures) = (self.gpu, self.frame, self.layout, &self.gpu.0.jobs);
        let mut pass = encoder.begin_compute_pass(&Default::default());
        for (index, job) in jobs_of(&frame.steps[step]).iter().enumerate() {
            let [environment, object, values] = layout.jobs[&step][index];
            let group = match &job.work {
                Work::Stage { state, feed, slices, .. } => {
                    // What follows would take whatever scratch memory holds for vertices.
                    let built = self.pipeline(state, FeedId::Stored(*feed), statistics).wait();
                    let Some((built, Built::Compute(pipeline))) = built.as_ref().map(|it| (it, &it.pipeline)) else {
                        drop(pass);
                        self.buffers.scratch.iter().for_each(|scratch| encoder.clear_buffer(&scratch.buffer, 0, None));
                        return Ok(());
                    };
                    pass.set_pipeline(pipeline);
                    let sizes = self.bindings.uniform_sizes(state);
                    pass.set_bind_group(0, self.bindings.uniforms(gpu, &self.buffers, sizes), &[environment, object]);
                    if let Some(textures) = &built.textures {
                        pass.set_bind_group(1, &self.bindings.textures(gpu, textures, state, &[]), &[]);
                    }
                    let slices = &frame.data.stored.slices[slices.start as usize..slices.end as usize];
                    let group = self.job_group(
                        gpu.job_layout(slices.len()),
                        1,
                        values,
                        slices.iter().map(|it| self.window(it)),
                    );
                    (2, group)
                }
                Work::Gather(meters) => {
                    let pipeline = fixtures.gathering.get_or_init(|| gpu.fixed_job(wgsl!("gather.wgsl")));
                    pass.set_pipeline(pipeline);
                    let mut bound = Vec::new();
                    for (meter, idle) in meters.iter().zip(&fixtures.idle_meters) {
                        let idle = || idle.get_or_init(|| gpu.allocate_meter()).as_ref().map_err(Clone::clone);
                        bound.push(meter.as_ref().map_or_else(idle, Ok)?.block().buffer.as_entire_buffer_binding());
                    }
                    (0, self.job_group(&pipeline.get_bind_group_layout(0), 0, values, bound.into_iter()))
                }
                Work::Capture(target) => {
                    let pipeline = fixtures.capturing.get_or_init(|| gpu.fixed_job(wgsl!("capture.wgsl")));
                    pass.set_pipeline(pipeline);
                    (
                        0,
                        self.job_group(
                            &pipeline.get_bind_group_layout(0),
                            0,
                            values,
                            [self.window(target)].into_iter(),
                        ),
                    )
                }
            };
            pass.set_bind_group(group.0, &group.1, &[]);
            pass.dispatch_workgroups(job.workgroups, 1, 1);
        }
        Ok(())
    }

    fn window(&self, slice: &Slice) -> wgpu::BufferBinding<'_> {
        let block = block_at(self.frame, &self.buffers, slice.block);
        let window = block.window(self.gpu, if slice.block.is_some() { slice.start as usize } else { 0 });
        wgpu::BufferBinding {
            buffer: &block.buffer,
            offset: window.start as u64,
            size: NonZeroU64::new(window.len() as u64),
        }
    }

    /// From the binding `first` on: the values at this offset, scratch memory, and the rest.
    fn job_group<'a>(
        &'a self,
        layout: &wgpu::BindGroupLayout,
        first: u32,
        values: u32,
        rest: impl Iterator<Item = wgpu::BufferBinding<'a>>,
    ) -> wgpu::BindGroup {
        let values = wgpu::BufferBinding {
            buffer: &self.buffers.uniforms,
            offset: values.into(),
            size: NonZeroU64::new(VALUE_BYTES),
        };
        let scratch = self.buffers.scratch.iter().map(|scratch| scratch.buffer.as_entire_buffer_binding());
        let entry =
            |(binding, buffer)| wgpu::BindGroupEntry { binding, resource: wgpu::BindingResource::Buffer(buffer) };
        let entries: Vec<_> = (first..).zip([values].into_iter().chain(scratch).chain(rest)).map(entry).collect();
        self.gpu.0.device.create_bind_group(&wgpu::BindGroupDescriptor { label: None, layout, entries: &entries })
    }
}

/// WebGPU reads the clock only at the ends of passes, so this is an empty one.
pub(super) fn encode_time(gpu: &Gpu, encoder: &mut wgpu::CommandEncoder, target: &Buffer, offset: usize) {
    let descriptor = wgpu::QuerySetDescriptor { label: None, ty: wgpu::QueryType::Timestamp, count: 1 };
    let query_set = gpu.0.jobs.clock.get_or_init(|| gpu.0.device.create_query_set(&descriptor));
    let writes = wgpu::ComputePassTimestampWrites {
        query_set,
        beginning_of_pass_write_index: None,
        end_of_pass_write_index: Some(0),
    };
    encoder.begin_compute_pass(&wgpu::ComputePassDescriptor { label: None, timestamp_writes: Some(writes) });
    encoder.resolve_query_set(query_set, 0..1, &target.block().buffer, offset as u64);
}
