//! What a process has one of: the device, the settings, and its end.

use std::fmt::Display;
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering::Relaxed};
use std::sync::{OnceLock, mpsc};
use std::time::{Duration, Instant};

use relicgl::{Gpu, GpuOptions};

use crate::environment::{self, Milestone};
use crate::guest::{self, starting_threads};
pub(crate) use crate::guest::{Latest, PerProcess, guard, guard_loading, is_ending, is_interrupting, spawn};
pub(crate) use crate::settings::setting;
use crate::{diagnosis, logging, report};

/// Comes before all else that the driver does in a process.
pub(crate) fn start() {
    static STARTED: AtomicBool = AtomicBool::new(false);
    logging::start();
    if !STARTED.swap(true, Relaxed) {
        guest::stay_loaded();
        relicgl_entry::set_host(&crate::host::Driver);
        relicgl::read_settings_from(setting);
        crate::settings::mistakes().for_each(|(_, mistake)| log::error!("{mistake}"));
        diagnosis::tell(Milestone::Loaded, "");
        // SAFETY: this library is never unloaded.
        unsafe { libc::atexit(say_last_words) };
    }
}

/// Says what was left for the end of the process.
extern "C" fn say_last_words() {
    if !is_ending() {
        guard((), sum_up);
    } else if diagnosis::is_unlocked() && logging::is_unlocked() && report::is_unlocked() {
        // The other threads are dead, so a lock that is free stays so.
        _ = std::panic::catch_unwind(sum_up);
    }
}

pub(crate) fn sum_up() {
    diagnosis::explain();
    logging::count_repeats();
    report::count_errors();
}

/// For work whose caller has no way to hear of a failure.
pub(crate) fn log_failure<T>(work: &str, outcome: Result<T, impl Display>) -> Option<T> {
    outcome.inspect_err(|error| log::warn!("{work} failed: {error}")).ok()
}

/// How long an ending thread or process waits for the device.
pub(crate) const PATIENCE: Duration = Duration::from_secs(10);
/// How long a signal handler waits while nothing happens.
const STALL: Duration = Duration::from_secs(1);

static GPU: PerProcess<OnceLock<Result<Gpu, String>>> = PerProcess::new();

fn open_gpu() -> Option<&'static Gpu> {
    GPU.get()?.as_ref().ok()
}

/// Whether opening the device has been tried, and is over.
pub(crate) fn has_gpu() -> bool {
    GPU.get().is_some()
}

/// Lets submitted work end before the process does. `exit` runs the destructors of the Vulkan driver's libraries, and
/// a thread of that driver which is still compiling a shader then crashes.
pub(crate) fn settle_device(patience: Duration) {
    let Some(gpu) = open_gpu() else { return };
    if !is_interrupting() {
        return guard((), || _ = gpu.wait_idle(patience));
    }
    // The interrupted call may hold a lock that waiting needs, so another thread waits, and may be left behind.
    let (done, waiter) = mpsc::sync_channel(1);
    if spawn("relicgl exit", move || done.send(gpu.wait_idle(patience))).is_err() {
        return;
    }
    // It has met such a lock if nothing is being computed. While something is, that may be a shader.
    let start = Instant::now();
    loop {
        let before = guest::processor_time();
        let ended = waiter.recv_timeout(STALL) != Err(mpsc::RecvTimeoutError::Timeout);
        if ended || guest::processor_time() < before + STALL / 50 || start.elapsed() > patience {
            return;
        }
    }
}

/// Follows work that may have made the Vulkan driver compile. Threads that still draw at exit must be shut out before
/// the destructors that its compiler registers as it goes. Handlers run latest first, so ours is registered again and
/// again, ever more rarely.
pub(crate) fn stay_ahead_at_exit() {
    extern "C" fn shut_out() {
        static DONE: PerProcess<AtomicBool> = PerProcess::new();
        guard((), || {
            if let Some(gpu) = open_gpu().filter(|_| !DONE.swap(true, Relaxed)) {
                gpu.shut_out_other_threads(PATIENCE);
            }
        });
    }
    static CALLS: PerProcess<AtomicU64> = PerProcess::new();
    // A DLL's handlers run only when the other threads are dead.
    if cfg!(windows) {
        return;
    }
    let calls = CALLS.fetch_add(1, Relaxed) + 1;
    if calls < 16 || calls.is_power_of_two() {
        // SAFETY: this library is never unloaded.
        unsafe { libc::atexit(shut_out) };
    }
}

/// The device, opened at first use. A failure is logged once.
pub(crate) fn gpu() -> Result<&'static Gpu, String> {
    if !has_gpu() {
        guest::give_way();
    }
    let opened = GPU.get_or_init(|| {
        start();
        let opened = starting_threads(open);
        match &opened {
            Ok(gpu) => {
                report::adapter(gpu.info());
                crate::controls::set_up_device(gpu);
            }
            Err(error) => {
                log::error!("{error}");
                diagnosis::tell(Milestone::NoAdapter, error);
            }
        }
        opened
    });
    opened.as_ref().map_err(String::clone)
}

fn open() -> Result<Gpu, String> {
    #[cfg(feature = "xr")]
    if let Some(gpu) = crate::headset::connect() {
        return Ok(gpu);
    }
    let mut options = GpuOptions::default();
    options.backend = setting(environment::BACKEND);
    options.adapter = setting(environment::ADAPTER);
    options.pipeline_cache = crate::pipeline_cache::file();
    let is_left_to_us = cfg!(windows) && options.backend.is_none() && std::env::var_os("WGPU_BACKEND").is_none();
    let mut open_on = |backend: &str| {
        options.backend = Some(backend.to_owned());
        Gpu::new(&options)
    };
    // One back end at a time: each takes time to start, and Wine's DXGI would call this library as its OpenGL.
    let opened = match is_left_to_us {
        true => open_on("vulkan").or_else(|first| open_on("dx12").map_err(|_| first)),
        false => Gpu::new(&options),
    };
    let opened = opened.map_err(|error| error.to_string());
    // The cached pipelines are being built already.
    stay_ahead_at_exit();
    opened
}
