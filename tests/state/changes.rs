//! State changes in groups: each redoes its own part of a draw's state, and misses nothing.

use fastrand::Rng;
use relicgl::*;

use crate::common::*;

const TEXTURE: TextureTarget = TextureTarget::Texture2D;

fn define_texture(scene: &mut Scene, name: u32, format: InternalFormat, texels: &[[u8; 4]; 4]) {
    scene.bind_texture(TEXTURE, name).unwrap();
    scene.tex_parameter(TEXTURE, TextureParameter::MinFilter(TextureFilter::Nearest)).unwrap();
    let (definition, texels) = (ImageDefinition::new(format, 2, 2), texels.as_flattened());
    scene.tex_image(ImageTarget::Texture2D, definition, PixelFormat::Rgba, PixelType::UnsignedByte, texels).unwrap();
}

fn keys_derived(scene: &mut Scene, change: impl FnOnce(&mut Scene)) -> u64 {
    let before = scene.statistics().pipeline_keys;
    change(scene);
    scene.quad(Rect::new(0, 0, 8, 8), 0.0);
    scene.statistics().pipeline_keys - before
}

#[test]
fn a_texture_bind_or_a_new_value_derives_no_pipeline_key() {
    let mut scene = Scene::in_pixels(PLAIN, 8, 8);
    define_texture(&mut scene, 1, InternalFormat::Rgba8, &[RED; 4]);
    define_texture(&mut scene, 2, InternalFormat::Rgba8, &[GREEN; 4]);
    scene.quad(Rect::new(0, 0, 8, 8), 0.0);
    assert_eq!(keys_derived(&mut scene, |scene| scene.enable(Capability::Texture2D).unwrap()), 1);
    assert_eq!(keys_derived(&mut scene, |scene| scene.bind_texture(TEXTURE, 1).unwrap()), 0);
    assert_eq!(scene.pixel(4, 4), RED);

    assert_eq!(keys_derived(&mut scene, |scene| scene.enable(Capability::Light0).unwrap()), 1);
    let values = |scene: &mut Scene| {
        scene.push_attrib(AttribMask::all()).unwrap();
        scene.light(0, LightParameter::Diffuse([0.5; 4])).unwrap();
        scene.pop_attrib().unwrap();
        scene.viewport(Rect::new(0, 0, 4, 8)).unwrap();
        scene.bind_texture(TEXTURE, 2).unwrap();
    };
    assert_eq!(keys_derived(&mut scene, values), 0);
    assert_eq!([scene.pixel(2, 4), scene.pixel(6, 4)], [GREEN, RED]);
}

fn change(scene: &mut Scene, rng: &mut Rng, depth: &mut u32) {
    use Capability::*;
    let (color, number) = ([rng.f32(), rng.f32(), rng.f32(), 1.0], rng.f32());
    let area = Rect::new(rng.i32(0..12), rng.i32(0..12), rng.i32(0..32), rng.i32(16..32));
    match rng.u8(..24) {
        0 => scene.bind_texture(TEXTURE, rng.u32(0..4)),
        1 => scene.active_texture(rng.u32(0..2)),
        2 => scene
            .tex_parameter(TEXTURE, TextureParameter::WrapS(rng.choice([WrapMode::Repeat, WrapMode::Clamp]).unwrap())),
        3 => scene.tex_env(TexEnvParameter::Color(color)),
        4 => scene.tex_env(TexEnvParameter::Mode(rng.choice([TexEnvMode::Blend, TexEnvMode::Modulate]).unwrap())),
        5 => scene.light(0, LightParameter::Diffuse(color)),
        6 => scene.light(0, LightParameter::Position([number, 0.5, 1.0, rng.u8(..2).into()])),
        7 => scene.light_model(LightModelParameter::Ambient(color)),
        8 => scene.fog(FogParameter::Color(color)),
        9 => scene.viewport(area),
        10 => scene.scissor(area),
        11 => scene.alpha_func(CompareFunction::Greater, number),
        12 => scene.line_width(1.0 + 4.0 * number),
        13 => scene.clip_plane(0, [1.0, 0.0, 0.0, (-16.0 * number).into()]),
        14 => scene.material(Face::Front, MaterialParameter::Diffuse(color)),
        15 => {
            scene.matrix_mode(MatrixMode::Texture).unwrap();
            if rng.bool() { scene.load_identity() } else { scene.translate(number, 0.0, 0.0) }
        }
        16 | 17 if *depth < 8 => {
            *depth += 1;
            scene.push_attrib(AttribMask::from_bits_truncate(rng.u32(..) | rng.u32(..)))
        }
        18 | 19 if *depth > 0 => {
            *depth -= 1;
            scene.pop_attrib()
        }
        _ => {
            let switches = [Texture2D, Texture2D, Lighting, Light0, Fog, ScissorTest, AlphaTest, ClipPlane0];
            scene.set_enabled(rng.choice(switches).unwrap(), rng.bool())
        }
    }
    .unwrap();
}

/// The picture after each draw. Making a context current again forgets all that was worked out.
fn pictures(seed: u64, forgets: bool) -> Vec<Vec<[u8; 4]>> {
    let (mut scene, mut rng, mut depth) = (Scene::in_pixels(PLAIN, 32, 32), Rng::with_seed(seed), 0);
    for (name, format) in (1..).zip([InternalFormat::Rgba8, InternalFormat::Rgba8, InternalFormat::Luminance8]) {
        define_texture(&mut scene, name, format, &[(); 4].map(|()| [(); 4].map(|()| rng.u8(..))));
    }
    let mut draw = |_| {
        change(&mut scene, &mut rng, &mut depth);
        if forgets {
            let Scene { gl, drawable } = &mut scene;
            gl.make_current(None, None).unwrap();
            gl.make_current(Some(drawable), Some(drawable)).unwrap();
        }
        scene.begin(if rng.u8(..4) == 0 { Primitive::LineLoop } else { Primitive::Quads }).unwrap();
        scene.corners(Rect::new(2, 2, 28, 28), -0.5);
        scene.end().unwrap();
        scene.pixels()
    };
    (0..250).map(&mut draw).collect()
}

#[test]
fn redoing_only_what_changed_draws_what_redoing_everything_draws() {
    for seed in 0..3 {
        let (in_parts, whole) = (pictures(seed, false), pictures(seed, true));
        assert!(whole.windows(2).filter(|pair| pair[0] != pair[1]).count() > 30);
        assert_eq!(in_parts.iter().zip(&whole).position(|(a, b)| a != b), None, "seed {seed}");
    }
}
