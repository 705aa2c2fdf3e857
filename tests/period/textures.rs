//! Mirroring once, SGI's shadow maps, and the vendors' formats.

use relicgl::PixelFormat::{Luminance, Rgb, Rgba, YCbCr422};
use relicgl::PixelType::{Float, UnsignedByte, UnsignedShort88, UnsignedShort88Rev};
use relicgl::TextureFilter::{Linear, Nearest};
use relicgl::TextureParameter::*;
use relicgl::*;

use crate::common::*;

const FLAT: ImageTarget = ImageTarget::Texture2D;
const KIND: TextureTarget = TextureTarget::Texture2D;

fn sampled(gl: &mut Scene, coordinates: [f32; 4]) -> [u8; 4] {
    gl.attribute(Attribute::tex_coord(0).unwrap(), coordinates);
    gl.rect(-1.0, -1.0, 1.0, 1.0).unwrap();
    gl.pixel(0, 0)
}

#[test]
fn a_coordinate_is_mirrored_once_and_then_clamped() -> Result {
    let mut gl = Scene::new(PLAIN, 1, 1);
    let (texels, border) = ([0, 80, 160, 240], 100.0);
    gl.tex_image(FLAT, ImageDefinition::new(InternalFormat::Luminance8, 4, 1), Luminance, UnsignedByte, &texels)?;
    gl.tex_parameter(KIND, BorderColor([border / 255.0; 4]))?;
    gl.enable(Capability::Texture2D)?;
    for (mode, filter) in
        [WrapMode::MirrorClamp, WrapMode::MirrorClampToEdge].map(|it| [(it, Nearest), (it, Linear)]).concat()
    {
        for parameter in [WrapS(mode), MinFilter(filter), MagFilter(filter)] {
            gl.tex_parameter(KIND, parameter)?;
        }
        for s in [-2.6_f32, -0.95, -0.6, -0.3, -0.05, 0.05, 0.4, 0.95, 1.7] {
            let texel = |i: f32| match mode {
                WrapMode::MirrorClamp if filter == Linear && !(0.0..4.0).contains(&i) => border,
                _ => f32::from(texels[i.clamp(0.0, 3.0) as usize]),
            };
            let u = 4.0 * s.abs().min(1.0);
            let (first, share) = ((u - 0.5).floor(), (u - 0.5).rem_euclid(1.0));
            let expected = if filter == Linear {
                texel(first) * (1.0 - share) + texel(first + 1.0) * share
            } else {
                texel(u.floor())
            };
            let got = sampled(&mut gl, [s, 0.5, 0.0, 1.0])[0];
            assert!((f32::from(got) - expected).abs() <= 2.0, "{mode}, {filter} at {s}: {got}, not {expected}");
        }
    }
    assert_eq!(
        refusal(gl.tex_parameter(TextureTarget::Rectangle, WrapT(WrapMode::MirrorClamp))),
        ErrorCode::InvalidEnum
    );
    Ok(())
}

#[test]
fn a_failed_comparison_gives_the_ambient_value() -> Result {
    let mut gl = Scene::new(PLAIN, 1, 1);
    let depths = [0.25_f32, 0.75].map(f32::to_ne_bytes).concat();
    gl.tex_image(
        FLAT,
        ImageDefinition::new(InternalFormat::DepthComponent16, 2, 1),
        PixelFormat::DepthComponent,
        Float,
        &depths,
    )?;
    gl.tex_parameter(KIND, DepthMode(DepthTextureMode::Intensity))?;
    gl.enable(Capability::Texture2D)?;
    // One lookup by the device, and then texel by texel.
    for filter in [Linear, Nearest] {
        gl.tex_parameter(KIND, MinFilter(filter))?;
        let row = |gl: &mut Scene| [0.25, 0.5, 0.75].map(|s| sampled(gl, [s, 0.5, 0.5, 1.0]));
        let check = |got: [[u8; 4]; 3], greys: [u8; 3], is_opaque| {
            got.into_iter()
                .zip(greys)
                .for_each(|(got, it)| assert_near(got, [it, it, it, if is_opaque { 255 } else { it }]));
        };
        gl.push_attrib(AttribMask::TEXTURE)?;
        gl.tex_shadow_parameter(KIND, ShadowParameter::Compare(true))?;
        check(row(&mut gl), [0, 128, 255], true);
        gl.tex_shadow_parameter(KIND, ShadowParameter::Operator(ShadowOperator::GreaterEqual))?;
        gl.tex_shadow_parameter(KIND, ShadowParameter::FailValue(0.2))?;
        check(row(&mut gl), [255, 153, 51], true);
        gl.tex_shadow_parameter(KIND, ShadowParameter::Compare(false))?;
        check(row(&mut gl), [64, 128, 191], false);
        gl.tex_parameter(KIND, CompareMode(relicgl::CompareMode::CompareRToTexture))?;
        check(row(&mut gl), [51, 153, 255], false);
        gl.pop_attrib()?;
        assert_eq!(gl.get_tex_parameters(KIND)?.shadow.fail_value, 0.0);
    }
    Ok(())
}

#[test]
fn video_is_converted_by_bt_601_both_ways() -> Result {
    let mut gl = Scene::new(PLAIN, 8, 1);
    // Y', Cb and Cr of full bars, and last two greys that share their chroma.
    let pairs = [([81, 81], [90, 240]), ([145, 145], [54, 34]), ([41, 41], [240, 110]), ([16, 235], [128, 128])];
    let expected = [RED, RED, GREEN, GREEN, BLUE, BLUE, BLACK, WHITE];
    for (ty, to_bytes) in
        [(UnsignedShort88, u16::from_be_bytes as fn(_) -> _), (UnsignedShort88Rev, u16::from_le_bytes)]
    {
        let units = pairs.iter().flat_map(|(luminance, chroma)| [0, 1].map(|i| to_bytes([luminance[i], chroma[i]])));
        let video: Vec<u8> = units.flat_map(u16::to_ne_bytes).collect();
        gl.draw_pixels(8, 1, YCbCr422, ty, &video)?;
        gl.tex_image(FLAT, ImageDefinition::new(InternalFormat::Rgb8, 8, 1), YCbCr422, ty, &video)?;
        let (mut texels, mut back) = ([[0; 4]; 8], [0; 16]);
        gl.get_tex_image(FLAT, 0, Rgba, UnsignedByte, texels.as_flattened_mut())?;
        gl.pixels()
            .into_iter()
            .chain(texels)
            .zip(expected.iter().cycle())
            .for_each(|(got, &wanted)| assert_near(got, wanted));
        gl.read_pixels(Rect::new(0, 0, 8, 1), YCbCr422, ty, &mut back)?;
        assert_eq!(back[..], video);
    }
    for (format, ty) in [(Rgb, UnsignedShort88), (YCbCr422, UnsignedByte), (YCbCr422, PixelType::UnsignedInt248)] {
        assert_eq!(refusal(gl.draw_pixels(1, 1, format, ty, &RED)), ErrorCode::InvalidOperation);
    }
    Ok(())
}

#[test]
fn s3s_formats_are_compressed_where_they_can_be() -> Result {
    use InternalFormat::*;
    let mut gl = Scene::new(PLAIN, 1, 1);
    for (format, stored, alpha) in [(Rgb4S3tc, RgbDxt1, 255), (RgbaS3tc, RgbaDxt3, 136), (Rgba4Dxt5S3tc, RgbaDxt5, 136)]
    {
        let mut texels = [[255, 0, 255, 136]; 16];
        gl.tex_image(FLAT, ImageDefinition::new(format, 4, 4), PixelFormat::Rgba, UnsignedByte, texels.as_flattened())?;
        gl.get_tex_image(FLAT, 0, PixelFormat::Rgba, UnsignedByte, texels.as_flattened_mut())?;
        assert_eq!(
            (gl.get_tex_level_parameters(FLAT, 0)?.internal_format, texels[5]),
            (Some(stored), [255, 0, 255, alpha])
        );
    }
    gl.tex_image(ImageTarget::Texture1D, ImageDefinition::new(RgbS3tc, 1, 1), PixelFormat::Rgba, UnsignedByte, &RED)?;
    assert_eq!(gl.get_tex_level_parameters(ImageTarget::Texture1D, 0)?.internal_format, Some(InternalFormat::Rgb));
    Ok(())
}

#[test]
fn half_floats_are_clamped_to_their_range() -> Result {
    let mut gl = Scene::new(PLAIN, 1, 1);
    let mut bytes = [1e6_f32, -1e6, 2.5, 0.0].map(f32::to_ne_bytes).concat();
    gl.tex_image(FLAT, ImageDefinition::new(InternalFormat::Rgba16F, 1, 1), Rgba, Float, &bytes)?;
    gl.get_tex_image(FLAT, 0, Rgba, Float, &mut bytes)?;
    assert_eq!(bytes, [65504.0_f32, -65504.0, 2.5, 0.0].map(f32::to_ne_bytes).concat());
    Ok(())
}
