//! What the entry points ask of the crate that knows the platform.

use std::fmt::Display;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::OnceLock;

use relicgl::Error;

use crate::current;

/// How much a command does.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Effort {
    /// So little that a system call would cost more.
    Slight,
    /// It allocates freely, compiles, or waits for the device.
    Heavy,
}

/// The parts of GL commands that concern windows, the process and its user.
pub trait Host: Sync {
    /// Follows `glFlush` and `glFinish`, with no borrow of the context alive.
    fn flushed(&self);
    /// Follows `glViewport` likewise. It is how programs answer a change of their window's size.
    fn viewport_changed(&self);
    /// Runs a command that is heavy, or for which the thread has [too little stack](current::set_stack).
    fn shelter(&self, effort: Effort, command: &mut dyn FnMut());
    /// Hears of a command for which the thread has no context.
    fn unheard(&self) {}
    /// Hears of a GL error. `call` shows the command with its arguments.
    fn refused(&self, command: &'static str, call: &dyn Display, error: &Error);
    /// Hears that the program has read `GL_EXTENSIONS`, and of its length.
    fn named_extensions(&self, _bytes: usize) {}
    /// Whether the program has the name of this extension in it, and so may look for it.
    fn mentions(&self, _extension: &str) -> bool {
        false
    }
    /// Hears of a shader that did not compile, or a program that did not link.
    fn rejected(&self, object: &str, log: &str, source: &[u8]);
}

static HOST: OnceLock<&dyn Host> = OnceLock::new();

/// Names the process's host. Only the first call counts. A browser's page needs none.
pub fn set_host(host: &'static dyn Host) {
    HOST.get_or_init(|| host);
}

pub(crate) fn get() -> Option<&'static dyn Host> {
    HOST.get().copied()
}

pub(crate) fn flushed() {
    follow(Host::flushed);
}

pub(crate) fn viewport_changed() {
    follow(Host::viewport_changed);
}

pub(crate) fn unheard() {
    if !current::is_busy() {
        follow(Host::unheard);
    }
}

fn follow(step: fn(&(dyn Host + 'static))) {
    if let Some(host) = get() {
        // The panic hook has told of a failure, and the command itself has succeeded.
        let _ = current::occupy(|| catch_unwind(AssertUnwindSafe(|| step(host))));
    }
}
