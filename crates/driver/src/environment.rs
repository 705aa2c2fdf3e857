//! What the options' values mean, and what passes between the driver and the launcher.

use std::num::NonZeroU64;
use std::path::Path;
use std::sync::LazyLock;
use std::time::Duration;

use relicgl::{Amount, StereoMode};

pub use crate::options::*;
use crate::{era, process};

/// The abstract Unix datagram socket on which the launcher listens for [`Milestone`]s.
pub const LAUNCHER: &str = "RELICGL_LAUNCHER";

/// What is wrong with a value of an option, from a flag or a file.
pub fn check(option: &Row, value: &str) -> Result<(), String> {
    match (option.variable, option.kind) {
        (STEREO, _) => parse_stereo(value).map(drop),
        (SEPARATION | CONVERGENCE | WORLD_SCALE, _) => value.parse::<Amount>().map(drop).map_err(|it| it.to_string()),
        (DELAY, _) => parse_delay(value).map(drop),
        (YEAR, _) => era::parse_year(value).map(drop),
        (EXTENSION_BYTES, _) => era::parse_bytes(value).map(drop),
        (VENDOR | RENDERER, _) if value.contains('\0') => Err("a C string cannot hold a NUL".to_owned()),
        (SCREENSHOT, _) => PictureFormat::of(Path::new(value)).map(drop),
        (_, Kind::Choice(_, words)) if !words.contains(&value) => Err(format!("it can be: {}", words.join(", "))),
        (_, Kind::Count(_)) if value.parse::<NonZeroU64>().is_err() => Err("it is a whole number from 1".to_owned()),
        _ => Ok(()),
    }
}

pub(crate) fn is_on(name: &str) -> bool {
    process::setting(name).is_some_and(|value| value != "0")
}

pub(crate) fn wants_headset() -> bool {
    process::setting(STEREO).is_some_and(|mode| names_headset(&mode))
}

fn names_headset(mode: &str) -> bool {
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
    /// The program has read `GL_EXTENSIONS` for the first time. The text is its length in bytes.
    Extensions,
}
