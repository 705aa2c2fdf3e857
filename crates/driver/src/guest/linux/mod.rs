//! What a Linux process can do to its guest.

mod fork;
mod signals;
mod stack;
mod stdio;

pub(super) use fork::generation;
pub(crate) use fork::{give_way, is_forked};
use relicgl_entry::Effort;
pub(crate) use stack::roomy_stack;
pub(crate) use stdio::write_to_stderr;
pub(super) use stdio::{sparing_stdio, using_stderr};

/// Runs `body` with stack enough. Heavy work is also not cut in two by a fork, nor by a handler that may end the program.
pub(crate) fn shelter(effort: Effort, body: &mut dyn FnMut()) {
    let _held = (effort == Effort::Heavy).then(signals::hold_endings).flatten();
    let _counted = (effort == Effort::Heavy).then(fork::Work::start);
    stack::with_room(body);
}

/// Runs `body` so that the threads which it starts, a Vulkan driver's too, block all signals and have stack enough.
pub(crate) fn starting_threads<T>(body: impl FnOnce() -> T) -> T {
    let _blocked = signals::Blocked::all();
    // Vulkan drivers and layers print as they start.
    stdio::without_signals_for_writes(|| stack::with_roomy_default(body))
}
