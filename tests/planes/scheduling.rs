//! Merging, reordering and executing on another thread never change a pixel.

use fastrand::Rng;
use relicgl::*;

use crate::common::*;
use crate::model::{random_color, random_rect};
use crate::reference::*;

const SIZE: i32 = 160;
/// The vertices in the buffer object.
const STORED: u32 = 360;
const TEXTURE: TextureTarget = TextureTarget::Texture2D;

fn change_state(scene: &mut Scene, rng: &mut Rng) {
    use Capability::*;
    let buffers =
        [ColorBuffer::BackLeft, ColorBuffer::FrontLeft, ColorBuffer::Aux0, ColorBuffer::Back, ColorBuffer::None];
    match rng.u8(..8) {
        0 | 1 => scene.draw_buffer(rng.choice(buffers).unwrap()),
        2 => scene.read_buffer(rng.choice(&buffers[..4]).copied().unwrap()),
        5 if rng.bool() => scene.logic_op(rng.choice([LogicOp::Xor, LogicOp::Invert, LogicOp::OrReverse]).unwrap()),
        3 => scene.bind_texture(TEXTURE, rng.u32(1..4)),
        4 => scene.stencil_func(CompareFunction::NotEqual, rng.i32(0..3), 3),
        _ => scene.set_enabled(
            rng.choice([Blend, DepthTest, Texture2D, ColorLogicOp, StencilTest]).unwrap(),
            rng.u8(..5) < 2,
        ),
    }
    .unwrap();
}

/// Replaces some of the buffer's triangles, or all.
fn rewrite_buffer(scene: &mut Scene, rng: &mut Rng) {
    let (first, count) = if rng.bool() { (0, STORED) } else { (rng.u32(..STORED - 30), 30) };
    let values: Vec<f32> = (0..2 * count).map(|_| rng.f32() * 12.0).collect();
    match count {
        STORED => scene.buffer_data(BufferTarget::Array, bytemuck::cast_slice(&values), BufferUsage::DynamicDraw),
        _ => scene.buffer_sub_data(BufferTarget::Array, 8 * first as usize, bytemuck::cast_slice(&values)),
    }
    .unwrap();
}

/// A small shape, placed by the modelview matrix.
fn draw_shape(scene: &mut Scene, rng: &mut Rng) {
    scene.load_identity().unwrap();
    scene.translate(rng.f32() * SIZE as f32, rng.f32() * SIZE as f32, rng.f32() - 0.5).unwrap();
    scene.rotate(rng.f32() * 360.0, 0.0, 0.0, 1.0).unwrap();
    match rng.u8(..24) {
        0 | 1 => return scene.call_list(1).unwrap(),
        2 | 3 => return scene.draw_arrays(Primitive::Triangles, 3 * rng.u32(..STORED / 3 - 40), 120).unwrap(),
        4 => return rewrite_buffer(scene, rng),
        _ => {}
    }
    scene
        .begin(
            rng.choice([Primitive::Triangles, Primitive::Quads, Primitive::TriangleStrip, Primitive::LineLoop])
                .unwrap(),
        )
        .unwrap();
    for _ in 0..4 {
        scene.set_color(random_color(rng));
        scene.tex_coord(rng.f32(), rng.f32());
        scene.vertex(rng.f32() * 30.0, rng.f32() * 30.0, 0.0);
    }
    scene.end().unwrap();
}

fn transfer(scene: &mut Scene, rng: &mut Rng, seen: &mut Vec<[u8; 4]>) {
    let area = Rect { width: 4, height: 4, ..random_rect(rng, SIZE - 4) };
    match rng.u8(..7) {
        0 => seen.extend(scene.pixels_in(area)),
        1 => scene.copy_tex_sub_image(ImageTarget::Texture2D, 0, [0; 3], area).unwrap(),
        2 => scene
            .tex_sub_image(
                ImageTarget::Texture2D,
                0,
                Rect::new(1, 1, 1, 1).into(),
                PixelFormat::Rgba,
                PixelType::UnsignedByte,
                &random_color(rng),
            )
            .unwrap(),
        3 => {
            scene.window_pos(rng.f32() * SIZE as f32, rng.f32() * SIZE as f32, 0.5).unwrap();
            scene.copy_pixels(random_rect(rng, SIZE), CopyKind::Color).unwrap();
        }
        4 => scene.clear(rng.choice([BufferMask::DEPTH, BufferMask::STENCIL]).unwrap()).unwrap(),
        5 => scene.fill(random_color(rng)),
        _ => scene.swap_buffers().unwrap(),
    }
}

/// Everything that was read on the way and at the end, and the number of draws that it took.
fn run(gpu: &Gpu, seed: u64, scheduling: bool) -> (Vec<[u8; 4]>, u64) {
    let (mut rng, mut seen) = (Rng::with_seed(seed), Vec::new());
    let mut scene = Scene::on(gpu, EVERYTHING, SIZE as u32, SIZE as u32).with_pixel_space();
    scene.set_scheduling(scheduling);
    scene.clear(BufferMask::DEPTH).unwrap();
    scene.blend_func(BlendFactor::SrcAlpha, BlendFactor::OneMinusSrcAlpha).unwrap();
    scene.logic_op(LogicOp::Xor).unwrap();
    scene.stencil_op(StencilOp::Keep, StencilOp::Keep, StencilOp::IncrementWrap).unwrap();
    scene.line_width(5.0).unwrap();
    for name in 1..4 {
        let texels: Vec<u8> = (0..64).map(|_| rng.u8(..)).collect();
        scene.bind_texture(TEXTURE, name).unwrap();
        scene.tex_parameter(TEXTURE, TextureParameter::MinFilter(TextureFilter::Linear)).unwrap();
        let definition = ImageDefinition::new(InternalFormat::Rgba8, 4, 4);
        scene
            .tex_image(ImageTarget::Texture2D, definition, PixelFormat::Rgba, PixelType::UnsignedByte, &texels)
            .unwrap();
    }
    // Large enough to stay on the device.
    scene.new_list(1, ListMode::Compile).unwrap();
    (0..40).for_each(|index| scene.quad(Rect::new(index % 8 * 4, index / 8 * 4, 3, 3), 0.0));
    scene.end_list().unwrap();
    scene.bind_buffer(BufferTarget::Array, 1).unwrap();
    scene.buffer_data(BufferTarget::Array, &[0; 8 * STORED as usize], BufferUsage::DynamicDraw).unwrap();
    scene.vertex_pointer(2, DataType::Float, 0, Pointer::in_buffer(0)).unwrap();
    scene.enable_client_state(ClientArray::Vertex).unwrap();

    for _ in 0..500 {
        match rng.u8(..40) {
            0 => transfer(&mut scene, &mut rng, &mut seen),
            1 => (0..50).for_each(|_| draw_shape(&mut scene, &mut rng)),
            2..18 => change_state(&mut scene, &mut rng),
            _ => draw_shape(&mut scene, &mut rng),
        }
    }
    PLANES.into_iter().for_each(|plane| seen.extend(scene.pixels_of(plane)));
    let mut depth_stencil = vec![[0; 4]; (SIZE * SIZE) as usize];
    let bounds = scene.bounds();
    scene
        .read_pixels(bounds, PixelFormat::DepthStencil, PixelType::UnsignedInt248, depth_stencil.as_flattened_mut())
        .unwrap();
    seen.extend(depth_stencil);
    (seen, scene.statistics().draws)
}

#[test]
fn pixels_are_identical_with_scheduling_on_and_off() {
    for seed in 0..12 {
        let ((scheduled, fewer), (in_order, more)) = (run(gpu(), seed, true), run(gpu(), seed, false));
        let differing = scheduled.iter().zip(&in_order).filter(|(a, b)| a != b).count();
        assert_eq!(differing, 0, "seed {seed}");
        assert!(fewer < more, "seed {seed}: {fewer} draws when scheduled, {more} in order");
    }
}

#[test]
fn pixels_are_identical_on_the_worker_and_inline() {
    let mut options = GpuOptions::default();
    options.inline = true;
    let inline = Gpu::new(&options).unwrap();
    for seed in 0..4 {
        assert!(run(gpu(), seed, true) == run(&inline, seed, true), "seed {seed}");
    }
}

#[test]
fn a_draw_stays_after_a_clear_that_joins_an_earlier_clear() {
    let mut scene = Scene::in_pixels(EVERYTHING, 8, 8);
    let everywhere = scene.bounds();
    let draw = |scene: &mut Scene, color, z| {
        scene.draw_buffer(ColorBuffer::Aux0).unwrap();
        scene.set_color(color);
        scene.quad(everywhere, z);
        scene.draw_buffer(ColorBuffer::Aux1).unwrap();
    };
    scene.enable(Capability::DepthTest).unwrap();
    scene.clear(BufferMask::DEPTH).unwrap();
    draw(&mut scene, RED, 0.0);
    scene.clear(BufferMask::COLOR).unwrap();
    draw(&mut scene, BLUE, 0.5);
    scene.clear(BufferMask::DEPTH).unwrap();
    draw(&mut scene, GREEN, -0.5);
    assert_eq!(scene.pixel_of(ColorBuffer::Aux0, 4, 4), GREEN);
    assert!((scene.depth_at(4, 4) - 0.75).abs() < 1e-4);
}
