//! The buffers that a frame's data goes to, and the bind groups of its draws.
//!
//! Group 0 has the environment and the only object, group 1 the textures and uniform blocks, and group 2 a table or stored vertices.
//! Group 3 has the words that atomics work on.

use std::num::NonZeroU64;
use std::sync::Arc;

use arrayvec::ArrayVec;
use rustc_hash::FxHashMap;
use wgpu::BufferUsages as Usages;

use crate::gpu::device::next_id;
use crate::gpu::emulate::flips::Words;
use crate::gpu::pipeline::TextureLayout;
use crate::gpu::record::frame::FrameData;
use crate::gpu::resource::buffer::{Block, LONGEST_STRIDE};
use crate::gpu::resource::cache::Cache;
use crate::gpu::resource::image::ViewKey;
use crate::gpu::resource::sampling::{SamplerState, create_sampler};
use crate::gpu::resource::table::Table;
use crate::gpu::{BufferRange, DeviceError, DrawState, Gpu, Sampled};
use crate::shader::{MAX_PULLED_STREAMS, binding};

/// The largest uniform binding that WebGPU promises.
const LARGEST_OBJECT: usize = 64 << 10;

/// The buffers that hold a frame's [`FrameData`].
pub(super) struct Buffers {
    pub geometry: Block,
    pub uniforms: wgpu::Buffer,
    /// Only if some step needs it.
    pub scratch: Option<Block>,
    /// Only if some call reads it.
    pub table: Option<Arc<Table>>,
}

/// Names images and blocks by number, so that the cache does not keep them alive.
type TexturesKey = (u64, Vec<(u64, ViewKey, Option<SamplerState>)>, Vec<(u64, std::ops::Range<usize>)>);

#[derive(Default)]
pub(super) struct Bindings {
    geometry: Option<Block>,
    uniforms: Option<Block>,
    scratch: Option<Block>,
    table: Option<Arc<Table>>,
    /// By the sizes of the environment's and the object's bindings.
    uniform_groups: FxHashMap<[usize; 2], wgpu::BindGroup>,
    texture_groups: Cache<TexturesKey, wgpu::BindGroup>,
    /// By the number of each block, and the start of what is bound of it.
    pulled_groups: Cache<ArrayVec<(u64, usize), { MAX_PULLED_STREAMS + 1 }>, wgpu::BindGroup>,
    samplers: Cache<SamplerState, wgpu::Sampler>,
    pub words: Words,
}

/// The block that is kept, or a larger one in its place.
fn with_room(gpu: &Gpu, kept: &mut Option<Block>, bytes: usize, usage: Usages) -> Result<Block, DeviceError> {
    if let Some(block) = kept.as_ref().filter(|block| block.buffer.size() >= bytes as u64) {
        return Ok(block.clone());
    }
    gpu.check_geometry_size(bytes)?;
    let size = (bytes + bytes / 2).next_multiple_of(64 << 10).clamp(64 << 10, gpu.geometry_limit());
    let block = Block { id: next_id(), buffer: gpu.create_buffer(size, usage | Usages::COPY_DST)? };
    // Cached bind groups may still name the old one, and must not keep its memory.
    kept.replace(block.clone()).iter().for_each(|old| old.buffer.destroy());
    Ok(block)
}

impl Bindings {
    pub fn buffers_for(
        &mut self,
        gpu: &Gpu,
        data: &FrameData,
        uniform_bytes: usize,
        reads_table: bool,
    ) -> Result<Buffers, DeviceError> {
        let usage = Usages::VERTEX | Usages::INDEX | Usages::STORAGE;
        let geometry = with_room(gpu, &mut self.geometry, 4 * data.geometry.len() + LONGEST_STRIDE, usage)?;
        let before = self.uniforms.as_ref().map(|block| block.id);
        // A binding has one size for all offsets, so the last block needs room after it.
        let uniforms = with_room(gpu, &mut self.uniforms, uniform_bytes + LARGEST_OBJECT, Usages::UNIFORM)?;
        if before != Some(uniforms.id) {
            self.uniform_groups.clear();
        }
        let words = data.table.len();
        if reads_table && self.table.as_ref().is_none_or(|table| table.capacity() < words) {
            let room = (words + words / 2).min(gpu.geometry_limit() / 4).max(words);
            self.table = Some(Arc::new(Table::new(gpu, room)?));
        }
        let usage = Usages::STORAGE | Usages::INDIRECT | Usages::COPY_SRC;
        let scratch = (data.scratch > 0).then(|| with_room(gpu, &mut self.scratch, 16 * data.scratch as usize, usage));
        Ok(Buffers {
            geometry,
            uniforms: uniforms.buffer,
            scratch: scratch.transpose()?,
            table: self.table.clone().filter(|_| reads_table),
        })
    }

    /// Of the two bindings of group 0. They are kept small, because some drivers copy them for each draw.
    #[inline]
    pub fn uniform_sizes(&self, state: &DrawState) -> [usize; 2] {
        let sizes = [size_of_val(&*state.values.environment), 16 * (state.pipeline.object_size + 1)];
        sizes.map(|bytes| bytes.next_power_of_two().clamp(512, LARGEST_OBJECT))
    }

    /// Group 0.
    pub fn uniforms(&mut self, gpu: &Gpu, buffers: &Buffers, sizes: [usize; 2]) -> &wgpu::BindGroup {
        let block = |bytes: usize| {
            let size = NonZeroU64::new(bytes as u64);
            wgpu::BindingResource::Buffer(wgpu::BufferBinding { buffer: &buffers.uniforms, offset: 0, size })
        };
        self.uniform_groups.entry(sizes).or_insert_with(|| gpu.bind(&gpu.0.common.uniforms, sizes.map(block)))
    }

    /// Group 2 for stored points and lines: the block of their records and those of their streams, each with the
    /// first byte that is read.
    pub fn pulled<'a>(
        &mut self,
        gpu: &Gpu,
        blocks: impl Iterator<Item = (&'a Block, usize)> + Clone,
    ) -> wgpu::BindGroup {
        const GROUPS_KEPT: usize = 256;
        let windows = blocks.map(|(block, start)| (block, block.window(gpu, start)));
        let key: ArrayVec<_, _> = windows.clone().map(|(block, window)| (block.id, window.start)).collect();
        self.pulled_groups.get_or_make(&key, GROUPS_KEPT, || {
            let entry = |(binding, (block, window)): (u32, (&'a Block, std::ops::Range<usize>))| {
                let (buffer, offset, size) = (&block.buffer, window.start as u64, NonZeroU64::new(window.len() as u64));
                let resource = wgpu::BindingResource::Buffer(wgpu::BufferBinding { buffer, offset, size });
                wgpu::BindGroupEntry { binding, resource }
            };
            let (layout, entries) =
                (gpu.pulled_layout(key.len() - 1), &(1..).zip(windows).map(entry).collect::<Vec<_>>());
            gpu.0.device.create_bind_group(&wgpu::BindGroupDescriptor { label: None, layout, entries })
        })
    }

    /// Group 1. `copies` has one entry for each colour attachment if the draw reads any.
    pub fn textures(
        &mut self,
        gpu: &Gpu,
        layout: &TextureLayout,
        state: &DrawState,
        copies: &[Sampled],
    ) -> wgpu::BindGroup {
        const GROUPS_KEPT: usize = 4096;
        const SAMPLERS_KEPT: usize = 256;
        let image = state.textures.image.iter().map(|image| (binding::IMAGE, image));
        let destinations = state.pipeline.shader.epilogue.destinations();
        let destinations = destinations.map(|index| (binding::DESTINATIONS + index as u32, &copies[index]));
        let textures = (binding::SAMPLERS..).step_by(2).zip(&state.textures.samplers);
        let textures = textures.filter_map(|(binding, texture)| Some((binding, texture.as_ref()?)));
        let tables = textures.clone().filter_map(|(at, texture)| Some((at, texture.tables.as_deref()?)));
        let tables = tables.flat_map(|(at, pair)| (at + binding::TO_TABLES..).zip(pair));
        let tables = tables.filter_map(|(binding, table)| Some((binding, table.as_ref()?)));
        let bound: Vec<(u32, &Sampled)> = image.chain(destinations).chain(textures).chain(tables).collect();

        let buffers = state.textures.texel_buffers.iter().map(|(index, range)| (binding::SAMPLERS + 2 * index, range));
        let buffers = buffers.chain((binding::BLOCKS..).zip(&state.textures.uniform_blocks));
        let buffers = buffers.map(|(binding, BufferRange { buffer, bytes })| {
            (binding, buffer.block(), buffer.in_block(bytes.start..bytes.end.next_multiple_of(4)))
        });

        let views = bound.iter().map(|(_, it)| (it.image.id(), it.view, it.sampler)).collect();
        let key = (layout.id, views, buffers.clone().map(|(_, block, bytes)| (block.id, bytes)).collect());
        self.texture_groups.get_or_make(&key, GROUPS_KEPT, || {
            let device = &gpu.0.device;
            let mut sampler =
                |state| self.samplers.get_or_make(&state, SAMPLERS_KEPT, || create_sampler(device, state));
            let parts: Vec<_> =
                bound.iter().map(|&(at, it)| (at, it.image.view(it.view), it.sampler.map(&mut sampler))).collect();
            let mut entries = Vec::from_iter(buffers.map(|(binding, block, bytes)| {
                let (buffer, offset, size) = (&block.buffer, bytes.start as u64, NonZeroU64::new(bytes.len() as u64));
                let resource = wgpu::BindingResource::Buffer(wgpu::BufferBinding { buffer, offset, size });
                wgpu::BindGroupEntry { binding, resource }
            }));
            for (binding, view, sampler) in &parts {
                entries.push(wgpu::BindGroupEntry {
                    binding: *binding,
                    resource: wgpu::BindingResource::TextureView(view),
                });
                let sampler = sampler.as_ref().map(wgpu::BindingResource::Sampler);
                entries.extend(sampler.map(|resource| wgpu::BindGroupEntry { binding: binding + 1, resource }));
            }
            device.create_bind_group(&wgpu::BindGroupDescriptor {
                label: None,
                layout: &layout.layout,
                entries: &entries,
            })
        })
    }
}
