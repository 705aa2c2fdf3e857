//! OpenGL ES's rules for textures, and its compressed formats.

use relicgl::ImageTarget::Texture2D;
use relicgl::PixelFormat::{Bgra, Luminance, Rgb, Rgba};
use relicgl::PixelType::{Float, Short, UnsignedByte};
use relicgl::*;

use crate::common::{BLUE, GREEN, PLAIN, RED, Scene, refusal};
use crate::texturing::{assert_texels, definition, fill};

/// ES 2.0 with a bound texture, and a desktop context that can read it back.
fn contexts() -> Result<(Scene, Scene)> {
    let mut es = crate::scene_with(ContextOptions::new(Version::new(2, 0), Profile::Es), PLAIN, 1, 1);
    es.bind_texture(TextureTarget::Texture2D, 1)?;
    let mut gl = Context::sharing(&es, PLAIN);
    gl.bind_texture(TextureTarget::Texture2D, 1)?;
    let drawable = es.drawable.clone();
    Ok((es, Scene { gl, drawable }))
}

#[test]
fn all_levels_follow_one_palette() -> Result {
    let ((es, reader), format) = (&mut contexts()?, EsCompressedFormat::Palette4Rgba8);
    let mut data = [RED, GREEN, BLUE].concat();
    data.resize(16 * 4, 0);
    data.extend([0x21, 0x00, 0x10]);
    es.es_compressed_tex_image(Texture2D, -1, format, [3, 1], data.len(), &data)?;
    assert_texels(reader, Texture2D, 0, (Rgba, UnsignedByte), [BLUE, GREEN, RED]);
    assert_texels(reader, Texture2D, 1, (Rgba, UnsignedByte), [GREEN]);
    for level in [1, 0, -2] {
        let refused = es.es_compressed_tex_image(Texture2D, level, format, [3, 1], data.len(), &data);
        assert_eq!(refusal(refused), ErrorCode::InvalidValue);
    }
    let part = es.tex_sub_image(Texture2D, 0, Rect::new(0, 0, 1, 1).into(), Rgba, UnsignedByte, &RED);
    assert_eq!(refusal(part), ErrorCode::InvalidOperation);
    Ok(())
}

#[test]
fn etc1_blocks_have_two_halves() -> Result {
    let ((es, reader), format) = (&mut contexts()?, EsCompressedFormat::Etc1Rgb8);
    // Side by side: the colours 0x123 and 0xfed, the tables 0 and 7, and in the first row the codes 0, 1, 2 and 3.
    let separate = [0x1f, 0x2e, 0x3d, 7 << 2, 0x11, 0x00, 0x10, 0x10];
    es.es_compressed_tex_image(Texture2D, 0, format, [4, 1], 8, &separate)?;
    let row = [[19u8, 36, 53], [25, 42, 59], [208, 191, 174], [72, 55, 38]];
    assert_texels(reader, Texture2D, 0, (Rgb, UnsignedByte), row);
    // One above the other: 16 of 31 in each component, to which the second half adds 3, 0 and -4.
    let differential = [0x83, 0x80, 0x84, 0b11, 0, 0, 0, 0];
    es.es_compressed_tex_image(Texture2D, 0, format, [1, 3], 8, &differential)?;
    let column = [[134u8, 134, 134, 255], [134, 134, 134, 255], [158, 134, 101, 255]];
    assert_texels(reader, Texture2D, 0, (Rgba, UnsignedByte), column);
    Ok(())
}

#[test]
fn the_pixels_give_the_format_and_are_never_converted() -> Result {
    let (es, reader) = &mut contexts()?;
    let one = |format| definition(0, format, [1; 3]);
    fill(es, Texture2D, one(InternalFormat::Luminance), (Luminance, Float), &[-2.5f32])?;
    assert_texels(reader, Texture2D, 0, (Luminance, Float), [-2.5f32]);
    let mut refused = |format, given| refusal(fill(es, Texture2D, one(format), given, &[0u32; 4]));
    assert_eq!(refused(InternalFormat::Rgb, (Rgba, UnsignedByte)), ErrorCode::InvalidOperation);
    assert_eq!(refused(InternalFormat::Rgba, (Rgba, Short)), ErrorCode::InvalidOperation);
    assert_eq!(refused(InternalFormat::FourComponents, (Rgba, UnsignedByte)), ErrorCode::InvalidValue);
    fill(es, Texture2D, one(InternalFormat::Rgba), (Bgra, UnsignedByte), &RED)?;
    assert_texels(reader, Texture2D, 0, (Rgba, UnsignedByte), [BLUE]);
    let part = es.tex_sub_image(Texture2D, 0, Rect::new(0, 0, 1, 1).into(), Rgba, UnsignedByte, &RED);
    assert_eq!(refusal(part), ErrorCode::InvalidOperation);
    assert_eq!(refusal(es.bind_texture(TextureTarget::Texture1D, 0)), ErrorCode::InvalidEnum);
    let read = es.read_pixels(Rect::new(0, 0, 1, 1), Luminance, UnsignedByte, &mut [0]);
    assert_eq!(refusal(read), ErrorCode::InvalidOperation);
    Ok(())
}
