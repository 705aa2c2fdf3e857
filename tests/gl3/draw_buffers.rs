//! Clears, clamps, blits and samples of colour buffers of every kind.

use relicgl::ErrorCode::{InvalidEnum, InvalidOperation, InvalidValue};
use relicgl::FramebufferTarget::{Both, Read};
use relicgl::*;

use crate::common::{EVERYTHING, PLAIN, Scene, assert_near, refusal};
use crate::{scene, scene_with};

const ATTACHMENTS: [ColorBuffer; 3] = [ColorBuffer::Attachment0, ColorBuffer::Attachment1, ColorBuffer::Attachment2];

/// Binds a new framebuffer of 2×2 pixels that draws to a renderbuffer of each format.
fn framebuffer(gl: &mut Context, samples: u32, formats: &[InternalFormat]) -> u32 {
    let name = gl.gen_framebuffer().unwrap();
    gl.bind_framebuffer(Both, name).unwrap();
    for (&format, at) in formats.iter().zip(ATTACHMENTS) {
        let renderbuffer = gl.gen_renderbuffer().unwrap();
        gl.bind_renderbuffer(renderbuffer).unwrap();
        gl.renderbuffer_storage_multisample(samples, format, 2, 2).unwrap();
        gl.framebuffer_renderbuffer(Both, Attachment::Color(at), renderbuffer).unwrap();
    }
    gl.draw_buffers(&ATTACHMENTS[..formats.len()]).unwrap();
    name
}

fn read(gl: &mut Context, slot: usize, format: PixelFormat, ty: PixelType) -> [[u8; 4]; 4] {
    let mut bytes = [[0; 4]; 4];
    gl.read_buffer(ATTACHMENTS[slot]).unwrap();
    gl.read_pixels(Rect::new(0, 0, 1, 1), format, ty, bytes.as_flattened_mut()).unwrap();
    bytes
}

fn floats_in(gl: &mut Context, slot: usize) -> [f32; 4] {
    read(gl, slot, PixelFormat::Rgba, PixelType::Float).map(f32::from_ne_bytes)
}

fn integers_in(gl: &mut Context, slot: usize) -> [i32; 4] {
    read(gl, slot, PixelFormat::RgbaInteger, PixelType::Int).map(i32::from_ne_bytes)
}

fn use_shader(gl: &mut Context, fragment: &str) {
    let (program, shader) = (gl.create_program().unwrap(), gl.create_shader(ShaderType::Fragment).unwrap());
    gl.shader_source(shader, &["#version 330 compatibility\n", fragment]).unwrap();
    gl.compile_shader(shader).unwrap();
    gl.attach_shader(program, shader).unwrap();
    gl.link_program(program).unwrap();
    gl.use_program(program).unwrap();
}

fn cover(gl: &mut Context) -> Result {
    gl.rect(-1.0, -1.0, 1.0, 1.0)
}

#[test]
fn each_slot_is_cleared_to_its_own_kind_of_number() {
    for is_scissored in [false, true] {
        let mut gl = scene(Profile::Core, 2, 2);
        framebuffer(&mut gl, 0, &[InternalFormat::Rgba32F, InternalFormat::Rgba32I, InternalFormat::Rgba8Ui]);
        assert_eq!(gl.get(StateName::RgbaIntegerMode).unwrap().booleans(), [true]);
        gl.scissor(Rect::new(0, 0, 1, 1)).unwrap();
        gl.set_enabled(Capability::ScissorTest, is_scissored).unwrap();
        gl.clear_color_buffer(0, ClearColor::Float([-2.5, 7.0, 0.25, 1e9])).unwrap();
        gl.clear_color_buffer(1, ClearColor::Int([i32::MIN, -1, 1, i32::MAX])).unwrap();
        gl.clear_color_buffer(2, ClearColor::Uint([0, 9, 255, 256])).unwrap();
        assert_eq!(floats_in(&mut gl, 0), [-2.5, 7.0, 0.25, 1e9]);
        assert_eq!(integers_in(&mut gl, 1), [i32::MIN, -1, 1, i32::MAX]);
        assert_eq!(integers_in(&mut gl, 2), [0, 9, 255, 255]);

        gl.color_mask_indexed(1, [false, true, false, false]).unwrap();
        gl.clear_color_buffer(1, ClearColor::Int([5; 4])).unwrap();
        assert_eq!(integers_in(&mut gl, 1), [i32::MIN, 5, 1, i32::MAX]);
        assert_eq!(refusal(gl.clear_color_buffer(8, ClearColor::Int([0; 4]))), InvalidValue);
    }
}

#[test]
fn clearing_a_buffer_leaves_the_clear_values_alone() {
    let mut gl = scene(Profile::Core, 1, 1);
    gl.clear_depth_stencil_buffer(Some(0.5), Some(0x1a5)).unwrap();
    assert!((gl.depth_at(0, 0) - 0.5).abs() < 1e-6 && gl.stencil_at(0, 0) == 0xa5);
    assert_eq!(gl.get(StateName::DepthClearValue).unwrap().floats(), [1.0]);
    assert_eq!(refusal(Scene::new(PLAIN, 1, 1).clear_depth_stencil_buffer(Some(0.5), None)), InvalidOperation);
}

#[test]
fn one_clear_colour_is_held_to_the_range_of_each_buffer() {
    let mut gl = scene(Profile::Compatibility, 2, 2);
    framebuffer(&mut gl, 0, &[InternalFormat::Rgba16F, InternalFormat::Rgba8Snorm, InternalFormat::R11FG11FB10F]);
    gl.clamp_color(ClampTarget::Read, ClampMode::Never).unwrap();
    gl.clear_color([-2.0, 3.0, 0.0, 1.0]).unwrap();
    gl.clear(BufferMask::COLOR).unwrap();
    let expected = [[-2.0, 3.0, 0.0, 1.0], [-1.0, 1.0, 0.0, 1.0], [0.0, 3.0, 0.0, 1.0]];
    assert_eq!([0, 1, 2].map(|slot| floats_in(&mut gl, slot)), expected);
}

#[test]
fn colours_are_clamped_where_the_program_says() {
    use ClampMode::{Always, FixedOnly, Never};
    let mut gl = scene(Profile::Compatibility, 2, 2);
    framebuffer(&mut gl, 0, &[InternalFormat::Rgba32F]);
    gl.color(2.5, 0.0, 0.0, 1.0);
    gl.blend_color([4.0; 4]).unwrap();
    for (modes, red, constant) in [
        ([Always, Never, Never], 1.0, 4.0),
        ([Never, Always, Never], 1.0, 1.0),
        ([Never, Never, Always], 1.0, 4.0),
        ([FixedOnly; 3], 2.5, 4.0),
    ] {
        for (target, mode) in [ClampTarget::Vertex, ClampTarget::Fragment, ClampTarget::Read].into_iter().zip(modes) {
            gl.clamp_color(target, mode).unwrap();
        }
        cover(&mut gl).unwrap();
        assert_eq!(floats_in(&mut gl, 0)[0], red, "{modes:?}");
        assert_eq!(gl.get(StateName::BlendColor).unwrap().floats()[0], constant, "{modes:?}");
    }
}

#[test]
fn integers_skip_blending_and_the_alpha_test_but_not_the_logic_op() {
    let mut gl = scene(Profile::Compatibility, 2, 2);
    framebuffer(&mut gl, 0, &[InternalFormat::Rgba16I]);
    assert_eq!(refusal(cover(&mut gl)), InvalidOperation);
    use_shader(&mut gl, "out ivec4 color; void main() { color = ivec4(-3, 6, 70000, 0); }");
    gl.alpha_func(CompareFunction::Never, 0.0).unwrap();
    gl.blend_func(BlendFactor::Zero, BlendFactor::Zero).unwrap();
    [Capability::AlphaTest, Capability::Blend].into_iter().for_each(|it| gl.enable(it).unwrap());
    cover(&mut gl).unwrap();
    assert_eq!(integers_in(&mut gl, 0), [-3, 6, 32767, 0]);

    gl.clear_color_buffer(0, ClearColor::Int([1, 3, -1, 9])).unwrap();
    gl.enable(Capability::ColorLogicOp).unwrap();
    gl.logic_op(LogicOp::Xor).unwrap();
    cover(&mut gl).unwrap();
    assert_eq!(integers_in(&mut gl, 0), [-3 ^ 1, 5, -32768, 9]);
}

#[test]
fn integers_are_resolved_by_one_sample_and_only_to_their_own_kind() {
    let mut gl = scene(Profile::Core, 2, 2);
    let source = framebuffer(&mut gl, 4, &[InternalFormat::Rg16I]);
    gl.clear_color_buffer(0, ClearColor::Int([-300, 300, 7, 7])).unwrap();
    let mut blit_to = |format, filter| {
        let target = framebuffer(&mut gl, 0, &[format]);
        gl.bind_framebuffer(Read, source).unwrap();
        gl.blit_framebuffer([0, 0, 2, 2], [0, 0, 2, 2], BufferMask::COLOR, filter)?;
        gl.bind_framebuffer(Read, target).map(|()| integers_in(&mut gl, 0))
    };
    assert_eq!(blit_to(InternalFormat::Rgba32I, TextureFilter::Nearest), Ok([-300, 300, 0, 1]));
    assert_eq!(refusal(blit_to(InternalFormat::Rgba32I, TextureFilter::Linear)), InvalidOperation);
    assert_eq!(refusal(blit_to(InternalFormat::Rgba32Ui, TextureFilter::Nearest)), InvalidOperation);
    assert_eq!(refusal(blit_to(InternalFormat::Rgba8, TextureFilter::Nearest)), InvalidOperation);
}

#[test]
fn a_second_source_colour_blends_into_both_eyes() {
    let mut gl = scene_with(ContextOptions::new(Version::new(3, 3), Profile::Compatibility), EVERYTHING, 2, 2);
    for (eye, grey) in [(ColorBuffer::BackLeft, 200), (ColorBuffer::BackRight, 100)] {
        gl.draw_buffer(eye).unwrap();
        gl.fill([grey; 4]);
    }
    use_shader(
        &mut gl,
        "layout(location = 0) out vec4 color; layout(location = 0, index = 1) out vec4 kept;
        void main() { color = vec4(0, 0, 0.2, 0); kept = vec4(1, 0.5, 0, 1); }",
    );
    gl.clear(BufferMask::DEPTH).unwrap();
    [Capability::DepthTest, Capability::Blend].into_iter().for_each(|it| gl.enable(it).unwrap());
    gl.blend_func(BlendFactor::One, BlendFactor::Src1Color).unwrap();
    gl.draw_buffer(ColorBuffer::Back).unwrap();
    cover(&mut gl).unwrap();
    for (eye, grey) in [(ColorBuffer::BackLeft, 200), (ColorBuffer::BackRight, 100)] {
        gl.read_buffer(eye).unwrap();
        assert_near(gl.pixel(0, 0), [grey, grey / 2, 51, grey]);
    }
    gl.draw_buffers(&[ColorBuffer::BackLeft, ColorBuffer::BackRight]).unwrap();
    assert_eq!(refusal(cover(&mut gl)), InvalidOperation);
    assert_eq!(refusal(Scene::new(PLAIN, 1, 1).blend_func(BlendFactor::One, BlendFactor::Src1Color)), InvalidEnum);
}

#[test]
fn the_sample_mask_chooses_samples_at_the_places_that_are_told() {
    let options = ContextOptions::new(Version::new(3, 3), Profile::Compatibility);
    let mut gl = scene_with(options, Config { multisample: true, ..PLAIN }, 1, 1).with_pixel_space();
    gl.enable(Capability::SampleMask).unwrap();
    for sample in 0..4 {
        let [x, y] = gl.get_sample_position(sample).unwrap();
        for (mask, red) in [(1 << sample, 64), (!(1 << sample), 0)] {
            gl.fill([0; 4]);
            gl.sample_mask(0, mask).unwrap();
            gl.rect(x - 0.1, y - 0.1, x + 0.1, y + 0.1).unwrap();
            assert_near(gl.pixel(0, 0), [red; 4]);
        }
    }
    assert_eq!(refusal(gl.get_sample_position(4)), InvalidValue);
    assert_eq!(refusal(gl.sample_mask(1, 0)), InvalidValue);
}

#[test]
fn each_slot_takes_its_own_forms_of_the_constant() {
    use BlendFactor::*;
    const CONSTANT: [f32; 4] = [0.25, 0.5, 0.75, 0.125];
    let (source, destination) = (0.5, 0.75);
    let weight = |factor, channel: usize| match factor {
        ConstantColor => CONSTANT[channel],
        OneMinusConstantColor => 1.0 - CONSTANT[channel],
        ConstantAlpha => CONSTANT[3],
        OneMinusConstantAlpha => 1.0 - CONSTANT[3],
        SrcColor => source,
        _ => 0.0,
    };
    let mut gl = scene(Profile::Compatibility, 2, 2);
    framebuffer(&mut gl, 0, &[InternalFormat::Rgba16F; 2]);
    gl.blend_color(CONSTANT).unwrap();
    gl.enable(Capability::Blend).unwrap();
    gl.color(source, source, source, source);
    for functions in [
        [(ConstantColor, Zero), (ConstantAlpha, Zero)],
        [(ConstantColor, SrcColor), (Zero, OneMinusConstantAlpha)],
        [(ConstantColor, ConstantAlpha), (OneMinusConstantColor, ConstantAlpha)],
    ] {
        gl.clear_color([destination; 4]).unwrap();
        gl.clear(BufferMask::COLOR).unwrap();
        for (slot, (of_source, of_destination)) in (0..).zip(functions) {
            gl.blend_func_indexed(slot, of_source, of_destination).unwrap();
        }
        cover(&mut gl).unwrap();
        for (slot, (of_source, of_destination)) in functions.into_iter().enumerate() {
            let expected =
                [0, 1, 2, 3].map(|at| source * weight(of_source, at) + destination * weight(of_destination, at));
            assert_eq!(floats_in(&mut gl, slot), expected, "slot {slot} of {functions:?}");
        }
    }
}

#[test]
fn a_copy_clamps_signed_integers_to_an_unsigned_texture() {
    let mut gl = scene(Profile::Core, 2, 2);
    framebuffer(&mut gl, 0, &[InternalFormat::Rgba16I]);
    gl.clear_color_buffer(0, ClearColor::Int([-5, 7, 300, 1])).unwrap();
    gl.copy_tex_image(ImageTarget::Texture2D, ImageDefinition::new(InternalFormat::Rgba8Ui, 1, 1), 0, 0).unwrap();
    let mut texel = [9; 4];
    gl.get_tex_image(ImageTarget::Texture2D, 0, PixelFormat::RgbaInteger, PixelType::UnsignedByte, &mut texel).unwrap();
    assert_eq!(texel, [0, 7, 255, 1]);
}
