//! The read buffer feeds every command that reads colours.

use relicgl::PixelFormat::Rgba;
use relicgl::PixelType::UnsignedByte;
use relicgl::*;

use crate::common::*;
use crate::reference::*;

fn texels(scene: &mut Scene, target: ImageTarget, count: usize) -> Vec<[u8; 4]> {
    let mut texels = vec![[0; 4]; count];
    scene.get_tex_image(target, 0, Rgba, UnsignedByte, texels.as_flattened_mut()).unwrap();
    texels
}

fn copy_image(scene: &mut Scene, target: ImageTarget) -> [u8; 4] {
    scene.copy_tex_image(target, ImageDefinition::new(InternalFormat::Rgba8, 2, 1), 2, 5).unwrap();
    texels(scene, target, 2)[1]
}

/// Copies to the last texel of an image, and checks that the others stay.
fn copy_sub_image(scene: &mut Scene, target: ImageTarget, size: [u32; 3]) -> [u8; 4] {
    let count = size.iter().product::<u32>() as usize;
    let definition = ImageDefinition { size, ..ImageDefinition::new(InternalFormat::Rgba8, 1, 1) };
    scene.tex_image(target, definition, Rgba, UnsignedByte, vec![BLUE; count].as_flattened()).unwrap();
    scene.copy_tex_sub_image(target, 0, size.map(|size| size as i32 - 1), Rect::new(3, 5, 1, 1)).unwrap();
    let mut texels = texels(scene, target, count);
    let last = texels.pop().unwrap();
    assert_eq!(texels, vec![BLUE; count - 1]);
    last
}

/// Each gives the pixel at (3, 5) of the read buffer.
const READERS: [fn(&mut Scene) -> [u8; 4]; 7] = [
    |scene| scene.pixel(3, 5),
    |scene| copy_image(scene, ImageTarget::Texture1D),
    |scene| copy_image(scene, ImageTarget::Texture2D),
    |scene| copy_sub_image(scene, ImageTarget::Texture1D, [2, 1, 1]),
    |scene| copy_sub_image(scene, ImageTarget::Texture2D, [2, 2, 1]),
    |scene| copy_sub_image(scene, ImageTarget::Texture3D, [2, 2, 2]),
    |scene| {
        scene.draw_buffer(ColorBuffer::FrontLeft).unwrap();
        scene.window_pos(0.0, 0.0, 0.0).unwrap();
        scene.copy_pixels(Rect::new(3, 5, 1, 1), CopyKind::Color).unwrap();
        scene.pixel_of(ColorBuffer::FrontLeft, 0, 0)
    },
];

#[test]
fn every_mode_of_every_configuration_feeds_every_reader() {
    for config in configs() {
        let mut scene = Scene::in_pixels(config, 8, 8);
        for plane in planes_of(config) {
            scene.draw_buffer(plane).unwrap();
            scene.paint(Rect::new(3, 5, 1, 1), mark(plane));
        }
        for (mode, plane) in modes().filter_map(|mode| Some((mode, read(config, mode)?))) {
            for (index, reader) in READERS.iter().enumerate() {
                scene.read_buffer(mode).unwrap();
                assert_eq!(reader(&mut scene), mark(plane), "reader {index} of {mode} on {config:?}");
            }
        }
    }
}

#[test]
fn without_a_read_buffer_only_depth_and_stencil_can_be_read() {
    let mut scene = Scene::marked(PLAIN);
    scene.clear(BufferMask::DEPTH).unwrap();
    scene.read_buffer(ColorBuffer::None).unwrap();
    let area = Rect::new(0, 0, 1, 1);
    let outcomes = [
        scene.read_pixels(area, Rgba, UnsignedByte, &mut [0; 4]),
        scene.copy_pixels(area, CopyKind::Color),
        scene.copy_tex_image(ImageTarget::Texture2D, ImageDefinition::new(InternalFormat::Rgba8, 1, 1), 0, 0),
    ];
    assert_eq!(outcomes.map(refusal), [ErrorCode::InvalidOperation; 3]);
    assert_eq!((scene.depth_at(0, 0), scene.stencil_at(0, 0)), (1.0, 0));
}

#[test]
fn reads_come_from_the_read_drawable() {
    let mut source = Scene::marked(EVERYTHING);
    source.flush().unwrap();
    let mut scene = Scene::marked(PLAIN);
    scene.gl.make_current(Some(&scene.drawable), Some(&source.drawable)).unwrap();
    assert_eq!(refusal(scene.draw_buffer(ColorBuffer::Aux3)), ErrorCode::InvalidOperation);
    assert_eq!(scene.pixel_of(ColorBuffer::Aux3, 0, 0), mark(ColorBuffer::Aux3));
}
