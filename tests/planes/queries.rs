//! Occlusion queries give true counts, whatever is drawn to.

use relicgl::*;

use crate::common::*;
use crate::reference::*;

/// A near quad of 6 pixels, then in the same draw a far one of 64, of which 58 pass; then 4 pixels in front.
fn count(scene: &mut Scene) -> u32 {
    scene.enable(Capability::DepthTest).unwrap();
    scene.begin_query(5).unwrap();
    scene.clear(BufferMask::COLOR | BufferMask::DEPTH).unwrap();
    scene.begin(Primitive::Quads).unwrap();
    scene.corners(Rect::new(1, 1, 2, 3), 0.5);
    scene.corners(Rect::new(0, 0, 8, 8), 0.0);
    scene.end().unwrap();
    scene.flush().unwrap();
    scene.window_pos(0.0, 0.0, 0.0).unwrap();
    scene.bitmap(8, 1, [0.0; 2], [0.0; 2], &[0x55]).unwrap();
    scene.end_query().unwrap();
    scene.quad(Rect::new(0, 0, 8, 8), 0.9);
    scene.query_result(5).unwrap()
}

#[test]
fn the_count_does_not_depend_on_the_draw_buffers() {
    let mut scene = Scene::marked(EVERYTHING);
    for list in [&PLANES[..0], &PLANES[..1], &PLANES[..draw_buffers_limit()]] {
        scene.draw_buffers(list).unwrap();
        assert_eq!(count(&mut scene), 68, "{list:?}");
    }
}

#[test]
fn every_sample_counts() {
    assert_eq!(count(&mut Scene::marked(Config { multisample: true, ..PLAIN })), 4 * 68);
}

#[test]
fn fragments_count_even_with_nothing_to_draw_to() {
    let mut scene = Scene::in_pixels(Config::default(), 300, 20);
    scene.draw_buffer(ColorBuffer::None).unwrap();
    for (name, layers) in [(1, 3), (2, 0), (3, 1)] {
        scene.begin_query(name).unwrap();
        (0..layers).for_each(|_| scene.quad(Rect::new(7, 3, 290, 11), 0.0));
        scene.end_query().unwrap();
    }
    while !scene.query_result_available(3).unwrap() {
        std::thread::yield_now();
    }
    assert_eq!([1, 2, 3].map(|name| scene.query_result(name).unwrap()), [3 * 3190, 0, 3190]);
}

#[test]
fn results_become_available_in_order() {
    let mut scene = Scene::in_pixels(PLAIN, 256, 256);
    for (name, quads) in [(1, 50), (2, 0)] {
        scene.begin_query(name).unwrap();
        (0..quads).for_each(|_| scene.quad(Rect::new(0, 0, 256, 256), 0.0));
        scene.end_query().unwrap();
    }
    assert_eq!(scene.query_result(2), Ok(0));
    assert_eq!(scene.query_result_available(1), Ok(true));
}

#[test]
fn many_queries_each_keep_their_own_count_and_share_a_pass() {
    let mut scene = Scene::in_pixels(PLAIN, 64, 64);
    // More than a frame has slots for.
    let names = 1..2500;
    for name in names.clone() {
        scene.begin_query(name).unwrap();
        scene.quad(Rect::new(0, 0, name as i32 % 7, 2), 0.0);
        scene.end_query().unwrap();
    }
    names.for_each(|name| assert_eq!(scene.query_result(name), Ok(name % 7 * 2)));
    // A software device cuts its passes after 64 calls.
    assert!(scene.statistics().passes < 50, "{}", scene.statistics());
}

#[test]
fn a_discarded_fragment_is_not_counted_and_writes_no_depth() {
    for writes in [true, false] {
        let mut scene = Scene::in_pixels(PLAIN, 8, 8);
        scene.clear(BufferMask::DEPTH).unwrap();
        scene.enable(Capability::DepthTest).unwrap();
        scene.quad(Rect::new(0, 0, 8, 2), 0.5);
        scene.depth_mask(writes).unwrap();
        scene.enable(Capability::AlphaTest).unwrap();
        scene.alpha_func(CompareFunction::Greater, 0.5).unwrap();
        scene.begin_query(1).unwrap();
        for (alpha, x) in [(0, 0), (255, 5)] {
            scene.set_color([0, 0, 0, alpha]);
            scene.quad(Rect::new(x, 0, 3, 8), 0.0);
        }
        scene.end_query().unwrap();
        assert_eq!((scene.query_result(1), scene.depth_at(1, 5)), (Ok(18), 1.0));
    }
}
