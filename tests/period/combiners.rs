//! `GL_NV_register_combiners` and `GL_NV_register_combiners2`.

use std::collections::HashMap;

use fastrand::Rng;
use glam::Vec4;
use relicgl::CombinerMapping::*;
use relicgl::CombinerRegister::*;
use relicgl::CombinerVariable::{A, B, C, D, E, F, G};
use relicgl::ErrorCode::{InvalidEnum, InvalidOperation, InvalidValue};
use relicgl::*;

use crate::common::*;
use crate::rig::*;

const PORTIONS: [CombinerPortion; 2] = [CombinerPortion::Rgb, CombinerPortion::Alpha];
const WRITABLE: [CombinerRegister; 7] = [Spare0, Spare1, PrimaryColor, SecondaryColor, Texture0, Texture1, Texture7];

pub fn rgb(register: CombinerRegister, mapping: CombinerMapping) -> CombinerInput {
    CombinerInput { register, mapping, usage: CombinerUsage::Rgb }
}

/// The register set. What is undefined is NaN.
struct Registers(HashMap<CombinerRegister, Vec4>);

impl Registers {
    /// Table 4 of the extension.
    fn read(&self, CombinerInput { register, mapping, usage }: CombinerInput) -> Vec4 {
        let whole = self.0[&register];
        let e = match usage {
            CombinerUsage::Alpha => Vec4::splat(whole.w),
            CombinerUsage::Blue => Vec4::splat(whole.z),
            _ => whole.with_w(0.0),
        };
        let positive = e.map(|it| if it < 0.0 { 0.0 } else { it });
        match mapping {
            UnsignedIdentity => positive,
            UnsignedInvert => 1.0 - positive.map(|it| if it > 1.0 { 1.0 } else { it }),
            ExpandNormal => 2.0 * positive - 1.0,
            ExpandNegate => -2.0 * positive + 1.0,
            HalfBiasNormal => positive - 0.5,
            HalfBiasNegate => -positive + 0.5,
            SignedIdentity => e,
            _ => -e,
        }
    }

    /// One that is defined, among the writable registers and these.
    fn any_input(&self, rng: &mut Rng, more: &[CombinerRegister], is_alpha: bool, is_final: bool) -> CombinerInput {
        let mappings = [
            UnsignedIdentity,
            UnsignedInvert,
            ExpandNormal,
            ExpandNegate,
            HalfBiasNormal,
            HalfBiasNegate,
            SignedIdentity,
            SignedNegate,
        ];
        let registers = [&WRITABLE, &[Spare0, Spare1, Zero, ConstantColor0, ConstantColor1, Fog][..], more].concat();
        loop {
            let own = if is_alpha { CombinerUsage::Blue } else { CombinerUsage::Rgb };
            let input = CombinerInput {
                register: pick(rng, &registers),
                mapping: pick(rng, &mappings[..if is_final { 2 } else { 8 }]),
                usage: pick(rng, &[own, own, CombinerUsage::Alpha]),
            };
            if self.read(input).is_finite() {
                return input;
            }
        }
    }
}

fn any_output(rng: &mut Rng, is_alpha: bool) -> CombinerOutput {
    let mut registers = [&WRITABLE[..], &[Discard; 2]].concat();
    rng.shuffle(&mut registers);
    let [ab_dot_product, cd_dot_product] = [(); 2].map(|()| !is_alpha && rng.u8(..4) == 0);
    let scale = pick(
        rng,
        &[CombinerScale::One, CombinerScale::One, CombinerScale::Two, CombinerScale::Four, CombinerScale::OneHalf],
    );
    let is_biased = matches!(scale, CombinerScale::One | CombinerScale::Two) && rng.u8(..3) == 0;
    CombinerOutput {
        ab: registers[0],
        cd: registers[1],
        sum: registers[2],
        scale,
        bias: if is_biased { CombinerBias::NegativeOneHalf } else { CombinerBias::None },
        ab_dot_product,
        cd_dot_product,
        mux_sum: rng.u8(..3) == 0,
    }
}

/// Sets a general combiner up at random, and does what it should.
fn any_stage(gl: &mut Scene, rng: &mut Rng, stage: u32, registers: &mut Registers) -> Result {
    let mut next = registers.0.clone();
    for portion in PORTIONS {
        let is_alpha = portion == CombinerPortion::Alpha;
        let inputs = [A, B, C, D].map(|variable| (variable, registers.any_input(rng, &[], is_alpha, false)));
        inputs.into_iter().try_for_each(|(variable, input)| gl.combiner_input_nv(stage, portion, variable, input))?;
        let (mut output, selector) = (any_output(rng, is_alpha), registers.0[&Spare0].w);
        output.mux_sum &= (selector - 0.5).abs() > 0.01;
        gl.combiner_output_nv(stage, portion, output)?;
        assert_eq!(gl.get_combiner_output_nv(stage, portion)?, output);
        assert_eq!(gl.get_combiner_input_nv(stage, portion, C)?, inputs[2].1);

        let [a, b, c, d] = inputs.map(|(_, input)| registers.read(input));
        let product =
            |x: Vec4, y: Vec4, is_dot| if is_dot { Vec4::splat(x.truncate().dot(y.truncate())) } else { x * y };
        let (ab, cd) = (product(a, b, output.ab_dot_product), product(c, d, output.cd_dot_product));
        let sum = if output.mux_sum { [a * b, c * d][usize::from(selector >= 0.5)] } else { a * b + c * d };
        let scale = [1.0, 2.0, 4.0, 0.5][output.scale as usize];
        let bias = if output.bias == CombinerBias::None { 0.0 } else { -0.5 };
        for (register, value) in [(output.ab, ab), (output.cd, cd), (output.sum, sum)] {
            let (value, old) =
                (((value + bias) * scale).clamp(Vec4::NEG_ONE, Vec4::ONE), next.entry(register).or_default());
            *old = if is_alpha { old.with_w(value.x) } else { value.with_w(old.w) };
        }
    }
    registers.0 = next;
    Ok(())
}

fn any_constants(rng: &mut Rng, mut set: impl FnMut(u32, [f32; 4]) -> Result) -> Result<[(CombinerRegister, Vec4); 2]> {
    let constants = [(ConstantColor0, any_color(rng)), (ConstantColor1, any_color(rng))];
    (0..).zip(constants).try_for_each(|(index, (_, color))| set(index, color.into())).map(|()| constants)
}

#[test]
fn random_combiners_give_what_their_equations_do() -> Result {
    let mut gl = Scene::new(PLAIN, 1, 1);
    gl.enable(Capability::RegisterCombiners)?;
    let mut telling = 0;
    for seed in 0..120 {
        let rng = &mut Rng::with_seed(seed);
        let [primary, secondary, first, signed, last] =
            [any_color(rng), any_color(rng), any_color(rng), any_signed(rng), any_color(rng)];
        // Half floats hold these exactly.
        let signed = (signed * 128.0).round() / 128.0;
        gl.attribute(Attribute::COLOR, primary.into());
        gl.attribute(Attribute::SECONDARY_COLOR, secondary.into());
        plain_texture(&mut gl, 0, InternalFormat::Rgba8, first)?;
        plain_texture(&mut gl, 1, InternalFormat::SignedRgba8, signed)?;
        plain_texture(&mut gl, 7, InternalFormat::Luminance8, last)?;
        let fog = any_fog(&mut gl, rng)?;
        let mut registers = Registers(HashMap::from([
            (Zero, Vec4::ZERO),
            (Fog, fog.with_w(f32::NAN)),
            (PrimaryColor, primary),
            (SecondaryColor, secondary.with_w(f32::NAN)),
            (Spare0, Vec4::NAN.with_w(first.w)),
            (Spare1, Vec4::NAN),
            (Texture0, first),
            (Texture1, signed),
            (Texture7, Vec4::splat(last.x).with_w(1.0)),
        ]));
        let global =
            any_constants(rng, |index, it| gl.combiner_parameter_nv(CombinerParameter::ConstantColor(index, it)))?;
        let (count, per_stage, clamps) = (pick(rng, &[1, 2, 2, 3, 4, 8]), rng.bool(), rng.bool());
        gl.combiner_parameter_nv(CombinerParameter::GeneralCombiners(count))?;
        gl.combiner_parameter_nv(CombinerParameter::ColorSumClamp(clamps))?;
        gl.set_enabled(Capability::PerStageConstants, per_stage)?;
        for stage in 0..count {
            let own = any_constants(rng, |index, color| gl.combiner_stage_parameter_nv(stage, index, color))?;
            registers.0.extend(if per_stage { own } else { global });
            any_stage(&mut gl, rng, stage, &mut registers)?;
        }

        registers.0.extend(global.into_iter().chain([(Fog, fog)]));
        let sum = registers.read(rgb(Spare0, UnsignedIdentity)) + registers.read(rgb(SecondaryColor, UnsignedIdentity));
        let sum = if clamps && sum.is_finite() { saturated(sum) } else { sum };
        registers.0.insert(Spare0PlusSecondaryColor, sum.with_w(f32::NAN));
        let mut variable = |variable, more: &[_], registers: &Registers| {
            let input = registers.any_input(rng, more, variable == G, true);
            gl.final_combiner_input_nv(variable, input).map(|()| registers.read(input))
        };
        let product = variable(E, &[], &registers)? * variable(F, &[], &registers)?;
        registers.0.insert(ETimesF, product.with_w(f32::NAN));
        let a = variable(A, &[ETimesF], &registers)?;
        let [b, c, d] = [B, C, D].map(|it| variable(it, &[ETimesF, Spare0PlusSecondaryColor].repeat(2), &registers));
        let expected = bytes((a * b? + (1.0 - a) * c? + d?).with_w(variable(G, &[], &registers)?.x));

        let got = shade(&mut gl);
        assert!(is_near(got, expected, 2), "seed {seed}: got {got:?}, expected {expected:?}");
        telling += expected.iter().filter(|&&channel| !matches!(channel, 0 | 255)).count();
    }
    assert!(telling > 200, "only {telling} channels were between 0 and 1");
    Ok(())
}

#[test]
fn lists_and_attribute_stacks_hold_combiners() -> Result {
    let mut gl = Scene::new(PLAIN, 1, 1);
    gl.set_color(RED);
    gl.new_list(1, ListMode::Compile)?;
    gl.final_combiner_input_nv(D, rgb(ConstantColor1, UnsignedIdentity))?;
    gl.combiner_parameter_nv(CombinerParameter::ConstantColor(1, [-1.0, 0.0, 2.0, 0.0]))?;
    gl.enable(Capability::RegisterCombiners)?;
    gl.end_list()?;
    assert_eq!(shade(&mut gl), RED);

    gl.push_attrib(AttribMask::TEXTURE)?;
    gl.call_list(1)?;
    assert_eq!(shade(&mut gl), [255, 0, 255, 255]);
    assert_eq!(gl.get(PeriodState::ConstantColor1)?.floats(), [0.0, 0.0, 1.0, 0.0]);
    gl.push_attrib(AttribMask::TEXTURE)?;
    gl.combiner_parameter_nv(CombinerParameter::ConstantColor(1, floats(GREEN)))?;
    assert_eq!(shade(&mut gl), [255, 255, 0, 255]);
    gl.pop_attrib()?;
    assert_eq!(shade(&mut gl), [255, 0, 255, 255]);
    gl.pop_attrib()?;
    assert!(!gl.is_enabled(Capability::RegisterCombiners)?);
    assert_eq!(shade(&mut gl), RED);
    gl.enable(Capability::RegisterCombiners)?;
    assert_eq!(shade(&mut gl), RED);
    Ok(())
}

#[test]
fn a_constant_can_change_between_the_quads_of_a_batch() -> Result {
    let mut gl = Scene::in_pixels(PLAIN, 4, 1);
    gl.enable(Capability::RegisterCombiners)?;
    gl.final_combiner_input_nv(B, rgb(ConstantColor0, UnsignedIdentity))?;
    let colors = [RED, GREEN, BLUE, WHITE];
    for (x, color) in (0..).zip(colors) {
        gl.combiner_parameter_nv(CombinerParameter::ConstantColor(0, floats(color)))?;
        gl.quad(Rect::new(x, 0, 1, 1), 0.0);
    }
    assert_eq!(gl.pixels(), colors);
    Ok(())
}

#[test]
fn combiners_color_pixel_rectangles_and_give_way_to_programs() -> Result {
    let mut gl = Scene::new(PLAIN, 1, 1);
    gl.enable(Capability::RegisterCombiners)?;
    gl.final_combiner_input_nv(B, rgb(PrimaryColor, UnsignedInvert))?;
    gl.window_pos(0.0, 0.0, 0.0)?;
    gl.draw_pixels(1, 1, PixelFormat::Rgba, PixelType::UnsignedByte, &RED)?;
    assert_eq!(gl.pixel(0, 0), [0, 255, 255, 255]);
    gl.fill(GREEN);
    assert_eq!(gl.pixel(0, 0), GREEN);

    gl.program_string_arb(ProgramTarget::Fragment, b"!!ARBfp1.0 MOV result.color, {0, 0, 1, 1}; END")?;
    gl.enable(Capability::FragmentProgram)?;
    assert_eq!(shade(&mut gl), BLUE);
    gl.disable(Capability::FragmentProgram)?;
    assert_eq!(shade(&mut gl), BLACK);
    Ok(())
}

#[test]
fn wiring_that_the_hardware_lacked_is_refused() -> Result {
    let mut gl = Scene::new(PLAIN, 1, 1);
    let [color, alpha] = PORTIONS;
    let plain = rgb(Spare0, UnsignedIdentity);
    let with = |register, usage| CombinerInput { register, usage, ..plain };
    for (stage, portion, variable, input, code) in [
        (8, color, A, plain, InvalidEnum),
        (0, color, E, plain, InvalidEnum),
        (0, color, A, with(ETimesF, CombinerUsage::Rgb), InvalidEnum),
        (0, alpha, A, plain, InvalidOperation),
        (0, color, A, with(Spare0, CombinerUsage::Blue), InvalidOperation),
        (0, color, A, with(Fog, CombinerUsage::Alpha), InvalidOperation),
    ] {
        assert_eq!(refusal(gl.combiner_input_nv(stage, portion, variable, input)), code, "{input:?}");
    }
    let initial = CombinerOutput::default();
    let biased = CombinerOutput { bias: CombinerBias::NegativeOneHalf, ..initial };
    for (portion, output, code) in [
        (color, CombinerOutput { ab: Fog, ..initial }, InvalidEnum),
        (color, CombinerOutput { ab: Spare0, ..initial }, InvalidOperation),
        (alpha, CombinerOutput { ab_dot_product: true, sum: Discard, ..initial }, InvalidValue),
        (color, CombinerOutput { scale: CombinerScale::Four, ..biased }, InvalidOperation),
    ] {
        assert_eq!(refusal(gl.combiner_output_nv(0, portion, output)), code, "{output:?}");
        assert_eq!(gl.get_combiner_output_nv(0, portion)?, initial);
    }
    for (variable, input, code) in [
        (B, rgb(Spare0, ExpandNormal), InvalidEnum),
        (A, rgb(Spare0PlusSecondaryColor, UnsignedIdentity), InvalidOperation),
        (E, rgb(ETimesF, UnsignedIdentity), InvalidOperation),
        (B, with(ETimesF, CombinerUsage::Alpha), InvalidOperation),
        (G, plain, InvalidOperation),
    ] {
        assert_eq!(refusal(gl.final_combiner_input_nv(variable, input)), code, "{input:?}");
    }
    assert_eq!(refusal(gl.combiner_parameter_nv(CombinerParameter::GeneralCombiners(9))), InvalidValue);
    Ok(())
}
