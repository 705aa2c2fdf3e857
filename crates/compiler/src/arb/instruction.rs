//! Parses an instruction's operands.

use std::collections::HashSet;

use super::lexer::Token;
use super::opcode::{Opcode, Operands};
use super::parser::{Name, Parser};
use super::syntax::{Binding, Destination, Instruction, Readable, Selector, Source, Writable};
use super::{Error, Resources, TEXTURE_IMAGE_UNITS};
use crate::ShaderKind;
use crate::{Dimension, Sampler, SamplerSource};

impl Parser<'_> {
    pub(super) fn instruction(&mut self, opcode: Opcode, saturate: bool) -> Result<(), Error> {
        let mut destination = None;
        if opcode != Opcode::Kil {
            destination = Some(self.destination(opcode)?);
            self.cursor.expect(b',')?;
        }
        let (sources, texture) = match opcode.operands() {
            Operands::Vectors(count) => (self.sources(count, false)?, None),
            Operands::Scalars(count) => (self.sources(count, true)?, None),
            Operands::Swizzle => (vec![self.extended_swizzle()?], None),
            Operands::Sample => (self.sources(1, false)?, Some(self.texture()?)),
        };
        self.syntax.instructions.push(Instruction { opcode, saturate, destination, sources, texture });
        Ok(())
    }

    fn destination(&mut self, opcode: Opcode) -> Result<Destination, Error> {
        let position = self.cursor.position;
        let name = match self.output()? {
            Some(slot) => Name::Output(slot),
            None => self.name()?,
        };
        let mask = self.write_mask()?;
        let register = match (name, opcode) {
            (Name::Address(index), Opcode::Arl) if mask == [true, false, false, false] => Writable::Address(index),
            (_, Opcode::Arl) => return self.cursor.fail_at(position, "`ARL` must write `.x` of an address register"),
            (Name::Temporary(index), _) => Writable::Temporary(index),
            (Name::Output(slot), _) => Writable::Result(slot),
            _ => return self.cursor.fail_at(position, "only temporaries and results can be written"),
        };
        Ok(Destination { register, mask })
    }

    fn write_mask(&mut self) -> Result<[bool; 4], Error> {
        if !self.cursor.eat(b'.') {
            return Ok([true; 4]);
        }
        let (letters, position) = self.cursor.word("a write mask")?;
        match self.components(letters) {
            Some(components) if components.is_sorted_by(|a, b| a < b) => {
                Ok([0, 1, 2, 3].map(|component| components.contains(&component)))
            }
            _ => self.cursor.fail_at(position, format!("`{letters:.64}` is not a write mask")),
        }
    }

    /// The components that `letters` name, if they are all from one alphabet that the target has.
    fn components(&self, letters: &str) -> Option<Vec<u8>> {
        let alphabets: &[&str] = if self.syntax.target == ShaderKind::Fragment { &["xyzw", "rgba"] } else { &["xyzw"] };
        alphabets.iter().find_map(|alphabet| letters.chars().map(|c| alphabet.find(c).map(|i| i as u8)).collect())
    }

    fn sources(&mut self, count: usize, scalar: bool) -> Result<Vec<Source>, Error> {
        let mut sources = Vec::with_capacity(count);
        for index in 0..count {
            if index > 0 {
                self.cursor.expect(b',')?;
            }
            let negate = [self.cursor.sign(); 4];
            let register = self.source_register()?;
            sources.push(Source { register, swizzle: self.swizzle(scalar)?.map(Selector::Component), negate });
        }
        Ok(sources)
    }

    fn swizzle(&mut self, scalar: bool) -> Result<[u8; 4], Error> {
        if !self.cursor.eat(b'.') {
            if scalar {
                self.cursor
                    .tolerate_at(self.cursor.position, "this operand must select one component, such as `.x`")?;
            }
            return Ok(if scalar { [0; 4] } else { [0, 1, 2, 3] });
        }
        let (letters, position) = self.cursor.word("a swizzle")?;
        match self.components(letters).as_deref() {
            Some(&[component]) => Ok([component; 4]),
            Some(&[first, ..]) if scalar => {
                self.cursor.tolerate_at(position, "this operand must select one component").map(|()| [first; 4])
            }
            Some(&[x, y, z, w]) => Ok([x, y, z, w]),
            _ => self.cursor.fail_at(position, format!("`{letters:.64}` is not a swizzle of one or four components")),
        }
    }

    fn extended_swizzle(&mut self) -> Result<Source, Error> {
        let mut source = Source { register: self.source_register()?, swizzle: [Selector::Zero; 4], negate: [false; 4] };
        let mut letters = String::new();
        for index in 0..4 {
            self.cursor.expect(b',')?;
            source.negate[index] = self.cursor.sign();
            let selector = match self.cursor.token {
                Token::Integer(0.0) => Some(Selector::Zero),
                Token::Integer(1.0) => Some(Selector::One),
                Token::Word(letter) if letter.len() == 1 => {
                    letters.push_str(letter);
                    self.components(&letters).and_then(|mut all| all.pop()).map(Selector::Component)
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
                Name::Temporary(index) => Ok(Readable::Temporary(index)),
                Name::Attribute(slot) => Ok(Readable::Attribute(slot)),
                Name::Parameter(binding) => Ok(Readable::Parameter(binding)),
                Name::Array(array) => self.array_element(array),
                Name::Output(_) => self.cursor.fail_at(position, "results cannot be read"),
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
        self.cursor.member(&[("x", ())])?;
        let mut offset = 0;
        if let Token::Symbol(b'+' | b'-') = self.cursor.token {
            let sign = if self.cursor.sign() { -1 } else { 1 };
            // The specification stops at -64 and 63, but drivers take more, and generated programs rely on it.
            offset = sign * self.cursor.integer("offset", Resources::limits(self.syntax.target).parameters)? as i32;
        }
        if !std::mem::replace(&mut self.syntax.arrays[array].relative, true) && self.binds_state_twice(array) {
            return self.cursor.fail_at(position, "an array that is indexed by a register binds the same state twice");
        }
        Ok(Readable::Relative { array, address, offset })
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
        let (dimension, shadow) = match word {
            "1D" => (Dimension::D1, false),
            "2D" => (Dimension::D2, false),
            "3D" => (Dimension::D3, false),
            "CUBE" => (Dimension::Cube, false),
            "RECT" => (Dimension::Rectangle, false),
            "SHADOW1D" => (Dimension::D1, true),
            "SHADOW2D" => (Dimension::D2, true),
            "SHADOWRECT" => (Dimension::Rectangle, true),
            _ => return self.cursor.fail_at(position, format!("`{word:.64}` is not a texture target")),
        };
        if shadow && !self.syntax.options.shadow {
            self.cursor.tolerate_at(position, format!("`{word}` needs `OPTION ARB_fragment_program_shadow`"))?;
        }
        let (texture, textures) =
            (Sampler { source: SamplerSource::Unit(unit), dimension, shadow }, &mut self.syntax.textures);
        match textures.iter().position(|other| other.source == texture.source) {
            Some(index) if textures[index] == texture => Ok(index),
            Some(_) => self.cursor.fail_at(position, format!("unit {unit} is already sampled with another target")),
            None => {
                textures.push(texture);
                Ok(textures.len() - 1)
            }
        }
    }
}
