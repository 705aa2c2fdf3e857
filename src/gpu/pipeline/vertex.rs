//! The vertex buffers of a pipeline. Locations are the attributes that are read, in ascending order, and then one more:
//! the object's place for streamed vertices, and where the streams start for those that the stage fetches itself.

use super::plain::{Plain, fields};
use crate::shader::{Feed, Scalar, ShaderKey, VertexFormat, slots};

pub(super) struct VertexBuffer {
    stride: u64,
    step_mode: wgpu::VertexStepMode,
    attributes: Vec<wgpu::VertexAttribute>,
}

fields! { VertexBuffer { stride, step_mode, attributes } }

impl VertexBuffer {
    pub fn to_wgpu(&self) -> Option<wgpu::VertexBufferLayout<'_>> {
        let Self { stride, step_mode, attributes } = self;
        let layout = wgpu::VertexBufferLayout { array_stride: *stride, step_mode: *step_mode, attributes };
        (!attributes.is_empty()).then_some(layout)
    }

    /// Adds an attribute at the end of a vertex.
    fn append(&mut self, format: wgpu::VertexFormat, shader_location: u32) {
        self.attributes.push(wgpu::VertexAttribute { format, offset: self.stride, shader_location });
        self.stride += format.size();
    }
}

pub(super) fn vertex_buffers(shader: &ShaderKey, feed: &Feed) -> Vec<VertexBuffer> {
    use wgpu::VertexFormat::{Float32x4, Uint32, Uint32x4};
    use wgpu::VertexStepMode::{Instance, Vertex};
    let (inputs, pulls) = (shader.inputs(), shader.raster.is_expanded());
    let buffer = |stride, step_mode| VertexBuffer { stride, step_mode, attributes: Vec::new() };
    let layout = match feed {
        Feed::Stream { .. } if pulls => return Vec::new(),
        Feed::Stream { many_objects } => {
            let mut vertices = buffer(0, Vertex);
            (0..inputs.count_ones()).for_each(|location| vertices.append(Float32x4, location));
            vertices.append(Uint32, inputs.count_ones());
            vertices.attributes.pop_if(|_| !many_objects);
            return vec![vertices];
        }
        Feed::Stored(layout) => layout,
        Feed::Job(_) | Feed::Primitives(_) => return Vec::new(),
        Feed::Emitted => {
            let mut draw = buffer(0, Instance);
            draw.append(Uint32x4, 0);
            return vec![draw];
        }
    };
    let step = |stream: usize| if layout.instanced >> stream & 1 == 0 { Vertex } else { Instance };

    let mut buffers = vec![buffer(0, Instance)];
    let strides = layout.strides.iter().filter(|_| !pulls).enumerate();
    buffers.extend(strides.map(|(stream, &stride)| buffer(stride.into(), step(stream))));
    for (shader_location, slot) in (0..).zip(slots(inputs)) {
        match feed.stored(slot) {
            None => buffers[0].append(Float32x4, shader_location),
            Some(_) if pulls => {}
            Some(stored) => buffers[1 + usize::from(stored.stream)].attributes.push(wgpu::VertexAttribute {
                format: to_wgpu(stored.format),
                offset: stored.offset.into(),
                shader_location,
            }),
        }
    }
    if pulls {
        buffers[0].append(Uint32x4, inputs.count_ones());
    }
    // All instances have the same constants.
    buffers[0].stride = 0;
    buffers
}

fn to_wgpu(format: VertexFormat) -> wgpu::VertexFormat {
    use wgpu::VertexFormat::*;
    let by_size = match format.scalar {
        Scalar::U8 if format.arrives_as_float() => [Unorm8, Unorm8x2, Unorm8x4, Unorm8x4],
        Scalar::U16 if format.arrives_as_float() => [Unorm16, Unorm16x2, Unorm16x4, Unorm16x4],
        Scalar::U8 => [Uint8, Uint8x2, Uint8x4, Uint8x4],
        Scalar::I8 => [Sint8, Sint8x2, Sint8x4, Sint8x4],
        Scalar::U16 => [Uint16, Uint16x2, Uint16x4, Uint16x4],
        Scalar::I16 => [Sint16, Sint16x2, Sint16x4, Sint16x4],
        Scalar::U32 => [Uint32, Uint32x2, Uint32x3, Uint32x4],
        Scalar::I32 => [Sint32, Sint32x2, Sint32x3, Sint32x4],
        Scalar::F32 => [Float32, Float32x2, Float32x3, Float32x4],
        Scalar::F16 => [Float16, Float16x2, Float16x4, Float16x4],
        Scalar::I10 | Scalar::U10 => [Uint32; 4],
    };
    by_size[usize::from(format.size) - 1]
}
