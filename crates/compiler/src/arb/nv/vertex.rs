//! Parses the vertex programs and the vertex state programs of `GL_NV_vertex_program` and `GL_NV_vertex_program1_1`.

use super::{PARAMETERS, numbered};
use crate::Parameter;
use crate::arb::Error;
use crate::arb::cursor::Cursor;
use crate::arb::lexer::Token;
use crate::arb::opcode::{Language, Opcode, Operands};
use crate::arb::syntax::{Array, Binding, Destination, Instruction, Readable, Source, Syntax, Writable};
use crate::slot::{attribute, varying};

const TEMPORARIES: usize = 12;

struct Parser<'a> {
    cursor: Cursor<'a>,
    syntax: Syntax,
    is_state_program: bool,
}

pub(super) fn parse(cursor: Cursor<'_>, is_state_program: bool) -> Result<Syntax, Error> {
    let mut parser = Parser { syntax: Syntax::new(cursor.language), cursor, is_state_program };
    while parser.syntax.language == Language::NvVertex11 && parser.cursor.eat_word("OPTION") {
        let name = "NV_position_invariant";
        parser.cursor.known_word(&format!("`{name}`"), |word| (word == name).then_some(()))?;
        parser.cursor.expect(b';')?;
        parser.syntax.options.position_invariant = true;
    }
    // The grammar wants at least one instruction, and the rules on what must be written see to that.
    while !parser.cursor.ends_program()? {
        parser.instruction()?;
        parser.cursor.expect(b';')?;
    }
    Ok(parser.syntax)
}

fn attribute_number(name: &str) -> Option<usize> {
    let named = ["OPOS", "WGHT", "NRML", "COL0", "COL1", "FOGC"].iter().position(|&known| known == name);
    named.or_else(|| numbered(name, "TEX", 8).map(|unit| 8 + unit))
}

fn result_slot(name: &str) -> Option<usize> {
    Some(match name {
        "HPOS" => varying::POSITION,
        "COL0" => varying::COLOR,
        "COL1" => varying::SECONDARY_COLOR,
        "BFC0" => varying::BACK_COLOR,
        "BFC1" => varying::BACK_SECONDARY_COLOR,
        "FOGC" => varying::FOG_COORD,
        "PSIZ" => varying::POINT_SIZE,
        _ => varying::TEX_COORD + numbered(name, "TEX", 8)?,
    })
}

/// Which kind of register it is, if an instruction may read only one of that kind.
fn scarce_kind(register: Readable) -> Option<&'static str> {
    match register {
        Readable::Attribute(_) => Some("vertex attribute"),
        Readable::Register(Writable::Temporary(_)) => None,
        _ => Some("program parameter"),
    }
}

impl Parser<'_> {
    fn instruction(&mut self) -> Result<(), Error> {
        let (opcode, suffixes) = self.cursor.opcode()?;
        let destination = self.destination(opcode)?;
        let (count, scalar) = match opcode.operands(self.syntax.language) {
            Operands::Vectors(count) => (count, false),
            _ => (1, true),
        };
        let mut sources = Vec::<Source>::new();
        for _ in 0..count {
            self.cursor.expect(b',')?;
            let prefix = self.cursor.operand_prefix();
            let (position, register) = (self.cursor.position, self.source_register()?);
            let is_rival = |it: &Source| it.register != register && scarce_kind(it.register) == scarce_kind(register);
            if let Some(kind) = scarce_kind(register).filter(|_| sources.iter().any(is_rival)) {
                return self.cursor.fail_at(position, format!("an instruction can read only one {kind}"));
            }
            sources.push(self.cursor.operand(prefix, register, scalar)?);
        }
        let instruction = Instruction { destination: Some(destination), sources, ..Instruction::new(opcode, suffixes) };
        self.syntax.instructions.push(instruction);
        Ok(())
    }

    fn destination(&mut self, opcode: Opcode) -> Result<Destination, Error> {
        let position = self.cursor.position;
        if opcode == Opcode::Arl {
            self.address()?;
            return Ok(Destination { register: Writable::Address(0), mask: [true, false, false, false] });
        }
        let register = if self.is_state_program && self.cursor.eat_word("c") {
            Writable::Parameter(self.cursor.index("parameter number", PARAMETERS as u8)?.into())
        } else if !self.is_state_program && self.cursor.eat_word("o") {
            let is_invariant = self.syntax.options.position_invariant;
            let slot = |name: &str| result_slot(name).filter(|&slot| !(is_invariant && slot == varying::POSITION));
            Writable::Result(self.cursor.register_name("a result that this program can write", slot)?)
        } else {
            self.temporary("a register that can be written")?
        };
        self.cursor.masked(opcode, register, position)
    }

    fn temporary(&mut self, what: &str) -> Result<Writable, Error> {
        let index = self.cursor.known_word(what, |word| numbered(word, "R", TEMPORARIES))?;
        self.syntax.temporaries = self.syntax.temporaries.max(index + 1);
        Ok(Writable::Temporary(index))
    }

    fn address(&mut self) -> Result<(), Error> {
        self.cursor.known_word("`A0`", |word| numbered(word, "A", 1))?;
        self.syntax.address_registers = 1;
        self.cursor.member(&[("x", ())])
    }

    fn source_register(&mut self) -> Result<Readable, Error> {
        let inside = if self.cursor.eat_word("v") {
            Self::attribute
        } else if self.cursor.eat_word("c") {
            Self::parameter
        } else {
            return self.temporary("a register that can be read").map(Readable::Register);
        };
        self.cursor.expect(b'[')?;
        let register = inside(self)?;
        self.cursor.expect(b']')?;
        Ok(register)
    }

    fn attribute(&mut self) -> Result<Readable, Error> {
        let number = match self.cursor.token {
            Token::Word(_) if !self.is_state_program => self.cursor.known_word("an attribute", attribute_number)?,
            _ => self.cursor.integer("attribute number", if self.is_state_program { 1 } else { 16 })?,
        };
        self.syntax.attributes |= 1 << attribute::aliased(number);
        Ok(Readable::Attribute(attribute::aliased(number)))
    }

    fn parameter(&mut self) -> Result<Readable, Error> {
        let bind = |index: usize| Binding::Variable(Parameter::Env(index as u32));
        if !matches!(self.cursor.token, Token::Word(_)) {
            let index = self.cursor.integer("parameter number", PARAMETERS)?;
            self.syntax.bindings.push(bind(index));
            return Ok(Readable::Register(Writable::Parameter(index)));
        }
        if self.syntax.options.position_invariant {
            return self.cursor.fail("a position-invariant program has no relative addressing");
        }
        self.address()?;
        let offset = match self.cursor.token {
            Token::Symbol(b'+' | b'-') => match self.cursor.sign() {
                true => -(self.cursor.integer("offset", 65)? as i32),
                false => self.cursor.integer("offset", 64)? as i32,
            },
            _ => 0,
        };
        if self.syntax.arrays.is_empty() {
            self.syntax.arrays.push(Array { elements: (0..PARAMETERS).map(bind).collect(), relative: true });
        }
        Ok(Readable::Relative { array: 0, address: 0, component: 0, offset })
    }
}
