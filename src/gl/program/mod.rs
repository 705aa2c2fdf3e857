//! Shaders, programs and assembly programs.

use std::sync::Arc;

use relicgl_compiler::Stage;

use super::{Context, Result};

#[derive(Default)]
pub(super) struct Programs;

/// The programmable stages that a draw runs; fixed function stands in for those that are absent.
#[derive(Clone, Default)]
pub(super) struct ActiveStages {
    pub vertex: Option<ActiveStage>,
    pub fragment: Option<ActiveStage>,
}

#[derive(Clone)]
pub(super) struct ActiveStage {
    pub stage: Arc<Stage>,
    /// The texture unit of each of the stage's samplers. A change of one sets [`super::Dirty::STATE`].
    pub units: Vec<u8>,
}

impl Context {
    /// The stages in use, or the error that drawing with them gives. Called whenever [`super::Dirty::STATE`] was set.
    pub(super) fn active_stages(&self) -> Result<ActiveStages> {
        Ok(ActiveStages::default())
    }

    /// Appends the values of the active vertex stage's parameters, then those of the active fragment stage's.
    /// Called for each draw after any change, so it must be quick.
    pub(super) fn append_parameters(&self, stages: &ActiveStages, values: &mut Vec<[u32; 4]>) {}
}
