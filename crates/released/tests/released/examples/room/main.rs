//! A room drawn in immediate mode, in an OpenXR headset. Without one it opens a window, in which the mouse turns the
//! head and `RELICGL_STEREO` chooses how the eyes are shown.

pub(crate) mod scene;
mod window;

use std::error::Error;
use std::process::ExitCode;

use relicgl::{Context, Drawable};
use relicgl_xr::{Headset, Next};
use winit::event_loop::{EventLoop, EventLoopBuilder};

type Outcome<T = ()> = Result<T, Box<dyn Error>>;

fn in_headset(mut headset: Headset) -> Outcome {
    let (width, height) = headset.eye_size();
    let drawable = Drawable::headless(headset.gpu(), scene::CONFIG, width, height)?;
    let mut gl = Context::new(headset.gpu(), scene::CONFIG);
    gl.make_current(Some(&drawable), Some(&drawable))?;
    loop {
        match headset.next_frame()? {
            Next::Draw(frame) => {
                let cameras = frame
                    .eyes()
                    .map(|eye| scene::Camera { view: eye.view(), projection: eye.projection(scene::NEAR, scene::FAR) });
                scene::draw(&mut gl, cameras, frame.display_time())?;
                frame.submit(&drawable)?;
            }
            Next::Skip => {}
            Next::Exit => return Ok(()),
        }
    }
}

/// Shows the room until the user leaves. `events` is used only if there is no headset.
pub fn run(events: &mut EventLoopBuilder<()>) -> Outcome {
    match Headset::connect("relicgl room") {
        Ok(headset) => in_headset(headset),
        Err(why @ relicgl_xr::Error::Unavailable(_)) => {
            println!("{why}\nOpening a window instead.");
            window::run(events.build()?)
        }
        Err(error) => Err(error.into()),
    }
}

pub fn main() -> ExitCode {
    env_logger::init();
    run(&mut EventLoop::builder()).map_or_else(
        |error| {
            eprintln!("error: {error}");
            ExitCode::FAILURE
        },
        |()| ExitCode::SUCCESS,
    )
}
