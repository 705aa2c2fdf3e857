//! The log on standard error or in a file. Each kind of warning is given once, and the rest are counted.

use std::fs::OpenOptions;
use std::io::Write;
use std::path::PathBuf;
use std::sync::{LazyLock, Once};

use log::{Level, LevelFilter, Log, Metadata, Record};
use parking_lot::Mutex;
use relicgl_entry::Repeats;

use crate::guest::{self, PerProcess};
use crate::{environment, process, report, settings};

/// The library's target for what `RELICGL_STATS` asks for, which is shown whatever the filter says.
const STATISTICS: &str = "relicgl::statistics";

static REPEATS: PerProcess<Mutex<Repeats>> = PerProcess::new();

/// It only filters: its own writing would take a lock, and trust descriptor 2.
struct Logger(env_logger::Logger);

impl Log for Logger {
    fn enabled(&self, metadata: &Metadata<'_>) -> bool {
        metadata.target() == STATISTICS || self.0.enabled(metadata) || is_for_the_report(metadata)
    }

    fn log(&self, record: &Record<'_>) {
        if record.target() == STATISTICS {
            return write(&format!("relicgl: {}\n", record.args()));
        }
        let shown = self.0.matches(record);
        if !shown && !is_for_the_report(record.metadata()) {
            return;
        }
        let message = record.args().to_string();
        let is_warning = record.level() <= Level::Warn;
        let first = is_warning && REPEATS.lock().is_first(&message);
        if first {
            report::logged(&message);
        }
        if shown && (first || !is_warning || self.0.filter() >= LevelFilter::Debug) {
            write(&format!("relicgl: {}: {message}\n", record.level().as_str().to_lowercase()));
        }
    }

    fn flush(&self) {}
}

/// Without a standard error, whoever has made a mistake in a settings file finds the log beside that.
static FILE: LazyLock<Option<PathBuf>> = LazyLock::new(|| {
    let beside_mistake = || settings::mistakes().next().map(|(file, _)| file.with_extension("log"));
    settings::file(environment::LOG_FILE).or_else(|| beside_mistake().filter(|_| !guest::has_stderr()))
});

/// The file is opened for each line, since the program may close any descriptor, and others may share the file.
fn write(line: &str) {
    static FAILED: Once = Once::new();
    let Some(file) = &*FILE else { return guest::write_to_stderr(line) };
    let stored = if cfg!(windows) { line.replace('\n', "\r\n") } else { line.to_owned() };
    let opened = OpenOptions::new().create(true).append(true).open(file);
    if let Err(error) = opened.and_then(|mut it| it.write_all(stored.as_bytes())) {
        FAILED.call_once(|| {
            guest::write_to_stderr(&format!("relicgl: error: cannot write {}: {error}\n", file.display()))
        });
        guest::write_to_stderr(line);
    }
}

fn is_for_the_report(metadata: &Metadata<'_>) -> bool {
    metadata.level() <= Level::Warn && report::is_wanted()
}

/// Starts the log, unless a Rust host has a logger of its own.
pub(crate) fn start() {
    static START: Once = Once::new();
    START.call_once(|| {
        let filter = process::setting(environment::LOG).unwrap_or_else(|| "off,relicgl=warn".to_owned());
        let filter = env_logger::Builder::new().parse_filters(&filter).build();
        let most = filter.filter().max(LevelFilter::Info);
        if log::set_boxed_logger(Box::new(Logger(filter))).is_ok() {
            log::set_max_level(most);
            guest::guard_panic_messages();
        }
    });
}

pub(crate) fn is_unlocked() -> bool {
    !REPEATS.is_locked()
}

/// For the end of the process.
pub(crate) fn count_repeats() {
    let count = REPEATS.lock().take_count();
    if count > 0 && !log::log_enabled!(Level::Debug) {
        log::warn!("{count} more of those were left out; {}=relicgl=debug shows each", environment::LOG);
    }
}
