//! What the commands accept and refuse, and what the gets then say.

use relicgl::ColorBuffer as Buffer;
use relicgl::ErrorCode::*;
use relicgl::*;

use crate::common::*;
use crate::reference::*;

pub fn slots(scene: &Scene) -> Vec<Buffer> {
    let name = |slot| StateName::try_from(raw::GL_DRAW_BUFFER0 + slot).unwrap();
    (0..draw_buffers_limit() as u32).map(|slot| scene.integer(name(slot)).try_into().unwrap()).collect()
}

pub fn padded(buffers: &[Buffer]) -> Vec<Buffer> {
    buffers.iter().copied().chain(std::iter::repeat(Buffer::None)).take(draw_buffers_limit()).collect()
}

#[test]
fn initial_values_follow_the_configuration() {
    for config in configs() {
        let scene = Scene::new(config, 1, 1);
        let initial = if config.double_buffered { Buffer::Back } else { Buffer::Front };
        assert_eq!(scene.integer(StateName::DrawBuffer), initial.into());
        assert_eq!(scene.integer(StateName::ReadBuffer), initial.into());
        assert_eq!(slots(&scene), padded(&[initial]));
        assert_eq!(scene.integer(StateName::AuxBuffers), config.aux_buffers.into());
        assert_eq!(scene.integer(StateName::Stereo), config.stereo.into());
        assert_eq!(scene.integer(StateName::Doublebuffer), config.double_buffered.into());
        assert!(scene.integer(StateName::MaxDrawBuffers) >= 4);
    }
}

#[test]
fn draw_buffer_needs_one_of_its_buffers_and_empties_the_other_slots() {
    for config in configs() {
        let mut scene = Scene::new(config, 1, 1);
        for mode in modes().chain([Buffer::Attachment0, Buffer::Attachment15]) {
            let before = [Buffer::None, Buffer::FrontLeft];
            scene.draw_buffers(&before).unwrap();
            let outcome = scene.draw_buffer(mode).map_err(|error| error.code());
            let (expected, held) = if written(config, mode).is_some() {
                (Ok(()), padded(&[mode]))
            } else {
                (Err(InvalidOperation), padded(&before))
            };
            assert_eq!((outcome, slots(&scene)), (expected, held), "{mode} on {config:?}");
        }
    }
}

#[test]
fn draw_buffers_takes_only_single_buffers_that_exist() {
    for config in configs() {
        let mut scene = Scene::new(config, 1, 1);
        for mode in modes().chain([Buffer::Attachment0]) {
            scene.draw_buffer(Buffer::Front).unwrap();
            let list = [Buffer::None, Buffer::None, mode];
            let expected = match mode {
                _ if GROUPS.contains(&mode) => Err(InvalidEnum),
                _ if mode == Buffer::None || exists(config, mode) => Ok(()),
                _ => Err(InvalidOperation),
            };
            assert_eq!(scene.draw_buffers(&list).map_err(|error| error.code()), expected, "{mode} on {config:?}");
            assert_eq!(slots(&scene), padded(if expected.is_ok() { &list } else { &[Buffer::Front] }));
        }
    }
}

#[test]
fn draw_buffers_refuses_repeats_and_long_lists() {
    let mut scene = Scene::new(EVERYTHING, 1, 1);
    assert_eq!(refusal(scene.draw_buffers(&[Buffer::Aux1, Buffer::None, Buffer::Aux1])), InvalidOperation);
    assert_eq!(refusal(scene.draw_buffers(&vec![Buffer::None; draw_buffers_limit() + 1])), InvalidValue);
    assert_eq!(refusal(scene.draw_buffers(&[Buffer::Attachment0, Buffer::Back])), InvalidEnum);
    assert_eq!(slots(&scene), padded(&[Buffer::Back]));
    scene.draw_buffers(&[]).unwrap();
    assert_eq!(slots(&scene), padded(&[]));
}

#[test]
fn read_buffer_needs_the_one_buffer_that_it_names() {
    for config in configs() {
        let mut scene = Scene::new(config, 1, 1);
        for mode in modes().chain([Buffer::Attachment0]) {
            scene.read_buffer(Buffer::Left).unwrap();
            let expected = match mode {
                Buffer::FrontAndBack => Err(InvalidEnum),
                _ if mode == Buffer::None || read(config, mode).is_some() => Ok(()),
                _ => Err(InvalidOperation),
            };
            assert_eq!(scene.read_buffer(mode).map_err(|error| error.code()), expected, "{mode} on {config:?}");
            assert_eq!(scene.integer(StateName::ReadBuffer), expected.map_or(Buffer::Left, |()| mode).into());
        }
    }
}

#[test]
fn there_is_no_fifth_auxiliary_buffer() {
    assert_eq!(Buffer::try_from(raw::GL_AUX0 + 3), Ok(Buffer::Aux3));
    assert_eq!(refusal(Buffer::try_from(raw::GL_AUX0 + 4)), InvalidEnum);
    assert!(Drawable::headless(gpu(), Config { aux_buffers: 5, ..PLAIN }, 1, 1).is_err());
}

#[test]
fn none_is_allowed_between_begin_and_end() {
    let mut scene = Scene::new(EVERYTHING, 1, 1);
    scene.begin(Primitive::Points).unwrap();
    let outcomes = [
        scene.draw_buffer(Buffer::Front),
        scene.draw_buffers(&[Buffer::Aux0]),
        scene.read_buffer(Buffer::Front),
        scene.named_framebuffer_draw_buffer(0, Buffer::Front),
        scene.named_framebuffer_draw_buffers(0, &[Buffer::Aux0]),
        scene.named_framebuffer_read_buffer(0, Buffer::Front),
    ];
    scene.end().unwrap();
    assert_eq!(outcomes.map(refusal), [InvalidOperation; 6]);
    assert_eq!((slots(&scene), scene.integer(StateName::ReadBuffer)), (padded(&[Buffer::Back]), raw::GL_BACK));
}

#[test]
fn an_error_says_what_was_asked_and_why_it_failed() {
    let mut scene = Scene::new(Config { double_buffered: true, aux_buffers: 2, ..PLAIN }, 1, 1);
    let mut message = |buffer| scene.draw_buffer(buffer).unwrap_err().to_string();
    assert_eq!(message(Buffer::BackRight), "GL_BACK_RIGHT: this drawable is not stereo");
    assert_eq!(message(Buffer::Aux2), "GL_AUX2: this drawable has only GL_AUX0 to GL_AUX1");
    let refused = Scene::new(PLAIN, 1, 1).read_buffer(Buffer::Back).unwrap_err();
    assert_eq!(refused.to_string(), "GL_BACK: this drawable is not double-buffered");
}

#[test]
fn a_list_checks_its_buffers_when_it_runs() {
    let mut stereo = Scene::new(EVERYTHING, 1, 1);
    stereo.new_list(1, ListMode::Compile).unwrap();
    stereo.draw_buffers(&[Buffer::FrontRight, Buffer::Aux2]).unwrap();
    stereo.end_list().unwrap();
    assert_eq!(slots(&stereo), padded(&[Buffer::Back]));
    stereo.call_list(1).unwrap();
    assert_eq!(slots(&stereo), padded(&[Buffer::FrontRight, Buffer::Aux2]));
    assert_eq!(refusal(Context::sharing(&stereo, PLAIN).call_list(1)), InvalidOperation);
}
