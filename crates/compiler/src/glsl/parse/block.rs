//! The grammar of interface blocks and of `layout(...)`.

use super::Parser;
use crate::glsl::dialect::{Feature, Version};
use crate::glsl::lex;
use crate::glsl::log::{Result, bail, tolerate};
use crate::glsl::syntax::{Block, Declaration, Layout, Packing, Qualifiers, Variables};
use crate::{InputPrimitive, OutputPrimitive};

impl Parser<'_> {
    /// After the qualifiers.
    pub(super) fn starts_block(&self) -> bool {
        self.peek(1) == "{" && self.peek(0) != "struct"
    }

    pub(super) fn block(&mut self, qualifiers: Qualifiers) -> Result<Declaration> {
        let name = self.identifier()?;
        self.expect("{")?;
        let mut members = Vec::new();
        while members.is_empty() || !self.take("}") {
            let qualifiers = self.member_qualifiers(qualifiers.storage)?;
            if self.peek(0) == "struct" && self.dialect.version >= Version::V120 {
                tolerate!(self.log, self.at(), "a struct cannot be defined within a block from GLSL 1.20 on");
            }
            members.push(Variables { qualifiers, ty: self.type_name(0)?, declarators: self.field_names()? });
        }
        let instance = if self.peek(0) == ";" { None } else { Some(self.new_name()?) };
        let array = self.array_size()?;
        self.expect(";")?;
        Ok(Declaration::Block(Box::new(Block { qualifiers, name, members, instance, array })))
    }

    /// Adds what stands between the parentheses after `layout`. A later value overrides an earlier one.
    pub(super) fn layout(&mut self, layout: &mut Layout) -> Result<()> {
        self.expect("(")?;
        loop {
            let (at, word) = (self.at(), self.peek(0));
            if !self.is_word(0) {
                return Err(self.unexpected("a layout qualifier"));
            }
            self.advance();
            let feature = self.layout_word(&word.to_ascii_lowercase(), layout)?;
            self.dialect.require(feature, at, &format!("`{word}`"))?;
            if !self.take(",") {
                return self.expect(")");
            }
        }
    }

    /// Returns the feature that the word is part of.
    fn layout_word(&mut self, word: &str, layout: &mut Layout) -> Result<Feature> {
        match word {
            "location" => layout.location = Some(self.layout_value()?),
            "index" => layout.index = Some(self.layout_value()?),
            "max_vertices" => layout.max_vertices = Some(self.layout_value()?),
            "origin_upper_left" => layout.origin_upper_left = true,
            "pixel_center_integer" => layout.pixel_center_integer = true,
            "shared" => layout.packing = Some(Packing::Shared),
            "packed" => layout.packing = Some(Packing::Packed),
            "std140" => layout.packing = Some(Packing::Std140),
            "row_major" | "column_major" => layout.row_major = Some(word == "row_major"),
            _ => {
                let primitive = match word {
                    "points" => (Some(InputPrimitive::Points), Some(OutputPrimitive::Points)),
                    "lines" => (Some(InputPrimitive::Lines), None),
                    "lines_adjacency" => (Some(InputPrimitive::LinesAdjacency), None),
                    "triangles" => (Some(InputPrimitive::Triangles), None),
                    "triangles_adjacency" => (Some(InputPrimitive::TrianglesAdjacency), None),
                    "line_strip" => (None, Some(OutputPrimitive::LineStrip)),
                    "triangle_strip" => (None, Some(OutputPrimitive::TriangleStrip)),
                    _ => bail!(self.at(), "`{word}` is not a layout qualifier"),
                };
                if (layout.input, layout.output) != (None, None) {
                    bail!(self.at(), "a layout can name only one primitive");
                }
                (layout.input, layout.output) = primitive;
            }
        }
        Ok(match word {
            "location" | "index" => Feature::Locations,
            "origin_upper_left" | "pixel_center_integer" => Feature::CoordConventions,
            "shared" | "packed" | "std140" | "row_major" | "column_major" => Feature::UniformBlocks,
            _ => Feature::Glsl150,
        })
    }

    fn layout_value(&mut self) -> Result<u32> {
        self.expect("=")?;
        let value = lex::integer(self.peek(0).trim_end_matches(['u', 'U'])).and_then(|value| value.try_into().ok());
        value.ok_or_else(|| self.unexpected("an integer that is not negative")).inspect(|_| self.advance())
    }
}
