//! The fragment stage of a draft, and the textures of both stages (OpenGL 2.1, sections 3.8 to 3.10).

use arrayvec::ArrayVec;
use relicgl_compiler::slot::varying;
use relicgl_compiler::{Interface, Sampler};
use smallvec::SmallVec;

use super::plan::Draft;
use crate::gl::state::TEXTURE_UNITS;
use crate::gl::state::enable::Capability;
use crate::gl::state::fog::FogMode;
use crate::gl::state::lighting::ColorControl;
use crate::gl::state::tex_env::{self, CombineFunction, CombineOperand, CombineSource, TexEnv, TexEnvMode};
use crate::gl::{Context, Dirty, Result};
use crate::gpu::{BoundTexture, BufferRange, Channels, Dimension, Target, Textures};
use crate::shader::{
    Argument, Combine, Combiner, Environment, FixedFragment, Fog, FogDistance, FragmentStage, Function, Operand,
    Program, SamplerKey, Sampling, ShaderKey,
};
use crate::types::Component;

/// The textures that the stages sample: all that [`Dirty::BINDINGS`] stands for.
#[derive(Default)]
pub(super) struct Texturing {
    /// For fixed function: the units that have a complete texture, and its channels.
    units: ArrayVec<(u8, Channels), TEXTURE_UNITS>,
    /// These three have the vertex stage's samplers, then the fragment stage's.
    keys: Vec<Option<SamplerKey>>,
    samplings: Vec<Sampling>,
    pub textures: Textures,
}

impl Texturing {
    fn add_texel_buffer(&mut self, bound: Option<(BufferRange, SamplerKey, Sampling)>) {
        self.samplings.push(bound.as_ref().map(|&(_, _, values)| values).unwrap_or_default());
        self.keys.push(bound.as_ref().map(|&(_, key, _)| key));
        self.textures.texel_buffers.extend(bound.map(|(bytes, ..)| (self.textures.samplers.len() as u32, bytes)));
        self.textures.samplers.push(None);
    }

    /// What else must be worked out again when these replace `old`.
    pub fn changes_from(&self, old: &Self, environments: &[TexEnv]) -> Dirty {
        let seen =
            |&(unit, channels): &(u8, Channels)| (unit, as_combined(channels, environments[usize::from(unit)].mode));
        let same_units = self.units.iter().map(seen).eq(old.units.iter().map(seen));
        // The border of a texture of integers may be any bits.
        let bits = bytemuck::cast_slice::<Sampling, u32>;
        let mut changes = Dirty::empty();
        changes.set(Dirty::PIPELINE, !same_units || self.keys != old.keys);
        changes.set(Dirty::VALUES, bits(&self.samplings) != bits(&old.samplings));
        changes
    }
}

impl Context {
    /// Replaces `texturing`. `has_vertices` is false for rectangles, which skip the vertex stage.
    pub(super) fn find_textures(&mut self, texturing: &mut Texturing, target: &Target, has_vertices: bool) -> Result {
        texturing.units.clear();
        texturing.keys.clear();
        texturing.samplings.clear();
        texturing.textures.samplers.clear();
        texturing.textures.texel_buffers.clear();
        if self.is_gl3() {
            texturing.textures.uniform_blocks.clear();
            self.find_blocks(&mut texturing.textures.uniform_blocks, has_vertices)?;
        }
        let stages = &self.cache.stages;
        let samplers: SmallVec<[_; 8]> = (stages.vertex.iter().filter(|_| has_vertices).chain(&stages.fragment))
            .flat_map(|active| active.stage.interface().samplers.iter().copied().zip(active.units.iter().copied()))
            .collect();
        for (sampler, unit) in samplers {
            if cfg!(feature = "gl3") && sampler.dimension == Dimension::Buffer {
                texturing.add_texel_buffer(self.bound_texel_buffer(unit.into(), sampler.numeric)?);
                continue;
            }
            let texture = self.bound_texture(unit.into(), sampler.dimension).and_then(|it| as_seen_by(sampler, it));
            self.add_sampler(texturing, target, sampler.dimension, texture)?;
        }
        if self.cache.stages.fragment.is_some() || self.config.color_index {
            return Ok(());
        }
        // A unit whose texture is incomplete counts as disabled.
        for unit in 0..TEXTURE_UNITS {
            let Some(dimension) = self.state.enables.texture(unit) else { continue };
            let texture = self.bound_texture(unit, dimension);
            let Some(mut texture) = texture.filter(|it| !it.image.description().format.is_integer()) else { continue };
            let lacks_alpha =
                matches!(texture.channels, Channels::Rgb | Channels::Rg | Channels::Red | Channels::Luminance);
            if lacks_alpha && self.state.tex_env[unit].mode != TexEnvMode::Combine {
                // Its function takes no alpha, even if a swizzle gives one.
                texture.swizzle.0[3] = Component::One;
            }
            texturing.units.push((unit as u8, texture.channels));
            self.add_sampler(texturing, target, dimension, Some(texture))?;
        }
        Ok(())
    }

    /// The most textures that one stage of the next draw may sample.
    #[cfg(feature = "period")]
    pub(in crate::gl) fn sampler_count(&self) -> usize {
        let stages = [&self.cache.stages.vertex, &self.cache.stages.fragment];
        let [vertex, fragment] = stages.map(|stage| stage.as_ref().map(|active| active.units.len()));
        let fixed = || (0..TEXTURE_UNITS).filter(|&unit| self.state.enables.texture(unit).is_some()).count();
        fragment.unwrap_or_else(fixed).max(vertex.unwrap_or(0))
    }

    fn add_sampler(
        &mut self,
        texturing: &mut Texturing,
        target: &Target,
        dimension: Dimension,
        texture: Option<BoundTexture>,
    ) -> Result {
        let (mut key, mut values, mut sampled) = (None, Sampling::default(), None);
        if let Some(texture) = texture {
            let (sampler, bound);
            (bound, sampler, values) = self.gpu().sample(dimension, &texture);
            self.avoid_feedback(sampled.insert(bound), target)?;
            key = Some(sampler);
        }
        texturing.keys.push(key);
        texturing.textures.samplers.push(sampled);
        texturing.samplings.push(values);
        Ok(())
    }

    pub(super) fn add_fragment_stage(&self, draft: &mut Draft, texturing: &Texturing) {
        let shader = &mut draft.pipeline.shader;
        shader.samplers.clone_from(&texturing.keys);
        shader.fragment = match &self.cache.stages.fragment {
            Some(active) => FragmentStage::Program(Program(active.stage.clone())),
            None => FragmentStage::Fixed(self.fixed_fragment(texturing)),
        };
        if shader.fragment_program().is_some_and(|stage| stage.origin_upper_left) {
            draft.values.framebuffer_height = draft.dynamic.scissor.height as f32;
        }
    }

    /// The fog of a draw without a fragment program.
    pub(in crate::gl) fn fog_function(&self) -> Option<Fog> {
        // The fog coordinate of NVIDIA's programs starts as one that leaves the colour alone.
        let is_clear = |stage: &Interface| stage.nv_conventions && stage.outputs >> varying::FOG_COORD & 1 == 0;
        let is_clear = || self.cache.stages.vertex.as_ref().is_some_and(|active| is_clear(active.stage.interface()));
        (self.state.enables.has(Capability::Fog) && !is_clear()).then_some(match self.state.fog.mode {
            FogMode::Linear => Fog::Linear,
            FogMode::Exp => Fog::Exp,
            FogMode::Exp2 => Fog::Exp2,
        })
    }

    pub(in crate::gl) fn has_signed_fog(&self) -> bool {
        self.cache.stages.vertex.is_none() && self.state.fog.distance() == FogDistance::Signed
    }

    pub(in crate::gl) fn sums_colors(&self) -> bool {
        let enables = &self.state.enables;
        match &self.cache.stages.vertex {
            Some(active) => active.stage.interface().outputs >> varying::SECONDARY_COLOR & 1 != 0,
            None if enables.has(Capability::Lighting) => {
                self.state.lighting.model.color_control == ColorControl::SeparateSpecularColor
            }
            None => enables.has(Capability::ColorSum),
        }
    }

    fn fixed_fragment(&self, texturing: &Texturing) -> FixedFragment {
        let fog = self.fog_function();
        let signed_fog = fog.is_some() && self.has_signed_fog();
        let mut fixed = FixedFragment { fog, signed_fog, ..FixedFragment::default() };
        if self.config.color_index {
            return fixed;
        }
        fixed.units.extend(texturing.units.iter().map(|&(unit, _)| unit));
        for &(unit, channels) in &texturing.units {
            let environment = &self.state.tex_env[usize::from(unit)];
            fixed.combiners.push(combiner(environment, unit, channels, &fixed.units).unwrap_or(PASSING));
        }
        fixed.color_sum = self.sums_colors();
        fixed
    }

    pub(super) fn fragment_values(&self, shader: &ShaderKey, texturing: &Texturing, environment: &mut Environment) {
        environment.samplings.extend(texturing.samplings.iter().copied());
        if shader.epilogue.alpha_test.is_some() {
            let reference = self.state.color.alpha_reference;
            environment.values.alpha_reference =
                if shader.epilogue.float { reference } else { reference.clamp(0.0, 1.0) };
        }
        let FragmentStage::Fixed(fixed) = &shader.fragment else { return };
        let as_used = |clamped, given| if shader.epilogue.float { given } else { clamped };
        let environments = fixed.units.iter().map(|&unit| &self.state.tex_env[usize::from(unit)]);
        environment.combiner_colors.extend(environments.map(|it| as_used(it.color, it.given_color)));
        if fixed.fog.is_some() {
            let (fog, values) = (&self.state.fog, &mut environment.values);
            values.fog_color =
                if self.config.color_index { [fog.index / 255.0; 4] } else { as_used(fog.color, fog.given_color) };
            values.fog_density = fog.density;
            values.fog_end = fog.end;
            values.fog_scale = if fog.end == fog.start { 1.0 } else { 1.0 / (fog.end - fog.start) };
        }
    }
}

/// `None` if just one of the two has integers. The result is undefined then, and here that of no texture.
fn as_seen_by(sampler: Sampler, mut texture: BoundTexture) -> Option<BoundTexture> {
    texture.compare = texture.compare.filter(|_| sampler.shadow);
    texture.has_offsets = sampler.uses.offsets;
    if sampler.uses.scalar_shadow && texture.channels == Channels::Alpha {
        texture.channels = Channels::Intensity;
    }
    (texture.image.description().format.numeric().reads_as(sampler.numeric)).then_some(texture)
}

/// What a unit does that uses one which is not enabled.
const PASSING: Combiner = {
    let previous = Operand { argument: Argument::Previous, alpha: false, one_minus: false };
    let kept = Combine { function: Function::Replace(previous), scale: 1 };
    Combiner { color: kept, alpha: kept }
};

/// One of the few formats that stand for all in a texture function, so that they share pipelines. An absent alpha is
/// sampled as 1, which only `GL_REPLACE` would show.
fn as_combined(channels: Channels, mode: TexEnvMode) -> Channels {
    match (channels, mode) {
        (_, TexEnvMode::Combine) => Channels::Rgba,
        (Channels::Alpha, _) | (Channels::Intensity, TexEnvMode::Blend | TexEnvMode::Add) => channels,
        (Channels::Rgb | Channels::Rg | Channels::Red | Channels::Luminance, TexEnvMode::Replace) => Channels::Rgb,
        _ => Channels::Rgba,
    }
}

/// A unit's texture function (tables 3.22 to 3.24). `None` if it uses a unit that is not among the `enabled`.
fn combiner(environment: &TexEnv, unit: u8, channels: Channels, enabled: &[u8]) -> Option<Combiner> {
    let whole = |argument| Operand { argument, alpha: false, one_minus: false };
    let [texel, previous, constant] = [Argument::Texture(unit), Argument::Previous, Argument::Constant].map(whole);
    let (kept, product) = (Function::Replace(previous), Function::Modulate(previous, texel));
    let (blend, sum) = (Function::Interpolate(constant, previous, texel), Function::Add(previous, texel));
    let channels = as_combined(channels, environment.mode);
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
        #[cfg(feature = "period")]
        TexEnvMode::Combine4 | TexEnvMode::None => return None,
    };
    // What a texture lacks passes through.
    let has_alpha = channels != Channels::Rgb;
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
        // A unit with any other function makes the draw one of the period's fragment hardware.
        #[cfg(feature = "period")]
        _ => return None,
    };
    Some(Combine { function, scale: given.scale })
}
