//! `RELICGL_REPORT`: a file that says what the program asked for and what went wrong, for a user to read or send.
//!
//! Each entry is appended as it happens, so the file is whole after a crash, and several processes can share it.

use std::collections::{BTreeMap, BTreeSet};
use std::ffi::c_int;
use std::fmt::{Display, Write as _};
use std::fs::OpenOptions;
use std::io::Write as _;
use std::path::PathBuf;
use std::sync::LazyLock;

use parking_lot::Mutex;
use relicgl::{Config, Error, GpuInfo};

use crate::diagnosis;
use crate::environment::{self, Milestone};
use crate::guest::{self, PerProcess};

/// Entries of one topic that a process may write.
const MOST_ENTRIES: usize = 200;
/// Lines of a failed shader's source.
const MOST_LINES: usize = 500;

static FILE: LazyLock<Option<PathBuf>> = LazyLock::new(|| crate::settings::file(environment::REPORT));

#[derive(Default)]
struct Written {
    entries: BTreeMap<&'static str, BTreeSet<String>>,
    /// How often each command has failed with each code.
    errors: BTreeMap<(&'static str, String), u64>,
    failed: bool,
}

static WRITTEN: PerProcess<Mutex<Written>> = PerProcess::new();

pub(crate) fn is_wanted() -> bool {
    FILE.is_some()
}

/// Adds an entry, unless the same is there.
pub(crate) fn note(topic: &'static str, text: impl Display) {
    let Some(file) = &*FILE else { return };
    let (text, mut entry) = (text.to_string(), String::new());
    let mut written = WRITTEN.lock();
    if written.entries.is_empty() {
        let words: Vec<_> = std::env::args_os().map(|word| word.to_string_lossy().into_owned()).collect();
        let _ = writeln!(entry, "process: {} {}", std::process::id(), words.join(" "));
    }
    let entries = written.entries.entry(topic).or_default();
    if entries.len() == MOST_ENTRIES || !entries.insert(text.clone()) {
        return;
    }
    let _ = writeln!(entry, "{topic}: {}", text.trim_end().replace('\n', "\n    "));
    if entries.len() == MOST_ENTRIES {
        let _ = writeln!(entry, "{topic}: any more are left out");
    }
    let outcome =
        OpenOptions::new().create(true).append(true).open(file).and_then(|mut it| it.write_all(entry.as_bytes()));
    if let Some(error) = outcome.err().filter(|_| !std::mem::replace(&mut written.failed, true)) {
        // The log would come back here.
        guest::write_to_stderr(&format!("relicgl: error: cannot write {}: {error}\n", file.display()));
    }
}

pub(crate) fn adapter(info: &GpuInfo) {
    note("adapter", format_args!("{} ({}; {})", info.name, info.backend, info.driver));
}

/// The program chose among configurations, of which `given` fits best and `matches` fit at all.
pub(crate) fn configs(call: &str, asked: impl Iterator<Item = (c_int, c_int)>, given: Option<Config>, matches: usize) {
    let asked: Vec<_> = asked.map(|(name, value)| describe_wish(name, value)).collect();
    let asked = format!("{call}({})", asked.join(", "));
    match given {
        Some(config) => note("config", format_args!("{asked}\ngave {} (the best of {matches})", describe(config))),
        None => {
            note("config", format_args!("{asked}\ngave none"));
            diagnosis::tell(Milestone::NoConfig, &asked);
        }
    }
}

fn describe_wish(name: c_int, value: c_int) -> String {
    let value = if value > 0xff { format!("{value:#x}") } else { value.to_string() };
    match crate::attribute_names::of(name) {
        Some(name) => format!("{name} {value}"),
        None => format!("{name:#x} {value}"),
    }
}

pub(crate) fn describe(config: Config) -> String {
    let parts = [
        (config.color_index, "colour index"),
        (!config.color_index, if config.alpha { "RGBA" } else { "RGB" }),
        (config.double_buffered, "double-buffered"),
        (!config.double_buffered, "single-buffered"),
        (config.stereo, "stereo"),
        (config.depth, "depth"),
        (config.stencil, "stencil"),
        (config.accum, "accumulation"),
        (config.multisample, "multisampled"),
        (config.aux_buffers > 0, &format!("{} auxiliary", config.aux_buffers)),
    ];
    parts.iter().filter(|(has, _)| *has).map(|(_, name)| *name).collect::<Vec<_>>().join(", ")
}

/// Writes the first call of each kind, and counts the others.
pub(crate) fn gl_error(command: &'static str, call: &dyn Display, error: &Error) {
    if !is_wanted() {
        return;
    }
    let mut written = WRITTEN.lock();
    let count = written.errors.entry((command, error.code().to_string())).or_default();
    *count += 1;
    if *count == 1 {
        drop(written);
        note("GL error", format_args!("{} in {call}: {error}", error.code()));
    }
}

pub(crate) fn is_unlocked() -> bool {
    !WRITTEN.is_locked()
}

/// For the end of the process.
pub(crate) fn count_errors() {
    let errors = std::mem::take(&mut WRITTEN.lock().errors);
    for ((command, code), count) in errors.into_iter().filter(|&(_, count)| count > 1) {
        note("repeated", format_args!("{code} in {command}, {count} times in all"));
    }
}

/// A warning or an error of the log. GL errors have entries of their own.
pub(crate) fn logged(message: &str) {
    if !message.split_once(" in gl").is_some_and(|(code, _)| code.starts_with("GL_") && !code.contains(' ')) {
        note("log", message);
    }
}

pub(crate) fn shader(object: &str, log: &str, source: &[u8]) {
    if is_wanted() {
        let mut text = format!("{object} failed\n{}", log.trim_end());
        for (index, line) in String::from_utf8_lossy(source).lines().take(MOST_LINES).enumerate() {
            let _ = write!(text, "\n{:4} | {line}", index + 1);
        }
        note("shader", text);
    }
}

/// An entry point that relicgl lacks was `looked up` or `called`.
pub(crate) fn missing(name: &str, how: &str) {
    note("missing entry point", format_args!("{name}, {how}"));
}
