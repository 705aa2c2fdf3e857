//! GLSL 1.10 and 1.20.
//!
//! ```
//! use relicgl_compiler::glsl::{Limits, ShaderKind, compile, link};
//!
//! let limits = Limits::default();
//! let source = b"uniform vec4 tint; void main() { gl_FragColor = gl_Color * tint; }";
//! let shader = compile(ShaderKind::Fragment, &[source], &limits)?;
//! let program = link(&[&shader], &[], &limits)?;
//! assert_eq!(program.uniforms[0].name, "tint");
//! # Ok::<(), relicgl_compiler::glsl::InfoLog>(())
//! ```

mod bounds;
mod builtin;
mod check;
mod dialect;
mod lex;
mod link;
mod log;
mod parse;
mod preprocess;
mod program;
mod syntax;
mod unit;

pub use crate::{Limits, ShaderKind};
pub use log::InfoLog;
pub use program::{Attribute, DataType, Program, Uniform};

/// A compiled shader.
#[derive(Debug)]
pub struct Shader {
    kind: ShaderKind,
    unit: unit::Unit,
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
pub fn compile(kind: ShaderKind, sources: &[&[u8]], limits: &Limits) -> Result<Shader, InfoLog> {
    let mut log = InfoLog::default();
    match translate(kind, sources, limits, &mut log) {
        Ok(unit) => Ok(Shader { kind, unit, warnings: log }),
        Err(error) => Err(log.with_error(error)),
    }
}

fn translate(kind: ShaderKind, sources: &[&[u8]], limits: &Limits, log: &mut InfoLog) -> log::Result<unit::Unit> {
    let source = preprocess::preprocess(sources, log)?;
    let items = parse::parse(&source, log)?;
    let unit = check::check(&items, kind, source.version, limits, log)?;
    Ok(unit::Unit { all_invariant: source.all_invariant, ..unit })
}

/// Links shaders of either stage. `attribute_bindings` holds the names and indices given to `glBindAttribLocation`.
pub fn link(shaders: &[&Shader], attribute_bindings: &[(&str, u32)], limits: &Limits) -> Result<Program, InfoLog> {
    link::link(shaders, attribute_bindings, limits).map_err(|error| InfoLog::default().with_error(error))
}
