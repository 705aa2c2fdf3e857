//! The operations of `GL_NV_texture_shader` and `GL_NV_texture_shader2`.

use std::collections::HashSet;

use fastrand::Rng;
use glam::{Vec3, Vec4};
use relicgl::InternalFormat::{
    Dsdt8, Dsdt8Mag8, Dsdt8Mag8Intensity8, Hilo16, Rgba16, SignedHilo16, SignedRgb8UnsignedAlpha8, SignedRgba8,
};
use relicgl::ShaderOperation::*;
use relicgl::TextureShaderParameter as P;
use relicgl::*;

use crate::combiners::rgb;
use crate::common::*;
use crate::rig::*;

const OFFSETS: &[InternalFormat] = &[Dsdt8, Dsdt8Mag8, Dsdt8Mag8Intensity8];
const VECTORS: &[InternalFormat] = &[Rgba16, SignedRgba8, Hilo16, SignedHilo16];

/// Stages that go together after a first lookup, and the formats that they can take from it.
const CHAINS: &[(&[ShaderOperation], &[InternalFormat])] = &[
    (&[OffsetTexture2D], OFFSETS),
    (&[OffsetTexture2DScale], OFFSETS),
    (&[OffsetTextureRectangle], OFFSETS),
    (&[OffsetTextureRectangleScale], OFFSETS),
    (&[DependentArTexture2D, DependentGbTexture2D], &[Rgba16]),
    (&[CullFragment, PassThrough], VECTORS),
    (&[DotProduct, DotProductTexture2D], VECTORS),
    (&[DotProduct, DotProductTextureRectangle], VECTORS),
    (&[DotProduct, DotProductDepthReplace], VECTORS),
    (&[DotProduct, DotProduct, DotProductTexture3D], VECTORS),
    (&[DotProduct, DotProduct, DotProductTextureCubeMap], VECTORS),
    (&[DotProduct, DotProduct, DotProductReflectCubeMap], VECTORS),
    (&[DotProduct, DotProductDiffuseCubeMap, DotProductReflectCubeMap], VECTORS),
    (&[DotProduct, DotProductDiffuseCubeMap, DotProductConstEyeReflectCubeMap], VECTORS),
];

#[derive(Debug)]
struct Stage {
    operation: ShaderOperation,
    format: InternalFormat,
    texture: Option<Smooth>,
    coordinates: Vec4,
    expands: bool,
    /// The offset matrix, and the constant eye.
    numbers: Vec4,
    scale_and_bias: [f32; 2],
    wants_less: [bool; 4],
}

impl Stage {
    fn new(
        gl: &mut Scene,
        rng: &mut Rng,
        unit: u32,
        operation: ShaderOperation,
        format: InternalFormat,
    ) -> Result<Self> {
        let name = operation.to_string();
        let targets =
            [("1D", TextureTarget::Texture1D), ("2D", TextureTarget::Texture2D), ("3D", TextureTarget::Texture3D)];
        let targets = targets.into_iter().chain([("RECT", TextureTarget::Rectangle), ("CUBE", TextureTarget::CubeMap)]);
        let (signed, pixel_format) = match format {
            Hilo16 => (0, PixelFormat::Hilo),
            SignedHilo16 => (2, PixelFormat::Hilo),
            Dsdt8 => (2, PixelFormat::Dsdt),
            Dsdt8Mag8 => (2, PixelFormat::DsdtMag),
            Dsdt8Mag8Intensity8 => (2, PixelFormat::DsdtMagVib),
            SignedRgba8 => (4, PixelFormat::Rgba),
            SignedRgb8UnsignedAlpha8 => (3, PixelFormat::Rgba),
            _ => (0, PixelFormat::Rgba),
        };
        let mut texel =
            |_| Vec4::from_array(std::array::from_fn(|i| if i < signed { 1.3 * rng.f32() - 0.65 } else { rng.f32() }));
        let texture = targets
            .into_iter()
            .find(|(part, _)| name.contains(part))
            .map(|(_, target)| Smooth { target, texels: (0..24).map(&mut texel).collect() });
        let coordinates = match operation {
            _ if name.contains("DOT") || matches!(operation, TextureCubeMap | CullFragment) => {
                0.6 * any_signed(rng) + 0.2
            }
            _ => any_color(rng).with_w(0.8 + rng.f32()),
        };
        let stage = Self {
            operation,
            format,
            texture,
            coordinates,
            expands: rng.bool(),
            numbers: 0.6 * any_signed(rng),
            scale_and_bias: [2.0 * rng.f32(), rng.f32() - 0.3],
            wants_less: coordinates.to_array().map(|it| (it < 0.0) != (rng.u8(..6) == 0)),
        };
        gl.active_texture(unit)?;
        stage.texture.iter().try_for_each(|texture| texture.upload(gl, 1 + unit, format, pixel_format))?;
        gl.attribute(Attribute::tex_coord(unit)?, coordinates.into());
        [
            P::Operation(operation),
            P::DotProductMapping(if stage.expands {
                CombinerMapping::ExpandNormal
            } else {
                CombinerMapping::UnsignedIdentity
            }),
            P::OffsetMatrix(stage.numbers.into()),
            P::ConstEye(stage.numbers.truncate().into()),
            P::OffsetScale(stage.scale_and_bias[0]),
            P::OffsetBias(stage.scale_and_bias[1]),
            P::CullModes(stage.wants_less.map(|less| if less { CullMode::Less } else { CullMode::GreaterOrEqual })),
        ]
        .into_iter()
        .try_for_each(|parameter| gl.texture_shader_nv(parameter))
        .map(|()| stage)
    }

    fn dot(&self, format: InternalFormat, texel: Vec4) -> f32 {
        self.coordinates.truncate().dot(match format {
            Hilo16 => texel.truncate().with_z(1.0),
            SignedHilo16 => texel.truncate().with_z((1.0 - texel.x * texel.x - texel.y * texel.y).max(0.0).sqrt()),
            Rgba16 if self.expands => 2.0 * texel.truncate() - 1.0,
            _ => texel.truncate(),
        })
    }

    /// Whether it can take its input from a texture of this format.
    fn accepts(&self, input: InternalFormat) -> bool {
        match self.operation {
            OffsetTexture2D | OffsetTextureRectangle => OFFSETS.contains(&input),
            OffsetTexture2DScale | OffsetTextureRectangleScale => {
                OFFSETS[1..].contains(&input) && self.format == Rgba16
            }
            DependentArTexture2D | DependentGbTexture2D => input == Rgba16,
            CullFragment | PassThrough => true,
            _ => VECTORS.contains(&input),
        }
    }
}

enum Outcome {
    /// The RGBA result of a unit.
    Color(Vec4),
    Depth(f32),
    Discarded,
}

/// What a stage gives if all take their input from the first. `None` if rounding could decide it.
fn outcome(stages: &[Stage], index: usize) -> Option<Outcome> {
    let (stage, first) = (&stages[index], &stages[0]);
    let input = match &first.texture {
        Some(cube) if first.operation == TextureCubeMap => cube.at(first.coordinates.truncate().into())?,
        Some(texture) => texture.at((first.coordinates.truncate() / first.coordinates.w).into())?,
        Option::None => saturated(first.coordinates),
    };
    let is_culled =
        |it: &Stage| it.operation == CullFragment && it.coordinates.to_array().map(|it| it < 0.0) != it.wants_less;
    if stages.iter().any(is_culled) {
        return Some(Outcome::Discarded);
    } else if index > 0 && !stage.accepts(first.format) {
        return Some(Outcome::Color(Vec4::ZERO));
    }
    let dots = Vec3::from_array([1, 2, 3].map(|at| stages.get(at).map_or(0.0, |it| it.dot(first.format, input))));
    let reflected = |eye: Vec3| (dots.length() > 0.3).then(|| 2.0 * dots.dot(eye) / dots.dot(dots) * dots - eye);
    let ([s, t, ..], [a1, a2, a3, a4]) = (stage.coordinates.to_array(), stage.numbers.to_array());
    let at = match stage.operation {
        _ if index == 0 => Vec3::ZERO,
        PassThrough => return Some(Outcome::Color(saturated(stage.coordinates))),
        DotProduct | CullFragment => return Some(Outcome::Color(Vec4::ZERO)),
        DotProductDepthReplace => {
            let depth =
                Some(dots.x / dots.y).filter(|it| dots.y.abs() > 0.1 && ((it - 0.5).abs() - 0.5).abs() > 0.03)?;
            return Some(if (0.0..1.0).contains(&depth) { Outcome::Depth(depth) } else { Outcome::Discarded });
        }
        DependentArTexture2D => Vec3::new(input.w, input.x, 0.0),
        DependentGbTexture2D => Vec3::new(input.y, input.z, 0.0),
        DotProductReflectCubeMap => reflected([1, 2, 3].map(|at| stages[at].coordinates.w).into())?,
        DotProductConstEyeReflectCubeMap => reflected(stage.numbers.truncate())?,
        _ if stage.operation.to_string().contains("DOT") => dots,
        _ => Vec3::new(s + a1 * input.x + a3 * input.y, t + a2 * input.x + a4 * input.y, 0.0),
    };
    let texel = if index == 0 { input } else { stage.texture.as_ref()?.at(at.into())? };
    let [scale, bias] = stage.scale_and_bias;
    Some(Outcome::Color(match (stage.operation, stage.format) {
        (OffsetTexture2DScale | OffsetTextureRectangleScale, _) => {
            (texel * (bias + scale * input.z).clamp(0.0, 1.0)).with_w(texel.w)
        }
        (_, Dsdt8Mag8Intensity8) => Vec4::W * texel.w,
        (_, Hilo16 | SignedHilo16 | Dsdt8 | Dsdt8Mag8) => Vec4::ZERO,
        _ => texel,
    }))
}

/// Has the combiners map the result of a unit from -1..1 to 0..1.
fn show(gl: &mut Scene, unit: usize) -> Result {
    use CombinerVariable::{A, B, C, D};
    let half = rgb(CombinerRegister::Zero, CombinerMapping::HalfBiasNegate);
    let one = rgb(CombinerRegister::Zero, CombinerMapping::UnsignedInvert);
    let texel = rgb((raw::GL_TEXTURE0 + unit as u32).try_into()?, CombinerMapping::SignedIdentity);
    for (variable, input) in [(A, texel), (B, half), (C, half), (D, one)] {
        gl.combiner_input_nv(0, CombinerPortion::Rgb, variable, input)?;
        gl.combiner_input_nv(
            0,
            CombinerPortion::Alpha,
            variable,
            CombinerInput { usage: CombinerUsage::Alpha, ..input },
        )?;
    }
    gl.enable(Capability::RegisterCombiners)
}

#[test]
fn random_chains_give_what_their_equations_do() -> Result {
    let mut gl = Scene::new(PLAIN, 1, 1);
    gl.enable(Capability::TextureShader)?;
    gl.enable(Capability::DepthTest)?;
    let mut seen = HashSet::new();
    for seed in 0..14 * CHAINS.len() {
        let (rng, (chain, suited)) = (&mut Rng::with_seed(seed as u64), CHAINS[seed % CHAINS.len()]);
        let any = [OFFSETS, VECTORS, &[SignedRgb8UnsignedAlpha8]].concat();
        let first = pick(rng, &[Texture1D, Texture2D, Texture3D, TextureRectangle, TextureCubeMap, PassThrough]);
        let formats = if rng.u8(..5) == 0 { &any } else { suited };
        let format = if first == PassThrough { Rgba16 } else { pick(rng, formats) };
        let mut stages = vec![Stage::new(&mut gl, rng, 0, first, format)?];
        for unit in 1..4 {
            let format = if rng.u8(..4) == 0 { pick(rng, &any) } else { Rgba16 };
            stages.push(Stage::new(&mut gl, rng, unit, chain.get(unit as usize - 1).copied().unwrap_or(None), format)?);
        }
        stages.truncate(1 + chain.len());
        let can_choose = rng.u8(..3) == 0 && !chain.contains(&DotProductDepthReplace);
        let index = if can_choose { rng.usize(..stages.len()) } else { chain.len() };
        let Some(expected) = outcome(&stages, index) else { continue };

        show(&mut gl, index)?;
        gl.clear(BufferMask::COLOR | BufferMask::DEPTH)?;
        let got = shade(&mut gl);
        match expected {
            Outcome::Discarded => assert_eq!((got, gl.depth_at(0, 0)), ([0; 4], 1.0), "seed {seed}"),
            Outcome::Depth(depth) => assert!((gl.depth_at(0, 0) - depth).abs() < 0.02, "seed {seed}"),
            Outcome::Color(color) => {
                let expected = bytes(0.5 * color + 0.5);
                assert!(
                    is_near(got, expected, 3),
                    "seed {seed}: {got:?}, not {expected:?}, of {:?}",
                    stages[index].operation
                );
            }
        }
        gl.active_texture(index as u32)?;
        let is_consistent = index == 0 || stages[index].accepts(format);
        assert_eq!(
            gl.get_texture_shader_nv(TextureShaderQuery::Consistent)?.booleans(),
            [is_consistent],
            "seed {seed}"
        );
        if is_consistent && !matches!(expected, Outcome::Discarded) {
            seen.insert(stages[index].operation);
        }
    }
    let unseen = Vec::from_iter(CHAINS.iter().flat_map(|(chain, _)| chain.last()).filter(|it| !seen.contains(it)));
    assert!(unseen.is_empty() && seen.contains(&DotProductDiffuseCubeMap), "{unseen:?} were never checked");
    Ok(())
}

#[test]
fn a_stage_needs_its_neighbours_and_its_texture() -> Result {
    let (mut gl, rng) = (Scene::new(PLAIN, 1, 1), &mut Rng::with_seed(1));
    gl.enable(Capability::TextureShader)?;
    let mut consistent = |gl: &mut Scene, operations: [ShaderOperation; 4]| {
        (0..4).try_for_each(|unit| Stage::new(gl, rng, unit, operations[unit as usize], Rgba16).map(drop)).unwrap();
        [0, 1, 2, 3].map(|unit| {
            gl.active_texture(unit).unwrap();
            u8::from(gl.get_texture_shader_nv(TextureShaderQuery::Consistent).unwrap().booleans()[0])
        })
    };
    assert_eq!(consistent(&mut gl, [Texture2D, Texture2D, DotProductTexture2D, None]), [1, 1, 0, 1]);
    assert_eq!(consistent(&mut gl, [None, DotProduct, DotProductTexture2D, DependentArTexture2D]), [1, 0, 0, 0]);
    assert_eq!(
        consistent(&mut gl, [Texture2D, DotProduct, DotProductDiffuseCubeMap, DotProductTextureCubeMap]),
        [1, 1, 0, 0]
    );
    assert_eq!(consistent(&mut gl, [Texture2D, Texture2D, Texture2D, DependentArTexture2D]), [1; 4]);
    gl.texture_shader_nv(P::PreviousTextureInput(2))?;
    gl.delete_textures(&[3])?;
    assert_eq!(gl.get_texture_shader_nv(TextureShaderQuery::Consistent)?.booleans(), [false]);

    assert_eq!(refusal(gl.texture_shader_nv(P::PreviousTextureInput(3))), ErrorCode::InvalidOperation);
    assert_eq!(
        refusal(gl.texture_shader_nv(P::DotProductMapping(CombinerMapping::SignedNegate))),
        ErrorCode::InvalidEnum
    );
    gl.active_texture(1)?;
    assert_eq!(refusal(gl.texture_shader_nv(P::Operation(DotProductTexture2D))), ErrorCode::InvalidOperation);
    Ok(())
}

#[test]
fn the_environment_follows_shaders_whatever_is_enabled() -> Result {
    let mut gl = Scene::new(PLAIN, 1, 1);
    plain_texture(&mut gl, 0, InternalFormat::Rgba8, floats(BLACK).into())?;
    gl.new_list(1, ListMode::Compile)?;
    gl.enable(Capability::TextureShader)?;
    gl.active_texture(1)?;
    gl.texture_shader_nv(P::Operation(PassThrough))?;
    gl.end_list()?;
    gl.attribute(Attribute::tex_coord(1)?, [2.0, 0.4, -1.0, 1.0]);
    gl.push_attrib(AttribMask::TEXTURE)?;
    gl.call_list(1)?;
    assert_eq!(shade(&mut gl), [255, 102, 0, 255]);
    gl.tex_env(TexEnvParameter::Mode(TexEnvMode::None))?;
    assert_eq!(shade(&mut gl), WHITE);
    gl.pop_attrib()?;
    assert_eq!(shade(&mut gl), BLACK);
    Ok(())
}
