//! Descriptors 0 to 2, which may be closed, lead nowhere, or have been given to something else.

use std::mem::zeroed;
use std::ptr;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

use libc::{SIGPIPE, SIGTTOU, SIGXFSZ, STDERR_FILENO, pollfd};

use super::signals::{Blocked, bits, set_of};

/// How long a message waits for a full pipe, in milliseconds. After one has given up, others don't wait.
const PATIENCE: libc::c_int = 2000;

/// Runs `body` so that what it opens gets none of the three numbers, where the program's `printf` would corrupt it.
pub(crate) fn sparing_stdio(body: impl FnOnce()) {
    let mut standard = [0, 1, 2].map(|fd| pollfd { fd, events: 0, revents: 0 });
    // SAFETY: the array has three entries.
    unsafe { libc::poll(standard.as_mut_ptr(), 3, 0) };
    // Reading or writing such a descriptor fails just as if it were closed.
    // SAFETY: the path is a C string.
    let stand_in = || unsafe { libc::open(c"/".as_ptr(), libc::O_PATH | libc::O_CLOEXEC) };
    let stand_ins = standard.map(|it| if it.revents & libc::POLLNVAL == 0 { -1 } else { stand_in() });
    body();
    for fd in stand_ins.into_iter().filter(|&fd| fd >= 0) {
        // SAFETY: it was opened above.
        unsafe { libc::close(fd) };
    }
}

pub(crate) fn has_stderr() -> bool {
    // A real one came through `exec` or `dup2`. Connections, such as Xlib's, are marked to close on `exec`.
    // SAFETY: the call only asks.
    unsafe { libc::fcntl(STDERR_FILENO, libc::F_GETFD) == 0 }
}

/// Runs `write` if descriptor 2 is a standard error that takes text, and keeps any signal for it from the program.
pub(crate) fn using_stderr(write: impl FnOnce()) {
    static STUCK: AtomicBool = AtomicBool::new(false);
    let mut stderr = pollfd { fd: STDERR_FILENO, events: libc::POLLOUT, revents: 0 };
    if !has_stderr() {
        return;
    }
    // SAFETY: there is one entry.
    unsafe {
        STUCK.store(libc::poll(&mut stderr, 1, if STUCK.load(Relaxed) { 0 } else { PATIENCE }) == 0, Relaxed);
    }
    if !STUCK.load(Relaxed) {
        without_signals_for_writes(write);
    }
}

/// Runs `body` so that a write which fails only fails.
pub(super) fn without_signals_for_writes<T>(body: impl FnOnce() -> T) -> T {
    let _blocked = Blocked::these(&set_of(bits([SIGPIPE, SIGXFSZ, SIGTTOU])));
    // SAFETY: each pointer is to a local, and zeroes are an empty set and no time.
    unsafe {
        let mut theirs = zeroed();
        libc::sigpending(&mut theirs);
        let result = body();
        let ours = set_of(bits([SIGPIPE, SIGXFSZ].into_iter().filter(|&it| libc::sigismember(&theirs, it) == 0)));
        while libc::sigtimedwait(&ours, ptr::null_mut(), &zeroed()) > 0 {}
        result
    }
}

/// Takes no lock, since the standard library's could be held for ever in a forked process.
pub(crate) fn write_to_stderr(text: &str) {
    // A pipe that has room at all has room for this much.
    for piece in text.as_bytes().chunks(libc::PIPE_BUF) {
        // SAFETY: the piece has that length.
        using_stderr(|| _ = unsafe { libc::write(STDERR_FILENO, piece.as_ptr().cast(), piece.len()) });
    }
}
