//! `glGetString`.

use crate::gl::{Context, Result};
use crate::{Version, raw};

gl_enum! {
    /// A string that the implementation has to tell.
    pub enum StringName: "the name of a string" {
        Vendor = GL_VENDOR,
        Renderer = GL_RENDERER,
        Version = GL_VERSION,
        ShadingLanguageVersion = GL_SHADING_LANGUAGE_VERSION,
        Extensions = GL_EXTENSIONS,
        ProgramErrorString = GL_PROGRAM_ERROR_STRING_ARB,
    }
}

impl Context {
    /// `glGetString`
    pub fn get_string(&self, name: StringName) -> Result<String> {
        self.get_string_for(name, &|_| false)
    }

    /// The same for a program that may look for these extensions, which are kept in a string that has to be cut.
    #[doc(hidden)]
    #[cfg_attr(not(feature = "period"), allow(unused_variables))]
    pub fn get_string_for(&self, name: StringName, is_sought: &dyn Fn(&str) -> bool) -> Result<String> {
        self.outside_begin_end()?;
        self.profile_name(name)?;
        if name == StringName::Extensions {
            self.compatibility_name(name)?;
        }
        #[cfg(feature = "period")]
        if let Some(string) = self.string_of_era(name, is_sought) {
            return string;
        }
        let (info, language) = (self.gpu().info(), self.options.language_version());
        Ok(match name {
            StringName::Vendor => "relicgl".to_owned(),
            StringName::Renderer => format!("relicgl ({}, {})", info.backend, info.name),
            StringName::Version => self.version_string(),
            StringName::ShadingLanguageVersion if self.is_es() => "OpenGL ES GLSL ES 1.00".to_owned(),
            StringName::ShadingLanguageVersion => format!("{}.{:02}", language / 100, language % 100),
            // Programs search for a name with a space after it, the last name too.
            StringName::Extensions => self.named_extensions().flat_map(|name| [name, " "]).collect(),
            StringName::ProgramErrorString => self.program_error_string_arb(),
        })
    }

    /// `glGetStringi`: one of the [`NumExtensions`](crate::StateName::NumExtensions) names of extensions.
    pub fn get_string_indexed(&self, name: StringName, index: u32) -> Result<String> {
        self.outside_begin_end()?;
        self.gl3_command()?;
        if name != StringName::Extensions {
            return Err(invalid_enum!("{name} has no index"));
        }
        let extension = self.named_extensions().nth(index as usize).map(str::to_owned);
        extension.ok_or_else(|| invalid_value!("{index}: there are {} extensions", self.named_extensions().count()))
    }

    fn version_string(&self) -> String {
        let version = self.named_version();
        let profile = match version >= Version::new(3, 2) {
            true if self.is_core() => " (Core Profile)",
            true => " (Compatibility Profile)",
            false => "",
        };
        let api = match version.major {
            _ if !self.is_es() => "",
            1 => "OpenGL ES-CM ",
            _ => "OpenGL ES ",
        };
        format!("{api}{version}{profile} relicgl {}", env!("CARGO_PKG_VERSION"))
    }

    /// The version that the program is told.
    pub(in crate::gl) fn named_version(&self) -> Version {
        let version = self.options.version;
        #[cfg(feature = "period")]
        let version = self.period.era.version().filter(|_| !self.is_es()).map_or(version, |latest| latest.min(version));
        version
    }

    /// The extensions that the program is told of, oldest first.
    pub(in crate::gl) fn named_extensions(&self) -> impl Iterator<Item = &'static str> {
        let last = u16::MAX;
        #[cfg(feature = "period")]
        let last = self.period.era.year.unwrap_or(last);
        self.dated_extensions().into_iter().filter(move |&(_, year)| year <= last).map(|(name, _)| name)
    }

    pub(super) fn context_flags(&self) -> u32 {
        let flag = |on, bit| if on { bit } else { 0 };
        flag(self.options.forward_compatible, raw::GL_CONTEXT_FLAG_FORWARD_COMPATIBLE_BIT)
            | flag(self.options.debug, raw::GL_CONTEXT_FLAG_DEBUG_BIT)
    }

    pub(super) fn profile_mask(&self) -> u32 {
        if self.is_core() { raw::GL_CONTEXT_CORE_PROFILE_BIT } else { raw::GL_CONTEXT_COMPATIBILITY_PROFILE_BIT }
    }
}
