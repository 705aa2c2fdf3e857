//! What a context tells a program of itself, when that is to be what a driver of some year would have told.

use crate::gl::get::StringName;
use crate::gl::{Context, Result};
use crate::{EXTENSIONS, Version};

/// Programs copy the extension string after a label such as "GL_EXTENSIONS: ", and window systems add a name to it.
const ROOM_LEFT: usize = 64;

/// The year from which each version of OpenGL was to be had.
const VERSIONS: [(u16, Version); 11] = [
    (0, Version::new(1, 0)),
    (1996, Version::new(1, 1)),
    (1998, Version::new(1, 2)),
    (2001, Version::new(1, 3)),
    (2002, Version::new(1, 4)),
    (2003, Version::new(1, 5)),
    (2004, Version::new(2, 0)),
    (2006, Version::new(2, 1)),
    (2008, Version::new(3, 0)),
    (2009, Version::new(3, 2)),
    (2010, Version::new(3, 3)),
];
const LANGUAGE_VERSIONS: [(u16, u32); 6] =
    [(2003, 100), (2004, 110), (2006, 120), (2008, 130), (2009, 150), (2010, 330)];

/// The names that are first to leave a string that is too long. A program that knows them loses least.
const FIRST_TO_GIVE_WAY: &[&str] = &[
    // Each has a twin that stays.
    "GL_EXT_texture_compression_rgtc",
    "GL_EXT_vertex_array_bgra",
    "GL_EXT_provoking_vertex",
    "GL_EXT_draw_instanced",
    "GL_EXT_texture_swizzle",
    "GL_EXT_timer_query",
    // These came out with a version that has them, and after `glGetStringi`.
    "GL_ARB_vertex_type_2_10_10_10_rev",
    "GL_ARB_shader_bit_encoding",
    "GL_ARB_texture_rgb10_a2ui",
    "GL_ARB_fragment_coord_conventions",
    "GL_ARB_occlusion_query2",
    "GL_EXT_texture_snorm",
    "GL_ARB_compatibility",
];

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
    /// The size of the buffer that `GL_EXTENSIONS` must fit in, with 64 bytes to spare. Names give way until it does, but
    /// never in [`Context::get_string_indexed`]. The default is 4,096; with `None`, none does.
    pub extension_bytes: Option<usize>,
}

impl Default for Era {
    fn default() -> Self {
        Self { year: None, vendor: None, renderer: None, extension_bytes: Some(4096) }
    }
}

impl Era {
    fn latest<T: Copy>(&self, dated: &[(u16, T)]) -> Option<T> {
        let year = self.year?;
        dated.iter().rfind(|it| it.0 <= year).map(|it| it.1)
    }

    /// The newest version that may be named.
    pub(in crate::gl) fn version(&self) -> Option<Version> {
        self.latest(&VERSIONS)
    }

    /// As many of `names` as fit. Those of OpenGL 3 go first, and of them first those that are not `is_sought`.
    fn extensions(&self, mut names: Vec<&str>, is_sought: &dyn Fn(&str) -> bool) -> String {
        let room = self.extension_bytes.map_or(usize::MAX, |bytes| bytes.saturating_sub(ROOM_LEFT));
        let mut length: usize = names.iter().map(|name| name.len() + 1).sum();
        let mut left_out = Vec::new();
        while length > room {
            let newest = names.iter().rev().filter(|name| !EXTENSIONS.contains(name));
            let mut spare = FIRST_TO_GIVE_WAY.iter().filter(|name| names.contains(name)).chain(newest);
            let chosen = spare.clone().find(|name| !is_sought(name)).or_else(|| spare.next());
            let name = names.remove(names.iter().position(|name| Some(name) == chosen).unwrap_or(names.len() - 1));
            length -= name.len() + 1;
            left_out.push(name);
        }
        if !left_out.is_empty() {
            log::info!(
                "so that it fits in {} bytes, GL_EXTENSIONS leaves out {}",
                room + ROOM_LEFT,
                left_out.join(" ")
            );
        }
        names.into_iter().flat_map(|name| [name, " "]).collect()
    }
}

impl Context {
    /// The string, if it is other than a context without an era has.
    pub(in crate::gl) fn string_of_era(
        &self,
        name: StringName,
        is_sought: &dyn Fn(&str) -> bool,
    ) -> Option<Result<String>> {
        let era = &self.period.era;
        Some(Ok(match name {
            StringName::Vendor => era.vendor.clone()?,
            StringName::Renderer => era.renderer.clone()?,
            StringName::ShadingLanguageVersion if !self.is_es() => {
                let Some(version) = era.latest(&LANGUAGE_VERSIONS) else {
                    return Some(Err(invalid_enum!("{name}: there was no shading language in {}", era.year?)));
                };
                let version = version.min(self.options.language_version());
                format!("{}.{:02}", version / 100, version % 100)
            }
            StringName::Extensions => era.extensions(self.named_extensions().collect(), is_sought),
            _ => return None,
        }))
    }

    /// Chooses what the context tells of itself from now on.
    pub fn set_era(&mut self, era: Era) {
        self.period.era = era;
    }
}
