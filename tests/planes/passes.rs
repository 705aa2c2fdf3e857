//! What reaches wgpu: passes, their attachments, draws and pipelines.

use relicgl::*;

use crate::common::*;
use crate::reference::*;

/// The passes, colour attachments and draws that `work` takes.
fn counted(scene: &mut Scene, work: impl FnOnce(&mut Scene)) -> [u64; 3] {
    let counts = |scene: &mut Scene| {
        scene.flush().unwrap();
        let statistics = scene.statistics();
        [statistics.passes, statistics.color_attachments, statistics.draws]
    };
    let before = counts(scene);
    work(scene);
    let after = counts(scene);
    std::array::from_fn(|index| after[index] - before[index])
}

/// One of 64 squares that do not touch, in a drawable of 256 by 256.
fn cell(index: i32) -> Rect {
    Rect::new(index % 8 * 32 + 8, index / 8 % 8 * 32 + 8, 16, 16)
}

#[test]
fn a_pass_has_one_attachment_for_each_resolved_buffer() {
    for config in configs() {
        let mut scene = Scene::in_pixels(config, 256, 256);
        for (mode, planes) in modes().filter_map(|mode| Some((mode, written(config, mode)?))) {
            scene.draw_buffer(mode).unwrap();
            let counts = counted(&mut scene, |scene| {
                scene.clear(BufferMask::COLOR | BufferMask::DEPTH).unwrap();
                scene.quad(cell(0), 0.0);
            });
            assert_eq!(counts, [1, planes.len() as u64, 1], "{mode} on {config:?}");
        }
    }
}

#[test]
fn empty_slots_are_not_attached() {
    let mut scene = Scene::in_pixels(EVERYTHING, 256, 256);
    scene.draw_buffers(&[ColorBuffer::None, ColorBuffer::Aux3, ColorBuffer::None, ColorBuffer::FrontRight]).unwrap();
    assert_eq!(counted(&mut scene, |scene| scene.quad(cell(0), 0.0)), [1, 2, 1]);
}

#[test]
fn switching_between_two_buffers_takes_two_passes() {
    let mut scene = Scene::in_pixels(EVERYTHING, 256, 256);
    let switch = |scene: &mut Scene| {
        for index in 0..200 {
            scene.draw_buffer([ColorBuffer::BackLeft, ColorBuffer::Aux0][index % 2]).unwrap();
            scene.quad(cell(0), 0.0);
        }
    };
    assert_eq!(counted(&mut scene, switch), [2, 2, 2]);
    // Now they meet in the depth buffer, so their order matters.
    scene.enable(Capability::DepthTest).unwrap();
    assert_eq!(counted(&mut scene, switch), [200, 200, 200]);
}

#[test]
fn a_batch_survives_changes_of_colour_matrix_and_material() {
    let mut scene = Scene::in_pixels(PLAIN, 256, 256);
    scene.enable(Capability::Lighting).unwrap();
    let counts = counted(&mut scene, |scene| {
        for index in 0..64 {
            let Rect { x, y, .. } = cell(index);
            scene.material(Face::Front, MaterialParameter::Emission(floats([index as u8, 0, 0, 0]))).unwrap();
            scene.material(Face::Front, MaterialParameter::Ambient([0.0; 4])).unwrap();
            scene.load_identity().unwrap();
            scene.translate(x as f32, y as f32, 0.0).unwrap();
            scene.quad(Rect::new(0, 0, 16, 16), 0.0);
        }
    });
    assert_eq!(counts, [1, 1, 1]);
    (0..64).for_each(|index| assert_eq!(scene.pixel(cell(index).x, cell(index).y), [index as u8, 0, 0, 255]));
}

#[test]
fn draws_that_do_not_meet_are_sorted_by_state() {
    let mut scene = Scene::in_pixels(PLAIN, 256, 256);
    scene.blend_func(BlendFactor::One, BlendFactor::One).unwrap();
    let counts = counted(&mut scene, |scene| {
        for index in 0..64 {
            scene.set_enabled(Capability::Blend, index % 2 == 0).unwrap();
            scene.quad(cell(index), 0.0);
        }
    });
    assert_eq!(counts, [1, 1, 2]);
}

#[test]
fn logic_ops_take_one_pass_for_each_layer_of_overlap() {
    let mut scene = Scene::in_pixels(PLAIN, 256, 256);
    scene.enable(Capability::ColorLogicOp).unwrap();
    scene.logic_op(LogicOp::Nand).unwrap();
    let thrice = |scene: &mut Scene| (0..3 * 64).for_each(|index| scene.quad(cell(index / 3), 0.0));
    assert_eq!(counted(&mut scene, thrice), [3, 3, 3]);
    scene.logic_op(LogicOp::Invert).unwrap();
    assert_eq!(counted(&mut scene, thrice), [1, 1, 1]);
}

#[test]
fn any_number_of_layers_of_xor_take_two_passes() {
    let mut scene = Scene::in_pixels(PLAIN, 8, 8);
    scene.fill([1, 2, 3, 4]);
    scene.enable(Capability::ColorLogicOp).unwrap();
    scene.color_mask([true, true, false, true]).unwrap();
    let mut expected = [1, 2, 3, 4];
    let [passes, ..] = counted(&mut scene, |scene| {
        for layer in 0..25u8 {
            let inverts = layer % 8 == 7;
            let color = [layer * 7, layer * 9 + 1, 255, layer];
            scene.logic_op(if inverts { LogicOp::Invert } else { LogicOp::Xor }).unwrap();
            scene.set_color(color);
            scene.quad(Rect::new(layer as i32 % 3, 0, 4, 8), 0.0);
            [0, 1, 3].into_iter().for_each(|at| expected[at] ^= if inverts { 255 } else { color[at] });
        }
    });
    assert_eq!((passes, scene.pixel(3, 4), scene.pixel(7, 4)), (2, expected, [1, 2, 3, 4]));
}

#[test]
fn a_page_of_bitmaps_is_one_draw() {
    let mut scene = Scene::in_pixels(PLAIN, 256, 256);
    let counts = counted(&mut scene, |scene| {
        for row in 0..20 {
            scene.window_pos(0.0, row as f32, 0.0).unwrap();
            (1..30).for_each(|glyph| scene.bitmap(8, 1, [0.0; 2], [8.0, 0.0], &[glyph]).unwrap());
        }
    });
    assert_eq!(counts, [1, 1, 1]);
}

#[test]
fn a_read_is_one_copy_to_a_buffer_and_no_pass() {
    let mut scene = Scene::marked(EVERYTHING);
    assert_eq!(counted(&mut scene, |scene| _ = scene.pixels_of(ColorBuffer::Aux2)), [0, 0, 0]);
    assert_eq!(scene.statistics().reads, 1);
}

#[test]
fn changing_values_build_no_pipelines() {
    let mut scene = Scene::in_pixels(PLAIN, 256, 256);
    [Capability::Fog, Capability::AlphaTest, Capability::Lighting, Capability::Light0]
        .into_iter()
        .for_each(|it| scene.enable(it).unwrap());
    let mut frame = |value: f32| {
        scene.fog(FogParameter::Density(value)).unwrap();
        scene.alpha_func(CompareFunction::Greater, value).unwrap();
        scene.light(0, LightParameter::Diffuse([value; 4])).unwrap();
        scene.quad(cell(0), 0.0);
        scene.flush().unwrap();
        scene.statistics().pipelines_built
    };
    let first = frame(0.1);
    assert_eq!([frame(0.2), frame(0.3)], [first; 2]);
}

#[test]
fn a_program_that_never_flushes_is_submitted_in_parts() {
    let mut scene = Scene::in_pixels(PLAIN, 256, 256);
    (0..300_000).for_each(|index| scene.quad(Rect { width: 1, height: 1, ..cell(index) }, 0.0));
    assert!(scene.statistics().submits > 0);
    assert_eq!(scene.pixel(cell(63).x, cell(63).y), WHITE);
}
