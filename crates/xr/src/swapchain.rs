//! The runtime's images for both eyes, as wgpu textures.

use std::time::Duration;

use ash::vk::{self, Handle};
use relicgl::Gpu;
use relicgl::wgpu::{self, TextureFormat, hal};

use crate::error::{Error, Result, of};

/// A runtime takes the values of every format but sRGB as linear light, and 8 bits of that would show bands.
const FORMATS: [(vk::Format, TextureFormat); 3] = [
    (vk::Format::R8G8B8A8_SRGB, TextureFormat::Rgba8UnormSrgb),
    (vk::Format::B8G8R8A8_SRGB, TextureFormat::Bgra8UnormSrgb),
    (vk::Format::R16G16B16A16_SFLOAT, TextureFormat::Rgba16Float),
];

const DEPTH_FORMATS: [(vk::Format, TextureFormat); 2] =
    [(vk::Format::D32_SFLOAT, TextureFormat::Depth32Float), (vk::Format::D16_UNORM, TextureFormat::Depth16Unorm)];

#[derive(Clone, Copy)]
pub(crate) struct Format(vk::Format, TextureFormat);

impl Format {
    /// For colours, and for depths if the runtime has one.
    pub fn choose(session: &openxr::Session<openxr::Vulkan>) -> Result<(Self, Option<Self>)> {
        let offered = session.enumerate_swapchain_formats().map_err(of("xrEnumerateSwapchainFormats"))?;
        let first_of = |wanted: &[(vk::Format, TextureFormat)]| {
            let found = wanted.iter().find(|(format, _)| offered.contains(&(format.as_raw() as u32)));
            found.map(|&(vulkan, wgpu)| Self(vulkan, wgpu))
        };
        let none = || Error::Unavailable("the OpenXR runtime has neither sRGB nor half-float images".to_owned());
        Ok((first_of(&FORMATS).ok_or_else(none)?, first_of(&DEPTH_FORMATS)))
    }

    pub fn to_wgpu(self) -> TextureFormat {
        self.1
    }

    /// One eye's image, which can be drawn to and used for `more`.
    pub fn describe(self, (width, height): (u32, u32), more: wgpu::TextureUsages) -> wgpu::TextureDescriptor<'static> {
        wgpu::TextureDescriptor {
            label: Some("headset eye"),
            size: wgpu::Extent3d { width, height, depth_or_array_layers: 1 },
            mip_level_count: 1,
            sample_count: 1,
            dimension: wgpu::TextureDimension::D2,
            format: self.1,
            usage: wgpu::TextureUsages::RENDER_ATTACHMENT | more,
            view_formats: &[],
            texture_binding_view_dimension: None,
        }
    }
}

pub(crate) struct Swapchain {
    /// `None` only while it is dropped.
    handle: Option<openxr::Swapchain<openxr::Vulkan>>,
    images: Vec<wgpu::Texture>,
    pub size: (u32, u32),
    gpu: Gpu,
}

impl Swapchain {
    /// `gpu` is the session's device.
    pub fn new(gpu: &Gpu, session: &openxr::Session<openxr::Vulkan>, format: Format, size: (u32, u32)) -> Result<Self> {
        use openxr::SwapchainUsageFlags as Usage;
        let (usage_flags, more) = match format.1.has_depth_aspect() {
            true => (Usage::DEPTH_STENCIL_ATTACHMENT | Usage::SAMPLED, wgpu::TextureUsages::empty()),
            false => (Usage::COLOR_ATTACHMENT | Usage::TRANSFER_DST | Usage::SAMPLED, wgpu::TextureUsages::COPY_DST),
        };
        let info = openxr::SwapchainCreateInfo {
            create_flags: openxr::SwapchainCreateFlags::EMPTY,
            usage_flags,
            format: format.0.as_raw() as u32,
            sample_count: 1,
            width: size.0,
            height: size.1,
            face_count: 1,
            array_size: 1,
            mip_count: 1,
        };
        let handle = gpu.with_queue_held(|| session.create_swapchain(&info)).map_err(of("xrCreateSwapchain"))?;
        let descriptor = format.describe(size, more);
        let images = handle.enumerate_images().map_err(of("xrEnumerateSwapchainImages"))?;
        // SAFETY: they were made as described, and `drop` ends their use before it destroys the swapchain.
        let images = images.into_iter().map(|image| unsafe { wrap(gpu.device(), image, &descriptor) }).collect();
        Ok(Self { handle: Some(handle), images, size, gpu: gpu.clone() })
    }

    /// Has `fill` submit the whole of the next image, and leave it as an attachment, as the runtime expects it.
    pub fn update(&mut self, fill: impl FnOnce(&wgpu::Texture) -> Result) -> Result {
        let (gpu, handle) = (&self.gpu, self.handle.as_mut().expect("it is not being dropped"));
        let index = gpu.with_queue_held(|| handle.acquire_image()).map_err(of("xrAcquireSwapchainImage"))?;
        handle.wait_image(openxr::Duration::INFINITE).map_err(of("xrWaitSwapchainImage"))?;
        let filled = fill(&self.images[index as usize]);
        gpu.with_queue_held(|| handle.release_image()).map_err(of("xrReleaseSwapchainImage"))?;
        filled
    }

    /// All of the image that was last updated.
    pub fn latest(&self) -> openxr::SwapchainSubImage<'_, openxr::Vulkan> {
        let extent = openxr::Extent2Di { width: self.size.0 as i32, height: self.size.1 as i32 };
        openxr::SwapchainSubImage::new()
            .swapchain(self.handle.as_ref().expect("it is not being dropped"))
            .image_rect(openxr::Rect2Di { offset: Default::default(), extent })
    }
}

impl Drop for Swapchain {
    fn drop(&mut self) {
        // The images must not be in use. A lost device uses nothing.
        self.images.drain(..).for_each(|image| image.destroy());
        // wgpu's own wait panics if it is the one that finds the device lost.
        while !self.gpu.wait_idle(Duration::from_secs(1)) {}
        self.gpu.with_queue_held(|| self.handle = None);
    }
}

/// # Safety
/// `image` is of this device and fits `descriptor`. It outlives the texture's use, and is an attachment at the first.
unsafe fn wrap(device: &wgpu::Device, image: u64, descriptor: &wgpu::TextureDescriptor<'_>) -> wgpu::Texture {
    let (attachment, more) = match descriptor.format.has_depth_aspect() {
        true => (wgpu::TextureUses::DEPTH_WRITE, wgpu::TextureUses::empty()),
        false => (wgpu::TextureUses::COLOR_TARGET, wgpu::TextureUses::COPY_DST),
    };
    let raw = hal::TextureDescriptor {
        label: None,
        size: descriptor.size,
        mip_level_count: 1,
        sample_count: 1,
        dimension: descriptor.dimension,
        format: descriptor.format,
        usage: attachment | more,
        memory_flags: hal::MemoryFlags::empty(),
        texture_binding_view_dimension: None,
        view_formats: Vec::new(),
    };
    // SAFETY: the caller's promise. With a drop callback, wgpu leaves destroying the image to the runtime.
    unsafe {
        let texture = device.as_hal::<hal::api::Vulkan>().expect("the device is Vulkan's").texture_from_raw(
            vk::Image::from_raw(image),
            &raw,
            Some(Box::new(|| ())),
            hal::vulkan::TextureMemory::External,
        );
        device.create_texture_from_hal::<hal::api::Vulkan>(texture, descriptor, attachment, false)
    }
}
