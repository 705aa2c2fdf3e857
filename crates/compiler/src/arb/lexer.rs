//! Splits program text into tokens, one at a time, since whatever follows `END` need not be text at all.

use std::fmt;

/// A token. Keywords are words: most of them are special only where the grammar expects them.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Token<'a> {
    Word(&'a str),
    /// Digits alone. The value is exact far past any limit on an index.
    Integer(f64),
    Float(f32),
    /// `..`
    Range,
    Symbol(u8),
    End,
}

impl fmt::Display for Token<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Word(word) => write!(f, "`{word:.64}`"),
            Self::Integer(_) | Self::Float(_) => f.write_str("a number"),
            Self::Range => f.write_str("`..`"),
            Self::Symbol(byte) => write!(f, "`{}`", byte.escape_ascii()),
            Self::End => f.write_str("the end of the text"),
        }
    }
}

#[derive(Clone, Copy)]
pub(super) struct Lexer<'a> {
    source: &'a [u8],
    position: usize,
}

impl<'a> Lexer<'a> {
    pub fn new(source: &'a [u8]) -> Self {
        Self { source, position: crate::encoding::without_mark(source).map_or(0, |text| source.len() - text.len()) }
    }

    /// Consumes `header` if it is next.
    pub fn eat_header(&mut self, header: &str) -> bool {
        self.skip_blanks();
        let found = self.rest().starts_with(header.as_bytes());
        self.position += if found { header.len() } else { 0 };
        found
    }

    /// The next token and the position of its first byte.
    pub fn next(&mut self) -> (Token<'a>, usize) {
        self.skip_blanks();
        let start = self.position;
        let token = match *self.rest() {
            [] => Token::End,
            [b'.', b'.', ..] => {
                self.position += 2;
                Token::Range
            }
            // The texture targets `1D`, `2D` and `3D` are the only words that start with a digit.
            [b'1'..=b'3', b'D', ..] | [b'a'..=b'z' | b'A'..=b'Z' | b'_' | b'$', ..] => {
                self.skip_while(|byte| byte.is_ascii_alphanumeric() || matches!(byte, b'_' | b'$'));
                Token::Word(self.text_from(start))
            }
            [b'0'..=b'9', ..] | [b'.', b'0'..=b'9', ..] => self.number(),
            [byte, ..] => {
                self.position += 1;
                Token::Symbol(byte)
            }
        };
        (token, start)
    }

    fn number(&mut self) -> Token<'a> {
        let start = self.position;
        self.skip_while(|byte| byte.is_ascii_digit());
        let digits_end = self.position;
        if self.rest().starts_with(b".") && !self.rest().starts_with(b"..") {
            self.position += 1;
            self.skip_while(|byte| byte.is_ascii_digit());
        }
        if let [b'e' | b'E', b'0'..=b'9', ..] | [b'e' | b'E', b'+' | b'-', b'0'..=b'9', ..] = self.rest() {
            self.position += 2;
            self.skip_while(|byte| byte.is_ascii_digit());
        }
        let text = self.text_from(start);
        if self.position == digits_end {
            Token::Integer(text.parse().unwrap_or_default())
        } else {
            Token::Float(text.parse().unwrap_or_default())
        }
    }

    fn skip_blanks(&mut self) {
        loop {
            self.skip_while(|byte| byte.is_ascii_whitespace());
            if !self.rest().starts_with(b"#") {
                return;
            }
            self.skip_while(|byte| !matches!(byte, b'\n' | b'\r'));
        }
    }

    fn skip_while(&mut self, keep_going: impl Fn(u8) -> bool) {
        self.position += self.rest().iter().take_while(|&&byte| keep_going(byte)).count();
    }

    fn rest(&self) -> &'a [u8] {
        &self.source[self.position..]
    }

    /// The token just passed, which is ASCII.
    fn text_from(&self, start: usize) -> &'a str {
        str::from_utf8(&self.source[start..self.position]).unwrap_or_default()
    }
}
