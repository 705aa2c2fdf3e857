//! The driver, as the GL commands reach it.

use std::fmt::Display;

use relicgl::Error;
use relicgl_entry::{Effort, Host};

use crate::environment::Milestone;
use crate::{current, diagnosis, guest, report};

pub(crate) struct Driver;

impl Host for Driver {
    fn flushed(&self) {
        diagnosis::went_on();
        current::after_flush();
    }

    fn viewport_changed(&self) {
        current::after_viewport();
    }

    fn shelter(&self, effort: Effort, command: &mut dyn FnMut()) {
        guest::shelter(effort, &mut || {
            guest::give_way();
            command();
        });
    }

    fn unheard(&self) {
        #[cfg(unix)]
        crate::rivals::look_for_context();
    }

    fn refused(&self, command: &'static str, call: &dyn Display, error: &Error) {
        report::gl_error(command, call, error);
    }

    fn named_extensions(&self, bytes: usize) {
        diagnosis::tell_first(Milestone::Extensions, bytes);
    }

    fn mentions(&self, extension: &str) -> bool {
        crate::mentions::program_has(extension)
    }

    fn rejected(&self, object: &str, log: &str, source: &[u8]) {
        report::shader(object, log, source);
    }
}
