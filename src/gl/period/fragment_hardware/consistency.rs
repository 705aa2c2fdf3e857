//! Which texture shaders have what they need (`GL_NV_texture_shader`, tables 3.A and 3.B). The others do nothing.

use super::setup::Textures;
use super::texture_shader::ShaderOperation::{self, *};
use super::texture_shader::{Operation, Shader};
use crate::gl::Context;
use crate::gl::state::TEXTURE_UNITS;
use crate::pixel::TexelKind;

type Operations = [Operation; TEXTURE_UNITS];

impl Context {
    /// The operations as they run, and the textures that they sample.
    pub(super) fn consistent_shaders(&mut self) -> (Textures, Operations) {
        let mut operations = self.hardware().shaders.map(|shader| shader.operation);
        let mut textures = std::array::from_fn(|unit| self.hardware_texture(unit, operations[unit].kind.dimension()));
        for unit in 0..TEXTURE_UNITS {
            if !is_consistent(&operations, &textures, unit) {
                (operations[unit], textures[unit]) = (Shader::INITIAL.operation, Option::None);
            }
        }
        (textures, operations)
    }
}

/// What kind of texel a stage hands on, if any.
pub(super) fn result_kind(operations: &Operations, textures: &Textures, unit: usize) -> Option<TexelKind> {
    if operations[unit].kind == PassThrough { Some(TexelKind::Unsigned) } else { Some(textures[unit]?.kind) }
}

/// The earlier stages that are inconsistent must have been turned off.
fn is_consistent(operations: &Operations, textures: &Textures, unit: usize) -> bool {
    use TexelKind::{Hilo, Offset, OffsetIntensity, OffsetMagnitude, Signed, SignedHilo, Unsigned};

    let Operation { kind, previous, .. } = operations[unit];
    let input = result_kind(operations, textures, previous.into());
    let before = |distance: usize| operations[unit - distance].kind;
    let follows_dots = |count| (1..=count).all(|distance| before(distance) == DotProduct);
    let has_input = match kind {
        OffsetTexture2D | OffsetTextureRectangle => matches!(input, Some(Offset | OffsetMagnitude | OffsetIntensity)),
        OffsetTexture2DScale | OffsetTextureRectangleScale => {
            matches!(input, Some(OffsetMagnitude | OffsetIntensity))
                && textures[unit].is_some_and(|texture| texture.kind == Unsigned)
        }
        DependentArTexture2D | DependentGbTexture2D => input == Some(Unsigned),
        _ => !kind.takes_dot_product() || matches!(input, Some(Unsigned | Signed | Hilo | SignedHilo)),
    };
    let has_neighbours = match kind {
        DotProductDepthReplace => follows_dots(1) && !(1..=unit).map(before).any(|it| it == DotProductDepthReplace),
        DotProductDiffuseCubeMap => {
            follows_dots(1) && operations[unit + 1].kind.reflects() && is_consistent(operations, textures, unit + 1)
        }
        _ if kind.reflects() => {
            let is_normal: fn(ShaderOperation) -> bool = |it| matches!(it, DotProduct | DotProductDiffuseCubeMap);
            usize::from(previous) + 2 < unit && is_normal(before(1)) && before(2) == DotProduct
        }
        _ => !kind.takes_dot_product() || follows_dots(kind.earlier_stages() - 1),
    };
    has_input && has_neighbours && (kind.dimension().is_none() || textures[unit].is_some())
}
