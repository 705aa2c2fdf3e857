//! The buffers that a submit's data goes to, and the bind groups of its draws.
//!
//! Group 0 has the environment and the only object, group 1 the textures, and group 2 a table.

use std::num::NonZeroU64;
use std::sync::{Arc, OnceLock};

use rustc_hash::FxHashMap;
use wgpu::{BufferUsages as Usages, ShaderStages as Stages};

use crate::gpu::execute::layout::FrameData;
use crate::gpu::pipeline::TextureLayout;
use crate::gpu::resource::cache::Cache;
use crate::gpu::resource::image::ViewKey;
use crate::gpu::resource::sampling::{SamplerState, create_sampler};
use crate::gpu::resource::table::Table;
use crate::gpu::{DeviceError, Gpu, Sampled, Setup};
use crate::shader::binding;

/// How many quads the shared index buffer holds.
pub(in crate::gpu) const QUADS: usize = 8192;
/// The largest uniform binding that WebGPU promises.
const LARGEST_OBJECT: usize = 64 << 10;

/// What all recorders of a device have in common.
pub(in crate::gpu) struct Common {
    pub uniforms: wgpu::BindGroupLayout,
    /// By whether the fragment stage reads it too, which takes one of that stage's textures.
    pub table: [wgpu::BindGroupLayout; 2],
    quad_indices: OnceLock<wgpu::Buffer>,
}

impl Common {
    pub fn new(device: &wgpu::Device) -> Self {
        let entry = |binding, visibility, ty| wgpu::BindGroupLayoutEntry { binding, visibility, ty, count: None };
        let layout =
            |entries: &[_]| device.create_bind_group_layout(&wgpu::BindGroupLayoutDescriptor { label: None, entries });
        let block = wgpu::BindingType::Buffer {
            ty: wgpu::BufferBindingType::Uniform,
            has_dynamic_offset: true,
            min_binding_size: None,
        };
        let table = wgpu::BindingType::Texture {
            sample_type: wgpu::TextureSampleType::Uint,
            view_dimension: wgpu::TextureViewDimension::D2,
            multisampled: false,
        };
        Self {
            uniforms: layout(&[0, 1].map(|binding| entry(binding, Stages::VERTEX_FRAGMENT, block))),
            table: [Stages::VERTEX, Stages::VERTEX_FRAGMENT].map(|stages| layout(&[entry(0, stages, table)])),
            quad_indices: OnceLock::new(),
        }
    }
}

impl Gpu {
    /// Two triangles for every four vertices.
    pub(in crate::gpu) fn quad_indices(&self) -> &wgpu::Buffer {
        self.0.common.quad_indices.get_or_init(|| {
            let indices: Vec<u16> =
                (0..QUADS as u16).flat_map(|quad| [0, 1, 2, 2, 1, 3].map(|i| 4 * quad + i)).collect();
            self.buffer_with(bytemuck::cast_slice(&indices), Usages::INDEX)
        })
    }

    /// Unlike wgpu's `create_buffer_init`, this does not panic when memory is short or the device is lost.
    pub(in crate::gpu) fn buffer_with(&self, contents: &[u8], usage: Usages) -> wgpu::Buffer {
        let (size, usage) = (contents.len() as u64, usage | Usages::COPY_DST);
        let buffer = self.0.device.create_buffer(&wgpu::BufferDescriptor {
            label: None,
            size,
            usage,
            mapped_at_creation: false,
        });
        self.0.queue.write_buffer(&buffer, 0, contents);
        buffer
    }

    /// A bind group with these resources at bindings 0, 1, and so on.
    pub(in crate::gpu) fn bind<const N: usize>(
        &self,
        layout: &wgpu::BindGroupLayout,
        resources: [wgpu::BindingResource<'_>; N],
    ) -> wgpu::BindGroup {
        let entries: Vec<_> =
            (0..).zip(resources).map(|(binding, resource)| wgpu::BindGroupEntry { binding, resource }).collect();
        self.0.device.create_bind_group(&wgpu::BindGroupDescriptor { label: None, layout, entries: &entries })
    }

    pub(in crate::gpu) fn create_buffer(&self, bytes: usize, usage: Usages) -> Result<wgpu::Buffer, DeviceError> {
        let descriptor = wgpu::BufferDescriptor { label: None, size: bytes as u64, usage, mapped_at_creation: false };
        self.attempt(|device| device.create_buffer(&descriptor))
    }
}

/// A buffer that each submit fills from its start. The queue orders that after the previous submit's reads.
#[derive(Default)]
struct FrameBuffer(Option<wgpu::Buffer>);

impl FrameBuffer {
    /// Returns the buffer, which has `spare` bytes after the data, and whether it is a new one.
    fn fill(
        &mut self,
        gpu: &Gpu,
        data: &[u8],
        spare: usize,
        usage: Usages,
    ) -> Result<(wgpu::Buffer, bool), DeviceError> {
        let needed = data.len() + spare;
        let kept = self.0.take().filter(|buffer| buffer.size() >= needed as u64);
        let is_new = kept.is_none();
        let buffer = kept.map_or_else(
            || {
                gpu.check_geometry_size(needed)?;
                gpu.create_buffer(
                    needed.next_power_of_two().clamp(64 << 10, gpu.geometry_limit()),
                    usage | Usages::COPY_DST,
                )
            },
            Ok,
        )?;
        if !data.is_empty() {
            gpu.0.queue.write_buffer(&buffer, 0, data);
        }
        Ok((self.0.insert(buffer).clone(), is_new))
    }
}

/// The buffers that hold one submit's [`FrameData`].
pub(in crate::gpu) struct Buffers {
    pub geometry: wgpu::Buffer,
    pub uniforms: wgpu::Buffer,
    pub table: Option<Arc<Table>>,
    pub staged: Option<wgpu::Buffer>,
}

/// Names images by number, so that the cache does not keep them alive.
type TexturesKey = (u64, Vec<(u64, ViewKey, Option<SamplerState>)>);

#[derive(Default)]
pub(in crate::gpu) struct Bindings {
    geometry: FrameBuffer,
    uniforms: FrameBuffer,
    staged: FrameBuffer,
    table: Option<Arc<Table>>,
    /// By the sizes of the environment's and the object's bindings.
    uniform_groups: FxHashMap<[usize; 2], wgpu::BindGroup>,
    texture_groups: Cache<TexturesKey, wgpu::BindGroup>,
    samplers: Cache<SamplerState, wgpu::Sampler>,
}

impl Bindings {
    pub fn upload(&mut self, gpu: &Gpu, data: &mut FrameData) -> Result<Buffers, DeviceError> {
        let (geometry, _) =
            self.geometry.fill(gpu, bytemuck::cast_slice(&data.geometry), 0, Usages::VERTEX | Usages::INDEX)?;
        // A binding has one size for all offsets, so the last block needs room after it.
        let (uniforms, is_new) =
            self.uniforms.fill(gpu, bytemuck::cast_slice(&data.uniforms), LARGEST_OBJECT, Usages::UNIFORM)?;
        if is_new {
            self.uniform_groups.clear();
        }
        if data.reads_table {
            let (words, most) = (data.table.len(), gpu.geometry_limit() / 4);
            let kept = self.table.take().filter(|table| table.capacity() >= words);
            let table =
                kept.map_or_else(|| Table::new(gpu, words.next_power_of_two().min(most).max(words)).map(Arc::new), Ok)?;
            self.table.insert(table).fill(gpu, &mut data.table);
        }
        let staged = (!data.staged.is_empty()).then(|| self.staged.fill(gpu, &data.staged, 0, Usages::COPY_SRC));
        Ok(Buffers {
            geometry,
            uniforms,
            table: self.table.clone(),
            staged: staged.transpose()?.map(|(buffer, _)| buffer),
        })
    }

    /// Group 0. Its bindings are kept small, because software devices copy them for each draw.
    pub fn uniforms(&mut self, gpu: &Gpu, buffers: &Buffers, setup: &Setup) -> wgpu::BindGroup {
        let sizes = [size_of_val(&*setup.environment), 16 * (setup.pipeline.shader.object_size() + 1)];
        let sizes = sizes.map(|bytes| bytes.next_power_of_two().clamp(512, LARGEST_OBJECT));
        let block = |bytes: usize| {
            let size = NonZeroU64::new(bytes as u64);
            wgpu::BindingResource::Buffer(wgpu::BufferBinding { buffer: &buffers.uniforms, offset: 0, size })
        };
        let create = || gpu.bind(&gpu.0.common.uniforms, sizes.map(block));
        self.uniform_groups.entry(sizes).or_insert_with(create).clone()
    }

    /// Group 1. `copies` has one entry for each colour attachment if the draw reads any.
    pub fn textures(
        &mut self,
        gpu: &Gpu,
        layout: &TextureLayout,
        setup: &Setup,
        copies: &[Sampled],
    ) -> wgpu::BindGroup {
        const GROUPS_KEPT: usize = 2048;
        const SAMPLERS_KEPT: usize = 256;
        let image = setup.image.iter().map(|image| (binding::IMAGE, image));
        let destinations = setup.pipeline.shader.epilogue.destinations();
        let destinations = destinations.map(|index| (binding::DESTINATIONS + index as u32, &copies[index]));
        let textures = (binding::SAMPLERS..).step_by(2).zip(&setup.textures);
        let textures = textures.filter_map(|(binding, texture)| Some((binding, texture.as_ref()?)));
        let bound: Vec<(u32, &Sampled)> = image.chain(destinations).chain(textures).collect();

        let key = (layout.id, bound.iter().map(|(_, it)| (it.image.id(), it.view, it.sampler)).collect());
        self.texture_groups.get_or_make(&key, GROUPS_KEPT, || {
            let device = &gpu.0.device;
            let mut sampler =
                |state| self.samplers.get_or_make(&state, SAMPLERS_KEPT, || create_sampler(device, state));
            let parts: Vec<_> =
                bound.iter().map(|&(at, it)| (at, it.image.view(it.view), it.sampler.map(&mut sampler))).collect();
            let mut entries = Vec::new();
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
