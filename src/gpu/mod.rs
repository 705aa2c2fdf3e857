//! Record, schedule, encode, present. All of wgpu lives here, and none of OpenGL's rules.
//!
//! A [`Recorder`] takes a context's draws and transfers as plain data. The schedule sorts them into as few passes and
//! batches as their dependencies allow, and a submit lays out their data and encodes them.

mod bindings;
mod blit;
mod cache;
mod count;
mod courier;
mod coverage;
mod device;
mod encode;
mod geometry;
mod glyph;
mod grid;
mod host;
mod image;
mod layout;
mod lettering;
mod pipeline;
mod pipeline_state;
mod present;
mod recorder;
mod rectangle;
mod sampling;
mod schedule;
mod scratch;
mod setup;
mod statistics;
mod stereo;
mod table;
mod transfer;
mod window;

pub(crate) use blit::Blit;
pub(crate) use count::Count;
pub(crate) use device::{DeviceError, Fence};
pub use device::{Gpu, GpuInfo, GpuOptions, Limits, SetupError};
pub(crate) use geometry::Geometry;
pub(crate) use glyph::Glyph;
pub(crate) use grid::{Cell, Grid, Values};
pub use host::PlaneTexture;
pub(crate) use image::{Aspect, Channels, Format, Image, ImageDescription, Shape, Subimage};
pub(crate) use pipeline_state::*;
pub use present::Picture;
pub(crate) use present::{Presenter, View};
pub(crate) use recorder::Recorder;
pub(crate) use rectangle::Rectangle;
pub(crate) use sampling::{BoundTexture, Dimension, Filter, Wrap};
pub(crate) use schedule::Clear;
pub(crate) use setup::{Exact, Sampled, Setup, Target};
pub(crate) use statistics::PassEnd;
pub use statistics::Statistics;
pub use stereo::{StereoMode, UnknownStereoMode};
pub use window::Frame;
pub(crate) use window::{Occasion, Window};
