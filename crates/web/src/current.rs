//! The page's one context, as the entry points find it.

use std::sync::atomic::{AtomicPtr, Ordering::Relaxed};

use relicgl::Context;

static CONTEXT: AtomicPtr<Context> = AtomicPtr::new(std::ptr::null_mut());

/// The current context, or null.
#[inline(always)]
pub(crate) fn context() -> *mut Context {
    CONTEXT.load(Relaxed)
}

pub(crate) use context as get_if_quick;

pub(crate) fn set_context(context: *mut Context) {
    CONTEXT.store(context, Relaxed);
}

/// A flush has already drawn on the canvas, which the browser shows when it next paints.
pub(crate) fn after_flush() {}

/// The page reports each new size, so there is nothing to ask for.
pub(crate) fn refresh_drawables() {}
