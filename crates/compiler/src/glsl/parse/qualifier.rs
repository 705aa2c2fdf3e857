//! The words that come before a type.

use super::Parser;
use crate::ShaderKind;
use crate::glsl::dialect::Version;
use crate::glsl::log::{Result, bail, tolerate};
use crate::glsl::syntax::{Direction, Qualifiers, Storage};

impl<'a> Parser<'a> {
    /// Takes all the qualifiers here, and returns those that have a meaning.
    fn qualifier_words(&mut self) -> Result<Vec<&'a str>> {
        let mut words = Vec::new();
        loop {
            let word = self.peek(0);
            match word {
                "const" | "attribute" | "uniform" | "varying" | "in" | "out" | "inout" => words.push(word),
                "invariant" | "centroid" if self.version == Version::V120 => words.push(word),
                // The rest are not keywords. Only a type can be followed by another word, so they qualify unless they are one.
                _ if !self.is_word(1) || self.structs.contains(word) => return Ok(words),
                "invariant" | "centroid" => {
                    self.require_120(&format!("`{word}`"))?;
                    words.push(word);
                }
                "precision" | "lowp" | "mediump" | "highp" if self.embedded => {}
                "precision" | "lowp" | "mediump" | "highp" | "smooth" | "static" | "inline" => {
                    tolerate!(self.log, self.at(), "`{word}` is not a qualifier of GLSL 1.20");
                }
                _ => return Ok(words),
            }
            self.advance();
        }
    }

    pub(super) fn qualifiers(&mut self) -> Result<Qualifiers> {
        let (at, words) = (self.at(), self.qualifier_words()?);
        let has = |word| words.contains(&word);
        let (input, output) = match self.kind {
            ShaderKind::Vertex | ShaderKind::Geometry => (Storage::Attribute, Storage::Varying),
            ShaderKind::Fragment => (Storage::Varying, Storage::Color),
        };
        let meanings = [
            ("attribute", Storage::Attribute),
            ("uniform", Storage::Uniform),
            ("in", input),
            ("out", output),
            ("varying", if has("out") { output } else { Storage::Varying }),
        ];
        let mut storages = meanings.into_iter().filter(|(word, _)| has(word)).map(|(_, storage)| storage);
        let storage = storages.next().unwrap_or(if has("const") { Storage::Const } else { Storage::Plain });
        let (invariant, centroid) = (has("invariant"), has("centroid"));
        let is_varying = storage == Storage::Varying;
        if storages.any(|other| other != storage) || has("inout") || ((invariant || centroid) && !is_varying) {
            bail!(at, "a variable cannot be `{}`", words.join(" "));
        }
        match words[..] {
            [] | ["const" | "attribute" | "uniform" | "varying"] => {}
            ["invariant" | "centroid", "varying"] | ["invariant", "centroid", "varying"] => {}
            _ => tolerate!(self.log, at, "a variable cannot be `{}` in GLSL 1.20", words.join(" ")),
        }
        Ok(Qualifiers { storage, invariant, centroid })
    }

    /// Whether a parameter is constant, and which way it is passed.
    pub(super) fn parameter_qualifiers(&mut self) -> Result<(bool, Direction)> {
        let (at, words) = (self.at(), self.qualifier_words()?);
        let has = |word| words.contains(&word);
        match words[..] {
            [] | ["const" | "in" | "out" | "inout"] | ["const", "in" | "out" | "inout"] => {}
            _ if words.iter().all(|word| matches!(*word, "const" | "in" | "out" | "inout" | "uniform")) => {
                tolerate!(self.log, at, "a parameter cannot be `{}`", words.join(" "));
            }
            _ => bail!(at, "a parameter cannot be `{}`", words.join(" ")),
        }
        let direction = match (has("in"), has("out"), has("inout")) {
            (true, true, _) | (.., true) => Direction::InOut,
            (_, true, _) => Direction::Out,
            _ => Direction::In,
        };
        Ok((has("const"), direction))
    }

    pub(super) fn field_qualifiers(&mut self) -> Result<()> {
        let at = self.at();
        match self.qualifier_words()?[..] {
            [] => {}
            ["const"] => tolerate!(self.log, at, "a field cannot be `const`"),
            ref words => bail!(at, "a field cannot be `{}`", words.join(" ")),
        }
        Ok(())
    }
}
