//! Which context a request for a version gets. GLX, EGL and WGL share the rules and differ in their errors.

use std::sync::LazyLock;

use relicgl::{ContextOptions, Profile, Version};

use crate::environment::GL_VERSION;
use crate::process::{self, log_failure, setting};

/// What a program asks for. The default is what it asks for by naming nothing.
#[derive(Clone, Copy)]
pub(crate) struct Wish {
    pub(crate) major: i32,
    pub(crate) minor: i32,
    /// The core profile counts only from OpenGL 3.2, where profiles begin.
    pub(crate) profile: Profile,
    pub(crate) forward_compatible: bool,
    pub(crate) debug: bool,
}

impl Default for Wish {
    fn default() -> Self {
        Self { major: 1, minor: 0, profile: Profile::Core, forward_compatible: false, debug: false }
    }
}

/// What it gets. The default is the OpenGL 2.1 of the C library's `relicgl_create_context`.
#[derive(Clone, Copy, Default)]
pub(crate) struct Grant {
    pub(crate) options: ContextOptions,
    /// The program has named OpenGL 3 or OpenGL ES, so it comes from a time of long extension strings.
    pub(crate) is_recent: bool,
    /// Its drawables are capable of sRGB whether the program has asked for that or not.
    pub(crate) has_unasked_srgb: bool,
}

/// Why a context of some version cannot be made.
#[derive(Debug, thiserror::Error)]
pub(crate) enum Refusal {
    #[error("there is no {0} with those flags")]
    Undefined(String),
    #[error("the program asked for {0}, and {1}")]
    TooNew(String, String),
}

pub(crate) fn parse(value: &str) -> Result<Version, String> {
    let all = [(2, 1), (3, 0), (3, 1), (3, 2), (3, 3)].map(|(major, minor)| Version::new(major, minor));
    let version = all.into_iter().find(|version| version.to_string() == value.trim());
    version.ok_or_else(|| "it can be 2.1, 3.0, 3.1, 3.2 or 3.3".to_owned())
}

/// The newest version on offer, and why there is no newer.
fn highest() -> (Version, String) {
    static CHOSEN: LazyLock<Option<Version>> =
        LazyLock::new(|| log_failure("choosing the version", parse(&setting(GL_VERSION)?)));
    // Without a device, making the context fails next, and says so.
    let gpu = process::gpu().ok();
    let held = gpu.map_or(Version::new(3, 3), |gpu| gpu.highest_version());
    match (*CHOSEN, gpu.and_then(|gpu| gpu.shortfalls().into_iter().min())) {
        (Some(chosen), _) if chosen < held => (chosen, format!("--gl-version holds relicgl to {chosen}")),
        (_, Some((_, lack))) => (held, format!("relicgl goes up to {held} here, since {lack}")),
        _ => (held, format!("relicgl goes up to {held}")),
    }
}

impl Wish {
    /// The newest version that has all that is asked for, as on other drivers.
    pub(crate) fn grant(self) -> Result<Grant, Refusal> {
        let Self { major, minor, profile, forward_compatible, debug } = self;
        let asked = format!("OpenGL {}{major}.{minor}", if profile == Profile::Es { "ES " } else { "" });
        let mut options = match (profile, major, minor) {
            (Profile::Es, 1, 0..=1) if !forward_compatible => ContextOptions::new(Version::new(1, 1), profile),
            (Profile::Es, 2, 0) if !forward_compatible => ContextOptions::new(Version::new(2, 0), profile),
            (Profile::Es, 3, 0..=2) => return Err(Refusal::TooNew(asked, "relicgl goes up to ES 2.0".to_owned())),
            (Profile::Es, ..) => return Err(Refusal::Undefined(asked)),
            (_, 1, 0..=5) | (_, 2, 0..=1) if !forward_compatible => {
                ContextOptions::new(highest().0, Profile::Compatibility)
            }
            (_, 3, 0..=3) | (_, 4.., 0..) => {
                let (version, reason) = highest();
                if (major, minor) > (version.major.into(), version.minor.into()) {
                    return Err(Refusal::TooNew(asked, reason));
                }
                // The flag says nothing to a compatibility profile that is asked for by name.
                let is_core = if minor >= 2 { profile == Profile::Core } else { forward_compatible };
                ContextOptions::new(version, if is_core { Profile::Core } else { Profile::Compatibility })
            }
            _ => return Err(Refusal::Undefined(asked)),
        };
        options.forward_compatible = forward_compatible && options.profile == Profile::Core;
        options.debug = debug;
        Ok(Grant { options, is_recent: major >= 3 || profile == Profile::Es, has_unasked_srgb: false })
    }
}
