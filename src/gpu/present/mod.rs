//! The pass that turns front planes into a picture, for a window or for the CPU.

pub(super) mod courier;
pub(super) mod grid;
mod lettering;
pub(super) mod marks;
pub(super) mod memory;
pub(super) mod pipeline;
pub(super) mod stereo;
mod swapchain;
pub(super) mod window;
#[cfg(target_os = "linux")]
mod x11;

use std::sync::Arc;

use self::marks::Marks;
pub use self::memory::Frame;
pub use self::window::{Handles, Outlet, Showing};
use crate::gpu::execute::encode::operations;
use crate::gpu::execute::worker::Turn;
use crate::gpu::resource::cache::Cache;
use crate::gpu::{Aspect, DeviceError, Format, Gpu, Recorder, StereoMode, Subimage};

/// A picture as a window would show it.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Picture {
    /// In pixels.
    pub width: u32,
    /// In pixels.
    pub height: u32,
    /// Four bytes a pixel, the top row first. Alpha is 255.
    pub rgba: Vec<u8>,
}

/// What is shown.
#[derive(Clone)]
pub(crate) struct View {
    /// Left and right; the same plane twice without stereo.
    pub eyes: [Subimage; 2],
    pub mode: StereoMode,
    /// Of the window's top left pixel on the screen.
    pub origin: [i32; 2],
    /// 256 colours, if the planes hold indices.
    pub palette: Option<Arc<[[u8; 3]; 256]>>,
    pub marks: Option<Marks>,
    /// It must last a refresh, even in a window that does not wait for the display.
    pub is_timed: bool,
    /// Otherwise the picture is opaque.
    pub has_alpha: bool,
    /// The planes are drawn by then.
    pub turn: Turn,
}

impl View {
    fn size(&self) -> (u32, u32) {
        let area = self.eyes[0].bounds();
        (area.width as u32, area.height as u32)
    }
}

/// Keeps the uniform block of `shaders/present.wgsl`.
#[derive(Default)]
pub(crate) struct Presenter {
    sampler: Option<wgpu::Sampler>,
    block: Option<(wgpu::Buffer, Vec<u32>)>,
    /// By the image, level and layer of each eye.
    groups: Cache<[(u64, u32, u32); 2], wgpu::BindGroup>,
}

/// Swaps go round the front and back planes.
const GROUPS_KEPT: usize = 4;

impl Presenter {
    fn block(&mut self, gpu: &Gpu, view: &View, size: wgpu::Extent3d) -> Result<wgpu::Buffer, DeviceError> {
        const BYTES: usize = 32 + 4 * marks::WORDS + 256 * 16;
        let mut words = vec![view.origin[0] as u32, view.origin[1] as u32, size.width, size.height];
        words.extend([0.0, 0.0, 0.0, if view.has_alpha { 0.0 } else { 1.0 }].map(f32::to_bits));
        words.extend(view.marks.as_ref().map_or([0; marks::WORDS], |marks| marks.words(view.size())));
        let colors = view.palette.as_deref().into_iter().flatten();
        words.extend(colors.flat_map(|&[r, g, b]| [r, g, b, 255]).map(|it| (f32::from(it) / 255.0).to_bits()));

        let (buffer, held) = match self.block.take() {
            Some(block) => block,
            None => (gpu.create_buffer(BYTES, wgpu::BufferUsages::UNIFORM | wgpu::BufferUsages::COPY_DST)?, Vec::new()),
        };
        if held != words {
            gpu.0.queue.write_buffer(&buffer, 0, bytemuck::cast_slice(&words));
        }
        Ok(self.block.insert((buffer, words)).0.clone())
    }

    /// Submits a pass that draws `view` to `target`, stretched to its size.
    pub fn draw(&mut self, gpu: &Gpu, view: &View, target: &wgpu::Texture) -> Result<(), DeviceError> {
        let pipeline =
            gpu.presenting_pipeline(view.mode, [view.palette.is_some(), view.marks.is_some()], target.format())?;
        let block = self.block(gpu, view, target.size())?;
        let key = view.eyes.each_ref().map(|eye| (eye.image.id(), eye.level, eye.layer));
        let group = self.groups.get_or_make(&key, GROUPS_KEPT, || {
            let planes = view.eyes.each_ref().map(Subimage::attachment);
            let [left, right] = planes.each_ref().map(wgpu::BindingResource::TextureView);
            let sampler = self.sampler.get_or_insert_with(|| gpu.0.device.create_sampler(&Default::default()));
            let resources = [block.as_entire_binding(), left, right, wgpu::BindingResource::Sampler(sampler)];
            gpu.bind(gpu.presenting_layout(), resources)
        });

        let target = target.create_view(&Default::default());
        let ops = operations(Some(wgpu::Color::BLACK));
        let color = wgpu::RenderPassColorAttachment { view: &target, depth_slice: None, resolve_target: None, ops };
        let mut encoder = gpu.0.device.create_command_encoder(&Default::default());
        let mut pass = encoder
            .begin_render_pass(&wgpu::RenderPassDescriptor { color_attachments: &[Some(color)], ..Default::default() });
        pass.set_pipeline(&pipeline);
        pass.set_bind_group(0, &group, &[]);
        pass.draw(0..3, 0..1);
        drop(pass);
        let commands = encoder.finish();
        gpu.wait_for_turn(view.turn);
        gpu.submit_now(commands);
        Ok(())
    }

    /// The picture of what has been submitted so far.
    pub fn picture(&mut self, gpu: &Gpu, view: &View) -> Result<Picture, DeviceError> {
        let area = view.eyes[0].bounds();
        let (width, height) = (area.width as u32, area.height as u32);
        let image = gpu.create_image(crate::gpu::ImageDescription::flat(Format::Rgba8, width, height))?;
        self.draw(gpu, view, image.texture())?;
        let rgba = Recorder::new(gpu).read(&image.subimage(0, 0), Aspect::Color, area, |texels, stride| {
            texels.chunks(stride).flat_map(|row| &row[..4 * width as usize]).copied().collect()
        })?;
        Ok(Picture { width, height, rgba })
    }
}
