//! Record, schedule, encode, present. All of wgpu lives here, and none of OpenGL's rules.

mod image;
mod sampling;

pub(crate) use image::{Aspect, Channels, Format, Image, ImageDescription, Shape, Subimage};
pub(crate) use sampling::{BoundTexture, Dimension, Filter, Wrap};

use crate::Rect;

/// A comparison of a new value with a stored one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Compare {
    Never,
    Less,
    Equal,
    LessEqual,
    Greater,
    NotEqual,
    GreaterEqual,
    Always,
}

/// The device failed.
#[derive(Clone, Debug, thiserror::Error)]
#[error("{0}")]
pub(crate) struct DeviceError(String);

/// A device.
#[derive(Clone)]
pub struct Gpu;
/// How to choose a device.
#[derive(Default)]
pub struct GpuOptions {
    pub backend: Option<String>,
    pub adapter: Option<String>,
}
/// What a device is.
pub struct GpuInfo {
    pub name: String,
    pub backend: String,
    pub driver: String,
    pub limits: Limits,
}
/// The limits that depend on the device.
#[derive(Clone, Copy, Debug)]
pub struct Limits {
    pub draw_buffers: u32,
    pub texture_size: u32,
    pub texture_3d_size: u32,
    pub varying_floats: u32,
    pub samples: u32,
}
/// A picture.
pub struct Picture {
    pub width: u32,
    pub height: u32,
    pub rgba: Vec<u8>,
}
/// No device.
#[derive(Debug)]
pub struct SetupError;
/// Counts.
pub struct Statistics;
/// Stereo.
pub enum StereoMode {}

impl Gpu {
    /// What the device is.
    pub fn info(&self) -> &GpuInfo {
        todo!()
    }
    /// `wanted`, if this device can filter, blend and (if asked) multisample it; otherwise the nearest that it can.
    pub(crate) fn storage_for(&self, wanted: Format, multisample: bool) -> Format {
        todo!()
    }
    fn attempt<T>(&self, work: impl FnOnce(&wgpu::Device) -> T) -> Result<T, DeviceError> {
        todo!()
    }
}

/// A bitmap, which finds a place in an atlas when it is first drawn.
pub(crate) struct Glyph;

impl Glyph {
    /// `coverage` is a byte a pixel, 0 or 255, bottom row first. Any size will do.
    pub fn new(width: u32, height: u32, coverage: Vec<u8>) -> Self {
        todo!()
    }
}

/// A stretching copy that converts formats, and passes no test but `clip`.
pub(crate) struct Blit {
    pub source: Subimage,
    /// What the source's channels mean. It is read as `glReadPixels` would: luminance stays in red, absent alpha is 1.
    pub channels: Channels,
    /// Left, bottom, right, top; mirrored if the wrong way round. What lies outside the source is not written.
    pub from: [f32; 4],
    pub target: Subimage,
    pub to: [f32; 4],
    pub clip: Rect,
    pub aspect: Aspect,
    pub filter: Filter,
    /// Whether `Srgba8` is decoded before filtering and encoded after it, as for mipmaps.
    pub linear_light: bool,
}

/// A point in a recorder's work.
#[derive(Clone)]
pub(crate) struct Fence;

impl Fence {
    /// Whether the device has passed the point, waiting at most `timeout` for it.
    pub fn wait(&self, timeout: std::time::Duration) -> bool {
        todo!()
    }
}

/// A context's commands. They take effect in order, whenever they are submitted.
pub(crate) struct Recorder;

impl Recorder {
    pub fn new(gpu: &Gpu) -> Self {
        Self
    }
    pub fn statistics(&self) -> Statistics {
        todo!()
    }
    /// Replaces `area`, which lies inside `target`, by tightly packed texels. Depth (0 to 1) and stencil (0 to 255) are `f32`s.
    pub fn upload(&mut self, target: &Subimage, aspect: Aspect, area: Rect, texels: &[u8]) -> Result<(), DeviceError> {
        todo!()
    }
    /// Copies all aspects of a subimage to another of the same size and format.
    pub fn copy(&mut self, source: &Subimage, target: &Subimage) {
        todo!()
    }
    /// Source and target may be the same.
    pub fn blit(&mut self, blit: &Blit) -> Result<(), DeviceError> {
        todo!()
    }
    /// Waits for `area`, which lies inside `source`, and hands its texels (as `upload` takes them) and the distance between rows to `take`.
    pub fn read<T>(
        &mut self,
        source: &Subimage,
        aspect: Aspect,
        area: Rect,
        take: impl FnOnce(&[u8], usize) -> T,
    ) -> Result<T, DeviceError> {
        todo!()
    }
    /// A flat image of at least this size, with any contents, that no command recorded so far will need again.
    pub fn scratch(&mut self, format: Format, width: u32, height: u32) -> Result<Subimage, DeviceError> {
        todo!()
    }
    /// Submits everything recorded so far.
    pub fn fence(&mut self) -> Fence {
        todo!()
    }
}
