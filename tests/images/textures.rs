//! Texture objects and their images.

use relicgl::ImageTarget::{Texture2D, Texture3D};
use relicgl::PixelType::{Float, UnsignedByte};
use relicgl::TextureParameter::*;
use relicgl::*;

use crate::common::*;

const FLAT: TextureTarget = TextureTarget::Texture2D;

fn context() -> Scene {
    let mut gl = Scene::new(PLAIN, 4, 4);
    gl.enable(Capability::Texture2D).unwrap();
    gl
}

fn rgba(level: u32, size: [u32; 3]) -> ImageDefinition {
    ImageDefinition { level, internal_format: InternalFormat::Rgba8, size, border: 0 }
}

fn define(gl: &mut Context, target: ImageTarget, definition: ImageDefinition, texels: &[[u8; 4]]) -> Result {
    gl.tex_image(target, definition, PixelFormat::Rgba, UnsignedByte, texels.as_flattened())
}

fn fill(gl: &mut Context, target: ImageTarget, level: u32, side: u32, color: [u8; 4]) -> Result {
    define(gl, target, rgba(level, [side, side, 1]), &vec![color; (side * side) as usize])
}

fn texels(gl: &mut Context, target: ImageTarget, level: u32) -> Vec<[u8; 4]> {
    let size = gl.get_tex_level_parameters(target, level).unwrap().size;
    let mut texels = vec![[0; 4]; size.iter().product::<u32>() as usize];
    gl.get_tex_image(target, level, PixelFormat::Rgba, UnsignedByte, texels.as_flattened_mut()).unwrap();
    texels
}

/// Covers one pixel with the texture's middle, in white where texturing is off.
fn paint(gl: &mut Context, x: i32) -> Result {
    gl.viewport(Rect::new(x, 0, 1, 1))?;
    gl.tex_coord(0.5, 0.5);
    gl.rect(-1.0, -1.0, 1.0, 1.0)
}

fn sample(gl: &mut Scene, lod: f32) -> [u8; 4] {
    gl.tex_parameter(FLAT, MinLod(lod)).unwrap();
    paint(gl, 0).unwrap();
    gl.pixel(0, 0)
}

#[test]
fn an_image_keeps_the_components_of_its_internal_format() -> Result {
    use InternalFormat::*;
    let mut gl = context();
    for (format, expected) in [
        (Alpha16, [0, 0, 0, 40]),
        (OneComponent, [10, 0, 0, 255]),
        (LuminanceAlpha32F, [10, 0, 0, 40]),
        (Intensity4, [10, 0, 0, 255]),
        (Rg16F, [10, 20, 0, 255]),
        (Srgb8, [10, 20, 30, 255]),
        (RgbaDxt1, [0; 4]),
        (Luminance16F, [10, 0, 0, 255]),
        (CompressedLuminanceAlpha, [10, 0, 0, 40]),
    ] {
        define(&mut gl, Texture2D, ImageDefinition::new(format, 1, 1), &[[10, 20, 30, 40]])?;
        assert_eq!(texels(&mut gl, Texture2D, 0), [expected], "{format}");
    }
    assert_eq!(gl.get_tex_level_parameters(Texture2D, 0)?.internal_format, Some(LuminanceAlpha));
    Ok(())
}

#[test]
fn only_float_formats_keep_values_outside_zero_to_one() -> Result {
    let mut gl = context();
    let given = [-2.0_f32, 0.0, 1.0, 512.0];
    for (format, expected) in [(InternalFormat::Rgba16F, given), (InternalFormat::Rgba16, [0.0, 0.0, 1.0, 1.0])] {
        gl.tex_image(
            Texture2D,
            ImageDefinition::new(format, 1, 1),
            PixelFormat::Rgba,
            Float,
            bytemuck::bytes_of(&given),
        )?;
        let mut out = [0.0_f32; 4];
        gl.get_tex_image(Texture2D, 0, PixelFormat::Rgba, Float, bytemuck::bytes_of_mut(&mut out))?;
        assert_eq!(out, expected, "{format}");
    }
    Ok(())
}

#[test]
fn levels_may_be_given_in_any_order() -> Result {
    let colors = [RED, GREEN, BLUE];
    let mut gl = context();
    for (name, order) in (1..).zip([[0, 1, 2], [2, 1, 0], [1, 0, 2], [2, 0, 1]]) {
        gl.bind_texture(FLAT, name)?;
        gl.tex_parameter(FLAT, MinFilter(TextureFilter::Nearest))?;
        order.into_iter().try_for_each(|level| fill(&mut gl, Texture2D, level, 4 >> level, colors[level as usize]))?;
        gl.tex_parameter(FLAT, MinFilter(TextureFilter::NearestMipmapNearest))?;
        assert_eq!([0.0, 1.0, 2.0].map(|lod| sample(&mut gl, lod)), colors, "{order:?}");
    }
    Ok(())
}

#[test]
fn an_incomplete_texture_turns_texturing_off_and_keeps_its_images() -> Result {
    let mut gl = context();
    fill(&mut gl, Texture2D, 0, 2, RED)?;
    assert_eq!(sample(&mut gl, 0.0), WHITE, "level 1 is missing");
    fill(&mut gl, Texture2D, 1, 2, GREEN)?;
    assert_eq!(sample(&mut gl, 0.0), WHITE, "level 1 is too large");
    gl.tex_parameter(FLAT, MaxLevel(0))?;
    assert_eq!(sample(&mut gl, 0.0), RED);
    gl.tex_parameter(FLAT, BaseLevel(1))?;
    assert_eq!(sample(&mut gl, 0.0), WHITE, "the base level is past the last");
    gl.tex_parameter(FLAT, MaxLevel(1))?;
    assert_eq!(sample(&mut gl, 0.0), GREEN);
    gl.tex_parameter(FLAT, BaseLevel(u32::MAX))?;
    gl.tex_parameter(FLAT, MaxLevel(u32::MAX))?;
    gl.generate_mipmap(FLAT)?;
    assert_eq!(sample(&mut gl, 0.0), WHITE, "there is no base level");
    Ok(())
}

#[test]
fn a_draw_sees_the_texels_of_its_own_time() -> Result {
    let mut gl = context();
    fill(&mut gl, Texture2D, 0, 1, RED)?;
    paint(&mut gl, 0)?;
    gl.tex_sub_image(Texture2D, 0, Rect::new(0, 0, 1, 1).into(), PixelFormat::Rgba, UnsignedByte, &GREEN)?;
    paint(&mut gl, 1)?;
    fill(&mut gl, Texture2D, 0, 1, BLUE)?;
    paint(&mut gl, 2)?;
    assert_eq!([0, 1, 2].map(|x| gl.pixel(x, 0)), [RED, GREEN, BLUE]);
    Ok(())
}

#[test]
fn a_border_is_reported_and_offsets_count_from_inside_it() -> Result {
    let mut gl = context();
    let row = ImageTarget::Texture1D;
    define(&mut gl, row, ImageDefinition { border: 1, ..rgba(0, [4, 1, 1]) }, &[WHITE, RED, GREEN, WHITE])?;
    let level = gl.get_tex_level_parameters(row, 0)?;
    assert_eq!((level.size, level.border), ([4, 1, 1], 1));
    let mut replace = |x| {
        gl.tex_sub_image(
            row,
            0,
            Rect::new(x, 0, 2, 1).into(),
            PixelFormat::Rgba,
            UnsignedByte,
            [WHITE, BLUE].as_flattened(),
        )
    };
    replace(-1)?;
    assert_eq!([-2, 2].map(|x| refusal(replace(x))), [ErrorCode::InvalidValue; 2]);
    assert_eq!(texels(&mut gl, row, 0), [WHITE, BLUE, GREEN, WHITE]);
    Ok(())
}

#[test]
fn generated_levels_are_the_means_of_the_level_above() -> Result {
    let mut gl = context();
    let greys = [0, 40, 80, 120, 160, 200, 240, 120].map(|grey| [grey; 4]);
    gl.tex_parameter(FLAT, GenerateMipmap(true))?;
    define(&mut gl, Texture2D, rgba(0, [4, 2, 1]), &greys)?;
    assert_eq!(texels(&mut gl, Texture2D, 1), [[100; 4], [140; 4]]);
    assert_eq!(texels(&mut gl, Texture2D, 2), [[120; 4]]);

    define(&mut gl, Texture3D, rgba(0, [1, 2, 4]), &greys)?;
    gl.generate_mipmap(TextureTarget::Texture3D)?;
    assert_eq!(texels(&mut gl, Texture3D, 1), [[60; 4], [180; 4]]);
    assert_eq!(texels(&mut gl, Texture3D, 2), [[120; 4]]);
    Ok(())
}

#[test]
fn generated_depths_are_means_too() -> Result {
    let mut gl = context();
    let definition = ImageDefinition::new(InternalFormat::DepthComponent24, 2, 1);
    gl.tex_image(Texture2D, definition, PixelFormat::DepthComponent, UnsignedByte, &[40, 200])?;
    gl.generate_mipmap(FLAT)?;
    let mut depth = [0];
    gl.get_tex_image(Texture2D, 1, PixelFormat::DepthComponent, UnsignedByte, &mut depth)?;
    assert_eq!(depth, [120]);
    Ok(())
}

#[test]
fn a_cube_map_needs_six_like_faces_for_mipmaps() -> Result {
    let mut gl = context();
    gl.tex_parameter(TextureTarget::CubeMap, MinFilter(TextureFilter::Linear))?;
    for (shade, face) in (1..).zip(ImageTarget::CUBE_FACES) {
        assert_eq!(refusal(gl.generate_mipmap(TextureTarget::CubeMap)), ErrorCode::InvalidOperation);
        fill(&mut gl, face, 0, 2, [shade; 4])?;
    }
    gl.generate_mipmap(TextureTarget::CubeMap)?;
    assert_eq!(ImageTarget::CUBE_FACES.map(|face| texels(&mut gl, face, 1)[0][0]), [1, 2, 3, 4, 5, 6]);
    Ok(())
}

#[test]
fn a_copy_is_clipped_to_the_framebuffer_with_and_without_transfer_operations() -> Result {
    let mut gl = context();
    gl.disable(Capability::Texture2D)?;
    gl.draw_pixels(1, 1, PixelFormat::Rgba, UnsignedByte, &[200, 100, 50, 255])?;
    define(&mut gl, Texture3D, rgba(0, [2, 1, 2]), &[BLUE; 4])?;
    gl.copy_tex_sub_image(Texture3D, 0, [0, 0, 0], Rect::new(-1, 0, 2, 1))?;
    gl.pixel_transfer(PixelTransferParameter::RedScale(0.5))?;
    gl.copy_tex_sub_image(Texture3D, 0, [0, 0, 1], Rect::new(-1, 0, 2, 1))?;
    assert_eq!(texels(&mut gl, Texture3D, 0), [BLUE, [200, 100, 50, 255], BLUE, [100, 100, 50, 255]]);
    Ok(())
}

#[test]
fn blocks_decode_and_come_back_as_they_were_given() -> Result {
    // Red and blue as 5:6:5 end points, and every texel choosing the first or the second.
    let [red, blue] = [0, 0x55].map(|choice| [0x00, 0xf8, 0x1f, 0x00, choice, choice, choice, choice]);
    let (mut gl, format) = (context(), InternalFormat::RgbDxt1);
    gl.compressed_tex_image(Texture2D, ImageDefinition::new(format, 6, 1), 16, [red, red].as_flattened())?;
    let mut replace =
        |x, width| gl.compressed_tex_sub_image(Texture2D, 0, Rect::new(x, 0, width, 1).into(), format, 8, &blue);
    assert_eq!([refusal(replace(2, 4)), refusal(replace(0, 2))], [ErrorCode::InvalidOperation; 2]);
    replace(4, 2)?;
    assert_eq!(texels(&mut gl, Texture2D, 0), [RED, RED, RED, RED, BLUE, BLUE]);
    let mut blocks = [[0; 8]; 2];
    gl.get_compressed_tex_image(Texture2D, 0, blocks.as_flattened_mut())?;
    assert_eq!(blocks, [red, blue]);

    // Texels that were given plainly are encoded when the blocks are asked for, whatever their unused alpha.
    gl.tex_sub_image(
        Texture2D,
        0,
        Rect::new(0, 0, 4, 1).into(),
        PixelFormat::Rgba,
        UnsignedByte,
        [[0, 255, 0, 0]; 4].as_flattened(),
    )?;
    gl.get_compressed_tex_image(Texture2D, 0, blocks.as_flattened_mut())?;
    gl.compressed_tex_image(Texture2D, ImageDefinition::new(format, 6, 1), 16, blocks.as_flattened())?;
    assert_eq!(texels(&mut gl, Texture2D, 0), [GREEN, GREEN, GREEN, GREEN, BLUE, BLUE]);
    Ok(())
}

#[test]
fn a_refused_definition_leaves_the_image() -> Result {
    use ErrorCode::*;
    let mut gl = context();
    fill(&mut gl, Texture2D, 0, 1, RED)?;
    let one = rgba(0, [1; 3]);
    let of = |internal_format| ImageDefinition { internal_format, ..one };
    for (target, definition, expected) in [
        (Texture2D, ImageDefinition { level: 99, ..one }, InvalidValue),
        (Texture2D, ImageDefinition { border: 1, ..one }, InvalidValue),
        (Texture2D, ImageDefinition { border: u32::MAX, ..one }, InvalidValue),
        (Texture2D, rgba(0, [u32::MAX, u32::MAX, 1]), InvalidValue),
        (Texture2D, rgba(0, [1, 1, 2]), InvalidValue),
        (Texture2D, rgba(0, [2, 2, 1]), InvalidOperation),
        (Texture2D, of(InternalFormat::DepthComponent), InvalidOperation),
        (Texture2D, of(InternalFormat::StencilIndex8), InvalidValue),
        (Texture3D, of(InternalFormat::RgbaDxt5), InvalidEnum),
        (ImageTarget::Rectangle, rgba(1, [1; 3]), InvalidValue),
        (ImageTarget::NegativeY, rgba(0, [2, 1, 1]), InvalidValue),
    ] {
        assert_eq!(refusal(define(&mut gl, target, definition, &[GREEN; 2])), expected, "{target} {definition:?}");
    }
    assert_eq!(texels(&mut gl, Texture2D, 0), [RED]);
    Ok(())
}

#[test]
fn a_proxy_answers_with_zeros_and_no_error() -> Result {
    let mut gl = context();
    let largest = gl.gpu().info().limits.texture_size;
    for (level, fits) in [(0, true), (1, false)] {
        gl.proxy_tex_image(FLAT, rgba(level, [largest, 1, 1]), PixelFormat::Rgba, UnsignedByte)?;
        let answer = gl.get_proxy_level_parameters(FLAT, level)?;
        assert_eq!((answer.size[0], answer.bits.red), if fits { (largest, 8) } else { (0, 0) });
    }
    assert_eq!(gl.get_tex_level_parameters(Texture2D, 0)?, LevelParameters::default());
    Ok(())
}

#[test]
fn a_name_keeps_its_kind_until_it_is_deleted_from_every_unit() -> Result {
    let mut gl = context();
    let name = gl.gen_texture()?;
    assert!(!gl.is_texture(name)?);
    gl.bind_texture(FLAT, name)?;
    gl.active_texture(15)?;
    assert_eq!(refusal(gl.bind_texture(TextureTarget::CubeMap, name)), ErrorCode::InvalidOperation);
    gl.delete_textures(&[name, 0])?;
    gl.bind_texture(TextureTarget::CubeMap, name)?;
    gl.active_texture(0)?;
    assert_eq!(gl.get(StateName::TextureBinding2D)?.integers(), [0]);
    Ok(())
}

#[test]
fn the_attribute_stack_restores_bindings_and_the_parameters_of_what_was_bound() -> Result {
    let mut gl = context();
    gl.bind_texture(FLAT, 1)?;
    gl.bind_texture(TextureTarget::Texture1D, 2)?;
    gl.push_attrib(AttribMask::TEXTURE)?;
    gl.tex_parameter(FLAT, WrapS(WrapMode::Clamp))?;
    gl.bind_texture(FLAT, 3)?;
    gl.delete_textures(&[2])?;
    gl.pop_attrib()?;
    assert_eq!(gl.get(StateName::TextureBinding2D)?.integers(), [1]);
    assert_eq!(gl.get_tex_parameters(FLAT)?.wrap_s, WrapMode::Repeat);
    assert_eq!(gl.get(StateName::TextureBinding1D)?.integers(), [0]);
    Ok(())
}
