//! The texture environment: how each unit's texel meets the fragment's colour.

use super::saturate;
use crate::gl::{Context, Dirty, Result};

gl_enum! {
    /// A texture function.
    pub enum TexEnvMode: "a texture environment mode" {
        Replace = GL_REPLACE,
        Modulate = GL_MODULATE,
        Decal = GL_DECAL,
        Blend = GL_BLEND,
        Add = GL_ADD,
        Combine = GL_COMBINE,
        Combine4 = GL_COMBINE4_NV if "period",
        None = GL_NONE if "period",
    }
}

gl_enum! {
    /// What a combiner computes. The dot products are for colour only, and their `EXT` forms ignore the scale.
    pub enum CombineFunction: "a combiner function" {
        Replace = GL_REPLACE,
        Modulate = GL_MODULATE,
        Add = GL_ADD,
        AddSigned = GL_ADD_SIGNED,
        Interpolate = GL_INTERPOLATE,
        Subtract = GL_SUBTRACT,
        Dot3Rgb = GL_DOT3_RGB,
        Dot3Rgba = GL_DOT3_RGBA,
        Dot3RgbExt = GL_DOT3_RGB_EXT,
        Dot3RgbaExt = GL_DOT3_RGBA_EXT,
        ModulateAdd = GL_MODULATE_ADD_ATI if "period",
        ModulateSignedAdd = GL_MODULATE_SIGNED_ADD_ATI if "period",
        ModulateSubtract = GL_MODULATE_SUBTRACT_ATI if "period",
        BumpEnvmap = GL_BUMP_ENVMAP_ATI if "period",
    }
}

gl_enum! {
    /// Where an argument of a combiner comes from.
    pub enum CombineSource: "a combiner source" {
        Texture0 = GL_TEXTURE0,
        Texture1 = GL_TEXTURE1,
        Texture2 = GL_TEXTURE2,
        Texture3 = GL_TEXTURE3,
        Texture4 = GL_TEXTURE4,
        Texture5 = GL_TEXTURE5,
        Texture6 = GL_TEXTURE6,
        Texture7 = GL_TEXTURE7,
        Texture = GL_TEXTURE,
        Constant = GL_CONSTANT,
        PrimaryColor = GL_PRIMARY_COLOR,
        Previous = GL_PREVIOUS,
        Zero = GL_ZERO if "period",
        One = GL_ONE if "period",
    }
}

impl CombineSource {
    /// The unit whose texel this is, for a combiner of unit `own`.
    pub(crate) fn unit(self, own: usize) -> Option<usize> {
        match self {
            Self::Texture => Some(own),
            _ => Some(self as usize).filter(|&unit| unit <= Self::Texture7 as usize),
        }
    }
}

gl_enum! {
    /// What a combiner takes of a source. The alpha combiner takes alpha only.
    pub enum CombineOperand: "a combiner operand" {
        SrcColor = GL_SRC_COLOR,
        OneMinusSrcColor = GL_ONE_MINUS_SRC_COLOR,
        SrcAlpha = GL_SRC_ALPHA,
        OneMinusSrcAlpha = GL_ONE_MINUS_SRC_ALPHA,
    }
}

/// A property of the active texture unit, with its value. Arguments of combiners count from 0 to 2, and to 3 in `GL_COMBINE4_NV`.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum TexEnvParameter {
    /// `GL_TEXTURE_ENV_MODE`
    Mode(TexEnvMode),
    /// `GL_TEXTURE_ENV_COLOR`
    Color([f32; 4]),
    /// `GL_COMBINE_RGB`
    CombineRgb(CombineFunction),
    /// `GL_COMBINE_ALPHA`
    CombineAlpha(CombineFunction),
    /// `GL_SRCn_RGB`
    SourceRgb(u32, CombineSource),
    /// `GL_SRCn_ALPHA`
    SourceAlpha(u32, CombineSource),
    /// `GL_OPERANDn_RGB`
    OperandRgb(u32, CombineOperand),
    /// `GL_OPERANDn_ALPHA`
    OperandAlpha(u32, CombineOperand),
    /// `GL_RGB_SCALE`: 1, 2 or 4.
    RgbScale(f32),
    /// `GL_ALPHA_SCALE`: 1, 2 or 4.
    AlphaScale(f32),
    /// `GL_TEXTURE_LOD_BIAS` of `GL_TEXTURE_FILTER_CONTROL`.
    LodBias(f32),
    /// `GL_COORD_REPLACE` of `GL_POINT_SPRITE`.
    CoordReplace(bool),
    /// `GL_BUMP_TARGET_ATI`, as the number of a unit.
    #[cfg(feature = "period")]
    BumpTarget(u32),
}

const ARGUMENTS: usize = if cfg!(feature = "period") { 4 } else { 3 };

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Combiner {
    pub function: CombineFunction,
    pub sources: [CombineSource; ARGUMENTS],
    pub operands: [CombineOperand; ARGUMENTS],
    /// 1, 2 or 4.
    pub scale: u8,
}

/// One unit's environment. `GL_COORD_REPLACE` is kept with the points, whose attribute group it is in.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct TexEnv {
    pub mode: TexEnvMode,
    pub color: [f32; 4],
    /// The same before it was clamped.
    pub given_color: [f32; 4],
    pub rgb: Combiner,
    pub alpha: Combiner,
    pub lod_bias: f32,
    /// It uses something that only the period's extensions have.
    #[cfg(feature = "period")]
    pub is_of_period: bool,
}

#[cfg(feature = "period")]
impl TexEnv {
    fn needs_period(&self) -> bool {
        let is_new = |combiner: Combiner| {
            combiner.function as u8 > CombineFunction::Dot3RgbaExt as u8
                || combiner.sources[..3].iter().any(|source| matches!(source, CombineSource::Zero | CombineSource::One))
        };
        match self.mode {
            TexEnvMode::Combine => is_new(self.rgb) || is_new(self.alpha),
            mode => matches!(mode, TexEnvMode::Combine4 | TexEnvMode::None),
        }
    }
}

impl Default for TexEnv {
    fn default() -> Self {
        use CombineOperand::*;

        let combiner = |operand, _complement| Combiner {
            function: CombineFunction::Modulate,
            sources: [
                CombineSource::Texture,
                CombineSource::Previous,
                CombineSource::Constant,
                #[cfg(feature = "period")]
                CombineSource::Zero,
            ],
            operands: [
                operand,
                operand,
                SrcAlpha,
                #[cfg(feature = "period")]
                _complement,
            ],
            scale: 1,
        };
        let (rgb, alpha) = (combiner(SrcColor, OneMinusSrcColor), combiner(SrcAlpha, OneMinusSrcAlpha));
        Self {
            mode: TexEnvMode::Modulate,
            color: [0.0; 4],
            given_color: [0.0; 4],
            rgb,
            alpha,
            lod_bias: 0.0,
            #[cfg(feature = "period")]
            is_of_period: false,
        }
    }
}

fn argument(index: u32) -> Result<usize> {
    match index as usize {
        index @ ..ARGUMENTS => Ok(index),
        _ => Err(invalid_enum!("a combiner has arguments 0 to {}, not {index}", ARGUMENTS - 1)),
    }
}

fn scale(scale: f32) -> Result<u8> {
    if [1.0, 2.0, 4.0].contains(&scale) {
        Ok(scale as u8)
    } else {
        Err(invalid_value!("a combiner scales by 1, 2 or 4, not by {scale}"))
    }
}

/// One for each unit that may have been active. Attribute stacks copy them all, so those past OpenGL 2.1's come late.
#[derive(Debug, PartialEq)]
pub(crate) struct TexEnvs(Vec<TexEnv>);

impl TexEnvs {
    #[inline]
    pub fn reach(&mut self, unit: usize) {
        if unit >= self.0.len() {
            self.0.resize(unit + 1, TexEnv::default());
        }
    }
}

impl Default for TexEnvs {
    fn default() -> Self {
        Self(vec![TexEnv::default(); super::IMAGE_UNITS])
    }
}

impl Clone for TexEnvs {
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }

    fn clone_from(&mut self, source: &Self) {
        self.0.clone_from(&source.0);
    }
}

impl std::ops::Deref for TexEnvs {
    type Target = [TexEnv];

    fn deref(&self) -> &[TexEnv] {
        &self.0
    }
}

impl std::ops::DerefMut for TexEnvs {
    fn deref_mut(&mut self) -> &mut [TexEnv] {
        &mut self.0
    }
}

impl Context {
    /// `glTexEnv`
    pub fn tex_env(&mut self, parameter: TexEnvParameter) -> Result {
        use CombineFunction::{Dot3Rgb, Dot3RgbExt, Dot3Rgba, Dot3RgbaExt};
        use CombineOperand::{OneMinusSrcColor, SrcColor};

        command!(self.tex_env(parameter));
        let unit = self.state.active_texture;
        let mut env = self.state.tex_env[unit];
        match parameter {
            TexEnvParameter::Mode(mode) => env.mode = mode,
            TexEnvParameter::Color(color) => {
                (env.color, env.given_color) = (color.map(saturate), color.map(|it| self.stored_component(it)))
            }
            #[cfg(feature = "period")]
            TexEnvParameter::CombineRgb(function @ CombineFunction::BumpEnvmap) if unit >= super::TEXTURE_UNITS => {
                return Err(invalid_value!("unit {unit} cannot do {function}"));
            }
            #[cfg(feature = "period")]
            TexEnvParameter::CombineAlpha(function @ CombineFunction::BumpEnvmap) => {
                return Err(invalid_enum!("{function} is not a function of the alpha combiner"));
            }
            #[cfg(feature = "period")]
            TexEnvParameter::BumpTarget(target) => return self.set_bump_target(target),
            TexEnvParameter::CombineRgb(function) => env.rgb.function = function,
            TexEnvParameter::CombineAlpha(function @ (Dot3Rgb | Dot3Rgba | Dot3RgbExt | Dot3RgbaExt)) => {
                return Err(invalid_enum!("{function} is not a function of the alpha combiner"));
            }
            TexEnvParameter::CombineAlpha(function) => env.alpha.function = function,
            TexEnvParameter::SourceRgb(index, source) => env.rgb.sources[argument(index)?] = source,
            TexEnvParameter::SourceAlpha(index, source) => env.alpha.sources[argument(index)?] = source,
            TexEnvParameter::OperandRgb(index, operand) => env.rgb.operands[argument(index)?] = operand,
            TexEnvParameter::OperandAlpha(_, operand @ (SrcColor | OneMinusSrcColor)) => {
                return Err(invalid_enum!("{operand} is not an operand of the alpha combiner"));
            }
            TexEnvParameter::OperandAlpha(index, operand) => env.alpha.operands[argument(index)?] = operand,
            TexEnvParameter::RgbScale(factor) => env.rgb.scale = scale(factor)?,
            TexEnvParameter::AlphaScale(factor) => env.alpha.scale = scale(factor)?,
            TexEnvParameter::LodBias(bias) => env.lod_bias = bias,
            TexEnvParameter::CoordReplace(on) => {
                let unit = self.state.coordinate_unit()?;
                return self.set(|state| &mut state.point.coord_replace[unit], on);
            }
        }
        #[cfg(feature = "period")]
        {
            env.is_of_period = env.needs_period();
        }
        let old = &self.state.tex_env[unit];
        let group = match () {
            () if env.given_color != old.given_color => Dirty::VALUES,
            () if env.lod_bias != old.lod_bias => Dirty::BINDINGS,
            () => Dirty::PIPELINE,
        };
        self.set_in(group, |state| &mut state.tex_env[unit], env)
    }
}
