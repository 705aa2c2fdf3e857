//! Cuts a stage's text down to what its entry points can reach. Parsing the rest would be half of a pipeline's cost.
//!
//! It knows only as much WGSL as `shaders/` is written in: line comments, and declarations that end in `;` or `}`.

use std::ops::Range;

use rustc_hash::FxHashMap;

/// Words, and other marks one by one, each with its start.
fn tokens(text: &str) -> Vec<(usize, &str)> {
    let (bytes, mut found, mut at) = (text.as_bytes(), Vec::with_capacity(text.len() / 4), 0);
    let run = |from: usize, holds: fn(&u8) -> bool| from + bytes[from..].iter().take_while(|it| holds(it)).count();
    while let Some(&first) = bytes.get(at) {
        let start = at;
        at = run(at, |&byte| byte.is_ascii_alphanumeric() || byte == b'_' || !byte.is_ascii()).max(at + 1);
        match first {
            b'/' if bytes.get(at) == Some(&b'/') => at = run(at, |&byte| byte != b'\n'),
            b' ' | b'\n' => {}
            _ => found.push((start, &text[start..at])),
        }
    }
    found
}

/// How many tokens there are up to the first that is outside all braces and `ends`.
fn length_to(tokens: &[(usize, &str)], ends: &[&str]) -> usize {
    let mut depth = 0;
    let last = tokens.iter().position(|&(_, token)| {
        depth += i32::from(token == "{") - i32::from(token == "}");
        depth == 0 && ends.contains(&token)
    });
    last.map_or(tokens.len(), |last| last + 1)
}

/// `None` for a directive.
fn name_of<'a>(declaration: &[(usize, &'a str)]) -> Option<&'a str> {
    let mut words = declaration.iter().map(|&(_, word)| word);
    words.find(|word| ["fn", "const", "struct", "var", "alias"].contains(word))?;
    let next = words.next()?;
    if next == "<" { words.skip_while(|&word| word != ">").nth(1) } else { Some(next) }
}

/// The declarations that the entry points and those that are `wanted` need, with empty blocks after each `if FLAG` that is false.
pub(super) fn trim(text: &str, wanted: impl Fn(&str) -> bool) -> String {
    let tokens = tokens(text);
    let (mut unreached, mut reached) = (FxHashMap::default(), Vec::new());
    let (mut flags, mut start) = (FxHashMap::default(), 0);
    while start < tokens.len() {
        let range = start..start + length_to(&tokens[start..], &[";", "}"]);
        start = range.end;
        if let [(_, "const"), (_, name), _, (_, value @ ("true" | "false")), (_, ";")] = tokens[range.clone()] {
            flags.insert(name, value == "true");
        }
        let is_entry = |pair: &[_]| matches!(pair, [(_, "@"), (_, "vertex" | "fragment" | "compute")]);
        let declaration = &tokens[range.clone()];
        match name_of(declaration).filter(|&name| !wanted(name) && !declaration.windows(2).any(is_entry)) {
            Some(name) => reached.extend(unreached.insert(name, range)),
            None => reached.push(range),
        }
    }

    let mut kept: Vec<Range<usize>> = Vec::new();
    while let Some(Range { start, end }) = reached.pop() {
        let (mut piece, mut at) = (start, start);
        while at < end {
            let (flag, unless, length) = match tokens[at..end] {
                [(_, "if"), (_, flag), (_, "{"), ..] => (flag, false, 3),
                [(_, "if"), (_, "!"), (_, flag), (_, "{"), ..] => (flag, true, 4),
                _ => (tokens[at].1, false, 1),
            };
            reached.extend(unreached.remove(flag));
            at += length;
            if length > 1 && flags.get(flag) == Some(&unless) {
                kept.push(piece..at);
                at += length_to(&tokens[at - 1..end], &["}"]) - 2;
                piece = at;
            }
        }
        kept.push(piece..end);
    }

    kept.sort_by_key(|piece| piece.start);
    let mut trimmed = String::with_capacity(text.len() / 2);
    for piece in kept.into_iter().filter(|piece| !piece.is_empty()) {
        let ((first, _), (last, word)) = (tokens[piece.start], tokens[piece.end - 1]);
        trimmed.extend([&text[first..last + word.len()], "\n"]);
    }
    trimmed
}

#[test]
fn only_what_is_reached_or_wanted_stays() {
    let text = "enable it;\nconst ON = true;\nconst OFF = false;\n// fn gone() {\nvar<private> a: A;\nstruct A { b: f32 }\n\
                fn idle() { if a.b > 0 { } }\nfn asked() {}\nfn taken() { a.b = 1; }\n\
                @fragment fn main() { if OFF { idle(); } else { taken(); } if !ON { if ON { idle(); } } }";
    let kept = "enable it;\nconst ON = true;\nconst OFF = false;\nvar<private> a: A;\nstruct A { b: f32 }\n\
                fn asked() {}\nfn taken() { a.b = 1; }\n@fragment fn main() { if OFF {\n} else { taken(); } if !ON {\n} }\n";
    assert_eq!(trim(text, |name| name == "asked"), kept);
}
