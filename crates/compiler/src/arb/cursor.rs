//! The parser's place in the token stream, and the small productions that every part of the grammar shares.

use super::Error;
use super::lexer::{Lexer, Token};
use super::opcode::Language;
use crate::Rules;

const MAX_WARNINGS: usize = 16;

pub(super) struct Cursor<'a> {
    source: &'a [u8],
    lexer: Lexer<'a>,
    /// The token that has not been consumed yet.
    pub token: Token<'a>,
    /// Where that token starts.
    pub position: usize,
    rules: Rules,
    pub language: Language,
    pub warnings: Vec<Error>,
}

impl<'a> Cursor<'a> {
    /// Starts after one of `headers`, which must come first.
    pub fn new(rules: Rules, source: &'a [u8], headers: &[(&str, Language)]) -> Result<Self, Error> {
        let mut lexer = Lexer::new(source);
        let Some(&(_, language)) = headers.iter().find(|(header, _)| lexer.eat_header(header)) else {
            let names: Vec<String> = headers.iter().map(|(header, _)| format!("`{header}`")).collect();
            return Err(Error::new(
                source,
                lexer.next().1,
                format!("the program must start with {}", names.join(" or ")),
            ));
        };
        let mut cursor = Self { source, lexer, token: Token::End, position: 0, rules, language, warnings: Vec::new() };
        cursor.advance();
        Ok(cursor)
    }

    pub fn advance(&mut self) {
        (self.token, self.position) = self.lexer.next();
        while let Token::Symbol(..b' ' | 0x7F..) = self.token
            && self.tolerate_at(self.position, "this byte is not printable ASCII").is_ok()
        {
            (self.token, self.position) = self.lexer.next();
        }
    }

    /// An error under strict rules, and otherwise a warning.
    pub fn tolerate_at(&mut self, position: usize, cause: impl Into<String>) -> Result<(), Error> {
        if self.rules == Rules::Strict {
            return self.fail_at(position, cause);
        } else if self.warnings.len() < MAX_WARNINGS {
            self.warnings.push(Error::new(self.source, position, cause));
        }
        Ok(())
    }

    pub fn fail_at<T>(&self, position: usize, cause: impl Into<String>) -> Result<T, Error> {
        Err(Error::new(self.source, position, cause))
    }

    /// For a fault that only the whole program shows.
    pub fn fail_at_end<T>(&self, cause: impl Into<String>) -> Result<T, Error> {
        self.fail_at(self.source.len(), cause)
    }

    pub fn fail<T>(&self, cause: impl Into<String>) -> Result<T, Error> {
        self.fail_at(self.position, cause)
    }

    pub fn expected<T>(&self, what: &str) -> Result<T, Error> {
        self.fail(format!("expected {what}, found {}", self.token))
    }

    /// Consumes `token` if it is next.
    pub fn eat_token(&mut self, token: Token<'_>) -> bool {
        let found = self.token == token;
        if found {
            self.advance();
        }
        found
    }

    pub fn eat(&mut self, symbol: u8) -> bool {
        self.eat_token(Token::Symbol(symbol))
    }

    pub fn eat_word(&mut self, word: &str) -> bool {
        self.eat_token(Token::Word(word))
    }

    pub fn expect(&mut self, symbol: u8) -> Result<(), Error> {
        if self.eat(symbol) { Ok(()) } else { self.expected(&Token::Symbol(symbol).to_string()) }
    }

    /// Any word, and its position.
    pub fn word(&mut self, what: &str) -> Result<(&'a str, usize), Error> {
        let (Token::Word(word), position) = (self.token, self.position) else { return self.expected(what) };
        self.advance();
        Ok((word, position))
    }

    /// Consumes `.name` if the name is among `choices`. Any other dot may start a swizzle, so it stays.
    pub fn eat_member<T: Copy>(&mut self, choices: &[(&str, T)]) -> Option<T> {
        if self.token != Token::Symbol(b'.') {
            return None;
        }
        let (after_dot, _) = { self.lexer }.next();
        let &(_, choice) = choices.iter().find(|(name, _)| after_dot == Token::Word(name))?;
        self.advance();
        self.advance();
        Some(choice)
    }

    /// `.name`, where the name must be among `choices`.
    pub fn member<T: Copy>(&mut self, choices: &[(&str, T)]) -> Result<T, Error> {
        if let Some(choice) = self.eat_member(choices) {
            return Ok(choice);
        }
        let dot = if self.eat(b'.') { "" } else { "." };
        let names: Vec<String> = choices.iter().map(|(name, _)| format!("`{dot}{name}`")).collect();
        self.expected(&names.join(" or "))
    }

    /// An integer below `limit`.
    pub fn integer(&mut self, what: &str, limit: usize) -> Result<usize, Error> {
        let Token::Integer(value) = self.token else { return self.expected("an integer") };
        if value >= limit as f64 {
            return self.fail(format!("the {what} must be below {limit}"));
        }
        self.advance();
        Ok(value as usize)
    }

    /// `[n]`
    pub fn index(&mut self, what: &str, limit: u8) -> Result<u8, Error> {
        self.expect(b'[')?;
        let index = self.integer(what, limit.into())?;
        self.expect(b']')?;
        Ok(index as u8)
    }

    /// `[n]`, or nothing for 0.
    pub fn optional_index(&mut self, what: &str, limit: u8) -> Result<u8, Error> {
        if self.token == Token::Symbol(b'[') { self.index(what, limit) } else { Ok(0) }
    }

    /// An optional sign; true for minus.
    pub fn sign(&mut self) -> bool {
        !self.eat(b'+') && self.eat(b'-')
    }

    /// A number with an optional sign. One too large for a float becomes the largest, as shaders have no literal
    /// for infinity.
    pub fn signed_number(&mut self) -> Result<f32, Error> {
        let negative = self.sign();
        let value = match self.token {
            Token::Integer(value) => value as f32,
            Token::Float(value) => value,
            _ => return self.expected("a number"),
        }
        .min(f32::MAX);
        self.advance();
        Ok(if negative { -value } else { value })
    }
}
