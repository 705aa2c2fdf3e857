//! What a Linux process can do to its guest.

mod fork;
mod signals;
mod stack;
mod stdio;

use std::time::Duration;

pub(super) use fork::generation;
pub(crate) use fork::{give_way, is_forked, must_return};
use relicgl_entry::Effort;
pub(super) use stack::own_stack;
pub(crate) use stdio::{has_stderr, write_to_stderr};
pub(super) use stdio::{sparing_stdio, using_stderr};

pub(crate) use super::plain::{end_at_once, is_ending, stay_loaded};
pub(crate) use super::stack::roomy_stack;

/// Runs `body` with stack enough. Heavy work is also not cut in two by a fork, nor by a handler that may end the program.
///
/// Within a call, this is for a round trip on the program's own connection. A handler that interrupted one and used Xlib
/// would surely wait for ever, so there a signal had better go even to another thread.
pub(crate) fn shelter(effort: Effort, body: &mut dyn FnMut()) {
    let hold = if relicgl_entry::current::is_busy() { signals::hold_handled_endings } else { signals::hold_endings };
    let _held = (effort == Effort::Heavy).then(hold).flatten();
    let _counted = (effort == Effort::Heavy).then(fork::Work::start);
    super::stack::with_room(body);
}

/// Runs `body` so that the threads which it starts, a Vulkan driver's too, block all signals and have stack enough.
pub(crate) fn starting_threads<T>(body: impl FnOnce() -> T) -> T {
    let _blocked = signals::Blocked::all();
    // Vulkan drivers and layers print as they start.
    stdio::without_signals_for_writes(|| {
        stack::with_roomy_default(|| {
            fork::stand_in_for_lost_threads();
            body()
        })
    })
}

/// What all of the process's threads have used.
pub(crate) fn processor_time() -> Duration {
    clock(libc::CLOCK_PROCESS_CPUTIME_ID)
}

fn clock(which: libc::clockid_t) -> Duration {
    let mut now = libc::timespec { tv_sec: 0, tv_nsec: 0 };
    // SAFETY: the call only fills `now`.
    unsafe { libc::clock_gettime(which, &mut now) };
    Duration::new(now.tv_sec as u64, now.tv_nsec as u32)
}
