//! `GL_NV_texture_env_combine4`, `GL_ATI_texture_env_combine3` and `GL_ATI_envmap_bumpmap`.

use fastrand::Rng;
use glam::Vec4;
use relicgl::CombineFunction::*;
use relicgl::CombineOperand::*;
use relicgl::TexEnvParameter as P;
use relicgl::*;

use crate::common::*;
use crate::rig::*;

/// Sets one half of the active unit's environment at random, and returns what it gives.
fn any_half(
    gl: &mut Scene,
    rng: &mut Rng,
    has_four: bool,
    is_alpha: bool,
    sources: &[(CombineSource, Vec4)],
) -> Result<Vec4> {
    let mut arguments = [Vec4::ZERO; 4];
    for index in 0..4 {
        let operands = [SrcAlpha, OneMinusSrcAlpha, SrcColor, OneMinusSrcColor];
        let ((source, value), operand) = (pick(rng, sources), rng.usize(..if is_alpha { 2 } else { 4 }));
        arguments[index as usize] = [Vec4::splat(value.w), Vec4::splat(1.0 - value.w), value, 1.0 - value][operand];
        gl.tex_env(if is_alpha { P::SourceAlpha(index, source) } else { P::SourceRgb(index, source) })?;
        gl.tex_env(if is_alpha {
            P::OperandAlpha(index, operands[operand])
        } else {
            P::OperandRgb(index, operands[operand])
        })?;
    }
    let [a, b, c, d] = arguments;
    let (function, value) = match has_four {
        true => pick(rng, &[(Add, a * b + c * d), (AddSigned, a * b + c * d - 0.5)]),
        false => {
            let new = [(ModulateAdd, a * c + b), (ModulateSignedAdd, a * c + b - 0.5), (ModulateSubtract, a * c - b)];
            let old =
                [(Modulate, a * b), (AddSigned, a + b - 0.5), (Subtract, a - b), (Interpolate, a * c + b * (1.0 - c))];
            pick(rng, &[&new[..], &new, &old].concat())
        }
    };
    let scale = pick(rng, &[1.0, 1.0, 1.0, 2.0, 4.0]);
    gl.tex_env(if is_alpha { P::CombineAlpha(function) } else { P::CombineRgb(function) })?;
    gl.tex_env(if is_alpha { P::AlphaScale(scale) } else { P::RgbScale(scale) })?;
    Ok(saturated(value * scale))
}

#[test]
fn random_environments_give_what_their_equations_do() -> Result {
    let mut gl = Scene::new(PLAIN, 1, 1);
    gl.enable(Capability::ColorSum)?;
    for seed in 0..80 {
        let rng = &mut Rng::with_seed(seed);
        let (texels, primary, secondary) = ([(); 3].map(|()| any_color(rng)), any_color(rng), 0.2 * any_color(rng));
        gl.attribute(Attribute::COLOR, primary.into());
        gl.attribute(Attribute::SECONDARY_COLOR, secondary.into());
        let mut previous = primary;
        for (unit, texel) in (0..).zip(texels) {
            use CombineSource::*;
            let (constant, kind) = (any_color(rng), rng.u8(..5));
            plain_texture(&mut gl, unit, InternalFormat::Rgba8, texel)?;
            gl.tex_env(P::Color(constant.into()))?;
            gl.tex_env(P::Mode(
                [TexEnvMode::Blend, TexEnvMode::Combine, TexEnvMode::Combine4][usize::from(kind).div_ceil(2)],
            ))?;
            let mut sources = vec![(Zero, Vec4::ZERO), (One, Vec4::ONE), (Texture, texel), (Texture2, texels[2])];
            sources.extend([(Constant, constant), (PrimaryColor, primary), (Previous, previous), (Previous, previous)]);
            // A unit that is off.
            sources.extend((kind > 2).then_some((Texture5, Vec4::ONE)));
            previous = match kind {
                0 => (previous * (1.0 - texel) + constant * texel).with_w(previous.w * texel.w),
                _ => any_half(&mut gl, rng, kind > 2, false, &sources)?
                    .with_w(any_half(&mut gl, rng, kind > 2, true, &sources)?.w),
            };
        }
        let expected = bytes(fogged(previous + secondary.with_w(0.0), any_fog(&mut gl, rng)?));
        let got = shade(&mut gl);
        assert!(is_near(got, expected, 2), "seed {seed}: got {got:?}, expected {expected:?}");
    }
    Ok(())
}

#[test]
fn the_fourth_argument_starts_as_one() -> Result {
    let gl = Scene::new(PLAIN, 1, 1);
    let queries = [TexEnvQuery::Source3Rgb, TexEnvQuery::Operand3Rgb, TexEnvQuery::Operand3Alpha];
    let values = queries.map(|query| gl.get_tex_env(query).unwrap().integers()[0] as u32);
    assert_eq!(values, [raw::GL_ZERO, raw::GL_ONE_MINUS_SRC_COLOR, raw::GL_ONE_MINUS_SRC_ALPHA]);
    Ok(())
}

#[test]
fn a_bump_map_moves_the_lookup_of_its_target() -> Result {
    let mut gl = Scene::new(PLAIN, 1, 1);
    for seed in 0..24 {
        let rng = &mut Rng::with_seed(seed);
        let (bump, target) = pick(rng, &[(0, 1), (1, 0), (2, 7)]);
        let (matrix, primary) = (0.5 * any_signed(rng), any_color(rng));
        let [offsets, picture] = [any_signed, any_color]
            .map(|any| Smooth { target: TextureTarget::Texture2D, texels: (0..4).map(|_| any(rng)).collect() });
        let [from, at] = [(); 2].map(|()| any_color(rng).with_w(1.0));
        gl.push_attrib(AttribMask::TEXTURE)?;
        gl.attribute(Attribute::COLOR, primary.into());
        gl.attribute(Attribute::tex_coord(bump)?, from.into());
        gl.attribute(Attribute::tex_coord(target)?, at.into());
        gl.active_texture(target)?;
        gl.enable(Capability::Texture2D)?;
        picture.upload(&mut gl, 1, InternalFormat::Rgba16, PixelFormat::Rgba)?;
        gl.active_texture(bump)?;
        gl.enable(Capability::Texture2D)?;
        offsets.upload(&mut gl, 2, InternalFormat::Du8Dv8, PixelFormat::Dudv)?;
        [P::Mode(TexEnvMode::Combine), P::CombineRgb(BumpEnvmap), P::BumpTarget(target)]
            .into_iter()
            .try_for_each(|it| gl.tex_env(it))?;
        gl.tex_bump_matrix_ati(matrix.into())?;
        assert_eq!(gl.get_tex_bump_parameter_ati(BumpQuery::RotationMatrix)?.floats(), matrix.to_array());

        let [du, dv, ..] = offsets.at(from.truncate().into()).unwrap().to_array();
        let moved = [at.x + du * matrix.x + dv * matrix.y, at.y + du * matrix.z + dv * matrix.w, 0.0];
        let (got, expected) = (shade(&mut gl), bytes(primary * picture.at(moved).unwrap()));
        assert!(is_near(got, expected, 3), "seed {seed}: got {got:?}, expected {expected:?}");
        gl.pop_attrib()?;
    }
    assert_eq!(refusal(gl.tex_env(P::CombineAlpha(BumpEnvmap))), ErrorCode::InvalidEnum);
    Ok(())
}
