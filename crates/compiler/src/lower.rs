//! Turns a stage's IR into naga's.

use crate::{LowerError, Stage};

pub(crate) fn lower(_stage: &Stage, _host: &mut naga::Module) -> Result<(), LowerError> {
    Err(LowerError::Missing("program_main".into()))
}
