//! Array and multisample textures: their images, levels and limits.

use relicgl::ImageTarget::{Texture1DArray, Texture2DArray};
use relicgl::*;

use crate::common::{BLUE, RED, refusal};
use crate::texturing::{assert_texels, context, definition, fill, texels};

const BYTES: (PixelFormat, PixelType) = (PixelFormat::Red, PixelType::UnsignedByte);

#[test]
fn the_layers_of_an_array_are_never_averaged() -> Result {
    let gl = &mut context(Profile::Core);
    for (target, size, format) in [
        (Texture1DArray, [2, 3, 1], InternalFormat::R8),
        (Texture2DArray, [2, 1, 3], InternalFormat::R8),
        (Texture2DArray, [2, 1, 3], InternalFormat::RedRgtc1),
    ] {
        fill(gl, target, definition(0, format, size), BYTES, &[0u8, 20, 100, 140, 250, 250])?;
        gl.generate_mipmap(target.texture())?;
        assert_eq!(gl.get_tex_level_parameters(target, 1)?.size, [1, size[1], size[2]]);
        assert_eq!(gl.get_tex_level_parameters(target, 2)?.size, [0; 3]);
        assert_texels(gl, target, 1, BYTES, [10u8, 120, 250]);
    }
    Ok(())
}

#[test]
fn the_rows_of_a_1d_array_are_its_layers() -> Result {
    let mut gl = crate::scene(Profile::Compatibility, 1, 2);
    fill(&mut gl, Texture1DArray, definition(0, InternalFormat::R8, [4, 3, 1]), BYTES, &[1u8; 12])?;
    gl.tex_sub_image(Texture1DArray, 0, Rect::new(1, 0, 1, 2).into(), BYTES.0, BYTES.1, &[7, 0, 0, 0, 8])?;
    gl.fill(BLUE);
    gl.set_color(RED);
    gl.rect(-1.0, 0.0, 1.0, 1.0)?;
    gl.copy_tex_sub_image(Texture1DArray, 0, [3, 1, 0], Rect::new(0, 0, 1, 2))?;
    assert_texels(&mut gl, Texture1DArray, 0, BYTES, [1u8, 7, 1, 1, 1, 8, 1, 0, 1, 1, 1, 255]);
    let past = gl.copy_tex_sub_image(Texture1DArray, 0, [0, 2, 0], Rect::new(0, 0, 1, 2));
    assert_eq!(refusal(past), ErrorCode::InvalidValue);
    Ok(())
}

#[test]
fn blocks_go_to_their_own_layer() -> Result {
    let gl = &mut context(Profile::Core);
    // The device holds the first size as blocks, and the second decoded.
    for side in [4, 3] {
        let format = InternalFormat::RedRgtc1;
        gl.compressed_tex_image(Texture2DArray, definition(0, format, [side, side, 3]), 24, &[1; 24])?;
        let region = Region { offset: [0, 0, 1], size: [side, side, 1] };
        gl.compressed_tex_sub_image(Texture2DArray, 0, region, format, 8, &[2; 8])?;
        let mut blocks = [[0; 8]; 3];
        gl.get_compressed_tex_image(Texture2DArray, 0, blocks.as_flattened_mut())?;
        assert_eq!(blocks, [[1; 8], [2; 8], [1; 8]]);
    }
    Ok(())
}

#[test]
fn a_proxy_tells_how_many_layers_and_samples_fit() -> Result {
    let gl = &mut context(Profile::Core);
    let (limits, array) = (gl.gpu().info().limits, TextureTarget::Texture2DArray);
    for (layers, told) in [(limits.array_layers, limits.array_layers), (limits.array_layers + 1, 0)] {
        gl.proxy_tex_image(array, definition(0, InternalFormat::R8, [1, 1, layers]), BYTES.0, BYTES.1)?;
        assert_eq!(gl.get_proxy_level_parameters(array, 0)?.size[2], told);
    }
    let target = TextureTarget::Texture2DMultisample;
    let with = |samples| MultisampleDefinition::new(samples, InternalFormat::Rgba8, [2, 2, 1]);
    for (samples, told) in [(3, 4), (limits.samples + 1, 0)] {
        gl.proxy_tex_image_multisample(target, with(samples))?;
        assert_eq!(gl.get_proxy_level_parameters(target, 0)?.samples, told);
    }
    assert_eq!(refusal(gl.tex_image_multisample(target, with(limits.samples + 1))), ErrorCode::InvalidOperation);
    assert_eq!(refusal(gl.tex_image_multisample(target, with(0))), ErrorCode::InvalidValue);
    assert_eq!(refusal(gl.tex_image_multisample(array, with(4))), ErrorCode::InvalidEnum);
    assert_eq!(refusal(texels::<u8, 4>(gl, ImageTarget::Texture2DMultisample, 0, BYTES)), ErrorCode::InvalidEnum);
    Ok(())
}

#[test]
fn the_attribute_stack_restores_the_new_targets_and_units() -> Result {
    let gl = &mut context(Profile::Compatibility);
    let binding = |gl: &Context| gl.get(StateName::TextureBinding2DArray).map(|it| it.integers()[0]);
    gl.push_attrib(AttribMask::TEXTURE)?;
    for unit in [0, 47] {
        gl.active_texture(unit)?;
        gl.bind_texture(TextureTarget::Texture2DArray, 5)?;
    }
    gl.push_attrib(AttribMask::TEXTURE)?;
    gl.bind_texture(TextureTarget::Texture2DArray, 6)?;
    gl.pop_attrib()?;
    assert_eq!(binding(gl)?, 5);
    gl.pop_attrib()?;
    assert_eq!(binding(gl)?, 0);
    gl.active_texture(47)?;
    assert_eq!(binding(gl)?, 0);
    Ok(())
}
