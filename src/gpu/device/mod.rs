//! The wgpu device: choosing it, what it can do, and its failures.

pub(super) mod host;
mod software;
mod waiting;
mod wine;

use std::sync::atomic::{AtomicBool, AtomicU64, Ordering};
use std::sync::{Arc, OnceLock};
use std::task::{Context, Poll, Waker};
use std::time::Duration;

use parking_lot::Mutex;

use self::host::{Host, Sharing};
pub(crate) use self::waiting::Fence;
pub(in crate::gpu) use self::waiting::{IN_BROWSER, Signal};
use crate::gpu::emulate::count::Counts;
use crate::gpu::execute::Executor;
use crate::gpu::execute::worker::Worker;
use crate::gpu::eyes::Viewer;
use crate::gpu::pipeline::Pipelines;
use crate::gpu::present::courier::Courier;
use crate::gpu::record::statistics::is_set;
use crate::gpu::record::upload::Uploads;
use crate::gpu::resource::buffer::Blocks;
use crate::gpu::resource::common::Common;
use crate::gpu::resource::support::{IMAGE_FEATURES, ImageSupport};
use crate::types::{Error, ErrorCode, Format};

/// How to choose a device. What is left out follows wgpu's environment variables, such as `WGPU_BACKEND`.
///
/// Start from [`GpuOptions::default`], and set the fields that you need.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct GpuOptions {
    /// `vulkan`, `metal`, `dx12` or `webgpu`; several may be given with commas between them.
    pub backend: Option<String>,
    /// A part of the adapter's name, in any case.
    pub adapter: Option<String>,
    /// Encodes and submits on the thread that flushes, and not on a worker. `RELICGL_INLINE=1` does so too.
    pub inline: bool,
    /// A file in which the pipelines that are used are noted, so that the program's next run builds them before any
    /// frame needs them. It is at most 8 MiB, may be shared between processes, and may be deleted at any time.
    pub pipeline_cache: Option<std::path::PathBuf>,
}

/// Why a device or a drawable could not be made.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum SetupError {
    /// The back end's name is not known.
    #[error("unknown back end `{0}`: the back ends are vulkan, metal, dx12 and webgpu")]
    UnknownBackend(String),
    /// The system has no driver that wgpu can use.
    #[error(
        "no graphics adapter was found. On Linux, install a Vulkan driver: on Debian and Ubuntu, \
         `apt-get install libvulkan1 mesa-vulkan-drivers`, which also works without a GPU"
    )]
    NoAdapter,
    /// No adapter has the name that was asked for.
    #[error("no adapter's name contains `{asked}`; the adapters are: {}", found.join(", "))]
    NoSuchAdapter {
        /// What was asked for.
        asked: String,
        /// The names of the adapters.
        found: Vec<String>,
    },
    /// The adapter refused to open.
    #[error("the graphics device could not be opened: {0}")]
    Device(String),
    /// The device cannot show pictures in this window.
    #[error("the window cannot be drawn to: {0}")]
    Window(String),
    /// The drawable's configuration or size is not possible.
    #[error("the drawable could not be made: {0}")]
    Drawable(String),
}

/// The device refused some work, or is gone.
#[derive(Clone, Debug, thiserror::Error)]
#[error("{0}")]
pub(crate) struct DeviceError(pub(in crate::gpu) String);

impl DeviceError {
    pub(in crate::gpu) fn refused() -> Self {
        Self("the queue did not take it".to_owned())
    }

    #[cold]
    pub(in crate::gpu) fn no_memory(bytes: usize) -> Self {
        Self(format!("no memory for {bytes} bytes"))
    }
}

impl From<DeviceError> for Error {
    fn from(error: DeviceError) -> Self {
        Self::new(ErrorCode::OutOfMemory, error)
    }
}

/// What a device is.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct GpuInfo {
    /// The adapter's name.
    pub name: String,
    /// The API that wgpu runs on.
    pub backend: String,
    /// The driver's name and version.
    pub driver: String,
    /// Whether it runs on the CPU.
    pub is_software: bool,
    /// The limits that depend on the device.
    pub limits: Limits,
}

/// The OpenGL limits that depend on the device.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Limits {
    /// `GL_MAX_DRAW_BUFFERS` and `GL_MAX_COLOR_ATTACHMENTS`
    pub draw_buffers: u32,
    /// `GL_MAX_TEXTURE_SIZE`, which also limits renderbuffers, drawables and the viewport.
    pub texture_size: u32,
    /// `GL_MAX_3D_TEXTURE_SIZE`
    pub texture_3d_size: u32,
    /// `GL_MAX_VARYING_FLOATS`
    pub varying_floats: u32,
    /// `GL_MAX_SAMPLES`
    pub samples: u32,
    /// `GL_MAX_ARRAY_TEXTURE_LAYERS`
    pub array_layers: u32,
    /// `GL_MAX_TEXTURE_BUFFER_SIZE`
    pub buffer_texels: u32,
}

impl Limits {
    fn of(limits: &wgpu::Limits, images: &ImageSupport) -> Self {
        // Four colours, fog, two sets of clip distances, the place in a point or line, the object, and the built-ins.
        const RESERVED_VARYINGS: u32 = 10;
        let attachments = limits.max_color_attachment_bytes_per_sample / Format::Rgba8.attachment_cost();
        Self {
            draw_buffers: attachments.min(limits.max_color_attachments).min(8),
            texture_size: limits.max_texture_dimension_2d.min(16384),
            array_layers: limits.max_texture_array_layers.min(2048),
            buffer_texels: (limits.max_storage_buffer_binding_size.min(1 << 30) / 16) as u32,
            texture_3d_size: limits.max_texture_dimension_3d.min(2048),
            // OpenGL 2.1 asks for 32. A device with WebGPU's 16 varyings has them unless all the others are in use.
            varying_floats: 4 * limits.max_inter_stage_shader_variables.saturating_sub(RESERVED_VARYINGS).clamp(8, 16),
            samples: images.sample_counts.last().copied().unwrap_or(4),
        }
    }
}

/// A graphics device, shared by any number of contexts and drawables. Clones are handles to the same device.
#[derive(Clone)]
pub struct Gpu(pub(in crate::gpu) Arc<Device>);

pub(in crate::gpu) struct Device {
    pub instance: wgpu::Instance,
    pub adapter: wgpu::Adapter,
    pub device: wgpu::Device,
    pub queue: wgpu::Queue,
    pub limits: wgpu::Limits,
    pub features: wgpu::Features,
    pub counts: OnceLock<Counts>,
    pub jobs: crate::gpu::execute::jobs::Fixtures,
    pub common: Common,
    pub pipelines: Pipelines,
    pub blocks: Mutex<Blocks>,
    /// They go ahead of the next frame.
    pub uploads: Mutex<Uploads>,
    pub spare_uploads: Mutex<Vec<Uploads>>,
    pub executor: Mutex<Executor>,
    pub worker: Worker,
    pub courier: Courier,
    pub viewer: Viewer,
    pub host: Host,
    info: GpuInfo,
    pub images: ImageSupport,
    lost: Arc<AtomicBool>,
}

impl Gpu {
    /// Opens a device. In a browser, use [`Gpu::new_async`].
    pub fn new(options: &GpuOptions) -> Result<Self, SetupError> {
        if IN_BROWSER {
            return Err(SetupError::Device("a browser cannot wait for it: use Gpu::new_async".to_owned()));
        }
        pollster::block_on(Self::new_async(options))
    }

    /// How many floats can pass to the fragment stage, if nothing else does.
    pub(crate) fn fragment_input_floats(&self) -> u32 {
        4 * self.0.limits.max_inter_stage_shader_variables.min(32)
    }

    /// Opens a device without blocking, as a browser requires.
    pub async fn new_async(options: &GpuOptions) -> Result<Self, SetupError> {
        let mut descriptor = wgpu::InstanceDescriptor::new_without_display_handle();
        descriptor.flags = wgpu::InstanceFlags::empty();
        descriptor = descriptor.with_env();
        if let Some(name) = &options.backend {
            descriptor.backends = wgpu::Backends::from_comma_list(name) & wgpu::Backends::PRIMARY;
            if descriptor.backends.is_empty() {
                return Err(SetupError::UnknownBackend(name.clone()));
            }
        }
        // wgpu 31 lays out DirectX 12's pipeline descriptions for 64 bits, and no pipeline can be built from them.
        if cfg!(all(windows, target_pointer_width = "32")) {
            if descriptor.backends == wgpu::Backends::DX12 {
                return Err(SetupError::Device("a 32-bit program needs Vulkan, not DirectX 12".to_owned()));
            }
            descriptor.backends -= wgpu::Backends::DX12;
        }
        let instance = wgpu::Instance::new(descriptor);
        let adapter = choose_adapter(&instance, options).await?;

        let descriptor = Self::device_descriptor(&adapter);
        let (device, queue) =
            adapter.request_device(&descriptor).await.map_err(|error| SetupError::Device(error.to_string()))?;
        let inline = options.inline || is_set("RELICGL_INLINE");
        let gpu =
            Self::with_device(instance, adapter, device, queue, if inline { Sharing::Queue } else { Sharing::Nothing });
        options.pipeline_cache.iter().for_each(|file| gpu.remember_pipelines_in(file));
        Ok(gpu)
    }

    /// What relicgl asks of an adapter. It works on any device, and on one made from this it has all its features.
    pub fn device_descriptor(adapter: &wgpu::Adapter) -> wgpu::DeviceDescriptor<'static> {
        let mut optional = IMAGE_FEATURES
            | wgpu::Features::CLIP_DISTANCES
            | wgpu::Features::DEPTH_CLIP_CONTROL
            | wgpu::Features::DUAL_SOURCE_BLENDING
            | wgpu::Features::PRIMITIVE_INDEX
            | wgpu::Features::TIMESTAMP_QUERY
            | wgpu::Features::SHADER_EARLY_DEPTH_TEST;
        if wine::is_vkd3d(adapter) {
            optional.remove(wgpu::Features::TEXTURE_ADAPTER_SPECIFIC_FORMAT_FEATURES);
        }
        let (features, limits) = match is_set("RELICGL_BASELINE") {
            true => (wgpu::Features::empty(), wgpu::Limits::defaults()),
            false => (adapter.features() & optional, adapter.limits()),
        };
        wgpu::DeviceDescriptor {
            label: Some("relicgl"),
            required_features: features,
            required_limits: limits,
            // Blocks must hold a frame's staging buffers, or one is allocated and freed for every frame.
            memory_hints: wgpu::MemoryHints::Manual { suballocated_device_memory_block_size: 32 << 20..128 << 20 },
            ..Default::default()
        }
    }

    /// Takes over the device's handlers for errors and loss.
    pub(in crate::gpu) fn with_device(
        instance: wgpu::Instance,
        adapter: wgpu::Adapter,
        device: wgpu::Device,
        queue: wgpu::Queue,
        sharing: Sharing,
    ) -> Self {
        let gpu = Self::on_device(instance, adapter, device.clone(), queue, sharing);
        let (seen, noted) = (Arc::clone(&gpu.0.lost), Arc::clone(&gpu.0.lost));
        // By default wgpu panics, which would take the user's program down.
        device.on_uncaptured_error(Arc::new(move |error| {
            if !seen.load(Ordering::Relaxed) {
                log::error!("wgpu refused some work, which is left out of the picture: {error}");
            }
        }));
        device.set_device_lost_callback(move |reason, message| {
            if !noted.swap(true, Ordering::Relaxed) && reason != wgpu::DeviceLostReason::Destroyed {
                log::error!("the graphics device is lost, and nothing more will be drawn: {message}");
            }
        });
        gpu
    }

    /// Leaves the device's handlers for errors and loss as they are.
    pub(in crate::gpu) fn on_device(
        instance: wgpu::Instance,
        adapter: wgpu::Adapter,
        device: wgpu::Device,
        queue: wgpu::Queue,
        sharing: Sharing,
    ) -> Self {
        let (about, limits) = (adapter.get_info(), device.limits());
        let is_software = about.device_type == wgpu::DeviceType::Cpu;
        if is_software {
            software::prepare_process();
        }
        let courier = Courier::new();
        let images = ImageSupport::of(&adapter, &device);
        let info = GpuInfo {
            // Browsers keep the name to themselves.
            name: if about.name.is_empty() { "unnamed adapter".to_owned() } else { about.name },
            backend: format!("{:?}", about.backend),
            driver: format!("{} {}", about.driver, about.driver_info),
            is_software,
            limits: Limits::of(&limits, &images),
        };
        let (common, pipelines) = (Common::new(&device), Pipelines::new());
        Self(Arc::new(Device {
            features: device.features(),
            counts: OnceLock::new(),
            jobs: Default::default(),
            instance,
            adapter,
            device,
            queue,
            limits,
            common,
            pipelines,
            blocks: Default::default(),
            uploads: Default::default(),
            spare_uploads: Default::default(),
            executor: Default::default(),
            worker: Worker::new(sharing != Sharing::Nothing || IN_BROWSER),
            courier,
            viewer: Viewer::default(),
            host: Host::new(sharing),
            info,
            images,
            lost: Arc::default(),
        }))
    }

    /// What the device is.
    pub fn info(&self) -> &GpuInfo {
        &self.0.info
    }

    pub(crate) fn can_clamp_depth(&self) -> bool {
        self.0.features.contains(wgpu::Features::DEPTH_CLIP_CONTROL)
    }

    pub(crate) fn has_dual_source_blending(&self) -> bool {
        self.0.features.contains(wgpu::Features::DUAL_SOURCE_BLENDING)
    }

    pub(crate) fn has_clip_distances(&self) -> bool {
        self.0.features.contains(wgpu::Features::CLIP_DISTANCES)
    }

    pub(crate) fn numbers_primitives(&self) -> bool {
        self.0.features.contains(wgpu::Features::PRIMITIVE_INDEX)
    }

    /// How many attributes a pipeline can have.
    pub(crate) fn attribute_limit(&self) -> usize {
        (self.0.limits.max_vertex_attributes as usize).min(crate::shader::MAX_STORED)
    }

    /// Whether a thread can wait for the device. In a browser it mostly cannot.
    pub(crate) fn can_wait(&self) -> bool {
        !IN_BROWSER
    }

    pub(crate) fn is(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }

    pub(in crate::gpu) fn is_lost(&self) -> bool {
        self.0.lost.load(Ordering::Relaxed)
    }

    /// How many colour attachments a pass can have, and what their [`Format::attachment_cost`]s may add up to.
    pub(crate) fn attachment_budget(&self) -> (usize, u32) {
        (self.0.limits.max_color_attachments.min(8) as usize, self.0.limits.max_color_attachment_bytes_per_sample)
    }

    /// Runs `work`, and returns what wgpu has against it, if anything.
    pub(in crate::gpu) fn attempt<T>(&self, work: impl FnOnce(&wgpu::Device) -> T) -> Result<T, DeviceError> {
        use wgpu::ErrorFilter::{Internal, OutOfMemory, Validation};
        let device = &self.0.device;
        if IN_BROWSER {
            // A scope would answer too late, and keep the error from the handler that logs it.
            return Ok(work(device));
        }
        let scopes = [Validation, Internal, OutOfMemory].map(|filter| device.push_error_scope(filter));
        let mut outcome = Ok(work(device));
        for scope in scopes.into_iter().rev() {
            // Native back ends answer at once.
            if let Poll::Ready(Some(error)) = std::pin::pin!(scope.pop()).poll(&mut Context::from_waker(Waker::noop()))
            {
                outcome = Err(DeviceError(error.to_string()));
            }
        }
        outcome
    }

    /// Waits, at most for `timeout`, until the device has done all that was submitted. Returns whether it has.
    pub fn wait_idle(&self, timeout: Duration) -> bool {
        if IN_BROWSER {
            return Fence::after(self, None).wait(Some(timeout));
        }
        if !(self.0.worker.drain(Some(timeout)) & self.0.pipelines.come_to_rest(timeout)) {
            return false;
        }
        self.0.courier.wait(timeout);
        let wait = wgpu::PollType::Wait { submission_index: None, timeout: Some(timeout) };
        self.poll(wait)
    }

    /// Waits for a submission, at most for `timeout` if there is one. A lost device has nothing left to wait for.
    pub(in crate::gpu) fn wait(&self, submission: &wgpu::SubmissionIndex, timeout: Option<Duration>) -> bool {
        self.poll(wgpu::PollType::Wait { submission_index: Some(submission.clone()), timeout })
    }

    /// Returns false if the time ran out.
    pub(in crate::gpu) fn poll(&self, how: wgpu::PollType) -> bool {
        // wgpu panics if this is the call that finds the device lost.
        let poll = std::panic::AssertUnwindSafe(|| {
            self.is_lost() || !matches!(self.0.device.poll(how), Err(wgpu::PollError::Timeout))
        });
        std::panic::catch_unwind(poll).unwrap_or_else(|_| {
            self.0.lost.store(true, Ordering::Relaxed);
            true
        })
    }
}

impl std::fmt::Debug for Gpu {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("Gpu")
            .field("name", &self.0.info.name)
            .field("backend", &self.0.info.backend)
            .finish_non_exhaustive()
    }
}

async fn choose_adapter(instance: &wgpu::Instance, options: &GpuOptions) -> Result<wgpu::Adapter, SetupError> {
    let Some(asked) = options.adapter.clone().or_else(|| std::env::var("WGPU_ADAPTER_NAME").ok()) else {
        // Without a preference wgpu takes the first adapter, whatever it is.
        let power_preference = wgpu::PowerPreference::from_env().unwrap_or(wgpu::PowerPreference::HighPerformance);
        let request = wgpu::RequestAdapterOptions { power_preference, ..Default::default() };
        return instance.request_adapter(&request).await.map_err(|_| SetupError::NoAdapter);
    };
    let mut adapters = instance.enumerate_adapters(wgpu::Backends::PRIMARY).await;
    let found: Vec<String> = adapters.iter().map(|adapter| adapter.get_info().name).collect();
    match found.iter().position(|name| name.to_lowercase().contains(&asked.to_lowercase())) {
        Some(index) => Ok(adapters.swap_remove(index)),
        None if found.is_empty() => Err(SetupError::NoAdapter),
        None => Err(SetupError::NoSuchAdapter { asked, found }),
    }
}

/// A number that no other call returns.
pub(in crate::gpu) fn next_id() -> u64 {
    static NEXT: AtomicU64 = AtomicU64::new(1);
    NEXT.fetch_add(1, Ordering::Relaxed)
}
