//! Evaluates the integer expressions of `#if` and `#line`, after macro expansion.

use crate::glsl::bounds;
use crate::glsl::lex::{self, Kind, Token};
use crate::glsl::log::{Location, Result, bail};

/// The values of the expressions that follow one another in `tokens`.
pub fn evaluate(at: Location, tokens: &[Token]) -> Result<Vec<i64>> {
    let mut evaluator = Evaluator { at, tokens, depth: 0 };
    let mut values = Vec::new();
    while !evaluator.tokens.is_empty() {
        values.push(evaluator.binary(0, true)?);
    }
    Ok(values)
}

struct Evaluator<'a> {
    at: Location,
    tokens: &'a [Token],
    depth: usize,
}

fn precedence(operator: &str) -> Option<u8> {
    Some(match operator {
        "||" => 0,
        "&&" => 1,
        "|" => 2,
        "^" => 3,
        "&" => 4,
        "==" | "!=" => 5,
        "<" | ">" | "<=" | ">=" => 6,
        "<<" | ">>" => 7,
        "+" | "-" => 8,
        "*" | "/" | "%" => 9,
        _ => return None,
    })
}

impl Evaluator<'_> {
    /// `needed` is false in an operand that `&&` or `||` skips, where dividing by zero is no error.
    fn binary(&mut self, lowest: u8, needed: bool) -> Result<i64> {
        self.depth += 1;
        if self.depth > 2 * bounds::NESTING {
            bail!(self.at, "this expression nests too deeply");
        }
        let mut left = self.unary(needed)?;
        while let [operator, rest @ ..] = self.tokens
            && let Some(level) = precedence(&operator.text).filter(|&level| level >= lowest)
        {
            self.tokens = rest;
            let skipped = operator.is(if left == 0 { "&&" } else { "||" });
            let right = self.binary(level + 1, needed && !skipped)?;
            left = match apply(&operator.text, left, right) {
                None if needed => bail!(self.at, "division by zero"),
                value => value.unwrap_or(0),
            };
        }
        self.depth -= 1;
        Ok(left)
    }

    fn unary(&mut self, needed: bool) -> Result<i64> {
        let [token, rest @ ..] = self.tokens else { bail!(self.at, "the expression ends too soon") };
        self.tokens = rest;
        Ok(match (token.kind, &*token.text) {
            (Kind::Word, _) => 0,
            (_, "+") => self.binary(u8::MAX, needed)?,
            (_, "-") => self.binary(u8::MAX, needed)?.wrapping_neg(),
            (_, "~") => !self.binary(u8::MAX, needed)?,
            (_, "!") => i64::from(self.binary(u8::MAX, needed)? == 0),
            (_, "(") => {
                let value = self.binary(0, needed)?;
                match self.tokens {
                    [close, rest @ ..] if close.is(")") => self.tokens = rest,
                    _ => bail!(self.at, "expected `)`"),
                }
                value
            }
            (_, text) => match lex::integer(text.strip_suffix(['u', 'U']).unwrap_or(text)) {
                Some(value) => value as i64,
                None => bail!(self.at, "expected an integer, found `{text}`"),
            },
        })
    }
}

fn apply(operator: &str, left: i64, right: i64) -> Option<i64> {
    Some(match operator {
        "||" => i64::from(left != 0 || right != 0),
        "&&" => i64::from(left != 0 && right != 0),
        "|" => left | right,
        "^" => left ^ right,
        "&" => left & right,
        "==" => i64::from(left == right),
        "!=" => i64::from(left != right),
        "<" => i64::from(left < right),
        ">" => i64::from(left > right),
        "<=" => i64::from(left <= right),
        ">=" => i64::from(left >= right),
        "<<" => left.wrapping_shl(right as u32),
        ">>" => left.wrapping_shr(right as u32),
        "+" => left.wrapping_add(right),
        "-" => left.wrapping_sub(right),
        "*" => left.wrapping_mul(right),
        _ if right == 0 => return None,
        "/" => left.wrapping_div(right),
        _ => left.wrapping_rem(right),
    })
}
