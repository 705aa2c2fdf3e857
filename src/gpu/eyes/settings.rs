//! What the user chooses about the eyes.

use std::fmt;
use std::str::FromStr;

/// How two eyes are made of one; see [`Gpu::set_stereoize`](crate::Gpu::set_stereoize). By default all is found from
/// the scene's depth.
///
/// Start from [`Stereoize::default`], and set the fields that you need.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Stereoize {
    /// How far apart the eyes see what is infinitely far, in percent of the viewport's width.
    pub separation: Amount,
    /// The distance that is seen in the plane of the screen, in the program's units.
    pub convergence: Amount,
    /// How many of the program's units make a metre in a headset.
    pub world_scale: Amount,
}

/// A value that is given, or found from the scene. It parses from, and displays as, `2.5`, `auto` or `1.2x`.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Amount {
    /// What is found, times this.
    Found(f32),
    /// This, whatever the scene.
    Fixed(f32),
}

impl Default for Amount {
    fn default() -> Self {
        Self::Found(1.0)
    }
}

impl Amount {
    /// The amount that is larger by `factor`.
    #[must_use]
    pub fn times(self, factor: f32) -> Self {
        match self {
            Self::Found(own) => Self::Found(own * factor),
            Self::Fixed(own) => Self::Fixed(own * factor),
        }
    }

    pub(super) fn given(self, found: f32) -> f32 {
        match self {
            Self::Found(factor) => found * factor,
            Self::Fixed(value) => value,
        }
    }
}

/// Text that is no [`Amount`].
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("`{0}` is not `auto`, a positive number, or a multiple of what is found, such as `1.5x`")]
pub struct InvalidAmount(String);

impl FromStr for Amount {
    type Err = InvalidAmount;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let number = |digits: &str| digits.parse().ok().filter(|it: &f32| it.is_normal() && *it > 0.0);
        match text.trim() {
            word if word.eq_ignore_ascii_case("auto") => Some(Self::default()),
            word => word.strip_suffix('x').map_or(number(word).map(Self::Fixed), |it| number(it).map(Self::Found)),
        }
        .ok_or_else(|| InvalidAmount(text.to_owned()))
    }
}

impl fmt::Display for Amount {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let three_digits = |value: f32| format!("{value:.2e}").parse().unwrap_or(value);
        match *self {
            Self::Found(factor) if three_digits(factor) == 1.0 => f.write_str("auto"),
            Self::Found(factor) => write!(f, "{}x", three_digits(factor)),
            Self::Fixed(value) => write!(f, "{}", three_digits(value)),
        }
    }
}

/// One eye of a headset.
#[doc(hidden)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct HeadView {
    /// From the program's eye space to this eye's, in metres.
    pub view: [f32; 16],
    /// Its field of view, as any `glFrustum` of it.
    pub projection: [f32; 16],
}
