//! What the period's extensions add to texture objects: palettes, mirroring once, and SGI's shadow maps.

mod paletted;
mod shadow;
mod signed;

pub(super) use self::paletted::with_suggested_format;
pub use self::shadow::{ShadowOperator, ShadowParameter, ShadowParameters};
use super::parameters::{TextureParameters, WrapMode};
use crate::gpu::BoundTexture;
use crate::pixel::InternalFormat;

/// Completes what a draw samples. Palettes and tables come later, since they depend on the context.
pub(super) fn as_sampled(
    mut bound: BoundTexture,
    format: InternalFormat,
    parameters: &TextureParameters,
    axes: usize,
) -> BoundTexture {
    let modes = [parameters.wrap_s, parameters.wrap_t, parameters.wrap_r];
    let mirrors =
        |axis: usize| axis < axes && matches!(modes[axis], WrapMode::MirrorClamp | WrapMode::MirrorClampToEdge);
    bound.extras.mirrored = [0, 1, 2].map(mirrors);
    bound.extras.is_paletted = format.index_bits().is_some();
    if !format.is_ordinary() {
        bound.border = format.texel_kind().stored(parameters.border_color);
    }
    if format.base().has_depth() {
        parameters.shadow.apply(&mut bound);
    }
    bound
}
