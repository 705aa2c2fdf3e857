//! Blending, logic ops and masks work on each buffer's own contents.

use relicgl::*;

use crate::common::*;
use crate::reference::*;

const FIRST: [u8; 4] = [0b1100_1010, 0x0f, 0x99, 0x3c];
const SECOND: [u8; 4] = [0b0101_0110, 0xe1, 0x17, 0xa5];

/// One draw of two quads, which overlap in columns 3 and 4.
fn overlapping_quads(scene: &mut Scene) {
    scene.begin(Primitive::Quads).unwrap();
    for (x, color) in [(1, FIRST), (3, SECOND)] {
        scene.set_color(color);
        scene.corners(Rect::new(x, 0, 4, 8), 0.0);
    }
    scene.end().unwrap();
}

fn expected_row(below: [u8; 4], combine: impl Fn([u8; 4], [u8; 4]) -> [u8; 4]) -> [[u8; 4]; 8] {
    let (first, second) = (combine(FIRST, below), combine(SECOND, below));
    let both = combine(SECOND, first);
    [below, first, first, both, both, second, second, below]
}

fn check_logic_ops(config: Config, select: impl Fn(&mut Scene), selected: &[ColorBuffer]) {
    let mut scene = Scene::marked(config);
    scene.enable(Capability::ColorLogicOp).unwrap();
    // A logic op takes the place of blending.
    scene.enable(Capability::Blend).unwrap();
    scene.blend_func(BlendFactor::Zero, BlendFactor::Zero).unwrap();
    for (op, apply) in LOGIC_OPS {
        scene.mark_planes();
        select(&mut scene);
        scene.logic_op(op).unwrap();
        overlapping_quads(&mut scene);
        for plane in planes_of(config) {
            let row =
                expected_row(mark(plane), |s, d| if selected.contains(&plane) { each_channel(s, d, apply) } else { d });
            assert_eq!(scene.pixels_of(plane), row.repeat(8), "{op} in {plane} on {config:?}");
        }
    }
}

#[test]
fn logic_ops_see_each_buffer_and_earlier_primitives_of_the_same_draw() {
    for config in configs() {
        let selected = written(config, ColorBuffer::FrontAndBack).unwrap();
        check_logic_ops(config, |scene| scene.draw_buffer(ColorBuffer::FrontAndBack).unwrap(), &selected);
    }
}

#[test]
fn logic_ops_reach_every_slot() {
    let selected = &PLANES[8 - draw_buffers_limit()..];
    check_logic_ops(EVERYTHING, |scene| scene.draw_buffers(selected).unwrap(), selected);
}

#[test]
fn logic_ops_work_on_multisampled_planes() {
    let config = Config { multisample: true, stereo: true, ..PLAIN };
    check_logic_ops(config, |scene| scene.draw_buffer(ColorBuffer::Front).unwrap(), &PLANES[..2]);
}

#[test]
fn xor_twice_restores_the_picture() {
    let mut scene = Scene::marked(EVERYTHING);
    scene.draw_buffer(ColorBuffer::Back).unwrap();
    scene.enable(Capability::ColorLogicOp).unwrap();
    scene.logic_op(LogicOp::Xor).unwrap();
    scene.line_width(3.0).unwrap();
    let scribble = |scene: &mut Scene| {
        scene.primitive(Primitive::LineLoop, &[[1.0, 1.0], [7.0, 6.0], [7.0, 1.0], [0.3, 6.6]]);
        scene.window_pos(1.0, 1.0, 0.0).unwrap();
        scene.draw_pixels(2, 2, PixelFormat::Rgba, PixelType::UnsignedByte, [FIRST; 4].as_flattened()).unwrap();
        scene.bitmap(8, 1, [0.0; 2], [0.0; 2], &[0xa7]).unwrap();
    };
    scribble(&mut scene);
    assert_ne!(scene.pixels_of(ColorBuffer::BackRight), [mark(ColorBuffer::BackRight); 64]);
    scribble(&mut scene);
    for plane in PLANES {
        assert_eq!(scene.pixels_of(plane), [mark(plane); 64]);
    }
}

#[test]
fn blending_sees_each_buffer_and_earlier_primitives_of_the_same_draw() {
    let over = |source: [u8; 4], below| {
        let alpha = f32::from(source[3]) / 255.0;
        each_channel(source, below, |s, d| (f32::from(s) * alpha + f32::from(d) * (1.0 - alpha)).round() as u8)
    };
    for config in configs() {
        let mut scene = Scene::marked(config);
        scene.enable(Capability::Blend).unwrap();
        scene.blend_func(BlendFactor::SrcAlpha, BlendFactor::OneMinusSrcAlpha).unwrap();
        for (mode, selected) in modes().filter_map(|mode| Some((mode, written(config, mode)?))) {
            scene.mark_planes();
            scene.draw_buffer(mode).unwrap();
            overlapping_quads(&mut scene);
            for plane in planes_of(config) {
                let row = expected_row(mark(plane), |s, d| if selected.contains(&plane) { over(s, d) } else { d });
                scene.pixels_of(plane).into_iter().zip(row).for_each(|(got, expected)| assert_near(got, expected));
            }
        }
    }
}

#[test]
fn both_forms_of_the_blend_constant_can_be_used_at_once() {
    let mut scene = Scene::in_pixels(PLAIN, 1, 1);
    scene.enable(Capability::Blend).unwrap();
    scene.blend_color([1.0, 0.5, 0.0, 0.25]).unwrap();
    scene.blend_func(BlendFactor::OneMinusConstantColor, BlendFactor::ConstantAlpha).unwrap();
    scene.fill([200; 4]);
    scene.paint(Rect::new(0, 0, 1, 1), [100; 4]);
    assert_near(scene.pixel(0, 0), [50, 100, 150, 125]);
}

#[test]
fn a_buffer_without_alpha_blends_and_reads_as_if_it_were_one() {
    let mut scene = Scene::in_pixels(Config { alpha: false, ..PLAIN }, 1, 1);
    scene.fill([0, 0, 255, 0]);
    scene.enable(Capability::Blend).unwrap();
    scene.blend_func(BlendFactor::DstAlpha, BlendFactor::OneMinusDstAlpha).unwrap();
    scene.paint(Rect::new(0, 0, 1, 1), [255, 0, 0, 0]);
    assert_eq!(scene.pixel(0, 0), RED);
}

#[test]
fn the_colour_mask_holds_for_clears_primitives_and_pixels() {
    let mut scene = Scene::marked(EVERYTHING);
    scene.draw_buffer(ColorBuffer::Left).unwrap();
    scene.color_mask([true, false, false, false]).unwrap();
    scene.fill([1; 4]);
    scene.color_mask([false, true, false, false]).unwrap();
    scene.paint(Rect::new(0, 0, 8, 8), [2; 4]);
    scene.color_mask([false, false, false, true]).unwrap();
    scene.window_pos(0.0, 0.0, 0.0).unwrap();
    scene.draw_pixels(1, 1, PixelFormat::Rgba, PixelType::UnsignedByte, &[4; 4]).unwrap();
    for plane in PLANES {
        let selected = matches!(plane, ColorBuffer::FrontLeft | ColorBuffer::BackLeft);
        assert_eq!(scene.pixel_of(plane, 0, 0), if selected { [1, 2, mark(plane)[2], 4] } else { mark(plane) });
    }
}

#[test]
fn masks_belong_to_slots_not_to_planes() {
    let mut scene = Scene::marked(EVERYTHING);
    scene.color_mask_indexed(1, [false; 4]).unwrap();
    scene.draw_buffer(ColorBuffer::Back).unwrap();
    scene.fill(RED);
    scene.draw_buffers(&[ColorBuffer::None, ColorBuffer::Aux0, ColorBuffer::Aux1]).unwrap();
    scene.fill(GREEN);
    let planes = [ColorBuffer::BackLeft, ColorBuffer::BackRight, ColorBuffer::Aux0, ColorBuffer::Aux1];
    assert_eq!(planes.map(|plane| scene.pixel_of(plane, 0, 0)), [RED, RED, mark(ColorBuffer::Aux0), GREEN]);
}

#[test]
fn with_no_draw_buffer_depth_and_stencil_are_still_written() {
    for config in configs() {
        let mut scene = Scene::marked(config);
        scene.draw_buffer(ColorBuffer::None).unwrap();
        scene.clear_stencil(3).unwrap();
        scene.clear(BufferMask::COLOR | BufferMask::DEPTH | BufferMask::STENCIL).unwrap();
        scene.enable(Capability::DepthTest).unwrap();
        scene.enable(Capability::StencilTest).unwrap();
        scene.stencil_op(StencilOp::Keep, StencilOp::Keep, StencilOp::Increment).unwrap();
        scene.quad(Rect::new(0, 0, 4, 8), 0.5);
        assert!((scene.depth_at(0, 0) - 0.25).abs() < 1e-6);
        assert_eq!((scene.stencil_at(0, 0), scene.stencil_at(7, 0), scene.depth_at(7, 0)), (4, 3, 1.0));
        for plane in planes_of(config) {
            assert_eq!(scene.pixel_of(plane, 0, 0), mark(plane));
        }
    }
}

#[test]
fn faces_with_different_stencil_references_keep_their_order() {
    let mut scene = Scene::in_pixels(PLAIN, 2, 1);
    scene.enable(Capability::StencilTest).unwrap();
    scene.stencil_op(StencilOp::Keep, StencilOp::Keep, StencilOp::Replace).unwrap();
    scene.stencil_func_separate(Face::Front, CompareFunction::Always, 1, !0).unwrap();
    scene.stencil_func_separate(Face::Back, CompareFunction::Always, 2, !0).unwrap();
    scene.begin(Primitive::Quads).unwrap();
    scene.corners(Rect::new(2, 0, -2, 1), 0.0);
    scene.corners(Rect::new(0, 0, 1, 1), 0.0);
    scene.end().unwrap();
    assert_eq!([scene.stencil_at(0, 0), scene.stencil_at(1, 0)], [1, 2]);
}
