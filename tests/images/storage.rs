//! What images hold: borders, narrow formats, depths, and generated levels.

use relicgl::ImageTarget::{Texture1D, Texture2D};
use relicgl::PixelType::{UnsignedByte, UnsignedInt};
use relicgl::*;

use crate::common::*;

const FLAT: TextureTarget = TextureTarget::Texture2D;

fn context() -> Result<Scene> {
    let mut gl = Scene::in_pixels(PLAIN, 4, 4);
    gl.pixel_store(PixelDirection::Unpack, PixelStoreParameter::Alignment(1))?;
    gl.pixel_store(PixelDirection::Pack, PixelStoreParameter::Alignment(1))?;
    Ok(gl)
}

fn bytes(gl: &mut Context, target: ImageTarget, level: u32, format: PixelFormat) -> Result<Vec<u8>> {
    let mut bytes = vec![0; gl.pack_span(&gl.get_tex_level_parameters(target, level)?.size, format, UnsignedByte)?];
    gl.get_tex_image(target, level, format, UnsignedByte, &mut bytes)?;
    Ok(bytes)
}

fn framed(format: InternalFormat, width: u32, height: u32) -> ImageDefinition {
    ImageDefinition { border: 1, ..ImageDefinition::new(format, width, height) }
}

#[test]
fn copies_fill_the_border_and_sampling_sees_them() -> Result {
    let mut gl = context()?;
    let greys: Vec<u8> = (0..16).map(|i| 16 * i).collect();
    gl.draw_pixels(4, 4, PixelFormat::Luminance, UnsignedByte, &greys)?;
    gl.tex_parameter(FLAT, TextureParameter::GenerateMipmap(true))?;
    gl.copy_tex_image(Texture2D, framed(InternalFormat::Luminance8, 4, 4), 0, 0)?;
    assert_eq!(bytes(&mut gl, Texture2D, 0, PixelFormat::Red)?, greys);
    // Corners stay, edges are halved along their length, and the inside both ways.
    assert_eq!(bytes(&mut gl, Texture2D, 1, PixelFormat::Red)?, [0, 24, 48, 96, 120, 144, 192, 216, 240]);

    gl.tex_parameter(FLAT, TextureParameter::WrapS(WrapMode::ClampToBorder))?;
    gl.enable(Capability::Texture2D)?;
    gl.tex_coord(-1.0, 0.25);
    for expected in [64, 240] {
        gl.rect(0.0, 0.0, 1.0, 1.0)?;
        assert_eq!(gl.pixel(0, 0)[0], expected);
        gl.copy_tex_sub_image(Texture2D, 0, [-1, 0, 0], Rect::new(3, 3, 1, 1))?;
    }
    Ok(())
}

#[test]
fn a_generated_level_of_an_odd_size_is_a_box_filter() -> Result {
    let mut gl = context()?;
    // Each of two texels covers two and a half of five.
    let (row, halved) = ([250, 0, 100, 0, 50], [120, 40]);
    for (target, format, size) in [
        (Texture1D, InternalFormat::Luminance8, [5, 1, 1]),
        (Texture2D, InternalFormat::Rgba8, [1, 5, 1]),
        (Texture2D, InternalFormat::DepthComponent16, [5, 1, 1]),
        (ImageTarget::Texture3D, InternalFormat::Rgb8, [1, 1, 5]),
    ] {
        let given =
            if format == InternalFormat::DepthComponent16 { PixelFormat::DepthComponent } else { PixelFormat::Red };
        gl.tex_image(
            target,
            ImageDefinition { size, ..ImageDefinition::new(format, 0, 0) },
            given,
            UnsignedByte,
            &row,
        )?;
        gl.generate_mipmap(target.texture())?;
        assert_eq!(bytes(&mut gl, target, 1, given)?, halved, "{format}");
    }
    Ok(())
}

#[test]
fn narrow_formats_take_copies_and_keep_their_texels_when_they_are_attached() -> Result {
    use InternalFormat::*;
    for (format, expected) in [
        (Alpha8, [0, 0, 0, 40]),
        (Luminance8Alpha8, [10, 0, 0, 40]),
        (Rg8, [10, 20, 0, 255]),
        (Intensity16, [10, 0, 0, 255]),
        (R32F, [10, 0, 0, 255]),
    ] {
        let mut gl = context()?;
        gl.fill([10, 20, 30, 40]);
        gl.copy_tex_image(Texture2D, ImageDefinition::new(format, 2, 1), 0, 0)?;
        assert_eq!(bytes(&mut gl, Texture2D, 0, PixelFormat::Rgba)?, [expected; 2].concat(), "{format}");

        gl.bind_texture(FLAT, 1)?;
        gl.copy_tex_image(Texture2D, ImageDefinition::new(format, 2, 1), 0, 0)?;
        gl.generate_mipmap(FLAT)?;
        gl.bind_framebuffer(FramebufferTarget::Both, 1)?;
        gl.framebuffer_texture(
            FramebufferTarget::Both,
            Attachment::Color(ColorBuffer::Attachment0),
            Texture2D,
            1,
            0,
            0,
        )?;
        gl.set_color([20, 40, 60, 80]);
        gl.rect(1.0, 0.0, 2.0, 1.0)?;
        let drawn = expected.map(|it| if it == 255 { it } else { 2 * it });
        assert_eq!(gl.pixels_in(Rect::new(0, 0, 2, 1)), [expected, drawn], "{format}");
        assert_eq!(bytes(&mut gl, Texture2D, 1, PixelFormat::Rgba)?, expected, "{format}");
    }
    Ok(())
}

#[test]
fn depth_textures_have_the_bits_that_were_asked_for() -> Result {
    let mut gl = context()?;
    // Each depth is exact in its own format, and the two differ by one step of it.
    for (format, bits, depths) in [
        (InternalFormat::DepthComponent16, 16, [0x1234_1234_u32, 0x1235_1235]),
        (InternalFormat::DepthComponent24, 24, [0x1234_5612, 0x1234_5712]),
        (InternalFormat::DepthComponent32, 32, [0x1234, 0x1235]),
    ] {
        let definition = ImageDefinition::new(format, 2, 1);
        gl.tex_image(Texture2D, definition, PixelFormat::DepthComponent, UnsignedInt, bytemuck::bytes_of(&depths))?;
        assert_eq!(gl.get_tex_level_parameters(Texture2D, 0)?.bits.depth, bits);
        let mut out = [0_u32; 2];
        gl.get_tex_image(Texture2D, 0, PixelFormat::DepthComponent, UnsignedInt, bytemuck::bytes_of_mut(&mut out))?;
        assert_eq!(out.map(|it| it >> (32 - bits)), depths.map(|it| it >> (32 - bits)), "{format}");
    }
    Ok(())
}

#[test]
fn packed_depths_and_stencil_values_come_back() -> Result {
    let mut gl = context()?;
    let given: Vec<u32> = (0..4095).map(|i| (i * 4097) << 8 | i & 255).chain([u32::MAX]).collect();
    let (format, ty) = (PixelFormat::DepthStencil, PixelType::UnsignedInt248);
    let definition = ImageDefinition::new(InternalFormat::Depth24Stencil8, 64, 64);
    gl.tex_image(Texture2D, definition, format, ty, bytemuck::cast_slice::<_, u8>(&given))?;
    let mut out = vec![0_u32; given.len()];
    gl.get_tex_image(Texture2D, 0, format, ty, bytemuck::cast_slice_mut::<_, u8>(&mut out))?;
    // The device converts to floats and back, which may cost the last bit.
    for (out, given) in out.into_iter().zip(given) {
        assert!((out >> 8).abs_diff(given >> 8) <= 1 && out as u8 == given as u8, "{out:#x}, not {given:#x}");
    }
    Ok(())
}
