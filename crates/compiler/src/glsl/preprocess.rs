//! The preprocessor's directives. It knows nothing of the grammar.

mod condition;
mod macros;

use super::dialect::{Behavior, Behaviors, Extension, INITIAL_BEHAVIORS, Version};
use super::lex::{self, Kind, Lexer, Token};
use super::log::{InfoLog, Location, Result, bail};
use macros::Macros;

pub struct Preprocessed {
    pub tokens: Vec<Token>,
    pub end: Location,
    pub version: Version,
    /// The state of the extensions from each of these token indices on.
    pub behaviors: Vec<(usize, Behaviors)>,
    /// `#pragma STDGL invariant(all)` was given.
    pub all_invariant: bool,
}

/// An open `#if`.
struct Conditional {
    at: Location,
    active: bool,
    /// No later branch can be taken.
    settled: bool,
    seen_else: bool,
}

struct Preprocessor<'a> {
    lexer: Lexer,
    macros: Macros,
    conditionals: Vec<Conditional>,
    /// Text that is not expanded yet, as a macro's arguments may go on in the next line.
    pending: Vec<Token>,
    behaviors: Behaviors,
    open_braces: isize,
    output: Preprocessed,
    log: &'a mut InfoLog,
}

pub fn preprocess(sources: &[&[u8]], log: &mut InfoLog) -> Result<Preprocessed> {
    let lexer = Lexer::new(sources)?;
    let output = Preprocessed {
        tokens: Vec::new(),
        end: lexer.at,
        version: Version::V110,
        behaviors: vec![(0, INITIAL_BEHAVIORS)],
        all_invariant: false,
    };
    let preprocessor = Preprocessor {
        lexer,
        macros: Macros::new(),
        conditionals: Vec::new(),
        pending: Vec::new(),
        behaviors: INITIAL_BEHAVIORS,
        open_braces: 0,
        output,
        log,
    };
    preprocessor.run()
}

impl Preprocessor<'_> {
    fn run(mut self) -> Result<Preprocessed> {
        let mut first = true;
        while let Some(line) = self.lexer.line()? {
            match &line[..] {
                [] => continue,
                [hash] if hash.is("#") => {}
                [hash, name, rest @ ..] if hash.is("#") => self.directive(name, rest, first)?,
                _ if self.active() => self.pending.extend(line),
                _ => {}
            }
            first = false;
        }
        if let Some(open) = self.conditionals.last() {
            bail!(open.at, "this `#if` has no `#endif`");
        }
        self.flush()?;
        self.output.end = self.output.tokens.last().map_or(self.lexer.at, |token| token.at);
        Ok(self.output)
    }

    fn active(&self) -> bool {
        self.conditionals.last().is_none_or(|conditional| conditional.active)
    }

    fn flush(&mut self) -> Result<()> {
        let tokens = self.macros.expand(std::mem::take(&mut self.pending), false)?;
        self.open_braces += tokens.iter().map(|t| isize::from(t.is("{")) - isize::from(t.is("}"))).sum::<isize>();
        self.output.tokens.extend(tokens);
        Ok(())
    }

    fn directive(&mut self, name: &Token, rest: &[Token], first: bool) -> Result<()> {
        let at = name.at;
        match &*name.text {
            "if" | "ifdef" | "ifndef" => {
                let outer = self.active();
                let active = outer && self.test(name, rest)?;
                self.conditionals.push(Conditional { at, active, settled: active || !outer, seen_else: false });
                return Ok(());
            }
            "elif" | "else" | "endif" => return self.next_branch(name, rest),
            _ if !self.active() => return Ok(()),
            _ => self.flush()?,
        }
        match &*name.text {
            "define" => self.macros.define(at, rest),
            "undef" => self.macros.undefine(only_name(name, rest)?),
            "version" if first => self.version(at, rest),
            "version" => bail!(at, "`#version` must come before everything but comments"),
            "extension" => self.extension(at, rest),
            "pragma" => self.pragma(at, rest),
            "line" => self.line(at, rest),
            "error" => {
                let words = rest.iter().flat_map(|token| [if token.spaced { " " } else { "" }, &token.text]);
                bail!(at, "#error{}", words.collect::<String>())
            }
            other => bail!(at, "`#{other}` is not a directive"),
        }
    }

    fn test(&mut self, name: &Token, rest: &[Token]) -> Result<bool> {
        if name.is("ifdef") || name.is("ifndef") {
            return Ok(self.macros.is_defined(&only_name(name, rest)?.text) == name.is("ifdef"));
        }
        match condition::evaluate(name.at, &self.macros.expand(rest.to_vec(), true)?)?[..] {
            [value] => Ok(value != 0),
            _ => bail!(name.at, "`#{}` takes one expression", name.text),
        }
    }

    fn next_branch(&mut self, name: &Token, rest: &[Token]) -> Result<()> {
        let Some(mut conditional) = self.conditionals.pop() else {
            bail!(name.at, "`#{}` has no `#if`", name.text);
        };
        if let Some(extra) = rest.first().filter(|_| !name.is("elif") && self.active()) {
            self.log.warn(name.at, format_args!("`{}` follows `#{}`", extra.text, name.text));
        }
        if name.is("endif") {
            return Ok(());
        }
        if conditional.seen_else {
            bail!(name.at, "`#{}` follows `#else`", name.text);
        }
        conditional.seen_else = name.is("else");
        conditional.active = !conditional.settled && (conditional.seen_else || self.test(name, rest)?);
        conditional.settled |= conditional.active;
        self.conditionals.push(conditional);
        Ok(())
    }

    fn version(&mut self, at: Location, rest: &[Token]) -> Result<()> {
        self.output.version = match rest.first().and_then(|number| lex::integer(&number.text)) {
            Some(110) => Version::V110,
            Some(120) => Version::V120,
            Some(other) => bail!(at, "GLSL version {other} is not supported; 110 and 120 are"),
            None => bail!(at, "`#version` takes a number"),
        };
        if let Some(extra) = rest.get(1) {
            bail!(at, "`{}` follows the version number", extra.text);
        }
        self.macros.version = self.output.version;
        Ok(())
    }

    fn extension(&mut self, at: Location, rest: &[Token]) -> Result<()> {
        let (name, asked) = match rest {
            [name, colon, asked] if name.kind == Kind::Word && colon.is(":") => (name, asked),
            _ => bail!(at, "expected `#extension name : behavior`"),
        };
        let behavior = match &*asked.text {
            "require" | "enable" => Behavior::Enable,
            "warn" => Behavior::Warn,
            "disable" => Behavior::Disable,
            other => bail!(at, "`{other}` is not `require`, `enable`, `warn` or `disable`"),
        };
        match Extension::ALL.into_iter().find(|extension| name.is(extension.name())) {
            Some(extension) => self.behaviors[extension as usize] = behavior,
            None if name.is("all") && behavior == Behavior::Enable => bail!(at, "cannot {} all extensions", asked.text),
            None if name.is("all") => self.behaviors.fill(behavior),
            None if asked.is("require") => bail!(at, "the extension `{}` is not supported", name.text),
            None => self.log.warn(at, format_args!("the extension `{}` is not supported", name.text)),
        }
        self.output.behaviors.push((self.output.tokens.len(), self.behaviors));
        Ok(())
    }

    fn pragma(&mut self, at: Location, rest: &[Token]) -> Result<()> {
        match rest.iter().map(|token| &*token.text).collect::<Vec<_>>()[..] {
            [name @ ("optimize" | "debug"), "(", "on" | "off", ")"] if self.open_braces > 0 => {
                bail!(at, "`#pragma {name}` must be outside functions")
            }
            ["STDGL", "invariant", "(", "all", ")"] => self.output.all_invariant = true,
            _ => {}
        }
        Ok(())
    }

    fn line(&mut self, at: Location, rest: &[Token]) -> Result<()> {
        let (line, string) = match condition::evaluate(at, &self.macros.expand(rest.to_vec(), false)?)?[..] {
            [line] => (line, self.lexer.at.string),
            [line, string] => (line, string as u32),
            _ => bail!(at, "`#line` takes a line number, and perhaps a string number"),
        };
        // Until GLSL 3.30 the number is that of the directive's own line.
        self.lexer.at = Location { string, line: (line as u32).wrapping_add(1) };
        Ok(())
    }
}

fn only_name<'a>(directive: &Token, rest: &'a [Token]) -> Result<&'a Token> {
    match rest {
        [name] if name.kind == Kind::Word => Ok(name),
        _ => bail!(directive.at, "`#{}` takes one name", directive.text),
    }
}
