//! The preprocessor's directives. It knows nothing of the grammar.

mod condition;
mod macros;

use super::dialect::{Behavior, Behaviors, Dialect, Extension, INITIAL_BEHAVIORS, Version};
use super::foreign;
use super::lex::{self, Kind, Lexer, Token};
use super::log::{Location, Log, Result, bail, tolerate};
use crate::Limits;
use macros::Macros;

pub struct Preprocessed {
    pub tokens: Vec<Token>,
    pub end: Location,
    /// Before any `#extension`.
    pub dialect: Dialect,
    /// The shader is in GLSL ES 1.00. Outside OpenGL ES that is taken as 1.20 with precisions.
    pub embedded: bool,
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
    lexer: Lexer<'a>,
    macros: Macros<'a>,
    conditionals: Vec<Conditional>,
    /// Text that is not expanded yet, as a macro's arguments may go on in the next line.
    pending: Vec<Token>,
    behaviors: Behaviors,
    open_braces: isize,
    output: Preprocessed,
    limits: &'a Limits,
    log: &'a Log,
}

pub fn preprocess(sources: &[&[u8]], limits: &Limits, log: &Log) -> Result<Preprocessed> {
    let es = cfg!(feature = "gl3") && limits.es;
    let version = if es { Version::V120 } else { Version::V110 };
    let lexer = Lexer::new(sources, log)?;
    let output = Preprocessed {
        tokens: Vec::new(),
        end: lexer.at,
        dialect: Dialect { version, compatibility: !es, es, behaviors: INITIAL_BEHAVIORS },
        embedded: es,
        behaviors: vec![(0, INITIAL_BEHAVIORS)],
        all_invariant: false,
    };
    let preprocessor = Preprocessor {
        lexer,
        macros: Macros::new(limits, log),
        conditionals: Vec::new(),
        pending: Vec::new(),
        behaviors: INITIAL_BEHAVIORS,
        open_braces: 0,
        output,
        limits,
        log,
    };
    preprocessor.run()
}

impl Preprocessor<'_> {
    fn run(mut self) -> Result<Preprocessed> {
        let mut first = true;
        while let Some(mut line) = self.lexer.line(!self.active())? {
            self.drop_stray_bytes(&mut line)?;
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
            tolerate!(self.log, open.at, "this `#if` has no `#endif`");
        }
        self.flush()?;
        self.output.end = self.output.tokens.last().map_or(self.lexer.at, |token| token.at);
        Ok(self.output)
    }

    /// Takes them for white space: they are no-break spaces, marks of files that were joined, and DOS's end of file.
    fn drop_stray_bytes(&self, line: &mut Vec<Token>) -> Result<()> {
        // Under strict rules they stay, and are an error only if they reach the parser.
        let Some(stray) = line.iter().find(|token| token.kind == Kind::Stray && !self.log.is_strict()) else {
            return Ok(());
        };
        if self.active() {
            tolerate!(self.log, stray.at, "the byte `{}` is not part of GLSL", stray.text);
        }
        let mut after_stray = false;
        line.retain_mut(|token| {
            token.spaced |= after_stray;
            after_stray = token.kind == Kind::Stray;
            !after_stray
        });
        Ok(())
    }

    fn active(&self) -> bool {
        self.conditionals.last().is_none_or(|conditional| conditional.active)
    }

    fn flush(&mut self) -> Result<()> {
        let tokens = self.macros.expand(std::mem::take(&mut self.pending), false)?;
        self.open_braces += tokens.iter().map(|t| isize::from(t.is("{")) - isize::from(t.is("}"))).sum::<isize>();
        if !(Dialect { behaviors: self.behaviors, ..self.output.dialect }).enables(Extension::GpuShader4) {
            self.output.tokens.extend(tokens);
            return Ok(());
        }
        // The extension spells `uint` in two words.
        for token in tokens {
            match self.output.tokens.last_mut() {
                Some(last) if last.is("unsigned") && token.is("int") => last.text = "uint".into(),
                _ => self.output.tokens.push(token),
            }
        }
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
            "undef" => self.only_name(name, rest).and_then(|name| self.macros.undefine(name)),
            "version" => self.version(at, rest, first),
            "extension" => self.extension(at, rest),
            "pragma" => self.pragma(at, rest),
            "line" => self.line(at, rest),
            "error" => bail!(at, "#error{}", spelled(rest)),
            "warning" => self.log.tolerate(at, format_args!("`#warning{}` is not a directive", spelled(rest))),
            other => bail!(at, "`#{other}` is not a directive"),
        }
    }

    fn test(&mut self, name: &Token, rest: &[Token]) -> Result<bool> {
        if name.is("ifdef") || name.is("ifndef") {
            return Ok(self.macros.is_defined(&self.only_name(name, rest)?.text) == name.is("ifdef"));
        }
        match condition::evaluate(name.at, &self.macros.expand(rest.to_vec(), true)?)?[..] {
            [value] => Ok(value != 0),
            _ => bail!(name.at, "`#{}` takes one expression", name.text),
        }
    }

    fn next_branch(&mut self, name: &Token, rest: &[Token]) -> Result<()> {
        let Some(mut conditional) = self.conditionals.pop() else {
            if name.is("endif") {
                return self.log.tolerate(name.at, format_args!("`#endif` has no `#if`"));
            }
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

    /// Wherever it stands, it sets the version of the whole shader. Of several, the highest holds.
    fn version(&mut self, at: Location, rest: &[Token], first: bool) -> Result<()> {
        if !first {
            tolerate!(self.log, at, "`#version` must come before everything but comments");
        }
        let Some(number) = rest.first().and_then(|number| lex::integer(&number.text)) else {
            bail!(at, "`#version` takes a number");
        };
        let dialect = &mut self.output.dialect;
        let version = match Version::offered(self.limits).find(|&version| version as u64 == number) {
            _ if number == 100 => Version::V120,
            _ if dialect.es => bail!(at, "GLSL version {number} is not supported; OpenGL ES 2.0 has 100"),
            Some(version) => version,
            None => {
                let mut offered: Vec<_> = Version::offered(self.limits).map(|it| (it as u32).to_string()).collect();
                let last = offered.pop().unwrap_or_default();
                bail!(at, "GLSL version {number} is not supported; {} and {last} are", offered.join(", "));
            }
        };
        if number == 100 && !dialect.es {
            tolerate!(self.log, at, "GLSL version 100 is that of OpenGL ES");
        }
        let is_profile = |word: &&Token| version >= Version::V150 && (word.is("core") || word.is("compatibility"));
        let profile = rest.get(1).filter(is_profile);
        if let Some(extra) = rest.get(1 + usize::from(profile.is_some())) {
            tolerate!(self.log, at, "`{}` follows the version number", extra.text);
        }
        let asks_for_compatibility = profile.is_some_and(|profile| profile.is("compatibility"));
        if asks_for_compatibility && self.limits.core {
            tolerate!(self.log, at, "this context does not have the compatibility profile");
        }
        self.output.embedded |= number == 100;
        if version >= dialect.version {
            dialect.version = version;
            // In 1.40 the context decides, by `GL_ARB_compatibility`.
            dialect.compatibility = match version {
                Version::V140 => !self.limits.core,
                Version::V150 | Version::V330 => asks_for_compatibility,
                _ => !dialect.es,
            };
        }
        self.macros.version = if number == 100 { 100 } else { dialect.version as u32 };
        self.macros.compatibility = dialect.compatibility;
        Ok(())
    }

    fn extension(&mut self, at: Location, rest: &[Token]) -> Result<()> {
        const FORM: &str = "expected `#extension name : behavior`";
        let (name, asked, is_well_formed) = match rest {
            [name, colon, asked, extra @ ..] if name.kind == Kind::Word && colon.is(":") => {
                (name, &*asked.text, extra.is_empty())
            }
            [name] if name.kind == Kind::Word => (name, "enable", false),
            _ => bail!(at, "{FORM}"),
        };
        if !is_well_formed {
            tolerate!(self.log, at, "{FORM}");
        }
        let behavior = match asked {
            "require" | "enable" => Behavior::Enable,
            "warn" => Behavior::Warn,
            "disable" => Behavior::Disable,
            other => bail!(at, "`{other}` is not `require`, `enable`, `warn` or `disable`"),
        };
        let unsupported = format!("the extension `{}` is not supported", name.text);
        if let Some(extension) = Extension::named(&name.text, self.limits) {
            self.behaviors[extension as usize] = behavior;
        } else if name.is("all") {
            if behavior == Behavior::Enable {
                tolerate!(self.log, at, "cannot {asked} all extensions");
            }
            for extension in Extension::offered(self.limits) {
                self.behaviors[extension as usize] = behavior;
            }
        } else if let Some(same) = foreign::extension(&name.text).filter(|_| !self.log.is_strict()) {
            tolerate!(self.log, at, "`{}` is not an extension of this GLSL", name.text);
            if let Some(extension) = same {
                self.behaviors[extension as usize] = behavior;
            }
        } else if asked == "require" {
            bail!(at, "{unsupported}");
        } else {
            self.log.warn(at, format_args!("{unsupported}"));
        }
        self.output.behaviors.push((self.output.tokens.len(), self.behaviors));
        Ok(())
    }

    fn pragma(&mut self, at: Location, rest: &[Token]) -> Result<()> {
        match rest.iter().map(|token| &*token.text).collect::<Vec<_>>()[..] {
            [name @ ("optimize" | "debug"), "(", "on" | "off", ")"] if self.open_braces > 0 => {
                tolerate!(self.log, at, "`#pragma {name}` must be outside functions")
            }
            ["STDGL", "invariant", "(", "all", ")"] => self.output.all_invariant = true,
            _ => {}
        }
        Ok(())
    }

    fn line(&mut self, at: Location, mut rest: &[Token]) -> Result<()> {
        if let Some(quote) = rest.iter().position(|token| token.is("\"")) {
            tolerate!(self.log, at, "`#line` takes no file name");
            rest = &rest[..quote];
        }
        let (line, string) = match condition::evaluate(at, &self.macros.expand(rest.to_vec(), false)?)?[..] {
            [line] => (line, self.lexer.at.string),
            [line, string] => (line, string as u32),
            _ => bail!(at, "`#line` takes a line number, and perhaps a string number"),
        };
        // Until GLSL 3.30 the number is that of the directive's own line.
        let is_own = self.output.dialect.version < Version::V330 && !self.output.dialect.es;
        self.lexer.at = Location { string, line: (line as u32).wrapping_add(is_own.into()) };
        Ok(())
    }

    fn only_name<'t>(&self, directive: &Token, rest: &'t [Token]) -> Result<&'t Token> {
        let Some(name) = rest.first().filter(|name| name.kind == Kind::Word) else {
            bail!(directive.at, "`#{}` takes a name", directive.text);
        };
        if rest.len() > 1 {
            tolerate!(self.log, directive.at, "`#{}` takes one name", directive.text);
        }
        Ok(name)
    }
}

fn spelled(tokens: &[Token]) -> String {
    tokens.iter().flat_map(|token| [if token.spaced { " " } else { "" }, &token.text]).collect()
}
