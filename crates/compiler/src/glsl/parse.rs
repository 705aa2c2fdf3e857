//! The grammar of declarations and statements. It needs no symbol table: a type is any name that another follows.

mod expression;

use super::bounds;
use super::dialect::Version;
use super::lex::{Kind, Token};
use super::log::{Error, InfoLog, Location, Result, bail};
use super::preprocess::Preprocessed;
use super::syntax::{
    ArraySize, Declaration, Declarator, Direction, Expression, Function, Item, Loop, Name, Node, Parameter, Qualifiers,
    Statement, Storage, TypeName, Variables,
};

struct Parser<'a> {
    tokens: &'a [Token],
    end: Location,
    version: Version,
    depth: usize,
    log: &'a mut InfoLog,
}

pub fn parse(source: &Preprocessed, log: &mut InfoLog) -> Result<Vec<Item>> {
    let mut parser = Parser { tokens: &source.tokens, end: source.end, version: source.version, depth: 0, log };
    let mut items = Vec::new();
    while !parser.tokens.is_empty() {
        if !parser.take(";") {
            let declaration = parser.declaration(true)?;
            let taken = source.tokens.len() - parser.tokens.len();
            let in_force = source.behaviors.partition_point(|&(start, _)| start < taken) - 1;
            items.push(Item { declaration, behaviors: source.behaviors[in_force].1 });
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
            word if self.version.is_reserved(word) => Error::new(at, format_args!("`{word}` is a reserved word")),
            found @ ("%" | "~" | "&" | "|" | "^" | "<<" | ">>" | "%=" | "&=" | "|=" | "^=" | "<<=" | ">>=") => {
                Error::new(at, format_args!("the operator `{found}` is reserved before GLSL 1.30"))
            }
            found => Error::new(at, format_args!("expected {wanted}, found `{found}`")),
        }
    }

    fn expect(&mut self, text: &str) -> Result<()> {
        if self.take(text) { Ok(()) } else { Err(self.unexpected(&format!("`{text}`"))) }
    }

    /// Takes an identifier or the keyword of a type.
    fn word(&mut self, wanted: &str) -> Result<Name> {
        match self.tokens.first() {
            Some(Token { kind: Kind::Word, text, at, .. })
                if !self.version.is_keyword(text) && !self.version.is_reserved(text) =>
            {
                self.advance();
                Ok(Name { text: text.clone(), at: *at })
            }
            _ => Err(self.unexpected(wanted)),
        }
    }

    fn identifier(&mut self) -> Result<Name> {
        match self.version.type_named(self.peek(0)) {
            Some(_) => Err(self.unexpected("a name")),
            None => self.word("a name"),
        }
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
        if self.version == Version::V110 {
            bail!(self.at(), "{what} needs `#version 120`");
        }
        Ok(())
    }

    fn starts_declaration(&self) -> bool {
        match self.peek(0) {
            "const" | "attribute" | "uniform" | "varying" | "struct" => true,
            _ if !self.is_word(0) => false,
            word if self.peek(1) == ";" => self.version.type_named(word).is_some(),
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

    fn qualifiers(&mut self) -> Result<Qualifiers> {
        let invariant = self.version == Version::V120 && self.take("invariant");
        let centroid = self.version == Version::V120 && self.take("centroid");
        let storage = match self.peek(0) {
            "const" => Storage::Const,
            "attribute" => Storage::Attribute,
            "uniform" => Storage::Uniform,
            "varying" => Storage::Varying,
            _ => Storage::Plain,
        };
        if storage != Storage::Varying && (invariant || centroid) {
            return Err(self.unexpected("`varying`"));
        } else if storage != Storage::Plain {
            self.advance();
        }
        Ok(Qualifiers { storage, invariant, centroid })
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
        let at = self.at();
        let (name, fields) = if self.take("struct") {
            let name = if self.peek(0) == "{" { Name { text: "".into(), at } } else { self.identifier()? };
            (name, Some(self.fields(outer_structs)?))
        } else {
            (self.word("a type")?, None)
        };
        if self.peek(0) == "[" {
            self.require_120("an array size after a type")?;
        }
        Ok(TypeName { name, fields, array: self.array_size()? })
    }

    fn fields(&mut self, outer_structs: u32) -> Result<Vec<Variables>> {
        if outer_structs > 0 && self.version == Version::V120 {
            bail!(self.at(), "a struct cannot be defined within another in GLSL 1.20");
        } else if outer_structs >= bounds::TYPE_NESTING {
            bail!(self.at(), "structs and arrays nest more than {} deep", bounds::TYPE_NESTING);
        }
        self.expect("{")?;
        let mut fields = Vec::new();
        while fields.is_empty() || !self.take("}") {
            let ty = self.type_name(outer_structs + 1)?;
            let mut declarators = Vec::new();
            while declarators.is_empty() || self.take(",") {
                declarators.push(Declarator { name: self.identifier()?, array: self.array_size()?, initializer: None });
            }
            self.expect(";")?;
            fields.push(Variables { qualifiers: Qualifiers::default(), ty, declarators });
        }
        Ok(fields)
    }

    fn declaration(&mut self, global: bool) -> Result<Declaration> {
        if self.version == Version::V120 && matches!(self.peek(2), "," | ";") && self.take("invariant") {
            let mut names = Vec::new();
            while names.is_empty() || self.take(",") {
                names.push(self.identifier()?);
            }
            self.expect(";")?;
            return Ok(Declaration::Invariant(names));
        }
        let qualifiers = self.qualifiers()?;
        let ty = self.type_name(0)?;
        if self.peek(1) == "(" {
            if qualifiers != Qualifiers::default() {
                bail!(ty.name.at, "a function's result cannot have a qualifier");
            }
            return self.function(ty, global).map(Declaration::Function);
        }
        let mut declarators = Vec::new();
        while (declarators.is_empty() && self.peek(0) != ";") || self.take(",") {
            let (name, array) = (self.identifier()?, self.array_size()?);
            let initializer = if self.take("=") { Some(self.assignment()?) } else { None };
            declarators.push(Declarator { name, array, initializer });
        }
        self.expect(";")?;
        Ok(Declaration::Variables(Variables { qualifiers, ty, declarators }))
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
        let constant = self.take("const");
        let direction = [("in", Direction::In), ("out", Direction::Out), ("inout", Direction::InOut)]
            .into_iter()
            .find_map(|(word, direction)| self.take(word).then_some(direction))
            .unwrap_or(Direction::In);
        let ty = self.type_name(0)?;
        let name = if self.is_word(0) { Some(self.identifier()?) } else { None };
        Ok(Parameter { constant, direction, ty, name, array: self.array_size()? })
    }

    /// One statement, or those between braces.
    fn body(&mut self) -> Result<Vec<Statement>> {
        self.descend()?;
        let mut statements = Vec::new();
        if self.take("{") {
            while !self.take("}") {
                statements.push(self.statement()?);
            }
        } else {
            statements.push(self.statement()?);
        }
        self.depth -= 1;
        Ok(statements)
    }

    fn statement(&mut self) -> Result<Statement> {
        match self.peek(0) {
            "{" => self.body().map(Statement::Block),
            "if" => self.selection(),
            "do" => self.do_while(),
            "for" | "while" => {
                let mut header = self.loop_header()?;
                header.body = self.body()?;
                Ok(Statement::Loop(header))
            }
            "break" | "continue" | "discard" | "return" => self.jump(),
            _ => self.simple_statement(),
        }
    }

    fn simple_statement(&mut self) -> Result<Statement> {
        if self.take(";") {
            return Ok(Statement::Block(Vec::new()));
        } else if self.starts_declaration() {
            return Ok(Statement::Declaration(Box::new(self.declaration(false)?)));
        }
        let expression = self.expression()?;
        self.expect(";")?;
        Ok(Statement::Expression(expression))
    }

    fn jump(&mut self) -> Result<Statement> {
        let (at, keyword) = (self.at(), self.peek(0));
        self.advance();
        let statement = match keyword {
            "break" => Statement::Break(at),
            "continue" => Statement::Continue(at),
            "discard" => Statement::Discard(at),
            _ if self.peek(0) == ";" => Statement::Return(at, None),
            _ => Statement::Return(at, Some(self.expression()?)),
        };
        self.expect(";")?;
        Ok(statement)
    }

    fn parenthesized(&mut self) -> Result<Expression> {
        self.expect("(")?;
        let expression = self.expression()?;
        self.expect(")")?;
        Ok(expression)
    }

    fn selection(&mut self) -> Result<Statement> {
        let mut arms = Vec::new();
        while self.take("if") {
            arms.push((self.parenthesized()?, self.body()?));
            if !self.take("else") {
                return Ok(Statement::If(arms, Vec::new()));
            }
        }
        Ok(Statement::If(arms, self.body()?))
    }

    fn do_while(&mut self) -> Result<Statement> {
        self.advance();
        let body = self.body()?;
        self.expect("while")?;
        let condition = self.parenthesized()?;
        self.expect(";")?;
        Ok(Statement::DoWhile(body, condition))
    }

    fn loop_header(&mut self) -> Result<Box<Loop>> {
        let mut header = Box::<Loop>::default();
        let is_for = self.peek(0) == "for";
        self.advance();
        self.expect("(")?;
        if is_for {
            header.setup.push(self.simple_statement()?);
        }
        if self.starts_declaration() {
            let (qualifiers, ty, name) = (self.qualifiers()?, self.type_name(0)?, self.identifier()?);
            self.expect("=")?;
            header.condition = Some(Expression { at: name.at, nodes: vec![(name.at, Node::Name(name.text.clone()))] });
            let declarators = vec![Declarator { name, array: None, initializer: Some(self.assignment()?) }];
            header.variable = Some(Variables { qualifiers, ty, declarators });
        } else if !is_for || self.peek(0) != ";" {
            header.condition = Some(self.expression()?);
        }
        if is_for {
            self.expect(";")?;
            if self.peek(0) != ")" {
                header.step = Some(self.expression()?);
            }
        }
        self.expect(")")?;
        Ok(header)
    }
}
