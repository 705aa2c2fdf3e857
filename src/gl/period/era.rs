//! What a context tells a program of itself, when that is to be what a driver of some year would have told.

use crate::gl::get::{StringName, dated_extensions};
use crate::gl::{Context, Result};

/// Programs copy the extension string after a label such as "GL_EXTENSIONS: ", and window systems add a name to it.
const ROOM_LEFT: usize = 64;

/// The year from which each version of OpenGL was to be had.
const VERSIONS: [(u16, &str); 8] = [
    (0, "1.0"),
    (1996, "1.1"),
    (1998, "1.2"),
    (2001, "1.3"),
    (2002, "1.4"),
    (2003, "1.5"),
    (2004, "2.0"),
    (2006, "2.1"),
];
const LANGUAGE_VERSIONS: [(u16, &str); 3] = [(2003, "1.00"), (2004, "1.10"), (2006, "1.20")];

/// What [`Context::get_string`] tells. It changes nothing else: every command works in every era.
///
/// ```
/// # use relicgl::*;
/// # let mut gl = Context::new(&Gpu::new(&GpuOptions::default())?, Config::default());
/// let mut era = Era::default();
/// era.year = Some(1998);
/// gl.set_era(era);
/// assert!(gl.get_string(StringName::Version)?.starts_with("1.2 "));
/// assert!(!gl.get_string(StringName::Extensions)?.contains("GL_ARB_vertex_program"));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Era {
    /// Only the version and the extensions that drivers had by the end of this year are named.
    pub year: Option<u16>,
    /// In place of `GL_VENDOR`.
    pub vendor: Option<String>,
    /// In place of `GL_RENDERER`.
    pub renderer: Option<String>,
    /// The size of the buffer that `GL_EXTENSIONS` must fit in, with 64 bytes to spare. The newest names give way.
    /// The default is 4,096; with `None`, none does.
    pub extension_bytes: Option<usize>,
}

impl Default for Era {
    fn default() -> Self {
        Self { year: None, vendor: None, renderer: None, extension_bytes: Some(4096) }
    }
}

impl Era {
    /// The string, if it is other than a context without an era has.
    pub(in crate::gl) fn string(&self, name: StringName) -> Option<Result<String>> {
        let latest = |versions: &[(u16, &'static str)], year| versions.iter().rfind(|it| it.0 <= year).map(|it| it.1);
        Some(Ok(match name {
            StringName::Vendor => self.vendor.clone()?,
            StringName::Renderer => self.renderer.clone()?,
            StringName::Version => format!("{} relicgl {}", latest(&VERSIONS, self.year?)?, env!("CARGO_PKG_VERSION")),
            StringName::ShadingLanguageVersion => match latest(&LANGUAGE_VERSIONS, self.year?) {
                Some(version) => version.to_owned(),
                None => return Some(Err(invalid_enum!("{name}: there was no shading language in {}", self.year?))),
            },
            StringName::Extensions => self.extensions(),
            _ => return None,
        }))
    }

    fn extensions(&self) -> String {
        let room = self.extension_bytes.map_or(usize::MAX, |bytes| bytes.saturating_sub(ROOM_LEFT));
        let mut text = String::new();
        for (name, _) in dated_extensions().iter().take_while(|&&(_, year)| self.year.is_none_or(|last| year <= last)) {
            if text.len() + name.len() >= room {
                log::info!(
                    "{name} and newer extensions are not named, so that the string fits in {} bytes",
                    room + ROOM_LEFT
                );
                break;
            }
            text.extend([name, " "]);
        }
        text
    }
}

impl Context {
    /// Chooses what the context tells of itself from now on.
    pub fn set_era(&mut self, era: Era) {
        self.period.era = era;
    }
}
