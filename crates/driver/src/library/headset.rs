//! The C library's headset. Without the feature `xr` its functions exist, and fail.

#![cfg_attr(not(feature = "xr"), allow(unused))]

use std::ffi::{CStr, c_char, c_int};
use std::sync::Arc;
use std::time::Duration;

use parking_lot::Mutex;
use relicgl::Gpu;
#[cfg(feature = "xr")]
use relicgl_xr::{Frame, Headset, Next, Side};

use super::{Handle, call};
use crate::process::{self, PerProcess};
use crate::surface::Surface;

#[cfg(not(feature = "xr"))]
struct Headset;

type Shared = Handle<Mutex<Headset>>;
type Matrix = [f32; 16];

/// The device of a headset that has just connected, on its way to being the process's.
static DEVICE: PerProcess<Mutex<Option<Gpu>>> = PerProcess::new();

pub(crate) fn take_device() -> Option<Gpu> {
    DEVICE.lock().take()
}

/// Exports functions whose bodies are run by [`call`].
macro_rules! exported {
    ($(fn $name:ident($($argument:ident: $ty:ty),*) -> $result:ty $body:block)*) => {$(
        #[unsafe(no_mangle)]
        unsafe extern "C" fn $name($($argument: $ty),*) -> $result {
            #[cfg(feature = "xr")]
            return call(|| $body);
            #[cfg(not(feature = "xr"))]
            call(|| Err("this library is built without the feature `xr`".to_owned()))
        }
    )*};
}

#[cfg(feature = "xr")]
fn on_headset<T>(headset: Option<&Shared>, body: impl FnOnce(&mut Headset) -> Result<T, String>) -> Result<T, String> {
    body(&mut Handle::open(headset)?.ok_or("the headset is null")?.lock())
}

#[cfg(feature = "xr")]
fn open_frame(headset: &mut Headset) -> Result<Frame<'_>, String> {
    headset.resume_frame().ok_or("no frame is open: relicgl_next_frame opens one".to_owned())
}

/// The frame stays open.
#[cfg(feature = "xr")]
fn in_frame<T>(headset: Option<&Shared>, body: impl FnOnce(&mut Frame<'_>) -> Result<T, String>) -> Result<T, String> {
    on_headset(headset, |headset| {
        let mut frame = open_frame(headset)?;
        let outcome = body(&mut frame);
        frame.put_aside();
        outcome
    })
}

#[cfg(feature = "xr")]
fn side_of(number: c_int) -> Result<Side, String> {
    let side = usize::try_from(number).ok().and_then(|it| [Side::Left, Side::Right].get(it).copied());
    side.ok_or_else(|| format!("{number} is neither RELICGL_LEFT nor RELICGL_RIGHT"))
}

fn text(error: impl ToString) -> String {
    error.to_string()
}

exported! {
    fn relicgl_connect_headset(name: *const c_char) -> Option<Box<Shared>> {
        process::start();
        if process::has_gpu() {
            return Err("a headset chooses the device, so it must come before any drawable or context".into());
        }
        // SAFETY: the header's contract.
        let name = if name.is_null() { c"" } else { unsafe { CStr::from_ptr(name) } };
        let mut headset = crate::guest::starting_threads(|| Headset::connect(&name.to_string_lossy())).map_err(text)?;
        headset.use_controllers().map_err(text)?;
        *DEVICE.lock() = Some(headset.gpu().clone());
        process::gpu()?;
        match take_device() {
            Some(_) => Err("another thread has made a drawable or a context meanwhile".into()),
            None => Ok(Handle::give(Arc::new(Mutex::new(headset)))),
        }
    }

    fn relicgl_get_eye_size(headset: Option<&Shared>, width: Option<&mut u32>, height: Option<&mut u32>) -> bool {
        let (width, height) = width.zip(height).ok_or("a pointer is null")?;
        (*width, *height) = on_headset(headset, |headset| Ok(headset.eye_size()))?;
        Ok(true)
    }

    fn relicgl_next_frame(headset: Option<&Shared>) -> c_int {
        on_headset(headset, |headset| {
            Ok(match headset.next_frame().map_err(text)? {
                Next::Draw(frame) => {
                    frame.put_aside();
                    1
                }
                Next::Skip => 2,
                Next::Exit => 3,
            })
        })
    }

    fn relicgl_get_display_time(headset: Option<&Shared>) -> f64 {
        in_frame(headset, |frame| Ok(frame.display_time().as_secs_f64()))
    }

    fn relicgl_has_focus(headset: Option<&Shared>) -> bool {
        in_frame(headset, |frame| Ok(frame.has_focus()))
    }

    fn relicgl_get_eye(
        headset: Option<&Shared>, side: c_int, near: f32, far: f32, view: Option<&mut Matrix>, projection: Option<&mut Matrix>
    ) -> bool {
        let (view, projection) = view.zip(projection).ok_or("a matrix is null")?;
        let eye = in_frame(headset, |frame| Ok(frame.eyes()[side_of(side)? as usize]))?;
        (*view, *projection) = (eye.view(), eye.projection(near, far));
        Ok(true)
    }

    fn relicgl_get_hand(headset: Option<&Shared>, side: c_int, pose: c_int, matrix: Option<&mut Matrix>) -> bool {
        let hand = in_frame(headset, |frame| Ok(frame.hands()[side_of(side)? as usize]))?;
        let known = usize::try_from(pose).ok().and_then(|it| [hand.grip, hand.aim].get(it).copied());
        *matrix.ok_or("the matrix is null")? = known.ok_or("there is no such pose")?.ok_or("the hand is not tracked")?;
        Ok(true)
    }

    fn relicgl_get_control(headset: Option<&Shared>, side: c_int, control: c_int) -> f32 {
        let hand = in_frame(headset, |frame| Ok(frame.hands()[side_of(side)? as usize]))?;
        let buttons = [hand.stick_pressed, hand.primary, hand.secondary, hand.menu].map(f32::from);
        let all = [[hand.trigger, hand.squeeze, hand.stick[0], hand.stick[1]], buttons];
        let value = usize::try_from(control).ok().and_then(|it| all.as_flattened().get(it).copied());
        Ok(value.ok_or("there is no such control")?)
    }

    fn relicgl_vibrate(headset: Option<&Shared>, side: c_int, strength: f32, seconds: f32) -> bool {
        let duration = Duration::try_from_secs_f32(seconds).map_err(|_| "that is no number of seconds")?;
        in_frame(headset, |frame| frame.vibrate(side_of(side)?, strength, duration).map_err(text)).map(|()| true)
    }

    fn relicgl_keep_depth(headset: Option<&Shared>, side: c_int, near: f32, far: f32) -> bool {
        let side = side_of(side)?;
        in_frame(headset, |frame| {
            let kept = crate::current::with_context(|gl| frame.keep_depth(gl, side, near, far));
            kept.ok_or("no context is current")?.map(|()| true).map_err(text)
        })
    }

    fn relicgl_submit_frame(headset: Option<&Shared>, surface: Option<&Handle<Surface>>) -> bool {
        let surface = Handle::open(surface)?.ok_or("the drawable is null")?;
        on_headset(headset, |headset| open_frame(headset)?.submit(&surface.drawable).map_err(text)).map(|()| true)
    }
}

#[unsafe(no_mangle)]
extern "C" fn relicgl_disconnect_headset(headset: Option<Box<Shared>>) {
    Handle::destroy(headset);
}
