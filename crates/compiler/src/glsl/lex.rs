//! Splits source bytes into preprocessing tokens, a line at a time. Owns line ends, comments and line numbers.

use std::rc::Rc;

use rustc_hash::FxHashSet;

use super::bounds;
use super::log::{Error, Location, Log, Result, bail, tolerate};
use crate::encoding::without_mark;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Word,
    /// Anything that starts like a number. The parser decides whether it is one.
    Number,
    /// An operator, or a character that is an error only if it reaches the parser.
    Symbol,
    /// A byte that is not printable ASCII.
    Stray,
}

#[derive(Clone, Debug)]
pub struct Token {
    pub kind: Kind,
    pub text: Rc<str>,
    pub at: Location,
    /// White space comes before it.
    pub spaced: bool,
    /// It named a macro during that macro's own expansion, so it is never expanded.
    pub frozen: bool,
}

impl Token {
    pub fn is(&self, text: &str) -> bool {
        *self.text == *text
    }

    /// A number standing where this token stands.
    pub fn replaced_by(&self, number: u32) -> Token {
        Token { kind: Kind::Number, text: number.to_string().into(), ..self.clone() }
    }
}

const LONG_SYMBOLS: [&str; 22] = [
    "<<=", ">>=", "++", "--", "<=", ">=", "==", "!=", "&&", "||", "^^", "+=", "-=", "*=", "/=", "%=", "<<", ">>", "&=",
    "|=", "^=", "##",
];

pub struct Lexer<'a> {
    log: &'a Log,
    text: Vec<u8>,
    /// Where each string but the first starts. Last first.
    starts: Vec<usize>,
    position: usize,
    tokens: usize,
    /// Most tokens repeat, and share their text.
    spellings: FxHashSet<Rc<str>>,
    pub at: Location,
}

impl<'a> Lexer<'a> {
    pub fn new(sources: &[&[u8]], log: &'a Log) -> Result<Self> {
        let at = Location { string: 0, line: 1 };
        if sources.iter().fold(0, |sum: usize, source| sum.saturating_add(source.len())) > bounds::SOURCE_BYTES {
            bail!(at, "the source is longer than {} bytes", bounds::SOURCE_BYTES);
        }
        let (mut text, mut starts) = (Vec::new(), Vec::new());
        for (string, source) in (0..).zip(sources) {
            starts.push(text.len());
            let source =
                without_mark(source).map_err(|cause| Error::new(Location { string, ..at }, format_args!("{cause}")))?;
            // Programs often count a string's terminator in its length.
            let (read, rest) = source.split_at(source.iter().position(|&byte| byte == 0).unwrap_or(source.len()));
            if rest.iter().any(u8::is_ascii_graphic) {
                let line = 1 + read.iter().filter(|&&byte| byte == b'\n').count() as u32;
                log.warn(Location { string, line }, format_args!("a NUL byte ends this string, and text follows it"));
            }
            text.extend_from_slice(read);
        }
        starts.reverse();
        starts.pop();
        Ok(Lexer { log, text, starts, position: 0, tokens: 0, spellings: FxHashSet::default(), at })
    }

    fn rest(&self) -> &[u8] {
        &self.text[self.position..]
    }

    fn enter_strings(&mut self) {
        while self.starts.pop_if(|start| *start <= self.position).is_some() {
            self.at = Location { string: self.at.string.wrapping_add(1), line: 1 };
        }
    }

    fn take_line_end(&mut self) -> bool {
        let length = match self.rest() {
            [b'\r', b'\n', ..] | [b'\n', b'\r', ..] => 2,
            [b'\r' | b'\n', ..] => 1,
            _ => return false,
        };
        self.enter_strings();
        self.position += length;
        self.at.line = self.at.line.wrapping_add(1);
        true
    }

    fn skip_block_comment(&mut self) -> Result<()> {
        let start = self.at;
        self.position += 2;
        while !self.rest().starts_with(b"*/") {
            if self.rest().is_empty() {
                tolerate!(self.log, start, "this comment never ends");
                return Ok(());
            } else if !self.take_line_end() {
                self.position += 1;
            }
        }
        self.position += 2;
        Ok(())
    }

    /// Passes over what cannot end the line, start a comment or continue the line.
    fn skip_plain_text(&mut self) {
        self.position +=
            1 + self.rest()[1..].iter().take_while(|byte| !matches!(byte, b'\r' | b'\n' | b'/' | b'\\')).count();
    }

    fn spelling(&mut self, length: usize) -> Rc<str> {
        let text = str::from_utf8(&self.text[self.position..][..length]).unwrap_or_default();
        self.spellings.get(text).cloned().unwrap_or_else(|| {
            let new = Rc::from(text);
            self.spellings.insert(Rc::clone(&new));
            new
        })
    }

    /// The tokens of the next line, or nothing at the end of the source. While `skipping`, a line that is no directive
    /// gives only its first.
    pub fn line(&mut self, skipping: bool) -> Result<Option<Vec<Token>>> {
        if self.rest().is_empty() {
            return Ok(None);
        }
        let (mut tokens, mut spaced) = (Vec::<Token>::new(), true);
        while !self.take_line_end() {
            self.enter_strings();
            match self.rest() {
                [] => break,
                [b' ' | b'\t' | 0x0B | 0x0C, rest @ ..] => {
                    self.position += 1 + rest.iter().take_while(|byte| matches!(byte, b' ' | b'\t')).count();
                }
                [b'/', b'*', ..] => self.skip_block_comment()?,
                [b'/', b'/', ..] => {
                    self.position += self.rest().iter().take_while(|b| !matches!(b, b'\r' | b'\n')).count()
                }
                // Continued lines came with later versions, but every driver takes them and programs rely on it.
                [b'\\', b'\r' | b'\n', ..] => {
                    self.position += 1;
                    self.take_line_end();
                    continue;
                }
                _ if skipping && tokens.first().is_some_and(|first| first.kind != Kind::Stray && !first.is("#")) => {
                    self.skip_plain_text();
                }
                rest => {
                    let (kind, length) = scan(rest);
                    if length > bounds::TOKEN_LENGTH {
                        bail!(self.at, "a name or number is longer than {} characters", bounds::TOKEN_LENGTH);
                    }
                    let text = match kind {
                        Kind::Stray => format!("\\x{:02X}", rest[0]).into(),
                        _ => self.spelling(length),
                    };
                    tokens.push(Token { kind, text, at: self.at, spaced, frozen: false });
                    self.position += length;
                    self.tokens += 1;
                    if self.tokens > bounds::TOKENS {
                        bail!(self.at, "the source has more than {} tokens", bounds::TOKENS);
                    }
                    spaced = false;
                    continue;
                }
            }
            spaced = true;
        }
        Ok(Some(tokens))
    }
}

/// The kind and length of the token that `text`, which is not empty, starts with.
pub fn scan(text: &[u8]) -> (Kind, usize) {
    let in_word = |byte: u8| byte.is_ascii_alphanumeric() || byte == b'_';
    match text {
        [b'0'..=b'9', ..] | [b'.', b'0'..=b'9', ..] => {
            let hex = matches!(text, [b'0', b'x' | b'X', ..]);
            let continues = |pair: &&[u8]| match **pair {
                [b'e' | b'E', b'+' | b'-'] => !hex,
                [_, byte] => in_word(byte) || byte == b'.',
                _ => false,
            };
            (Kind::Number, 1 + text.windows(2).take_while(continues).count())
        }
        [first, ..] if in_word(*first) => (Kind::Word, text.iter().take_while(|&&byte| in_word(byte)).count()),
        [..b' ' | 0x7F.., ..] => (Kind::Stray, 1),
        [b'(' | b')' | b',' | b';' | b'.', ..] => (Kind::Symbol, 1),
        _ => {
            let long = LONG_SYMBOLS.iter().find(|symbol| text.starts_with(symbol.as_bytes()));
            (Kind::Symbol, long.map_or(1, |symbol| symbol.len()))
        }
    }
}

/// The value of a decimal, octal or hexadecimal integer.
pub fn integer(text: &str) -> Option<u64> {
    let (digits, radix) = match text.as_bytes() {
        [b'0', b'x' | b'X', ..] => (&text[2..], 16),
        [b'0', ..] => (text, 8),
        _ => (text, 10),
    };
    u64::from_str_radix(digits, radix).ok()
}
