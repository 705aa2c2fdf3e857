//! The layouts and buffers that all draws of a device have in common.

use std::sync::OnceLock;

use wgpu::{BufferUsages as Usages, ShaderStages as Stages};

use crate::gpu::Gpu;
use crate::shader::MAX_PULLED_STREAMS;

/// How many quads the shared index buffer holds.
pub(in crate::gpu) const QUADS: usize = 8192;

pub(in crate::gpu) struct Common {
    pub uniforms: wgpu::BindGroupLayout,
    /// By whether the fragment stage reads it too, which takes one of that stage's textures.
    pub table: [wgpu::BindGroupLayout; 2],
    /// By the number of streams.
    pulled: [OnceLock<wgpu::BindGroupLayout>; MAX_PULLED_STREAMS + 1],
    atomics: OnceLock<wgpu::BindGroupLayout>,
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
            uniforms: layout(&[0, 1].map(|binding| entry(binding, Stages::VERTEX_FRAGMENT | Stages::COMPUTE, block))),
            table: [Stages::VERTEX, Stages::VERTEX_FRAGMENT].map(|stages| layout(&[entry(0, stages, table)])),
            pulled: Default::default(),
            atomics: OnceLock::new(),
            quad_indices: OnceLock::new(),
        }
    }
}

impl Gpu {
    /// Of group 2 where a stage fetches stored vertices itself: from binding 1, the records and then each stream.
    pub(in crate::gpu) fn pulled_layout(&self, streams: usize) -> &wgpu::BindGroupLayout {
        self.0.common.pulled[streams].get_or_init(|| {
            let ty = wgpu::BufferBindingType::Storage { read_only: true };
            let ty = wgpu::BindingType::Buffer { ty, has_dynamic_offset: false, min_binding_size: None };
            let entry = |binding| wgpu::BindGroupLayoutEntry { binding, visibility: Stages::VERTEX, ty, count: None };
            let entries: Vec<_> = (1..).take(1 + streams).map(entry).collect();
            self.0.device.create_bind_group_layout(&wgpu::BindGroupLayoutDescriptor { label: None, entries: &entries })
        })
    }

    /// Of group 3.
    pub(in crate::gpu) fn atomics_layout(&self) -> &wgpu::BindGroupLayout {
        self.0.common.atomics.get_or_init(|| {
            let ty = wgpu::BufferBindingType::Storage { read_only: false };
            let ty = wgpu::BindingType::Buffer { ty, has_dynamic_offset: false, min_binding_size: None };
            let entries = &[wgpu::BindGroupLayoutEntry { binding: 0, visibility: Stages::FRAGMENT, ty, count: None }];
            self.0.device.create_bind_group_layout(&wgpu::BindGroupLayoutDescriptor { label: None, entries })
        })
    }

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
}
