//! The calling thread's current context, as the GL entry points see it.

use std::cell::Cell;
use std::ptr;

use relicgl::Context;

thread_local! {
    static CONTEXT: Cell<*mut Context> = const { Cell::new(ptr::null_mut()) };
}

/// The current context, or null. No other thread uses it while it is current here.
#[inline]
pub(crate) fn context() -> *mut Context {
    CONTEXT.get()
}

/// Makes `context` the one that this thread's GL calls reach.
pub(crate) fn set_context(context: *mut Context) {
    CONTEXT.set(context);
}

/// Asks the window system for the sizes of the current drawables. Call it with no borrow of the context alive.
pub(crate) fn refresh_drawables() {}

/// Hands flushed drawing on to the window system. Call it with no borrow of the context alive.
pub(crate) fn after_flush() {}
