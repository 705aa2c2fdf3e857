//! Which OpenGL a context is: its version, its profile and its flags, and which versions a device can hold.

use std::fmt::{self, Display};

use super::{Context, Result};
use crate::gpu::Gpu;

/// A version of OpenGL or of OpenGL ES.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Version {
    /// The number before the point.
    pub major: u8,
    /// The number after it.
    pub minor: u8,
}

impl Version {
    /// `Version::new(3, 3)` is 3.3.
    pub const fn new(major: u8, minor: u8) -> Self {
        Self { major, minor }
    }
}

impl Display for Version {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}.{}", self.major, self.minor)
    }
}

/// Which part of a version a context has.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Profile {
    /// All of it.
    #[default]
    Compatibility,
    /// Without what OpenGL 3.0 deprecated: fixed function, display lists, client arrays, auxiliary buffers and more.
    Core,
    /// OpenGL ES 1.1 or 2.0.
    Es,
}

/// What kind of context to make. The default is OpenGL 2.1.
///
/// ```
/// # use relicgl::*;
/// # let gpu = Gpu::new(&GpuOptions::default())?;
/// let mut options = ContextOptions::new(Version::new(3, 3), Profile::Core);
/// options.debug = true;
/// let gl = Context::with_options(&gpu, Config { stereo: true, ..Config::default() }, options)?;
/// assert_eq!(gl.get_string(StringName::ShadingLanguageVersion)?, "3.30");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ContextOptions {
    /// 2.1 or 3.0 to 3.3; for OpenGL ES, 1.1 or 2.0. The context has just this version.
    pub version: Version,
    /// The core profile needs version 3.0 or later.
    pub profile: Profile,
    /// Also refuse wide lines, which the core profile deprecates but keeps. It needs that profile.
    pub forward_compatible: bool,
    /// Start with [debug output](crate::Capability::DebugOutput) enabled.
    pub debug: bool,
}

impl Default for ContextOptions {
    fn default() -> Self {
        Self::new(Version::new(2, 1), Profile::Compatibility)
    }
}

impl ContextOptions {
    /// Without flags.
    pub const fn new(version: Version, profile: Profile) -> Self {
        Self { version, profile, forward_compatible: false, debug: false }
    }

    pub(super) fn check(self, gpu: &Gpu) -> Result {
        let Version { major, minor } = self.version;
        let exists = match self.profile {
            Profile::Compatibility => matches!((major, minor), (2, 1) | (3, 0..=3)),
            Profile::Core => matches!((major, minor), (3, 0..=3)),
            Profile::Es => cfg!(feature = "gl3") && matches!((major, minor), (1, 1) | (2, 0)),
        };
        if !exists || self.forward_compatible && self.profile != Profile::Core {
            return Err(invalid_value!("relicgl has no {self}"));
        }
        match gpu.shortfalls().into_iter().find(|&(needed_by, _)| needed_by <= self.version) {
            Some((_, lack)) => Err(invalid_operation!("{self} cannot be had: {lack}")),
            None => Ok(()),
        }
    }

    /// The newest version of the shading language, times 100. OpenGL ES 2.0 has its own 100, and 1.1 has none.
    pub(crate) fn language_version(self) -> u32 {
        match (self.profile, self.version.major, u32::from(self.version.minor)) {
            (Profile::Es, ..) => 100,
            (_, 3, 3) => 330,
            (_, 3, minor) => 130 + 10 * minor,
            _ => 120,
        }
    }
}

impl Display for ContextOptions {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.profile {
            Profile::Compatibility => write!(f, "OpenGL {}", self.version),
            Profile::Core => write!(f, "OpenGL {} core", self.version),
            Profile::Es => write!(f, "OpenGL ES {}", self.version),
        }?;
        f.write_str(if self.forward_compatible { " (forward-compatible)" } else { "" })
    }
}

impl Gpu {
    /// The newest version of OpenGL that this device can hold, in either profile.
    pub fn highest_version(&self) -> Version {
        match self.shortfalls().iter().map(|it| it.0).min() {
            None => Version::new(3, 3),
            Some(Version { major, minor: minor @ 1.. }) => Version::new(major, minor - 1),
            Some(_) => Version::new(2, 1),
        }
    }

    /// What keeps [`Gpu::highest_version`] below 3.3: each lack in words, after the first version that it rules out.
    pub fn shortfalls(&self) -> Vec<(Version, String)> {
        if !cfg!(feature = "gl3") {
            return vec![(Version::new(3, 0), "this build leaves out the cargo feature `gl3`".to_owned())];
        }
        let limits = &self.info().limits;
        // The minor version, what is counted, how many the device has, and how many that version demands.
        let counts = [
            (0, "draw buffers", limits.draw_buffers, 8),
            (0, "varying components", limits.varying_floats, 64),
            (0, "samples", limits.samples, 4),
        ];
        let lacks = counts.into_iter().filter(|&(_, _, has, needs)| has < needs).map(|(minor, what, has, needs)| {
            (Version::new(3, minor), format!("the adapter has {has} {what}, and OpenGL 3.{minor} needs {needs}"))
        });
        let features = [
            (0, "run compute passes", self.can_run_jobs()),
            (2, "clamp depth", self.can_clamp_depth()),
            (3, "blend from two sources", self.has_dual_source_blending()),
        ];
        let missing = features.into_iter().filter(|&(.., has)| !has).map(|(minor, what, _)| {
            (Version::new(3, minor), format!("the adapter cannot {what}, which OpenGL 3.{minor} needs"))
        });
        lacks.chain(missing).collect()
    }
}

impl Context {
    /// The version, profile and flags that the context was made with.
    pub fn options(&self) -> ContextOptions {
        self.options
    }

    /// Whether it is OpenGL 3.0 or later, and so has all of OpenGL 3's extensions.
    #[inline]
    #[doc(hidden)]
    pub fn is_gl3(&self) -> bool {
        cfg!(feature = "gl3") && self.options.version.major >= 3
    }

    #[inline]
    #[doc(hidden)]
    pub fn is_core(&self) -> bool {
        cfg!(feature = "gl3") && self.options.profile == Profile::Core
    }

    #[inline]
    #[doc(hidden)]
    pub fn is_es(&self) -> bool {
        cfg!(feature = "gl3") && self.options.profile == Profile::Es
    }

    /// Refuses a command of OpenGL 3 in an older context.
    #[inline]
    #[doc(hidden)]
    pub fn gl3_command(&self) -> Result {
        if self.is_gl3() { Ok(()) } else { Err(invalid_operation!("it needs OpenGL 3, and this is {}", self.options)) }
    }

    /// Refuses an enumerant of OpenGL 3 in an older context.
    #[inline]
    #[doc(hidden)]
    pub fn gl3_name(&self, name: impl Display) -> Result {
        if self.is_gl3() { Ok(()) } else { Err(self.lacks_name(&name)) }
    }

    /// Refuses an enumerant that the core profile has removed.
    #[inline]
    #[doc(hidden)]
    pub fn compatibility_name(&self, name: impl Display) -> Result {
        if self.is_core() { Err(self.lacks_name(&name)) } else { Ok(()) }
    }

    #[cold]
    pub(super) fn lacks_name(&self, name: &dyn Display) -> super::Error {
        invalid_enum!("{name} is not in {}", self.options)
    }
}
