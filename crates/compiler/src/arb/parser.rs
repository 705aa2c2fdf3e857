//! Parses a program's options and declarations, and keeps its names.

use std::collections::HashMap;

use super::binding::{self, Bound};
use super::cursor::Cursor;
use super::lexer::Token;
use super::opcode::Opcode;
use super::syntax::{Array, Binding, Fog, Options, Precision, Syntax};
use super::{Error, Resources};
use crate::slot::attribute;
use crate::{Rules, ShaderKind};

/// A bound on the elements of all arrays together. Arrays may overlap, so the limit on parameters is not one.
const MAX_ARRAY_ELEMENTS: usize = 1 << 16;

/// What a declared name stands for.
#[derive(Clone, Copy)]
pub(super) enum Name {
    Temporary(usize),
    Address(usize),
    Attribute(usize),
    Output(usize),
    Parameter(Binding),
    Array(usize),
}

pub(super) struct Parser<'a> {
    pub cursor: Cursor<'a>,
    pub syntax: Syntax,
    names: HashMap<&'a str, Name>,
    array_elements: usize,
}

/// The program, and the warnings about it.
pub(super) fn parse(rules: Rules, target: ShaderKind, source: &[u8]) -> Result<(Syntax, Vec<Error>), Error> {
    let header = match target {
        ShaderKind::Vertex => "!!ARBvp1.0",
        ShaderKind::Fragment => "!!ARBfp1.0",
    };
    let syntax = Syntax {
        target,
        options: Options::default(),
        instructions: Vec::new(),
        temporaries: 0,
        address_registers: 0,
        arrays: Vec::new(),
        bindings: Vec::new(),
        attributes: 0,
        textures: Vec::new(),
    };
    let mut parser =
        Parser { cursor: Cursor::new(rules, source, header)?, syntax, names: HashMap::new(), array_elements: 0 };
    while parser.cursor.eat_word("OPTION") {
        parser.option()?;
        parser.cursor.expect(b';')?;
    }
    while parser.cursor.token != Token::Word("END") {
        parser.statement()?;
        parser.cursor.expect(b';')?;
    }
    Ok((parser.syntax, parser.cursor.warnings))
}

impl<'a> Parser<'a> {
    fn option(&mut self) -> Result<(), Error> {
        fn choose<T: PartialEq + Copy>(option: &mut Option<T>, choice: T) -> bool {
            *option.get_or_insert(choice) == choice
        }
        fn set(option: &mut bool) -> bool {
            *option = true;
            true
        }

        let (name, position) = self.cursor.word("the name of an option")?;
        let options = &mut self.syntax.options;
        let consistent = match (self.syntax.target, name) {
            (ShaderKind::Vertex, "ARB_position_invariant") => set(&mut options.position_invariant),
            (ShaderKind::Fragment, "ARB_fog_linear") => choose(&mut options.fog, Fog::Linear),
            (ShaderKind::Fragment, "ARB_fog_exp") => choose(&mut options.fog, Fog::Exp),
            (ShaderKind::Fragment, "ARB_fog_exp2") => choose(&mut options.fog, Fog::Exp2),
            (ShaderKind::Fragment, "ARB_precision_hint_fastest") => choose(&mut options.precision, Precision::Fastest),
            (ShaderKind::Fragment, "ARB_precision_hint_nicest") => choose(&mut options.precision, Precision::Nicest),
            (ShaderKind::Fragment, "ARB_draw_buffers" | "ATI_draw_buffers") => set(&mut options.draw_buffers),
            (ShaderKind::Fragment, "ARB_fragment_program_shadow") => set(&mut options.shadow),
            _ => return self.cursor.fail_at(position, format!("the option `{name:.64}` is not supported")),
        };
        if consistent {
            Ok(())
        } else {
            self.cursor.fail_at(position, format!("`{name}` contradicts an earlier option"))
        }
    }

    fn statement(&mut self) -> Result<(), Error> {
        let target = self.syntax.target;
        let (word, position) = self.cursor.word("an instruction, a declaration or `END`")?;
        match word {
            "TEMP" => self.registers(|syntax| &mut syntax.temporaries, Name::Temporary),
            "ADDRESS" if target == ShaderKind::Vertex => {
                self.registers(|syntax| &mut syntax.address_registers, Name::Address)
            }
            "ATTRIB" => self.declaration(|parser| {
                parser.cursor.expect(b'=')?;
                match parser.input()? {
                    Some(slot) => Ok(Name::Attribute(slot)),
                    None => parser.cursor.expected(&format!("`{}`", input_keyword(target))),
                }
            }),
            "OUTPUT" => self.declaration(|parser| {
                parser.cursor.expect(b'=')?;
                parser.output()?.map_or_else(|| parser.cursor.expected("`result`"), |slot| Ok(Name::Output(slot)))
            }),
            "ALIAS" => self.declaration(|parser| {
                parser.cursor.expect(b'=')?;
                parser.name()
            }),
            "PARAM" => self.declaration(Self::parameter),
            "OPTION" => self.cursor.fail_at(position, "options must come before everything else"),
            _ => match Opcode::parse(word, target) {
                Some((opcode, saturate)) => self.instruction(opcode, saturate),
                None => self.cursor.fail_at(position, format!("there is no instruction `{word:.64}`")),
            },
        }
    }

    fn registers(&mut self, count: fn(&mut Syntax) -> &mut usize, name: fn(usize) -> Name) -> Result<(), Error> {
        loop {
            self.declaration(|parser| {
                let count = count(&mut parser.syntax);
                *count += 1;
                Ok(name(*count - 1))
            })?;
            if !self.cursor.eat(b',') {
                return Ok(());
            }
        }
    }

    /// A new name, and then whatever gives it a meaning.
    fn declaration(&mut self, meaning: impl FnOnce(&mut Self) -> Result<Name, Error>) -> Result<(), Error> {
        let (word, position) = self.cursor.word("a name")?;
        if self.is_reserved(word) {
            return self.cursor.fail_at(position, format!("`{word:.64}` is a reserved word"));
        }
        if self.names.contains_key(word) {
            return self.cursor.fail_at(position, format!("`{word:.64}` is already declared"));
        }
        let name = meaning(self)?;
        self.names.insert(word, name);
        Ok(())
    }

    fn is_reserved(&self, word: &str) -> bool {
        let target = self.syntax.target;
        match word {
            "ALIAS" | "ATTRIB" | "END" | "OPTION" | "OUTPUT" | "PARAM" | "TEMP" | "program" | "result" | "state" => {
                true
            }
            "ADDRESS" | "vertex" => target == ShaderKind::Vertex,
            "fragment" | "texture" => target == ShaderKind::Fragment,
            _ => word.starts_with(|first: char| first.is_ascii_digit()) || Opcode::parse(word, target).is_some(),
        }
    }

    fn parameter(&mut self) -> Result<Name, Error> {
        if !self.cursor.eat(b'[') {
            self.cursor.expect(b'=')?;
            return Ok(Name::Parameter(self.single_binding()?));
        }
        let (limit, size_position) = (Resources::limits(self.syntax.target).parameters, self.cursor.position);
        let size = match self.cursor.token {
            Token::Symbol(b']') => None,
            _ => Some(self.cursor.integer("size of an array", limit + 1)?),
        };
        for symbol in *b"]={" {
            self.cursor.expect(symbol)?;
        }
        let mut elements = Vec::new();
        loop {
            match binding::multiple(&mut self.cursor, self.syntax.target)? {
                Bound::One(binding) => elements.push(binding),
                Bound::Range(bindings) => elements.extend(bindings),
            }
            if elements.len() > limit || self.array_elements + elements.len() > MAX_ARRAY_ELEMENTS {
                return self.cursor.fail("too many array elements");
            }
            if !self.cursor.eat(b',') {
                break;
            }
        }
        self.cursor.expect(b'}')?;
        if let Some(size) = size.filter(|&size| size != elements.len()) {
            let cause = format!("the array's size is {size}, but it is given {} elements", elements.len());
            return self.cursor.fail_at(size_position, cause);
        }
        self.array_elements += elements.len();
        self.syntax.arrays.push(Array { elements, relative: false });
        Ok(Name::Array(self.syntax.arrays.len() - 1))
    }

    /// A name that has been declared.
    pub fn name(&mut self) -> Result<Name, Error> {
        let (word, position) = self.cursor.word("a name")?;
        match self.names.get(word) {
            Some(&name) => Ok(name),
            None => self.cursor.fail_at(position, format!("`{word:.64}` is not declared")),
        }
    }

    pub fn single_binding(&mut self) -> Result<Binding, Error> {
        let binding = binding::single(&mut self.cursor, self.syntax.target)?;
        self.syntax.bindings.push(binding);
        Ok(binding)
    }

    /// The slot of an attribute binding, if one comes next.
    pub fn input(&mut self) -> Result<Option<usize>, Error> {
        let (target, position) = (self.syntax.target, self.cursor.position);
        if !self.cursor.eat_word(input_keyword(target)) {
            return Ok(None);
        }
        let slot = binding::input(&mut self.cursor, target)?;
        self.syntax.attributes |= 1 << slot;
        if target == ShaderKind::Vertex
            && let Some(generic) = aliased_attribute(self.syntax.attributes)
        {
            let cause = format!("both `vertex.attrib[{generic}]` and the attribute that it may alias are bound");
            self.cursor.tolerate_at(position, cause)?;
        }
        Ok(Some(slot))
    }

    /// The slot of a result binding, if one comes next.
    pub fn output(&mut self) -> Result<Option<usize>, Error> {
        if !self.cursor.eat_word("result") {
            return Ok(None);
        }
        binding::output(&mut self.cursor, self.syntax.target, &mut self.syntax.options).map(Some)
    }
}

/// A generic attribute that is bound together with its conventional twin (`ARB_vertex_program`, table X.2.1).
fn aliased_attribute(bound: crate::slot::Mask) -> Option<usize> {
    let twins =
        [(2, attribute::NORMAL), (3, attribute::COLOR), (4, attribute::SECONDARY_COLOR), (5, attribute::FOG_COORD)];
    let is_bound = |slot: usize| bound >> slot & 1 != 0;
    twins
        .into_iter()
        .chain((0..8).map(|unit| (8 + unit, attribute::TEX_COORD + unit)))
        .find(|&(generic, twin)| is_bound(attribute::generic(generic)) && is_bound(twin))
        .map(|(generic, _)| generic)
}

/// The word that starts an attribute binding.
fn input_keyword(target: ShaderKind) -> &'static str {
    match target {
        ShaderKind::Vertex => "vertex",
        ShaderKind::Fragment => "fragment",
    }
}
