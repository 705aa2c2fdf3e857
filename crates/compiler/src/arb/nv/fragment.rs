//! Parses the programs of `GL_NV_fragment_program`.

use std::collections::{HashMap, HashSet};

use super::{NamedParameter, numbered};
use crate::arb::cursor::Cursor;
use crate::arb::lexer::Token;
use crate::arb::opcode::{Opcode, Operands};
use crate::arb::operand::dimension;
use crate::arb::syntax::{Binding, Destination, Instruction, Readable, Source, Syntax, Test, Writable};
use crate::arb::{Error, LOCAL_PARAMETERS, TEXTURE_IMAGE_UNITS};
use crate::slot::{result, varying};
use crate::{Dimension, Parameter, Sampler, SamplerSource};

/// The `R` registers come first among the temporaries, and twice as many `H` registers after them.
const WIDE_TEMPORARIES: usize = 32;
/// How many 16-bit registers a program may use, where one of 32 bits takes two.
const REGISTER_ROOM: usize = 64;

#[derive(Clone, Copy)]
enum Name {
    Scalar(f32),
    Vector([f32; 4]),
    Local(u32),
}

struct Parser<'a> {
    cursor: Cursor<'a>,
    syntax: Syntax,
    names: HashMap<&'a str, Name>,
    declared: Vec<NamedParameter>,
    /// The temporaries and outputs that are used, and whether each has 32 bits.
    registers: HashMap<Writable, bool>,
}

/// What one instruction has read so far. The hardware had one port for attributes, and one for parameters.
#[derive(Default)]
struct Reads {
    attributes: HashSet<usize>,
    locals: HashSet<Parameter>,
    /// The bits of constants, which share one parameter.
    scalars: HashSet<u32>,
}

impl Reads {
    fn excess(&self) -> Option<&'static str> {
        if self.attributes.len() > 1 {
            Some("an instruction can read only one fragment attribute")
        } else if self.locals.len() + self.scalars.len().div_ceil(4) > 1 {
            Some("an instruction can read only one parameter, or constants with four different values")
        } else {
            None
        }
    }
}

pub(super) fn parse(cursor: Cursor<'_>) -> Result<(Syntax, Vec<NamedParameter>), Error> {
    let syntax = Syntax::new(cursor.language);
    let mut parser = Parser { cursor, syntax, names: HashMap::new(), declared: Vec::new(), registers: HashMap::new() };
    while !parser.cursor.ends_program()? {
        match parser.cursor.token {
            Token::Word(keyword @ ("DEFINE" | "DECLARE")) => parser.declaration(keyword == "DECLARE")?,
            _ => parser.instruction()?,
        }
        parser.cursor.expect(b';')?;
    }
    let Parser { cursor, mut syntax, declared, registers, .. } = parser;
    syntax.temporaries = registers.keys().filter(|register| matches!(register, Writable::Temporary(_))).count();
    if syntax.temporaries == registers.len() {
        return cursor.fail_at_end("the program writes no output register");
    }
    match registers.values().map(|&is_wide| 1 + usize::from(is_wide)).sum() {
        ..=REGISTER_ROOM => Ok((syntax, declared)),
        used => {
            cursor.fail_at_end(format!("the program's registers count as {used}, and the limit is {REGISTER_ROOM}"))
        }
    }
}

fn temporary(word: &str) -> Option<usize> {
    let half = || numbered(word, "H", 2 * WIDE_TEMPORARIES).map(|index| WIDE_TEMPORARIES + index);
    numbered(word, "R", WIDE_TEMPORARIES).or_else(half)
}

fn texture_unit(word: &str) -> Option<usize> {
    numbered(word, "TEX", TEXTURE_IMAGE_UNITS.into())
}

fn attribute_slot(name: &str) -> Option<usize> {
    Some(match name {
        "WPOS" => varying::POSITION,
        "COL0" => varying::COLOR,
        "COL1" => varying::SECONDARY_COLOR,
        "FOGC" => varying::FOG_COORD,
        _ => varying::TEX_COORD + numbered(name, "TEX", 8)?,
    })
}

/// Its slot, and whether it has 32 bits.
fn output(name: &str) -> Option<(usize, bool)> {
    match name {
        "COLR" | "COLH" => Some((result::COLOR, name == "COLR")),
        "DEPR" => Some((result::DEPTH, true)),
        _ => None,
    }
}

impl Parser<'_> {
    fn is_reserved(&self, word: &str) -> bool {
        matches!(word, "DECLARE" | "DEFINE" | "END" | "RC" | "HC" | "f" | "o" | "p")
            || temporary(word).or(texture_unit(word)).or(attribute_slot(word)).is_some()
            || output(word).is_some()
            || dimension(word).is_some()
            || Test::named(word).is_some()
            || Opcode::parse(word, self.syntax.language).is_some()
            || word.starts_with(|first: char| first.is_ascii_digit())
    }

    fn declaration(&mut self, is_local: bool) -> Result<(), Error> {
        self.cursor.advance();
        let (word, position) = self.cursor.word("a name")?;
        if self.is_reserved(word) {
            return self.cursor.fail_at(position, format!("`{word:.64}` is a reserved word"));
        } else if self.names.contains_key(word) {
            return self.cursor.fail_at(position, format!("`{word:.64}` is already declared"));
        } else if is_local && self.declared.len() == LOCAL_PARAMETERS {
            return self.cursor.fail_at(position, format!("a program can declare {LOCAL_PARAMETERS} parameters"));
        }
        let mut name = Name::Scalar(0.0);
        if !is_local || self.cursor.token != Token::Symbol(b';') {
            self.cursor.expect(b'=')?;
            name = self.constant()?;
        }
        if is_local {
            let local = (LOCAL_PARAMETERS + self.declared.len()) as u32;
            self.declared.push(NamedParameter { name: word.to_owned(), local, initial: name.components() });
            name = Name::Local(local);
        }
        self.names.insert(word, name);
        Ok(())
    }

    /// What the next word has been declared as.
    fn declared_name(&self) -> Option<Name> {
        let Token::Word(word) = self.cursor.token else { return None };
        self.names.get(word).copied()
    }

    fn scalar(&mut self) -> Result<f32, Error> {
        let Some(Name::Scalar(value)) = self.declared_name() else { return self.cursor.signed_number() };
        self.cursor.advance();
        Ok(value)
    }

    fn constant(&mut self) -> Result<Name, Error> {
        if let Some(vector @ Name::Vector(_)) = self.declared_name() {
            self.cursor.advance();
            return Ok(vector);
        } else if !self.cursor.eat(b'{') {
            return self.scalar().map(Name::Scalar);
        }
        let mut vector = [self.scalar()?, 0.0, 0.0, 1.0];
        for component in &mut vector[1..] {
            if !self.cursor.eat(b',') {
                break;
            }
            *component = self.scalar()?;
        }
        self.cursor.expect(b'}')?;
        Ok(Name::Vector(vector))
    }

    fn instruction(&mut self) -> Result<(), Error> {
        let (opcode, suffixes) = self.cursor.opcode()?;
        let mut instruction = Instruction::new(opcode, suffixes);
        if opcode == Opcode::Kil {
            instruction.condition = Some(self.cursor.required_condition()?);
            self.syntax.instructions.push(instruction);
            return Ok(());
        }
        instruction.destination = Some(self.destination(opcode)?);
        instruction.condition = self.cursor.bracketed_condition()?;
        let (operands, mut reads) = (opcode.operands(self.syntax.language), Reads::default());
        if let Operands::Vectors(count) | Operands::Scalars(count) | Operands::Sample(count) = operands {
            for _ in 0..count {
                self.cursor.expect(b',')?;
                instruction.sources.push(self.source(opcode, matches!(operands, Operands::Scalars(_)), &mut reads)?);
            }
        }
        if let Operands::Sample(_) = operands {
            instruction.texture = Some(self.texture()?);
        }
        // Coordinates are always read at full precision.
        instruction.suffixes.fixed_point &= reads.attributes.iter().all(|&slot| slot < varying::FOG_COORD);
        self.syntax.instructions.push(instruction);
        Ok(())
    }

    fn destination(&mut self, opcode: Opcode) -> Result<Destination, Error> {
        let position = self.cursor.position;
        let (register, is_wide) = if let Token::Word(name @ ("RC" | "HC")) = self.cursor.token {
            self.cursor.advance();
            (Writable::Nothing, name == "RC")
        } else if self.cursor.eat_word("o") {
            let (slot, is_wide) = self.cursor.register_name("an output register", output)?;
            if self.registers.insert(Writable::Result(slot), is_wide) == Some(!is_wide) {
                return self.cursor.fail_at(position, "a program cannot write both `o[COLR]` and `o[COLH]`");
            }
            (Writable::Result(slot), is_wide)
        } else {
            self.temporary("a register that can be written")?
        };
        if opcode.packs() && !is_wide {
            return self.cursor.fail_at(position, "a packed value needs a 32-bit register");
        }
        self.cursor.masked(opcode, register, position)
    }

    /// The register, and whether it has 32 bits.
    fn temporary(&mut self, what: &str) -> Result<(Writable, bool), Error> {
        let index = self.cursor.known_word(what, temporary)?;
        self.registers.insert(Writable::Temporary(index), index < WIDE_TEMPORARIES);
        Ok((Writable::Temporary(index), index < WIDE_TEMPORARIES))
    }

    fn source(&mut self, opcode: Opcode, mut scalar: bool, reads: &mut Reads) -> Result<Source, Error> {
        let position = self.cursor.position;
        let prefix @ (negate, absolute) = self.cursor.operand_prefix();
        let is_negated = if absolute { self.cursor.sign() } else { negate };
        let register = match (self.cursor.token, self.declared_name()) {
            (Token::Word("f"), _) => {
                self.cursor.advance();
                let slot = self.cursor.register_name("a fragment attribute", attribute_slot)?;
                reads.attributes.insert(slot);
                self.syntax.attributes |= 1 << slot;
                Readable::Attribute(slot)
            }
            (Token::Word("p"), _) => {
                self.cursor.advance();
                self.cursor.expect(b'[')?;
                let index = self.cursor.integer("parameter number", LOCAL_PARAMETERS)?;
                self.cursor.expect(b']')?;
                self.local(index as u32, reads)
            }
            (_, Some(Name::Local(index))) => {
                self.cursor.advance();
                self.local(index, reads)
            }
            (Token::Word(_), None) => match self.temporary("a register or a declared name")? {
                (_, false) if opcode.unpacks() => {
                    return self.cursor.fail_at(position, "a packed value needs a 32-bit register");
                }
                (register, _) => Readable::Register(register),
            },
            (token, _) => {
                let constant = self.constant()?;
                scalar &= !matches!(constant, Name::Scalar(_));
                // The sign of a number is a part of it.
                let sign = if is_negated && matches!(token, Token::Integer(_) | Token::Float(_)) { -1.0 } else { 1.0 };
                reads.scalars.extend(constant.components().map(|value| (sign * value + 0.0).to_bits()));
                Readable::Parameter(Binding::constant(constant.components()))
            }
        };
        match reads.excess() {
            Some(cause) => self.cursor.fail_at(position, cause),
            None => self.cursor.operand(prefix, register, scalar),
        }
    }

    fn local(&mut self, index: u32, reads: &mut Reads) -> Readable {
        let binding = Binding::Variable(Parameter::Local(index));
        reads.locals.insert(Parameter::Local(index));
        self.syntax.bindings.push(binding);
        Readable::Parameter(binding)
    }

    /// `, TEXn, TARGET`
    fn texture(&mut self) -> Result<usize, Error> {
        self.cursor.expect(b',')?;
        let unit = self.cursor.known_word("a texture image unit", texture_unit)? as u8;
        self.cursor.expect(b',')?;
        let (position, dimension) = (self.cursor.position, self.cursor.known_word("a texture target", dimension)?);
        // Whether depths are compared is up to the texture.
        let shadow = !matches!(dimension, Dimension::D3 | Dimension::Cube);
        let texture = Sampler::filtered(SamplerSource::Unit(unit), dimension, shadow);
        self.syntax.add_texture(texture).or_else(|cause| self.cursor.fail_at(position, cause))
    }
}

impl Name {
    /// Of a constant.
    fn components(self) -> [f32; 4] {
        match self {
            Self::Scalar(value) => [value; 4],
            Self::Vector(vector) => vector,
            Self::Local(_) => [0.0; 4],
        }
    }
}
