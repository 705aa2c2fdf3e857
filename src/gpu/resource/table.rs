//! Tables: lists of `vec4`s that shaders index freely, for objects and for what points and lines are made from.
//!
//! They are textures. A software device reads those several times as fast as a storage buffer, and others as fast.

use std::sync::OnceLock;

use crate::gpu::execute::encode::rows;
use crate::gpu::{DeviceError, Gpu};

/// The entries in a row, as `shaders/common.wgsl` has it.
const ROW: usize = 4096;

pub(in crate::gpu) struct Table {
    view: wgpu::TextureView,
    /// By whether the fragment stage reads it too.
    groups: [OnceLock<wgpu::BindGroup>; 2],
}

impl Table {
    /// A table with room for at least this many words.
    pub fn new(gpu: &Gpu, words: usize) -> Result<Self, DeviceError> {
        gpu.check_geometry_size(4 * words)?;
        let entries = words.div_ceil(4).max(1);
        let (width, height) = (entries.min(ROW) as u32, entries.div_ceil(ROW) as u32);
        let descriptor = wgpu::TextureDescriptor {
            label: None,
            size: wgpu::Extent3d { width, height, depth_or_array_layers: 1 },
            mip_level_count: 1,
            sample_count: 1,
            dimension: wgpu::TextureDimension::D2,
            format: wgpu::TextureFormat::Rgba32Uint,
            usage: wgpu::TextureUsages::COPY_DST | wgpu::TextureUsages::TEXTURE_BINDING,
            view_formats: &[],
            texture_binding_view_dimension: None,
        };
        let view = gpu.attempt(|device| device.create_texture(&descriptor).create_view(&Default::default()))?;
        Ok(Self { view, groups: Default::default() })
    }

    /// In words.
    pub fn capacity(&self) -> usize {
        4 * self.view.texture().width() as usize * self.view.texture().height() as usize
    }

    /// The most bytes that a table can hold on this device.
    pub fn limit(gpu: &Gpu) -> usize {
        16 * ROW * gpu.info().limits.texture_size as usize
    }

    /// Replaces its start by so many words, a whole number of entries, from `start` in a buffer.
    pub fn fill(&self, encoder: &mut wgpu::CommandEncoder, buffer: &wgpu::Buffer, start: usize, words: usize) {
        let (whole_rows, rest) = (words / 4 / ROW, words / 4 % ROW);
        for (y, width, height) in [(0, ROW, whole_rows), (whole_rows, rest, 1)] {
            if width * height > 0 {
                let source = wgpu::TexelCopyBufferInfo { buffer, layout: rows(start + 16 * ROW * y, 16 * ROW as u32) };
                let origin = wgpu::Origin3d { x: 0, y: y as u32, z: 0 };
                let target = wgpu::TexelCopyTextureInfo { origin, ..self.view.texture().as_image_copy() };
                let size = wgpu::Extent3d { width: width as u32, height: height as u32, depth_or_array_layers: 1 };
                encoder.copy_buffer_to_texture(source, target, size);
            }
        }
    }

    /// Group 2.
    pub fn group(&self, gpu: &Gpu, for_fragments: bool) -> &wgpu::BindGroup {
        let variant = usize::from(for_fragments);
        let bind = || gpu.bind(&gpu.0.common.table[variant], [wgpu::BindingResource::TextureView(&self.view)]);
        self.groups[variant].get_or_init(bind)
    }
}
