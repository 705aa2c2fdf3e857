//! A room drawn in immediate mode, in an OpenXR headset. A controller's trigger or handle picks up the blocks on its table.
//!
//! Without a headset it opens a window, in which the mouse turns the head and `RELICGL_STEREO` chooses how the eyes
//! are shown. An argument limits the headset's number of frames.

pub(crate) mod scene;
mod things;
mod window;

use std::error::Error;
use std::process::ExitCode;
use std::time::Duration;

use relicgl::{Context, Drawable};
use relicgl_xr::{Headset, Next, Side};
use winit::event_loop::{EventLoop, EventLoopBuilder};

use self::things::Things;

type Outcome<T = ()> = Result<T, Box<dyn Error>>;

fn in_headset(mut headset: Headset, frames: usize) -> Outcome {
    let (width, height) = headset.eye_size();
    let drawable = Drawable::headless(headset.gpu(), scene::CONFIG, width, height)?;
    let mut gl = Context::new(headset.gpu(), scene::CONFIG);
    gl.make_current(Some(&drawable), Some(&drawable))?;
    headset.use_controllers()?;
    let mut things = Things::default();
    for _ in 0..frames {
        let mut frame = match headset.next_frame()? {
            Next::Draw(frame) => frame,
            Next::Skip => continue,
            Next::Exit => break,
        };
        for (side, hand) in [Side::Left, Side::Right].into_iter().zip(frame.hands()) {
            if things.follow(side as usize, &hand) {
                frame.vibrate(side, 0.5, Duration::from_millis(30))?;
            }
        }
        for (side, eye) in [Side::Left, Side::Right].into_iter().zip(frame.eyes()) {
            let camera = scene::Camera { view: eye.view(), projection: eye.projection(scene::NEAR, scene::FAR) };
            scene::draw(&mut gl, side as usize, &camera, &things, frame.display_time())?;
            frame.keep_depth(&mut gl, side, scene::NEAR, scene::FAR)?;
        }
        gl.swap_buffers()?;
        frame.submit(&drawable)?;
    }
    Ok(())
}

/// Shows the room for so many frames, or until the user leaves. `events` is used only if there is no headset, or it is lost.
pub fn run(events: &mut EventLoopBuilder<()>, frames: usize) -> Outcome {
    use relicgl_xr::Error::{Lost, Unavailable};
    match Headset::connect("relicgl room").map_err(Box::from).and_then(|headset| in_headset(headset, frames)) {
        Err(why) if matches!(why.downcast_ref(), Some(Unavailable(_) | Lost)) => {
            println!("{why}\nOpening a window instead.");
            window::run(events.build()?)
        }
        outcome => outcome,
    }
}

fn main() -> ExitCode {
    env_logger::init();
    let frames = std::env::args().nth(1).and_then(|count| count.parse().ok());
    run(&mut EventLoop::builder(), frames.unwrap_or(usize::MAX)).map_or_else(
        |error| {
            eprintln!("error: {error}");
            ExitCode::FAILURE
        },
        |()| ExitCode::SUCCESS,
    )
}
