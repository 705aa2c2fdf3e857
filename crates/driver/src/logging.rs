//! The log on standard error. Each kind of warning is given once, and the rest are counted.

use std::sync::Once;

use log::{Level, LevelFilter, Log, Metadata, Record};
use parking_lot::Mutex;
use relicgl_entry::Repeats;

use crate::guest::{self, PerProcess};
use crate::{environment, process, report};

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
            return guest::write_to_stderr(&format!("relicgl: {}\n", record.args()));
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
            guest::write_to_stderr(&format!("relicgl: {}: {message}\n", record.level().as_str().to_lowercase()));
        }
    }

    fn flush(&self) {}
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

/// For the end of the process.
pub(crate) fn count_repeats() {
    let count = REPEATS.lock().take_count();
    if count > 0 && !log::log_enabled!(Level::Debug) {
        log::warn!("{count} more of those were left out; {}=relicgl=debug shows each", environment::LOG);
    }
}
