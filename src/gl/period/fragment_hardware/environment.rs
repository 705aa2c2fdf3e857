//! The texture environment with all that the period added: signed texels, `GL_NONE`, bump maps, and the functions of
//! `GL_NV_texture_env_combine4` and `GL_ATI_texture_env_combine3`.

use relicgl_compiler::graph::{Graph, UNIT, Vector};
use relicgl_compiler::slot::varying;
use relicgl_compiler::{Parameter, StateVar};

use super::texel_code::Texel;
use crate::gl::state::TEXTURE_UNITS;
use crate::gl::state::tex_env::{CombineFunction, CombineOperand, CombineSource, Combiner, TexEnv, TexEnvMode};
use crate::gpu::Channels;

/// The part of a unit's environment that decides its code.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct Function {
    mode: TexEnvMode,
    combiners: Option<[Combiner; 2]>,
}

impl Function {
    pub fn of(&TexEnv { mode, rgb, alpha, .. }: &TexEnv) -> Self {
        Self { mode, combiners: matches!(mode, TexEnvMode::Combine | TexEnvMode::Combine4).then_some([rgb, alpha]) }
    }
}

struct Unit<'g, 't> {
    graph: &'g Graph,
    index: usize,
    mode: TexEnvMode,
    previous: Vector<'g>,
    texels: &'t [Option<Texel<'g>>; TEXTURE_UNITS],
    /// What a unit that is off reads as. Without it, reading one turns this one off too.
    absent: Option<f32>,
}

/// The colour after all units, from 0 to 1.
pub(super) fn color<'g>(
    graph: &'g Graph,
    functions: &[Function],
    texels: &[Option<Texel<'g>>; TEXTURE_UNITS],
    has_shaders: bool,
) -> Vector<'g> {
    let apply = |previous, (index, &Function { mode, combiners }): (usize, &Function)| {
        let Some(Texel { color, channels: Some(channels), .. }) = texels[index] else { return previous };
        let absent = if has_shaders { Some(0.0) } else { (mode == TexEnvMode::Combine4).then_some(1.0) };
        let unit = Unit { graph, index, mode, previous, texels, absent };
        match combiners {
            Some(combiners) => unit.combined(combiners).unwrap_or(previous),
            None => unit.simple(color, channels).clamp(-1.0, 1.0),
        }
    };
    functions.iter().enumerate().fold(graph.varying(varying::COLOR), apply).clamp(0.0, 1.0)
}

impl<'g> Unit<'g, '_> {
    fn constant(&self) -> Vector<'g> {
        self.graph.parameter(Parameter::State(StateVar::TextureEnvColor(self.index as u8)), UNIT)
    }

    /// Tables 3.18 and 3.19, as `GL_NV_texture_shader` amends them.
    fn simple(&self, texel: Vector<'g>, channels: Channels) -> Vector<'g> {
        use Channels::{Alpha, Intensity, Luminance, LuminanceAlpha, Rgba};

        let (previous, product) = (self.previous, self.previous * texel);
        let unless_intensity =
            |result: Vector<'g>| if channels == Intensity { result } else { result.with_alpha(product) };
        let result = match self.mode {
            TexEnvMode::Replace => texel,
            TexEnvMode::Modulate => product,
            TexEnvMode::Blend => unless_intensity(texel.at_least(0.0).blends(self.constant(), previous)),
            TexEnvMode::Add => unless_intensity(previous + texel),
            TexEnvMode::Decal if !matches!(channels, Luminance | LuminanceAlpha | Intensity) => {
                texel.component(3).at_least(0.0).blends(texel, previous).with_alpha(previous)
            }
            _ => previous,
        };
        let (color, alpha) = (channels != Alpha, matches!(channels, Alpha | Intensity | LuminanceAlpha | Rgba));
        previous.with([color, color, color, alpha], result)
    }

    fn combined(&self, [rgb, alpha]: [Combiner; 2]) -> Option<Vector<'g>> {
        let color = self.combine(rgb)?;
        let fills_alpha = matches!(rgb.function, CombineFunction::Dot3Rgba | CombineFunction::Dot3RgbaExt);
        Some(if fills_alpha { color } else { color.with_alpha(self.combine(alpha)?) })
    }

    fn argument(&self, combiner: Combiner, index: usize) -> Option<Vector<'g>> {
        let (source, graph) = (combiner.sources[index], self.graph);
        let value = match (source.unit(self.index), source) {
            (Some(unit), _) => self.texels[unit].map(|texel| texel.color).or(self.absent.map(|it| graph.splat(it)))?,
            (_, CombineSource::Constant) => self.constant(),
            (_, CombineSource::PrimaryColor) => graph.varying(varying::COLOR),
            (_, CombineSource::Previous) => self.previous,
            _ => graph.splat(f32::from(source == CombineSource::One)),
        }
        .at_least(0.0);
        Some(match combiner.operands[index] {
            CombineOperand::SrcColor => value,
            CombineOperand::OneMinusSrcColor => 1.0 - value,
            CombineOperand::SrcAlpha => value.component(3),
            CombineOperand::OneMinusSrcAlpha => 1.0 - value.component(3),
        })
    }

    /// `None` if the unit leaves the colour alone.
    fn combine(&self, combiner: Combiner) -> Option<Vector<'g>> {
        use CombineFunction::*;

        let argument = |index| self.argument(combiner, index);
        let sum = || match self.mode {
            TexEnvMode::Combine4 => Some(argument(0)? * argument(1)? + argument(2)? * argument(3)?),
            _ => Some(argument(0)? + argument(1)?),
        };
        let dot = || Some((argument(0)? - 0.5).dot(argument(1)? - 0.5, 3) * 4.0);
        let result = match combiner.function {
            Replace => argument(0)?,
            Modulate => argument(0)? * argument(1)?,
            Add => sum()?,
            AddSigned => sum()? - 0.5,
            Subtract => argument(0)? - argument(1)?,
            Interpolate => argument(2)?.blends(argument(0)?, argument(1)?),
            Dot3Rgb | Dot3Rgba => dot()?,
            Dot3RgbExt | Dot3RgbaExt => return Some(dot()?.clamp(0.0, 1.0)),
            ModulateAdd => argument(0)? * argument(2)? + argument(1)?,
            ModulateSignedAdd => argument(0)? * argument(2)? + argument(1)? - 0.5,
            ModulateSubtract => argument(0)? * argument(2)? - argument(1)?,
            BumpEnvmap => return None,
        };
        Some((result * f32::from(combiner.scale)).clamp(0.0, 1.0))
    }
}
