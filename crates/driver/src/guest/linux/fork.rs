//! `fork`. The child has our memory but none of the threads, so nothing that it inherits can be used or even freed.
//! It starts afresh instead: see [`PerProcess`](crate::guest::PerProcess).
//!
//! The Vulkan loader and drivers have locks of their own, which the child needs again if it draws. So a fork first
//! lets heavy work and the device come to rest. Every wait has a limit, since the forking thread may hold what they need.

use std::cell::Cell;
use std::sync::atomic::Ordering::SeqCst;
use std::sync::atomic::{AtomicBool, AtomicU32, AtomicU64};
use std::time::Duration;

use crate::guest::is_interrupting;
use crate::{current, process};

/// How long a fork waits for other threads, and again for the device.
const PATIENCE: Duration = Duration::from_secs(2);
/// The same while no device is open yet: the loader's lock is then held for all the time that opening one takes.
const PATIENCE_AT_FIRST: Duration = Duration::from_secs(20);
/// How long other threads wait for the fork itself.
const FORKING: Duration = Duration::from_millis(250);

static GENERATION: AtomicU32 = AtomicU32::new(0);
static AT_WORK: AtomicU32 = AtomicU32::new(0);
static STARTS: AtomicU32 = AtomicU32::new(0);
static THREADS_AT_FORK: AtomicU64 = AtomicU64::new(0);
/// At least as many as the threads that this process's forebears had when they forked.
static LOST_THREADS: AtomicU64 = AtomicU64::new(0);
static LACKS_STAND_INS: AtomicBool = AtomicBool::new(false);
/// Threads [give way](give_way) until this time.
static PAUSED_UNTIL: AtomicU64 = AtomicU64::new(0);

thread_local! {
    static WORKING: Cell<bool> = const { Cell::new(false) };
    static MUST_RETURN: Cell<bool> = const { Cell::new(false) };
}

/// How many forks lie between the process that loaded the driver and this one.
pub(crate) fn generation() -> u32 {
    GENERATION.load(SeqCst)
}

pub(crate) fn is_forked() -> bool {
    generation() != 0
}

/// Comes before a child starts any thread.
///
/// Mesa joins its threads at exit, those that the fork left behind too. glibc keeps their records in their stacks, which
/// it reuses or unmaps as other threads start and end, and the join then crashes. So threads that end at once take those
/// stacks first, and stay there to be joined.
pub(super) fn stand_in_for_lost_threads() {
    extern "C" fn end(_: *mut libc::c_void) -> *mut libc::c_void {
        std::ptr::null_mut()
    }
    if !LACKS_STAND_INS.swap(false, SeqCst) {
        return;
    }
    for _ in 0..LOST_THREADS.load(SeqCst) {
        // SAFETY: the thread touches nothing. Default attributes make its stack as large as those of Mesa's.
        unsafe { libc::pthread_create(&mut 0, std::ptr::null(), end, std::ptr::null_mut()) };
    }
}

/// Heavy work that a fork waits for, until this is dropped.
pub(super) struct Work(Option<u32>);

impl Work {
    pub(super) fn start() -> Self {
        static WATCHING: AtomicBool = AtomicBool::new(false);
        if !WATCHING.load(SeqCst) && !WATCHING.swap(true, SeqCst) {
            // SAFETY: this library is never unloaded.
            unsafe { libc::pthread_atfork(Some(prepare), Some(in_parent), Some(in_child)) };
        }
        if WORKING.replace(true) {
            return Self(None);
        }
        AT_WORK.fetch_add(1, SeqCst);
        STARTS.fetch_add(1, SeqCst);
        Self(Some(generation()))
    }
}

/// Says that this call must return before a fork. GLVND holds a lock round it, which it does not reset in a child.
pub(crate) fn must_return() {
    MUST_RETURN.set(true);
}

/// Lets another thread's fork go first. Not for a call that [must return](must_return).
pub(crate) fn give_way() {
    let paused = || Some(PAUSED_UNTIL.load(SeqCst)).is_some_and(|until| until != 0 && until > after(Duration::ZERO));
    let counted = u32::from(WORKING.get());
    while paused() {
        AT_WORK.fetch_sub(counted, SeqCst);
        while paused() {
            nap();
        }
        AT_WORK.fetch_add(counted, SeqCst);
    }
}

impl Drop for Work {
    fn drop(&mut self) {
        if self.0 == Some(generation()) {
            // The thread's next call may be one that GLVND takes a lock for.
            if !MUST_RETURN.take() {
                give_way();
            }
            AT_WORK.fetch_sub(1, SeqCst);
            WORKING.set(false);
        }
    }
}

/// A time in milliseconds.
fn after(delay: Duration) -> u64 {
    (super::clock(libc::CLOCK_MONOTONIC) + delay).as_millis() as u64
}

fn nap() {
    std::thread::sleep(Duration::from_micros(200));
}

extern "C" fn prepare() {
    THREADS_AT_FORK.store(super::signals::count_threads(), SeqCst);
    // A crash handler that starts a debugger must not wait for the call that crashed.
    if is_interrupting() || WORKING.replace(true) {
        return;
    }
    let patience = if process::has_gpu() { PATIENCE } else { PATIENCE_AT_FIRST };
    let deadline = after(patience);
    PAUSED_UNTIL.fetch_max(after(patience + PATIENCE), SeqCst);
    let wait_for_threads = || {
        while AT_WORK.load(SeqCst) != 0 && after(Duration::ZERO) < deadline {
            PAUSED_UNTIL.fetch_max(deadline, SeqCst);
            nap();
        }
    };
    wait_for_threads();
    process::settle_device(PATIENCE);
    // A thread that has only just left us, or is on its way in, may be inside GLVND.
    for _ in 0..20 {
        wait_for_threads();
        let starts = STARTS.load(SeqCst);
        nap();
        if AT_WORK.load(SeqCst) == 0 && STARTS.load(SeqCst) == starts {
            break;
        }
    }
    THREADS_AT_FORK.store(super::signals::count_threads(), SeqCst);
    PAUSED_UNTIL.store(after(FORKING), SeqCst);
    WORKING.set(false);
}

extern "C" fn in_parent() {
    PAUSED_UNTIL.store(0, SeqCst);
}

extern "C" fn in_child() {
    GENERATION.fetch_add(1, SeqCst);
    LOST_THREADS.fetch_add(THREADS_AT_FORK.load(SeqCst), SeqCst);
    LACKS_STAND_INS.store(true, SeqCst);
    AT_WORK.store(0, SeqCst);
    PAUSED_UNTIL.store(0, SeqCst);
    WORKING.set(false);
    current::abandon();
}
