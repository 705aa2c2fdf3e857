//! Display lists.

use super::{Context, Error, Result};

#[derive(Default)]
pub(super) struct SharedLists;

#[derive(Default)]
pub(super) struct ListCompiler {
    /// `GL_LIST_BASE`
    pub base: u32,
}

impl ListCompiler {
    /// `GL_LIST_INDEX` and `GL_LIST_MODE`: zeros while no list is open.
    pub fn open_name_and_mode(&self) -> (u32, u32) {
        todo!()
    }
}

impl Context {
    /// Whether commands go into a list. False while a command that was just kept is also being run.
    #[inline]
    pub(super) fn is_compiling(&self) -> bool {
        false
    }

    /// Keeps a command in the open list, and runs it too under `GL_COMPILE_AND_EXECUTE`.
    pub(super) fn compile(&mut self, command: impl Fn(&mut Context) -> Result + Send + Sync + 'static) -> Result {
        todo!()
    }

    /// Refuses a command that lists record, for callers that check raw arguments themselves. An open list keeps the
    /// error and raises it each time it runs, as OpenGL asks; otherwise it is returned.
    pub fn refuse(&mut self, error: Error) -> Result {
        todo!()
    }
}
