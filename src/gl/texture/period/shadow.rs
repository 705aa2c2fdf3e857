//! `SGIX_shadow` and `ARB_shadow_ambient`.

use crate::gl::state::saturate;
use crate::gl::texture::TextureTarget;
use crate::gl::{Context, Result};
use crate::gpu::{BoundTexture, Channels, Compare};

gl_enum! {
    /// When a fragment is lit: `LessEqual` if its r is at most the texel, as with `GL_LEQUAL`.
    // The draft text has the sides the other way round. Drivers and programs never did.
    pub enum ShadowOperator: "a shadow operator" {
        LessEqual = GL_TEXTURE_LEQUAL_R_SGIX,
        GreaterEqual = GL_TEXTURE_GEQUAL_R_SGIX,
    }
}

/// One of [`ShadowParameters`], with its value.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum ShadowParameter {
    /// `GL_TEXTURE_COMPARE_SGIX`
    Compare(bool),
    /// `GL_TEXTURE_COMPARE_OPERATOR_SGIX`
    Operator(ShadowOperator),
    /// `GL_TEXTURE_COMPARE_FAIL_VALUE_ARB`
    FailValue(f32),
}

/// The parameters that the period's extensions add to a depth texture.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct ShadowParameters {
    /// Depths are compared by `operator` and give a luminance, whatever the compare mode and depth mode.
    pub compare: bool,
    /// The comparison for `compare`.
    pub operator: ShadowOperator,
    /// What any comparison gives where it fails.
    pub fail_value: f32,
}

impl ShadowParameters {
    pub(in crate::gl::texture) const INITIAL: Self =
        Self { compare: false, operator: ShadowOperator::LessEqual, fail_value: 0.0 };

    pub(super) fn apply(self, bound: &mut BoundTexture) {
        bound.extras.fail_value = self.fail_value;
        if self.compare {
            bound.channels = Channels::Luminance;
            bound.compare = Some(match self.operator {
                ShadowOperator::LessEqual => Compare::LessEqual,
                ShadowOperator::GreaterEqual => Compare::GreaterEqual,
            });
        }
    }
}

impl Context {
    /// `glTexParameter`, for the parameters of `SGIX_shadow` and `ARB_shadow_ambient`.
    pub fn tex_shadow_parameter(&mut self, target: TextureTarget, parameter: ShadowParameter) -> Result {
        command!(self.tex_shadow_parameter(target, parameter));
        self.change_parameters(target, |parameters| match parameter {
            ShadowParameter::Compare(compare) => parameters.shadow.compare = compare,
            ShadowParameter::Operator(operator) => parameters.shadow.operator = operator,
            ShadowParameter::FailValue(value) => parameters.shadow.fail_value = saturate(value),
        })
    }
}
