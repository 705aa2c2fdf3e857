//! The grammar of declarations. It needs no symbol table: a type is any name that another follows.

mod block;
mod expression;
mod qualifier;
mod statement;

use std::rc::Rc;

use rustc_hash::FxHashSet;

use super::bounds;
use super::dialect::{Dialect, Feature, Version};
use super::foreign;
use super::lex::{Kind, Token};
use super::log::{Error, Location, Log, Result, bail, tolerate};
use super::preprocess::Preprocessed;
use super::syntax::{
    ArraySize, Declaration, Declarator, Function, Initial, Item, Name, Parameter, Precision, Qualifiers, Storage,
    TypeName, Variables,
};
use crate::ShaderKind;

struct Parser<'a> {
    tokens: &'a [Token],
    end: Location,
    kind: ShaderKind,
    dialect: Dialect,
    embedded: bool,
    /// Among the qualifiers that were just taken.
    precision: Option<Precision>,
    /// The structs declared so far, in any scope. Their names are never taken for other languages' qualifiers.
    structs: FxHashSet<Rc<str>>,
    /// The names of Cg's types that the shader has used for things of its own. They start no cast.
    claimed: FxHashSet<Rc<str>>,
    depth: usize,
    log: &'a Log,
}

pub fn parse(source: &Preprocessed, kind: ShaderKind, log: &Log) -> Result<Vec<Item>> {
    let mut parser = Parser {
        tokens: &source.tokens,
        end: source.end,
        kind,
        dialect: source.dialect,
        precision: None,
        embedded: source.embedded,
        structs: FxHashSet::default(),
        claimed: FxHashSet::default(),
        depth: 0,
        log,
    };
    let mut items = Vec::new();
    let in_force_before = |left: usize| {
        let taken = source.tokens.len() - left;
        source.behaviors[source.behaviors.partition_point(|&(start, _)| start < taken) - 1].1
    };
    while !parser.tokens.is_empty() {
        if !parser.take(";") {
            parser.dialect.behaviors = in_force_before(parser.tokens.len() - 1);
            let declaration = parser.declaration(true)?;
            items.push(Item { declaration, behaviors: in_force_before(parser.tokens.len()) });
        }
    }
    Ok(items)
}

impl<'a> Parser<'a> {
    fn at(&self) -> Location {
        self.tokens.first().map_or(self.end, |token| token.at)
    }

    /// The text of a token ahead; empty past the end.
    fn peek(&self, ahead: usize) -> &'a str {
        self.tokens.get(ahead).map_or("", |token| &token.text)
    }

    fn advance(&mut self) {
        self.tokens = self.tokens.get(1..).unwrap_or_default();
    }

    fn take(&mut self, text: &str) -> bool {
        let found = self.peek(0) == text;
        if found {
            self.advance();
        }
        found
    }

    fn unexpected(&self, wanted: &str) -> Error {
        let at = self.at();
        match self.peek(0) {
            "" => Error::new(at, format_args!("expected {wanted}, found the end of the source")),
            word if self.dialect.is_reserved(word) => Error::new(at, format_args!("`{word}` is a reserved word")),
            found => Error::new(at, format_args!("expected {wanted}, found `{found}`")),
        }
    }

    fn expect(&mut self, text: &str) -> Result<()> {
        if self.take(text) { Ok(()) } else { Err(self.unexpected(&format!("`{text}`"))) }
    }

    /// Takes an identifier or the keyword of a type.
    fn word(&mut self, wanted: &str) -> Result<Name> {
        match self.tokens.first() {
            Some(Token { kind: Kind::Word, text, at, .. }) if !self.dialect.is_keyword(text) => {
                if self.dialect.is_reserved(text) {
                    tolerate!(self.log, *at, "`{text}` is a reserved word");
                }
                self.advance();
                Ok(Name { text: text.clone(), at: *at })
            }
            _ => Err(self.unexpected(wanted)),
        }
    }

    fn identifier(&mut self) -> Result<Name> {
        match self.dialect.type_named(self.peek(0)) {
            Some(_) => Err(self.unexpected("a name")),
            None => self.word("a name"),
        }
    }

    /// An identifier that is being declared.
    fn new_name(&mut self) -> Result<Name> {
        let name = self.identifier()?;
        if foreign::type_named(&name.text).is_some() {
            self.claimed.insert(name.text.clone());
        }
        Ok(name)
    }

    fn is_word(&self, ahead: usize) -> bool {
        self.tokens.get(ahead).is_some_and(|token| token.kind == Kind::Word)
    }

    fn descend(&mut self) -> Result<()> {
        self.depth += 1;
        if self.depth > bounds::NESTING {
            bail!(self.at(), "statements nest more than {} deep", bounds::NESTING);
        }
        Ok(())
    }

    fn require_120(&self, what: &str) -> Result<()> {
        self.dialect.require_120(self.log, self.at(), what)
    }

    fn starts_declaration(&self) -> bool {
        match self.peek(0) {
            "const" | "attribute" | "uniform" | "varying" | "struct" => true,
            _ if !self.is_word(0) => false,
            word if self.peek(1) == ";" => self.dialect.type_named(word).is_some(),
            _ if self.peek(1) == "[" => {
                let mut open = 0;
                let close = self.tokens[1..].iter().position(|token| {
                    open += i32::from(token.is("[")) - i32::from(token.is("]"));
                    open == 0
                });
                close.is_some_and(|close| self.is_word(close + 2))
            }
            _ => self.is_word(1),
        }
    }

    fn array_size(&mut self) -> Result<Option<ArraySize>> {
        if !self.take("[") {
            return Ok(None);
        }
        let size = if self.peek(0) == "]" { ArraySize::Unsized } else { ArraySize::Sized(self.assignment()?) };
        self.expect("]")?;
        if self.peek(0) == "[" {
            bail!(self.at(), "arrays have only one dimension");
        }
        Ok(Some(size))
    }

    fn type_name(&mut self, outer_structs: u32) -> Result<TypeName> {
        let (at, precision) = (self.at(), self.precision.take());
        let (name, fields) = if self.take("struct") {
            let name = if self.peek(0) == "{" { Name { text: "".into(), at } } else { self.new_name()? };
            if self.peek(0) != "{" && self.structs.contains(&name.text) {
                tolerate!(self.log, at, "`struct` must be followed by a definition");
                (name, None)
            } else {
                self.structs.insert(name.text.clone());
                (name, Some(self.fields(outer_structs)?))
            }
        } else {
            (self.word("a type")?, None)
        };
        if self.peek(0) == "[" && !self.dialect.es {
            self.require_120("an array size after a type")?;
        }
        Ok(TypeName { name, fields, precision, array: self.array_size()? })
    }

    fn fields(&mut self, outer_structs: u32) -> Result<Vec<Variables>> {
        if outer_structs > 0 && self.dialect.version >= Version::V120 {
            tolerate!(self.log, self.at(), "a struct cannot be defined within another from GLSL 1.20 on");
        }
        if outer_structs >= bounds::TYPE_NESTING {
            bail!(self.at(), "structs and arrays nest more than {} deep", bounds::TYPE_NESTING);
        }
        self.expect("{")?;
        let mut fields = Vec::new();
        while fields.is_empty() || !self.take("}") {
            self.field_qualifiers()?;
            let ty = self.type_name(outer_structs + 1)?;
            fields.push(Variables { qualifiers: Qualifiers::default(), ty, declarators: self.field_names()? });
        }
        Ok(fields)
    }

    /// The rest of a declaration in a struct or a block.
    fn field_names(&mut self) -> Result<Vec<Declarator>> {
        let mut declarators = Vec::new();
        while declarators.is_empty() || self.take(",") {
            declarators.push(Declarator { name: self.identifier()?, array: self.array_size()?, initializer: None });
        }
        self.expect(";")?;
        while self.peek(0) == ";" {
            tolerate!(self.log, self.at(), "a struct cannot hold an empty declaration");
            self.advance();
        }
        Ok(declarators)
    }

    fn default_precision(&mut self) -> Result<Declaration> {
        self.advance();
        self.precision = Precision::named(self.peek(0));
        if self.precision.is_none() {
            return Err(self.unexpected("`lowp`, `mediump` or `highp`"));
        }
        self.advance();
        let ty = self.type_name(0)?;
        self.expect(";").map(|()| Declaration::Precision(ty))
    }

    fn declaration(&mut self, global: bool) -> Result<Declaration> {
        if self.peek(0) == "invariant" && matches!(self.peek(2), "," | ";") && !self.structs.contains("invariant") {
            if !self.dialect.es {
                self.require_120("`invariant`")?;
            }
            self.advance();
            let mut names = Vec::new();
            while names.is_empty() || self.take(",") {
                names.push(self.identifier()?);
            }
            self.expect(";")?;
            return Ok(Declaration::Invariant(names));
        }
        if self.peek(0) == "precision" && self.dialect.is_keyword("precision") {
            return self.default_precision();
        }
        let (at, qualifiers) = (self.at(), self.qualifiers()?);
        if self.dialect.has(Feature::Layout) {
            if self.starts_block() {
                return self.block(qualifiers);
            } else if qualifiers.layout != Default::default() && self.take(";") {
                return Ok(Declaration::Defaults(at, qualifiers));
            }
        }
        let ty = self.type_name(0)?;
        if self.peek(1) == "(" {
            if qualifiers.storage == Storage::Const {
                tolerate!(self.log, ty.name.at, "a function's result cannot be `const`");
            } else if qualifiers != Qualifiers::default() {
                bail!(ty.name.at, "a function's result cannot have a qualifier");
            }
            return self.function(ty, global).map(Declaration::Function);
        }
        let mut declarators = Vec::new();
        while (declarators.is_empty() && self.peek(0) != ";") || self.take(",") {
            let (name, array) = (self.new_name()?, self.array_size()?);
            let initializer = if self.take("=") { Some(self.initial(0)?) } else { None };
            declarators.push(Declarator { name, array, initializer });
        }
        self.expect(";")?;
        Ok(Declaration::Variables(Variables { qualifiers, ty, declarators }))
    }

    fn initial(&mut self, outer_lists: u32) -> Result<Initial> {
        if self.peek(0) != "{" {
            return self.assignment().map(Initial::Value);
        } else if outer_lists > bounds::TYPE_NESTING + 1 {
            bail!(self.at(), "these braces nest deeper than any type");
        }
        tolerate!(self.log, self.at(), "an initializer cannot be a list in braces");
        self.advance();
        let mut items = Vec::new();
        while items.is_empty() || (self.take(",") && self.peek(0) != "}") {
            items.push(self.initial(outer_lists + 1)?);
        }
        self.expect("}")?;
        Ok(Initial::List(items))
    }

    fn function(&mut self, result: TypeName, global: bool) -> Result<Function> {
        let name = self.identifier()?;
        self.expect("(")?;
        if self.peek(1) == ")" {
            self.take("void");
        }
        let mut parameters = Vec::new();
        while (parameters.is_empty() && self.peek(0) != ")") || self.take(",") {
            parameters.push(self.parameter()?);
        }
        self.expect(")")?;
        let body = if self.take(";") {
            None
        } else if self.peek(0) != "{" {
            return Err(self.unexpected("`;` or `{`"));
        } else if global {
            Some(self.body()?)
        } else {
            bail!(name.at, "a function cannot be defined within another");
        };
        Ok(Function { result, name, parameters, body })
    }

    fn parameter(&mut self) -> Result<Parameter> {
        let (constant, direction) = self.parameter_qualifiers()?;
        let ty = self.type_name(0)?;
        let name = if self.is_word(0) { Some(self.new_name()?) } else { None };
        Ok(Parameter { constant, direction, ty, name, array: self.array_size()? })
    }
}
