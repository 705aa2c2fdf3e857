//! What the runtime asks of the page (`page/host.js`): a console, and a way to wait.

use std::pin::Pin;
use std::sync::{Arc, Mutex};
use std::task::{Context, Poll, Wake, Waker};
use std::time::Duration;

use relicgl_entry::Repeats;

// SAFETY: these are the signatures of `page/host.js`, which only reads the text that it is given.
#[cfg_attr(target_family = "wasm", link(wasm_import_module = "./host.js"))]
unsafe extern "C" {
    fn writeLog(is_error: bool, text: *const u8, length: usize);
    /// Suspends until `wake`, which gives true, or until the time is up.
    safe fn park(milliseconds: f64) -> bool;
    safe fn wake();
    pub safe fn canSuspend() -> bool;
    /// Waits for the device without suspending, unless it only polls. Gives whether it has.
    safe fn settle(only_polls: bool) -> bool;
}

struct Page;

impl Wake for Page {
    fn wake(self: Arc<Self>) {
        wake();
    }
}

impl log::Log for Page {
    fn enabled(&self, metadata: &log::Metadata<'_>) -> bool {
        metadata.target().starts_with("relicgl")
    }

    fn log(&self, record: &log::Record<'_>) {
        if self.enabled(record.metadata()) {
            let text = record.args().to_string();
            static REPEATS: Mutex<Repeats> = Mutex::new(Repeats::new());
            if REPEATS.try_lock().is_ok_and(|mut repeats| !repeats.is_first(&text)) {
                return;
            }
            // SAFETY: the text outlives the call.
            unsafe { writeLog(record.level() == log::Level::Error, text.as_ptr(), text.len()) }
        }
    }

    fn flush(&self) {}
}

/// Sends the log and panics to the console, and lets commands wait for the device.
pub fn connect() {
    _ = log::set_logger(&Page);
    log::set_max_level(log::LevelFilter::Warn);
    std::panic::set_hook(Box::new(|panic| log::error!("internal error: {panic}")));
    relicgl::Gpu::wait_in_browser_with(suspend);
}

/// Polls a future that wakes the page.
pub fn poll<T>(future: Pin<&mut dyn Future<Output = T>>) -> Poll<T> {
    future.poll(&mut Context::from_waker(&Waker::from(Arc::new(Page))))
}

fn suspend(mut future: Pin<&mut dyn Future<Output = ()>>, timeout: Option<Duration>) -> bool {
    if !canSuspend() {
        return settle(timeout == Some(Duration::ZERO));
    }
    let milliseconds = timeout.map_or(f64::INFINITY, |timeout| 1000.0 * timeout.as_secs_f64());
    while poll(future.as_mut()).is_pending() && park(milliseconds) {}
    false
}

pub fn logged<T>(outcome: Result<T, impl std::fmt::Display>) -> Option<T> {
    outcome.inspect_err(|error| log::error!("{error}")).ok()
}
