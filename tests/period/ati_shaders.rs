//! `GL_ATI_fragment_shader`

use fastrand::Rng;
use glam::{Vec3, Vec4};
use relicgl::AtiOp::*;
use relicgl::ErrorCode::InvalidOperation;
use relicgl::*;

use crate::common::*;
use crate::rig::*;

const PLAINLY: AtiResultModifiers = AtiResultModifiers::empty();

/// Defines a shader at random, and does what it should. What is undefined is NaN.
struct Machine<'a> {
    gl: &'a mut Scene,
    rng: Rng,
    registers: [Vec4; 6],
    constants: [Vec4; 2],
    colors: [Vec4; 2],
    coordinates: [Vec4; 2],
    textures: Vec<Smooth>,
}

impl Machine<'_> {
    fn route(&mut self, is_second: bool) -> Result {
        let before = std::mem::replace(&mut self.registers, [Vec4::NAN; 6]);
        for register in 0..6 {
            let (rng, number) = (&mut self.rng, register as u32);
            let (earlier, set, divides) = (rng.usize(..6), rng.usize(..2), rng.bool());
            let (coordinates, at, takes_q) =
                match is_second && before[earlier].truncate().is_finite() && rng.u8(..4) > 0 {
                    true => (AtiCoordinates::Register(earlier as u32), before[earlier].truncate(), false),
                    // A set of coordinates gives either r or q throughout.
                    false if set == 0 => (AtiCoordinates::Texture(0), self.coordinates[0].truncate(), false),
                    false => {
                        (AtiCoordinates::Texture(1), self.coordinates[1].truncate().with_z(self.coordinates[1].w), true)
                    }
                };
            let divides = divides && at.z > 0.5;
            let swizzle = [[AtiSwizzle::Str, AtiSwizzle::StrDr], [AtiSwizzle::Stq, AtiSwizzle::StqDq]]
                [usize::from(takes_q)][usize::from(divides)];
            let at = if divides { Vec3::new(at.x, at.y, 1.0) / at.z } else { at };
            self.registers[register] = if rng.bool() {
                self.gl.sample_map_ati(number, coordinates, swizzle)?;
                self.textures[register].at(at.into()).unwrap()
            } else {
                self.gl.pass_tex_coord_ati(number, coordinates, swizzle)?;
                at.extend(f32::NAN)
            };
        }
        Ok(())
    }

    /// One whose components are all defined, and of a size that keeps errors small.
    fn any_argument(&mut self, is_last: bool) -> (AtiArgument, Vec4) {
        use AtiReplication::{Alpha, Blue, Green, Red};
        let registers = (0..6).map(|it| (AtiSource::Register(it), self.registers[it as usize]));
        let constants = (0..2).map(|it| (AtiSource::Constant(7 * it), self.constants[it as usize]));
        let colors = [(AtiSource::PrimaryColor, self.colors[0]), (AtiSource::SecondaryInterpolator, self.colors[1])];
        let fixed = [(AtiSource::Zero, Vec4::ZERO), (AtiSource::One, Vec4::ONE)];
        let sources =
            Vec::from_iter(registers.chain(constants).chain(fixed).chain(colors.into_iter().filter(|_| is_last)));
        loop {
            let ((source, whole), component) = (pick(&mut self.rng, &sources), self.rng.usize(..10));
            let replication = [Red, Green, Blue, Alpha].get(component).copied().unwrap_or(AtiReplication::None);
            let mut value = if component < 4 { Vec4::splat(whole[component]) } else { whole };
            let mut modifiers = AtiSourceModifiers::empty();
            for (modifier, factor, term) in [
                (AtiSourceModifiers::COMPLEMENT, -1.0, 1.0),
                (AtiSourceModifiers::BIAS, 1.0, -0.5),
                (AtiSourceModifiers::TIMES_2, 2.0, 0.0),
                (AtiSourceModifiers::NEGATE, -1.0, 0.0),
            ] {
                if self.rng.u8(..5) == 0 {
                    (modifiers, value) = (modifiers | modifier, value * factor + term);
                }
            }
            if value.is_finite() && value.abs().max_element() <= 1.5 {
                return (AtiArgument { source, replication, modifiers }, value);
            }
        }
    }

    /// Table 3.21.
    fn any_operation(&mut self, ops: &[AtiOp], is_last: bool) -> (AtiOp, Vec<AtiArgument>, Vec4) {
        loop {
            let (op, arguments) = (pick(&mut self.rng, ops), [(); 3].map(|()| self.any_argument(is_last)));
            let [a, b, c] = arguments.map(|(_, value)| value);
            let is_clear_of = |edge: f32| (c - edge).abs().min_element() > 0.03;
            let (count, value) = match op {
                Mov => (1, a),
                Add => (2, a + b),
                Sub => (2, a - b),
                Mul => (2, a * b),
                Dot3 => (2, Vec4::splat(a.truncate().dot(b.truncate()))),
                Dot4 => (2, Vec4::splat(a.dot(b))),
                Mad => (3, a * b + c),
                Dot2Add => (3, Vec4::splat(a.x * b.x + a.y * b.y + c.z)),
                Lerp if saturated(a) == a => (3, a * b + (1.0 - a) * c),
                Cnd if is_clear_of(0.5) => (3, Vec4::select(c.cmpgt(Vec4::splat(0.5)), a, b)),
                Cnd0 if is_clear_of(0.0) => (3, Vec4::select(c.cmpge(Vec4::ZERO), a, b)),
                _ => continue,
            };
            return (op, arguments[..count].iter().map(|&(argument, _)| argument).collect(), value);
        }
    }

    fn any_modifiers(&mut self, value: Vec4) -> (AtiResultModifiers, Vec4) {
        use AtiResultModifiers as M;
        let scales = [(PLAINLY, 1.0), (PLAINLY, 1.0), (M::TIMES_2, 2.0), (M::TIMES_4, 4.0), (M::TIMES_8, 8.0)];
        let scales = [&scales[..], &[(M::HALF, 0.5), (M::QUARTER, 0.25), (M::EIGHTH, 0.125)]].concat();
        let (modifiers, factor) = pick(&mut self.rng, &scales);
        match (value * factor).abs().max_element() > 8.0 || self.rng.u8(..4) == 0 {
            true => (modifiers | M::SATURATE, saturated(value * factor)),
            false => (modifiers, value * factor),
        }
    }

    fn any_pair(&mut self, is_last: bool, is_result: bool) -> Result {
        let ops = [Mov, Add, Sub, Mul, Mad, Lerp, Cnd, Cnd0, Dot3, Dot4, Dot2Add];
        let color = self.any_operation(&ops, is_last);
        let shares = color.0 == Dot4 || ops[8..].contains(&color.0) && self.rng.bool();
        let alpha = if shares { color.clone() } else { self.any_operation(&ops[..8], is_last) };
        let [of_color, of_alpha] = [(); 2].map(|()| if is_result { 0 } else { self.rng.usize(..6) });
        let mask = pick(&mut self.rng, &[[true; 3], [true; 3], [true, false, true], [false, true, false]])
            .map(|it| it || is_result);

        let (modifiers, value) = self.any_modifiers(color.2);
        self.gl.color_fragment_op_ati(color.0, of_color as u32, mask, modifiers, &color.1)?;
        (0..3).filter(|&i| mask[i]).for_each(|i| self.registers[of_color][i] = value[i]);
        let (modifiers, value) = self.any_modifiers(alpha.2);
        self.registers[of_alpha].w = value.w;
        self.gl.alpha_fragment_op_ati(alpha.0, of_alpha as u32, modifiers, &alpha.1)
    }
}

#[test]
fn random_shaders_give_what_their_equations_do() -> Result {
    let (mut gl, rng) = (Scene::new(PLAIN, 1, 1), &mut Rng::with_seed(8500));
    let mut textures = Vec::new();
    for unit in 0..6 {
        let texels = (0..4).map(|_| 0.3 + 0.4 * any_color(rng)).collect();
        textures.push(Smooth { target: TextureTarget::Texture2D, texels });
        gl.active_texture(unit)?;
        gl.enable(Capability::Texture2D)?;
        textures[unit as usize].upload(&mut gl, 1 + unit, InternalFormat::Rgba16, PixelFormat::Rgba)?;
    }
    gl.enable(Capability::FragmentShaderAti)?;
    // A device without 16-bit textures rounds the texels, and the equations magnify that.
    let tolerance = if gl.get_tex_level_parameters(ImageTarget::Texture2D, 0)?.bits.red == 16 { 3 } else { 8 };
    let mut telling = 0;
    for seed in 0..120 {
        let mut rng = Rng::with_seed(seed);
        let [constants, colors, coordinates] = [(); 3].map(|()| [any_color(&mut rng), any_color(&mut rng)]);
        let (fog, passes) = (any_fog(&mut gl, &mut rng)?, rng.u8(1..=2));
        gl.attribute(Attribute::COLOR, colors[0].into());
        gl.attribute(Attribute::SECONDARY_COLOR, colors[1].into());
        (0..2).for_each(|set| gl.attribute(Attribute::tex_coord(set).unwrap(), coordinates[set as usize].into()));
        gl.set_fragment_shader_constant_ati(0, constants[0].into())?;
        gl.begin_fragment_shader_ati()?;
        gl.set_fragment_shader_constant_ati(7, constants[1].into())?;

        let (colors, textures) = ([colors[0], colors[1].with_w(f32::NAN)], textures.clone());
        let mut machine =
            Machine { gl: &mut gl, rng, registers: [Vec4::NAN; 6], constants, colors, coordinates, textures };
        for pass in 1..=passes {
            machine.route(pass == 2)?;
            let pairs = machine.rng.u8(1..=8);
            (1..=pairs).try_for_each(|pair| machine.any_pair(pass == passes, (pass, pair) == (passes, pairs)))?;
        }
        let expected = bytes(fogged(machine.registers[0], fog));
        gl.end_fragment_shader_ati()?;
        gl.set_fragment_shader_constant_ati(7, [0.0; 4])?;
        let got = shade(&mut gl);
        assert!(is_near(got, expected, tolerance), "seed {seed}: got {got:?}, expected {expected:?}");
        telling += expected.iter().filter(|&&channel| !matches!(channel, 0 | 255)).count();
    }
    assert!(telling > 200, "only {telling} channels were between 0 and 1");
    Ok(())
}

fn define(gl: &mut Scene, name: u32, source: AtiSource) -> Result {
    gl.bind_fragment_shader_ati(name)?;
    gl.begin_fragment_shader_ati()?;
    gl.color_fragment_op_ati(Mov, 0, [true; 3], PLAINLY, &[source.into()])?;
    gl.alpha_fragment_op_ati(Mov, 0, PLAINLY, &[AtiSource::One.into()])?;
    gl.end_fragment_shader_ati()
}

#[test]
fn shaders_are_bound_listed_and_deleted_by_name() -> Result {
    let mut gl = Scene::new(PLAIN, 1, 1);
    let first = gl.gen_fragment_shaders_ati(2)?;
    define(&mut gl, 0, AtiSource::Zero)?;
    define(&mut gl, first, AtiSource::Constant(3))?;
    define(&mut gl, first + 1, AtiSource::One)?;
    gl.set_color(RED);
    gl.new_list(1, ListMode::Compile)?;
    gl.bind_fragment_shader_ati(first)?;
    gl.set_fragment_shader_constant_ati(3, floats(BLUE))?;
    gl.end_list()?;
    gl.push_attrib(AttribMask::ENABLE)?;
    gl.enable(Capability::FragmentShaderAti)?;
    assert_eq!(shade(&mut gl), WHITE);
    gl.call_list(1)?;
    assert_eq!(shade(&mut gl), BLUE);
    gl.delete_fragment_shader_ati(first)?;
    assert_eq!(shade(&mut gl), BLACK);
    gl.pop_attrib()?;
    assert_eq!(shade(&mut gl), RED);
    Ok(())
}

#[test]
fn what_the_hardware_lacked_is_refused() -> Result {
    let mut gl = Scene::new(PLAIN, 1, 1);
    let (one, set) = ([AtiSource::One.into(); 2], AtiCoordinates::Texture(0));
    assert_eq!(refusal(gl.end_fragment_shader_ati()), InvalidOperation);
    gl.begin_fragment_shader_ati()?;
    assert_eq!(refusal(gl.end_fragment_shader_ati()), InvalidOperation);
    gl.begin_fragment_shader_ati()?;
    assert_eq!(refusal(gl.bind_fragment_shader_ati(1)), InvalidOperation);
    assert_eq!(refusal(gl.sample_map_ati(0, AtiCoordinates::Register(1), AtiSwizzle::Str)), InvalidOperation);
    gl.sample_map_ati(0, set, AtiSwizzle::Str)?;
    assert_eq!(refusal(gl.sample_map_ati(0, set, AtiSwizzle::Str)), InvalidOperation);
    assert_eq!(refusal(gl.sample_map_ati(1, set, AtiSwizzle::Stq)), InvalidOperation);
    assert_eq!(refusal(gl.alpha_fragment_op_ati(Dot3, 0, PLAINLY, &one)), InvalidOperation);
    let constants = [0, 1, 2].map(|it| AtiSource::Constant(it).into());
    assert_eq!(refusal(gl.color_fragment_op_ati(Mad, 0, [true; 3], PLAINLY, &constants)), InvalidOperation);
    (0..8).try_for_each(|_| gl.color_fragment_op_ati(Mov, 0, [true; 3], PLAINLY, &[AtiSource::PrimaryColor.into()]))?;
    assert_eq!(refusal(gl.color_fragment_op_ati(Add, 0, [true; 3], PLAINLY, &one)), InvalidOperation);
    gl.sample_map_ati(0, set, AtiSwizzle::Str)?;
    gl.color_fragment_op_ati(Add, 0, [true; 3], PLAINLY, &one)?;
    assert_eq!(refusal(gl.sample_map_ati(1, set, AtiSwizzle::Str)), InvalidOperation);
    assert_eq!(refusal(gl.end_fragment_shader_ati()), InvalidOperation);
    gl.bind_fragment_shader_ati(1)
}
