//! Record, schedule, encode, present. All of wgpu lives here, and none of OpenGL's rules.
//!
//! A [`Recorder`] takes a context's draws and transfers as plain data. The schedule sorts them into as few passes and
//! batches as their dependencies allow, and a submit lays out their data and encodes them.

mod condition;
mod device;
mod emulate;
mod execute;
mod eyes;
mod pipeline;
mod present;
mod record;
mod resource;

pub(crate) use crate::types::{Aspect, Channels, Compare, Dimension, Filter, Format, Wrap};
pub use device::host::PlaneTexture;
pub(crate) use device::{DeviceError, Fence};
pub use device::{Gpu, GpuInfo, GpuOptions, Limits, SetupError};
pub(crate) use emulate::blit::Blit;
pub(crate) use emulate::count::Count;
pub(crate) use emulate::glyph::Glyph;
pub use eyes::{Amount, HeadView, InvalidAmount, Stereoize};
pub(crate) use eyes::{Camera, Lens, Role, Shift, Sight};
pub(crate) use pipeline::state::*;
pub use present::Picture;
pub(crate) use present::grid::{Cell, Grid, Values};
pub(crate) use present::marks::Marks;
pub(crate) use present::memory::FrameReader;
pub use present::stereo::{StereoMode, UnknownStereoMode};
pub(crate) use present::window::{Occasion, Window};
pub use present::{Frame, Handles, Outlet, Showing};
pub(crate) use present::{Presenter, View};
pub(crate) use record::Recorder;
pub(crate) use record::job::{Capture, Made};
pub(crate) use record::meter::Reading;
pub(crate) use record::read::Read;
pub(crate) use record::rectangle::Rectangle;
pub(crate) use record::setup::{Exact, Setup, Target};
pub(crate) use record::state::{DrawState, Dynamic, Recipe, Textures, Values as DrawValues};
pub(crate) use record::statistics::PassEnd;
pub use record::statistics::Statistics;
pub(crate) use record::step::Clear;
pub(crate) use record::stored::{StoredElements, StoredStream, StoredVertices};
pub(crate) use record::upload::LARGEST_UPLOAD;
pub(crate) use record::write::SCRATCH_BUDGET;
pub(crate) use resource::buffer::{Buffer, BufferRange, LONGEST_STRIDE, RANGE_ALIGNMENT};
pub(crate) use resource::image::{Image, ImageDescription, Shape, Subimage};
pub(crate) use resource::sampling::{BoundTexture, Sampled};
