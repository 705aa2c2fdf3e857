//! Being a guest in someone else's process, whatever it does with its threads, signals and descriptors.
//!
//! Each function that a program can call, other than a GL command, runs in [`guard`]. GL commands have a lighter frame
//! in `relicgl-entry`, which comes here for [`shelter`].

#[cfg(target_os = "linux")]
mod linux;
mod per_process;
mod plain;
#[cfg(any(target_os = "linux", windows))]
mod stack;
#[cfg(windows)]
mod windows;

use std::io;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::thread::{self, JoinHandle};

#[cfg(target_os = "linux")]
use linux as system;
pub(crate) use per_process::{Birthplace, Latest, PerProcess};
#[cfg(not(any(target_os = "linux", windows)))]
use plain as system;
use relicgl_entry::{Effort, current, with_usual_floats};
pub(crate) use system::{
    end_at_once, give_way, has_stderr, is_ending, is_forked, must_return, processor_time, roomy_stack, shelter,
    starting_threads, stay_loaded, write_to_stderr,
};
#[cfg(windows)]
use windows as system;

/// Runs the body of a C function. A panic is a bug of ours; the caller gets `failure`, and lives. So does a caller that
/// [is interrupting](is_interrupting), for whom `body` does not run.
pub(crate) fn guard<T>(failure: T, body: impl FnOnce() -> T) -> T {
    if is_interrupting() {
        return failure;
    }
    let (mut body, mut outcome) = (Some(body), None);
    let mut run = || outcome = body.take().and_then(|body| catch_unwind(AssertUnwindSafe(body)).ok());
    with_usual_floats(|| shelter(Effort::Heavy, &mut || current::occupy(|| system::sparing_stdio(&mut run))));
    outcome.unwrap_or(failure)
}

/// [`guard`], for what GLVND asks as it loads a vendor. A Vulkan driver that uses EGL makes it ask in the middle of a call.
pub(crate) fn guard_loading<T>(failure: T, body: impl FnOnce() -> T) -> T {
    if is_interrupting() {
        catch_unwind(AssertUnwindSafe(body)).unwrap_or(failure)
    } else {
        guard(failure, || {
            must_return();
            body()
        })
    }
}

/// Whether the driver is already at work on this thread: the caller is a signal handler or a callback. The work may hold
/// any lock, even `malloc`'s, so such a call must return at once. Most are on their way to `exit`, and no error helps them.
/// The same goes for a call while Windows ends the process.
pub(crate) fn is_interrupting() -> bool {
    is_ending() || current::is_busy()
}

/// Starts a thread that takes none of the program's signals, and traps nothing.
pub(crate) fn spawn<T: Send + 'static>(
    name: &str,
    work: impl FnOnce() -> T + Send + 'static,
) -> io::Result<JoinHandle<T>> {
    with_usual_floats(|| starting_threads(|| thread::Builder::new().name(name.to_owned()).spawn(work)))
}

/// Keeps the messages of panics, too, out of a standard error that is not one.
pub(crate) fn guard_panic_messages() {
    let print = std::panic::take_hook();
    std::panic::set_hook(Box::new(move |panic| system::using_stderr(|| print(panic))));
}
