//! Turns scheduled steps into wgpu's commands.

use crate::Rect;
use crate::gpu::execute::bindings::{Buffers, QUADS};
use crate::gpu::execute::layout::{self, Call, Layout};
use crate::gpu::record::schedule::{Pass, Step};
use crate::gpu::resource::geometry::Store;
use crate::gpu::{Aspect, Clear, DeviceError, ImageDescription, PassEnd, Recorder, Sampled, Subimage, Target};

impl Recorder {
    pub(in crate::gpu) fn encode(
        &mut self,
        steps: &[Step],
        why: PassEnd,
        encoder: &mut wgpu::CommandEncoder,
    ) -> Result<(), DeviceError> {
        let mut layout = Layout::new(&mut self.data, self.schedule.reorders);
        let calls: Vec<Vec<Call<'_>>> = steps
            .iter()
            .map(|step| if let Step::Pass(pass) = step { layout.calls(&pass.batches) } else { Vec::new() })
            .collect();
        let buffers = self.bindings.upload(&self.gpu, &mut self.data)?;

        for (step, calls) in steps.iter().zip(calls) {
            match step {
                Step::Pass(pass) => self.encode_pass(encoder, pass, why, calls, &buffers)?,
                Step::Copy { source, target, area } => copy(encoder, source, target, *area),
                Step::Upload { target, area, offset, stride } => {
                    let Some(buffer) = &buffers.staged else { continue };
                    let layout = rows(*offset, *stride);
                    let source = wgpu::TexelCopyBufferInfo { buffer, layout };
                    encoder.copy_buffer_to_texture(source, target.texel_at(area.x, area.y), extent(*area));
                }
                Step::Resolve { source, target } => {
                    let (view, resolved) = (source.attachment(), target.attachment());
                    let ops = operations(None);
                    let color = wgpu::RenderPassColorAttachment {
                        view: &view,
                        depth_slice: None,
                        resolve_target: Some(&resolved),
                        ops,
                    };
                    encoder.begin_render_pass(&wgpu::RenderPassDescriptor {
                        color_attachments: &[Some(color)],
                        ..Default::default()
                    });
                }
                Step::Sum { counters, tally } => tally.encode(&self.gpu, encoder, counters),
            }
        }
        Ok(())
    }

    /// Encodes a pass, with the copies that it needs before and after.
    fn encode_pass(
        &mut self,
        encoder: &mut wgpu::CommandEncoder,
        pass: &Pass,
        why: PassEnd,
        calls: Vec<Call<'_>>,
        buffers: &Buffers,
    ) -> Result<(), DeviceError> {
        let (size, shared) = (pass.target.extent(), pass.target.bounds());
        // Nothing else sees these images, and the encoder orders their uses, so the next pass can have them again.
        let mut twin = |color: &Subimage, areas: &[Rect]| {
            let flat = ImageDescription::flat(color.format(), size.width as u32, size.height as u32);
            let description = ImageDescription { samples: color.samples(), ..flat };
            let twin = self.scratch.take(&self.gpu, description)?.subimage(0, 0);
            // Multisampled images are only copied whole.
            let areas = if color.samples() > 1 { &[size] } else { areas };
            areas.iter().for_each(|&area| copy(encoder, color, &twin, area));
            Ok(twin)
        };
        let mut colors = Vec::new();
        let mut copies = Vec::new();
        for color in &pass.target.colors {
            colors.push(if color.bounds() == size { color.clone() } else { twin(color, &[shared])? });
            if !pass.copied.is_empty() {
                copies.push(Sampled::texels(&twin(color, &pass.copied)?, Aspect::Color));
            }
        }

        let slices = if self.gpu.info().is_software { layout::slices(calls) } else { vec![calls] };
        for (index, slice) in slices.iter().enumerate() {
            let mut render =
                begin(encoder, &pass.target, if index == 0 { pass.clear } else { Clear::default() }, &colors);
            self.statistics.count_pass(
                colors.len(),
                if index + 1 == slices.len() { pass.end.unwrap_or(why) } else { PassEnd::Full },
            );
            self.encode_calls(&mut render, slice, buffers, &copies);
        }
        for (drawn, color) in colors.iter().zip(&pass.target.colors).filter(|(drawn, color)| drawn != color) {
            copy(encoder, drawn, color, shared);
        }
        Ok(())
    }

    fn encode_calls(
        &mut self,
        render: &mut wgpu::RenderPass<'_>,
        calls: &[Call<'_>],
        buffers: &Buffers,
        copies: &[Sampled],
    ) {
        let gpu = &self.gpu;
        let mut dynamic = None;
        let same_pipeline = |a: &Call<'_>, b: &Call<'_>| std::ptr::eq(a.setup, b.setup) && a.feed == b.feed;
        for group in calls.chunk_by(same_pipeline) {
            let Call { setup, feed, .. } = group[0];
            let Some(pipeline) = gpu.pipeline(&setup.pipeline, feed, &mut self.statistics.pipelines_built) else {
                continue;
            };
            render.set_pipeline(&pipeline.pipeline);
            if let Some(layout) = &pipeline.textures {
                render.set_bind_group(1, &self.bindings.textures(gpu, layout, setup, copies), &[]);
            }
            let wanted =
                (setup.viewport, setup.depth_range, setup.scissor, setup.stencil_reference, setup.blend_constant);
            if dynamic.replace(wanted) != Some(wanted) {
                let (viewport, [near, far], scissor, reference, constant) = wanted;
                let [x, y, width, height] =
                    [viewport.x, viewport.y, viewport.width, viewport.height].map(|it| it as f32);
                render.set_viewport(x, y, width, height, near.0, far.0);
                render.set_scissor_rect(
                    scissor.x as u32,
                    scissor.y as u32,
                    scissor.width as u32,
                    scissor.height as u32,
                );
                render.set_stencil_reference(reference.into());
                render.set_blend_constant(color(constant.map(|channel| channel.0)));
            }

            let shader = &setup.pipeline.shader;
            let uniforms = self.bindings.uniforms(gpu, buffers, setup);
            let inputs = shader.inputs();
            let has_constants = inputs & !feed.layout(shader).0 != 0;
            let record_size = shader.raster.record_size();
            let mut bound = None;
            for call in group {
                render.set_bind_group(0, &uniforms, &call.uniforms);
                let store = call.resident.map(|(geometry, _)| &geometry.0.store);
                if bound.replace(store.map(std::ptr::from_ref)) != Some(store.map(std::ptr::from_ref)) {
                    let (buffer, table) = match store {
                        Some(Store::Triangles(buffer)) => (buffer, None),
                        Some(Store::Quads(table)) => (&buffers.geometry, Some(table)),
                        None => (&buffers.geometry, buffers.table.as_deref()),
                    };
                    if let Some((table, for_fragments)) = table.zip(shader.table_use(feed)) {
                        render.set_bind_group(2, table.group(gpu, for_fragments), &[]);
                    }
                    if record_size.is_some() {
                        render.set_index_buffer(gpu.quad_indices().slice(..), wgpu::IndexFormat::Uint16);
                    } else {
                        render.set_vertex_buffer(0, buffer.slice(..));
                        render.set_index_buffer(buffer.slice(..), wgpu::IndexFormat::Uint32);
                    }
                }
                if let Some((_, constants)) = call.resident.filter(|_| has_constants) {
                    render.set_vertex_buffer(1, buffers.geometry.slice(4 * constants as u64..));
                }
                self.statistics.draws += draw(render, call, record_size);
            }
        }
    }
}

/// Returns how many draws it took.
fn draw(render: &mut wgpu::RenderPass<'_>, call: &Call<'_>, record_size: Option<usize>) -> u64 {
    let (start, end) = (call.elements.start, call.elements.end);
    let Some(size) = record_size else {
        render.draw_indexed(start as u32..end as u32, 0, 0..1);
        return 1;
    };
    let (start, end) = (start / size, end / size);
    for first in (start..end).step_by(QUADS) {
        render.draw_indexed(0..6 * (end - first).min(QUADS) as u32, 4 * first as i32, 0..1);
    }
    (end - start).div_ceil(QUADS) as u64
}

fn begin<'a>(
    encoder: &'a mut wgpu::CommandEncoder,
    target: &Target,
    clear: Clear,
    colors: &[Subimage],
) -> wgpu::RenderPass<'a> {
    let views: Vec<_> = colors.iter().map(|color| color.attachment_for(target.srgb)).collect();
    let attach = |(subimage, view): (&Subimage, _)| {
        let (depth_slice, ops) = (subimage.is_slice().then_some(subimage.layer), operations(clear.color.map(color)));
        Some(wgpu::RenderPassColorAttachment { view, depth_slice, resolve_target: None, ops })
    };
    let color_attachments: Vec<_> = colors.iter().zip(&views).map(attach).collect();
    let depth_stencil = target.depth_stencil.as_ref().map(Subimage::attachment);
    let has_stencil = target.depth_stencil.as_ref().is_some_and(|it| it.format().has_stencil());
    encoder.begin_render_pass(&wgpu::RenderPassDescriptor {
        color_attachments: &color_attachments,
        depth_stencil_attachment: depth_stencil.as_ref().map(|view| wgpu::RenderPassDepthStencilAttachment {
            view,
            depth_ops: Some(operations(clear.depth)),
            stencil_ops: has_stencil.then(|| operations(clear.stencil.map(u32::from))),
        }),
        ..Default::default()
    })
}

pub(in crate::gpu) fn operations<T>(clear: Option<T>) -> wgpu::Operations<T> {
    wgpu::Operations { load: clear.map_or(wgpu::LoadOp::Load, wgpu::LoadOp::Clear), store: wgpu::StoreOp::Store }
}

fn color(channels: [f32; 4]) -> wgpu::Color {
    let [r, g, b, a] =
        channels.map(|channel| if channel.is_nan() { 0.0 } else { channel.clamp(f32::MIN, f32::MAX).into() });
    wgpu::Color { r, g, b, a }
}

pub(in crate::gpu) fn extent(area: Rect) -> wgpu::Extent3d {
    wgpu::Extent3d { width: area.width as u32, height: area.height as u32, depth_or_array_layers: 1 }
}

pub(in crate::gpu) fn rows(offset: usize, stride: u32) -> wgpu::TexelCopyBufferLayout {
    wgpu::TexelCopyBufferLayout { offset: offset as u64, bytes_per_row: Some(stride), rows_per_image: None }
}

fn copy(encoder: &mut wgpu::CommandEncoder, source: &Subimage, target: &Subimage, area: Rect) {
    encoder.copy_texture_to_texture(source.texel_at(area.x, area.y), target.texel_at(area.x, area.y), extent(area));
}
