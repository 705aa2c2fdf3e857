//! The program's signals. The driver installs no handler; it only blocks signals for a while.
//!
//! A handler that shuts down and exits will use Xlib and `malloc`, and would wait for ever if it had interrupted either.
//! Heavy work is full of both, so it holds such signals back until it is done. But a signal that one thread blocks goes
//! to another, where the handler may do worse, and one without a handler should end the program at once. So a signal is
//! held only if it has a handler and no other thread would take it.

use std::cell::Cell;
use std::mem::zeroed;
use std::time::{Duration, Instant};
use std::{fs, ptr};

use libc::{SIGALRM, SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGUSR1, SIGUSR2, c_int, sigset_t};

/// The signals by which programs are told to end.
const ENDINGS: [c_int; 7] = [SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGUSR1, SIGUSR2, SIGALRM];
/// How long a look at the handlers and threads is trusted. It takes eight system calls.
const TRUSTED_FOR: Duration = Duration::from_millis(5);

/// Signals as the kernel lists them: signal 1 is the lowest bit.
type Bits = u64;

pub(super) fn bits(signals: impl IntoIterator<Item = c_int>) -> Bits {
    signals.into_iter().map(|signal| 1 << (signal - 1)).sum()
}

pub(super) fn set_of(bits: Bits) -> sigset_t {
    // SAFETY: zeroes are the empty set.
    unsafe {
        let mut set = zeroed();
        (1..32).filter(|signal| bits >> (signal - 1) & 1 == 1).for_each(|signal| _ = libc::sigaddset(&mut set, signal));
        set
    }
}

/// Blocks signals in this thread until it is dropped.
pub(super) struct Blocked(sigset_t);

impl Blocked {
    pub(super) fn these(set: &sigset_t) -> Self {
        // SAFETY: both sets are valid.
        unsafe {
            let mut before = zeroed();
            libc::pthread_sigmask(libc::SIG_BLOCK, set, &mut before);
            Self(before)
        }
    }

    pub(super) fn all() -> Self {
        // SAFETY: the set is valid.
        unsafe {
            let mut all = zeroed();
            libc::sigfillset(&mut all);
            Self::these(&all)
        }
    }
}

impl Drop for Blocked {
    fn drop(&mut self) {
        // SAFETY: the set is valid.
        unsafe { libc::pthread_sigmask(libc::SIG_SETMASK, &self.0, ptr::null_mut()) };
    }
}

#[derive(Clone, Copy)]
struct Survey {
    taken: Instant,
    handled: Bits,
    threads: u64,
    held: Bits,
}

thread_local! {
    static SURVEY: Cell<Option<Survey>> = const { Cell::new(None) };
}

pub(super) fn hold_endings() -> Option<Blocked> {
    hold(survey().held)
}

/// The same, even if other threads would take them.
pub(super) fn hold_handled_endings() -> Option<Blocked> {
    hold(survey().handled)
}

fn hold(signals: Bits) -> Option<Blocked> {
    (signals != 0).then(|| Blocked::these(&set_of(signals)))
}

fn survey() -> Survey {
    let last = SURVEY.get();
    let survey = last.filter(|last| last.taken.elapsed() < TRUSTED_FOR).unwrap_or_else(|| {
        let handled = bits(ENDINGS.into_iter().filter(|&signal| has_handler(signal)));
        let threads = if handled == 0 { 0 } else { count_threads() };
        let same = last.filter(|last| (last.handled, last.threads) == (handled, threads));
        let held = same.map_or_else(|| blocked_by_other_threads(handled), |last| last.held);
        Survey { taken: Instant::now(), handled, threads, held }
    });
    SURVEY.set(Some(survey));
    survey
}

fn has_handler(signal: c_int) -> bool {
    // SAFETY: the call only fills `action`.
    unsafe {
        let mut action: libc::sigaction = zeroed();
        libc::sigaction(signal, ptr::null(), &mut action);
        ![libc::SIG_DFL, libc::SIG_IGN].contains(&action.sa_sigaction)
    }
}

/// The number of threads and two more, or 0 where that cannot be told.
pub(super) fn count_threads() -> u64 {
    fs::metadata("/proc/self/task").map_or(0, |folder| std::os::unix::fs::MetadataExt::nlink(&folder))
}

/// Those of `signals` that every other thread blocks.
fn blocked_by_other_threads(signals: Bits) -> Bits {
    if signals == 0 {
        return 0;
    }
    let _while_this_allocates = Blocked::these(&set_of(signals));
    let Ok(threads) = fs::read_dir("/proc/self/task") else { return 0 };
    let masks = threads.flatten().filter_map(|thread| {
        let status = fs::read_to_string(thread.path().join("status")).ok()?;
        Bits::from_str_radix(status.lines().find_map(|line| line.strip_prefix("SigBlk:"))?.trim(), 16).ok()
    });
    masks.fold(signals, |blocked, mask| blocked & mask)
}
