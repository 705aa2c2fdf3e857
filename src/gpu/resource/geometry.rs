//! Meshes that stay on the device, and how large any mesh may be.

use std::ops::Range;
use std::sync::Arc;

use relicgl_compiler::slot::Mask;

use crate::gpu::resource::table::Table;
use crate::gpu::{DeviceError, Gpu};

/// Vertices and their elements, resident on the device.
#[derive(Clone)]
pub(crate) struct Geometry(pub(in crate::gpu) Arc<Resident>);

pub(in crate::gpu) struct Resident {
    pub store: Store,
    pub mask: Mask,
    /// In words.
    pub elements: Range<usize>,
}

pub(in crate::gpu) enum Store {
    Triangles(wgpu::Buffer),
    /// Points or lines.
    Quads(Table),
}

impl Gpu {
    /// Uploads vertices with the attributes of `mask`, and either indices of triangles or records of this many words.
    pub(crate) fn create_geometry(
        &self,
        mask: Mask,
        vertices: &[[f32; 4]],
        elements: &[u32],
        record_size: Option<usize>,
    ) -> Result<Geometry, DeviceError> {
        use wgpu::BufferUsages as Usages;
        let mut words: Vec<u32> = bytemuck::cast_slice(vertices).to_vec();
        let first = words.len().next_multiple_of(record_size.unwrap_or(1));
        words.resize(first, 0);
        words.extend_from_slice(elements);
        let elements = first..words.len();
        let store = if record_size.is_some() {
            let table = Table::new(self, words.len())?;
            table.fill(self, &mut words);
            Store::Quads(table)
        } else {
            self.check_geometry_size(size_of_val(&*words))?;
            let buffer = self.create_buffer(size_of_val(&*words), Usages::VERTEX | Usages::INDEX | Usages::COPY_DST)?;
            self.0.queue.write_buffer(&buffer, 0, bytemuck::cast_slice(&words));
            Store::Triangles(buffer)
        };
        Ok(Geometry(Arc::new(Resident { store, mask, elements })))
    }

    /// The most bytes of a buffer or a table.
    pub(in crate::gpu) fn geometry_limit(&self) -> usize {
        (self.0.limits.max_buffer_size.min(1 << 30) as usize).min(Table::limit(self)) & !255
    }

    pub(in crate::gpu) fn check_geometry_size(&self, bytes: usize) -> Result<(), DeviceError> {
        match self.geometry_limit() {
            limit if bytes > limit => Err(DeviceError(format!("{bytes} bytes of vertices; the device takes {limit}"))),
            _ => Ok(()),
        }
    }
}
