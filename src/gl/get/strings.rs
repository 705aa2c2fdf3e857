//! `glGetString`.

use super::EXTENSIONS;
use crate::gl::{Context, Result};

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
        self.outside_begin_end()?;
        #[cfg(feature = "period")]
        if let Some(string) = self.period.era.string(name) {
            return string;
        }
        let info = self.gpu().info();
        Ok(match name {
            StringName::Vendor => "relicgl".to_owned(),
            StringName::Renderer => format!("relicgl ({}, {})", info.backend, info.name),
            StringName::Version => concat!("2.1 relicgl ", env!("CARGO_PKG_VERSION")).to_owned(),
            StringName::ShadingLanguageVersion => "1.20".to_owned(),
            // Programs search for a name with a space after it, the last name too.
            StringName::Extensions => EXTENSIONS.iter().flat_map(|name| [name, " "]).collect(),
            StringName::ProgramErrorString => self.program_error_string_arb(),
        })
    }
}
