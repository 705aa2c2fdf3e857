use relicgl::PixelFormat::{Luminance, Rgb, Rgba};
use relicgl::PixelType::{UnsignedByte, UnsignedShort, UnsignedShort565};
use relicgl::{Context, ErrorCode, ImageTarget, InternalFormat, Result, StateName};
use relicgl_glu::{Image, build_mipmap_levels, build_mipmaps, scale_image};

use crate::context;

const GREYS: Image =
    Image { size: [4, 2, 1], format: Luminance, ty: UnsignedByte, bytes: &[0, 100, 200, 200, 100, 200, 0, 0] };

fn level<const BYTES: usize>(gl: &mut Context, target: ImageTarget, level: u32) -> Result<[u8; BYTES]> {
    let mut texels = [0; BYTES];
    gl.get_tex_image(target, level, Rgba, UnsignedByte, &mut texels).map(|()| texels)
}

#[test]
fn shrinking_averages_and_enlarging_interpolates() -> Result {
    let (gl, mut out) = (&context(), [0; 4]);
    scale_image(gl, GREYS, [2, 1], UnsignedShort, &mut out)?;
    assert_eq!(out, [100; 4]);
    scale_image(gl, Image { size: [2, 1, 1], ..GREYS }, [4, 1], UnsignedByte, &mut out)?;
    assert_eq!(out, [0, 25, 75, 100]);
    Ok(())
}

#[test]
fn mipmaps_start_at_a_power_of_two_and_leave_the_modes_alone() -> Result {
    let gl = &mut context();
    // Rows of three pixels have two bytes of padding, here green.
    let stripes: [u16; 8] = [0xf800, 0xf800, 0xf800, 0x07e0, 0x001f, 0x001f, 0x001f, 0x07e0];
    let image = Image { size: [3, 2, 1], format: Rgb, ty: UnsignedShort565, bytes: bytemuck::cast_slice(&stripes) };
    build_mipmaps(gl, ImageTarget::Texture2D, InternalFormat::Rgb8, image)?;
    assert_eq!(level::<32>(gl, ImageTarget::Texture2D, 0)?[12..20], [255, 0, 0, 255, 0, 0, 255, 255]);
    assert!(matches!(level(gl, ImageTarget::Texture2D, 2)?, [127 | 128, 0, 127 | 128, 255]));
    assert_eq!(gl.get(StateName::UnpackAlignment)?.integers(), [4]);
    Ok(())
}

#[test]
fn only_the_wanted_levels_are_loaded() -> Result {
    let gl = &mut context();
    build_mipmap_levels(
        gl,
        ImageTarget::Texture3D,
        InternalFormat::Rgb8,
        Image { size: [4, 1, 2], ..GREYS },
        1,
        3..=3,
    )?;
    assert_eq!(level(gl, ImageTarget::Texture3D, 3)?, [100, 100, 100, 255]);
    assert_eq!(level(gl, ImageTarget::Texture3D, 2)?, [0; 8]);
    Ok(())
}

#[test]
fn images_that_do_not_fit_are_refused() {
    let (gl, rgb) = (&mut context(), InternalFormat::Rgb8);
    for (refused, code) in [
        (scale_image(gl, GREYS, [4, 2], UnsignedByte, &mut [0; 7]), ErrorCode::InvalidOperation),
        (scale_image(gl, GREYS, [1, 1], UnsignedShort565, &mut [0; 2]), ErrorCode::InvalidOperation),
        (
            build_mipmaps(gl, ImageTarget::Texture2D, rgb, Image { size: [4, 3, 1], ..GREYS }),
            ErrorCode::InvalidOperation,
        ),
        (build_mipmaps(gl, ImageTarget::Texture2D, rgb, Image { size: [0, 2, 1], ..GREYS }), ErrorCode::InvalidValue),
        (build_mipmaps(gl, ImageTarget::Texture1D, rgb, GREYS), ErrorCode::InvalidValue),
        (build_mipmap_levels(gl, ImageTarget::Texture2D, rgb, GREYS, 0, 0..=3), ErrorCode::InvalidValue),
    ] {
        assert_eq!(refused.unwrap_err().code(), code);
    }
}
