//! The environment variables that steer the driver. The launcher sets them; users may too.

use std::path::Path;
use std::sync::LazyLock;
use std::time::Duration;

use relicgl::StereoMode;

use crate::process;

/// How stereo drawables are shown: the name of a [`StereoMode`], or `xr` for a headset.
pub const STEREO: &str = "RELICGL_STEREO";
/// Anything but `0` shows each eye the other's picture.
pub const SWAP_EYES: &str = "RELICGL_SWAP_EYES";
/// `planes` shows a grid of all of a window's buffers.
pub const SHOW: &str = "RELICGL_SHOW";
/// Anything but `0` presents through a swapchain on a software device too, as on any other.
pub const SWAPCHAIN: &str = "RELICGL_SWAPCHAIN";
/// The wgpu back end to use.
pub const BACKEND: &str = "RELICGL_BACKEND";
/// Part of the name of the adapter to use.
pub const ADAPTER: &str = "RELICGL_ADAPTER";
/// A file to save a presented frame in, after which the program ends.
pub const SCREENSHOT: &str = "RELICGL_SCREENSHOT";
/// Which frame [`SCREENSHOT`] saves, counting from 1.
pub const FRAME: &str = "RELICGL_FRAME";
/// How many seconds after that frame [`SCREENSHOT`] saves whatever is shown then.
pub const DELAY: &str = "RELICGL_DELAY";
/// A file to which an account of the run is appended.
pub const REPORT: &str = "RELICGL_REPORT";
/// Anything but `0` holds shaders to the specification. The library reads it.
pub const STRICT: &str = "RELICGL_STRICT";
/// Anything but `0` neither reads nor writes the cache of pipelines.
pub const NO_CACHE: &str = "RELICGL_NO_CACHE";
/// An `env_logger` filter.
pub const LOG: &str = "RELICGL_LOG";
/// The abstract Unix datagram socket on which the launcher listens for [`Milestone`]s.
pub const LAUNCHER: &str = "RELICGL_LAUNCHER";

pub(crate) fn is_on(name: &str) -> bool {
    process::setting(name).is_some_and(|value| value != "0")
}

pub(crate) fn names_headset(mode: &str) -> bool {
    mode.trim().eq_ignore_ascii_case("xr")
}

/// How windows are shown for a value of [`STEREO`], or what is wrong with the value.
pub fn parse_stereo(value: &str) -> Result<StereoMode, String> {
    match (names_headset(value), cfg!(feature = "xr")) {
        // The window is for those who look on.
        (true, true) => Ok(StereoMode::Left),
        (true, false) => Err("the stereo mode `xr` needs a driver that is built with the feature `xr`".to_owned()),
        (false, has_headsets) => {
            value.parse().map_err(|error| format!("{error}{}", if has_headsets { ", xr" } else { "" }))
        }
    }
}

/// How the user chose to see stereo windows.
pub(crate) fn stereo_mode() -> StereoMode {
    static MODE: LazyLock<Option<StereoMode>> =
        LazyLock::new(|| process::log_failure("choosing the stereo mode", parse_stereo(&process::setting(STEREO)?)));
    MODE.unwrap_or_default()
}

pub(crate) fn shows_planes() -> bool {
    static SHOWS: LazyLock<bool> = LazyLock::new(|| match process::setting(SHOW).as_deref() {
        Some("planes") => true,
        Some(other) => {
            log::warn!("{SHOW}={other} has no effect: the only thing to show is `planes`");
            false
        }
        None => false,
    });
    *SHOWS
}

/// A value of [`DELAY`], or what is wrong with it.
pub fn parse_delay(value: &str) -> Result<Duration, String> {
    let delay = value.trim().parse().ok().and_then(|seconds| Duration::try_from_secs_f64(seconds).ok());
    delay.ok_or_else(|| "a delay is a number of seconds, such as 2.5".to_owned())
}

/// How a screenshot is stored.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PictureFormat {
    /// Also for a name without an extension.
    Png,
    /// Binary, with 8 bits a channel.
    Ppm,
}

impl PictureFormat {
    /// The format that a file's name promises, or why there is none.
    pub fn of(file: &Path) -> Result<Self, String> {
        match file.extension().unwrap_or_default().to_ascii_lowercase().to_str() {
            Some("png" | "") => Ok(Self::Png),
            Some("ppm" | "pnm") => Ok(Self::Ppm),
            _ => Err(format!("cannot save a screenshot as {}: its name must end in .png or .ppm", file.display())),
        }
    }
}

/// Something that the launcher wants to know has happened. Each is sent as one byte, and then any text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(u8)]
pub enum Milestone {
    /// A process loaded the driver.
    Loaded,
    /// No device could be opened. The text says why.
    NoAdapter,
    /// No configuration fitted the wishes in the text.
    NoConfig,
    /// A context was refused. The text says why.
    Refused,
    /// The program has got over that refusal, or the driver has explained it.
    Settled,
    /// The program made its first context.
    Context,
    /// A window without stereo showed a frame.
    Mono,
    /// A stereo window was drawn to.
    Stereo,
    /// The screenshot was saved.
    Screenshot,
}
