//! Textures.

use super::Context;
use crate::gpu::{BoundTexture, Dimension};

#[derive(Default)]
pub(super) struct Textures;

impl Context {
    /// The texture of this dimension that is bound to `unit` (0 to 15), ready to sample; `None` if it is incomplete.
    /// Called for each unit in use whenever [`super::Dirty::STATE`] was set, so it must be cheap when nothing changed.
    pub(super) fn bound_texture(&mut self, unit: usize, dimension: Dimension) -> Option<BoundTexture> {
        todo!()
    }
}
