//! Vertices that stay on the device. What small client arrays draw is the reference: the CPU converts those.

use fastrand::Rng;
use relicgl::BufferTarget::{Array, ElementArray};
use relicgl::BufferUsage::{DynamicDraw, StaticDraw};
use relicgl::*;

use crate::common::*;

const SIDE: u32 = 64;
pub const PRIMITIVES: [Primitive; 10] = {
    use Primitive::*;
    [Points, Lines, LineLoop, LineStrip, Triangles, TriangleStrip, TriangleFan, Quads, QuadStrip, Polygon]
};

#[derive(Clone, Copy, bytemuck::Pod, bytemuck::Zeroable)]
#[repr(C)]
struct Vertex {
    position: [f32; 2],
    color: [u8; 4],
}

fn scattered(rng: &mut Rng, count: usize) -> Vec<Vertex> {
    let vertex = |_| Vertex {
        position: [(); 2].map(|()| rng.f32() * SIDE as f32),
        color: [rng.u8(..), rng.u8(..), rng.u8(..), 255],
    };
    (0..count).map(vertex).collect()
}

fn scene_with_arrays() -> Scene {
    let mut scene = Scene::in_pixels(PLAIN, SIDE, SIDE);
    scene.enable_client_state(ClientArray::Vertex).unwrap();
    scene.enable_client_state(ClientArray::Color).unwrap();
    scene
}

fn point_at(scene: &mut Scene, start: Pointer) {
    scene.vertex_pointer(2, DataType::Float, 12, start.clone()).unwrap();
    scene.color_pointer(4, DataType::UnsignedByte, 12, start.advanced(8)).unwrap();
}

fn into_buffer(scene: &mut Scene, vertices: &[Vertex], usage: BufferUsage) {
    scene.bind_buffer(Array, 1).unwrap();
    scene.buffer_data(Array, bytemuck::cast_slice(vertices), usage).unwrap();
    point_at(scene, Pointer::in_buffer(0));
}

fn picture(scene: &mut Scene, draw: impl FnOnce(&mut Scene)) -> Vec<[u8; 4]> {
    scene.fill(BLACK);
    draw(scene);
    scene.pixels()
}

#[track_caller]
fn assert_alike(got: &[[u8; 4]], expected: &[[u8; 4]], what: impl std::fmt::Debug) {
    assert!(expected.iter().any(|&pixel| pixel != BLACK), "{what:?} draws nothing");
    let wrong = got.iter().zip(expected).filter(|(got, expected)| !is_near(**got, **expected, 1)).count();
    assert_eq!(wrong, 0, "{what:?}");
}

fn uploaded(scene: &mut Scene, work: impl FnOnce(&mut Scene)) -> u64 {
    let before = scene.statistics().uploaded_bytes;
    work(scene);
    scene.statistics().uploaded_bytes - before
}

#[test]
fn every_primitive_is_drawn_as_from_client_arrays() {
    let mut rng = Rng::with_seed(1);
    let vertices = scattered(&mut rng, 400);
    let indices: Vec<u16> = (0..240).map(|_| rng.u16(100..300)).collect();
    let (mut client, mut stored) = (scene_with_arrays(), scene_with_arrays());
    point_at(&mut client, vertices[..].into());
    into_buffer(&mut stored, &vertices, StaticDraw);
    stored.bind_buffer(ElementArray, 2).unwrap();
    stored.buffer_data(ElementArray, bytemuck::cast_slice(&indices), StaticDraw).unwrap();

    for (model, mode) in [(ShadeModel::Flat, PolygonMode::Fill), (ShadeModel::Smooth, PolygonMode::Line)] {
        for scene in [&mut client, &mut stored] {
            scene.shade_model(model).unwrap();
            scene.polygon_mode(Face::FrontAndBack, mode).unwrap();
        }
        for primitive in PRIMITIVES {
            let range = |scene: &mut Scene| scene.draw_arrays(primitive, 7, 203).unwrap();
            assert_alike(&picture(&mut stored, range), &picture(&mut client, range), (primitive, mode));
            let expected = picture(&mut client, |scene| scene.draw_elements(primitive, indices[12..].into()).unwrap());
            // The first draw streams its indices, the second keeps them, and the third finds them.
            for turn in 0..3 {
                let in_buffer = Indices::Buffer { ty: IndexType::UnsignedShort, offset: 24, count: 228 };
                let got = picture(&mut stored, |scene| scene.draw_elements(primitive, in_buffer).unwrap());
                assert_alike(&got, &expected, (primitive, mode, turn));
            }
        }
    }
    assert!(stored.statistics().uploaded_bytes > 0 && client.statistics().uploaded_bytes == 0);
}

#[test]
fn large_client_arrays_draw_as_their_vertices_do() {
    let mut rng = Rng::with_seed(4);
    let vertices = scattered(&mut rng, 900);
    let indices: Vec<u16> = (0..600).map(|_| rng.u16(300..900)).collect();
    let mut scene = scene_with_arrays();
    point_at(&mut scene, vertices[..].into());
    for primitive in [Primitive::Points, Primitive::LineStrip, Primitive::Triangles] {
        let expected = picture(&mut scene, |scene| {
            scene.begin(primitive).unwrap();
            indices.iter().for_each(|&index| scene.array_element(index.into()).unwrap());
            scene.end().unwrap();
        });
        let got = picture(&mut scene, |scene| scene.draw_elements(primitive, indices[..].into()).unwrap());
        assert_alike(&got, &expected, primitive);
    }
}

#[test]
fn every_format_is_fetched_as_the_cpu_converts_it() {
    use DataType::*;
    let mut rng = Rng::with_seed(2);
    let positions: Vec<[i16; 4]> = (0..120).map(|_| [rng.i16(-4..68), rng.i16(-4..68), 0, 77]).collect();
    let random: Vec<u8> = (0..120 * 32).map(|_| rng.u8(..)).collect();
    let floats: Vec<f32> = (0..120 * 8).map(|_| rng.f32()).collect();
    let doubles: Vec<f64> = (0..120 * 4).map(|_| rng.f64()).collect();
    let (mut client, mut stored) = (scene_with_arrays(), scene_with_arrays());
    client.vertex_pointer(3, Short, 8, positions[..].into()).unwrap();
    stored.bind_buffer(Array, 1).unwrap();
    stored.buffer_data(Array, bytemuck::cast_slice(&positions), StaticDraw).unwrap();
    stored.vertex_pointer(3, Short, 8, Pointer::in_buffer(0)).unwrap();
    stored.bind_buffer(Array, 2).unwrap();

    for ty in [Byte, UnsignedByte, Short, UnsignedShort, Int, UnsignedInt, Float, Double] {
        let colors: &[u8] = match ty {
            Float => bytemuck::cast_slice(&floats),
            Double => bytemuck::cast_slice(&doubles),
            _ => &random,
        };
        stored.buffer_data(Array, colors, StaticDraw).unwrap();
        for (size, stride, primitive) in
            [(3, 32, Primitive::Triangles), (4, 0, Primitive::Lines), (3, 0, Primitive::Lines)]
        {
            client.color_pointer(size, ty, stride, colors.into()).unwrap();
            stored.color_pointer(size, ty, stride, Pointer::in_buffer(0)).unwrap();
            let draw = |scene: &mut Scene| scene.draw_arrays(primitive, 0, 120).unwrap();
            assert_alike(&picture(&mut stored, draw), &picture(&mut client, draw), (ty, size, stride));
        }
    }
}

/// Enough triangles to be drawn from the device, of which only the first has an area: it covers column `x`.
fn column(x: u32, color: [u8; 4], count: usize) -> Vec<Vertex> {
    let mut vertices = vec![Vertex { position: [0.0; 2], color }; count];
    for (vertex, [across, y]) in vertices.iter_mut().zip([[0.0, 0.0], [1.0, 0.0], [0.5, 640.0]]) {
        vertex.position = [x as f32 + across, y];
    }
    vertices
}

#[test]
fn a_draw_keeps_the_vertices_that_it_was_made_with() {
    // The largest is too large to keep a copy on the CPU.
    for (count, usage) in [(300, DynamicDraw), (60_000, DynamicDraw), (900_000, StaticDraw)] {
        let mut scene = scene_with_arrays();
        let draw = |scene: &mut Scene| scene.draw_arrays(Primitive::Triangles, 0, count.min(60_000) as u32).unwrap();
        into_buffer(&mut scene, &column(0, RED, count), usage);
        draw(&mut scene);
        scene.buffer_sub_data(Array, 0, bytemuck::cast_slice(&column(1, GREEN, 3))).unwrap();
        draw(&mut scene);
        let mut read = [0; 5];
        scene.get_buffer_sub_data(Array, 7, &mut read).unwrap();
        assert_eq!(read, [0, 0, 255, 0, 255]);
        into_buffer(&mut scene, &column(2, BLUE, count), usage);
        draw(&mut scene);
        scene.map_buffer(Array, BufferAccess::ReadWrite).unwrap();
        let recolor = |bytes: &mut [u8]| {
            assert_eq!(bytes[bytes.len() - 4..], BLUE);
            bytes[..36].copy_from_slice(bytemuck::cast_slice(&column(3, WHITE, 3)));
        };
        scene.with_mapped_buffer(Array, recolor).unwrap();
        scene.unmap_buffer(Array).unwrap();
        draw(&mut scene);
        scene.delete_buffers(&[1]).unwrap();
        assert_eq!(scene.pixels_in(Rect::new(0, 0, 4, 1)), [RED, GREEN, BLUE, WHITE], "{count} vertices");
    }
}

#[test]
fn a_small_write_uploads_only_its_bytes() {
    for (count, usage) in [(24_000, DynamicDraw), (900_000, StaticDraw)] {
        let mut scene = scene_with_arrays();
        let draw = |scene: &mut Scene| scene.draw_arrays(Primitive::Triangles, 0, 24_000).unwrap();
        into_buffer(&mut scene, &column(0, RED, count), usage);
        draw(&mut scene);
        assert_eq!(uploaded(&mut scene, draw), 0);
        let bytes = uploaded(&mut scene, |scene| {
            scene.buffer_sub_data(Array, 120, bytemuck::cast_slice(&column(1, GREEN, 3))).unwrap();
            scene.buffer_sub_data(Array, 3600, bytemuck::cast_slice(&column(2, BLUE, 3))).unwrap();
            draw(scene);
        });
        assert_eq!((bytes, scene.pixel(2, 0)), (72, BLUE));
    }
}

#[test]
fn rewritten_indices_are_drawn_anew() {
    let mut scene = scene_with_arrays();
    into_buffer(&mut scene, &[column(0, RED, 3), column(1, GREEN, 3)].concat(), StaticDraw);
    scene.bind_buffer(ElementArray, 2).unwrap();
    scene.buffer_data(ElementArray, &[0, 1, 2].repeat(40), StaticDraw).unwrap();
    let indices = Indices::Buffer { ty: IndexType::UnsignedByte, offset: 0, count: 120 };
    (0..3).for_each(|_| scene.draw_elements(Primitive::Triangles, indices).unwrap());
    scene.buffer_sub_data(ElementArray, 117, &[3, 4, 5]).unwrap();
    scene.draw_elements(Primitive::Triangles, indices).unwrap();
    assert_eq!(scene.pixels_in(Rect::new(0, 0, 2, 1)), [RED, GREEN]);
}

#[test]
fn a_context_draws_what_another_has_uploaded_and_not_flushed() {
    let mut first = scene_with_arrays();
    into_buffer(&mut first, &column(0, RED, 300), StaticDraw);
    first.finish().unwrap();
    first.draw_arrays(Primitive::Triangles, 0, 300).unwrap();

    let mut second = Scene::in_pixels(PLAIN, SIDE, SIDE);
    second.gl = Context::sharing(&first, PLAIN);
    second.gl.make_current(Some(&second.drawable), Some(&second.drawable)).unwrap();
    second.ortho(0.0, SIDE.into(), 0.0, SIDE.into(), -1.0, 1.0).unwrap();
    second.bind_buffer(Array, 1).unwrap();
    second.enable_client_state(ClientArray::Vertex).unwrap();
    point_at(&mut second, Pointer::in_buffer(0));
    second.draw_arrays(Primitive::Triangles, 0, 300).unwrap();
    assert_eq!(second.pixel(0, 0), WHITE);
}

#[test]
fn a_list_is_stored_as_compactly_as_it_was_given() {
    let (mut scene, count) = (Scene::in_pixels(PLAIN, SIDE, SIDE), 9000);
    let vertices = scattered(&mut Rng::with_seed(3), count);
    let points = |scene: &mut Scene| {
        scene.begin(Primitive::Points).unwrap();
        for &Vertex { position: [x, y], color } in &vertices {
            scene.set_color(color);
            scene.vertex(x, y, 0.0);
        }
        scene.end().unwrap();
    };
    let expected = picture(&mut scene, points);
    let bytes = uploaded(&mut scene, |scene| {
        scene.new_list(1, ListMode::Compile).unwrap();
        points(scene);
        scene.end_list().unwrap();
        assert_alike(&picture(scene, |scene| scene.call_list(1).unwrap()), &expected, "a list");
    });
    // The rest is the numbers of consecutive vertices, which all lists share.
    let shared = 4 * 25_000;
    assert!((12 * count as u64..12 * count as u64 + shared).contains(&bytes), "{bytes} bytes");
}
