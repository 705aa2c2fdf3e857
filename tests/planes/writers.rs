//! Everything that makes fragments reaches exactly the selected buffers.

use relicgl::*;

use crate::common::*;
use crate::reference::*;

const INK: [u8; 4] = [201, 3, 77, 250];

/// Each writer puts [`INK`] in the row of its own number, from x = 2 to 5.
const WRITERS: [fn(&mut Scene, Rect); 7] = [
    |scene, row| {
        scene.enable(Capability::ScissorTest).unwrap();
        scene.scissor(row).unwrap();
        scene.fill(INK);
        scene.disable(Capability::ScissorTest).unwrap();
    },
    |scene, row| scene.paint(row, INK),
    |scene, row| scene.primitive(Primitive::Lines, &[[2.5, row.y as f32 + 0.5], [6.5, row.y as f32 + 0.5]]),
    |scene, row| scene.primitive(Primitive::Points, &[2.5, 3.5, 4.5, 5.5].map(|x| [x, row.y as f32 + 0.5])),
    |scene, _| scene.draw_pixels(4, 1, PixelFormat::Rgba, PixelType::UnsignedByte, [INK; 4].as_flattened()).unwrap(),
    |scene, _| scene.bitmap(4, 1, [0.0; 2], [0.0; 2], &[0xf0]).unwrap(),
    // From the top row of the read buffer.
    |scene, row| scene.copy_pixels(Rect { y: 7, ..row }, CopyKind::Color).unwrap(),
];

/// Runs every writer after `select`, and checks every pixel of every plane.
fn check(scene: &mut Scene, select: impl Fn(&mut Scene), expected: &[ColorBuffer]) {
    let config = scene.drawable.config();
    scene.mark_planes();
    scene.draw_buffer(ColorBuffer::FrontLeft).unwrap();
    scene.paint(Rect::new(0, 7, 8, 1), INK);
    scene.read_buffer(ColorBuffer::FrontLeft).unwrap();
    select(scene);
    for (y, write) in (0..).zip(WRITERS) {
        scene.window_pos(2.0, y as f32, 0.0).unwrap();
        write(scene, Rect::new(2, y, 4, 1));
    }
    for plane in planes_of(config) {
        let inked = |x, y| {
            expected.contains(&plane) && holds(Rect::new(2, 0, 4, 7), x, y) || plane == ColorBuffer::FrontLeft && y == 7
        };
        let picture = image(8, 8, |x, y| if inked(x, y) { INK } else { mark(plane) });
        assert_eq!(scene.pixels_of(plane), picture, "{plane} when {expected:?} are written, on {config:?}");
    }

    select(scene);
    scene.fill(WHITE);
    for plane in planes_of(config) {
        assert_eq!(scene.pixel_of(plane, 0, 0), if expected.contains(&plane) { WHITE } else { mark(plane) });
    }
}

#[test]
fn every_mode_of_every_configuration_writes_its_planes_and_no_others() {
    for config in configs() {
        let mut scene = Scene::marked(config);
        for (mode, planes) in modes().filter_map(|mode| Some((mode, written(config, mode)?))) {
            check(&mut scene, |scene| scene.draw_buffer(mode).unwrap(), &planes);
        }
    }
}

#[test]
fn a_list_of_buffers_gets_the_same_colour_in_each() {
    for config in configs() {
        let mut scene = Scene::marked(config);
        let mut all = planes_of(config);
        all.reverse();
        all.truncate(draw_buffers_limit());
        let with_holes: Vec<_> =
            all.iter().enumerate().map(|(slot, &it)| if slot % 2 == 0 { ColorBuffer::None } else { it }).collect();
        for list in [all, with_holes] {
            check(&mut scene, |scene| scene.draw_buffers(&list).unwrap(), &list);
        }
    }
}

#[test]
fn multisampled_planes_are_as_separate_as_others() {
    let mut scene = Scene::marked(Config { multisample: true, ..EVERYTHING });
    scene.draw_buffer(ColorBuffer::Right).unwrap();
    scene.set_color(WHITE);
    scene.rect(0.0, 0.0, 4.5, 8.0).unwrap();
    for plane in PLANES {
        let drawn = matches!(plane, ColorBuffer::FrontRight | ColorBuffer::BackRight);
        let half = each_channel(WHITE, mark(plane), u8::midpoint);
        assert_eq!(scene.pixel_of(plane, 3, 3), if drawn { WHITE } else { mark(plane) });
        assert_near(scene.pixel(4, 3), if drawn { half } else { mark(plane) });
    }
}

#[test]
fn all_ten_primitives_cover_their_pixels() {
    let ring = [[1.0, 1.0], [7.0, 1.0], [7.0, 7.0], [1.0, 7.0]];
    let zigzag = [ring[0], ring[1], ring[3], ring[2]];
    let centres = [[1.5, 1.5], [6.5, 1.5], [6.5, 6.5], [1.5, 6.5]];
    type Covers = fn(i32, i32) -> bool;
    let square: Covers = |x, y| holds(Rect::new(1, 1, 6, 6), x, y);
    // A segment leaves out its last pixel.
    let cases: [(Primitive, &[[f32; 2]], Covers); 10] = [
        (Primitive::Points, &centres, |x, y| x % 5 == 1 && y % 5 == 1),
        (Primitive::Lines, &centres, |x, y| y == 1 && (1..6).contains(&x) || y == 6 && (2..7).contains(&x)),
        (Primitive::LineStrip, &centres, |x, y| {
            (y == 1 || y == 6 && x > 1 || x == 6) && holds(Rect::new(1, 1, 6, 6), x, y)
        }),
        (Primitive::LineLoop, &centres, |x, y| (x % 5 == 1 || y % 5 == 1) && holds(Rect::new(1, 1, 6, 6), x, y)),
        (Primitive::Triangles, &[ring[0], ring[1], ring[2], ring[0], ring[2], ring[3], [0.0; 2]], square),
        (Primitive::TriangleStrip, &zigzag, square),
        (Primitive::TriangleFan, &ring, square),
        (Primitive::Quads, &ring, square),
        (Primitive::QuadStrip, &zigzag, square),
        (Primitive::Polygon, &[ring[0], [4.0, 1.0], ring[1], ring[2], ring[3]], square),
    ];
    let mut scene = Scene::in_pixels(EVERYTHING, 8, 8);
    scene.enable(Capability::CullFace).unwrap();
    for (primitive, vertices, covers) in cases {
        scene.fill(BLACK);
        scene.primitive(primitive, vertices);
        let picture = image(8, 8, |x, y| if covers(x, y) { WHITE } else { BLACK });
        assert_eq!(scene.pixels_of(ColorBuffer::BackLeft), picture, "{primitive}");
        assert_eq!(scene.pixels_of(ColorBuffer::BackRight), picture, "{primitive}");
    }
}
