//! What stands for `linux` on systems where only programs that link with the C library on purpose get the driver.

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

pub(super) fn generation() -> u32 {
    0
}

pub(crate) fn give_way() {}

pub(crate) fn must_return() {}

pub(crate) fn processor_time() -> Duration {
    Duration::ZERO
}

pub(crate) fn is_forked() -> bool {
    false
}

pub(super) fn sparing_stdio(body: impl FnOnce()) {
    body();
}

pub(crate) fn has_stderr() -> bool {
    true
}

pub(super) fn using_stderr(body: impl FnOnce()) {
    body();
}

pub(crate) fn write_to_stderr(text: &str) {
    let _ = std::io::stderr().write_all(text.as_bytes());
}
