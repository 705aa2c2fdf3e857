//! The way from GLU's and GLUT's C commands to the current context.

use relicgl::{Context, Primitive, Result};
use relicgl_glu::{Sink, Vertex};

/// Runs `work` on the current context, if there is one. It must not call the program.
pub fn with_context<T>(work: impl FnOnce(&mut Context) -> T) -> Option<T> {
    // SAFETY: a current context is alive, and no GL command is running while the program makes another call.
    unsafe { relicgl_entry::current::get().as_mut() }.map(work)
}

/// As [`with_context`]. An error is latched for `glGetError`, as if the program had made the GL calls itself.
pub fn command<T>(name: &'static str, work: impl FnOnce(&mut Context) -> Result<T>) -> Option<T> {
    with_context(|gl| work(gl).map_err(|error| gl.report(name, error)).ok())?
}

/// Draws on the current context. GL's errors are latched, so any that a shape returns is about its own arguments.
pub struct Current;

impl Sink for Current {
    fn primitive(&mut self, primitive: Primitive, vertices: impl IntoIterator<Item = Vertex>) -> Result {
        command("glBegin", |gl| gl.primitive(primitive, vertices));
        Ok(())
    }
}
