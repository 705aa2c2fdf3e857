//! Sharing the device, its queue and textures with a host program that uses wgpu itself.

use std::thread::{self, ThreadId};
use std::time::Duration;

use parking_lot::{RwLock, RwLockReadGuard};
use wgpu::{TextureFormat, TextureUsages as Usages};

use crate::gpu::resource::image::SharedImages;
use crate::gpu::{DeviceError, Format, Gpu, ImageDescription, Subimage};

/// What the program does with the device by itself.
#[derive(Clone, Copy, PartialEq)]
pub(in crate::gpu) enum Sharing {
    Nothing,
    /// It expects commands to be on the queue when a flush returns, so there is no worker.
    Queue,
    QueueAndHandlers,
}

/// What a device keeps for the host's sake.
pub(in crate::gpu) struct Host {
    images: SharedImages,
    /// The handler for errors is the program's, and must hear of them.
    pub has_handlers: bool,
    /// Read by whoever uses the queue through wgpu, and written by whoever uses it behind wgpu's back.
    /// It holds the only thread that may still submit, once the process is ending.
    queue: RwLock<Option<ThreadId>>,
}

impl Host {
    pub fn new(sharing: Sharing) -> Self {
        let has_handlers = sharing == Sharing::QueueAndHandlers;
        Self { images: SharedImages::default(), has_handlers, queue: RwLock::default() }
    }
}

/// Some of a drawable's buffers, as wgpu sees them.
///
/// **Row 0 is the bottom row**, as in OpenGL. So `v = 0` samples the bottom of the picture, and a wgpu pass that draws
/// here must negate its clip-space y.
///
/// It names those buffers **until the drawable's next swap or resize, or the next OpenGL command that uses them**. A
/// swap exchanges the front and back layers, and a resize makes new textures. An outdated handle is safe to use, but
/// holds another picture, and what is drawn to it may be lost: ask again for each use, which costs no copy.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct PlaneTexture {
    /// Colour is `Rgba8Unorm`, with values as the display takes them (sRGB) or with the colour index in red. Without an
    /// alpha buffer, alpha holds anything. Depth and stencil are `Depth24PlusStencil8`. It can be sampled, copied and
    /// attached, and must not be destroyed. Another [`Precision`](crate::Precision) gives the formats that it names.
    pub texture: wgpu::Texture,
    /// The first of the layers that were asked for.
    pub layer: u32,
    /// Those layers: a 2D view of one, or a 2D array view of both eyes.
    pub view: wgpu::TextureView,
}

impl Gpu {
    /// Draws with a device that the program also uses itself. Its handlers for errors and loss stay the program's.
    ///
    /// Any device with wgpu's default limits will do. One made from [`Gpu::device_descriptor`] has all eight draw
    /// buffers and the optional formats.
    pub fn sharing_device(
        instance: wgpu::Instance,
        adapter: wgpu::Adapter,
        device: wgpu::Device,
        queue: wgpu::Queue,
    ) -> Self {
        Self::on_device(instance, adapter, device, queue, Sharing::QueueAndHandlers)
    }

    /// As [`Gpu::sharing_device`], but takes over the device's handlers, so that errors are logged and never panic.
    pub fn owning_device(
        instance: wgpu::Instance,
        adapter: wgpu::Adapter,
        device: wgpu::Device,
        queue: wgpu::Queue,
    ) -> Self {
        Self::with_device(instance, adapter, device, queue, Sharing::Queue)
    }

    /// The wgpu device.
    pub fn device(&self) -> &wgpu::Device {
        self.0.worker.go_inline();
        &self.0.device
    }

    /// The wgpu queue. OpenGL's commands reach it at a flush, a swap, or a request for a [`PlaneTexture`].
    pub fn queue(&self) -> &wgpu::Queue {
        self.0.worker.go_inline();
        &self.0.queue
    }

    /// Runs `work` while relicgl, on every thread, keeps off the queue. This is for calls that use the native queue
    /// behind wgpu's back, as OpenXR's do. `work` may use wgpu, but would wait for ever if it used relicgl.
    pub fn with_queue_held<T>(&self, work: impl FnOnce() -> T) -> T {
        self.0.worker.go_inline();
        let _held = self.0.host.queue.write();
        work()
    }

    /// Waits for [`Gpu::with_queue_held`], and keeps it waiting.
    pub(crate) fn use_queue(&self) -> RwLockReadGuard<'_, Option<ThreadId>> {
        self.0.host.queue.read_recursive()
    }

    /// Submits after all frames that have been handed over, for which it waits.
    pub(in crate::gpu) fn submit(&self, commands: wgpu::CommandBuffer) -> Option<wgpu::SubmissionIndex> {
        self.0.worker.drain(None);
        self.submit_now(commands)
    }

    pub(in crate::gpu) fn submit_now(&self, commands: wgpu::CommandBuffer) -> Option<wgpu::SubmissionIndex> {
        let _queue = self.use_queue();
        if self.shuts_out_this_thread() { None } else { self.0.queue.submit([commands]) }
    }

    /// For a process that is ending: drops whatever other threads submit from now on, and waits for the device.
    #[doc(hidden)]
    pub fn shut_out_other_threads(&self, timeout: Duration) {
        if let Some(mut only) = self.0.host.queue.try_write_for(timeout) {
            *only = Some(thread::current().id());
        }
        self.wait_idle(timeout);
    }

    pub(in crate::gpu) fn shuts_out_this_thread(&self) -> bool {
        // The worker has only what was handed over before, or by the thread that is left.
        self.use_queue().is_some_and(|only| only != thread::current().id() && !self.0.worker.is_this_thread())
    }

    /// Hands the host `layers` layers, from that of `first` on.
    pub(crate) fn lend(&self, first: &Subimage, layers: u32) -> PlaneTexture {
        self.0.worker.go_inline();
        self.0.host.images.add(&first.image);
        let texture = first.image.texture().clone();
        let view = match layers {
            1 => first.attachment(),
            _ => texture.create_view(&wgpu::TextureViewDescriptor {
                dimension: Some(wgpu::TextureViewDimension::D2Array),
                base_array_layer: first.layer,
                array_layer_count: Some(layers),
                ..Default::default()
            }),
        };
        PlaneTexture { texture, layer: first.layer, view }
    }

    /// One layer of a texture of the host's as an image, or why it cannot be one.
    pub(crate) fn borrow(&self, texture: &wgpu::Texture, layer: u32) -> Result<Subimage, String> {
        // Logic ops, reads and blits sample and copy what they are given.
        self.check(texture, Usages::RENDER_ATTACHMENT | Usages::TEXTURE_BINDING | Usages::COPY_SRC | Usages::COPY_DST)?;
        let (samples, layers) = (texture.sample_count(), texture.depth_or_array_layers());
        let colors = [Format::Rgba8, Format::Rgb10A2, Format::Rgba16, Format::Rgba16Float, Format::Rgba32Float];
        let depths = [Format::Depth16, Format::DepthStencil, Format::Depth32, Format::Depth32Stencil];
        let formats = colors.into_iter().chain(depths).filter(|&format| self.storage_for(format, samples) == format);
        let Some(format) = formats.clone().find(|it| it.to_wgpu() == texture.format().remove_srgb_suffix()) else {
            return Err(unfit(texture, formats.map(Format::to_wgpu)));
        };
        let most = self.info().limits.texture_size;
        if layer >= layers {
            return Err(format!("the texture has no layer {layer}"));
        } else if samples != 1 && !self.sample_counts().contains(&samples) {
            return Err(format!(
                "the texture has {samples} samples, and must have 1 or one of {:?}",
                self.sample_counts()
            ));
        } else if texture.width().max(texture.height()) > most {
            return Err(format!("the texture is larger than GL_MAX_RENDERBUFFER_SIZE, which is {most}"));
        }
        if texture.format().has_srgb_suffix() {
            let plain = wgpu::TextureViewDescriptor { format: Some(format.to_wgpu()), ..Default::default() };
            self.attempt(|_| texture.create_view(&plain))
                .map_err(|_| "OpenGL 2.1 does not encode sRGB, so the texture needs Rgba8Unorm in its view_formats")?;
        }
        let flat = ImageDescription::flat(format, texture.width(), texture.height());
        let description = ImageDescription { layers, samples, levels: texture.mip_level_count(), ..flat };
        Ok(self.0.host.images.adopt(texture, description).subimage(0, layer))
    }

    /// Whether a picture can be presented to a texture of the host's, or why not.
    pub(crate) fn check_screen(&self, texture: &wgpu::Texture) -> Result<(), String> {
        use TextureFormat::*;
        const FORMATS: [TextureFormat; 6] =
            [Rgba8Unorm, Bgra8Unorm, Rgba8UnormSrgb, Bgra8UnormSrgb, Rgb10a2Unorm, Rgba16Float];
        self.check(texture, Usages::RENDER_ATTACHMENT)?;
        if !FORMATS.contains(&texture.format()) {
            Err(unfit(texture, FORMATS.into_iter()))
        } else if [texture.depth_or_array_layers(), texture.mip_level_count(), texture.sample_count()] != [1; 3] {
            Err("the texture must have one layer, one level and one sample".to_owned())
        } else {
            Ok(())
        }
    }

    fn check(&self, texture: &wgpu::Texture, usages: Usages) -> Result<(), String> {
        if texture.dimension() != wgpu::TextureDimension::D2 {
            return Err("the texture is not two-dimensional".to_owned());
        } else if !texture.usage().contains(usages) {
            let missing: Vec<_> = (usages - texture.usage()).iter_names().map(|(name, _)| name).collect();
            return Err(format!("the texture's usage lacks {}", missing.join(" and ")));
        }
        // Only wgpu knows whose texture it is. These commands are never submitted.
        let transition = wgpu::TextureTransition { texture, selector: None, state: wgpu::TextureUses::COPY_SRC };
        let tried = self.attempt(|device| {
            let mut encoder = device.create_command_encoder(&Default::default());
            encoder.transition_resources([].into_iter(), [transition].into_iter());
            encoder.finish();
        });
        tried.map_err(|DeviceError(why)| format!("the texture is invalid or of another device: {why}"))?;
        let viewed = self.attempt(|_| texture.create_view(&Default::default()));
        viewed.map(drop).map_err(|DeviceError(why)| format!("the texture is destroyed: {why}"))
    }
}

fn unfit(texture: &wgpu::Texture, formats: impl Iterator<Item = TextureFormat>) -> String {
    let formats: Vec<_> = formats.map(|format| format!("{format:?}")).collect();
    format!("the texture is {:?}, and must be one of {}", texture.format(), formats.join(", "))
}
