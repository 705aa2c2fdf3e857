//! NVIDIA's own assembly languages: `!!VP1.0`, `!!VP1.1`, `!!VSP1.0` and `!!FP1.0`.
//!
//! They have the instructions of the ARB languages, with fixed names for registers. Only NVIDIA's drivers ever compiled
//! them, so nothing is tolerated but a terminator that was counted with the text.

mod fragment;
#[cfg(test)]
mod tests;
mod vertex;

use super::cursor::Cursor;
use super::lexer::Token;
use super::opcode::{Language, Opcode, Suffixes};
use super::syntax::{Syntax, Writable};
use super::{Error, Program, check_size, finish};
use crate::{Parameter, Rules, Stage, eval, slot};

/// How many program parameters a vertex program can name. They are the first of the environment parameters.
pub const PARAMETERS: usize = 96;

/// A parameter that a fragment program has declared.
#[derive(Clone, Debug, PartialEq)]
pub struct NamedParameter {
    /// Its name.
    pub name: String,
    /// The [`Parameter::Local`] that holds it, which is past the numbered ones.
    pub local: u32,
    /// Its value when the program is loaded.
    pub initial: [f32; 4],
}

/// A vertex state program, which runs on the CPU and changes program parameters.
#[derive(Debug)]
pub struct StateProgram {
    stage: Stage,
    written: Vec<usize>,
}

impl StateProgram {
    /// The parameters that it writes.
    pub fn written(&self) -> &[usize] {
        &self.written
    }

    /// Runs it, with `attribute` in `v[0]`.
    pub fn run(&self, attribute: [f32; 4], parameters: &mut [[f32; 4]; PARAMETERS]) {
        let host = Parameters { stage: &self.stage, values: parameters };
        if let Some(results) = eval::run::<PARAMETERS>(&self.stage.module, &[attribute], &host) {
            self.written.iter().for_each(|&index| parameters[index] = results[index]);
        }
    }
}

/// A state program reads nothing but parameters.
struct Parameters<'a> {
    stage: &'a Stage,
    values: &'a [[f32; 4]; PARAMETERS],
}

impl eval::Host for Parameters<'_> {
    fn parameter(&self, index: usize) -> [u32; 4] {
        match self.stage.interface.parameters[index] {
            Parameter::Env(index) => self.values[index as usize].map(f32::to_bits),
            _ => [0; 4],
        }
    }

    fn fixed_position(&self) -> [f32; 4] {
        [0.0; 4]
    }

    fn sample(&self, _: usize, _: [f32; 4], _: f32) -> [f32; 4] {
        [0.0; 4]
    }
}

/// Compiles a `!!VP1.0` or `!!VP1.1` program.
///
/// ```
/// use relicgl_compiler::arb::nv;
///
/// let error = nv::compile_vertex(b"!!VP1.0\nADD o[HPOS], c[0], c[1];\nEND").unwrap_err();
/// assert_eq!(error.to_string(), "line 2, column 20: an instruction can read only one program parameter");
/// ```
pub fn compile_vertex(source: &[u8]) -> Result<Program, Error> {
    let headers = [("!!VP1.0", Language::NvVertex10), ("!!VP1.1", Language::NvVertex11)];
    let syntax = vertex::parse(start(source, &headers)?, false)?;
    if !syntax.options.position_invariant && !syntax.writes(Writable::Result(slot::varying::POSITION)) {
        return Err(Error::new(source, source.len(), "the program does not write `o[HPOS]`"));
    }
    check_length(source, &syntax, if syntax.options.position_invariant { 124 } else { 128 })?;
    finish(source, &syntax, Vec::new())
}

/// Compiles a `!!VSP1.0` program.
pub fn compile_state(source: &[u8]) -> Result<StateProgram, Error> {
    let syntax = vertex::parse(start(source, &[("!!VSP1.0", Language::NvVertex10)])?, true)?;
    check_length(source, &syntax, 128)?;
    let written = Vec::from_iter((0..PARAMETERS).filter(|&index| syntax.writes(Writable::Parameter(index))));
    if written.is_empty() {
        return Err(Error::new(source, source.len(), "the program writes no program parameter"));
    }
    Ok(StateProgram { stage: finish(source, &syntax, Vec::new())?.stage, written })
}

/// Compiles a `!!FP1.0` program.
pub fn compile_fragment(source: &[u8]) -> Result<(Program, Vec<NamedParameter>), Error> {
    let (syntax, named) = fragment::parse(start(source, &[("!!FP1.0", Language::NvFragment)])?)?;
    Ok((finish(source, &syntax, Vec::new())?, named))
}

fn start<'a>(source: &'a [u8], headers: &[(&str, Language)]) -> Result<Cursor<'a>, Error> {
    check_size(source)?;
    Cursor::new(Rules::Strict, source, headers)
}

fn check_length(source: &[u8], syntax: &Syntax, limit: usize) -> Result<(), Error> {
    match syntax.instructions.len() {
        count if count <= limit => Ok(()),
        count => {
            let cause = format!("the program has {count} instructions, and the limit is {limit}");
            Err(Error::new(source, source.len(), cause))
        }
    }
}

/// The number of a register such as `R11`, if it has this prefix and is below `limit`.
fn numbered(word: &str, prefix: &str, limit: usize) -> Option<usize> {
    let digits = word.strip_prefix(prefix).filter(|digits| *digits == "0" || !digits.starts_with('0'))?;
    digits.parse().ok().filter(|&number| number < limit)
}

impl Cursor<'_> {
    /// Whether `END` is next. It must be the last word, but for a C string's terminator or DOS's end of file.
    fn ends_program(&mut self) -> Result<bool, Error> {
        if !self.eat_word("END") {
            return Ok(false);
        }
        match self.token {
            Token::End | Token::Symbol(0 | 0x1a) => Ok(true),
            _ => self.expected("nothing after `END`"),
        }
    }

    fn opcode(&mut self) -> Result<(Opcode, Suffixes), Error> {
        let (word, position) = self.word("an instruction or `END`")?;
        Opcode::parse(word, self.language)
            .map_or_else(|| self.fail_at(position, format!("there is no instruction `{word:.64}`")), Ok)
    }

    /// `[NAME]`, where `find` knows the name.
    fn register_name<T>(&mut self, what: &str, find: impl Fn(&str) -> Option<T>) -> Result<T, Error> {
        self.expect(b'[')?;
        let found = self.known_word(what, find)?;
        self.expect(b']')?;
        Ok(found)
    }

    fn known_word<T>(&mut self, what: &str, find: impl Fn(&str) -> Option<T>) -> Result<T, Error> {
        let found = if let Token::Word(word) = self.token { find(word) } else { None };
        let Some(found) = found else { return self.expected(what) };
        self.advance();
        Ok(found)
    }
}
