//! piglit as Debian installs it: its catalogue of tests, and running one.

use std::collections::HashMap;
use std::fs::File;
use std::io::Read;

use anyhow::{Context, Result};
use relicgl_harness::{Outcome, Xvfb};

use crate::drivers::Driver;

fn folder() -> String {
    format!("/usr/lib/{}-linux-gnu/piglit", std::env::consts::ARCH)
}

pub struct Test {
    words: Vec<String>,
    environment: Vec<(String, String)>,
}

/// Every test of piglit's own profiles, by name.
pub fn catalogue() -> Result<HashMap<String, Test>> {
    let mut tests = HashMap::new();
    for profile in ["opengl", "shader", "glslparser"] {
        let path = format!("{}/tests/{profile}.xml.gz", folder());
        let mut xml = String::new();
        flate2::read::GzDecoder::new(File::open(&path).context(path)?).read_to_string(&mut xml)?;
        for node in roxmltree::Document::parse(&xml)?.root_element().children() {
            tests.extend(node.attribute("name").map(str::to_owned).zip(Test::from_xml(node)));
        }
    }
    Ok(tests)
}

impl Test {
    fn from_xml(node: roxmltree::Node) -> Option<Self> {
        let option = |name| {
            let option = node.children().find(|child| child.attribute("name") == Some(name))?;
            option.attribute("value").map(python_strings)
        };
        let mut words = match node.attribute("type")? {
            "asm_parser" => [vec!["asmparsertest".into()], option("type_")?, option("filename")?].concat(),
            "glsl_parser" => option("command")?,
            _ => [option("command")?, vec!["-auto".into()]].concat(),
        };
        words.first_mut()?.insert_str(0, "bin/");
        let own = node.descendants().filter(|child| child.has_tag_name("env"));
        let own =
            own.filter_map(|variable| Some((variable.attribute("name")?.into(), variable.attribute("value")?.into())));
        let common = [
            ("RELICGL_STRICT".into(), "1".into()),
            ("PIGLIT_PLATFORM".into(), "glx".into()),
            ("PIGLIT_SOURCE_DIR".into(), folder()),
        ];
        Some(Self { words, environment: common.into_iter().chain(own).collect() })
    }

    /// `pass`, or how it missed.
    pub fn run(&self, driver: &Driver, server: &Xvfb, seconds: u32) -> Result<String> {
        let mut command = driver.command(server, seconds);
        command.args(&self.words).envs(self.environment.iter().cloned()).current_dir(folder());
        relicgl_harness::run(&mut command).map(|outcome| verdict(&outcome).to_owned())
    }

    /// The shell command that repeats the test, given an X display.
    pub fn command_line(&self, driver: &Driver) -> String {
        let settings = self.environment.iter().map(|(name, value)| format!("{name}={value}"));
        let prefix = driver.prefix.iter().map(|word| word.to_string_lossy().into_owned());
        let words =
            ["env".into(), "-C".into(), folder()].into_iter().chain(settings).chain(prefix).chain(self.words.clone());
        let plain = |word: &str| word.chars().all(|c| c.is_ascii_alphanumeric() || "-_./=@".contains(c));
        let quote = |word: String| if plain(&word) { word } else { format!("'{}'", word.replace('\'', r"'\''")) };
        words.map(quote).collect::<Vec<_>>().join(" ")
    }
}

fn verdict(outcome: &Outcome) -> &str {
    let said = outcome.output.rsplit_once(r#"PIGLIT: {"result": ""#).and_then(|(_, rest)| rest.split('"').next());
    match (outcome.status.code(), said) {
        _ if outcome.timed_out() => "timeout",
        (None | Some(129..), _) => "crash",
        _ if outcome.output.contains("panicked at") => "crash",
        (_, None) | (Some(1..), Some("pass")) => "fail",
        (_, Some(said)) => said,
    }
}

/// The strings in a Python literal: the catalogue writes its commands as such.
fn python_strings(literal: &str) -> Vec<String> {
    let (mut strings, mut characters) = (Vec::new(), literal.chars());
    while let Some(quote) = characters.find(|c| matches!(c, '\'' | '"')) {
        let mut string = String::new();
        while let Some(c) = characters.next().filter(|&c| c != quote) {
            string.extend(if c == '\\' { characters.next() } else { Some(c) });
        }
        strings.push(string);
    }
    strings
}

#[test]
fn python_lists_are_read_with_either_quote_and_escapes() {
    assert_eq!(python_strings(r#"['a b', "it's", '\'\\', '']"#), ["a b", "it's", r"'\", ""]);
}
