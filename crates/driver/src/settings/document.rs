//! The text of one `relicgl.toml`: what it sets, what is wrong with it, and changing one value in it.
//!
//! A mistake costs only its own line, or its section if it is in a heading.

use std::ops::Range;

use toml::de::{DeTable, DeValue};

use crate::environment;
use crate::options::{self, Kind, Row};

/// The format that this release reads. A file without a `version` has the first.
const VERSION: &str = "1";
/// With this many lines that are not TOML, it is some other kind of file.
const MOST_BAD_LINES: usize = 20;
const BACKSLASH_HINT: &str = r"put a name with backslashes in single quotes, as in 'C:\logs\game.txt'";

#[derive(Default)]
pub(super) struct Document {
    entries: Vec<Entry>,
    /// Each program's heading, with the place of its name.
    headings: Vec<(String, usize)>,
    /// Each with its line, counting from 1.
    pub(super) mistakes: Vec<(usize, String)>,
    /// It is TOML throughout, in the format of this release.
    is_understood: bool,
}

pub(super) struct Entry {
    /// The program that it is for.
    pub(super) section: Option<String>,
    pub(super) option: &'static Row,
    /// As the option's variable would have it.
    pub(super) value: String,
    is_valid: bool,
    place: Range<usize>,
}

impl Document {
    pub(super) fn parse(text: &str) -> Self {
        let (mut document, mut text) = (Self::default(), text.to_owned());
        while document.mistakes.len() < MOST_BAD_LINES {
            let error = match DeTable::parse(&text) {
                Ok(table) => {
                    document.take_all(&text, table.get_ref());
                    document.mistakes.sort();
                    return document;
                }
                Err(error) => error,
            };
            let before = text.get(..error.span().map_or(0, |span| span.start)).unwrap_or(&text);
            let start = before.rfind('\n').map_or(0, |end| end + 1);
            let (number, line) = (line_of(&text, start), text[start..].lines().next().unwrap_or_default());
            if document.mistakes.iter().any(|(earlier, _)| *earlier == number) {
                break;
            }
            let hint = if line.contains('\\') && line.contains('"') { BACKSLASH_HINT } else { error.message() };
            let shown: String = line.trim().chars().take(80).collect();
            document.mistakes.push((number, format!("cannot read `{shown}`: {hint}")));
            // What stands under a bad heading must not pass to the section above. No file's name has a slash.
            let stand_in = if line.trim_start().starts_with('[') { format!("['/{number}']") } else { String::new() };
            text.replace_range(start..start + line.len(), &stand_in);
        }
        let last = document.mistakes.last().map_or(1, |(line, _)| *line);
        document.mistakes.push((last, "the file is not used".to_owned()));
        document
    }

    fn take_all(&mut self, text: &str, table: &DeTable<'_>) {
        if let Some(version) = table.get("version").filter(|version| text[version.span()] != *VERSION) {
            let mistake = format!("this release reads only `version = {VERSION}`, so the file is not used");
            return self.mistakes.push((line_of(text, version.span().start), mistake));
        }
        self.is_understood = self.mistakes.is_empty();
        self.take(text, None, table);
    }

    fn take(&mut self, text: &str, section: Option<&str>, table: &DeTable<'_>) {
        for (key, value) in table.iter().filter(|(key, _)| section.is_some() || key.get_ref() != "version") {
            let (name, line) = (&**key.get_ref(), line_of(text, key.span().start));
            if let DeValue::Table(inner) = value.get_ref() {
                // To TOML, `[quake.exe]` is a table in a table.
                let program = section.map_or_else(|| name.to_owned(), |outer| format!("{outer}.{name}"));
                self.take(text, Some(&program), inner);
                self.headings.push((program, key.span().start));
                continue;
            }
            let wanted = name.to_ascii_lowercase().replace('_', "-");
            let Some(option) = options::ALL.iter().find(|option| option.name() == wanted) else {
                let names: Vec<_> = options::ALL.iter().map(Row::name).collect();
                self.mistakes.push((line, format!("there is no option `{name}`; there are: {}", names.join(", "))));
                continue;
            };
            if self.get(section, option.variable).is_some() {
                self.mistakes.push((line, format!("`{wanted}` is set twice")));
                continue;
            }
            let converted = convert(option, value.get_ref())
                .map_err(|cause| self.mistakes.push((line, format!("`{name} = {}`: {cause}", &text[value.span()]))));
            let (section, is_valid) = (section.map(str::to_owned), converted.is_ok());
            self.entries.push(Entry {
                section,
                option,
                value: converted.unwrap_or_default(),
                is_valid,
                place: value.span(),
            });
        }
    }

    fn written(&self, program: Option<&str>, variable: &str) -> Option<&Entry> {
        let program = program.map(plain_name);
        let is_for_it = |entry: &Entry| entry.section.as_deref().map(plain_name) == program;
        self.entries.iter().find(|entry| entry.option.variable == variable && is_for_it(entry))
    }

    /// What is set in a program's section, or above all sections.
    pub(super) fn get(&self, program: Option<&str>, variable: &str) -> Option<&Entry> {
        self.written(program, variable).filter(|entry| entry.is_valid)
    }
}

fn line_of(text: &str, place: usize) -> usize {
    text[..place].matches('\n').count() + 1
}

/// One section serves a program on every system.
fn plain_name(program: &str) -> String {
    program.trim().to_lowercase().trim_end_matches(".exe").to_owned()
}

fn convert(option: &Row, value: &DeValue<'_>) -> Result<String, String> {
    let text = match value {
        DeValue::String(text) if text.contains(char::is_control) => return Err(BACKSLASH_HINT.to_owned()),
        DeValue::String(text) if text.contains(char::REPLACEMENT_CHARACTER) => {
            return Err("save the file as UTF-8 to use such letters".to_owned());
        }
        DeValue::String(text) => text.trim().to_owned(),
        DeValue::Integer(number) => {
            i64::from_str_radix(number.as_str(), number.radix()).map_err(|error| error.to_string())?.to_string()
        }
        DeValue::Float(number) => number.as_str().to_owned(),
        DeValue::Boolean(is_on) if matches!(option.kind, Kind::Switch) => is_on.to_string(),
        _ if matches!(option.kind, Kind::Switch) => return Err("it is either true or false".to_owned()),
        _ => return Err("it takes a number, or text in quotes".to_owned()),
    };
    match (option.kind, &*text.to_ascii_lowercase()) {
        (Kind::Switch, "true" | "1") => Ok("1".to_owned()),
        (Kind::Switch, "false" | "0") => Ok("0".to_owned()),
        (Kind::Switch, _) => Err("it is either true or false".to_owned()),
        // This takes back what is set for all programs.
        (_, "") => Ok(text),
        _ => environment::check(option, &text).map(|()| text),
    }
}

/// `text`, with `option` set in the section of `program`.
pub(super) fn with_value(text: &str, program: &str, option: &Row, value: &str) -> Result<String, String> {
    let document = Document::parse(text);
    if !document.is_understood {
        return Err("it has mistakes".to_owned());
    }
    environment::check(option, value)?;
    let is_number = !value.is_empty() && value.chars().all(|it| matches!(it, '0'..='9' | '.' | '-'));
    let literal = match option.kind {
        Kind::Switch => (value != "0").to_string(),
        _ if is_number && DeValue::parse(value).is_ok() => value.to_owned(),
        _ => quoted(value),
    };
    let (mut text, line) = (text.to_owned(), format!("{} = {literal}", option.name()));
    let heading = document.headings.iter().find(|(name, _)| plain_name(name) == plain_name(program));
    if let Some(entry) = document.written(Some(program), option.variable) {
        text.replace_range(entry.place.clone(), &literal);
    } else if let Some(&(_, place)) = heading {
        text.insert_str(text[place..].find('\n').map_or(text.len(), |end| place + end), &format!("\n{line}"));
    } else {
        let gap = if text.is_empty() {
            ""
        } else if text.ends_with('\n') {
            "\n"
        } else {
            "\n\n"
        };
        text += &format!("{gap}[{}]\n{line}\n", quoted(program));
    }
    // TOML has other ways to write a section, in which the line above would belong to something else.
    let changed = Document::parse(&text);
    let holds = changed.is_understood && changed.get(Some(program), option.variable).is_some();
    holds.then_some(text).ok_or_else(|| format!("add `{line}` to the section for {program} yourself"))
}

fn quoted(text: &str) -> String {
    format!("\"{}\"", text.replace('\\', r"\\").replace('"', "\\\""))
}
