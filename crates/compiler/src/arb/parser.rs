//! Parses a program's options and declarations, and keeps its names.

use std::collections::HashMap;

use super::binding::{self, Bound};
use super::cursor::Cursor;
use super::lexer::Token;
use super::opcode::{Language, Opcode};
use super::syntax::{Array, Binding, Fog, Precision, Syntax, Writable};
use super::{Error, Resources};
use crate::slot::attribute;
use crate::{Rules, ShaderKind};

/// A bound on the elements of all arrays together. Arrays may overlap, so the limit on parameters is not one.
const MAX_ARRAY_ELEMENTS: usize = 1 << 16;

/// What a declared name stands for.
#[derive(Clone, Copy)]
pub(super) enum Name {
    Temporary(usize, Option<Size>),
    Address(usize),
    Attribute(usize),
    Output(Writable, Option<Size>),
    Parameter(Binding),
    Array(usize),
}

/// How many bits a variable asks for. All get 32.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Size {
    Short,
    Long,
}

pub(super) struct Parser<'a> {
    pub cursor: Cursor<'a>,
    pub syntax: Syntax,
    pub names: HashMap<&'a str, Name>,
    array_elements: usize,
    /// The instruction that follows each label.
    labels: HashMap<&'a str, usize>,
    /// The instructions that name a label.
    pub jumps: Vec<(usize, &'a str)>,
    /// Of the variables through which results have been written.
    pub result_sizes: HashMap<Writable, Size>,
}

/// The program, and the warnings about it.
pub(super) fn parse(
    rules: Rules,
    target: ShaderKind,
    source: &[u8],
    is_gl3: bool,
) -> Result<(Syntax, Vec<Error>), Error> {
    let header = match target {
        ShaderKind::Vertex => ("!!ARBvp1.0", Language::ArbVertex),
        ShaderKind::Fragment => ("!!ARBfp1.0", Language::ArbFragment),
        ShaderKind::Geometry => return Err(Error::new(source, 0, "there are no assembly programs for geometry")),
    };
    let mut parser = Parser {
        cursor: Cursor::new(rules, source, &[header])?,
        syntax: Syntax::new(header.1),
        names: HashMap::new(),
        array_elements: 0,
        labels: HashMap::new(),
        jumps: Vec::new(),
        result_sizes: HashMap::new(),
    };
    while parser.cursor.eat_word("OPTION") {
        parser.option(is_gl3)?;
        parser.cursor.expect(b';')?;
    }
    while parser.cursor.token != Token::Word("END") {
        parser.statement()?;
    }
    for &(index, label) in &parser.jumps {
        let Some(&instruction) = parser.labels.get(label) else {
            return parser.cursor.fail_at_end(format!("there is no label `{label:.64}`"));
        };
        parser.syntax.instructions[index].label = Some(instruction);
    }
    parser.syntax.entry = parser.labels.get("main").copied().unwrap_or(0);
    Ok((parser.syntax, parser.cursor.warnings))
}

impl<'a> Parser<'a> {
    pub fn target(&self) -> ShaderKind {
        self.syntax.language.kind()
    }

    fn option(&mut self, is_gl3: bool) -> Result<(), Error> {
        fn choose<T: PartialEq + Copy>(option: &mut Option<T>, choice: T) -> bool {
            *option.get_or_insert(choice) == choice
        }
        fn set(option: &mut bool) -> bool {
            *option = true;
            true
        }

        let (name, position) = self.cursor.word("the name of an option")?;
        let (target, options) = (self.target(), &mut self.syntax.options);
        let mut extend_to = |language| {
            (self.syntax.language, self.cursor.language) = (language, language);
            true
        };
        let consistent = match (target, name) {
            (ShaderKind::Vertex, "NV_vertex_program2") => extend_to(Language::VertexOption),
            (ShaderKind::Fragment, "NV_fragment_program") => extend_to(Language::FragmentOption),
            (ShaderKind::Vertex, "ARB_position_invariant") => set(&mut options.position_invariant),
            (ShaderKind::Fragment, "ARB_fog_linear") => choose(&mut options.fog, Fog::Linear),
            (ShaderKind::Fragment, "ARB_fog_exp") => choose(&mut options.fog, Fog::Exp),
            (ShaderKind::Fragment, "ARB_fog_exp2") => choose(&mut options.fog, Fog::Exp2),
            (ShaderKind::Fragment, "ARB_precision_hint_fastest") => choose(&mut options.precision, Precision::Fastest),
            (ShaderKind::Fragment, "ARB_precision_hint_nicest") => choose(&mut options.precision, Precision::Nicest),
            (ShaderKind::Fragment, "ARB_draw_buffers" | "ATI_draw_buffers") => set(&mut options.draw_buffers),
            (ShaderKind::Fragment, "ARB_fragment_program_shadow") => set(&mut options.shadow),
            (ShaderKind::Fragment, "ARB_fragment_coord_origin_upper_left") if is_gl3 => {
                set(&mut options.origin_upper_left)
            }
            (ShaderKind::Fragment, "ARB_fragment_coord_pixel_center_integer") if is_gl3 => {
                set(&mut options.pixel_center_integer)
            }
            _ => return self.cursor.fail_at(position, format!("the option `{name:.64}` is not supported")),
        };
        if consistent {
            Ok(())
        } else {
            self.cursor.fail_at(position, format!("`{name}` contradicts an earlier option"))
        }
    }

    fn statement(&mut self) -> Result<(), Error> {
        let (target, language) = (self.target(), self.syntax.language);
        let size = self.size()?;
        let (word, position) = self.cursor.word("an instruction, a declaration or `END`")?;
        if language == Language::VertexOption && self.cursor.eat(b':') {
            return self.label(word, position);
        }
        match word {
            "TEMP" => self.registers(|syntax| &mut syntax.temporaries, |index| Name::Temporary(index, size)),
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
                parser.output()?.map_or_else(|| parser.cursor.expected("`result`"), |it| Ok(Name::Output(it, size)))
            }),
            "ALIAS" => self.declaration(|parser| {
                parser.cursor.expect(b'=')?;
                parser.name()
            }),
            "PARAM" => self.declaration(Self::parameter),
            "OPTION" => self.cursor.fail_at(position, "options must come before everything else"),
            _ => match Opcode::parse(word, language) {
                Some((opcode, suffixes)) => self.instruction(opcode, suffixes),
                None => self.cursor.fail_at(position, format!("there is no instruction `{word:.64}`")),
            },
        }?;
        self.cursor.expect(b';')
    }

    /// `SHORT` or `LONG`, before a declaration that can have one.
    fn size(&mut self) -> Result<Option<Size>, Error> {
        let size = match (self.syntax.language, self.cursor.token) {
            (Language::FragmentOption, Token::Word("SHORT")) => Size::Short,
            (Language::FragmentOption, Token::Word("LONG")) => Size::Long,
            _ => return Ok(None),
        };
        self.cursor.advance();
        match self.cursor.token {
            Token::Word("TEMP" | "OUTPUT") => Ok(Some(size)),
            _ => self.cursor.expected("`TEMP` or `OUTPUT`"),
        }
    }

    fn label(&mut self, word: &'a str, position: usize) -> Result<(), Error> {
        if self.is_reserved(word) {
            self.cursor.fail_at(position, format!("`{word:.64}` is a reserved word"))
        } else if self.labels.insert(word, self.syntax.instructions.len()).is_some() {
            self.cursor.fail_at(position, format!("the label `{word:.64}` is already defined"))
        } else {
            Ok(())
        }
    }

    fn registers(&mut self, count: fn(&mut Syntax) -> &mut usize, name: impl Fn(usize) -> Name) -> Result<(), Error> {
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
        let target = self.target();
        match word {
            "ALIAS" | "ATTRIB" | "END" | "OPTION" | "OUTPUT" | "PARAM" | "TEMP" | "program" | "result" | "state" => {
                true
            }
            "ADDRESS" | "vertex" => target == ShaderKind::Vertex,
            "fragment" | "texture" => target == ShaderKind::Fragment,
            _ => {
                word.starts_with(|first: char| first.is_ascii_digit())
                    || Opcode::parse(word, self.syntax.language).is_some()
            }
        }
    }

    fn parameter(&mut self) -> Result<Name, Error> {
        if !self.cursor.eat(b'[') {
            self.cursor.expect(b'=')?;
            return Ok(Name::Parameter(self.single_binding()?));
        }
        let (limit, size_position) = (Resources::limits(self.target()).parameters, self.cursor.position);
        let size = match self.cursor.token {
            Token::Symbol(b']') => None,
            _ => Some(self.cursor.integer("size of an array", limit + 1)?),
        };
        for symbol in *b"]={" {
            self.cursor.expect(symbol)?;
        }
        let mut elements = Vec::new();
        loop {
            match binding::multiple(&mut self.cursor, self.syntax.language.kind())? {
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
        let binding = binding::single(&mut self.cursor, self.syntax.language.kind())?;
        self.syntax.bindings.push(binding);
        Ok(binding)
    }

    /// The slot of an attribute binding, if one comes next.
    pub fn input(&mut self) -> Result<Option<usize>, Error> {
        let (target, position) = (self.target(), self.cursor.position);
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

    /// A result binding, if one comes next.
    pub fn output(&mut self) -> Result<Option<Writable>, Error> {
        if !self.cursor.eat_word("result") {
            return Ok(None);
        }
        binding::output(&mut self.cursor, &mut self.syntax.options).map(Some)
    }
}

/// A generic attribute that is bound together with its conventional twin (`ARB_vertex_program`, table X.2.1).
fn aliased_attribute(bound: crate::slot::Mask) -> Option<usize> {
    let is_bound = |slot: usize| bound >> slot & 1 != 0;
    (0..16).find(|&index| {
        let (generic, twin) = (attribute::generic(index), attribute::aliased(index));
        generic != twin && is_bound(generic) && is_bound(twin)
    })
}

/// The word that starts an attribute binding.
fn input_keyword(target: ShaderKind) -> &'static str {
    match target {
        ShaderKind::Vertex => "vertex",
        _ => "fragment",
    }
}
