//! The pointer through which GL calls find their thread's context.
//!
//! On x86-64 Linux, a thread-local of a shared library costs a call into the dynamic loader, which is more than all the
//! rest of a `glColor`. Most programs draw from one thread, so one thread at a time also keeps its pointer in a static.

use std::cell::Cell;
use std::ptr;

use relicgl::Context;

thread_local! {
    static CONTEXT: Cell<*mut Context> = const { Cell::new(ptr::null_mut()) };
}

/// This thread's pointer.
#[inline(always)]
pub fn get() -> *mut Context {
    #[inline(never)]
    fn from_thread_local() -> *mut Context {
        CONTEXT.get()
    }
    let context = get_if_quick();
    if context.is_null() { from_thread_local() } else { context }
}

/// This thread's pointer if it can be had without a call, or else null.
#[inline(always)]
pub(crate) fn get_if_quick() -> *mut Context {
    #[cfg(all(target_arch = "x86_64", target_os = "linux"))]
    return shortcut::get();
    #[cfg(not(all(target_arch = "x86_64", target_os = "linux")))]
    CONTEXT.get()
}

/// Changes this thread's pointer, and returns the old one. A thread that sets one must call [`thread_ends`].
///
/// # Safety
/// `context` is null, or stays alive and is used by no one else during this thread's GL calls until it is replaced.
pub unsafe fn replace(context: *mut Context) -> *mut Context {
    #[cfg(all(target_arch = "x86_64", target_os = "linux"))]
    shortcut::set(context);
    CONTEXT.replace(context)
}

/// Leaves this thread without a context.
pub fn clear() {
    // SAFETY: the pointer is null.
    unsafe { replace(ptr::null_mut()) };
}

/// Frees the static, which knows a thread by an address that the next new one may get. The pointer itself stays.
pub fn thread_ends() {
    #[cfg(all(target_arch = "x86_64", target_os = "linux"))]
    shortcut::set(ptr::null_mut());
}

#[cfg(all(target_arch = "x86_64", target_os = "linux"))]
mod shortcut {
    use std::sync::atomic::Ordering::{Acquire, Relaxed, Release};
    use std::sync::atomic::{AtomicPtr, AtomicUsize};

    use relicgl::Context;

    /// The thread that alone uses [`POINTER`], or 0. Only that thread gives it up, so its reads need no ordering.
    static HOLDER: AtomicUsize = AtomicUsize::new(0);
    static POINTER: AtomicPtr<Context> = AtomicPtr::new(std::ptr::null_mut());

    #[inline(always)]
    fn this_thread() -> usize {
        let address;
        // SAFETY: the x86-64 ABI keeps the address of the thread's control block at fs:0, and it never changes.
        unsafe { std::arch::asm!("mov {}, fs:0", out(reg) address, options(pure, nomem, nostack, preserves_flags)) };
        address
    }

    #[inline(always)]
    pub(super) fn get() -> *mut Context {
        if HOLDER.load(Relaxed) != this_thread() {
            return std::ptr::null_mut();
        }
        let context = POINTER.load(Relaxed);
        // SAFETY: `set` makes a thread the holder only to store a pointer that is not null.
        unsafe { std::hint::assert_unchecked(!context.is_null()) };
        context
    }

    pub(super) fn set(context: *mut Context) {
        let thread = this_thread();
        if context.is_null() {
            let _ = HOLDER.compare_exchange(thread, 0, Release, Relaxed);
        } else if HOLDER.load(Relaxed) == thread || HOLDER.compare_exchange(0, thread, Acquire, Relaxed).is_ok() {
            POINTER.store(context, Relaxed);
        }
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
