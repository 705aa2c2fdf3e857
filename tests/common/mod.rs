//! What the tests share: one device, a current context, and short ways to draw and to look.

// Each test program uses its own part of this.
#![allow(dead_code)]

use std::cell::RefCell;
use std::ops::{Deref, DerefMut};
use std::sync::{LazyLock, Mutex};

use relicgl::*;

pub const BLACK: [u8; 4] = [0, 0, 0, 255];
pub const WHITE: [u8; 4] = [255; 4];
pub const RED: [u8; 4] = [255, 0, 0, 255];
pub const GREEN: [u8; 4] = [0, 255, 0, 255];
pub const BLUE: [u8; 4] = [0, 0, 255, 255];

/// Every buffer that a drawable can have, without multisampling.
pub const EVERYTHING: Config = Config {
    double_buffered: true,
    stereo: true,
    aux_buffers: 4,
    alpha: true,
    depth: true,
    stencil: true,
    accum: true,
    multisample: false,
    color_index: false,
};

/// One colour buffer with alpha, depth and stencil.
pub const PLAIN: Config = Config { double_buffered: false, stereo: false, aux_buffers: 0, accum: false, ..EVERYTHING };

thread_local! {
    static FAULTS: RefCell<Vec<String>> = const { RefCell::new(Vec::new()) };
}

/// What the library's own threads have logged. Any test may be the cause, and the next to end takes the blame.
static FAULTS_OF_WORKERS: Mutex<Vec<String>> = Mutex::new(Vec::new());

/// Keeps what is logged as an error. That is how the library reports work that wgpu refused.
struct FaultLog;

impl log::Log for FaultLog {
    fn enabled(&self, metadata: &log::Metadata<'_>) -> bool {
        metadata.level() == log::Level::Error
    }

    fn log(&self, record: &log::Record<'_>) {
        if self.enabled(record.metadata()) && record.target().starts_with("relicgl") {
            eprintln!("{}", record.args());
            match std::thread::current().name() {
                Some(name) if name.starts_with("relicgl") => {
                    FAULTS_OF_WORKERS.lock().unwrap().push(record.args().to_string());
                }
                _ => FAULTS.with_borrow_mut(|faults| faults.push(record.args().to_string())),
            }
        }
    }

    fn flush(&self) {}
}

/// The device. A test that finds none fails.
pub fn gpu() -> &'static Gpu {
    static GPU: LazyLock<Gpu> = LazyLock::new(|| {
        log::set_logger(&FaultLog).expect("no other logger is set");
        log::set_max_level(log::LevelFilter::Error);
        Gpu::new(&GpuOptions::default()).unwrap_or_else(|error| panic!("{error}"))
    });
    &GPU
}

/// A context that is current on a headless drawable. Dropping it fails the test if wgpu refused any work.
pub struct Scene {
    pub gl: Context,
    pub drawable: Drawable,
}

impl Scene {
    /// With the initial state of OpenGL.
    pub fn new(config: Config, width: u32, height: u32) -> Self {
        Self::on(gpu(), config, width, height)
    }

    pub fn on(gpu: &Gpu, config: Config, width: u32, height: u32) -> Self {
        let drawable = Drawable::headless(gpu, config, width, height).unwrap();
        let mut gl = Context::new(gpu, config);
        gl.make_current(Some(&drawable), Some(&drawable)).unwrap();
        Self { gl, drawable }
    }

    /// With a projection in which x and y are window coordinates. z runs from 1 (near) to -1 (far).
    pub fn in_pixels(config: Config, width: u32, height: u32) -> Self {
        Self::new(config, width, height).with_pixel_space()
    }

    pub fn with_pixel_space(mut self) -> Self {
        let (width, height) = self.drawable.size();
        self.matrix_mode(MatrixMode::Projection).unwrap();
        self.ortho(0.0, width.into(), 0.0, height.into(), -1.0, 1.0).unwrap();
        self.matrix_mode(MatrixMode::ModelView).unwrap();
        self
    }

    pub fn set_color(&mut self, color: [u8; 4]) {
        self.attribute(Attribute::COLOR, floats(color));
    }

    /// Clears the draw buffers.
    pub fn fill(&mut self, color: [u8; 4]) {
        self.clear_color(floats(color)).unwrap();
        self.clear(BufferMask::COLOR).unwrap();
    }

    pub fn primitive(&mut self, primitive: Primitive, vertices: &[[f32; 2]]) {
        self.begin(primitive).unwrap();
        vertices.iter().for_each(|&[x, y]| self.vertex(x, y, 0.0));
        self.end().unwrap();
    }

    /// The four vertices of an anticlockwise quad, with texture coordinates from 0 to 1.
    pub fn corners(&mut self, Rect { x, y, width, height }: Rect, z: f32) {
        for (s, t) in [(0, 0), (1, 0), (1, 1), (0, 1)] {
            self.tex_coord(s as f32, t as f32);
            self.vertex((x + s * width) as f32, (y + t * height) as f32, z);
        }
    }

    pub fn quad(&mut self, area: Rect, z: f32) {
        self.begin(Primitive::Quads).unwrap();
        self.corners(area, z);
        self.end().unwrap();
    }

    /// From the read buffer, the bottom row first.
    pub fn pixels_in(&mut self, area: Rect) -> Vec<[u8; 4]> {
        let mut pixels = vec![[0; 4]; (area.width * area.height) as usize];
        self.read_pixels(area, PixelFormat::Rgba, PixelType::UnsignedByte, pixels.as_flattened_mut()).unwrap();
        pixels
    }

    pub fn bounds(&self) -> Rect {
        let (width, height) = self.drawable.size();
        Rect::new(0, 0, width as i32, height as i32)
    }

    pub fn pixels(&mut self) -> Vec<[u8; 4]> {
        self.pixels_in(self.bounds())
    }

    pub fn pixel(&mut self, x: i32, y: i32) -> [u8; 4] {
        self.pixels_in(Rect::new(x, y, 1, 1))[0]
    }

    pub fn depth_at(&mut self, x: i32, y: i32) -> f32 {
        let mut bytes = [0; 4];
        self.read_pixels(Rect::new(x, y, 1, 1), PixelFormat::DepthComponent, PixelType::Float, &mut bytes).unwrap();
        f32::from_ne_bytes(bytes)
    }

    pub fn stencil_at(&mut self, x: i32, y: i32) -> u8 {
        let mut bytes = [0; 4];
        self.read_pixels(Rect::new(x, y, 1, 1), PixelFormat::StencilIndex, PixelType::UnsignedByte, &mut bytes)
            .unwrap();
        bytes[0]
    }
}

impl Deref for Scene {
    type Target = Context;

    fn deref(&self) -> &Context {
        &self.gl
    }
}

impl DerefMut for Scene {
    fn deref_mut(&mut self) -> &mut Context {
        &mut self.gl
    }
}

impl Drop for Scene {
    fn drop(&mut self) {
        _ = self.gl.finish();
        let faults = [FAULTS.take(), std::mem::take(&mut FAULTS_OF_WORKERS.lock().unwrap())].concat();
        assert!(faults.is_empty() || std::thread::panicking(), "the library logged errors: {faults:#?}");
    }
}

pub fn floats(color: [u8; 4]) -> [f32; 4] {
    color.map(|channel| f32::from(channel) / 255.0)
}

pub fn is_near(got: [u8; 4], expected: [u8; 4], tolerance: u8) -> bool {
    got.iter().zip(expected).all(|(got, expected)| got.abs_diff(expected) <= tolerance)
}

/// Allows for the rounding of arithmetic on the device.
#[track_caller]
pub fn assert_near(got: [u8; 4], expected: [u8; 4]) {
    assert!(is_near(got, expected, 2), "got {got:?}, expected {expected:?}");
}

/// The code of the error that a command must give.
#[track_caller]
pub fn refusal<T: std::fmt::Debug>(outcome: Result<T>) -> ErrorCode {
    outcome.expect_err("the command must be refused").code()
}
