//! The parts of operands that all the languages spell alike: masks, swizzles, conditions and texture targets.

use super::Error;
use super::cursor::Cursor;
use super::lexer::Token;
use super::opcode::{Language, Opcode};
use super::syntax::{Condition, Destination, Readable, Selector, Source, Test, Writable};
use crate::Dimension;

impl Cursor<'_> {
    /// The components that `letters` name, if they are all from one alphabet that the language has.
    pub(super) fn components(&self, letters: &str) -> Option<Vec<u8>> {
        let has_colors = matches!(self.language, Language::ArbFragment | Language::FragmentOption);
        let alphabets: &[&str] = if has_colors { &["xyzw", "rgba"] } else { &["xyzw"] };
        alphabets.iter().find_map(|alphabet| letters.chars().map(|c| alphabet.find(c).map(|i| i as u8)).collect())
    }

    /// What follows the register that `opcode` writes, which is at `position`.
    pub(super) fn masked(&mut self, opcode: Opcode, register: Writable, position: usize) -> Result<Destination, Error> {
        let mask = self.write_mask()?;
        // The text of the option has this rule too, but programs that were written for it break it.
        if opcode == Opcode::Rfl && mask[3] && self.language != Language::FragmentOption {
            return self.fail_at(position, "`RFL` cannot write `.w`");
        }
        Ok(Destination { register, mask })
    }

    fn write_mask(&mut self) -> Result<[bool; 4], Error> {
        if !self.eat(b'.') {
            return Ok([true; 4]);
        }
        let (letters, position) = self.word("a write mask")?;
        match self.components(letters) {
            Some(components) if components.is_sorted_by(|a, b| a < b) => {
                Ok([0, 1, 2, 3].map(|component| components.contains(&component)))
            }
            _ => self.fail_at(position, format!("`{letters:.64}` is not a write mask")),
        }
    }

    fn swizzle(&mut self, scalar: bool) -> Result<[u8; 4], Error> {
        if !self.eat(b'.') {
            if scalar {
                self.tolerate_at(self.position, "this operand must select one component, such as `.x`")?;
            }
            return Ok(if scalar { [0; 4] } else { [0, 1, 2, 3] });
        }
        let (letters, position) = self.word("a swizzle")?;
        match self.components(letters).as_deref() {
            Some(&[component]) => Ok([component; 4]),
            Some(&[first, ..]) if scalar => {
                self.tolerate_at(position, "this operand must select one component").map(|()| [first; 4])
            }
            Some(&[x, y, z, w]) => Ok([x, y, z, w]),
            _ => self.fail_at(position, format!("`{letters:.64}` is not a swizzle of one or four components")),
        }
    }

    /// What comes before an operand's register: whether the value is negated, and whether its absolute value is taken
    /// before that.
    pub(super) fn operand_prefix(&mut self) -> (bool, bool) {
        let negate = if self.language == Language::NvVertex10 { self.eat(b'-') } else { self.sign() };
        (negate, self.language.has_conditions() && self.eat(b'|'))
    }

    /// What comes after an operand's register. `scalar` asks for one component.
    pub(super) fn operand(
        &mut self,
        (negate, absolute): (bool, bool),
        register: Readable,
        scalar: bool,
    ) -> Result<Source, Error> {
        let swizzle = self.swizzle(scalar)?.map(Selector::Component);
        if absolute {
            self.expect(b'|')?;
        }
        Ok(Source { register, swizzle, absolute, negate: [negate; 4] })
    }

    /// A test of the condition codes, if one comes next.
    pub(super) fn condition(&mut self) -> Result<Option<Condition>, Error> {
        let Token::Word(word) = self.token else { return Ok(None) };
        let Some(test) = Test::named(word) else { return Ok(None) };
        self.advance();
        Ok(Some(Condition { test, swizzle: self.swizzle(false)? }))
    }

    pub(super) fn required_condition(&mut self) -> Result<Condition, Error> {
        self.condition()?.map_or_else(|| self.expected("a condition, such as `EQ`"), Ok)
    }

    /// A test in brackets, if one comes next.
    pub(super) fn bracketed_condition(&mut self) -> Result<Option<Condition>, Error> {
        if !(self.language.has_conditions() && self.eat(b'(')) {
            return Ok(None);
        }
        let condition = self.required_condition()?;
        self.expect(b')')?;
        Ok(Some(condition))
    }
}

/// The texture target of this name.
pub(super) fn dimension(name: &str) -> Option<Dimension> {
    Some(match name {
        "1D" => Dimension::D1,
        "2D" => Dimension::D2,
        "3D" => Dimension::D3,
        "CUBE" => Dimension::Cube,
        "RECT" => Dimension::Rectangle,
        _ => return None,
    })
}
