//! The grammar of expressions: operator precedence over an explicit stack, giving postfix order.

use std::rc::Rc;

use super::Parser;
use crate::glsl::bounds;
use crate::glsl::dialect::{Feature, Version};
use crate::glsl::foreign;
use crate::glsl::lex::{self, Kind};
use crate::glsl::log::{Location, Result, bail, tolerate};
use crate::glsl::syntax::{Binary, Brackets, Expression, Node};

const COMMA: u8 = 0;
const ASSIGNMENT: u8 = 1;
const PREFIX: u8 = 13;

/// Something that waits for an operand.
enum Open {
    Operator(u8, Node),
    Parenthesis,
    /// If it follows a bare name, that name's place in the output: it may turn out to be an array constructor.
    Bracket(Option<usize>),
    Call {
        name: Rc<str>,
        brackets: Brackets,
        arguments: usize,
    },
    /// Between `?` and `:`.
    Question,
}

#[derive(Default)]
struct Stacks {
    output: Vec<(Location, Node)>,
    open: Vec<(Location, Open)>,
}

impl Stacks {
    /// Completes the operators that bind at least as tightly as `level`.
    fn reduce(&mut self, level: u8) {
        let binds = |(_, open): &mut (Location, Open)| matches!(open, Open::Operator(own, _) if *own >= level);
        while let Some((at, Open::Operator(_, node))) = self.open.pop_if(binds) {
            self.output.push((at, node));
        }
    }
}

/// What the parser looks for next.
enum Expect {
    Operand,
    Operator,
    Nothing,
}

fn infix(symbol: &str) -> Option<(u8, Node)> {
    let binary = |level, operator| (level, Node::Binary(operator));
    let assign = |operator| (ASSIGNMENT, Node::Assign(operator));
    Some(match symbol {
        "=" => assign(None),
        "+=" => assign(Some(Binary::Add)),
        "-=" => assign(Some(Binary::Subtract)),
        "*=" => assign(Some(Binary::Multiply)),
        "/=" => assign(Some(Binary::Divide)),
        "%=" => assign(Some(Binary::Remainder)),
        "&=" => assign(Some(Binary::BitAnd)),
        "|=" => assign(Some(Binary::BitOr)),
        "^=" => assign(Some(Binary::BitXor)),
        "<<=" => assign(Some(Binary::ShiftLeft)),
        ">>=" => assign(Some(Binary::ShiftRight)),
        "||" => (2, Node::Or),
        "^^" => binary(3, Binary::Xor),
        "&&" => (4, Node::And),
        "|" => binary(5, Binary::BitOr),
        "^" => binary(6, Binary::BitXor),
        "&" => binary(7, Binary::BitAnd),
        "==" => binary(8, Binary::Equal),
        "!=" => binary(8, Binary::NotEqual),
        "<" => binary(9, Binary::Less),
        "<=" => binary(9, Binary::LessEqual),
        ">" => binary(9, Binary::Greater),
        ">=" => binary(9, Binary::GreaterEqual),
        "<<" => binary(10, Binary::ShiftLeft),
        ">>" => binary(10, Binary::ShiftRight),
        "+" => binary(11, Binary::Add),
        "-" => binary(11, Binary::Subtract),
        "*" => binary(12, Binary::Multiply),
        "/" => binary(12, Binary::Divide),
        "%" => binary(12, Binary::Remainder),
        _ => return None,
    })
}

fn increment(symbol: &str, prefix: bool) -> Node {
    Node::Increment { operator: if symbol == "++" { Binary::Add } else { Binary::Subtract }, prefix }
}

/// A number with one of C's or Cg's suffixes, such as `1f`, `0.5h` or `3u`.
fn foreign_number(text: &str) -> Option<Node> {
    if let Some(value) = lex::integer(text.trim_end_matches(['u', 'U', 'l', 'L'])) {
        return Some(Node::Int(value as i32));
    }
    let lower = text.to_ascii_lowercase();
    let digits = ["lf", "f", "h", "x", "d", "l"].iter().find_map(|suffix| lower.strip_suffix(suffix))?;
    digits.parse().ok().filter(|_| lower != "0x").map(Node::Float)
}

impl Parser<'_> {
    pub(super) fn expression(&mut self) -> Result<Expression> {
        self.postfix(true)
    }

    /// An expression that a comma ends.
    pub(super) fn assignment(&mut self) -> Result<Expression> {
        self.postfix(false)
    }

    fn postfix(&mut self, commas: bool) -> Result<Expression> {
        let at = self.at();
        let (mut stacks, mut expect) = (Stacks::default(), Expect::Operand);
        loop {
            expect = match expect {
                Expect::Operand => self.operand(&mut stacks)?,
                Expect::Operator => self.operator(&mut stacks, commas)?,
                Expect::Nothing => return Ok(Expression { at, nodes: stacks.output }),
            };
            if stacks.open.len() > bounds::EXPRESSION_NESTING {
                bail!(self.at(), "this expression nests more than {} deep", bounds::EXPRESSION_NESTING);
            }
        }
    }

    fn operand(&mut self, stacks: &mut Stacks) -> Result<Expect> {
        let (at, text) = (self.at(), self.peek(0));
        let open = match text {
            "(" if self.starts_cast() => {
                let name = self.tokens[1].text.clone();
                tolerate!(self.log, at, "GLSL has no casts: write `{name}(...)`");
                self.tokens = &self.tokens[2..];
                Open::Operator(PREFIX, Node::Call { name, brackets: Brackets::None, arguments: 1 })
            }
            "(" => Open::Parenthesis,
            "~" => {
                self.require_integers(at, text)?;
                Open::Operator(PREFIX, Node::Complement)
            }
            "+" => Open::Operator(PREFIX, Node::Plus),
            "-" => Open::Operator(PREFIX, Node::Negate),
            "!" => Open::Operator(PREFIX, Node::Not),
            "++" | "--" => Open::Operator(PREFIX, increment(text, true)),
            _ => return self.primary(stacks),
        };
        self.advance();
        stacks.open.push((at, open));
        Ok(Expect::Operand)
    }

    fn require_integers(&self, at: Location, operator: &str) -> Result<()> {
        if !self.dialect.has(Feature::Integers) {
            tolerate!(self.log, at, "the operator `{operator}` is reserved before GLSL 1.30");
        }
        Ok(())
    }

    fn starts_cast(&self) -> bool {
        let name = self.peek(1);
        self.peek(2) == ")"
            && self.dialect.type_named(name).or_else(|| foreign::type_named(name)).is_some()
            && !self.claimed.contains(name)
    }

    fn primary(&mut self, stacks: &mut Stacks) -> Result<Expect> {
        let (at, text) = (self.at(), self.peek(0));
        let node = if self.take("true") || self.take("false") {
            Node::Bool(text == "true")
        } else if self.tokens.first().is_some_and(|token| token.kind == Kind::Number) {
            self.advance();
            self.number(at, text)?
        } else {
            let name = self.word("an expression")?.text;
            if self.peek(0) == "(" {
                return self.open_call(stacks, at, name, Brackets::None);
            } else if self.take("[") {
                if self.take("]") {
                    return self.open_call(stacks, at, name, Brackets::Empty);
                }
                stacks.open.push((at, Open::Bracket(Some(stacks.output.len()))));
                stacks.output.push((at, Node::Name(name)));
                return Ok(Expect::Operand);
            }
            Node::Name(name)
        };
        stacks.output.push((at, node));
        Ok(Expect::Operator)
    }

    fn number(&mut self, at: Location, text: &str) -> Result<Node> {
        let unsigned = text.strip_suffix(['u', 'U']).filter(|_| self.dialect.has(Feature::Integers));
        if let Some(value) = lex::integer(unsigned.unwrap_or(text)) {
            if value > u32::MAX.into() && self.dialect.has(Feature::Glsl130) {
                tolerate!(self.log, at, "`{text}` does not fit in 32 bits");
            } else if value > u32::MAX.into() {
                self.log.warn(at, format_args!("`{text}` does not fit in an int"));
            }
            return Ok(if unsigned.is_some() { Node::Uint(value as u32) } else { Node::Int(value as i32) });
        }
        let digits = text.strip_suffix(['f', 'F']).unwrap_or(text);
        if let Some(value) = digits.parse().ok().filter(|_| digits.contains(['.', 'e', 'E'])) {
            if digits != text && self.dialect.version == Version::V110 {
                self.log.warn(at, format_args!("the suffix of `{text}` is not part of GLSL 1.10"));
            }
            return Ok(Node::Float(value));
        }
        let Some(node) = foreign_number(text) else { bail!(at, "`{text}` is not a valid number") };
        tolerate!(self.log, at, "`{text}` is not a valid number");
        Ok(node)
    }

    fn open_call(&mut self, stacks: &mut Stacks, at: Location, name: Rc<str>, brackets: Brackets) -> Result<Expect> {
        if brackets != Brackets::None {
            self.require_120("an array constructor")?;
        }
        self.expect("(")?;
        if self.peek(1) == ")" {
            self.take("void");
        }
        if self.take(")") {
            stacks.output.push((at, Node::Call { name, brackets, arguments: 0 }));
            return Ok(Expect::Operator);
        }
        stacks.open.push((at, Open::Call { name, brackets, arguments: 1 }));
        Ok(Expect::Operand)
    }

    fn operator(&mut self, stacks: &mut Stacks, commas: bool) -> Result<Expect> {
        let (at, text) = (self.at(), self.peek(0));
        let open = match (text, infix(text)) {
            (_, Some((level, node))) => {
                if let Node::Binary(operator) | Node::Assign(Some(operator)) = node
                    && (operator.is_bitwise() || operator == Binary::Remainder)
                {
                    self.require_integers(at, text)?;
                }
                // Assignments group to the right, and the rest to the left.
                stacks.reduce(level.max(ASSIGNMENT + 1));
                match node {
                    Node::Binary(_) => stacks.output.push((at, Node::Read)),
                    Node::And | Node::Or => stacks.output.push((at, Node::Branch)),
                    _ => {}
                }
                Open::Operator(level, node)
            }
            ("?", _) => {
                stacks.reduce(ASSIGNMENT + 1);
                stacks.output.push((at, Node::Branch));
                Open::Question
            }
            ("[", _) => Open::Bracket(None),
            ("++" | "--", _) => {
                self.advance();
                stacks.output.push((at, increment(text, false)));
                return Ok(Expect::Operator);
            }
            (".", _) => {
                self.advance();
                stacks.output.push((at, self.member()?));
                return Ok(Expect::Operator);
            }
            _ => return self.close(stacks, commas),
        };
        self.advance();
        stacks.open.push((at, open));
        Ok(Expect::Operand)
    }

    fn member(&mut self) -> Result<Node> {
        let name = self.identifier()?;
        if self.peek(0) != "(" {
            return Ok(Node::Select(name.text));
        } else if &*name.text != "length" {
            bail!(name.at, "there is no method `{}`", name.text);
        }
        self.require_120("the method `length`")?;
        self.advance();
        self.expect(")")?;
        Ok(Node::Length)
    }

    /// Handles a token that ends every open operator: a comma, a closing bracket, or whatever follows the expression.
    fn close(&mut self, stacks: &mut Stacks, commas: bool) -> Result<Expect> {
        stacks.reduce(COMMA);
        if self.peek(0) == "," && (commas || !stacks.open.is_empty()) {
            let at = self.at();
            if let Some((_, Open::Call { arguments, .. })) = stacks.open.last_mut() {
                *arguments += 1;
                stacks.output.push((at, Node::Read));
            } else {
                stacks.open.push((at, Open::Operator(COMMA, Node::Comma)));
            }
            self.advance();
            return Ok(Expect::Operand);
        }
        let Some((at, open)) = stacks.open.pop() else { return Ok(Expect::Nothing) };
        match open {
            Open::Question => {
                self.expect(":")?;
                stacks.output.push((at, Node::Branch));
                stacks.open.push((at, Open::Operator(ASSIGNMENT, Node::Conditional)));
                return Ok(Expect::Operand);
            }
            Open::Bracket(base) => {
                self.expect("]")?;
                if let Some(base) = base.filter(|_| self.peek(0) == "(")
                    && let (_, Node::Name(name)) = stacks.output.remove(base)
                {
                    return self.open_call(stacks, at, name, Brackets::Sized);
                }
                stacks.output.push((at, Node::Index));
            }
            Open::Call { name, brackets, arguments } => {
                self.expect(")")?;
                stacks.output.push((at, Node::Call { name, brackets, arguments }));
            }
            Open::Parenthesis | Open::Operator(..) => self.expect(")")?,
        }
        Ok(Expect::Operator)
    }
}
