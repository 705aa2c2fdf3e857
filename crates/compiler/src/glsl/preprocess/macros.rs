//! Macro definitions and their expansion.

use std::cell::Cell;
use std::rc::Rc;

use rustc_hash::FxHashMap;

use crate::Limits;
use crate::glsl::bounds;
use crate::glsl::dialect::{Extension, Version};
use crate::glsl::foreign::ES_MACROS;
use crate::glsl::lex::{self, Kind, Token};
use crate::glsl::log::{Location, Log, Result, bail, tolerate};

struct Macro {
    /// The position of each parameter, if the macro is called like a function.
    parameters: Option<FxHashMap<Rc<str>, usize>>,
    body: Vec<Token>,
    expanding: Cell<bool>,
}

/// What is left to scan, last first.
enum Input {
    Token(Token),
    /// The end of a macro's replacement, after which it may be expanded again.
    End(Rc<Macro>),
}

pub struct Macros<'a> {
    /// The value of `__VERSION__`.
    pub version: u32,
    pub compatibility: bool,
    limits: &'a Limits,
    log: &'a Log,
    defined: FxHashMap<Rc<str>, Rc<Macro>>,
    handled: usize,
    depth: usize,
}

impl<'a> Macros<'a> {
    pub fn new(limits: &'a Limits, log: &'a Log) -> Self {
        let version = if limits.es { 100 } else { Version::V110 as u32 };
        Macros { version, compatibility: true, limits, log, defined: FxHashMap::default(), handled: 0, depth: 0 }
    }

    fn predefined(&self, name: &str, at: Location) -> Option<u32> {
        match name {
            "__LINE__" => Some(at.line),
            "__FILE__" => Some(at.string),
            "__VERSION__" => Some(self.version),
            _ if !name.starts_with("GL_") => None,
            _ if self.version == 100 && ES_MACROS.contains(&name) => Some(1),
            "GL_FRAGMENT_PRECISION_HIGH" => (self.version >= 130).then_some(1),
            "GL_core_profile" => (self.version >= 150).then_some(1),
            "GL_compatibility_profile" => (self.version >= 150 && self.compatibility).then_some(1),
            _ => Extension::named(name, self.limits).map(|_| 1),
        }
    }

    pub fn is_defined(&self, name: &str) -> bool {
        self.defined.contains_key(name) || self.predefined(name, Location::default()).is_some()
    }

    fn check_name(&self, name: &Token) -> Result<()> {
        if name.is("defined") {
            bail!(name.at, "the macro name `defined` is reserved");
        } else if name.text.starts_with("GL_") || self.predefined(&name.text, name.at).is_some() {
            tolerate!(self.log, name.at, "the macro name `{}` is reserved", name.text);
        }
        Ok(())
    }

    pub fn define(&mut self, at: Location, tokens: &[Token]) -> Result<()> {
        let (name, parameters, body) = match tokens {
            [name, ..] if name.kind != Kind::Word => bail!(at, "`{}` cannot name a macro", name.text),
            [name, open, rest @ ..] if open.is("(") && !open.spaced => {
                let Some(close) = rest.iter().position(|token| token.is(")")) else { bail!(at, "expected `)`") };
                (name, Some(parameters(at, &rest[..close])?), &rest[close + 1..])
            }
            [name, body @ ..] => (name, None, body),
            [] => bail!(at, "`#define` needs a name"),
        };
        self.check_name(name)?;
        if body.iter().any(|token| token.is("#")) {
            tolerate!(self.log, at, "GLSL has no strings, so macros have no `#` operator");
        }
        if [body.first(), body.last()].iter().flatten().any(|token| token.is("##")) {
            bail!(at, "`##` needs a token on each side");
        }
        if let Some(old) = self.defined.get(&name.text)
            && (old.parameters != parameters || !old.body.iter().map(|t| &t.text).eq(body.iter().map(|t| &t.text)))
        {
            tolerate!(self.log, at, "the macro `{}` is already defined differently", name.text);
        }
        let definition = Macro { parameters, body: body.to_vec(), expanding: Cell::new(false) };
        self.defined.insert(name.text.clone(), Rc::new(definition));
        Ok(())
    }

    pub fn undefine(&mut self, name: &Token) -> Result<()> {
        self.check_name(name)?;
        self.defined.remove(&name.text);
        Ok(())
    }

    /// A very long token counts as several, since each use of it costs more.
    fn charge<'t>(&mut self, at: Location, tokens: impl IntoIterator<Item = &'t Token>) -> Result<()> {
        self.handled += tokens.into_iter().map(|token| 1 + token.text.len() / 64).sum::<usize>();
        if self.handled > bounds::TOKENS {
            bail!(at, "macros expand to more than {} tokens", bounds::TOKENS);
        }
        Ok(())
    }

    /// Expands every macro in `tokens`, and in a condition the `defined` operator too.
    pub fn expand(&mut self, tokens: Vec<Token>, condition: bool) -> Result<Vec<Token>> {
        if !condition && !tokens.iter().any(|token| token.kind == Kind::Word && self.is_defined(&token.text)) {
            return Ok(tokens);
        }
        let mut input: Vec<_> = tokens.into_iter().rev().map(Input::Token).collect();
        let mut output = Vec::with_capacity(input.len());
        while let Some(mut token) = next(&mut input) {
            if token.kind != Kind::Word || token.frozen {
                output.push(token);
            } else if condition && token.is("defined") {
                output.push(self.defined_operator(&token, &mut input)?);
            } else if let Some(value) = self.predefined(&token.text, token.at) {
                output.push(token.replaced_by(value));
            } else if let Some(definition) = self.defined.get(&token.text).cloned() {
                token.frozen = definition.expanding.get();
                if token.frozen || (definition.parameters.is_some() && !take(&mut input, "(")) {
                    output.push(token);
                    continue;
                }
                let replacement = self.replace(&token, &definition, &mut input, condition)?;
                definition.expanding.set(true);
                input.push(Input::End(definition));
                input.extend(replacement.into_iter().rev().map(Input::Token));
            } else {
                output.push(token);
            }
        }
        Ok(output)
    }

    fn defined_operator(&self, operator: &Token, input: &mut Vec<Input>) -> Result<Token> {
        let bracketed = take(input, "(");
        match next(input) {
            Some(name) if name.kind == Kind::Word && (!bracketed || take(input, ")")) => {
                Ok(operator.replaced_by(self.is_defined(&name.text).into()))
            }
            _ => bail!(operator.at, "`defined` takes one name"),
        }
    }

    /// The body of a macro with its arguments, which are taken from `input`, put in.
    fn replace(
        &mut self,
        name: &Token,
        definition: &Macro,
        input: &mut Vec<Input>,
        condition: bool,
    ) -> Result<Vec<Token>> {
        let at = name.at;
        let arguments = match &definition.parameters {
            Some(parameters) => arguments(name, parameters.len(), input)?,
            None => Vec::new(),
        };
        self.charge(at, definition.body.iter().chain(arguments.iter().flatten()).chain([name]))?;
        self.depth += 1;
        if self.depth > bounds::NESTING {
            bail!(at, "macro calls nest more than {} deep", bounds::NESTING);
        }
        let mut expanded = vec![None; arguments.len()];
        let mut output = Vec::new();
        // Where the left operand of a `##` starts. It may be empty.
        let mut operand = 0;
        let body = &definition.body;
        for (index, token) in body.iter().enumerate().filter(|(_, token)| !token.is("##")) {
            let after_paste = index > 0 && body[index - 1].is("##");
            let pasted = after_paste || body.get(index + 1).is_some_and(|next| next.is("##"));
            let start = output.len();
            match definition.parameters.as_ref().and_then(|parameters| parameters.get(&token.text)) {
                Some(&position) if pasted => output.extend_from_slice(&arguments[position]),
                Some(&position) => {
                    if expanded[position].is_none() {
                        expanded[position] = Some(self.expand(arguments[position].clone(), condition)?);
                    }
                    output.extend(expanded[position].iter().flatten().cloned());
                }
                None => output.push(Token { at, ..token.clone() }),
            }
            self.charge(at, &output[start..])?;
            if !after_paste {
                operand = start;
            } else if operand < start && start < output.len() {
                self.paste(&mut output, start)?;
                self.charge(at, [&output[start - 1]])?;
            }
        }
        self.depth -= 1;
        Ok(output)
    }

    /// Joins a token to the one before it.
    fn paste(&self, tokens: &mut Vec<Token>, index: usize) -> Result<()> {
        let (left, right) = (&tokens[index - 1], &tokens[index]);
        let text = format!("{}{}", left.text, right.text);
        let (kind, length) = lex::scan(text.as_bytes());
        if length == text.len() && length <= bounds::TOKEN_LENGTH {
            tokens[index - 1] = Token { kind, text: text.into(), frozen: false, ..*left };
            tokens.remove(index);
        } else {
            tolerate!(self.log, left.at, "pasting `{}` and `{}` does not give a token", left.text, right.text);
        }
        Ok(())
    }
}

fn next(input: &mut Vec<Input>) -> Option<Token> {
    loop {
        match input.pop()? {
            Input::Token(token) => return Some(token),
            Input::End(definition) => definition.expanding.set(false),
        }
    }
}

fn take(input: &mut Vec<Input>, text: &str) -> bool {
    let Some(token) = next(input) else { return false };
    let found = token.is(text);
    if !found {
        input.push(Input::Token(token));
    }
    found
}

fn parameters(at: Location, tokens: &[Token]) -> Result<FxHashMap<Rc<str>, usize>> {
    let mut positions = FxHashMap::default();
    for parameter in tokens.split(|token| token.is(",")).filter(|_| !tokens.is_empty()) {
        match parameter {
            [name] if name.kind == Kind::Word && !positions.contains_key(&name.text) => {
                positions.insert(name.text.clone(), positions.len());
            }
            _ => bail!(at, "a macro's parameters must be different names, separated by commas"),
        }
    }
    Ok(positions)
}

/// Takes the arguments of a call whose `(` is already taken.
fn arguments(name: &Token, count: usize, input: &mut Vec<Input>) -> Result<Vec<Vec<Token>>> {
    let (mut arguments, mut current, mut depth) = (Vec::new(), Vec::new(), 0_usize);
    loop {
        let Some(token) = next(input) else { bail!(name.at, "the call of the macro `{}` never ends", name.text) };
        match &*token.text {
            ")" if depth == 0 => break,
            "," if depth == 0 => {
                arguments.push(std::mem::take(&mut current));
                continue;
            }
            "(" => depth += 1,
            ")" => depth -= 1,
            _ => {}
        }
        current.push(token);
    }
    if count > 0 || !current.is_empty() {
        arguments.push(current);
    }
    if arguments.len() != count {
        bail!(name.at, "the macro `{}` takes {count} arguments, not {}", name.text, arguments.len());
    }
    Ok(arguments)
}
