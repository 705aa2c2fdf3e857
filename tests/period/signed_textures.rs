//! The formats of `GL_NV_texture_shader` and `GL_ATI_envmap_bumpmap`.

use glam::Vec4;
use relicgl::ErrorCode::{InvalidEnum, InvalidOperation};
use relicgl::InternalFormat as I;
use relicgl::PixelFormat::*;
use relicgl::PixelType::*;
use relicgl::*;

use crate::common::*;
use crate::rig::*;

const FLAT: ImageTarget = ImageTarget::Texture2D;

fn floats_of(gl: &mut Scene, level: u32, format: PixelFormat) -> [f32; 4] {
    let mut bytes = [[0; 4]; 4];
    gl.get_tex_image(FLAT, level, format, Float, bytes.as_flattened_mut()).unwrap();
    bytes.map(f32::from_ne_bytes)
}

#[track_caller]
fn assert_close(got: [f32; 4], expected: [f32; 4]) {
    assert!(Vec4::from(got).abs_diff_eq(expected.into(), 0.002), "got {got:?}, expected {expected:?}");
}

#[test]
fn each_component_is_clamped_to_its_own_range() -> Result {
    let mut gl = Scene::new(PLAIN, 1, 1);
    let given = [-2.0_f32, -0.5, -0.25, -0.75].map(f32::to_ne_bytes);
    for (internal, format, expected) in [
        (I::SignedRgba8, Rgba, [-1.0, -0.5, -0.25, -0.75]),
        (I::SignedRgb, Rgba, [-1.0, -0.5, -0.25, 1.0]),
        (I::SignedRgb8UnsignedAlpha8, Rgba, [-1.0, -0.5, -0.25, 0.0]),
        (I::SignedLuminance8Alpha8, Rgba, [-1.0, 0.0, 0.0, -0.75]),
        (I::SignedAlpha, Rgba, [0.0, 0.0, 0.0, -0.75]),
        (I::SignedIntensity8, Rgba, [-1.0, 0.0, 0.0, 1.0]),
        (I::Hilo16, Hilo, [0.0; 4]),
        (I::SignedHilo, Hilo, [-1.0, -0.5, 0.0, 0.0]),
        (I::Dsdt8Mag8Intensity8, DsdtMagVib, [-1.0, -0.5, 0.0, 0.0]),
        (I::Du8Dv8, Dudv, [-1.0, -0.5, 0.0, 0.0]),
    ] {
        gl.tex_image(FLAT, ImageDefinition::new(internal, 1, 1), format, Float, given.as_flattened())?;
        assert_close(floats_of(&mut gl, 0, format), expected);
        let level = gl.get_tex_level_parameters(FLAT, 0)?;
        assert_eq!((level.internal_format, level.float), (Some(internal), false));
    }
    Ok(())
}

#[test]
fn integers_come_back_as_they_were_given() -> Result {
    let mut gl = Scene::new(PLAIN, 1, 1);
    let given = Vec::from_iter((0..1024_u32).map(|it| (it / 4 + 67 * it) as u8));
    for (internal, format, ty, width) in [
        (I::SignedRgba8, Rgba, Byte, 256),
        (I::Dsdt8, Dsdt, Byte, 512),
        (I::Hilo16, Hilo, UnsignedShort, 256),
        (I::SignedHilo16, Hilo, Short, 256),
        (I::DsdtMagIntensity, DsdtMagVib, UnsignedIntS8S888, 256),
        (I::DsdtMagIntensity, DsdtMagVib, UnsignedInt88S8S8Rev, 256),
    ] {
        gl.tex_image(FLAT, ImageDefinition::new(internal, width, 1), format, ty, &given[..])?;
        if format == Hilo && gl.get_tex_level_parameters(FLAT, 0)?.bits.hi < 16 {
            // The device has no format that wide.
            continue;
        }
        let mut got = vec![0; 1024];
        gl.get_tex_image(FLAT, 0, format, ty, &mut got[..])?;
        assert_eq!(got, given, "{internal} as {ty}");
    }
    let bits = gl.get_tex_level_parameters(FLAT, 0)?.bits;
    assert!(bits.ds.min(bits.dt).min(bits.magnitude).min(bits.intensity) >= 8 && bits.red == 0, "{bits:?}");

    let packed = 0x807f_ff33_u32.to_ne_bytes();
    gl.tex_image(FLAT, ImageDefinition::new(I::DsdtMagIntensity, 1, 1), DsdtMagVib, UnsignedIntS8S888, &packed)?;
    assert_close(floats_of(&mut gl, 0, DsdtMagVib), [-1.0, 1.0, 1.0, 0.2]);
    Ok(())
}

#[test]
fn offsets_have_their_own_scale_and_bias_and_keep_their_sign_in_mipmaps() -> Result {
    let mut gl = Scene::new(PLAIN, 1, 1);
    gl.pixel_transfer(PixelTransferParameter::RedScale(0.0))?;
    gl.pixel_transfer(PixelTransferParameter::SignedScale(SignedComponent::Ds, -1.0))?;
    gl.pixel_transfer(PixelTransferParameter::SignedBias(SignedComponent::Magnitude, 0.25))?;
    gl.tex_parameter(TextureTarget::Texture2D, TextureParameter::GenerateMipmap(true))?;
    let given = [1.0_f32, -0.5, 0.0, 0.5, 0.0, 0.5].map(f32::to_ne_bytes);
    gl.tex_image(FLAT, ImageDefinition::new(I::DsdtMag, 2, 1), DsdtMag, Float, given.as_flattened())?;
    assert_close(floats_of(&mut gl, 1, DsdtMag), [-0.75, -0.25, 0.5, 0.0]);
    assert_eq!(gl.get(PeriodState::MagnitudeBias)?.floats(), [0.25]);
    Ok(())
}

#[test]
fn a_signed_texel_can_darken_and_be_copied_to() -> Result {
    let mut gl = Scene::new(PLAIN, 1, 1);
    plain_texture(&mut gl, 0, I::SignedRgb8, Vec4::new(-0.2, 0.2, -1.0, 1.0))?;
    gl.tex_env(TexEnvParameter::Mode(TexEnvMode::Add))?;
    gl.set_color([102, 102, 102, 255]);
    assert_near(shade(&mut gl), [51, 153, 0, 255]);
    gl.copy_tex_sub_image(FLAT, 0, [0; 3], Rect::new(0, 0, 1, 1))?;
    assert_close(floats_of(&mut gl, 0, Rgba), [0.2, 0.6, 0.0, 1.0]);
    Ok(())
}

#[test]
fn normals_and_offsets_are_not_colours() -> Result {
    let (mut gl, mut texel) = (Scene::new(PLAIN, 1, 1), [0; 4]);
    for (internal, format, ty) in
        [(I::Hilo, Rgba, Byte), (I::Rgba, Dsdt, Byte), (I::Dsdt, DsdtMag, Byte), (I::Rgba, Rgba, UnsignedIntS8S888)]
    {
        assert_eq!(
            refusal(gl.tex_image(FLAT, ImageDefinition::new(internal, 1, 1), format, ty, &texel)),
            InvalidOperation
        );
    }
    assert_eq!(refusal(gl.draw_pixels(1, 1, Hilo, Byte, &texel)), InvalidEnum);
    assert_eq!(refusal(gl.read_pixels(Rect::new(0, 0, 1, 1), Dsdt, Byte, &mut texel)), InvalidEnum);
    assert_eq!(refusal(gl.copy_tex_image(FLAT, ImageDefinition::new(I::Hilo, 1, 1), 0, 0)), InvalidOperation);
    gl.tex_image(FLAT, ImageDefinition::new(I::Hilo, 1, 1), Hilo, Byte, &texel)?;
    assert_eq!(refusal(gl.get_tex_image(FLAT, 0, Rgba, Byte, &mut texel)), InvalidOperation);
    Ok(())
}
