//! OpenGL 3's state in display lists and on the attribute stack.

use relicgl::*;

use crate::common::{BLACK, GREEN, PLAIN, Scene, floats, refusal};
use crate::scene;

type Change = fn(&mut Context) -> Result;

/// A command that changes some state, where to see it, and the group that it is in.
const CHANGES: [(Change, StateName, AttribMask); 8] = [
    (|gl| gl.clamp_color(ClampTarget::Vertex, ClampMode::Never), StateName::ClampVertexColor, AttribMask::LIGHTING),
    (|gl| gl.clamp_color(ClampTarget::Fragment, ClampMode::Never), StateName::ClampFragmentColor, AttribMask::ENABLE),
    (|gl| gl.clamp_color(ClampTarget::Read, ClampMode::Never), StateName::ClampReadColor, AttribMask::COLOR_BUFFER),
    (|gl| gl.provoking_vertex(ProvokingVertex::First), StateName::ProvokingVertex, AttribMask::LIGHTING),
    (|gl| gl.enable(Capability::DepthClamp), StateName::Enabled(Capability::DepthClamp), AttribMask::TRANSFORM),
    (|gl| gl.enable(Capability::ClipDistance7), StateName::Enabled(Capability::ClipDistance7), AttribMask::TRANSFORM),
    (|gl| gl.bind_texture(TextureTarget::Texture2DArray, 5), StateName::TextureBinding2DArray, AttribMask::TEXTURE),
    (|gl| gl.active_texture(40), StateName::ActiveTexture, AttribMask::TEXTURE),
];

#[test]
fn a_pop_restores_the_group_that_the_state_is_in() -> Result {
    for (change, name, group) in CHANGES {
        let mut gl = scene(Profile::Compatibility, 1, 1);
        let before = gl.get(name)?.integers();
        for (mask, is_restored) in [(group, true), (AttribMask::FOG, false)] {
            gl.push_attrib(mask)?;
            change(&mut gl)?;
            gl.pop_attrib()?;
            assert_eq!(gl.get(name)?.integers() == before, is_restored, "{name} under {mask:?}");
        }
    }
    Ok(())
}

#[test]
fn a_list_changes_state_only_when_it_is_called() -> Result {
    for (change, name, _) in CHANGES {
        let mut gl = scene(Profile::Compatibility, 1, 1);
        let before = gl.get(name)?.integers();
        gl.new_list(1, ListMode::Compile)?;
        change(&mut gl)?;
        gl.end_list()?;
        assert_eq!(gl.get(name)?.integers(), before, "{name}");
        gl.call_list(1)?;
        assert_ne!(gl.get(name)?.integers(), before, "{name}");
    }
    Ok(())
}

#[test]
fn a_list_clears_the_slot_that_it_finds_when_it_is_called() -> Result {
    let mut gl = scene(Profile::Compatibility, 1, 1);
    gl.fill(BLACK);
    gl.new_list(1, ListMode::Compile)?;
    gl.clear_color_buffer(1, ClearColor::Float(floats(GREEN)))?;
    gl.end_list()?;
    gl.call_list(1)?;
    assert_eq!(gl.pixel(0, 0), BLACK);
    gl.draw_buffers(&[ColorBuffer::None, ColorBuffer::FrontLeft])?;
    gl.call_list(1)?;
    assert_eq!(gl.pixel(0, 0), GREEN);
    Ok(())
}

#[test]
fn a_name_for_both_eyes_describes_the_left_one_from_opengl_3() -> Result {
    let ask = |gl: &Context, buffer| gl.get_framebuffer_attachment(FramebufferTarget::Draw, Attachment::Color(buffer));
    let gl = scene(Profile::Core, 1, 1);
    assert_eq!(ask(&gl, ColorBuffer::Front)?.map(|it| it.bits.red), Some(8));
    assert_eq!(ask(&gl, ColorBuffer::Back)?, None);
    let old = Scene::new(PLAIN, 1, 1);
    assert_eq!(refusal(ask(&old, ColorBuffer::Front)), ErrorCode::InvalidEnum);
    Ok(())
}
