//! What a process has one of: the log, the device, the settings, and the line to the launcher.

use std::env;
use std::fmt::Display;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::{Once, OnceLock};
use std::time::Duration;

use relicgl::{Gpu, GpuOptions};

use crate::environment::{self, Milestone};

/// Runs the body of a C entry point. A panic is a bug of ours; the caller gets `failure`, and lives.
pub(crate) fn guard<T>(failure: T, body: impl FnOnce() -> T) -> T {
    catch_unwind(AssertUnwindSafe(body)).unwrap_or(failure)
}

/// Starts the log, unless a Rust host has a logger of its own.
pub(crate) fn start_log() {
    static START: Once = Once::new();
    START.call_once(|| {
        use std::io::Write;
        let filter = env_logger::Env::new().filter_or(environment::LOG, "off,relicgl=warn");
        let _ = env_logger::Builder::from_env(filter)
            .format(|out, record| {
                writeln!(out, "relicgl: {}: {}", record.level().as_str().to_lowercase(), record.args())
            })
            .try_init();
    });
}

/// For work whose caller has no way to hear of a failure.
pub(crate) fn log_failure<T>(work: &str, outcome: Result<T, impl Display>) -> Option<T> {
    outcome.inspect_err(|error| log::warn!("{work} failed: {error}")).ok()
}

/// A variable's value, unless it is unset or empty.
pub(crate) fn setting(name: &str) -> Option<String> {
    env::var(name).ok().filter(|value| !value.is_empty())
}

/// How long an ending thread or process waits for the device.
const PATIENCE: Duration = Duration::from_secs(10);

static GPU: OnceLock<Result<Gpu, String>> = OnceLock::new();

/// Lets submitted work end before the process does. `exit` runs the destructors of the Vulkan driver's libraries, and
/// a thread of that driver which is still compiling a shader then crashes.
pub(crate) fn settle_device() {
    if let Some(Ok(gpu)) = GPU.get() {
        guard(false, || gpu.wait_idle(PATIENCE));
    }
}

/// Follows work that may have made the Vulkan driver compile. Threads that still draw at exit must be shut out before
/// the destructors that its compiler registers as it goes. Handlers run latest first, so ours is registered again and
/// again, ever more rarely.
#[cfg(target_os = "linux")]
pub(crate) fn stay_ahead_at_exit() {
    use std::sync::atomic::{AtomicU64, Ordering};

    extern "C" fn shut_out() {
        static DONE: Once = Once::new();
        if let Some(Ok(gpu)) = GPU.get().filter(|_| OWNER.get() == Some(&std::process::id())) {
            guard((), || DONE.call_once(|| gpu.shut_out_other_threads(PATIENCE)));
        }
    }
    /// A process that was forked has no threads to wait for.
    static OWNER: OnceLock<u32> = OnceLock::new();
    static CALLS: AtomicU64 = AtomicU64::new(1);
    let calls = CALLS.fetch_add(1, Ordering::Relaxed);
    if calls < 16 || calls.is_power_of_two() {
        OWNER.get_or_init(std::process::id);
        // SAFETY: this library is never unloaded.
        unsafe { libc::atexit(shut_out) };
    }
}

/// The device, opened at first use. A failure is logged once.
pub(crate) fn gpu() -> Result<&'static Gpu, String> {
    let opened = GPU.get_or_init(|| {
        start_log();
        #[cfg(feature = "xr")]
        if let Some(gpu) = crate::headset::connect() {
            return Ok(gpu);
        }
        let mut options = GpuOptions::default();
        options.backend = setting(environment::BACKEND);
        options.adapter = setting(environment::ADAPTER);
        Gpu::new(&options).map_err(|error| error.to_string()).inspect_err(|error| log::error!("{error}"))
    });
    opened.as_ref().map_err(String::clone)
}

/// Tells the launcher, if there is one. It may be gone, so failure means nothing.
pub(crate) fn report(milestone: Milestone) {
    #[cfg(target_os = "linux")]
    if let Some(name) = setting(environment::LAUNCHER) {
        use std::os::linux::net::SocketAddrExt;
        use std::os::unix::net::{SocketAddr, UnixDatagram};
        let _ = UnixDatagram::unbound().and_then(|socket| {
            socket.set_nonblocking(true)?;
            socket.send_to_addr(&[milestone as u8], &SocketAddr::from_abstract_name(name)?)
        });
    }
    log::debug!("reached {milestone:?}");
}
