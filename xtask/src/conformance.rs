//! `cargo xtask conformance`: piglit's tests, held against one file of known misses.
//!
//! llvmpipe or Zink passes each listed test when held to relicgl's version and extensions, so a skip is a miss.

use std::collections::{BTreeMap, HashMap};
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::{fs, thread};

use anyhow::{Context, Result, bail, ensure};

use crate::debian::{self, Packages};
use crate::drivers::{self, Driver, Name};
use crate::piglit::{self, Test};
use crate::workspace;

pub const PACKAGES: Packages = &["piglit"];
const KNOWN_MISSES: &str = "xtask/conformance/known-misses.txt";
/// Each list, and how many of its tests there are for one that `cargo xtask test` runs.
const LISTS: [(&str, usize); 9] = [
    ("planes", 1),
    ("glx", 1),
    ("fixed", 2),
    ("period", 1),
    ("asm", 4),
    ("glsl", 8),
    ("glsl-generated", 8),
    ("gl3", 4),
    ("glsl3", 6),
];

#[derive(clap::Args)]
pub struct Options {
    /// Lists in xtask/conformance/piglit, or files of test names [default: every list]
    lists: Vec<String>,
    /// The driver to test. Known misses apply to relicgl alone
    #[arg(long, value_enum, default_value = "relicgl")]
    driver: Name,
    /// Only tests whose name holds this text
    #[arg(long = "match", value_name = "TEXT", default_value = "")]
    text: String,
    /// Only every Nth test
    #[arg(long, value_name = "N", default_value = "1")]
    every: std::num::NonZeroUsize,
    /// Seconds for one test
    #[arg(long, default_value = "120")]
    timeout: u32,
}

type Lists = Vec<(String, Vec<String>)>;

fn read_list(name: &str) -> Result<Vec<String>> {
    let own = workspace::root().join(format!("xtask/conformance/piglit/{name}.txt"));
    workspace::listed(&if own.exists() { own } else { PathBuf::from(name) })
}

pub fn run(options: &Options) -> Result<()> {
    debian::require(&[debian::RUNTIME, debian::GLX, PACKAGES])?;
    let names =
        if options.lists.is_empty() { LISTS.map(|list| list.0.to_owned()).into() } else { options.lists.clone() };
    let mut lists = Lists::new();
    for name in names {
        let matching = read_list(&name)?.into_iter().filter(|test| test.contains(&options.text));
        lists.push((name, matching.step_by(options.every.get()).collect()));
    }
    judge(&lists, &Driver::prepare(options.driver)?, options.timeout)
}

/// The share that fits the time of continuous integration.
pub fn run_share(launcher: &Path) -> Result<()> {
    let share =
        |&(name, every): &(&str, usize)| Ok((name.into(), read_list(name)?.into_iter().step_by(every).collect()));
    judge(&LISTS.iter().map(share).collect::<Result<Lists>>()?, &Driver::relicgl(launcher), 120)
}

/// Reads paragraphs of a comment that gives a cause, followed by the tests that miss for it.
fn parse_known_misses(text: &str) -> Result<Vec<&str>> {
    let (mut names, mut has_cause) = (Vec::new(), false);
    for line in text.lines().map(str::trim) {
        match line.chars().next() {
            None => has_cause = false,
            Some('#') => has_cause = true,
            Some(_) if has_cause => names.push(line),
            Some(_) => bail!("{KNOWN_MISSES} gives no cause for {line}"),
        }
    }
    Ok(names)
}

/// How the results differ from the known misses.
fn surprises(results: &BTreeMap<&str, String>, known: &[&str]) -> Vec<String> {
    let surprise = |(name, result): (&&str, &String)| match (result == "pass", known.contains(name)) {
        (false, false) => Some(format!("new miss ({result}): {name}")),
        (true, true) => Some(format!("passes now, so its entry is stale: {name}")),
        _ => None,
    };
    results.iter().filter_map(surprise).collect()
}

fn judge(lists: &Lists, driver: &Driver, seconds: u32) -> Result<()> {
    let text = fs::read_to_string(workspace::root().join(KNOWN_MISSES))?;
    let known = if driver.name == Name::Relicgl { parse_known_misses(&text)? } else { Vec::new() };
    let all = LISTS.iter().map(|list| read_list(list.0)).collect::<Result<Vec<_>>>()?.concat();
    if let Some(unlisted) = known.iter().find(|&name| !all.iter().any(|listed| listed == name)) {
        bail!("{KNOWN_MISSES} names a test that is in no list: {unlisted}");
    }
    let names: Vec<_> = lists.iter().flat_map(|list| &list.1).map(String::as_str).collect();
    ensure!(!names.is_empty(), "no test matches");
    let results = run_all(&names, &piglit::catalogue()?, &known, driver, seconds)?;

    for (title, members) in lists.iter().filter(|list| !list.1.is_empty()) {
        let count = |wanted: &[&str]| members.iter().filter(|name| wanted.contains(&&*results[name.as_str()])).count();
        let (passed, broken, all) = (count(&["pass"]), count(&["crash", "timeout"]), members.len());
        let percent = 100.0 * passed as f64 / all as f64;
        println!("{}, {title}: {passed} of {all} pass ({percent:.1}%), {broken} crash or hang", driver.name.text());
    }
    let surprises = surprises(&results, &known);
    ensure!(
        driver.name != Name::Relicgl || surprises.is_empty(),
        "{KNOWN_MISSES} disagrees:\n{}",
        surprises.join("\n")
    );
    Ok(())
}

fn run_all<'a>(
    names: &[&'a str],
    catalogue: &HashMap<String, Test>,
    known: &[&str],
    driver: &Driver,
    seconds: u32,
) -> Result<BTreeMap<&'a str, String>> {
    let next = AtomicUsize::new(0);
    // Each worker has a server of its own: tests of the front buffer need a window that nothing covers.
    let work = || -> Result<Vec<_>> {
        let (server, mut results) = (drivers::x_server()?, Vec::new());
        driver.verify(&server)?;
        while let Some(&name) = names.get(next.fetch_add(1, Relaxed)) {
            let test = catalogue.get(name).with_context(|| format!("this piglit has no test {name}"))?;
            let result = test.run(driver, &server, seconds)?;
            if result != "pass" && !known.contains(&name) {
                println!("{result:8}{name}\n          {}", test.command_line(driver));
            }
            results.push((name, result));
        }
        Ok(results)
    };
    let workers = thread::available_parallelism().map_or(1, usize::from).min(8);
    let shares = thread::scope(|scope| {
        let threads: Vec<_> = (0..workers).map(|_| scope.spawn(work)).collect();
        threads.into_iter().map(|thread| thread.join().expect("a worker panicked")).collect::<Result<Vec<_>>>()
    });
    Ok(shares?.into_iter().flatten().collect())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_known_miss_needs_a_cause_in_its_paragraph() {
        assert_eq!(parse_known_misses("# heading\n\n# cause\na\nb c\n").unwrap(), ["a", "b c"]);
        assert!(parse_known_misses("# cause\na\n\nb\n").is_err());
    }

    #[test]
    fn new_misses_and_stale_entries_are_both_surprises() {
        let results = [("fine", "pass"), ("known", "fail"), ("new", "skip"), ("stale", "pass")];
        let found =
            surprises(&results.into_iter().map(|(name, result)| (name, result.into())).collect(), &["known", "stale"]);
        assert_eq!(found, ["new miss (skip): new", "passes now, so its entry is stale: stale"]);
    }
}
