//! The words that come before a type.

use super::Parser;
use crate::ShaderKind;
use crate::glsl::dialect::{Extension, Feature};
use crate::glsl::log::{Result, bail, tolerate};
use crate::glsl::syntax::{Direction, Interpolation, Layout, Precision, Qualifiers, Storage};

const INTERPOLATIONS: [(&str, Interpolation); 3] =
    [("smooth", Interpolation::Smooth), ("flat", Interpolation::Flat), ("noperspective", Interpolation::NoPerspective)];

impl<'a> Parser<'a> {
    /// Takes all the qualifiers here, and returns those that have a meaning.
    fn qualifier_words(&mut self, layout: &mut Layout) -> Result<Vec<&'a str>> {
        let mut words = Vec::new();
        self.precision = None;
        loop {
            let word = self.peek(0);
            let (is_keyword, count) = (self.dialect.is_keyword(word), words.len());
            match word {
                "const" | "attribute" | "uniform" | "varying" | "in" | "out" | "inout" => words.push(word),
                "invariant" | "centroid" | "smooth" | "flat" | "noperspective" | "layout" if is_keyword => {
                    words.push(word);
                }
                "lowp" | "mediump" | "highp" if is_keyword => {
                    if std::mem::replace(&mut self.precision, Precision::named(word)).is_some() {
                        tolerate!(self.log, self.at(), "a type has only one precision");
                    }
                }
                // The rest are not keywords. Only a type can be followed by another word, so they qualify unless they are one.
                _ if is_keyword || !self.is_word(1) || self.structs.contains(word) => return Ok(words),
                "invariant" | "centroid" => {
                    self.require_120(&format!("`{word}`"))?;
                    words.push(word);
                }
                "precision" | "lowp" | "mediump" | "highp" if self.embedded => {}
                "precision" | "lowp" | "mediump" | "highp" | "smooth" | "static" | "inline" => {
                    tolerate!(self.log, self.at(), "`{word}` is not a qualifier of {}", self.dialect);
                }
                _ => return Ok(words),
            }
            if self.precision.is_some() && words.len() > count {
                tolerate!(self.log, self.at(), "`{word}` must come before the precision");
            }
            self.advance();
            if word == "layout" && self.dialect.has(Feature::Layout) {
                self.layout(layout)?;
            }
        }
    }

    pub(super) fn qualifiers(&mut self) -> Result<Qualifiers> {
        self.member_qualifiers(Storage::Plain)
    }

    /// The qualifiers within a block that has the storage `outer`.
    pub(super) fn member_qualifiers(&mut self, outer: Storage) -> Result<Qualifiers> {
        let (at, mut layout) = (self.at(), Layout::default());
        let words = self.qualifier_words(&mut layout)?;
        let has = |word| words.contains(&word);
        let (input, output, varying) = match self.kind {
            ShaderKind::Vertex => (Storage::Attribute, Storage::Output, Storage::Output),
            ShaderKind::Geometry => (Storage::Input, Storage::Output, Storage::Output),
            ShaderKind::Fragment => (Storage::Input, Storage::Color, Storage::Input),
        };
        let meanings = [
            ("attribute", Storage::Attribute),
            ("uniform", Storage::Uniform),
            ("in", input),
            ("out", output),
            (
                "varying",
                if has("out") {
                    output
                } else if has("in") && input == Storage::Input {
                    input
                } else {
                    varying
                },
            ),
        ];
        let mut storages = meanings.into_iter().filter(|(word, _)| has(word)).map(|(_, storage)| storage);
        let storage = storages.next().unwrap_or(if has("const") { Storage::Const } else { outer });
        let (invariant, centroid) = (has("invariant"), has("centroid"));
        let interpolation = INTERPOLATIONS.into_iter().find(|(word, _)| has(word)).map(|(_, meaning)| meaning);
        let is_varying = matches!(storage, Storage::Input | Storage::Output);
        let may_be_invariant = is_varying || storage == Storage::Color && self.dialect.has(Feature::Glsl130);
        let is_in_block = outer != Storage::Plain || self.starts_block();
        if storages.any(|other| other != storage)
            || has("inout")
            || invariant && !may_be_invariant
            || (centroid || interpolation.is_some()) && !is_varying
            || (has("attribute") || has("varying")) && (is_in_block || has("layout"))
            || outer != Storage::Plain && storage != outer
        {
            bail!(at, "a variable cannot be `{}`{}", words.join(" "), if is_in_block { " in this block" } else { "" });
        } else if !self.is_allowed(&words) {
            tolerate!(self.log, at, "a variable cannot be `{}` in {}", words.join(" "), self.dialect);
        }
        Ok(Qualifiers { storage, invariant, centroid, interpolation, layout })
    }

    /// Whether the language has these qualifiers together, and in this order.
    fn is_allowed(&self, mut words: &[&str]) -> bool {
        let mut take = |choices: &[&str]| {
            let is_next = words.first().is_some_and(|word| choices.contains(word));
            words = &words[usize::from(is_next)..];
            is_next
        };
        let interpolations = INTERPOLATIONS.map(|(word, _)| word);
        let is_extended = self.dialect.enables(Extension::GpuShader4);
        let _ = take(&["layout"]) & take(&["invariant"]);
        let interpolated = take(&interpolations);
        if take(&["centroid"]) && is_extended && !interpolated {
            take(&interpolations);
        }
        match words {
            [] | ["const" | "attribute" | "uniform"] => true,
            ["varying"] => is_extended || !interpolated,
            ["in" | "out"] => self.dialect.has(Feature::InOut),
            ["varying", "out"] => is_extended && self.kind == ShaderKind::Fragment,
            _ => false,
        }
    }

    /// Whether a parameter is constant, and which way it is passed.
    pub(super) fn parameter_qualifiers(&mut self) -> Result<(bool, Direction)> {
        let (at, words) = (self.at(), self.qualifier_words(&mut Layout::default())?);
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
        match self.qualifier_words(&mut Layout::default())?[..] {
            [] => {}
            ["const"] => tolerate!(self.log, at, "a field cannot be `const`"),
            ref words => bail!(at, "a field cannot be `{}`", words.join(" ")),
        }
        Ok(())
    }
}
