//! The accumulation buffer.

use relicgl::*;

use crate::common::*;
use crate::reference::*;

#[test]
fn it_takes_from_the_read_buffer_and_returns_to_the_draw_buffers() {
    let mut scene = Scene::marked(EVERYTHING);
    for (plane, op) in [(ColorBuffer::Aux0, AccumOp::Load), (ColorBuffer::Aux2, AccumOp::Accum)] {
        scene.read_buffer(plane).unwrap();
        scene.accum(op, 0.5).unwrap();
    }
    scene.draw_buffer(ColorBuffer::Right).unwrap();
    scene.accum(AccumOp::Return, 1.0).unwrap();
    for plane in PLANES {
        // The marks are evenly spaced.
        let selected = matches!(plane, ColorBuffer::FrontRight | ColorBuffer::BackRight);
        assert_eq!(scene.pixel_of(plane, 1, 1), mark(if selected { ColorBuffer::Aux1 } else { plane }));
    }
}

#[test]
fn it_is_signed_and_fine_enough_for_hundreds_of_terms() {
    let mut scene = Scene::in_pixels(EVERYTHING, 1, 1);
    scene.fill([200, 100, 50, 10]);
    scene.clear_accum([-0.5; 4]).unwrap();
    scene.clear(BufferMask::ACCUM).unwrap();
    (0..500).for_each(|_| scene.accum(AccumOp::Accum, 1.0 / 500.0).unwrap());
    scene.accum(AccumOp::Mult, -0.5).unwrap();
    scene.accum(AccumOp::Add, -0.25).unwrap();
    scene.fill(BLACK);
    scene.accum(AccumOp::Return, -2.0).unwrap();
    assert_eq!(scene.pixel(0, 0), [200, 100, 50, 10]);
}

#[test]
fn it_heeds_the_scissor_and_the_colour_mask_but_not_blending() {
    let mut scene = Scene::in_pixels(EVERYTHING, 3, 1);
    scene.clear_accum([1.0; 4]).unwrap();
    scene.clear(BufferMask::ACCUM).unwrap();
    scene.fill([7; 4]);
    scene.enable(Capability::Blend).unwrap();
    scene.blend_func(BlendFactor::Zero, BlendFactor::Zero).unwrap();
    scene.enable(Capability::ScissorTest).unwrap();
    scene.scissor(Rect::new(0, 0, 1, 1)).unwrap();
    scene.accum(AccumOp::Mult, 0.2).unwrap();
    scene.scissor(Rect::new(0, 0, 2, 1)).unwrap();
    scene.color_mask([true, false, true, false]).unwrap();
    scene.accum(AccumOp::Return, 1.0).unwrap();
    assert_eq!(scene.pixels(), [[51, 7, 51, 7], [255, 7, 255, 7], [7; 4]]);
}

#[test]
fn it_must_exist() {
    assert_eq!(refusal(Scene::new(PLAIN, 1, 1).accum(AccumOp::Add, 1.0)), ErrorCode::InvalidOperation);
    let mut scene = Scene::marked(EVERYTHING);
    scene.marked_object(&[ColorBuffer::Attachment0]);
    assert_eq!(refusal(scene.accum(AccumOp::Return, 1.0)), ErrorCode::InvalidOperation);
}
