//! The room in a window. The pointer's distance from the centre turns the head.

use std::f32::consts::{FRAC_PI_2, PI};
use std::sync::Arc;
use std::time::Instant;

use glam::{Mat4, Vec3};
use relicgl::{Context, Drawable, Gpu, GpuOptions, Rect, StereoMode};
use winit::application::ApplicationHandler;
use winit::dpi::PhysicalSize;
use winit::event::WindowEvent;
use winit::event_loop::{ActiveEventLoop, EventLoop};
use winit::keyboard::NamedKey;
use winit::window::{Window, WindowId};

use super::things::Things;
use super::{Outcome, scene};

/// Between the eyes, in metres.
const SEPARATION: f32 = 0.064;

struct View {
    gl: Context,
    drawable: Drawable,
    window: Arc<Window>,
    started: Instant,
    /// To the right and downwards, in radians.
    look: [f32; 2],
}

impl View {
    fn open(events: &ActiveEventLoop) -> Outcome<Self> {
        let attributes = Window::default_attributes().with_title("relicgl: move the mouse to look around");
        let window = Arc::new(events.create_window(attributes.with_inner_size(PhysicalSize::new(800, 600)))?);
        let (gpu, size) = (Gpu::new(&GpuOptions::default())?, window.inner_size());
        let drawable = Drawable::for_window(&gpu, scene::CONFIG, Arc::clone(&window), size.width, size.height)?;
        drawable.set_stereo_mode(std::env::var("RELICGL_STEREO").map_or(Ok(StereoMode::Left), |name| name.parse())?);
        let mut gl = Context::new(&gpu, scene::CONFIG);
        gl.make_current(Some(&drawable), Some(&drawable))?;
        Ok(Self { gl, drawable, window, started: Instant::now(), look: [0.0; 2] })
    }

    fn handle(&mut self, events: &ActiveEventLoop, event: WindowEvent) -> Outcome {
        let (width, height) = self.drawable.size();
        match event {
            WindowEvent::CloseRequested => events.exit(),
            WindowEvent::KeyboardInput { event, .. } if event.logical_key == NamedKey::Escape => events.exit(),
            WindowEvent::Resized(size) => self.drawable.resize(size.width, size.height)?,
            WindowEvent::Moved(place) => self.drawable.set_screen_position(place.x, place.y),
            WindowEvent::CursorMoved { position, .. } => {
                let from_centre = |at: f64, extent: u32| 2.0 * at as f32 / extent as f32 - 1.0;
                self.look = [PI * from_centre(position.x, width), FRAC_PI_2 * from_centre(position.y, height)];
            }
            WindowEvent::RedrawRequested => {
                self.gl.viewport(Rect::new(0, 0, width as i32, height as i32))?;
                let head = Mat4::from_rotation_x(self.look[1]) * Mat4::from_rotation_y(self.look[0]);
                let aspect = width as f32 / height as f32;
                let projection = glam::camera::rh::proj::opengl::perspective(1.2, aspect, scene::NEAR, scene::FAR);
                let cameras = [0.5, -0.5].map(|side| scene::Camera {
                    view: (Mat4::from_translation(Vec3::X * side * SEPARATION) * head).to_cols_array(),
                    projection: projection.to_cols_array(),
                });
                for (eye, camera) in cameras.iter().enumerate() {
                    scene::draw(&mut self.gl, eye, camera, &Things::default(), self.started.elapsed())?;
                }
                self.gl.swap_buffers()?;
                self.window.request_redraw();
            }
            _ => {}
        }
        Ok(())
    }
}

/// The view while there is one, or why there is none.
struct App(Outcome<Option<View>>);

impl ApplicationHandler for App {
    fn resumed(&mut self, events: &ActiveEventLoop) {
        self.0 = View::open(events).map(Some).inspect_err(|_| events.exit());
    }

    fn window_event(&mut self, events: &ActiveEventLoop, _: WindowId, event: WindowEvent) {
        if let Ok(Some(view)) = &mut self.0
            && let Err(error) = view.handle(events, event)
        {
            self.0 = Err(error);
            events.exit();
        }
    }

    fn exiting(&mut self, _: &ActiveEventLoop) {
        if let Ok(view) = &mut self.0 {
            *view = None;
        }
    }
}

pub fn run(events: EventLoop<()>) -> Outcome {
    let mut app = App(Ok(None));
    events.run_app(&mut app)?;
    app.0.map(drop)
}
