//! The environment variables that steer the driver. The launcher sets them; users may too.

/// How stereo drawables are shown: the name of a [`relicgl::StereoMode`].
pub const STEREO: &str = "RELICGL_STEREO";
/// Anything but `0` shows each eye the other's picture.
pub const SWAP_EYES: &str = "RELICGL_SWAP_EYES";
/// The wgpu back end to use.
pub const BACKEND: &str = "RELICGL_BACKEND";
/// Part of the name of the adapter to use.
pub const ADAPTER: &str = "RELICGL_ADAPTER";
/// A PNG file to save a presented frame in, after which the program ends.
pub const SCREENSHOT: &str = "RELICGL_SCREENSHOT";
/// Which frame [`SCREENSHOT`] saves, counting from 1.
pub const FRAME: &str = "RELICGL_FRAME";
/// An `env_logger` filter.
pub const LOG: &str = "RELICGL_LOG";
/// The abstract Unix datagram socket on which the launcher listens for [`Milestone`]s.
pub const LAUNCHER: &str = "RELICGL_LAUNCHER";

/// Something that the launcher wants to know has happened. Each is sent as one byte.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(u8)]
pub enum Milestone {
    /// The program made its first context.
    Context = b'c',
    /// The screenshot was saved.
    Screenshot = b's',
}
