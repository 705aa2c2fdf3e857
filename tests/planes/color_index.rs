//! Colour-index drawables.

use relicgl::*;

use crate::common::*;
use crate::reference::*;

const INDEXED: Config = Config { color_index: true, alpha: false, accum: false, ..EVERYTHING };

impl Scene {
    fn fill_index(&mut self, index: f32) {
        self.clear_index(index).unwrap();
        self.clear(BufferMask::COLOR).unwrap();
    }

    fn paint_index(&mut self, index: f32) {
        self.attribute(Attribute::INDEX, [index, 0.0, 0.0, 1.0]);
        self.quad(self.bounds(), 0.0);
    }

    fn index_in(&mut self, plane: ColorBuffer) -> u8 {
        let mut index = [0; 4];
        self.read_buffer(plane).unwrap();
        self.read_pixels(Rect::new(0, 0, 1, 1), PixelFormat::ColorIndex, PixelType::UnsignedByte, &mut index).unwrap();
        index[0]
    }
}

#[test]
fn indices_wrap_and_are_shown_through_the_palette() {
    let mut scene = Scene::in_pixels(INDEXED, 1, 1);
    scene.paint_index(258.0);
    assert_eq!(scene.index_in(ColorBuffer::BackRight), 2);
    scene.drawable.set_stereo_mode(StereoMode::Left);
    scene.drawable.set_palette(&[[0; 3], [9; 3], [10, 20, 30]]);
    scene.swap_buffers().unwrap();
    assert_eq!(scene.drawable.snapshot().unwrap().rgba, [10, 20, 30, 255]);
    assert_eq!((scene.integer(StateName::IndexBits), scene.integer(StateName::RedBits)), (8, 0));
}

#[test]
fn the_index_mask_guards_bits_from_clears_primitives_and_pixels() {
    let mut scene = Scene::in_pixels(INDEXED, 1, 1);
    scene.fill_index(0b1010_1010_u8.into());
    scene.index_mask(0b0000_0011).unwrap();
    scene.fill_index(0b0101_0101_u8.into());
    scene.index_mask(0b0000_1100).unwrap();
    scene.paint_index(255.0);
    scene.index_mask(0b1000_0000).unwrap();
    scene.window_pos(0.0, 0.0, 0.0).unwrap();
    scene.draw_pixels(1, 1, PixelFormat::ColorIndex, PixelType::UnsignedByte, &[0; 4]).unwrap();
    assert_eq!(scene.index_in(ColorBuffer::BackLeft), 0b0010_1101);
}

#[test]
fn index_logic_ops_see_each_buffer() {
    let mut scene = Scene::in_pixels(INDEXED, 1, 1);
    let planes = [(ColorBuffer::FrontLeft, 0x35), (ColorBuffer::BackLeft, 0xc9)];
    scene.enable(Capability::IndexLogicOp).unwrap();
    for (op, apply) in LOGIC_OPS {
        for (plane, index) in planes {
            scene.draw_buffer(plane).unwrap();
            scene.fill_index(index.into());
        }
        scene.draw_buffer(ColorBuffer::Left).unwrap();
        scene.logic_op(op).unwrap();
        scene.paint_index(f32::from(0x5cu8));
        planes.into_iter().for_each(|(plane, index)| assert_eq!(scene.index_in(plane), apply(0x5c, index), "{op}"));
    }
}

#[test]
fn lighting_and_fog_move_along_a_ramp() {
    let mut scene = Scene::in_pixels(INDEXED, 1, 1);
    [Capability::Lighting, Capability::Light0].into_iter().for_each(|it| scene.enable(it).unwrap());
    scene.light(0, LightParameter::Diffuse([0.5; 4])).unwrap();
    scene.light(0, LightParameter::Specular([0.0; 4])).unwrap();
    scene.material(Face::Front, MaterialParameter::ColorIndexes([16.0, 48.0, 63.0])).unwrap();
    scene.paint_index(0.0);
    assert_eq!(scene.index_in(ColorBuffer::BackLeft), 32);

    scene.enable(Capability::Fog).unwrap();
    scene.fog(FogParameter::Mode(FogMode::Linear)).unwrap();
    scene.fog(FogParameter::Index(100.0)).unwrap();
    scene.translate(0.0, 0.0, -0.25).unwrap();
    scene.paint_index(0.0);
    assert_eq!(scene.index_in(ColorBuffer::BackLeft), 57);
}
