//! The tables of the reference pages, written out with no help from the library.

use relicgl::ColorBuffer::{self, *};
use relicgl::{Config, LogicOp, Rect};

use crate::common::*;

pub const PLANES: [ColorBuffer; 8] = [FrontLeft, FrontRight, BackLeft, BackRight, Aux0, Aux1, Aux2, Aux3];
pub const GROUPS: [ColorBuffer; 5] = [Front, Back, Left, Right, FrontAndBack];
pub const ATTACHMENTS: [ColorBuffer; 8] =
    [Attachment0, Attachment1, Attachment2, Attachment3, Attachment4, Attachment5, Attachment6, Attachment7];

pub fn modes() -> impl Iterator<Item = ColorBuffer> {
    [None].into_iter().chain(PLANES).chain(GROUPS)
}

/// Single or double, mono or stereo, and 0 to 4 auxiliary buffers.
pub fn configs() -> impl Iterator<Item = Config> {
    (0..20).map(|n| Config { double_buffered: n & 1 != 0, stereo: n & 2 != 0, aux_buffers: n / 4, ..PLAIN })
}

pub fn exists(config: Config, plane: ColorBuffer) -> bool {
    match plane {
        FrontLeft => true,
        FrontRight => config.stereo,
        BackLeft => config.double_buffered,
        BackRight => config.double_buffered && config.stereo,
        Aux0 => config.aux_buffers > 0,
        Aux1 => config.aux_buffers > 1,
        Aux2 => config.aux_buffers > 2,
        Aux3 => config.aux_buffers > 3,
        _ => false,
    }
}

pub fn planes_of(config: Config) -> Vec<ColorBuffer> {
    PLANES.into_iter().filter(|&plane| exists(config, plane)).collect()
}

/// The planes that `glDrawBuffer(mode)` writes; `Option::None` if it is refused.
pub fn written(config: Config, mode: ColorBuffer) -> Option<Vec<ColorBuffer>> {
    let mut planes = match mode {
        None => return Some(Vec::new()),
        Front => vec![FrontLeft, FrontRight],
        Back => vec![BackLeft, BackRight],
        Left => vec![FrontLeft, BackLeft],
        Right => vec![FrontRight, BackRight],
        FrontAndBack => vec![FrontLeft, FrontRight, BackLeft, BackRight],
        plane => vec![plane],
    };
    planes.retain(|&plane| exists(config, plane));
    (!planes.is_empty()).then_some(planes)
}

/// The plane that `glReadBuffer(mode)` reads, if there is one.
pub fn read(config: Config, mode: ColorBuffer) -> Option<ColorBuffer> {
    let plane = match mode {
        Front | Left => FrontLeft,
        Right => FrontRight,
        Back => BackLeft,
        plane => plane,
    };
    exists(config, plane).then_some(plane)
}

/// Of the source and the destination.
type Rule = fn(u8, u8) -> u8;

/// Table 4.3 of OpenGL 2.1.
pub const LOGIC_OPS: [(LogicOp, Rule); 16] = [
    (LogicOp::Clear, |_, _| 0),
    (LogicOp::And, |s, d| s & d),
    (LogicOp::AndReverse, |s, d| s & !d),
    (LogicOp::Copy, |s, _| s),
    (LogicOp::AndInverted, |s, d| !s & d),
    (LogicOp::Noop, |_, d| d),
    (LogicOp::Xor, |s, d| s ^ d),
    (LogicOp::Or, |s, d| s | d),
    (LogicOp::Nor, |s, d| !(s | d)),
    (LogicOp::Equiv, |s, d| !(s ^ d)),
    (LogicOp::Invert, |_, d| !d),
    (LogicOp::OrReverse, |s, d| s | !d),
    (LogicOp::CopyInverted, |s, _| !s),
    (LogicOp::OrInverted, |s, d| !s | d),
    (LogicOp::Nand, |s, d| !(s & d)),
    (LogicOp::Set, |_, _| 255),
];

pub fn each_channel(a: [u8; 4], b: [u8; 4], combine: impl Fn(u8, u8) -> u8) -> [u8; 4] {
    std::array::from_fn(|channel| combine(a[channel], b[channel]))
}

/// A colour that no other plane or attachment has in any channel.
pub fn mark(buffer: ColorBuffer) -> [u8; 4] {
    let n = PLANES.iter().chain(&ATTACHMENTS).position(|&it| it == buffer).unwrap() as u8;
    [11 + 15 * n, 240 - 13 * n, 30 + 7 * n, 100 + 9 * n]
}

pub fn draw_buffers_limit() -> usize {
    gpu().info().limits.draw_buffers as usize
}

impl Scene {
    /// A scene in which every plane holds its [`mark`].
    pub fn marked(config: Config) -> Self {
        let mut scene = Self::in_pixels(config, 8, 8);
        scene.mark_planes();
        scene
    }

    pub fn mark_planes(&mut self) {
        for plane in planes_of(self.drawable.config()) {
            self.draw_buffer(plane).unwrap();
            self.fill(mark(plane));
        }
    }

    pub fn pixel_of(&mut self, buffer: ColorBuffer, x: i32, y: i32) -> [u8; 4] {
        self.read_buffer(buffer).unwrap();
        self.pixel(x, y)
    }

    pub fn pixels_of(&mut self, buffer: ColorBuffer) -> Vec<[u8; 4]> {
        self.read_buffer(buffer).unwrap();
        self.pixels()
    }

    pub fn paint(&mut self, area: Rect, color: [u8; 4]) {
        self.set_color(color);
        self.quad(area, 0.0);
    }

    pub fn integer(&self, name: relicgl::StateName) -> u32 {
        self.get(name).unwrap().integers()[0] as u32
    }
}

/// The pixels of an image, the bottom row first.
pub fn image(width: i32, height: i32, pixel: impl Fn(i32, i32) -> [u8; 4]) -> Vec<[u8; 4]> {
    (0..width * height).map(|at| pixel(at % width, at / width)).collect()
}

pub fn holds(area: Rect, x: i32, y: i32) -> bool {
    (area.x..area.x + area.width).contains(&x) && (area.y..area.y + area.height).contains(&y)
}
