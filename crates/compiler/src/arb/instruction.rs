//! Parses an instruction's operands.

use std::collections::HashSet;

use super::lexer::Token;
use super::opcode::{Language, Opcode, Operands, Suffixes};
use super::operand::dimension;
use super::parser::{Name, Parser, Size};
use super::syntax::{Binding, Destination, Instruction, Readable, Selector, Source, Writable};
use super::{Error, Resources, TEXTURE_IMAGE_UNITS};
use crate::{Dimension, Sampler, SamplerSource};

const NOT_PACKABLE: &str = "a packed value does not fit a `SHORT` variable";

impl Parser<'_> {
    pub(super) fn instruction(&mut self, opcode: Opcode, suffixes: Suffixes) -> Result<(), Error> {
        let (mut instruction, operands) = (Instruction::new(opcode, suffixes), opcode.operands(self.syntax.language));
        if operands == Operands::Flow {
            if opcode != Opcode::Ret {
                self.jumps.push((self.syntax.instructions.len(), self.cursor.word("a label")?.0));
            }
            instruction.condition = self.cursor.bracketed_condition()?;
        } else if opcode != Opcode::Kil {
            instruction.destination = Some(self.destination(opcode)?);
            instruction.condition = self.cursor.bracketed_condition()?;
            self.cursor.expect(b',')?;
        } else if self.syntax.language.has_conditions() && self.next_name().is_none() {
            instruction.condition = self.cursor.condition()?;
        }
        if opcode.unpacks() && matches!(self.next_name(), Some(Name::Temporary(_, Some(Size::Short)))) {
            return self.cursor.fail(NOT_PACKABLE);
        }
        instruction.sources = match operands {
            Operands::Flow => Vec::new(),
            _ if opcode == Opcode::Kil && instruction.condition.is_some() => Vec::new(),
            Operands::Vectors(count) | Operands::Sample(count) => self.sources(count, false)?,
            Operands::Scalars(count) => self.sources(count, true)?,
            Operands::Swizzle => vec![self.extended_swizzle()?],
            Operands::Address => vec![Source::whole(Readable::Register(Writable::Address(self.address()?)))],
        };
        if let Operands::Sample(_) = operands {
            instruction.texture = Some(self.texture()?);
        }
        self.syntax.instructions.push(instruction);
        Ok(())
    }

    /// What the next word has been declared as.
    fn next_name(&self) -> Option<Name> {
        let Token::Word(word) = self.cursor.token else { return None };
        self.names.get(word).copied()
    }

    fn address(&mut self) -> Result<usize, Error> {
        let position = self.cursor.position;
        let Name::Address(index) = self.name()? else {
            return self.cursor.fail_at(position, "this must be an address register");
        };
        Ok(index)
    }

    fn destination(&mut self, opcode: Opcode) -> Result<Destination, Error> {
        let position = self.cursor.position;
        let name = match self.output()? {
            Some(register) => Name::Output(register, None),
            None => self.name()?,
        };
        let (register, size) = match (name, opcode.loads_address()) {
            (Name::Address(index), true) => (Writable::Address(index), None),
            (_, true) => return self.cursor.fail_at(position, "this instruction must write an address register"),
            (Name::Temporary(index, size), _) => (Writable::Temporary(index), size),
            (Name::Output(register, size), _) => (register, size),
            _ => return self.cursor.fail_at(position, "only temporaries and results can be written"),
        };
        if opcode.packs() && size == Some(Size::Short) {
            return self.cursor.fail_at(position, NOT_PACKABLE);
        } else if size.is_some_and(|size| *self.result_sizes.entry(register).or_insert(size) != size) {
            return self.cursor.fail_at(position, "this result is also written through a variable of another size");
        }
        let destination = self.cursor.masked(opcode, register, position)?;
        let has_one_component = opcode.loads_address() && self.syntax.language == Language::ArbVertex;
        if has_one_component && destination.mask != [true, false, false, false] {
            return self.cursor.fail_at(position, "`ARL` must write `.x` of an address register");
        }
        Ok(destination)
    }

    fn sources(&mut self, count: usize, scalar: bool) -> Result<Vec<Source>, Error> {
        let mut sources = Vec::with_capacity(count);
        for index in 0..count {
            if index > 0 {
                self.cursor.expect(b',')?;
            }
            let prefix @ (_, absolute) = self.cursor.operand_prefix();
            if absolute {
                self.cursor.sign();
            }
            // NVIDIA's options let a number be a scalar.
            let is_scalar = self.syntax.language.has_conditions()
                && matches!(self.cursor.token, Token::Integer(_) | Token::Float(_));
            let register = self.source_register()?;
            sources.push(self.cursor.operand(prefix, register, scalar && !is_scalar)?);
        }
        Ok(sources)
    }

    fn extended_swizzle(&mut self) -> Result<Source, Error> {
        let mut source = Source::whole(self.source_register()?);
        let mut letters = String::new();
        for index in 0..4 {
            self.cursor.expect(b',')?;
            source.negate[index] = self.cursor.sign();
            let selector = match self.cursor.token {
                Token::Integer(0.0) => Some(Selector::Zero),
                Token::Integer(1.0) => Some(Selector::One),
                Token::Word(letter) if letter.len() == 1 => {
                    letters.push_str(letter);
                    self.cursor.components(&letters).and_then(|mut all| all.pop()).map(Selector::Component)
                }
                _ => None,
            };
            let Some(selector) = selector else {
                return self.cursor.expected("0, 1 or a component named like the others");
            };
            source.swizzle[index] = selector;
            self.cursor.advance();
        }
        Ok(source)
    }

    fn source_register(&mut self) -> Result<Readable, Error> {
        if let Some(slot) = self.input()? {
            return Ok(Readable::Attribute(slot));
        }
        let position = self.cursor.position;
        match self.cursor.token {
            Token::Word("state" | "program") | Token::Integer(_) | Token::Float(_) | Token::Symbol(b'{') => {
                self.single_binding().map(Readable::Parameter)
            }
            Token::Word("result") => self.cursor.fail("results cannot be read"),
            Token::Word(_) => match self.name()? {
                Name::Temporary(index, _) => Ok(Readable::Register(Writable::Temporary(index))),
                Name::Attribute(slot) => Ok(Readable::Attribute(slot)),
                Name::Parameter(binding) => Ok(Readable::Parameter(binding)),
                Name::Array(array) => self.array_element(array),
                Name::Output(..) => self.cursor.fail_at(position, "results cannot be read"),
                Name::Address(_) => self.cursor.fail_at(position, "an address register can only index an array"),
            },
            _ => self.cursor.expected("an operand"),
        }
    }

    fn array_element(&mut self, array: usize) -> Result<Readable, Error> {
        self.cursor.expect(b'[')?;
        let element = if let Token::Word(_) = self.cursor.token {
            self.relative_element(array)?
        } else {
            let elements = &self.syntax.arrays[array].elements;
            Readable::Parameter(elements[self.cursor.integer("index", elements.len())?])
        };
        self.cursor.expect(b']')?;
        Ok(element)
    }

    fn relative_element(&mut self, array: usize) -> Result<Readable, Error> {
        let position = self.cursor.position;
        let Name::Address(address) = self.name()? else {
            return self.cursor.fail_at(position, "an index must be an integer or an address register");
        };
        let components = if self.syntax.language == Language::VertexOption { 4 } else { 1 };
        let component = self.cursor.member(&[("x", 0), ("y", 1), ("z", 2), ("w", 3)][..components])?;
        let mut offset = 0;
        if let Token::Symbol(b'+' | b'-') = self.cursor.token {
            let sign = if self.cursor.sign() { -1 } else { 1 };
            // The specification stops at -64 and 63, but drivers take more, and generated programs rely on it.
            offset = sign * self.cursor.integer("offset", Resources::limits(self.target()).parameters)? as i32;
        }
        if !std::mem::replace(&mut self.syntax.arrays[array].relative, true) && self.binds_state_twice(array) {
            return self.cursor.fail_at(position, "an array that is indexed by a register binds the same state twice");
        }
        Ok(Readable::Relative { array, address, component, offset })
    }

    fn binds_state_twice(&self, array: usize) -> bool {
        let mut seen = HashSet::new();
        let mut elements = self.syntax.arrays[array].elements.iter();
        elements.any(|binding| matches!(binding, Binding::Variable(state) if !seen.insert(state)))
    }

    /// `, texture[n], TARGET`
    fn texture(&mut self) -> Result<usize, Error> {
        self.cursor.expect(b',')?;
        if !self.cursor.eat_word("texture") {
            return self.cursor.expected("`texture`");
        }
        let unit = self.cursor.optional_index("texture image unit", TEXTURE_IMAGE_UNITS)?;
        self.cursor.expect(b',')?;
        let (word, position) = self.cursor.word("a texture target")?;
        let (name, shadow) = word.strip_prefix("SHADOW").map_or((word, false), |name| (name, true));
        let can_be = |dimension: &Dimension| !(shadow && matches!(dimension, Dimension::D3 | Dimension::Cube));
        let Some(dimension) = dimension(name).filter(can_be) else {
            return self.cursor.fail_at(position, format!("`{word:.64}` is not a texture target"));
        };
        if shadow && !self.syntax.options.shadow {
            self.cursor.tolerate_at(position, format!("`{word}` needs `OPTION ARB_fragment_program_shadow`"))?;
        }
        let texture = Sampler::filtered(SamplerSource::Unit(unit), dimension, shadow);
        self.syntax.add_texture(texture).or_else(|cause| self.cursor.fail_at(position, cause))
    }
}
