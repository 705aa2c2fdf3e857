//! The fragment stage of a draft, and the textures of both stages (OpenGL 2.1, sections 3.8 to 3.10).

use arrayvec::ArrayVec;
use relicgl_compiler::slot::varying;

use super::plan::Draft;
use crate::gl::state::TEXTURE_UNITS;
use crate::gl::state::enable::Capability;
use crate::gl::state::fog::FogMode;
use crate::gl::state::lighting::ColorControl;
use crate::gl::state::tex_env::{self, CombineFunction, CombineOperand, CombineSource, TexEnv, TexEnvMode};
use crate::gl::{Context, Result};
use crate::gpu::{BoundTexture, Channels, Dimension};
use crate::shader::{
    Argument, Combine, Combiner, FixedFragment, Fog, FragmentStage, Function, Operand, Program, Sampling,
};

impl Context {
    /// `has_vertices` is false for rectangles, which skip the vertex stage.
    pub(super) fn add_fragment_stage(&mut self, draft: &mut Draft, has_vertices: bool) -> Result {
        let stages = &self.cache.stages;
        let samplers: Vec<_> = (stages.vertex.iter().filter(|_| has_vertices).chain(&stages.fragment))
            .flat_map(|active| active.stage.interface().samplers.iter().copied().zip(active.units.iter().copied()))
            .collect();
        for (sampler, unit) in samplers {
            let mut texture = self.bound_texture(unit.into(), sampler.dimension);
            texture.iter_mut().for_each(|texture| texture.compare = texture.compare.filter(|_| sampler.shadow));
            self.add_sampler(draft, sampler.dimension, texture)?;
        }
        draft.setup.pipeline.shader.fragment = match &self.cache.stages.fragment {
            Some(active) => FragmentStage::Program(Program(active.stage.clone())),
            None => FragmentStage::Fixed(self.fixed_fragment(draft)?),
        };
        Ok(())
    }

    fn add_sampler(&mut self, draft: &mut Draft, dimension: Dimension, texture: Option<BoundTexture>) -> Result {
        let Draft { setup, environment, .. } = draft;
        let (mut key, mut values, mut sampled) = (None, Sampling::default(), None);
        if let Some(texture) = texture {
            let (sampler, bound);
            (bound, sampler, values) = self.gpu().sample(dimension, &texture);
            self.avoid_feedback(sampled.insert(bound), &setup.target)?;
            key = Some(sampler);
        }
        setup.pipeline.shader.samplers.push(key);
        setup.textures.push(sampled);
        environment.samplings.push(values);
        Ok(())
    }

    fn fixed_fragment(&mut self, draft: &mut Draft) -> Result<FixedFragment> {
        let mut fixed = FixedFragment { fog: self.fog_equation(draft), ..FixedFragment::default() };
        if self.config.color_index {
            return Ok(fixed);
        }
        // A unit whose texture is incomplete counts as disabled.
        let mut channels = ArrayVec::<Channels, TEXTURE_UNITS>::new();
        for unit in 0..TEXTURE_UNITS {
            let Some(dimension) = self.state.enables.texture(unit) else { continue };
            let Some(texture) = self.bound_texture(unit, dimension) else { continue };
            fixed.units.push(unit as u8);
            channels.push(texture.channels);
            self.add_sampler(draft, dimension, Some(texture))?;
        }
        for (&unit, channels) in fixed.units.iter().zip(channels) {
            let environment = &self.state.tex_env[usize::from(unit)];
            if let Some(combiner) = combiner(environment, unit, channels, &fixed.units) {
                fixed.combiners.push(combiner);
                draft.environment.combiner_colors.push(environment.color);
            }
        }
        let enables = &self.state.enables;
        fixed.color_sum = match &self.cache.stages.vertex {
            Some(active) => active.stage.interface().outputs >> varying::SECONDARY_COLOR & 1 != 0,
            None if enables.has(Capability::Lighting) => {
                self.state.lighting.model.color_control == ColorControl::SeparateSpecularColor
            }
            None => enables.has(Capability::ColorSum),
        };
        Ok(fixed)
    }

    fn fog_equation(&self, draft: &mut Draft) -> Option<Fog> {
        let (fog, values) = (&self.state.fog, &mut draft.environment.values);
        self.state.enables.has(Capability::Fog).then(|| {
            values.fog_color = if self.config.color_index { [fog.index / 255.0; 4] } else { fog.color };
            values.fog_density = fog.density;
            values.fog_end = fog.end;
            values.fog_scale = if fog.end == fog.start { 1.0 } else { 1.0 / (fog.end - fog.start) };
            match fog.mode {
                FogMode::Linear => Fog::Linear,
                FogMode::Exp => Fog::Exp,
                FogMode::Exp2 => Fog::Exp2,
            }
        })
    }
}

/// A unit's texture function (tables 3.22 to 3.24). `None` if it uses a unit that is not among the `enabled`.
fn combiner(environment: &TexEnv, unit: u8, channels: Channels, enabled: &[u8]) -> Option<Combiner> {
    let whole = |argument| Operand { argument, alpha: false, one_minus: false };
    let [texel, previous, constant] = [Argument::Texture(unit), Argument::Previous, Argument::Constant].map(whole);
    let (kept, product) = (Function::Replace(previous), Function::Modulate(previous, texel));
    let (blend, sum) = (Function::Interpolate(constant, previous, texel), Function::Add(previous, texel));
    let is_intensity = channels == Channels::Intensity;
    let (color, alpha) = match environment.mode {
        TexEnvMode::Replace => (Function::Replace(texel), Function::Replace(texel)),
        TexEnvMode::Modulate => (product, product),
        TexEnvMode::Decal => (Function::Interpolate(texel, previous, Operand { alpha: true, ..texel }), kept),
        TexEnvMode::Blend => (blend, if is_intensity { blend } else { product }),
        TexEnvMode::Add => (sum, if is_intensity { sum } else { product }),
        TexEnvMode::Combine => {
            let color = combine(&environment.rgb, unit, enabled)?;
            let fills_alpha =
                matches!(environment.rgb.function, CombineFunction::Dot3Rgba | CombineFunction::Dot3RgbaExt);
            return Some(Combiner {
                color,
                alpha: if fills_alpha { color } else { combine(&environment.alpha, unit, enabled)? },
            });
        }
    };
    // What a texture lacks passes through.
    let has_alpha =
        matches!(channels, Channels::Rgba | Channels::Alpha | Channels::LuminanceAlpha | Channels::Intensity);
    let unscaled = |function, applies| Combine { function: if applies { function } else { kept }, scale: 1 };
    Some(Combiner { color: unscaled(color, channels != Channels::Alpha), alpha: unscaled(alpha, has_alpha) })
}

fn combine(given: &tex_env::Combiner, unit: u8, enabled: &[u8]) -> Option<Combine> {
    let operand = |index: usize| {
        let (source, operand) = (given.sources[index], given.operands[index]);
        let argument = match source.unit(unit.into()) {
            Some(unit) => enabled.contains(&(unit as u8)).then_some(Argument::Texture(unit as u8))?,
            None if source == CombineSource::Constant => Argument::Constant,
            None if source == CombineSource::PrimaryColor => Argument::Primary,
            None => Argument::Previous,
        };
        let alpha = matches!(operand, CombineOperand::SrcAlpha | CombineOperand::OneMinusSrcAlpha);
        let one_minus = matches!(operand, CombineOperand::OneMinusSrcColor | CombineOperand::OneMinusSrcAlpha);
        Some(Operand { argument, alpha, one_minus })
    };
    let function = match given.function {
        CombineFunction::Replace => Function::Replace(operand(0)?),
        CombineFunction::Modulate => Function::Modulate(operand(0)?, operand(1)?),
        CombineFunction::Add => Function::Add(operand(0)?, operand(1)?),
        CombineFunction::AddSigned => Function::AddSigned(operand(0)?, operand(1)?),
        CombineFunction::Subtract => Function::Subtract(operand(0)?, operand(1)?),
        CombineFunction::Interpolate => Function::Interpolate(operand(0)?, operand(1)?, operand(2)?),
        CombineFunction::Dot3Rgb | CombineFunction::Dot3Rgba => Function::Dot3(operand(0)?, operand(1)?),
        CombineFunction::Dot3RgbExt | CombineFunction::Dot3RgbaExt => {
            return Some(Combine { function: Function::Dot3(operand(0)?, operand(1)?), scale: 1 });
        }
    };
    Some(Combine { function, scale: given.scale })
}
