//! The ways to show two eyes on an ordinary display.

use std::fmt;
use std::str::FromStr;

/// How a stereo drawable's left and right planes are shown. It parses from, and displays as, its name in kebab case.
// The numbers are those of `shaders/present.wgsl`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum StereoMode {
    /// The left eye alone.
    Left = 0,
    /// The right eye alone.
    Right = 1,
    /// For red and cyan glasses, with red on the left: a least-squares projection in linear light.
    #[default]
    Anaglyph = 2,
    /// Each eye squeezed to half the width, the left eye on the left.
    SideBySide = 3,
    /// Each eye squeezed to half the height, the left eye on top.
    TopBottom = 4,
    /// The left eye in the screen's even rows, counting from 0 at the top.
    Rows = 5,
    /// The left eye in the screen's even columns.
    Columns = 6,
    /// The left eye where the screen's row and column are both even or both odd.
    Checker = 7,
    /// For green and magenta glasses, with green on the left.
    GreenMagenta = 8,
    /// For amber and blue glasses, with amber on the left.
    AmberBlue = 9,
    /// Both eyes at half size in their true shape, the left eye on the left.
    Parallel = 10,
    /// The same with the left eye on the right, for viewing with crossed eyes.
    CrossEyed = 11,
    /// Each frame is shown twice, for a refresh each: the left eye, then the right. A picture has the left.
    FrameSequential = 12,
    /// The left eye, with the right in [a window of its own](crate::Drawable::show_right_eye_in).
    TwoWindows = 13,
}

const NAMES: [(StereoMode, &str); 14] = [
    (StereoMode::Anaglyph, "anaglyph"),
    (StereoMode::GreenMagenta, "green-magenta"),
    (StereoMode::AmberBlue, "amber-blue"),
    (StereoMode::SideBySide, "side-by-side"),
    (StereoMode::TopBottom, "top-bottom"),
    (StereoMode::Parallel, "parallel"),
    (StereoMode::CrossEyed, "cross-eyed"),
    (StereoMode::Rows, "rows"),
    (StereoMode::Columns, "columns"),
    (StereoMode::Checker, "checker"),
    (StereoMode::FrameSequential, "frame-sequential"),
    (StereoMode::TwoWindows, "two-windows"),
    (StereoMode::Left, "left"),
    (StereoMode::Right, "right"),
];

impl StereoMode {
    /// Whether the eyes take turns pixel by pixel, so that the window's place on the screen matters.
    pub fn is_interleaved(self) -> bool {
        matches!(self, Self::Rows | Self::Columns | Self::Checker)
    }

    /// Whether a window system's pointer is not where the eyes see the pixel under it, or is seen by one eye only.
    #[doc(hidden)]
    pub fn misplaces_pointer(self) -> bool {
        matches!(self, Self::SideBySide | Self::TopBottom | Self::Parallel | Self::CrossEyed | Self::TwoWindows)
    }

    /// Every mode.
    #[doc(hidden)]
    pub fn all() -> impl Iterator<Item = Self> + Clone {
        NAMES.into_iter().map(|(mode, _)| mode)
    }
}

/// A name that no [`StereoMode`] has. It displays the names that there are.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("unknown stereo mode `{}`: the modes are {}", .0, NAMES.map(|(_, name)| name).join(", "))]
pub struct UnknownStereoMode(String);

impl FromStr for StereoMode {
    type Err = UnknownStereoMode;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let found = NAMES.iter().find(|(_, name)| name.eq_ignore_ascii_case(text.trim()));
        found.map(|&(mode, _)| mode).ok_or_else(|| UnknownStereoMode(text.to_owned()))
    }
}

impl fmt::Display for StereoMode {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        NAMES.iter().filter(|(mode, _)| mode == self).try_for_each(|(_, name)| f.write_str(name))
    }
}
