//! The assembly languages of `GL_ARB_vertex_program` and `GL_ARB_fragment_program`.
//!
//! The options are `ARB_position_invariant`, the three fog options, the two precision hints (which change nothing:
//! arithmetic is always 32-bit), `ARB_draw_buffers`, `ATI_draw_buffers`, `ARB_fragment_program_shadow`,
//! `NV_vertex_program2` and `NV_fragment_program`, and with OpenGL 3 the two of `GL_ARB_fragment_coord_conventions`.
//! NVIDIA's own languages are in [`nv`].

mod arithmetic;
mod binding;
mod cursor;
mod flow;
mod instruction;
mod lexer;
pub mod nv;
mod opcode;
mod operand;
mod packing;
mod parser;
mod resources;
mod syntax;
#[cfg(test)]
mod tests;
mod translate;

pub use resources::{ENV_PARAMETERS, LOCAL_PARAMETERS, Resources};

use crate::{Limits, Rules, ShaderKind, Stage};

/// The longest program text, in bytes.
pub const MAX_SOURCE_BYTES: usize = 4 << 20;

/// How deep the calls of a vertex program may nest.
pub const CALL_DEPTH: usize = 4;
/// A vertex program that loops is ended once it has executed so many instructions.
pub const EXECUTED_INSTRUCTIONS: usize = 65536;

const DRAW_BUFFERS: u8 = 8;
const TEXTURE_IMAGE_UNITS: u8 = 16;

/// A program that has been accepted.
#[derive(Debug)]
pub struct Program {
    /// What it does.
    pub stage: Stage,
    /// What it uses.
    pub resources: Resources,
    /// The first few faults that were tolerated.
    pub warnings: Vec<Error>,
}

/// Why a program was refused.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("line {line}, column {column}: {cause}")]
pub struct Error {
    /// `GL_PROGRAM_ERROR_POSITION_ARB`: the offset of the offending byte, or the length of the text if only the whole
    /// program shows the fault.
    pub position: usize,
    /// The line of that position, from 1.
    pub line: usize,
    /// The column of that position, in bytes from 1.
    pub column: usize,
    /// What is wrong, in ASCII.
    pub cause: String,
}

impl Error {
    fn new(source: &[u8], position: usize, cause: impl Into<String>) -> Self {
        let ends_line = |&at: &usize| source[at] == b'\n' || source[at] == b'\r' && source.get(at + 1) != Some(&b'\n');
        let (line, line_start) = (0..position).filter(ends_line).fold((1, 0), |(line, _), at| (line + 1, at + 1));
        Self { position, line, column: position - line_start + 1, cause: cause.into() }
    }
}

/// Compiles the text given to `glProgramStringARB`, under [`Rules::Strict`].
///
/// ```
/// use relicgl_compiler::{ShaderKind, arb};
///
/// let error = arb::compile(ShaderKind::Fragment, b"!!ARBfp1.0\nMOV result.color, tint;\nEND").unwrap_err();
/// assert_eq!(error.to_string(), "line 2, column 19: `tint` is not declared");
/// ```
pub fn compile(kind: ShaderKind, source: &[u8]) -> Result<Program, Error> {
    compile_under(Rules::Strict, kind, source)
}

/// Compiles the text given to `glProgramStringARB`.
pub fn compile_under(rules: Rules, kind: ShaderKind, source: &[u8]) -> Result<Program, Error> {
    compile_within(rules, kind, source, &Limits::default())
}

/// As [`compile_under`], with the options that a context of these limits has.
pub fn compile_within(rules: Rules, kind: ShaderKind, source: &[u8], limits: &Limits) -> Result<Program, Error> {
    check_size(source)?;
    let (syntax, warnings) = parser::parse(rules, kind, source, limits.version >= 130)?;
    finish(source, &syntax, warnings)
}

fn check_size(source: &[u8]) -> Result<(), Error> {
    if source.len() > MAX_SOURCE_BYTES {
        return Err(Error::new(source, MAX_SOURCE_BYTES, format!("the text is longer than {MAX_SOURCE_BYTES} bytes")));
    }
    crate::encoding::without_mark(source).map(drop).map_err(|cause| Error::new(source, 0, cause))
}

fn finish(source: &[u8], syntax: &syntax::Syntax, warnings: Vec<Error>) -> Result<Program, Error> {
    let resources = Resources::count(syntax);
    match resources.excess(&Resources::limits(syntax.language.kind())) {
        Some(cause) => Err(Error::new(source, source.len(), cause)),
        None => Ok(Program { stage: translate::translate(syntax), resources, warnings }),
    }
}
