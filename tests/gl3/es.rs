//! Drawing in OpenGL ES.

use relicgl::*;

use crate::common::{BLUE, GREEN, PLAIN, RED, Scene, assert_near, floats, gpu, refusal};
use crate::scene_with;

const ES1: ContextOptions = ContextOptions::new(Version::new(1, 1), Profile::Es);
const ES2: ContextOptions = ContextOptions::new(Version::new(2, 0), Profile::Es);

#[test]
fn the_first_draw_can_be_a_cropped_texture() -> Result {
    let mut gl = scene_with(ES1, PLAIN, 4, 1);
    gl.fill(BLUE);
    let (definition, texels) = (ImageDefinition::new(InternalFormat::Rgba, 2, 1), [RED, GREEN]);
    gl.tex_image(
        ImageTarget::Texture2D,
        definition,
        PixelFormat::Rgba,
        PixelType::UnsignedByte,
        texels.as_flattened(),
    )?;
    gl.tex_parameter(TextureTarget::Texture2D, TextureParameter::MinFilter(TextureFilter::Nearest))?;
    gl.tex_crop_rect([2, 0, -2, 1])?;
    gl.enable(Capability::Texture2D)?;
    gl.translate(9.0, 9.0, 0.0)?;
    gl.draw_texture([1.0, 0.0, 0.0], [2.0, 1.0])?;
    assert_eq!(gl.pixels(), [BLUE, GREEN, RED, BLUE]);
    Ok(())
}

#[test]
fn an_srgb_drawable_always_encodes() -> Result {
    let mut precision = Precision::default();
    precision.srgb = true;
    let drawable = Drawable::headless(gpu(), PLAIN, 1, 1).and_then(|it| it.with_precision(precision)).unwrap();
    let mut gl = Context::with_options(gpu(), PLAIN, ES2)?;
    gl.make_current(Some(&drawable), Some(&drawable))?;
    let mut gl = Scene { gl, drawable };
    gl.clear_color(floats([0, 55, 255, 55]))?;
    gl.clear(BufferMask::COLOR)?;
    assert_near(gl.pixel(0, 0), [0, 128, 255, 55]);
    assert_eq!(refusal(gl.disable(Capability::FramebufferSrgb)), ErrorCode::InvalidEnum);
    Ok(())
}

#[test]
fn only_es_2_has_textures_of_depths() {
    let define = |options| {
        let definition = ImageDefinition::new(InternalFormat::Depth24Stencil8, 1, 1);
        let (format, ty) = (PixelFormat::DepthStencil, PixelType::UnsignedInt248);
        scene_with(options, PLAIN, 1, 1).tex_image(ImageTarget::Texture2D, definition, format, ty, &[0; 4])
    };
    assert_eq!(define(ES2), Ok(()));
    assert_eq!(refusal(define(ES1)), ErrorCode::InvalidValue);
}

#[test]
fn back_names_the_only_buffer_too() -> Result {
    let mut gl = scene_with(ES2, PLAIN, 1, 1);
    gl.fill(RED);
    for (buffer, color) in [(ColorBuffer::None, RED), (ColorBuffer::Back, GREEN)] {
        gl.draw_buffers(&[buffer])?;
        gl.fill(GREEN);
        assert_eq!(gl.pixel(0, 0), color);
    }
    Ok(())
}
