//! Textures and renderbuffers as the targets of draws.

use relicgl::FramebufferTarget::{Both, Draw, Read};
use relicgl::ImageTarget::Texture2D;
use relicgl::InternalFormat::*;
use relicgl::*;

use crate::common::*;

const FLAT: TextureTarget = TextureTarget::Texture2D;
const COLOR: Attachment = Attachment::Color(ColorBuffer::Attachment0);
const WHOLE: Rect = Rect::new(0, 0, 4, 1);

fn context() -> Result<Scene> {
    let mut gl = Scene::in_pixels(PLAIN, 4, 1);
    gl.bind_framebuffer(Both, 1)?;
    Ok(gl)
}

/// Attaches a new texture of 4×1 texels, and leaves it bound.
fn texture(gl: &mut Context, at: Attachment, format: InternalFormat) -> Result {
    let name = gl.gen_texture()?;
    gl.bind_texture(FLAT, name)?;
    gl.tex_parameter(FLAT, TextureParameter::MinFilter(TextureFilter::Nearest))?;
    gl.tex_parameter(FLAT, TextureParameter::MagFilter(TextureFilter::Nearest))?;
    let given = if at == COLOR { PixelFormat::Rgba } else { PixelFormat::DepthComponent };
    gl.tex_image(Texture2D, ImageDefinition::new(format, 4, 1), given, PixelType::Float, Pixels::None)?;
    gl.framebuffer_texture(Both, at, Texture2D, name, 0, 0)
}

fn renderbuffer(gl: &mut Context, at: Attachment, format: InternalFormat, samples: u32, width: u32) -> Result<u32> {
    let name = gl.gen_renderbuffer()?;
    gl.bind_renderbuffer(name)?;
    gl.renderbuffer_storage_multisample(samples, format, width, 1)?;
    gl.framebuffer_renderbuffer(Both, at, name)?;
    Ok(name)
}

fn resolved(gl: &mut Scene) -> Result<Vec<[u8; 4]>> {
    gl.bind_framebuffer(Draw, 0)?;
    gl.blit_framebuffer([0, 0, 4, 1], [0, 0, 4, 1], BufferMask::COLOR, TextureFilter::Nearest)?;
    gl.bind_framebuffer(Read, 0)?;
    Ok(gl.pixels())
}

/// Clears all, and draws red at depth 0.25 with stencil value 5 over the first two pixels.
fn draw_marks(gl: &mut Scene) -> Result {
    gl.clear(BufferMask::COLOR | BufferMask::DEPTH | BufferMask::STENCIL)?;
    gl.enable(Capability::DepthTest)?;
    gl.enable(Capability::StencilTest)?;
    gl.stencil_func(CompareFunction::Always, 5, 255)?;
    gl.stencil_op(StencilOp::Keep, StencilOp::Keep, StencilOp::Replace)?;
    gl.set_color(RED);
    gl.quad(Rect::new(0, 0, 2, 1), 0.5);
    Ok(())
}

#[test]
fn separate_depth_and_stencil_work_together_and_each_keeps_its_own_values() -> Result {
    for (depth, stencil) in
        [(DepthComponent16, StencilIndex8), (DepthComponent32, StencilIndex8), (Depth24Stencil8, Depth24Stencil8)]
    {
        let mut gl = context()?;
        renderbuffer(&mut gl, COLOR, Rgba8, 0, 4)?;
        let depth = renderbuffer(&mut gl, Attachment::Depth, depth, 0, 4)?;
        let stencil = renderbuffer(&mut gl, Attachment::Stencil, stencil, 0, 6)?;
        draw_marks(&mut gl)?;
        assert_eq!([gl.stencil_at(1, 0), gl.stencil_at(2, 0)], [5, 0]);
        gl.stencil_func(CompareFunction::Equal, 5, 255)?;
        gl.set_color(GREEN);
        gl.quad(Rect::new(1, 0, 3, 1), 0.75);
        gl.quad(WHOLE, 0.0);
        assert_eq!(gl.pixels(), [RED, GREEN, [0; 4], [0; 4]]);

        // Each alone, in a framebuffer of its own.
        for (name, at, renderbuffer, expected) in [
            (2, Attachment::Depth, depth, [true, false, true, true]),
            (3, Attachment::Stencil, stencil, [true, true, false, false]),
        ] {
            gl.bind_framebuffer(Both, name)?;
            self::renderbuffer(&mut gl, COLOR, Rgba8, 0, 4)?;
            gl.framebuffer_renderbuffer(Both, at, renderbuffer)?;
            gl.quad(WHOLE, 0.6);
            assert_eq!(gl.pixels(), expected.map(|drawn| if drawn { GREEN } else { [0; 4] }), "{at}");
        }
        gl.bind_framebuffer(Both, 1)?;
        gl.quad(WHOLE, 0.0);
        assert!((gl.depth_at(3, 0) - 0.2).abs() < 1e-3, "the pair sees what was drawn to one of them");
    }
    Ok(())
}

#[test]
fn a_depth_texture_beside_a_stencil_buffer_is_sampled_read_and_replaced() -> Result {
    let mut gl = context()?;
    texture(&mut gl, Attachment::Depth, DepthComponent16)?;
    renderbuffer(&mut gl, Attachment::Stencil, StencilIndex8, 0, 4)?;
    draw_marks(&mut gl)?;
    gl.tex_sub_image(
        Texture2D,
        0,
        Rect::new(2, 0, 1, 1).into(),
        PixelFormat::DepthComponent,
        PixelType::UnsignedByte,
        &[10],
    )?;
    gl.quad(Rect::new(1, 0, 2, 1), 0.6);
    let mut depths = [0; 4];
    gl.get_tex_image(Texture2D, 0, PixelFormat::DepthComponent, PixelType::UnsignedByte, &mut depths)?;
    assert_eq!(depths, [64, 51, 10, 255]);

    gl.quad(Rect::new(3, 0, 1, 1), -0.2);
    gl.bind_framebuffer(Both, 0)?;
    gl.disable(Capability::DepthTest)?;
    gl.enable(Capability::Texture2D)?;
    gl.quad(WHOLE, 0.0);
    assert_eq!(gl.pixels(), [64, 51, 10, 153].map(|red| [red, 0, 0, 255]));
    Ok(())
}

#[test]
fn multisampled_attachments_may_be_separate_and_differ_in_size() -> Result {
    let mut gl = context()?;
    renderbuffer(&mut gl, COLOR, Rgba8, 4, 7)?;
    renderbuffer(&mut gl, Attachment::Depth, DepthComponent24, 4, 4)?;
    renderbuffer(&mut gl, Attachment::Stencil, StencilIndex8, 4, 5)?;
    draw_marks(&mut gl)?;
    gl.stencil_func(CompareFunction::NotEqual, 5, 255)?;
    gl.set_color(GREEN);
    gl.quad(WHOLE, 0.75);
    assert_eq!(resolved(&mut gl)?, [RED, RED, GREEN, GREEN]);
    Ok(())
}

#[test]
fn a_blit_between_multisampled_buffers_keeps_each_sample() -> Result {
    let mut gl = context()?;
    for name in [2, 1] {
        gl.bind_framebuffer(Both, name)?;
        renderbuffer(&mut gl, COLOR, Rgba8, 4, 4)?;
        renderbuffer(&mut gl, Attachment::DepthStencil, Depth24Stencil8, 4, 4)?;
    }
    gl.enable(Capability::SampleCoverage)?;
    gl.sample_coverage(0.5, false)?;
    draw_marks(&mut gl)?;
    gl.disable(Capability::SampleCoverage)?;
    gl.bind_framebuffer(Draw, 2)?;
    let all = BufferMask::COLOR | BufferMask::DEPTH | BufferMask::STENCIL;
    gl.blit_framebuffer([0, 0, 4, 1], [0, 0, 4, 1], all, TextureFilter::Nearest)?;
    gl.bind_framebuffer(Both, 2)?;
    // The other half of the samples is filled through the depth test in one pixel, and the stencil test in the next.
    gl.set_color(BLUE);
    gl.quad(Rect::new(0, 0, 1, 1), 0.0);
    gl.stencil_func(CompareFunction::NotEqual, 5, 255)?;
    gl.quad(Rect::new(1, 0, 1, 1), 0.75);
    resolved(&mut gl)?[..2].iter().for_each(|&pixel| assert_near(pixel, [128, 0, 128, 255]));
    Ok(())
}

#[test]
fn an_intensity_is_drawn_to_and_is_its_own_alpha() -> Result {
    let mut gl = context()?;
    texture(&mut gl, COLOR, Intensity8)?;
    gl.fill([102, 0, 0, 255]);
    gl.enable(Capability::Blend)?;
    gl.blend_func(BlendFactor::OneMinusDstAlpha, BlendFactor::Zero)?;
    gl.quad(WHOLE, 0.0);
    gl.disable(Capability::Blend)?;
    gl.bind_framebuffer(Both, 0)?;
    gl.enable(Capability::Texture2D)?;
    gl.quad(WHOLE, 0.0);
    assert_near(gl.pixel(0, 0), [153; 4]);
    Ok(())
}

#[test]
fn srgb_attachments_encode_draws_clears_and_blits_while_that_is_enabled() -> Result {
    for (is_texture, enabled) in [(true, true), (false, true), (true, false)] {
        let mut gl = context()?;
        if is_texture {
            texture(&mut gl, COLOR, Srgb8Alpha8)?
        } else {
            _ = renderbuffer(&mut gl, COLOR, Srgb8Alpha8, 0, 4)?
        }
        assert_eq!(gl.get(StateName::FramebufferSrgbCapable)?.integers(), [1]);
        gl.set_enabled(Capability::FramebufferSrgb, enabled)?;
        gl.fill([64, 64, 64, 64]);
        gl.enable(Capability::Blend)?;
        gl.blend_func(BlendFactor::One, BlendFactor::One)?;
        gl.set_color([64; 4]);
        gl.quad(Rect::new(1, 0, 1, 1), 0.0);
        let [quarter, half] = if enabled { [137, 188] } else { [64, 128] };
        assert_near(gl.pixel(0, 0), [quarter, quarter, quarter, 64]);
        assert_near(gl.pixel(1, 0), [half, half, half, 128]);
        assert_near(resolved(&mut gl)?[1], [128; 4]);
    }
    Ok(())
}

#[test]
fn draws_sample_their_own_target_as_it_was_at_the_last_barrier() -> Result {
    let barriers: [fn(&mut Context) -> Result; 3] = [Context::texture_barrier, Context::flush, Context::finish];
    for barrier in barriers {
        let mut gl = context()?;
        texture(&mut gl, COLOR, Rgba8)?;
        gl.fill([240; 4]);
        gl.enable(Capability::Texture2D)?;
        gl.color(0.5, 0.5, 0.5, 0.5);
        for _ in 0..3 {
            gl.quad(WHOLE, 0.0);
            barrier(&mut gl)?;
        }
        assert_near(gl.pixel(2, 0), [30; 4]);
        gl.quad(WHOLE, 0.0);
        gl.fill([100; 4]);
        gl.quad(WHOLE, 0.0);
        assert_near(gl.pixel(2, 0), [50; 4]);
    }
    Ok(())
}

#[test]
fn only_framebuffers_of_the_ext_kind_are_shared() -> Result {
    let mut gl = context()?;
    let shared = gl.gen_framebuffer()?;
    gl.bind_framebuffer_ext(Both, shared)?;
    renderbuffer(&mut gl, COLOR, Rgba8, 0, 4)?;
    renderbuffer(&mut gl, Attachment::Depth, DepthComponent16, 0, 4)?;
    renderbuffer(&mut gl, Attachment::Stencil, StencilIndex8, 0, 4)?;
    let mut other = Scene { gl: Context::sharing(&gl, PLAIN), drawable: gl.drawable.clone() };
    draw_marks(&mut gl)?;
    gl.flush()?;

    assert_eq!([other.is_framebuffer(1)?, other.is_framebuffer(shared)?], [false, true]);
    assert_ne!(other.gen_framebuffer()?, shared);
    other.bind_framebuffer_ext(Both, shared)?;
    gl.delete_framebuffers(&[shared])?;
    assert!(!other.is_framebuffer(shared)?);
    assert_eq!((other.pixel(0, 0), other.stencil_at(0, 0)), (RED, 5), "it lives while it is bound");
    other.bind_framebuffer(Both, 1)?;
    other.delete_framebuffers(&[1])?;
    assert!(gl.is_framebuffer(1)?);
    Ok(())
}

#[test]
fn each_draw_buffer_blends_with_its_own_form_of_the_constant() -> Result {
    let mut gl = context()?;
    let buffers = [ColorBuffer::Attachment0, ColorBuffer::Attachment1];
    renderbuffer(&mut gl, Attachment::Depth, DepthComponent24, 0, 4)?;
    for (slot, factor) in [BlendFactor::ConstantColor, BlendFactor::OneMinusConstantAlpha].into_iter().enumerate() {
        renderbuffer(&mut gl, Attachment::Color(buffers[slot]), Rgba8, 0, 4)?;
        gl.blend_func_indexed(slot as u32, BlendFactor::Zero, factor)?;
    }
    gl.draw_buffers(&buffers)?;
    gl.fill([200; 4]);
    gl.clear(BufferMask::DEPTH)?;
    gl.blend_color([0.1, 0.2, 0.3, 0.4])?;
    gl.enable(Capability::Blend)?;
    gl.enable(Capability::DepthTest)?;
    // The second fails the depth test, for both buffers.
    gl.begin(Primitive::Quads)?;
    [0.5, 0.0].into_iter().for_each(|z| gl.corners(WHOLE, z));
    gl.end()?;
    for (buffer, expected) in buffers.into_iter().zip([[20, 40, 60, 80], [120; 4]]) {
        gl.read_buffer(buffer)?;
        assert_near(gl.pixel(0, 0), expected);
    }
    Ok(())
}
