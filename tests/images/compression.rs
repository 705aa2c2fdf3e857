//! Compressed textures, whether the device holds their blocks or not.

use relicgl::ImageTarget::Texture2D;
use relicgl::PixelType::UnsignedByte;
use relicgl::*;

use crate::common::*;

const FLAT: TextureTarget = TextureTarget::Texture2D;

fn define(
    gl: &mut Context,
    level: u32,
    format: InternalFormat,
    side: u32,
    texel: impl FnMut(u32) -> [u8; 4],
) -> Result {
    let texels: Vec<u8> = (0..side * side).flat_map(texel).collect();
    let definition = ImageDefinition { level, ..ImageDefinition::new(format, side, side) };
    gl.tex_image(Texture2D, definition, PixelFormat::Rgba, UnsignedByte, &texels)
}

fn texels(gl: &mut Context, level: u32) -> Result<Vec<[u8; 4]>> {
    let mut texels = vec![[0; 4]; gl.get_tex_level_parameters(Texture2D, level)?.size[0].pow(2) as usize];
    gl.get_tex_image(Texture2D, level, PixelFormat::Rgba, UnsignedByte, texels.as_flattened_mut())?;
    Ok(texels)
}

#[test]
fn a_generic_format_gives_blocks_that_load_as_the_same_texture() -> Result {
    use InternalFormat::*;
    for (asked, size) in [(CompressedRgb, 32), (CompressedRgba, 64), (CompressedSrgb, 32), (CompressedSrgbAlpha, 64)] {
        let (mut gl, mut rng) = (Scene::in_pixels(PLAIN, 8, 8), fastrand::Rng::with_seed(1));
        gl.enable(Capability::Texture2D)?;
        let seen = |gl: &mut Scene| {
            gl.tex_parameter(FLAT, TextureParameter::MinFilter(TextureFilter::Linear)).unwrap();
            gl.quad(gl.bounds(), 0.0);
            (gl.pixels(), texels(gl, 0).unwrap())
        };
        define(&mut gl, 0, asked, 8, |_| rng.u32(..).to_le_bytes())?;
        let (level, first) = (gl.get_tex_level_parameters(Texture2D, 0)?, seen(&mut gl));
        assert_eq!(level.compressed_size, Some(size), "{asked}");
        assert_eq!([level.bits.red, level.bits.green, level.bits.alpha], [5, 6, if size == 64 { 8 } else { 0 }]);
        let mut blocks = vec![0; size];
        gl.get_compressed_tex_image(Texture2D, 0, &mut blocks)?;

        gl.bind_texture(FLAT, 1)?;
        gl.compressed_tex_image(Texture2D, ImageDefinition::new(level.internal_format.unwrap(), 8, 8), size, &blocks)?;
        assert_eq!(seen(&mut gl), first, "{asked}");
    }
    Ok(())
}

#[test]
fn a_generic_format_takes_any_part_and_copies() -> Result {
    let mut gl = Scene::new(PLAIN, 4, 4);
    define(&mut gl, 0, InternalFormat::CompressedRgb, 8, |_| RED)?;
    gl.tex_sub_image(
        Texture2D,
        0,
        Rect::new(3, 1, 2, 1).into(),
        PixelFormat::Rgba,
        UnsignedByte,
        [BLUE; 2].as_flattened(),
    )?;
    gl.fill(GREEN);
    gl.copy_tex_sub_image(Texture2D, 0, [7, 6, 0], Rect::new(0, 0, 1, 2))?;
    let mut expected = [RED; 64];
    (expected[11], expected[12], expected[55], expected[63]) = (BLUE, BLUE, GREEN, GREEN);
    assert_eq!(texels(&mut gl, 0)?, expected);
    Ok(())
}

#[test]
fn compressed_levels_of_any_size_may_be_given_in_any_order() -> Result {
    let colors = [RED, GREEN, BLUE, BLACK];
    for (side, order) in
        [8, 10, 12].into_iter().flat_map(|side| [[0, 1, 2, 3], [3, 2, 1, 0], [1, 3, 0, 2]].map(|it| (side, it)))
    {
        let mut gl = Scene::new(PLAIN, 1, 1);
        gl.enable(Capability::Texture2D)?;
        gl.tex_parameter(FLAT, TextureParameter::MinFilter(TextureFilter::Linear))?;
        for level in order {
            define(&mut gl, level, InternalFormat::RgbDxt1, side >> level, |_| colors[level as usize])?;
        }
        gl.tex_parameter(FLAT, TextureParameter::MinFilter(TextureFilter::NearestMipmapNearest))?;
        for (level, color) in (0..).zip(colors) {
            gl.tex_parameter(FLAT, TextureParameter::MinLod(level as f32))?;
            gl.rect(-1.0, -1.0, 1.0, 1.0)?;
            assert_eq!(
                [gl.pixel(0, 0), texels(&mut gl, level)?[0]],
                [color; 2],
                "level {level} of {side}, in {order:?}"
            );
        }
    }
    Ok(())
}

#[test]
fn generated_levels_are_compressed_too() -> Result {
    for is_automatic in [true, false] {
        let mut gl = Scene::new(PLAIN, 1, 1);
        gl.tex_parameter(FLAT, TextureParameter::GenerateMipmap(is_automatic))?;
        define(&mut gl, 0, InternalFormat::CompressedRgba, 8, |i| [[0; 4], WHITE][i as usize % 2])?;
        if !is_automatic {
            gl.generate_mipmap(FLAT)?;
        }
        for level in 1..4 {
            assert_eq!(gl.get_tex_level_parameters(Texture2D, level)?.compressed_size, Some(16));
            assert_near(texels(&mut gl, level)?[0], [128; 4]);
        }
    }
    Ok(())
}
