//! GLSL 1.10 and 1.20.

mod log;
mod program;

pub use crate::{Limits, ShaderKind};
pub use log::InfoLog;
pub use program::{Attribute, DataType, Program, Uniform};

/// A compiled shader.
#[derive(Debug)]
pub struct Shader {
    kind: ShaderKind,
    warnings: InfoLog,
}

impl Shader {
    /// Which stage it is for.
    pub fn kind(&self) -> ShaderKind {
        self.kind
    }

    /// What the compiler had to say, though it accepted the shader.
    pub fn warnings(&self) -> &InfoLog {
        &self.warnings
    }
}

/// Compiles the strings given to `glShaderSource`.
pub fn compile(_kind: ShaderKind, _sources: &[&[u8]], _limits: &Limits) -> Result<Shader, InfoLog> {
    Err(InfoLog::default().with_error(log::Error::new(None, format_args!("GLSL is not supported"))))
}

/// Links shaders of either stage. `attribute_bindings` holds the names and indices given to `glBindAttribLocation`.
pub fn link(_shaders: &[&Shader], _attribute_bindings: &[(&str, u32)], _limits: &Limits) -> Result<Program, InfoLog> {
    Err(InfoLog::default().with_error(log::Error::new(None, format_args!("GLSL is not supported"))))
}
