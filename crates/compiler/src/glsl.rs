//! GLSL 1.10 to 3.30, and GLSL ES 1.00.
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
mod foreign;
mod lex;
mod link;
mod log;
mod parse;
mod preprocess;
mod program;
mod syntax;
mod unit;

pub use crate::{Limits, Rules, ShaderKind};
pub use log::InfoLog;
use log::Log;
pub use program::{Attribute, Bindings, Captured, DataType, Member, Output, Program, Uniform, UniformBlock};

/// A compiled shader.
#[derive(Debug)]
pub struct Shader {
    kind: ShaderKind,
    rules: Rules,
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

/// Compiles the strings given to `glShaderSource`, under [`Rules::Strict`].
pub fn compile(kind: ShaderKind, sources: &[&[u8]], limits: &Limits) -> Result<Shader, InfoLog> {
    compile_under(Rules::Strict, kind, sources, limits)
}

/// Compiles the strings given to `glShaderSource`.
pub fn compile_under(rules: Rules, kind: ShaderKind, sources: &[&[u8]], limits: &Limits) -> Result<Shader, InfoLog> {
    let log = Log::new(rules);
    match translate(kind, sources, limits, &log) {
        Ok(unit) => Ok(Shader { kind, rules, unit, warnings: log.finish() }),
        Err(error) => Err(log.fail(error)),
    }
}

fn translate(kind: ShaderKind, sources: &[&[u8]], limits: &Limits, log: &Log) -> log::Result<unit::Unit> {
    let source = preprocess::preprocess(sources, limits, log)?;
    if kind == ShaderKind::Geometry && !source.dialect.has(dialect::Feature::Glsl150) {
        log::bail!(None, "a geometry shader needs `#version 150`");
    }
    let items = parse::parse(&source, kind, log)?;
    let unit = check::check(&items, kind, source.dialect, limits, log)?;
    Ok(unit::Unit { all_invariant: source.all_invariant, ..unit })
}

/// Links shaders whose only bindings are the names and indices given to `glBindAttribLocation`.
pub fn link(shaders: &[&Shader], attributes: &[(&str, u32)], limits: &Limits) -> Result<Program, InfoLog> {
    link_with(shaders, &Bindings { attributes, ..Bindings::default() }, limits)
}

/// Links shaders of any stages, under strict rules if any was compiled so.
pub fn link_with(shaders: &[&Shader], bindings: &Bindings, limits: &Limits) -> Result<Program, InfoLog> {
    let log =
        Log::new(shaders.iter().map(|shader| shader.rules).find(|&rules| rules == Rules::Strict).unwrap_or_default());
    match link::link(shaders, bindings, limits, &log) {
        Ok(program) => Ok(Program { warnings: log.finish(), ..program }),
        Err(error) => Err(log.fail(error)),
    }
}
