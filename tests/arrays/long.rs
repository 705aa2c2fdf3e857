//! Primitives that are long enough to be cut into pieces draw as their single points, lines and polygons do.

use relicgl::*;

use crate::common::*;
use crate::stored::PRIMITIVES;

const SIDE: u32 = 256;
/// More than two pieces, with vertices left over for every primitive that can have any.
const COUNT: usize = 66_011;

/// Each segment and polygon is small, has its own pixels or adds to them, and shows which way it winds.
fn position(primitive: Primitive, nth: usize) -> [f32; 2] {
    let angle = nth as f32 * 0.7;
    match primitive {
        Primitive::TriangleFan if nth == 0 => [128.0; 2],
        Primitive::TriangleFan => {
            let turn = nth as f32 / 3000.0;
            [turn.cos(), turn.sin()].map(|it| 128.0 + it * (20.0 + nth as f32 / 700.0))
        }
        _ => {
            let (turn, radius) = (nth as f32 / 400.0, 10.0 + nth as f32 / 600.0);
            [128.0 + radius * turn.cos() + 3.0 * angle.cos(), 128.0 + radius * turn.sin() + 3.0 * angle.sin()]
        }
    }
}

/// The same as separate primitives (OpenGL 2.1, section 2.6.1).
fn separately(primitive: Primitive) -> (Primitive, Vec<usize>) {
    use Primitive::*;
    match primitive {
        LineStrip => (Lines, (1..COUNT).flat_map(|i| [i - 1, i]).collect()),
        LineLoop => (Lines, (0..COUNT).flat_map(|i| [i, (i + 1) % COUNT]).collect()),
        TriangleStrip => (Triangles, (2..COUNT).flat_map(|i| [i - 2 + i % 2, i - 1 - i % 2, i]).collect()),
        TriangleFan => (Triangles, (2..COUNT).flat_map(|i| [0, i - 1, i]).collect()),
        QuadStrip => (Quads, (1..COUNT / 2).flat_map(|i| [2 * i, 2 * i - 2, 2 * i - 1, 2 * i + 1]).collect()),
        _ => (primitive, (0..COUNT).collect()),
    }
}

/// How often each pixel is reached: by front faces it counts up, and by back faces down.
fn counts(scene: &mut Scene, draw: impl FnOnce(&mut Scene)) -> Vec<u8> {
    scene.clear(BufferMask::STENCIL).unwrap();
    draw(scene);
    let (mut counts, all) = (vec![0; (SIDE * SIDE) as usize], scene.bounds());
    scene.read_pixels(all, PixelFormat::StencilIndex, PixelType::UnsignedByte, &mut counts).unwrap();
    counts
}

#[test]
fn a_long_primitive_draws_each_of_its_parts_once_however_it_is_given() {
    let mut scene = Scene::in_pixels(PLAIN, SIDE, SIDE);
    scene.enable(Capability::StencilTest).unwrap();
    scene.enable_client_state(ClientArray::Vertex).unwrap();
    for (face, op) in [(Face::Front, StencilOp::IncrementWrap), (Face::Back, StencilOp::DecrementWrap)] {
        scene.stencil_op_separate(face, op, op, op).unwrap();
    }
    let reversed: Vec<u32> = (0..COUNT as u32).rev().collect();
    for primitive in PRIMITIVES.into_iter().filter(|&primitive| primitive != Primitive::Polygon) {
        let positions: Vec<_> = (0..COUNT).map(|nth| position(primitive, nth)).collect();
        let expected = counts(&mut scene, |scene| {
            let (kind, numbers) = separately(primitive);
            for part in numbers.chunks(12) {
                scene.primitive(kind, &part.iter().map(|&nth| positions[nth]).collect::<Vec<_>>());
            }
        });
        assert!(expected.iter().filter(|&&count| count != 0).count() > 1000);
        let mut check = |way: &str, draw: &dyn Fn(&mut Scene)| {
            assert!(counts(&mut scene, draw) == expected, "{primitive}, {way}");
        };
        let listed = |scene: &mut Scene, draw: &dyn Fn(&mut Scene)| {
            scene.new_list(1, ListMode::Compile).unwrap();
            draw(scene);
            scene.end_list().unwrap();
            scene.call_list(1).unwrap();
        };
        let immediate = |scene: &mut Scene| scene.primitive(primitive, &positions);
        let backwards: Vec<_> = positions.iter().rev().copied().collect();
        let indexed = |scene: &mut Scene| {
            scene.bind_buffer(BufferTarget::Array, 0).unwrap();
            scene.vertex_pointer(2, DataType::Float, 0, backwards[..].into()).unwrap();
            scene.draw_elements(primitive, reversed[..].into()).unwrap();
        };
        check("immediately", &immediate);
        check("in a list", &|scene| listed(scene, &immediate));
        check("by indices", &indexed);
        check("by indices in a list", &|scene| listed(scene, &indexed));
        check("from a buffer", &|scene| {
            scene.bind_buffer(BufferTarget::Array, 1).unwrap();
            scene.buffer_data(BufferTarget::Array, bytemuck::cast_slice(&positions), BufferUsage::StaticDraw).unwrap();
            scene.vertex_pointer(2, DataType::Float, 0, Pointer::in_buffer(0)).unwrap();
            scene.draw_arrays(primitive, 0, COUNT as u32).unwrap();
        });
    }
}

#[test]
fn a_stipple_goes_on_from_piece_to_piece() {
    let mut scene = Scene::in_pixels(PLAIN, 64, 1);
    scene.enable(Capability::LineStipple).unwrap();
    scene.line_stipple(1, 0x00ff).unwrap();
    // Five fragments lie before the cuts, and the segments between have no length.
    let strip = [vec![[0.0, 0.5]], vec![[5.0, 0.5]; COUNT], vec![[64.0, 0.5]]].concat();
    scene.primitive(Primitive::LineStrip, &strip);
    let lit: Vec<bool> = scene.pixels().iter().map(|&pixel| pixel == WHITE).collect();
    assert_eq!(lit, (0..64).map(|x| x % 16 < 8).collect::<Vec<_>>());
}
