//! Turns the parts of a frame into wgpu's commands.

use super::bindings::{Bindings, Buffers};
use super::calls::Caller;
use super::layout::{Call, Layout};
use crate::Rect;
use crate::gpu::emulate::count::encode_sum;
use crate::gpu::record::frame::Frame;
use crate::gpu::record::read::{Readback, Source};
use crate::gpu::record::step::{Pass, Step, Texels};
use crate::gpu::record::upload::Upload;
use crate::gpu::record::write::Write;
use crate::gpu::resource::scratch::Scratch;
use crate::gpu::{Aspect, Clear, DeviceError, Gpu, ImageDescription, PassEnd, Sampled, Statistics, Subimage, Target};
use crate::types::Numeric;

/// What can be encoded by itself, and can fail by itself.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Part {
    /// The copies of the frame's geometry, uniforms and table.
    Data,
    Upload(usize),
    Step(usize),
}

impl Part {
    pub fn name(self, frame: &Frame) -> &'static str {
        match self {
            Self::Data => "a frame's vertices",
            Self::Upload(_) => "an upload",
            Self::Step(step) => match frame.steps[step] {
                Step::Pass(_) => "a pass",
                Step::Copy { .. } | Step::Resolve { .. } => "a copy",
                Step::Upload(_) => "an upload",
                Step::Sum { .. } | Step::Collect(_) => "a query's count",
                Step::Read(_) => "a read",
                Step::Write(_) => "a write to a buffer",
                Step::Jobs(_) => "the stages ahead of a geometry shader's draw or of transform feedback",
            },
        }
    }
}

/// The ring's buffer that holds a frame's bytes, and where each list of them starts.
pub(super) struct Staged {
    pub buffer: wgpu::Buffer,
    pub geometry: usize,
    pub uniforms: usize,
    pub table: usize,
    pub steps: usize,
    pub uploads: usize,
}

pub(super) struct Encoding<'a> {
    pub gpu: &'a Gpu,
    pub frame: &'a Frame,
    pub layout: &'a Layout<'a>,
    pub staged: &'a Staged,
    pub buffers: Buffers,
    pub uniform_bytes: usize,
    pub bindings: &'a mut Bindings,
    pub scratch: &'a mut Scratch,
    pub caller: Caller,
}

impl Encoding<'_> {
    pub fn encode(
        &mut self,
        encoder: &mut wgpu::CommandEncoder,
        part: Part,
        statistics: &mut Statistics,
    ) -> Result<(), DeviceError> {
        match part {
            Part::Data => self.copy_data(encoder),
            Part::Upload(index) => upload(encoder, &self.frame.uploads.list[index], self.staged),
            Part::Step(index) => self.encode_step(encoder, index, statistics)?,
        }
        Ok(())
    }

    fn encode_step(
        &mut self,
        encoder: &mut wgpu::CommandEncoder,
        index: usize,
        statistics: &mut Statistics,
    ) -> Result<(), DeviceError> {
        let (frame, staged) = (self.frame, self.staged);
        match &frame.steps[index] {
            Step::Pass(pass) => {
                self.encode_pass(encoder, pass, &self.layout.calls[index], &frame.steps[index + 1..], statistics)?
            }
            Step::Copy { source, target, area } => copy(encoder, source, target, *area),
            Step::Upload(texels) => upload_texels(encoder, texels, &staged.buffer, staged.steps),
            Step::Resolve { source, target } => resolve(encoder, source, target),
            Step::Sum { counters, slot } => encode_sum(self.gpu, encoder, counters, *slot),
            Step::Collect(collection) => collection.encode(self.gpu, encoder),
            Step::Jobs(_) | Step::Write(Write::Capture(_)) => self.encode_jobs(encoder, index, statistics)?,
            Step::Write(write) => self.write(encoder, write),
            Step::Read(readback) => {
                statistics.reads += 1;
                read(encoder, readback);
            }
        }
        Ok(())
    }

    fn write(&mut self, encoder: &mut wgpu::CommandEncoder, write: &Write) {
        let place = |buffer: &crate::gpu::Buffer, offset: usize| buffer.in_block(offset..offset).start as u64;
        match write {
            Write::Bytes { staged, target, offset } => {
                let (start, to) = ((self.staged.steps + staged.start) as u64, &target.block().buffer);
                encoder.copy_buffer_to_buffer(
                    &self.staged.buffer,
                    start,
                    to,
                    place(target, *offset),
                    staged.len() as u64,
                );
            }
            Write::Copy { source, bytes, through, target, offset } => {
                let (from, to, size) = (&source.block().buffer, &target.block().buffer, bytes.len() as u64);
                let (start, offset) = (place(source, bytes.start), place(target, *offset));
                match self.buffers.scratch.as_ref().filter(|_| from == to) {
                    Some(scratch) => {
                        encoder.copy_buffer_to_buffer(from, start, &scratch.buffer, *through as u64, size);
                        encoder.copy_buffer_to_buffer(&scratch.buffer, *through as u64, to, offset, size);
                    }
                    None => encoder.copy_buffer_to_buffer(from, start, to, offset, size),
                }
            }
            Write::Time { target, offset } => super::jobs::encode_time(self.gpu, encoder, target, *offset),
            Write::Capture(_) => unreachable!("it is a job"),
        }
    }

    /// Every frame fills these buffers from their start. The queue orders that after the previous frame's reads.
    fn copy_data(&self, encoder: &mut wgpu::CommandEncoder) {
        let (staged, data, buffers) = (self.staged, &self.frame.data, &self.buffers);
        for (start, target, bytes) in [
            (staged.geometry, &buffers.geometry.buffer, 4 * data.geometry.len()),
            (staged.uniforms, &buffers.uniforms, self.uniform_bytes),
        ] {
            if bytes > 0 {
                encoder.copy_buffer_to_buffer(&staged.buffer, start as u64, target, 0, bytes as u64);
            }
        }
        if let Some(table) = &buffers.table {
            table.fill(encoder, &staged.buffer, staged.table, data.table.len());
        }
    }

    /// Encodes a pass, with the copies that it needs before and after.
    fn encode_pass(
        &mut self,
        encoder: &mut wgpu::CommandEncoder,
        pass: &Pass,
        calls: &[Call<'_>],
        later: &[Step],
        statistics: &mut Statistics,
    ) -> Result<(), DeviceError> {
        let (size, shared) = (pass.target.extent(), pass.target.bounds());
        // Nothing else sees these images, and the encoder orders their uses, so the next pass can have them again.
        let mut twin = |color: &Subimage, areas: &[Rect]| {
            let flat = ImageDescription::flat(color.format(), size.width as u32, size.height as u32);
            let description = ImageDescription { samples: color.samples(), ..flat };
            let twin = self.scratch.take(self.gpu, description)?.subimage(0, 0);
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

        let cut = self.gpu.cut_pass(calls);
        let slices = cut.as_ref().map_or(vec![calls], |slices| slices.iter().map(Vec::as_slice).collect());
        for (index, slice) in slices.iter().enumerate() {
            let clear = if index == 0 { pass.clear } else { Clear::default() };
            let end = if index + 1 == slices.len() { pass.end.unwrap_or(self.frame.end) } else { PassEnd::Full };
            statistics.count_pass(colors.len(), end);
            let drops_depth = index + 1 == slices.len() && depth_is_cleared_next(pass, later);
            self.encode_calls(
                &mut begin(encoder, &pass.target, clear, &colors, drops_depth),
                slice,
                &copies,
                statistics,
            )?;
        }
        for (drawn, color) in colors.iter().zip(&pass.target.colors).filter(|(drawn, color)| drawn != color) {
            copy(encoder, drawn, color, shared);
        }
        Ok(())
    }
}

/// Whether nothing sees the depths that a pass leaves. A tiling GPU then need not write them to memory.
fn depth_is_cleared_next(pass: &Pass, later: &[Step]) -> bool {
    const STEPS_SEARCHED: usize = 16;
    let Some(depth) = &pass.target.depth_stencil else { return false };
    let next = later.iter().take(STEPS_SEARCHED).find(|step| step.uses(depth));
    matches!(next, Some(Step::Pass(next)) if next.target.depth_stencil.as_ref() == Some(depth) && next.clear.depth.is_some())
}

fn upload(encoder: &mut wgpu::CommandEncoder, upload: &Upload, from: &Staged) {
    match upload {
        Upload::Texels(texels) => upload_texels(encoder, texels, &from.buffer, from.uploads),
        Upload::Bytes { target, offset, staged } => {
            let (source, place) =
                ((from.uploads + staged.start) as u64, target.in_block(*offset..*offset).start as u64);
            encoder.copy_buffer_to_buffer(&from.buffer, source, &target.block().buffer, place, staged.len() as u64);
        }
    }
}

fn upload_texels(encoder: &mut wgpu::CommandEncoder, texels: &Texels, buffer: &wgpu::Buffer, start: usize) {
    let Texels { target, area, offset, stride } = texels;
    let source = wgpu::TexelCopyBufferInfo { buffer, layout: rows(start + offset, *stride) };
    encoder.copy_buffer_to_texture(source, target.texel_at(area.x, area.y), extent(*area));
}

fn read(encoder: &mut wgpu::CommandEncoder, Readback { source, target, bytes, .. }: &Readback) {
    match source {
        Source::Image { subimage, area, stride } => {
            let target = wgpu::TexelCopyBufferInfo { buffer: target, layout: rows(0, *stride) };
            encoder.copy_texture_to_buffer(subimage.texel_at(area.x, area.y), target, extent(*area));
        }
        Source::Buffer { buffer, offset } => {
            let place = buffer.in_block(*offset..*offset).start as u64;
            encoder.copy_buffer_to_buffer(&buffer.block().buffer, place, target, 0, *bytes);
        }
    }
}

fn resolve(encoder: &mut wgpu::CommandEncoder, source: &Subimage, target: &Subimage) {
    let (view, resolved, ops) = (source.attachment(), target.attachment(), operations(None));
    let color =
        wgpu::RenderPassColorAttachment { view: &view, depth_slice: None, resolve_target: Some(&resolved), ops };
    encoder.begin_render_pass(&wgpu::RenderPassDescriptor { color_attachments: &[Some(color)], ..Default::default() });
}

fn begin<'a>(
    encoder: &'a mut wgpu::CommandEncoder,
    target: &Target,
    clear: Clear,
    colors: &[Subimage],
    drops_depth: bool,
) -> wgpu::RenderPass<'a> {
    let views: Vec<_> = colors.iter().map(|color| color.attachment_for(target.srgb)).collect();
    let attach = |(subimage, view): (&Subimage, _)| {
        let ops = operations(clear.color.map(|channels| clear_color(channels, subimage.format().numeric())));
        let depth_slice = subimage.is_slice().then_some(subimage.layer);
        Some(wgpu::RenderPassColorAttachment { view, depth_slice, resolve_target: None, ops })
    };
    let color_attachments: Vec<_> = colors.iter().zip(&views).map(attach).collect();
    let depth_stencil = target.depth_stencil.as_ref().map(Subimage::attachment);
    let store = if drops_depth { wgpu::StoreOp::Discard } else { wgpu::StoreOp::Store };
    let has_stencil = target.depth_stencil.as_ref().is_some_and(|it| it.format().has_stencil());
    encoder.begin_render_pass(&wgpu::RenderPassDescriptor {
        color_attachments: &color_attachments,
        depth_stencil_attachment: depth_stencil.as_ref().map(|view| wgpu::RenderPassDepthStencilAttachment {
            view,
            depth_ops: Some(wgpu::Operations { store, ..operations(clear.depth) }),
            stencil_ops: has_stencil.then(|| operations(clear.stencil.map(u32::from))),
        }),
        ..Default::default()
    })
}

pub(in crate::gpu) fn operations<T>(clear: Option<T>) -> wgpu::Operations<T> {
    wgpu::Operations { load: clear.map_or(wgpu::LoadOp::Load, wgpu::LoadOp::Clear), store: wgpu::StoreOp::Store }
}

/// Integers come as their bits.
fn clear_color(channels: [f32; 4], numeric: Numeric) -> wgpu::Color {
    let [r, g, b, a] = match numeric {
        Numeric::Float => return color(channels),
        Numeric::Int => channels.map(|bits| (bits.to_bits() as i32).into()),
        Numeric::Uint => channels.map(|bits| bits.to_bits().into()),
    };
    wgpu::Color { r, g, b, a }
}

pub(super) fn color(channels: [f32; 4]) -> wgpu::Color {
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
