//! A quad-buffered stereo scene with its sky cached in an auxiliary buffer.
//!
//! It opens a window, in which the space bar changes the stereo mode. Given a file name, or where there is no display,
//! it writes a PNG. `RELICGL_STEREO` chooses the first mode.

mod scene;

use std::error::Error;
use std::path::Path;
use std::sync::Arc;
use std::time::Instant;

use relicgl::{Context, Drawable, Gpu, GpuOptions, Rect, StereoMode};
use winit::application::ApplicationHandler;
use winit::dpi::PhysicalSize;
use winit::event::{ElementState, KeyEvent, WindowEvent};
use winit::event_loop::{ActiveEventLoop, EventLoop};
use winit::keyboard::{Key, NamedKey};
use winit::window::{Window, WindowId};

type Outcome<T = ()> = Result<T, Box<dyn Error>>;

const SIZE: PhysicalSize<u32> = PhysicalSize::new(880, 440);
const MODES: [StereoMode; 4] = [StereoMode::Anaglyph, StereoMode::SideBySide, StereoMode::Left, StereoMode::Right];

struct Demo {
    gl: Context,
    drawable: Drawable,
}

impl Demo {
    fn new(gpu: &Gpu, drawable: Drawable, mode: StereoMode) -> Outcome<Self> {
        drawable.set_stereo_mode(mode);
        let mut gl = Context::new(gpu, scene::CONFIG);
        gl.make_current(Some(&drawable), Some(&drawable))?;
        scene::set_up(&mut gl)?;
        let mut demo = Self { gl, drawable };
        demo.resize(demo.drawable.size().into())?;
        Ok(demo)
    }

    fn area(&self) -> Rect {
        let (width, height) = self.drawable.size();
        Rect::new(0, 0, width as i32, height as i32)
    }

    fn resize(&mut self, size: PhysicalSize<u32>) -> Outcome {
        self.drawable.resize(size.width, size.height)?;
        let area = self.area();
        Ok(scene::cache_sky(&mut self.gl, area)?)
    }

    fn draw(&mut self, seconds: f32) -> Outcome {
        let area = self.area();
        Ok(scene::draw(&mut self.gl, area, seconds)?)
    }
}

struct App {
    gpu: Gpu,
    mode: StereoMode,
    started: Instant,
    shown: Option<(Arc<Window>, Demo)>,
    outcome: Outcome,
}

impl App {
    fn open(&mut self, events: &ActiveEventLoop) -> Outcome {
        let attributes =
            Window::default_attributes().with_title("relicgl: space changes the stereo mode").with_inner_size(SIZE);
        let window = Arc::new(events.create_window(attributes)?);
        let size = window.inner_size();
        let drawable = Drawable::for_window(&self.gpu, scene::CONFIG, Arc::clone(&window), size.width, size.height)?;
        self.shown = Some((window, Demo::new(&self.gpu, drawable, self.mode)?));
        Ok(())
    }

    fn handle(&mut self, events: &ActiveEventLoop, event: WindowEvent) -> Outcome {
        let Some((window, demo)) = &mut self.shown else { return Ok(()) };
        match event {
            WindowEvent::CloseRequested => events.exit(),
            WindowEvent::Resized(size) => demo.resize(size)?,
            WindowEvent::RedrawRequested => {
                demo.draw(self.started.elapsed().as_secs_f32())?;
                window.request_redraw();
            }
            WindowEvent::KeyboardInput {
                event: KeyEvent { logical_key, state: ElementState::Pressed, .. }, ..
            } => match logical_key {
                Key::Named(NamedKey::Escape) => events.exit(),
                Key::Named(NamedKey::Space) => {
                    let next = MODES.iter().position(|&mode| mode == self.mode).map_or(0, |index| index + 1);
                    self.mode = MODES[next % MODES.len()];
                    demo.drawable.set_stereo_mode(self.mode);
                }
                _ => {}
            },
            _ => {}
        }
        Ok(())
    }

    fn stop_on_failure(&mut self, events: &ActiveEventLoop, outcome: Outcome) {
        if outcome.is_err() {
            self.outcome = outcome;
            events.exit();
        }
    }
}

impl ApplicationHandler for App {
    fn resumed(&mut self, events: &ActiveEventLoop) {
        let outcome = self.open(events);
        self.stop_on_failure(events, outcome);
    }

    fn window_event(&mut self, events: &ActiveEventLoop, _: WindowId, event: WindowEvent) {
        let outcome = self.handle(events, event);
        self.stop_on_failure(events, outcome);
    }

    fn exiting(&mut self, _: &ActiveEventLoop) {
        self.shown = None;
    }
}

fn write_picture(gpu: &Gpu, mode: StereoMode, path: &Path) -> Outcome {
    let mut demo = Demo::new(gpu, Drawable::headless(gpu, scene::CONFIG, SIZE.width, SIZE.height)?, mode)?;
    demo.draw(0.0)?;
    let picture = demo.drawable.snapshot()?;
    let mut encoder = png::Encoder::new(std::fs::File::create(path)?, picture.width, picture.height);
    encoder.set_color(png::ColorType::Rgba);
    encoder.write_header()?.write_image_data(&picture.rgba)?;
    println!("wrote {}", std::path::absolute(path)?.display());
    Ok(())
}

fn run() -> Outcome {
    let mode = std::env::var("RELICGL_STEREO").map_or(Ok(StereoMode::default()), |name| name.parse())?;
    let gpu = Gpu::new(&GpuOptions::default())?;
    if let Some(path) = std::env::args_os().nth(1) {
        return write_picture(&gpu, mode, path.as_ref());
    }
    let Ok(events) = EventLoop::new() else {
        println!("there is no display to open a window on");
        return write_picture(&gpu, mode, &std::env::temp_dir().join("relicgl-stereo.png"));
    };
    let mut app = App { gpu, mode, started: Instant::now(), shown: None, outcome: Ok(()) };
    events.run_app(&mut app)?;
    app.outcome
}

pub fn main() -> std::process::ExitCode {
    env_logger::init();
    run().map_or_else(
        |error| {
            eprintln!("error: {error}");
            std::process::ExitCode::FAILURE
        },
        |()| std::process::ExitCode::SUCCESS,
    )
}
