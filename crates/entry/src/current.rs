//! What each thread's GL calls need to know: their context, and whether they interrupt another call.
//!
//! On Linux and Windows, a thread-local of a shared library costs a call, which is more than all the rest of a
//! `glColor`. Most programs draw from one thread, so on x86 one thread at a time is also found through a static.

use std::cell::Cell;
use std::ops::Range;
use std::ptr;
use std::sync::atomic::{Ordering::SeqCst, compiler_fence};

use relicgl::Context;

pub(crate) struct Thread {
    context: Cell<*mut Context>,
    /// The context while nothing of ours runs on this thread, and null while something does. A signal handler or a
    /// debug callback that calls GL then finds no context, and so neither aliases it nor waits for its own locks.
    pub(crate) idle: Cell<*mut Context>,
    occupied: Cell<bool>,
    /// The lowest stack address at which a command may start, and how far above it others are known to do.
    pub(crate) stack: Cell<(usize, usize)>,
    /// The command that is about to start has been sheltered.
    pub(crate) sheltered: Cell<bool>,
    /// The thread has been seen with unusual floating-point modes.
    pub(crate) traps: Cell<bool>,
}

/// For [`Thread::stack`].
pub(crate) const ANY_STACK: (usize, usize) = (0, usize::MAX);

thread_local! {
    static THREAD: Thread = const {
        Thread {
            context: Cell::new(ptr::null_mut()),
            idle: Cell::new(ptr::null_mut()),
            occupied: Cell::new(false),
            stack: Cell::new(ANY_STACK),
            sheltered: Cell::new(false),
            traps: Cell::new(false),
        }
    };
}

impl Thread {
    /// The calling thread's. It is not `Sync`, so the reference cannot leave the thread, which it lasts as long as.
    #[inline(always)]
    pub(crate) fn get() -> &'static Self {
        Self::get_if_quick().unwrap_or_else(Self::from_thread_local)
    }

    /// The calling thread's, if it can be had without a call.
    #[inline(always)]
    pub(crate) fn get_if_quick() -> Option<&'static Self> {
        #[cfg(has_shortcut)]
        return shortcut::get();
        #[cfg(not(has_shortcut))]
        Some(Self::from_thread_local())
    }

    #[cfg_attr(has_shortcut, inline(never))]
    fn from_thread_local() -> &'static Self {
        // SAFETY: see `get`. It has no destructor.
        unsafe { &*THREAD.with(ptr::from_ref) }
    }

    /// Changes [`Self::idle`] at just this point, as a signal handler sees it.
    #[inline(always)]
    pub(crate) fn set_idle(&self, context: *mut Context) {
        compiler_fence(SeqCst);
        self.idle.set(context);
        compiler_fence(SeqCst);
    }

    /// Ends a command.
    #[inline(always)]
    pub(crate) fn rest(&self) {
        self.set_idle(self.context.get());
    }
}

/// This thread's context, or null.
#[inline]
pub fn get() -> *mut Context {
    Thread::get().context.get()
}

/// Changes this thread's context, and returns the old one. A thread that ends with one must call [`thread_ends`].
///
/// # Safety
/// `context` is null, or stays alive and is used by no one else during this thread's GL calls until it is replaced.
pub unsafe fn replace(context: *mut Context) -> *mut Context {
    let thread = Thread::get();
    #[cfg(has_shortcut)]
    shortcut::set(Some(thread).filter(|_| !context.is_null()));
    thread.set_idle(ptr::null_mut());
    let old = thread.context.replace(context);
    if !thread.occupied.get() {
        thread.rest();
    }
    old
}

/// Leaves this thread without a context.
pub fn clear() {
    // SAFETY: the pointer is null.
    unsafe { replace(ptr::null_mut()) };
}

/// Says where this thread's stack pointer has room for any command below it. Elsewhere the host shelters them.
pub fn set_stack(roomy: Range<usize>) {
    Thread::get().stack.set((roomy.start, roomy.len()));
}

/// Whether a command or the body of [`occupy`] is running on this thread, further up the stack.
pub fn is_busy() -> bool {
    let thread = Thread::get();
    thread.occupied.get() || thread.idle.get() != thread.context.get()
}

/// Runs `body`, during which this thread's GL calls do nothing. It must not unwind, nor the thread [be busy](is_busy).
pub fn occupy<T>(body: impl FnOnce() -> T) -> T {
    let thread = Thread::get();
    thread.occupied.set(true);
    thread.set_idle(ptr::null_mut());
    let result = body();
    thread.rest();
    thread.occupied.set(false);
    result
}

/// Frees the static, which knows a thread by an address that the next new one may get. The context itself stays.
pub fn thread_ends() {
    #[cfg(has_shortcut)]
    shortcut::set(None);
}

/// For a process that has just been forked: its thread has no context, and all other threads are gone.
pub fn forget_threads() {
    #[cfg(has_shortcut)]
    shortcut::forget();
    clear();
}

#[cfg(has_shortcut)]
mod shortcut {
    use std::sync::atomic::Ordering::{Acquire, Relaxed, Release};
    use std::sync::atomic::{AtomicBool, AtomicPtr, AtomicUsize};

    use super::Thread;

    /// The thread whose state [`STATE`] points to, or 0. Only that thread gives it up, so its reads need no ordering.
    static HOLDER: AtomicUsize = AtomicUsize::new(0);
    static STATE: AtomicPtr<Thread> = AtomicPtr::new(std::ptr::null_mut());
    static TAKEN: AtomicBool = AtomicBool::new(false);

    #[inline(always)]
    fn this_thread() -> usize {
        let address;
        macro_rules! read {
            ($place:literal) => {
                // SAFETY: the system keeps the address of the thread's control block there, and it never changes.
                unsafe { std::arch::asm!(concat!("mov {}, ", $place), out(reg) address, options(pure, nomem, nostack, preserves_flags)) }
            };
        }
        #[cfg(not(windows))]
        read!("fs:0");
        #[cfg(all(windows, target_arch = "x86_64"))]
        read!("gs:0x30");
        #[cfg(all(windows, target_arch = "x86"))]
        read!("fs:0x18");
        address
    }

    #[inline(always)]
    pub(super) fn get() -> Option<&'static Thread> {
        if HOLDER.load(Relaxed) != this_thread() {
            return None;
        }
        let state = STATE.load(Relaxed);
        // SAFETY: a thread becomes the holder only after it has stored its own state's address.
        unsafe {
            std::hint::assert_unchecked(!state.is_null());
            Some(&*state)
        }
    }

    pub(super) fn set(state: Option<&'static Thread>) {
        match state {
            Some(state) if !TAKEN.swap(true, Acquire) => {
                STATE.store(std::ptr::from_ref(state).cast_mut(), Relaxed);
                HOLDER.store(this_thread(), Release);
            }
            None if get().is_some() => forget(),
            _ => {}
        }
    }

    pub(super) fn forget() {
        HOLDER.store(0, Relaxed);
        TAKEN.store(false, Release);
    }
}

#[test]
fn each_thread_sees_only_its_own_pointer() {
    std::thread::scope(|scope| {
        for thread in 1..5 {
            scope.spawn(move || {
                for round in 0..50 {
                    assert!(get().is_null());
                    for address in [thread << 16, thread << 16 | round] {
                        // SAFETY: this thread makes no GL call.
                        unsafe { replace(ptr::without_provenance_mut(address)) };
                        std::thread::yield_now();
                        assert_eq!(get().addr(), address);
                    }
                    clear();
                }
            });
        }
    });
}
