//! What the core profile has removed.

use relicgl::ErrorCode::{InvalidEnum, InvalidOperation, InvalidValue};
use relicgl::*;

use crate::common::{BLUE, EVERYTHING, PLAIN, RED, floats, gpu, refusal};
use crate::{scene, scene_with};

const CORE: ContextOptions = ContextOptions::new(Version::new(3, 3), Profile::Core);

#[test]
fn only_the_compatibility_profile_has_fixed_function_and_lists() {
    let commands: [fn(&mut Context) -> Result; 10] = [
        |gl| gl.begin(Primitive::Points).and_then(|()| gl.end()),
        |gl| gl.new_list(1, ListMode::Compile).and_then(|()| gl.end_list()),
        |gl| gl.load_identity(),
        |gl| gl.shade_model(ShadeModel::Flat),
        |gl| gl.alpha_func(CompareFunction::Less, 0.5),
        |gl| gl.push_attrib(AttribMask::all()),
        |gl| gl.push_client_attrib(ClientAttribMask::all()),
        |gl| gl.raster_pos([0.0, 0.0, 0.0, 1.0]),
        |gl| gl.rect(0.0, 0.0, 1.0, 1.0),
        |gl| gl.enable_client_state(ClientArray::Vertex),
    ];
    let (mut core, mut compatibility) = (scene(Profile::Core, 1, 1), scene(Profile::Compatibility, 1, 1));
    for command in commands {
        assert_eq!(refusal(command(&mut core)), InvalidOperation);
        command(&mut compatibility).unwrap();
    }
}

#[test]
fn the_core_profile_refuses_the_names_that_it_removed() {
    let mut gl = scene(Profile::Core, 1, 1);
    for capability in [Capability::Lighting, Capability::Texture2D, Capability::AlphaTest, Capability::PointSprite] {
        assert_eq!(refusal(gl.enable(capability)), InvalidEnum, "{capability}");
        assert_eq!(refusal(gl.get(capability)), InvalidEnum, "{capability}");
    }
    for name in [StateName::ModelviewMatrix, StateName::RedBits, StateName::AuxBuffers, StateName::ClampVertexColor] {
        assert_eq!(refusal(gl.get(name)), InvalidEnum, "{name}");
    }
    assert_eq!(refusal(gl.get_string(StringName::Extensions)), InvalidEnum);
    assert_eq!(refusal(gl.hint(HintTarget::Fog, HintMode::Nicest)), InvalidEnum);
    assert_eq!(refusal(gl.polygon_mode(Face::Front, PolygonMode::Line)), InvalidEnum);
    assert_eq!(refusal(gl.clear(BufferMask::ACCUM)), InvalidValue);

    gl.enable(Capability::ClipPlane0).unwrap();
    gl.polygon_mode(Face::FrontAndBack, PolygonMode::Line).unwrap();
    assert_eq!(gl.get(StateName::PolygonMode).unwrap().integers()[0], u32::from(PolygonMode::Line) as i32);
}

#[test]
fn only_the_compatibility_profile_links_a_program_without_shaders() {
    for (profile, links) in [(Profile::Core, false), (Profile::Compatibility, true)] {
        let mut gl = scene(profile, 1, 1);
        let program = gl.create_program().unwrap();
        assert_eq!(gl.link_program(program), Ok(links));
    }
}

#[test]
fn the_core_profile_binds_only_generated_names() {
    let mut gl = scene(Profile::Core, 1, 1);
    assert_eq!(refusal(gl.bind_texture(TextureTarget::Texture2D, 7)), InvalidOperation);
    assert_eq!(refusal(gl.bind_renderbuffer(7)), InvalidOperation);
    assert_eq!(refusal(gl.bind_framebuffer(FramebufferTarget::Both, 7)), InvalidOperation);
    let name = gl.gen_framebuffer().unwrap();
    gl.bind_framebuffer(FramebufferTarget::Both, name).unwrap();
    gl.delete_framebuffers(&[name]).unwrap();
    assert_eq!(refusal(gl.bind_framebuffer(FramebufferTarget::Both, name)), InvalidOperation);
}

#[test]
fn the_core_profile_has_two_eyes_and_no_auxiliary_planes() {
    let mut gl = scene_with(CORE, EVERYTHING, 2, 2);
    assert_eq!(refusal(gl.draw_buffer(ColorBuffer::Aux0)), InvalidOperation);
    gl.draw_buffers(&[ColorBuffer::BackLeft, ColorBuffer::BackRight]).unwrap();
    gl.clear_color_buffer(0, ClearColor::Float(floats(RED))).unwrap();
    gl.clear_color_buffer(1, ClearColor::Float(floats(BLUE))).unwrap();
    for (eye, color) in [(ColorBuffer::BackLeft, RED), (ColorBuffer::BackRight, BLUE)] {
        gl.read_buffer(eye).unwrap();
        assert_eq!(gl.pixel(1, 1), color);
    }
}

#[test]
fn flags_are_told_and_heeded() {
    let mut options = CORE;
    (options.forward_compatible, options.debug) = (true, true);
    let mut gl = scene_with(options, PLAIN, 1, 1);
    assert_eq!(gl.get(StateName::ContextFlags).unwrap().integers(), [3]);
    assert!(gl.is_enabled(Capability::DebugOutput).unwrap());
    assert_eq!(refusal(gl.line_width(2.0)), InvalidValue);
    scene(Profile::Core, 1, 1).line_width(2.0).unwrap();

    options.profile = Profile::Compatibility;
    assert_eq!(refusal(Context::with_options(gpu(), PLAIN, options)), InvalidValue);
    let too_old = ContextOptions::new(Version::new(2, 1), Profile::Core);
    assert_eq!(refusal(Context::with_options(gpu(), PLAIN, too_old)), InvalidValue);
}
