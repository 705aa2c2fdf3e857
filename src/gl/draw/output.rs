//! The per-fragment operations of a draft (OpenGL 2.1, section 4.1): tests, blending, logic ops and write masks.

use super::plan::Draft;
use crate::gl::framebuffer::{ColorRange, DrawSurfaces, Surface};
use crate::gl::state::blend::{BlendComponent, BlendEquation, BlendFactor, LogicOp};
use crate::gl::state::depth_stencil::{CompareFunction, StencilOp};
use crate::gl::state::enable::Capability;
use crate::gl::{Context, Result};
use crate::gpu::{
    Blending, Channels, ColorState, Depth, Equation, Exact, Factor, Format, Setup, Side, Stencil, StencilAction,
    StencilSide,
};
use crate::shader::{Environment, Epilogue, Output, Treatment};

impl Context {
    /// A setup in window space that heeds only the scissor test and the colour or index masks.
    pub(in crate::gl) fn masked_setup(&self, surfaces: &DrawSurfaces, environment: Environment) -> Setup {
        let target = surfaces.target();
        let mut draft = Draft { values: environment.values, ..Draft::new(surfaces, &target) };
        draft.dynamic.scissor = self.scissored(surfaces.bounds);
        draft.values.set_viewport(surfaces.bounds);
        draft.pipeline.shader.epilogue.float = true;
        self.add_colors(&mut draft, surfaces, None, 0);
        let Draft { pipeline, dynamic, values } = draft;
        let environment = Environment { values, ..environment }.to_words();
        Setup { target, pipeline, image: None, environment, dynamic, sight: None }
    }

    pub(super) fn add_outputs(&self, draft: &mut Draft, surfaces: &DrawSurfaces) {
        let (enables, indexed) = (&self.state.enables, self.config.color_index);
        let has_logic_op = enables.has(if indexed { Capability::IndexLogicOp } else { Capability::ColorLogicOp });
        self.add_colors(draft, surfaces, has_logic_op.then_some(self.state.color.logic_op), self.blended_slots());

        let formats = || surfaces.colors.iter().map(|(_, surface)| surface.subimage.format().linear());
        let (shader, clamps) = (&mut draft.pipeline.shader, &self.state.clamps);
        let is_fixed_point = surfaces.color_ranges().all(ColorRange::is_fixed_point);
        shader.color_index = indexed;
        shader.unclamped_colors = !clamps.vertex.applies(is_fixed_point);
        shader.epilogue.float = !clamps.fragment.applies(is_fixed_point);
        if shader.epilogue.float {
            limit_colors(&mut shader.epilogue, surfaces);
        }
        // Integers have no alpha that could be tested, or stand for coverage.
        let has_alpha = !surfaces.ranges[0].is_integer();
        let function = self.state.color.alpha_function;
        if enables.has(Capability::AlphaTest) && function != CompareFunction::Always && !indexed && has_alpha {
            shader.epilogue.alpha_test = Some(function.into());
            shader.epilogue.eight_bits = formats().all(|format| format == Format::Rgba8);
        }
        if surfaces.samples > 1 {
            self.add_coverage(draft, surfaces.samples, has_alpha);
        }
    }

    /// Refuses the draws that OpenGL 3 rules out by what their colours go to.
    #[inline]
    pub(super) fn check_outputs(&self, surfaces: &DrawSurfaces) -> Result {
        if !self.is_gl3() {
            return Ok(());
        }
        if self.cache.stages.fragment.is_none()
            && surfaces.color_ranges().any(ColorRange::is_integer)
            && !self.is_core()
        {
            return Err(invalid_operation!("only a fragment shader can draw to a buffer of integers"));
        }
        let blends_two =
            |slot: usize| self.blended_slots() >> slot & 1 != 0 && self.state.color.blend[slot].has_second_source();
        if surfaces.colors.iter().any(|&(slot, _)| slot > 0)
            && surfaces.colors.iter().any(|&(slot, _)| blends_two(slot))
        {
            return Err(invalid_operation!(
                "blending takes a second source colour, and so only draw buffer 0 may be in use"
            ));
        }
        Ok(())
    }

    /// `blended` has a bit for each slot.
    fn add_colors(&self, draft: &mut Draft, surfaces: &DrawSurfaces, logic_op: Option<LogicOp>, blended: u8) {
        let state = &self.state.color;
        let written_bits = if self.config.color_index { state.index_mask | !0xff } else { u32::MAX };
        let logic_op = logic_op.unwrap_or(LogicOp::Copy);
        for (slot, surface) in &surfaces.colors {
            let mask = (0..4)
                .filter(|&channel| state.masks[*slot][channel] || self.config.color_index)
                .map(|channel| 1 << channel)
                .sum();
            let mut color = ColorState::replacing(surfaces.drawn_format(surface), mask);
            let is_blended = blended >> slot & 1 != 0;
            #[cfg(feature = "period")]
            let (is_blended, logic_op) = match is_blended && state.blend[*slot].rgb.equation == BlendEquation::LogicOp {
                true => (false, state.logic_op),
                false => (is_blended, logic_op),
            };
            let range = surfaces.ranges[*slot];
            let treatment = if range.is_integer() {
                add_integer_logic_op(draft, &mut color, logic_op)
            } else if is_blended {
                self.add_blending(draft, &mut color, *slot, surface, self.blend_constant(surfaces), blended)
            } else if range != ColorRange::Unit || color.format == Format::Srgba8 || mask == 0 {
                Treatment::Plain
            } else {
                add_logic_op(
                    draft,
                    &mut color,
                    logic_op,
                    written_bits,
                    !surfaces.color_ranges().any(ColorRange::is_integer),
                )
            };
            draft.pipeline.colors.push(color);
            draft.pipeline.shader.epilogue.outputs.push(Output::Color { slot: *slot as u8, treatment });
        }
    }

    /// A pass has one constant, which cannot be both the constant colour and the constant alpha. If the draft needs both,
    /// this takes the buffers of the second kind out of it, into a draft that must be drawn first.
    pub(super) fn split_by_constant(&self, draft: &mut Draft, surfaces: &DrawSurfaces) -> Option<Draft> {
        if self.state.color.blend_color == [0.0; 4] {
            return None;
        }
        let slots_with = |form| {
            let slots = self.state.color.blend.iter().enumerate().filter(|(_, it)| needed_form(it.rgb) == Some(form));
            slots.fold(0, |slots, (slot, _)| slots | 1 << slot) & self.blended_slots()
        };
        let by_alpha: u8 = slots_with(ConstantForm::Alpha);
        if by_alpha == 0 || slots_with(ConstantForm::Color) == 0 {
            return None;
        }
        let mut first = draft.clone();
        first.pipeline.depth.iter_mut().for_each(|depth| depth.write = false);
        first.pipeline.stencil.iter_mut().for_each(|stencil| stencil.write_mask = 0);
        for (draft, kept) in [(&mut first, by_alpha), (draft, !by_alpha)] {
            draft.pipeline.colors.clear();
            draft.pipeline.shader.epilogue.outputs.clear();
            self.add_colors(draft, surfaces, None, self.blended_slots() & kept);
            let colors = draft.pipeline.colors.iter_mut().zip(&surfaces.colors);
            colors.filter(|(_, (slot, _))| kept >> slot & 1 == 0).for_each(|(color, _)| color.mask = 0);
        }
        Some(first)
    }

    /// Where the buffers differ in their ranges, the device clamps it for each.
    fn blend_constant(&self, surfaces: &DrawSurfaces) -> [f32; 4] {
        let (given, first) = (self.state.color.blend_color, surfaces.color_ranges().next().unwrap_or_default());
        if first.is_fixed_point() && surfaces.color_ranges().all(|range| range == first) {
            first.limit(given)
        } else {
            given
        }
    }

    /// A bit for each slot that is blended.
    fn blended_slots(&self) -> u8 {
        let enables = &self.state.enables;
        if self.config.color_index || enables.has(Capability::ColorLogicOp) { 0 } else { enables.blend }
    }

    /// wgpu has one constant for a pass and no factor for its alpha. So the constant has the [`needed_form`], and a source
    /// factor that wants the other form is applied in the shader.
    fn add_blending(
        &self,
        draft: &mut Draft,
        color: &mut ColorState,
        slot: usize,
        surface: &Surface,
        given: [f32; 4],
        blended: u8,
    ) -> Treatment {
        let blend = self.state.color.blend[slot];
        let has_alpha = matches!(surface.channels, Channels::Rgba | Channels::Alpha | Channels::LuminanceAlpha);
        let is_intensity = surface.channels == Channels::Intensity;
        color.blending =
            [blending(blend.rgb, has_alpha || is_intensity, false), blending(blend.alpha, has_alpha, true)];
        if cfg!(feature = "gl3") && blend.has_second_source() {
            // `GL_MIN` and `GL_MAX` take no notice of the factors, and wgpu refuses a second colour that none reads.
            let mut factors = color.blending.iter().flat_map(|it| [it.source, it.destination]);
            draft.pipeline.shader.epilogue.dual_source =
                color.mask != 0 && factors.any(|it| it as u8 >= Factor::Src1 as u8);
        }
        if is_intensity {
            // An intensity is its own alpha.
            let [Blending { source, destination, .. }, _] = &mut color.blending;
            for factor in [source, destination] {
                *factor = match *factor {
                    Factor::DstAlpha => Factor::Dst,
                    Factor::OneMinusDstAlpha => Factor::OneMinusDst,
                    other => other,
                };
            }
        }
        let factors = color.blending.iter().flat_map(|blending| [blending.source, blending.destination]);
        if !factors.into_iter().any(|factor| matches!(factor, Factor::Constant | Factor::OneMinusConstant)) {
            return Treatment::Plain;
        }

        let enabled = self.state.color.blend.iter().enumerate().filter(|(slot, _)| blended >> slot & 1 != 0);
        let constant = enabled.filter_map(|(_, blend)| needed_form(blend.rgb)).next().map_or(given, |it| it.of(given));
        draft.dynamic.blend_constant = constant.map(Exact);
        let own = ConstantForm::named_by(blend.rgb.source).map(|it| it.of(given));
        let Some([r, g, b, _]) = own.filter(|&own| own != constant && color.blending[0].source != Factor::One) else {
            return Treatment::Plain;
        };
        draft.values.source_factor = [r, g, b, 1.0];
        match std::mem::replace(&mut color.blending[0].source, Factor::One) {
            Factor::Constant => Treatment::Premultiplied,
            _ => Treatment::PremultipliedByComplement,
        }
    }

    fn add_coverage(&self, Draft { pipeline, values, .. }: &mut Draft, samples: u32, has_alpha: bool) {
        let enables = &self.state.enables;
        if !enables.has(Capability::Multisample) {
            return;
        }
        let epilogue = &mut pipeline.shader.epilogue;
        epilogue.alpha_to_one = enables.has(Capability::SampleAlphaToOne) && has_alpha;
        let is_masked = enables.has(Capability::SampleCoverage) || enables.has(Capability::SampleMask);
        if enables.has(Capability::SampleAlphaToCoverage) && has_alpha {
            // The device takes the alpha that goes to the first attachment, which is not always that of output 0.
            let first = epilogue.outputs.first();
            pipeline.alpha_to_coverage = first == Some(&Output::Color { slot: 0, treatment: Treatment::Plain })
                && !epilogue.alpha_to_one
                && !is_masked;
            epilogue.mask_from_alpha = (!pipeline.alpha_to_coverage).then_some(samples as u8);
        }
        epilogue.sample_mask = epilogue.mask_from_alpha.is_some() || is_masked;
        values.sample_mask = u32::MAX;
        if enables.has(Capability::SampleCoverage) {
            let covered = (1 << (self.state.coverage.value * samples as f32).round() as u32) - 1;
            values.sample_mask = if self.state.coverage.invert { !covered } else { covered };
        }
        if enables.has(Capability::SampleMask) {
            values.sample_mask &= self.state.coverage.mask;
        }
    }

    /// The reference, the value mask and the write mask of a side, if there is a stencil test. wgpu has one set for both.
    pub(super) fn stencil_values(&self, surfaces: &DrawSurfaces, side: Side) -> Option<[u8; 3]> {
        (surfaces.has_stencil && self.state.enables.has(Capability::StencilTest)).then(|| {
            let face = self.state.stencil_faces()[side as usize];
            [face.reference.clamp(0, 255) as u8, face.value_mask as u8, face.write_mask as u8]
        })
    }

    /// Everything is tested as `side`, until [`Context::add_faces`].
    pub(super) fn add_tests(&self, Draft { pipeline, dynamic, .. }: &mut Draft, surfaces: &DrawSurfaces, side: Side) {
        if surfaces.has_depth && self.state.enables.has(Capability::DepthTest) {
            let depth = &self.state.depth;
            pipeline.depth = Some(Depth { compare: depth.function.into(), write: depth.write, ..Depth::REPLACE });
        }
        pipeline.shader.epilogue.ignores_depth = pipeline.depth.is_none();
        if let Some([reference, read_mask, write_mask]) = self.stencil_values(surfaces, side) {
            dynamic.stencil_reference = reference;
            pipeline.stencil = Some(Stencil { sides: [self.stencil_side(side); 2], read_mask, write_mask });
        }
    }

    pub(super) fn stencil_side(&self, side: Side) -> StencilSide {
        let face = self.state.stencil_faces()[side as usize];
        let [on_fail, on_depth_fail, on_pass] = [face.fail, face.depth_fail, face.pass].map(|op| match op {
            StencilOp::Keep => StencilAction::Keep,
            StencilOp::Zero => StencilAction::Zero,
            StencilOp::Replace => StencilAction::Replace,
            StencilOp::Increment => StencilAction::IncrementClamp,
            StencilOp::Decrement => StencilAction::DecrementClamp,
            StencilOp::Invert => StencilAction::Invert,
            StencilOp::IncrementWrap => StencilAction::IncrementWrap,
            StencilOp::DecrementWrap => StencilAction::DecrementWrap,
        });
        StencilSide { compare: face.function.into(), on_fail, on_depth_fail, on_pass }
    }
}

/// What a blend factor takes from the constant.
#[derive(Clone, Copy, PartialEq)]
enum ConstantForm {
    Color,
    Alpha,
}

impl ConstantForm {
    fn named_by(factor: BlendFactor) -> Option<Self> {
        match factor {
            BlendFactor::ConstantColor | BlendFactor::OneMinusConstantColor => Some(Self::Color),
            BlendFactor::ConstantAlpha | BlendFactor::OneMinusConstantAlpha => Some(Self::Alpha),
            _ => None,
        }
    }

    fn of(self, constant: [f32; 4]) -> [f32; 4] {
        if self == Self::Color { constant } else { [constant[3]; 4] }
    }
}

/// The form that the device must have. The shader can apply a source factor only if the destination factor is a
/// constant too, since another might read the source colour.
fn needed_form(rgb: BlendComponent) -> Option<ConstantForm> {
    ConstantForm::named_by(rgb.destination).or(ConstantForm::named_by(rgb.source))
}

/// The device clamps what it blends and stores. This clamps for the shader's own work, and for a buffer that is stored
/// in a format of a wider range.
fn limit_colors(Epilogue { outputs, limits, .. }: &mut Epilogue, surfaces: &DrawSurfaces) {
    for (output, (slot, surface)) in outputs.iter().zip(&surfaces.colors) {
        let is_plain = matches!(output, Output::Color { treatment: Treatment::Plain, .. });
        let range = surfaces.ranges[*slot];
        let is_wider = matches!(surface.subimage.format(), Format::Rgba16Float | Format::Rgba32Float);
        if is_wider || !is_plain {
            limits.from_zero |= u8::from(matches!(range, ColorRange::Unit | ColorRange::Positive)) << slot;
            limits.within_one |= u8::from(range.is_fixed_point()) << slot;
        }
    }
}

/// Integers are never blended.
fn add_integer_logic_op(draft: &mut Draft, color: &mut ColorState, op: LogicOp) -> Treatment {
    if op == LogicOp::Noop {
        color.mask = 0;
    }
    let logic = op != LogicOp::Copy && color.mask != 0;
    if logic {
        let epilogue = &mut draft.pipeline.shader.epilogue;
        (epilogue.logic_op, epilogue.per_sample) = (Some(op as u8), draft.pipeline.samples > 1);
    }
    Treatment::Integer { format: color.format, logic }
}

/// Only the ops that mix source and destination need a copy of the destination. All buffers have one op, so blending
/// stands in for `GL_INVERT` only if they `all_blend`.
fn add_logic_op(
    draft: &mut Draft,
    color: &mut ColorState,
    op: LogicOp,
    written_bits: u32,
    all_blend: bool,
) -> Treatment {
    let bits = match color.format {
        Format::Rgba16 => 16,
        Format::Rgb10A2 => 10,
        _ => 8,
    };
    let epilogue = &mut draft.pipeline.shader.epilogue;
    let (op, treatment) = match op {
        LogicOp::Noop => {
            color.mask = 0;
            return Treatment::Plain;
        }
        _ if written_bits != u32::MAX => (op, Treatment::LogicWithDestination { bits }),
        LogicOp::Copy => return Treatment::Plain,
        LogicOp::Clear | LogicOp::Set | LogicOp::CopyInverted => (op, Treatment::Logic { bits }),
        LogicOp::Invert if all_blend => {
            color.blending = [Blending::INVERT; 2];
            (LogicOp::Set, Treatment::Logic { bits })
        }
        _ => (op, Treatment::LogicWithDestination { bits }),
    };
    epilogue.logic_op = Some(op as u8);
    epilogue.per_sample |= draft.pipeline.samples > 1 && treatment != Treatment::Logic { bits };
    draft.values.written_bits = written_bits;
    treatment
}

fn blending(component: BlendComponent, has_alpha: bool, is_alpha: bool) -> Blending {
    let factor = |factor| match factor {
        BlendFactor::Zero => Factor::Zero,
        BlendFactor::One => Factor::One,
        BlendFactor::SrcColor => Factor::Src,
        BlendFactor::OneMinusSrcColor => Factor::OneMinusSrc,
        BlendFactor::DstColor => Factor::Dst,
        BlendFactor::OneMinusDstColor => Factor::OneMinusDst,
        BlendFactor::SrcAlpha => Factor::SrcAlpha,
        BlendFactor::OneMinusSrcAlpha => Factor::OneMinusSrcAlpha,
        BlendFactor::SrcAlphaSaturate if is_alpha => Factor::One,
        // A buffer without alpha blends as if it were 1.
        BlendFactor::DstAlpha if !has_alpha => Factor::One,
        BlendFactor::OneMinusDstAlpha | BlendFactor::SrcAlphaSaturate if !has_alpha => Factor::Zero,
        BlendFactor::DstAlpha => Factor::DstAlpha,
        BlendFactor::OneMinusDstAlpha => Factor::OneMinusDstAlpha,
        BlendFactor::SrcAlphaSaturate => Factor::SrcAlphaSaturated,
        BlendFactor::ConstantColor | BlendFactor::ConstantAlpha => Factor::Constant,
        BlendFactor::OneMinusConstantColor | BlendFactor::OneMinusConstantAlpha => Factor::OneMinusConstant,
        BlendFactor::Src1Color => Factor::Src1,
        BlendFactor::OneMinusSrc1Color => Factor::OneMinusSrc1,
        BlendFactor::Src1Alpha => Factor::Src1Alpha,
        BlendFactor::OneMinusSrc1Alpha => Factor::OneMinusSrc1Alpha,
    };
    let weighted = Blending::sum(factor(component.source), factor(component.destination));
    let unweighted = Blending::sum(Factor::One, Factor::One);
    match component.equation {
        BlendEquation::Add => weighted,
        BlendEquation::Subtract => Blending { equation: Equation::Subtract, ..weighted },
        BlendEquation::ReverseSubtract => Blending { equation: Equation::ReverseSubtract, ..weighted },
        BlendEquation::Min => Blending { equation: Equation::Min, ..unweighted },
        BlendEquation::Max => Blending { equation: Equation::Max, ..unweighted },
        #[cfg(feature = "period")]
        BlendEquation::LogicOp => unreachable!("such a buffer is not blended"),
    }
}
