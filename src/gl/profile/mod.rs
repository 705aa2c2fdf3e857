//! What the core profile and OpenGL ES lack.
//!
//! The C entry points refuse commands by a table from the registry. Methods go by [`is_removed`] and
//! [`Context::compatibility_command`].

mod extensions;
#[rustfmt::skip]
mod names;

use std::fmt::Display;

use super::names::Names;
use super::state::enable::{Capabilities, Capability, Enables};
use super::{Context, Error, Result};
use crate::{ContextOptions, Profile};

const CORE: u8 = 1;
const ES1: u8 = 2;
const ES2: u8 = 4;

/// The modules of `gl` whose commands went with fixed function.
const REMOVED_TOPICS: &[&str] = &[
    "accum",
    "attrib",
    "evaluator",
    "geometry::feedback",
    "geometry::raster_position",
    "geometry::selection",
    "list",
    "period",
    "program::assembly",
    "state::fog",
    "state::lighting",
    "state::matrix",
    "state::tex_env",
    "state::tex_gen",
    "texture::period",
];

/// Those of other modules.
const REMOVED_METHODS: &[&str] = &[
    "active_stencil_face",
    "alpha_func",
    "clear_accum",
    "clear_index",
    "clip_plane",
    "copy_pixels",
    "index_mask",
    "line_stipple",
    "pixel_transfer",
    "pixel_zoom",
    "polygon_stipple_rows",
    "prioritize_textures",
];

/// Whether a method that display lists record, in this module, is gone from the core profile and OpenGL ES 2.0.
pub(super) const fn is_removed(module: &str, method: &str) -> bool {
    begins_with_any(module.split_at("relicgl::gl::".len()).1, REMOVED_TOPICS)
        || begins_with_any(method, REMOVED_METHODS)
}

/// For sorting commands by their names at compile time.
pub const fn begins_with_any(name: &str, beginnings: &[&str]) -> bool {
    let [beginning, others @ ..] = beginnings else { return false };
    let (letters, wanted) = (name.as_bytes(), beginning.as_bytes());
    let mut same = 0;
    while same < wanted.len() && same < letters.len() && letters[same] == wanted[same] {
        same += 1;
    }
    same == wanted.len() || begins_with_any(name, others)
}

/// For each number of 16 bits, the profiles in which it names something: two numbers a byte.
static HOMES: [u8; 1 << 15] = {
    let (mut homes, lists) = ([0; 1 << 15], [(CORE, names::CORE), (ES1, names::ES1), (ES2, names::ES2)]);
    let mut list = 0;
    while list < lists.len() {
        let (bit, mut rest) = lists[list];
        while let [name, others @ ..] = rest {
            homes[*name as usize / 2] |= bit << (*name % 2 * 4);
            rest = others;
        }
        list += 1;
    }
    homes
};

impl ContextOptions {
    pub(super) fn profile_bit(self) -> u8 {
        match (self.profile, self.version.major) {
            (Profile::Compatibility, _) => 0,
            (Profile::Core, _) => CORE,
            (Profile::Es, 1) => ES1,
            (Profile::Es, _) => ES2,
        }
    }
}

impl Context {
    /// The bits of [`Context::profile_bit`] that stand for OpenGL ES.
    #[doc(hidden)]
    pub const ES_BITS: u8 = ES1 | ES2;

    /// 0 for the compatibility profile, which lacks nothing. Then 1 for core, 2 for ES 1.1 and 4 for ES 2.0.
    #[inline]
    #[doc(hidden)]
    pub fn profile_bit(&self) -> u8 {
        if cfg!(feature = "gl3") { self.profile_bit } else { 0 }
    }

    /// Gives a new context the state that its profile has no command for.
    pub(super) fn enter_profile(&mut self, options: ContextOptions) -> Result {
        let bit = options.profile_bit();
        self.set_enabled(Capability::PointSprite, bit & (CORE | ES2) != 0)?;
        self.set_enabled(Capability::VertexProgramPointSize, bit == ES2)?;
        self.set_enabled(Capability::FramebufferSrgb, bit & Self::ES_BITS != 0)?;
        if bit == CORE {
            self.state.clamps = super::state::clamp::Clamps::OF_CORE;
        }
        if bit != 0 {
            self.lists.close_for_good();
        }
        (self.options, self.profile_bit) = (options, bit);
        Ok(())
    }

    /// OpenGL ES has no switch for sRGB, and encodes wherever the drawable is capable of it. This is for a window system
    /// whose drawables are all capable.
    #[doc(hidden)]
    pub fn never_encode_srgb(&mut self) {
        let switched =
            self.state.enables.restore(&Enables::default(), Capabilities::of(&[Capability::FramebufferSrgb]));
        self.touch(switched);
    }

    pub(super) fn profile_extensions(&self) -> &'static [&'static str] {
        match self.profile_bit() {
            CORE => extensions::CORE,
            ES1 => extensions::ES1,
            ES2 => extensions::ES2,
            _ => &[],
        }
    }

    /// Whether this number names anything in the context's profile.
    #[inline]
    #[doc(hidden)]
    pub fn profile_has(&self, name: u32) -> bool {
        let bit = self.profile_bit();
        bit == 0 || HOMES.get(name as usize / 2).is_some_and(|homes| homes >> (name % 2 * 4) & bit != 0)
    }

    /// Refuses an enumerant that the context's profile lacks.
    #[inline]
    pub(super) fn profile_name(&self, name: impl Into<u32> + Copy + Display) -> Result {
        if self.profile_bit() == 0 || self.profile_has(name.into()) { Ok(()) } else { Err(self.lacks_name(&name)) }
    }

    /// Refuses a command that only the compatibility profile has.
    #[inline]
    pub(super) fn compatibility_command(&self) -> Result {
        if self.profile_bit() == 0 { Ok(()) } else { Err(self.lacks_command()) }
    }

    /// Refuses a command that only the profiles with fixed function have.
    #[inline]
    pub(super) fn fixed_function_command(&self) -> Result {
        if self.profile_bit() & (CORE | ES2) == 0 { Ok(()) } else { Err(self.lacks_command()) }
    }

    #[cold]
    #[doc(hidden)]
    pub fn lacks_command(&self) -> Error {
        invalid_operation!("this command is not in {}", self.options)
    }

    /// In the core profile, refuses a name that no `glGen*` has given out.
    #[inline]
    pub(super) fn check_generated<T>(&self, names: &Names<T>, name: u32) -> Result {
        if self.is_core() && name != 0 && !names.is_used(name) {
            return Err(invalid_operation!("{name}: in the core profile a name must be generated before it is bound"));
        }
        Ok(())
    }
}
