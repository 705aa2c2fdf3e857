//! OpenGL 3's internal formats, and the pixels that fill them.

use relicgl::ImageTarget::Texture2D;
use relicgl::InternalFormat as Internal;
use relicgl::PixelFormat::*;
use relicgl::PixelType::*;
use relicgl::*;

use crate::common::{PLAIN, Scene, refusal};
use crate::texturing::{assert_texels, context, definition, fill, texels};

fn one(format: Internal) -> ImageDefinition {
    definition(0, format, [1; 3])
}

#[test]
fn integers_are_clamped_to_each_type_that_they_pass_through() -> Result {
    let gl = &mut context(Profile::Core);
    fill(gl, Texture2D, one(Internal::Rgba16I), (BgraInteger, Int), &[-70_000, 200, 70_000, -5])?;
    assert_texels(gl, Texture2D, 0, (RgbaInteger, Int), [32_767, 200, -32_768, -5]);
    assert_texels(gl, Texture2D, 0, (RgbaInteger, UnsignedByte), [255u8, 200, 0, 0]);
    fill(gl, Texture2D, one(Internal::R32Ui), (RedInteger, UnsignedInt), &[u32::MAX - 1])?;
    assert_texels(gl, Texture2D, 0, (RgbaInteger, UnsignedInt), [u32::MAX - 1, 0, 0, 1]);
    assert_texels(gl, Texture2D, 0, (RedInteger, Int), [i32::MAX]);
    fill(gl, Texture2D, one(Internal::Rgb10A2Ui), (RgbaInteger, UnsignedShort), &[1u16, 2000, 3, 9])?;
    assert_texels(gl, Texture2D, 0, (RgbaInteger, UnsignedInt1010102), [1u32 << 22 | 1023 << 12 | 3 << 2 | 3]);
    Ok(())
}

#[test]
fn integers_and_other_numbers_do_not_mix() -> Result {
    let gl = &mut context(Profile::Compatibility);
    let mut refused = |internal, given| refusal(fill(gl, Texture2D, one(internal), given, &[0u32; 4]));
    assert_eq!(refused(Internal::Rgba8Ui, (Rgba, UnsignedByte)), ErrorCode::InvalidOperation);
    assert_eq!(refused(Internal::Rgba8, (RgbaInteger, UnsignedByte)), ErrorCode::InvalidOperation);
    assert_eq!(refused(Internal::Rgba8Ui, (RgbaInteger, Float)), ErrorCode::InvalidEnum);
    assert_eq!(refusal(gl.draw_pixels(1, 1, RgbaInteger, Int, &[0; 16])), ErrorCode::InvalidOperation);
    assert_eq!(
        refusal(gl.read_pixels(Rect::new(0, 0, 1, 1), RgbaInteger, Int, &mut [0; 16])),
        ErrorCode::InvalidOperation
    );
    assert_eq!(refusal(gl.copy_tex_image(Texture2D, one(Internal::Rgba8Ui), 0, 0)), ErrorCode::InvalidOperation);
    fill(gl, Texture2D, one(Internal::Rgba8Ui), (RgbaInteger, UnsignedByte), &[0u8; 4])?;
    assert_eq!(refusal(gl.generate_mipmap(TextureTarget::Texture2D)), ErrorCode::InvalidOperation);
    Ok(())
}

#[test]
fn signed_normalised_values_keep_their_sign_and_their_zero() -> Result {
    let gl = &mut context(Profile::Core);
    fill(gl, Texture2D, one(Internal::Rgba8Snorm), (Bgra, Byte), &[-128i8, 0, 127, -64])?;
    assert_texels(gl, Texture2D, 0, (Rgba, Byte), [127i8, 0, -127, -64]);
    assert_texels(gl, Texture2D, 0, (Rgb, Float), [1.0f32, 0.0, -1.0]);
    fill(gl, Texture2D, one(Internal::Rg16Snorm), (Rg, Float), &[-3.0f32, 1.0])?;
    assert_texels(gl, Texture2D, 0, (Rgba, Short), [-32_767i16, 32_767, 0, 32_767]);
    fill(gl, Texture2D, one(Internal::Rg16Snorm), (Rg, Short), &[-32_001i16, 20_003])?;
    assert_texels(gl, Texture2D, 0, (Rg, Short), [-32_001i16, 20_003]);
    let format = gl.get_tex_level_parameters(Texture2D, 0)?.internal_format;
    assert_eq!(format.map(Internal::component_type), Some(ComponentType::SignedNormalized));
    Ok(())
}

#[test]
fn packed_floats_have_no_sign_and_a_largest_value() -> Result {
    let gl = &mut context(Profile::Core);
    fill(gl, Texture2D, one(Internal::R11FG11FB10F), (Rgb, Float), &[1.5f32, -2.0, 1e9])?;
    assert_texels(gl, Texture2D, 0, (Rgb, UnsignedInt10F11F11FRev), [15u32 << 6 | 32 | (30 << 5 | 31) << 22]);
    // 256, 128 and 1, times 2 to the power of 17 - 15 - 9.
    let shared = 256u32 | 128 << 9 | 1 << 18 | 17 << 27;
    fill(gl, Texture2D, one(Internal::Rgb9E5), (Rgb, UnsignedInt5999Rev), &[shared])?;
    assert_texels(gl, Texture2D, 0, (Rgba, Float), [2.0f32, 1.0, 1.0 / 128.0, 1.0]);
    assert_texels(gl, Texture2D, 0, (Rgb, UnsignedInt5999Rev), [shared]);
    fill(gl, Texture2D, one(Internal::Rgb9E5), (Rgb, Float), &[-1.0f32, 0.0, 4.0])?;
    assert_texels(gl, Texture2D, 0, (Rgb, Float), [0.0f32, 0.0, 4.0]);
    Ok(())
}

#[test]
fn a_plain_mipmap_of_packed_floats_keeps_its_colour_at_odd_sizes() -> Result {
    let gl = &mut context(Profile::Core);
    fill(
        gl,
        Texture2D,
        definition(0, Internal::R11FG11FB10F, [293, 277, 1]),
        (Rgb, Float),
        &vec![1.0f32; 293 * 277 * 3],
    )?;
    gl.generate_mipmap(TextureTarget::Texture2D)?;
    assert_texels(gl, Texture2D, 5, (Blue, Float), [1.0f32; 9 * 8]);
    Ok(())
}

#[test]
fn a_float_depth_and_its_stencil_take_a_word_each() -> Result {
    let gl = &mut context(Profile::Core);
    let (encoding, words) = ((DepthStencil, Float32UnsignedInt248Rev), [0.25f32.to_bits(), 0xabcd_ef12, 0, 255]);
    fill(gl, Texture2D, definition(0, Internal::Depth32FStencil8, [2, 1, 1]), encoding, &words)?;
    let [depth, rest @ ..] = texels::<u32, 4>(gl, Texture2D, 0, encoding)?;
    assert!((f32::from_bits(depth) - 0.25).abs() < 1e-6);
    assert_eq!(rest, [0x12, 0, 255]);
    Ok(())
}

#[test]
fn rgtc_blocks_are_decoded_in_both_of_their_modes() -> Result {
    let gl = &mut context(Profile::Core);
    // The first row has the codes 0, 1, 2 and 7.
    let block = |first: u8, second: u8| [first, second, 0b1000_1000, 0b1110, 0, 0, 0, 0];
    let row = |format| definition(0, format, [4, 1, 1]);
    gl.compressed_tex_image(Texture2D, row(Internal::RgRgtc2), 16, &[block(210, 0), block(0, 100)].concat())?;
    assert_texels(gl, Texture2D, 0, (Rg, UnsignedByte), [210u8, 0, 0, 100, 180, 20, 30, 255]);
    gl.compressed_tex_image(Texture2D, row(Internal::SignedRedRgtc1), 8, &block(70, -70i8 as u8))?;
    assert_texels(gl, Texture2D, 0, (Red, Byte), [70i8, -70, 50, -50]);
    Ok(())
}

#[test]
fn plain_texels_are_encoded_as_rgtc() -> Result {
    let gl = &mut context(Profile::Core);
    let given: [i8; 16] = std::array::from_fn(|i| (i as i8 % 8 - 4) * 20);
    fill(gl, Texture2D, definition(0, Internal::SignedRedRgtc1, [4, 4, 1]), (Red, Byte), &given)?;
    assert_eq!(gl.get_tex_level_parameters(Texture2D, 0)?.compressed_size, Some(8));
    assert_texels(gl, Texture2D, 0, (Red, Byte), given);
    Ok(())
}

#[test]
fn opengl_2_1_and_the_core_profile_each_lack_some_names() {
    let (old, core) = (&mut Scene::new(PLAIN, 1, 1), &mut context(Profile::Core));
    let refused = |gl: &mut Scene, internal, given| refusal(fill(gl, Texture2D, one(internal), given, &[0u32; 4]));
    assert_eq!(refused(old, Internal::Rgba8Snorm, (Rgba, Byte)), ErrorCode::InvalidValue);
    assert_eq!(refused(old, Internal::Rgb8, (Rgb, UnsignedInt5999Rev)), ErrorCode::InvalidEnum);
    assert_eq!(refusal(old.bind_texture(TextureTarget::Texture2DArray, 0)), ErrorCode::InvalidEnum);
    assert_eq!(refusal(old.active_texture(16)), ErrorCode::InvalidEnum);
    assert_eq!(refusal(old.gen_sampler()), ErrorCode::InvalidOperation);
    assert_eq!(refused(core, Internal::Luminance8, (Red, Byte)), ErrorCode::InvalidValue);
    let clamp = TextureParameter::WrapS(WrapMode::Clamp);
    assert_eq!(refusal(core.tex_parameter(TextureTarget::Texture2D, clamp)), ErrorCode::InvalidEnum);
}
