//! Two eyes for programs that draw one, checked against programs that draw both by themselves.

mod comfort;
mod head;
mod reads;
mod scenes;

use relicgl::*;

use crate::common::*;

const SIZE: (u32, u32) = (128, 96);
const CONFIG: Config = Config { double_buffered: true, accum: true, ..PLAIN };
/// The program's field of view, as the tangents of its half angles.
const SLOPES: [f64; 2] = [0.8, 0.6];
/// A share of the width, and a distance.
const SEPARATION: f64 = 0.125;
const CONVERGENCE: f64 = 4.0;

type Pixels = Vec<[u8; 4]>;

fn fixed() -> Stereoize {
    let mut settings = Stereoize::default();
    settings.separation = Amount::Fixed(100.0 * SEPARATION as f32);
    settings.convergence = Amount::Fixed(CONVERGENCE as f32);
    settings
}

/// A program, which draws for the eye on `side`: -1 is the left, 1 the right, and 0 mono.
struct Program {
    gl: Scene,
    side: f64,
}

impl Program {
    fn plain(config: Config, side: f64) -> Self {
        Self { gl: Scene::new(config, SIZE.0, SIZE.1), side }
    }

    /// The settings are a device's, so it has its own.
    fn stereoized(config: Config, settings: Stereoize) -> Self {
        gpu();
        let own = Gpu::new(&GpuOptions::default()).unwrap();
        own.set_stereoize(Some(settings));
        Self { gl: Scene::on(&own, config, SIZE.0, SIZE.1), side: 0.0 }
    }

    /// Parallel cameras whose frusta meet in a window at the convergence. For the sky they only turn.
    fn camera(&mut self, moves: bool) -> Result {
        let (gl, [across, up]) = (&mut self.gl, SLOPES);
        let eye = self.side * SEPARATION * across * CONVERGENCE;
        gl.matrix_mode(MatrixMode::Projection)?;
        gl.load_identity()?;
        gl.frustum(-across - eye / CONVERGENCE, across - eye / CONVERGENCE, -up, up, 1.0, 100.0)?;
        gl.translate(if moves { -eye as f32 } else { 0.0 }, 0.0, 0.0)?;
        gl.matrix_mode(MatrixMode::ModelView)?;
        gl.load_identity()
    }

    /// Clears, and readies the camera for solids.
    fn begin_scene(&mut self) -> Result {
        self.gl.clear_color(floats(BLACK))?;
        self.gl.clear(BufferMask::COLOR | BufferMask::DEPTH | BufferMask::STENCIL)?;
        self.gl.enable(Capability::DepthTest)?;
        self.camera(true)
    }

    fn begin_overlays(&mut self) -> Result {
        self.gl.disable(Capability::DepthTest)?;
        self.gl.matrix_mode(MatrixMode::Projection)?;
        self.gl.load_identity()?;
        self.gl.ortho(0.0, SIZE.0.into(), 0.0, SIZE.1.into(), -1.0, 1.0)?;
        self.gl.matrix_mode(MatrixMode::ModelView)?;
        self.gl.load_identity()
    }

    /// A rectangle that faces the camera from `distance`, and that mono shows in `area`.
    fn card(&mut self, area: Rect, distance: f32, color: [u8; 4]) -> Result {
        self.gl.set_color(color);
        self.gl.begin(Primitive::Quads)?;
        for (s, t) in [(0, 0), (1, 0), (1, 1), (0, 1)] {
            let [x, y, z] = place(area.x + s * area.width, area.y + t * area.height, distance);
            self.gl.tex_coord(s as f32, t as f32);
            self.gl.vertex(x, y, z);
        }
        self.gl.end()
    }

    /// Three solids at and on both sides of the screen.
    fn cards(&mut self) -> Result {
        self.card(Rect::new(30, 10, 30, 40), 2.0, RED)?;
        self.card(Rect::new(50, 30, 30, 40), 4.0, GREEN)?;
        self.card(Rect::new(70, 40, 30, 40), 8.0, BLUE)
    }

    /// The bottom row first.
    fn shown(&self, mode: StereoMode) -> Pixels {
        self.gl.drawable.set_stereo_mode(mode);
        let rgba = self.gl.drawable.snapshot().unwrap().rgba;
        rgba.as_chunks().0.chunks(SIZE.0 as usize).rev().flatten().copied().collect()
    }

    fn eyes(&self) -> [Pixels; 2] {
        [StereoMode::Left, StereoMode::Right].map(|mode| self.shown(mode))
    }
}

/// The point at `distance` that mono shows at a corner of pixels.
fn place(x: i32, y: i32, distance: f32) -> [f32; 3] {
    let along = |at: i32, size: u32, slope: f64| (2.0 * at as f32 / size as f32 - 1.0) * slope as f32 * distance;
    [along(x, SIZE.0, SLOPES[0]), along(y, SIZE.1, SLOPES[1]), -distance]
}

/// The mean place of the pixels that have a colour.
#[track_caller]
fn center(pixels: &Pixels, color: [u8; 4]) -> [f32; 2] {
    let found: Vec<_> = (0..).zip(pixels).filter(|(_, pixel)| **pixel == color).map(|(index, _)| index).collect();
    assert!(!found.is_empty(), "no pixel is {color:?}");
    let mean = |part: fn(u32) -> u32| found.iter().map(|&it| part(it) as f32 + 0.5).sum::<f32>() / found.len() as f32;
    [mean(|index| index % SIZE.0), mean(|index| index / SIZE.0)]
}

/// How much further right the right eye sees a colour, in pixels.
#[track_caller]
fn disparity([left, right]: &[Pixels; 2], color: [u8; 4]) -> f32 {
    center(right, color)[0] - center(left, color)[0]
}

/// Edges that lie within rounding of a pixel's centre may differ.
#[track_caller]
fn assert_alike(got: &Pixels, expected: &Pixels) {
    let wrong = got.iter().zip(expected).filter(|(got, expected)| !is_near(**got, **expected, 2)).count();
    assert!(wrong <= 4, "{wrong} pixels differ");
}

/// Holds a stereoized program's eyes to those that it draws by itself, in its first frame and in one long after.
#[track_caller]
fn assert_draws_both_eyes(config: Config, frame: impl Fn(&mut Program) -> Result) {
    let show = |program: &mut Program| frame(program).and_then(|()| program.gl.swap_buffers()).unwrap();
    let expected = [-1.0, 1.0].map(|side| {
        let mut program = Program::plain(config, side);
        show(&mut program);
        program.shown(StereoMode::Left)
    });
    assert!(expected[0] != expected[1], "the scene has no depth");
    let mut program = Program::stereoized(config, fixed());
    for frames in [1, 9] {
        (0..frames).for_each(|_| show(&mut program));
        let [left, right] = program.eyes();
        assert_alike(&left, &expected[0]);
        assert_alike(&right, &expected[1]);
    }
}
