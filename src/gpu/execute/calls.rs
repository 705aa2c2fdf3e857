//! Encodes the draw calls of a pass. Each sets only what differs from the call before it.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::bindings::Buffers;
use super::encode::{Encoding, color};
use super::layout::{Call, Vertices, jobs_of};
use crate::gpu::pipeline::{Built, Pipeline, Slot};
use crate::gpu::record::frame::Frame;
use crate::gpu::record::job::Work;
use crate::gpu::record::state::{Dynamic, address};
use crate::gpu::record::stored::{Slice, StoredDraw};
use crate::gpu::resource::buffer::Block;
use crate::gpu::resource::common::QUADS;
use crate::gpu::{DeviceError, DrawState, Sampled, Statistics};
use crate::shader::{AtomicOp, Feed, STREAMS};

/// What a frame has looked up, by the addresses of its states' parts.
#[derive(Default)]
pub(super) struct Caller {
    pipelines: FxHashMap<(usize, FeedId), Arc<Slot>>,
    texture_groups: FxHashMap<(usize, u64), wgpu::BindGroup>,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum FeedId {
    Streamed { many_objects: bool },
    Stored(u32),
}

impl FeedId {
    fn of(call: &Call<'_>) -> Self {
        match call.vertices {
            Vertices::Streamed { many_objects } => Self::Streamed { many_objects },
            Vertices::Stored(draw) => Self::Stored(draw.feed),
        }
    }
}

/// What a pass has been told so far.
#[derive(Default)]
struct Bound {
    pipeline: Option<(usize, FeedId)>,
    textures: Option<(usize, u64)>,
    dynamic: Option<Dynamic>,
    uniforms: Option<([usize; 2], [u32; 2])>,
    /// The group of the table, by whether fragments read it; `None` for any other.
    table: Option<bool>,
    indices: Option<Indices>,
    streams: [Option<Slice>; STREAMS],
}

#[derive(Clone, Copy, PartialEq)]
enum Indices {
    Quads,
    /// See [`Slice::block`].
    Block(Option<u32>),
}

/// Stores `value`, and returns whether that changed anything.
#[inline]
fn changes<T: PartialEq + Copy>(bound: &mut Option<T>, value: T) -> bool {
    bound.replace(value) != Some(value)
}

impl Encoding<'_> {
    /// `copies` has one entry for each colour attachment if some draw reads any.
    pub(super) fn encode_calls(
        &mut self,
        render: &mut wgpu::RenderPass<'_>,
        calls: &[Call<'_>],
        copies: &[Sampled],
        statistics: &mut Statistics,
    ) -> Result<(), DeviceError> {
        let (mut bound, mut pipeline) = (Bound::default(), None);
        for call in calls {
            let id = FeedId::of(call);
            if changes(&mut bound.pipeline, (address(&call.state.pipeline), id)) {
                pipeline = self.pipeline(call.state, id, statistics).wait();
                if let Some(Built::Render(built)) = pipeline.as_ref().map(|it| &it.pipeline) {
                    render.set_pipeline(built);
                }
                match call.state.pipeline.atomic_op {
                    Some(AtomicOp::Count) => render.set_bind_group(3, &self.gpu.counts().group, &[]),
                    Some(AtomicOp::Flip | AtomicOp::TakeFlips) => {
                        render.set_bind_group(3, self.bindings.words.group(self.gpu, call.state.target.extent())?, &[]);
                    }
                    None => {}
                }
            }
            let Some(pipeline) = &pipeline else { continue };
            self.bind_textures(render, &mut bound, pipeline, call, copies);
            set_dynamic(render, &mut bound.dynamic, call.state.values.dynamic);
            let sizes = self.bindings.uniform_sizes(call.state);
            if changes(&mut bound.uniforms, (sizes, call.uniforms)) {
                render.set_bind_group(0, self.bindings.uniforms(self.gpu, &self.buffers, sizes), &call.uniforms);
            }
            match call.vertices {
                Vertices::Streamed { many_objects } => self.bind_streamed(render, &mut bound, call, many_objects),
                Vertices::Stored(draw) if call.state.pipeline.is_emitted => {
                    self.draw_emitted(render, &mut bound, call, draw);
                    statistics.draws += 1;
                    continue;
                }
                Vertices::Stored(draw) => self.bind_stored(render, &mut bound, call, draw),
            }
            statistics.draws += draw(render, call);
        }
        Ok(())
    }

    /// Asks for all of the frame's pipelines, so that those that are missing are built side by side.
    pub(super) fn request_pipelines(&mut self, statistics: &mut Statistics) {
        self.gpu.age_pipelines();
        let mut last = None;
        for call in self.layout.calls.iter().flatten() {
            if changes(&mut last, (address(&call.state.pipeline), FeedId::of(call))) {
                self.pipeline(call.state, FeedId::of(call), statistics);
            }
        }
        let frame = self.frame;
        for job in frame.steps.iter().flat_map(jobs_of) {
            if let Work::Stage { state, feed, .. } = &job.work {
                self.pipeline(state, FeedId::Stored(*feed), statistics);
            }
        }
    }

    pub(super) fn pipeline(&mut self, state: &DrawState, id: FeedId, statistics: &mut Statistics) -> &Slot {
        let look_up = || {
            let feed = match id {
                FeedId::Streamed { many_objects } => &Feed::Stream { many_objects },
                FeedId::Stored(feed) => &self.frame.data.stored.feeds[feed as usize],
            };
            self.gpu.request_pipeline(&state.pipeline, feed, &mut statistics.pipelines_built)
        };
        self.caller.pipelines.entry((address(&state.pipeline), id)).or_insert_with(look_up)
    }

    fn bind_textures(
        &mut self,
        render: &mut wgpu::RenderPass<'_>,
        bound: &mut Bound,
        pipeline: &Pipeline,
        call: &Call<'_>,
        copies: &[Sampled],
    ) {
        let Some(layout) = &pipeline.textures else { return };
        let key = (address(&call.state.textures), layout.id);
        if changes(&mut bound.textures, key) {
            let mut look_up = || self.bindings.textures(self.gpu, layout, call.state, copies);
            match call.state.pipeline.reads_destination {
                // The copies are those of this pass.
                true => render.set_bind_group(1, &look_up(), &[]),
                false => render.set_bind_group(1, &*self.caller.texture_groups.entry(key).or_insert_with(look_up), &[]),
            }
        }
    }

    fn bind_streamed(&self, render: &mut wgpu::RenderPass<'_>, bound: &mut Bound, call: &Call<'_>, many_objects: bool) {
        let shader = &call.state.pipeline.shader;
        if let Some((table, for_fragments)) = self.buffers.table.as_ref().zip(shader.table_use(many_objects))
            && changes(&mut bound.table, for_fragments)
        {
            render.set_bind_group(2, table.group(self.gpu, for_fragments), &[]);
        }
        if shader.raster.is_expanded() {
            return self.bind_indices(render, bound, Indices::Quads);
        }
        self.bind_indices(render, bound, Indices::Block(None));
        self.bind_stream(render, bound, 0, Slice { block: None, start: 0 });
    }

    /// Vertex buffer 0 has the constants, and the streams follow it.
    fn bind_stored(
        &mut self,
        render: &mut wgpu::RenderPass<'_>,
        bound: &mut Bound,
        call: &Call<'_>,
        draw: &StoredDraw,
    ) {
        let (stored, recipe) = (&self.frame.data.stored, &call.state.pipeline);
        let slices = &stored.slices[draw.streams.start as usize..draw.streams.end as usize];
        let pulls = recipe.shader.raster.is_expanded();
        if pulls || recipe.inputs & !stored.feeds[draw.feed as usize].held(&recipe.shader) != 0 {
            self.bind_stream(render, bound, 0, Slice { block: None, start: 4 * draw.constants });
        }
        if pulls {
            let block = |place| block_at(self.frame, &self.buffers, place);
            let (records, streams) =
                (block(draw.element_block), slices.iter().map(|it| (block(it.block), it.start as usize)));
            render.set_bind_group(2, &self.bindings.pulled(self.gpu, [(records, 0)].into_iter().chain(streams)), &[]);
            bound.table = None;
            return self.bind_indices(render, bound, Indices::Quads);
        }
        self.bind_indices(render, bound, Indices::Block(draw.element_block));
        for (slot, &slice) in (1..).zip(slices) {
            self.bind_stream(render, bound, slot, slice);
        }
    }

    fn draw_emitted(
        &mut self,
        render: &mut wgpu::RenderPass<'_>,
        bound: &mut Bound,
        call: &Call<'_>,
        draw: &StoredDraw,
    ) {
        self.bind_stream(render, bound, 0, Slice { block: None, start: 4 * draw.constants });
        let (Some(scratch), raster) = (&self.buffers.scratch, &call.state.pipeline.shader.raster) else { return };
        render.set_bind_group(2, &self.bindings.pulled(self.gpu, [(scratch, 0)].into_iter()), &[]);
        bound.table = None;
        let primitives = (call.elements.len() / raster.element_size()) as u32;
        match draw.arguments {
            Some(entry) => render.draw_indirect(&scratch.buffer, 16 * u64::from(entry)),
            None => render.draw(0..primitives * raster.vertices_per_emitted(), 0..1),
        }
    }

    fn bind_indices(&self, render: &mut wgpu::RenderPass<'_>, bound: &mut Bound, indices: Indices) {
        if changes(&mut bound.indices, indices) {
            let (buffer, format) = match indices {
                Indices::Quads => (self.gpu.quad_indices(), wgpu::IndexFormat::Uint16),
                Indices::Block(block) => {
                    (&block_at(self.frame, &self.buffers, block).buffer, wgpu::IndexFormat::Uint32)
                }
            };
            render.set_index_buffer(buffer.slice(..), format);
        }
    }

    fn bind_stream(&self, render: &mut wgpu::RenderPass<'_>, bound: &mut Bound, slot: usize, slice: Slice) {
        if changes(&mut bound.streams[slot], slice) {
            let buffer = &block_at(self.frame, &self.buffers, slice.block).buffer;
            render.set_vertex_buffer(slot as u32, buffer.slice(u64::from(slice.start)..));
        }
    }
}

pub(super) fn block_at<'a>(frame: &'a Frame, buffers: &'a Buffers, place: Option<u32>) -> &'a Block {
    place.map_or(&buffers.geometry, |place| &frame.data.stored.blocks[place as usize])
}

fn set_dynamic(render: &mut wgpu::RenderPass<'_>, bound: &mut Option<Dynamic>, new: Dynamic) {
    let old = bound.replace(new);
    let Dynamic {
        viewport,
        viewport_shift: shift,
        depth_range: [near, far],
        scissor,
        stencil_reference,
        blend_constant,
    } = new;
    if old.is_none_or(|old| (old.viewport, old.viewport_shift, old.depth_range) != (viewport, shift, [near, far])) {
        let [x, y, width, height] = [viewport.x, viewport.y, viewport.width, viewport.height].map(|it| it as f32);
        render.set_viewport(x + shift[0].0, y + shift[1].0, width, height, near.0, far.0);
    }
    if old.is_none_or(|old| old.scissor != scissor) {
        render.set_scissor_rect(scissor.x as u32, scissor.y as u32, scissor.width as u32, scissor.height as u32);
    }
    if old.is_none_or(|old| old.stencil_reference != stencil_reference) {
        render.set_stencil_reference(stencil_reference.into());
    }
    if old.is_none_or(|old| old.blend_constant != blend_constant) {
        render.set_blend_constant(color(blend_constant.map(|channel| channel.0)));
    }
}

/// Returns how many draws it took.
fn draw(render: &mut wgpu::RenderPass<'_>, call: &Call<'_>) -> u64 {
    let (start, end) = (call.elements.start, call.elements.end);
    let instances = if let Vertices::Stored(draw) = call.vertices { draw.instances } else { 1 };
    let Some(size) = call.state.pipeline.shader.raster.record_size() else {
        render.draw_indexed(start as u32..end as u32, 0, 0..instances);
        return 1;
    };
    let (start, end) = (start / size, end / size);
    // All of an instance comes before the next.
    let together = if end - start > QUADS { 1 } else { instances };
    for instance in (0..instances).step_by(together as usize) {
        for first in (start..end).step_by(QUADS) {
            render.draw_indexed(
                0..6 * (end - first).min(QUADS) as u32,
                4 * first as i32,
                instance..instance + together,
            );
        }
    }
    (end - start).div_ceil(QUADS) as u64 * u64::from(instances / together)
}
