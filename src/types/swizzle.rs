//! Rearranging the channels of a texel.

use super::{Channels, Format};

/// A stored channel, or a constant.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Component {
    Red,
    Green,
    Blue,
    Alpha,
    Zero,
    One,
}

/// Where red, green, blue and alpha come from.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Swizzle(pub [Component; 4]);

impl Swizzle {
    pub const IDENTITY: Self = Self([Component::Red, Component::Green, Component::Blue, Component::Alpha]);

    /// A stored texel as sampling sees it (OpenGL 2.1, table 3.20).
    pub fn sampled(channels: Channels, format: Format) -> Self {
        use Component::{Blue, Green, One, Red, Zero};
        let alpha = format.alpha_channel();
        Self(match channels {
            Channels::Rgba => [Red, Green, Blue, alpha],
            Channels::Rgb => [Red, Green, Blue, One],
            Channels::Rg => [Red, Green, Zero, One],
            Channels::Red => [Red, Zero, Zero, One],
            Channels::Alpha => [Zero, Zero, Zero, alpha],
            Channels::Luminance => [Red, Red, Red, One],
            Channels::LuminanceAlpha => [Red, Red, Red, alpha],
            Channels::Intensity => [Red; 4],
        })
    }

    /// A texel of four channels as reads and copies see it: luminance and intensity are red alone (table 6.1).
    pub fn read(channels: Channels) -> Self {
        let mut swizzle = Self::sampled(channels, Format::Rgba8);
        if matches!(channels, Channels::Luminance | Channels::LuminanceAlpha | Channels::Intensity) {
            swizzle.0[1..3].fill(Component::Zero);
        }
        if channels == Channels::Intensity {
            swizzle.0[3] = Component::One;
        }
        swizzle
    }

    /// The same, with alpha also where `format` keeps it.
    pub fn stored_in(mut self, format: Format) -> Self {
        self.0[format.alpha_channel() as usize] = self.0[3];
        self
    }

    /// This, and then `next` on its result.
    pub fn then(self, next: Self) -> Self {
        Self(next.0.map(|component| self.0.get(component as usize).copied().unwrap_or(component)))
    }

    pub fn apply(self, [red, green, blue, alpha]: [f32; 4]) -> [f32; 4] {
        self.0.map(|component| [red, green, blue, alpha, 0.0, 1.0][component as usize])
    }
}
