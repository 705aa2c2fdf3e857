//! Random sequences of calls, held against a model of the planes on the CPU.

use std::collections::HashMap;

use fastrand::Rng;
use relicgl::*;

use crate::common::*;
use crate::reference::*;

const SIZE: i32 = 12;

#[derive(Clone, Copy)]
enum Mixing {
    Replace,
    Add,
    Logic(fn(u8, u8) -> u8),
}

/// Does each call on the device and on the CPU.
struct Model {
    scene: Scene,
    config: Config,
    planes: HashMap<ColorBuffer, Vec<[u8; 4]>>,
    written: Vec<ColorBuffer>,
    read: ColorBuffer,
    mask: [bool; 4],
    scissor: Rect,
    mixing: Mixing,
}

pub fn random_rect(rng: &mut Rng, size: i32) -> Rect {
    let (x, y) = (rng.i32(0..size), rng.i32(0..size));
    Rect::new(x, y, rng.i32(1..=size - x), rng.i32(1..=size - y))
}

pub fn random_color(rng: &mut Rng) -> [u8; 4] {
    rng.u32(..).to_le_bytes()
}

impl Model {
    fn new(config: Config) -> Self {
        let mut scene = Scene::in_pixels(config, SIZE as u32, SIZE as u32);
        scene.enable(Capability::ScissorTest).unwrap();
        scene.blend_func(BlendFactor::One, BlendFactor::One).unwrap();
        let initial = if config.double_buffered { ColorBuffer::Back } else { ColorBuffer::Front };
        Self {
            scissor: scene.bounds(),
            scene,
            config,
            planes: planes_of(config).into_iter().map(|plane| (plane, image(SIZE, SIZE, |_, _| [0; 4]))).collect(),
            written: written(config, initial).unwrap(),
            read: read(config, initial).unwrap(),
            mask: [true; 4],
            mixing: Mixing::Replace,
        }
    }

    fn write(&mut self, area: Rect, mixing: Mixing, color: impl Fn(i32, i32) -> [u8; 4]) {
        for plane in &self.written {
            for (at, pixel) in (0..).zip(self.planes.get_mut(plane).unwrap()) {
                let (x, y) = (at % SIZE, at / SIZE);
                if holds(area, x, y) && holds(self.scissor, x, y) {
                    let mixed = each_channel(color(x - area.x, y - area.y), *pixel, |s, d| match mixing {
                        Mixing::Replace => s,
                        Mixing::Add => s.saturating_add(d),
                        Mixing::Logic(apply) => apply(s, d),
                    });
                    *pixel =
                        std::array::from_fn(|channel| if self.mask[channel] { mixed[channel] } else { pixel[channel] });
                }
            }
        }
    }

    fn change_state(&mut self, rng: &mut Rng) {
        let mode = rng.choice(modes().collect::<Vec<_>>()).unwrap();
        match rng.u8(..9) {
            0..3 => {
                let expected = written(self.config, mode);
                assert_eq!(self.scene.draw_buffer(mode).is_ok(), expected.is_some());
                self.written = expected.unwrap_or_else(|| self.written.clone());
            }
            3 => {
                let mut list = planes_of(self.config);
                rng.shuffle(&mut list);
                list.truncate(rng.usize(..4));
                self.written.clone_from(&list);
                list.insert(rng.usize(..=list.len()), ColorBuffer::None);
                self.scene.draw_buffers(&list).unwrap();
            }
            4 if mode != ColorBuffer::None => {
                let expected = read(self.config, mode);
                assert_eq!(self.scene.read_buffer(mode).is_ok(), expected.is_some());
                self.read = expected.unwrap_or(self.read);
            }
            4 | 5 => {
                self.mask = if rng.u8(..3) > 0 { [true; 4] } else { [true, false, true, false] };
                self.scene.color_mask(self.mask).unwrap();
            }
            6 => {
                self.scissor = if rng.u8(..3) > 0 { self.scene.bounds() } else { random_rect(rng, SIZE) };
                self.scene.scissor(self.scissor).unwrap();
            }
            _ => {
                // Each further op would cost its pipelines, and the fragment tests have them all.
                let (op, apply) = LOGIC_OPS[rng.choice([2, 6, 10]).unwrap()];
                self.mixing = rng.choice([Mixing::Replace, Mixing::Add, Mixing::Logic(apply)]).unwrap();
                self.scene.logic_op(op).unwrap();
                self.scene.set_enabled(Capability::Blend, matches!(self.mixing, Mixing::Add)).unwrap();
                self.scene.set_enabled(Capability::ColorLogicOp, matches!(self.mixing, Mixing::Logic(_))).unwrap();
            }
        }
    }

    fn act(&mut self, rng: &mut Rng) {
        let (area, color) = (random_rect(rng, SIZE), random_color(rng));
        match rng.u8(..10) {
            0 => {
                self.scene.fill(color);
                self.write(self.scene.bounds(), Mixing::Replace, |_, _| color);
            }
            1 => {
                let pixels: Vec<_> = (0..area.width * area.height).map(|_| random_color(rng)).collect();
                self.scene.window_pos(area.x as f32, area.y as f32, 0.0).unwrap();
                let (width, height) = (area.width as u32, area.height as u32);
                self.scene
                    .draw_pixels(width, height, PixelFormat::Rgba, PixelType::UnsignedByte, pixels.as_flattened())
                    .unwrap();
                self.write(area, self.mixing, |x, y| pixels[(y * area.width + x) as usize]);
            }
            2 => {
                let (to, source) =
                    (Rect { x: rng.i32(-2..SIZE), y: rng.i32(-2..SIZE), ..area }, self.planes[&self.read].clone());
                self.scene.window_pos(to.x as f32, to.y as f32, 0.0).unwrap();
                self.scene.copy_pixels(area, CopyKind::Color).unwrap();
                self.write(to, self.mixing, |x, y| source[((area.y + y) * SIZE + area.x + x) as usize]);
            }
            3 => {
                self.scene.swap_buffers().unwrap();
                for (back, front) in
                    [(ColorBuffer::BackLeft, ColorBuffer::FrontLeft), (ColorBuffer::BackRight, ColorBuffer::FrontRight)]
                {
                    let shown = self.planes.get(&back).cloned();
                    self.planes.extend(shown.map(|pixels| (front, pixels)));
                }
            }
            4 if rng.bool() => assert_eq!(self.scene.pixels(), self.planes[&self.read]),
            _ => {
                self.scene.begin(Primitive::Quads).unwrap();
                for _ in 0..rng.u8(1..4) {
                    let (area, color) = (random_rect(rng, SIZE), random_color(rng));
                    self.scene.set_color(color);
                    self.scene.corners(area, 0.0);
                    self.write(area, self.mixing, |_, _| color);
                }
                self.scene.end().unwrap();
            }
        }
    }
}

#[test]
fn random_calls_leave_the_planes_as_the_model_has_them() {
    for (seed, config) in (0..60).zip(configs().collect::<Vec<_>>().into_iter().cycle()) {
        println!("seed {seed}, {config:?}");
        let (mut rng, mut model) = (Rng::with_seed(seed), Model::new(config));
        for _ in 0..150 {
            if rng.bool() { model.change_state(&mut rng) } else { model.act(&mut rng) }
        }
        for plane in planes_of(config) {
            assert_eq!(model.scene.pixels_of(plane), model.planes[&plane], "{plane}");
        }
    }
}
