//! Which buffers a drawable has.

/// Which buffers a drawable has. The default is a single front left colour buffer.
///
/// The sizes named here are those of the default [`Precision`](super::Precision).
///
/// ```
/// # use relicgl::*;
/// # let gpu = Gpu::new(&GpuOptions::default())?;
/// let quad_buffered = Config { double_buffered: true, stereo: true, depth: true, ..Config::default() };
/// assert_eq!(Drawable::headless(&gpu, quad_buffered, 640, 480)?.config(), quad_buffered);
/// assert!(Drawable::headless(&gpu, Config { aux_buffers: 5, ..quad_buffered }, 640, 480).is_err());
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Config {
    /// Back buffers beside the front ones.
    pub double_buffered: bool,
    /// Right buffers beside the left ones.
    pub stereo: bool,
    /// From 0 to 4 auxiliary colour buffers.
    pub aux_buffers: u8,
    /// 8 bits of alpha in each colour buffer.
    pub alpha: bool,
    /// A 24-bit depth buffer.
    pub depth: bool,
    /// An 8-bit stencil buffer.
    pub stencil: bool,
    /// An accumulation buffer.
    pub accum: bool,
    /// Four samples a pixel.
    pub multisample: bool,
    /// Colour buffers hold 8-bit indices into the drawable's palette. Excludes `alpha`, `accum` and `multisample`.
    pub color_index: bool,
}

bitflags::bitflags! {
    /// A set of a drawable's colour buffers. Those that it has are its layers, in this order.
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
    pub(crate) struct Planes: u8 {
        const FRONT_LEFT = 1;
        const FRONT_RIGHT = 1 << 1;
        const BACK_LEFT = 1 << 2;
        const BACK_RIGHT = 1 << 3;
        const AUX0 = 1 << 4;
        const AUX1 = 1 << 5;
        const AUX2 = 1 << 6;
        const AUX3 = 1 << 7;
    }
}

impl Planes {
    pub const FRONT: Self = Self::FRONT_LEFT.union(Self::FRONT_RIGHT);
    pub const BACK: Self = Self::BACK_LEFT.union(Self::BACK_RIGHT);
    pub const LEFT: Self = Self::FRONT_LEFT.union(Self::BACK_LEFT);
    pub const RIGHT: Self = Self::FRONT_RIGHT.union(Self::BACK_RIGHT);

    /// The set with front and back exchanged.
    pub fn exchanged(self) -> Self {
        let moved = (self & Self::FRONT).bits() << 2 | (self & Self::BACK).bits() >> 2;
        (self - Self::FRONT - Self::BACK) | Self::from_bits_retain(moved)
    }
}

impl Config {
    pub(crate) fn planes(self) -> Planes {
        let mut planes = Planes::from_bits_retain(!(0xf0u16 << self.aux_buffers.min(4)) as u8);
        if !self.double_buffered {
            planes -= Planes::BACK;
        }
        if !self.stereo {
            planes -= Planes::RIGHT;
        }
        planes
    }

    /// Why a drawable has none of `planes`, as the end of "this drawable ...".
    pub(crate) fn why_absent(self, planes: Planes) -> String {
        let lacks_right = !self.stereo && Planes::RIGHT.contains(planes);
        let lacks_back = !self.double_buffered && Planes::BACK.contains(planes);
        match (lacks_right, lacks_back, self.aux_buffers) {
            (true, true, _) => "is neither stereo nor double-buffered".to_owned(),
            (true, false, _) => "is not stereo".to_owned(),
            (false, true, _) => "is not double-buffered".to_owned(),
            (.., 0) => "has no auxiliary buffers".to_owned(),
            (.., 1) => "has only GL_AUX0".to_owned(),
            (.., count) => format!("has only GL_AUX0 to GL_AUX{}", count - 1),
        }
    }

    pub(super) fn check(self) -> Result<(), String> {
        if self.aux_buffers > 4 {
            Err(format!("{} auxiliary buffers were asked for, and 4 is the most", self.aux_buffers))
        } else if self.color_index && (self.alpha || self.accum || self.multisample) {
            Err("a colour-index drawable cannot have alpha, accumulation or multisampling".to_owned())
        } else {
            Ok(())
        }
    }
}
