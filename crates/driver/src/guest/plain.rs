//! What serves where a system needs no special care. macOS has only this, and the others take parts of it.

#![allow(dead_code)]

use std::io::Write;
use std::ops::Range;
use std::time::Duration;

use relicgl_entry::Effort;

pub(crate) fn shelter(_: Effort, body: &mut dyn FnMut()) {
    body();
}

pub(crate) fn roomy_stack() -> Range<usize> {
    0..usize::MAX
}

pub(crate) fn starting_threads<T>(body: impl FnOnce() -> T) -> T {
    body()
}

pub(crate) fn generation() -> u32 {
    0
}

pub(crate) fn is_ending() -> bool {
    false
}

/// On Linux a flag of the linker sees to it, and macOS unloads no library that has thread-locals.
pub(crate) fn stay_loaded() {}

/// Skips the program's exit handlers.
pub(crate) fn end_at_once(status: u8) -> ! {
    // SAFETY: it has no preconditions.
    unsafe { libc::_exit(status.into()) }
}

pub(crate) fn give_way() {}

pub(crate) fn must_return() {}

pub(crate) fn processor_time() -> Duration {
    Duration::ZERO
}

pub(crate) fn is_forked() -> bool {
    false
}

pub(crate) fn sparing_stdio(body: impl FnOnce()) {
    body();
}

pub(crate) fn has_stderr() -> bool {
    true
}

pub(crate) fn using_stderr(body: impl FnOnce()) {
    body();
}

pub(crate) fn write_to_stderr(text: &str) {
    let _ = std::io::stderr().write_all(text.as_bytes());
}
