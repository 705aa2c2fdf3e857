//! The lookups of GLSL 1.30 to 3.30.

use relicgl::ImageTarget::{Texture1DArray, Texture2D, Texture2DArray};
use relicgl::InternalFormat as Internal;
use relicgl::PixelFormat::*;
use relicgl::PixelType::*;
use relicgl::*;

use crate::common::{BLUE, GREEN, RED};
use crate::texturing::{assert_lookup, context, definition, fill};

#[test]
fn integers_arrive_whole_and_a_linear_filter_makes_them_incomplete() -> Result {
    let (gl, kind) = (&mut context(Profile::Compatibility), TextureTarget::Texture2D);
    fill(gl, Texture2D, definition(0, Internal::R32I, [2, 1, 1]), (RedInteger, Int), &[1, -2])?;
    assert_lookup(gl, "isampler2D", "texture(s, vec2(0.75))", "ivec4(-2, 0, 0, 1)");
    assert_lookup(gl, "isampler2D", "texelFetch(s, ivec2(0), 0)", "ivec4(1, 0, 0, 1)");
    assert_lookup(gl, "usampler2D", "texture(s, vec2(0.75))", "uvec4(0xfffffffeu, 0, 0, 1)");
    assert_lookup(gl, "sampler2D", "texture(s, vec2(0.75))", "vec4(0, 0, 0, 1)");
    gl.tex_parameter(kind, TextureParameter::WrapS(WrapMode::ClampToBorder))?;
    gl.tex_border_integers(kind, [-7i32 as u32, 5, 5, 5])?;
    assert_lookup(gl, "isampler2D", "texture(s, vec2(-0.5, 0.5))", "ivec4(-7, 0, 0, 1)");
    gl.tex_parameter(kind, TextureParameter::MagFilter(TextureFilter::Linear))?;
    assert_lookup(gl, "isampler2D", "texture(s, vec2(0.75))", "ivec4(0, 0, 0, 1)");
    Ok(())
}

#[test]
fn a_layer_is_rounded_and_clamped() -> Result {
    let gl = &mut context(Profile::Compatibility);
    fill(gl, Texture2DArray, definition(0, Internal::Rgba8, [1, 1, 3]), (Rgba, UnsignedByte), &[RED, GREEN, BLUE])?;
    assert_lookup(gl, "sampler2DArray", "texture(s, vec3(0, 0, 0.6))", "vec4(0, 1, 0, 1)");
    assert_lookup(gl, "sampler2DArray", "texture(s, vec3(0, 0, 9))", "vec4(0, 0, 1, 1)");
    assert_lookup(gl, "sampler2DArray", "textureSize(s, 0)", "ivec3(1, 1, 3)");
    fill(gl, Texture1DArray, definition(0, Internal::R8Ui, [2, 3, 1]), (RedInteger, Int), &[0, 1, 2, 3, 4, 5])?;
    assert_lookup(gl, "usampler1DArray", "texture(s, vec2(0.75, 1.4)).r", "3u");
    assert_lookup(gl, "usampler1DArray", "texelFetch(s, ivec2(0, 2), 0).r", "4u");
    assert_lookup(gl, "usampler1DArray", "textureSize(s, 0)", "ivec2(2, 3)");
    Ok(())
}

#[test]
fn an_offset_counts_the_texels_of_each_level() -> Result {
    let (gl, kind) = (&mut context(Profile::Compatibility), TextureTarget::Texture2D);
    fill(gl, Texture2D, definition(0, Internal::R16F, [4, 1, 1]), (Red, Float), &[0.0f32, 1.0, 2.0, 3.0])?;
    assert_lookup(gl, "sampler2D", "textureOffset(s, vec2(0.1), ivec2(-1, 0)).r", "3.0");
    fill(gl, Texture2D, definition(1, Internal::R16F, [2, 1, 1]), (Red, Float), &[10.0f32, 21.0])?;
    gl.tex_parameter(kind, TextureParameter::MaxLevel(1))?;
    gl.tex_parameter(kind, TextureParameter::MinFilter(TextureFilter::NearestMipmapLinear))?;
    let both = "textureLodOffset(s, vec2(0.1), 0.5, ivec2(1, 0)).r + textureLod(s, vec2(0.1), 1.0).r";
    assert_lookup(gl, "sampler2D", both, "(1.0 + 21.0) / 2.0 + 10.0");
    Ok(())
}

#[test]
fn cube_maps_and_arrays_of_depths_are_compared() -> Result {
    let gl = &mut context(Profile::Compatibility);
    let (compare, encoding) = (TextureParameter::CompareMode(CompareMode::CompareRToTexture), (DepthComponent, Float));
    for (face, target) in (0..).zip(ImageTarget::CUBE_FACES) {
        fill(gl, target, definition(0, Internal::DepthComponent24, [1; 3]), encoding, &[face as f32 / 8.0])?;
    }
    gl.tex_parameter(TextureTarget::CubeMap, compare)?;
    gl.tex_parameter(TextureTarget::CubeMap, TextureParameter::WrapS(WrapMode::ClampToEdge))?;
    for filter in [TextureFilter::Nearest, TextureFilter::Linear] {
        gl.tex_parameter(TextureTarget::CubeMap, TextureParameter::MagFilter(filter))?;
        let around = "vec2(texture(s, vec4(0, 0, 1, 0.45)), texture(s, vec4(0, 0, 1, 0.55)))";
        assert_lookup(gl, "samplerCubeShadow", around, "vec2(1, 0)");
    }
    gl.tex_parameter(TextureTarget::Texture2DArray, compare)?;
    // Only a float depth leaves the reference unclamped.
    for (format, expected) in [(Internal::DepthComponent24, "vec2(0, 1)"), (Internal::DepthComponent32F, "vec2(0, 0)")]
    {
        fill(gl, Texture2DArray, definition(0, format, [1, 1, 2]), encoding, &[0.25f32, 1.0])?;
        let layers = "vec2(texture(s, vec4(0, 0, 0, 0.5)), texture(s, vec4(0, 0, 1, 1.5)))";
        assert_lookup(gl, "sampler2DArrayShadow", layers, expected);
    }
    Ok(())
}

#[test]
fn a_buffer_texture_follows_its_buffer() -> Result {
    let gl = &mut context(Profile::Compatibility);
    gl.bind_buffer(BufferTarget::Texture, 1)?;
    gl.buffer_data(BufferTarget::Texture, &[0, 51, 0, 0x3c, 0xfe, 0xff, 7], BufferUsage::StaticDraw)?;
    for (format, sampler, lookup, expected) in [
        (Internal::Luminance8Alpha8, "samplerBuffer", "texelFetch(s, 0)", "vec4(0, 0, 0, 0.2)"),
        (Internal::R16F, "samplerBuffer", "texelFetch(s, 1)", "vec4(1, 0, 0, 1)"),
        (Internal::R16I, "isamplerBuffer", "texelFetch(s, 2)", "ivec4(-2, 0, 0, 1)"),
        (Internal::R16Ui, "isamplerBuffer", "texelFetch(s, 2)", "ivec4(0xfffe, 0, 0, 1)"),
        (Internal::R16I, "isamplerBuffer", "textureSize(s)", "3"),
        (Internal::R8Ui, "usamplerBuffer", "uvec2(texelFetch(s, 6).r, texelFetch(s, 7).r)", "uvec2(7, 0)"),
    ] {
        gl.tex_buffer(format, 1)?;
        assert_lookup(gl, sampler, lookup, expected);
    }
    gl.buffer_sub_data(BufferTarget::Texture, 6, &[9])?;
    assert_lookup(gl, "usamplerBuffer", "texelFetch(s, 6).r", "9u");
    Ok(())
}

#[test]
fn each_layer_of_a_multisample_array_is_fetched_as_it_was_last_drawn() -> Result {
    let (gl, target) = (&mut context(Profile::Compatibility), ImageTarget::Texture2DMultisampleArray);
    gl.bind_texture(target.texture(), 1)?;
    gl.tex_image_multisample(target.texture(), MultisampleDefinition::new(4, Internal::Rgba8, [2, 3, 2]))?;
    assert_lookup(gl, "sampler2DMSArray", "textureSize(s)", "ivec3(2, 3, 2)");
    for (layer, color, expected) in [(1, RED, "vec4(1, 0, 0, 1)"), (0, BLUE, "vec4(1, 0, 1, 2)")] {
        gl.bind_framebuffer(FramebufferTarget::Draw, 1)?;
        let place = Attachment::Color(raw::GL_COLOR_ATTACHMENT0.try_into()?);
        gl.framebuffer_texture(FramebufferTarget::Draw, place, target, 1, 0, layer)?;
        gl.fill(color);
        gl.bind_framebuffer(FramebufferTarget::Draw, 0)?;
        let both = "texelFetch(s, ivec3(1, 2, 0), 0) + texelFetch(s, ivec3(0, 0, 1), 3)";
        assert_lookup(gl, "sampler2DMSArray", both, expected);
    }
    Ok(())
}
