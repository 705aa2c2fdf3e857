//! Sampler objects and swizzles.

use relicgl::TextureParameter::{BaseLevel, MagFilter, MinFilter, WrapS};
use relicgl::TextureTarget::Texture2D;
use relicgl::*;

use crate::common::{BLUE, RED, Scene, WHITE, refusal};
use crate::texturing::{context, definition, fill};

/// A red texel and a blue one replace the colour.
fn textured() -> Result<Scene> {
    let mut gl = context(Profile::Compatibility);
    let encoding = (PixelFormat::Rgba, PixelType::UnsignedByte);
    fill(&mut gl, ImageTarget::Texture2D, definition(0, InternalFormat::Rgba8, [2, 1, 1]), encoding, &[RED, BLUE])?;
    gl.enable(Capability::Texture2D)?;
    Ok(gl)
}

/// Past the right edge.
fn drawn(gl: &mut Scene) -> Result<[u8; 4]> {
    gl.tex_coord(1.25, 0.5);
    gl.rect(-1.0, -1.0, 1.0, 1.0)?;
    Ok(gl.pixel(0, 0))
}

#[test]
fn a_sampler_takes_the_place_of_the_textures_parameters_while_it_is_bound() -> Result {
    let gl = &mut textured()?;
    let sampler = gl.gen_sampler()?;
    gl.bind_sampler(1, sampler)?;
    assert_eq!(drawn(gl)?, RED);
    gl.bind_sampler(0, sampler)?;
    assert_eq!(drawn(gl)?, WHITE, "the sampler's initial filter needs mipmaps");
    for parameter in
        [MinFilter(TextureFilter::Nearest), MagFilter(TextureFilter::Nearest), WrapS(WrapMode::ClampToEdge)]
    {
        gl.sampler_parameter(sampler, parameter)?;
    }
    assert_eq!(drawn(gl)?, BLUE);
    assert_eq!(gl.get_tex_parameters(Texture2D)?.wrap_s, WrapMode::Repeat);
    assert_eq!(refusal(gl.sampler_parameter(sampler, BaseLevel(1))), ErrorCode::InvalidEnum);
    gl.delete_samplers(&[sampler])?;
    assert_eq!(drawn(gl)?, RED);
    assert_eq!(refusal(gl.bind_sampler(0, sampler)), ErrorCode::InvalidOperation);
    assert_eq!(refusal(gl.bind_sampler(48, 0)), ErrorCode::InvalidValue);
    Ok(())
}

#[test]
fn a_swizzle_rearranges_texels_and_the_border() -> Result {
    use TextureSwizzle::{Blue, One, Red, Zero};
    let gl = &mut textured()?;
    gl.tex_swizzle(Texture2D, [Zero, Red, Blue, Red].map(Some))?;
    gl.tex_swizzle(Texture2D, [None, None, Some(One), None])?;
    assert_eq!(drawn(gl)?, [0, 255, 255, 255]);
    gl.tex_parameter(Texture2D, WrapS(WrapMode::ClampToBorder))?;
    gl.tex_parameter(Texture2D, TextureParameter::BorderColor([0.2, 0.4, 0.6, 0.8]))?;
    assert_eq!(drawn(gl)?, [0, 51, 255, 51]);
    Ok(())
}
