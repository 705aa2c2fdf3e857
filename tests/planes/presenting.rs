//! Swaps, flushes, resizing, and the picture that a window would show.

use relicgl::ColorBuffer::*;
use relicgl::*;

use crate::common::*;
use crate::reference::*;

fn shown(scene: &Scene) -> Vec<[u8; 4]> {
    scene.drawable.snapshot().unwrap().rgba.as_chunks().0.to_vec()
}

#[test]
fn a_swap_brings_both_eyes_forward_keeps_the_back_and_leaves_aux_alone() {
    for config in configs().chain([Config { multisample: true, ..EVERYTHING }]) {
        let mut scene = Scene::marked(config);
        for _ in 0..3 {
            scene.swap_buffers().unwrap();
            for plane in planes_of(config) {
                let source = match plane {
                    FrontLeft if config.double_buffered => BackLeft,
                    FrontRight if config.double_buffered => BackRight,
                    _ => plane,
                };
                assert_eq!(scene.pixel_of(plane, 4, 4), mark(source), "{plane} on {config:?}");
            }
        }
    }
}

#[test]
fn after_a_swap_front_and_back_are_still_separate() {
    for (drawn, other) in [(FrontLeft, BackLeft), (BackLeft, FrontLeft)] {
        let mut scene = Scene::marked(EVERYTHING);
        scene.swap_buffers().unwrap();
        scene.draw_buffer(drawn).unwrap();
        scene.paint(Rect::new(0, 0, 1, 1), RED);
        assert_eq!(scene.pixels_of(drawn)[..2], [RED, mark(BackLeft)]);
        assert_eq!(scene.pixels_of(other)[..2], [mark(BackLeft); 2]);
    }
}

#[test]
fn a_flush_shows_the_front_only_when_it_was_drawn_to() {
    let mut scene = Scene::in_pixels(Config { double_buffered: true, ..PLAIN }, 1, 2);
    let mut frames_after = |buffer, color| {
        scene.draw_buffer(buffer).unwrap();
        scene.paint(Rect::new(0, 1, 1, 1), color);
        scene.flush().unwrap();
        scene.flush().unwrap();
        (scene.drawable.presented_frames(), shown(&scene))
    };
    assert_eq!(frames_after(Back, BLUE), (0, vec![BLACK, BLACK]));
    assert_eq!(frames_after(Front, [128, 128, 128, 0]), (1, vec![[128, 128, 128, 255], BLACK]));
    assert_eq!(frames_after(Front, GREEN), (2, vec![GREEN, BLACK]));
}

#[test]
fn resizing_keeps_what_still_fits_in_every_plane() {
    let mut scene = Scene::marked(EVERYTHING);
    scene.drawable.resize(11, 3).unwrap();
    for plane in PLANES {
        assert_eq!(scene.pixels_of(plane), image(11, 3, |x, _| if x < 8 { mark(plane) } else { [0; 4] }));
    }
    scene.fill(RED);
    assert_eq!(scene.pixel_of(Aux3, 10, 2), RED);
    assert!(scene.drawable.resize(u32::MAX, 1).is_err());
    assert_eq!(scene.drawable.size(), (11, 3));
}

fn two_eyes(left: [u8; 4], right: [u8; 4]) -> Scene {
    let mut scene = Scene::in_pixels(EVERYTHING, 5, 3);
    for (eye, color) in [(BackLeft, left), (BackRight, right)] {
        scene.draw_buffer(eye).unwrap();
        scene.fill(color);
    }
    scene.swap_buffers().unwrap();
    scene
}

#[test]
fn each_stereo_mode_gives_each_eye_its_pixels() {
    let scene = two_eyes(RED, BLUE);
    scene.drawable.set_screen_position(-3, 10);
    // Rows count from the top here.
    type IsLeft = fn(i32, i32) -> bool;
    let modes: [(&str, IsLeft); 9] = [
        ("left", |_, _| true),
        ("frame-sequential", |_, _| true),
        ("two-windows", |_, _| true),
        ("right", |_, _| false),
        ("side-by-side", |x, _| x < 3),
        ("top-bottom", |_, y| y < 2),
        ("rows", |_, y| y % 2 == 0),
        ("columns", |x, _| x % 2 == 1),
        ("checker", |x, y| (x + y) % 2 == 1),
    ];
    for (name, is_left) in modes {
        scene.drawable.set_stereo_mode(name.parse().unwrap());
        for swapped in [false, true] {
            scene.drawable.set_eyes_swapped(swapped);
            assert_eq!(shown(&scene), image(5, 3, |x, y| if is_left(x, y) != swapped { RED } else { BLUE }), "{name}");
        }
    }
    assert!("wiggle".parse::<StereoMode>().unwrap_err().to_string().contains("amber-blue, side-by-side"));
}

#[test]
fn the_anaglyph_gives_the_left_eye_red_and_the_right_eye_cyan() {
    assert_near(shown(&two_eyes(WHITE, BLACK))[0], RED);
    assert_near(shown(&two_eyes(BLACK, WHITE))[0], [0, 255, 255, 255]);
    assert_near(shown(&two_eyes([128; 4], [128; 4]))[0], [128, 128, 128, 255]);
    // 0.449 of full green light is 178 in sRGB.
    assert_near(shown(&two_eyes(GREEN, BLACK))[0], [178, 0, 0, 255]);
}

#[test]
fn other_glasses_give_each_eye_the_colours_of_its_filter() {
    for (name, left, right) in [("green-magenta", [0, 1, 0], [1, 0, 1]), ("amber-blue", [1, 1, 0], [0, 0, 1])] {
        for (scene, passed) in [(two_eyes(WHITE, BLACK), left), (two_eyes(BLACK, WHITE), right)] {
            scene.drawable.set_stereo_mode(name.parse().unwrap());
            let pixel = shown(&scene)[0];
            let is_right =
                |channel: usize| if passed[channel] == 1 { pixel[channel] > 245 } else { pixel[channel] < 70 };
            assert!((0..3).all(is_right), "{name}: {pixel:?}");
        }
    }
}

#[test]
fn unsqueezed_pairs_keep_each_eyes_shape() {
    let mut scene = Scene::in_pixels(EVERYTHING, 16, 8);
    for (eye, color) in [(BackLeft, RED), (BackRight, BLUE)] {
        scene.draw_buffer(eye).unwrap();
        scene.fill(color);
        scene.paint(Rect::new(2, 4, 4, 4), GREEN);
    }
    scene.swap_buffers().unwrap();
    for (mode, colors) in [(StereoMode::Parallel, [RED, BLUE]), (StereoMode::CrossEyed, [BLUE, RED])] {
        scene.drawable.set_stereo_mode(mode);
        let expected = image(16, 8, |x, y| match (x % 8, y) {
            (1..3, 2..4) => GREEN,
            (_, 2..6) => colors[x as usize / 8],
            _ => BLACK,
        });
        assert_eq!(shown(&scene), expected);
    }
}

#[test]
fn the_pointer_is_over_its_pixel_in_each_eye_but_not_in_a_snapshot() {
    let mut scene = Scene::in_pixels(EVERYTHING, 200, 60);
    scene.fill(BLUE);
    scene.swap_buffers().unwrap();
    scene.drawable.set_stereo_mode(StereoMode::SideBySide);
    scene.drawable.set_pointer(Some((120, 10)));
    let marked = |frame: &Frame<'_>| -> Vec<_> {
        (0..).zip(frame.colors()).filter(|(_, color)| *color != [0, 0, 65535, 65535]).map(|(at, _)| at).collect()
    };
    let pixels: Vec<i32> = scene.drawable.read_frame(Option::None, false, marked).unwrap();
    assert_eq!(pixels[..2], [10 * 200 + 60, 10 * 200 + 160], "its tips");
    assert!((200..600).contains(&pixels.len()));
    assert!(shown(&scene).iter().all(|&pixel| pixel == BLUE));
}
